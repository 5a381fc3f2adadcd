#include "syntax/forecast.h"

#include <assert.h>

/* A sample costs two passes, so sampling adds at most an eighth to the passes that are left. */
enum { MOST_INTERVALS = 16, PASSES_PER_INTERVAL = 32 };

static const struct {
    slong limit;
    bool is_shared; /* equal ones are stored once, so samples can overstate the growth */
    const char *excess;
} resources[] = {
    [LOOP_TERMS] = {MAX_LOOP_TERMS, false, "too many terms: the limit is 10^8"},
    [GATES] = {MAX_GATES, true, "too many gates: the limit is 10^7"},
    [WIRES] = {MAX_WIRES, true, "too many wires: the limit is 10^8"},
    [CONSTANT_BITS] = {MAX_NUMBER_MIB * BITS_PER_MIB, true,
                       "too many constants: the limit is 512 MiB for all together"},
};

/* A forecast is made when the loop has used 1/divisor of a limit. It must pass a shared resource's
 * limit by the margin, which is wide while little work has been spent. */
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

static usage usage_of(const parser *p)
{
    return (usage){{[LOOP_TERMS] = p->loop_terms,
                    [GATES] = p->circuit.made.gates.count,
                    [WIRES] = p->circuit.made.wires.count,
                    [CONSTANT_BITS] = p->circuit.weight_bits}};
}

forecast forecast_start(const parser *p, value_parser *parse_body, slong count)
{
    const usage now = usage_of(p);
    return (forecast){parse_body, p->lex.span.offset, count, now, .after_latest_pass = now};
}

/* A parser in the same loops as `p`, with an empty circuit. */
static parser *sampler_new(const parser *p, task *work)
{
    parser *sampler = NEW(parser, 1);
    parser_init(sampler, p->known, work);
    sampler->lex = p->lex;
    sampler->lex.work = work;
    sampler->style = p->style;
    sampler->is_sampling = true;
    for (slong i = 0; i < p->loops.count; i++) {
        PUSH(sampler->loops, p->loops.items[i]);
        PUSH(sampler->loop_indices, p->loop_indices.items[i]);
    }
    return sampler;
}

static void sampler_free(parser *sampler)
{
    sampler->loops.count = 0;
    parser_clear(sampler);
    free(sampler);
}

static slong read_pass(parser *sampler, const forecast *growth, slong pass, resource which)
{
    sampler->loops.items[sampler->loops.count - 1].done = pass;
    lexer_rewind(&sampler->lex, growth->body);
    growth->parse_body(sampler);
    return usage_of(sampler).of[which];
}

/* What one pass adds to the pass before it, with which it may share much. */
static double sample_growth(parser *sampler, const forecast *growth, slong pass, resource which)
{
    assert(pass > 0 && pass < growth->count);
    const slong before = read_pass(sampler, growth, pass - 1, which);
    return (double)(read_pass(sampler, growth, pass, which) - before);
}

/* Whether the passes after `latest` need more than `room`. `seen` is what that pass really added.
 */
static bool samples_exceed(parser *sampler, const forecast *growth, slong latest, resource which,
                           double seen, double room)
{
    const slong left = growth->count - 1 - latest;
    const slong intervals = FLINT_MIN(MOST_INTERVALS, left / PASSES_PER_INTERVAL);
    /* The mean of an interval's ends is exact for a triangle; the lower end is safe for any slope.
     */
    const bool takes_mean = !resources[which].is_shared && intervals == MOST_INTERVALS;
    double previous = sample_growth(sampler, growth, latest, which);
    /* The real circuit already has some of what the sampler has to make. */
    const double new_share = seen < previous ? seen / previous : 1;
    double needed = 0;
    for (slong i = 1, start = latest; i <= intervals && needed <= room; i++) {
        const slong end = latest + left * i / intervals;
        const double next = sample_growth(sampler, growth, end, which);
        if (task_failed(sampler->work))
            return false;
        const double per_pass = takes_mean ? (previous + next) / 2 : FLINT_MIN(previous, next);
        needed += new_share * per_pass * (double)(end - start);
        previous = next;
        start = end;
    }
    return needed > room;
}

__attribute__((noinline)) static void make_forecast(const forecast *growth, parser *p,
                                                    resource which, double margin)
{
    const slong used = usage_of(p).of[which];
    const double seen = (double)(used - growth->after_latest_pass.of[which]);
    const double allowed =
        (double)resources[which].limit * (resources[which].is_shared ? margin : 1);
    task *work = NEW(task, 1);
    work->watch = p->work->watch;
    parser *sampler = sampler_new(p, work);
    if (samples_exceed(sampler, growth, p->loops.items[p->loops.count - 1].done, which, seen,
                       allowed - (double)used))
        refuse_excess(p->work, which);
    /* A limit that a sample passes will be passed in earnest. Bad input is reported in its turn. */
    else if (task_failed(work) && work->error.status != SL_BAD_INPUT)
        p->work->error = work->error;
    sampler_free(sampler);
    free(work);
}

void forecast_after_pass(forecast *growth, parser *p)
{
    const slong done = p->loops.items[p->loops.count - 1].done;
    const usage now = usage_of(p);
    const bool can_sample =
        !p->is_sampling && done > 0 && growth->count - done > PASSES_PER_INTERVAL;
    for (resource which = 0; can_sample && which < RESOURCE_COUNT; which++) {
        const int stage = growth->forecasts_made[which];
        if (stage == COUNT_OF(stages) || task_failed(p->work) ||
            (now.of[which] - growth->at_start.of[which]) * stages[stage].divisor <
                resources[which].limit)
            continue;
        growth->forecasts_made[which]++;
        make_forecast(growth, p, which, stages[stage].margin);
    }
    growth->after_latest_pass = now;
}
