/* Choosing how to read a run of letters: as one name, as a product of names, or not at all. */
#include "syntax/parser.h"

#include "support/setting.h"

#include <stdio.h>
#include <string.h>

enum { MOST_NOTED_RUNS = 4, PRODUCT_SIZE = 2 * MAX_NAME_LENGTH };

static const char *nearest_name(const parser *p, const char *typed)
{
    const sl_scope *scope = p->known->scope;
    const char *nearest = names_nearest(&scope->defined, typed);
    if (!nearest)
        nearest = names_nearest(&scope->declared, typed);
    if (!nearest)
        nearest = tally_nearest(&scope->in_use, typed);
    if (!nearest)
        nearest = names_nearest(&p->known->long_names, typed);
    return nearest && strcmp(nearest, typed) != 0 ? nearest : NULL;
}

void refuse_undeclared(parser *p, const char *typed, sl_span span)
{
    char list[80];
    const char *nearest = nearest_name(p, typed);
    const sl_scope *scope = p->known->scope;
    names_list(list, sizeof list, &scope->declared);
    const int stem = (int)stem_length(typed, strlen(typed));
    if (nearest && looks_like_power(typed, strlen(typed)) && strlen(nearest) == (size_t)stem)
        task_refuse(p->work, span, "%s is not among the variables %s; for a power write %s^%s",
                    typed, list, nearest, typed + stem);
    else if (nearest)
        task_refuse(p->work, span, "%s is not among the variables %s; did you mean %s?", typed,
                    list, nearest);
    else
        task_refuse(p->work, span, "%s is not among the variables %s; add it with %s", typed, list,
                    SETTING(VARIABLES, NULL));
}

static void refuse_function(parser *p)
{
    static const char *const functions[] = {"det", "sum", "prod", "matrix"};
    const char *nearest = nearest_name(p, p->lex.word);
    for (long i = 0; i < COUNT_OF(functions); i++)
        if (sl_spelling_distance(p->lex.word, functions[i]) >= 0)
            nearest = functions[i];
    if (is_listed(" sqrt Sqrt ", p->lex.word))
        task_refuse(p->work, p->lex.span, "write a square root with brackets, as in sqrt(5)");
    else if (nearest && !is_foreign_function(p->lex.word))
        task_refuse(p->work, p->lex.span, "unknown function %s; did you mean %s?", p->lex.word,
                    nearest);
    else
        task_refuse(p->work, p->lex.span,
                    "unknown function %s; a polynomial may use only det, matrix, sum and prod",
                    p->lex.word);
}

static void refuse_run(parser *p)
{
    const sl_scope *scope = p->known->scope;
    const char *word = p->lex.word;
    const char *nearest = nearest_name(p, word);
    if (is_pi(word))
        task_refuse(p->work, p->lex.span,
                    "pi is not a rational number; write a fraction, or make it a variable with %s",
                    SETTING(VARIABLES, NULL));
    else if (names_count(&scope->declared) > 0)
        refuse_undeclared(p, word, p->lex.span);
    else if (nearest && strlen(nearest) > 1) /* ax is more likely a product than a misspelled x */
        task_refuse(p->work, p->lex.span, "unknown name %s; did you mean %s?", word, nearest);
    else
        task_refuse(p->work, p->lex.span,
                    "%s may be one name or a product; write each product with *, as in a*x, or "
                    "list the variables with %s",
                    word, SETTING(VARIABLES, NULL));
}

/* Most symbols are variables, but pi is a number, and a delta before a name makes another name. */
static void refuse_doubtful_symbol(parser *p)
{
    const char *word = p->lex.word;
    const bool touches_letter = is_letter(cursor_peek(lexer_rest(&p->lex)));
    if (scope_knows(p->known->scope, word))
        return;
    if (is_pi(word))
        refuse_run(p);
    else if (touches_letter && is_listed(" delta Delta ", word))
        task_refuse(
            p->work, p->lex.span,
            "this is ambiguous: write * after it for a product, or use one name such as d_x");
}

/* Refuses an index whose end is unclear. `length` is that of the word's first name. */
static void refuse_doubtful_index(parser *p, const word_context *context, size_t length)
{
    const char *word = p->lex.word;
    const size_t end = word[length] ? 0 : doubtful_end_of_index(word, context);
    const bool ends_in_digit = length > 2 && word[length - 2] == '_' && is_digit(word[length - 1]);
    if (end > 0 && !p->lex.form.has_subscripts)
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous: write %.*s*%s for a product, or %.*s{%s} for one name",
                    (int)end, word, word + end, (int)end - 1, word, word + end - 1);
    else if (ends_in_digit && word[length] && find_loop(context, word + length, 1) >= 0)
        task_refuse(
            p->work, p->lex.span,
            "this is ambiguous: put the whole index in brackets, as in x[2i], or write * after it");
}

static bool is_before_arguments(const lexer *lex)
{
    task ignored;
    lexer ahead = lexer_ahead(lex, &ignored);
    lexer_next(&ahead);
    return ahead.token == '(' && !is_at_modulus(&ahead);
}

/* Whether the word is a function that shiftlab does not have, such as sin. */
static bool is_unknown_function(const parser *p, const word_split *split)
{
    const sl_scope *scope = p->known->scope;
    const char *word = p->lex.word;
    const bool is_one_name = split->readings == 1 && split->name_count == 1;
    if (is_one_name && word[0] != 'O')
        return false;

    const bool has_bracket = is_before_arguments(&p->lex);
    if (split->readings == 0 && has_bracket && !is_long_name(word, &(text_style){0}))
        return true;
    if (!is_foreign_function(word))
        return false;
    if (split->readings == 0 && (p->lex.form.is_marked || !p->style.is_explicit))
        return true;
    const bool is_mathematica_call = !is_one_name && word[0] < 'a' && lexer_has_index(&p->lex);
    return (has_bracket || is_mathematica_call) && !scope_knows(scope, word) &&
           !names_has(&scope->defined, word);
}

/* The split with a * between its names. */
static const char *product_text(char text[PRODUCT_SIZE], const char *word, const word_split *split)
{
    char *end = text;
    for (int i = 0; i < split->name_count; i++) {
        memcpy(end, word + split->starts[i], split_length(split, i));
        end += split_length(split, i);
        *end++ = '*';
    }
    end[-1] = '\0';
    return text;
}

/* Whether the run is to get a note. A long text has notes on only its first few. */
static bool claim_note(parser *p)
{
    if (p->noted_runs == MOST_NOTED_RUNS || names_has(&p->notes, p->lex.word))
        return false;
    p->noted_runs++;
    return true;
}

static void check_unsplit_run(parser *p, const word_split *split)
{
    const names *declared = &p->known->scope->declared;
    const char *word = p->lex.word;
    char product[PRODUCT_SIZE];
    char list[80];
    product_text(product, word, split);
    if (names_count(declared) > 0)
        task_refuse(p->work, p->lex.span,
                    "%s is not among the variables %s; write %s for a product, or add it with %s",
                    word, names_list(list, sizeof list, declared), product,
                    SETTING(VARIABLES, NULL));
    else if (claim_note(p))
        parser_note_about(p, word, "read %s as one name, and not as %s", word, product);
    else if (!names_has(&p->notes, word))
        parser_note(p, "read some other runs of letters as one name each");
}

static bool has_singular_power(const char *word, const word_split *split,
                               const word_context *context)
{
    for (int i = 0; i < split->name_count; i++)
        if (is_singular_power(word + split->starts[i], split_length(split, i), context))
            return true;
    return false;
}

/* A run may have been meant as one name if the other products have a *, or if it repeats a name. */
static void note_split_run(parser *p, const word_split *split, const word_context *context)
{
    const char *word = p->lex.word;
    const bool is_rest_of_run =
        p->lex.previous_token == TOKEN_WORD && lexer_touches_previous(&p->lex);
    const bool is_doubtful =
        are_all_explicit(p->known) || p->style.is_explicit || repeats_name(word, split, context);
    char product[PRODUCT_SIZE];
    if (is_pi(word) || names_greek_letter(word, strlen(word))) {
        parser_note(p, "read %s as a product of its letters, which are variables here", word);
        return;
    }
    if (!is_doubtful || is_rest_of_run || has_singular_power(word, split, context))
        return;
    if (claim_note(p))
        parser_note_about(p, word, "read %s as %s%s", word, product_text(product, word, split),
                          context->has_index ? ", with the index on the last name" : "");
    else if (!names_has(&p->notes, word))
        parser_note(p, "read some other runs of letters as products");
}

/* Whether a run that could split is one name all the same. */
static bool stays_whole(const parser *p, const word_split *split, const word_context *context)
{
    if (p->lex.form.is_marked && names_count(&p->known->scope->declared) == 0)
        return true;
    return split->readings == 1 && are_all_explicit(p->known) && !p->known->is_saved_work &&
           repeats_name(p->lex.word, split, context);
}

size_t first_name_length(parser *p, const word_context *context)
{
    const char *word = p->lex.word;
    if (p->lex.form.is_symbol) {
        refuse_doubtful_symbol(p);
        return strlen(word);
    }
    const word_split split = split_word(word, context);
    if (is_unknown_function(p, &split)) {
        refuse_function(p);
    } else if (split.name_count > 1 && stays_whole(p, &split, context)) {
        check_unsplit_run(p, &split);
        return strlen(word);
    } else if (split.readings > 1) {
        task_refuse(
            p->work, p->lex.span,
            "%s is ambiguous: it splits into names in more than one way; write * between them",
            word);
    } else if (split.readings == 0 && !is_long_name(word, &p->style) && !p->lex.form.is_marked &&
               !p->known->is_saved_work) {
        refuse_run(p);
    } else {
        refuse_doubtful_index(p, context, split_length(&split, 0));
        if (split.name_count > 1)
            note_split_run(p, &split, context);
    }
    return split_length(&split, 0);
}
