/* An iteration's equation: written out where that is short, and in symbols where it is not. */
#include "views/lemmas.h"

const node *candidate_name(const view *v, long k)
{
    return phrase(v->out, "$a_{}$", k);
}

/* The candidate that the record's stage starts from: its name, or if that is hidden, its value. */
static const node *starting_candidate(const view *v, const sl_record *record)
{
    return shows(v, LINE_CANDIDATE) ? candidate_name(v, record->done_before)
                                    : short_vector(v->out, record->set_before->shift, 20);
}

/* Without the option explain, the first iteration does not name the candidate 0. */
static bool names_candidate(const view *v, const sl_record *record)
{
    return v->options.explains || record->done_before > 0;
}

sl_equation *equation_if_small(const view *v, long index)
{
    sl_equation *equation = NULL;
    sl_error too_large;
    sl_equation_expand(&equation, v->solver, record_at(v, index), &too_large);
    return equation;
}

const node *gap_in_symbols(const view *v, const sl_record *record)
{
    return phrase(v->out,
                  names_candidate(v, record) ? "$H^{}({}(x) - {}(x + {}))$" : "$H^{}({} - {})$",
                  degree_of_work(record), v->g, v->f, starting_candidate(v, record));
}

/* What a step adds to the degree of the iteration. */
static const node *change_along(const view *v, const sl_record *record, const node *step)
{
    document *out = v->out;
    const long degree = degree_of_work(record);
    if (record->by_differences)
        return phrase(out, "$H^{}({}(x + {}) - {}(x))$", degree, v->f, step, v->f);
    return phrase(out, "$⟨∇{}, {}⟩$", part_node(out, degree + 1, v->f), step);
}

static const node *in_symbols(const view *v, const sl_record *record, const node *gap)
{
    const node *step = phrase(v->out, names_candidate(v, record) ? "$b - {}$" : "$b$",
                              starting_candidate(v, record));
    return phrase(v->out, "${} ≡ {}$", change_along(v, record, step), gap);
}

/* The sum of each slope times its unknown, or times that unknown's distance from `start`. */
static const node *slopes_from(const view *v, sl_terms *const *slopes, long count,
                               const sl_vector *start)
{
    document *out = v->out;
    node_list sum = {0};
    for (long j = 0; j < count; j++) {
        if (sl_terms_count(slopes[j]) == 0)
            continue;
        const node *slope = terms_node(out, slopes[j]);
        const node *step = unknown_name(v, j);
        if (start && !sl_number_is_zero(sl_vector_at(start, j)))
            step = bracketed(out, difference_node(out, step, sl_vector_at(start, j)));
        add_summand(out, &sum, sl_terms_count(slopes[j]) > 1 ? bracketed(out, slope) : slope, step);
    }
    return sum_node(out, sum);
}

const node *slopes_formula(const view *v, sl_terms *const *slopes, long count)
{
    return slopes_from(v, slopes, count, NULL);
}

/* With the known terms on the right. */
static const node *rearranged(const view *v, const sl_equation *equation)
{
    return phrase(v->out, "${} ≡ {}$", slopes_formula(v, equation->slopes, equation->count),
                  terms_node(v->out, equation->right_side));
}

/* Where the unknowns are coordinates over GF(p), a has no entry for each of them. */
const node *as_taught(const view *v, const sl_record *record, const sl_equation *equation)
{
    const sl_vector *start = record->set_before->shift;
    if (sl_vector_length(start) != equation->count)
        return rearranged(v, equation);
    const node *left = slopes_from(v, equation->slopes, equation->count, start);
    const node *right = terms_node(v->out, equation->gap);
    const node *whole = phrase(v->out, "${} ≡ {}$", left, right);
    if (sl_terms_count(equation->gap) <= 1)
        return whole;
    return or_else(v->out, whole, in_lines(1, 0),
                   phrase(v->out, "{}{}$≡ {}$", left, &LINE_BREAK, right));
}

static room unless_whole(const view *v, room limit)
{
    return v->out->preferences.is_whole ? ANY_ROOM : limit;
}

static void show_gap(const view *v, const sl_record *record, const sl_equation *equation)
{
    document *out = v->out;
    const node *gap = gap_in_symbols(v, record);
    if (equation)
        gap = clipped(out, phrase(out, "${} = {}$", gap, terms_node(out, equation->gap)),
                      is_crowded(v) ? in_lines(1, 0) : in_lines(2, 8));
    say_under(out, "Gap", "{}", gap);
}

static void show_taught_equation(const view *v, const sl_record *record,
                                 const sl_equation *equation, long lines)
{
    document *out = v->out;
    const node *gap = shows(v, LINE_GAP) ? phrase(out, "$\\gap$") : gap_in_symbols(v, record);
    const node *general = in_symbols(v, record, gap);
    if (equation && !record->by_differences) {
        const node *with_part = phrase(out, "{}, where ${} = {}$", general,
                                       part_node(out, degree_of_work(record) + 1, v->f),
                                       terms_node(out, equation->top_part));
        general = or_else(out, with_part, unless_whole(v, in_lines(1, 0)), general);
    }
    say_under(out, "Equation", "{}", general);
    if (!equation)
        return;
    const room limit = is_crowded(v) ? in_lines(1, 0) : in_lines(lines + 1, 8);
    const sl_vector *start = record->set_before->shift;
    const bool is_rearranged =
        sl_vector_length(start) != equation->count && nonzero_count(start) > 0;
    const node *written = as_taught(v, record, equation);
    say_under(out, "", "{}",
              if_fits(out, written, unless_whole(v, limit),
                      phrase(out, "{}{}", is_rearranged ? "rearranged, " : "", written), NULL));
}

static void show_rearranged_equation(const view *v, const sl_record *record,
                                     const sl_equation *equation, long lines)
{
    const node *shown = in_symbols(v, record, gap_in_symbols(v, record));
    if (equation)
        shown =
            or_else(v->out, rearranged(v, equation), unless_whole(v, in_lines(lines, 8)), shown);
    say_under(v->out, "Equation", "{}", shown);
}

void show_equation(const view *v, long index, long lines)
{
    const sl_record *record = record_at(v, index);
    sl_equation *equation = equation_if_small(v, index);
    if (v->options.explains && shows(v, LINE_GAP))
        show_gap(v, record, equation);
    if (shows(v, LINE_EQUATION))
        (v->options.explains ? show_taught_equation : show_rearranged_equation)(v, record, equation,
                                                                                lines);
    if (shows(v, LINE_EQUATION) && equation)
        show_misleading(v, equation);
    sl_equation_free(equation);
}

/* "-1·(2x + 2y) + 1·2y": the partial derivatives of the part, weighted by the direction. */
static const node *weighted_partials(const view *v, sl_lab *lab, sl_recipe along)
{
    document *out = v->out;
    node_list sum = {0};
    for (long j = 0; j < sl_vector_length(along.direction); j++) {
        const sl_number weight = sl_vector_at(along.direction, j);
        if (sl_number_is_zero(weight))
            continue;
        const node *partial = recipe_formula(
            out, lab, (sl_recipe){.has_degree = true, along.degree, .order = 1, .variable = j});
        if (!partial)
            return NULL;
        add_product(out, &sum, factor_node(out, weight), bracketed(out, partial));
    }
    return sum_node(out, sum);
}

/* A test that rests on the user's points can pass a polynomial that is not zero. */
static const char *verdict_on(const sl_test *test, bool is_nonzero)
{
    if (!test->is_zero)
        return "but must be 0";
    return is_nonzero ? "which the test missed" : "as it must be";
}

const node *direction_condition(const view *v, const sl_record *record, const sl_vector *direction)
{
    enum { MOST_PARTIALS = 4 };
    document *out = v->out;
    const room line = in_rest_of_line(0);
    const node *general = change_along(v, record, phrase(out, "$v$"));
    if (!direction)
        return phrase(out, "${} ≡ 0$ for each free direction $v$", general);
    const node *change = change_along(v, record, vector_node(out, direction, ANY_ROOM));
    const node *shown = or_else(out, phrase(out, "{} must be 0", change), line,
                                phrase(out, "{} must be 0 for that direction $v$", general));
    if (record->by_differences)
        return shown;

    const sl_recipe along = {
        .has_degree = true, degree_of_work(record) + 1, .order = 1, .direction = direction};
    sl_lab *lab = sl_lab_of(v->solver);
    sl_terms *terms = NULL;
    sl_error too_large;
    const bool is_expanded = sl_lab_expand(&terms, lab, along, &too_large) == SL_OK;
    const char *verdict = verdict_on(&record->test, is_expanded && sl_terms_count(terms) > 0);
    const node *value = is_expanded ? terms_node(out, terms) : NULL;
    sl_terms_free(terms);
    const node *sum = value && sl_vector_length(direction) <= MOST_PARTIALS
                          ? weighted_partials(v, lab, along)
                          : NULL;
    sl_lab_free(lab);
    if (value)
        shown = or_else(out, phrase(out, "${} = {}$, {}", change, value, verdict), line, shown);
    if (sum)
        shown = or_else(out, phrase(out, "${} = {} = {}$, {}", change, sum, value, verdict), line,
                        shown);
    return shown;
}

static void show_piece(const view *v, const char *label, const node *name, const sl_terms *terms)
{
    const node *piece = phrase(v->out, "${} = {}$", name, terms_node(v->out, terms));
    say_under(v->out, label, "{}", clipped(v->out, piece, in_lines(3, 8)));
}

static void show_written_out(const view *v, const sl_record *record, const sl_equation *equation)
{
    document *out = v->out;
    const sl_vector *start = record->set_before->shift;
    const bool has_two_forms = v->options.explains && sl_vector_length(start) == equation->count &&
                               nonzero_count(start) > 0;
    const room limit = in_lines(has_two_forms ? 3 : 6, 8);
    if (has_two_forms)
        say_under(out, "Equation", "{}", clipped(out, as_taught(v, record, equation), limit));
    say_under(out, has_two_forms ? "Rearranged" : "Equation", "{}",
              clipped(out, rearranged(v, equation), limit));
}

static void explain_factors(const view *v, const sl_record *record)
{
    document *out = v->out;
    const long degree = degree_of_work(record);
    if (record->by_differences) {
        say(out,
            "The factor of each free unknown is what a step along its direction adds to degree {}.",
            degree);
        return;
    }
    const node *moved = record->done_before == 0 || v->options.explains
                            ? NULL
                            : phrase(out, " The known term in {} has moved to the right side.",
                                     candidate_name(v, record->done_before));
    say(out,
        "$H^{}$ is the part of degree {}. The factor of each unknown is a partial derivative of "
        "{}.{}",
        degree, degree, part_node(out, degree + 1, v->f), moved);
}

void show_equation_in_detail(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    say(out, "The equation of iteration {}. It must hold for every $x$, and $b$ is the unknown.",
        iteration_of(record));
    say_under(out, "In symbols", "{}", in_symbols(v, record, gap_in_symbols(v, record)));
    if (names_candidate(v, record))
        say_under(out, "From", "$a_{} = {}$", record->done_before,
                  vector_node(out, record->set_before->shift, in_lines(1, 8)));

    sl_equation *equation = equation_if_small(v, index);
    if (!equation) {
        const bool has_box = sl_poly_box_name(sl_solver_poly(v->solver, 0)) ||
                             sl_poly_box_name(sl_solver_poly(v->solver, 1));
        say(out, "These polynomials {}. The solver needs only their values at points.",
            has_box ? "are hidden in a black box" : "are too large to write out");
        return;
    }
    show_piece(v, "Part", part_node(out, degree_of_work(record) + 1, v->f), equation->top_part);
    show_piece(v, "Gap", gap_in_symbols(v, record), equation->gap);
    show_written_out(v, record, equation);
    show_misleading(v, equation);
    explain_factors(v, record);
    sl_equation_free(equation);
}
