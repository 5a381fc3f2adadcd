/* The one interface to every field. The rest of the engine is written once, against this. */
#ifndef FIELD_FIELD_H
#define FIELD_FIELD_H

#include "field/fraction.h"
#include "shiftlab.h"
#include "support/flint.h"
#include "support/memory.h"
#include "support/rng.h"
#include "support/symbols.h"
#include "support/task.h"

/* Only a field knows what its scalars look like. They lie side by side in vectors, so that each
 * field can hand a whole vector to FLINT. */
typedef struct sl_scalar scalar;
typedef struct sl_field field;

/* A name that a text uses for a constant of the field. circuit/names.h explains keys. */
typedef struct {
    char *key, *spelling;
} constant_name;

/* What a field that is larger than Q has besides. Each element is a fraction of two polynomials in
 * the field's atoms, which are its parameters, its independent square roots, or its generator. */
typedef struct {
    slong atom_count;
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_struct *relations; /* each atom's minimal polynomial; NULL if they are parameters */
    slong *radicands;             /* of the atoms, if they are square roots; else NULL */

    /* An operation cannot fail. If its result would pass the limits, it counts that here, and gives
     * an element that is not zero, and that all later operations pass on at no cost. */
    long overflows;
    const char *limits; /* for the message about that */
} larger_than_q;

/* A result may be one of the arguments, except where a comment says otherwise. */
struct sl_field {
    char *name;
    long owners;

    /* What it is and can do. Other code asks these, and never what a field is called. */
    bool is_finite;
    bool is_rationals;   /* Q itself: a scalar is an fmpq, so it has a height and may be whole */
    bool is_word_prime;  /* GF(p) for a p of one word: a scalar is a ulong, reduced by `modulus` */
    bool stands_for_q;   /* a word prime that was drawn to solve a problem over Q */
    bool has_parameters; /* its named constants are those, so an answer is for values in general */
    bool is_real;        /* it has `estimate` */
    larger_than_q *over_q; /* NULL for Q, and for a finite field */

    fmpz_t p;                    /* the characteristic */
    slong degree;                /* the k of GF(p^k), and else 1 */
    ulong characteristic, order; /* UWORD_MAX if larger. Only a finite field has an order */
    double order_bits;
    size_t scalar_size;
    nmod_t modulus; /* of a word prime */
    void *context;  /* FLINT's, for any other finite field */

    field *prime; /* GF(p) or Q, if it is larger than that */
    constant_name *constants;
    slong constant_count;
    /* For a field with a modulus: the spelling of its one constant, and that one's minimal
     * polynomial, which is monic in a finite field. */
    const char *generator;
    char *modulus_text;
    fmpz *minimal;
    slong minimal_degree;
    /* For a field made to lie above another: that one, and the image of its generator, if any. */
    field *subfield;
    scalar *root;

    void (*init)(const field *F, scalar *v, slong length); /* to zero */
    void (*clear)(const field *F, scalar *v, slong length);
    void (*set)(const field *F, scalar *r, const scalar *a);
    void (*set_si)(const field *F, scalar *r, slong a);
    /* False if the denominator is zero in this field. */
    bool (*set_fmpq)(const field *F, scalar *r, const fmpq_t a);
    /* A rational that set_fmpq would turn into `a`. NULL for a field that has a smaller one. */
    void (*get_fmpq)(const field *F, fmpq_t r, const scalar *a);
    bool (*is_zero)(const field *F, const scalar *a);
    void (*add)(const field *F, scalar *r, const scalar *a, const scalar *b);
    void (*sub)(const field *F, scalar *r, const scalar *a, const scalar *b);
    void (*neg)(const field *F, scalar *r, const scalar *a);
    void (*mul)(const field *F, scalar *r, const scalar *a, const scalar *b);
    void (*inv)(const field *F, scalar *r, const scalar *a);
    void (*pow)(const field *F, scalar *r, const scalar *a, ulong exponent);
    /* v[k] = 1 / k for 0 < k < length, which is at most the characteristic. */
    void (*reciprocals)(const field *F, scalar *v, slong length);
    /* r += c * v. Neither c nor v lies in r. */
    void (*addmul)(const field *F, scalar *r, const scalar *v, slong length, const scalar *c);
    /* r lies in neither vector. */
    void (*dot)(const field *F, scalar *r, const scalar *u, const scalar *v, slong length);
    /* A fast r = a * b mod t^length, for length < a_length + b_length, b_length <= a_length and
     * a separate r. It may be NULL. */
    void (*mullow)(const field *F, scalar *r, slong length, const scalar *a, slong a_length,
                   const scalar *b, slong b_length);
    /* Uniform in a finite field; in any other, a whole number below 2^bits. */
    void (*sample)(const field *F, scalar *r, rng *source, slong bits);
    void (*write)(const field *F, symbol_stream *out, const scalar *a);
    /* For GF(p^k): the coefficients of the powers of the generator, each from 0 to p - 1. */
    void (*get_coordinate)(const field *F, fmpz_t r, const scalar *a, slong index);
    void (*set_coordinates)(const field *F, scalar *r, const fmpz *coordinates);
    /* The value of constants[index]. NULL if there are none. */
    void (*set_constant)(const field *F, scalar *r, slong index);
    /* The square root of a squarefree number, which is positive or a positive multiple of i. False
     * if the field lacks it. NULL unless the atoms are square roots. */
    bool (*set_root)(const field *F, scalar *r, slong radicand);
    /* For a field that is larger than Q: `a` in its atoms. */
    void (*get_fraction)(const field *F, fraction *r, const scalar *a);
    /* With parameters: a polynomial in them. */
    void (*set_polynomial)(const field *F, scalar *r, const fmpq_mpoly_t a);
    double (*estimate)(const field *F, const scalar *a);
    void (*release)(field *F); /* its context */
};

/* The operations that Q and each finite field have under the same names. */
#define FIELD_OPERATIONS                                                                           \
    .init = init, .clear = clear, .set = set, .set_si = set_si, .set_fmpq = set_fmpq,              \
    .is_zero = is_zero, .add = add, .sub = sub, .neg = neg, .mul = mul, .inv = inv, .pow = power,  \
    .addmul = addmul, .dot = dot, .mullow = mullow, .sample = sample

/* A kind of field that a user can name. Each has a row in syntax/field_name.c. */
typedef struct {
    sl_field_kind_info info;
    /* It returns NULL, and does not fail, if the name is of another kind. */
    field *(*read)(const char *name, task *work);
} field_kind;

field *field_rationals(void);
field *field_prime(ulong p);
field *field_of_prime(const fmpz_t p);
/* A copy of `operations`, with the name and the sizes of GF(p^degree), or with p = 0, of Q. */
field *field_from(const field *operations, const fmpz_t p, slong degree);
field *field_share(const field *F);
bool fields_are_equal(const field *F, const field *G);
void field_add_constant(field *F, const char *key, const char *spelling);
/* The index of the constant with this key, or -1. */
slong field_find_constant(const field *F, const char *key);

/* What to give check_growth, once some work is done. */
static inline long overflow_count(const field *F)
{
    return F->over_q ? F->over_q->overflows : 0;
}

/* Fails the task if a result has passed the field's limits since the count was `before`. */
static inline void check_growth(const field *F, long before, task *work)
{
    if (overflow_count(F) != before)
        task_fail(work, SL_PAST_LIMIT, "%s", F->over_q->limits);
}

/* Whether 1, ..., degree can all be divided by, as the paper assumes. */
static inline bool has_large_characteristic(const field *F, slong degree)
{
    return F->characteristic == 0 || degree < 0 || F->characteristic > (ulong)degree;
}

/* Whether it has more than `count` elements. */
static inline bool has_more_elements(const field *F, slong count)
{
    return !F->is_finite || count < 0 || F->order > (ulong)count;
}

/* number.c */
/* Whether it is written as one quotient of formulas, as b/2 is, and neither 1/2 nor b/2 + c. */
bool is_written_as_quotient(sl_number number);
/* The `write` of a field that has get_fmpq. */
void write_as_rational(const field *F, symbol_stream *out, const scalar *a);

/* scalar.c */
/* The coefficient of that power of the generator; in Q and GF(p), index 0 is the number. In a field
 * that is larger than Q it is the constant term of the numerator. */
void scalar_coordinate(const field *F, fmpq_t r, const scalar *a, slong index);
/* 0, 1, ..., p - 1, w, w + 1, ...: all different, up to the field's order. */
void scalar_numbered(const field *F, scalar *r, ulong index);
/* The `set_constant` of GF(p^k). */
void set_generator(const field *F, scalar *r, slong index);
/* Atom number `index` of a field that is larger than Q. */
void scalar_atom(const field *F, scalar *r, slong index);
/* Whether it is an element of Q, which `value` then receives. */
bool scalar_is_rational(const field *F, fmpq_t value, const scalar *a);
void draw_bits(fmpz_t r, rng *source, ulong bits);
void draw_below(fmpz_t r, rng *source, const fmpz_t bound);

/* v + index. Like strchr, it serves constant and writable vectors alike. */
static inline scalar *at(const field *F, const scalar *v, slong index)
{
    return without_const((const char *)v + index * (slong)F->scalar_size);
}

scalar *vec_new(const field *F, slong length);
scalar *vec_copy(const field *F, const scalar *v, slong length);
void vec_free(const field *F, scalar *v, slong length);
void vec_zero(const field *F, scalar *v, slong length);
void vec_set(const field *F, scalar *r, const scalar *v, slong length);
void vec_swap(const field *F, scalar *u, scalar *v, slong length);
void reciprocals_one_by_one(const field *F, scalar *v, slong length);
bool scalars_differ(const field *F, const scalar *a, const scalar *b);
slong vec_count_zeros(const field *F, const scalar *v, slong length);
/* The index of the first non-zero entry, or `length`. */
slong vec_first_nonzero(const field *F, const scalar *v, slong length);

/* A vector as callers of the library see it. With `slots`, entry j is entries[slots[j]], except
 * that entry `own_slot` is entries[1]: all the vectors of a basis then share one pattern, and
 * none stores its zeros. */
struct sl_vector {
    const field *field;
    slong length;
    const scalar *entries;
    const slong *slots;
    slong own_slot;
};

/* A copy, which sl_vector_free releases. */
sl_vector *vector_for_caller(field *F, const scalar *entries, slong length);
/* The entries side by side, however the vector stores them. The caller frees them. */
scalar *vec_from_public(const field *F, const sl_vector *vector);

#endif
