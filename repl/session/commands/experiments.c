/* Measuring how often a careless test errs. */
#include "session/commands/commands.h"

#include "views/pictures/pictures.h"

enum { MOST_SIZES = 12, DEFAULT_RUNS = 1000, MOST_RUNS = 10000000, LARGEST_SIZE = 1000000000 };

static sl_status run_experiment(session *s, sl_lab *lab, const node *const *names, experiment *e)
{
    diagnostic failure = {.origin = s->statement};
    for (long i = 0; i < e->size_count; i++)
        if (sl_lab_experiment(&e->tallies[i], lab, e->sizes[i], e->runs, &failure.error) != SL_OK)
            return report(s, &failure);
    show_experiment(&(lab_view){s->out, lab, .f = names[0]}, names[1], e);
    figure rates;
    draw_rates(&rates, s->out, e);
    show_figure(&rates);
    keep_picture(s, &rates);
    return SL_OK;
}

/* A finite field has only so many elements to sample. */
static long default_sizes(long *sizes, const sl_field *field)
{
    static const long usual[] = {2, 5, 10, 30, 100};
    const long prime = sl_field_small_characteristic(field);
    long count = 0;
    for (; count < COUNT_OF(usual) && (prime == 0 || usual[count] <= prime); count++)
        sizes[count] = usual[count];
    return count;
}

sl_status experiment_command(session *s, sl_text arguments)
{
    enum { SIZE, RUNS, SOLVE, ISZERO };
    static const char *const keywords[] = {"size sizes", "runs", "solve", "iszero", NULL};
    sl_text clauses[4];
    long sizes[MOST_SIZES];
    sl_tally tallies[MOST_SIZES];
    experiment e = {DEFAULT_RUNS, default_sizes(sizes, s->settings.field), sizes, tallies};

    sl_text subject = split_clauses(clauses, keywords, arguments);
    if (clauses[SOLVE].bytes || clauses[ISZERO].bytes)
        subject = clauses[SOLVE].bytes ? clauses[SOLVE] : clauses[ISZERO];
    if ((clauses[RUNS].bytes &&
         read_number_argument(&e.runs, s, clauses[RUNS], 1, MOST_RUNS) != SL_OK) ||
        (clauses[SIZE].bytes && read_numbers(sizes, &e.size_count, MOST_SIZES, s, clauses[SIZE], 1,
                                             LARGEST_SIZE) != SL_OK))
        return SL_BAD_INPUT;

    sl_text texts[2];
    const bool is_pair = !clauses[ISZERO].bytes && split_pair(texts, subject);
    if (subject.length == 0 || (clauses[SOLVE].bytes && !is_pair))
        return refuse(s, arguments,
                      "give one polynomial to test, or two to solve, as in experiment f g");

    sl_lab *lab = NULL;
    const node *names[2] = {NULL, NULL};
    sl_status status =
        is_pair ? open_lab(&lab, names, s, texts, 2) : open_lab(&lab, names, s, &subject, 1);
    if (status == SL_OK)
        status = run_experiment(s, lab, names, &e);
    sl_lab_free(lab);
    return status;
}
