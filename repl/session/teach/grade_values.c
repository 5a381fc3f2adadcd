/* Answers about one polynomial: another form of it, or a point. */
#include "session/teach/grade.h"

#include "session/commands/commands.h"

static grade say_where_they_differ(attempt *a, const sl_lab *lab, const sl_test *test)
{
    document *out = a->s->out;
    const long n = sl_lab_variable_count(lab);
    if (n == 0)
        return wrong(a, "it is not {}", number_node(out, test->left));
    if (sl_field_generator(test->left.field) && !sl_field_generator(a->s->settings.field))
        return wrong(a, "some coefficient is not right"); /* the witness is in a larger field */
    return wrong(
        a, "at {} yours is {}, and the right one is {}",
        unbroken(out, phrase(out, "$({}) = {}$", variables_node(out, variables_of_lab(lab), 20),
                             vector_node(out, test->witness, in_columns(20)))),
        number_node(out, test->left), number_node(out, test->right));
}

/* One identity test of the answer against `wanted`, so any way of writing it is right. */
static grade compare_with(attempt *a, sl_poly *wanted)
{
    session *s = a->s;
    if (sl_poly_variable_count(wanted) == 0)
        drop_label(a);
    put_in_figures(a);
    a->answer.text = says_none(a->answer.text) ? text_of("0") : a->answer.text;
    operand given = {a->answer, .text = turn_to_answer(a)};
    sl_poly *pair[] = {NULL, wanted};
    diagnostic failure = {.origin = a->answer};
    sl_lab *lab = NULL;
    sl_test test;
    grade result = GRADE_UNREADABLE;

    if (session_read(pair, s, &given, 1) != SL_OK)
        return result;
    if (sl_poly_variable_count(wanted) == 0 && sl_poly_formal_degree(pair[0]) > 0)
        refuse(s, given.text, "expected a number; to look at a polynomial, put expand before it");
    else if (settings_new_lab(&lab, &s->settings, pair, 2, &failure.error) != SL_OK ||
             sl_lab_compare(&test, lab, &failure.error) != SL_OK)
        report(s, &failure);
    else
        result = test.is_zero ? GRADE_RIGHT : say_where_they_differ(a, lab, &test);
    sl_lab_free(lab);
    sl_poly_free(pair[0]);
    return result;
}

grade grade_polynomial(attempt *a)
{
    subjects wanted;
    const grade result = read_subjects(&wanted, a->s, &a->subject, 1) == SL_OK
                             ? compare_with(a, wanted.polys[0])
                             : GRADE_BROKEN;
    subjects_clear(&wanted);
    return result;
}

static grade compare_with_recipe(attempt *a, sl_lab *lab, sl_recipe recipe)
{
    diagnostic failure = {.origin = a->check};
    sl_terms *terms = NULL;
    if (sl_lab_expand(&terms, lab, recipe, &failure.error) != SL_OK) {
        report(a->s, &failure);
        return GRADE_BROKEN;
    }
    sl_poly *wanted = sl_terms_poly(terms);
    const grade result = compare_with(a, wanted);
    sl_poly_free(wanted);
    sl_terms_free(terms);
    return result;
}

/* "part 1 of F" */
grade grade_part(attempt *a)
{
    sl_text subject;
    sl_recipe recipe = {.has_degree = true};
    const sl_text degree = split_clauses(&subject, (const char *[]){"of", NULL}, a->subject);
    sl_lab *lab = NULL;
    if (!subject.bytes) {
        refuse(a->s, a->subject, "write part DEGREE of POLYNOMIAL");
        return GRADE_BROKEN;
    }
    if (read_number_argument(&recipe.degree, a->s, degree, 0, INT32_MAX) != SL_OK ||
        open_lab(&lab, NULL, a->s, &subject, 1) != SL_OK)
        return GRADE_BROKEN;
    const grade result = compare_with_recipe(a, lab, recipe);
    sl_lab_free(lab);
    return result;
}

/* "derivative F along V" */
grade grade_derivative(attempt *a)
{
    sl_text along;
    const sl_text subject = split_clauses(&along, (const char *[]){"along", NULL}, a->subject);
    sl_lab *lab = NULL;
    sl_vector *direction = NULL;
    grade result = GRADE_BROKEN;
    if (!along.bytes)
        refuse(a->s, a->subject, "write derivative POLYNOMIAL along VECTOR");
    else if (open_lab(&lab, NULL, a->s, &subject, 1) == SL_OK &&
             read_vector_argument(&direction, a->s, along, variables_of_lab(lab),
                                  a->s->settings.field) == SL_OK)
        result = compare_with_recipe(a, lab, (sl_recipe){.order = 1, .direction = direction});
    sl_vector_free(direction);
    sl_lab_free(lab);
    return result;
}

static grade grade_point(attempt *a, bool wants_zero)
{
    sl_lab *lab = NULL;
    if (open_lab(&lab, NULL, a->s, &a->subject, 1) != SL_OK)
        return GRADE_BROKEN;

    diagnostic failure = {.origin = a->answer};
    sl_vector *point = NULL;
    sl_number value;
    grade result = GRADE_UNREADABLE;
    if (read_vector_argument(&point, a->s, turn_to_answer(a), variables_of_lab(lab),
                             a->s->settings.field) == SL_OK) {
        if (sl_lab_value(&value, lab, point, &failure.error) != SL_OK)
            report(a->s, &failure);
        else if (sl_number_is_zero(value) == wants_zero)
            result = GRADE_RIGHT;
        else
            result =
                wrong(a, "the value at {} is {}", vector_node(a->s->out, point, in_columns(40)),
                      number_node(a->s->out, value));
    }
    sl_vector_free(point);
    sl_lab_free(lab);
    return result;
}

grade grade_nonzero(attempt *a)
{
    return grade_point(a, false);
}

grade grade_root(attempt *a)
{
    return grade_point(a, true);
}
