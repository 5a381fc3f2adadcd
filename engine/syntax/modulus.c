/* Polynomials that name their field: SymPy's Poly and "3 mod 7", PARI's Mod, and a closing "mod 7".
 * The modulus stays with the polynomial, and a field of another characteristic refuses it. */
#include "syntax/parser.h"

#include "support/setting.h"

#include <string.h>

void parser_set_modulus(parser *p, const fmpz_t modulus, sl_span span)
{
    if (!fmpz_is_zero(p->modulus) && !fmpz_is_zero(modulus) && !fmpz_equal(p->modulus, modulus))
        task_refuse(p->work, span,
                    "this modulus is not the one before it; a polynomial has one field");
    else if (!fmpz_is_zero(modulus))
        fmpz_set(p->modulus, modulus);
}

static void parse_modulus(parser *p, value_parser *parse_value)
{
    const sl_span start = p->lex.span;
    const wire value = parse_value(p);
    if (!require_whole(p, value, span_since(p, start), "a modulus"))
        return;
    const fmpz *modulus = fmpq_numref(weight_of(&p->circuit, value));
    if (fmpz_cmp_si(modulus, 2) < 0 ||
        (!fmpz_equal(modulus, p->modulus) && fmpz_abs_fits_ui(modulus) &&
         !n_is_prime(fmpz_get_ui(modulus))))
        task_refuse(p->work, span_since(p, start), "a modulus must be a prime, such as 7");
    parser_set_modulus(p, modulus, span_since(p, start));
}

/* residue = sum "," sum */
wire parse_residue(parser *p)
{
    const wire value = parse_sum(p);
    if (!lexer_accept(&p->lex, ','))
        lexer_expected(&p->lex, "a comma and the modulus, as in Mod(5, 7)");
    parse_modulus(p, parse_sum);
    return value;
}

/* The names among Poly's arguments. An indexed name stands for its whole family. */
typedef struct {
    names generators;
    names of_domain; /* as in domain='ZZ[a]' */
} poly_names;

static void record_name(names *set, const lexer *lex)
{
    char key[KEY_SIZE];
    const size_t length = strlen(lex->word);
    if (lexer_has_index(lex))
        names_add(set, family_key(key, lex->word, stem_length(lex->word, length)), "");
    else
        names_add(set, word_key(key, lex->word, length), "");
}

static bool has_name_or_family(const names *set, const char *key)
{
    char family[KEY_SIZE];
    return names_has(set, key) || (family_of(family, key) && names_has(set, family));
}

/* The generators come first, and then the options, each with its keyword and "=". */
static void parse_poly_options(poly_names *listed, parser *p)
{
    lexer *lex = &p->lex;
    names *current = &listed->generators;
    for (slong open = 0; lex->token != TOKEN_END && (open > 0 || lex->token != ')');) {
        const bool is_word = lex->token == TOKEN_WORD;
        const bool names_modulus = is_word && is_listed(" modulus GF FF ", lex->word);
        if (is_word && lexer_peek(lex) == '=')
            current = strcmp(lex->word, "gens") == 0 ? &listed->generators : &listed->of_domain;
        else if (is_word)
            record_name(current, lex);
        if (names_modulus)
            lexer_next(lex);
        open += opens_round_bracket(lex) - (lex->token == ')' && open > 0);
        lexer_next(lex);
        if (names_modulus)
            parse_modulus(p, parse_sum);
    }
}

/* To SymPy, a name that is no generator is part of a coefficient. Here it is a variable. */
static void note_coefficient_names(parser *p, const poly_names *listed, slong first_variable)
{
    names coefficients = {0};
    for (slong i = 0; i < names_count(&listed->of_domain); i++) {
        const char *key = listed->of_domain.keys.items[i];
        const slong position = names_find(&p->variables, key);
        if (position >= 0 && !is_generator(p->known->scope, key))
            names_add(&coefficients, key, p->variables.spellings.items[position]);
    }
    const bool has_generators = names_count(&listed->generators) > 0;
    for (slong i = first_variable; has_generators && i < names_count(&p->variables); i++) {
        const char *key = p->variables.keys.items[i];
        if (!has_name_or_family(&listed->generators, key) && !is_generator(p->known->scope, key))
            names_add(&coefficients, key, p->variables.spellings.items[i]);
    }
    char list[80];
    if (names_count(&coefficients) > 0)
        parser_note(p,
                    "this Poly has %s in its coefficients, but here every variable may move unless "
                    "it is fixed; to keep a name in the coefficients, list it in %s",
                    names_list(list, sizeof list, &coefficients), SETTING(PARAMETERS, NULL));
    names_clear(&coefficients);
}

/* poly = sum { "," generator } { "," option } */
wire parse_sympy_poly(parser *p)
{
    const slong first_variable = names_count(&p->variables);
    const wire value = parse_sum(p);
    if (p->lex.token != ',')
        return value;
    poly_names listed = {0};
    parse_poly_options(&listed, p);
    note_coefficient_names(p, &listed, first_variable);
    names_clear(&listed.of_domain);
    names_clear(&listed.generators);
    return value;
}

bool is_at_modulus(const lexer *lex)
{
    return lex->token == TOKEN_MOD || (lex->token == '(' && lexer_peek(lex) == TOKEN_MOD);
}

static bool is_defined_constant(const sl_scope *scope, const char *word)
{
    char key[KEY_SIZE];
    const slong index = names_find(&scope->defined, word_key(key, word, strlen(word)));
    return index >= 0 && sl_poly_formal_degree(scope->definitions.items[index].poly) == 0;
}

/* Whether only arithmetic on constants is left, as after the "mod" of "x + 1 mod 2^61 - 1". */
static bool is_rest_constant(lexer *ahead, const sl_scope *scope)
{
    for (slong open = 0; ahead->token != TOKEN_END && !is_one_of(ahead->token, ";:");
         lexer_next(ahead)) {
        open += is_one_of(ahead->token, "({") - is_one_of(ahead->token, ")}");
        const bool is_arithmetic = ahead->token == TOKEN_NUMBER ||
                                   ahead->token == TOKEN_SUPERSCRIPT ||
                                   is_one_of(ahead->token, "+-*/^(){}");
        if (open < 0 || !(is_arithmetic ||
                          (ahead->token == TOKEN_WORD && is_defined_constant(scope, ahead->word))))
            return false;
    }
    return true;
}

void parse_coefficient_modulus(parser *p)
{
    task ignored;
    lexer ahead = lexer_ahead(&p->lex, &ignored);
    lexer_next(&ahead);
    if (!lexer_accept(&ahead, TOKEN_NUMBER) || ahead.token == '^' ||
        ahead.token == TOKEN_SUPERSCRIPT || is_rest_constant(&ahead, p->known->scope))
        return;
    p->residue_place = p->lex.span.offset;
    lexer_next(&p->lex);
    parse_modulus(p, parse_number);
}

/* modulo = "mod" number | "(" "mod" number ")" */
void parse_closing_modulus(parser *p)
{
    const sl_span opening = p->lex.span;
    const bool has_brackets = lexer_accept(&p->lex, '(');
    lexer_next(&p->lex);
    parse_modulus(p, parse_sum);
    if (has_brackets)
        parse_closing(p, ')', opening);
}
