/* The integer a for which f(x + a) and g share a factor.
 *
 * They do just if a takes an irreducible factor of f to one of g. Factors that are integer shifts
 * of each other form a family. So each is solved only against the first of a family, and a pair's
 * shifts are the difference of the two answers. */
#include "driver/solver.h"
#include "lab/lab.h"
#include "lattice/cosets.h"
#include "lattice/factors.h"
#include "lattice/norms.h"
#include "support/bounds.h"
#include "support/setting.h"

typedef struct {
    sl_dispersion shown; /* first, so that sl_dispersion_free can cast it back */
    sl_lab *lab;
    LIST(sl_terms *) terms;
} dispersion;

typedef struct {
    const sl_terms *terms;
    fmpz *offset; /* it is first(x + offset) */
} member;

typedef struct {
    sl_poly *first;
    uint64_t invariant;
    slong lattice; /* the first's integer stabilizer, once it has been solved for */
    LIST(member) of_f;
} family;

typedef struct {
    dispersion *made;
    sl_options options;
    expander x;
    bool *is_fixed;
    LIST(family) families;
    coset_union shifts;
    slong runs, vectors;
} search;

static bool can_move(const search *s, const fmpq_mpoly_t factor)
{
    for (slong j = 0; j < s->x.dimension; j++)
        if (!s->is_fixed[j] && fmpq_mpoly_degree_si(factor, j, s->x.ring) > 0)
            return true;
    return false;
}

/* Each pair of factors that match makes one vector, and each lattice a few. */
static bool has_room_for(search *s, slong vectors)
{
    s->vectors += vectors;
    if (s->vectors * s->x.dimension > MAX_DISPERSION_ENTRIES)
        task_fail(
            s->x.work, SL_PAST_LIMIT,
            "too many factors match: the limit is 4 million numbers in their shifts and lattices");
    return !task_failed(s->x.work);
}

static bool belongs_to(fmpz *offset, family *known, sl_poly *factor, search *s)
{
    sl_options options = s->options;
    options.seed = hash_mix(options.seed, (uint64_t)s->runs++);
    sl_solver *solved =
        solver_finished(known->first, factor, &s->made->lab->variables, &options, s->x.work);
    if (!solved)
        return false;
    const sl_set *shifts = solved->answer.set;
    if (solved->answer.error_bits > 0)
        s->made->shown.error_bits = s->made->lab->options.error_bits;
    s->made->shown.is_assumed |= solved->answer.is_assumed;
    if (shifts)
        integers_of(offset, shifts->shift);
    if (shifts && known->lattice < 0 && has_room_for(s, shifts->dimension))
        known->lattice = union_lattice(&s->shifts, shifts);
    sl_solver_free(solved);
    return shifts != NULL;
}

static bool is_number_field(const field *F)
{
    return F->over_q && !F->has_parameters;
}

/* In a number field the factors are those of the norms, so a match is only a candidate. This is
 * what f and g really share there, or NULL. */
static const sl_terms *confirmed_factor(search *s, const fmpz *shift, const fmpq_mpoly_t of_norm)
{
    const sl_lab *lab = s->made->lab;
    sl_terms *terms = NULL;
    fmpq_mpoly_t shared;
    fmpq_mpoly_init(shared, s->x.ring);
    find_shared_factor(shared, &s->x, &lab->operands[0].circuit, shift, &lab->operands[1].circuit,
                       of_norm);
    if (can_move(s, shared))
        give_terms(&terms, shared, &s->x, &lab->variables);
    if (terms)
        PUSH(s->made->terms, terms);
    fmpq_mpoly_clear(shared, s->x.ring);
    return terms;
}

static void pair_up(search *s, const family *known, member of_g, const fmpq_mpoly_t factor)
{
    fmpz *shift = _fmpz_vec_init(s->x.dimension);
    for (slong i = 0; i < known->of_f.count && has_room_for(s, 1); i++) {
        _fmpz_vec_sub(shift, of_g.offset, known->of_f.items[i].offset, s->x.dimension);
        const sl_terms *shared =
            is_number_field(s->x.F) ? confirmed_factor(s, shift, factor) : of_g.terms;
        if (shared)
            union_add(&s->shifts, known->lattice, shift, shared);
    }
    _fmpz_vec_clear(shift, s->x.dimension);
}

/* A factor of f joins its family, or starts one. A factor of g is paired with each factor of f in
 * its family. */
static void place(search *s, const fmpq_mpoly_t factor, bool is_of_f)
{
    sl_terms *terms = terms_new(factor, &s->x, &s->made->lab->variables);
    sl_poly *poly = sl_terms_poly(terms);
    const member placed = {terms, _fmpz_vec_init(s->x.dimension)};
    const uint64_t invariant = shift_invariant(factor, &s->x);
    PUSH(s->made->terms, terms);

    slong i = 0;
    while (i < s->families.count && !task_failed(s->x.work) &&
           !(s->families.items[i].invariant == invariant &&
             belongs_to(placed.offset, &s->families.items[i], poly, s)))
        i++;
    if (is_of_f && i == s->families.count)
        PUSH(s->families, ((family){sl_poly_share(poly), invariant, .lattice = -1}));
    if (is_of_f) {
        PUSH(s->families.items[i].of_f, placed);
    } else {
        if (i < s->families.count)
            pair_up(s, &s->families.items[i], placed, factor);
        _fmpz_vec_clear(placed.offset, s->x.dimension);
    }
    sl_poly_free(poly);
}

static void compare_factors(search *s)
{
    const operand *operands = s->made->lab->operands;
    factor_list lists[2];
    lists[0] = factors_of(&operands[0].circuit, "first", &s->x);
    lists[1] = factors_of(&operands[1].circuit, "second", &s->x);
    const slong count = lists[0].count + lists[1].count;
    s->options.error_bits =
        FLINT_MIN(bits_for_each_test(s->options.error_bits, count * count + 1), SL_MAX_ERROR_BITS);
    for (int which = 0; which < 2; which++) {
        for (slong i = lists[which].count - 1; i >= 0 && task_alive(s->x.work); i--)
            if (can_move(s, lists[which].items + i))
                place(s, lists[which].items + i, which == 0);
        factor_list_clear(&lists[which], &s->x);
    }
    /* Each run's bits are capped at SL_MAX_ERROR_BITS, which can weaken the whole bound. */
    if (s->made->shown.error_bits > 0)
        s->made->shown.error_bits =
            s->options.error_bits - bits_for_each_test(0, count * count + 1);
}

static void search_clear(search *s)
{
    for (slong i = 0; i < s->families.count; i++) {
        const family *old = &s->families.items[i];
        for (slong j = 0; j < old->of_f.count; j++)
            _fmpz_vec_clear(old->of_f.items[j].offset, s->x.dimension);
        free(old->of_f.items);
        sl_poly_free(old->first);
    }
    free(s->families.items);
    union_clear(&s->shifts);
    expander_clear(&s->x);
}

static void find_dispersion(dispersion *made, const sl_scope *scope, const char *fixed, task *work)
{
    sl_lab *lab = made->lab;
    search s = {made, lab->options, .shifts = {&lab->kept, sl_field_prime(lab->F), .n = lab->n},
                .is_fixed = archive_adopt(&lab->kept, fixed_variables(fixed, &lab->variables))};
    s.options.traced = false;
    s.options.integer = true;
    s.options.fixed = fixed;
    if (is_number_field(lab->F)) /* the factors of a norm are rational */
        s.options.field = lab->F->prime;
    expander_init(&s.x, lab->F, lab->n, work);

    check_fixed(fixed, &lab->variables, scope, work);
    if (lab->F->is_finite)
        task_fail(work, SL_BAD_INPUT,
                  "dispersion is about integer shifts, so it needs the field Q, and not GF(%.60s)",
                  lab->F->name);
    if (is_number_field(lab->F) && lab->n > 1)
        task_fail(work, SL_BAD_INPUT,
                  "over a number field such as %.100s, dispersion works in one variable only, and "
                  "this has %ld; solve with %s takes any number",
                  lab->F->name, lab->n, SETTING(INTEGER, NULL));
    if (lab->operands[0].poly->gates.box || lab->operands[1].poly->gates.box)
        task_fail(work, SL_BAD_INPUT,
                  "dispersion has to factor, and a black box gives only values");

    compare_factors(&s);
    made->shown.cosets = union_finish(&made->shown.count, &s.shifts, work);
    made->shown.lab = lab;
    made->shown.is_fixed = s.is_fixed;
    search_clear(&s);
}

sl_status sl_dispersion_new(sl_dispersion **found, sl_poly *f, sl_poly *g, const sl_scope *scope,
                            const sl_options *options, sl_error *error)
{
    task work = {0};
    dispersion *made = NEW(dispersion, 1);
    if (sl_lab_new(&made->lab, (sl_poly *[]){f, g}, 2, scope, options, &work.error) == SL_OK) {
        work.watch = options->watch;
        find_dispersion(made, scope_or_empty(scope), options->fixed, &work);
    }
    if (task_failed(&work))
        sl_dispersion_free(&made->shown);
    else
        *found = &made->shown;
    return task_finish(&work, error);
}

void sl_dispersion_free(sl_dispersion *found)
{
    dispersion *old = (dispersion *)found;
    if (!old)
        return;
    for (slong i = 0; i < old->terms.count; i++)
        sl_terms_free(old->terms.items[i]);
    free(old->terms.items);
    sl_lab_free(old->lab);
    free(old);
}
