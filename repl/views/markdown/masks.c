/* A mask changes only what md4c takes for structure. Text is unmasked before it is used, so a mask
 * inside a block of code does no harm, and this file need not know where those are. */
#include "views/markdown/reading.h"

#include <ctype.h>
#include <string.h>

static const char MASKABLE[] = "<-*\n[|_`$";
enum { FIRST_MASK = 0x11 };

static void mask(char *start, const char *end, const char *signs)
{
    for (char *c = start; c < end; c++)
        if (strchr(signs, *c))
            *c = (char)(FIRST_MASK + (strchr(MASKABLE, *c) - MASKABLE));
}

void add_unmasked(buffer *to, sl_text masked)
{
    buffer_add(to, "");
    for (const char *c = masked.bytes; c < masked.bytes + masked.length; c++) {
        const bool is_mask = *c >= FIRST_MASK && *c < FIRST_MASK + (int)strlen(MASKABLE);
        buffer_append(to, is_mask ? &MASKABLE[*c - FIRST_MASK] : c, *c != *MASKED_NOTHING);
    }
}

/* A blank line or a fence follows this line end. */
static bool ends_paragraph(const char *c)
{
    const char *next = c + 1 + (*c == '\n' ? strspn(c + 1, " \t>") : 0);
    return *c == '\n' &&
           (*next == '\n' || strncmp(next, "```", 3) == 0 || strncmp(next, "~~~", 3) == 0);
}

/* The next `closing` in this paragraph, or NULL. The search is short, so that many openings that
 * are never closed do not take quadratic time. */
static char *find_closing(char *c, const char *closing, bool has_escapes)
{
    enum { LONGEST_SPAN = 8000 };
    for (const char *start = c; *c && c - start < LONGEST_SPAN && !ends_paragraph(c); c++) {
        if (strncmp(c, closing, strlen(closing)) == 0)
            return c;
        c += has_escapes && *c == '\\' && c[1] && c[1] != '\n';
    }
    return NULL;
}

/* Each of these takes the place of its sign, and returns where to go on. */

static char *pass_code(char *c)
{
    const size_t length = strspn(c, "`");
    for (char *end = c + length; (end = find_closing(end, "`", false)); end += strspn(end, "`"))
        if (strspn(end, "`") == length)
            return end + length;
    return c + length;
}

static bool is_word_character(char c)
{
    return (unsigned char)c >= 0x80 || isalnum((unsigned char)c);
}

/* As in "from $5 to $10", and "5$ or 10$". */
static bool are_prices(char before, const char *opening, const char *closing)
{
    if (isdigit((unsigned char)before) && is_space(opening[1]))
        return true;
    if (is_space(closing[-1]) && is_word_character(closing[1]))
        return true;
    return isdigit((unsigned char)opening[1]) && isdigit((unsigned char)closing[1]);
}

static char *pass_formula(char *c, char before, bool is_quoted)
{
    const bool is_display = c[1] == '$';
    const size_t width = 1 + is_display;
    char *closing = find_closing(c + width, is_display ? "$$" : "$", true);
    if (!closing || (!is_display && are_prices(before, c, closing))) {
        mask(c, c + width, "$");
        return c + width;
    }
    /* A line of a display may start with + or =, and must not become a list or a heading. */
    mask(c + width, closing, is_display && !is_quoted ? "<*[|_`$\n" : "<*[|_`$");
    return closing + width;
}

static bool is_autolink(const char *c)
{
    const size_t length = strcspn(c + 1, " \t\n<>");
    return c[1 + length] == '>' && (memchr(c + 1, ':', length) || memchr(c + 1, '@', length));
}

/* A block of HTML would swallow the Markdown after it, transcripts too. */
static char *pass_angle(char *c, bool may_open_block)
{
    if (strncmp(c, "<!--", 4) != 0) {
        mask(c, c + (may_open_block && !is_autolink(c)), "<");
        return c + 1;
    }
    char *closing = find_closing(c + 2, "-->", false);
    if (!closing)
        return c + 4;
    mask(c + 4, closing, "-"); /* md4c ends no comment that holds two of them */
    return closing + 3;
}

static bool is_product(char before, char after)
{
    return (is_word_character(before) || before == ')') &&
           (is_word_character(after) || after == '(');
}

/* Where # is typed with the Option key, the space after it often becomes a no-break space. */
static void mend_heading(char *line)
{
    char *after_marks = line + strspn(line, "#");
    if (after_marks > line && strncmp(after_marks, "\u00A0", 2) == 0)
        after_marks[0] = after_marks[1] = ' ';
}

void mask_signs(char *copy, bool is_lenient)
{
    const char *text_start = copy; /* of this line, after the marks of lists and quotations */
    bool is_quoted = false;
    for (char *c = copy; *c;) {
        const char before = (char)(c > copy ? c[-1] : '\n');
        if (before == '\n') {
            mend_heading(c);
            text_start = c + strspn(c, " \t>-+*.)0123456789");
            is_quoted = memchr(c, '>', (size_t)(text_start - c)) != NULL;
        }
        if (*c == '`') {
            c = pass_code(c);
        } else if (*c == '$') {
            c = pass_formula(c, before, is_quoted);
        } else if (*c == '<') {
            c = pass_angle(c, c == text_start);
        } else {
            mask(c, c + (is_lenient && *c == '*' && is_product(before, c[1])), "*");
            c += *c == '\\' && c[1] ? 2 : 1;
        }
    }
}
