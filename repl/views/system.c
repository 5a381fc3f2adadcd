/* The linear system, and its rows. */
#include "views/views.h"

#include "doc/table.h"

#include <string.h>

enum { LEFT_OUT = -1 };

const node *unknown_name(const view *v, long unknown)
{
    const long each = sl_solver_unknown_count(v->solver) / sl_solver_variable_count(v->solver);
    return phrase(v->out, each > 1 ? "$b_({}[{}])$" : "$b_{}$",
                  sl_solver_variable(v->solver, unknown / each), unknown % each);
}

const node *unknowns_phrase(const view *v)
{
    document *out = v->out;
    const long n = sl_solver_unknown_count(v->solver);
    if (n > 4)
        return phrase(out, "a shift $b$");
    node_list names = {0};
    for (long j = 0; j < n; j++)
        list_add_after(out, &names, &COMMA, unknown_name(v, j));
    return unbroken(out, phrase(out, "$b = ({})$", list_node(out, MATH_ROW, names)));
}

const node *row_formula(const view *v, const sl_row *row, room limit)
{
    document *out = v->out;
    node_list sum = {0};
    const long most = out->preferences.is_whole ? INT64_MAX : LARGEST_ROOM / 2;
    for (long j = 0; j < sl_vector_length(row->coefficients) && sum.count < most; j++) {
        const sl_number coefficient = sl_vector_at(row->coefficients, j);
        if (!sl_number_is_zero(coefficient))
            add_summand(out, &sum, factor_node(out, coefficient), unknown_name(v, j));
    }
    return phrase(out, "${} = {}$", clipped(out, sum_node(out, sum), limit),
                  number_node(out, row->rhs));
}

const node *short_row(const view *v, const sl_row *row)
{
    return unbroken(v->out, row_formula(v, row, in_columns(IN_SENTENCE)));
}

const node *const *matrix_entries(document *out, const sl_vector *coefficients, long count)
{
    const node **entries = pool_zeroed(&out->memory, count, sizeof *entries);
    for (long j = 0; j < count; j++)
        entries[j] = number_node(out, sl_vector_at(coefficients, j));
    return entries;
}

static bool is_in_conflict(const sl_record *record, long row)
{
    return record->contradiction &&
           !sl_number_is_zero(sl_vector_at(record->contradiction->multipliers, row));
}

/* If there are too many, it keeps the first row and the latest ones. Returns their count. */
static long choose_rows(long *rows, const view *v, const sl_record *record, bool conflict_only,
                        long most_rows)
{
    long count = 0;
    for (long i = 0; i < record->rows; i++)
        if (!conflict_only || is_in_conflict(record, i))
            rows[count++] = i;
    if (at_most(v->out, count, most_rows) == count)
        return count;
    memmove(rows + 1, rows + count - most_rows + 1, (size_t)(most_rows - 1) * sizeof *rows);
    rows[1] = LEFT_OUT;
    return most_rows;
}

/* The row's number, and before it what a contradiction multiplies it by. */
static const node *margin_phrase(document *out, const sl_record *record, long row)
{
    if (!is_in_conflict(record, row))
        return phrase(out, record->contradiction ? "row {}" : "{}", row + 1);
    const sl_number multiplier = sl_vector_at(record->contradiction->multipliers, row);
    const node *factor = sl_field_extends_q(multiplier.field) ? factor_node(out, multiplier)
                                                              : number_node(out, multiplier);
    return phrase(out, "{} × row {}", factor, row + 1);
}

/* Where the row comes from, in as many words as fit. */
static const node *origin_phrase(const view *v, const sl_record *record, long index, room limit)
{
    document *out = v->out;
    const sl_row *row = sl_solver_row(v->solver, index);
    if (!row->point)
        return or_else(out,
                       phrase(out, "${}$ is fixed", sl_solver_variable(v->solver, row->variable)),
                       limit, NULL);
    const node *mark = index >= record->rows_before ? phrase(out, NOVEL "new") : NULL;
    const node *source = row->derivative ? derivative_formula(v, row->derivative)
                                         : phrase(out, "degree {}", row->degree);
    const node *from = phrase(out, mark ? "{}, from {}" : "{}from {}", mark, source);
    const node *shown = or_else(out, from, limit, mark);
    if (row->derivative)
        return shown;
    const node *point = point_node(v, row->point, ANY_ROOM);
    if (v->options.explains)
        shown =
            or_else(out, phrase(out, mark ? "{}, at {}" : "{}at {}", mark, point), limit, shown);
    return or_else(out, phrase(out, "{} at {}", from, point), limit, shown);
}

static const node *as_equation(const view *v, const sl_record *record, long row)
{
    document *out = v->out;
    const room for_origin = out->preferences.is_whole ? ANY_ROOM : in_columns(3);
    const node *origin = origin_phrase(v, record, row, for_origin);
    const node *remark = phrase(out, " ({})", origin);
    if (v->options.explains) /* only an empty origin fits in no room */
        remark = if_fits(out, origin, in_columns(0), NULL, remark);
    return phrase(out, "{}{}: {}", margin_phrase(out, record, row), remark,
                  row_formula(v, sl_solver_row(v->solver, row), in_columns(24)));
}

/* The zeros that a contradiction adds up to. */
static matrix_row sum_of_rows(document *out, const sl_contradiction *contradiction, long count)
{
    const node **zeros = pool_zeroed(&out->memory, count, sizeof *zeros);
    const node *remainder = number_node(out, contradiction->remainder);
    for (long j = 0; j < count; j++)
        zeros[j] = phrase(out, "$0$");
    return (matrix_row){
        .margin = phrase(out, "sum"),
        .entries = zeros,
        .rhs = remainder,
        .remark = or_else(out, phrase(out, "says $0 = {}$", remainder), in_rest_of_line(0), NULL),
        .as_equation = phrase(out, "sum: $0 = {}$", remainder),
        .style = STYLE_BAD};
}

static void show_matrix(const view *v, const sl_record *record, const char *label, const long *rows,
                        long count)
{
    document *out = v->out;
    const long n = sl_solver_unknown_count(v->solver);
    const long shown = smaller(n, MOST_MATRIX_COLUMNS);
    const node **headings = pool_zeroed(&out->memory, shown, sizeof *headings);
    for (long j = 0; j < shown; j++)
        headings[j] = unknown_name(v, j);
    const node *summary = phrase(out, "{} ({} new) in {}", counted(out, record->rows, "row"),
                                 record->rows - record->rows_before, counted(out, n, "unknown"));
    /* The brackets, the bar and the remark "new" take 12 columns. */
    matrix *m = add_matrix(out, (matrix){phrase(out, "{}", label), headings, n, shown, .spare = 12,
                                         .spare_if_cut = 2, .summary = summary});

    for (long i = 0; i < count; i++) {
        if (rows[i] == LEFT_OUT) {
            const node *dots = phrase(out, "⋮");
            add_matrix_row(out, m, (matrix_row){.margin = dots, .as_equation = dots});
            continue;
        }
        const sl_row *row = sl_solver_row(v->solver, rows[i]);
        add_matrix_row(out, m,
                       (matrix_row){.margin = margin_phrase(out, record, rows[i]),
                                    .entries = matrix_entries(out, row->coefficients, shown),
                                    .rhs = number_node(out, row->rhs),
                                    .remark = origin_phrase(v, record, rows[i], in_rest_of_line(0)),
                                    .as_equation = as_equation(v, record, rows[i])});
    }
    if (record->contradiction)
        add_matrix_row(out, m, sum_of_rows(out, record->contradiction, shown));
}

static void show_rows(const view *v, long index, const char *label, bool conflict_only,
                      long most_rows)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    long *rows = pool_zeroed(&out->memory, record->rows, sizeof *rows);
    const long count = choose_rows(rows, v, record, conflict_only, most_rows);
    if (!out->preferences.is_whole || sl_solver_unknown_count(v->solver) <= MOST_MATRIX_COLUMNS) {
        show_matrix(v, record, label, rows, count);
        return;
    }
    const size_t mark = document_mark(out);
    for (long i = 0; i < count; i++) {
        say_under(out, i == 0 ? label : "", "{}", as_equation(v, record, rows[i]));
        document_deliver(out, mark);
    }
    if (record->contradiction)
        say_under(out, "", BAD "{}", sum_of_rows(out, record->contradiction, 0).as_equation);
}

void show_system(const view *v, long index, long most_rows)
{
    const sl_record *record = record_at(v, index);
    const bool is_too_tall = record->rows > most_rows && !v->out->preferences.is_whole;
    if (record->rows == 0)
        say_under(v->out, "System", "no rows yet");
    else
        show_rows(v, index, "System", record->contradiction && is_too_tall, most_rows);
}

void show_conflict(const view *v, long index, long most_rows)
{
    show_rows(v, index, "Conflict", true, most_rows);
}
