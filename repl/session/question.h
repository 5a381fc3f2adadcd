/* A question of yes or no, which the next line typed answers. */
#ifndef SESSION_QUESTION_H
#define SESSION_QUESTION_H

#include "base/util.h"

struct session;

typedef enum { CONSENT_YES, CONSENT_NO, CONSENT_NEITHER } consent;
typedef sl_status consent_taker(struct session *s, consent given, const char *subject);

/* All zeros is no question. */
typedef struct {
    const char *prompt;
    consent if_empty;
    consent_taker *take;
    char *subject; /* it may be NULL */
} question;

/* Ends the question, if there is one. A line that is no answer is left to be run as usual, and for
 * that it returns false. */
bool question_answer(sl_status *status, struct session *s, sl_text line);
/* Ends it unanswered. */
void question_drop(struct session *s);

#endif
