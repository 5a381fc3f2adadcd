/* Commands that take polynomials and set the solver to work. */
#include "commands/commands.h"

#include "solve.h"

typedef struct {
    sl_poly *pair[2];
    const char *names[2];
} problem;

static void problem_clear(problem *p)
{
    sl_poly_free(p->pair[0]);
    sl_poly_free(p->pair[1]);
}

static sl_status take_f_and_g(problem *p, session *s, sl_text arguments)
{
    for (int i = 0; i < 2; i++) {
        const long index = find_definition(s, text_of(p->names[i]));
        if (index < 0)
            return refuse(s, arguments,
                          "%s is not defined; define f and g, or name two polynomials",
                          p->names[i]);
        p->pair[i] = sl_poly_share(sl_scope_definition(s->settings.scope, index));
    }
    return SL_OK;
}

/* An expression is called f or g, unless that would confuse it with a definition. */
static const char *name_for(session *s, sl_text expression, int side)
{
    static const char *const usual[] = {"f", "g"};
    static const char *const capital[] = {"F", "G"};
    const long index = find_definition(s, expression);
    if (index >= 0)
        return sl_scope_definition_name(s->settings.scope, index);
    const bool is_taken =
        find_definition(s, text_of("f")) >= 0 || find_definition(s, text_of("g")) >= 0;
    return is_taken ? capital[side] : usual[side];
}

/* Shows any error. The problem is to be cleared even so. */
static sl_status read_problem(problem *p, session *s, sl_text arguments)
{
    *p = (problem){.names = {"f", "g"}};
    if (arguments.length == 0)
        return take_f_and_g(p, s, arguments);

    sl_text halves[2];
    if (!split_pair(halves, arguments))
        return refuse(s, arguments, "expected two polynomials, as in f g, or x^2 + 1; (x + 1)^2");
    operand operands[] = {{s->statement, .text = halves[0]}, {s->statement, .text = halves[1]}};
    const sl_status status = session_read(p->pair, s, operands, 2);
    for (int i = 0; i < 2 && status == SL_OK; i++) {
        if (is_unknown_name(s, halves[i], p->pair[i]) && !mentions(p->pair[1 - i], halves[i]))
            return refuse_undefined(s, halves[i]);
        p->names[i] = name_for(s, halves[i], i);
    }
    return status;
}

sl_status solve_command(session *s, sl_text arguments)
{
    problem p;
    bool is_equivalent = false;
    sl_status status = read_problem(&p, s, arguments);
    if (status == SL_OK)
        status = solve_and_show(&is_equivalent, s, p.pair, p.names);
    session_offer_rest(s, "set full on shows everything");
    problem_clear(&p);
    return status;
}

/* The open trace is replaced only once the new one has passed its opening. */
static sl_status start_trace(session *s, const problem *p)
{
    complaint c = {.origin = s->statement};
    sl_solver *solver = NULL;
    if (settings_new_solver(&solver, &s->settings, p->pair[0], p->pair[1], true, &c.error))
        return report(s, &c);

    tracer started = {0};
    tracer_start(&started, solver, p->names[0], p->names[1]);
    if (tracer_next_stage(&started, &c.error) != SL_OK) {
        tracer_clear(&started);
        return report(s, &c);
    }
    tracer_clear(&s->trace);
    s->trace = started;
    show_current_stage(s);
    return SL_OK;
}

sl_status trace_command(session *s, sl_text arguments)
{
    problem p;
    sl_status status = read_problem(&p, s, arguments);
    if (status == SL_OK)
        status = start_trace(s, &p);
    problem_clear(&p);
    return status;
}

/* The stabilizer of F is the set of shifts from F to itself (Definition 4.1). */
static sl_status show_own_shifts(session *s, sl_poly *poly, const char *name)
{
    enum { LINES = 16 };
    complaint c = {.origin = s->statement};
    sl_solver *solver = NULL;
    if (settings_new_solver(&solver, &s->settings, poly, poly, false, &c.error) != SL_OK ||
        sl_solver_run(solver, &c.error) != SL_OK) {
        sl_solver_free(solver);
        return report(s, &c);
    }

    const view v = {&s->out, solver, name, name};
    const sl_set *set = sl_solver_answer(solver)->set;
    if (set) {
        say(&s->out, "The shifts a with %s(x + a) = %s(x), %s:", name, name, setting_text(&v));
        show_basis(
            &v, set,
            text(&s->out, "dimension %ld%s", set->dimension, set->dimension ? "" : ": only a = 0"),
            LINES);
    } else {
        say(&s->out, "An identity test erred; run it again with more error bits.");
    }
    session_offer_rest(s, "set full on shows everything");
    sl_solver_free(solver);
    return SL_OK;
}

sl_status show_stabilizer_of(session *s, sl_text expression)
{
    sl_poly *poly = NULL;
    expression = unquoted(expression);
    operand given = {s->statement, .text = expression};
    sl_status status = session_read(&poly, s, &given, 1);
    if (status == SL_OK)
        status = is_unknown_name(s, expression, poly)
                     ? refuse_undefined(s, expression)
                     : show_own_shifts(s, poly, name_for(s, expression, 0));
    sl_poly_free(poly);
    return status;
}
