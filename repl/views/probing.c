/* What values at points tell: parts, whether a polynomial is zero, and linear combinations. */
#include "views/lemmas.h"

#include "doc/table.h"
#include "views/guess.h"

enum { MOST_ROWS = 12 };

static matrix *add_system(document *out, const node *label, const sl_row *first, long spare)
{
    const long columns = sl_vector_length(first->coefficients);
    const long entries =
        out->preferences.is_whole ? columns : smaller(columns, MOST_MATRIX_COLUMNS);
    return add_matrix(out, (matrix){label, NULL, columns, entries, .spare = spare});
}

static matrix_row row_of(document *out, const matrix *m, const sl_row *row)
{
    return (matrix_row){.entries = matrix_entries(out, row->coefficients, m->entry_count),
                        .rhs = number_node(out, row->rhs)};
}

void show_interpolation(const lab_view *v, const sl_interpolation *result, const sl_vector *point)
{
    enum { BRACKETS_AND_REMARK = 32 };
    document *out = v->out;
    const long count = at_most(out, result->degree + 1, MOST_ROWS);
    say(out,
        "Scaling $p = {}$ by $z$ scales the part of degree $j$ by $z^j$. So values of {} give a "
        "Vandermonde system for its parts at $p$, from degree 0 up (Lemma~2.1).",
        short_vector(out, point, 30), v->f);
    matrix *m = add_system(out, NULL, result->rows, BRACKETS_AND_REMARK);
    for (long z = 0; z < count; z++) {
        const node *at = or_else(out, vector_node(out, result->rows[z].point, ANY_ROOM),
                                 in_columns(18), phrase(out, "$({}p)$", z));
        matrix_row row = row_of(out, m, &result->rows[z]);
        row.label = phrase(out, "$z = {}$", z);
        row.remark = phrase(out, "${}{}$", v->f, at);
        add_matrix_row(out, m, row);
    }

    node_list values = {0};
    for (long j = result->degree; j >= 0; j--)
        list_add_after(out, &values, phrase(out, ", "),
                       unbroken(out, phrase(out, "${}(p) = {}$", part_node(out, j, v->f),
                                            number_node(out, sl_vector_at(result->parts, j)))));
    say_under(out, "Solution", "{}",
              clipped(out, list_node(out, NODE_SEQUENCE, values), in_lines(4, 16)));
}

static void show_zero_verdict(const lab_view *v, const sl_test *test)
{
    document *out = v->out;
    const sl_evidence *e = &test->evidence;
    if (test->is_zero) {
        const bool has_no_term = v->explains && is_deterministic(test) &&
                                 sl_method_describe(e->method)->empty_set && e->set_size == 0;
        say(out, GOOD "Zero" PLAIN " ({}): {}.", certainty_phrase(out, test),
            has_no_term ? phrase(out, "multiplied out, it has no term")
                        : evidence_phrase(&(view){.out = out}, test));
        return;
    }
    if (sl_vector_length(test->witness) == 0) {
        say(out, BAD "Not zero" PLAIN ": it is the constant {}.", number_node(out, test->left));
        return;
    }
    say(out,
        BAD "Not zero" PLAIN
            ": {}, at the witness {} its value is {}. That is a proof, and it took {}.",
        lab_variables_phrase(v), short_vector(out, test->witness, 50), number_node(out, test->left),
        counted(out, larger(1, e->small_points + e->random_points + e->set_points), "point"));
    if (is_deterministic(test))
        say_under(out, "Method", "{}: {}", sl_method_name(e->method),
                  method_evidence_phrase(out, test));
    if (sl_field_generator(test->left.field))
        say_under(out, "Field", "{}, where ${} = 0$", field_node(out, test->left.field),
                  modulus_node(out, test->left.field));
}

void show_zero_test(const lab_view *v, const sl_test *test)
{
    show_zero_verdict(v, test);
    show_tree(v->out, sl_lab_tree(v->lab), variables_of_lab(v->lab), phrase(v->out, "it"));
}

static bool is_one_term(sl_text typed)
{
    long depth = 0;
    for (size_t i = 0; i < typed.length; i++) {
        depth += bracket_step(typed.bytes[i]);
        if (depth == 0 && is_one_of(typed.bytes[i], "+-"))
            return false;
    }
    return true;
}

/* With no coefficients, it names them. */
static const node *combination_formula(document *out, const sl_text *labels, long count,
                                       const sl_vector *coefficients)
{
    node_list sum = {0};
    for (long i = 1; i < count; i++) {
        const node *label = clipped(out, typed_formula(out, labels[i]), in_columns(30));
        const node *factor = coefficients ? factor_node(out, sl_vector_at(coefficients, i - 1))
                                          : phrase(out, "$c_{}$", i);
        add_product(out, &sum, bracketed_if_shortened(out, factor),
                    is_one_term(labels[i]) ? label : bracketed(out, label));
    }
    return phrase(out, "${} ≡ {}$", clipped(out, typed_formula(out, labels[0]), in_columns(60)),
                  sum_node(out, sum));
}

static const node *witness_node(const lab_view *v, const sl_vector *witness)
{
    if (v->explains)
        return named_point(v->out, variables_of_lab(v->lab), witness, in_columns(18));
    return vector_node(v->out, witness, in_columns(18));
}

static void show_trials(const lab_view *v, const sl_combination *result)
{
    document *out = v->out;
    table *tests = add_table(out, (table){{{.widest = ANY_ROOM, .gap = 2}}, .has_labels = true});
    for (long i = 0; i < result->test_count; i++) {
        const sl_test *test = &result->tests[i];
        const node *question =
            phrase(out, "does $c = {}$ work?", vector_node(out, test->shift, in_columns(18)));
        const node *outcome =
            test->is_zero ? phrase(out, GOOD "yes" PLAIN " ({})", certainty_phrase(out, test))
                          : phrase(out, BAD "no" PLAIN ", at {} → row {}",
                                   witness_node(v, test->witness), i + 1);
        add_table_row(
            out, tests,
            (table_row){i == 0 ? phrase(out, "PIT") : NULL, .cells = {question, outcome}});
    }
    const sl_test *last = &result->tests[result->test_count - 1];
    if (is_deterministic(last))
        say_under(out, "Method", "{}: {}", sl_method_name(last->evidence.method),
                  instrument_phrase(out, last));
}

void show_combination(const lab_view *v, const sl_combination *result, const sl_text *labels,
                      long count)
{
    enum { BRACKETS = 12 };
    document *out = v->out;
    const long rows = result->test_count - (result->coefficients != NULL);
    block *opening = say(out, "Looking for $c$ with {}, {}.",
                         combination_formula(out, labels, count, NULL), lab_variables_phrase(v));
    opening->hang = 2;
    show_trials(v, result);

    matrix *m = rows > 0 ? add_system(out, phrase(out, "System"), result->rows, BRACKETS) : NULL;
    for (long i = 0; i < rows; i++) {
        matrix_row row = row_of(out, m, &result->rows[i]);
        row.margin = phrase(out, "{}", i + 1);
        m->has_ragged_margin = true; /* released lessons have it so */
        add_matrix_row(out, m, row);
    }
    if (result->coefficients)
        say_under(out, "Answer", GOOD "yes" PLAIN ": {}",
                  combination_formula(out, labels, count, result->coefficients));
    else
        say_under(out, "Answer", BAD "no" PLAIN ": no $c$ satisfies {}, and that is a proof",
                  rows == 1 ? "that row" : "these rows");
}
