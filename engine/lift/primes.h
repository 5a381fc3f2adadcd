/* Random primes that stand in for Q, and how far one can be trusted. docs/errors.md proves the
 * bounds. */
#ifndef LIFT_PRIMES_H
#define LIFT_PRIMES_H

#include "circuit/poly.h"
#include "field/field.h"

/* The identity tests of one run modulo a prime get this in place of the options' error_bits. */
enum { BITS_OF_ONE_RUN = 40 };

typedef struct {
    int bits; /* 0 if the problem is better solved in its own field */
    uint64_t seed;
    const circuit *circuits[2];
    slong n, degree;
    double height; /* log2 of a bound on f's and g's coefficients, with denominators cleared */
    double longest_constant, all_constants; /* in bits */
} prime_source;

prime_source primes_for(sl_poly *const pair[2], slong n, const sl_options *options);

/* Prime number `index` of the seed: uniform among those of its size that divide no denominator. */
field *draw_prime(const prime_source *primes, uint64_t index);

/* Roughly what some runs have cost, in operations on words. */
double steps_of_runs(const prime_source *primes, double runs, double evaluations);

/* -log2 of the chance that a non-zero polynomial of the problem's degree, whose whole coefficients
 * have this many bits, vanishes at a random point modulo such a prime. */
double trust_in_a_test(const prime_source *primes, double coefficient_bits);
/* -log2 of the chance that a run modulo such a prime fails earlier than the run over Q. */
double trust_in_a_failure(const prime_source *primes);

#endif
