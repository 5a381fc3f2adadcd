/* What the files that read a lesson share. */
#ifndef SESSION_TEACH_LESSON_READER_H
#define SESSION_TEACH_LESSON_READER_H

#include "session/teach/lesson.h"
#include "views/markdown/markdown.h"

typedef struct {
    lesson *made;
    diagnostic *failure;
    markdown_reader markdown;
    source origin;          /* the text that errors and warnings now point into */
    const char *counted_to; /* lines are counted on from here, */
    long counted_lines;     /* which is in this line of the file */
    long warning_count;
    size_t image_bytes;
    bool wants_pause;
} lesson_reader;

/* lesson.c */

sl_status malformed(lesson_reader *r, sl_text where, const char *format, ...) PRINTF_LIKE(3, 4);
void warn_about_lesson(void *reader, const char *at, const node *message);
/* `at` is in the origin. */
long line_number(lesson_reader *r, const char *at);
item *add_item(lesson_reader *r, item_kind kind, sl_text lines);

/* fences.c: transcripts and exercises */

bool claims_fence(void *reader, const fence *candidate);
sl_status read_fence(lesson_reader *r, const fence *claimed);

/* front_matter.c */

typedef struct {
    sl_text title, language; /* of length 0 if not given */
} front_matter;

/* Removes the front matter from the start of `text`, if it has any. */
front_matter take_front_matter(sl_text *text);

/* images.c */

const image *find_lesson_image(void *reader, const char *at, const char *path);

#endif
