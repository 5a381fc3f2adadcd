/* The lines of a solution by hand. Their value is not enough: the work must have been done. */
#include "session/teach/grade.h"

#include "doc/notation.h"
#include "session/commands/commands.h"

#include <ctype.h>
#include <string.h>

/* What a line is about. The view has no solver unless the line is a run's. */
typedef struct {
    view v;
    sl_lab *lab;
    const sl_field *field;
    sl_line line;
    sl_text subject; /* as the check has it, or empty */
} line_question;

/* How far it is worked out ------------------------------------------------------------------- */

/* The first name of a polynomial or a function in the answer; empty if there is none. */
static sl_text first_call(const attempt *a, sl_text answer, variable_list variables)
{
    while (answer.length > 0) {
        const sl_text word = leading_letters(answer);
        const bool is_call =
            word.length > 0 && variable_named(variables, word) < 0 &&
            (is_among_words(word, "f g F G H sum prod det") || find_definition(a->s, word) >= 0);
        if (is_call)
            return word;
        answer = text_from(answer, (size_t)larger((long)word.length, 1));
    }
    return answer;
}

static bool has_variable(sl_text text, variable_list variables)
{
    for (; text.length > 0; text = text_from(text, 1))
        for (long j = 0; j < variables.count; j++)
            if (text_starts_with(text, variables.at(variables.owner, j)))
                return true;
    return false;
}

/* What the bracket that starts the text holds. */
static sl_text inside_bracket(sl_text text)
{
    size_t end = 1;
    for (long depth = 1; end < text.length && (depth += bracket_step(text.bytes[end])) > 0;)
        end++;
    return (sl_text){text.bytes + 1, end - 1};
}

static bool has_letters_or_roots(const sl_field *field)
{
    return sl_field_constant(field, 0) || sl_field_extends_q(field);
}

/* "-3/4"; or where the field has letters or roots, anything with no variable, such as "p + 1". */
static bool is_coefficient(sl_text text, const line_question *q)
{
    if (has_letters_or_roots(q->field))
        return !has_variable(text, variables_of_lab(q->lab));
    for (int before = '('; text.length > 0;) {
        const int c = sl_read_character(&text);
        if (!is_one_of(c, is_one_of(before, "([{/") ? "([{0123456789.+- " : "([{)]}0123456789./ "))
            return false;
        before = is_space(c) ? before : c;
    }
    return true;
}

typedef struct {
    bool has_bracket; /* around anything but a coefficient */
    long summands;    /* outside every bracket */
} shape;

static shape shape_of(sl_text text, const line_question *q)
{
    shape found = {.summands = 1};
    long depth = 0;
    for (int before = '('; text.length > 0;) {
        const sl_text here = text;
        const int c = sl_read_character(&text);
        if (depth == 0 && bracket_step(c) > 0)
            found.has_bracket |= !is_coefficient(inside_bracket(here), q);
        depth += bracket_step(c);
        found.summands += depth == 0 && is_one_of(c, "+-") && !is_one_of(before, "(^*/");
        before = is_space(c) ? before : c;
    }
    return found;
}

/* Whether some term starts with a number that is p or more. */
static bool has_unreduced_number(sl_text text, long p)
{
    for (int before = '+'; text.length > 0;) {
        sl_text digits = {text.bytes, 0};
        uint64_t residue = 0;
        while (is_one_of(before, "+-") && digits.length < text.length &&
               isdigit((unsigned char)text.bytes[digits.length]))
            digits.length++;
        if (digits.length > 0 && !text_to_number(&residue, digits, (uint64_t)p - 1))
            return true;
        const int c = sl_read_character(&text);
        before = is_space(c) ? before : c;
    }
    return false;
}

/* What a right answer to "multiply out" still lacks, or NULL. In a field with letters, one
 * coefficient may take several summands, so they are counted only in Q and GF(p). */
static const char *work_left(const line_question *q, sl_text answer)
{
    const long p = sl_field_small_characteristic(q->field);
    sl_terms *terms = NULL;
    sl_error too_large;
    if (p > 0 && has_unreduced_number(answer, p))
        return temporary(q->v.out, "that still has a coefficient to reduce modulo %ld", p);
    if (has_letters_or_roots(q->field) ||
        sl_lab_expand(&terms, q->lab, (sl_recipe){0}, &too_large) != SL_OK)
        return NULL;
    const bool is_collected = shape_of(answer, q).summands <= larger(sl_terms_count(terms), 1);
    sl_terms_free(terms);
    return is_collected ? NULL : "that still has like terms to collect, or a term that is 0";
}

/* A part or a gap may keep a common factor, as in 2(x + y). A whole polynomial may not, since
 * multiplying it out is the task. */
static bool is_worked_out(attempt *a, const line_question *q, const node *form)
{
    const sl_text answer = a->answer.text;
    const sl_text call = first_call(a, answer, variables_of_lab(q->lab));
    const shape found = shape_of(answer, q);
    const bool is_sum_wanted = q->line.kind != SL_LINE_GRADIENT && q->line.kind != SL_LINE_EQUATION;
    if (call.length > 0) {
        unreadable(a,
                   temporary(q->v.out, "that still has %.*s in it, so it is not worked out yet",
                             (int)call.length, call.bytes),
                   form);
        return false;
    }
    if (is_sum_wanted && found.has_bracket && (found.summands > 1 || q->line.degree < 0)) {
        unreadable(a, "that still has a bracket to multiply out", form);
        return false;
    }
    return true;
}

/* Reading ------------------------------------------------------------------------------------ */

static const node *gradient_form(document *out, variable_list variables)
{
    const char *first = variables.at(variables.owner, 0);
    const char *last = variables.at(variables.owner, variables.count - 1);
    buffer example = {0};
    buffer_add_formatted(&example, "(7%s - 4%s^2", first, last);
    for (long j = 1; j < smaller(variables.count, 4); j++)
        buffer_add_formatted(&example, ", %ld%s", 8 + j, first);
    buffer_add(&example, variables.count > 4 ? ", ...)" : ")");
    return phrase(out, "Write a partial derivative for each of {}, as in " CODE "{}" PLAIN ".",
                  variables_node(out, variables, 30), adopt(out, example.bytes));
}

static const node *equation_form(document *out, variable_list variables)
{
    const char *first = variables.at(variables.owner, 0);
    const char *last = variables.at(variables.owner, variables.count - 1);
    const char *b = unknown_letter(out);
    const char *second =
        variables.count > 1 ? temporary(out, " + 4%s(%s_%s + 5)", last, b, last) : "";
    return phrase(out, "Write both sides out, with numbers for $a$, as in " CODE "{}" PLAIN ".",
                  temporary(out, "(7%s + 1)(%s_%s - 3)%s = 9%s", first, b, first, second, first));
}

static const node *form_of(const line_question *q)
{
    const variable_list variables = variables_of_lab(q->lab);
    if (q->line.kind == SL_LINE_GRADIENT)
        return gradient_form(q->v.out, variables);
    if (q->line.kind == SL_LINE_EQUATION)
        return equation_form(q->v.out, variables);
    return polynomial_form(q->v.out, variables);
}

/* "(2x, 2y)", "2x, 2y" or "2(x, y)"; and 0 for the zero tuple. */
static bool split_gradient(sl_text *entries, document *out, sl_text answer, long count)
{
    sl_text tuple = answer;
    if (!entry_of_tuples(out, answer, 0, count).bytes)
        tuple = text_of(temporary(out, "(%.*s)", (int)answer.length, answer.bytes));
    for (long j = 0; j < count; j++) {
        entries[j] =
            count == 1 || text_is(answer, "0") ? answer : entry_of_tuples(out, tuple, j, count);
        if (!entries[j].bytes)
            return false;
    }
    return true;
}

static bool read_line(sl_poly **polys, long count, attempt *a, const line_question *q,
                      const sl_scope *scope)
{
    const node *form = form_of(q);
    use_plain_equals(a);
    if (q->line.kind != SL_LINE_EQUATION) {
        a->answer.text = after_label(a->answer.text);
        put_in_figures(a);
    }
    if (!is_worked_out(a, q, form))
        return false;
    if (q->line.kind == SL_LINE_EQUATION) {
        spell_out_unknowns(a, variables_of_lab(q->lab));
        return read_equation(polys, a, scope, form);
    }

    const sl_text answer = turn_to_answer(a);
    sl_text *texts = pool_zeroed(&q->v.out->memory, count, sizeof *texts);
    texts[0] = is_same_word(answer, text_of("none")) ? text_of("0") : answer;
    if (q->line.kind == SL_LINE_GRADIENT && !split_gradient(texts, q->v.out, answer, count)) {
        unreadable(a, "a gradient has one entry for each variable", form);
        return false;
    }
    return read_polynomials(polys, a, texts, count, scope, form);
}

/* Judging ------------------------------------------------------------------------------------ */

static grade judge_what_was_read(attempt *a, const line_question *q, sl_poly *const *answer,
                                 const sl_scope *scope)
{
    sl_finding finding;
    sl_error error;
    if (sl_lab_judge_line(&finding, q->lab, q->line, answer, scope, &error) != SL_OK)
        return unreadable(a, error.message, form_of(q));
    if (finding.slip == SL_NO_SLIP) {
        const bool is_expansion = q->line.kind == SL_LINE_PART && q->line.degree < 0;
        const char *left = is_expansion ? work_left(q, a->answer.text) : NULL;
        return left ? unreadable(a, left, form_of(q)) : GRADE_RIGHT;
    }
    if (has_shift_reversed(a, q->subject, q->line, answer))
        finding.slip = SL_SHIFT_REVERSED;
    a->reason = line_slip_phrase(&q->v, q->lab, q->line, &finding);
    sl_terms_free(finding.monomial);
    return GRADE_WRONG;
}

static grade judge_line(attempt *a, const line_question *q)
{
    const variable_list variables = variables_of_lab(q->lab);
    const long count = q->line.kind == SL_LINE_GRADIENT ? variables.count : 1;
    if (count == 0) {
        refuse(a->s, a->check.text, "a gradient needs a variable");
        return GRADE_BROKEN;
    }
    const int unknowns = q->line.kind == SL_LINE_EQUATION ? KNOWS_UNKNOWNS : 0;
    sl_scope *scope = scope_of(variables, q->field, KNOWS_VARIABLES | unknowns);
    sl_poly **answer = pool_zeroed(&q->v.out->memory, count, sizeof *answer);
    const grade result = read_line(answer, count, a, q, scope)
                             ? judge_what_was_read(a, q, answer, scope)
                             : GRADE_UNREADABLE;
    for (long j = 0; j < count; j++)
        sl_poly_free(answer[j]);
    sl_scope_free(scope);
    return result;
}

grade judge_line_of_run(attempt *a, const view *v, sl_line line)
{
    const line_question q = {*v, sl_lab_of(v->solver), sl_solver_field(v->solver), line,
                             text_of("")};
    const grade result = judge_line(a, &q);
    sl_lab_free(q.lab);
    return result;
}

static grade judge_line_of_subject(attempt *a, sl_line_kind kind)
{
    line_question q = {
        {.out = a->s->out}, NULL, a->s->settings.field, {kind, .degree = -1}, a->subject};
    if (open_lab(&q.lab, NULL, a->s, &a->subject, 1) != SL_OK)
        return GRADE_BROKEN;
    q.field = sl_lab_field(q.lab);
    const grade result = judge_line(a, &q);
    sl_lab_free(q.lab);
    return result;
}

sl_line line_of_iteration(const sl_record *record, sl_line_kind kind)
{
    const bool is_about_part = kind == SL_LINE_PART || kind == SL_LINE_GRADIENT;
    return (sl_line){kind, degree_of_work(record) + is_about_part, record->set_before->shift};
}

static grade judge_gap(attempt *a, const view *v, long index)
{
    return judge_line_of_run(a, v, line_of_iteration(record_at(v, index), SL_LINE_GAP));
}

static grade judge_gradient(attempt *a, const view *v, long index)
{
    return judge_line_of_run(a, v, line_of_iteration(record_at(v, index), SL_LINE_GRADIENT));
}

static grade judge_equation(attempt *a, const view *v, long index)
{
    if (!record_at(v, index)->by_differences)
        return judge_line_of_run(a, v, line_of_iteration(record_at(v, index), SL_LINE_EQUATION));
    refuse(a->s, a->check.text, "this check needs a characteristic of 0, or above the degree");
    return GRADE_BROKEN;
}

grade grade_gap(attempt *a)
{
    return about_iteration(a, judge_gap);
}

grade grade_gradient(attempt *a)
{
    return a->subject.length > 0 ? judge_line_of_subject(a, SL_LINE_GRADIENT)
                                 : about_iteration(a, judge_gradient);
}

grade grade_equation(attempt *a)
{
    return about_iteration(a, judge_equation);
}

grade grade_expanded(attempt *a)
{
    return judge_line_of_subject(a, SL_LINE_PART);
}
