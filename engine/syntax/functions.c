/* The functions that a text may call, under the names that other programs print. */
#include "syntax/parser.h"

#include <string.h>

typedef wire combiner(builder *b, const wire *operands, slong count);

static wire parse_combined_list(parser *p, combiner *combine)
{
    const slong first = p->operands.count;
    const slong count = parse_list(p);
    if (count < 2) /* Times[1] is more likely a name with an index */
        lexer_expected(&p->lex, "a comma and another operand");
    p->operands.count = first;
    return combine(&p->circuit, p->operands.items + first, count);
}

static wire parse_addends(parser *p)
{
    return parse_combined_list(p, build_sum);
}

static wire parse_factors(parser *p)
{
    return parse_combined_list(p, build_product);
}

typedef wire operation(parser *p, wire first, wire second, sl_span start_of_second);

static wire parse_pair(parser *p, operation *apply)
{
    const wire first = parse_sum(p);
    if (!lexer_accept(&p->lex, ','))
        lexer_expected(&p->lex, "a comma and a second operand");
    const sl_span start = p->lex.span;
    const wire second = parse_sum(p);
    return apply(p, first, second, start);
}

static wire parse_base_and_exponent(parser *p)
{
    return parse_pair(p, checked_power);
}

static wire parse_numerator_and_denominator(parser *p)
{
    return parse_pair(p, checked_quotient);
}

static wire parse_integer(parser *p)
{
    const sl_span start = p->lex.span;
    const wire value = parse_sum(p);
    return require_whole(p, value, span_since(p, start), "the operand of Integer") ? value : ZERO;
}

/* Programs disagree on whether a list of coefficients starts with the highest or the lowest. */
static wire parse_wrapped_polynomial(parser *p)
{
    if (p->lex.token == '[')
        task_refuse(p->work, p->lex.span,
                    "a list of coefficients names no variable; write the terms, as in 1 + 2*x");
    return parse_sum(p);
}

static const function functions[] = {
    {" det ", parse_determinant, .opening = '(', .is_reserved = true},
    {" sum ", parse_sum_loop, .opening = '(', .is_reserved = true},
    {" prod ", parse_product_loop, .opening = '(', .is_reserved = true},
    {" matrix ", parse_matrix_arguments, .opening = '(', .is_reserved = true},
    {" Mod ", parse_residue, .opening = '(', .is_reserved = true},
    {" Poly ", parse_sympy_poly, .opening = '(', .is_reserved = true, .implies_signs = true},

    {" sqrt Sqrt ", parse_radicand, .opening = '('},
    {" sqrt ", parse_radicand, .opening = '{'},

    /* SymPy */
    {" PurePoly ", parse_sympy_poly, .opening = '(', .implies_signs = true},
    {" Add ", parse_addends, .opening = '(', .implies_signs = true},
    {" Mul ", parse_factors, .opening = '(', .implies_signs = true},
    {" Pow ", parse_base_and_exponent, .opening = '(', .implies_signs = true},
    {" Symbol ", parse_quoted_variable, .opening = '(', .implies_signs = true},
    {" Integer ", parse_integer, .opening = '('},
    {" Rational Fraction MPQ mpq ", parse_numerator_and_denominator, .opening = '('},
    {" Matrix ImmutableMatrix ImmutableDenseMatrix MutableDenseMatrix SparseMatrix ",
     parse_matrix_arguments, .opening = '('},

    /* Mathematica */
    {" Plus ", parse_addends, .opening = '[', .implies_signs = true},
    {" Times ", parse_factors, .opening = '[', .implies_signs = true},
    {" Power ", parse_base_and_exponent, .opening = '[', .implies_signs = true},
    {" Rational ", parse_numerator_and_denominator, .opening = '['},
    {" Sqrt ", parse_radicand, .opening = '['},
    {" Subscript ", parse_subscripted_variable, .opening = '['},
    {" Det ", parse_braced_determinant, .opening = '['},

    /* Julia */
    {" Polynomial ImmutablePolynomial SparsePolynomial LaurentPolynomial ",
     parse_wrapped_polynomial, .opening = '(', .implies_signs = true},

    /* Maxima, Maple, Magma, PARI, GAP and Macaulay2 */
    {" determinant Determinant matdet DeterminantMat Det ", parse_determinant, .opening = '('},
    {" ZmodnZObj ZmodpZObj ", parse_residue, .opening = '('},
    {" matrix ", parse_rows, .opening = '{'},
};

/* The bracket after the current word, or NUL. */
static char next_opening(const lexer *lex)
{
    if (lexer_has_index(lex))
        return cursor_peek(lexer_rest(lex)) == '[' ? '[' : '\0';
    const int next = lexer_peek(lex);
    return (char)(next == '(' || next == '{' ? next : '\0');
}

static bool is_users_name(const char *word, const sl_scope *scope)
{
    char family[KEY_SIZE];
    return names_has(&scope->defined, word) || scope_knows(scope, word) ||
           scope_knows(scope, family_key(family, word, strlen(word)));
}

const function *find_function(const lexer *lex, const sl_scope *scope)
{
    enum { SHORTEST_NAME = 3 };
    if (stem_length(lex->word, SHORTEST_NAME) < SHORTEST_NAME)
        return NULL;
    const char opening = next_opening(lex);
    for (long i = 0; opening && i < COUNT_OF(functions); i++) {
        const function *row = &functions[i];
        if (row->opening == opening && is_listed(row->names, lex->word))
            return row->is_reserved || !is_users_name(lex->word, scope) ? row : NULL;
    }
    return NULL;
}

bool is_reserved_name(const char *word)
{
    for (long i = 0; i < COUNT_OF(functions); i++)
        if (functions[i].is_reserved && is_listed(functions[i].names, word))
            return true;
    return false;
}

/* call = word opening inside closing */
wire parse_call(parser *p, const function *called)
{
    lexer_next(&p->lex);
    const sl_span opening = p->lex.span;
    lexer_next(&p->lex);
    const wire inside = called->parse_inside(p);
    parse_closing(p, closing_bracket(called->opening), opening);
    return inside;
}
