/* A number in its context, where its last letter may be a variable instead. */
#include "syntax/parser.h"

static bool is_known_variable(const parser *p, const char *key)
{
    return names_has(&p->known->letters, key) || scope_has_variable(p->known->scope, key);
}

/* Whether the letter that marks a power of ten may be a variable: e, or with digits right after it,
 * e3. */
static bool is_mark_a_variable(const parser *p, char mark)
{
    const char *written = p->lex.text.bytes + p->lex.span.offset;
    const char *found = memchr(written, mark, p->lex.span.length);
    return is_known_variable(p, (char[]){mark, '\0'}) ||
           (found && is_digit(found[1]) && is_known_variable(p, (char[]){mark, '_', '\0'}));
}

/* Maxima writes 1.5b0, Julia 2.5f-3, and Fortran 1.0d0. */
static void note_foreign_exponent(parser *p)
{
    cursor after = {p->lex.text, p->lex.position};
    const bool has_point = memchr(p->lex.text.bytes + p->lex.span.offset, '.', p->lex.span.length);
    const bool is_spaced = cursor_accept(&after, ' ');
    const int letter = cursor_read(&after);
    const bool has_sign = cursor_accept(&after, '-') || cursor_accept(&after, '+');
    if (is_digit(cursor_peek(after)) &&
        (is_spaced ? has_sign && is_one_of(letter, "eE") : has_point && is_one_of(letter, "bdfD")))
        parser_note(p, "read the %c after a number as a variable; for a power of ten write 1.5e-3",
                    letter);
}

wire parse_number(parser *p)
{
    fmpq_t value;
    fmpq_init(value);
    const char mark = lexer_number(value, &p->lex);
    if (mark && is_mark_a_variable(p, mark))
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous, since %c names a variable: write *10^ in its place for a "
                    "number, or put * before %c for the variable",
                    mark, mark);
    note_foreign_exponent(p);
    const wire number = build_constant(&p->circuit, value);
    fmpq_clear(value);
    lexer_next(&p->lex);
    return number;
}
