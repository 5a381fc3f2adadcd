/* Taking a command's arguments apart. */
#include "commands/commands.h"

#include <ctype.h>
#include <string.h>

sl_text unquoted(sl_text word)
{
    word = text_trimmed(word);
    const bool is_quoted = word.length >= 2 && (word.bytes[0] == '"' || word.bytes[0] == '\'') &&
                           word.bytes[word.length - 1] == word.bytes[0];
    return is_quoted ? (sl_text){word.bytes + 1, word.length - 2} : word;
}

/* Whether the blank before `at` lies between two operands: "f g" and "x -x", but not "x - x". */
static bool starts_new_operand(sl_text all, size_t at)
{
    const sl_text before = text_trimmed((sl_text){all.bytes, at});
    const char c = all.bytes[at];
    if (at == 0 || !isspace((unsigned char)all.bytes[at - 1]) || isspace((unsigned char)c) ||
        strchr("+-*/^=", before.bytes[before.length - 1]) || strchr("*/^=", c))
        return false;
    return !strchr("+-", c) || (at + 1 < all.length && !isspace((unsigned char)all.bytes[at + 1]));
}

bool split_pair(sl_text halves[2], sl_text all)
{
    long depth = 0;
    long gaps = 0;
    size_t gap = 0;
    char quote = '\0';
    for (size_t i = 0; i < all.length; i++) {
        const char c = all.bytes[i];
        if (depth == 0 && !quote && (c == ';' || c == ',')) {
            halves[0] = unquoted((sl_text){all.bytes, i});
            halves[1] = unquoted(text_from(all, i + 1));
            return true;
        }
        if (depth == 0 && !quote && starts_new_operand(all, i)) {
            gap = i;
            gaps++;
        }
        if (c == quote || (!quote && (c == '"' || c == '\'')))
            quote = (char)(quote ? '\0' : c);
        depth += (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
    }
    halves[0] = unquoted((sl_text){all.bytes, gap});
    halves[1] = unquoted(text_from(all, gap));
    return gaps == 1;
}

sl_status read_count(long *count, session *s, sl_text arguments)
{
    uint64_t given = 1;
    if (arguments.length > 0 && (!text_to_number(&given, arguments, INT32_MAX) || given == 0))
        return refuse(s, arguments, "expected a number of steps, such as 2");
    *count = (long)given;
    return SL_OK;
}

sl_status read_all(session *s, sl_text arguments)
{
    if (arguments.length > 0 && !text_is(arguments, "all"))
        return refuse(s, arguments, "expected the word all, or nothing");
    s->out.is_whole |= arguments.length > 0;
    return SL_OK;
}
