/* LaTeX's commands, as tokens. */
#include "syntax/lexer.h"

#include "support/memory.h"
#include "syntax/words.h"

#include <stdio.h>
#include <string.h>

/* Commands that affect the next token, and produce none of their own. */
enum {
    SIZING = -1,     /* it sizes the next bracket; square brackets then only group */
    NAMING = -2,     /* the next word is one name */
    TEXT = -3,       /* the same, but only around a single word, since it may hold a sentence */
    ENVIRONMENT = -4 /* \begin or \end */
};

static const struct {
    const char *names;
    int token;
} commands[] = {
    {" frac dfrac tfrac ", TOKEN_FRAC},
    {" over ", TOKEN_OVER},
    {" sqrt ", TOKEN_SQRT},
    {" mod bmod pmod ", TOKEN_MOD},
    {" cdot times ast * ", '*'},
    {" div ", '/'},
    {" { lbrace ", '{'},
    {" } rbrace ", '}'},
    {" , ; : ! > quad qquad displaystyle textstyle thinspace enspace nonumber notag ", NO_TOKEN},
    {" left right big bigl bigr Big Bigl Bigr bigg biggl biggr Bigg Biggl Biggr ", SIZING},
    {" it rm tt mathit mathrm mathtt operatorname ", NAMING},
    {" text textit textrm texttt ", TEXT},
    {" begin end ", ENVIRONMENT},
};

static const struct {
    const char *names, *advice;
} refused_commands[] = {
    {" overline bar dot ",
     "write a repeating decimal as a fraction, such as 1/3, and a name without its accent"},
    {" dots ldots cdots ", "the text was shortened; write all of it, or use sum(i = 1..9, x^i)"},
    {" begin end ", "write a matrix as [[a, b], [c, d]], and leave out any other environment"},
    {" text textit textrm texttt ", "it may hold one name, and nothing else"},
    {" pm mp ", "choose + or -"},
};

enum { LONGEST_COMMAND = 24 };

static void scan_letters(char letters[LONGEST_COMMAND], cursor *here)
{
    size_t length = 0;
    while (length + 1 < LONGEST_COMMAND && is_letter(cursor_peek(*here)))
        letters[length++] = (char)cursor_read(here);
    letters[length] = '\0';
}

/* Moves past the name of an environment that only displays a formula. */
static bool skip_display_environment(cursor *here)
{
    char name[LONGEST_COMMAND];
    cursor next = *here;
    if (!cursor_accept(&next, '{'))
        return false;
    scan_letters(name, &next);
    cursor_accept(&next, '*');
    if (!cursor_accept(&next, '}') ||
        !is_listed(" equation displaymath math dmath align aligned split multline gather ", name))
        return false;
    *here = next;
    return true;
}

static bool is_one_braced_word(cursor here)
{
    if (!cursor_accept(&here, '{') || !is_letter(cursor_peek(here)))
        return false;
    while (is_letter(cursor_peek(here)) || is_digit(cursor_peek(here)))
        cursor_read(&here);
    return cursor_peek(here) == '}';
}

static int scan_sized_bracket(cursor *here)
{
    if (cursor_accept(here, '['))
        return '(';
    if (cursor_accept(here, ']'))
        return ')';
    cursor_accept(here, '.');
    return NO_TOKEN;
}

/* "\\" ends a line of an aligned formula, and the next may start with "&". */
static bool skip_line_break(lexer *lex, cursor *here)
{
    cursor next = *here;
    if (cursor_read_unspliced(&next) != '\\')
        return false;
    while (is_blank(cursor_peek(next)))
        cursor_read(&next);
    cursor_accept(&next, '&');
    *here = next;
    lex->starts_line = true;
    return true;
}

static int refuse_command(const lexer *lex, const char *name, cursor end)
{
    const sl_span span = {lex->span.offset, end.position - lex->span.offset};
    for (long i = 0; i < COUNT_OF(refused_commands); i++)
        if (is_listed(refused_commands[i].names, name))
            task_refuse(lex->work, span, "this \\%s cannot be read: %s", name,
                        refused_commands[i].advice);
    if (is_foreign_function(name))
        task_refuse(lex->work, span, "\\%s is a function that no polynomial has", name);
    else if (is_listed(" sum prod ", name))
        task_refuse(lex->work, span, "write \\%s with its range, as %s(i = 1..3, x_i)", name, name);
    else
        task_refuse(lex->work, span,
                    "unknown command '\\%s'; of LaTeX, Greek letters, fractions, \\cdot, \\times, "
                    "brackets and spaces are read",
                    name);
    return TOKEN_END;
}

static int scan_command(lexer *lex, cursor *here, const char *name, int meaning)
{
    switch (meaning) {
    case SIZING:
        return scan_sized_bracket(here);
    case NAMING:
        lex->expects_long_name = true;
        return NO_TOKEN;
    case TEXT:
        lex->expects_long_name = true;
        return is_one_braced_word(*here) ? NO_TOKEN : refuse_command(lex, name, *here);
    case ENVIRONMENT:
        return skip_display_environment(here) ? NO_TOKEN : refuse_command(lex, name, *here);
    default:
        return meaning;
    }
}

int scan_latex(lexer *lex, cursor *here)
{
    if (skip_line_break(lex, here) || cursor_accept(here, ' '))
        return NO_TOKEN;

    char name[LONGEST_COMMAND] = "";
    scan_letters(name, here);
    if (!name[0] && cursor_peek(*here) > ' ' && cursor_peek(*here) < 0x7F)
        name[0] = (char)cursor_read(here);

    for (long i = 0; i < COUNT_OF(commands); i++)
        if (is_listed(commands[i].names, name))
            return scan_command(lex, here, name, commands[i].token);
    const char *letter = strncmp(name, "var", 3) == 0 ? name + 3 : name;
    if (names_greek_letter(letter, strlen(letter)) || strcmp(name, "det") == 0)
        return scan_rest_of_symbol(lex, here, letter);
    return refuse_command(lex, name, *here);
}
