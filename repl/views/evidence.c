/* What the outcome of an identity test rests on. */
#include "views/views.h"

static const node *witness_phrase(const view *v, const sl_test *test)
{
    document *out = v->out;
    const node *point = point_node(v, test->witness, in_columns(30));
    const node *left = number_node(out, test->left);
    const node *shift = test->shift ? vector_node(out, test->shift, in_columns(30)) : NULL;
    if (test->question == SL_DEGREE_OF_F || test->question == SL_DEGREE_OF_G)
        return phrase(out, "at {} the part of degree {} is {}, not 0", point, test->degree, left);
    if (test->question == SL_DIRECTIONS || test->question == SL_ESSENTIAL_VARIABLE)
        return phrase(out, "at {} a step along {} changes the left side by {}", point, shift, left);

    if (test->question == SL_CANDIDATE && v->options.explains && nonzero_count(test->shift) > 0)
        return phrase(out, "at {}, with the known terms moved right, the two sides are {} and {}",
                      point, left, number_node(out, test->right));
    const bool has_member = test->question == SL_WHOLE_SET || test->question == SL_DEGREE_OF_GAP;
    return phrase(out, "at {}{} the left side is {} and the right side is {}", point,
                  has_member ? phrase(out, ", with $b = {}$,", shift) : NULL, left,
                  number_node(out, test->right));
}

static const node *offered_row_phrase(const view *v, const sl_test *test)
{
    document *out = v->out;
    const sl_row *row = test->offered;
    const char *generator = sl_field_generator(sl_solver_point_field(v->solver));
    const bool is_one_coordinate = generator && sl_field_generator(sl_solver_field(v->solver)) &&
                                   !sl_field_generator(row->rhs.field);
    const node *which = is_one_coordinate ? phrase(out, "in its coefficient of ${}^{}$, ",
                                                   generator, row->coordinate)
                                          : NULL;
    const char *remark = test->is_zero ? ", which every solution so far satisfies" : "";
    return phrase(out, "{}the equation at {} reads {}{}", which,
                  point_node(v, row->point, in_columns(30)), short_row(v, row), remark);
}

static const node *derivatives_phrase(const view *v, const sl_test *test)
{
    document *out = v->out;
    const long count = test->evidence.set_points;
    if (test->is_zero)
        return phrase(out, "the conditions of {} follow from the rows",
                      counted(out, count, "more derivative"));
    return phrase(out, "the condition of {} does not follow from the rows; it took a look at {}",
                  derivative_formula(v, test->derivative), counted(out, count, "derivative"));
}

static const node *range_phrase(const view *v, const sl_test *test)
{
    if (test->evidence.sample_bits > 0)
        return phrase(v->out, "with coordinates below $2^{}$", test->evidence.sample_bits);
    if (!v->solver)
        return phrase(v->out, "from the whole field");
    const sl_field *points =
        test->witness ? sl_vector_at(test->witness, 0).field : sl_solver_point_field(v->solver);
    return phrase(v->out, points == sl_solver_field(v->solver) ? "from the whole field"
                                                               : "from a larger field");
}

const node *evidence_phrase(const view *v, const sl_test *test)
{
    document *out = v->out;
    const sl_evidence *e = &test->evidence;
    const bool is_of_lab = test->question == SL_COMBINATION;
    if (test->offered)
        return offered_row_phrase(v, test);
    if (test->question == SL_DERIVATIVES)
        return derivatives_phrase(v, test);
    if (test->is_zero && e->is_constant)
        return phrase(out, is_of_lab ? "it is a constant"
                                     : "both sides are constants, so one comparison settles it");
    if (is_deterministic(test) && test->is_zero)
        return method_evidence_phrase(out, test);
    if (is_deterministic(test))
        return phrase(out, "{}; {}", witness_phrase(v, test), method_evidence_phrase(out, test));
    if (test->error_bits == 0)
        return witness_phrase(v, test);

    const node *trials =
        phrase(out, "{} and at {} {}", counted(out, e->small_points, "small point"),
               counted(out, e->random_points, "random point"), range_phrase(v, test));
    if (test->is_zero)
        return phrase(out, is_of_lab ? "it vanished at {}" : "the two sides agreed at {}", trials);
    return phrase(out, "{}; nothing higher showed at {}", witness_phrase(v, test), trials);
}
