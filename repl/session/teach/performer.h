/* Running a lesson's items, in a session that session_init_for_lesson has made. */
#ifndef SESSION_TEACH_PERFORMER_H
#define SESSION_TEACH_PERFORMER_H

#include "session/eval.h"
#include "session/teach/lesson.h"

/* Shows an item, and runs it if it is a command. Of an exercise it shows the question. */
void perform(session *s, const lesson *l, long index);
/* Runs a command unseen, and returns its transcript: prompt, command and output. The caller frees
 * it. */
char *perform_for_transcript(session *s, sl_text typed, sl_status *status);
/* Starts afresh, and runs the commands before item `end` unseen. */
void perform_up_to(session *s, const session *viewer, const lesson *l, long end);
/* Makes a new session in that same state, in which the viewer may type whatever they like. */
void perform_for_viewer(session *copy, const session *viewer, const lesson *l, long end);

#endif
