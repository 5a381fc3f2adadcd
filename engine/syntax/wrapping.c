#include "syntax/wrapping.h"

#include "support/memory.h"

static void skip_blanks(cursor *here)
{
    while (is_blank(cursor_peek(*here)))
        cursor_read(here);
}

/* Moves past one or more characters of a class. */
static bool skip_run(cursor *here, bool (*is_in_class)(int c))
{
    const size_t start = here->position;
    while (is_in_class(cursor_peek(*here)))
        cursor_read(here);
    return here->position > start;
}

/* In a pattern, N is a number, W is a word, ~ is blanks, and a space is blanks or nothing. */
static bool skip_pattern_item(cursor *here, char item)
{
    switch (item) {
    case 'N':
        return skip_run(here, is_digit);
    case 'W':
        return skip_run(here, is_letter);
    case '~':
        return skip_run(here, is_blank);
    case ' ':
        skip_blanks(here);
        return true;
    default:
        return cursor_accept(here, item);
    }
}

static bool skip_pattern(cursor *here, const char *pattern)
{
    cursor next = *here;
    for (; *pattern; pattern++)
        if (!skip_pattern_item(&next, *pattern))
            return false;
    *here = next;
    return true;
}

static void skip_prompt(cursor *here)
{
    static const char *const prompts[] = {
        "(%oN) /R/",      /* Maxima */
        "(%oN)",          /* Maxima */
        "(%iN)",          /* Maxima */
        "In [N] :=",      /* Mathematica */
        "Out [N] =",      /* Mathematica */
        "Out [N] // W =", /* Mathematica, with InputForm or another form */
        "In [N] :",       /* IPython */
        "Out [N] :",      /* IPython */
        "sage:",          /* Sage */
        ">>>",            /* Python */
        ">>",             /* MATLAB */
        "octave:N>",      /* Octave */
        "julia>",         /* Julia */
        "gap>",           /* GAP */
        "gp >",           /* PARI */
        "?",              /* PARI */
        ">",              /* Maple, Magma, Singular */
        "_[N] =",         /* Singular */
    };
    skip_blanks(here);
    for (long i = 0; i < COUNT_OF(prompts); i++)
        if (skip_pattern(here, prompts[i]))
            break;
    skip_blanks(here);
}

/* "o1 = 0" says that a variable is zero. */
static bool is_equation_of_numbered_name(cursor here)
{
    return skip_pattern(&here, "oN = 0 ") && !is_one_of(cursor_peek(here), ".*+-");
}

/* These are kept apart from the prompts, because in the shell they define a name. */
static void skip_name_of_result(cursor *here)
{
    static const char *const results[] = {
        "ans = (sym)", /* Octave */
        "ans =",       /* MATLAB */
        "oN =~",       /* Macaulay2 */
        "iN~:~",       /* Macaulay2 */
        "poly~W =",    /* Singular */
    };
    for (long i = 0; i < COUNT_OF(results); i++)
        if (skip_pattern(here, results[i]))
            break;
}

sl_text sl_without_prompt(sl_text line)
{
    cursor here = {line, 0};
    skip_prompt(&here);
    return here.position > 0 ? (sl_text){line.bytes + here.position, line.length - here.position}
                             : line;
}

/* Removes the last character if it is `wanted`, or for a space, any blank. */
static bool drop_last(cursor *inside, int wanted)
{
    size_t start = inside->text.length;
    while (start > inside->position && (inside->text.bytes[--start] & 0xC0) == 0x80)
        continue;
    cursor last = {inside->text, start};
    const int c = cursor_read_unspliced(&last);
    const bool is_spliced = is_line_end(c) && start > 0 && inside->text.bytes[start - 1] == '\\';
    if (last.position < inside->text.length || (wanted == ' ' ? !is_blank(c) : c != wanted))
        return false;
    inside->text.length = start > inside->position ? start - is_spliced : start;
    return true;
}

static bool drop_pair(cursor *inside, const char *opening, const char *closing)
{
    cursor rest = *inside;
    if (!skip_pattern(&rest, opening) || (closing[1] && !drop_last(&rest, closing[1])) ||
        !drop_last(&rest, closing[0]))
        return false;
    *inside = rest;
    return true;
}

cursor unwrap(sl_text text)
{
    static const char *const pairs[][2] = {{"'", "'"}, {"\"", "\""},   {"`", "`"},     {"$$", "$$"},
                                           {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}, {"", "$"}};
    cursor inside = {text, 0};
    skip_prompt(&inside);
    if (!is_equation_of_numbered_name(inside))
        skip_name_of_result(&inside);
    while (drop_last(&inside, ' '))
        continue;
    for (long i = 0; i < COUNT_OF(pairs); i++)
        drop_pair(&inside, pairs[i][0], pairs[i][1]);
    return inside;
}
