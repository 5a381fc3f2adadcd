#include "render/tex_characters.h"

#include "base/unicode.h"
#include "doc/notation.h"

#include <string.h>

/* Signs of text, and those of mathematics that have no spelling in a formula. */
static const char *const signs[][2] = {{"–", "--"},
                                       {"—", "---"},
                                       {"‘", "`"},
                                       {"’", "'"},
                                       {"“", "``"},
                                       {"”", "''"},
                                       {"‟", "``"},
                                       {"‛", "`"},
                                       {"\u00A0", "~"},
                                       {"\u202F", "\\,"},
                                       {"\u2009", "\\,"},
                                       {"\u200B", "{}"},
                                       {"\uFEFF", "{}"},
                                       {"ẞ", "\\SS{}"},
                                       {"│", "\\ensuremath{|}"},
                                       {"─", "--"},
                                       {"◦", "\\ensuremath{\\circ}"},
                                       {"⋅", "\\ensuremath{\\cdot}"},
                                       {"−", "\\ensuremath{-}"},
                                       {"∗", "\\ensuremath{*}"},
                                       {"″", "\\ensuremath{{''}}"},
                                       {"⩽", "\\ensuremath{\\leqslant}"},
                                       {"⩾", "\\ensuremath{\\geqslant}"}};

/* LaTeX's own inputenc knows these. */
static const char KNOWN_TO_LATEX[] = "«»‹›„‚¡¿§¶°©®™€£¥¢¼½¾‰†‡ªº№ȘșȚț";

/* Raised and lowered characters, besides those that a terminal is given. */
static const char *const small_letters[2][2] = {{"₊₌ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "+=aehijklmnoprstuvx"},
                                                {"⁺⁼ᵃᵇᶜᵈᵉᶠⁱʲᵏˡᵐⁿᵖʳˢᵗˣʸᵀ", "+=abcdefijklmnprstxyT"}};

static bool put_small(buffer *to, sl_text character, bool is_raised)
{
    char plain = plain_character(character, is_raised);
    const char *letter = small_letters[is_raised][1];
    for (sl_text rest = text_of(small_letters[is_raised][0]); rest.length > 0; letter++)
        if (texts_are_equal(take_character(&rest), character))
            plain = *letter;
    if (plain)
        buffer_add_formatted(to, is_raised ? "\\textsuperscript{%c}" : "\\textsubscript{%c}",
                             plain);
    return plain != '\0';
}

/* The accented letters of Europe, but for the few that the T1 fonts lack. */
static bool is_in_t1(sl_text character)
{
    const int code = code_point(character);
    return code >= 0xC0 && code <= 0x17E && !character_is_in(character, "×÷ĦħĸĿŀŉŦŧ");
}

/* LaTeX has no command for a Greek letter that looks like a Latin one. */
static char latin_twin(sl_text character)
{
    const char *latin = "ABEZHIKMNOPTXo";
    for (sl_text greek = text_of("ΑΒΕΖΗΙΚΜΝΟΡΤΧο"); *latin; latin++)
        if (texts_are_equal(take_character(&greek), character))
            break;
    return *latin;
}

static bool put_symbol(page *to, sl_text character, bool is_in_formula)
{
    static const char *const commands[ALPHABET_COUNT] = {[ALPHABET_BOLD] = "mathbf",
                                                         [ALPHABET_SCRIPT] = "mathcal",
                                                         [ALPHABET_FRAKTUR] = "mathfrak",
                                                         [ALPHABET_DOUBLE] = "mathbb"};
    int plain = 0;
    char bytes[5];
    const math_symbol *s = symbol_of_character(character);
    const alphabet letters = alphabet_of(&plain, code_point(character));
    if (s ? s->class == ACCENT : letters == ALPHABET_USUAL)
        return false;
    buffer_add(&to->text, is_in_formula ? "" : "\\ensuremath{");
    if (s) {
        const sl_text spelling = tex_spelling(s);
        buffer_append(&to->text, spelling.bytes, spelling.length);
        buffer_add(&to->text, is_in_formula && spelling.length > 2 ? " " : "");
    } else {
        buffer_add_formatted(&to->text, "\\%s{", plain < 0x80 ? commands[letters] : "boldsymbol");
        add_tex_character(to, encode_character(bytes, plain), true);
        buffer_add(&to->text, "}");
    }
    buffer_add(&to->text, is_in_formula ? "" : "}");
    return true;
}

/* The warning's block keeps the code point, so that it is given once. */
static void put_by_number(page *to, sl_text character)
{
    const int code = code_point(character);
    buffer_add_formatted(&to->text, "{[U+%04X]}", (unsigned)code);
    for (const block *b = to->warnings->blocks.first; b; b = b->next)
        if (b->kind == BLOCK_NOTE && b->number == code)
            return;
    say_warning(to->warnings, "LaTeX cannot set the character {}, so it shows [U+{}]",
                text_node(to->warnings, character), temporary(to->warnings, "%04X", (unsigned)code))
        ->number = code;
}

static void put_wide_character(page *to, sl_text character, bool is_in_formula)
{
    for (long i = 0; i < COUNT_OF(signs); i++) {
        if (text_is(character, signs[i][0])) {
            buffer_add(&to->text, signs[i][1]);
            return;
        }
    }
    if (is_in_t1(character) || character_is_in(character, KNOWN_TO_LATEX)) {
        buffer_add_formatted(&to->text, is_in_formula ? "\\text{%.*s}" : "%.*s",
                             (int)character.length, character.bytes);
        return;
    }
    if (put_symbol(to, character, is_in_formula) || put_small(&to->text, character, true) ||
        put_small(&to->text, character, false))
        return;
    char bytes[5];
    const int look_alike = latin_twin(character) ? latin_twin(character) : text_first(character);
    if (look_alike >= ' ' && look_alike != code_point(character))
        add_tex_character(to, encode_character(bytes, look_alike), is_in_formula);
    else
        put_by_number(to, character);
}

void add_tex_character(page *to, sl_text character, bool is_in_formula)
{
    const char c = character.bytes[0];
    if (character.length > 1)
        put_wide_character(to, character, is_in_formula);
    else if (!strchr("\\{}$&#^_%~\"`", c))
        buffer_append(&to->text, &c, 1);
    else if (!is_in_formula || !put_symbol(to, character, true))
        buffer_add_formatted(&to->text, is_in_formula ? "\\text{\\symbol{%d}}" : "\\symbol{%d}", c);
}

void add_tex_plain(page *to, const node *n, bool is_verbatim)
{
    for (sl_text plain = text_of(plain_text(&to->l.scratch, n)); plain.length > 0;) {
        const sl_text character = take_character(&plain);
        const bool is_boxed = is_verbatim && character.length > 1;
        if (is_verbatim && text_is(character, " ")) {
            buffer_add(&to->text, "\\ ");
            continue;
        }
        buffer_add(&to->text, is_boxed ? "\\monospaced{" : "");
        add_tex_character(to, character, false);
        buffer_add(&to->text, is_boxed ? "}" : "");
        if (is_one_of(character.bytes[0], "-<>,") && plain.length > 0 &&
            plain.bytes[0] == character.bytes[0])
            buffer_add(&to->text, "{}"); /* two of these would join into another sign */
    }
}
