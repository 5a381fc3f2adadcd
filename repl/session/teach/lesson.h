/* A lesson file: Markdown with transcripts and exercises. docs/lessons.md describes the format. */
#ifndef SESSION_TEACH_LESSON_H
#define SESSION_TEACH_LESSON_H

#include "session/operand.h"

#define LESSON_FORMAT_LINE "<!-- shiftlab lesson, format 2 -->"

enum { LATEST_LESSON_FORMAT = 2, MOST_HINTS = 6 };

/* What the tutor says about an exercise. What it does not have is NULL. */
typedef struct {
    const node *question, *solution;
    const node *if_wrong; /* said after the engine's reason */
    const node *moral;    /* said after a right answer, or the solution */
    const node *hints[MOST_HINTS];
} wording;

typedef struct {
    source check;
    sl_text solution;
    long hint_count;
    wording words;
    const sl_vector *point; /* a quiz gives the point of a row so, and not in the check */
} exercise;

typedef enum { ITEM_PROSE, ITEM_COMMAND, ITEM_EXERCISE } item_kind;

/* All of it lasts as long as the lesson. */
typedef struct {
    item_kind kind;
    long line;
    sl_text source; /* its lines in the file; of an exercise, only the question */

    const block *first, *last; /* of prose */
    const node *heading;
    bool is_heading, is_title, starts_page;

    sl_text command;    /* without its prompt */
    sl_text transcript; /* the command's line and its output, without their margin */
    const char *margin; /* what precedes those lines in a list or a quotation */

    exercise exercise;
} item;

typedef struct {
    char *name; /* for messages */
    char *key;  /* for progress: a built-in lesson's name, or a file's full path */
    bool is_built_in;
    buffer text;

    long format;
    document prose; /* it holds the items' blocks, the title and the language */
    document warnings;
    item *items;
    long item_count, page_count;
} lesson;

/* Fills in the rest from the first four members. It is to be cleared even after a failure. */
sl_status lesson_parse(lesson *l, diagnostic *failure);
void lesson_clear(lesson *l);

/* If the line starts with a prompt, sets `typed` to what follows it. */
bool transcript_command(sl_text *typed, sl_text line);

/* Appends the item's prose. */
void show_prose(document *out, const item *it);

/* pages.c */
/* Sets each item's `starts_page`, and the page count. */
void lesson_paginate(lesson *l);
/* The index of a page's first item; for the page after the last, the item count. */
long lesson_page_start(const lesson *l, long page);
/* What that page leaves free of a screen. */
long lesson_spare_lines(const lesson *l, long page);
/* A step of a replay is a command, an exercise, or a run of prose within one page. */
bool lesson_starts_step(const lesson *l, long index);

#endif
