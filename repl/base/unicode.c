#include "base/unicode.h"

#include <wchar.h>

/* The marks that end a line or reorder it are controls too. */
static bool is_control(int code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0) || code == 0xAD || code == 0x61C ||
           code == 0x200E || code == 0x200F || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

void add_printable(buffer *to, sl_text raw)
{
    buffer_add(to, "");
    while (raw.length > 0) {
        const char *start = raw.bytes;
        const bool is_valid = sl_read_character(&raw) >= 0;
        const sl_text character = {start, (size_t)(raw.bytes - start)};
        if (is_valid && !is_control(code_point(character)))
            buffer_append(to, start, character.length);
        else
            buffer_add(to, *start == '\t' ? " " : "?");
    }
}

char *printable_copy(sl_text raw)
{
    buffer safe = {0};
    add_printable(&safe, raw);
    return safe.bytes;
}

const char *find_stray_byte(sl_text raw)
{
    while (raw.length > 0) {
        const char *start = raw.bytes;
        if (sl_read_character(&raw) < 0)
            return start;
    }
    return NULL;
}

void replace_stray_bytes(char *text, size_t length)
{
    const char *end = text + length;
    for (const char *c = text; (c = find_stray_byte((sl_text){c, (size_t)(end - c)}));)
        text[c - text] = '?';
}

sl_text take_character(sl_text *line)
{
    size_t length = line->length > 0;
    while (length < line->length && (line->bytes[length] & 0xC0) == 0x80)
        length++;
    const sl_text character = {line->bytes, length};
    *line = text_from(*line, length);
    return character;
}

int code_point(sl_text character)
{
    const int lead = (unsigned char)character.bytes[0];
    int code = character.length == 1 ? lead : lead & (0x7F >> character.length);
    for (size_t i = 1; i < character.length; i++)
        code = code << 6 | (character.bytes[i] & 0x3F);
    return code;
}

sl_text encode_character(char bytes[5], int code)
{
    const int length = 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    bytes[length] = '\0';
    for (int i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(length == 1 ? code : (0xF00 >> length & 0xF0) | code);
    return (sl_text){bytes, (size_t)length};
}

long character_columns(sl_text character)
{
    const int width = character.length == 1 ? 1 : wcwidth(code_point(character));
    return width < 0 ? 1 : width;
}

bool character_is_in(sl_text character, const char *set)
{
    for (sl_text rest = text_of(set); rest.length > 0;)
        if (texts_are_equal(take_character(&rest), character))
            return true;
    return false;
}

static sl_text small_forms(bool is_raised)
{
    return text_of(is_raised ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾" : "₀₁₂₃₄₅₆₇₈₉₋₍₎");
}

void add_small_form(buffer *to, const char *plain, bool is_raised)
{
    for (; *plain; plain++) {
        sl_text forms = small_forms(is_raised);
        for (const char *c = HAS_SMALL_FORM; *c && *c != *plain; c++)
            take_character(&forms);
        const sl_text small = take_character(&forms);
        buffer_append(to, small.bytes, small.length);
    }
}

char plain_character(sl_text small, bool is_raised)
{
    sl_text forms = small_forms(is_raised);
    const char *plain = HAS_SMALL_FORM;
    while (*plain && !texts_are_equal(take_character(&forms), small))
        plain++;
    return *plain;
}
