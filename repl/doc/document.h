/* A document is a tree of blocks. Views append to it, and renderers show it on a terminal, in HTML
 * or in LaTeX. */
#ifndef DOC_DOCUMENT_H
#define DOC_DOCUMENT_H

#include "doc/phrase.h"

typedef enum {
    BLOCK_PARAGRAPH,
    BLOCK_HEADING, /* of a part of a lesson; `number` is its level */
    BLOCK_TITLE,   /* of a step; it carries its own styles */
    BLOCK_ROW,     /* the body stands beside a label, which may be empty */
    BLOCK_VERBATIM,
    BLOCK_DISPLAY,    /* a formula on a line of its own */
    BLOCK_COMMAND,    /* as it was typed, after its prompt */
    BLOCK_DEFINITION, /* the label describes the body, and stands after it */
    BLOCK_TABLE,
    BLOCK_MATRIX,
    BLOCK_FIGURE,
    BLOCK_LINK,
    BLOCK_SECTION,
    BLOCK_GAP,  /* between paragraphs, where the medium does not part them by itself */
    BLOCK_DATA, /* bytes for another program */
    BLOCK_ERROR,
    BLOCK_EXCERPT,   /* its body has three parts, and a caret stands under the middle one */
    BLOCK_NOTE,      /* its label, if it has one, replaces the word "note" */
    BLOCK_STATEMENT, /* it shows nothing; the reply to another statement starts here */
    BLOCK_OMISSION,  /* it shows nothing; a view has left something out */
    BLOCK_OFFER      /* it is shown only if something was left out since the last of its kind */
} block_kind;

typedef enum {
    SECTION_PROBLEM, /* it stays in sight at every step; inside a step, only on that slide */
    SECTION_STEP,    /* a slide; its label is its title or NULL, and `number` is a step_role */
    SECTION_SHEET,   /* it starts a new printed page */
    SECTION_TRANSCRIPT,
    SECTION_EXERCISE,
    SECTION_FIGURES,
    SECTION_QUOTE,
    SECTION_BULLETS,
    SECTION_NUMBERS, /* `number` is that of its first entry */
    SECTION_ENTRY,   /* of those two; its label is its mark, or NULL if it goes on from earlier */
    SECTION_ASIDE,   /* these three are folded away until asked for; only a secret prints so */
    SECTION_ANSWER,
    SECTION_SECRET,
    SECTION_KINDS
} section_kind;

/* The previous step stays on the slide: never, if there is room, or always, as its question. */
typedef enum { STEP_ALONE, STEP_FOLLOWS, STEP_SOLVES } step_role;

typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } color_choice;

/* The settings that bear on how a block is shown. A statement can change them midway. */
typedef struct {
    bool is_whole; /* nothing is to be shortened */
    bool is_ascii;
    color_choice color;
    bool sets_diagnostics_apart; /* in a terminal, they go to standard error */
    bool omits_notes;            /* notes and offers are not even added */
} preferences;

typedef struct block block;

typedef struct {
    block *first, *last;
} block_list;

enum { NEVER_WRAPS = -1 };

struct block {
    block_kind kind;
    const node *label, *body;
    long hang; /* the indent of its later lines on a terminal, or NEVER_WRAPS */
    long number;
    bool is_diagnostic;
    preferences preferences;
    const struct table *table;
    const struct matrix *matrix;
    const struct figure *figure;
    const char *string; /* a link's target, or data */
    section_kind section;
    block_list children;
    block *parent, *next;
};

/* Shows blocks while their document is still being written. False if the output is lost. */
typedef bool document_reader(void *data, const block *first);

/* All zeros is an empty document that keeps its blocks. */
struct document {
    const node *title;
    const char *language; /* a tag such as "de", or NULL for English */
    block_list blocks;
    block *open_section;
    preferences preferences; /* of the blocks to come */
    /* What the letters a, b and c in a template's formulas are shown as, unless that is NULL. They
     * name the shift, the unknown and a constant, but a problem's parameters may need them. */
    const char *shift_letter, *unknown_letter, *constant_letter;
    pool memory;
    document_reader *reader;
    void *reader_data;
    bool is_output_lost;
};

/* Empties it, and frees all of its memory. */
void document_clear(document *out);

/* Long work shows its results as they come, and in bounded memory. If the document has a reader,
 * document_deliver hands it the blocks so far, and frees whatever was made after the mark. */
size_t document_mark(const document *out);
void document_deliver(document *out, size_t mark);
/* The same, but it frees nothing. */
void document_flush(document *out);

/* Strings that last as long as the document's nodes. */
const char *adopt(document *out, char *string);
const char *temporary(document *out, const char *format, ...) PRINTF_LIKE(2, 3);

/* How many of `count` things to show. It notes an omission if that is not all. */
long at_most(document *out, long count, long most);
void note_omission(document *out);

block *add_block(document *out, block_kind kind, const node *label, const node *body);
void blank_line(document *out);
/* The label is for an entry, or a section that is folded away, and else NULL. */
block *open_section(document *out, section_kind kind, const char *label);
void close_section(document *out);

/* Appends the blocks from `first` up to `end`, which may be NULL. They must be those of prose, and
 * so hold no matrix or figure. */
void copy_blocks(document *out, const block *first, const block *end);

/* These take a template and its values, as `phrase` does. */
#define say(out, ...) add_block(out, BLOCK_PARAGRAPH, NULL, phrase(out, __VA_ARGS__))
#define say_title(out, ...) add_block(out, BLOCK_TITLE, NULL, phrase(out, STRONG __VA_ARGS__))
#define say_under(out, label, ...)                                                                 \
    add_block(out, BLOCK_ROW, phrase(out, "{}", label), phrase(out, __VA_ARGS__))
#define say_verbatim(out, ...) add_block(out, BLOCK_VERBATIM, NULL, phrase(out, __VA_ARGS__))
#define say_note(out, ...) add_block(out, BLOCK_NOTE, NULL, phrase(out, __VA_ARGS__))
#define say_warning(out, ...)                                                                      \
    add_block(out, BLOCK_NOTE, phrase(out, "warning"), phrase(out, __VA_ARGS__))

#endif
