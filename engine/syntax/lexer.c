#include "syntax/lexer.h"

#include "syntax/number.h"
#include "syntax/wrapping.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static sl_span span_to(const lexer *lex, cursor end)
{
    return (sl_span){lex->span.offset, end.position - lex->span.offset};
}

static void skip_blanks(lexer *lex, cursor *here)
{
    bool in_comment = false;
    for (cursor next = *here;; *here = next) {
        /* A comment may end in a backslash, as a Windows path does, and takes no more lines. */
        const int c = in_comment ? cursor_read_unspliced(&next) : cursor_read(&next);
        in_comment = (in_comment || c == '#') && !is_line_end(c);
        lex->starts_line |= is_line_end(c);
        if (c == CHARACTER_END || !(in_comment || is_blank(c) || c == '~'))
            return;
    }
}

static int character_after_underscores(cursor here)
{
    int c = cursor_read(&here);
    for (int skipped = 0; c == '_' && skipped < 2; skipped++) /* Maple writes x__1 */
        c = cursor_read(&here);
    return c;
}

static bool continues_word(cursor here)
{
    const int c = character_after_underscores(here);
    return is_letter(c) || is_digit(c);
}

static bool add_to_word(lexer *lex, size_t *length, int c, cursor end)
{
    if (*length == MAX_NAME_LENGTH) {
        task_fail(lex->work, SL_PAST_LIMIT, "this name passes the limit of %d characters",
                  MAX_NAME_LENGTH);
        task_blame(lex->work, span_to(lex, end));
        return false;
    }
    lex->word[(*length)++] = (char)c;
    lex->word[*length] = '\0';
    return true;
}

static size_t start_word(lexer *lex, const char *start)
{
    lex->form = (word_form){.is_symbol = *start != '\0', .is_marked = lex->expects_long_name};
    lex->expects_long_name = false;
    return (size_t)snprintf(lex->word, sizeof lex->word, "%s", start);
}

/* Subscripts end a word, so that x₁2 is not x_12. */
static int finish_word(lexer *lex, size_t length, cursor *here)
{
    lex->form.has_subscripts = subscript_character(cursor_peek(*here));
    bool has_room = lex->form.has_subscripts && add_to_word(lex, &length, '_', *here);
    while (has_room && subscript_character(cursor_peek(*here))) {
        const int c = subscript_character(cursor_read(here));
        has_room = add_to_word(lex, &length, c, *here);
    }
    return strcmp(lex->word, "mod") == 0 ? TOKEN_MOD : TOKEN_WORD;
}

/* SymPy's domain='QQ<sqrt(2)>' lists roots that the polynomial shows anyway. */
static void skip_roots_of_domain(const lexer *lex, cursor *here)
{
    cursor next = *here;
    if (lex->previous_token != '\'' || strcmp(lex->word, "QQ") != 0 || !cursor_accept(&next, '<'))
        return;
    while (cursor_peek(next) != CHARACTER_END && !is_one_of(cursor_peek(next), ">'\""))
        cursor_read(&next);
    if (cursor_accept(&next, '>'))
        *here = next;
}

static int scan_word(lexer *lex, cursor *here)
{
    size_t length = start_word(lex, "");
    for (bool has_room = true; has_room && continues_word(*here);) {
        const int c = cursor_read(here);
        has_room = add_to_word(lex, &length, c, *here);
    }
    skip_roots_of_domain(lex, here);
    return finish_word(lex, length, here);
}

/* A symbol's index is digits or one letter; any other letter starts the next name. */
static int scan_index_of_symbol(lexer *lex, cursor *here)
{
    size_t length = strlen(lex->word);
    for (bool has_room = true; has_room && continues_word(*here) &&
                               (!is_letter(cursor_peek(*here)) || lex->word[length - 1] == '_');) {
        const int c = cursor_read(here);
        has_room = add_to_word(lex, &length, c, *here);
    }
    return finish_word(lex, length, here);
}

int scan_rest_of_symbol(lexer *lex, cursor *here, const char *name)
{
    start_word(lex, name);
    return scan_index_of_symbol(lex, here);
}

/* Maple's _t and SymPy's _x. After a factor, as in x^2_n, the underscore is a misplaced index. */
static bool starts_underscore_name(const lexer *lex, cursor here)
{
    return cursor_peek(here) == '_' && is_letter(character_after_underscores(here)) &&
           !ends_factor(lex->previous_token);
}

static int scan_underscore_name(lexer *lex, cursor *here)
{
    const int token = scan_word(lex, here);
    lex->form.is_symbol = true;
    return token;
}

static int scan_greek(lexer *lex, cursor *here)
{
    const int letter = cursor_read(here);
    const int token = scan_rest_of_symbol(lex, here, greek_name(letter));
    lex->form.greek = letter;
    return token;
}

static int scan_abbreviation(lexer *lex, cursor *here)
{
    size_t length = start_word(lex, "%");
    for (bool has_room = true; has_room && is_digit(cursor_peek(*here));) {
        const int c = cursor_read(here);
        has_room = add_to_word(lex, &length, c, *here);
    }
    return TOKEN_ABBREVIATION;
}

static void refuse_character(const lexer *lex, int c, sl_span span)
{
    if (c == CHARACTER_INVALID)
        task_refuse(lex->work, span, "this byte is not UTF-8 text");
    else if (c > ' ' && c < 0x7F)
        task_refuse(lex->work, span, "unexpected character '%c': %s", c, character_advice(c));
    else
        task_refuse(lex->work, span, "unexpected character U+%04X: %s", (unsigned)c,
                    character_advice(c));
}

/* Moves past the opening of an index, and returns the bracket that will close it; or else 0. */
static int scan_index_opening(cursor *here)
{
    cursor next = *here;
    const int first = cursor_read(&next);
    int closing = 0;
    if (first == '[' && cursor_peek(next) != '[')
        closing = ']';
    else if (first == '_' && cursor_accept(&next, '{'))
        closing = '}';
    else if (first == '_' && cursor_accept(&next, '('))
        closing = ')';
    if (closing)
        *here = next;
    return closing;
}

static int scan_sign(lexer *lex, cursor *here)
{
    enum { SQUARE_ROOT_SIGN = 0x221A };
    int c = cursor_read(here);
    if (c == '.' && is_one_of(cursor_peek(*here), "*/^")) { /* as MATLAB and Octave write them */
        c = cursor_read(here);
        lex->entrywise = span_to(lex, *here);
    }
    if (c == '.' && (cursor_peek(*here) == CHARACTER_END || cursor_peek(*here) == '}'))
        return NO_TOKEN; /* the end of the sentence that it was copied from */
    if (c == CHARACTER_END)
        return TOKEN_END;
    if (c == '\\')
        return scan_latex(lex, here);
    if (c == '%' && is_digit(cursor_peek(*here)))
        return scan_abbreviation(lex, here);
    if (c == '*' && cursor_accept(here, '*'))
        return '^';
    if (c == '.' && cursor_accept(here, '.'))
        return TOKEN_RANGE;
    if (c == ':' && cursor_accept(here, '='))
        return TOKEN_ASSIGN;
    if (c == '/' && cursor_accept(here, '/'))
        return TOKEN_RATIO;
    if (c == SQUARE_ROOT_SIGN)
        return TOKEN_RADICAL;
    if (c == '"') /* Python's two kinds of quote mean the same */
        return '\'';
    if (is_one_of(c, "+-*/^(){}[],;:='"))
        return c;
    refuse_character(lex, c, span_to(lex, *here));
    return TOKEN_END;
}

static int scan_token(lexer *lex, cursor *here)
{
    const int first = cursor_peek(*here);
    if (is_letter(first))
        return scan_word(lex, here);
    if (greek_name(first))
        return scan_greek(lex, here);
    if (first == '_' && starts_underscore_name(lex, *here))
        return scan_underscore_name(lex, here);
    if (!starts_number(*here))
        return scan_sign(lex, here);
    const int token = starts_superscript(*here) ? TOKEN_SUPERSCRIPT : TOKEN_NUMBER;
    skip_number(here);
    return token;
}

/* After "{": LaTeX's {x}_{1} and {\it x}_1 are indexed names. Any other brace is a bracket. */
static int scan_braced_name(lexer *lex, cursor *here)
{
    if (is_digit(cursor_peek(*here))) /* most braces hold an exponent */
        return '{';
    task ignored;
    lexer inner = lexer_ahead(lex, &ignored);
    cursor next = *here;
    do {
        skip_blanks(&inner, &next);
        inner.token = scan_token(&inner, &next);
    } while (inner.token == NO_TOKEN);
    if (inner.token != TOKEN_WORD || task_failed(&ignored) || !cursor_accept(&next, '}') ||
        cursor_peek(next) != '_')
        return '{';

    memcpy(lex->word, inner.word, sizeof lex->word);
    lex->form = (word_form){.greek = inner.form.greek, .is_symbol = true};
    lex->expects_long_name = false;
    *here = next;
    return scan_index_of_symbol(lex, here);
}

static int scan_next(lexer *lex, cursor *here)
{
    if (lex->token == TOKEN_WORD) {
        cursor_skip_splices(here);
        lex->span.offset = here->position;
        const int closing = scan_index_opening(here);
        if (closing) {
            lex->index_closing = closing;
            return TOKEN_INDEX;
        }
    }
    int token = NO_TOKEN;
    while (token == NO_TOKEN) {
        skip_blanks(lex, here);
        cursor_skip_splices(here);
        lex->span.offset = here->position;
        token = scan_token(lex, here);
    }
    return token == '{' ? scan_braced_name(lex, here) : token;
}

void lexer_next(lexer *lex)
{
    if (task_failed(lex->work)) {
        lex->token = TOKEN_END;
        return;
    }
    cursor here = {lex->text, lex->position};
    lex->previous_token = lex->token;
    lex->previous_span = lex->span;
    lex->starts_line = false;
    lex->token = scan_next(lex, &here);
    if (lex->token == TOKEN_END) /* the end is just past the last token, not past blank lines */
        lex->span.offset = here.position = lex->position;
    lex->span = span_to(lex, here);
    lex->position = here.position;
}

void lexer_start(lexer *lex, sl_text text, task *work)
{
    const cursor inside = unwrap(text);
    *lex = (lexer){.text = inside.text, .work = work, .position = inside.position};
    lexer_next(lex);
}

lexer lexer_ahead(const lexer *lex, task *ignored)
{
    lexer ahead = *lex;
    ignored->watch = (sl_watch){0};
    ignored->error.status = SL_OK; /* only a failure writes or reads the other fields */
    ahead.work = ignored;
    return ahead;
}

int lexer_peek(const lexer *lex)
{
    task ignored;
    lexer ahead = lexer_ahead(lex, &ignored);
    lexer_next(&ahead);
    return ahead.token;
}

int lexer_first_character(const lexer *lex)
{
    return cursor_peek((cursor){lex->text, lex->span.offset});
}

cursor lexer_rest(const lexer *lex)
{
    return (cursor){lex->text, lex->position};
}

bool lexer_has_index(const lexer *lex)
{
    cursor rest = lexer_rest(lex);
    return lex->token == TOKEN_WORD && scan_index_opening(&rest);
}

bool lexer_touches_previous(const lexer *lex)
{
    return lex->span.offset == lex->previous_span.offset + lex->previous_span.length;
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
    assert(offset <= lex->text.length);
    lex->position = offset;
    lex->token = NO_TOKEN;
    lexer_next(lex);
}

void lexer_take(lexer *lex, size_t count)
{
    if (lex->token != TOKEN_WORD || lex->word[count]) {
        assert(lex->token != TOKEN_WORD || !lex->form.is_symbol);
        cursor here = {lex->text, lex->span.offset};
        for (size_t i = 0; i < count; i++)
            cursor_read(&here);
        lex->span = span_to(lex, here);
        lex->position = here.position;
    }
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
