/* Polynomials in x, y, z by FLINT's own expansion, which shares no code with the engine. */
#ifndef TESTS_ORACLE_H
#define TESTS_ORACLE_H

#include "support/flint.h"
#include "support/problems.h"
#include "support/rng.h"

enum { N = 3 };

/* A suite that uses the oracle runs these before and after each test. */
void oracle_start(void);
void oracle_stop(void);
extern fmpq_mpoly_ctx_t ring;

/* From -size to size. */
long draw(rng *source, long size);

/* A random expression with sums, products, powers, determinants and cancellation, and its value. */
const char *random_expression(fmpq_mpoly_t value, rng *source, int depth);
/* Its top parts depend on few linear forms, so that the stabilizer shrinks by steps. */
void random_layered(fmpq_mpoly_t f, rng *source, long degree);
/* One random term of this degree. */
void add_random_term(fmpq_mpoly_t f, rng *source, long degree);

const char *poly_string(const fmpq_mpoly_t f);
void shifted(fmpq_mpoly_t result, const fmpq_mpoly_t f, const fmpq *shift);
void part(fmpq_mpoly_t result, const fmpq_mpoly_t f, long degree);
void value_at(fmpq_t value, const fmpq_mpoly_t f, const fmpq *point);
/* With p = 0, over Q. */
long degree_modulo(const fmpq_mpoly_t f, ulong p);
bool equal_modulo(const fmpq_t a, const fmpq_t b, ulong p);
/* The degree of f(x + shift) - g. */
long mismatch(const fmpq_mpoly_t f, const fmpq_mpoly_t g, const fmpq *shift, ulong p);

void read_number(fmpq_t value, sl_number number);
void read_vector(fmpq *values, const sl_vector *vector);

#endif
