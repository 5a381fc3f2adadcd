/* The ways in which people put an answer into words. */
#include "session/teach/grade.h"

#include "session/statement.h"

static long place_among(sl_text answer, const char *const *ways)
{
    for (long i = 0; ways[i]; i++)
        if (is_same_word(answer, text_of(ways[i])))
            return i;
    return -1;
}

bool says_none(sl_text answer)
{
    static const char *const ways[] = {"none",  "nothing", "no",    "no shift", "no solution",
                                       "empty", "fail",    "fails", "never",    NULL};
    if (text_skip(&answer, "there is ") || text_skip(&answer, "There is "))
        answer = text_trimmed(answer);
    return place_among(answer, ways) >= 0;
}

void drop_label(attempt *a)
{
    static const char *const nouns[] = {"iteration", "dimension", "degree", "width", NULL};
    const statement parsed = statement_parse(a->answer.text);
    sl_text rest = a->answer.text;
    if (parsed.kind == STATEMENT_DEFINITION)
        a->answer.text = text_trimmed(parsed.body);
    else if (place_among(text_take_word(&rest), nouns) >= 0 && rest.length > 0)
        a->answer.text = rest;
}

void put_in_figures(attempt *a)
{
    static const char *const numbers[] = {"zero", "one",   "two",   "three", "four", "five",
                                          "six",  "seven", "eight", "nine",  "ten",  NULL};
    const sl_text answer = a->answer.text;
    const long number = place_among(answer, numbers);
    if (number >= 0)
        a->answer.text = text_of(temporary(a->s->out, "%ld", number));
    else if (answer.length > 1 && answer.bytes[answer.length - 1] == '%')
        a->answer.text =
            text_of(temporary(a->s->out, "(%.*s)/100", (int)answer.length - 1, answer.bytes));
}

/* A trace writes its equations with the sign for an identity, which is == in ASCII. */
void use_plain_equals(attempt *a)
{
    for (sl_text rest = a->answer.text; rest.length > 0; rest = text_from(rest, 1)) {
        const int before = (int)(rest.bytes - a->answer.text.bytes);
        if (text_skip(&rest, "≡") || text_skip(&rest, "==")) {
            a->answer.text = text_of(temporary(a->s->out, "%.*s=%.*s", before, a->answer.text.bytes,
                                               (int)rest.length, rest.bytes));
            return;
        }
    }
}
