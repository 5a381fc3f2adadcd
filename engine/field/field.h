/* The one interface to every field. The rest of the engine is written once, against this. */
#ifndef FIELD_FIELD_H
#define FIELD_FIELD_H

#include "shiftlab.h"
#include "support/flint.h"
#include "support/rng.h"

/* Only a field knows what its scalars look like. They lie side by side in vectors, so that each
 * field can hand a whole vector to FLINT. */
typedef struct sl_scalar scalar;
typedef struct sl_field field;

/* A result may be one of the arguments, except where a comment says otherwise. */
struct sl_field {
    char name[24];
    long owners;
    ulong characteristic, order; /* both 0 for Q */
    bool stands_for_q;
    size_t scalar_size;
    nmod_t modulus;                /* for GF(p) */
    fq_nmod_ctx_struct *extension; /* for GF(p^k) */

    void (*init)(const field *F, scalar *v, slong length); /* to zero */
    void (*clear)(const field *F, scalar *v, slong length);
    void (*set)(const field *F, scalar *r, const scalar *a);
    void (*set_si)(const field *F, scalar *r, slong a);
    /* False if the denominator is zero in this field. */
    bool (*set_fmpq)(const field *F, scalar *r, const fmpq_t a);
    /* A rational that set_fmpq would turn into `a`. NULL for GF(p^k). */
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
    /* Uniform in a finite field; in Q, a whole number below 2^bits. */
    void (*sample)(const field *F, scalar *r, rng *source, slong bits);
    char *(*text)(const field *F, const scalar *a);
};

field *field_rationals(void);
field *field_prime(ulong p);
/* A field of characteristic p with at least 2^40 elements, for p below 2^20. */
field *field_extension(ulong p);
field *field_share(field *F);

/* v + index. Like strchr, it serves constant and writable vectors alike. */
static inline scalar *at(const field *F, const scalar *v, slong index)
{
    const union {
        const char *given;
        scalar *wanted;
    } entry = {(const char *)v + index * (slong)F->scalar_size};
    return entry.wanted;
}

scalar *vec_new(const field *F, slong length);
scalar *vec_copy(const field *F, const scalar *v, slong length);
void vec_free(const field *F, scalar *v, slong length);
void vec_zero(const field *F, scalar *v, slong length);
void vec_set(const field *F, scalar *r, const scalar *v, slong length);
void vec_swap(const field *F, scalar *u, scalar *v, slong length);
void reciprocals_one_by_one(const field *F, scalar *v, slong length);
bool scalars_differ(const field *F, const scalar *a, const scalar *b);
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

/* The entries side by side, however the vector stores them. The caller frees them. */
scalar *vec_from_public(const field *F, const sl_vector *vector);

#endif
