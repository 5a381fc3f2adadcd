/* A lesson file: Markdown with transcripts and exercises. docs/lessons.md describes the format. */
#ifndef SESSION_TEACH_LESSON_H
#define SESSION_TEACH_LESSON_H

#include "session/operand.h"

#define LESSON_FORMAT_LINE "<!-- shiftlab lesson, format 1 -->"

enum { MOST_HINTS = 6 };

/* A text that is not given has length 0. */
typedef struct {
    sl_text question, solution;
    source check;
    sl_text hints[MOST_HINTS];
    long hint_count;
    sl_text if_wrong;       /* said after the engine's reason */
    sl_text moral;          /* said after a right answer, or the solution */
    const sl_vector *point; /* a quiz gives the point of a row so, and not in the check */
} exercise;

typedef enum { ITEM_PROSE, ITEM_COMMAND, ITEM_EXERCISE } item_kind;

/* Every text is a piece of the lesson's own. */
typedef struct {
    item_kind kind;
    long line;
    sl_text text; /* a block of prose; or a command's line and its output, with their line ends */
    sl_text command; /* without its prompt */
    exercise exercise;
    bool is_heading, starts_page;
} item;

typedef struct {
    char *name; /* for messages */
    char *key;  /* for progress: a built-in lesson's name, or a file's full path */
    bool is_built_in;
    buffer text;
    sl_text title;
    item *items;
    long item_count, page_count;
} lesson;

/* Fills in the rest from `name` and `text`. It is to be cleared even after a failure. */
sl_status lesson_parse(lesson *l, diagnostic *failure);
void lesson_clear(lesson *l);
/* The index of a page's first item; for the page after the last, the item count. */
long lesson_page_start(const lesson *l, long page);

/* If the line starts with a prompt, sets `typed` to what follows it. */
bool transcript_command(sl_text *typed, sl_text line);

/* pages.c: sets each item's `starts_page`, and the page count. */
void lesson_paginate(lesson *l);
/* What that page leaves free of a screen. */
long lesson_spare_lines(const lesson *l, long page);

#endif
