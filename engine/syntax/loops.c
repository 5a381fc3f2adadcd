/* sum, prod and matrix over a range. The body is read once for each value of the index. */
#include "syntax/forecast.h"

#include <assert.h>

/* How a loop makes one value from those of its body. */
typedef struct {
    value_parser *parse_body;
    /* NULL if every value must be kept, as for a matrix. */
    wire (*combine)(builder *b, const wire *values, slong count);
    /* The same for `count` equal values. It returns false if it has no shortcut. May be NULL. */
    bool (*combine_equal)(wire *value, builder *b, slong count);
    bool is_product;
} loop_kind;

static wire parse_bound(parser *p)
{
    const sl_span start = p->lex.span;
    const wire bound = parse_sum(p);
    return require_whole(p, bound, span_since(p, start), "each end of a range") ? bound : ZERO;
}

/* range = sum ".." sum ","
 * Returns its length, or just past the limit if it is longer. */
static slong parse_range(fmpz_t first, parser *p)
{
    const wire low = parse_bound(p);
    if (!lexer_accept(&p->lex, TOKEN_RANGE))
        lexer_expected(&p->lex, "'..', as in i = 1..3");
    const wire high = parse_bound(p);
    if (!lexer_accept(&p->lex, ','))
        lexer_expected(&p->lex, "a comma after the range");

    fmpz_t length;
    fmpz_init(length);
    fmpz_set(first, fmpq_numref(weight_of(&p->circuit, low)));
    fmpz_sub(length, fmpq_numref(weight_of(&p->circuit, high)), first);
    fmpz_add_ui(length, length, 1);
    slong count = 0;
    if (fmpz_sgn(length) > 0)
        count = fmpz_cmp_si(length, MAX_LOOP_TERMS) > 0 ? MAX_LOOP_TERMS + 1 : fmpz_get_si(length);
    fmpz_clear(length);
    return count;
}

static slong parse_length(parser *p)
{
    fmpz_t first;
    fmpz_init(first);
    const slong length = parse_range(first, p);
    fmpz_clear(first);
    return length;
}

/* For a range that depends on an outer index: the visits that would make as many terms, if it kept
 * its present length. */
static visit_count visits_of_changing_range(const parser *p, size_t range, slong count)
{
    const double mean = forecast_mean_length(p, range, parse_length, count);
    return (visit_count){1, p->visits.likely * mean / (double)FLINT_MAX(count, 1)};
}

/* Loops inside loops multiply, so a nest that is too large is refused on its first pass. A range
 * may be shorter between the passes that were sampled, and the factor of two allows for that. */
static void count_terms(parser *p, slong count, visit_count visits)
{
    if ((double)p->loop_terms + visits.certain * (double)count > MAX_LOOP_TERMS ||
        visits.likely * (double)count > 2.0 * MAX_LOOP_TERMS)
        refuse_too_many_terms(p->work);
    else
        p->loop_terms += count;
}

static void skip_to_closing(lexer *lex)
{
    for (slong open = 0; lex->token != TOKEN_END && (open > 0 || lex->token != ')');
         lexer_next(lex))
        open += opens_round_bracket(lex) - (lex->token == ')');
}

/* The value becomes one of the circuit's constants only if the body asks for it. */
wire loop_value(parser *p, slong loop)
{
    assert(loop >= 0 && loop < p->loops.count);
    open_loop *open = &p->loops.items[loop];
    open->is_index_read = true;
    p->index_reads++;
    fmpq_t value;
    fmpq_init(value);
    fmpz_add_si(fmpq_numref(value), open->first, open->done);
    const wire constant = build_constant(&p->circuit, value);
    fmpq_clear(value);
    return constant;
}

/* Each million values on the stack become one, so that the stack stays small. */
static void push_value(parser *p, const loop_kind *kind, wire value, slong done)
{
    enum { BATCH = 1 << 20 };
    PUSH(p->operands, value);
    if (kind->combine && (done + 1) % BATCH == 0) {
        wire *batch = p->operands.items + p->operands.count - BATCH;
        batch[0] = kind->combine(&p->circuit, batch, BATCH);
        p->operands.count -= BATCH - 1;
    }
}

/* A body that does not read the index has the same value each time, so it is read only once. */
static void repeat_value(parser *p, const loop_kind *kind, wire value, slong count,
                         slong inner_terms)
{
    count_terms(p, (count - 1) * inner_terms, (visit_count){1, 1});
    if (kind->combine_equal && kind->combine_equal(&value, &p->circuit, count))
        count = 1;
    for (slong done = 0; done < count && task_alive(p->work); done++)
        push_value(p, kind, value, done);
}

/* Leaves the values on the stack. The loop is the innermost open one, and is reached `visits`
 * times. */
static void repeat_body(parser *p, const loop_kind *kind, slong count, visit_count visits)
{
    const slong loop = p->loops.count - 1;
    const slong terms_before = p->loop_terms;
    forecast growth = forecast_start(p, kind->parse_body, kind->is_product);
    for (slong done = 0; done < count && task_alive(p->work); done++) {
        const double left = (double)(count - done);
        p->visits =
            (visit_count){left + (visits.certain - 1) * (double)count, visits.likely * left};
        p->loops.items[loop].done = done;
        lexer_rewind(&p->lex, growth.body);
        const wire value = kind->parse_body(p);
        if (!p->loops.items[loop].is_index_read) {
            repeat_value(p, kind, value, count, p->loop_terms - terms_before);
            break;
        }
        forecast_after_pass(&growth, p, value);
        push_value(p, kind, value, done);
    }
}

/* loop = word "=" range body
 * The values stay just above the top of the stack, until something else is pushed. */
static const wire *parse_loop(slong *value_count, parser *p, const loop_kind *kind)
{
    char *index = string_copy(p->lex.word);
    if (!lexer_accept(&p->lex, TOKEN_WORD) || !lexer_accept(&p->lex, '='))
        lexer_expected(&p->lex, "an index and its range, as in i = 1..3");
    fmpz_t first;
    fmpz_init(first);
    const slong reads_before = p->index_reads;
    const size_t range = p->lex.span.offset;
    const slong count = parse_range(first, p);
    const visit_count outer = p->visits;
    const visit_count visits =
        p->index_reads == reads_before ? outer : visits_of_changing_range(p, range, count);
    count_terms(p, count, visits);

    const slong bottom = p->operands.count;
    PUSH(p->loop_indices, index);
    PUSH(p->loops, ((open_loop){.first = first, .count = count}));
    if (count == 0)
        skip_to_closing(&p->lex);
    else
        repeat_body(p, kind, count, visits);
    p->loops.count--;
    p->loop_indices.count--;
    p->visits = outer;
    fmpz_clear(first);
    free(index);
    *value_count = p->operands.count - bottom;
    p->operands.count = bottom;
    return p->operands.items + bottom;
}

static bool add_equal(wire *value, builder *b, slong count)
{
    *value = build_scaled(b, *value, build_integer(b, count));
    return true;
}

/* Only for a constant: any other product stays a tree of product gates. */
static bool multiply_equal(wire *value, builder *b, slong count)
{
    if (!is_constant(*value))
        return false;
    const fmpz exponent = count; /* a small fmpz is its own value */
    *value = build_power(b, *value, &exponent);
    return true;
}

wire parse_sum_loop(parser *p)
{
    static const loop_kind sum = {parse_sum, build_sum, add_equal, .is_product = false};
    slong count = 0;
    const wire *terms = parse_loop(&count, p, &sum);
    return build_sum(&p->circuit, terms, count);
}

wire parse_product_loop(parser *p)
{
    static const loop_kind product = {parse_sum, build_product, multiply_equal, .is_product = true};
    slong count = 0;
    const wire *factors = parse_loop(&count, p, &product);
    return build_product(&p->circuit, factors, count);
}

static wire parse_row_loop(parser *p)
{
    static const loop_kind row = {.parse_body = parse_sum};
    slong count = 0;
    const wire *entries = parse_loop(&count, p, &row);
    return build_row(&p->circuit, entries, count);
}

wire parse_matrix_loops(parser *p)
{
    static const loop_kind matrix = {.parse_body = parse_row_loop};
    slong count = 0;
    const wire *rows = parse_loop(&count, p, &matrix);
    return build_from_rows(&p->circuit, rows, count);
}
