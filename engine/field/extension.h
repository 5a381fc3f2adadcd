/* GF(p^k), and one field inside another. A minimal polynomial is its k + 1 coefficients, from the
 * constant up to the leading 1. */
#ifndef FIELD_EXTENSION_H
#define FIELD_EXTENSION_H

#include "field/field.h"

bool is_irreducible(const fmpz_t p, const fmpz *minimal, slong degree);
/* With no minimal polynomial, it takes the first that has the smallest coefficients. */
field *field_extension(const fmpz_t p, const fmpz *minimal, slong degree, const char *generator);

/* The smallest field above F, whose prime has one word, with at least 2^bits elements. It is F
 * itself if F has that many. */
field *field_above(field *F, double bits, const char *generator);
/* A new vector in E, which is F or above it. NULL stays NULL. */
scalar *vec_embedded(const field *E, const field *F, const scalar *v, slong length);
/* The way back, for a vector that came from F. It is by search, as only a tiny F needs an E. */
scalar *vec_restricted(const field *F, const field *E, const scalar *v, slong length);

/* Takes over `minimal`, and names its root. A number field has a modulus in the same way. */
void field_take_modulus(field *F, fmpz *minimal, slong degree, const char *key,
                        const char *spelling);

/* For the files of the two kinds of extension. */
field *small_extension(const fmpz_t p, const fmpz *minimal, slong degree);
field *large_extension(const fmpz_t p, const fmpz *minimal, slong degree);
void least_root(const field *E, scalar *root, const fmpz *polynomial, slong degree);
void write_in_generator(const field *F, symbol_stream *out, const scalar *a);

#endif
