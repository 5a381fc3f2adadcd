/* Commands that look closer at the current step, and move nothing. */
#include "session/commands/commands.h"

#include "views/lemmas.h"

/* With the prompts and a hint, these fill 24 lines. */
enum { SYSTEM_ROWS = 16, CANDIDATE_LINES = 8, STABILIZER_LINES = 16 };

typedef void step_view(const view *v, long index);

/* `how` is the command that shows all of it. */
static sl_status look(session *s, sl_text arguments, const char *how, trace_line line,
                      step_view *show)
{
    if (arguments.length > 0 && !text_is(arguments, "all"))
        return refuse(s, arguments, "expected the word all, or nothing");
    s->out->preferences.is_whole |= arguments.length > 0;
    view v = revealing(tracer_view(&s->trace, s->out), line);
    if (line == LINE_EQUATION) /* it says what the candidate is */
        v = revealing(v, LINE_CANDIDATE);
    show(&v, s->trace.cursor);
    session_offer_rest(s, temporary(s->out, "%s shows everything", how));
    return SL_OK;
}

static void show_tall_system(const view *v, long index)
{
    show_system(v, index, SYSTEM_ROWS);
}

static void show_long_candidate(const view *v, long index)
{
    show_candidate(v, index, CANDIDATE_LINES);
}

static void show_tall_stabilizer(const view *v, long index)
{
    show_stabilizer(v, index, STABILIZER_LINES);
}

sl_status system_command(session *s, sl_text arguments)
{
    return look(s, arguments, "system all", LINE_SYSTEM, show_tall_system);
}

sl_status candidate_command(session *s, sl_text arguments)
{
    return look(s, arguments, "candidate all", LINE_CANDIDATE, show_long_candidate);
}

sl_status stabilizer_command(session *s, sl_text arguments)
{
    if (arguments.length > 0 && !text_is(arguments, "all"))
        return show_stabilizer_of(s, arguments);
    if (!s->trace.solver)
        return refuse(s, arguments, "name a polynomial, as in stabilizer f, or start a trace");
    return look(s, arguments, "stabilizer all", LINE_STABILIZER, show_tall_stabilizer);
}

sl_status pit_command(session *s, sl_text arguments)
{
    return look(s, arguments, "pit all", LINE_PIT, show_tests_in_detail);
}

sl_status equation_command(session *s, sl_text arguments)
{
    const sl_record *record = tracer_record(&s->trace);
    const sl_algorithm algorithm = sl_solver_options(s->trace.solver)->algorithm;
    if (record->stage != SL_ITERATION) {
        say(s->out, "Only an iteration has an equation, and this step is not one. Try pit or why.");
        return SL_OK;
    }
    if (!text_is(arguments, "paper"))
        return look(s, arguments, "equation all", LINE_EQUATION,
                    sl_algorithm_describe(algorithm)->asks_tests ? show_equation_in_detail
                                                                 : show_pairs);
    if (record->by_differences)
        return refuse(s, arguments,
                      "the paper's system divides by factorials that are 0 in this field; equation "
                      "shows ours");
    return look(s, text_of(""), "set full on", LINE_EQUATION, show_paper_system);
}

sl_status why_command(session *s, sl_text arguments)
{
    const view v = tracer_view(&s->trace, s->out);
    show_why(&v, s->trace.cursor);
    return SL_OK;
}
