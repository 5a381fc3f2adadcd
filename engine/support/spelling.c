/* Comparing words, and telling a misspelling from a different word. */
#include "support/spelling.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST = 40 };

bool is_spelled(sl_text text, const char *word)
{
    return text.bytes && strlen(word) == text.length && memcmp(word, text.bytes, text.length) == 0;
}

static int smaller(int a, int b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Levenshtein's distance, with a swap of neighbours as one edit and a change of case as none. */
static int edits(const char *a, int a_length, const char *b, int b_length)
{
    int cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

int sl_spelling_distance(const char *typed, const char *known)
{
    const size_t typed_length = strlen(typed);
    const size_t known_length = strlen(known);
    if (typed_length > LONGEST || known_length > LONGEST)
        return -1;

    const int distance = edits(typed, (int)typed_length, known, (int)known_length);
    const size_t longer = typed_length > known_length ? typed_length : known_length;
    const int allowed = (longer >= 2) + (longer >= 6);
    if (distance <= allowed)
        return distance;
    const bool is_abbreviation = typed_length >= 2 && strncmp(typed, known, typed_length) == 0;
    return is_abbreviation ? allowed + 1 : -1;
}
