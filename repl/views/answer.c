/* The verdict. */
#include "views/views.h"

enum { SHIFT_LINES = 5, BASIS_LINES = 6, CONFLICT_ROWS = 8 };

static long room_for_names(const view *v)
{
    return v->out->preferences.is_whole ? INT32_MAX : 30;
}

const node *setting_phrase(const view *v)
{
    document *out = v->out;
    const variable_list variables = variables_of_solver(v->solver);
    const node *field = field_node(out, sl_solver_options(v->solver)->field);
    if (variables.count == 0)
        return phrase(out, "over {}", field);
    return phrase(out, "in {} over {}{}", variables_node(out, variables, room_for_names(v)), field,
                  fixed_phrase(out, variables, sl_solver_fixed(v->solver)));
}

const char *stand_in_prime(const view *v)
{
    const sl_field *working = sl_solver_field(v->solver);
    return working == sl_solver_options(v->solver)->field ? NULL : sl_field_name(working);
}

/* Variables that were too many to name still need an order. */
static void show_order(const view *v)
{
    const long count = sl_solver_variable_count(v->solver);
    if (count >= 3 && !have_short_names(variables_of_solver(v->solver), room_for_names(v)))
        say_under(v->out, "Order", "${}, {}, …, {}$", sl_solver_variable(v->solver, 0),
                  sl_solver_variable(v->solver, 1), sl_solver_variable(v->solver, count - 1));
}

static const node *goal_formula(const view *v)
{
    return unbroken(v->out, phrase(v->out, "${}(x + a) = {}(x)$", v->f, v->g));
}

static void show_stabilizer_of_answer(const view *v, const sl_answer *answer)
{
    document *out = v->out;
    const node *over = NULL;
    if (answer->basis_over)
        over = phrase(out, " over {}", field_node(out, answer->basis_over));
    else if (answer->lattice && answer->set->dimension > 0)
        over = phrase(out, " over the integers");
    show_basis(v, answer->set, phrase(out, "dimension {}{}", answer->set->dimension, over),
               BASIS_LINES);
}

static void show_shifts(const view *v, const sl_set *set)
{
    document *out = v->out;
    const sl_answer *answer = sl_solver_answer(v->solver);
    const sl_field *field = sl_solver_options(v->solver)->field;
    const char *several = shows(v, LINE_STABILIZER) ? "these" : "more than one";
    const char *others =
        shows(v, LINE_STABILIZER) ? ", plus any vector of the stabilizer" : ", among others";
    say(out, GOOD STRONG "Equivalent" PLAIN " {}: {} for {} {}.", setting_phrase(v),
        goal_formula(v), set->dimension == 0 ? "exactly one" : several, sought_phrase(v));
    if (answer->scalar.value)
        say_under(out, "Scalar", STRONG "${} = {}$", v->scalar, number_node(out, answer->scalar));
    show_order(v);
    say_under(out, "Shift", STRONG "$a = {}$" PLAIN "{}",
              vector_node(out, set->shift, in_lines(SHIFT_LINES, 6)),
              set->dimension > 0 ? others : "");
    if (shows(v, LINE_STABILIZER))
        show_stabilizer_of_answer(v, answer);
    if (sl_field_modulus(field))
        say_under(out, "Modulus", "{}", modulus_node(out, field));
}

static const node *degree_phrase(const view *v, const node *name, const sl_test *test)
{
    return phrase(v->out, test->is_zero ? "{} is zero" : "{} has degree {}", name, test->degree);
}

/* For a run that ends in its opening; `last` is the test that ended it. */
static const node *opening_reason(const view *v, const sl_record *record, const sl_test *last)
{
    document *out = v->out;
    if (record->ratio && !record->ratio->value.value)
        return phrase(out, "the top parts are no multiples of each other: {}",
                      ratio_phrase(v, record));
    if (last->question != SL_TOP_PARTS)
        return phrase(
            out, "{}{}, but {}",
            sl_solver_answer(v->solver)->is_assumed ? "as far as the tests can see, " : "",
            degree_phrase(v, v->f, &record_at(v, 0)->test), degree_phrase(v, v->bare_g, last));
    const node *scalar = record->ratio ? phrase(out, "one point needs ${} = {}$, but then ",
                                                v->scalar, number_node(out, record->ratio->value))
                                       : NULL;
    return phrase(out, "{}the top parts differ: at {}, {} is {} and {} is {}", scalar,
                  point_node(v, last->witness, in_columns(30)), part_node(out, last->degree, v->f),
                  number_node(out, last->left), part_node(out, last->degree, v->g),
                  number_node(out, last->right));
}

const node *reason_phrase(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const sl_test *last = &record_at(v, index - 1)->test;
    const sl_answer *answer = sl_solver_answer(v->solver);
    if (answer->lattice)
        return obstruction_phrase(v, answer->lattice);
    if (!answer->records_agree && !answer->set)
        return phrase(out, "over $\\Q$ it fails at iteration {}", answer->failed_at);
    if (last->question == SL_FIRST_FAILURE) {
        const bool is_own = record->stage == SL_ITERATION && answer->failed_at == record->done;
        return phrase(out, "no shift makes degree {} agree, so iteration {} had no solution{}",
                      last->degree, answer->failed_at,
                      is_own ? "" : ", which only this last test saw");
    }
    if (record->stage == SL_ITERATION)
        return phrase(out, "iteration {} of {} fails: no shift makes degree {} agree{}",
                      record->done, record->degree, degree_of_work(record),
                      record->done > 1 ? " too" : "");
    if (record->stage == SL_LAST_TEST)
        return phrase(out, "the last test failed, so an earlier one {}",
                      answer->is_assumed ? "was fooled; this verdict may be wrong too"
                                         : "erred; run it again with more error bits");
    return opening_reason(v, record, last);
}

static void show_failure(const view *v, long index, bool with_conflict)
{
    document *out = v->out;
    const sl_answer *answer = sl_solver_answer(v->solver);
    say(out, BAD "Not equivalent" PLAIN " {}: no {} gives {}.", setting_phrase(v), sought_phrase(v),
        goal_formula(v));
    if (answer->lattice)
        show_rational_shifts(v, answer->lattice->rational);
    if (answer->scalar.value)
        say_under(out, "Scalar", "${} = {}$", v->scalar, number_node(out, answer->scalar));
    say_under(out, "Reason", "{}", reason_phrase(v, index));
    if (!with_conflict || !answer->records_agree || !shows(v, LINE_SYSTEM))
        return;
    if (record_at(v, index)->contradiction)
        show_conflict(v, index, CONFLICT_ROWS);
    else if (record_at(v, index)->stage == SL_ITERATION)
        say_under(out, "Conflict", "a run this large keeps its rows only if it is traced");
}

static void show_primes(const view *v, const sl_answer *answer)
{
    document *out = v->out;
    const bool has_failed = answer->failed_at >= 0;
    const node *caveat = NULL;
    if (!answer->records_agree)
        caveat = phrase(out, "; the one shown was unlucky");
    else if (has_failed)
        caveat = phrase(out, "; any numbers above are modulo {}", stand_in_prime(v));
    say_under(out, "Primes", "{}, from runs modulo {}{}",
              phrase(out, has_failed ? "the verdict is for $\\Q$" : "this answer is exact"),
              counted(out, answer->primes, "random prime"), caveat);
}

void show_error_bound(document *out, long bits)
{
    say_under(out, "Error", "the chance of a wrong answer is below {}", chance_node(out, bits));
}

void show_answer(const view *v, long index, bool with_conflict)
{
    document *out = v->out;
    const sl_answer *answer = sl_solver_answer(v->solver);
    if (answer->set)
        show_shifts(v, answer->set);
    else
        show_failure(v, index, with_conflict);
    show_conditions(v);
    if (answer->primes > 0 && (answer->failed_at >= 0 || sl_solver_options(v->solver)->traced))
        show_primes(v, answer);
    if (answer->cost.queries > 0)
        say_under(out, "Queries", "{} from the black box",
                  counted(out, answer->cost.queries, "value"));
    if (!shows(v, LINE_ERROR))
        return;
    if (answer->is_assumed)
        say_under(out, "Error", "unknown: this rests on {}", method_of(v)->assumption);
    else if (answer->error_bits > 0)
        show_error_bound(out, answer->error_bits);
    else
        say_under(out, "Error", "none: no test needed a random point");
}
