/* Commands that take polynomials and set the solver to work. */
#include "session/commands/commands.h"

#include "session/compare.h"
#include "session/dispersion.h"

static sl_status answer_pair(session *s, sl_text arguments, pair_answerer *answer)
{
    subjects pair;
    bool is_equivalent = false;
    sl_status status = read_pair(&pair, s, arguments);
    if (status == SL_OK)
        status = answer(&is_equivalent, s, pair.polys, pair.names);
    session_offer_rest(s, "set full on shows everything");
    subjects_clear(&pair);
    return status;
}

sl_status solve_command(session *s, sl_text arguments)
{
    return answer_pair(s, arguments, solve_and_show);
}

sl_status compare_command(session *s, sl_text arguments)
{
    return answer_pair(s, arguments, compare_and_show);
}

sl_status dispersion_command(session *s, sl_text arguments)
{
    return answer_pair(s, arguments, disperse_and_show);
}

sl_status trace_command(session *s, sl_text arguments)
{
    subjects pair;
    sl_status status = read_pair(&pair, s, arguments);
    if (status == SL_OK)
        status = start_trace(&s->trace, s, &pair);
    if (status == SL_OK)
        show_current_stage(s);
    subjects_clear(&pair);
    return status;
}

/* The stabilizer of F is the set of shifts from F to itself (Definition 4.1). */
static sl_status show_own_shifts(session *s, sl_poly *poly, const char *name)
{
    enum { LINES = 16 };
    diagnostic failure = {.origin = s->statement};
    sl_solver *solver = NULL;
    if (settings_new_solver(&solver, &s->settings, poly, poly, false, &failure.error) != SL_OK ||
        sl_solver_run(solver, &failure.error) != SL_OK) {
        sl_solver_free(solver);
        return report(s, &failure);
    }

    const view v = view_of_run(s->out, solver, name, name);
    const sl_set *set = sl_solver_answer(solver)->set;
    if (set) {
        say(s->out,
            "The {}shifts $a$ with ${}(x + a) = {}(x)$, {}:", s->settings.integer ? "integer " : "",
            name, name, setting_phrase(&v));
        show_basis(&v, set,
                   phrase(s->out, set->dimension > 0 ? "dimension {}" : "dimension 0: only $a = 0$",
                          set->dimension),
                   LINES);
        show_conditions(&v);
    } else {
        say(s->out, "An identity test erred; run it again with more error bits.");
    }
    session_offer_rest(s, "set full on shows everything");
    sl_solver_free(solver);
    return SL_OK;
}

sl_status show_stabilizer_of(session *s, sl_text expression)
{
    subjects one;
    sl_status status = read_subjects(&one, s, &expression, 1);
    if (status == SL_OK)
        status = show_own_shifts(s, one.polys[0], one.names[0]);
    subjects_clear(&one);
    return status;
}
