/* Whole texts: what surrounds an expression, and the two passes over it. */
#include "syntax/parser.h"

#include "syntax/characters.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static bool is_zero_token(const lexer *lex)
{
    return lex->span.length == 1 && lex->text.bytes[lex->span.offset] == '0';
}

static bool is_followed_by_zero(lexer ahead)
{
    lexer_next(&ahead);
    return is_zero_token(&ahead) && lexer_peek(&ahead) == TOKEN_END;
}

/* label = ( "f" | "g" ) "=" | word ":=" | word "(" word { "," word } ")" ( "=" | ":=" ) */
static void skip_label(lexer *lex)
{
    task ignored = {0};
    lexer ahead = *lex;
    ahead.work = &ignored;
    if (!lexer_accept(&ahead, TOKEN_WORD))
        return;

    const bool is_f_or_g = strcmp(lex->word, "f") == 0 || strcmp(lex->word, "g") == 0;
    bool allows_equals = is_f_or_g;
    long parameters = 1;
    if (lexer_accept(&ahead, '(')) {
        while (lexer_accept(&ahead, TOKEN_WORD) && lexer_accept(&ahead, ','))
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

/* Programs that print exponents on a line of their own make text that would read as a sum. */
static void refuse_two_dimensions(sl_text text, task *work)
{
    sl_span digits = {0}; /* the line above, if it held only digits and spaces */
    for (size_t start = 0, end = 0; start < text.length; start = ++end) {
        size_t first = text.length;
        bool only_digits = true;
        for (; end < text.length && only_digits && !is_line_end(text.bytes[end]); end++) {
            if (first == text.length && !is_blank(text.bytes[end]))
                first = end;
            only_digits &= is_digit(text.bytes[end]) || is_blank(text.bytes[end]);
        }
        while (end < text.length && !is_line_end(text.bytes[end]))
            end++;
        if (first == text.length)
            continue;
        const int sign = cursor_peek((cursor){text, first});
        if (digits.length > 0 && (sign == '+' || sign == '-'))
            task_refuse(work, digits,
                        "this looks like two-dimensional output; write powers as x^2 on one line");
        digits = (sl_span){first, only_digits ? end - first : 0};
    }
}

static bool is_decimal_comma(const lexer *lex)
{
    const size_t comma = lex->span.offset;
    return lex->token == ',' && comma > 0 && comma + 1 < lex->text.length &&
           is_digit(lex->text.bytes[comma - 1]) && is_digit(lex->text.bytes[comma + 1]);
}

/* ending = [ "=" "0" ] [ ";" | ":" ] */
static void parse_ending(lexer *lex)
{
    const sl_span equals = lex->span;
    if (lexer_accept(lex, '=')) {
        const bool is_zero = is_zero_token(lex);
        lexer_next(lex);
        if (!is_zero || (lex->token != TOKEN_END && lex->token != ';' && lex->token != ':'))
            task_refuse(lex->work, equals,
                        "a polynomial has no '=' but a closing '= 0'; move everything to one side");
    }
    if (lex->token == ';' || lex->token == ':')
        lexer_next(lex);

    if (lex->token == ')' || lex->token == ']' || lex->token == '}')
        task_refuse(lex->work, lex->span, "this '%c' closes no bracket", lex->token);
    else if (is_decimal_comma(lex))
        task_refuse(lex->work, lex->span, "write a decimal point, as in 0.5, and not a comma");
    else if (lex->token != TOKEN_END)
        lexer_expected(lex, "an operator or the end");
}

/* Once for a group of texts: a variable of the latest that differs from another only by case. */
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

/* text = [ label ] sum ending */
static sl_poly *parse_text(parser *p, names *folded)
{
    if (p->lex.token == TOKEN_END)
        task_refuse(p->work, p->lex.span, "expected a polynomial, but the text is empty");
    const wire value = parse_sum(p);
    parse_ending(&p->lex);

    circuit gates;
    builder_finish(&gates, &p->circuit, value);
    sl_poly *poly = poly_new(gates, &p->variables);
    note_case(p, folded);
    if (p->note[0])
        poly->note = string_copy(p->note);
    return poly;
}

sl_status sl_read(sl_poly **polys, const sl_text *texts, long count, const sl_scope *scope,
                  sl_watch watch, sl_error *error)
{
    vocabulary known = {.scope = scope};
    parser *parsers = NEW(parser, count);
    task *tasks = NEW(task, count);
    for (long i = 0; i < count; i++) {
        tasks[i].watch = watch;
        refuse_two_dimensions(texts[i], &tasks[i]);
        parser_start(&parsers[i], texts[i], &known, &tasks[i]);
        skip_label(&parsers[i].lex);
        survey_text(&parsers[i].style, &known, parsers[i].lex);
    }
    for (long i = 0; i < count; i++)
        survey_runs(&parsers[i].style, &known);

    sl_poly **made = NEW(sl_poly *, count);
    sl_status status = SL_OK;
    names folded = {0};
    for (long i = 0; i < count; i++) {
        if (status == SL_OK) {
            made[i] = parse_text(&parsers[i], &folded);
            status = task_finish(&tasks[i], error);
            if (status != SL_OK && error->text >= 0)
                error->text = i;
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
