#include "front/tab_key.h"

#include "front/completion.h"

#include <stdio.h>

#include <readline/readline.h>

/* Readline's callbacks take no pointer of ours. */
static const session *current;
static sl_text unread_words;

static char *next_word(const char *prefix, int words_so_far)
{
    const sl_text word = text_take_word(&unread_words);
    return word.length > 0 ? text_copy(word) : NULL;
}

static char *breaks_at_cursor(void)
{
    static char breaks[32]; /* Readline's type for it is not const */
    snprintf(breaks, sizeof breaks, "%s", word_breaks(rl_line_buffer, (size_t)rl_point));
    return breaks;
}

static char **find_matches(const char *prefix, int start, int end)
{
    const completion found = complete(current, rl_line_buffer, (size_t)start, (size_t)end);
    rl_attempted_completion_over = 1;
    if (!found.adds_space)
        rl_completion_append_character = '\0';
    unread_words = buffer_text(&found.words);
    char **matches = rl_completion_matches(
        prefix, found.wants_files ? rl_filename_completion_function : next_word);
    free(found.words.bytes);
    return matches;
}

void tab_key_start(const session *s)
{
    current = s;
    rl_attempted_completion_function = find_matches;
    rl_completion_word_break_hook = breaks_at_cursor;
}
