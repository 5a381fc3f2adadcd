#include "syntax/vocabulary.h"

#include "support/rng.h"
#include "syntax/parser.h"
#include "syntax/plain.h"

#include <string.h>

enum { WORDS_REMEMBERED = 1024 };

static size_t slot_of(uint64_t word)
{
    return hash_mix(0, word) % WORDS_REMEMBERED;
}

/* The state of the pass over one text. */
typedef struct {
    text_style *style;
    vocabulary *known;
    bool has_star, has_star_between_names, has_bare_product, has_digits;
    names numbered;                  /* the names that look like one of Singular's powers */
    uint64_t seen[WORDS_REMEMBERED]; /* recent words, as a plain factor holds them */
} survey;

static void record_digits(survey *s, const char *word)
{
    for (const char *c = word + 1; *c; c++) {
        if (!is_digit(*c) || is_digit(c[-1]))
            continue;
        s->has_digits = true;
        s->known->has_clear_indices |= c[-1] == '_' || !could_be_power(c);
    }
}

static void record_letter(vocabulary *known, const char *word, size_t length)
{
    char key[KEY_SIZE];
    names_add(&known->letters, word_key(key, word, length), "");
}

static void record_name(survey *s, const char *word, bool has_index)
{
    const size_t length = strlen(word);
    char family[KEY_SIZE];
    if (!has_index)
        s->seen[slot_of(plain_bytes(word))] = plain_bytes(word);
    if (looks_like_power(word, length))
        names_add(&s->numbered, word, "");
    if (is_one_letter_name(word, length)) {
        if (has_index || length > 1)
            names_add(&s->known->letters, family_key(family, word, 1), "");
        if (!has_index)
            record_letter(s->known, word, length);
    } else if (word[0] != '_') {
        names_add(&s->style->runs, word, "");
        for (const char *c = word; *c; c++)
            if (strchr("xyz", *c) && !is_digit(c[1]) && c[1] != '_')
                record_letter(s->known, c, 1);
    }
}

/* Whether a bracket after the word holds arguments, and so is no product. */
static bool takes_arguments(const sl_scope *scope, const char *word)
{
    char key[KEY_SIZE];
    const size_t length = strlen(word);
    return names_has(&scope->defined, word_key(key, word, length)) ||
           (!is_one_letter_name(word, length) && strspn(word, "xyz") < length);
}

/* Returns whether the word names a function. */
static bool record_word(survey *s, const lexer *at_word, int next)
{
    const function *called = find_function(at_word, s->known->scope);
    if (called && called->implies_signs)
        s->has_star = s->style->has_power_sign = true;
    record_digits(s, at_word->word);
    if (called || (next == '(' && takes_arguments(s->known->scope, at_word->word)))
        return true;
    record_name(s, at_word->word, next == TOKEN_INDEX);
    return false;
}

/* Passes over plain terms whose words have all been seen. */
static void skip_plain_terms(survey *s, lexer *lex)
{
    plain_term term;
    size_t taken = lex->span.offset;
    for (size_t next = taken; scan_plain_term(&term, lex->text, &next); taken = next) {
        int known = 0;
        while (known < term.factor_count &&
               s->seen[slot_of(term.factors[known].word)] == term.factors[known].word)
            known++;
        if (known < term.factor_count)
            break;
        s->has_star |= term.has_star;
        s->style->has_power_sign |= term.has_power_sign;
        s->has_star_between_names |= term.factor_count > 1;
    }
    if (taken > lex->span.offset)
        lexer_rewind(lex, taken);
}

/* Records the current token, and moves on. */
static void record_token(survey *s, lexer *lex)
{
    const lexer before = *lex;
    lexer_next(lex);
    if (before.token == '*') {
        s->has_star = true;
        s->has_star_between_names |=
            (before.previous_token == TOKEN_WORD || before.previous_token == ']') &&
            lex->token == TOKEN_WORD;
    }
    s->style->has_power_sign |= before.token == '^' || before.token == TOKEN_SUPERSCRIPT;
    s->known->has_clear_indices |= before.token == TOKEN_INDEX;
    if (before.token == TOKEN_WORD && record_word(s, &before, lex->token))
        return;
    s->has_bare_product |= ends_factor(before.token) && !lex->starts_line &&
                           (lex->token == TOKEN_WORD || (lex->token == '(' && !is_at_modulus(lex)));
}

void survey_text(text_style *style, vocabulary *known, lexer lex)
{
    task *work = lex.work;
    task ignored = {.watch = work->watch}; /* the parser will meet any error again */
    survey s = {style, known, .has_star = false};
    for (lex.work = &ignored; lex.token != TOKEN_END && task_alive(&ignored);) {
        if (lex.token == '+' || lex.token == '-')
            skip_plain_terms(&s, &lex);
        record_token(&s, &lex);
    }
    task_take_interruption(work, &ignored);
    style->is_explicit = s.has_star && !s.has_bare_product;
    style->has_star = s.has_star;
    known->has_star |= s.has_star;
    known->has_bare_product |= s.has_bare_product;
    if (s.has_star_between_names)
        names_add_all(&known->numbered_variables, &s.numbered);
    names_clear(&s.numbered);
    known->has_clear_indices |= s.has_star_between_names ||
                                (s.has_digits && style->has_power_sign) ||
                                known->scope->in_use.indexed_count > 0;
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
    names_clear(&known->numbered_variables);
}
