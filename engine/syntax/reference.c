/* What a word stands for: a variable, a definition, a loop's index, or a product of them. */
#include "syntax/parser.h"

#include "support/setting.h"

#include <stdio.h>
#include <string.h>

/* A level of calls or indices takes as much of the stack as this many brackets. */
enum { NESTING_OF_A_CALL = 5 };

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

static void refuse_undeclared(parser *p, const char *typed, sl_span span)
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
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        if (sl_spelling_distance(p->lex.word, functions[i]) >= 0)
            nearest = functions[i];
    if (nearest && !is_foreign_function(p->lex.word))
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
    else if (nearest && strlen(nearest) > 1) /* ax is more likely a product than a slip for x */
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
    const bool touches_letter = is_letter(cursor_peek((cursor){p->lex.text, p->lex.position}));
    if (scope_has_variable(p->known->scope, word))
        return;
    if (is_pi(word))
        refuse_run(p);
    else if (touches_letter && is_among(" delta Delta ", word, strlen(word)))
        task_refuse(
            p->work, p->lex.span,
            "this is ambiguous: write * after it for a product, or use one name such as d_x");
}

/* The rules give one reading here, but its author may have meant the other. */
static void check_cut(parser *p, const word_context *context, size_t length)
{
    const char *word = p->lex.word;
    const size_t end = word[length] ? 0 : doubtful_end_of_index(word, context);
    const bool ends_in_digit = length > 2 && word[length - 2] == '_' && is_digit(word[length - 1]);
    if (end > 0 && !p->lex.form.is_lowered)
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous: write %.*s*%s for a product, or %.*s{%s} for one name",
                    (int)end, word, word + end, (int)end - 1, word, word + end - 1);
    else if (ends_in_digit && word[length] && find_loop(context, word + length, 1) >= 0)
        task_refuse(
            p->work, p->lex.span,
            "this is ambiguous: put the whole index in brackets, as in x[2i], or write * after it");
    else if (word[length] && (is_pi(word) || names_greek_letter(word, strlen(word))))
        parser_note(p, "read %s as a product of its letters, which are variables here", word);
}

/* How much of the current word is its first name. */
static size_t first_name_length(parser *p, const word_context *context)
{
    const char *word = p->lex.word;
    const size_t length = strlen(word);
    if (p->lex.form.is_symbol) {
        refuse_doubtful_symbol(p);
        return length;
    }
    const word_split split = split_word(word, context);
    const bool is_whole = split.readings == 1 && split.first_length == length;

    const int next = is_whole && word[0] != 'O' ? NO_TOKEN : lexer_peek(&p->lex);
    const bool has_brackets = next == '(' || (next == TOKEN_INDEX && !is_whole && word[0] < 'a');
    const bool is_foreign_call = has_brackets && is_foreign_function(word) &&
                                 !scope_has_variable(p->known->scope, word) &&
                                 names_find(&p->known->scope->defined, word) < 0;
    const bool is_unknown_call =
        next == '(' && split.readings == 0 && !is_long_name(word, &(text_style){0});
    const bool is_bare_function = split.readings == 0 && is_foreign_function(word) &&
                                  (p->lex.form.is_marked || !p->style.is_explicit);
    if (is_foreign_call || is_unknown_call || is_bare_function)
        refuse_function(p);
    else if (split.readings > 1)
        task_refuse(
            p->work, p->lex.span,
            "%s is ambiguous: it splits into names in more than one way; write * between them",
            word);
    else if (split.readings == 0 && !is_long_name(word, &p->style) && !p->lex.form.is_marked)
        refuse_run(p);
    else
        check_cut(p, context, split.readings == 0 ? length : split.first_length);
    return split.readings == 0 ? length : split.first_length;
}

wire variable_wire(parser *p, const name *variable)
{
    const names *declared = &p->known->scope->declared;
    if (names_count(declared) > 0 && names_find(declared, variable->key) < 0 &&
        !is_generator(p->known->scope, variable->key))
        refuse_undeclared(p, variable->spelling, variable->span);
    return build_variable(&p->circuit, add_variable(&p->variables, variable, p->work));
}

/* Singular's x2, with x declared. */
static wire parse_singular_power(parser *p, size_t length)
{
    char digits[MAX_NAME_LENGTH + 1];
    const size_t stem = stem_length(p->lex.word, length);
    name variable = {.span = p->lex.span};
    snprintf(digits, sizeof digits, "%.*s", (int)(length - stem), p->lex.word + stem);
    word_key(variable.key, p->lex.word, stem);
    word_key(variable.spelling, p->lex.word, stem);
    parser_note(p, "read %s%s as %s^%s, as Singular writes it", variable.key, digits, variable.key,
                digits);
    lexer_take(&p->lex, length);

    fmpz_t exponent;
    fmpz_init(exponent);
    fmpz_set_str(exponent, digits, 10);
    const wire power = build_power(&p->circuit, variable_wire(p, &variable), exponent);
    fmpz_clear(exponent);
    return power;
}

/* With no power sign in sight and nothing declared, x2 may be Singular's x^2. */
static void refuse_doubtful_digits(parser *p, const name *variable)
{
    const sl_scope *scope = p->known->scope;
    const char *spelling = variable->spelling;
    if (p->style.has_power_sign || names_count(&scope->declared) > 0 ||
        !looks_like_power(spelling, strlen(spelling)) || tally_has(&scope->in_use, variable->key))
        return;

    char stem[KEY_SIZE];
    word_key(stem, spelling, stem_length(spelling, strlen(spelling)));
    if (!p->known->has_clear_indices || names_find(&p->known->letters, stem) >= 0 ||
        tally_has(&scope->in_use, stem))
        task_refuse(
            p->work, variable->span,
            "%s may be a variable or a power; write %s or %s^%s, or list the variables with %s",
            spelling, variable->key, stem, spelling + strlen(stem), SETTING(VARIABLES, NULL));
}

static bool is_new(const parser *p, const name *variable)
{
    const sl_scope *scope = p->known->scope;
    return !is_generator(scope, variable->key) && names_find(&p->variables, variable->key) < 0 &&
           !scope_has_variable(scope, variable->key);
}

/* A variable before a bracket is a product, unless that is unlikely to be what was meant. */
static void refuse_doubtful_call(parser *p, const name *variable)
{
    const sl_scope *scope = p->known->scope;
    const char *spelling = variable->spelling;
    if (p->lex.token != '(')
        return;

    if ((strcmp(spelling, "f") == 0 || strcmp(spelling, "g") == 0) &&
        names_find(&scope->declared, spelling) < 0) {
        if (scope->has_definitions)
            task_refuse(p->work, variable->span, "%s is not defined yet; write %s = ... first",
                        spelling, spelling);
        else
            task_refuse(p->work, variable->span,
                        "%s(...) substitutes only in the shell; for a product write %s*(...)",
                        spelling, spelling);
    }
    const char *near =
        is_new(p, variable) ? scope_nearest_recent_definition(scope, spelling) : NULL;
    if (near)
        task_refuse(p->work, variable->span, "%s is not defined; did you mean %s?", spelling, near);
    else if (is_new(p, variable) && !strchr("xyz", spelling[0]))
        parser_note(p, "read %s(...) as %s*(...), with %s a variable", spelling, spelling,
                    spelling);

    task ignored;
    lexer ahead = lexer_ahead(&p->lex, &ignored);
    lexer_next(&ahead);
    const int length = (int)FLINT_MIN(ahead.span.length, 20);
    const char *number = ahead.text.bytes + ahead.span.offset;
    if (lexer_accept(&ahead, TOKEN_NUMBER) && ahead.token == ')')
        task_refuse(p->work, span_through(variable->span, ahead.span),
                    "this is ambiguous: write %s[%.*s] for an index, or %.*s*%s for a product%s",
                    spelling, length, number, length, number, spelling,
                    strcmp(spelling, "S") == 0 ? "; for SymPy's S, write just the number" : "");
}

static void note_near_definition(parser *p, const name *variable)
{
    if (strchr("xyz", variable->spelling[0]) || !is_new(p, variable))
        return;
    const char *near = scope_nearest_recent_definition(p->known->scope, variable->spelling);
    if (near)
        parser_note(p, "%s is a new variable; did you mean %s?", variable->spelling, near);
}

static wire parse_reference(parser *p)
{
    const sl_scope *scope = p->known->scope;
    const word_context context = parser_context(p);
    const size_t length = first_name_length(p, &context);
    const bool has_index = context.has_index && !p->lex.word[length];

    const slong loop = has_index ? -1 : find_loop(&context, p->lex.word, length);
    if (loop >= 0) {
        lexer_take(&p->lex, length);
        return loop_value(p, loop);
    }
    if (length == 1 && is_letter(p->lex.word[1]) && find_loop(&context, p->lex.word + 1, 1) >= 0)
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous: write %c_%c for an index, or %c*%c for a product",
                    p->lex.word[0], p->lex.word[1], p->lex.word[0], p->lex.word[1]);
    if (is_singular_power(p->lex.word, length, &context))
        return parse_singular_power(p, length);

    name found;
    parse_name(&found, p, length);
    const slong defined = names_find(&scope->defined, found.key);
    if (defined >= 0)
        return parse_use_of(p, &scope->definitions.items[defined], &found);
    refuse_doubtful_call(p, &found);
    refuse_doubtful_digits(p, &found);
    note_near_definition(p, &found);
    if (strcmp(found.key, "I") == 0 && is_new(p, &found))
        parser_note(p, "I is a variable here, and not a square root of -1");
    restore_spelling(&found);
    return variable_wire(p, &found);
}

wire parse_word(parser *p)
{
    const sl_span start = p->lex.span;
    const bool is_call = is_builtin_function(p->lex.word) && lexer_peek(&p->lex) == '(';
    wire value = ZERO;

    /* The word's own level is free: only what it encloses lies deeper. */
    if (parser_descend(p, 0)) {
        p->nesting += NESTING_OF_A_CALL;
        value = is_call ? parse_builtin(p) : parse_reference(p);
        p->nesting -= NESTING_OF_A_CALL;
    }
    task_blame(p->work, start);
    return value;
}
