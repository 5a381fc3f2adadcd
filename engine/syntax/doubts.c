/* A variable that its author may have meant as something else: a power, a function, an indexed
 * name or a constant. Each is refused if that reading is as likely, and otherwise gets a note. */
#include "syntax/parser.h"

#include "support/setting.h"

#include <string.h>

#define ROOT_OF_MINUS_ONE "a square root of -1"

static const struct {
    const char *names, *meaning;
} foreign_constants[] = {
    {" I im ii ImaginaryI ", ROOT_OF_MINUS_ONE},
    {" oo zoo inf Inf minf infinity Infinity ComplexInfinity ", "infinity"},
    {" nan NaN undefined Indeterminate indeterminate FAIL fail ", "a missing value"},
    {" Euler EulerGamma euler_gamma Catalan catalan GoldenRatio golden_ratio Degree ",
     "the constant of that name"},
};

static const struct {
    const char *name, *meaning, *advice;
} gap_constants[] = {
    {"Z", "an element of a finite field", "write a residue or a power of the field's generator"},
    {"E", "a root of unity", "name it with a modulus"},
};

/* Whether the variable has not yet occurred in the text or in its scope. */
static bool is_new(const parser *p, const name *variable)
{
    return !names_has(&p->variables, variable->key) && !scope_knows(p->known->scope, variable->key);
}

/* With no power sign and nothing declared, x2 may be Singular's x^2. */
static void refuse_doubtful_digits(parser *p, const name *variable)
{
    const sl_scope *scope = p->known->scope;
    const char *spelling = variable->spelling;
    if (p->style.has_power_sign || names_count(&scope->declared) > 0 ||
        !looks_like_power(spelling, strlen(spelling)) || scope_knows(scope, variable->key) ||
        names_has(&p->known->numbered_variables, spelling))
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

/* What a bracket holds, if it holds no variable and no other bracket. */
typedef struct {
    bool has_no_variable;
    bool has_operator, has_power, has_loop_index;
    sl_span inside;
} bracket_contents;

/* The lexer is at the opening bracket. */
static bracket_contents look_inside(const parser *p, lexer *ahead)
{
    const word_context context = parser_context(p);
    bracket_contents found = {0};
    lexer_next(ahead);
    for (const sl_span start = ahead->span;; lexer_next(ahead)) {
        if (ahead->token == TOKEN_WORD &&
            find_loop(&context, ahead->word, strlen(ahead->word)) >= 0)
            found.has_loop_index = true;
        else if (is_one_of(ahead->token, "+-*/"))
            found.has_operator = true;
        else if (ahead->token == '^' || ahead->token == TOKEN_SUPERSCRIPT)
            found.has_power = true;
        else if (ahead->token != TOKEN_NUMBER && ahead->token != ',')
            break;
        found.inside = span_through(start, ahead->span);
    }
    found.has_no_variable = found.inside.length > 0 && is_one_of(ahead->token, ")]");
    return found;
}

/* Singular and MATLAB index with round brackets, and GAP writes constants so. */
static void check_constant_bracket(parser *p, const name *variable)
{
    task ignored;
    lexer ahead = lexer_ahead(&p->lex, &ignored);
    const bracket_contents found = look_inside(p, &ahead);
    if (!found.has_no_variable)
        return;

    const char *spelling = variable->spelling;
    const sl_span whole = span_through(variable->span, ahead.span);
    const int length = (int)FLINT_MIN(found.inside.length, 20);
    const char *inside = ahead.text.bytes + found.inside.offset;
    for (long i = 0; i < COUNT_OF(gap_constants) && !found.has_loop_index && !found.has_operator;
         i++)
        if (strcmp(spelling, gap_constants[i].name) == 0)
            task_refuse(
                p->work, whole,
                "%s(%.*s) is how GAP writes %s: %s; for a variable, write %s[...] or %s*(...)",
                spelling, length, inside, gap_constants[i].meaning, gap_constants[i].advice,
                spelling, spelling);
    if (memchr(inside, ',', found.inside.length))
        task_refuse(p->work, whole, "%s is not a function; write %s[%.*s] for its indices",
                    spelling, spelling, length, inside);
    else if (!found.has_operator && !found.has_power)
        task_refuse(p->work, whole,
                    "this is ambiguous: write %s[%.*s] for an index, or %.*s*%s for a product%s",
                    spelling, length, inside, length, inside, spelling,
                    strcmp(spelling, "S") == 0 ? "; for SymPy's S, write just the number" : "");
    else if (found.has_loop_index)
        parser_note(p, "read %s(%.*s) as a product; for an index write %s[%.*s]", spelling, length,
                    inside, spelling, length, inside);
}

/* Mathematica's x[[2]] would otherwise be x times a 1 by 1 matrix. */
static void refuse_double_brackets(parser *p, const name *variable)
{
    task ignored;
    lexer ahead = lexer_ahead(&p->lex, &ignored);
    lexer_next(&ahead);
    if (ahead.token != '[')
        return;
    const bracket_contents found = look_inside(p, &ahead);
    const int length = (int)FLINT_MIN(found.inside.length, 20);
    if (found.has_no_variable && lexer_accept(&ahead, ']') && ahead.token == ']')
        task_refuse(p->work, span_through(variable->span, ahead.span),
                    "this is ambiguous: write %s[%.*s] for an index, or * before a matrix",
                    variable->spelling, length, ahead.text.bytes + found.inside.offset);
}

/* A variable before a round bracket is a product, but its author may have meant a function. */
static void check_call(parser *p, const name *variable)
{
    const sl_scope *scope = p->known->scope;
    const char *spelling = variable->spelling;
    if (is_listed(" f g ", spelling) && !names_has(&scope->declared, spelling)) {
        if (scope->has_definitions)
            task_refuse(p->work, variable->span, "%s is not defined yet; write %s = ... first",
                        spelling, spelling);
        else
            task_refuse(p->work, variable->span,
                        "%s(...) substitutes only in the shell; for a product write %s*(...)",
                        spelling, spelling);
    }
    if (!is_new(p, variable))
        return;
    const char *near = scope_nearest_recent_definition(scope, spelling);
    if (near)
        task_refuse(p->work, variable->span, "%s is not defined; did you mean %s?", spelling, near);
    else if (!strchr("xyz", spelling[0]))
        parser_note(p, "read %s(...) as %s*(...), with %s a variable", spelling, spelling,
                    spelling);
}

/* What other programs mean by this name, or NULL. */
static const char *foreign_meaning(const parser *p, const name *variable, bool touches_number)
{
    const char *spelling = variable->spelling;
    const names *letters = &p->known->letters;
    const size_t stem = stem_length(spelling, strlen(spelling));
    for (long i = 0; i < COUNT_OF(foreign_constants); i++)
        if (is_listed(foreign_constants[i].names, spelling))
            return foreign_constants[i].meaning;

    /* MATLAB's 2i and Python's 2j stand among products that have a *. */
    if (is_listed(" i j ", spelling) &&
        (variable->form.is_marked || (touches_number && p->style.has_star)))
        return ROOT_OF_MINUS_ONE;
    const bool is_among_capitals = names_has(letters, "D") || names_has(letters, "F");
    if ((strcmp(spelling, "E") == 0 && !is_among_capitals) ||
        (strcmp(spelling, "e") == 0 && variable->form.is_marked))
        return "Euler's number";
    if (is_among(" sqrt ", spelling, stem) && is_digit(spelling[stem])) /* Sage's sqrt2 */
        return "a square root";
    if (stem > 2 && spelling[0] < 'a' && spelling[1] >= 'a' && spelling[stem] == '[')
        return "a value of one of Mathematica's functions";
    return NULL;
}

static void note_new_variable(parser *p, const name *variable, bool touches_number)
{
    const char *spelling = variable->spelling;
    const char *near = strchr("xyz", spelling[0])
                           ? NULL
                           : scope_nearest_recent_definition(p->known->scope, spelling);
    if (near)
        parser_note(p, "%s is a new variable; did you mean %s?", spelling, near);
    const char *meaning = foreign_meaning(p, variable, touches_number);
    if (meaning)
        parser_note_about(p, meaning, "%s is a variable here, and not %s", spelling, meaning);
}

void check_variable(parser *p, const name *variable, bool touches_number)
{
    if (p->lex.token == '(' && !is_at_modulus(&p->lex)) {
        check_call(p, variable);
        check_constant_bracket(p, variable);
    } else if (p->lex.token == '[' && lexer_touches_previous(&p->lex)) {
        refuse_double_brackets(p, variable);
    }
    refuse_doubtful_digits(p, variable);
    if (is_new(p, variable))
        note_new_variable(p, variable, touches_number);
}
