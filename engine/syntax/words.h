/* Splitting a run of letters and digits into names: 2ab, x1x2, and Singular's 3x2y. */
#ifndef SYNTAX_WORDS_H
#define SYNTAX_WORDS_H

#include "syntax/vocabulary.h"

enum { KEY_SIZE = 2 * MAX_NAME_LENGTH + 1 };

typedef struct {
    const vocabulary *known;
    const text_style *style;
    char *const *loop_indices; /* of the sums and products around the word */
    slong loop_count;
    bool has_index; /* a TOKEN_INDEX follows */
} word_context;

/* `starts` rises from 0 to the word's length. A word with no reading counts as one name. */
typedef struct {
    int readings;   /* 0, 1, or 2 for several */
    int name_count; /* in the first reading */
    unsigned char starts[MAX_NAME_LENGTH + 1];
} word_split;

word_split split_word(const char *word, const word_context *context);
/* Whether the split has some name twice, as bb and xyx do. */
bool repeats_name(const char *word, const word_split *split, const word_context *context);

static inline size_t split_length(const word_split *split, int index)
{
    return (size_t)(split->starts[index + 1] - split->starts[index]);
}

/* Writes the key of the first `length` characters, and returns it. */
const char *word_key(char key[KEY_SIZE], const char *word, size_t length);
/* A family is all the variables with one stem and any index: a1, a_n and a[2,3] have the family key
 * "a_", which no variable has. This writes and returns it. */
const char *family_key(char key[KEY_SIZE], const char *stem, size_t length);
/* The same from a variable's key. It returns false if the variable has no index. */
bool family_of(char family[KEY_SIZE], const char *key);
/* The innermost loop with this index, or -1. */
slong find_loop(const word_context *context, const char *word, size_t length);

/* `list` has a space before and after each word. */
bool is_among(const char *list, const char *word, size_t length);
bool is_listed(const char *list, const char *word);

/* For a word such as a_nx, the length of a_n, if the rest could be separate names; else 0. */
size_t doubtful_end_of_index(const char *word, const word_context *context);

/* The letters before any index. */
size_t stem_length(const char *word, size_t length);
/* One letter with any index, such as x, x12, x_1_2 or x_max. */
bool is_one_letter_name(const char *word, size_t length);
/* Whether a word that does not split may be taken whole. */
bool is_long_name(const char *word, const text_style *style);
/* Whether the digits are a number of at least 2, with no leading zero. */
bool could_be_power(const char *digits);
/* Whether the word is letters and then such digits, as Singular writes a power: x2. */
bool looks_like_power(const char *word, size_t length);
/* Whether the word is such a power for certain: its stem is declared, or is the field's generator,
 * and the text has no power sign. */
bool is_singular_power(const char *word, size_t length, const word_context *context);
bool is_default_variable(const char *key);
bool is_pi(const char *word);
/* Functions such as sin and sqrt, which must not be read as a product of their letters. */
bool is_foreign_function(const char *word);

#endif
