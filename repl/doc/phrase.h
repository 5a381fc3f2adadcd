/* Making nodes. Most come from a template:
 *
 *     phrase(out, "so " STRONG "$a_{} = {}$" PLAIN ", by Lemma~3.5", k, vector)
 *
 * Each {} takes the next value: a node, a string or an integer. A value is never read as a
 * template, so users' text stays text. A tilde is a space at which no line ends. Between dollar
 * signs is a formula: there a letter or a string is a name, \GF is an upright word, and _ and ^
 * take one symbol, one value or one group in brackets. */
#ifndef DOC_PHRASE_H
#define DOC_PHRASE_H

#include "doc/node.h"

/* A style holds until PLAIN, or the end of the template. */
#define PLAIN "\001"
#define STRONG "\002"
#define GOOD "\003"
#define BAD "\004"
#define LABEL "\005"
#define NOVEL "\006"
#define EMPHASIS "\007"
#define CODE "\010"

typedef struct {
    enum { NO_MORE_VALUES, VALUE_NODE, VALUE_STRING, VALUE_INTEGER } kind;
    const node *node;
    const char *string;
    long integer;
    const char *name; /* if it is for the hole {name} */
} template_value;

/* The first value is the template. */
const node *fill_template(document *out, const template_value *values);
#define phrase(out, ...) fill_template(out, VALUES(__VA_ARGS__))

const node *text_node(document *out, sl_text text);
const node *name_node(document *out, const char *name);
const node *styled(document *out, style how, const node *inside);
const node *scripted(document *out, const node *base, const node *below, const node *above);
const node *bracketed(document *out, const node *inside);
/* "1 row", "2 rows". */
const node *counted(document *out, long count, const char *noun);

/* A short formula, kept on one line. */
const node *unbroken(document *out, const node *inside);
/* A sentence with each of its formulas kept so. */
const node *with_formulas_whole(document *out, const node *n);
/* Its start, cut at a space if there is one. */
const node *clipped(document *out, const node *inside, room limit);
/* `probe` fits if it takes no more than the room, with nothing left out. */
const node *if_fits(document *out, const node *probe, room limit, const node *then,
                    const node *otherwise);
/* The node if it fits itself. */
const node *or_else(document *out, const node *wanted, room limit, const node *otherwise);
const node *or_shorter(document *out, const node *whole, const node *shorter);
const node *as_typed(document *out, const node *text, const node *formula);

/* How the macro `phrase` tells the kinds of value apart. */

static inline template_value node_value(const node *n)
{
    return (template_value){VALUE_NODE, .node = n};
}

static inline template_value string_value(const char *string)
{
    return (template_value){VALUE_STRING, .string = string};
}

static inline template_value integer_value(long integer)
{
    return (template_value){VALUE_INTEGER, .integer = integer};
}

/* clang-format off */
#define VALUE(x) _Generic((x), const node *: node_value, const char *: string_value, \
                               char *: string_value, default: integer_value)(x)
#define VALUES_1(x) VALUE(x)
#define VALUES_2(x, ...) VALUE(x), VALUES_1(__VA_ARGS__)
#define VALUES_3(x, ...) VALUE(x), VALUES_2(__VA_ARGS__)
#define VALUES_4(x, ...) VALUE(x), VALUES_3(__VA_ARGS__)
#define VALUES_5(x, ...) VALUE(x), VALUES_4(__VA_ARGS__)
#define VALUES_6(x, ...) VALUE(x), VALUES_5(__VA_ARGS__)
#define VALUES_7(x, ...) VALUE(x), VALUES_6(__VA_ARGS__)
#define VALUES_8(x, ...) VALUE(x), VALUES_7(__VA_ARGS__)
#define NINTH(a, b, c, d, e, f, g, h, ninth, ...) ninth
#define VALUES(...) (const template_value[]){NINTH(__VA_ARGS__, VALUES_8, VALUES_7, VALUES_6, VALUES_5, \
                                          VALUES_4, VALUES_3, VALUES_2, VALUES_1, 0)(__VA_ARGS__), \
                                    {.kind = NO_MORE_VALUES}}
/* clang-format on */

#endif
