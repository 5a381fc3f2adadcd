/* Taking a command's arguments apart. */
#include "session/commands/commands.h"

#include "doc/notation.h"
#include "render/layout.h"

#include <string.h>

sl_text unquoted(sl_text word)
{
    word = text_trimmed(word);
    const bool is_quoted = word.length >= 2 && (word.bytes[0] == '"' || word.bytes[0] == '\'') &&
                           word.bytes[word.length - 1] == word.bytes[0];
    return is_quoted ? (sl_text){word.bytes + 1, word.length - 2} : word;
}

sl_text take_file_name(sl_text *arguments)
{
    const char quote = arguments->length > 0 ? arguments->bytes[0] : '\0';
    const char *end = quote == '"' || quote == '\''
                          ? memchr(arguments->bytes + 1, quote, arguments->length - 1)
                          : NULL;
    if (!end)
        return text_take_word(arguments);
    const sl_text name = {arguments->bytes, (size_t)(end + 1 - arguments->bytes)};
    *arguments = text_trimmed(text_from(*arguments, name.length));
    return name;
}

bool take_last_word(sl_text *arguments, const char *word)
{
    const size_t length = strlen(word);
    const sl_text before = {arguments->bytes,
                            arguments->length > length ? arguments->length - length : 0};
    const bool is_there = text_is(text_from(*arguments, before.length), word) &&
                          (before.length == 0 || is_space(text_last(before)));
    *arguments = is_there ? text_trimmed(before) : *arguments;
    return is_there;
}

/* Whether a blank between these two lies between operands: "f g" and "x -x", but not "x - x". */
static bool starts_new_operand(int before, sl_text rest)
{
    const int c = sl_read_character(&rest);
    if (is_space(c) || is_one_of(before, "+-*/^=") || is_one_of(c, "*/^="))
        return false;
    return !is_one_of(c, "+-") || (rest.length > 0 && !is_space(text_first(rest)));
}

static void cut_at(sl_text halves[2], sl_text all, sl_text from, sl_text rest)
{
    halves[0] = unquoted((sl_text){all.bytes, all.length - from.length});
    halves[1] = unquoted(rest);
}

/* A semicolon outranks a comma, so that the comma of 0,5 gets its own error. */
bool split_pair(sl_text halves[2], sl_text all)
{
    long depth = 0;
    long gaps = 0;
    bool has_comma = false;
    int quote = '\0';
    all.length -= all.length > 0 && all.bytes[all.length - 1] == ';';
    cut_at(halves, all, all, all);

    sl_text rest = all;
    for (int previous = '+', sign = '+'; rest.length > 0;) {
        const sl_text here = rest;
        const int c = sl_read_character(&rest);
        const bool is_outside = depth == 0 && !quote && previous != '\\';
        if (is_outside && (c == ';' || (c == ',' && !has_comma))) {
            cut_at(halves, all, here, rest);
            if (c == ';')
                return true;
            has_comma = true;
        } else if (is_outside && !has_comma && is_space(previous) &&
                   starts_new_operand(sign, here)) {
            cut_at(halves, all, here, here);
            gaps++;
            if (gaps == 1 && names_command(here)) /* the rest is its own */
                return true;
        }
        if (c == quote || (!quote && (c == '"' || c == '\'')))
            quote = quote ? '\0' : c;
        depth += bracket_step(c);
        previous = c;
        sign = is_space(c) ? sign : c;
    }
    return has_comma || gaps == 1;
}

static long keyword_index(const char *const *keywords, sl_text word)
{
    for (long k = 0; keywords[k]; k++)
        if (is_among_words(word, keywords[k]))
            return k;
    return -1;
}

sl_text split_clauses(sl_text *clauses, const char *const *keywords, sl_text all)
{
    enum { LONGEST_KEYWORD = 12 };
    sl_text subject = all;
    sl_text *open = &subject;
    for (long k = 0; keywords[k]; k++)
        clauses[k] = (sl_text){0};

    long depth = 0;
    for (size_t i = 0; i < all.length; i++) {
        depth += bracket_step(all.bytes[i]);
        const sl_text word = leading_letters(
            (sl_text){all.bytes + i, (size_t)smaller((long)(all.length - i), LONGEST_KEYWORD + 1)});
        sl_text rest = text_from(all, i + word.length);
        const bool stands_alone = depth == 0 &&
                                  (i == 0 || is_space(text_last((sl_text){all.bytes, i}))) &&
                                  (rest.length == 0 || is_one_of(text_first(rest), " \t\n=("));
        const long k = stands_alone ? keyword_index(keywords, word) : -1;
        if (k < 0 || clauses[k].bytes)
            continue;
        *open = text_trimmed((sl_text){open->bytes, (size_t)larger(word.bytes - open->bytes, 0)});
        rest = text_trimmed(rest);
        text_skip(&rest, "=");
        open = &clauses[k];
        *open = text_trimmed(rest);
    }
    return subject;
}

sl_text take_item(sl_text *list)
{
    size_t end = 0;
    for (long depth = 0; end < list->length && (depth > 0 || !is_one_of(list->bytes[end], ",;") ||
                                                (end > 0 && list->bytes[end - 1] == '\\'));
         end++)
        depth += bracket_step(list->bytes[end]);
    const sl_text item = text_trimmed((sl_text){list->bytes, end});
    *list = text_trimmed(text_from(*list, end + 1));
    return item;
}

sl_status read_number_argument(long *number, session *s, sl_text given, long least, long most)
{
    uint64_t value = 0;
    if (!text_to_number(&value, given, (uint64_t)most) || (long)value < least)
        return refuse(s, given, "expected a whole number from %ld to %ld", least, most);
    *number = (long)value;
    return SL_OK;
}

const char *in_order_of(variable_list variables, document *out, sl_text given)
{
    sl_text *values = resized(NULL, (size_t)variables.count * sizeof *values);
    long found = 0;
    for (long j = 0; j < variables.count; j++)
        values[j] = (sl_text){0};
    for (long j = 0; given.length > 0 && j >= 0; found++) {
        sl_text value = take_item(&given);
        sl_text name = text_trimmed(text_take_until(&value, '='));
        j = variable_named(variables, name);
        if (j < 0 && (text_skip(&name, unknown_letter(out)) ||
                      text_skip(&name, out->shift_letter ? out->shift_letter : "a") ||
                      text_skip(&name, "v"))) {
            text_skip(&name, "_");
            j = variable_named(variables, name);
        }
        if (j >= 0)
            values[j] = value;
    }
    buffer list = {0};
    bool is_complete = found == variables.count;
    buffer_add(&list, "");
    for (long j = 0; is_complete && j < variables.count; j++) {
        is_complete = values[j].length > 0;
        buffer_add(&list, j > 0 ? "," : "");
        buffer_append(&list, is_complete ? values[j].bytes : "", values[j].length);
    }
    adopt(out, list.bytes);
    free(values);
    return is_complete ? list.bytes : NULL;
}

sl_status read_vector_argument(sl_vector **vector, session *s, sl_text given,
                               variable_list variables, sl_field *field)
{
    sl_error error;
    const char *by_name = in_order_of(variables, s->out, given);
    if (by_name &&
        sl_vector_read(vector, text_of(by_name), variables.count, field, &error) == SL_OK)
        return SL_OK;

    sl_text value = given;
    if (memchr(given.bytes, '=', given.length))
        text_take_until(&value, '=');
    if (memchr(value.bytes, '=', value.length))
        return refuse(s, given, "give each of %s once, or write a vector such as (1, 2)",
                      plain_text(s->out, variables_node(s->out, variables, 40)));
    if (sl_vector_read(vector, value, variables.count, field, &error) != SL_OK)
        return report_about(s, &error, value);
    return SL_OK;
}

sl_status read_numbers(long *numbers, long *count, long capacity, session *s, sl_text list,
                       long least, long most)
{
    const sl_text whole = list;
    for (*count = 0; list.length > 0;) {
        for (sl_text entry = take_item(&list); entry.length > 0; ++*count) {
            if (*count == capacity)
                return refuse(s, whole, "expected at most %ld numbers", capacity);
            if (read_number_argument(numbers + *count, s, text_take_word(&entry), least, most) !=
                SL_OK)
                return SL_BAD_INPUT;
        }
    }
    return *count > 0 ? SL_OK : refuse(s, whole, "expected a number");
}
