/* What practice knows about the learner, and what follows from it: their level, and the kind of
 * their next problem. docs/practice.md describes the file. */
#ifndef SESSION_PRACTICE_MEMORY_H
#define SESSION_PRACTICE_MEMORY_H

#include "doc/document.h"

enum { TOP_LEVEL = 3 };

typedef enum { ONE_SHIFT, MANY_SHIFTS, NO_SHIFT, TOP_PARTS_DIFFER, PROBLEM_KINDS } problem_kind;

typedef struct {
    long level;
    long streak;       /* good problems in a row at that level */
    problem_kind last; /* PROBLEM_KINDS before the first */
    long finished[PROBLEM_KINDS];
    bool was_missed[PROBLEM_KINDS]; /* the latest problem of the kind */
    bool is_unsaved;                /* so this copy knows more than the file */
} learner_memory;

/* How one problem went. */
typedef struct {
    problem_kind kind;
    long lines, aided_lines;
} problem_result;

/* A beginner's, if the file is missing; and with a note, if it is damaged or newer. */
learner_memory memory_load(document *out);
/* These two also save it, if they can. */
void memory_set_level(learner_memory *m, long level);
void memory_add_result(learner_memory *m, problem_result result, bool may_change_level);

long memory_problem_count(const learner_memory *m);
/* `chance` settles ties. */
problem_kind memory_next_kind(const learner_memory *m, uint64_t chance);

#endif
