#include "circuit/names.h"

#include "shiftlab.h"
#include "support/rng.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

static uint64_t key_hash(const char *key)
{
    uint64_t hash = 0;
    for (; *key; key++)
        hash = hash * 131 + (unsigned char)*key;
    return hash_mix(0, hash);
}

static bool has_key(const void *owner, long position, const void *key)
{
    const names *set = owner;
    return strcmp(set->keys.items[position], key) == 0;
}

long names_find(const names *set, const char *key)
{
    return table_find(&set->index, key_hash(key), has_key, set, key);
}

long *names_find_all(const names *set, const names *sought)
{
    long *positions = NEW(long, names_count(sought));
    for (long i = 0; i < names_count(sought); i++)
        positions[i] = names_find(set, sought->keys.items[i]);
    return positions;
}

long names_add(names *set, const char *key, const char *spelling)
{
    const long position = names_find(set, key);
    if (position >= 0)
        return position;
    table_add(&set->index, key_hash(key), names_count(set));
    PUSH(set->keys, string_copy(key));
    PUSH(set->spellings, string_copy(spelling));
    return names_count(set) - 1;
}

void names_respell(names *set, long position, const char *spelling)
{
    assert(position >= 0 && position < names_count(set));
    free(set->spellings.items[position]);
    set->spellings.items[position] = string_copy(spelling);
}

void names_add_all(names *set, const names *more)
{
    for (long i = 0; i < names_count(more); i++)
        names_add(set, more->keys.items[i], more->spellings.items[i]);
}

typedef struct {
    const char *key, *spelling;
} name;

/* Greek letters follow the Latin ones, in the order of their two bytes. */
static int greek_rank(const name *n)
{
    const unsigned char *bytes = (const unsigned char *)n->spelling;
    return bytes[0] < 0x80 ? 0 : bytes[0] << 8 | bytes[1];
}

static int compare_naturally(const void *first, const void *second)
{
    const char *a = ((const name *)first)->key;
    const char *b = ((const name *)second)->key;
    const int greek = greek_rank(first) - greek_rank(second);
    if (greek != 0)
        return greek;
    for (; *a && *a == *b; a++, b++) {
        /* Every number in a key follows an underscore, and the longer number is the larger. */
        const size_t a_digits = strspn(a + 1, "0123456789");
        const size_t b_digits = strspn(b + 1, "0123456789");
        if (*a == '_' && a_digits && b_digits && a_digits != b_digits)
            return a_digits < b_digits ? -1 : 1;
    }
    return (unsigned char)*a - (unsigned char)*b;
}

void names_sort(names *set)
{
    const long count = names_count(set);
    name *order = NEW(name, count);
    for (long i = 0; i < count; i++)
        order[i] = (name){set->keys.items[i], set->spellings.items[i]};
    qsort(order, (size_t)count, sizeof *order, compare_naturally);

    names sorted = {0};
    for (long i = 0; i < count; i++)
        names_add(&sorted, order[i].key, order[i].spelling);
    free(order);
    names_clear(set);
    *set = sorted;
}

void names_clear(names *set)
{
    for (long i = 0; i < names_count(set); i++) {
        free(set->keys.items[i]);
        free(set->spellings.items[i]);
    }
    free(set->keys.items);
    free(set->spellings.items);
    table_clear(&set->index);
    *set = (names){0};
}

const char *nearest_spelling(char *const *spellings, long count, const char *typed)
{
    const char *nearest = NULL;
    int fewest = 0;
    for (long i = 0; i < count; i++) {
        const int edits = sl_spelling_distance(typed, spellings[i]);
        if (edits >= 0 && (!nearest || edits < fewest)) {
            nearest = spellings[i];
            fewest = edits;
        }
    }
    return nearest;
}

const char *names_nearest(const names *set, const char *typed)
{
    return nearest_spelling(set->spellings.items, names_count(set), typed);
}

const char *names_list(char *text, size_t size, const names *set)
{
    size_t used = 0;
    text[0] = '\0';
    for (long i = 0; i < names_count(set); i++) {
        const char *spelling = set->spellings.items[i];
        const bool fits = used + strlen(spelling) + sizeof ", , ..." <= size;
        const char *separator = i > 0 ? ", " : "";
        used +=
            (size_t)snprintf(text + used, size - used, "%s%s", separator, fits ? spelling : "...");
        if (!fits)
            break;
    }
    return text;
}
