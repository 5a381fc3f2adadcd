#include "views/guess.h"

#include "base/unicode.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { SCRIPT_BYTES = 48 };

typedef struct {
    node_kind kind;
    sl_text text;
    char below[SCRIPT_BYTES], above[SCRIPT_BYTES]; /* in ASCII letters, digits and "-()," */
    const node *space_after;
} symbol;

static sl_text first_character(sl_text line)
{
    return take_character(&line);
}

static size_t count_while(sl_text line, int (*is_wanted)(int))
{
    size_t count = 0;
    while (count < line.length && (unsigned char)line.bytes[count] < 0x80 &&
           is_wanted(line.bytes[count]))
        count++;
    return count;
}

static sl_text take_bytes(sl_text *line, size_t count)
{
    const sl_text taken = {line->bytes, count};
    *line = text_from(*line, count);
    return taken;
}

static void add_script(char *script, sl_text more)
{
    const size_t used = strlen(script);
    snprintf(script + used, SCRIPT_BYTES - used, "%.*s", (int)more.length, more.bytes);
}

/* One that would not fit stays in the line. */
static bool take_script(symbol *s, sl_text *line)
{
    sl_text after = *line;
    const sl_text first = take_character(&after);
    const char lowered = plain_character(first, false);
    const char raised = plain_character(first, true);
    const bool is_above = raised || text_is(first, "^");
    char *script = is_above ? s->above : s->below;
    sl_text more = {raised ? &raised : &lowered, raised || lowered};
    if (character_is_in(first, "^_"))
        more = take_bytes(
            &after,
            count_while(after, is_above && count_while(after, isdigit) ? isdigit : isalnum));
    if (more.length == 0 || strlen(script) + more.length + 2 > SCRIPT_BYTES)
        return false;
    add_script(script, text_of(*script && text_is(first, "_") ? "," : ""));
    add_script(script, more);
    *line = after;
    return true;
}

static bool is_blank(sl_text character)
{
    return character_is_in(character, " " NO_BREAK);
}

static node_kind kind_of_next(sl_text formula)
{
    const size_t letters = count_while(formula, isalpha);
    if (count_while(formula, isdigit) > 0)
        return MATH_NUMBER;
    if (letters > 1 && !strchr("xyz", formula.bytes[0]))
        return MATH_WORD;
    return letters > 0 || sl_ascii_letter(text_first(formula)) ? MATH_NAME : MATH_SIGN;
}

static bool take_symbol(symbol *next, sl_text *formula)
{
    const size_t run = count_while(*formula, isalpha) + count_while(*formula, isdigit);
    *next = (symbol){.kind = kind_of_next(*formula)};
    next->text = next->kind == MATH_NUMBER || next->kind == MATH_WORD ? take_bytes(formula, run)
                                                                      : take_character(formula);
    if (next->kind == MATH_NAME && count_while(*formula, isdigit) < SCRIPT_BYTES) /* x1 is x_1 */
        add_script(next->below, take_bytes(formula, count_while(*formula, isdigit)));
    while (take_script(next, formula))
        continue;
    while (is_blank(first_character(*formula)))
        next->space_after = text_is(take_character(formula), " ") ? &SPACE : &TIE;
    return next->text.length > 0;
}

#define OPERATORS "+-=<>≡≤≥≠×·/"

typedef struct {
    bool could_be_formula;
    bool is_telling; /* it is more than a number */
    bool is_operator, is_article;
    long depth;   /* brackets opened, less those closed */
    sl_text core; /* without the punctuation after it */
    bool is_followed_by_comma, ends_clause;
} word;

static bool is_known_word(sl_text letters)
{
    return text_is(letters, "det") || text_is(letters, "GF") || text_is(letters, "ln");
}

static word take_word(sl_text *line)
{
    word w = {.could_be_formula = true, .core = {line->bytes, 0}};
    while (line->length > 0 && !is_blank(first_character(*line)))
        w.core.length += take_character(line).length;
    while (is_blank(first_character(*line)))
        take_character(line);
    for (char last; w.core.length > 0 && strchr(".,;:?", last = w.core.bytes[w.core.length - 1]);
         w.core.length--) {
        w.is_followed_by_comma |= last == ',';
        w.ends_clause |= last != ',';
    }

    symbol s;
    for (sl_text rest = w.core; take_symbol(&s, &rest);) {
        const bool is_sign = s.kind == MATH_SIGN;
        const bool joins_letters = s.kind == MATH_NAME && !*s.below && !*s.above &&
                                   count_while(rest, isalpha) > 0 && !strchr("xyz", rest.bytes[0]);
        if (is_sign)
            w.could_be_formula &= character_is_in(s.text, OPERATORS "()[]{},|!…′∇∂⟨⟩→");
        else
            w.could_be_formula &= s.kind == MATH_WORD ? is_known_word(s.text) : !joins_letters;
        w.is_telling |=
            s.kind == MATH_NAME || *s.above || (is_sign && character_is_in(s.text, OPERATORS));
        w.depth += is_sign ? character_is_in(s.text, "([{⟨") - character_is_in(s.text, ")]}⟩") : 0;
    }
    w.could_be_formula &= w.core.length > 0 && !text_is(w.core, "I");
    w.is_operator = character_is_in(w.core, OPERATORS);
    w.is_article = character_is_in(w.core, "aA") && !w.is_followed_by_comma && !w.ends_clause;
    return w;
}

static bool could_follow_article(word next)
{
    static const char *const others[] = {"with", "gives", "give",  "makes", "make",
                                         "is",   "and",   "for",   "that",  "to",
                                         "in",   "from",  "where", "has",   "does"};
    for (long i = 0; i < COUNT_OF(others); i++)
        if (text_is(next.core, others[i]))
            return false;
    return !next.is_operator;
}

/* The length of the formula that starts the line, or 0. The word "a" is in one only where it cannot
 * be the article. */
static size_t formula_length(sl_text line)
{
    const char *start = line.bytes;
    size_t length = 0;
    long depth = 0;
    bool is_telling = false;
    word before = {0};
    while (line.length > 0) {
        const word w = take_word(&line);
        sl_text ahead = line;
        if (!w.could_be_formula || (w.is_article && depth <= 0 && !before.is_operator &&
                                    could_follow_article(take_word(&ahead))))
            break;
        depth += w.depth;
        is_telling |= w.is_telling || (depth > 0 && w.is_followed_by_comma);
        length = (size_t)(w.core.bytes + w.core.length - start);
        before = w;
        if (w.ends_clause || depth < 0 || (w.is_followed_by_comma && depth == 0))
            break;
    }
    while (depth++ < 0 && length > 0 && start[length - 1] == ')')
        length--;
    return is_telling ? length : 0;
}

static const node *as_written(document *out, sl_text text)
{
    node_list pieces = {0};
    while (text.length > 0) {
        const size_t length = text.length;
        const sl_text piece = text_take_until(&text, *NO_BREAK);
        list_add(out, &pieces, text_node(out, piece));
        list_add(out, &pieces, piece.length < length ? &TIE : NULL);
    }
    return list_node(out, NODE_SEQUENCE, pieces);
}

static const node *script_node(document *out, const char *script)
{
    node_list row = {0};
    for (sl_text rest = text_of(script); rest.length > 0;) {
        const size_t digits = count_while(rest, isdigit);
        const node_kind kind = isalpha(*rest.bytes) ? MATH_NAME : MATH_SIGN;
        list_add(out, &row,
                 leaf(out, digits > 0 ? MATH_NUMBER : kind, take_bytes(&rest, digits + !digits)));
    }
    return list_node(out, MATH_ROW, row);
}

static const node *formula_of(document *out, sl_text text)
{
    node_list row = {0};
    symbol s;
    for (sl_text rest = text; take_symbol(&s, &rest);) {
        const node *base = text_is(s.text, "*") ? &DOT : leaf(out, s.kind, s.text);
        list_add(out, &row,
                 scripted(out, base, script_node(out, s.below), script_node(out, s.above)));
        list_add(out, &row, s.space_after);
    }
    return as_typed(out, as_written(out, text), list_node(out, MATH_ROW, row));
}

const node *typed_formula(document *out, sl_text typed)
{
    return formula_of(out, text_of(adopt(out, printable_copy(typed))));
}

const node *with_formulas_guessed(document *out, sl_text prose)
{
    node_list pieces = {0};
    while (prose.length > 0) {
        const size_t length = formula_length(prose);
        if (length > 0)
            list_add(out, &pieces, formula_of(out, take_bytes(&prose, length)));
        sl_text rest = prose;
        do
            take_word(&rest);
        while (rest.length > 0 && formula_length(rest) == 0);
        list_add(out, &pieces, as_written(out, take_bytes(&prose, prose.length - rest.length)));
    }
    return list_node(out, NODE_SEQUENCE, pieces);
}

bool is_one_formula(sl_text prose)
{
    prose = text_trimmed(prose);
    const size_t length = formula_length(prose);
    return length > 0 && length + 1 >= prose.length;
}

static bool holds_neighbours(sl_text piece)
{
    static const char *const operators[] = {"+", "-", "=", "≡", "≤", "≥", "→", "×"};
    for (long i = 0; i < COUNT_OF(operators); i++)
        if (text_is(piece, operators[i]))
            return true;
    return false;
}

/* The H² of "H² f". */
static bool is_part_sign(sl_text piece)
{
    return piece.length > 1 && piece.bytes[0] == 'H' &&
           (unsigned char)piece.bytes[piece.length - 1] >= 0x80;
}

const node *plain_prose(document *out, sl_text text)
{
    enum { LONGEST_TIE = 30 };
    buffer all = {0};
    size_t unbroken = 0;
    bool follows_operator = false;
    buffer_add(&all, "");
    while (text.length > 0) {
        const size_t blanks = count_while(text, isspace);
        take_bytes(&text, blanks);
        size_t length = 0;
        while (length < text.length && !is_space(text.bytes[length]))
            length++;
        const sl_text piece = take_bytes(&text, length);
        const bool ties =
            (follows_operator || holds_neighbours(piece)) && unbroken + piece.length < LONGEST_TIE;
        if (blanks > 0)
            buffer_add(&all, ties ? NO_BREAK : " ");
        add_printable(&all, piece);
        unbroken = (ties ? unbroken + 1 : 0) + piece.length;
        follows_operator = holds_neighbours(piece) || is_part_sign(piece);
    }
    return with_formulas_guessed(out, text_of(adopt(out, all.bytes)));
}
