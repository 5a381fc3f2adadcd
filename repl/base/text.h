/* Slices of text: comparing them, and taking them apart. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "shiftlab.h"

sl_text text_of(const char *string);
char *text_copy(sl_text text) __attribute__((returns_nonnull));
bool text_is(sl_text text, const char *string);
bool texts_are_equal(sl_text a, sl_text b);
/* Whatever their case. */
bool is_same_word(sl_text a, sl_text b);
bool text_starts_with(sl_text text, const char *prefix);
/* Removes the prefix if it is there. */
bool text_skip(sl_text *text, const char *prefix);
sl_text text_from(sl_text text, size_t start);
sl_text text_trimmed(sl_text text);
/* Removes and returns what comes before the first `separator`, or everything. */
sl_text text_take_until(sl_text *text, char separator);
/* Removes and returns the first word, as blanks end it. */
sl_text text_take_word(sl_text *text);
sl_text leading_letters(sl_text whole);

/* Characters are as sl_read_character gives them, so the shell sees the same spaces and signs as
 * the reader of expressions. */
int text_first(sl_text text);
int text_last(sl_text text);
bool is_one_of(int character, const char *set);

static inline bool is_space(int character)
{
    return character == ' ' || (character >= '\t' && character <= '\r');
}

/* 1 for an opening bracket, -1 for a closing one, and else 0. */
static inline int bracket_step(int c)
{
    return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

/* Reads a whole number from 0 to `most`. */
bool text_to_number(uint64_t *number, sl_text text, uint64_t most);

#endif
