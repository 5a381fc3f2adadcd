#include "syntax/tally.h"

#include "syntax/words.h"

#include <assert.h>

static void count_name(variable_tally *tally, const char *key, const char *spelling, long change)
{
    const long position = names_add(&tally->met, key, spelling);
    if (position == tally->counts.count)
        PUSH(tally->counts, 0);
    else if (tally->counts.items[position] == 0)
        names_respell(&tally->met, position, spelling);
    tally->counts.items[position] += change;
    assert(tally->counts.items[position] >= 0);
}

static void count_all(variable_tally *tally, const names *variables, long change)
{
    for (long i = 0; i < names_count(variables); i++) {
        char family[KEY_SIZE];
        count_name(tally, variables->keys.items[i], variables->spellings.items[i], change);
        if (family_of(family, variables->keys.items[i])) {
            count_name(tally, family, "", change);
            tally->indexed_count += change;
        }
    }
}

void tally_add(variable_tally *tally, const names *variables)
{
    count_all(tally, variables, 1);
}

void tally_remove(variable_tally *tally, const names *variables)
{
    count_all(tally, variables, -1);
}

void tally_clear(variable_tally *tally)
{
    names_clear(&tally->met);
    free(tally->counts.items);
    *tally = (variable_tally){0};
}

bool tally_has(const variable_tally *tally, const char *key)
{
    const long position = names_find(&tally->met, key);
    return position >= 0 && tally->counts.items[position] > 0;
}

const char *tally_nearest(const variable_tally *tally, const char *typed)
{
    LIST(char *) in_use = {0};
    for (long i = 0; i < tally->counts.count; i++)
        if (tally->counts.items[i] > 0 && tally->met.spellings.items[i][0])
            PUSH(in_use, tally->met.spellings.items[i]);
    const char *nearest = nearest_spelling(in_use.items, in_use.count, typed);
    free(in_use.items);
    return nearest;
}
