/* The grammar of a formula in TeX. tex_input.c supplies its tokens. */
#include "views/tex.h"

#include "base/unicode.h"
#include "doc/notation.h"
#include "views/tex_input.h"

#include <string.h>

enum { DEEPEST = 32, MOST_COLUMNS = 32, MOST_LINES = 100, WORD_GAP = 6 };

/* What holds until the end of a group. */
typedef struct {
    alphabet letters;
    bool is_display, is_script;
} mode;

typedef struct {
    tex_input in;
    document *out;
    mode mode;
    long depth;
} parser;

typedef struct {
    const node *node;
    symbol_class class;
    bool has_limits; /* its scripts stand under and over it */
} item;

static const node EMPTY = {MATH_WORD, .text = ""};

static const node *made(parser *p, node_kind kind, long number, const node *first,
                        const node *second)
{
    return branch(p->out, (node){kind, .parts = (const node *[]){first, second}, 2, number});
}

static const node *numbered(parser *p, const node *n, long number)
{
    node model = *n;
    model.number = number;
    return branch(p->out, model);
}

static const node *gap(parser *p, long width)
{
    return branch(p->out, (node){MATH_GAP, .text = " ", .number = width});
}

static const node *fenced(parser *p, const node *opening, const node *inside, const node *closing)
{
    return branch(p->out,
                  (node){MATH_FENCED, .parts = (const node *[]){opening, inside, closing}, 3});
}

static const node *with_scripts(parser *p, const node *base, const node *below, const node *above,
                                bool is_stacked)
{
    if (!below && !above)
        return base;
    const node *whole = scripted(p->out, base ? base : &EMPTY, below, above);
    return numbered(p, whole, is_stacked ? SCRIPTS_STACKED : SCRIPTS_BESIDE);
}

/* Its words, so that a line can end between them. */
static const node *as_text(parser *p, sl_text source)
{
    node_list words = {0};
    const node *between = gap(p, WORD_GAP);
    for (source = text_trimmed(source); source.length > 0; source = text_trimmed(source)) {
        size_t length = 1;
        while (length < source.length && !is_space(source.bytes[length]))
            length++;
        list_add_after(p->out, &words, between, text_node(p->out, (sl_text){source.bytes, length}));
        source = text_from(source, length);
    }
    return list_node(p->out, MATH_ROW, words);
}

static void fail_at(parser *p, sl_text token, const char *template)
{
    tex_fail(&p->in, phrase(p->out, template, text_node(p->out, token)));
}

static void expect(parser *p, const char *wanted)
{
    const sl_text found = peek_token(&p->in);
    if (skip_token(&p->in, wanted))
        return;
    if (found.length == 0)
        fail_at(p, text_of(wanted), "a {} is missing");
    else
        tex_fail(&p->in, phrase(p->out, "{} stands where {} is expected", text_node(p->out, found),
                                wanted));
}

static const node *read_row(parser *p, const char *end, bool follows_operand);
static item read_symbol(parser *p, bool is_single);

/* argument = "{" row "}" | symbol */
static item read_argument_in(parser *p, mode inner)
{
    const mode outer = p->mode;
    p->mode = inner;
    expand_as_argument(&p->in);
    const item argument = read_symbol(p, true);
    p->mode = outer;
    return argument;
}

static const node *read_argument(parser *p)
{
    return read_argument_in(p, p->mode).node;
}

static const node *read_script(parser *p)
{
    return read_argument_in(p, (mode){p->mode.letters, .is_script = true}).node;
}

/* Commands. Each gets the number in its row of the table. */

static item read_fraction(parser *p, long kind)
{
    const mode inner = {p->mode.letters, .is_script = p->mode.is_script};
    const node *upper = read_argument_in(p, inner).node;
    return (item){.node = made(p, (node_kind)kind, 0, upper, read_argument_in(p, inner).node)};
}

static item read_root(parser *p, long unused)
{
    /* LaTeX sets what is under a root with an index four times, so these may not nest far. */
    enum { INDEX_DEPTH = 4 };
    const bool has_index = skip_token(&p->in, "[");
    const node *index = has_index ? read_row(p, "]", false) : NULL;
    if (has_index)
        expect(p, "]");
    p->depth += has_index ? INDEX_DEPTH : 0;
    const node *inside = read_argument(p);
    p->depth -= has_index ? INDEX_DEPTH : 0;
    return (item){.node = made(p, MATH_ROOT, 0, inside, index)};
}

static item read_in_alphabet(parser *p, long letters)
{
    mode inner = p->mode;
    inner.letters = (alphabet)letters;
    return (item){.node = read_argument_in(p, inner).node};
}

static item set_alphabet(parser *p, long letters)
{
    p->mode.letters = (alphabet)letters;
    return (item){0};
}

static item set_display(parser *p, long is_display)
{
    p->mode.is_display = is_display;
    return (item){0};
}

static item read_in_class(parser *p, long class)
{
    const node *inside = read_argument(p);
    const bool is_operator = class == BINARY || class == RELATION || class == LARGE;
    if (inside && inside->kind == MATH_SIGN)
        inside = numbered(p, inside, is_operator ? SIGN_USUAL : SIGN_UNSPACED);
    return (item){inside, (symbol_class) class, class == LARGE && p->mode.is_display};
}

static item read_operator_name(parser *p, long unused)
{
    const bool has_limits = skip_token(&p->in, "*") && p->mode.is_display;
    return (item){read_argument_in(p, (mode){ALPHABET_UPRIGHT, .is_script = true}).node, LARGE,
                  has_limits};
}

static item read_stacked(parser *p, long is_above)
{
    const node *script = read_script(p);
    item base = read_argument_in(p, p->mode);
    if (base.node && base.node->kind == MATH_SIGN && base.node->number == SIGN_UNSPACED) {
        base.class = symbol_of_character(text_of(base.node->text))->class;
        base.node = numbered(p, base.node, SIGN_USUAL);
    }
    base.node = is_above ? with_scripts(p, base.node, NULL, script, true)
                         : with_scripts(p, base.node, script, NULL, true);
    return base;
}

static item make_gap(parser *p, long width)
{
    return (item){.node = gap(p, width)};
}

static item symbol_item(parser *p, const math_symbol *s)
{
    const node *sign = leaf(p->out, MATH_SIGN, text_of(s->character));
    if (s->class == ACCENT)
        return (item){made(p, MATH_ACCENT, 0, read_argument(p), sign), ORDINARY,
                      character_is_in(text_of(s->character), "⏞⏟")};
    const bool is_integral = character_is_in(text_of(s->character), "∫∬∮");
    return (item){sign, s->class, s->class == LARGE && p->mode.is_display && !is_integral};
}

static const math_symbol *find_symbol(sl_text token)
{
    if (text_starts_with(token, "\\"))
        return symbol_of_spelling(token);
    const math_symbol *s = symbol_of_character(text_is(token, "⋅") ? text_of("·") : token);
    if (!s && text_first(token) == '-')
        return symbol_of_character(text_of("-"));
    return s && s->class != ACCENT ? s : NULL;
}

static item read_negated(parser *p, long unused)
{
    const sl_text token = peek_token(&p->in);
    const math_symbol *plain = find_symbol(token);
    const sl_text name = plain ? tex_spelling(plain) : token;
    const char *spelling = temporary(p->out, "\\not%.*s", (int)name.length, name.bytes);
    const math_symbol *s = plain ? symbol_of_spelling(text_of(spelling)) : NULL;
    if (!s) {
        fail_at(p, token, "\\not is not known before {}");
        return (item){0};
    }
    take_token(&p->in);
    return symbol_item(p, s);
}

/* Its node is NULL for the "." that stands for none. */
static item read_bracket(parser *p, long size)
{
    if (!skip_token(&p->in, "\\mathopen")) /* as \lvert and \rvert expand */
        skip_token(&p->in, "\\mathclose");
    sl_text token = peek_token(&p->in);
    take_token(&p->in);
    if (text_is(token, "."))
        return (item){0};
    if (is_among_words(token, "< >"))
        token = text_of(*token.bytes == '<' ? "⟨" : "⟩");
    const math_symbol *s = find_symbol(text_is(token, "\\mid") ? text_of("|") : token);
    if (!s || !character_is_in(text_of(s->character), "()[]{}⟨⟩⌊⌋⌈⌉|‖/\\")) {
        fail_at(p, token, token.length > 0 ? "{} is no bracket" : "a bracket is missing");
        return (item){0};
    }
    return (item){numbered(p, symbol_item(p, s).node, size), .class = s->class};
}

static item read_middle(parser *p, long size)
{
    return (item){read_bracket(p, size).node, .class = RELATION};
}

/* fenced = "\left" bracket row "\right" bracket */
static item read_fenced(parser *p, long unused)
{
    const node *opening = read_bracket(p, SIGN_USUAL).node;
    const node *inside = read_row(p, NULL, false);
    expect(p, "\\right");
    return (item){.node = fenced(p, opening, inside, read_bracket(p, SIGN_USUAL).node)};
}

static void end_text(parser *p, node_list *row, buffer *text, long how)
{
    if (text->length > 0)
        list_add(p->out, row, numbered(p, text_node(p->out, buffer_text(text)), how));
    text->length = 0;
}

/* text = "{" {character | "$" row "$" | text | command} "}" */
static item read_text(parser *p, long how)
{
    if (!skip_token(&p->in, "{"))
        return read_in_alphabet(p, how == STYLE_STRONG ? ALPHABET_BOLD : ALPHABET_UPRIGHT);
    node_list row = {0};
    buffer text = {0};
    for (long depth = 1; depth > 0 && !p->in.has_failed;) {
        const sl_text token = peek_text_token(&p->in);
        if (token.length == 0) {
            expect(p, "}");
        } else if (text_is(token, "$")) {
            end_text(p, &row, &text, how);
            take_token(&p->in);
            list_add(p->out, &row, read_row(p, "$", false));
            expect(p, "$");
        } else if (*token.bytes == '\\') {
            end_text(p, &row, &text, how);
            list_add(p->out, &row, read_symbol(p, true).node);
        } else {
            depth += text_is(token, "{") - text_is(token, "}");
            if (!is_among_words(token, "{ }"))
                buffer_append(&text, text_is(token, "~") ? " " : token.bytes, token.length);
            take_token(&p->in);
        }
    }
    end_text(p, &row, &text, how);
    free(text.bytes);
    return (item){.node = list_node(p->out, MATH_ROW, row)};
}

typedef struct {
    const char *names;
    grid_kind kind;
    const char *columns; /* it repeats; NULL if an argument gives it */
    const char *opening, *closing;
} environment;

static const environment environments[] = {
    {"aligned align align* split flalign flalign*", GRID_ALIGNED, "rl", "", ""},
    {"gathered gather gather* multline multline* equation equation* displaymath", GRID_ALIGNED, "c",
     "", ""},
    {"eqnarray eqnarray*", GRID_MATRIX, "rcl", "", ""},
    {"matrix smallmatrix", GRID_MATRIX, "c", "", ""},
    {"pmatrix", GRID_MATRIX, "c", "(", ")"},
    {"bmatrix", GRID_MATRIX, "c", "[", "]"},
    {"Bmatrix", GRID_MATRIX, "c", "{", "}"},
    {"vmatrix", GRID_MATRIX, "c", "|", "|"},
    {"Vmatrix", GRID_MATRIX, "c", "‖", "‖"},
    {"cases dcases", GRID_CASES, "l", "{", ""},
    {"array", GRID_MATRIX, NULL, "", ""},
    {"subarray", GRID_IN_SCRIPT, NULL, "", ""}};

/* The pattern, repeated for `count` columns. A rule is kept only between two. */
static const char *column_letters(parser *p, const char *pattern, long count)
{
    char letters[2 * MOST_COLUMNS + 1] = "";
    size_t length = 0;
    if (strspn(pattern, "lcr| ") < strlen(pattern) || !strpbrk(pattern, "lcr"))
        fail_at(p, text_of(pattern), "the columns {} are not made of l, c, r and |");
    for (const char *c = pattern; count > 0 && !p->in.has_failed; c = c[1] ? c + 1 : pattern) {
        if (*c == ' ' || (*c == '|' && (length == 0 || letters[length - 1] == '|')))
            continue;
        letters[length++] = *c;
        count -= *c != '|';
    }
    return temporary(p->out, "%s", letters);
}

/* grid = row {("&" | "\\") row} */
static const node *read_grid(parser *p, grid_kind kind, const char *pattern)
{
    node_list lines = {0};
    long columns = 0;
    do {
        const node *cells[MOST_COLUMNS];
        long count = 0;
        do {
            cells[count] = read_row(p, NULL, kind == GRID_ALIGNED && count % 2 == 1);
        } while (++count < MOST_COLUMNS && skip_token(&p->in, "&"));
        if (count > 1 || cells[0])
            list_add(p->out, &lines, branch(p->out, (node){MATH_ROW, .parts = cells, count}));
        columns = larger(columns, count);
        if (lines.count > MOST_LINES || text_is(peek_token(&p->in), "&"))
            tex_fail(&p->in, phrase(p->out, "it has more than {} lines or {} columns", MOST_LINES,
                                    MOST_COLUMNS));
        if (!skip_token(&p->in, "\\\\"))
            break;
        if (text_starts_with(p->in.rest, "["))
            take_raw_option(&p->in); /* more space between the lines */
    } while (true);
    if (lines.count <= 1 && columns == 1)
        return lines.count == 1 ? lines.items[0]->parts[0] : NULL;
    const char *letters =
        column_letters(p, columns == 1 && !strcmp(pattern, "rl") ? "l" : pattern, columns);
    return branch(p->out, (node){MATH_GRID, .text = letters, lines.items, lines.count, kind});
}

static const node *bracket_leaf(parser *p, const char *bracket)
{
    return *bracket ? leaf(p->out, MATH_SIGN, text_of(bracket)) : NULL;
}

/* environment = "\begin" name [columns] grid "\end" name */
static item read_environment(parser *p, long unused)
{
    const sl_text name = text_of(adopt(p->out, text_copy(take_raw_argument(&p->in))));
    const environment *e = environments;
    while (!is_among_words(name, e->names)) {
        if (++e == environments + COUNT_OF(environments)) {
            fail_at(p, name, "the environment {} is not known");
            return (item){0};
        }
    }
    const char *pattern =
        e->columns ? e->columns : adopt(p->out, text_copy(take_raw_argument(&p->in)));
    const mode outer = p->mode;
    p->mode.is_display = e->kind == GRID_ALIGNED;
    const node *grid = read_grid(p, e->kind, pattern);
    p->mode = outer;
    expect(p, "\\end");
    if (!texts_are_equal(take_raw_argument(&p->in), name))
        fail_at(p, name, "the environment {} is ended under another name");
    if (*e->opening)
        grid = fenced(p, bracket_leaf(p, e->opening), grid, bracket_leaf(p, e->closing));
    return (item){.node = grid};
}

static const struct {
    const char *names;
    item (*read)(parser *p, long number);
    long number;
} commands[] = {{"\\frac \\dfrac \\tfrac \\cfrac", read_fraction, MATH_FRACTION},
                {"\\binom \\dbinom \\tbinom", read_fraction, MATH_BINOMIAL},
                {"\\sqrt", read_root, 0},
                {"\\mathrm \\mathsf \\mathtt", read_in_alphabet, ALPHABET_UPRIGHT},
                {"\\mathit", read_in_alphabet, ALPHABET_ITALIC},
                {"\\mathbf \\boldsymbol \\bm", read_in_alphabet, ALPHABET_BOLD},
                {"\\mathcal \\mathscr", read_in_alphabet, ALPHABET_SCRIPT},
                {"\\mathfrak", read_in_alphabet, ALPHABET_FRAKTUR},
                {"\\mathbb", read_in_alphabet, ALPHABET_DOUBLE},
                {"\\rm \\sf \\tt", set_alphabet, ALPHABET_UPRIGHT},
                {"\\it", set_alphabet, ALPHABET_ITALIC},
                {"\\bf", set_alphabet, ALPHABET_BOLD},
                {"\\cal", set_alphabet, ALPHABET_SCRIPT},
                {"\\displaystyle", set_display, true},
                {"\\textstyle \\scriptstyle \\scriptscriptstyle", set_display, false},
                {"\\text \\textrm \\textnormal \\textup \\textsf \\texttt \\textsc \\mbox",
                 read_text, STYLE_PLAIN},
                {"\\textbf", read_text, STYLE_STRONG},
                {"\\textit \\emph", read_text, STYLE_EMPHASIS},
                {"\\operatorname", read_operator_name, 0},
                {"\\mathop", read_in_class, LARGE},
                {"\\mathbin", read_in_class, BINARY},
                {"\\mathrel", read_in_class, RELATION},
                {"\\mathord", read_in_class, ORDINARY},
                {"\\mathopen", read_in_class, OPENING},
                {"\\mathclose", read_in_class, CLOSING},
                {"\\mathpunct", read_in_class, PUNCTUATION},
                {"\\overset \\stackrel", read_stacked, true},
                {"\\underset", read_stacked, false},
                {"\\not", read_negated, 0},
                {"\\left", read_fenced, 0},
                {"\\big \\bigl \\bigr", read_bracket, SIGN_BIG},
                {"\\Big \\Bigl \\Bigr", read_bracket, SIGN_BIG + 1},
                {"\\bigg \\biggl \\biggr", read_bracket, SIGN_BIG + 2},
                {"\\Bigg \\Biggl \\Biggr", read_bracket, SIGN_BIGGEST},
                {"\\middle \\bigm", read_middle, SIGN_BIG},
                {"\\Bigm", read_middle, SIGN_BIG + 1},
                {"\\begin", read_environment, 0},
                {"\\!", make_gap, -3},
                {"\\, \\thinspace", make_gap, 3},
                {"\\: \\>", make_gap, 4},
                {"\\;", make_gap, 5},
                {"~ \\space", make_gap, WORD_GAP},
                {"\\enspace", make_gap, 9},
                {"\\quad", make_gap, 18},
                {"\\qquad", make_gap, 36}};

static const char FUNCTIONS[] =
    "arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg "
    "ln log sec sin sinh tan tanh";
static const char FUNCTIONS_WITH_LIMITS[] = "det gcd inf lim max min Pr sup";

/* It is shown with any arguments in braces that follow. */
static item read_unknown(parser *p, sl_text name)
{
    tex_warn(&p->in, phrase(p->out, "the macro {} is not known, so it is shown as text",
                            text_node(p->out, name)));
    const char *end = name.bytes + name.length;
    while (p->in.rest.bytes == end && text_starts_with(p->in.rest, "{")) {
        take_raw_argument(&p->in);
        end = p->in.rest.bytes;
    }
    return (item){as_text(p, (sl_text){name.bytes, (size_t)(end - name.bytes)}), .class = LARGE};
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* A number, or a word in an alphabet that has words, goes on after its first character. */
static sl_text take_run(parser *p, sl_text first)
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

static item letter_item(parser *p, sl_text text)
{
    sl_text rest = text;
    const int plain = code_point(take_character(&rest));
    int letter = letter_in(p->mode.letters, plain);
    if (letter == plain && p->mode.letters == ALPHABET_DOUBLE)
        letter = letter_in(ALPHABET_BOLD, plain);
    char bytes[5];
    if (letter != plain)
        return (item){.node = leaf(p->out, MATH_NAME, encode_character(bytes, letter))};
    if (is_digit(*text.bytes))
        return (item){.node = leaf(p->out, MATH_NUMBER, text)};
    const bool is_upright =
        (p->mode.letters == ALPHABET_UPRIGHT && plain < 0x80) || (plain >= 0x391 && plain <= 0x3A9);
    return (item){.node = leaf(p->out, is_upright ? MATH_WORD : MATH_NAME, text)};
}

static item read_group(parser *p)
{
    const node *inside = read_row(p, NULL, false);
    expect(p, "}");
    if (inside && inside->kind == MATH_SIGN && inside->number == SIGN_USUAL)
        inside = numbered(p, inside, SIGN_UNSPACED);
    return (item){.node = inside ? inside : &EMPTY};
}

static item read_after_token(parser *p, sl_text token, bool is_single)
{
    int plain = 0;
    if (text_is(token, "{"))
        return read_group(p);
    if (is_digit(*token.bytes) || leading_letters(token).length > 0)
        return letter_item(p, is_single ? token : take_run(p, token));
    if (text_is(token, "\\ "))
        return make_gap(p, WORD_GAP);
    for (long i = 0; is_one_of(*token.bytes, "\\~") && i < COUNT_OF(commands); i++)
        if (is_among_words(token, commands[i].names))
            return commands[i].read(p, commands[i].number);
    const math_symbol *s = find_symbol(token);
    if (s)
        return s->class == GREEK ? letter_item(p, text_of(s->character)) : symbol_item(p, s);
    if (*token.bytes != '\\' && alphabet_of(&plain, code_point(token)) != ALPHABET_USUAL)
        return letter_item(p, token);
    if (*token.bytes != '\\')
        return (item){.node = text_node(p->out, token)};
    const sl_text word = text_from(token, 1);
    const bool has_limits = is_among_words(word, FUNCTIONS_WITH_LIMITS);
    if (has_limits || is_among_words(word, FUNCTIONS))
        return (item){leaf(p->out, MATH_WORD, word), LARGE, has_limits && p->mode.is_display};
    return read_unknown(p, token);
}

static bool ends_row(sl_text token)
{
    return token.length == 0 || is_among_words(token, "} & \\\\ \\right \\end");
}

/* symbol = character | number | "{" row "}" | command; `is_single` takes one digit of a number */
static item read_symbol(parser *p, bool is_single)
{
    const sl_text token = peek_token(&p->in);
    if (ends_row(token) || is_among_words(token, "^ _"))
        fail_at(p, token,
                token.length > 0 ? "an argument is missing before {}" : "an argument is missing");
    else if (is_among_words(token, "$ #"))
        fail_at(p, token, "a {} needs a backslash before it");
    else if (p->depth >= DEEPEST)
        tex_fail(&p->in, phrase(p->out, "it is nested too deeply"));
    if (p->in.has_failed)
        return (item){0};
    take_token(&p->in);
    p->depth++;
    const item symbol = read_after_token(p, token, is_single);
    p->depth--;
    return symbol;
}

static bool is_prime(const node *n)
{
    return n && n->kind == MATH_SIGN && strcmp(n->text, "′") == 0;
}

/* item = [symbol] {"'" | "\limits" | "\nolimits" | "_" argument | "^" argument} */
static item read_item(parser *p)
{
    const bool has_base = !is_among_words(peek_token(&p->in), "^ _ '");
    item base = has_base ? read_symbol(p, false) : (item){0};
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
            fail_at(p, token, "a second {} on one symbol needs braces");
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

static const node *base_of(const node *n)
{
    return n->kind == MATH_SCRIPTS ? n->parts[0] : n;
}

static bool is_function(const item *it)
{
    return it->class == LARGE && base_of(it->node)->kind != MATH_SIGN;
}

static bool ends_operand(symbol_class class)
{
    return class == ORDINARY || class == CLOSING;
}

static bool starts_operand(const item *it)
{
    const bool is_factorial = it->node->kind == MATH_SIGN && *it->node->text == '!';
    return it->class == ORDINARY || it->class == OPENING || it->class == LARGE || is_factorial;
}

/* TeX's rules, with one width of space. A line may end after an operator, but not before it. */
static const node *space_between(const parser *p, const item *left, const item *right)
{
    const bool is_applied = right->class == OPENING || base_of(right->node)->kind == MATH_FENCED;
    if (left->class == LARGE && starts_operand(right))
        return is_applied && is_function(left) ? NULL : &TIE;
    if (right->class == LARGE && ends_operand(left->class))
        return &TIE;
    if (p->mode.is_script || left->class == OPENING || right->class == CLOSING ||
        right->class == PUNCTUATION || (left->class == RELATION && right->class == RELATION))
        return NULL;
    if (left->class == BINARY || left->class == RELATION || left->class == PUNCTUATION)
        return &SPACE;
    return right->class == BINARY || right->class == RELATION ? &TIE : NULL;
}

static bool is_factor(const item *it)
{
    return it->node != &EMPTY && it->node->kind != NODE_TEXT &&
           !(it->node->kind == MATH_SIGN && *it->node->text == '.');
}

/* A fraction beside a factor is marked, so that a terminal can put it in brackets. */
static void mark_fractions(parser *p, node_list *row, const item *last, item *next)
{
    long at = row->count - 1;
    long distance = 0;
    for (; row->items[at] != last->node; at--)
        distance += row->items[at]->number;
    if (distance > WORD_GAP || !is_factor(last) || !is_factor(next))
        return;
    if (last->node->kind == MATH_FRACTION && starts_operand(next))
        row->items[at] = numbered(p, last->node, 1);
    const bool divides = last->node->kind == MATH_SIGN && strcmp(last->node->text, "÷") == 0;
    if (next->node->kind == MATH_FRACTION &&
        (ends_operand(last->class) || is_function(last) || divides))
        next->node = numbered(p, next->node, 1);
}

static void add_item(parser *p, node_list *row, item *last, item next)
{
    if (next.node->kind == MATH_GAP) {
        list_add(p->out, row, next.node);
        return;
    }
    if (next.class == BINARY && (!last->node || !(ends_operand(last->class) || is_function(last))))
        next.class = OPENING; /* the sign of what follows */
    if (last->node) {
        mark_fractions(p, row, last, &next);
        list_add(p->out, row, space_between(p, last, &next));
    }
    list_add(p->out, row, next.node);
    *last = next;
}

/* row = {item} [("\over" | "\choose") {item}]; `end` is one more token that ends it, or NULL */
static const node *read_row(parser *p, const char *end, bool follows_operand)
{
    const mode outer = p->mode;
    node_list row = {0};
    item last = {0};
    const node *upper = NULL;
    node_kind kind = MATH_ROW;
    for (sl_text token; !ends_row(token = peek_token(&p->in)) && !(end && text_is(token, end));) {
        if (is_among_words(token, "\\over \\choose")) {
            if (kind != MATH_ROW)
                fail_at(p, token, "a second {} needs braces");
            kind = text_is(token, "\\over") ? MATH_FRACTION : MATH_BINOMIAL;
            take_token(&p->in);
            upper = list_node(p->out, MATH_ROW, row);
            row = (node_list){0};
            last = (item){0};
            continue;
        }
        const item next = read_item(p);
        if (follows_operand && !last.node && (next.class == BINARY || next.class == RELATION))
            add_item(p, &row, &last, (item){.node = &EMPTY});
        if (next.node)
            add_item(p, &row, &last, next);
    }
    p->mode = outer;
    const node *whole = list_node(p->out, MATH_ROW, row);
    return kind == MATH_ROW ? whole : made(p, kind, 0, upper, whole);
}

const node *read_tex(tex_reader *reader, sl_text source, bool is_display)
{
    parser p = {.out = reader->out, .mode.is_display = is_display};
    tex_input_init(&p.in, reader, source);
    const node *body = read_grid(&p, GRID_ALIGNED, "rl");
    const sl_text stray = peek_token(&p.in);
    if (stray.length > 0)
        fail_at(&p, stray, "{} has nothing to close");
    if (p.in.has_failed)
        body = as_text(&p, source);
    tex_input_clear(&p.in);
    return body ? branch(p.out, (node){MATH_FORMULA, .parts = &body, 1, is_display}) : NULL;
}
