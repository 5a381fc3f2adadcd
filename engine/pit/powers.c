/* A combination of M known monomials that take M different values at a point u cannot vanish at all
 * of u^0, ..., u^(M-1), for that is a Vandermonde system. */
#include "pit/powers.h"

#include "support/table.h"

#include <math.h>
#include <string.h>

enum { MOST_BASES = 100 };

/* With a variable to lower, it adds the monomial of that partial derivative. */
static void add_monomial(monomial_list *all, const slong *exponents, slong n, slong lowered)
{
    for (slong j = 0; j < n; j++)
        PUSH(all->exponents, exponents[j] - (j == lowered));
    all->count++;
}

void add_monomials(monomial_list *all, const term_list *terms)
{
    for (slong i = 0; i < terms->count; i++)
        add_monomial(all, term_exponents(terms, i), terms->n, -1);
}

void add_monomials_of_gradient(monomial_list *all, const term_list *terms, slong degree)
{
    for (slong i = 0; i < terms->count; i++) {
        const slong *exponents = term_exponents(terms, i);
        if (degree_of_monomial(exponents, terms->n) != degree)
            continue;
        for (slong j = 0; j < terms->n; j++)
            if (exponents[j] > 0)
                add_monomial(all, exponents, terms->n, j);
    }
}

typedef struct {
    const field *F;
    scalar *values;
} valuation;

static bool has_value(const void *owner, long position, const void *sought)
{
    const valuation *known = owner;
    return !scalars_differ(known->F, at(known->F, known->values, position), sought);
}

/* How many different monomials there are, or -1 if two of them are equal at the base. */
static slong count_if_separated(const monomial_list *all, const pit_tester *tester,
                                const scalar *base)
{
    const field *F = tester->F;
    const slong n = tester->n;
    const valuation known = {F, vec_new(F, all->count)};
    table seen = {0};
    bool is_separated = true;
    for (slong i = 0; i < all->count && is_separated; i++) {
        scalar *value = at(F, known.values, i);
        F->set_si(F, value, 1);
        multiply_by_monomial(F, value, all->exponents.items + i * n, base, n);
        const uint64_t hash = hash_mix_scalar(0, F, value);
        const slong earlier = table_find(&seen, hash, has_value, &known, value);
        if (earlier < 0)
            table_add(&seen, hash, i);
        else
            is_separated = memcmp(all->exponents.items + i * n, all->exponents.items + earlier * n,
                                  (size_t)n * sizeof(slong)) == 0;
    }
    const slong count = is_separated ? seen.count : -1;
    table_clear(&seen);
    vec_free(F, known.values, all->count);
    return count;
}

/* Over Q the primes will do, by unique factorization. A finite field may need more tries. */
slong choose_base(scalar *base, const monomial_list *all, const pit_tester *tester, task *work)
{
    const field *F = tester->F;
    slong count = -1;
    for (ulong attempt = 0; attempt < MOST_BASES && count < 0 && task_alive(work); attempt++) {
        for (ulong j = 0, prime = 2; j < (ulong)tester->n; j++, prime = n_nextprime(prime, 1))
            scalar_numbered(F, at(F, base, (slong)j),
                            attempt == 0 ? prime : hash_mix(attempt << 32, j) >> 33);
        count = count_if_separated(all, tester, base);
    }
    const double n = (double)tester->n;
    const double coordinate_bits = (double)count * log2(2 + n * log2(n + 1));
    return count >= 0 && pit_can_afford(tester, (double)count, coordinate_bits) ? count : -1;
}

void look_at_powers(pit_outcome *outcome, const pit_probe *probe, const scalar *base, slong count,
                    task *work)
{
    const field *F = probe->F;
    const slong n = probe->dimension;
    scalar *point = vec_new(F, n);
    for (slong j = 0; j < n; j++)
        F->set_si(F, at(F, point, j), 1);
    outcome->base = base;
    outcome->evidence.set_size = count;
    while (outcome->evidence.set_points < count && !outcome->is_proof && task_alive(work)) {
        outcome->evidence.set_points++;
        pit_look_at(outcome, probe, point);
        for (slong j = 0; j < n; j++)
            F->mul(F, at(F, point, j), at(F, point, j), at(F, base, j));
    }
    outcome->is_proof = true;
    vec_free(F, point, n);
}

/* The search starts at another monomial for each row, so that it seldom meets the old witnesses. */
void look_at_supports(pit_outcome *outcome, const pit_probe *probe, const monomial_list *all,
                      uint64_t variation, task *work)
{
    const field *F = probe->F;
    const slong n = probe->dimension;
    const uint64_t start = hash_mix(0, variation) >> 1;
    scalar *point = vec_new(F, n);
    for (slong i = 0; i < all->count && !outcome->is_proof && task_alive(work); i++) {
        const slong which = (slong)((start + (uint64_t)i) % (uint64_t)all->count);
        for (slong j = 0; j < n; j++)
            F->set_si(F, at(F, point, j), all->exponents.items[which * n + j] > 0);
        outcome->evidence.small_points++;
        pit_look_at(outcome, probe, point);
    }
    vec_free(F, point, n);
}
