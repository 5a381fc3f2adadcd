#include "session/teach/grade.h"

static bool is_offered(sl_text word, sl_text choices)
{
    while (choices.length > 0)
        if (is_same_word(word, text_take_word(&choices)))
            return true;
    return false;
}

/* The one check that the engine has no part in: the author's `wrong` line gives the reason. */
static grade grade_choice(attempt *a)
{
    if (!is_offered(a->solution, a->subject)) {
        refuse(a->s, a->subject, "the solution is not among these choices");
        return GRADE_BROKEN;
    }
    sl_text answer = turn_to_answer(a);
    if (!is_offered(answer, a->subject) && (text_is(answer, "y") || text_is(answer, "n")))
        answer = text_of(text_is(answer, "y") ? "yes" : "no");
    if (is_offered(answer, a->subject))
        return is_same_word(answer, a->solution) ? GRADE_RIGHT : GRADE_WRONG;
    refuse(a->s, a->answer.text, "answer with one of: %.*s", (int)a->subject.length,
           a->subject.bytes);
    return GRADE_UNREADABLE;
}

static const struct {
    const char *name;
    grader *grade;
} checks[] = {
    {"shift", grade_shift},
    {"stabilizer", grade_stabilizer},
    {"fails", grade_failure},
    {"dimension", grade_dimension},
    {"witness", grade_witness},
    {"row", grade_row},
    {"candidate", grade_candidate},
    {"basis", grade_basis},
    {"polynomial", grade_polynomial},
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
    const source outer = s->statement;
    answer.length -= answer.length > 1 && answer.bytes[answer.length - 1] == '.';
    attempt a = {
        s, trace, e->check, {NULL, answer, 1}, e->check.text, .solution = e->solution, e->point};
    grader *check = find_grader(a.subject);
    text_take_word(&a.subject);

    /* The lesson may be showing a method that refuses an answer, or that a wrong one could fool. */
    const settings shown = s->settings;
    s->settings.method = SL_RANDOM;
    s->settings.algorithm = SL_MAIN;
    s->statement = e->check;
    const grade result = check ? check(&a) : GRADE_BROKEN;
    s->settings.method = shown.method;
    s->settings.algorithm = shown.algorithm;
    s->statement = outer;
    *reason = a.reason;
    return result;
}
