/* Lemma 3.5, term by term: alone, and as the system that the paper prints. */
#include "views/lemmas.h"

#include <string.h>

enum { MOST_LINES = 18, NAME_WIDTH = 16, HIGHEST_ORDER = 100 };

/* The paper's "1/r! f_j^(r)": the part of degree j, differentiated r times. */
static const char *term_name(screen *out, const char *f, long degree, long order, const char *along)
{
    return text(out, "%s%s⁽%s⁾(%s, x)%s", f, subscript(out, degree), superscript(out, order), along,
                order > 1 ? text(out, "/%ld!", order) : "");
}

static const char *term_value(screen *out, sl_lab *lab, long degree, long order,
                              const sl_vector *along)
{
    const char *value = recipe_text(out, lab,
                                    (sl_recipe){.has_degree = true,
                                                .degree = degree,
                                                .order = order,
                                                .direction = along,
                                                .over_factorial = true});
    return value ? value : "…";
}

static void show_line(screen *out, const char *label, const char *sign, const char *name,
                      const char *value)
{
    const char *left = left_aligned(out, text(out, "%s %s", sign, name), NAME_WIDTH + 2);
    say_under(out, label, "%s  %s", left,
              clipped(out, value, body_width(out) - width_of(out, left) - 2));
}

/* Returns the lines that it took. */
static long show_degree(const lab_view *v, const sl_vector *shift, long top, long degree)
{
    screen *out = v->out;
    const view plain = {.out = out};
    long lines = 2;
    show_line(out, text(out, "Degree %ld", degree), " ", part_text(&plain, degree, v->f),
              term_value(out, v->lab, degree, 0, NULL));
    for (long j = degree + 1; j <= top; j++) {
        const char *value = term_value(out, v->lab, j, j - degree, shift);
        if (top > 3 && strcmp(value, "0") == 0)
            continue;
        show_line(out, "", "+", term_name(out, v->f, j, j - degree, "a"), value);
        lines++;
    }
    const char *total =
        recipe_text(out, v->lab, (sl_recipe){.shift = shift, .has_degree = true, .degree = degree});
    show_line(out, "", "=", text(out, STRONG "%s(x + a)" PLAIN, part_text(&plain, degree, v->f)),
              total ? total : "…");
    return lines;
}

void show_taylor(const lab_view *v, const sl_vector *shift, long degree, long only)
{
    screen *out = v->out;
    say(out,
        "%s(x + a) for a = %s, %s. Below, %s is the part of degree 2, differentiated once along a.",
        v->f, tied(out, vector_text(out, shift, 30)), lab_variables_text(v),
        tied(out, term_name(out, v->f, 2, 1, "a")));
    if (only >= 0) {
        show_degree(v, shift, degree, only);
        return;
    }
    long lines = 0;
    for (long i = degree; i >= 0; i--) {
        if (out->is_whole ? degree - i > HIGHEST_ORDER : lines + degree - i + 2 > MOST_LINES) {
            out->has_shortened = true;
            return;
        }
        lines += show_degree(v, shift, degree, i);
    }
}

/* f_(i+1)^(1)(b, x), with the unknowns in it. */
static const char *linear_term(const view *v, sl_lab *lab, long degree)
{
    const long n = sl_lab_variable_count(lab);
    sl_terms **slopes = resized(NULL, (size_t)n * sizeof *slopes);
    sl_error too_large;
    long made = 0;
    while (made < n &&
           sl_lab_expand(
               &slopes[made], lab,
               (sl_recipe){.has_degree = true, .degree = degree, .order = 1, .variable = made},
               &too_large) == SL_OK)
        made++;
    const char *written = made == n ? slopes_text(v, slopes, n) : "…";
    while (made > 0)
        sl_terms_free(slopes[--made]);
    free(slopes);
    return written;
}

static void show_paper_equation(const view *v, sl_lab *lab, const sl_record *record, long degree)
{
    screen *out = v->out;
    const char *a = candidate_name(v, record->done_before);
    const char *g_part =
        recipe_text(out, lab, (sl_recipe){.which = 1, .has_degree = true, .degree = degree});
    const char *names =
        text(out, "%s = %s", part_text(v, degree, v->g), part_text(v, degree, v->f));
    const char *values =
        text(out, "%s = [%s]", g_part ? g_part : "…", term_value(out, lab, degree, 0, NULL));

    for (long j = degree + 1; j <= record->degree; j++) {
        const long order = j - degree;
        if (order == 4 && !out->is_whole) {
            out->has_shortened = true;
            names = text(out, "%s + …", names);
            values = text(out, "%s + …", values);
            break;
        }
        names = text(out, "%s + %s", names,
                     tied(out, term_name(out, v->f, j, order, order == 1 ? "b" : a)));
        values = text(out, "%s + [%s]", values,
                      order == 1 ? linear_term(v, lab, j)
                                 : term_value(out, lab, j, order, record->set_before->shift));
    }
    say_under(out, text(out, "Degree %ld", degree), STRONG "%s" PLAIN, names);
    if (g_part)
        say_under(out, "", "%s", clipped(out, values, 2 * (body_width(out) - 8)));
}

void show_paper_system(const view *v, long index)
{
    enum { MOST_EQUATIONS = 4 };
    screen *out = v->out;
    const sl_record *record = record_at(v, index);
    const long lowest = degree_of_work(record);
    const long highest =
        smaller(record->degree, lowest + (out->is_whole ? HIGHEST_ORDER : MOST_EQUATIONS - 1));
    sl_lab *lab = sl_lab_of(v->solver);

    say(out,
        "Iteration %ld as Algorithm 1 prints it. Only the first derivative has the unknown b; the "
        "higher ones have %s.",
        iteration_of(record),
        tied(out, text(out, "%s = %s", candidate_name(v, record->done_before),
                       vector_text(out, record->set_before->shift, 24))));
    out->has_shortened |= highest < record->degree;
    for (long degree = highest; degree >= lowest; degree--)
        show_paper_equation(v, lab, record, degree);
    sl_lab_free(lab);
}
