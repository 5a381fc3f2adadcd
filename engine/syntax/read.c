/* Reading whole texts, with their labels and endings. A first pass surveys the names of all the
 * texts, and a second parses each. */
#include "syntax/parser.h"

#include "syntax/layout.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static bool is_zero_token(const lexer *lex)
{
    cursor here = {lex->text, lex->span.offset};
    return lex->token == TOKEN_NUMBER && cursor_accept(&here, '0') &&
           here.position == lex->position;
}

static bool is_followed_by_zero(lexer ahead)
{
    lexer_next(&ahead);
    return is_zero_token(&ahead) && lexer_peek(&ahead) == TOKEN_END;
}

static bool skip_name(lexer *lex)
{
    if (!lexer_accept(lex, TOKEN_WORD))
        return false;
    if (!lexer_accept(lex, TOKEN_INDEX))
        return true;
    while (lexer_accept(lex, TOKEN_NUMBER) && lexer_accept(lex, ','))
        continue;
    return lexer_accept(lex, lex->index_closing);
}

/* label = ( "f" | "g" ) ( "=" | ":" ) | name ":="
 *       | name "(" name { "," name } ")" ( "=" | ":=" ) */
static void skip_label(lexer *lex)
{
    task ignored;
    lexer ahead = lexer_ahead(lex, &ignored);
    if (!skip_name(&ahead))
        return;

    const bool is_f_or_g = is_listed(" f g ", lex->word) && ahead.previous_token == TOKEN_WORD;
    if (is_f_or_g && ahead.token == ':' && lexer_peek(&ahead) != TOKEN_END) /* as in Maxima */
        ahead.token = TOKEN_ASSIGN;
    bool allows_equals = is_f_or_g;
    long parameters = 1;
    if (lexer_accept(&ahead, '(')) {
        while (skip_name(&ahead) && lexer_accept(&ahead, ','))
            parameters++;
        if (!lexer_accept(&ahead, ')'))
            return;
        allows_equals = !is_default_variable(lex->word);
    }
    if (ahead.token == '=' && allows_equals && !is_f_or_g && parameters == 1 &&
        is_followed_by_zero(ahead))
        task_refuse(
            lex->work, span_through(lex->span, ahead.span),
            "this is ambiguous: write * before the bracket for a product, or := for a label");
    if (ahead.token == TOKEN_ASSIGN || (ahead.token == '=' && allows_equals))
        lexer_rewind(lex, ahead.position);
}

static bool is_decimal_comma(const lexer *lex)
{
    const size_t comma = lex->span.offset;
    return lex->token == ',' && comma > 0 && comma + 1 < lex->text.length &&
           is_digit(lex->text.bytes[comma - 1]) && is_digit(lex->text.bytes[comma + 1]);
}

/* ending = [ "=" "0" ] [ modulo ] [ ";" | ":" ] */
static void parse_ending(parser *p)
{
    lexer *lex = &p->lex;
    const sl_span equals = lex->span;
    if (lexer_accept(lex, '=')) {
        const bool is_zero = is_zero_token(lex);
        lexer_next(lex);
        if (!is_zero || (lex->token != TOKEN_END && lex->token != ';' && lex->token != ':' &&
                         !is_at_modulus(lex)))
            task_refuse(lex->work, equals,
                        "a polynomial has no '=' but a closing '= 0'; move everything to one side");
    }
    if (is_at_modulus(lex))
        parse_closing_modulus(p);
    if (lex->token == ';' || lex->token == ':')
        lexer_next(lex);

    if (lex->token == ')' || lex->token == ']' || lex->token == '}')
        task_refuse(lex->work, lex->span, "this '%c' closes no bracket", lex->token);
    else if (is_decimal_comma(lex))
        task_refuse(
            lex->work, lex->span,
            "a number has no comma: write a decimal point, as in 0.5, or 1000 for a thousand");
    else if (lex->token != TOKEN_END)
        lexer_expected(lex, "an operator or the end");
}

/* Notes a variable that differs only by case from one of this text or of an earlier text. */
static void note_case(parser *p, names *folded)
{
    for (slong i = 0; i < names_count(&p->variables); i++) {
        char key[KEY_SIZE];
        const char *spelling = p->variables.spellings.items[i];
        snprintf(key, sizeof key, "%s", p->variables.keys.items[i]);
        for (char *c = key; *c; c++)
            *c = (char)(is_letter(*c) ? *c | ('a' - 'A') : *c);
        const slong position = names_add(folded, key, spelling);
        const char *earlier = folded->spellings.items[position];
        if (strcmp(earlier, spelling) != 0 && strcasecmp(earlier, spelling) == 0)
            parser_note(p, "%s and %s are different variables", earlier, spelling);
    }
}

/* body = { abbreviation ( "=" | ":=" ) sum ";" } quotient
 * PARI's "%1 = x^2" has nothing after its abbreviation, which is then the value. */
static wire parse_body(parser *p)
{
    lexer *lex = &p->lex;
    while (lex->token == TOKEN_ABBREVIATION &&
           (lexer_peek(lex) == '=' || lexer_peek(lex) == TOKEN_ASSIGN)) {
        const lexer label = *lex;
        lexer_next(lex);
        lexer_next(lex);
        const wire value = parse_sum(p);
        if (names_add(&p->abbreviations, label.word, "") < p->abbreviated.count)
            task_refuse(p->work, label.span, "%s is defined twice", label.word);
        PUSH(p->abbreviated, value);
        if (lex->token != ';' || lexer_peek(lex) == TOKEN_END)
            return value;
        lexer_next(lex);
    }
    return parse_quotient(p);
}

/* text = [ label ] body ending */
static sl_poly *parse_text(parser *p, names *folded)
{
    if (p->lex.token == TOKEN_END)
        task_refuse(p->work, p->lex.span, "expected a polynomial, but the text is empty");
    const wire value = parse_body(p);
    parse_ending(p);
    for (slong i = 0; p->lex.entrywise.length > 0 && i < p->circuit.made.gates.count; i++)
        if (p->circuit.made.gates.items[i].kind == GATE_MATRIX)
            task_refuse(p->work, p->lex.entrywise,
                        "matrices cannot be combined entry by entry; write the entries out");
    explain_two_dimensions(p->lex.text, p->work);

    circuit gates;
    builder_finish(&gates, &p->circuit, value);
    sl_poly *poly = poly_new(gates, &p->variables);
    fmpz_set(poly->modulus, p->modulus);
    note_case(p, folded);
    poly->note = parser_joined_notes(p);
    return poly;
}

/* `known` has only its scope and its settings. */
static sl_status read_texts(sl_poly **polys, const sl_text *texts, long count, vocabulary known,
                            sl_watch watch, sl_error *error)
{
    parser *parsers = NEW(parser, count);
    task *tasks = NEW(task, count);
    for (long i = 0; i < count; i++) {
        tasks[i].watch = watch;
        refuse_two_dimensions(texts[i], &tasks[i]);
        parser_start(&parsers[i], texts[i], &known, &tasks[i]);
        skip_label(&parsers[i].lex);
        survey_text(&parsers[i].style, &known, parsers[i].lex);
        task_take_interruption(&tasks[0], &tasks[i]); /* no text is read after half a survey */
    }
    for (long i = 0; i < count; i++)
        survey_runs(&parsers[i].style, &known);

    sl_poly **made = NEW(sl_poly *, count);
    sl_status status = SL_OK;
    names folded = {0};
    for (long i = 0; i < count; i++) {
        if (status == SL_OK) {
            made[i] = parse_text(&parsers[i], &folded);
            if (tasks[i].error.text == 0)
                tasks[i].error.text = i;
            status = task_finish(&tasks[i], error);
        }
        parser_clear(&parsers[i]);
    }
    for (long i = 0; i < count; i++) {
        if (status == SL_OK)
            polys[i] = made[i];
        else
            sl_poly_free(made[i]);
    }
    names_clear(&folded);
    free(made);
    free(tasks);
    free(parsers);
    vocabulary_clear(&known);
    return status;
}

sl_status sl_read(sl_poly **polys, const sl_text *texts, long count, const sl_scope *scope,
                  sl_watch watch, sl_error *error)
{
    return read_texts(polys, texts, count, (vocabulary){.scope = scope}, watch, error);
}

sl_status sl_poly_restore(sl_poly **poly, const sl_text texts[2], sl_watch watch, sl_error *error)
{
    sl_scope *scope = sl_scope_new(true);
    const vocabulary known = {.scope = scope, .is_saved_work = true};
    sl_poly *read = NULL;
    sl_status status = sl_scope_declare(scope, texts[0], error);
    if (status == SL_OK) {
        status = read_texts(&read, texts + 1, 1, known, watch, error);
        if (status != SL_OK && error && error->text == 0)
            error->text = 1;
    }
    if (read) {
        const bool lacks_variables = names_count(&read->variables) < names_count(&scope->declared);
        *poly = lacks_variables ? poly_with_variables(read, &scope->declared) : sl_poly_share(read);
        (*poly)->is_restored = true;
    }
    sl_poly_free(read);
    sl_scope_free(scope);
    return status;
}
