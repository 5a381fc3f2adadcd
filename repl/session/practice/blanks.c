/* Each line worked with the learner's own numbers, up to blanks where the step is. */
#include "session/practice/solution.h"

static const node *number_blank(document *out)
{
    return leaf(out, MATH_WORD, text_of("__"));
}

static const node *long_blank(document *out)
{
    return leaf(out, MATH_WORD, text_of("______"));
}

/* To stand after a sign. */
static const node *operand_node(document *out, sl_number number)
{
    const node *shown = factor_node(out, number);
    return sl_number_sign(number) < 0 ? bracketed(out, shown) : shown;
}

/* Appends `start` times each monomial of this degree in the variables from number j on. */
static void add_monomials(const view *v, node_list *sum, const node *start, long j, long degree)
{
    document *out = v->out;
    const char *name = sl_solver_variable(v->solver, j);
    if (degree == 0)
        list_add_after(out, sum, &PLUS, start);
    for (long power = degree; degree > 0 && name && power >= 0; power--) {
        const node *factor = phrase(out, power > 1 ? "${}^{}$" : "${}$", name, power);
        add_monomials(v, sum,
                      power > 0 ? phrase(out, "${}{}{}$", start, &IMPLIED_TIMES, factor) : start,
                      j + 1, degree - power);
    }
}

/* "__x² + __xy + __y²" */
static const node *blank_part(const view *v, long degree)
{
    enum { MOST_MONOMIALS = 10 };
    node_list sum = {0};
    add_monomials(v, &sum, number_blank(v->out), 0, degree);
    return sum.count < 2L * MOST_MONOMIALS ? list_node(v->out, MATH_ROW, sum) : long_blank(v->out);
}

static const node *part_of(const view *v, long which, const sl_vector *shift, long degree)
{
    return formula_of(v, (sl_recipe){which, shift, .has_degree = true, .degree = degree});
}

static const node *slope_of(const view *v, long degree, long j, const sl_vector *direction)
{
    return formula_of(v, (sl_recipe){.has_degree = true,
                                     .degree = degree + 1,
                                     .order = 1,
                                     .direction = direction,
                                     .variable = j});
}

static const node *blank_gradient(const view *v, long degree)
{
    document *out = v->out;
    const long n = sl_solver_variable_count(v->solver);
    node_list entries = {0};
    for (long j = 0; j < n; j++)
        list_add_after(out, &entries, &COMMA,
                       j == 0 && n > 1 ? slope_of(v, degree, j, NULL) : long_blank(out));
    return bracketed(out, list_node(out, MATH_ROW, entries));
}

static const node *blank_gap(const view *v, const sl_record *end)
{
    document *out = v->out;
    const long degree = degree_of_work(end);
    return phrase(out, "In degree {}, $g$ has {} and $f(x~+~a)$ has {}.{}So the gap is {}", degree,
                  unbroken(out, part_of(v, 1, NULL, degree)),
                  unbroken(out, part_of(v, 0, end->set_before->shift, degree)), &LINE_BREAK,
                  blank_part(v, degree));
}

/* Of the equation, only the first summand is filled in; of a row, all but the right side. */
static const node *blank_equation(const view *v, const sl_record *end, const sl_row *row)
{
    document *out = v->out;
    const long n = sl_solver_variable_count(v->solver);
    node_list sum = {0};
    for (long j = 0; j < n; j++) {
        const bool is_filled = row || (j == 0 && n > 1);
        const node *slope =
            bracketed(out, is_filled ? slope_of(v, degree_of_work(end), j, NULL) : long_blank(out));
        const node *start = is_filled ? operand_node(out, sl_vector_at(end->set_before->shift, j))
                                      : number_blank(out);
        if (row)
            slope =
                j == 0 ? operand_node(out, sl_vector_at(row->coefficients, j)) : number_blank(out);
        list_add_after(out, &sum, &PLUS,
                       phrase(out, "${}·({} - {})$", slope, unknown_name(v, j), start));
    }
    const node *left = list_node(out, MATH_ROW, sum);
    return row ? phrase(out, "${} = {}$", left, number_blank(out))
               : phrase(out, "${} ≡ {}$", left, long_blank(out));
}

/* The equation's left side with `moved - start` for b - a, not multiplied out. With no `start` it
 * is the left side along a direction. */
static const node *left_side_at(const view *v, long degree, const sl_vector *moved,
                                const sl_vector *start)
{
    document *out = v->out;
    node_list sum = {0};
    for (long j = 0; j < sl_vector_length(moved); j++) {
        const node *move = operand_node(out, sl_vector_at(moved, j));
        if (start && !sl_number_is_zero(sl_vector_at(start, j)))
            move = phrase(out, "$({} - {})$", number_node(out, sl_vector_at(moved, j)),
                          operand_node(out, sl_vector_at(start, j)));
        list_add_after(out, &sum, &PLUS,
                       phrase(out, "$({})·{}$", slope_of(v, degree, j, NULL), move));
    }
    return list_node(out, MATH_ROW, sum);
}

/* Each test is set up but not worked out, since its result would be the answer. */
static const node *blank_witness(const view *v, const solution *so_far, const sl_record *end)
{
    document *out = v->out;
    const long degree = degree_of_work(end);
    const sl_set *set = tracer_record(&so_far->trace)->set;
    const sl_vector *a = end->set_before->shift;
    const sl_recipe gap = {.shift = a, .from_second = true, .has_degree = true, .degree = degree};
    node_list lines = {0};
    list_add(out, &lines,
             phrase(out, "The candidate: is ${} ≡ {}$?",
                    left_side_at(v, degree, solution_candidate(so_far), a), formula_of(v, gap)));
    for (long i = 0; i < set->dimension; i++)
        list_add_after(out, &lines, &LINE_BREAK,
                       phrase(out, "The direction {}: is ${} ≡ 0$?",
                              short_vector(out, set->basis[i], IN_SENTENCE),
                              left_side_at(v, degree, set->basis[i], NULL)));

    node_list point = {0};
    for (long j = 0; j < sl_solver_variable_count(v->solver); j++)
        list_add_after(
            out, &point, phrase(out, ", "),
            phrase(out, "${}~=~{}$", sl_solver_variable(v->solver, j), number_blank(out)));
    list_add_after(
        out, &lines, &LINE_BREAK,
        phrase(out, "Give {} where one fails, or say none.", list_node(out, NODE_SEQUENCE, point)));
    return list_node(out, NODE_SEQUENCE, lines);
}

/* In school form, a direction's last entry that is not 0 is at its own free unknown. */
static bool is_free(const sl_set *set, long j)
{
    for (long i = 0; set && i < set->dimension; i++) {
        long last = sl_vector_length(set->basis[i]) - 1;
        while (sl_number_is_zero(sl_vector_at(set->basis[i], last)))
            last--;
        if (last == j)
            return true;
    }
    return false;
}

/* A member or a direction of the set, with only its free unknowns filled in. */
static const node *blank_vector(const view *v, const sl_set *set, const sl_vector *vector)
{
    document *out = v->out;
    node_list entries = {0};
    for (long j = 0; j < sl_solver_variable_count(v->solver); j++)
        list_add_after(out, &entries, &COMMA,
                       is_free(set, j) ? number_node(out, sl_vector_at(vector, j))
                                       : number_blank(out));
    return bracketed(out, list_node(out, MATH_ROW, entries));
}

static const node *blank_directions(const view *v, const sl_set *set)
{
    node_list all = {0};
    for (long i = 0; i < set->dimension; i++)
        list_add_after(v->out, &all, phrase(v->out, ", "), blank_vector(v, set, set->basis[i]));
    return list_node(v->out, NODE_SEQUENCE, all);
}

static const node *blank_last_test(const view *v, const sl_vector *a, long degree)
{
    document *out = v->out;
    node_list arguments = {0};
    for (long j = 0; j < sl_vector_length(a); j++)
        list_add_after(out, &arguments, &COMMA,
                       phrase(out, "${} + {}$", sl_solver_variable(v->solver, j),
                              operand_node(out, sl_vector_at(a, j))));
    return phrase(out, "$f({}) = {} + {}$", list_node(out, MATH_ROW, arguments),
                  part_of(v, 0, NULL, degree), long_blank(out));
}

const node *worked_with_blanks(const view *v, const solution *so_far)
{
    document *out = v->out;
    const sl_record *record = tracer_record(&so_far->trace);
    const sl_record *end = record_at(v, so_far->end);
    const long degree = degree_of_work(end);
    switch (so_far->next) {
    case WRITE_TOP_PARTS:
        return phrase(out, "In degree {}, $f$ has {}. Has $g$ the same? {}", record->degree,
                      part_of(v, 0, NULL, record->degree), number_blank(out));
    case WRITE_PART:
        return blank_part(v, degree + 1);
    case WRITE_GRADIENT:
        return blank_gradient(v, degree);
    case WRITE_GAP:
        return blank_gap(v, end);
    case WRITE_EQUATION:
        return blank_equation(v, end, NULL);
    case WRITE_WITNESS:
        return blank_witness(v, so_far, end);
    case WRITE_ROW:
        return blank_equation(v, end, so_far->row);
    case WRITE_DIMENSION:
        return phrase(out, "It was {}. This row lowers it by 1, to {}, or leaves no solution.",
                      sl_solver_variable_count(v->solver) - (record->rows - 1), number_blank(out));
    case WRITE_CANDIDATE:
        return blank_vector(v, record->set, record->set->shift);
    case WRITE_LAST_TEST:
        return blank_last_test(v, solution_candidate(so_far), record->degree);
    case WRITE_VERDICT:
        return phrase(out, "$a = {}$, or none", blank_vector(v, NULL, NULL));
    default:
        return blank_directions(v, sl_solver_answer(v->solver)->set);
    }
}
