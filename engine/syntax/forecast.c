#include "syntax/forecast.h"

#include "support/rng.h"

#include <assert.h>

/* A sample costs three passes, so a forecast adds about a tenth at most to the remaining passes. */
enum { MOST_INTERVALS = 16, PASSES_PER_INTERVAL = 32 };

static const struct {
    slong limit;
    bool needs_margin; /* samples can overstate the growth: equal gates are stored once, say */
    const char *excess;
} resources[] = {
    [LOOP_TERMS] = {MAX_LOOP_TERMS, false, "too many terms: the limit is 10^8"},
    [GATES] = {MAX_GATES, true, "too many gates: the limit is 10^7"},
    [WIRES] = {MAX_WIRES, true, "too many wires: the limit is 10^8"},
    [CONSTANT_BITS] = {MAX_NUMBER_MIB * BITS_PER_MIB, true,
                       "too many constants: the limit is 512 MiB for all together"},
    [DEGREE] = {MAX_DEGREE, true, "too high a degree: the limit is 10^6"},
};

/* A forecast is made when the loop has used 1/divisor of a limit. Where a margin is needed, the
 * forecast must exceed the limit by that factor, which is wide while little work has been spent. */
static const struct {
    slong divisor;
    double margin;
} stages[] = {{256, 1.5}, {4, 1.1}};

static void refuse_excess(task *work, resource which)
{
    task_fail(work, SL_PAST_LIMIT, "sum and prod make %s", resources[which].excess);
}

void refuse_too_many_terms(task *work)
{
    refuse_excess(work, LOOP_TERMS);
}

static resource_use usage_of(const parser *p)
{
    return (resource_use){{[LOOP_TERMS] = p->loop_terms,
                           [GATES] = p->circuit.made.gates.count,
                           [WIRES] = p->circuit.made.wires.count,
                           [CONSTANT_BITS] = p->circuit.weight_bits}};
}

static open_loop *innermost(const parser *p)
{
    return &p->loops.items[p->loops.count - 1];
}

forecast forecast_start(const parser *p, value_parser *parse_body, bool is_product)
{
    const resource_use now = usage_of(p);
    return (forecast){parse_body, p->lex.span.offset, is_product, now, .after_latest_pass = now};
}

/* A parser in the same loops as `p`, with an empty circuit and a task of its own. */
static parser *sampler_new(const parser *p)
{
    parser *sampler = NEW(parser, 1);
    task *work = NEW(task, 1);
    work->watch = p->work->watch;
    parser_init(sampler, p->known, work);
    sampler->lex = p->lex;
    sampler->lex.work = work;
    sampler->style = p->style;
    sampler->is_sampling = true;
    sampler->nesting = p->nesting; /* it runs on the same stack */
    for (slong i = 0; i < p->loops.count; i++) {
        PUSH(sampler->loops, p->loops.items[i]);
        PUSH(sampler->loop_indices, p->loop_indices.items[i]);
    }
    return sampler;
}

static void sampler_free(parser *sampler, const parser *p)
{
    task_take_interruption(p->work, sampler->work);
    sampler->loops.count = sampler->nesting = 0;
    parser_clear(sampler);
    free(sampler->work);
    free(sampler);
}

static bool is_in_first_passes(const parser *p)
{
    for (slong i = 0; i < p->loops.count; i++)
        if (p->loops.items[i].done > 1)
            return false;
    return true;
}

/* It reads the range again with every open loop at its middle, and at its end. Each half of the
 * passes counts with the shorter of its two lengths. */
double forecast_mean_length(const parser *p, size_t range, range_parser *parse_length, slong now)
{
    if (p->is_sampling || !is_in_first_passes(p))
        return 0;
    parser *sampler = sampler_new(p);
    double mean = 0;
    for (slong half = 1, previous = now; half <= 2; half++) {
        for (slong i = 0; i < sampler->loops.count; i++)
            sampler->loops.items[i].done = (sampler->loops.items[i].count - 1) * half / 2;
        lexer_rewind(&sampler->lex, range);
        const slong next = parse_length(sampler);
        mean += task_failed(sampler->work) ? 0 : (double)FLINT_MIN(previous, next) / 2;
        previous = next;
    }
    sampler_free(sampler, p);
    return mean;
}

/* The degrees of matrices need not add up: [[1, x], [0, 1]] has powers of degree 1. */
static slong factor_degree(const parser *p, wire factor)
{
    return is_matrix(&p->circuit, factor) ? 0 : gate_of(&p->circuit, factor)->degree;
}

/* Returns how much of the resource the pass used. */
static slong read_pass(parser *sampler, const forecast *growth, slong pass, resource which)
{
    innermost(sampler)->done = pass;
    lexer_rewind(&sampler->lex, growth->body);
    const slong before = usage_of(sampler).of[which];
    const wire value = growth->parse_body(sampler);
    return which == DEGREE ? factor_degree(sampler, value) : usage_of(sampler).of[which] - before;
}

/* What a pass near `pass` adds. The first of the three only makes the gates that passes share. Of
 * the other two the smaller counts, because odd and even passes may differ. */
static double sample_growth(parser *sampler, const forecast *growth, slong pass, resource which)
{
    assert(pass >= 2 && pass < innermost(sampler)->count);
    read_pass(sampler, growth, pass - 2, which);
    const slong second = read_pass(sampler, growth, pass - 1, which);
    const slong third = read_pass(sampler, growth, pass, which);
    return (double)FLINT_MIN(second, third);
}

/* Evenly spaced samples could all meet a periodic body at its peak, so each is moved a little. */
static slong sample_offset(slong sample)
{
    return (slong)(hash_mix(0, (uint64_t)sample) % (PASSES_PER_INTERVAL / 2));
}

/* Whether the passes after `latest` need more than `room`. That pass really added `seen`. */
static bool samples_exceed(parser *sampler, const forecast *growth, slong latest, resource which,
                           double seen, double room)
{
    const slong left = innermost(sampler)->count - 1 - latest;
    const slong intervals = FLINT_MIN(MOST_INTERVALS, left / PASSES_PER_INTERVAL);
    const bool takes_mean = !resources[which].needs_margin && intervals == MOST_INTERVALS;
    double previous = sample_growth(sampler, growth, latest, which);
    /* The real circuit already has some of what the sampler has to make. */
    const double new_share = seen < previous ? seen / previous : 1;
    double needed = 0;
    for (slong i = 1, start = latest; i <= intervals && needed <= room; i++) {
        const slong end = latest + left * i / intervals - (i < intervals ? sample_offset(i) : 0);
        const double next = sample_growth(sampler, growth, end, which);
        if (task_failed(sampler->work))
            return false;
        /* The mean of an interval's ends is exact for linear growth, and the lower end is cautious.
         * Ends that are far apart may hide a bend, as where an inner range becomes empty. */
        const double lower = FLINT_MIN(previous, next);
        const double per_pass = takes_mean ? FLINT_MIN((previous + next) / 2, 2 * lower) : lower;
        needed += new_share * per_pass * (double)(end - start);
        previous = next;
        start = end;
    }
    return needed > room;
}

__attribute__((noinline)) static void make_forecast(const forecast *growth, parser *p,
                                                    resource which, slong used, double margin)
{
    const double seen = (double)(used - growth->after_latest_pass.of[which]);
    const double allowed =
        (double)resources[which].limit * (resources[which].needs_margin ? margin : 1);
    parser *sampler = sampler_new(p);
    const task *work = sampler->work;
    if (samples_exceed(sampler, growth, innermost(p)->done, which, seen, allowed - (double)used))
        refuse_excess(p->work, which);
    /* The real pass would exceed the same limit. Bad input waits until the parser reaches it. */
    else if (work->error.status == SL_PAST_LIMIT)
        p->work->error = work->error;
    sampler_free(sampler, p);
}

void forecast_after_pass(forecast *growth, parser *p, wire value)
{
    const slong done = innermost(p)->done;
    resource_use now = usage_of(p);
    growth->adds_degrees &= value.weight != WEIGHT_ZERO;
    if (growth->adds_degrees)
        now.of[DEGREE] = growth->after_latest_pass.of[DEGREE] + factor_degree(p, value);
    const bool can_sample =
        !p->is_sampling && done >= 2 && innermost(p)->count - done > PASSES_PER_INTERVAL;
    for (resource which = 0; can_sample && which < RESOURCE_COUNT; which++) {
        const int stage = growth->forecasts_made[which];
        if (stage == COUNT_OF(stages) || task_failed(p->work) ||
            (now.of[which] - growth->at_start.of[which]) * stages[stage].divisor <
                resources[which].limit)
            continue;
        growth->forecasts_made[which]++;
        make_forecast(growth, p, which, now.of[which], stages[stage].margin);
    }
    growth->after_latest_pass = now;
}
