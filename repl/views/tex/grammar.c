/* The core of the grammar: rows, symbols, and their scripts. */
#include "views/tex/parser.h"

#include "base/unicode.h"

#include <string.h>

enum { DEEPEST = 32 };

const node NO_SYMBOL = {MATH_WORD, .text = ""};

const node *with_scripts(tex_parser *p, const node *base, const node *below, const node *above,
                         bool is_stacked)
{
    if (!below && !above)
        return base;
    const node *whole = scripted(p->out, base ? base : &NO_SYMBOL, below, above);
    return with_number(p, whole, is_stacked ? SCRIPTS_STACKED : SCRIPTS_BESIDE);
}

/* Its words, so that a line can end between them. */
static const node *as_text(tex_parser *p, sl_text source)
{
    node_list words = {0};
    const node *between = gap_node(p, WORD_GAP);
    for (source = text_trimmed(source); source.length > 0; source = text_trimmed(source)) {
        size_t length = 1;
        while (length < source.length && !is_space(source.bytes[length]))
            length++;
        list_add_after(p->out, &words, between, text_node(p->out, (sl_text){source.bytes, length}));
        source = text_from(source, length);
    }
    return list_node(p->out, MATH_ROW, words);
}

void expect_token(tex_parser *p, const char *wanted)
{
    const sl_text found = peek_token(&p->in);
    if (skip_token(&p->in, wanted))
        return;
    if (found.length == 0)
        fail_at_token(p, text_of(wanted), "a {} is missing");
    else
        tex_fail(&p->in, phrase(p->out, "{} stands where {} is expected", text_node(p->out, found),
                                wanted));
}

/* argument = "{" row "}" | symbol */
tex_item read_argument_in(tex_parser *p, mode inner)
{
    const mode outer = p->mode;
    p->mode = inner;
    expand_as_argument(&p->in);
    const tex_item argument = read_tex_symbol(p, true);
    p->mode = outer;
    return argument;
}

const node *read_argument(tex_parser *p)
{
    return read_argument_in(p, p->mode).node;
}

const node *read_script(tex_parser *p)
{
    return read_argument_in(p, (mode){p->mode.letters, .is_script = true}).node;
}

tex_item symbol_item(tex_parser *p, const math_symbol *s)
{
    const node *sign = leaf(p->out, MATH_SIGN, text_of(s->character));
    if (s->class == ACCENT)
        return (tex_item){pair_node(p, MATH_ACCENT, read_argument(p), sign), ORDINARY,
                          character_is_in(text_of(s->character), "⏞⏟")};
    const bool is_integral = character_is_in(text_of(s->character), "∫∬∮");
    return (tex_item){sign, s->class, s->class == LARGE && p->mode.is_display && !is_integral};
}

const math_symbol *symbol_of_token(sl_text token)
{
    if (text_starts_with(token, "\\"))
        return symbol_of_spelling(token);
    const math_symbol *s = symbol_of_character(text_is(token, "⋅") ? text_of("·") : token);
    if (!s && text_first(token) == '-')
        return symbol_of_character(text_of("-"));
    return s && s->class != ACCENT ? s : NULL;
}

static const char FUNCTIONS[] =
    "arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg "
    "ln log sec sin sinh tan tanh";
static const char FUNCTIONS_WITH_LIMITS[] = "det gcd inf lim max min Pr sup";

/* It is shown with any arguments in braces that follow. */
static tex_item read_unknown(tex_parser *p, sl_text name)
{
    tex_warn(&p->in, phrase(p->out, "the macro {} is not known, so it is shown as text",
                            text_node(p->out, name)));
    const char *end = name.bytes + name.length;
    while (p->in.rest.bytes == end && text_starts_with(p->in.rest, "{")) {
        take_raw_argument(&p->in);
        end = p->in.rest.bytes;
    }
    return (tex_item){as_text(p, (sl_text){name.bytes, (size_t)(end - name.bytes)}),
                      .class = LARGE};
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A number, or a word in an alphabet that has words, goes on after its first character. */
static sl_text take_run(tex_parser *p, sl_text first)
{
    const char *rest = p->in.rest.bytes;
    const alphabet letters = p->mode.letters;
    size_t more = 0;
    if (is_digit(*first.bytes) && letters < ALPHABET_BOLD) {
        while (is_digit(rest[more]) || (rest[more] == '.' && is_digit(rest[more + 1])))
            more++;
    } else if (leading_letters(first).length > 0 &&
               (letters == ALPHABET_UPRIGHT || letters == ALPHABET_ITALIC)) {
        more = leading_letters(p->in.rest).length;
    }
    p->in.rest = text_from(p->in.rest, more);
    return (sl_text){first.bytes, first.length + more};
}

static tex_item letter_item(tex_parser *p, sl_text text)
{
    sl_text rest = text;
    const int plain = code_point(take_character(&rest));
    int letter = letter_in(p->mode.letters, plain);
    if (letter == plain && p->mode.letters == ALPHABET_DOUBLE)
        letter = letter_in(ALPHABET_BOLD, plain);
    char bytes[5];
    if (letter != plain)
        return (tex_item){.node = leaf(p->out, MATH_NAME, encode_character(bytes, letter))};
    if (is_digit(*text.bytes))
        return (tex_item){.node = leaf(p->out, MATH_NUMBER, text)};
    const bool is_upright =
        (p->mode.letters == ALPHABET_UPRIGHT && plain < 0x80) || (plain >= 0x391 && plain <= 0x3A9);
    return (tex_item){.node = leaf(p->out, is_upright ? MATH_WORD : MATH_NAME, text)};
}

static tex_item read_group(tex_parser *p)
{
    const node *inside = read_tex_row(p, NULL, false);
    expect_token(p, "}");
    if (inside && inside->kind == MATH_SIGN && inside->number == SIGN_USUAL)
        inside = with_number(p, inside, SIGN_UNSPACED);
    return (tex_item){.node = inside ? inside : &NO_SYMBOL};
}

static tex_item read_after_token(tex_parser *p, sl_text token, bool is_single)
{
    int plain = 0;
    if (text_is(token, "{"))
        return read_group(p);
    if (is_digit(*token.bytes) || leading_letters(token).length > 0)
        return letter_item(p, is_single ? token : take_run(p, token));
    if (text_is(token, "\\ "))
        return (tex_item){.node = gap_node(p, WORD_GAP)};
    const tex_command *command = find_tex_command(token);
    if (command)
        return command->read(p, command->number);
    const math_symbol *s = symbol_of_token(token);
    if (s)
        return s->class == GREEK ? letter_item(p, text_of(s->character)) : symbol_item(p, s);
    if (*token.bytes != '\\' && alphabet_of(&plain, code_point(token)) != ALPHABET_USUAL)
        return letter_item(p, token);
    if (*token.bytes != '\\')
        return (tex_item){.node = text_node(p->out, token)};
    const sl_text word = text_from(token, 1);
    const bool has_limits = is_among_words(word, FUNCTIONS_WITH_LIMITS);
    if (has_limits || is_among_words(word, FUNCTIONS))
        return (tex_item){leaf(p->out, MATH_WORD, word), LARGE, has_limits && p->mode.is_display};
    return read_unknown(p, token);
}

static bool ends_row(sl_text token)
{
    return token.length == 0 || is_among_words(token, "} & \\\\ \\right \\end");
}

/* symbol = character | number | "{" row "}" | command; `is_single` takes one digit of a number */
tex_item read_tex_symbol(tex_parser *p, bool is_single)
{
    const sl_text token = peek_token(&p->in);
    if (ends_row(token) || is_among_words(token, "^ _"))
        fail_at_token(p, token,
                      token.length > 0 ? "an argument is missing before {}"
                                       : "an argument is missing");
    else if (is_among_words(token, "$ #"))
        fail_at_token(p, token, "a {} needs a backslash before it");
    else if (p->depth >= DEEPEST)
        tex_fail(&p->in, phrase(p->out, "it is nested too deeply"));
    if (p->in.has_failed)
        return (tex_item){0};
    take_token(&p->in);
    p->depth++;
    const tex_item symbol = read_after_token(p, token, is_single);
    p->depth--;
    return symbol;
}

static bool is_prime(const node *n)
{
    return n && n->kind == MATH_SIGN && strcmp(n->text, "′") == 0;
}

/* item = [symbol] {"'" | "\limits" | "\nolimits" | "_" argument | "^" argument} */
static tex_item read_item(tex_parser *p)
{
    const bool has_base = !is_among_words(peek_token(&p->in), "^ _ '");
    tex_item base = has_base ? read_tex_symbol(p, false) : (tex_item){0};
    node_list primed = {0};
    const node *scripts[2] = {NULL, NULL};
    list_add(p->out, &primed, base.node);
    for (sl_text token; is_among_words(token = peek_token(&p->in), "' ^ _ \\limits \\nolimits");) {
        const bool is_above = text_is(token, "^");
        take_token(&p->in);
        if (text_is(token, "'")) {
            list_add(p->out, &primed, leaf(p->out, MATH_SIGN, text_of("′")));
        } else if (*token.bytes == '\\') {
            base.has_limits = text_is(token, "\\limits");
        } else if (scripts[is_above]) {
            fail_at_token(p, token, "a second {} on one symbol needs braces");
        } else {
            scripts[is_above] = read_script(p);
        }
    }
    if (is_prime(scripts[1])) {
        list_add(p->out, &primed, scripts[1]);
        scripts[1] = NULL;
    }
    base.node = with_scripts(p, list_node(p->out, MATH_ROW, primed), scripts[0], scripts[1],
                             base.has_limits);
    return base;
}

/* row = {item} [("\over" | "\choose") {item}]; `end` is one more token that ends it, or NULL */
const node *read_tex_row(tex_parser *p, const char *end, bool follows_operand)
{
    const mode outer = p->mode;
    node_list row = {0};
    tex_item last = {0};
    const node *upper = NULL;
    node_kind kind = MATH_ROW;
    for (sl_text token; !ends_row(token = peek_token(&p->in)) && !(end && text_is(token, end));) {
        if (is_among_words(token, "\\over \\choose")) {
            if (kind != MATH_ROW)
                fail_at_token(p, token, "a second {} needs braces");
            kind = text_is(token, "\\over") ? MATH_FRACTION : MATH_BINOMIAL;
            take_token(&p->in);
            upper = list_node(p->out, MATH_ROW, row);
            row = (node_list){0};
            last = (tex_item){0};
            continue;
        }
        const tex_item next = read_item(p);
        if (follows_operand && !last.node && (next.class == BINARY || next.class == RELATION))
            add_spaced(p, &row, &last, (tex_item){.node = &NO_SYMBOL});
        if (next.node)
            add_spaced(p, &row, &last, next);
    }
    p->mode = outer;
    const node *whole = list_node(p->out, MATH_ROW, row);
    return kind == MATH_ROW ? whole : pair_node(p, kind, upper, whole);
}

const node *read_tex(tex_reader *reader, sl_text source, bool is_display)
{
    tex_parser p = {.out = reader->out, .mode.is_display = is_display};
    tex_input_init(&p.in, reader, source);
    const node *body = read_grid(&p, GRID_ALIGNED, "rl");
    const sl_text stray = peek_token(&p.in);
    if (stray.length > 0)
        fail_at_token(&p, stray, "{} has nothing to close");
    if (p.in.has_failed)
        body = as_text(&p, source);
    tex_input_clear(&p.in);
    return body ? branch(p.out, (node){MATH_FORMULA, .parts = &body, 1, is_display}) : NULL;
}
