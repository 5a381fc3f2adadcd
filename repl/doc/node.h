/* What stands inside a block of a document: text and formulas, as one kind of tree.
 *
 * A node never changes, so trees may share it, and it lasts as long as its document's memory. NULL
 * is an empty node. A view does not know the width that it will be shown in. It says how much room
 * a thing may take, and what to show in its place if it needs more; render/layout.c decides. */
#ifndef DOC_NODE_H
#define DOC_NODE_H

#include "base/pool.h"

typedef struct node node;
typedef struct document document;

typedef enum {
    NODE_TEXT,
    NODE_SEQUENCE,
    NODE_STYLED,
    NODE_TIE,   /* a space at which no line ends */
    NODE_BREAK, /* a line ends here */
    NODE_LINK,  /* part 0 leads to the address in part 1; part 2 shows it where nothing can be
                   clicked */
    NODE_IMAGE, /* part 0 describes it */

    /* These depend on the room that there is. */
    NODE_UNBROKEN, /* its part stays on one line, if it is short */
    NODE_CLIPPED,  /* the start of its part, as far as the room goes */
    NODE_CHOICE,   /* if part 0 fits the room, part 1, and else part 2 */
    NODE_ABRIDGED, /* part 0 where nothing may be shortened, and else part 1 */
    MATH_VECTOR,   /* as many entries as fit the room; `number` is how many it has in all */

    MATH_ROW,
    MATH_NAME, /* of a variable, as it is spelled: "x", "x_1", "speed" */
    MATH_WORD, /* it is set upright: "det", "GF" */
    MATH_NUMBER,
    MATH_SIGN, /* an operator, a bracket or a comma; `number` is a sign_form */
    MATH_SPACE,
    MATH_IMPLIED_TIMES, /* only ASCII shows it */
    MATH_SCRIPTS,       /* a base, and what stands below and above it; `number` is a script_place */
    MATH_FRACTION,      /* `number` is 1 if a factor follows it with no sign between */
    MATH_TYPED,         /* part 0 is the text as it was typed, and part 1 its formula */

    /* A formula that was written in TeX; `number` is 1 for a display. The kinds after it stand only
     * inside one, and so does a NODE_TEXT whose `number` is a style. */
    MATH_FORMULA,
    MATH_GAP,      /* `number` is its width, in eighteenths of an em */
    MATH_BINOMIAL, /* the upper part, and the lower */
    MATH_ROOT,     /* of part 0; part 1 is its index, or NULL */
    MATH_ACCENT,   /* part 1 is the sign that stands over or under part 0 */
    MATH_FENCED,   /* parts 0 and 2, which may be NULL, are brackets as tall as part 1 */
    MATH_GRID /* a MATH_ROW of cells for each line; `number` is a grid_kind, and `text` has l, c
                 or r for each column, and | for a rule between two */
} node_kind;

/* A bracket has one of four larger sizes. An operator can go without its spaces. */
typedef enum { SIGN_USUAL, SIGN_BIG, SIGN_BIGGEST = SIGN_BIG + 3, SIGN_UNSPACED } sign_form;
/* A view's subscript joins the index that a name already has, after a comma. */
typedef enum { SCRIPTS_JOINED, SCRIPTS_BESIDE, SCRIPTS_STACKED } script_place;
typedef enum { GRID_MATRIX, GRID_CASES, GRID_ALIGNED, GRID_IN_SCRIPT } grid_kind;

typedef enum {
    STYLE_PLAIN,
    STYLE_STRONG,
    STYLE_GOOD,
    STYLE_BAD,
    STYLE_LABEL,
    STYLE_NOVEL,
    STYLE_EMPHASIS,
    STYLE_CODE,
    STYLE_COUNT
} style;

/* A number of columns, in terms of a line of the block that the node is in. */
typedef struct {
    long lines, spare;    /* this many lines, each with `spare` columns left free, */
    const node *as_wide;  /* and the width of this node; */
    long percent;         /* of that, only this share, unless it is 0; */
    long columns;         /* then these columns more, */
    bool is_rest_of_line; /* less those that come before the node; */
    long most;            /* and no more than this, unless it is 0 */
} room;

/* No room that is stated in a few lines is larger, so a view need not build more than this. */
enum { LARGEST_ROOM = 2000 };

static inline room in_columns(long columns)
{
    return (room){.columns = columns};
}

static inline room in_lines(long lines, long spare)
{
    return (room){.lines = lines, .spare = spare};
}

static inline room in_rest_of_line(long spare)
{
    return (room){.lines = 1, .spare = spare, .is_rest_of_line = true};
}

#define ANY_ROOM in_columns(1L << 40)

typedef struct {
    const char *media_type;
    const char *file_name; /* it is made from the bytes, and so is safe in any language */
    sl_text bytes;
    bool is_for_latex;
} image;

struct node {
    node_kind kind;
    bool depends_on_room; /* it does, or something inside it */
    const char *text;     /* of a leaf; it may hold any bytes but NUL */
    const node *const *parts;
    long count;
    long number; /* a style, or as its kind says */
    const room *room;
    const image *image; /* NULL if it could not be had */
};

/* Leaves that need no memory. The last four have their spaces with them. */
extern const node TIE, LINE_BREAK, SPACE, NEGATION, DOT, IMPLIED_TIMES, ELLIPSIS, OPEN, CLOSE;
extern const node PLUS, MINUS, EQUALS, COMMA;

static inline bool is_formula(const node *n)
{
    return n->kind >= MATH_VECTOR;
}

/* It copies the text. */
const node *leaf(document *out, node_kind kind, sl_text text);
/* It copies the list of parts, and the room. */
const node *branch(document *out, node model);

/* The whole tree anew, for a document that may outlast the node's own. */
const node *copy_node(document *out, const node *n);

/* All zeros is an empty list. */
typedef struct {
    const node **items;
    long count;
} node_list;

void list_add(document *out, node_list *list, const node *item);
/* The separator comes first, unless the list is empty. */
void list_add_after(document *out, node_list *list, const node *separator, const node *item);
const node *list_node(document *out, node_kind kind, node_list list);

#endif
