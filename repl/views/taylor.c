/* Lemma 3.5, term by term: alone, and as the system that the paper prints. */
#include "views/lemmas.h"

#include "doc/table.h"

enum { MOST_LINES = 18, NAME_WIDTH = 18, HIGHEST_ORDER = 100 };

/* The paper's "1/r! f_j^(r)": the part of degree j, differentiated r times. */
static const node *term_name(document *out, const node *f, long degree, long order,
                             const node *along)
{
    return phrase(out, order > 1 ? "${}_{}^{}({}, x)/{}!$" : "${}_{}^{}({}, x)$", f, degree,
                  phrase(out, "$({})$", order), along, order);
}

static sl_recipe term_recipe(long degree, long order, const sl_vector *along)
{
    return (sl_recipe){.has_degree = true,
                       .degree = degree,
                       .order = order,
                       .direction = along,
                       .over_factorial = true};
}

static const node *formula_or_dots(document *out, sl_lab *lab, sl_recipe recipe)
{
    const node *value = recipe_formula(out, lab, recipe);
    return value ? value : &ELLIPSIS;
}

static void add_term(document *out, table *terms, const node *label, const node *name,
                     const node *value)
{
    add_table_row(out, terms,
                  (table_row){label, .cells = {name, clipped(out, value, in_rest_of_line(0))}});
}

/* Returns the lines that it took. */
static long show_degree(const lab_view *v, const sl_vector *shift, long top, long degree)
{
    document *out = v->out;
    const node *part = part_node(out, degree, v->f);
    table *terms =
        add_table(out, (table){{{in_columns(NAME_WIDTH), .gap = 2}}, .has_labels = true});
    add_term(out, terms, phrase(out, "Degree {}", degree), phrase(out, "  {}", part),
             formula_or_dots(out, v->lab, term_recipe(degree, 0, NULL)));
    for (long j = degree + 1; j <= top; j++) {
        sl_terms *term = NULL;
        sl_error too_large;
        sl_lab_expand(&term, v->lab, term_recipe(j, j - degree, shift), &too_large);
        if (top <= 3 || !term || sl_terms_count(term) > 0)
            add_term(out, terms, NULL,
                     phrase(out, "$+ {}$", term_name(out, v->f, j, j - degree, phrase(out, "$a$"))),
                     term ? terms_node(out, term) : &ELLIPSIS);
        sl_terms_free(term);
    }
    const sl_recipe total = {.shift = shift, .has_degree = true, .degree = degree};
    add_term(out, terms, NULL, phrase(out, "$=$ " STRONG "${}(x + a)$", part),
             formula_or_dots(out, v->lab, total));
    return terms->row_count;
}

void show_taylor(const lab_view *v, const sl_vector *shift, long degree, long only)
{
    document *out = v->out;
    say(out,
        "${}(x + a)$ for $a = {}$, {}. Below, {} is the part of degree 2, differentiated once "
        "along $a$.",
        v->f, short_vector(out, shift, 30), lab_variables_phrase(v),
        unbroken(out, term_name(out, v->f, 2, 1, phrase(out, "$a$"))));
    if (only >= 0) {
        show_degree(v, shift, degree, only);
        return;
    }
    long lines = 0;
    for (long i = degree; i >= 0; i--) {
        if (out->preferences.is_whole ? degree - i > HIGHEST_ORDER
                                      : lines + degree - i + 2 > MOST_LINES) {
            note_omission(out);
            return;
        }
        lines += show_degree(v, shift, degree, i);
    }
}

/* f_(i+1)^(1)(b, x), with the unknowns in it. */
static const node *linear_term(const view *v, sl_lab *lab, long degree)
{
    const long n = sl_lab_variable_count(lab);
    sl_terms **slopes = pool_zeroed(&v->out->memory, n, sizeof *slopes);
    sl_recipe partial = {.has_degree = true, .degree = degree, .order = 1};
    sl_error too_large;
    while (partial.variable < n &&
           sl_lab_expand(&slopes[partial.variable], lab, partial, &too_large) == SL_OK)
        partial.variable++;
    const node *written = partial.variable == n ? slopes_formula(v, slopes, n) : &ELLIPSIS;
    for (long j = 0; j < n; j++)
        sl_terms_free(slopes[j]);
    return written;
}

static void show_paper_equation(const view *v, sl_lab *lab, const sl_record *record, long degree)
{
    enum { HIGHEST_SHORT_ORDER = 3 };
    document *out = v->out;
    const node *g_part =
        recipe_formula(out, lab, (sl_recipe){.which = 1, .has_degree = true, .degree = degree});
    const node *names =
        phrase(out, "${} = {}$", part_node(out, degree, v->g), part_node(out, degree, v->f));
    const node *values =
        phrase(out, "${} = [{}]$", g_part, formula_or_dots(out, lab, term_recipe(degree, 0, NULL)));

    const long orders = at_most(out, record->degree - degree, HIGHEST_SHORT_ORDER);
    for (long order = 1; order <= orders; order++) {
        const long j = degree + order;
        const node *along =
            order == 1 ? phrase(out, "$b$") : candidate_name(v, record->done_before);
        const node *value =
            order == 1
                ? linear_term(v, lab, j)
                : formula_or_dots(out, lab, term_recipe(j, order, record->set_before->shift));
        names =
            phrase(out, "${} + {}$", names, unbroken(out, term_name(out, v->f, j, order, along)));
        values = phrase(out, "${} + [{}]$", values, value);
    }
    const char *ending = orders < record->degree - degree ? "${} + …$" : "{}";
    say_under(out, phrase(out, "Degree {}", degree), STRONG "{}", phrase(out, ending, names));
    if (g_part)
        say_under(out, "", "{}", clipped(out, phrase(out, ending, values), in_lines(2, 8)));
}

void show_paper_system(const view *v, long index)
{
    enum { MOST_EQUATIONS = 4 };
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long lowest = degree_of_work(record);
    const long highest = smaller(
        record->degree, lowest + (out->preferences.is_whole ? HIGHEST_ORDER : MOST_EQUATIONS - 1));
    sl_lab *lab = sl_lab_of(v->solver);

    say(out,
        "Iteration {} as Algorithm 1 prints it. Only the first derivative has the unknown $b$; the "
        "higher ones have {}.",
        iteration_of(record),
        unbroken(out, phrase(out, "$a_{} = {}$", record->done_before,
                             vector_node(out, record->set_before->shift, in_columns(24)))));
    if (highest < record->degree)
        note_omission(out);
    for (long degree = highest; degree >= lowest; degree--)
        show_paper_equation(v, lab, record, degree);
    sl_lab_free(lab);
}
