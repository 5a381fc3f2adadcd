/* The steps of a trace. An iteration's is laid out to fit 24 lines, whatever the problem. */
#include "views/views.h"

enum { EQUATION_LINES = 2, SYSTEM_ROWS = 5, CANDIDATE_LINES = 1, STABILIZER_LINES = 4 };

view view_of_run(document *out, const sl_solver *solver, const char *f, const char *g)
{
    view v = {out, solver, name_node(out, f), name_node(out, g), .bare_g = name_node(out, g)};
    choose_letters(out, sl_solver_options(solver)->field, variables_of_solver(solver));
    if (!sl_solver_options(solver)->scalar)
        return v;
    const bool is_c_taken =
        out->constant_letter || variable_named(variables_of_solver(solver), text_of("c")) >= 0;
    v.scalar = name_node(out, is_c_taken ? "λ" : "c");
    v.g = phrase(out, "${}·{}$", v.scalar, v.bare_g);
    return v;
}

void show_heading(const view *v, long index, long equation_lines)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    switch (record->stage) {
    case SL_OPENING:
        say_title(out, "Looking for {} with ${}(x + a) = {}(x)$" PLAIN ", {}.", sought_phrase(v),
                  v->f, v->g, setting_phrase(v));
        if (stand_in_prime(v))
            say(out,
                "This is large, so the steps are computed " STRONG "modulo the prime {}" PLAIN
                ", with each number shown as the residue nearest to 0. The answer at the end is "
                "exact.",
                stand_in_prime(v));
        return;
    case SL_ITERATION:
        say_title(out, "Iteration {} of {}: make the parts of degree {} agree" PLAIN "{}",
                  iteration_of(record), record->degree, degree_of_work(record),
                  stand_in_prime(v) ? phrase(out, " (modulo $p$)") : NULL);
        blank_line(out);
        if (algorithm_of(v)->asks_tests)
            show_equation(v, index, equation_lines);
        else if (shows(v, LINE_EQUATION))
            show_pairs(v, index);
        return;
    case SL_CHOICE:
        say_title(out, "Your choice: another member of the same set");
        return;
    case SL_LOOKAHEAD:
        say_title(out, "Looking ahead: which iteration has work to do?");
        break;
    case SL_INTEGERS:
        say_title(out, "Integer shifts: which of the rational ones are whole?");
        break;
    case SL_LAST_TEST:
        say_title(out, "Last test: check the {} against all of {}",
                  shows(v, LINE_CANDIDATE) ? "candidate" : "shift", v->g);
        if (!shows(v, LINE_PIT))
            return;
        break;
    }
    blank_line(out);
}

/* What a lookahead found. */
static const node *idle_phrase(const view *v, const sl_record *record)
{
    const long first = record->done_before + 1;
    if (record->done < first)
        return phrase(v->out, "none: iteration {} has work to do", first);
    if (record->done == first)
        return phrase(v->out, "iteration {} would change nothing", first);
    return phrase(v->out, "iterations {} to {} would change nothing", first, record->done);
}

static void show_opening_result(const view *v, long index)
{
    const long degree = record_at(v, index)->degree;
    show_opening_conditions(v, index);
    if (degree < 0)
        say(v->out, "Both are zero.");
    else
        say(v->out, "Both have degree {}, and their parts of that degree agree.", degree);
    if (degree <= 0)
        return;
    say(v->out, "Each iteration makes one more degree agree, by solving for {}.",
        unknowns_phrase(v));
    if (v->options.explains && shows(v, LINE_CANDIDATE))
        say(v->out, "The first candidate is ${} = {}$.", candidate_name(v, 0),
            short_vector(v->out, record_at(v, index)->set->shift, IN_SENTENCE));
    show_variant_opening(v, index);
}

static void show_set(const view *v, long index)
{
    if (shows(v, LINE_CANDIDATE))
        show_candidate(v, index, CANDIDATE_LINES);
    if (shows(v, LINE_STABILIZER))
        show_stabilizer(v, index, STABILIZER_LINES - is_crowded(v));
}

/* What follows the tests and the system, once a stage is over. */
static void show_result(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    if (record->stage == SL_OPENING && record->set)
        show_opening_result(v, index);
    if (record->lattice)
        show_lattice(v, index);
    if (record->stage == SL_LOOKAHEAD)
        say_under(v->out, "Idle", "{}{}", idle_phrase(v, record),
                  record->is_settled ? ", and that was the paper's last test" : "");
    if ((record->stage == SL_ITERATION || record->stage == SL_CHOICE) && record->set)
        show_set(v, index);
}

static void show_any_answer(const view *v, long index)
{
    if (!record_at(v, index)->is_last)
        return;
    blank_line(v->out);
    show_answer(v, index, false);
}

static void show_system_of_iteration(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    if (record->rows == record->rows_before && record->rows > 0)
        say_under(v->out, "System", "no new row; still {}", counted(v->out, record->rows, "row"));
    else
        show_system(v, index, SYSTEM_ROWS - is_crowded(v));
}

void show_work_of_stage(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    show_heading(v, index, EQUATION_LINES);
    if (record->stage != SL_OPENING && shows(v, LINE_PIT)) {
        show_tests(v, record->stage_start, index);
        show_method(v, index);
    }
    if (record->stage != SL_OPENING)
        show_essential_variables(v, index);
    if (record->stage == SL_ITERATION && shows(v, LINE_SYSTEM))
        show_system_of_iteration(v, index);
    show_result(v, index);
}

void show_stage(const view *v, long index)
{
    show_work_of_stage(v, index);
    show_any_answer(v, index);
}

void show_record(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    if (index == record->stage_start)
        show_heading(v, index, EQUATION_LINES);

    if (record->kind == SL_TEST) {
        show_tests(v, index, index);
        say_under(v->out, "", "{}", evidence_phrase(v, &record->test));
        show_tree_of_run(v, &record->test);
    } else if (record->kind == SL_ROW) {
        show_essential_variables(v, index);
        show_system(v, index, SYSTEM_ROWS - is_crowded(v));
        show_set(v, index);
    } else {
        if (record->stage == SL_ITERATION)
            say(v->out, STRONG "Iteration {} is over.", record->done);
        show_result(v, index);
        show_any_answer(v, index);
    }
}

void show_stage_briefly(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    if (record->stage == SL_LOOKAHEAD && record->done > record->done_before)
        say(out, "Looking ahead: {}", idle_phrase(v, record));
    if (record->stage != SL_ITERATION || !record->set)
        return;

    const long added = record->rows - record->rows_before;
    const node *comma = phrase(out, ", ");
    node_list facts = {0};
    if (shows(v, LINE_SYSTEM))
        list_add(out, &facts,
                 added > 0 ? counted(out, added, "new row") : phrase(out, "no new row"));
    else
        list_add(out, &facts, phrase(out, "the parts of degree {} agree", degree_of_work(record)));
    if (shows(v, LINE_STABILIZER))
        list_add_after(out, &facts, comma, phrase(out, "dimension {}", record->set->dimension));
    if (shows(v, LINE_CANDIDATE))
        list_add_after(out, &facts, comma,
                       phrase(out, "${} = {}$", candidate_name(v, record->done),
                              vector_node(out, record->set->shift, in_rest_of_line(0))));
    say(out, "Iteration {}: {}", record->done, list_node(out, NODE_SEQUENCE, facts))->hang = 2;
}
