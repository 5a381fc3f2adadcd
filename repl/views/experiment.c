/* Measured error rates beside their bound. */
#include "views/lemmas.h"

enum { SIZE_WIDTH = 12, COLUMN_WIDTH = 19 };

/* In whole numbers, so that no machine rounds it differently. */
static const char *percent_text(screen *out, long part, long whole)
{
    const long tenths = (2000 * part + whole) / (2 * whole);
    return text(out, "%ld.%ld%%", tenths / 10, tenths % 10);
}

static const char *rate_text(screen *out, long errors, long runs)
{
    return errors == 0 ? "never"
                       : text(out, "%ld = %s", errors,
                              right_aligned(out, percent_text(out, errors, runs), 6));
}

static void show_line(screen *out, const char *size, const char *yes, const char *no,
                      const char *bound)
{
    say(out, "%s%s%s%s", right_aligned(out, size, SIZE_WIDTH),
        right_aligned(out, yes, COLUMN_WIDTH), right_aligned(out, no, COLUMN_WIDTH),
        right_aligned(out, bound, COLUMN_WIDTH));
}

void show_experiment(const lab_view *v, const char *g, const experiment *e)
{
    screen *out = v->out;
    const sl_tally *first = &e->tallies[0];
    if (g)
        say(out,
            "In truth there is %s shift from %s to %s. For each size, %s of the whole algorithm, "
            "with one point of {0, …, size - 1} for each test:",
            first->truth ? "a" : "no", v->f, g, counted(out, e->runs, "run"));
    else
        say(out,
            "In truth %s is %s. For each size, %s at one point with coordinates in {0, …, size - "
            "1}:",
            v->f, first->truth ? "zero" : "not zero", counted(out, e->runs, "test"));

    show_line(out, LABEL "size", g ? "gave a false shift" : "wrongly zero",
              g ? "missed a shift" : "wrongly not zero",
              text(out, "bound %ld/size" PLAIN, first->degree_sum));
    for (long i = 0; i < e->size_count; i++) {
        const sl_tally *tally = &e->tallies[i];
        show_line(out, text(out, "%ld", e->sizes[i]), rate_text(out, tally->false_yes, e->runs),
                  rate_text(out, tally->false_no, e->runs),
                  percent_text(out, smaller(tally->degree_sum, e->sizes[i]), e->sizes[i]));
    }
    if (g)
        say(out, "The bound adds up Lemma 1.3 over the tests that could err, and covers both kinds "
                 "of error (Remark" TIE "1.7).");
    else
        say(out, "The bound is Lemma 1.3. A measured rate scatters around the true chance.");
}
