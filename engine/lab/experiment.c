/* Running the identity test, or the whole algorithm, with a sample set that is too small. */
#include "lab/lab.h"

#include "driver/solver.h"

static sl_options options_of_run(const sl_lab *lab, long sample_size, long number)
{
    sl_options options = lab->options;
    options.traced = false;
    options.prime_bits = -1;
    options.sample_size = sample_size;
    options.seed = hash_mix(hash_mix(options.seed, (uint64_t)sample_size), (uint64_t)number);
    return options;
}

static void repeat_test(sl_tally *tally, sl_lab *lab, long sample_size, long runs)
{
    tally->truth = compare_with_sum(lab, &lab->options, false).is_zero;
    tally->degree_sum = lab_degree(lab);
    for (long i = 0; i < runs && task_alive(&lab->work); i++) {
        const sl_options options = options_of_run(lab, sample_size, i);
        const bool says_zero = compare_with_sum(lab, &options, false).is_zero;
        tally->false_yes += says_zero && !tally->truth;
        tally->false_no += !says_zero && tally->truth;
    }
}

/* NULL on a failure, which becomes the lab's. */
static sl_solver *solved(sl_lab *lab, const sl_options *options)
{
    return solver_finished(lab->operands[0].poly, lab->operands[1].poly, &lab->variables, options,
                           &lab->work);
}

static bool are_all_shifts(const sl_set *claimed, const sl_solver *truth)
{
    const sl_record *end = sl_solver_record(truth, sl_solver_record_count(truth) - 1);
    if (sl_judge_shift(truth, end, claimed->shift).fault != SL_RIGHT)
        return false;
    for (slong i = 0; i < claimed->dimension; i++)
        if (sl_judge_basis(truth, end, claimed->basis + i, 1).fault == SL_NOT_FREE)
            return false;
    return true;
}

static void repeat_run(sl_tally *tally, sl_lab *lab, long sample_size, long runs)
{
    sl_options careful = lab->options;
    careful.traced = true; /* the other runs are checked against its rows */
    careful.prime_bits = -1;
    sl_solver *truth = solved(lab, &careful);
    if (!truth)
        return;
    const sl_set *shifts = truth->answer.set;
    const slong d = FLINT_MAX(truth->answer.degree, 1);
    tally->truth = shifts != NULL;
    /* What could err: two degrees, the top parts, and a witness for each of n + 1 rows. */
    tally->degree_sum = evaluator_formal_degree(&truth->run->problem.f.circuit) +
                        evaluator_formal_degree(&truth->run->problem.g.circuit) + d +
                        (lab->n + 1) * (d - 1);

    for (long i = 0; i < runs; i++) {
        const sl_options options = options_of_run(lab, sample_size, i);
        sl_solver *sampled = solved(lab, &options);
        if (!sampled)
            break;
        const sl_set *claimed = sampled->answer.set;
        if (claimed && !are_all_shifts(claimed, truth))
            tally->false_yes++;
        else if (shifts && (!claimed || claimed->dimension < shifts->dimension))
            tally->false_no++;
        sl_solver_free(sampled);
    }
    sl_solver_free(truth);
}

sl_status sl_lab_experiment(sl_tally *result, sl_lab *lab, long sample_size, long runs,
                            sl_error *error)
{
    sl_tally tally = {0};
    const sl_options options = options_of_run(lab, sample_size, 0);
    check_options(&options, &lab->work);
    require_large_characteristic(lab->F, lab_degree(lab), "an experiment", &lab->work);
    if (!sl_method_describe(options.method)->is_randomized)
        task_fail(&lab->work, SL_BAD_INPUT, "an experiment is about random points, so it needs %s",
                  SETTING(METHOD, random_method.info.name));
    if (sample_size < 1 || lab->count > 2)
        task_fail(&lab->work, SL_BAD_INPUT,
                  "an experiment takes one polynomial or two, and a sample set");
    if (!task_failed(&lab->work))
        (lab->count == 1 ? repeat_test : repeat_run)(&tally, lab, sample_size, runs);
    if (!task_failed(&lab->work))
        *result = tally;
    return task_finish(&lab->work, error);
}
