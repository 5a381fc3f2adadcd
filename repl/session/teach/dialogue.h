/* One exercise with a learner: a wrong answer is told why, then come hints, then the solution. */
#ifndef SESSION_TEACH_DIALOGUE_H
#define SESSION_TEACH_DIALOGUE_H

#include "session/teach/grade.h"

#define DIALOGUE_WORDS "hint solution skip quit"

typedef struct {
    const exercise *exercise; /* NULL once it is settled */
    grader *grader;           /* in the place of its check, or NULL */
    long hints_given, wrong_answers;
    long unread_answers;
    bool is_solved; /* by the learner */
} dialogue;

/* A copy that lasts as long as `out`. */
wording wording_of(document *out, const exercise *e);
void show_question(document *out, const wording *words);
void show_solution(document *out, const wording *words);

/* Whether a line typed at an exercise is for the shell, not an answer or a word to the tutor. */
bool is_for_the_shell(const session *s, sl_text line);

/* An answer, `hint`, `solution`, or an empty line. */
void dialogue_take(dialogue *d, session *s, tracer *trace, const wording *words, sl_text line);

#endif
