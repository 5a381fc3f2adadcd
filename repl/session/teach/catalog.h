/* The lessons that are built in, and opening any lesson by its name. */
#ifndef SESSION_TEACH_CATALOG_H
#define SESSION_TEACH_CATALOG_H

#include "session/session.h"
#include "session/teach/lesson.h"

typedef struct {
    const char *name; /* "01-square" */
    const unsigned char *text;
} built_in_lesson;

/* The build makes these from the folder lessons/. */
extern const built_in_lesson built_in_lessons[];
extern const long built_in_lesson_count;

/* "square" */
const char *short_name(const char *name);

/* `name` is a built-in lesson's number or name, or a path. It shows its own errors. The lesson is
 * to be cleared even after one. */
sl_status lesson_open(lesson *l, session *s, const char *name);

/* The core comes first in the course, and the further topics after it. These take or give an index
 * of built_in_lessons, which is one less than the lesson's number. */
bool is_core_lesson(long index);
long lesson_at_place_in_course(long place);
/* " Next: lesson parts", with `prefix` before each command; NULL if the course has no next one. */
const node *what_follows(document *out, const lesson *l, const char *prefix);

/* A line for each built-in lesson, with the user's progress. */
void show_catalog(session *s);

#endif
