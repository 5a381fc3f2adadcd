#include "views/prose.h"

#include "base/unicode.h"
#include "views/guess.h"

#include <ctype.h>
#include <string.h>

static bool is_operator(sl_text word)
{
    static const char *const operators[] = {"+", "-", "=", "≡", "≤", "≥", "→", "×"};
    for (long i = 0; i < COUNT_OF(operators); i++)
        if (text_is(word, operators[i]))
            return true;
    return false;
}

/* The H² of "H² f". */
static bool is_part_sign(sl_text word)
{
    return word.length > 1 && word.bytes[0] == 'H' &&
           (unsigned char)word.bytes[word.length - 1] >= 0x80;
}

/* A line should not end inside a short formula, so an operator holds on to its neighbours. */
static const char *joined(document *out, sl_text lines)
{
    enum { LONGEST_TIE = 30 };
    buffer all = {0};
    size_t unbroken = 0;
    bool follows_operator = false;
    buffer_add(&all, "");
    for (sl_text word; (word = text_take_word(&lines)).length > 0;) {
        const bool ties =
            (follows_operator || is_operator(word)) && unbroken + word.length < LONGEST_TIE;
        if (all.length > 0)
            buffer_add(&all, ties ? NO_BREAK : " ");
        add_printable(&all, word);
        unbroken = (ties ? unbroken + 1 : 0) + word.length;
        follows_operator = is_operator(word) || is_part_sign(word);
    }
    return adopt(out, all.bytes);
}

/* Code cannot hold bold text, and an opening sign with no closing one is text. */
static const node *read_inlines(document *out, sl_text *rest, bool is_bold)
{
    node_list pieces = {0};
    while (rest->length > 0) {
        const char *end_of_code = rest->bytes[0] == '`' ? strchr(rest->bytes + 1, '`') : NULL;
        if (end_of_code) {
            text_skip(rest, "`");
            list_add(
                out, &pieces,
                styled(out, STYLE_CODE, with_formulas_guessed(out, text_take_until(rest, '`'))));
        } else if (text_skip(rest, "**")) {
            if (is_bold)
                break;
            list_add(out, &pieces, styled(out, STYLE_STRONG, read_inlines(out, rest, true)));
        } else {
            size_t length = 1;
            while (length < rest->length && rest->bytes[length] != '`' &&
                   !text_starts_with(text_from(*rest, length), "**"))
                length++;
            list_add(out, &pieces, with_formulas_guessed(out, (sl_text){rest->bytes, length}));
            *rest = text_from(*rest, length);
        }
    }
    return list_node(out, NODE_SEQUENCE, pieces);
}

const node *inline_prose(document *out, sl_text lines)
{
    sl_text rest = text_of(joined(out, lines));
    return read_inlines(out, &rest, false);
}

/* The length of "- " or "12. " at the start, or 0. */
static size_t bullet_length(sl_text line)
{
    size_t digits = 0;
    while (digits < line.length && isdigit((unsigned char)line.bytes[digits]))
        digits++;
    if (digits > 0)
        return text_starts_with(text_from(line, digits), ". ") ? digits + 2 : 0;
    return text_starts_with(line, "- ") || text_starts_with(line, "* ") ? 2 : 0;
}

static void show_list(document *out, sl_text lines)
{
    while (lines.length > 0) {
        const size_t bullet = bullet_length(lines);
        sl_text entry = lines;
        do {
            text_take_until(&lines, '\n');
        } while (lines.length > 0 && bullet_length(lines) == 0);
        entry.length = (size_t)(lines.bytes - entry.bytes);
        const node *sign = text_node(out, (sl_text){entry.bytes, bullet});
        sign = bullet == 2 ? as_typed(out, sign, phrase(out, "• ")) : sign;
        say(out, "{}{}", sign, inline_prose(out, text_from(entry, bullet)))->hang = (long)bullet;
    }
}

static void show_verbatim(document *out, sl_text lines)
{
    for (bool is_verbatim = false; lines.length > 0;) {
        const sl_text line = text_of(adopt(out, printable_copy(text_take_until(&lines, '\n'))));
        if (text_starts_with(line, "```"))
            continue;
        is_verbatim = is_verbatim || !is_one_formula(line);
        const node *body = is_verbatim ? text_node(out, line) : with_formulas_guessed(out, line);
        add_block(out, is_verbatim ? BLOCK_VERBATIM : BLOCK_DISPLAY, NULL, body)->hang = 6;
    }
}

void show_prose(document *out, sl_text lines)
{
    if (text_starts_with(lines, "#")) {
        while (text_skip(&lines, "#"))
            continue;
        add_block(out, BLOCK_HEADING, NULL, inline_prose(out, lines));
    } else if (text_starts_with(lines, "    ") || text_starts_with(lines, "```") ||
               text_starts_with(lines, "|")) {
        show_verbatim(out, lines);
    } else if (bullet_length(lines) > 0) {
        show_list(out, lines);
    } else {
        say(out, "{}", inline_prose(out, lines));
    }
}
