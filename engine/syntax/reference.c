/* What a word stands for: a variable, a definition, a loop's index, or a product of them. */
#include "syntax/parser.h"

#include <stdio.h>
#include <string.h>

/* A level of calls or indices takes as much of the stack as this many brackets. */
enum { NESTING_OF_A_CALL = 5 };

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

__attribute__((noinline)) static wire parse_reference(parser *p)
{
    const bool touches_number =
        p->lex.previous_token == TOKEN_NUMBER && lexer_touches_previous(&p->lex);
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
    check_variable(p, &found, touches_number);
    restore_spelling(&found);
    return variable_wire(p, &found);
}

wire parse_word(parser *p)
{
    const sl_span start = p->lex.span;
    const function *called = find_function(&p->lex, p->known->scope);
    wire value = ZERO;

    /* Only the arguments or the indices lie deeper, and not the word itself. */
    if (parser_descend(p, 0)) {
        p->nesting += NESTING_OF_A_CALL;
        value = called ? parse_call(p, called) : parse_reference(p);
        p->nesting -= NESTING_OF_A_CALL;
    }
    task_blame(p->work, start);
    return value;
}
