/* Making handouts, and writing them to files. */
#ifndef SESSION_HANDOUTS_H
#define SESSION_HANDOUTS_H

#include "render/markup.h"
#include "session/session.h"
#include "session/teach/lesson.h"

/* handouts.c */

/* The images that it needs go beside it, and warnings go to `out`. */
sl_status write_handout(document *out, const char *path, const markup *language, const document *d,
                        sl_error *error);
/* To the files that the command line names. */
sl_status write_requested_handouts(const session *s, const document *d, sl_error *error);
/* Fills an empty document from a traced run that is over. */
void make_solution(document *d, const tracer *run, bool is_whole);

/* teach/course.c */

/* In the course's own folder, a lesson links to the index and to the next lesson. */
sl_status make_lesson_handout(document *d, const lesson *l, bool is_in_course, sl_error *error);
/* To the files that the command line names. It shows its own errors. */
sl_status write_lesson(session *s, const char *name);
/* Every built-in lesson as an HTML file in that folder, and index.html. It shows its own errors. */
sl_status write_course(session *s, const char *folder);

#endif
