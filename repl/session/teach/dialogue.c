#include "session/teach/dialogue.h"

#include "doc/notation.h"
#include "session/statement.h"

#include <string.h>

enum { FEWEST_TRIES = 3 };

wording wording_of(document *out, const exercise *e)
{
    const wording *own = &e->words;
    wording words = {copy_node(out, own->question), copy_node(out, own->solution),
                     copy_node(out, own->if_wrong), .moral = copy_node(out, own->moral)};
    for (long i = 0; i < e->hint_count; i++)
        words.hints[i] = copy_node(out, own->hints[i]);
    return words;
}

void show_question(document *out, const wording *words)
{
    say(out, NOVEL "Your turn." PLAIN " {}", words->question);
}

void show_solution(document *out, const wording *words)
{
    say(out, STRONG "Solution: {}." PLAIN " {}", words->solution, words->moral);
}

static bool is_plain_number(sl_text body)
{
    while (is_one_of(text_first(body), " +-/.()0123456789"))
        sl_read_character(&body);
    return body.length == 0;
}

/* "a", "a1", "x", "by", "gap" and "t b_t": what stands before the sign in an answer. */
static bool is_start_of_answer(const session *s, sl_text head)
{
    const sl_text stem = leading_letters(head);
    sl_text words = text_take_until(&(sl_text){head.bytes, head.length}, '(');
    size_t letters = 0;
    while (letters < stem.length && is_one_of(stem.bytes[letters], "abxyz"))
        letters++;
    text_take_word(&words);
    if ((letters > 0 && letters == stem.length) || words.length > 0)
        return true;
    return is_among_words(stem, "gap gradient grad H part") && find_definition(s, head) < 0;
}

/* "a = (1, 2)", "by = 1 - bx" and "c = 3" are answers, though they look like definitions. */
bool is_for_the_shell(const session *s, sl_text line)
{
    const statement parsed = statement_parse(line);
    if (parsed.kind != STATEMENT_DEFINITION)
        return parsed.kind == STATEMENT_COMMAND || find_definition(s, line) >= 0;
    if (find_definition(s, parsed.head) < 0 &&
        (is_known_name(s, parsed.head) || is_plain_number(parsed.body)))
        return false;
    const bool is_vector =
        memchr(parsed.body.bytes, ',', parsed.body.length) && !reads_as_polynomial(s, parsed.body);
    return !is_vector && !is_start_of_answer(s, parsed.head);
}

static bool give_hint(dialogue *d, document *out, const wording *words)
{
    if (d->hints_given == d->exercise->hint_count)
        return false;
    say(out, LABEL "Hint:" PLAIN " {}", words->hints[d->hints_given++]);
    return true;
}

static void give_solution(dialogue *d, document *out, const wording *words)
{
    show_solution(out, words);
    d->exercise = NULL;
}

static void take_answer(dialogue *d, session *s, tracer *trace, const wording *words,
                        sl_text answer)
{
    document *out = s->out;
    const node *reason = NULL;
    switch (d->grader ? grade_with(d->grader, &reason, s, trace, d->exercise, answer)
                      : grade_answer(&reason, s, trace, d->exercise, answer)) {
    case GRADE_RIGHT:
        say(out, GOOD STRONG "Right." PLAIN " {}", words->moral);
        d->is_solved = true;
        d->exercise = NULL;
        break;
    case GRADE_WRONG:
        say(out, BAD "Not quite" PLAIN "{}{}. {}", reason ? ": " : "", reason, words->if_wrong);
        d->wrong_answers++;
        if (!give_hint(d, out, words) && d->wrong_answers >= FEWEST_TRIES)
            give_solution(d, out, words);
        break;
    case GRADE_UNREADABLE:
        d->unread_answers++;
        break;
    case GRADE_BROKEN:
        say(out, "That is the lesson's mistake, not yours.");
        give_solution(d, out, words);
        break;
    }
}

void dialogue_take(dialogue *d, session *s, tracer *trace, const wording *words, sl_text line)
{
    session_begin_reply(s);
    if (line.length == 0)
        say(s->out, "Type your answer, or hint, solution or skip. Commands work here too, and "
                    "expand shows any polynomial.");
    else if (text_is(line, "solution"))
        give_solution(d, s->out, words);
    else if (!text_is(line, "hint"))
        take_answer(d, s, trace, words, line);
    else if (!give_hint(d, s->out, words))
        say(s->out, "There are no more hints; solution shows the answer.");
}
