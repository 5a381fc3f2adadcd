/* Matrices and determinants, in the notations of several programs. */
#include "syntax/parser.h"

enum { NESTING_OF_A_MATRIX = 2 };

/* Of the entries that lie on the operand stack from `first` on. */
typedef struct {
    slong first, rows, columns;
} entry_list;

void refuse_matrices(parser *p, slong first, sl_span span, const char *what)
{
    for (slong i = first; i < p->operands.count; i++)
        if (is_matrix(&p->circuit, p->operands.items[i]))
            task_refuse(p->work, span, "%s must be a polynomial, not a matrix", what);
}

static void count_row(entry_list *entries, parser *p, slong length, sl_span start)
{
    if (entries->rows > 0 && length != entries->columns)
        task_refuse(p->work, span_since(p, start),
                    "every row must be as long as the first: this one has %ld, not %ld", length,
                    entries->columns);
    entries->columns = length;
    entries->rows++;
}

/* Takes the entries off the operand stack. */
static wire finish_matrix(parser *p, entry_list entries, sl_span start)
{
    refuse_matrices(p, entries.first, span_since(p, start), "each entry");
    p->operands.count = entries.first;
    if (task_failed(p->work))
        return ZERO;
    return build_matrix(&p->circuit, p->operands.items + entries.first, entries.rows,
                        entries.columns);
}

static void refuse_missing_row(const lexer *lex)
{
    lexer_expected(lex, "'[' to open a row, as in [[a, b], [c, d]] (to group, use round brackets)");
}

/* rows = row { "," row }
 * row = "[" list "]" | "{" list "}" */
static void parse_bracketed_rows(entry_list *entries, parser *p)
{
    const int bracket = p->lex.token == '{' ? '{' : '[';
    do {
        const sl_span opening = p->lex.span;
        if (!lexer_accept(&p->lex, bracket))
            refuse_missing_row(&p->lex);
        const slong length = parse_list(p);
        parse_closing(p, closing_bracket(bracket), opening);
        count_row(entries, p, length, opening);
    } while (lexer_accept(&p->lex, ','));
}

/* Whether the text goes on as PARI's and MATLAB's "a, b; c, d]" does. Without the comma, "[x -1; 1
 * x]" could be misread, and without the semicolon the bracket may only group. */
__attribute__((noinline)) static bool is_at_semicolon_rows(const lexer *lex)
{
    task ignored;
    bool has_comma = false;
    lexer ahead = lexer_ahead(lex, &ignored);
    for (slong open = 0; open >= 0 && ahead.token != TOKEN_END; lexer_next(&ahead)) {
        if (open == 0 && ahead.token == ';')
            return has_comma;
        if (ahead.token == '[' && ahead.previous_token != ']') /* so that nests take linear time */
            return false;
        has_comma |= open == 0 && ahead.token == ',';
        open += (ahead.token == TOKEN_INDEX || is_one_of(ahead.token, "([{")) -
                is_one_of(ahead.token, ")]}");
    }
    return false;
}

static void parse_semicolon_rows(entry_list *entries, parser *p)
{
    do {
        const sl_span start = p->lex.span;
        const slong length = parse_list(p);
        count_row(entries, p, length, start);
    } while (lexer_accept(&p->lex, ';'));
}

/* matrix = "[" rows "]" | "{" rows "}" | "[" list ";" list { ";" list } "]" */
wire parse_matrix(parser *p)
{
    const sl_span opening = p->lex.span;
    const int bracket = p->lex.token;
    entry_list entries = {.first = p->operands.count};
    lexer_next(&p->lex);
    if (parser_descend(p, NESTING_OF_A_MATRIX)) {
        if (p->lex.token == bracket)
            parse_bracketed_rows(&entries, p);
        else if (bracket == '[' && is_at_semicolon_rows(&p->lex))
            parse_semicolon_rows(&entries, p);
        else
            refuse_missing_row(&p->lex);
    }
    p->nesting -= NESTING_OF_A_MATRIX;
    parse_closing(p, closing_bracket(bracket), opening);
    return finish_matrix(p, entries, opening);
}

wire parse_rows(parser *p)
{
    const sl_span start = p->lex.span;
    entry_list entries = {.first = p->operands.count};
    parse_bracketed_rows(&entries, p);
    return finish_matrix(p, entries, start);
}

/* A number of rows or columns, and the comma after it. */
static slong parse_size(parser *p)
{
    const sl_span start = p->lex.span;
    if (p->lex.token != TOKEN_NUMBER) {
        lexer_expected(&p->lex, "the number of columns");
        return 0;
    }
    const wire size = parse_number(p);
    const fmpz *value = fmpq_numref(weight_of(&p->circuit, size));
    if (require_whole(p, size, start, "a size") && !lexer_accept(&p->lex, ','))
        lexer_expected(&p->lex, "a comma");
    return fmpz_cmp_si(value, MAX_WIRES) > 0 ? MAX_WIRES : fmpz_get_si(value);
}

/* The entries of a call: one list of them, several rows, or a list of rows. Returns whether they
 * came as one list. */
static bool parse_entries(entry_list *entries, parser *p)
{
    const sl_span opening = p->lex.span;
    const int bracket = p->lex.token;
    const bool has_outer_bracket = is_one_of(bracket, "[{") && lexer_peek(&p->lex) == bracket;
    if (has_outer_bracket)
        lexer_next(&p->lex);
    parse_bracketed_rows(entries, p);
    if (has_outer_bracket)
        parse_closing(p, closing_bracket(bracket), opening);
    return !has_outer_bracket && entries->rows == 1;
}

/* arguments = range range sum | [ ring "," ] [ number "," number "," ] entries */
wire parse_matrix_arguments(parser *p)
{
    lexer *lex = &p->lex;
    if (lex->token == TOKEN_WORD && is_listed(" ZZ QQ SR ", lex->word) && lexer_peek(lex) == ',') {
        lexer_next(lex);
        lexer_next(lex);
    } else if (lex->token != TOKEN_NUMBER && !is_one_of(lex->token, "[{")) {
        return parse_matrix_loops(p);
    }
    const sl_span start = lex->span;
    const bool has_size = lex->token == TOKEN_NUMBER;
    const slong rows = has_size ? parse_size(p) : 0;
    const slong columns = has_size ? parse_size(p) : 0;
    entry_list entries = {.first = p->operands.count};
    const bool is_one_list = parse_entries(&entries, p);

    if (is_one_list && has_size && entries.columns == rows * columns)
        entries = (entry_list){entries.first, rows, columns};
    else if (has_size && (entries.rows != rows || entries.columns != columns))
        task_refuse(p->work, span_since(p, start), "these entries do not fill a %ld by %ld matrix",
                    rows, columns);
    else if (is_one_list && entries.columns > 1) /* a column to SymPy, and a row to Sage */
        task_refuse(p->work, span_since(p, start),
                    "this is ambiguous: write [[a, b]] for a row, or [[a], [b]] for a column");
    return finish_matrix(p, entries, start);
}

wire parse_determinant(parser *p)
{
    return build_determinant(&p->circuit, parse_sum(p));
}

wire parse_braced_determinant(parser *p)
{
    return build_determinant(&p->circuit, p->lex.token == '{' ? parse_matrix(p) : parse_sum(p));
}
