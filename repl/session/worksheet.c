#include "session/worksheet.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOVES_PER_SEED = 40,
    MISSES_PER_RADIUS = 12,
    /* One unused answer in 200 escapes this many tries with a chance below 10^-4. */
    MOST_TRIES = 2000,
    MOST_SEEDS = 200
};

/* The problems that have one number on their sheets, and fail at the same iteration or not at all.
 * No answer is used twice in a round, and a new round starts when no other answer can be found. */
typedef struct {
    const char *answers[MOST_VERSIONS];
    long count, round_start;
    long round_size; /* 0 until the first round is over */
    long radius;     /* of the offsets */
} series;

typedef struct {
    const worksheet_order *order;
    worksheet *w;
    document *memory;
    sl_options options; /* its seed is the next to be used */
    uint64_t random;
    series (*all_series)[SL_MAX_GENERATED + 2];
    const char **pairs, **answers; /* of each problem, as texts to compare */
    long count;
    /* About the problem that is being drawn. */
    sl_order wanted;
    series *series;
    long tries;
    bool is_found;
} drawing;

sl_status mover_init(mover *m, sl_poly *const pair[2], const sl_scope *scope, sl_error *error)
{
    *m = (mover){0};
    const sl_status status = sl_field_new(&m->rationals, "Q", error);
    const sl_options options = {m->rationals, .error_bits = 1};
    return status == SL_OK ? sl_lab_new(&m->lab, pair, 2, scope, &options, error) : status;
}

void mover_clear(mover *m)
{
    sl_lab_free(m->lab);
    sl_field_free(m->rationals);
}

sl_status move_g(sl_poly **moved, const mover *m, const sl_vector *offset, sl_error *error)
{
    sl_terms *terms = NULL;
    const sl_status status =
        sl_lab_expand(&terms, m->lab, (sl_recipe){.which = 1, .shift = offset}, error);
    if (status == SL_OK)
        *moved = sl_terms_poly(terms);
    sl_terms_free(terms);
    return status;
}

/* SplitMix64. */
static long random_below(drawing *d, long bound)
{
    uint64_t z = d->random += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return (long)((z ^ (z >> 31)) % (uint64_t)bound);
}

static bool is_among(const char *text, const char *const *texts, long first, long end)
{
    for (long i = first; i < end; i++)
        if (strcmp(texts[i], text) == 0)
            return true;
    return false;
}

/* The set after iteration k; NULL if that did not pass. */
static const sl_set *set_after(const sl_solver *run, long k)
{
    for (long i = 0; i < sl_solver_record_count(run); i++) {
        const sl_record *record = sl_solver_record(run, i);
        if (record->kind == SL_END && record->stage == SL_ITERATION && record->done == k)
            return record->set;
    }
    return NULL;
}

/* As in sl_generate, a first iteration with nothing to solve would make a poor exercise. */
static bool starts_trivially(const sl_solver *run)
{
    const sl_set *first = set_after(run, 1);
    for (long j = 0; first && j < sl_vector_length(first->shift); j++)
        if (!sl_number_is_zero(sl_vector_at(first->shift, j)))
            return false;
    return first != NULL;
}

/* A set is in school form, so equal answers have equal texts. */
static const char *answer_text(document *memory, long failed_at, const sl_set *set)
{
    const char *text =
        temporary(memory, "%ld %s", failed_at, set ? vector_text(memory, set->shift) : "");
    for (long i = 0; set && i < set->dimension; i++)
        text = temporary(memory, "%s %s", text, vector_text(memory, set->basis[i]));
    return text;
}

static bool is_unused(const drawing *d, const char *answer)
{
    const long sheet_start = d->count - d->count % d->w->problems_each;
    /* To differ from the rest of its sheet matters less, so that is given up halfway. */
    return !is_among(answer, d->series->answers, d->series->round_start, d->series->count) &&
           (d->tries > MOST_TRIES / 2 || !is_among(answer, d->answers, sheet_start, d->count));
}

static const char *command_text(const drawing *d, const char *offset)
{
    const sl_order *order = &d->wanted;
    buffer text = {0};
    buffer_add_formatted(&text, "generate vars %ld degree %ld", order->variables, order->degree);
    for (long i = 0; i < order->dimension_count; i++)
        buffer_add_formatted(&text, "%s %ld", i == 0 ? " dims" : ",", order->dimensions[i]);
    if (order->failed_at >= 0)
        buffer_add_formatted(&text, " fails %ld", order->failed_at);
    buffer_add_formatted(&text, " seed %" PRIu64, d->options.seed);
    if (offset)
        buffer_add_formatted(&text, " moved %s", offset);
    return adopt(d->memory, text.bytes);
}

/* Makes this pair the next problem, if both it and its answer are new. */
static sl_status offer_pair(drawing *d, sl_poly *f, sl_poly *g, const char *offset, sl_error *error)
{
    document *memory = d->memory;
    sl_solver *run = NULL;
    sl_status status = sl_solver_new(&run, f, g, d->order->scope, &d->options, error);
    if (status == SL_OK && (status = sl_solver_run(run, error)) == SL_OK) {
        const sl_answer *found = sl_solver_answer(run);
        const sl_set *set = found->set ? found->set : set_after(run, found->failed_at - 1);
        const char *answer = answer_text(memory, found->failed_at, set);
        const char *pair =
            temporary(memory, "%s; %s", adopt(memory, sl_poly_text(f, SL_ASCII, SIZE_MAX)),
                      adopt(memory, sl_poly_text(g, SL_ASCII, SIZE_MAX)));
        /* A failure before any candidate has only one answer. */
        d->is_found = (!set || is_unused(d, answer)) && !starts_trivially(run) &&
                      !is_among(pair, d->pairs, 0, d->count);
        if (d->is_found) {
            d->series->answers[d->series->count++] = d->answers[d->count] = answer;
            d->pairs[d->count] = pair;
            d->w->problems[d->count++] = (worksheet_problem){run, set, command_text(d, offset)};
            return SL_OK;
        }
    }
    sl_solver_free(run);
    return status;
}

/* The radius grows only while offsets keep missing, so the numbers stay small. */
static const char *draw_offset(drawing *d)
{
    const long prime = sl_field_small_characteristic(d->options.field);
    d->series->radius += ++d->tries % MISSES_PER_RADIUS == 0;
    const long radius = smaller(d->series->radius + 1, prime > 0 ? prime / 2 : INT32_MAX);
    buffer text = {0};
    for (long j = 0; j < d->wanted.variables; j++)
        buffer_add_formatted(&text, "%s%ld", j == 0 ? "(" : ", ",
                             random_below(d, 2 * radius + 1) - radius);
    buffer_add(&text, ")");
    return adopt(d->memory, text.bytes);
}

static sl_status offer_moves(drawing *d, sl_poly *const pair[2], sl_error *error)
{
    mover m;
    sl_status status = mover_init(&m, pair, d->order->scope, error);
    for (int i = 0; i < MOVES_PER_SEED && status == SL_OK && !d->is_found; i++) {
        const size_t mark = document_mark(d->memory);
        const char *text = draw_offset(d);
        sl_vector *offset = NULL;
        sl_poly *moved = NULL;
        sl_error too_large;
        status = sl_vector_read(&offset, text_of(text), d->wanted.variables, m.rationals, error);
        if (status == SL_OK && move_g(&moved, &m, offset, &too_large) == SL_OK)
            status = offer_pair(d, pair[0], moved, text, error);
        sl_poly_free(moved);
        sl_vector_free(offset);
        if (!d->is_found)
            pool_release(&d->memory->memory, mark);
    }
    mover_clear(&m);
    return status;
}

static sl_status offer_next_seed(drawing *d, sl_error *error)
{
    sl_poly *pair[2] = {NULL, NULL};
    sl_status status = sl_generate(pair, &d->wanted, d->order->scope, &d->options, error);
    if (status == SL_OK)
        status = offer_pair(d, pair[0], pair[1], NULL, error);
    if (status == SL_OK && !d->is_found)
        status = offer_moves(d, pair, error);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    d->options.seed++;
    return status;
}

static void end_round_if_spent(series *s, long tries)
{
    const long used = s->count - s->round_start;
    if (used > 0 && (tries >= MOST_TRIES || used == s->round_size)) {
        s->round_size = larger(s->round_size, used);
        s->round_start = s->count;
    }
}

static sl_status draw_problem(drawing *d, long failed_at, sl_error *error)
{
    d->wanted = d->order->pair;
    d->wanted.failed_at = failed_at;
    if (d->order->is_mixed && failed_at >= 0)
        d->wanted.dimension_count = smaller(d->wanted.dimension_count, larger(failed_at - 1, 0));
    /* sl_generate refuses a failure past its limit. */
    d->series =
        &d->all_series[d->count % d->w->problems_each][smaller(failed_at, SL_MAX_GENERATED) + 1];
    d->tries = 0;
    d->is_found = false;

    sl_status status = SL_OK;
    for (long seeds = 0; status == SL_OK && !d->is_found; seeds++) {
        if (seeds == MOST_SEEDS)
            return fail(error, SL_BAD_INPUT,
                        "this order gave only %ld different pairs; ask for fewer, or for more "
                        "variables or a higher degree",
                        d->count);
        end_round_if_spent(d->series, d->tries);
        status = offer_next_seed(d, error);
    }
    return status;
}

/* Unless the order says where, the failures take turns from the last iteration down to the second.
 * An earlier failure would leave no candidate, and so the same answer in every version. */
static long iteration_to_fail(const sl_order *order, long turn)
{
    if (order->failed_at >= 0)
        return order->failed_at;
    return order->degree < 2 ? 0 : order->degree - turn % (order->degree - 1);
}

/* Each sheet has its share of the pairs without a shift, in places drawn at random. Sheets of one
 * problem share them as if they were one sheet. */
static sl_status draw_problems(drawing *d, sl_error *error)
{
    const worksheet_order *order = d->order;
    const bool is_single = order->problems_each == 1;
    const long group = is_single ? order->versions : order->problems_each;
    const long share = is_single ? order->versions / 2 : order->without_shift;
    sl_status status = SL_OK;
    for (long placed = 0; d->count < order->versions * order->problems_each && status == SL_OK;) {
        const long place = d->count % group;
        long failed_at = order->is_mixed ? -1 : order->pair.failed_at;
        placed = place == 0 ? 0 : placed;
        if (order->is_mixed && random_below(d, group - place) < share - placed)
            failed_at = iteration_to_fail(&order->pair, placed++);
        status = draw_problem(d, failed_at, error);
    }
    return status;
}

static variety least_variety(const drawing *d)
{
    variety least = {0, d->w->versions};
    for (long problem = 0; problem < d->w->problems_each; problem++) {
        const char *different[MOST_VERSIONS];
        long count = 0;
        for (long i = problem; i < d->count; i += d->w->problems_each)
            if (!is_among(d->answers[i], different, 0, count))
                different[count++] = d->answers[i];
        if (count < least.answers)
            least = (variety){problem, count};
    }
    return least;
}

sl_status draw_worksheet(worksheet *w, variety *least, document *memory,
                         const worksheet_order *order, sl_error *error)
{
    const long count = order->versions * order->problems_each;
    const sl_options *given = &order->options;
    drawing d = {order, w, memory, .random = given->seed};
    d.options = (sl_options){given->field, given->error_bits, given->seed,
                             true,         given->watch,      .prime_bits = -1};
    d.all_series = pool_zeroed(&memory->memory, order->problems_each, sizeof *d.all_series);
    d.pairs = pool_zeroed(&memory->memory, count, sizeof *d.pairs);
    d.answers = pool_zeroed(&memory->memory, count, sizeof *d.answers);
    *w = (worksheet){order->versions, order->problems_each,
                     .problems = pool_zeroed(&memory->memory, count, sizeof *w->problems)};
    const sl_status status = draw_problems(&d, error);
    *least = least_variety(&d);
    return status;
}

void worksheet_clear(worksheet *w)
{
    for (long i = 0; i < w->versions * w->problems_each; i++)
        sl_solver_free(w->problems[i].run);
}
