#include "doc/notation.h"

#include "base/unicode.h"

#include <string.h>

/* clang-format off */
static const math_symbol symbols[] = {
    {"(", OPENING, "(", "( \\lparen"}, {"[", OPENING, "[", "[ \\lbrack"},
    {"{", OPENING, "{", "\\{ \\lbrace"}, {"⟨", OPENING, "<", "\\langle"},
    {"⌊", OPENING, "floor(", "\\lfloor"}, {"⌈", OPENING, "ceil(", "\\lceil"},

    {")", CLOSING, ")", ") \\rparen"}, {"]", CLOSING, "]", "] \\rbrack"},
    {"}", CLOSING, "}", "\\} \\rbrace"}, {"⟩", CLOSING, ">", "\\rangle"},
    {"⌋", CLOSING, ")", "\\rfloor"}, {"⌉", CLOSING, ")", "\\rceil"}, {"!", CLOSING, "!", "!"},
    {"?", CLOSING, "?", "?"},

    {",", PUNCTUATION, ",", ","}, {";", PUNCTUATION, ";", ";"},

    {"+", BINARY, "+", "+"}, {"-", BINARY, "-", "-"},
    {"·", BINARY, "*", "\\cdot \\cdotp \\centerdot"}, {"*", BINARY, "*", "* \\ast"},
    {"×", BINARY, "*", "\\times"}, {"÷", BINARY, "/", "\\div"}, {"±", BINARY, "+-", "\\pm"},
    {"∓", BINARY, "-+", "\\mp"}, {"∘", BINARY, "o", "\\circ"}, {"•", BINARY, "*", "\\bullet"},
    {"⋆", BINARY, "*", "\\star"}, {"∩", BINARY, "cap", "\\cap"}, {"∪", BINARY, "cup", "\\cup"},
    {"⊔", BINARY, "cup", "\\sqcup"}, {"⊎", BINARY, "cup", "\\uplus"},
    {"∖", BINARY, "\\", "\\setminus \\smallsetminus"}, {"∧", BINARY, "and", "\\wedge \\land"},
    {"∨", BINARY, "or", "\\vee \\lor"}, {"⊕", BINARY, "(+)", "\\oplus"},
    {"⊖", BINARY, "(-)", "\\ominus"}, {"⊗", BINARY, "(x)", "\\otimes"},
    {"⊙", BINARY, "(.)", "\\odot"}, {"⋊", BINARY, "x|", "\\rtimes"},

    {"=", RELATION, "=", "="}, {"<", RELATION, "<", "< \\lt"}, {">", RELATION, ">", "> \\gt"},
    {":", RELATION, ":", ":"}, {"≠", RELATION, "!=", "\\ne \\neq \\not="},
    {"≤", RELATION, "<=", "\\le \\leq \\leqslant"}, {"≥", RELATION, ">=", "\\ge \\geq \\geqslant"},
    {"≪", RELATION, "<<", "\\ll"}, {"≫", RELATION, ">>", "\\gg"},
    {"≲", RELATION, "<~", "\\lesssim"}, {"≳", RELATION, ">~", "\\gtrsim"},
    {"≮", RELATION, "!<", "\\nless \\not<"}, {"≯", RELATION, "!>", "\\ngtr \\not>"},
    {"≰", RELATION, "!<=", "\\nleq \\not\\le"}, {"≱", RELATION, "!>=", "\\ngeq \\not\\ge"},
    {"≡", RELATION, "==", "\\equiv"}, {"≢", RELATION, "!==", "\\not\\equiv"},
    {"≈", RELATION, "~~", "\\approx"}, {"≉", RELATION, "!~~", "\\not\\approx"},
    {"∼", RELATION, "~", "\\sim"}, {"≁", RELATION, "!~", "\\nsim \\not\\sim"},
    {"≃", RELATION, "~=", "\\simeq"}, {"≅", RELATION, "~=", "\\cong"},
    {"≇", RELATION, "!~=", "\\ncong \\not\\cong"}, {"≍", RELATION, "~", "\\asymp"},
    {"∝", RELATION, "~", "\\propto"}, {"≜", RELATION, ":=", "\\triangleq"},
    {"≔", RELATION, ":=", "\\mathrel{:=} \\coloneqq \\coloneq"}, {"≐", RELATION, ".=", "\\doteq"},
    {"≺", RELATION, "<", "\\prec"}, {"≻", RELATION, ">", "\\succ"},
    {"⪯", RELATION, "<=", "\\preceq"}, {"⪰", RELATION, ">=", "\\succeq"},
    {"∈", RELATION, "in", "\\in"}, {"∉", RELATION, "not in", "\\notin \\not\\in"},
    {"∋", RELATION, "contains", "\\ni"}, {"⊂", RELATION, "subset", "\\subset"},
    {"⊃", RELATION, "supset", "\\supset"}, {"⊆", RELATION, "subseteq", "\\subseteq"},
    {"⊇", RELATION, "supseteq", "\\supseteq"}, {"⊊", RELATION, "subsetneq", "\\subsetneq"},
    {"⊋", RELATION, "supsetneq", "\\supsetneq"}, {"⊄", RELATION, "not subset", "\\not\\subset"},
    {"⊈", RELATION, "not subseteq", "\\nsubseteq \\not\\subseteq"},
    {"⊉", RELATION, "not supseteq", "\\nsupseteq \\not\\supseteq"}, {"∣", RELATION, "|", "\\mid"},
    {"∤", RELATION, "!|", "\\nmid \\not\\mid \\not|"}, {"∥", RELATION, "||", "\\parallel"},
    {"⊥", RELATION, "perp", "\\perp"}, {"⊢", RELATION, "|-", "\\vdash"},
    {"⊨", RELATION, "|=", "\\models"}, {"→", RELATION, "->", "\\to \\rightarrow"},
    {"←", RELATION, "<-", "\\gets \\leftarrow"}, {"↔", RELATION, "<->", "\\leftrightarrow"},
    {"↦", RELATION, "|->", "\\mapsto"}, {"⇒", RELATION, "=>", "\\Rightarrow"},
    {"⇐", RELATION, "<==", "\\Leftarrow"}, {"⇔", RELATION, "<=>", "\\Leftrightarrow"},
    {"↛", RELATION, "-/->", "\\nrightarrow \\not\\to"},
    {"⇏", RELATION, "=/=>", "\\nRightarrow \\not\\Rightarrow \\not\\Longrightarrow"},
    {"⟶", RELATION, "-->", "\\longrightarrow"}, {"⟵", RELATION, "<--", "\\longleftarrow"},
    {"⟷", RELATION, "<-->", "\\longleftrightarrow"}, {"⟼", RELATION, "|-->", "\\longmapsto"},
    {"⟹", RELATION, "==>", "\\Longrightarrow \\implies"},
    {"⟸", RELATION, "<==", "\\Longleftarrow \\impliedby"},
    {"⟺", RELATION, "<==>", "\\Longleftrightarrow \\iff"},
    {"↪", RELATION, "->", "\\hookrightarrow"}, {"↠", RELATION, "->>", "\\twoheadrightarrow"},
    {"⇝", RELATION, "~>", "\\rightsquigarrow \\leadsto"}, {"↑", RELATION, "up", "\\uparrow"},
    {"↓", RELATION, "down", "\\downarrow"}, {"↗", RELATION, "up", "\\nearrow"},
    {"↘", RELATION, "down", "\\searrow"}, {"∴", RELATION, "therefore", "\\therefore"},

    {"/", ORDINARY, "/", "/"}, {".", ORDINARY, ".", "."}, {"|", ORDINARY, "|", "| \\vert"},
    {"‖", ORDINARY, "||", "\\| \\Vert"}, {"\\", ORDINARY, "\\", "\\backslash"},
    {"#", ORDINARY, "#", "\\#"}, {"%", ORDINARY, "%", "\\%"}, {"&", ORDINARY, "&", "\\&"},
    {"$", ORDINARY, "$", "\\$"}, {"_", ORDINARY, "_", "\\_"}, {"′", ORDINARY, "'", "{'} \\prime"},
    {"…", ORDINARY, "...", "\\ldots \\dots \\dotsc \\dotso"},
    {"⋯", ORDINARY, "...", "\\cdots \\dotsb \\dotsm"}, {"⋮", ORDINARY, ":", "\\vdots"},
    {"⋱", ORDINARY, "...", "\\ddots"}, {"∞", ORDINARY, "inf", "\\infty"},
    {"∂", ORDINARY, "d", "\\partial"}, {"∇", ORDINARY, "grad ", "\\nabla"},
    {"∅", ORDINARY, "{}", "\\emptyset \\varnothing"}, {"∀", ORDINARY, "for all", "\\forall"},
    {"∃", ORDINARY, "exists", "\\exists"}, {"∄", ORDINARY, "no", "\\nexists \\not\\exists"},
    {"¬", ORDINARY, "not", "\\neg \\lnot"}, {"⊤", ORDINARY, "T", "\\top"},
    {"†", ORDINARY, "+", "\\dagger"}, {"√", ORDINARY, "sqrt", "\\surd"},
    {"∠", ORDINARY, "angle", "\\angle"}, {"△", ORDINARY, "triangle", "\\triangle"},
    {"□", ORDINARY, "[]", "\\square \\Box \\qed"}, {"∎", ORDINARY, "[]", "\\blacksquare"},
    {"✓", ORDINARY, "ok", "\\checkmark"}, {"ℵ", ORDINARY, "aleph", "\\aleph"},
    {"ℜ", ORDINARY, "Re", "\\Re"}, {"ℑ", ORDINARY, "Im", "\\Im"},

    {"∑", LARGE, "sum", "\\sum"}, {"∏", LARGE, "prod", "\\prod"},
    {"∐", LARGE, "coprod", "\\coprod"}, {"⋂", LARGE, "intersection", "\\bigcap"},
    {"⋃", LARGE, "union", "\\bigcup"}, {"⋀", LARGE, "and", "\\bigwedge"},
    {"⋁", LARGE, "or", "\\bigvee"}, {"⨁", LARGE, "(+)", "\\bigoplus"},
    {"⨂", LARGE, "(x)", "\\bigotimes"}, {"∫", LARGE, "integral", "\\int"},
    {"∬", LARGE, "integral", "\\iint"}, {"∮", LARGE, "integral", "\\oint"},

    {"α", GREEK, "alpha", "\\alpha"}, {"β", GREEK, "beta", "\\beta"},
    {"γ", GREEK, "gamma", "\\gamma"}, {"δ", GREEK, "delta", "\\delta"},
    {"ϵ", GREEK, "epsilon", "\\epsilon"}, {"ε", GREEK, "epsilon", "\\varepsilon"},
    {"ζ", GREEK, "zeta", "\\zeta"}, {"η", GREEK, "eta", "\\eta"},
    {"θ", GREEK, "theta", "\\theta"}, {"ϑ", GREEK, "theta", "\\vartheta"},
    {"ι", GREEK, "iota", "\\iota"}, {"κ", GREEK, "kappa", "\\kappa"},
    {"λ", GREEK, "lambda", "\\lambda"}, {"μ", GREEK, "mu", "\\mu"}, {"ν", GREEK, "nu", "\\nu"},
    {"ξ", GREEK, "xi", "\\xi"}, {"π", GREEK, "pi", "\\pi"}, {"ϖ", GREEK, "pi", "\\varpi"},
    {"ρ", GREEK, "rho", "\\rho"}, {"ϱ", GREEK, "rho", "\\varrho"},
    {"σ", GREEK, "sigma", "\\sigma"}, {"ς", GREEK, "sigma", "\\varsigma"},
    {"τ", GREEK, "tau", "\\tau"}, {"υ", GREEK, "upsilon", "\\upsilon"},
    {"ϕ", GREEK, "phi", "\\phi"}, {"φ", GREEK, "phi", "\\varphi"}, {"χ", GREEK, "chi", "\\chi"},
    {"ψ", GREEK, "psi", "\\psi"}, {"ω", GREEK, "omega", "\\omega"},
    {"Γ", GREEK, "Gamma", "\\Gamma"}, {"Δ", GREEK, "Delta", "\\Delta"},
    {"Θ", GREEK, "Theta", "\\Theta"}, {"Λ", GREEK, "Lambda", "\\Lambda"},
    {"Ξ", GREEK, "Xi", "\\Xi"}, {"Π", GREEK, "Pi", "\\Pi"}, {"Σ", GREEK, "Sigma", "\\Sigma"},
    {"Υ", GREEK, "Upsilon", "\\Upsilon"}, {"Φ", GREEK, "Phi", "\\Phi"},
    {"Ψ", GREEK, "Psi", "\\Psi"}, {"Ω", GREEK, "Omega", "\\Omega"}, {"ℓ", GREEK, "l", "\\ell"},
    {"ℏ", GREEK, "hbar", "\\hbar"}, {"ı", GREEK, "i", "\\imath"},

    {"ˆ", ACCENT, "hat", "\\hat \\widehat"}, {"˜", ACCENT, "tilde", "\\tilde \\widetilde"},
    {"¯", ACCENT, "bar", "\\bar \\overline"}, {"˙", ACCENT, "dot", "\\dot"},
    {"¨", ACCENT, "ddot", "\\ddot"}, {"ˇ", ACCENT, "check", "\\check"},
    {"˘", ACCENT, "breve", "\\breve"}, {"⇀", ACCENT, "vec", "\\vec \\overrightarrow"},
    {"‗", ACCENT, "underline", "\\underline"}, {"⏞", ACCENT, "overbrace", "\\overbrace"},
    {"⏟", ACCENT, "underbrace", "\\underbrace"},
};
/* clang-format on */

const math_symbol *symbol_of_character(sl_text character)
{
    for (const math_symbol *s = symbols; s < symbols + COUNT_OF(symbols); s++)
        if (character.length > 0 && *s->character == *character.bytes &&
            text_is(character, s->character))
            return s;
    return NULL;
}

bool is_among_words(sl_text word, const char *words)
{
    for (const char *at = words; *at; at += strspn(at, " ")) {
        const sl_text next = {at, strcspn(at, " ")};
        if (texts_are_equal(next, word))
            return true;
        at += next.length;
    }
    return false;
}

const math_symbol *symbol_of_spelling(sl_text spelling)
{
    for (const math_symbol *s = symbols; s < symbols + COUNT_OF(symbols); s++)
        if (is_among_words(spelling, s->spellings))
            return s;
    return NULL;
}

sl_text tex_spelling(const math_symbol *s)
{
    return (sl_text){s->spellings, strcspn(s->spellings, " ")};
}

/* LaTeX has no small letters in script or double-struck. */
static const struct {
    alphabet which;
    int first_plain, first, count;
} ranges[] = {{ALPHABET_BOLD, 'A', 0x1D400, 26},    {ALPHABET_BOLD, 'a', 0x1D41A, 26},
              {ALPHABET_BOLD, '0', 0x1D7CE, 10},    {ALPHABET_BOLD, 0x391, 0x1D6A8, 25},
              {ALPHABET_BOLD, 0x3B1, 0x1D6C2, 25},  {ALPHABET_SCRIPT, 'A', 0x1D49C, 26},
              {ALPHABET_FRAKTUR, 'A', 0x1D504, 26}, {ALPHABET_FRAKTUR, 'a', 0x1D51E, 26},
              {ALPHABET_DOUBLE, 'A', 0x1D538, 26}};

/* Unicode had these before it had the ranges, which have holes in their places. */
static const struct {
    const char *plain, *letters;
} older_letters[ALPHABET_COUNT] = {[ALPHABET_SCRIPT] = {"BEFHILMR", "ℬℰℱℋℐℒℳℛ"},
                                   [ALPHABET_FRAKTUR] = {"CHIRZ", "ℭℌℑℜℨ"},
                                   [ALPHABET_DOUBLE] = {"CHNPQRZ", "ℂℍℕℙℚℝℤ"}};

int letter_in(alphabet which, int plain)
{
    const char *older = older_letters[which].plain;
    for (sl_text rest = text_of(older ? older_letters[which].letters : ""); older && *older;
         older++) {
        const int code = code_point(take_character(&rest));
        if (*older == plain)
            return code;
    }
    for (long i = 0; i < COUNT_OF(ranges); i++) {
        const int offset = plain - ranges[i].first_plain;
        if (ranges[i].which == which && offset >= 0 && offset < ranges[i].count)
            return ranges[i].first + offset;
    }
    return plain;
}

alphabet alphabet_of(int *plain, int letter)
{
    for (long i = 0; letter >= 0x2100 && i < COUNT_OF(ranges); i++) {
        *plain = ranges[i].first_plain;
        for (; *plain < ranges[i].first_plain + ranges[i].count; ++*plain)
            if (letter_in(ranges[i].which, *plain) == letter)
                return ranges[i].which;
    }
    *plain = letter;
    return ALPHABET_USUAL;
}
