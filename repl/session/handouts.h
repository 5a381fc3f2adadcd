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

/* teach/slides.c: these fill an empty document. */

sl_status make_lesson_handout(document *d, const lesson *l, bool omits_solutions, sl_error *error);
/* The same, but not divided into slides. */
sl_status make_front_page(document *d, const lesson *l, bool omits_solutions, sl_error *error);

/* teach/course.c: these show their own errors. */

/* As lesson_open, but it warns if the lesson fails its check. */
sl_status open_for_handout(lesson *l, session *s, const char *name);
/* To the files that the command line names. */
sl_status write_lesson(session *s, const char *name);
/* An HTML file in that folder for each lesson, and index.html. With no names, the built-in ones. */
sl_status write_site(session *s, const char *folder, const char *const *names, long count);

#endif
