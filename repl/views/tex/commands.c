/* The commands that take arguments, or change the mode. Each gets the number in its row of the
 * table. */
#include "views/tex/parser.h"

#include "base/unicode.h"

static tex_item read_fraction(tex_parser *p, long kind)
{
    const mode inner = {p->mode.letters, .is_script = p->mode.is_script};
    const node *upper = read_argument_in(p, inner).node;
    return (tex_item){.node =
                          pair_node(p, (node_kind)kind, upper, read_argument_in(p, inner).node)};
}

static tex_item read_root(tex_parser *p, long unused)
{
    /* LaTeX sets what is under a root with an index four times, so these may not nest far. */
    enum { INDEX_DEPTH = 4 };
    const bool has_index = skip_token(&p->in, "[");
    const node *index = has_index ? read_tex_row(p, "]", false) : NULL;
    if (has_index)
        expect_token(p, "]");
    p->depth += has_index ? INDEX_DEPTH : 0;
    const node *inside = read_argument(p);
    p->depth -= has_index ? INDEX_DEPTH : 0;
    return (tex_item){.node = pair_node(p, MATH_ROOT, inside, index)};
}

static tex_item read_in_alphabet(tex_parser *p, long letters)
{
    mode inner = p->mode;
    inner.letters = (alphabet)letters;
    return (tex_item){.node = read_argument_in(p, inner).node};
}

static tex_item set_alphabet(tex_parser *p, long letters)
{
    p->mode.letters = (alphabet)letters;
    return (tex_item){0};
}

static tex_item set_display(tex_parser *p, long is_display)
{
    p->mode.is_display = is_display;
    return (tex_item){0};
}

static tex_item read_in_class(tex_parser *p, long class)
{
    const node *inside = read_argument(p);
    const bool is_operator = class == BINARY || class == RELATION || class == LARGE;
    if (inside && inside->kind == MATH_SIGN)
        inside = with_number(p, inside, is_operator ? SIGN_USUAL : SIGN_UNSPACED);
    return (tex_item){inside, (symbol_class) class, class == LARGE && p->mode.is_display};
}

static tex_item read_operator_name(tex_parser *p, long unused)
{
    const bool has_limits = skip_token(&p->in, "*") && p->mode.is_display;
    return (tex_item){read_argument_in(p, (mode){ALPHABET_UPRIGHT, .is_script = true}).node, LARGE,
                      has_limits};
}

static tex_item read_stacked(tex_parser *p, long is_above)
{
    const node *script = read_script(p);
    tex_item base = read_argument_in(p, p->mode);
    if (base.node && base.node->kind == MATH_SIGN && base.node->number == SIGN_UNSPACED) {
        base.class = symbol_of_character(text_of(base.node->text))->class;
        base.node = with_number(p, base.node, SIGN_USUAL);
    }
    base.node = is_above ? with_scripts(p, base.node, NULL, script, true)
                         : with_scripts(p, base.node, script, NULL, true);
    return base;
}

static tex_item make_gap(tex_parser *p, long width)
{
    return (tex_item){.node = gap_node(p, width)};
}

static tex_item read_negated(tex_parser *p, long unused)
{
    const sl_text token = peek_token(&p->in);
    const math_symbol *plain = symbol_of_token(token);
    const sl_text name = plain ? tex_spelling(plain) : token;
    const char *spelling = temporary(p->out, "\\not%.*s", (int)name.length, name.bytes);
    const math_symbol *s = plain ? symbol_of_spelling(text_of(spelling)) : NULL;
    if (!s) {
        fail_at_token(p, token, "\\not is not known before {}");
        return (tex_item){0};
    }
    take_token(&p->in);
    return symbol_item(p, s);
}

/* Its node is NULL for the "." that stands for none. */
static tex_item read_bracket(tex_parser *p, long size)
{
    if (!skip_token(&p->in, "\\mathopen")) /* as \lvert and \rvert expand */
        skip_token(&p->in, "\\mathclose");
    sl_text token = peek_token(&p->in);
    take_token(&p->in);
    if (text_is(token, "."))
        return (tex_item){0};
    if (is_among_words(token, "< >"))
        token = text_of(*token.bytes == '<' ? "⟨" : "⟩");
    const math_symbol *s = symbol_of_token(text_is(token, "\\mid") ? text_of("|") : token);
    if (!s || !character_is_in(text_of(s->character), "()[]{}⟨⟩⌊⌋⌈⌉|‖/\\")) {
        fail_at_token(p, token, token.length > 0 ? "{} is no bracket" : "a bracket is missing");
        return (tex_item){0};
    }
    return (tex_item){with_number(p, symbol_item(p, s).node, size), .class = s->class};
}

static tex_item read_middle(tex_parser *p, long size)
{
    return (tex_item){read_bracket(p, size).node, .class = RELATION};
}

/* fenced = "\left" bracket row "\right" bracket */
static tex_item read_fenced(tex_parser *p, long unused)
{
    const node *opening = read_bracket(p, SIGN_USUAL).node;
    const node *inside = read_tex_row(p, NULL, false);
    expect_token(p, "\\right");
    return (tex_item){.node = fenced_node(p, opening, inside, read_bracket(p, SIGN_USUAL).node)};
}

static void end_text(tex_parser *p, node_list *row, buffer *text, long how)
{
    if (text->length > 0)
        list_add(p->out, row, with_number(p, text_node(p->out, buffer_text(text)), how));
    text->length = 0;
}

/* text = "{" {character | "$" row "$" | text | command} "}" */
static tex_item read_text(tex_parser *p, long how)
{
    if (!skip_token(&p->in, "{"))
        return read_in_alphabet(p, how == STYLE_STRONG ? ALPHABET_BOLD : ALPHABET_UPRIGHT);
    node_list row = {0};
    buffer text = {0};
    for (long depth = 1; depth > 0 && !p->in.has_failed;) {
        const sl_text token = peek_text_token(&p->in);
        if (token.length == 0) {
            expect_token(p, "}");
        } else if (text_is(token, "$")) {
            end_text(p, &row, &text, how);
            take_token(&p->in);
            list_add(p->out, &row, read_tex_row(p, "$", false));
            expect_token(p, "$");
        } else if (*token.bytes == '\\') {
            end_text(p, &row, &text, how);
            list_add(p->out, &row, read_tex_symbol(p, true).node);
        } else {
            depth += text_is(token, "{") - text_is(token, "}");
            if (!is_among_words(token, "{ }"))
                buffer_append(&text, text_is(token, "~") ? " " : token.bytes, token.length);
            take_token(&p->in);
        }
    }
    end_text(p, &row, &text, how);
    free(text.bytes);
    return (tex_item){.node = list_node(p->out, MATH_ROW, row)};
}

static const tex_command commands[] = {
    {"\\frac \\dfrac \\tfrac \\cfrac", read_fraction, MATH_FRACTION},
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
    {"\\text \\textrm \\textnormal \\textup \\textsf \\texttt \\textsc \\mbox", read_text,
     STYLE_PLAIN},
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

const tex_command *find_tex_command(sl_text token)
{
    for (long i = 0; is_one_of(*token.bytes, "\\~") && i < COUNT_OF(commands); i++)
        if (is_among_words(token, commands[i].names))
            return &commands[i];
    return NULL;
}
