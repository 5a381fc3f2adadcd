/* What is special to a run that is not the paper's Algorithm 1 as printed: another algorithm, or
 * differences in a small characteristic. */
#include "views/views.h"

const node *derivative_formula(const view *v, const sl_vector *orders)
{
    document *out = v->out;
    node_list factors = {0};
    for (long j = 0; j < sl_vector_length(orders); j++) {
        long order = 0;
        if (sl_number_to_long(&order, sl_vector_at(orders, j)) && order != 0)
            list_add(out, &factors,
                     phrase(out, order == 1 ? "$∂{} $" : "$∂{}^{} $",
                            sl_solver_variable(v->solver, j), order));
    }
    list_add(out, &factors, v->f);
    return unbroken(out, list_node(out, MATH_ROW, factors));
}

void show_variant_opening(const view *v, long index)
{
    document *out = v->out;
    const sl_algorithm_info *algorithm = algorithm_of(v);
    const sl_field *field = sl_solver_field(v->solver);
    const sl_field *points = sl_solver_point_field(v->solver);
    if (algorithm->explanation)
        say(out, "This is " STRONG "{}" PLAIN ": {}.", algorithm->title,
            phrase(out, algorithm->idea));
    if (!method_of(v)->is_randomized && algorithm->asks_tests)
        say(out, "The identity test is " STRONG "{}" PLAIN ", which draws no random number.",
            method_of(v)->name);
    if (!record_at(v, index)->by_differences)
        return;
    say(out,
        "The characteristic {} is not above the degree, so " STRONG "differences" PLAIN
        " replace derivatives.",
        sl_field_name(sl_field_prime(field)));
    if (points != field)
        say(out, "{} has too few points, so they come from {}, where {}.", field_node(out, field),
            field_node(out, points),
            unbroken(out, phrase(out, "${} = 0$", modulus_node(out, points))));
    const char *x = sl_solver_variable(v->solver, 0);
    if (sl_field_generator(field))
        say(out,
            "The unknowns are coordinates over {}: $b_({}[i])$ is the coefficient of ${}^i$ in "
            "$b_{}$.",
            field_node(out, sl_field_prime(field)), x, sl_field_generator(field), x);
}

static const node *short_terms(document *out, const sl_terms *terms, long columns)
{
    return clipped(out, terms_node(out, terms), in_columns(columns));
}

void show_misleading(const view *v, const sl_equation *equation)
{
    document *out = v->out;
    if (equation->misleading)
        say_under(out, "Derivative", "would mislead: along {} it is {}, but the true change is {}",
                  short_vector(out, equation->misleading, 20),
                  short_terms(out, equation->derivative, 24),
                  short_terms(out, equation->difference, 24));
}

void show_essential_variables(const view *v, long index)
{
    enum { MOST_FORMS = 40 }; /* no line holds more */
    document *out = v->out;
    const sl_change *change = record_at(v, index)->change;
    if (!change)
        return;
    node_list forms = {0};
    for (long i = 0; i < change->count && (out->preferences.is_whole || i < MOST_FORMS); i++)
        list_add_after(out, &forms, &COMMA,
                       form_node(out, change->forms[i], variables_of_solver(v->solver)));
    say_under(out, "Essential", "{} so far: {}", counted(out, change->count, "variable"),
              clipped(out, list_node(out, MATH_ROW, forms), in_lines(1, 22)));
}

void show_pairs(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long order = degree_of_work(record);
    const long count = record_at(v, record->stage_start)->test.evidence.set_size;
    if (order > 0)
        say_under(out, "Condition", "$D{}(a) = D{}(0)$, for each of the {} $D$ of order {}", v->f,
                  v->g, counted(out, count, "derivative"), order);
    else
        say_under(out, "Condition", "${}(a) = {}(0)$, the root of the recursion", v->f, v->g);
}

void explain_differences(const view *v, long index)
{
    document *out = v->out;
    sl_equation *equation = equation_if_small(v, index);
    const node *example = NULL;
    if (equation && equation->misleading)
        example = phrase(out, " Along {} the derivative is {}, and the true change is {}.",
                         short_vector(out, equation->misleading, IN_SENTENCE),
                         short_terms(out, equation->derivative, IN_SENTENCE),
                         short_terms(out, equation->difference, IN_SENTENCE));
    else if (equation)
        example = phrase(out, " In this iteration the derivative happens to agree.");
    say(out,
        "Taylor's formula divides by factorials, which are 0 here, so the derivative need not be "
        "what a shift adds to degree {}. But along the directions that are left, the true change "
        "adds up: that of $v + u$ is that of $v$ plus that of $u$. So it is linear over {}, and "
        "its values along a basis are the equation's coefficients.{}",
        degree_of_work(record_at(v, index)),
        field_node(out, sl_field_prime(sl_solver_field(v->solver))), example);
    sl_equation_free(equation);
}

void explain_algorithm(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    const long added = record->rows - record->rows_before - (record->contradiction != NULL);
    const template_value values[] = {
        string_value(algorithm_of(v)->explanation),
        {VALUE_NODE, v->f, .name = "f"},
        {VALUE_NODE, v->g, .name = "g"},
        {VALUE_INTEGER, .integer = degree_of_work(record), .name = "degree"},
        {VALUE_INTEGER, .integer = degree_of_work(record) + 1, .name = "degree above"},
        {VALUE_NODE, counted(v->out, added, "new essential variable"), .name = "new variables"},
        {.kind = NO_MORE_VALUES}};
    say(v->out, "{}", fill_template(v->out, values));
}
