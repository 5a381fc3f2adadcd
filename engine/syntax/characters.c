#include "syntax/characters.h"

static int byte_at(const cursor *here, size_t ahead)
{
    const size_t position = here->position + ahead;
    return position < here->text.length ? (unsigned char)here->text.bytes[position] : CHARACTER_END;
}

static int decode_utf8(cursor *here)
{
    const int lead = byte_at(here, 0);
    const size_t length = lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF5 ? 4 : 0;
    int code = lead & (0x7F >> length);
    size_t read = 1;
    for (; read < length && (byte_at(here, read) & 0xC0) == 0x80; read++)
        code = code << 6 | (byte_at(here, read) & 0x3F);
    here->position += read;
    return read == length && code >= 0x80 ? code : CHARACTER_INVALID;
}

static int plain_form(int code)
{
    static const struct {
        int first, last, plain;
    } look_alikes[] = {
        {0x00A0, 0x00A0, ' '}, {0x2000, 0x200B, ' '}, {0x202F, 0x202F, ' '}, {0xFEFF, 0xFEFF, ' '},
        {0x2010, 0x2014, '-'}, {0x2212, 0x2212, '-'}, {0x00B7, 0x00B7, '*'}, {0x00D7, 0x00D7, '*'},
        {0x2217, 0x2217, '*'}, {0x2219, 0x2219, '*'}, {0x22C5, 0x22C5, '*'},
    };
    for (size_t i = 0; i < sizeof look_alikes / sizeof *look_alikes; i++)
        if (code >= look_alikes[i].first && code <= look_alikes[i].last)
            return look_alikes[i].plain;
    return code;
}

int cursor_read(cursor *here)
{
    while (byte_at(here, 0) == '\\' && is_line_end(byte_at(here, 1)))
        here->position += byte_at(here, 1) == '\r' && byte_at(here, 2) == '\n' ? 3 : 2;

    const int byte = byte_at(here, 0);
    if (byte >= 0x80)
        return plain_form(decode_utf8(here));
    if (byte != CHARACTER_END)
        here->position++;
    return byte;
}

int superscript_value(int c)
{
    if (c == 0x00B9)
        return 1;
    if (c == 0x00B2 || c == 0x00B3)
        return c - 0x00B0;
    return c == 0x2070 || (c >= 0x2074 && c <= 0x2079) ? c - 0x2070 : -1;
}
