/* Answers about one polynomial: another form of it, or a point. */
#include "session/teach/grade.h"

#include "base/interrupt.h"
#include "session/commands/commands.h"

/* What an answer is about: a line of the polynomial that `text` gives. */
typedef struct {
    sl_text text;
    sl_lab *lab;
    sl_line line;
} question_about;

/* "f(x + 1, y)" becomes "f(x - 1, y)". NULL if there is no such substitution. */
static const char *shifted_other_way(attempt *a, sl_text subject)
{
    char *text = text_copy(subject);
    adopt(a->s->out, text);
    long depth = 0; /* inside a call */
    char before = '(';
    for (size_t i = 0, name = 0; i < subject.length; i++) {
        if (depth > 0)
            depth += bracket_step(text[i]);
        else if (text[i] == '(')
            depth = find_definition(a->s, (sl_text){text + name, i - name}) >= 0;
        if (depth == 1 && is_one_of(text[i], "+-") && !is_one_of(before, "(,"))
            text[i] = text[i] == '+' ? '-' : '+';
        if (is_one_of(text[i], " +-*(,"))
            name = i + 1;
        if (text[i] != ' ')
            before = text[i];
    }
    return text_is(subject, text) ? NULL : text;
}

bool has_shift_reversed(attempt *a, sl_text subject, sl_line line, sl_poly *const *answer)
{
    const char *other = shifted_other_way(a, subject);
    const settings *all = &a->s->settings;
    sl_finding finding = {.slip = SL_UNKNOWN_SLIP};
    sl_poly *poly = NULL;
    sl_lab *lab = NULL;
    sl_error unused;
    if (other &&
        sl_read(&poly, (sl_text[]){text_of(other)}, 1, all->scope, (sl_watch){0}, &unused) ==
            SL_OK &&
        settings_new_lab(&lab, all, &poly, 1, &unused) == SL_OK)
        sl_lab_judge_line(&finding, lab, line, answer, NULL, &unused);
    sl_terms_free(finding.monomial);
    sl_lab_free(lab);
    sl_poly_free(poly);
    return finding.slip == SL_NO_SLIP;
}

/* NULL if the polynomials are too large to look into, or the answer has other variables. */
static const node *slip_in(attempt *a, const question_about *q, sl_poly *answer)
{
    const view v = {.out = a->s->out};
    sl_finding finding = {.slip = SL_SHIFT_REVERSED};
    if (!has_shift_reversed(a, q->text, q->line, &answer) &&
        sl_lab_judge_line(&finding, q->lab, q->line, &answer, NULL, NULL) != SL_OK)
        return NULL;
    const node *named = line_slip_phrase(&v, q->lab, q->line, &finding);
    sl_terms_free(finding.monomial);
    return named;
}

static const node *where_they_differ(attempt *a, const sl_lab *lab, const sl_test *test)
{
    document *out = a->s->out;
    const long n = sl_lab_variable_count(lab);
    if (n == 0)
        return phrase(out, "it is not {}", number_node(out, test->left));
    if (sl_field_generator(test->left.field) && !sl_field_generator(a->s->settings.field))
        return phrase(out, "some coefficient is not right"); /* the witness is in a larger field */
    return phrase(
        out, "at {} yours is {}, and the right one is not",
        unbroken(out, phrase(out, "$({}) = {}$", variables_node(out, variables_of_lab(lab), 20),
                             vector_node(out, test->witness, in_columns(20)))),
        number_node(out, test->left));
}

/* The answer may use the session's definitions, and start with a label such as "H^2 f =". */
static sl_poly *read_value(attempt *a, const sl_poly *wanted)
{
    document *out = a->s->out;
    const sl_scope *scope = a->s->settings.scope;
    const bool is_number = sl_poly_variable_count(wanted) == 0;
    const node *form = polynomial_form(out, variables_of_poly(wanted));
    if (is_number)
        drop_label(a);
    put_in_figures(a);
    const sl_text whole = says_none(a->answer.text) ? text_of("0") : turn_to_answer(a);
    const sl_text body = after_label(whole);
    sl_poly *given = NULL;
    sl_error unused;
    if (sl_read(&given, &whole, 1, scope, interrupt_watch(), &unused) != SL_OK &&
        !read_polynomials(&given, a, &body, 1, scope, form))
        return NULL;
    if (!is_number || sl_poly_formal_degree(given) <= 0)
        return given;
    unreadable(a, "that is not a number",
               phrase(out, "{} To look at a polynomial, put expand before it.", form));
    sl_poly_free(given);
    return NULL;
}

/* A variable that the answer has and the question does not, or NULL. */
static const char *extra_variable(const sl_lab *subject, const sl_lab *with_answer)
{
    for (long i = 0; i < sl_lab_variable_count(with_answer); i++)
        if (variable_named(variables_of_lab(subject), text_of(sl_lab_variable(with_answer, i))) < 0)
            return sl_lab_variable(with_answer, i);
    return NULL;
}

/* `pair` is the answer and the right polynomial, which `test` has told apart in `lab`. */
static grade grade_mismatch(attempt *a, const question_about *q, sl_poly *const pair[2],
                            const sl_lab *lab, const sl_test *test)
{
    document *out = a->s->out;
    const char *extra = extra_variable(q->lab, lab);
    if (extra)
        return unreadable(a, temporary(out, "%s has no meaning in this answer", extra),
                          polynomial_form(out, variables_of_lab(q->lab)));
    const node *slip = sl_poly_variable_count(pair[1]) > 0 ? slip_in(a, q, pair[0]) : NULL;
    return wrong(a, "{}", slip ? slip : where_they_differ(a, lab, test));
}

/* One identity test of the answer against `wanted`, so any way of writing it is right. */
static grade compare_with(attempt *a, const question_about *q, sl_poly *wanted)
{
    sl_poly *pair[] = {read_value(a, wanted), wanted};
    sl_lab *lab = NULL;
    sl_test test;
    sl_error error;
    grade result = GRADE_RIGHT;
    if (!pair[0])
        return GRADE_UNREADABLE;
    if (settings_new_lab(&lab, &a->s->settings, pair, 2, &error) != SL_OK ||
        sl_lab_compare(&test, lab, &error) != SL_OK) {
        result =
            unreadable(a, error.message, polynomial_form(a->s->out, variables_of_poly(wanted)));
    } else if (!test.is_zero) {
        result = grade_mismatch(a, q, pair, lab, &test);
    }
    sl_lab_free(lab);
    sl_poly_free(pair[0]);
    return result;
}

grade grade_polynomial(attempt *a)
{
    question_about q = {a->subject, .line = {SL_LINE_PART, .degree = -1}};
    subjects wanted;
    sl_error error;
    grade result = GRADE_BROKEN;
    if (read_subjects(&wanted, a->s, &a->subject, 1) == SL_OK)
        result = settings_new_lab(&q.lab, &a->s->settings, wanted.polys, 1, &error) == SL_OK
                     ? compare_with(a, &q, wanted.polys[0])
                     : broken(a, &error);
    sl_lab_free(q.lab);
    subjects_clear(&wanted);
    return result;
}

static grade compare_with_recipe(attempt *a, const question_about *q, sl_recipe recipe)
{
    sl_terms *terms = NULL;
    sl_error error;
    if (sl_lab_expand(&terms, q->lab, recipe, &error) != SL_OK)
        return broken(a, &error);
    sl_poly *wanted = sl_terms_poly(terms);
    const grade result = compare_with(a, q, wanted);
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
    const question_about q = {subject, lab, {SL_LINE_PART, .degree = recipe.degree}};
    const grade result = compare_with_recipe(a, &q, recipe);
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
                                  sl_lab_field(lab)) == SL_OK)
        result = compare_with_recipe(
            a, &(question_about){subject, lab, {SL_LINE_DERIVATIVE, -1, direction}},
            (sl_recipe){.order = 1, .direction = direction});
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
    sl_vector *point = read_point(a, variables_of_lab(lab), sl_lab_field(lab), "");
    sl_number value;
    grade result = GRADE_UNREADABLE;
    if (point) {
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
