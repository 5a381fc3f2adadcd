/* Where text goes. Views write UTF-8 with the marks below; the screen wraps it, and turns it into
 * what this terminal, or this pipe, can take. No control character ever gets through. */
#ifndef VIEWS_SCREEN_H
#define VIEWS_SCREEN_H

#include "settings.h"

#include <stdio.h>

#define PLAIN "\001"
#define STRONG "\002"
#define GOOD "\003"
#define BAD "\004"
#define LABEL "\005"
#define NOVEL "\006"
#define CODE "\007"
/* A space at which no line ends. */
#define TIE "\010"

/* Text under a label starts in this column. */
enum { BODY_COLUMN = 14 };

typedef struct {
    FILE *stream;
    long width;
    bool is_terminal, has_unicode, has_color;
    bool takes_escapes; /* it is a terminal, and not a dumb one */
    bool is_fixed; /* for a transcript: 80 columns of UTF-8 with no colour, whatever the locale */
    bool is_whole; /* nothing is to be shortened */
    bool has_shortened;
    char **scratch;
    long scratch_count;
    struct document *document; /* if not NULL, it gets the lines in the stream's place */
} screen;

/* Looks at the stream and the settings again; a window may have changed its size. */
void screen_refresh(screen *out, const settings *all);

/* Strings that last until screen_release, so that views can nest calls freely. */
const char *text(screen *out, const char *format, ...) PRINTF_LIKE(2, 3);
const char *adopt(screen *out, char *string);
/* Frees the strings made since there were `kept` of them. */
void screen_release(screen *out, long kept);

/* The columns that a string will take. */
long width_of(const screen *out, const char *string);
/* The string with spaces after or before it, to fill `width` columns. */
const char *left_aligned(screen *out, const char *string, long width);
const char *right_aligned(screen *out, const char *string, long width);

static inline long body_width(const screen *out)
{
    return out->width - BODY_COLUMN;
}

/* A paragraph. */
void say(screen *out, const char *format, ...) PRINTF_LIKE(2, 3);
/* A paragraph that heads what follows. */
void say_title(screen *out, const char *format, ...) PRINTF_LIKE(2, 3);
/* A paragraph whose later lines are indented. */
void say_hanging(screen *out, long indent, const char *string);
/* A paragraph beside a label, which may be empty. */
void say_under(screen *out, const char *label, const char *format, ...) PRINTF_LIKE(3, 4);
void blank_line(screen *out);

#endif
