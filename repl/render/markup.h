/* What a typeset language, such as HTML, must be able to write. typeset.c walks a document, fits it
 * to a page, and calls these. */
#ifndef RENDER_MARKUP_H
#define RENDER_MARKUP_H

#include "doc/figure.h"
#include "render/layout.h"

typedef struct {
    buffer text;
    layout l;
    bool is_in_verbatim, is_in_link;
    const block *section; /* the innermost that is open, or NULL */
    document *warnings;
    node_list images; /* those that must lie beside the file; `warnings` holds the list */
} page;

static inline bool is_inside(const page *to, section_kind kind)
{
    return to->section && to->section->section == kind;
}

/* Fitted cells, row by row. */
typedef struct {
    const node **cells;
    long rows, columns;
    bool has_heading;
} cell_grid;

/* Every node that these get is fitted, but for those inside a figure. */
typedef struct {
    const char *endings; /* of its files' names, with spaces between */
    bool has_slides;     /* without them, a step does not repeat the polynomials in use */
    void (*begin)(page *to, const node *title, const char *language);
    void (*end)(page *to);
    /* While these two run, `to->section` is the one around. */
    void (*open)(page *to, const block *section);
    void (*close)(page *to, const block *section);
    /* Around verbatim lines that follow each other. */
    const char *before_verbatim, *after_verbatim;
    /* A paragraph, a title, a display, a command, or a verbatim line. */
    void (*line)(page *to, block_kind kind, const node *text);
    void (*heading)(page *to, long level, const node *text);
    /* Beside a label. It may have a second column. */
    void (*row)(page *to, const node *label, const node *first, const node *second);
    /* A row ends at its last cell that is not NULL. */
    void (*table)(page *to, const table *t, const table_layout *plan, const cell_grid *grid);
    /* A row is its margin, its entries, a right side if `has_rhs`, and a remark. */
    void (*matrix)(page *to, const node *label, const cell_grid *grid, bool has_rhs);
    void (*figure)(page *to, const figure *f);
    void (*link)(page *to, const char *target, const node *text);
} markup;

extern const markup html_markup, latex_markup, beamer_markup;

/* By the ending of a file's name; NULL if no language has it. */
const markup *markup_for(const char *path);
/* The whole text of a file, which the caller frees, and the nodes of the images that it needs
 * beside it. What the language cannot set is reported in `warnings`. */
buffer typeset(node_list *images, const markup *language, const document *d, document *warnings);

#endif
