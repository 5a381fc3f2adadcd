#include "base/text.h"

#include "base/util.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

sl_text text_of(const char *string)
{
    return (sl_text){string, strlen(string)};
}

char *text_copy(sl_text text)
{
    buffer copy = {0};
    buffer_append(&copy, text.bytes, text.length);
    return copy.bytes;
}

bool texts_are_equal(sl_text a, sl_text b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

bool text_is(sl_text text, const char *string)
{
    return texts_are_equal(text, text_of(string));
}

bool is_same_word(sl_text a, sl_text b)
{
    return a.length == b.length && strncasecmp(a.bytes, b.bytes, a.length) == 0;
}

bool text_starts_with(sl_text text, const char *prefix)
{
    for (size_t i = 0; prefix[i]; i++)
        if (i == text.length || text.bytes[i] != prefix[i])
            return false;
    return true;
}

bool text_skip(sl_text *text, const char *prefix)
{
    const bool is_there = text_starts_with(*text, prefix);
    if (is_there)
        *text = text_from(*text, strlen(prefix));
    return is_there;
}

sl_text text_from(sl_text text, size_t start)
{
    start = start < text.length ? start : text.length;
    return start == 0 ? text
                      : (sl_text){text.bytes + start, text.length - start}; /* it may be NULL */
}

bool is_one_of(int character, const char *set)
{
    return character > 0 && character < 0x80 && strchr(set, character);
}

int text_first(sl_text text)
{
    return sl_read_character(&text);
}

/* Removes and returns the last character. */
static int take_last(sl_text *text)
{
    size_t start = text->length;
    while (start > 0 && (text->bytes[--start] & 0xC0) == 0x80 && text->length - start < 4)
        continue;
    sl_text last = text_from(*text, start);
    const int character = sl_read_character(&last);
    text->length = start;
    return last.length == 0 ? character : '?';
}

int text_last(sl_text text)
{
    return take_last(&text);
}

sl_text text_trimmed(sl_text text)
{
    for (sl_text rest = text; is_space(sl_read_character(&rest));)
        text = rest;
    for (sl_text rest = text; is_space(take_last(&rest));)
        text = rest;
    return text;
}

sl_text text_take_until(sl_text *text, char separator)
{
    if (text->length == 0) /* so it may have no bytes at all */
        return *text;
    const char *found = memchr(text->bytes, separator, text->length);
    const sl_text taken = {text->bytes, found ? (size_t)(found - text->bytes) : text->length};
    *text = text_from(*text, taken.length + 1);
    return taken;
}

sl_text text_take_word(sl_text *text)
{
    *text = text_trimmed(*text);
    sl_text word = {text->bytes, 0};
    for (sl_text rest = *text; rest.length > 0 && !is_space(sl_read_character(&rest));)
        word.length = text->length - rest.length;
    *text = text_trimmed(text_from(*text, word.length));
    return word;
}

sl_text leading_letters(sl_text whole)
{
    sl_text letters = {whole.bytes, 0};
    while (letters.length < whole.length && isalpha((unsigned char)whole.bytes[letters.length]))
        letters.length++;
    return letters;
}

bool text_to_number(uint64_t *number, sl_text text, uint64_t most)
{
    uint64_t value = 0;
    for (size_t i = 0; i < text.length; i++) {
        const uint64_t digit = (uint64_t)(unsigned char)text.bytes[i] - '0';
        if (digit > 9 || digit > most || value > (most - digit) / 10)
            return false;
        value = 10 * value + digit;
    }
    if (text.length > 0)
        *number = value;
    return text.length > 0;
}
