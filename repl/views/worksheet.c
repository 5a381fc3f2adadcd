#include "views/handouts.h"

#include <inttypes.h>

void begin_worksheet(document *sheet, document *key)
{
    sheet->preferences.is_whole = key->preferences.is_whole = true;
    sheet->title = phrase(sheet, "Worksheet: finding shifts");
    key->title = phrase(key, "Answer key: finding shifts");
    say(key, "Other witnesses give other rows, and any member of the set will do as a "
             "candidate. The dimensions and the final set are the same for all.");
}

void show_worksheet_exercise(const view *v, long version)
{
    document *out = v->out;
    open_section(out, SECTION_SHEET, NULL);
    say_title(out, "Version {}", version);
    say(out, "Name: ______________________________");
    show_problem(v);
    say(out, "Find every shift $a$ with $f(x + a) = g(x)$, {}, or show that there is none.",
        setting_phrase(v));
    say(out, "Compare the top parts first. Then, for each iteration, give its equation, the rows "
             "that it adds, a candidate, and the dimension that is left.");
    close_section(out);
}

void show_worksheet_answer(const view *v, long version)
{
    document *out = v->out;
    const long last = sl_solver_record_count(v->solver) - 1;
    say_title(out, "Version {}, from seed {}", version,
              temporary(out, "%" PRIu64, sl_solver_options(v->solver)->seed));
    show_problem(v);
    for (long i = 0; i <= last; i++) {
        const sl_record *end = record_at(v, i);
        if (end->kind != SL_END || end->stage != SL_ITERATION)
            continue;
        if (end->set)
            show_stage_briefly(v, i);
        else
            say(out, "Iteration {}: no solution", end->done);
        show_equation(v, i, 4);
        for (long row = end->rows_before; row < end->rows; row++)
            say_under(out, phrase(out, "Row {}", row + 1), "{}",
                      row_formula(v, sl_solver_row(v->solver, row), ANY_ROOM));
    }
    show_answer(v, last, true);
}
