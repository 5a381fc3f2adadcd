/* Measured error rates beside their bound. */
#include "views/lemmas.h"

#include "doc/table.h"

enum { SIZE_WIDTH = 12, COLUMN_WIDTH = 19 };

/* In whole numbers, so that no machine rounds it differently. */
static const char *percentage(document *out, long part, long whole)
{
    const long tenths = (2000 * part + whole) / (2 * whole);
    return temporary(out, "%3ld.%ld%%", tenths / 10, tenths % 10);
}

static const node *rate_phrase(document *out, long errors, long runs)
{
    return phrase(out, errors == 0 ? "never" : "{} = {}", errors, percentage(out, errors, runs));
}

void show_experiment(const lab_view *v, const node *g, const experiment *e)
{
    document *out = v->out;
    const sl_tally *first = &e->tallies[0];
    const node *samples = phrase(out, "${0, …, \\size - 1}$");
    if (g)
        say(out,
            "In truth there is {} shift from {} to {}. For each size, {} of the whole algorithm, "
            "with one point of {} for each test:",
            first->truth ? "a" : "no", v->f, g, counted(out, e->runs, "run"), samples);
    else
        say(out, "In truth {} is {}. For each size, {} at one point with coordinates in {}:", v->f,
            first->truth ? "zero" : "not zero", counted(out, e->runs, "test"), samples);

    const table_column rate = {in_columns(COLUMN_WIDTH), .is_right_aligned = true};
    const table_column size = {in_columns(SIZE_WIDTH), .is_right_aligned = true};
    table *t = add_table(out, (table){{size, rate, rate, rate}, .has_heading = true});
    const node *false_yes = phrase(out, g ? "gave a false shift" : "wrongly zero");
    const node *false_no = phrase(out, g ? "missed a shift" : "wrongly not zero");
    add_table_row(out, t,
                  (table_row){.cells = {phrase(out, "size"), false_yes, false_no,
                                        phrase(out, "bound {}/size", first->degree_sum)}});
    for (long i = 0; i < e->size_count; i++) {
        const sl_tally *tally = &e->tallies[i];
        const char *bound = percentage(out, smaller(tally->degree_sum, e->sizes[i]), e->sizes[i]);
        add_table_row(out, t,
                      (table_row){.cells = {phrase(out, "{}", e->sizes[i]),
                                            rate_phrase(out, tally->false_yes, e->runs),
                                            rate_phrase(out, tally->false_no, e->runs),
                                            phrase(out, "{}", bound)}});
    }
    if (g)
        say(out, "The bound adds up Lemma 1.3 over the tests that could err, and covers both kinds "
                 "of error (Remark~1.7).");
    else
        say(out, "The bound is Lemma 1.3. A measured rate scatters around the true chance.");
}
