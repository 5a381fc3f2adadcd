/* Tokens to a circuit, by recursive descent. docs/expressions.md has the whole grammar.
 *
 * Invariants:
 * - The first error sticks. After it the lexer gives TOKEN_END and the builder gives ZERO, so the
 *   functions return by themselves and need no checks of their own.
 * - A function that returns a wire leaves `operands`, `nesting` and the open loops as it found
 *   them, even after an error.
 * - Every recursion passes through parser_descend, so MAX_NESTING bounds the stack. A level with
 *   larger frames counts as several. */
#ifndef SYNTAX_PARSER_H
#define SYNTAX_PARSER_H

#include "circuit/builder.h"
#include "syntax/words.h"

/* The state of a sum, prod or matrix whose body is being read. */
typedef struct {
    const fmpz *first; /* the index's first value */
    slong done, count; /* passes over the body */
    bool is_index_read;
} open_loop;

/* How often the open loops will still reach the current place, counting this time. */
typedef struct {
    double certain; /* at least */
    double likely;  /* by forecast_mean_length, where a range depends on an index */
} visit_count;

typedef struct {
    lexer lex;
    builder circuit;
    task *work;
    const vocabulary *known;
    text_style style;
    names variables;     /* met so far */
    LIST(wire) operands; /* one stack for all open sums and products, which keeps frames small */
    bool follows_power;  /* the latest factor had an exponent */
    slong nesting;
    slong large_substitutions;

    LIST(char *) loop_indices; /* in step with `loops`, outermost first */
    LIST(open_loop) loops;
    slong loop_terms;  /* made so far */
    slong index_reads; /* of any loop's index, so far */
    visit_count visits;
    bool is_sampling; /* it reads sample passes for a forecast, and its circuit is thrown away */

    names abbreviations; /* such as %1; in step with `abbreviated` */
    LIST(wire) abbreviated;
    fmpz_t modulus;       /* that the text has named, or 0 */
    size_t residue_place; /* the offset of the latest "mod" in a coefficient, or 0 */

    names notes; /* each key is a subject, and its spelling is the note */
    slong noted_runs;
    LIST(bool) is_coefficient;          /* for the first gates, as far as has been asked */
    struct cached_factor *factor_cache; /* for long sums */
} parser;

typedef struct {
    char key[KEY_SIZE], spelling[KEY_SIZE];
    sl_span span;
    word_form form;
} name;

/* parser.c: operators and brackets */

/* Unlike parser_start, this leaves the lexer for the caller to set. */
void parser_init(parser *p, const vocabulary *known, task *work);
void parser_start(parser *p, sl_text text, const vocabulary *known, task *work);
void parser_clear(parser *p);
wire parse_sum(parser *p);
/* A sum, or LaTeX's "sum \over sum". */
wire parse_quotient(parser *p);
/* Parses "sum {"," sum}" onto the operand stack, and returns how many there were. */
slong parse_list(parser *p);
/* Consumes the bracket that closes the one at `opening`. */
void parse_closing(parser *p, int bracket, sl_span opening);
/* These two refuse a result that is not a polynomial. `start` is where the second operand's text
 * began. */
wire checked_quotient(parser *p, wire dividend, wire divisor, sl_span start);
wire checked_power(parser *p, wire base, wire exponent, sl_span start);
/* Whether `value` is a whole number; if not, refuses with "`what` must be a whole number". */
bool require_whole(parser *p, wire value, sl_span span, const char *what);
/* Counts levels of nesting on the way in; the caller takes them off again. */
bool parser_descend(parser *p, slong levels);

static inline sl_span span_since(const parser *p, sl_span start)
{
    return task_failed(p->work) ? start : span_through(start, p->lex.previous_span);
}

/* coefficients.c: constants that are not rational */
/* Whether it is a constant of the field: it may have roots and generators, but no variable. */
bool is_coefficient(parser *p, wire value);
/* The square root, of a rational number only. `span` is that of the number. */
wire checked_root(parser *p, wire radicand, sl_span span);
/* The inside of sqrt(...). */
wire parse_radicand(parser *p);

/* notes.c: notes on doubtful readings */

/* Only the first note with this format is kept. */
void parser_note(parser *p, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Only the first note about this subject is kept. */
void parser_note_about(parser *p, const char *subject, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* All the notes as one string, which the caller frees; or NULL. */
char *parser_joined_notes(const parser *p);

/* literal.c */

wire parse_number(parser *p);

/* long_sum.c: at a sign, takes as many plain terms as there are, as the wires of a term table. */

typedef LIST(wire) wire_list;
void parse_plain_terms(wire_list *table_wires, parser *p);

/* reference.c: what a word stands for */

wire parse_word(parser *p);
/* Refuses a variable that is not declared, if any are. */
wire variable_wire(parser *p, const name *variable);

/* runs.c: where the first name in a word ends */

/* It refuses a word that has no reading or several, and notes a doubtful one. */
size_t first_name_length(parser *p, const word_context *context);
/* With the nearest known name, if there is one. */
void refuse_undeclared(parser *p, const char *typed, sl_span span);

/* doubts.c: a variable that its author may have meant as something else */

/* The lexer is just past the variable. It refuses or notes, or does nothing. */
void check_variable(parser *p, const name *variable, bool touches_number);

/* name.c: names and their indices */

/* Takes the first `length` characters of the current word, and any index after them. */
void parse_name(name *parsed, parser *p, size_t length);
void parse_whole_name(name *parsed, parser *p);
/* The inside of Mathematica's Subscript[x, 1], and of SymPy's Symbol('x'). */
wire parse_subscripted_variable(parser *p);
wire parse_quoted_variable(parser *p);
/* Puts back the Greek letter and the subscripts that the name was written with. */
void restore_spelling(name *parsed);
word_context parser_context(const parser *p);
/* The variable's position in the list, within the limit on their number. */
slong add_variable(names *list, const name *variable, task *work);

/* modulus.c: texts that name their field */

wire parse_residue(parser *p);
wire parse_sympy_poly(parser *p);
bool is_at_modulus(const lexer *lex);
/* At "mod" after a number: takes it and its modulus, unless they close the whole text. */
void parse_coefficient_modulus(parser *p);
void parse_closing_modulus(parser *p);
/* A modulus of 0 means that there is none, and is ignored. */
void parser_set_modulus(parser *p, const fmpz_t modulus, sl_span span);

/* functions.c: the table of functions */

typedef wire value_parser(parser *p);

typedef struct {
    const char *names; /* each with a space before and after it */
    value_parser *parse_inside;
    char opening;       /* the bracket after the name */
    bool is_reserved;   /* no variable or definition can hide it */
    bool implies_signs; /* the program that prints it writes every product and power with a sign */
} function;

/* The function that the current word and the bracket after it call, or NULL. */
const function *find_function(const lexer *lex, const sl_scope *scope);
bool is_reserved_name(const char *word);
wire parse_call(parser *p, const function *called);

/* matrices.c */

wire parse_matrix(parser *p);
/* The insides of matrix(...), of Macaulay2's matrix{...}, and of det(...) and Det[...]. */
wire parse_matrix_arguments(parser *p);
wire parse_rows(parser *p);
wire parse_determinant(parser *p);
wire parse_braced_determinant(parser *p);
/* Refuses any matrix among the operands from `first` on. */
void refuse_matrices(parser *p, slong first, sl_span span, const char *what);

/* loops.c: the insides of sum, prod and matrix with a range */

wire parse_sum_loop(parser *p);
wire parse_product_loop(parser *p);
wire parse_matrix_loops(parser *p);
/* The present value of that loop's index. */
wire loop_value(parser *p, slong loop);

/* substitution.c: a defined name, with or without arguments */

wire parse_use_of(parser *p, const definition *used, const name *called);

#endif
