/* Running a lesson's items in a session of their own. */
#ifndef TEACH_PERFORMER_H
#define TEACH_PERFORMER_H

#include "script.h"
#include "teach/lesson.h"

typedef struct {
    session session;
    assembler statements;
    const session *viewer; /* NULL for a transcript that is only captured */
} performer;

/* It must not move afterwards. */
void performer_init(performer *p, const session *viewer);
void performer_clear(performer *p);

/* Runs a command unseen, and returns its transcript: prompt, command and output. The caller frees
 * it. `status` may be NULL. */
char *perform_captured(performer *p, sl_text typed, sl_status *status);
/* Starts afresh, and runs the commands before item `end` unseen. */
void performer_rewind(performer *p, const lesson *l, long end);
/* Shows an item, and runs it if it is a command. Of an exercise it shows the question. */
void perform(performer *p, const lesson *l, long index);

#endif
