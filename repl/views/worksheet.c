#include "views/handouts.h"

#include "doc/table.h"

static view view_of_problem(document *out, const worksheet_problem *p)
{
    return view_of_run(out, p->run, "f", "g");
}

static void show_task(const view *v, bool has_several)
{
    say(v->out, "{} every shift $a$ with $f(x + a) = g(x)$, {}, or show that there is none.",
        has_several ? "For each pair, find" : "Find", setting_phrase(v));
    say(v->out, "Compare the top parts first. Then, for each iteration, give its equation, the "
                "rows that it adds, a candidate, and the dimension that is left.");
}

static void show_sheet(document *out, const worksheet *w, long version)
{
    const worksheet_problem *problems = w->problems + version * w->problems_each;
    const view first = view_of_problem(out, problems);
    open_section(out, SECTION_SHEET, NULL);
    say_title(out, "Version {}", version + 1);
    say(out, "Name: ______________________________");
    if (w->problems_each == 1)
        show_problem(&first);
    show_task(&first, w->problems_each > 1);
    for (long i = 0; i < w->problems_each && w->problems_each > 1; i++) {
        const view v = view_of_problem(out, problems + i);
        say(out, STRONG "Problem {}", i + 1);
        show_problem(&v);
    }
    close_section(out);
}

void show_worksheet(document *out, const worksheet *w)
{
    out->preferences.is_whole = true;
    out->title = phrase(out, "Worksheet: finding shifts");
    for (long version = 0; version < w->versions; version++)
        show_sheet(out, w, version);
}

static const node *shifts_phrase(document *out, const worksheet_problem *p)
{
    const long failed_at = sl_solver_answer(p->run)->failed_at;
    if (failed_at == 0)
        return phrase(out, "none: the top parts differ");
    if (!p->set)
        return phrase(out, "none: fails at {}", failed_at);
    const node *shift = vector_node(out, p->set->shift, ANY_ROOM);
    if (failed_at < 0)
        return phrase(out, "$a = {}$", shift);
    return phrase(out, "none: fails at {}; $a_{} = {}$", failed_at, failed_at - 1, shift);
}

static const node *directions_phrase(document *out, const sl_set *set)
{
    node_list vectors = {0};
    for (long i = 0; set && i < set->dimension; i++)
        list_add_after(out, &vectors, phrase(out, ", "), vector_node(out, set->basis[i], ANY_ROOM));
    if (vectors.count == 0)
        return phrase(out, set ? "none" : " ");
    return list_node(out, NODE_SEQUENCE, vectors);
}

static const node *dimensions_phrase(document *out, const sl_solver *run)
{
    node_list dimensions = {0};
    for (long i = 0; i < sl_solver_record_count(run); i++) {
        const sl_record *end = sl_solver_record(run, i);
        if (end->kind == SL_END && end->stage == SL_ITERATION && end->set)
            list_add_after(out, &dimensions, phrase(out, ", "),
                           phrase(out, "{}", end->set->dimension));
    }
    return dimensions.count > 0 ? list_node(out, NODE_SEQUENCE, dimensions) : phrase(out, " ");
}

/* A sheet of one problem needs no column for its number. */
static void add_answer_row(document *out, table *t, const worksheet *w, table_row row)
{
    if (w->problems_each == 1)
        row = (table_row){.cells = {row.cells[0], row.cells[2], row.cells[3], row.cells[4]}};
    add_table_row(out, t, row);
}

static void show_table_of_answers(document *out, const worksheet *w)
{
    table model = {.has_heading = true, .wraps_cells = true};
    for (int i = 0; i < MOST_TABLE_COLUMNS; i++)
        model.columns[i].gap = 2;
    table *t = add_table(out, model);
    add_answer_row(
        out, t, w,
        (table_row){.cells = {phrase(out, "Version"), phrase(out, "Problem"), phrase(out, "Shift"),
                              phrase(out, "Free directions"), phrase(out, "Dimensions")}});
    for (long i = 0; i < w->versions * w->problems_each; i++) {
        const worksheet_problem *p = &w->problems[i];
        add_answer_row(out, t, w,
                       (table_row){.cells = {phrase(out, "{}", i / w->problems_each + 1),
                                             phrase(out, "{}", i % w->problems_each + 1),
                                             shifts_phrase(out, p), directions_phrase(out, p->set),
                                             dimensions_phrase(out, p->run)}});
    }
}

static void show_working(const view *v)
{
    document *out = v->out;
    const long last = sl_solver_record_count(v->solver) - 1;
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

void show_answer_key(document *out, const worksheet *w)
{
    out->preferences.is_whole = true;
    out->title = phrase(out, "Answer key: finding shifts");
    show_table_of_answers(out, w);
    const view first = view_of_problem(out, w->problems);
    say(out,
        "The pairs are {}. A shift plus any combination of its free directions is right too. "
        "Other witnesses give other rows, and any member of the set will do as a candidate. The "
        "dimensions, one after each iteration, and the final set do not depend on those choices.",
        setting_phrase(&first));
    for (long i = 0; i < w->versions * w->problems_each; i++) {
        view v = view_of_problem(out, &w->problems[i]);
        v.options.explains = w->explains;
        say_title(out, "Version {}{}", i / w->problems_each + 1,
                  w->problems_each > 1 ? phrase(out, ", problem {}", i % w->problems_each + 1)
                                       : NULL);
        show_problem(&v);
        show_working(&v);
        say_under(out, "Made by", CODE "{}", w->problems[i].command);
    }
}
