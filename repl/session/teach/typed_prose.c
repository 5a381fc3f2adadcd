#include "session/teach/typed_prose.h"

#include "base/unicode.h"

#include <ctype.h>
#include <string.h>

/* The length of the mark of a quotation or a list entry, with its spaces; 0 if there is none. */
static size_t container_mark(const char *line)
{
    const size_t digits = strspn(line, "0123456789");
    const bool is_entry =
        is_one_of(line[digits], digits > 0 ? ".)" : "-+*") && line[digits + 1] == ' ';
    if (*line != '>' && !is_entry)
        return 0;
    return digits + 1 + strspn(line + digits + 1, " ");
}

static bool is_rule(const char *line)
{
    return (*line == '-' || *line == '=') && line[strspn(line, "-= ")] == '\0';
}

static bool starts_html(const char *line)
{
    const bool is_link =
        *line == '<' && line[strcspn(line, ":> ")] == ':' && isalpha((unsigned char)line[1]);
    return *line == '<' && !is_link &&
           (isalpha((unsigned char)line[1]) || is_one_of(line[1], "!?/"));
}

/* How many of its first characters need a backslash. */
static size_t opening_length(const char *line)
{
    if (strncmp(line, "```", 3) == 0 || strncmp(line, "~~~", 3) == 0)
        return strspn(line, *line == '`' ? "`" : "~");
    return is_rule(line) || starts_html(line);
}

/* The length of the escape, the code or the formula that starts here, and else 1. */
static size_t literal_length(const char *text)
{
    if (*text == '\\')
        return text[1] ? 2 : 1;
    if (*text != '`' && *text != '$')
        return 1;
    const char *mark = *text == '`' ? "`" : "$";
    const size_t length = strspn(text, mark);
    for (const char *end = text + length; (end = strpbrk(end, mark)); end += strspn(end, mark))
        if (strspn(end, mark) == length)
            return (size_t)(end - text) + length;
    return length;
}

void add_typed_prose(buffer *to, sl_text typed)
{
    char *line = printable_copy(text_trimmed(typed));
    const char *rest = line;
    while (!is_rule(rest) && container_mark(rest) > 0)
        rest += container_mark(rest);
    buffer_append(to, line, (size_t)(rest - line));
    for (size_t left = opening_length(rest); left > 0; left--)
        buffer_add_formatted(to, "\\%c", *rest++);
    for (; *rest; rest += literal_length(rest)) {
        buffer_add(to, strncmp(rest, "<!--", 4) == 0 ? "\\" : "");
        buffer_append(to, rest, literal_length(rest));
    }
    free(line);
}
