#include "render/linear.h"

#include "base/unicode.h"
#include "doc/notation.h"
#include "render/atoms.h"
#include "render/glyphs.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    buffer *line;
    const layout *l;
    bool ends_lines;
    bool is_open_ended; /* a letter would seem to belong to what was just written, as after x_i */
} writer;

static void put(writer *w, const char *text)
{
    buffer_add(w->line, text);
    w->is_open_ended &= *text == '\0';
}

static char last_byte(const writer *w)
{
    return (char)(w->line->length > 0 ? w->line->bytes[w->line->length - 1] : '\0');
}

/* Spaces that meet count as one. */
static void put_spaces(writer *w, char mark, long count)
{
    const bool follows_space = last_byte(w) == ' ' || last_byte(w) == TIE_MARK;
    for (long i = follows_space; i < count; i++)
        put(w, (char[]){mark, '\0'});
}

static void begin_factor(writer *w)
{
    if (w->is_open_ended)
        put_spaces(w, TIE_MARK, 1);
}

/* In ASCII a symbol may be a word, which must not run into its neighbours. */
static void put_ascii(writer *w, sl_text character)
{
    int plain = 0;
    char bytes[5];
    if (alphabet_of(&plain, code_point(character)) != ALPHABET_USUAL)
        character = encode_character(bytes, plain);
    const math_symbol *s = symbol_of_character(character);
    if (!s) {
        add_in_ascii(w->line, character);
        w->is_open_ended = false;
        return;
    }
    const bool is_word = isalpha(*s->ascii) && (s->ascii[1] || s->class == BINARY);
    if (is_word && isalnum((unsigned char)last_byte(w)))
        put_spaces(w, TIE_MARK, 1);
    sl_text spelling = text_trimmed(text_of(s->ascii));
    buffer_append(w->line, spelling.bytes, spelling.length);
    w->is_open_ended = is_word && last_byte(w) != '(';
}

static void put_leaf(writer *w, const node *n)
{
    char *safe = printable_copy(text_of(n->text));
    const math_symbol *s = n->kind == MATH_SIGN ? symbol_of_character(text_of(safe)) : NULL;
    if (s ? s->class == LARGE || character_is_in(text_of(safe), "∂∇∞∅")
          : *safe && !is_one_of(*safe, " ,.;:)"))
        begin_factor(w);
    for (sl_text rest = text_of(safe); rest.length > 0;) {
        const sl_text character = take_character(&rest);
        if (text_is(character, " ")) {
            put_spaces(w, ' ', 1);
        } else if (w->l->has_unicode) {
            buffer_append(w->line, character.bytes, character.length);
            w->is_open_ended = false;
        } else {
            put_ascii(w, character);
        }
    }
    free(safe);
}

static void put_node(writer *w, const node *n);

enum { SEVERAL_TERMS = 1000 };

/* How many factors stand outside its brackets. det(A), ∂x and k! each count as one, but
 * n(n + 1) as two. */
static long factor_count(const node *n)
{
    document scratch = {0};
    const atom_list list = atoms_of(&scratch, n);
    long count = 0;
    long depth = 0;
    bool is_in_bars = false;
    for (long i = 0; i < list.count; i++) {
        const atom *a = &list.items[i];
        const bool is_bar = is_sign(a, "|‖");
        const bool opens = is_bar ? !is_in_bars : is_sign(a, "([{⟨⌊⌈");
        const bool is_argument = (is_sign(a, "(") || a->base->kind == MATH_FENCED) && i > 0 &&
                                 a[-1].base->kind == MATH_WORD;
        const bool has_space = a->has_space_before || (a->base->text && strchr(a->base->text, ' '));
        if (depth == 0 && (is_operator(a) || is_sign(a, ",") || has_space ||
                           a->base->kind == MATH_FRACTION || a->base->kind == MATH_GRID))
            count += SEVERAL_TERMS;
        count += depth == 0 && !is_argument && !is_sign(a, "∂!′");
        depth += opens ? 1 : -(depth > 0 && (is_bar || is_sign(a, ")]}⟩⌋⌉")));
        is_in_bars ^= is_bar;
    }
    document_clear(&scratch);
    return count;
}

static void put_bracketed_if(writer *w, bool has_brackets, const node *n)
{
    put(w, has_brackets ? "(" : "");
    put_node(w, n);
    put(w, has_brackets ? ")" : "");
}

/* One symbol, or one pair of round brackets with what is between them. */
static bool is_unit(const node *n)
{
    if (!n || n->kind != MATH_ROW)
        return !n || (n->kind != MATH_SCRIPTS && n->kind != MATH_FRACTION && n->kind != MATH_GRID);
    const node *first = n->parts[0];
    const node *last = n->parts[n->count - 1];
    return first->kind == MATH_SIGN && *first->text == '(' && last->kind == MATH_SIGN &&
           factor_count(n) == 1;
}

static void put_script(writer *w, const node *script, bool is_raised)
{
    if (!script)
        return;
    buffer plain = {0};
    add_linear(&plain, w->l, script, false);
    const bool is_digits = strspn(plain.bytes, "0123456789") == plain.length;
    const bool has_small_form = strspn(plain.bytes, HAS_SMALL_FORM) == plain.length;
    if (has_small_form && w->l->has_unicode) {
        add_small_form(w->line, plain.bytes, is_raised);
        w->is_open_ended &= plain.length == 0;
    } else if (plain.length > 0) {
        tie_spaces_from(&plain, 0);
        const bool is_bare =
            is_digits ||
            (is_unit(script) && (script->kind == MATH_ROW || !strchr(plain.bytes, TIE_MARK)));
        buffer_add(w->line, is_raised ? "^" : "_");
        buffer_add_formatted(w->line, is_bare ? "%s" : "(%s)", plain.bytes);
        w->is_open_ended = true;
    }
    free(plain.bytes);
}

/* As name(first), or name(first, second). */
static void put_call(writer *w, const char *name, const node *first, const node *second)
{
    w->is_open_ended |= isalnum((unsigned char)last_byte(w)) != 0;
    begin_factor(w);
    put(w, name);
    put(w, "(");
    put_node(w, first);
    put(w, second ? (char[]){',', TIE_MARK, '\0'} : "");
    put_node(w, second);
    put(w, ")");
}

static bool is_brace(const node *accent)
{
    return character_is_in(text_of(accent->text), "⏞⏟");
}

static const char *accent_name(const node *accent)
{
    return symbol_of_character(text_of(accent->text))->ascii;
}

static void put_scripts(writer *w, const node *n)
{
    const node *base = n->parts[0];
    /* The label of a brace must not look like a power. */
    if (base->kind == MATH_ACCENT && is_brace(base->parts[1]) && !(n->parts[1] && n->parts[2])) {
        put_call(w, accent_name(base->parts[1]), base->parts[0], n->parts[n->parts[1] ? 1 : 2]);
        return;
    }
    if (base->kind == MATH_ROW)
        put_bracketed_if(w, factor_count(base) > 1, base);
    else
        put_bracketed_if(w, !is_unit(base) || base->kind == MATH_ROOT, base);
    put_script(w, n->parts[1], false);
    put_script(w, n->parts[2], true);
}

static void put_fraction(writer *w, const node *n)
{
    put(w, n->number == 1 ? "(" : "");
    put_bracketed_if(w, factor_count(n->parts[0]) >= SEVERAL_TERMS, n->parts[0]);
    put(w, "/");
    put_bracketed_if(w, factor_count(n->parts[1]) > 1, n->parts[1]);
    put(w, n->number == 1 ? ")" : "");
}

static void put_root(writer *w, const node *inside, const node *index)
{
    const bool is_small = index && index->kind == MATH_NUMBER && strlen(index->text) == 1;
    if (!w->l->has_unicode || (index && !is_small)) {
        put_call(w, index ? "root" : "sqrt", inside, index);
        return;
    }
    w->is_open_ended |= index && isalnum((unsigned char)last_byte(w));
    begin_factor(w);
    put_script(w, index, true);
    put(w, "√");
    put_bracketed_if(w, !is_unit(inside), inside);
    w->is_open_ended = is_unit(inside);
}

/* One letter takes a combining character. */
static void put_accent(writer *w, const node *base, const node *accent)
{
    static const char *const combining[][2] = {{"ˆ", "\u0302"}, {"˜", "\u0303"}, {"¯", "\u0304"},
                                               {"˙", "\u0307"}, {"¨", "\u0308"}, {"ˇ", "\u030C"},
                                               {"˘", "\u0306"}, {"⇀", "\u20D7"}, {"‗", "\u0332"}};
    const bool is_letter = base && base->count == 0 && columns_of(w->l, base) == 1;
    if (is_letter && !is_brace(accent) && w->l->has_unicode) {
        put_node(w, base);
        for (long i = 0; i < COUNT_OF(combining); i++)
            put(w, strcmp(accent->text, combining[i][0]) == 0 ? combining[i][1] : "");
    } else {
        put_call(w, accent_name(accent), base, NULL);
    }
}

static void put_grid(writer *w, const node *grid)
{
    const bool ends_lines = w->ends_lines;
    w->ends_lines = false;
    for (long i = 0; i < grid->count; i++) {
        const node *cells = grid->parts[i];
        for (long j = 0; j < cells->count; j++) {
            const bool is_joined = grid->number == GRID_ALIGNED && j % 2 == 1;
            if (j > 0 && !is_joined) {
                const bool is_remark = grid->number == GRID_ALIGNED;
                put(w, is_remark || last_byte(w) == ',' ? "" : ",");
                put_spaces(w, ' ', is_remark ? 2 : 1);
            }
            put_node(w, cells->parts[j]);
        }
        if (i + 1 == grid->count)
            break;
        if (grid->number == GRID_IN_SCRIPT)
            put(w, ", ");
        else if (ends_lines)
            put(w, (char[]){BREAK_MARK, TIE_MARK, TIE_MARK, '\0'});
        else
            put(w, "; ");
    }
    w->ends_lines = ends_lines;
}

static void put_fenced(writer *w, const node *n)
{
    const node *inside = n->parts[1];
    for (long i = 0; i < n->count; i++)
        put_node(w, n->parts[i]);
    /* On one line, nothing else would show where cases end. */
    if (inside && inside->kind == MATH_GRID && inside->number == GRID_CASES && !n->parts[2])
        put(w, "}");
}

static void put_node(writer *w, const node *n)
{
    enum { THIN = 9 };
    if (!n)
        return;
    switch (n->kind) {
    case NODE_TIE:
    case MATH_SPACE:
        put_spaces(w, n->kind == NODE_TIE ? TIE_MARK : ' ', 1);
        break;
    case MATH_GAP:
        put_spaces(w, ' ', n->number > 0 ? larger(n->number / THIN, 1) : 0);
        break;
    case MATH_SCRIPTS:
        put_scripts(w, n);
        break;
    case MATH_FRACTION:
        put_fraction(w, n);
        break;
    case MATH_BINOMIAL:
        put_call(w, "binom", n->parts[0], n->parts[1]);
        break;
    case MATH_ROOT:
        put_root(w, n->parts[0], n->parts[1]);
        break;
    case MATH_ACCENT:
        put_accent(w, n->parts[0], n->parts[1]);
        break;
    case MATH_FENCED:
        put_fenced(w, n);
        break;
    case MATH_GRID:
        put_grid(w, n);
        break;
    case MATH_ROW:
        for (long i = 0; i < n->count; i++)
            put_node(w, n->parts[i]);
        break;
    default:
        put_leaf(w, n);
    }
}

void add_linear(buffer *line, const layout *l, const node *n, bool ends_lines)
{
    buffer own = {0};
    buffer_add(&own, "");
    put_node(&(writer){&own, l, ends_lines, false}, n);
    buffer_add(line, own.bytes);
    free(own.bytes);
}
