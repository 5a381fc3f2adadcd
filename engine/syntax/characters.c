/* Unicode's normal forms cannot be used here, since NFKC turns x² into x2. */
#include "syntax/characters.h"

#include "support/memory.h"

static int byte_at(const cursor *here, size_t ahead)
{
    const size_t position = here->position + ahead;
    return position < here->text.length ? (unsigned char)here->text.bytes[position] : CHARACTER_END;
}

/* 0 if no sequence starts with this byte. */
static size_t sequence_length(int lead)
{
    if (lead < 0xC2 || lead >= 0xF5)
        return 0;
    if (lead < 0xE0)
        return 2;
    return lead < 0xF0 ? 3 : 4;
}

static int decode_utf8(cursor *here)
{
    static const int least[] = {0, 0, 0x80, 0x800, 0x10000};
    const int lead = byte_at(here, 0);
    const size_t length = sequence_length(lead);
    int code = lead & (0x7F >> length);
    size_t read = 1;
    for (; read < length && (byte_at(here, read) & 0xC0) == 0x80; read++)
        code = code << 6 | (byte_at(here, read) & 0x3F);
    here->position += read;
    const bool is_code_point = code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    return read == length && code >= least[length] && is_code_point ? code : CHARACTER_INVALID;
}

/* Bold, italic, sans-serif and typewriter letters. Script, Fraktur and double-struck ones are
 * different symbols, and stay as they are. */
static int without_font(int code)
{
    enum { LATIN = 0x1D400, GREEK = 0x1D6A8, DIGITS = 0x1D7CE, ALPHA = 0x3B1, BIG_ALPHA = 0x391 };
    if (code >= LATIN && code < LATIN + 13 * 52) {
        const int font = (code - LATIN) / 52;
        const int letter = (code - LATIN) % 52;
        if (font >= 3 && font <= 7)
            return code;
        return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    }
    if (code >= GREEK && code < GREEK + 5 * 58) {
        static const int variants[] = {0x2202, 0x3F5, 0x3D1, 0x3F0, 0x3D5, 0x3F1, 0x3D6};
        const int letter = (code - GREEK) % 58;
        if (letter < 25)
            return BIG_ALPHA + letter;
        if (letter == 25) /* nabla */
            return code;
        return letter < 51 ? ALPHA + letter - 26 : variants[letter - 51];
    }
    return code >= DIGITS && code < DIGITS + 5 * 10 ? '0' + (code - DIGITS) % 10 : code;
}

static int plain_form(int code)
{
    enum { FULL_WIDTH = 0xFF01 };
    static const struct {
        int plain;
        int ranges[12][2];
    } look_alikes[] = {
        /* Invisible characters count as spaces: they separate names, and never join them. */
        {' ',
         {{0xA0},
          {0x1680},
          {0x2000, 0x200F},
          {0x202A, 0x202F},
          {0x205F, 0x2062},
          {0x2066, 0x2069},
          {0x3000},
          {0xFEFF}}},
        {'\n', {{0x85}, {0x2028, 0x2029}}},
        {'-', {{0x2D7}, {0x2010, 0x2015}, {0x2043}, {0x2212}, {0x2796}, {0xFE58}, {0xFE63}}},
        {'+', {{0x2795}, {0xFE62}}},
        {'*',
         {{0xB7},
          {0xD7},
          {0x387},
          {0x2022},
          {0x204E},
          {0x2217},
          {0x2219},
          {0x22C5},
          {0x2715, 0x2716},
          {0x2A2F},
          {0x30FB},
          {0xFE61}}},
        {'/', {{0xF7}, {0x2044}, {0x2215}}},
        {'^', {{0x2C4}, {0x2C6}, {0x2038}, {0x2227}, {0x2303}}},
        {'\'', {{0x2018, 0x2019}}},
        {'"', {{0x201C, 0x201E}}},
        {'h', {{0x210E}}},
        {0x394, {{0x2206}}},
        {0x3A9, {{0x2126}}},
        {0x3B5, {{0x3F5}}},
        {0x3B8, {{0x3D1}}},
        {0x3BC, {{0xB5}}},
        {0x3C1, {{0x3F1}}},
        {0x3C6, {{0x3D5}}},
    };
    code = without_font(code);
    if (code >= FULL_WIDTH && code < FULL_WIDTH + 94)
        return code - FULL_WIDTH + '!';
    for (long i = 0; i < COUNT_OF(look_alikes); i++) {
        for (long j = 0; j < COUNT_OF(look_alikes[i].ranges) && look_alikes[i].ranges[j][0]; j++) {
            const int *range = look_alikes[i].ranges[j];
            if (code == range[0] || (code > range[0] && code <= range[1]))
                return look_alikes[i].plain;
        }
    }
    return code;
}

int sl_read_character(sl_text *text)
{
    cursor here = {*text, 0};
    const int c = cursor_read_unspliced(&here);
    if (here.position > 0)
        *text = (sl_text){text->bytes + here.position, text->length - here.position};
    return c;
}

int cursor_read_unspliced(cursor *here)
{
    const int byte = byte_at(here, 0);
    if (byte >= 0x80)
        return plain_form(decode_utf8(here));
    if (byte != CHARACTER_END)
        here->position++;
    return byte;
}

void cursor_skip_splices(cursor *here)
{
    while (byte_at(here, 0) == '\\' && is_line_end(byte_at(here, 1)))
        here->position += byte_at(here, 1) == '\r' && byte_at(here, 2) == '\n' ? 3 : 2;
}

int superscript_value(int c)
{
    if (c == 0x00B9)
        return 1;
    if (c == 0x00B2 || c == 0x00B3)
        return c - 0x00B0;
    return c == 0x2070 || (c >= 0x2074 && c <= 0x2079) ? c - 0x2070 : -1;
}

int subscript_character(int c)
{
    if (c >= SUBSCRIPT_ZERO && c <= SUBSCRIPT_ZERO + 9)
        return '0' + c - SUBSCRIPT_ZERO;
    if (c >= 0x2095 && c <= 0x209C)
        return "hklmnpst"[c - 0x2095];
    switch (c) {
    case 0x2090:
        return 'a';
    case 0x1D62:
        return 'i';
    case 0x2C7C:
        return 'j';
    default:
        return '\0';
    }
}

small_fraction fraction_value(int c)
{
    static const small_fraction latin[] = {{1, 4}, {1, 2}, {3, 4}};
    static const small_fraction others[] = {{1, 7}, {1, 9}, {1, 10}, {1, 3}, {2, 3},
                                            {1, 5}, {2, 5}, {3, 5},  {4, 5}, {1, 6},
                                            {5, 6}, {1, 8}, {3, 8},  {5, 8}, {7, 8}};
    if (c >= 0xBC && c < 0xBC + COUNT_OF(latin))
        return latin[c - 0xBC];
    return c >= 0x2150 && c < 0x2150 + COUNT_OF(others) ? others[c - 0x2150] : (small_fraction){0};
}

/* The table omits the letters that look Latin, and the signs of a sum and a product. */
const char *greek_name(int c)
{
    static const char *const small[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   NULL,
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
    static const char *const capital[] = {
        [2] = "Gamma", [3] = "Delta", [7] = "Theta", [10] = "Lambda",
        [13] = "Xi",   [21] = "Phi",  [23] = "Psi",  [24] = "Omega"};
    if (c >= 0x3B1 && c < 0x3B1 + COUNT_OF(small))
        return small[c - 0x3B1];
    return c >= 0x391 && c < 0x391 + COUNT_OF(capital) ? capital[c - 0x391] : NULL;
}

bool names_greek_letter(const char *word, size_t length)
{
    for (int c = 0x391; c <= 0x3C9; c++) {
        const char *name = greek_name(c);
        if (name && name[0] == word[0] && strncmp(name, word, length) == 0 && !name[length])
            return true;
    }
    return (length == 7 && strncmp(word, "omicron", 7) == 0) ||
           (length == 5 && strncmp(word, "Sigma", 5) == 0);
}

const char *sl_ascii_letter(int character)
{
    return greek_name(character);
}

const char *character_advice(int c)
{
    static const struct {
        int first, last;
        const char *advice;
    } table[] = {
        {0, 0x1F, "it is a control character; delete it, or check that this is a text file"},
        {0x7F, 0x9F, "it is a control character; delete it, or check that this is a text file"},
        {'$', '$',
         "it may stand only at the ends, as in LaTeX; give Magma's $.1 a name, such as x1"},
        {'%', '%',
         "a coefficient is a rational number, so no percentage, and none of Maxima's %i, %e or "
         "%pi"},
        {'_', '_', "an index comes right after its name, as in x_1^2"},
        {'!', '!', "write a factorial as prod(i = 1..5, i)"},
        {'.', '.', "write a product with *, and a decimal with digits, as in 0.5"},
        {0xAD, 0xAD, "it is a soft hyphen; write - for a minus, or delete it"},
        {0xB1, 0xB1, "choose + or -"},
        {0xC2, 0xC3, "this may be UTF-8 that was read as Windows-1252; copy the text again"},
        {0xE2, 0xE2, "this may be UTF-8 that was read as Windows-1252; copy the text again"},
        {0x304, 0x307,
         "a name takes no accent, and a repeating decimal must be written as a fraction"},
        {0x300, 0x36F, "a name takes no accent; write an index instead, as in x_1"},
        {0x3A0, 0x3A0, "write a product as prod(i = 1..3, x_i)"},
        {0x220F, 0x220F, "write a product as prod(i = 1..3, x_i)"},
        {0x3A3, 0x3A3, "write a sum as sum(i = 1..3, x_i)"},
        {0x2211, 0x2211, "write a sum as sum(i = 1..3, x_i)"},
        {0x391, 0x4FF, "it may look Latin, but is Greek or Cyrillic; type the Latin letter"},
        {0x2070, 0x207F, "a raised exponent is a whole number; write any other with ^"},
        {0x2080, 0x209C, "an index comes right after its name, as in x_1^2"},
        {0x221B, 0x221C,
         "only square roots are read; name any other with a modulus, such as w^3 - 2"},
        {0x2026, 0x2026, "the text was shortened; write all of it, or use sum(i = 1..9, x^i)"},
        {0x22EF, 0x22EF, "the text was shortened; write all of it, or use sum(i = 1..9, x^i)"},
        {0x239B, 0x23B3, "it is part of two-dimensional output; write it on one line, as x^2/3"},
        {0x2500, 0x257F, "it is part of two-dimensional output; write it on one line, as x^2/3"},
        {0x20, 0x7E, "the operators are + - * / and ^"},
    };
    for (long i = 0; i < COUNT_OF(table); i++)
        if (c >= table[i].first && c <= table[i].last)
            return table[i].advice;
    return "write names in Latin or Greek letters, and operators as + - * / and ^";
}
