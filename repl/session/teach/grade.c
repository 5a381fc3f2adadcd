#include "session/teach/grade.h"

#include "doc/notation.h"

static bool is_offered(sl_text word, sl_text choices)
{
    while (choices.length > 0)
        if (is_same_word(word, text_take_word(&choices)))
            return true;
    return false;
}

grade unreadable(attempt *a, const char *trouble, const node *form)
{
    document *out = a->s->out;
    add_block(out, BLOCK_ERROR, NULL,
              phrase(out, "{}. {}", trouble ? trouble : "that could not be read", form));
    return GRADE_UNREADABLE;
}

grade broken(attempt *a, const sl_error *error)
{
    report(a->s, &(diagnostic){*error, a->check});
    return error->status == SL_INTERRUPTED ? GRADE_UNREADABLE : GRADE_BROKEN;
}

/* "y", "yes, they do", "no it is not" and "impossible" are choices too. "no idea" is not. */
static sl_text choice_meant(sl_text answer, sl_text choices)
{
    const sl_text opening = leading_letters(answer);
    const sl_text rest = text_trimmed(text_from(answer, opening.length));
    const bool is_sentence = is_one_of(text_first(rest), ",!") ||
                             is_among_words(leading_letters(rest), "it they that there because");
    if (is_offered(answer, choices))
        return answer;
    if (is_same_word(answer, text_of("y")))
        return text_of("yes");
    if (is_same_word(answer, text_of("n")) || says_none(answer))
        return text_of("no");
    return is_sentence && is_offered(opening, text_of("yes no")) ? opening : answer;
}

/* The one check that the engine has no part in: the author's `wrong` line gives the reason. */
static grade grade_choice(attempt *a)
{
    if (!is_offered(a->solution, a->subject)) {
        refuse(a->s, a->subject, "the solution is not among these choices");
        return GRADE_BROKEN;
    }
    const sl_text answer = choice_meant(turn_to_answer(a), a->subject);
    if (is_offered(answer, a->subject))
        return is_same_word(answer, a->solution) ? GRADE_RIGHT : GRADE_WRONG;
    return unreadable(
        a, "that is not among the choices",
        phrase(a->s->out, "Answer with one of: {}", text_node(a->s->out, a->subject)));
}

static const struct {
    const char *name;
    grader *grade;
} checks[] = {
    {"shift", grade_shift},
    {"stabilizer", grade_stabilizer},
    {"fails", grade_failure},
    {"gradient", grade_gradient},
    {"gap", grade_gap},
    {"equation", grade_equation},
    {"dimension", grade_dimension},
    {"witness", grade_witness},
    {"row", grade_row},
    {"candidate", grade_candidate},
    {"basis", grade_basis},
    {"polynomial", grade_polynomial},
    {"expanded", grade_expanded},
    {"part", grade_part},
    {"derivative", grade_derivative},
    {"nonzero", grade_nonzero},
    {"root", grade_root},
    {"choice", grade_choice},
};

static grader *find_grader(sl_text check)
{
    const sl_text name = text_take_word(&check);
    for (long i = 0; i < COUNT_OF(checks); i++)
        if (text_is(name, checks[i].name))
            return checks[i].grade;
    return NULL;
}

bool is_known_check(sl_text check)
{
    return find_grader(check) != NULL;
}

char *check_names(void)
{
    buffer names = {0};
    for (long i = 0; i < COUNT_OF(checks); i++) {
        buffer_add(&names, i > 0 ? ", " : "");
        buffer_add(&names, checks[i].name);
    }
    return names.bytes;
}

grade grade_answer(const node **reason, session *s, tracer *trace, const exercise *e,
                   sl_text answer)
{
    return grade_with(find_grader(e->check.text), reason, s, trace, e, answer);
}

grade grade_with(grader *check, const node **reason, session *s, tracer *trace, const exercise *e,
                 sl_text answer)
{
    const source outer = s->statement;
    answer.length -= answer.length > 1 && answer.bytes[answer.length - 1] == '.';
    attempt a = {
        s, trace, e->check, {NULL, answer, 1}, e->check.text, .solution = e->solution, e->point};
    text_take_word(&a.subject);

    /* The lesson may be showing a test that refuses an answer, or that a wrong one could fool. */
    const settings shown = s->settings;
    s->settings.method = SL_RANDOM;
    s->settings.algorithm = SL_MAIN;
    s->settings.error_bits = larger(shown.error_bits, DEFAULT_ERROR_BITS);
    s->statement = e->check;
    const grade result = check ? check(&a) : GRADE_BROKEN;
    s->settings.method = shown.method;
    s->settings.algorithm = shown.algorithm;
    s->settings.error_bits = shown.error_bits;
    s->statement = outer;
    *reason = a.reason;
    return result;
}
