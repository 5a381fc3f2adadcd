/* The ways in which people put an answer into words. */
#include "session/teach/grade.h"

#include "session/statement.h"

#include <ctype.h>
#include <string.h>

static long place_among(sl_text answer, const char *const *ways)
{
    for (long i = 0; ways[i]; i++)
        if (is_same_word(answer, text_of(ways[i])))
            return i;
    return -1;
}

/* Removes the first of these that the text starts with, whatever its case. */
static bool skip_any(sl_text *text, const char *const *openings)
{
    for (long i = 0; openings[i]; i++) {
        const sl_text opening = text_of(openings[i]);
        if (opening.length <= text->length &&
            is_same_word((sl_text){text->bytes, opening.length}, opening)) {
            *text = text_trimmed(text_from(*text, opening.length));
            return true;
        }
    }
    return false;
}

bool says_none(sl_text answer)
{
    static const char *const openings[] = {"there is ", "there are ", "there's ", "there exists ",
                                           "it is ",    "it's ",      "it ",      "they are ",
                                           "that is ",  "that's ",    NULL};
    static const char *const articles[] = {"a ", "the ", NULL};
    static const char *const ways[] = {"none",
                                       "nothing",
                                       "no",
                                       "empty",
                                       "empty set",
                                       "∅",
                                       "{}",
                                       "fail",
                                       "fails",
                                       "never",
                                       "impossible",
                                       "unsolvable",
                                       "not possible",
                                       "inconsistent",
                                       "contradiction",
                                       "not equivalent",
                                       "does not exist",
                                       "doesn't exist",
                                       "nope",
                                       "there isn't one",
                                       "there isnt one",
                                       "there is not one",
                                       NULL};
    static const char *const things[] = {"such ", "shift",     "solution",  "witness",
                                         "point", "candidate", "direction", "free ",
                                         "more",  "other ",    "new ",      NULL};
    static const char *const denials[] = {"no ", NULL};
    answer.length -= text_last(answer) == '!';
    skip_any(&answer, openings);
    skip_any(&answer, articles);
    return place_among(answer, ways) >= 0 ||
           (skip_any(&answer, denials) && skip_any(&answer, things));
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

static const char *with_factorials_written_out(document *out, sl_text answer)
{
    buffer written = {0};
    buffer_add(&written, "");
    while (answer.length > 0) {
        size_t digits = 0;
        while (digits < answer.length && isdigit((unsigned char)answer.bytes[digits]))
            digits++;
        const bool is_factorial = digits > 0 && text_first(text_from(answer, digits)) == '!';
        const size_t taken = digits + (is_factorial || digits == 0);
        if (is_factorial)
            buffer_add_formatted(&written, "(prod(i = 1..%.*s, i))", (int)digits, answer.bytes);
        else
            buffer_append(&written, answer.bytes, taken);
        answer = text_from(answer, taken);
    }
    return adopt(out, written.bytes);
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
    else if (memchr(answer.bytes, '!', answer.length))
        a->answer.text = text_of(with_factorials_written_out(a->s->out, answer));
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

/* The longest name of a variable that the text starts with, or a variable's number from 1. It
 * removes that, and gives the variable's position or -1. */
static long take_subscript(sl_text *text, variable_list variables)
{
    long found = -1;
    size_t length = 0;
    for (long j = 0; j < variables.count; j++) {
        const char *name = variables.at(variables.owner, j);
        if (strlen(name) > length && text_starts_with(*text, name)) {
            found = j;
            length = strlen(name);
        }
    }
    const int digit = text->length > 0 ? text->bytes[0] - '0' : 0;
    if (found < 0 && digit >= 1 && digit <= smaller(variables.count, 9)) {
        found = digit - 1;
        length = 1;
    }
    *text = text_from(*text, length);
    return found;
}

/* Likewise for a whole unknown. With one variable, b alone is its unknown. */
static long take_unknown(sl_text *text, variable_list variables, const char *letter, bool may_be_a)
{
    sl_text rest = *text;
    if (take_subscript(&(sl_text){rest.bytes, rest.length}, variables) >= 0 ||
        !(text_skip(&rest, letter) || (may_be_a && text_skip(&rest, "a"))))
        return -1;
    const bool has_underscore = text_skip(&rest, "_");
    long j = take_subscript(&rest, variables);
    if (j < 0 && variables.count == 1 && !has_underscore && text_first(rest) != '[')
        j = 0;
    if (j >= 0)
        *text = rest;
    return j;
}

void spell_out_unknowns(attempt *a, variable_list variables)
{
    sl_text rest = a->answer.text;
    const document *out = a->s->out;
    /* Beside the unknown's letter, a is the candidate; and it may be a parameter. */
    const bool may_be_a =
        !out->shift_letter && !memchr(rest.bytes, *unknown_letter(out), rest.length);
    buffer spelled = {0};
    buffer_add(&spelled, "");
    while (rest.length > 0) {
        const sl_text start = rest;
        const long j = take_unknown(&rest, variables, unknown_letter(out), may_be_a);
        if (j >= 0) {
            buffer_add_formatted(&spelled, " b_%s ", variables.at(variables.owner, j));
            continue;
        }
        if (take_subscript(&rest, variables) < 0)
            rest = text_from(rest, 1);
        buffer_append(&spelled, start.bytes, start.length - rest.length);
    }
    a->answer.text = text_of(adopt(a->s->out, spelled.bytes));
}

sl_text after_label(sl_text answer)
{
    size_t start = 0;
    long depth = 0;
    for (size_t i = 0; i < answer.length; i++) {
        depth += bracket_step(answer.bytes[i]);
        start = depth == 0 && answer.bytes[i] == '=' ? i + 1 : start;
    }
    return text_trimmed(text_from(answer, start));
}

sl_text take_vector(sl_text *list)
{
    size_t end = 0;
    long depth = 0;
    const bool has_brackets = bracket_step(list->bytes[0]) > 0;
    do {
        depth += bracket_step(list->bytes[end++]);
    } while (end < list->length && (depth > 0 || !has_brackets));
    const sl_text vector = {list->bytes, end};
    *list = text_trimmed(text_from(*list, end));
    if (text_skip(list, ",") || text_skip(list, ";") || text_skip(list, "and"))
        *list = text_trimmed(*list);
    return vector;
}

sl_text without_span(sl_text answer)
{
    text_skip(&answer, "span");
    answer = text_trimmed(answer);
    if (answer.length >= 2 && answer.bytes[answer.length - 1] == '}' && text_skip(&answer, "{"))
        answer.length--;
    return text_trimmed(answer);
}

/* "(1, 0) + span{(1, -1)}" becomes "(1, 0) + t_1*(1, -1)". */
static const char *with_span_written_out(document *out, const char *text)
{
    const char *span = strstr(text, "span");
    if (!span)
        return text;
    buffer sum = {0};
    buffer_append(&sum, text, (size_t)(span - text));
    sl_text list = without_span(text_of(span));
    for (long i = 1; list.length > 0; i++) {
        const sl_text vector = take_vector(&list);
        buffer_add_formatted(&sum, "%st_%ld*%.*s", i > 1 ? " + " : "", i, (int)vector.length,
                             vector.bytes);
    }
    return adopt(out, sum.bytes);
}

/* "x = 1 and y = 0" and "x=1 y=0" become "x = 1, y = 0". */
static void put_commas_between_names(char *text)
{
    for (char *word = NULL; (word = strstr(text, " and "));) {
        memset(word, ' ', strlen(" and "));
        *word = ',';
    }
    for (char *sign = strchr(text, '='); sign && !strpbrk(sign, ",;");) {
        char *next = strchr(sign + 1, '=');
        char *before = next ? next - 1 : sign;
        while (before > sign && *before == ' ')
            before--;
        while (before > sign && *before != ' ')
            before--;
        if (before > sign + 1)
            *before = ',';
        sign = next;
    }
}

sl_text bare_vector(document *out, sl_text answer, variable_list variables)
{
    static const char *const openings[] = {"at ", "the point ", "the shift ", "any ", "all ", NULL};
    skip_any(&answer, openings);
    char *text = text_copy(answer);
    adopt(out, text);
    char *condition = strstr(text, " for "); /* "for any t" */
    if (condition)
        *condition = '\0';
    put_commas_between_names(text);

    sl_text whole = text_trimmed(text_of(text));
    whole.length -= whole.length > 0 && is_one_of(whole.bytes[whole.length - 1], ",.");
    const bool is_wrapped = whole.length > 2 && whole.bytes[0] == '(' && text_last(whole) == ')';
    const char *by_name = in_order_of(variables, out, whole);
    if (!by_name && is_wrapped)
        by_name = in_order_of(variables, out, (sl_text){whole.bytes + 1, whole.length - 2});
    if (by_name && !strchr(by_name, '='))
        return text_of(temporary(out, "(%s)", by_name));

    sl_text value = whole;
    if (memchr(whole.bytes, '=', whole.length))
        text_take_until(&value, '=');
    return text_of(with_span_written_out(out, adopt(out, text_copy(text_trimmed(value)))));
}

/* Removes a bracket from the start of `text`, and appends it to `sum`: only entry j, if it is a
 * tuple. Gives the number of its entries. */
static long take_bracket(buffer *sum, sl_text *text, long j)
{
    size_t end = 1;
    for (long depth = 1; end < text->length && depth > 0; end++)
        depth += bracket_step(text->bytes[end]);
    const bool is_closed = end > 1 && bracket_step(text->bytes[end - 1]) < 0;
    sl_text inside = {text->bytes + 1, is_closed ? end - 2 : 0};
    sl_text entry = inside;
    long count = 0;
    while (inside.length > 0) {
        const sl_text piece = take_item(&inside);
        entry = count++ == j ? piece : entry;
    }
    const int before = text_last(text_trimmed(buffer_text(sum)));
    const bool follows_factor = before > 0 && !is_one_of(before, "+-*/^");
    buffer_add_formatted(sum, "%s(%.*s)", follows_factor ? "*" : "", (int)entry.length,
                         entry.bytes);
    *text = text_from(*text, end);
    return count;
}

sl_text entry_of_tuples(document *out, sl_text sum, long j, long length)
{
    buffer entry = {0};
    bool is_sound = true;
    long tuples = 0; /* in this summand */
    buffer_add(&entry, "");
    for (sum = text_trimmed(sum); sum.length > 0;) {
        const sl_text start = sum;
        if (is_one_of(sum.bytes[0], "([")) {
            const long count = take_bracket(&entry, &sum, j);
            is_sound &= count == length || count == 1;
            tuples += count == length;
            continue;
        }
        if (is_one_of(sl_read_character(&sum), "+-") && entry.length > 0) {
            is_sound &= tuples == 1;
            tuples = 0;
        }
        buffer_append(&entry, start.bytes, start.length - sum.length);
    }
    adopt(out, entry.bytes);
    return is_sound && tuples == 1 ? buffer_text(&entry) : (sl_text){0};
}
