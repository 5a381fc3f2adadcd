#include "session/statement.h"

#include "base/in_use.h"
#include "base/interrupt.h"
#include "session/teach/recorder.h"

#include <ctype.h>
#include <string.h>

static bool is_letter(int character)
{
    return (character > 0 && character < 0x80 && isalpha(character)) || sl_ascii_letter(character);
}

/* The "=" or ":=" of a definition: outside brackets, with only a name and its list before it. */
static bool split_definition(statement *parsed, sl_text whole)
{
    long depth = 0;
    for (sl_text rest = whole; rest.length > 0;) {
        const sl_text head = {whole.bytes, whole.length - rest.length};
        int c = sl_read_character(&rest);
        if (c == ':' && text_first(rest) == '=')
            c = sl_read_character(&rest);
        /* Maxima's "f: x^2" too, but no other name's, since "a:2" may be a division. */
        const bool is_maxima =
            c == ':' && (text_is(text_trimmed(head), "f") || text_is(text_trimmed(head), "g"));
        if ((c == '=' || is_maxima) && depth == 0) {
            parsed->head = text_trimmed(head);
            parsed->body = rest;
            return head.length > 0;
        }
        depth += bracket_step(c);
        const bool is_in_name =
            is_letter(c) || (c >= '0' && c <= '9') || (c >= 0x2080 && c <= 0x2089);
        if (!is_in_name && !is_one_of(c, "_ \t,()[]{}\\"))
            return false;
    }
    return false;
}

statement statement_parse(sl_text whole)
{
    whole = text_trimmed(whole);
    statement parsed = {.kind = STATEMENT_EXPRESSION, .body = whole};
    if (whole.length == 0)
        return (statement){.kind = STATEMENT_EMPTY};

    sl_text rest = whole;
    const sl_text first = text_take_word(&rest);
    const command *named = command_find(first);
    if (named && !is_one_of(text_first(rest), "=:"))
        return (statement){STATEMENT_COMMAND, named, first, rest};
    whole = sl_without_prompt(whole);
    if (is_letter(text_first(whole)) && split_definition(&parsed, whole))
        parsed.kind = STATEMENT_DEFINITION;
    return parsed;
}

/* A line that opens with a word which is nothing else is more likely a slip than a polynomial. */
static sl_status refuse_near_command(session *s, sl_text whole)
{
    sl_text rest = whole;
    const sl_text word = text_take_word(&rest);
    const sl_text stem = leading_letters(word);
    if (command_find(stem) && stem.length < word.length && !reads_as_polynomial(s, whole))
        return refuse(s, word, "put a space after %.*s, as in %s", (int)stem.length, stem.bytes,
                      command_find(stem)->example);
    const bool is_operand = is_one_of(text_first(rest), "+-*/^");
    if (word.length < 2 || stem.length < word.length || is_operand || is_known_name(s, word) ||
        reads_as_polynomial(s, whole))
        return SL_OK;

    const char *typed = adopt(s->out, text_copy(word));
    suggestion best = {.typed = typed};
    for (long i = 0; i < command_count; i++)
        consider(&best, command_table[i].name);
    if (best.nearest)
        return refuse(s, word, "unknown command %s; did you mean %s?", typed, best.nearest);
    if (strspn(typed, "xyz") == 0 && !nearest_definition(s, typed) && !reads_as_polynomial(s, word))
        return refuse(s, word, "%s is neither a command nor a known name; help lists the commands",
                      typed);
    return SL_OK;
}

static sl_status call_command(session *s, const statement *parsed)
{
    const command *known = parsed->command;
    const sl_text arguments = parsed->body;
    if (known->takes == TAKES_NOTHING && arguments.length > 0)
        return refuse(s, arguments, "%s takes nothing after it", known->name);
    if (s->is_confined && (known->traits & NOT_IN_LESSONS))
        return refuse(s, parsed->head, "a lesson cannot use %s", known->name);
    if ((known->traits & NEEDS_TRACE) && !s->trace.solver)
        return refuse(s, parsed->head, "%s needs a trace; start one with trace f g", known->name);
    return known->run(s, arguments);
}

static sl_status dispatch(session *s, const statement *parsed)
{
    if (interrupt_is_pending())
        return report(s, &(diagnostic){.error.status = SL_INTERRUPTED});
    switch (parsed->kind) {
    case STATEMENT_COMMAND:
        return call_command(s, parsed);
    case STATEMENT_DEFINITION:
        return define(s, parsed->head, parsed->body);
    case STATEMENT_EXPRESSION:
        if (refuse_near_command(s, parsed->body) != SL_OK)
            return SL_BAD_INPUT;
        return show_expression(s, parsed->body);
    case STATEMENT_EMPTY:
        break;
    }
    return SL_OK;
}

/* Blanks take the comments' place, so that every position stays as it was. */
static char *without_comments(sl_text whole)
{
    char *code = text_copy(whole);
    bool in_comment = false;
    for (size_t i = 0; i < whole.length; i++) {
        in_comment = (in_comment || code[i] == '#') && code[i] != '\n';
        if (in_comment)
            code[i] = ' ';
    }
    return code;
}

static bool is_about_trace(const statement *parsed)
{
    const command *known = parsed->command;
    if (!known)
        return false;
    if (known->run == stabilizer_command)
        return parsed->body.length == 0 || text_is(parsed->body, "all");
    return (known->traits & (NEEDS_TRACE | MOVES)) || known->run == load_command ||
           known->run == restore_command;
}

/* Writing a file is neither a return to a finished trace nor other work. */
static void follow_attention(tracer *t, const statement *parsed)
{
    const command *known = parsed->command;
    const bool writes_file = known && (known->run == export_command || known->run == save_command);
    if (t->solver && parsed->kind != STATEMENT_EMPTY && !writes_file)
        t->is_set_aside = tracer_record(t)->is_last && !is_about_trace(parsed);
}

sl_status statement_run(session *s, source whole)
{
    const source outer = s->statement;
    char *code = without_comments(whole.text);
    whole.text.bytes = code;
    const statement parsed = statement_parse(whole.text);
    s->statement = whole;
    *s->on_enter = '\0';
    if (parsed.command && (parsed.command->traits & MOVES)) /* it would show an earlier place */
        session_forget_picture(s);
    follow_attention(&s->trace, &parsed);
    if (parsed.command && s->open_scripts == 0) /* it may run for long */
        session_keep(s);
    session_begin_reply(s);
    document_flush(s->out);
    const size_t mark = in_use_mark();
    if (s->recorder)
        in_use_add(text_of(recorder_path(s->recorder)));
    const sl_status status = dispatch(s, &parsed);
    in_use_release(mark);
    if (status == SL_OK && s->recorder)
        recorder_add_statement(s, &parsed);
    if (s->open_scripts == 0)
        session_keep_soon(s);
    s->statement = outer;
    free(code);
    return status;
}
