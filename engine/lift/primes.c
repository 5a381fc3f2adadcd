#include "lift/primes.h"

#include <math.h>

enum { USUAL_PRIME_BITS = 62 };

/* The streams below this one belong to the records. */
static const uint64_t FIRST_STREAM = UINT64_C(1) << 62;

/* A whole number of B bits has fewer than B / (bits - 1) prime factors of this size, among more
 * than 2^(bits - 1) / (3 ln 2^bits) such primes, of which draw_prime passes over less than half. */
static double chance_of_dividing(const prime_source *primes, double number_bits)
{
    return ldexp(number_bits, 4 - primes->bits);
}

double trust_in_a_test(const prime_source *primes, double coefficient_bits)
{
    return -log2(chance_of_dividing(primes, coefficient_bits + 1) +
                 ldexp((double)primes->degree, 1 - primes->bits));
}

/* A run keeps to the one over Q unless p divides a top coefficient, or a minor that shows the rank
 * after some iteration; at most min(n, d) iterations change the rank. */
double trust_in_a_failure(const prime_source *primes)
{
    const double n = (double)primes->n;
    const double entry_bits = primes->height + log2((double)primes->degree + 1) + log2(n + 1);
    const double bits = (fmin(n, (double)primes->degree) * n + 2) * entry_bits;
    return -log2(chance_of_dividing(primes, bits) + ldexp(1, -BITS_OF_ONE_RUN));
}

/* Small problems are quick over Q, and their rows can be read. A few huge constants are also better
 * left to GMP than spread over thousands of primes. */
static bool is_better_exact(const prime_source *primes, double tallest, bool traced)
{
    const slong wires = primes->circuits[0]->wires.count + primes->circuits[1]->wires.count;
    if (primes->n <= 8 && primes->degree <= 16 && wires <= 2000 &&
        (primes->height <= 512 || tallest >= 1 << 18))
        return true;
    return traced && primes->n <= 64 && primes->degree <= 200 &&
           primes->n * primes->degree <= 1000 && wires <= 100000 && primes->height <= 20000;
}

static void measure_constants(prime_source *primes, const circuit *c)
{
    for (slong i = 0; i < c->weights.count; i++) {
        const double bits = (double)fmpq_height_bits(c->weights.items + i);
        primes->longest_constant = fmax(primes->longest_constant, bits);
        primes->all_constants += bits;
    }
}

/* Each run reduces every constant. An evaluation passes over the circuit, or over all the parts. */
double steps_of_runs(const prime_source *primes, double runs, double evaluations)
{
    const slong wires = primes->circuits[0]->wires.count + primes->circuits[1]->wires.count;
    return runs * primes->all_constants / FLINT_BITS +
           evaluations * (double)(wires + primes->degree);
}

prime_source primes_for(sl_poly *const pair[2], slong n, const sl_options *options)
{
    prime_source primes = {options->prime_bits >= 8
                               ? FLINT_MIN(options->prime_bits, USUAL_PRIME_BITS)
                               : USUAL_PRIME_BITS,
                           options->seed,
                           {&pair[0]->gates, &pair[1]->gates},
                           .n = n};
    double tallest = 0;
    for (int i = 0; i < 2; i++) {
        const circuit *c = primes.circuits[i];
        primes.degree = FLINT_MAX(primes.degree, circuit_output(c)->degree);
        primes.height += c->denominator_bits;
        measure_constants(&primes, c);
        tallest = fmax(tallest, c->height[c->gates.count - 1]);
    }
    primes.height += tallest + 1;
    if (options->scalar) /* g is multiplied by a quotient of two coefficients */
        primes.height *= 3;

    /* Primes are random too, and a box answers only in the problem's own field. */
    const bool may_use_primes = sl_method_describe(options->method)->is_randomized &&
                                !pair[0]->gates.box && !pair[1]->gates.box;
    if (!options->field->is_rationals || !may_use_primes || options->prime_bits < 0 ||
        trust_in_a_failure(&primes) < 1 || trust_in_a_test(&primes, primes.height) < 1 ||
        (options->prime_bits == 0 && is_better_exact(&primes, tallest, options->traced)))
        primes.bits = 0;
    return primes;
}

static bool divides_a_denominator(ulong p, const circuit *c)
{
    for (slong i = 0; c->denominator_bits > 0 && i < c->weights.count; i++)
        if (fmpz_fdiv_ui(fmpq_denref(c->weights.items + i), p) == 0)
            return true;
    return false;
}

field *draw_prime(const prime_source *primes, uint64_t index)
{
    rng source = rng_stream(primes->seed, FIRST_STREAM + index);
    const ulong half = UWORD(1) << (primes->bits - 1);
    ulong p = 0;
    do {
        p = (half + rng_below(&source, half)) | 1;
    } while (!n_is_prime(p) || divides_a_denominator(p, primes->circuits[0]) ||
             divides_a_denominator(p, primes->circuits[1]));

    field *F = field_prime(p);
    F->stands_for_q = true;
    return F;
}
