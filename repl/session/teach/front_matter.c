/* The YAML at the head of a Markdown file. Only two of its keys matter here, so no more of YAML is
 * read than they need. */
#include "session/teach/lesson_reader.h"

#include <string.h>

static bool has_key(sl_text line)
{
    const size_t length =
        strspn(line.bytes, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-");
    return length > 0 && length < line.length && line.bytes[length] == ':';
}

static bool continues_value(sl_text line)
{
    return line.length > 0 && is_space(line.bytes[0]);
}

/* The value after a key's colon, with the indented lines that continue it. */
static sl_text take_value(sl_text line, sl_text *rest)
{
    while (continues_value(*rest))
        text_take_until(rest, '\n');
    sl_text value = text_trimmed((sl_text){line.bytes, (size_t)(rest->bytes - line.bytes)});
    if (is_one_of(text_first(value), ">|")) /* the text starts on the next line */
        text_take_until(&value, '\n');
    value = text_trimmed(value);

    const char quote =
        (char)(value.length > 0 && strchr("\"'", value.bytes[0]) ? value.bytes[0] : 0);
    for (size_t i = value.length - 1; quote && i > 0; i--)
        if (value.bytes[i] == quote)
            return (sl_text){value.bytes + 1, i - 1};
    for (size_t i = 1; i < value.length; i++)
        if (value.bytes[i] == '#' && is_space(value.bytes[i - 1]))
            value.length = i;
    return text_trimmed(value);
}

/* A line of --- is also a pause, so what follows it must look like YAML. */
front_matter take_front_matter(sl_text *text)
{
    front_matter found = {0};
    sl_text rest = *text;
    bool has_any_key = false;
    if (!text_is(text_trimmed(text_take_until(&rest, '\n')), "---"))
        return found;
    while (rest.length > 0) {
        sl_text line = text_take_until(&rest, '\n');
        const sl_text content = text_trimmed(line);
        if (has_any_key && (text_is(content, "---") || text_is(content, "..."))) {
            *text = rest;
            return found;
        }
        if (has_key(line)) {
            const sl_text key = text_take_until(&line, ':');
            const sl_text value = take_value(line, &rest);
            found.title = text_is(key, "title") ? value : found.title;
            found.language = text_is(key, "lang") ? value : found.language;
            has_any_key = true;
        } else if (content.length > 0 && !continues_value(line) &&
                   !is_one_of(text_first(content), "#-")) {
            break;
        }
    }
    return (front_matter){0};
}
