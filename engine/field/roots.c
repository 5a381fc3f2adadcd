/* Square roots of rational numbers, and which of them are independent. The root of a negative
 * number is a positive multiple of i, so sqrt(-2) * sqrt(-3) is -sqrt(6). */
#include "field/over_q.h"

static void refuse_radicand(task *work)
{
    task_fail(work, SL_PAST_LIMIT,
              "the numbers under the square roots are too large: without their square factors, the "
              "limit for their least common multiple is 2^%d",
              MAX_RADICAND_BITS);
}

/* Divides `rest` by the squares of small primes, and by itself if it is then a square times such
 * primes. `root` receives the root of all that. */
static void remove_easy_squares(fmpz_t root, fmpz_t rest, task *work)
{
    enum { LARGEST_TRIED = 1 << 12 };
    fmpz_t single;
    fmpz_init_set_ui(single, 1);
    for (fmpz prime = 2; prime < LARGEST_TRIED && !fmpz_abs_fits_ui(rest) && task_alive(work);
         prime = (fmpz)n_nextprime((ulong)prime, 1)) {
        const slong exponent = fmpz_remove(rest, rest, &prime);
        fmpz_t power;
        fmpz_init(power);
        fmpz_pow_ui(power, &prime, (ulong)exponent / 2);
        fmpz_mul(root, root, power);
        fmpz_mul_si(single, single, exponent % 2 ? prime : 1);
        fmpz_clear(power);
    }
    if (fmpz_is_square(rest)) {
        fmpz_sqrt(rest, rest);
        fmpz_mul(root, root, rest);
        fmpz_one(rest);
    }
    fmpz_mul(rest, rest, single);
    fmpz_clear(single);
}

/* The same for every square factor of a number of one word. */
static ulong without_squares(fmpz_t root, ulong number)
{
    n_factor_t found;
    n_factor_init(&found);
    n_factor(&found, number, 1);
    ulong rest = 1;
    for (int i = 0; i < found.num; i++) {
        fmpz_mul_ui(root, root, n_pow(found.p[i], (ulong)found.exp[i] / 2));
        rest *= found.exp[i] % 2 ? found.p[i] : 1;
    }
    return rest;
}

/* The root of n/d is that of n d, over d. */
void split_root(fmpq_t factor, slong *radicand, const fmpq_t value, task *work)
{
    fmpq_zero(factor);
    *radicand = 1;
    if (fmpq_is_zero(value))
        return;
    fmpz_t root;
    fmpz_t rest;
    fmpz_init_set_ui(root, 1);
    fmpz_init(rest);
    fmpz_mul(rest, fmpq_numref(value), fmpq_denref(value));
    fmpz_abs(rest, rest);
    remove_easy_squares(root, rest, work);
    if (fmpz_abs_fits_ui(rest))
        fmpz_set_ui(rest, without_squares(root, fmpz_get_ui(rest)));
    if (fmpz_bits(rest) > MAX_RADICAND_BITS)
        refuse_radicand(work);
    else
        *radicand = fmpq_sgn(value) * fmpz_get_si(rest);
    fmpq_set_fmpz_frac(factor, root, fmpq_denref(value));
    fmpz_clear(rest);
    fmpz_clear(root);
}

slong root_factor(slong a, slong b)
{
    const slong shared = (slong)n_gcd((ulong)FLINT_ABS(a), (ulong)FLINT_ABS(b));
    return a < 0 && b < 0 ? -shared : shared;
}

/* The radicand of sqrt(a) * sqrt(b). */
static slong root_product(slong a, slong b)
{
    return a / root_factor(a, b) * (b / root_factor(a, b));
}

bool root_comes_before(slong a, slong b)
{
    return (a < 0) != (b < 0) ? b < 0 : FLINT_ABS(a) < FLINT_ABS(b);
}

static bool is_in_span(const slong *span, slong rank, slong radicand)
{
    for (slong j = 0; j < 1L << rank; j++)
        if (span[j] == radicand)
            return true;
    return false;
}

static void double_span(slong *span, slong rank, slong radicand)
{
    for (slong j = 0; j < 1L << rank; j++)
        span[(1L << rank) + j] = root_product(span[j], radicand);
}

/* Every product then fits a word too. */
static void check_common_multiple(const slong *radicands, slong count, task *work)
{
    fmpz_t multiple;
    fmpz_init_set_ui(multiple, 1);
    for (slong i = 0; i < count && !task_failed(work); i++) {
        fmpz_lcm(multiple, multiple, &(fmpz){radicands[i]}); /* a small fmpz is its own value */
        if (fmpz_bits(multiple) > MAX_RADICAND_BITS)
            refuse_radicand(work);
    }
    fmpz_clear(multiple);
}

slong span_of_roots(slong span[MAX_NUMBER_FIELD_DEGREE], const slong *radicands, slong count,
                    task *work)
{
    slong all[MAX_NUMBER_FIELD_DEGREE] = {1};
    slong rank = 0;
    check_common_multiple(radicands, count, work);
    for (slong i = 0; i < count && !task_failed(work); i++) {
        if (is_in_span(all, rank, radicands[i]))
            continue;
        if (rank < MAX_ROOTS)
            double_span(all, rank++, radicands[i]);
        else
            task_fail(work, SL_PAST_LIMIT,
                      "there are too many independent square roots: the limit is %d, which make a "
                      "field of degree %d",
                      MAX_ROOTS, MAX_NUMBER_FIELD_DEGREE);
    }

    span[0] = 1;
    for (slong atoms = 0; atoms < rank; atoms++) {
        slong first = 0;
        for (slong j = 1; j < 1L << rank; j++)
            if (!is_in_span(span, atoms, all[j]) && (!first || root_comes_before(all[j], first)))
                first = all[j];
        double_span(span, atoms, first);
    }
    return rank;
}
