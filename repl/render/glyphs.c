#include "render/glyphs.h"

#include "base/unicode.h"
#include "doc/notation.h"

static const struct {
    const char *sign, *ascii;
} stand_ins[] = {{"│", "|"}, {"─", "-"}, {"┤", "+"}, {"—", "--"}, {"•", "-"}, {"◦", "-"}};

/* The symbols that views write. */
static const char SPELLED_OUT[] = "≡→←…≤≥≠⟨⟩∇∂′⋮";

static void add_stand_in(buffer *ascii, sl_text character)
{
    const int plain = text_first(character);
    const char look_alike[] = {(char)(plain >= ' ' && plain < 0x7F ? plain : '?'), '\0'};
    const char *stand_in = sl_ascii_letter(plain) ? sl_ascii_letter(plain) : look_alike;
    if (character_is_in(character, SPELLED_OUT))
        stand_in = symbol_of_character(character)->ascii;
    for (long i = 0; i < COUNT_OF(stand_ins); i++)
        if (text_is(character, stand_ins[i].sign))
            stand_in = stand_ins[i].ascii;
    buffer_add(ascii, stand_in);
}

void add_in_ascii(buffer *ascii, sl_text unicode)
{
    /* A run of raised or lowered characters takes one ^ or _. */
    for (char run = '\0'; unicode.length > 0;) {
        const sl_text character = take_character(&unicode);
        const bool is_raised = plain_character(character, true) != '\0';
        const char small = plain_character(character, is_raised);
        const char sign = is_raised ? '^' : '_';
        if (!small) {
            add_stand_in(ascii, character);
            run = '\0';
            continue;
        }
        buffer_append(ascii, &sign, run != sign);
        buffer_append(ascii, &small, 1);
        run = sign;
    }
}
