/* Which polynomials a slide keeps in sight: those that the latest commands were about. */
#ifndef SESSION_TEACH_IN_SIGHT_H
#define SESSION_TEACH_IN_SIGHT_H

#include "session/session.h"

enum { MOST_IN_SIGHT = 3 };

/* All zeros is none. */
typedef struct {
    bool has_pair;                   /* that of the trace */
    long definitions[MOST_IN_SIGHT]; /* the latest to be named is the last */
    long count;
} in_sight;

/* Call it after the session has run that statement. */
void in_sight_follow(in_sight *kept, const session *s, sl_text typed);
/* A paragraph for each. */
void in_sight_show(const in_sight *kept, const session *s);

#endif
