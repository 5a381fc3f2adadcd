/* An iteration's equation: written out where that is short, and in symbols where it is not. */
#include "views/views.h"

const node *candidate_name(const view *v, long k)
{
    return phrase(v->out, "$a_{}$", k);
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
                  record->done_before == 0 ? "$H^{}({} - {})$" : "$H^{}({}(x) - {}(x + a_{}))$",
                  degree_of_work(record), v->g, v->f, record->done_before);
}

static const node *in_symbols(const view *v, const sl_record *record)
{
    document *out = v->out;
    const long degree = degree_of_work(record);
    const node *step =
        phrase(out, record->done_before == 0 ? "$b$" : "$b - a_{}$", record->done_before);
    if (record->by_differences)
        return phrase(out, "$H^{}({}(x + {}) - {}(x)) ≡ {}$", degree, v->f, step, v->f,
                      gap_in_symbols(v, record));
    return phrase(out, "$⟨∇{}, {}⟩ ≡ {}$", part_node(out, degree + 1, v->f), step,
                  gap_in_symbols(v, record));
}

const node *slopes_formula(const view *v, sl_terms *const *slopes, long count)
{
    node_list sum = {0};
    for (long j = 0; j < count; j++) {
        if (sl_terms_count(slopes[j]) == 0)
            continue;
        const node *slope = terms_node(v->out, slopes[j]);
        add_summand(v->out, &sum, sl_terms_count(slopes[j]) > 1 ? bracketed(v->out, slope) : slope,
                    unknown_name(v, j));
    }
    return sum_node(v->out, sum);
}

static const node *written_out(const view *v, const sl_equation *equation)
{
    return phrase(v->out, "${} ≡ {}$", slopes_formula(v, equation->slopes, equation->count),
                  terms_node(v->out, equation->right_side));
}

void show_equation(const view *v, long index, long lines)
{
    document *out = v->out;
    sl_equation *equation = equation_if_small(v, index);
    const node *shown = in_symbols(v, record_at(v, index));
    if (equation)
        shown = or_else(out, written_out(v, equation),
                        out->preferences.is_whole ? ANY_ROOM : in_lines(lines, 8), shown);
    say_under(out, "Equation", "{}", shown);
    if (equation)
        show_misleading(v, equation);
    sl_equation_free(equation);
}

static void show_piece(const view *v, const char *label, const node *name, const sl_terms *terms)
{
    const node *piece = phrase(v->out, "${} = {}$", name, terms_node(v->out, terms));
    say_under(v->out, label, "{}", clipped(v->out, piece, in_lines(3, 8)));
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
    const node *moved = record->done_before == 0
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
    say_under(out, "In symbols", "{}", in_symbols(v, record));
    if (record->done_before > 0)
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
    say_under(out, "Equation", "{}", clipped(out, written_out(v, equation), in_lines(6, 8)));
    show_misleading(v, equation);
    explain_factors(v, record);
    sl_equation_free(equation);
}
