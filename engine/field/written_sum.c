#include "field/over_q.h"

static slong monomial_factors(const written_sum *sum, slong index)
{
    return sum->put_monomial(NULL, sum, index);
}

/* 2 times a parameter e1 must not look like the number 2e1. */
static sl_symbol_kind sign_after_number(const field *F)
{
    for (slong i = 0; i < F->constant_count; i++) {
        const char *name = F->constants[i].spelling;
        if ((name[0] == 'e' || name[0] == 'E') && name[1] >= '0' && name[1] <= '9')
            return SL_SYMBOL_TIMES;
    }
    return SL_SYMBOL_IMPLIED_TIMES;
}

/* The size of the coefficient's numerator, times the monomial. */
static void put_whole_term(symbol_stream *out, const written_sum *sum, slong index)
{
    const fmpz *number = fmpq_numref(sum->coefficients + index);
    if (!fmpz_is_pm1(number)) {
        put_integer(out, number);
        put_mark(out, sign_after_number(sum->F));
    }
    sum->put_monomial(out, sum, index);
}

static void put_term(symbol_stream *out, const written_sum *sum, slong index)
{
    const fmpq *coefficient = sum->coefficients + index;
    put_leading_sign(out, fmpq_sgn(coefficient) < 0);
    if (monomial_factors(sum, index) == 0) {
        put_rational(out, coefficient);
    } else if (fmpz_is_one(fmpq_denref(coefficient))) {
        put_whole_term(out, sum, index);
    } else {
        put_quotient_mark(out, SL_SYMBOL_OPEN_NUMERATOR, false);
        put_whole_term(out, sum, index);
        put_quotient_mark(out, SL_SYMBOL_CLOSE_NUMERATOR, false);
        put_quotient_mark(out, SL_SYMBOL_OPEN_DENOMINATOR, false);
        put_integer(out, fmpq_denref(coefficient));
        put_quotient_mark(out, SL_SYMBOL_CLOSE_DENOMINATOR, false);
    }
}

/* A difference of two terms starts with the positive one: 1 - t, and not -t + 1. */
void put_written_sum(symbol_stream *out, const written_sum *sum)
{
    const bool is_turned =
        sum->count == 2 && fmpq_sgn(sum->coefficients) < 0 && fmpq_sgn(sum->coefficients + 1) > 0;
    for (slong i = 0; i < sum->count && !out->is_cut; i++) {
        out->continues_sum |= i > 0;
        put_term(out, sum, is_turned ? 1 - i : i);
    }
    if (sum->count == 0)
        put_integer(out, &(fmpz){0});
}

static bool is_all_negative(const written_sum *sum)
{
    slong i = 0;
    while (i < sum->count && fmpq_sgn(sum->coefficients + i) < 0)
        i++;
    return i == sum->count;
}

void put_written_quotient(symbol_stream *out, written_sum *above, const written_sum *below)
{
    const bool is_negative = is_all_negative(above);
    const bool is_product = monomial_factors(below, 0) + !fmpq_is_one(below->coefficients) > 1;
    for (slong i = 0; is_negative && i < above->count; i++)
        fmpq_neg(above->coefficients + i, above->coefficients + i);

    put_leading_sign(out, is_negative);
    put_quotient_mark(out, SL_SYMBOL_OPEN_NUMERATOR, above->count > 1);
    put_written_sum(out, above);
    put_quotient_mark(out, SL_SYMBOL_CLOSE_NUMERATOR, above->count > 1);
    put_quotient_mark(out, SL_SYMBOL_OPEN_DENOMINATOR, below->count > 1 || is_product);
    put_written_sum(out, below);
    put_quotient_mark(out, SL_SYMBOL_CLOSE_DENOMINATOR, below->count > 1 || is_product);
}
