/* A name with its indices worked out: x_i, x_{i} and x[i+1] inside a sum. */
#include "syntax/parser.h"

#include "syntax/characters.h"

#include <string.h>

enum { MAX_INDEX_DIGITS = 18 };

word_context parser_context(const parser *p)
{
    return (word_context){p->known, &p->style, p->loop_indices.items, p->loop_indices.count,
                          lexer_has_index(&p->lex)};
}

static word_context loops_of(const parser *p)
{
    return (word_context){.loop_indices = p->loop_indices.items,
                          .loop_count = p->loop_indices.count};
}

static void append(char text[KEY_SIZE], const char *more, size_t length, parser *p)
{
    const size_t used = strlen(text);
    if (used + length > MAX_NAME_LENGTH) {
        task_fail(p->work, SL_PAST_LIMIT, "this name passes the limit of %d characters",
                  MAX_NAME_LENGTH);
        return;
    }
    memcpy(text + used, more, length);
    text[used + length] = '\0';
}

/* `plain` is the name written with underscores only. */
static void append_index(char plain[KEY_SIZE], name *parsed, wire index, sl_span span, parser *p)
{
    if (!require_whole(p, index, span, "an index"))
        return;
    const fmpz *value = fmpq_numref(weight_of(&p->circuit, index));
    if (fmpz_sgn(value) < 0 || fmpz_sizeinbase(value, 10) > MAX_INDEX_DIGITS) {
        task_refuse(p->work, span, "an index must be 0 or more, with at most %d digits",
                    MAX_INDEX_DIGITS);
        return;
    }
    char digits[MAX_INDEX_DIGITS + 2];
    fmpz_get_str(digits, 10, value);
    append(plain, digits, strlen(digits), p);
    append(parsed->spelling, digits, strlen(digits), p);
}

/* x_ij would be x_i times j, and x_{ij} the variable with the index i * j. Neither is meant. */
static void refuse_joined_indices(const char *letters, parser *p)
{
    const word_context context = loops_of(p);
    if (letters[0] && letters[1] && find_loop(&context, letters, 1) >= 0 &&
        find_loop(&context, letters + 1, 1) >= 0)
        task_refuse(p->work, p->lex.span,
                    "this is ambiguous: write [%c,%c] for two indices, or [%c*%c] for one",
                    letters[0], letters[1], letters[0], letters[1]);
}

static void take_word(char plain[KEY_SIZE], name *parsed, parser *p, size_t length)
{
    const word_context context = loops_of(p);
    const char *word = p->lex.word;
    const size_t stem_start = strspn(word, "_");
    for (size_t start = 0, size = 0; start < length; start += size) {
        size = word[start] == '_' ? 1 : FLINT_MIN(strcspn(word + start, "_"), length - start);
        const slong loop = start > stem_start ? find_loop(&context, word + start, size) : -1;
        if (start > stem_start)
            refuse_joined_indices(word + start, p);
        if (loop >= 0) {
            append_index(plain, parsed, loop_value(p, loop), p->lex.span, p);
        } else {
            append(plain, word + start, size, p);
            append(parsed->spelling, word + start, size, p);
        }
    }
    lexer_take(&p->lex, length);
}

/* As in x_{max} or x_{01}: an index that is spelled, and has no value. */
static bool take_literal_index(char plain[KEY_SIZE], name *parsed, parser *p, bool allows_words)
{
    const lexer *lex = &p->lex;
    const word_context context = loops_of(p);
    const char *text = lex->text.bytes + lex->span.offset;
    size_t length = 0;
    while (length < lex->span.length && (is_letter(text[length]) || is_digit(text[length])))
        length++;
    const bool is_literal = lex->token == TOKEN_WORD
                                ? allows_words && find_loop(&context, lex->word, 1) < 0 &&
                                      find_loop(&context, lex->word, strlen(lex->word)) < 0
                                : lex->token == TOKEN_NUMBER && length > 1 && text[0] == '0';
    if (!is_literal || length < lex->span.length || !is_one_of(lexer_peek(lex), ",]})"))
        return false;
    append(plain, text, length, p);
    append(parsed->spelling, text, length, p);
    lexer_next(&p->lex);
    return true;
}

static void spell(name *parsed, const char *more, parser *p)
{
    append(parsed->spelling, more, strlen(more), p);
}

/* SymPy's LaTeX for x_1_2 is x_{1 2}. */
static bool is_at_spaced_index(const lexer *lex)
{
    return lex->token == TOKEN_NUMBER && is_digit(lexer_first_character(lex)) &&
           cursor_peek(lexer_rest(lex)) == ' ' && lexer_peek(lex) == TOKEN_NUMBER;
}

/* index_list = sum { "," sum } */
static void parse_index_list(char plain[KEY_SIZE], name *parsed, parser *p, int closing)
{
    for (bool has_more = true; has_more;) {
        const sl_span start = p->lex.span;
        const bool is_spaced = closing == '}' && is_at_spaced_index(&p->lex);
        if (p->lex.token == TOKEN_WORD)
            refuse_joined_indices(p->lex.word, p);
        append(plain, "_", 1, p);
        if (!take_literal_index(plain, parsed, p, closing != ']')) {
            const wire index = is_spaced ? parse_number(p) : parse_sum(p);
            append_index(plain, parsed, index, span_since(p, start), p);
        }
        has_more = is_spaced || lexer_accept(&p->lex, ',');
        if (has_more)
            spell(parsed, ",", p);
    }
}

/* Whether the indices have brackets of their own, as in Maple's x_{{1,2}}, Macaulay2's x_{(1,2)}
 * and Python's x[(i, j)]. */
__attribute__((noinline)) static bool is_at_inner_list(const lexer *lex)
{
    task ignored;
    lexer ahead = lexer_ahead(lex, &ignored);
    lexer_next(&ahead);
    while (ahead.token == TOKEN_NUMBER || ahead.token == TOKEN_WORD ||
           is_one_of(ahead.token, "+-*"))
        lexer_next(&ahead);
    return ahead.token == ',';
}

/* indices = "[" index_list "]" | "_{" index_list "}" | "_(" index_list ")" */
static void parse_indices(char plain[KEY_SIZE], name *parsed, parser *p, int closing)
{
    const sl_span opening = p->lex.span;
    lexer_next(&p->lex);
    const int inner_opening = p->lex.token;
    const bool has_inner_list =
        (inner_opening == '{' || inner_opening == '(') && is_at_inner_list(&p->lex);
    if (has_inner_list)
        lexer_next(&p->lex);
    if (closing == ']')
        spell(parsed, "[", p);
    else
        spell(parsed, closing == '}' ? "_{" : "_(", p);
    parse_index_list(plain, parsed, p, closing);
    spell(parsed, (char[]){(char)closing, '\0'}, p);
    if (has_inner_list)
        parse_closing(p, closing_bracket(inner_opening), opening);
    parse_closing(p, closing, opening);
}

/* The second bracket of x[1][2]. Two opening brackets start a matrix. */
static bool is_at_further_index(const lexer *lex)
{
    return lex->token == '[' && lex->previous_token == ']' && lexer_touches_previous(lex) &&
           lexer_peek(lex) != '[';
}

void parse_name(name *parsed, parser *p, size_t length)
{
    char plain[KEY_SIZE] = "";
    *parsed = (name){.span = p->lex.span, .form = p->lex.form};
    parsed->form.has_subscripts &= !p->lex.word[length];
    take_word(plain, parsed, p, length);
    if (p->lex.token == TOKEN_INDEX)
        parse_indices(plain, parsed, p, p->lex.index_closing);
    while (is_at_further_index(&p->lex))
        parse_indices(plain, parsed, p, ']');
    word_key(parsed->key, plain, strlen(plain));
    parsed->span = span_since(p, parsed->span);
}

/* For the code points from U+0080 to U+FFFF. */
static char *put_utf8(char *end, int code)
{
    if (code >= 0x800)
        *end++ = (char)(0xE0 | code >> 12);
    *end++ = (char)(code >= 0x800 ? 0x80 | (code >> 6 & 0x3F) : 0xC0 | code >> 6);
    *end++ = (char)(0x80 | (code & 0x3F));
    return end;
}

void restore_spelling(name *parsed)
{
    char restored[3 * KEY_SIZE];
    char *end = restored;
    const char *rest = parsed->spelling;
    const char *index = strrchr(rest, '_');
    if (!parsed->form.has_subscripts || !index || index[1 + strspn(index + 1, "0123456789")])
        index = NULL;
    if (parsed->form.greek) {
        end = put_utf8(end, parsed->form.greek);
        rest += stem_length(rest, strlen(rest));
    }
    while (*rest && rest != index)
        *end++ = *rest++;
    while (index && *++index)
        end = put_utf8(end, SUBSCRIPT_ZERO + *index - '0');
    *end++ = '\0';
    if (end - restored <= KEY_SIZE)
        memcpy(parsed->spelling, restored, (size_t)(end - restored));
}

void parse_whole_name(name *parsed, parser *p)
{
    parse_name(parsed, p, p->lex.token == TOKEN_WORD ? strlen(p->lex.word) : 0);
    restore_spelling(parsed);
}

/* subscripted = word "," index_list */
wire parse_subscripted_variable(parser *p)
{
    char plain[KEY_SIZE] = "";
    name variable = {.span = p->lex.span, .form.greek = p->lex.form.greek};
    if (p->lex.token != TOKEN_WORD || lexer_peek(&p->lex) != ',') {
        lexer_expected(&p->lex, "a name and its indices, as in Subscript[x, 1]");
        return ZERO;
    }
    take_word(plain, &variable, p, strlen(p->lex.word));
    lexer_next(&p->lex);
    spell(&variable, "_{", p);
    parse_index_list(plain, &variable, p, '}');
    spell(&variable, "}", p);
    word_key(variable.key, plain, strlen(plain));
    restore_spelling(&variable);
    return variable_wire(p, &variable);
}

wire parse_quoted_variable(parser *p)
{
    name variable;
    if (!lexer_accept(&p->lex, '\'') || p->lex.token != TOKEN_WORD)
        lexer_expected(&p->lex, "a name in quotes, as in Symbol('x')");
    parse_whole_name(&variable, p);
    if (!lexer_accept(&p->lex, '\''))
        lexer_expected(&p->lex, "a closing quote");
    return task_failed(p->work) ? ZERO : variable_wire(p, &variable);
}

slong add_variable(names *list, const name *variable, task *work)
{
    const slong position = names_add(list, variable->key, variable->spelling);
    if (position >= MAX_VARIABLES) {
        task_fail(work, SL_PAST_LIMIT, "there are too many variables: the limit is 10,000");
        task_blame(work, variable->span);
    }
    return position;
}
