/* What the files of the TeX reader share. It is a recursive descent over the tokens of input.h. */
#ifndef VIEWS_TEX_PARSER_H
#define VIEWS_TEX_PARSER_H

#include "doc/notation.h"
#include "views/tex/input.h"

enum { WORD_GAP = 6 }; /* the width of a space between words, in eighteenths of an em */

/* What holds until the end of a group. */
typedef struct {
    alphabet letters;
    bool is_display, is_script;
} mode;

typedef struct {
    tex_input in;
    document *out;
    mode mode;
    long depth;
} tex_parser;

typedef struct {
    const node *node;
    symbol_class class;
    bool has_limits; /* its scripts stand under and over it */
} tex_item;

static inline const node *pair_node(tex_parser *p, node_kind kind, const node *first,
                                    const node *second)
{
    return branch(p->out, (node){kind, .parts = (const node *[]){first, second}, 2});
}

/* A copy. doc/node.h says what the number means for each kind. */
static inline const node *with_number(tex_parser *p, const node *n, long number)
{
    node model = *n;
    model.number = number;
    return branch(p->out, model);
}

static inline const node *gap_node(tex_parser *p, long width)
{
    return branch(p->out, (node){MATH_GAP, .text = " ", .number = width});
}

static inline const node *fenced_node(tex_parser *p, const node *opening, const node *inside,
                                      const node *closing)
{
    return branch(p->out,
                  (node){MATH_FENCED, .parts = (const node *[]){opening, inside, closing}, 3});
}

static inline void fail_at_token(tex_parser *p, sl_text token, const char *template)
{
    tex_fail(&p->in, phrase(p->out, template, text_node(p->out, token)));
}

/* grammar.c */

/* It stands where a base or an operand is missing. */
extern const node NO_SYMBOL;

const node *with_scripts(tex_parser *p, const node *base, const node *below, const node *above,
                         bool is_stacked);
void expect_token(tex_parser *p, const char *wanted);
/* NULL if the token is no known symbol. */
const math_symbol *symbol_of_token(sl_text token);
tex_item symbol_item(tex_parser *p, const math_symbol *s);
const node *read_tex_row(tex_parser *p, const char *end, bool follows_operand);
tex_item read_tex_symbol(tex_parser *p, bool is_single);
tex_item read_argument_in(tex_parser *p, mode inner);
const node *read_argument(tex_parser *p);
const node *read_script(tex_parser *p);

/* commands.c */

typedef struct {
    const char *names;
    tex_item (*read)(tex_parser *p, long number); /* from after the command's token */
    long number;
} tex_command;

/* NULL if the token is none. */
const tex_command *find_tex_command(sl_text token);

/* environments.c */

const node *read_grid(tex_parser *p, grid_kind kind, const char *pattern);
tex_item read_environment(tex_parser *p, long unused);

/* spacing.c */

/* Appends `next`, after any space that it needs. `last` is the latest item that is no gap. */
void add_spaced(tex_parser *p, node_list *row, tex_item *last, tex_item next);

#endif
