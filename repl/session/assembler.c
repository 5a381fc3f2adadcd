#include "session/assembler.h"

#include "session/statement.h"

#include <string.h>

sl_text without_comment(sl_text line)
{
    return text_trimmed(text_take_until(&line, '#'));
}

static bool has_range(sl_text code)
{
    for (size_t i = 1; i < code.length && code.bytes[i] != '('; i++)
        if (code.bytes[i - 1] == '.' && code.bytes[i] == '.')
            return true;
    return false;
}

static bool starts_with_operator(sl_text code)
{
    return is_one_of(text_first(code), "+-*/^") || text_starts_with(code, "\\cdot") ||
           text_starts_with(code, "\\times");
}

static bool ends_with_operator(sl_text code)
{
    return is_one_of(text_last(code), "+-*/^,\\") ||
           (code.length >= 6 && (text_is(text_from(code, code.length - 5), "\\cdot") ||
                                 text_is(text_from(code, code.length - 6), "\\times")));
}

bool assembler_wants_more(const assembler *a)
{
    return a->holds_expression && (a->open_brackets > 0 || a->ends_in_operator);
}

bool assembler_continues(const assembler *a, sl_text line)
{
    const sl_text code = without_comment(line);
    if (a->pending.length == 0)
        return false;
    if (!assembler_wants_more(a))
        return starts_with_operator(code);

    /* A forgotten bracket must not swallow the commands after it. But "i = 1..3," goes on. */
    const statement next = statement_parse(code);
    return next.kind == STATEMENT_EXPRESSION || next.kind == STATEMENT_EMPTY ||
           (next.kind == STATEMENT_DEFINITION && a->open_brackets > 0 && has_range(code));
}

void assembler_append(assembler *a, sl_text line, long number)
{
    const sl_text code = without_comment(line);
    if (a->pending.length == 0) {
        const statement first = statement_parse(code);
        a->first_line = number;
        a->is_definition = first.kind == STATEMENT_DEFINITION;
        a->holds_expression = (!first.command || first.command->takes == TAKES_POLYNOMIALS) &&
                              !names_command(first.body);
    } else {
        buffer_add(&a->pending, "\n");
    }
    buffer_append(&a->pending, line.bytes, line.length);

    for (sl_text rest = code; rest.length > 0;)
        a->open_brackets += bracket_step(sl_read_character(&rest));
    if (code.length > 0)
        a->ends_in_operator = ends_with_operator(code) && !memchr(code.bytes, '@', code.length);
}

void assembler_discard(assembler *a)
{
    free(a->pending.bytes);
    *a = (assembler){a->name, .line_count = a->line_count};
}
