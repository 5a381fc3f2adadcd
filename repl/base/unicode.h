/* Characters of UTF-8 text. */
#ifndef BASE_UNICODE_H
#define BASE_UNICODE_H

#include "base/util.h"

/* Appends valid UTF-8: a stray byte or a control character becomes "?", and a tab a space. */
void add_printable(buffer *to, sl_text raw);
/* The same as a new string, which the caller frees. */
char *printable_copy(sl_text raw);
/* The first stray byte, which is one that is not valid UTF-8. NULL if there is none. */
const char *find_stray_byte(sl_text raw);
/* Overwrites each stray byte with "?", so the text becomes valid and keeps its offsets. */
void replace_stray_bytes(char *text, size_t length);

/* The rest take valid UTF-8. */

/* Removes one character, and returns its bytes. */
sl_text take_character(sl_text *line);
int code_point(sl_text character);
/* The reverse. The result lies in `bytes`, and ends in NUL. */
sl_text encode_character(char bytes[5], int code);
/* The columns that it takes on a terminal. */
long character_columns(sl_text character);
bool character_is_in(sl_text character, const char *set);

/* Unicode has these characters raised and lowered too. */
#define HAS_SMALL_FORM "0123456789-()"
/* `plain` has only those. */
void add_small_form(buffer *to, const char *plain, bool is_raised);
/* The reverse, for one character; 0 if it is no such form. */
char plain_character(sl_text small, bool is_raised);

#endif
