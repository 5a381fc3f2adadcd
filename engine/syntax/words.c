#include "syntax/words.h"

#include "syntax/characters.h"

#include <assert.h>
#include <string.h>

bool is_among(const char *list, const char *word, size_t length)
{
    for (const char *space = list; space[1]; space = strchr(space + 1, ' '))
        if (strncmp(space + 1, word, length) == 0 && space[1 + length] == ' ')
            return true;
    return false;
}

bool is_listed(const char *list, const char *word)
{
    return is_among(list, word, strlen(word));
}

bool is_foreign_function(const char *word)
{
    return is_listed(" sin cos tan sinh cosh tanh exp log ln sqrt abs min max floor O Sin Cos Tan "
                     "Exp Log Sqrt Abs Det Subscript ",
                     word);
}

bool is_pi(const char *word)
{
    return is_listed(" pi Pi PI ", word);
}

bool is_default_variable(const char *key)
{
    return key[0] && strchr("xyz", key[0]) && !key[1];
}

const char *word_key(char key[KEY_SIZE], const char *word, size_t length)
{
    char *end = key;
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && is_digit(word[i]) && is_letter(word[i - 1]))
            *end++ = '_';
        *end++ = word[i];
    }
    *end = '\0';
    return key;
}

const char *family_key(char key[KEY_SIZE], const char *stem, size_t length)
{
    memcpy(key, stem, length);
    key[length] = '_';
    key[length + 1] = '\0';
    return key;
}

bool family_of(char family[KEY_SIZE], const char *key)
{
    const size_t stem = stem_length(key, strlen(key));
    return stem > 0 && key[stem] == '_' && family_key(family, key, stem);
}

slong find_loop(const word_context *context, const char *word, size_t length)
{
    slong loop = context->loop_count - 1;
    while (loop >= 0 && (strncmp(context->loop_indices[loop], word, length) != 0 ||
                         context->loop_indices[loop][length] != '\0'))
        loop--;
    return loop;
}

size_t stem_length(const char *word, size_t length)
{
    size_t stem = 0;
    while (stem < length && is_letter(word[stem]))
        stem++;
    return stem;
}

static bool has_one_stem(const char *word, size_t length)
{
    for (size_t i = 1; i < length; i++)
        if (is_letter(word[i]) && is_digit(word[i - 1]))
            return false;
    return true;
}

bool is_one_letter_name(const char *word, size_t length)
{
    return stem_length(word, length) == 1 && has_one_stem(word, length);
}

bool could_be_power(const char *digits)
{
    return digits[0] >= '2' || (digits[0] == '1' && is_digit(digits[1]));
}

bool looks_like_power(const char *word, size_t length)
{
    const size_t stem = stem_length(word, length);
    return stem < length && stem + strspn(word + stem, "0123456789") == length &&
           could_be_power(word + stem);
}

bool is_long_name(const char *word, const text_style *style)
{
    const size_t length = strlen(word);
    const bool is_like_x2y = strchr("xyz", word[0]) && is_digit(word[1]);
    return (names_greek_letter(word, stem_length(word, length)) && has_one_stem(word, length) &&
            !is_pi(word)) ||
           (style->is_explicit && !is_like_x2y && !is_pi(word));
}

static bool contains(const names *set, const char *word, size_t length)
{
    char key[KEY_SIZE];
    return names_find(set, word_key(key, word, length)) >= 0;
}

bool is_singular_power(const char *word, size_t length, const word_context *context)
{
    const sl_scope *scope = context->known->scope;
    if (context->style->has_power_sign || names_count(&scope->declared) == 0 ||
        !looks_like_power(word, length))
        return false;
    char stem[KEY_SIZE];
    word_key(stem, word, stem_length(word, length));
    return (names_has(&scope->declared, stem) || is_generator(scope, stem)) &&
           !contains(&scope->declared, word, length) &&
           !contains(&scope->generators, word, length) && !contains(&scope->defined, word, length);
}

/* A name that the user has declared, defined or put in the field is never split. */
static bool is_given_name(const char *word, size_t length, const word_context *context)
{
    const sl_scope *scope = context->known->scope;
    char key[KEY_SIZE];
    word_key(key, word, length);
    return find_loop(context, word, length) >= 0 || scope_knows(scope, key) ||
           names_has(&scope->defined, key);
}

/* Whether stem[i] is known, whatever i turns out to be. */
static bool is_known_family(const char *stem, size_t length, const word_context *context)
{
    char family[KEY_SIZE];
    family_key(family, stem, length);
    return (length == 1 && strchr("xyz", *stem)) || names_has(&context->known->letters, family) ||
           scope_knows(context->known->scope, family);
}

/* x2 may be followed by y3, but not by a bare y: that is more likely Singular's x^2 y. */
static bool is_default_piece(const char *piece, size_t length, const word_context *context)
{
    if (!strchr("xyz", *piece) || !is_one_letter_name(piece, length))
        return false;
    const char *rest = piece + length;
    const bool rest_has_index = !rest[0] || (rest[1] ? !is_letter(rest[1]) : context->has_index);
    return rest_has_index || !looks_like_power(piece, length);
}

/* As in a_0x^2: an underscore and digits end a name by themselves. */
static bool is_numbered(const char *piece, size_t length)
{
    return length > 2 && piece[1] == '_' && 2 + strspn(piece + 2, "0123456789") == length;
}

static bool ends_in_loop_index(const char *piece, size_t length, const word_context *context)
{
    return length >= 3 && piece[length - 2] == '_' &&
           find_loop(context, piece + length - 1, 1) >= 0;
}

static bool is_known_piece(const char *piece, size_t length, const word_context *context)
{
    const vocabulary *known = context->known;
    const size_t stem = stem_length(piece, length);
    if (ends_in_loop_index(piece, length, context) || (context->has_index && !piece[length]))
        return has_one_stem(piece, length) && is_known_family(piece, stem, context);

    /* Where every product has its sign, max next to ma is a name, and not ma * x. */
    return is_given_name(piece, length, context) || contains(&known->letters, piece, length) ||
           (!context->style->is_explicit &&
            (contains(&known->long_names, piece, length) || is_numbered(piece, length))) ||
           is_singular_power(piece, length, context) || is_default_piece(piece, length, context);
}

/* A name starts with a letter, but not inside a subscript, unless that is a loop's index or ends
 * a known name. */
static bool may_cut_before(const char *word, size_t position, const word_context *context)
{
    if (!is_letter(word[position]))
        return word[position] == '\0';
    size_t start = position;
    while (start > 0 && is_letter(word[start - 1]))
        start--;
    if (start == 0 || word[start - 1] != '_')
        return true;
    const bool ends_known_name =
        start >= 2 && (is_given_name(word + start - 2, 3, context) ||
                       contains(&context->known->letters, word + start - 2, 3));
    return start < position && (ends_known_name || find_loop(context, word + start, 1) >= 0);
}

static bool is_given_whole(const char *word, size_t length, const word_context *context)
{
    char family[KEY_SIZE];
    if (!context->has_index)
        return is_given_name(word, length, context);
    return stem_length(word, length) == length &&
           scope_knows(context->known->scope, family_key(family, word, length));
}

/* The ways to read the word from some place to its end. */
typedef struct {
    int count;           /* 0, 1, or 2 for several */
    size_t first_length; /* of the first name, in the first reading */
} suffix_readings;

static void count_readings(suffix_readings *from, const char *word, size_t length,
                           const word_context *context)
{
    memset(from, 0, length * sizeof *from);
    from[length] = (suffix_readings){1, 0};
    for (size_t start = length; start-- > 0;) {
        if (start > 0 && !may_cut_before(word, start, context))
            continue;
        for (size_t end = start + 1; end <= length; end++) {
            /* x_iy_i would otherwise be read as one long subscript. */
            if (from[start].count > 0 && memchr(word + start, '_', end - start) &&
                is_letter(word[start + from[start].first_length - 1]))
                break;
            if (from[end].count == 0 || !is_known_piece(word + start, end - start, context))
                continue;
            if (from[start].count == 0)
                from[start].first_length = end - start;
            from[start].count = FLINT_MIN(2, from[start].count + from[end].count);
        }
    }
}

word_split split_word(const char *word, const word_context *context)
{
    const size_t length = strlen(word);
    assert(length > 0 && length <= MAX_NAME_LENGTH);
    word_split split = {.readings = 1, .name_count = 1, .starts = {0, (unsigned char)length}};
    if (length == 1 || is_given_whole(word, length, context))
        return split;

    suffix_readings from[MAX_NAME_LENGTH + 1];
    count_readings(from, word, length, context);
    if (from[0].count == 0) {
        split.readings = is_one_letter_name(word, length);
        return split;
    }
    split.readings = from[0].count;
    split.name_count = 0;
    for (size_t start = 0; start < length; start += from[start].first_length)
        split.starts[++split.name_count] = (unsigned char)(start + from[start].first_length);
    return split;
}

bool repeats_name(const char *word, const word_split *split, const word_context *context)
{
    const int count = split->name_count - context->has_index; /* an index makes another name */
    for (int i = 1; i < count; i++) {
        const char *later = word + split->starts[i];
        char keys[2][KEY_SIZE];
        word_key(keys[0], later, split_length(split, i));
        for (int j = 0; j < i; j++)
            if (strcmp(keys[0],
                       word_key(keys[1], word + split->starts[j], split_length(split, j))) == 0)
                return !ends_in_loop_index(later, split_length(split, i), context);
    }
    return false;
}

size_t doubtful_end_of_index(const char *word, const word_context *context)
{
    const char *index = strrchr(word, '_');
    if (!index || !is_letter(index[1]) || !is_letter(index[2]) || context->style->is_explicit ||
        context->has_index || is_given_name(word, strlen(word), context))
        return 0;
    const bool splits = index[3] ? split_word(index + 2, context).readings > 0
                                 : is_known_piece(index + 2, 1, context);
    return splits ? (size_t)(index + 2 - word) : 0;
}
