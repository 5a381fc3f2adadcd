#include "syntax/vocabulary.h"

#include "support/rng.h"
#include "syntax/characters.h"
#include "syntax/plain.h"
#include "syntax/words.h"

#include <string.h>

enum { WORDS_REMEMBERED = 1024 };

static size_t slot_of(uint64_t word)
{
    return hash_mix(0, word) % WORDS_REMEMBERED;
}

static bool ends_factor(int token)
{
    return token == TOKEN_NUMBER || token == TOKEN_WORD || token == TOKEN_SUPERSCRIPT ||
           token == ')' || token == '}' || token == ']';
}

static void note_digits(bool *has_digits, vocabulary *known, const char *word)
{
    for (const char *c = word + 1; *c; c++) {
        if (!is_digit(*c) || is_digit(c[-1]))
            continue;
        *has_digits = true;
        known->has_clear_indices |= c[-1] == '_' || !could_be_power(c);
    }
}

static void note_letter(vocabulary *known, const char *word, size_t length)
{
    char key[KEY_SIZE];
    names_add(&known->letters, word_key(key, word, length), "");
}

/* Returns whether the word names a function, so that a bracket after it is no product. */
static bool note_word(text_style *style, vocabulary *known, const char *word, int next)
{
    char key[KEY_SIZE];
    const size_t length = strlen(word);
    const bool is_lone = is_one_letter_name(word, length);
    if (next == '(' && (names_find(&known->scope->defined, word_key(key, word, length)) >= 0 ||
                        (!is_lone && strspn(word, "xyz") < length)))
        return true;

    if (!is_lone) {
        names_add(&style->runs, word, "");
        for (const char *c = word; *c; c++)
            if (strchr("xyz", *c) && !is_digit(c[1]) && c[1] != '_')
                note_letter(known, c, 1);
    } else if (next == TOKEN_INDEX || word[1]) {
        note_letter(known, (char[]){word[0], '_'}, 2);
    }
    if (is_lone && next != TOKEN_INDEX)
        note_letter(known, word, length);
    return false;
}

/* Passes over plain terms whose words have been seen. `seen` remembers the latest few. */
static void skip_plain_terms(lexer *lex, text_style *style, bool *has_star, const uint64_t *seen)
{
    plain_term term;
    size_t taken = lex->span.offset;
    for (size_t next = taken; scan_plain_term(&term, lex->text, &next); taken = next) {
        int known = 0;
        while (known < term.factor_count &&
               seen[slot_of(term.factors[known].word)] == term.factors[known].word)
            known++;
        if (known < term.factor_count)
            break;
        *has_star |= term.has_star;
        style->has_power_sign |= term.has_power_sign;
    }
    if (taken > lex->span.offset)
        lexer_rewind(lex, taken);
}

void survey_text(text_style *style, vocabulary *known, lexer lex)
{
    task ignored = {.watch = lex.work->watch}; /* the parser will meet any error again */
    bool has_star = false;
    bool has_bare_product = false;
    bool has_digits = false;
    uint64_t seen[WORDS_REMEMBERED] = {0};

    for (lex.work = &ignored; lex.token != TOKEN_END && task_alive(&ignored);) {
        if (lex.token == '+' || lex.token == '-')
            skip_plain_terms(&lex, style, &has_star, seen);
        const lexer before = lex;
        lexer_next(&lex);
        has_star |= before.token == '*';
        style->has_power_sign |= before.token == '^' || before.token == TOKEN_SUPERSCRIPT;
        known->has_clear_indices |= before.token == TOKEN_INDEX;
        if (before.token == TOKEN_WORD) {
            /* SymPy writes every product and power with a sign, even where there happens to be
             * none. */
            if (lex.token == '(' && strcmp(before.word, "Poly") == 0)
                has_star = style->has_power_sign = true;
            note_digits(&has_digits, known, before.word);
            if (note_word(style, known, before.word, lex.token))
                continue;
            if (lex.token != TOKEN_INDEX)
                seen[slot_of(plain_bytes(before.word))] = plain_bytes(before.word);
        }
        has_bare_product |= ends_factor(before.token) && !lex.starts_line &&
                            (lex.token == TOKEN_WORD || lex.token == '(');
    }
    style->is_explicit = has_star && !has_bare_product;
    known->has_clear_indices |= has_digits && style->has_power_sign;
    known->has_clear_indices |= known->scope->in_use.indexed_count > 0;
}

void survey_runs(text_style *style, vocabulary *known)
{
    const word_context context = {.known = known, .style = style};
    for (slong i = 0; i < names_count(&style->runs); i++) {
        char key[KEY_SIZE];
        const char *word = style->runs.keys.items[i];
        if (split_word(word, &context).readings == 0 && is_long_name(word, style))
            names_add(&known->long_names, word_key(key, word, strlen(word)), word);
    }
    names_clear(&style->runs);
}

void vocabulary_clear(vocabulary *known)
{
    names_clear(&known->letters);
    names_clear(&known->long_names);
}
