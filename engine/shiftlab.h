/* libshiftlab: find every shift a with f(x + a) = g(x).
 *
 * Data flows one way: text -> polynomial (a circuit) -> solver -> records.
 *
 * Outputs come first and errors last. A function that fails fills its `sl_error` and leaves its
 * outputs and its arguments as they were. A `char *` result belongs to the caller, who releases
 * it with free(); a `const` result lives as long as the object it came from. Every `_free`
 * accepts NULL. The library prints nothing and keeps no global state but the two hooks below, so
 * threads may use it at once as long as they share no object. */
#ifndef SHIFTLAB_H
#define SHIFTLAB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SL_VERSION "0.1.0"

/* The stack that a thread needs to call the library, on input that is nested as deeply as the
 * limits allow. The library's own threads get this much, whatever the process's default is. */
#define SL_STACK_BYTES ((size_t)16 << 20)

/* Errors and interruption ------------------------------------------------------------------- */

typedef enum { SL_OK, SL_BAD_INPUT, SL_PAST_LIMIT, SL_INTERRUPTED } sl_status;

/* UTF-8. It need not end in NUL. */
typedef struct {
    const char *bytes;
    size_t length;
} sl_text;

/* A run of bytes in a text. */
typedef struct {
    size_t offset, length;
} sl_span;

typedef struct {
    sl_status status;
    char message[400];
    long text; /* which of the call's texts is at fault, or -1 if there is no position */
    sl_span span;
} sl_error;

/* Long work asks `should_stop` often, and gives up with SL_INTERRUPTED. It may be NULL.
 * It is called only on the caller's own thread.
 *
 * FLINT cannot be stopped while it factors, finds a Hermite form or tests a prime. An interrupted
 * call returns at once, and FLINT finishes on another thread. The library then stays loaded for the
 * rest of the process, so that dlclose is safe. */
typedef struct {
    bool (*should_stop)(void *data);
    void *data;
} sl_watch;

/* FLINT and GMP cannot go on once memory has run out, and abort. This has them, and the library,
 * call `handler` instead, which must not return. To do so it replaces GMP's and FLINT's allocators
 * with malloc, realloc and free, for the whole process: a host that has installed its own must not
 * call it. Call it first, before any threads start and before either library has allocated. */
void sl_on_out_of_memory(void (*handler)(void));

/* What a message may advise its reader to set. */
typedef enum {
    SL_SETTING_VARIABLES, /* the scope's declared variables */
    SL_SETTING_DEGREE,    /* of a black box */
    SL_SETTING_INTEGER,   /* this and the next three are members of sl_options */
    SL_SETTING_ALGORITHM,
    SL_SETTING_METHOD,
    SL_SETTING_WIDTH,
    SL_SETTING_PARAMETERS, /* these two are part of the field */
    SL_SETTING_MODULUS
} sl_setting;

/* Writes, as snprintf does, what the user types for a setting, such as "--vars" or "--vars x,y".
 * `value` is NULL if the message names only the setting. It may run on any thread. */
typedef void sl_setting_speller(char *text, size_t size, sl_setting setting, const char *value);

/* Messages name a setting in neutral words, such as "the option integer", unless the speller writes
 * something. It holds for the whole process, so change it only while no other thread uses the
 * library. NULL removes it. */
void sl_spell_settings_with(sl_setting_speller *speller);

/* Releases FLINT's caches for this thread. Call it last in any thread that has used the library. */
void sl_thread_cleanup(void);

/* FLINT cannot be stopped inside a factoring, a Hermite form or a prime test. After an interruption
 * it finishes on a thread of its own. This counts such threads, each of which keeps a core busy. */
long sl_abandoned_jobs(void);

/* Symbols: formulas for a typesetter --------------------------------------------------------- */

/* Each _symbols function sends what its _text function writes, one symbol at a time, in reading
 * order and in no notation. The comments show a symbol in ASCII, and in Unicode if that differs. */
typedef enum {
    SL_SYMBOL_INTEGER,       /* `text` is the digits; a sign is a symbol of its own */
    SL_SYMBOL_FRACTION,      /* `text` over `denominator` */
    SL_SYMBOL_NAME,          /* `text` is a variable, a generator or a black box, as spelled */
    SL_SYMBOL_NEGATIVE,      /* "-", before a first term */
    SL_SYMBOL_PLUS,          /* " + " */
    SL_SYMBOL_MINUS,         /* " - " */
    SL_SYMBOL_TIMES,         /* "*" or "·" */
    SL_SYMBOL_IMPLIED_TIMES, /* "*" or nothing */
    SL_SYMBOL_EXPONENT,      /* `number`, raising the name, gate or bracket before it */
    SL_SYMBOL_OPEN,          /* "(" */
    SL_SYMBOL_CLOSE,         /* ")" */
    /* Nothing, or brackets: around a fraction before an implied product sign, as in (1/2)x. */
    SL_SYMBOL_OPEN_COEFFICIENT,
    SL_SYMBOL_CLOSE_COEFFICIENT,
    SL_SYMBOL_FUNCTION,     /* `text`, such as "det"; its argument follows in brackets */
    SL_SYMBOL_OPEN_MATRIX,  /* "[[" */
    SL_SYMBOL_NEXT_ENTRY,   /* ", " */
    SL_SYMBOL_NEXT_ROW,     /* "], [" */
    SL_SYMBOL_CLOSE_MATRIX, /* "]]" */
    SL_SYMBOL_GATE,         /* "#" and `number` */
    SL_SYMBOL_EQUALS,       /* " = " */
    SL_SYMBOL_END_OF_GATE,  /* nothing; `number` is the gate's formal degree */
    SL_SYMBOL_CUT,          /* "..." or "…". It comes last, and brackets may still be open */
    SL_SYMBOL_ROOT,         /* the square root of `text`, a whole number: "sqrt(5)" or "√5" */
    /* A quotient of two formulas, as in -b/(2a). `number` is 1 if that part needs brackets on one
     * line. Each symbol is then its bracket, and the third has "/" before it. */
    SL_SYMBOL_OPEN_NUMERATOR,
    SL_SYMBOL_CLOSE_NUMERATOR,
    SL_SYMBOL_OPEN_DENOMINATOR,
    SL_SYMBOL_CLOSE_DENOMINATOR
} sl_symbol_kind;

/* Its strings last only during the call that receives it. */
typedef struct {
    sl_symbol_kind kind;
    const char *text, *denominator;
    long number;
} sl_symbol;

/* `take` returns false once it has had enough. If more would follow, it then gets one cut. */
typedef struct {
    bool (*take)(void *data, const sl_symbol *symbol);
    void *data;
} sl_sink;

/* Fields, numbers and vectors --------------------------------------------------------------- */

typedef struct sl_field sl_field;
typedef struct sl_scalar sl_scalar;
typedef struct sl_vector sl_vector;

typedef struct {
    const sl_field *field;
    const sl_scalar *value;
} sl_number;

/* `name` is "Q"; a prime as "101", "GF(101)" or "2^127 - 1"; a power of one as "2^3"; a number
 * field as "Q(sqrt(2), I)"; or Q with parameters, as "Q(a, b)". */
sl_status sl_field_new(sl_field **field, const char *name, sl_error *error);
/* That field's prime field, or Q, extended by a polynomial such as "w^2 + 1", which names the
 * generator. */
sl_status sl_field_with_modulus(sl_field **field, const sl_field *given, sl_text modulus,
                                sl_error *error);
/* The same two, for a caller that may not want to wait: a large field can take seconds. */
sl_status sl_field_new_watched(sl_field **field, const char *name, sl_watch watch, sl_error *error);
sl_status sl_field_with_modulus_watched(sl_field **field, const sl_field *given, sl_text modulus,
                                        sl_watch watch, sl_error *error);
/* Q(a, b), from a list such as "a, b". `given` must be Q, with or without parameters, and the list
 * replaces those. An empty list gives Q, or any other field as it is. */
sl_status sl_field_with_parameters(sl_field **field, const sl_field *given, sl_text list,
                                   sl_error *error);
void sl_field_free(sl_field *field);

/* A kind of name that sl_field_new reads. The library owns it, and may add members at its end. */
typedef struct {
    const char *pattern;     /* for a usage line: "P^K" */
    const char *description; /* for a sentence: "a power such as 2^3" */
    const char *example;     /* a name of this kind: "2^3" */
} sl_field_kind_info;

/* They are numbered from 0, and the description of any other number is NULL. */
long sl_field_kind_count(void);
const sl_field_kind_info *sl_field_kind_describe(long kind);

/* "Q", "101", "2^3", "Q(sqrt(2), I)" or "Q(a, b)". It does not include a modulus. */
const char *sl_field_name(const sl_field *field);
bool sl_field_is_finite(const sl_field *field);
/* For a field with a modulus, such as "w" and "w^2 + 1"; for any other field, NULL. */
const char *sl_field_generator(const sl_field *field);
const char *sl_field_modulus(const sl_field *field);
/* Its smallest subfield: GF(p) or Q. */
const sl_field *sl_field_prime(const sl_field *field);
/* The k of GF(p^k), and else 1. */
long sl_field_degree(const sl_field *field);
/* 0 for Q, and for a prime too large for a long. */
long sl_field_small_characteristic(const sl_field *field);
/* It sends nothing for a field that has no modulus. */
void sl_field_modulus_symbols(const sl_field *field, sl_sink sink);
/* What it adds to Q, as in "√2, I" or "a, b". It sends nothing for Q, or for a finite field. */
void sl_field_generators_symbols(const sl_field *field, sl_sink sink);
/* Whether it is larger than Q, and so is a number field or has parameters. */
bool sl_field_extends_q(const sl_field *field);
/* Whether its elements are real numbers, which sl_number_estimate can give. */
bool sl_field_is_real(const sl_field *field);
long sl_field_parameter_count(const sl_field *field);
/* The names that a text uses for its constants: the parameters, the generator, or I. It is NULL
 * past the last of them. */
const char *sl_field_constant(const sl_field *field, long index);
/* Whether the name is one of those, in any spelling. */
bool sl_field_has_constant(const sl_field *field, const char *name);

/* "-3/2", a residue from 0 to p - 1, "2*w + 1", "(1 + sqrt(5))/2" or "-b/(2*a)". */
char *sl_number_text(sl_number number);
/* The same, except that a residue which stands in for a rational is the one nearest to 0, and so is
 * one just below a prime of more than a word. */
char *sl_number_signed_text(sl_number number);
void sl_number_symbols(sl_number number, sl_sink sink);
void sl_number_signed_symbols(sl_number number, sl_sink sink);
bool sl_number_is_zero(sl_number number);
/* These three describe the signed form. The sign is -1, 0 or 1. "2*w + 1" has two terms, and zero
 * has none. The last is false unless the number is an integer whose size fits a long. */
int sl_number_sign(sl_number number);
long sl_number_term_count(sl_number number);
bool sl_number_to_long(long *value, sl_number number);
/* For drawing: a real number, roughly, or a residue. */
double sl_number_estimate(sl_number number);

long sl_vector_length(const sl_vector *vector);
sl_number sl_vector_at(const sl_vector *vector, long index);
/* Whether they have the same field, length and entries. */
bool sl_vectors_are_equal(const sl_vector *first, const sl_vector *second);

/* Reading and writing polynomials ----------------------------------------------------------- */

/* An immutable circuit. It belongs to no field until it is solved, and until then a generator or a
 * parameter is one of its variables. */
typedef struct sl_poly sl_poly;

/* The declared variables and the definitions under which texts are read. */
typedef struct sl_scope sl_scope;

/* Removes the first character, and returns the one that it is read as: '-' for any minus sign, ' '
 * for any space, 'x' for an italic x. It is -1 at the end, and -2 for a byte that is not UTF-8. */
int sl_read_character(sl_text *text);
/* "alpha" for that letter; NULL for any character that is no Greek variable. */
const char *sl_ascii_letter(int character);
/* The line from after another program's prompt, such as "sage:" or "(%i2)". */
sl_text sl_without_prompt(sl_text line);

/* With `has_definitions`, as in a shell, `f(x + 1)` is a substitution; without, it is refused. */
sl_scope *sl_scope_new(bool has_definitions);
void sl_scope_free(sl_scope *scope);
/* Makes the field's constants known names, which need no declaring and may divide. */
void sl_scope_set_field(sl_scope *scope, const sl_field *field);

/* Fixes the variables and their order from a list such as "x, y". An empty list frees them. */
sl_status sl_scope_declare(sl_scope *scope, sl_text list, sl_error *error);
long sl_scope_variable_count(const sl_scope *scope);
const char *sl_scope_variable(const sl_scope *scope, long index);

/* Binds `head`, which is "f" or "f(x, y)", to `poly`. `index` receives the definition's place. */
sl_status sl_scope_define(long *index, sl_scope *scope, sl_text head, sl_poly *poly,
                          sl_error *error);
long sl_scope_definition_count(const sl_scope *scope);
/* The place of the definition whose name is spelled exactly so, or -1. It takes constant time. */
long sl_scope_find_definition(const sl_scope *scope, sl_text spelling);
const char *sl_scope_definition_name(const sl_scope *scope, long index);
sl_poly *sl_scope_definition(const sl_scope *scope, long index);
/* The variables that a definition's head listed, or NULL past the last of them. */
const char *sl_scope_parameter(const sl_scope *scope, long index, long parameter);

/* Reads `count` texts together, so that a name standing alone in one is known in all. */
sl_status sl_read(sl_poly **polys, const sl_text *texts, long count, const sl_scope *scope,
                  sl_watch watch, sl_error *error);

/* A polynomial that gives only its values (Theorem 1.6), in the scope's declared variables. */
typedef struct {
    const char *name; /* it must last until `release` */
    long degree;      /* a bound, which is checked */
    /* The point is its coordinates with spaces between. The value need last only until the next
     * call. */
    sl_status (*query)(sl_text *value, void *data, const char *point, sl_error *error);
    void (*release)(void *data); /* it may be NULL */
    void *data;
} sl_box;

/* On success the polynomial owns the box. It can be solved and tested, but not used in a text. */
sl_status sl_poly_of_box(sl_poly **poly, sl_box box, const sl_scope *scope, sl_error *error);
/* NULL unless it is a black box. */
const char *sl_poly_box_name(const sl_poly *poly);

/* Another owner for the same polynomial; each owner calls sl_poly_free. */
sl_poly *sl_poly_share(sl_poly *poly);
void sl_poly_free(sl_poly *poly);

/* The variables that its text mentions, in natural order: x2 before x10. */
long sl_poly_variable_count(const sl_poly *poly);
const char *sl_poly_variable(const sl_poly *poly, long index);
/* The operations in its circuit; variables and constants do not count. */
long sl_poly_gate_count(const sl_poly *poly);
/* The degree as written. The true degree is lower when the top terms cancel. */
long sl_poly_formal_degree(const sl_poly *poly);
/* A matrix may be defined, and used in other texts, but not solved. */
bool sl_poly_is_matrix(const sl_poly *poly);
/* False if it has a square root, or divides by anything but a rational number. */
bool sl_poly_has_rational_constants(const sl_poly *poly);
/* The smallest field that has `given` in it, and the square roots of these polynomials. A solver, a
 * lab and an expansion find it by themselves. The caller frees it. */
sl_status sl_field_with_roots(sl_field **field, const sl_field *given, const sl_poly *const *polys,
                              long count, sl_error *error);
/* Something about the reading that its author should hear, or NULL. */
const char *sl_poly_note(const sl_poly *poly);

typedef enum { SL_ASCII, SL_UNICODE } sl_notation;

/* The circuit as an expression, cut short with dots after about `limit` bytes. */
char *sl_poly_text(const sl_poly *poly, sl_notation notation, size_t limit);
/* The sink must set a limit: a small circuit can be an exponentially long expression. */
void sl_poly_symbols(const sl_poly *poly, sl_sink sink);

/* The circuit, whole, with %1, %2 and so on for the parts that it uses many times. Past `limit`
 * bytes, and for a black box, it gives NULL. With the polynomial's variables, sl_poly_restore makes
 * it again. */
char *sl_poly_source(const sl_poly *poly, size_t limit);
/* texts[0] lists the variables, and texts[1] is the source. */
sl_status sl_poly_restore(sl_poly **poly, const sl_text texts[2], sl_watch watch, sl_error *error);

/* The first `count` gates, such as "#3 = #1·#2", each with its formal degree. The caller frees each
 * text. The last gate of a circuit is its output. */
typedef struct {
    char *text;
    long degree;
} sl_gate;
void sl_poly_gates(sl_gate *gates, long count, const sl_poly *poly, sl_notation notation);
/* The same gates one after another, each closed by SL_SYMBOL_END_OF_GATE. */
void sl_poly_gates_symbols(long count, const sl_poly *poly, sl_sink sink);

/* The same as a graph. Node 0 is the constant 1, edges come from earlier nodes, and the last node
 * is the output. */
typedef enum {
    SL_ONE,
    SL_INPUT,
    SL_SUM,
    SL_PRODUCT,
    SL_POWER,
    SL_DETERMINANT,
    SL_MATRIX,
    SL_SQUARE_ROOT, /* of the weight on its one edge */
    SL_RECIPROCAL
} sl_node_kind;
typedef struct {
    sl_node_kind kind;
    const char *name; /* of an input */
    long number;      /* an exponent, or the entries in a row */
    long edge_count;
} sl_node;
long sl_poly_node_count(const sl_poly *poly);
sl_node sl_poly_node(const sl_poly *poly, long index);
/* The node that an edge comes from. The caller frees its weight. In a long sum an edge may have
 * none: it is then one more factor of the term before it. */
long sl_poly_edge(char **weight, const sl_poly *poly, long node, long index);

/* Exactly `length` constants: "(1, -2/3)", "[1 2 | 3]" or "1 2". Only such a vector is freed. */
sl_status sl_vector_read(sl_vector **vector, sl_text text, long length, sl_field *field,
                         sl_error *error);
/* The equation poly = 0, linear in the scope's variables, as coefficients and then a right side. */
sl_status sl_vector_of_equation(sl_vector **vector, sl_poly *poly, const sl_scope *scope,
                                sl_field *field, sl_error *error);
void sl_vector_free(sl_vector *vector);

/* A polynomial as a sum of terms, highest degree first. Only displays need one. */
typedef struct sl_terms sl_terms;

/* Fails with SL_PAST_LIMIT, in a few milliseconds, unless the expansion is small. */
sl_status sl_poly_expand(sl_terms **terms, sl_poly *poly, const sl_field *field, sl_error *error);
void sl_terms_free(sl_terms *terms);
long sl_terms_count(const sl_terms *terms);
/* -1 for zero. */
long sl_terms_degree(const sl_terms *terms);
char *sl_terms_text(const sl_terms *terms, sl_notation notation);
void sl_terms_symbols(const sl_terms *terms, sl_sink sink);
/* For drawing, with x and y for the first two variables and 0 for any others: rough values over Q
 * at `count` points, and one exact value over GF(prime). */
void sl_terms_estimate(double *values, const sl_terms *terms, const double *x, const double *y,
                       long count);
long sl_terms_residue(const sl_terms *terms, long x, long y, long prime);
/* The same polynomial as a circuit, in all the variables of the expansion. */
sl_poly *sl_terms_poly(const sl_terms *terms);
/* Removes the terms of the highest degree, and returns them. */
sl_terms *sl_terms_take_top(sl_terms *terms);

/* The edits between two words if one is likely a misspelling of the other, and else -1. */
int sl_spelling_distance(const char *typed, const char *known);

/* Algorithms and identity tests -------------------------------------------------------------- */

/* Algorithms 1 and 2 of the paper, and the recursion of Grigoriev that came before them. The
 * library may have more algorithms and methods than these two lists name. Number 0 is the default.
 */
typedef enum { SL_MAIN, SL_ESSENTIAL, SL_GRIGORIEV, SL_ALGORITHM_COUNT } sl_algorithm;

/* Who answers an identity test. All but the first draw no random number; see docs/methods.md. */
typedef enum {
    SL_RANDOM,
    SL_EXPAND,
    SL_GRID,
    SL_POINTS,
    SL_SPARSE,
    SL_ROABP,
    SL_WHITE_BOX,
    SL_DEPTH_THREE,
    SL_METHOD_COUNT
} sl_method;

const char *sl_algorithm_name(sl_algorithm algorithm);
const char *sl_method_name(sl_method method);

/* What a method takes from sl_options: nothing, `points`, or if it is not 0, `width`. */
typedef enum { SL_TAKES_NOTHING, SL_TAKES_POINTS, SL_TAKES_WIDTH } sl_argument;

/* The library owns these two descriptions, and may add members at their ends. Their phrases have
 * mathematics between dollar signs, and holes in braces. A tilde is a space that should not break.
 */
typedef struct {
    const char *name, *summary;
    const char *lemma; /* by which its witnesses make rows: "Lemma 2.4" */
    sl_argument argument;

    bool is_randomized;
    bool uses_hitting_set;    /* its evidence has set_size and set_points */
    bool finds_exact_degrees; /* its evidence has exact_degree and was_searched */
    bool may_miss_failure;    /* it can pass an iteration that has no solution, and the last test
                                 then finds out */
    bool trusts_argument;     /* where an argument is given, its answers rest on the user's word */
    bool needs_large_characteristic; /* 0, or above the degree */
    bool looks_inside;               /* so it takes no black box */

    /* The holes come from an sl_test: {points} and {powers} are set_size with that noun, as in
     * "1 point"; {terms} is likewise "3 terms"; {width} and {base} are the evidence's; and {degree}
     * is degree_bound. A phrase that does not apply is NULL. */
    const char *instrument;  /* what it tests with: "the {points} whose coordinates ..." */
    const char *empty_set;   /* the same, if the hitting set is empty */
    const char *manner;      /* after "all 6 points", or before ", the difference is zero" */
    const char *guarantee;   /* sentences that say why a zero outcome is right */
    const char *assumption;  /* after "this rests on" */
    const char *reservation; /* after "That holds", about the set that an iteration ends on */
} sl_method_info;

typedef struct {
    const char *name, *summary;
    const char *title, *idea; /* "Algorithm 2", and a clause that says how it works */

    bool can_be_steered; /* by sl_solver_choose and sl_solver_try */
    bool asks_tests;     /* its iterations test an sl_equation. If not, they visit derivatives */
    bool needs_large_characteristic;

    /* Sentences about one iteration; NULL where the iteration's equation explains it. The holes
     * are {f} and {g}; {degree}, of the parts that it makes agree; {degree above}, which is one
     * more; and {new variables}, its consistent rows as in "2 new essential variables". */
    const char *explanation;
    const char *idle; /* before ", so there is no new row" */
} sl_algorithm_info;

/* They are numbered from 0, and the description of any other number is NULL. */
long sl_method_count(void);
long sl_algorithm_count(void);
const sl_method_info *sl_method_describe(sl_method method);
const sl_algorithm_info *sl_algorithm_describe(sl_algorithm algorithm);
/* False if there is none of that name. */
bool sl_method_find(sl_method *method, sl_text name);
bool sl_algorithm_find(sl_algorithm *algorithm, sl_text name);
/* Whether the pair is worth running. An algorithm that asks no tests suits only the method that it
 * opens with, though it accepts the others. */
bool sl_algorithm_suits(sl_algorithm algorithm, sl_method method);

/* Records: what the solver did -------------------------------------------------------------- */

/* What an identity test asked. H^i is the homogeneous part of degree i. */
typedef enum {
    SL_DEGREE_OF_F,        /* which is the highest non-zero part of f? */
    SL_DEGREE_OF_G,        /* and of g? */
    SL_TOP_PARTS,          /* H^d f = H^d g? */
    SL_CANDIDATE,          /* does the candidate satisfy this iteration's equation? */
    SL_DIRECTIONS,         /* does the equation's left side vanish along every free direction? */
    SL_WHOLE_SET,          /* f(x + b) = g(x) for every b that is left? */
    SL_DEGREE_OF_GAP,      /* if not, which is the highest part in which they differ? */
    SL_FINAL_SHIFT,        /* f(x + a) = g(x) for the last candidate? */
    SL_OFFERED_POINT,      /* does the row at the user's point follow from the system? */
    SL_COMBINATION,        /* in a lab: is the first polynomial this combination of the others? */
    SL_ESSENTIAL_VARIABLE, /* Algorithm 2: is the top part the same along every direction left? */
    SL_DERIVATIVES,  /* Grigoriev: do the next derivatives' conditions follow from the rows? */
    SL_FIRST_FAILURE /* after the sparse method: which is the degree of f(x + a) - g(x)? */
} sl_question;

/* <coefficients, b> = rhs, where coefficients is the gradient of H^(degree + 1) f at point. A run
 * by differences has those in the gradient's place, and Grigoriev's has the gradient of a
 * derivative. */
typedef struct {
    long degree;
    const sl_vector *point, *coefficients;
    sl_number rhs;
    long coordinate; /* by differences: it is this coordinate, over GF(p), of the equation */
    const sl_vector *derivative; /* Grigoriev: its order in each variable */
    long variable; /* a row of the system that has no point holds this variable fixed */
} sl_row;

/* How a test was made. What does not apply to its method is zero. */
typedef struct {
    sl_method method;
    bool is_constant; /* so one value was enough, whatever the method */
    long small_points, random_points, random_bits;
    long sample_bits; /* random coordinates were below 2^sample_bits; 0: anywhere in the field */
    long set_size, set_points; /* of the hitting set, and how many of them were looked at */
    const sl_vector *base;     /* sparse: the points are its powers */
    long width;                /* of the read-once program tested */
    long terms;                /* expand and depth-three: of the largest polynomial read */
    long exact_degree;         /* where the method finds it: of the whole difference; -1 for zero */
    bool was_searched;         /* they also needed Lemma 2.2, as no small point was a witness */
} sl_evidence;

typedef struct {
    sl_question question;
    bool is_zero;
    long degree;                 /* of the part tested, or of the highest one found; else -1 */
    const sl_vector *witness;    /* where the two sides differ; NULL if the outcome is zero */
    sl_number left, right;       /* the two sides at the witness */
    const sl_vector *shift;      /* the candidate tested, or the witness's direction or member */
    const sl_row *offered;       /* the row at an offered point, new or not */
    const sl_vector *derivative; /* Grigoriev: the one whose condition is new */
    sl_evidence evidence;
    long degree_bound; /* of the polynomial tested */
    long error_bits;   /* with ideal random bits, such a test errs with chance below
                          2^-error_bits; 0: it left nothing to chance */
    bool is_assumed;   /* it is right only if the user's points or width are */
} sl_test;

/* What a depth-three test found at one node of its tree. The rest is the sum of the terms that are
 * not counted as products. */
typedef enum {
    SL_REST_IS_ZERO, /* and no product is left */
    SL_REST_IS_NOT_ZERO,
    SL_DEGREE_IS_TOO_HIGH, /* the rest has a higher degree than any product */
    SL_BRANCH_IS_NOT_ZERO, /* the node's last branch is not zero */
    SL_VALUE_IS_ZERO,      /* all its branches are zero, so one value decides */
    SL_VALUE_IS_NOT_ZERO
} sl_node_outcome;

/* A node tests its parent's polynomial modulo form^exponent, times the powers of `alike` more
 * forms. Those are multiples of `form`, where the forms of the nodes above it are zero. */
typedef struct {
    long depth;
    sl_vector *form; /* a coefficient for each variable, and then the constant; NULL at the root */
    long exponent, alike;
    long products; /* that are not zero here */
    sl_node_outcome outcome;
} sl_restriction;

/* The tree of restrictions of a depth-three test. The library owns it. */
typedef struct {
    long products, other_terms; /* a product has a form in several variables */
    long node_count, kept_count;
    sl_restriction *nodes; /* the first ones, each before its branches */
} sl_tree;

/* shift + span(basis), in school form: the shift is 0 at each free variable, and each basis
 * vector is 1 at its own free variable and 0 at the others. Only sl_solver_choose can put another
 * member in the shift's place, until the next row or the answer. */
typedef struct {
    long dimension;
    const sl_vector *shift;
    const sl_vector *const *basis; /* NULL where sl_options says that it is not kept */
} sl_set;

/* Lemma A.1: a polynomial that depends on `count` linear forms only. Form i is 1 at variable
 * pivots[i] and 0 at the other pivots. Those unit vectors, and then the kernel's basis, are the
 * columns of A. */
typedef struct {
    long count;
    const sl_vector *const *forms;
    const long *pivots;
    const sl_set *kernel;
} sl_change;

/* The rows, each times its multiplier, add up to 0 = remainder, and remainder is not zero. */
typedef struct {
    const sl_vector *multipliers;
    sl_number remainder;
} sl_contradiction;

/* For the option `scalar`: the top parts of f and g at a point, and their quotient c. That has no
 * value if it would be zero, or outside the field. */
typedef struct {
    const sl_vector *point;
    sl_number left, right, value;
} sl_ratio;

/* For the option `integer`. It is over Q, even where the earlier records are modulo a prime. */
typedef struct {
    const sl_set *rational;
    long equation_count; /* up to 64 variables: that set's equations, in whole numbers */
    const sl_row *equations;
    /* Its integer points, in integer form: the basis is a row Hermite form, and the shift lies in
     * [0, pivot) at each pivot. If there is none, this is NULL. Then the obstruction follows from
     * the equations, and `divisor` divides its coefficients but not its right side. */
    const sl_set *whole;
    /* In a field larger than Q the shifts may have no rational member. Then `rational` is those
     * shifts, the obstruction is the first of their equations that leaves none, and `divisor` is
     * zero. */
    sl_row obstruction;
    sl_number divisor;
} sl_lattice;

/* A run is a list of stages. Each stage is some tests and rows, and then one SL_END. */
typedef enum {
    SL_OPENING,   /* the degrees and the top parts, and then any fixed rows, in one record */
    SL_ITERATION, /* one pass through Algorithm 1's loop */
    SL_LOOKAHEAD, /* passing over the iterations that have nothing to do */
    SL_LAST_TEST,
    SL_CHOICE,  /* one record: the user has replaced the candidate */
    SL_INTEGERS /* one record, after the last test: only the integer shifts are kept */
} sl_stage;

typedef enum { SL_TEST, SL_ROW, SL_END } sl_record_kind;

typedef struct {
    sl_record_kind kind;
    sl_stage stage;
    long stage_start;         /* the index of the stage's first record */
    long degree;              /* d, once both degrees are known; until then -1 */
    long done_before, done;   /* iterations finished before this stage, and after this record */
    long rows_before, rows;   /* likewise the rows of the system */
    const sl_set *set_before; /* the solutions of the rows before this stage */
    const sl_set *set;        /* and after this record; NULL once there is no shift */
    const sl_contradiction *contradiction; /* once the rows have no solution */
    sl_test test;                          /* if kind is SL_TEST */
    const sl_change *change;   /* Algorithm 2, if traced: once this level has found its variables */
    bool by_differences;       /* p <= d, so rows come from differences, and are over GF(p) */
    bool is_settled;           /* no more tests will follow */
    bool is_last;              /* the run ends with this record */
    const sl_ratio *ratio;     /* once it is known. From then on, g means c * g */
    const sl_lattice *lattice; /* in SL_INTEGERS */
} sl_record;

/* An evaluation is a value, some parts or a gradient at one point; a query is a box's value. */
typedef struct {
    long tests, evaluations, queries, random_bits;
} sl_cost;

typedef struct {
    long degree;       /* the larger true degree; -1 if both are zero */
    const sl_set *set; /* every shift, or NULL if there is none */
    long failed_at;    /* the first iteration with no solution, or -1 */
    long error_bits;   /* the bound that SL_MAX_ERROR_BITS explains; 0: no randomness was used */
    long primes;       /* the runs modulo a prime that it was lifted from; 0 if it was not */
    long primes_discarded;      /* how many of those primes were unlucky */
    bool records_agree;         /* false if the records' own prime was unlucky */
    bool is_assumed;            /* some test rests on the user's points or width */
    const sl_field *basis_over; /* GF(p), if the basis spans over that and not the whole field */
    sl_cost cost;
    sl_number scalar; /* c, if that option is on and there is a shift in the field; 1 if f and g are
                         zero */
    const sl_lattice *lattice; /* if `integer` is on and there is a rational shift */
} sl_answer;

/* The solver -------------------------------------------------------------------------------- */

/* From here on, an `error` may be NULL, and so may a `scope`, which then declares nothing. Options,
 * a field, a polynomial or a vector that is NULL is bad input. An index out of range gives NULL. */

/* The error bound. A run is wrong with chance below 2^-error_bits, if its random bits are ideal and
 * independent of its input. In fact they come from a generator, in which the 64-bit seed fixes
 * every point and every prime. So the bound is proved only for ideal bits, and is to be trusted
 * only for an input that was not built against the generator: whoever knows the seed can make a
 * pair that gets a wrong answer. docs/errors.md has the proof, and such a pair. */
#define SL_MAX_ERROR_BITS 1000

typedef struct {
    sl_field *field; /* it has no default */
    long error_bits; /* from 1 to SL_MAX_ERROR_BITS */
    uint64_t seed;
    /* Someone will read the records. Then a basis is kept after every stage (and, up to 64
     * variables, after every row), and up to degree 16 idle iterations are run like any other.
     * Otherwise only the answer has a basis, and idle iterations are passed over; and above 64
     * variables rows come in blocks, and neither they nor a contradiction are kept. */
    bool traced;
    sl_watch watch;
    /* For experiments. If not 0, every test draws one point with coordinates below this, whatever
     * that does to the error. */
    long sample_size;
    long threads; /* at most this many; 0 means 1. No result depends on it */
    /* A large problem over Q is run modulo random primes of 62 bits, and only its answer is lifted
     * back. 0 leaves that to the solver. -1 forbids it, and 8 to 62 force primes of that size,
     * unless they are too small to bound the error. */
    int prime_bits;
    sl_algorithm algorithm;
    sl_method method;
    const char *points; /* for SL_POINTS: vectors, with line ends or semicolons between */
    long width; /* for SL_ROABP: a bound for each polynomial, in the variables' order; 0 has it
                   found */
    /* Labs and sl_generate pass over these three. */
    const char *fixed; /* the variables that may not move, as "t, u"; or NULL */
    bool scalar;       /* solve f(x + a) = c * g(x), for a constant c that is not zero */
    bool integer;      /* only integer shifts; the field must not be finite */
} sl_options;

typedef struct sl_solver sl_solver;

/* The variables are the scope's if it declares any, and else those of f and g in natural order.
 * The solver keeps what it needs: the arguments may be freed at once. */
sl_status sl_solver_new(sl_solver **solver, sl_poly *f, sl_poly *g, const sl_scope *scope,
                        const sl_options *options, sl_error *error);
void sl_solver_free(sl_solver *solver);

/* Appends one record, unless the run is over. After an interruption, call it again to go on. */
sl_status sl_solver_step(sl_solver *solver, sl_error *error);
/* Steps to the end. */
sl_status sl_solver_run(sl_solver *solver, sl_error *error);

/* After a step has failed because the method or the algorithm cannot take the problem: the reason
 * alone, without their names or any advice. After any other failure it is empty. */
sl_text sl_solver_refusal(const sl_solver *solver);

/* Between stages: go on from another member of the set. It appends one record. */
sl_status sl_solver_choose(sl_solver *solver, const sl_vector *member, sl_error *error);
/* Before or inside an iteration, but not between a witness and its row: offer a point. It appends
 * one test, and if the point's row is new, the next step adds it. */
sl_status sl_solver_try(sl_solver *solver, const sl_vector *point, sl_error *error);
/* A new solver that has made the same records up to `index`, and can go another way from there. */
sl_status sl_solver_branch(sl_solver **branch, const sl_solver *solver, long index,
                           sl_error *error);

/* f for 0, and g for 1. */
const sl_poly *sl_solver_poly(const sl_solver *solver, int which);
const sl_options *sl_solver_options(const sl_solver *solver);
/* The field of the records: the options' own, or a prime field that stands in for Q. The answer is
 * always in the options' field. */
sl_field *sl_solver_field(const sl_solver *solver);
/* The primes tried so far. A watch may ask for this, and for the records. */
long sl_solver_primes(const sl_solver *solver);
/* For a watch: how many rows the step under way has found, if it takes many. Else 0. */
long sl_solver_pending_rows(const sl_solver *solver);
long sl_solver_variable_count(const sl_solver *solver);
const char *sl_solver_variable(const sl_solver *solver, long index);
/* A flag for each variable. */
const bool *sl_solver_fixed(const sl_solver *solver);

/* The rows' length: n, or by differences over GF(p^k), k coordinates for each variable. */
long sl_solver_unknown_count(const sl_solver *solver);
/* Where the witnesses lie: in sl_solver_field, or by differences, in a field above it. */
const sl_field *sl_solver_point_field(const sl_solver *solver);

/* Records and rows never change or move once they exist. */
long sl_solver_record_count(const sl_solver *solver);
const sl_record *sl_solver_record(const sl_solver *solver, long index);
/* NULL where sl_options says that rows are not kept. */
const sl_row *sl_solver_row(const sl_solver *solver, long index);
/* NULL until the run is over. */
const sl_answer *sl_solver_answer(const sl_solver *solver);

/* With parameters, an answer is for values of them in general. The library owns this, and may add
 * members at its end. */
typedef struct {
    /* Polynomials in the parameters. Wherever none of them is zero, the shifts in the field are
     * just those of the answer. A zero need not be a special case. */
    const sl_vector *provided;
    /* If there is no shift in general: for one to exist there, this would have to be zero. It has
     * no value if it cannot be zero there. */
    sl_number must_vanish;
} sl_conditions;

/* NULL until the run is over, and in a field with no parameters. */
const sl_conditions *sl_solver_conditions(const sl_solver *solver);

/* The tree of f(x) - g(x - a), once the last test has been made, or a lookahead has passed in its
 * place. NULL if that test made none. */
const sl_tree *sl_solver_tree(const sl_solver *solver);

/* A stage's equation in expanded form: the sum of slopes[j] * b_j is identically right_side. */
typedef struct {
    long count;
    sl_terms **slopes;
    sl_terms *top_part; /* H^(d-k+1) f, whose partial derivatives the slopes are */
    sl_terms *gap;      /* H^(d-k) of g(x) - f(x + a), at the previous candidate a */
    sl_terms *right_side;
    /* By differences: a direction, if there is one, along which these two are not the same. */
    const sl_vector *misleading;
    sl_terms *derivative, *difference;
} sl_equation;

/* For a record of an SL_ITERATION. It has the budget of sl_poly_expand. */
sl_status sl_equation_expand(sl_equation **equation, const sl_solver *solver,
                             const sl_record *record, sl_error *error);
void sl_equation_free(sl_equation *equation);

/* Judging a learner's answer by its value --------------------------------------------------- */

typedef enum {
    SL_RIGHT,
    SL_NOT_A_MEMBER, /* f(x + a) and g differ in `degree`, and in none above it */
    SL_NOT_FREE,     /* a step along vector `index` changes f in `degree` */
    SL_DEPENDENT,    /* vector `index` is a combination of those before it */
    SL_TOO_FEW,      /* the vectors span only a part of the stabilizer */
    SL_WRONG_COEFFICIENTS,
    SL_WRONG_RIGHT_SIDE,
    SL_MOVES_FIXED, /* the shift, or vector `index`, moves a fixed variable */
    SL_NOT_WHOLE    /* it is a shift, but integer ones were asked for */
} sl_fault;

typedef struct {
    sl_fault fault;
    long index, degree;
} sl_verdict;

/* These two need a solver that keeps its rows. Any member of the record's set is right. A vector of
 * another length, or of another field than sl_solver_field, is wrong. */
sl_verdict sl_judge_shift(const sl_solver *solver, const sl_record *record, const sl_vector *shift);
/* Any basis over the field of the record's directions is right. */
sl_verdict sl_judge_basis(const sl_solver *solver, const sl_record *record,
                          const sl_vector *const *vectors, long count);
/* Any non-zero multiple is right. `equation` is the coefficients and then the right side. */
sl_verdict sl_judge_row(const sl_row *row, const sl_vector *equation);

/* A lab: the paper's lemmas, one at a time --------------------------------------------------- */

/* Some polynomials, with one field and one order of the variables, chosen as for a solver. Vectors
 * given to it have one entry for each variable, and `const` results last as long as the lab. */
typedef struct sl_lab sl_lab;

sl_status sl_lab_new(sl_lab **lab, sl_poly *const *polys, long count, const sl_scope *scope,
                     const sl_options *options, sl_error *error);
/* A lab of the solver's f and g. */
sl_lab *sl_lab_of(const sl_solver *solver);
void sl_lab_free(sl_lab *lab);
/* The options' field, with the square roots of the lab's polynomials. */
sl_field *sl_lab_field(const sl_lab *lab);
long sl_lab_variable_count(const sl_lab *lab);
const char *sl_lab_variable(const sl_lab *lab, long index);

/* How to make one polynomial from another, by steps in this order. Each may be left out. */
typedef struct {
    long which;                 /* 1. start from this polynomial of the lab */
    const sl_vector *shift;     /* 2. put x + shift for x */
    bool from_second;           /* 3. subtract that from the lab's second polynomial */
    bool has_degree;            /* 4. keep only the part... */
    long degree;                /* ...of this degree */
    const sl_change *change;    /* 5. put 0 for each variable that is no pivot of this */
    long order;                 /* 6. differentiate this many times... */
    const sl_vector *direction; /* ...along this (Definition 3.1), or if it is NULL... */
    long variable;              /* ...by this variable */
    bool over_factorial;        /* 7. divide by order!, as in Lemma 3.5 */
} sl_recipe;

/* It has the budget of sl_poly_expand. */
sl_status sl_lab_expand(sl_terms **terms, sl_lab *lab, sl_recipe recipe, sl_error *error);
/* The first polynomial's essential variables (Lemma A.1). */
sl_status sl_lab_essential(const sl_change **change, sl_lab *lab, sl_error *error);
/* How many values its black boxes have been asked for. */
long sl_lab_queries(const sl_lab *lab);

/* A size is a number of sums and products of two; constant factors are free. */
typedef struct {
    sl_poly *poly; /* the caller frees it */
    long source_size, size;
    double bound;
} sl_construction;

/* A homogeneous circuit for the recipe's part (Theorem 3.7), or for its derivative (Corollary 3.8).
 * Of the recipe, only the degree, the order and the direction or variable count. */
sl_status sl_lab_construct(sl_construction *made, sl_lab *lab, sl_recipe recipe, sl_error *error);

/* The first polynomial's value. */
sl_status sl_lab_value(sl_number *value, sl_lab *lab, const sl_vector *point, sl_error *error);

/* Lemma 2.1: row i says that f(i * point) is the sum of i^j * H^j f (point). */
typedef struct {
    long degree;            /* as written; there is one more row than this */
    const sl_row *rows;     /* each at its multiple of the point */
    const sl_vector *parts; /* the solution, from degree 0 up */
} sl_interpolation;

sl_status sl_lab_interpolate(sl_interpolation *result, sl_lab *lab, const sl_vector *point,
                             sl_error *error);

/* Whether the first polynomial is the sum of the others, or with no others, zero. */
sl_status sl_lab_compare(sl_test *test, sl_lab *lab, sl_error *error);
/* The tree of the lab's latest test, until its next one. NULL if it has none. */
const sl_tree *sl_lab_tree(const sl_lab *lab);

/* Lemma 2.5. Each test that is not zero gives the row of the same index. */
typedef struct {
    long test_count;
    const sl_test *tests; /* a test's shift is the coefficients that it tried */
    const sl_row *rows;
    const sl_vector
        *coefficients; /* NULL if the first polynomial is no combination of the others */
} sl_combination;

sl_status sl_lab_span(sl_combination *result, sl_lab *lab, sl_error *error);

/* How often one point with coordinates below sample_size misleads. With one polynomial the
 * question is "is it zero?"; with two it is "is there a shift?", asked of whole runs. */
typedef struct {
    bool truth;      /* the answer at the lab's own error bound */
    long false_yes;  /* runs that said zero, or gave a shift that is none */
    long false_no;   /* runs that said not zero, or missed a shift */
    long degree_sum; /* Schwartz-Zippel bounds the chance of either by degree_sum / sample_size */
} sl_tally;

sl_status sl_lab_experiment(sl_tally *tally, sl_lab *lab, long sample_size, long runs,
                            sl_error *error);

/* Naming the slip behind a wrong answer ------------------------------------------------------ */

/* A line of a solution by hand. f and g are the lab's first two polynomials. */
typedef enum {
    SL_LINE_PART,       /* H^degree f */
    SL_LINE_GRADIENT,   /* that part's partial derivatives */
    SL_LINE_DERIVATIVE, /* that part's derivative along `vector` */
    SL_LINE_SHIFTED,    /* H^degree f(x + vector) */
    SL_LINE_GAP,        /* H^degree (g(x) - f(x + vector)) */
    SL_LINE_EQUATION    /* <gradient of H^(degree + 1) f, b - vector> = that gap */
} sl_line_kind;

typedef struct {
    sl_line_kind kind;
    long degree;             /* -1 keeps every degree; an equation needs one */
    const sl_vector *vector; /* NULL is zero */
} sl_line;

typedef enum {
    SL_NO_SLIP,      /* the answer is right */
    SL_UNKNOWN_SLIP, /* it is wrong, and none of the others explains it */

    /* Making this slip, and no other, gives the answer. */
    SL_SUBTRACTION_REVERSED, /* f - g for g - f, or every sign reversed */
    SL_SHIFT_REVERSED,       /* -a for a */
    SL_SHIFT_LEFT_OUT,       /* the gap with f(x) for f(x + a) */
    SL_STEP_FOR_SHIFT,       /* b and b - a taken for each other */
    SL_FACTOR_LOST,          /* x^(e-1) as the derivative of x^e */
    SL_POWER_KEPT,           /* e x^e as the derivative of x^e */
    SL_WRONG_DEGREE,         /* a part of another degree */
    SL_EVERY_DEGREE,         /* the whole polynomial for one part of it */
    SL_PART_OF_G,            /* g for f, or in a gap, g alone */
    SL_COORDINATES_SWAPPED,
    SL_POINT_SWAPPED, /* the row of the point with two coordinates swapped */
    SL_OLD_ROWS_FORGOTTEN,
    SL_ROWS_COUNTED, /* the rank for the dimension */

    /* Failing those, this is how the answer differs from the line. */
    SL_NOT_LINEAR,   /* in b */
    SL_NO_VARIABLES, /* an equation has lost its x */
    SL_TERM_MISSING,
    SL_TERM_EXTRA,
    SL_TERM_SIGN,
    SL_TERM_COEFFICIENT
} sl_slip;

/* All but `slip` describe the first term that differs, for the four slips about a term. */
typedef struct {
    sl_slip slip;
    sl_terms *monomial; /* the caller frees it; NULL for any other slip */
    long entry;         /* of a gradient, or the unknown that it multiplies; else -1 */
    long other_terms;   /* how many more differ */
} sl_finding;

/* The answer is one polynomial, or for a gradient, one for each variable. For an equation it is one
 * side minus the other, and any non-zero multiple is right; the scope then declares the lab's
 * variables and after them an unknown for each. It has the budget of sl_poly_expand. */
sl_status sl_lab_judge_line(sl_finding *finding, sl_lab *lab, sl_line line, sl_poly *const *answer,
                            const sl_scope *scope, sl_error *error);
/* The same for the row of an equation at a point, given as for sl_judge_row. */
sl_slip sl_lab_slip_of_row(sl_lab *lab, sl_line equation, const sl_vector *point,
                           const sl_vector *row);
/* These two are about the set after a record, and need a solver that keeps its rows. The rows that
 * are not old are those of the record's iteration, or for an SL_ROW, that row alone. `broken`
 * receives the first row that the shift does not satisfy, or -1. */
sl_slip sl_slip_of_shift(long *broken, const sl_solver *solver, const sl_record *record,
                         const sl_vector *shift);
/* A dimension of -1 says that the set is empty. */
sl_slip sl_slip_of_dimension(const sl_solver *solver, const sl_record *record, long dimension);

/* A family such as (t, 2 - t), whose entries are linear in their variables. vectors[0] becomes its
 * member at 0, and the others a basis of its directions. There must be room for length + 1, and the
 * caller frees `count` of them. */
sl_status sl_vectors_of_family(sl_vector **vectors, long *count, sl_poly *const *entries,
                               long length, sl_field *field, sl_error *error);

/* Dispersion -------------------------------------------------------------------------------- */

/* For each a in the set, which is in integer form, these factors of g divide f(x + a). */
typedef struct {
    sl_set set;
    long factor_count;
    const sl_terms *const *factors;
} sl_coset;

typedef struct {
    long count; /* none of them lies inside another */
    const sl_coset *cosets;
    const sl_lab *lab; /* for the variables */
    const bool *is_fixed;
    long error_bits; /* these two as in sl_answer */
    bool is_assumed;
} sl_dispersion;

/* Every integer a for which f(x + a) and g share a factor that has a variable which is not fixed.
 */
sl_status sl_dispersion_new(sl_dispersion **found, sl_poly *f, sl_poly *g, const sl_scope *scope,
                            const sl_options *options, sl_error *error);
void sl_dispersion_free(sl_dispersion *found);

/* Generating a pair with a given run -------------------------------------------------------- */

#define SL_MAX_GENERATED 8 /* variables, and degree */

typedef struct {
    long variables, degree;
    long dimension_count; /* of the first iterations; those after them are left to chance */
    long dimensions[SL_MAX_GENERATED];
    long failed_at; /* or -1 for a pair that has a shift */
} sl_order;

/* Two polynomials with small whole coefficients, which the solver has confirmed to behave as
 * ordered. The variables are the scope's, if it declares any. An impossible order is refused. */
sl_status sl_generate(sl_poly *pair[2], const sl_order *order, const sl_scope *scope,
                      const sl_options *options, sl_error *error);

#ifdef __cplusplus
}
#endif

#endif
