/* The white-box test for read-once programs (Lemma 2.3): build the program of what is tested, and
 * let Raz and Shpilka's method find its exact degree. */
#include "pit/white_box.h"

static slong *order_of_mention(const evaluator *e)
{
    slong *order = NEW(slong, e->dimension + 1);
    bool *is_placed = NEW(bool, e->dimension);
    slong placed = 0;
    for (slong i = 0; i < e->source->gates.count; i++) {
        const gate *g = &e->source->gates.items[i];
        if (g->kind == GATE_VARIABLE) {
            order[placed++] = e->coordinate[g->number];
            is_placed[e->coordinate[g->number]] = true;
        }
    }
    for (slong j = 0; j < e->dimension; j++)
        if (!is_placed[j])
            order[placed++] = j;
    free(is_placed);
    return order;
}

void program_set_clear(program_set *set)
{
    for (slong i = 0; i < set->count; i++)
        program_clear(&set->programs[i]);
    free(set->programs);
    free(set->order);
    *set = (program_set){0};
}

/* Order number 0 is the variables' own, and i + 1 that of polynomial i. */
static bool try_order(program_set *set, const pit_tester *tester, slong number,
                      program_budget *budget)
{
    program_set_clear(set);
    set->order = order_of_mention(tester->polys.items[FLINT_MAX(number - 1, 0)]);
    for (slong j = 0; number == 0 && j < tester->n; j++)
        set->order[j] = j;
    set->programs = NEW(program, tester->polys.count);
    budget->is_too_wide = false;
    /* A program that cannot be shifted is of no use, so the later ones are not made. */
    bool is_usable = is_within_budget(budget);
    for (; set->count < tester->polys.count && is_usable; set->count++) {
        program *made = &set->programs[set->count];
        *made = program_of_circuit(budget, tester->polys.items[set->count], set->order);
        program_budget trial = *budget;
        is_usable = is_within_budget(budget) && can_afford_shift(&trial, made);
    }
    return is_usable;
}

/* A wrong order is given up while that is cheap, since each is first held to a small width. */
void find_programs(program_set *found, const pit_tester *tester, task *work)
{
    static const slong widths[] = {8, 32, MAX_PROGRAM_WIDTH};
    for (slong i = 0; i < tester->polys.count; i++)
        if (has_large_determinant(tester->polys.items[i]->source))
            pit_refuse(tester, work, SL_BAD_INPUT,
                       "a determinant this large is no read-once program");

    program_budget budget = budget_for(tester->F, tester->n, work);
    bool is_found = false;
    for (slong i = 0; i < COUNT_OF(widths) && !is_found; i++) {
        budget.widest = widths[i];
        for (slong number = 0; number <= FLINT_MIN(tester->polys.count, 2) && !is_found; number++)
            is_found = try_order(found, tester, number, &budget);
    }
    for (slong i = 0; i < found->count && is_found; i++)
        is_found = can_afford_shift(&budget, &found->programs[i]);
    if (!is_found)
        pit_refuse(tester, work, SL_PAST_LIMIT,
                   "it finds no read-once program within its limits of width %d and 10^9 steps",
                   MAX_PROGRAM_WIDTH);
}

static void prepare(pit_tester *tester, task *work)
{
    tester->state = NEW(program_set, 1);
    find_programs(tester->state, tester, work);
}

static void release(pit_tester *tester)
{
    program_set_clear(tester->state);
    free(tester->state);
}

static slong examine(scalar *witness, sl_evidence *evidence, pit_tester *tester,
                     const pit_structure *structure, const scalar *shift, task *work)
{
    const field *F = tester->F;
    const program_set *set = tester->state;
    program tested = program_shifted(&set->programs[structure->first], shift, set->order, work);
    scalar *factor = vec_new(F, 1);
    for (slong i = 0; i < set->count; i++) {
        F->neg(F, factor, at(F, structure->factors, i));
        if (!F->is_zero(F, factor))
            program_add(&tested, &set->programs[i], factor);
    }
    evidence->width = FLINT_MAX(evidence->width, program_width(&tested));
    const slong degree = program_degree(witness, &tested, set->order, work);
    vec_free(F, factor, 1);
    program_clear(&tested);
    return degree;
}

static void run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work)
{
    pit_decide(outcome, probe, tester, plan, examine, work);
}

const pit_method white_box_method = {
    .info = {.name = "white-box",
             .summary = "linear algebra inside such products",
             .lemma = "Lemma 2.3",
             .finds_exact_degrees = true,
             .looks_inside = true,
             .instrument = "bases, layer by layer, of a program of width {width}",
             .manner = "as a read-once program of width {width}",
             .guarantee =
                 "The white box keeps a basis of the coefficients at each layer of the program, "
                 "and so finds the exact degree without multiplying out (Lemma 2.3)."},
    .prepare = prepare,
    .release = release,
    .run = run};
