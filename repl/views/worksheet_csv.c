/* A worksheet's answers for a spreadsheet. docs/worksheets.md lists the columns. */
#include "views/handouts.h"

#include "base/csv.h"

enum { VERSION, PROBLEM, EQUIVALENT, FAILED_AT, SET, BASIS, DIMENSIONS, F, G, COMMAND, ENTRIES };
enum { MOST_COLUMNS = ENTRIES + SL_MAX_GENERATED };

static const char *joined(document *out, const char *list, const char *separator, const char *item)
{
    return temporary(out, "%s%s%s", list, *list ? separator : "", item);
}

/* In the problem's field, as the sheet has it. */
static const char *definition_text(document *out, const sl_solver *run, int which)
{
    const sl_poly *poly = sl_solver_poly(run, which);
    sl_lab *lab = sl_lab_of(run);
    sl_terms *terms = NULL;
    sl_error too_large;
    sl_lab_expand(&terms, lab, (sl_recipe){.which = which}, &too_large);
    const char *body =
        adopt(out, terms ? sl_terms_text(terms, SL_ASCII) : sl_poly_text(poly, SL_ASCII, SIZE_MAX));
    sl_terms_free(terms);
    sl_lab_free(lab);
    return temporary(out, "%s = %s", which == 0 ? "f" : "g", body);
}

static void fill_answer(const char **cells, document *out, const worksheet_problem *p)
{
    const long failed_at = sl_solver_answer(p->run)->failed_at;
    cells[EQUIVALENT] = failed_at < 0 ? "yes" : "no";
    if (failed_at >= 0)
        cells[FAILED_AT] = temporary(out, "%ld", failed_at);
    for (long i = 0; i < sl_solver_record_count(p->run); i++) {
        const sl_record *end = sl_solver_record(p->run, i);
        if (end->kind == SL_END && end->stage == SL_ITERATION && end->set)
            cells[DIMENSIONS] =
                joined(out, cells[DIMENSIONS], ", ", temporary(out, "%ld", end->set->dimension));
    }
    if (!p->set)
        return;
    /* With its name, since a spreadsheet reads (3) as -3. */
    const char *name = failed_at < 0 ? "a" : temporary(out, "a_%ld", failed_at - 1);
    cells[SET] = temporary(out, "%s = %s", name, vector_text(out, p->set->shift));
    for (long i = 0; i < p->set->dimension; i++)
        cells[BASIS] = joined(out, cells[BASIS], ", ", vector_text(out, p->set->basis[i]));
    for (long j = 0; failed_at < 0 && j < sl_vector_length(p->set->shift); j++)
        cells[ENTRIES + j] = adopt(out, sl_number_text(sl_vector_at(p->set->shift, j)));
}

void add_answers_as_csv(buffer *file, const worksheet *w)
{
    document memory = {0};
    const char *cells[MOST_COLUMNS] = {"version",   "problem", "equivalent", "failed_at",
                                       "candidate", "basis",   "dimensions", "f",
                                       "g",         "command"};
    const long count = ENTRIES + sl_solver_variable_count(w->problems->run);
    for (long j = ENTRIES; j < count; j++)
        cells[j] = temporary(&memory, "a_%s", sl_solver_variable(w->problems->run, j - ENTRIES));
    csv_add_row(file, cells, count);

    for (long i = 0; i < w->versions * w->problems_each; i++) {
        const worksheet_problem *p = &w->problems[i];
        for (long j = 0; j < count; j++)
            cells[j] = "";
        cells[VERSION] = temporary(&memory, "%ld", i / w->problems_each + 1);
        cells[PROBLEM] = temporary(&memory, "%ld", i % w->problems_each + 1);
        cells[F] = definition_text(&memory, p->run, 0);
        cells[G] = definition_text(&memory, p->run, 1);
        cells[COMMAND] = p->command;
        fill_answer(cells, &memory, p);
        csv_add_row(file, cells, count);
        document_clear(&memory);
    }
}
