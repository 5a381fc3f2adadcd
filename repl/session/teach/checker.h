/* Comparing a lesson's transcripts with what its commands really print, and rewriting them. */
#ifndef SESSION_TEACH_CHECKER_H
#define SESSION_TEACH_CHECKER_H

#include "session/teach/performer.h"

/* These return an exit status. */
int check_lesson(session *viewer, const lesson *l);
int update_lesson(session *viewer, const lesson *l);

#endif
