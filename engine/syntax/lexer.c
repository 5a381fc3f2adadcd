#include "syntax/lexer.h"

#include "syntax/number.h"

#include <string.h>

/* What LaTeX's spacing and sizing commands become. */
enum { NO_TOKEN = 0 };

static sl_span span_to(const lexer *lex, cursor end)
{
    return (sl_span){lex->span.offset, end.position - lex->span.offset};
}

static void skip_blanks(lexer *lex, cursor *here)
{
    bool in_comment = false;
    for (cursor next = *here;; *here = next) {
        const int c = cursor_read(&next);
        in_comment = (in_comment || c == '#') && !is_line_end(c);
        lex->starts_line |= is_line_end(c);
        if (c == CHARACTER_END || !(in_comment || is_blank(c)))
            return;
    }
}

static bool continues_word(cursor here)
{
    cursor_accept(&here, '_');
    const int c = cursor_peek(here);
    return is_letter(c) || is_digit(c);
}

static int scan_word(lexer *lex, cursor *here)
{
    size_t length = 0;
    while (length < MAX_NAME_LENGTH && continues_word(*here))
        lex->word[length++] = (char)cursor_read(here);
    lex->word[length] = '\0';
    if (continues_word(*here)) {
        task_fail(lex->work, SL_PAST_LIMIT, "this name passes the limit of %d characters",
                  MAX_NAME_LENGTH);
        task_blame(lex->work, span_to(lex, *here));
    }
    return TOKEN_WORD;
}

static int scan_latex(lexer *lex, cursor *here)
{
    static const struct {
        const char *name;
        int token;
    } commands[] = {{"frac", TOKEN_FRAC}, {"cdot", '*'},   {"times", '*'}, {"left", NO_TOKEN},
                    {"right", NO_TOKEN},  {",", NO_TOKEN}, {"{", '{'},     {"}", '}'}};
    char name[16] = "";
    const int next = cursor_peek(*here);
    if (next == ',' || next == '{' || next == '}')
        name[0] = (char)cursor_read(here);
    else
        for (size_t i = 0; i + 1 < sizeof name && is_letter(cursor_peek(*here)); i++)
            name[i] = (char)cursor_read(here);

    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strcmp(name, commands[i].name) == 0)
            return commands[i].token;
    task_refuse(lex->work, span_to(lex, *here),
                "unknown command '\\%s'; of LaTeX, \\frac, \\cdot, \\times, \\left and \\right are "
                "read",
                name);
    return TOKEN_END;
}

static void refuse_character(const lexer *lex, int c, sl_span span)
{
    if (c == CHARACTER_INVALID)
        task_refuse(lex->work, span, "this byte is not UTF-8 text");
    else if (c > ' ' && c < 0x7F)
        task_refuse(lex->work, span, "unexpected character '%c'; the operators are + - * / and ^",
                    c);
    else
        task_refuse(lex->work, span,
                    "unexpected character U+%04X; write names and signs in plain ASCII",
                    (unsigned)c);
}

static int scan_token(lexer *lex, cursor *here, bool touches_word)
{
    if (is_letter(cursor_peek(*here)))
        return scan_word(lex, here);
    if (starts_number(*here)) {
        const bool is_raised = cursor_peek(*here) >= 0x80;
        skip_number(here);
        return is_raised ? TOKEN_SUPERSCRIPT : TOKEN_NUMBER;
    }

    const int c = cursor_read(here);
    if (c == CHARACTER_END)
        return TOKEN_END;
    if (c == '\\')
        return scan_latex(lex, here);
    if (c == '*' && cursor_accept(here, '*'))
        return '^';
    if (c == '.' && cursor_accept(here, '.'))
        return TOKEN_RANGE;
    if (c == ':' && cursor_accept(here, '='))
        return TOKEN_ASSIGN;
    if (touches_word &&
        ((c == '[' && cursor_peek(*here) != '[') || (c == '_' && cursor_accept(here, '{'))))
        return TOKEN_INDEX;
    if (c > 0 && c < 0x80 && strchr("+-*/^(){}[],;:=", c))
        return c;
    refuse_character(lex, c, span_to(lex, *here));
    return TOKEN_END;
}

void lexer_next(lexer *lex)
{
    if (task_failed(lex->work)) {
        lex->token = TOKEN_END;
        return;
    }
    cursor here = {lex->text, lex->position};
    const bool follows_word = lex->token == TOKEN_WORD;
    lex->previous_span = lex->span;
    lex->starts_line = false;
    do {
        skip_blanks(lex, &here);
        lex->span.offset = here.position;
        lex->token = scan_token(lex, &here, follows_word && here.position == lex->position);
    } while (lex->token == NO_TOKEN);

    if (lex->token == TOKEN_END) /* the end is just past the last token, not past blank lines */
        lex->span.offset = here.position = lex->position;
    lex->span = span_to(lex, here);
    lex->position = here.position;
}

void lexer_start(lexer *lex, sl_text text, task *work)
{
    size_t start = 0;
    size_t end = text.length;
    while (start < end && is_blank(text.bytes[start]))
        start++;
    while (start < end && is_blank(text.bytes[end - 1]))
        end--;

    /* LaTeX puts $ or $$ at both ends, and Maxima one $ at the end. */
    for (int i = 0; i < 2 && start < end && text.bytes[end - 1] == '$'; i++) {
        text.length = --end;
        if (start < end && text.bytes[start] == '$')
            start++;
    }
    *lex = (lexer){.text = text, .work = work, .position = start};
    lexer_next(lex);
}

int lexer_peek(const lexer *lex)
{
    task ignored = {0};
    lexer ahead = *lex;
    ahead.work = &ignored;
    lexer_next(&ahead);
    return ahead.token;
}

bool lexer_accept(lexer *lex, int token)
{
    if (lex->token != token)
        return false;
    lexer_next(lex);
    return true;
}

void lexer_rewind(lexer *lex, size_t offset)
{
    lex->position = offset;
    lex->token = NO_TOKEN;
    lexer_next(lex);
}

void lexer_take(lexer *lex, size_t count)
{
    cursor here = {lex->text, lex->span.offset};
    for (size_t i = 0; i < count; i++)
        cursor_read(&here);
    lex->span = span_to(lex, here);
    lex->position = here.position;
    lexer_next(lex);
}

void lexer_expected(const lexer *lex, const char *wanted)
{
    const int shown = (int)FLINT_MIN(lex->span.length, 30);
    if (lex->token == TOKEN_END)
        task_refuse(lex->work, lex->span, "expected %s, but the text ends here", wanted);
    else
        task_refuse(lex->work, lex->span, "expected %s, but found '%.*s'", wanted, shown,
                    lex->text.bytes + lex->span.offset);
}
