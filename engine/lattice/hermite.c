/* Solve the set's equations for the last variables p that they can be solved for. With w the
 * others, and one denominator D, they read N w + D p = r in whole numbers. Then take a Hermite
 * form:
 *
 *     [ N^T  I ]      [ H  U ]      In every row [h | w] of either, h = N w + D p for a whole p.
 *     [ D I  0 ]  ->  [ 0  K ]      So K is a basis for the w of the integer directions,
 *
 * and w = z U gives a solution just if z H = r. Either that z is whole, or an entry of it names an
 * equation that no integers satisfy. All of this can be done modulo D, so no number grows. */
#include "lattice/hermite.h"

#include "lattice/echelon.h"
#include "support/bounds.h"

/* Beyond this no screen could show the equations. */
enum { MAX_VARIABLES_FOR_EQUATIONS = 64 };

/* A variable is tied if it shares an equation with another. Only those need a Hermite form: any
 * other has one value, or is free to take any. */
typedef struct {
    archive *kept;
    const field *Q;
    const sl_set *rational;
    slong n;
    bool *is_free, *is_tied;
    LIST(slong) tied;
    slong m;              /* the equations among the tied variables */
    fmpz_mat_t equations; /* [N, D I | r], with a column for each tied variable in its place */
    fmpz_t denominator;
    slong *solved_for; /* each tied variable's equation, or -1 if it is one of the w */
    task *work;
} problem;

static const fmpq *entry_of(const sl_vector *vector, slong index)
{
    return (const fmpq *)sl_vector_at(vector, index).value;
}

const sl_vector *archive_integers(archive *kept, const field *Q, const fmpz *entries, slong length)
{
    scalar *rationals = vec_new(Q, length);
    for (slong j = 0; j < length; j++)
        fmpz_set(fmpq_numref((fmpq *)rationals + j), entries + j);
    return archive_adopt_vector(kept, Q, rationals, length);
}

void hermite_reduce(fmpz *point, const fmpz_mat_t basis)
{
    fmpz_t quotient;
    fmpz_init(quotient);
    for (slong i = 0, pivot = 0; i < fmpz_mat_nrows(basis); i++) {
        while (fmpz_is_zero(fmpz_mat_entry(basis, i, pivot)))
            pivot++;
        fmpz_fdiv_q(quotient, point + pivot, fmpz_mat_entry(basis, i, pivot));
        _fmpz_vec_scalar_submul_fmpz(point + pivot, fmpz_mat_entry(basis, i, pivot),
                                     fmpz_mat_ncols(basis) - pivot, quotient);
    }
    fmpz_clear(quotient);
}

static void find_tied_variables(problem *p)
{
    const sl_set *set = p->rational;
    for (slong i = 0; i < set->dimension; i++)
        p->is_free[set->basis[i]->own_slot] = true;
    for (slong j = 0; j < p->n && task_alive(p->work); j++)
        for (slong i = 0; !p->is_free[j] && i < set->dimension; i++)
            if (!fmpq_is_zero(entry_of(set->basis[i], j)))
                p->is_tied[j] = p->is_tied[set->basis[i]->own_slot] = true;
    for (slong j = 0; j < p->n; j++) {
        if (p->is_tied[j])
            PUSH(p->tied, j);
        p->m += p->is_tied[j] && !p->is_free[j];
    }
}

scalar *pivot_equation(const sl_set *set, slong pivot)
{
    const field *F = set->shift->field;
    const slong n = set->shift->length;
    scalar *equation = vec_new(F, n + 1);
    F->set_si(F, at(F, equation, pivot), 1);
    F->set(F, at(F, equation, n), sl_vector_at(set->shift, pivot).value);
    for (slong i = 0; i < set->dimension; i++)
        F->neg(F, at(F, equation, set->basis[i]->own_slot),
               sl_vector_at(set->basis[i], pivot).value);
    return equation;
}

/* The same in whole numbers with no common factor. */
static void whole_equation(fmpz *equation, const problem *p, slong pivot)
{
    scalar *row = pivot_equation(p->rational, pivot);
    fmpz_t denominator;
    fmpz_init(denominator);
    _fmpq_vec_get_fmpz_vec_fmpz(equation, denominator, (const fmpq *)row, p->n + 1);
    fmpz_clear(denominator);
    vec_free(p->Q, row, p->n + 1);
}

static sl_row archive_equation(const problem *p, const fmpz *equation)
{
    return (sl_row){.degree = -1,
                    .coefficients = archive_integers(p->kept, p->Q, equation, p->n),
                    .rhs = sl_vector_at(archive_integers(p->kept, p->Q, equation + p->n, 1), 0)};
}

static void note_obstruction(sl_lattice *found, const problem *p, fmpz *equation)
{
    fmpz_t divisor;
    fmpz_init(divisor);
    _fmpz_vec_content(divisor, equation, p->n + 1);
    slong first = 0;
    while (fmpz_is_zero(equation + first))
        first++;
    if (fmpz_sgn(equation + first) < 0)
        fmpz_neg(divisor, divisor);
    _fmpz_vec_scalar_divexact_fmpz(equation, equation, p->n + 1, divisor);
    _fmpz_vec_content(divisor, equation, p->n);
    found->obstruction = archive_equation(p, equation);
    found->divisor = sl_vector_at(archive_integers(p->kept, p->Q, divisor, 1), 0);
    fmpz_clear(divisor);
}

/* Keeps the equations for a reader, and looks for one that is an obstruction as it stands. */
static void look_at_equations(sl_lattice *found, const problem *p)
{
    const bool keeps_all = p->n <= MAX_VARIABLES_FOR_EQUATIONS;
    sl_row *equations = keeps_all ? ARCHIVE_NEW(p->kept, sl_row, p->n) : NULL;
    fmpz *equation = _fmpz_vec_init(p->n + 1);
    found->equations = equations;
    for (slong j = 0; j < p->n && task_alive(p->work); j++) {
        const bool obstructs = !found->divisor.value && !p->is_tied[j] &&
                               !fmpz_is_one(fmpq_denref(entry_of(p->rational->shift, j)));
        if (p->is_free[j] || !(keeps_all || obstructs))
            continue;
        whole_equation(equation, p, j);
        if (keeps_all)
            equations[found->equation_count++] = archive_equation(p, equation);
        if (obstructs)
            note_obstruction(found, p, equation);
    }
    _fmpz_vec_clear(equation, p->n + 1);
}

/* An echelon form of the columns in reverse has its pivots at the last variables. */
static void solve_for_last_variables(problem *p)
{
    const slong t = p->tied.count;
    fmpz *equation = _fmpz_vec_init(p->n + 1);
    fmpz_mat_t reversed;
    fmpz_mat_init(reversed, p->m, t + 1);
    for (slong k = 0, i = 0; k < t && task_alive(p->work); k++) {
        p->solved_for[k] = -1;
        if (p->is_free[p->tied.items[k]])
            continue;
        whole_equation(equation, p, p->tied.items[k]);
        for (slong c = 0; c <= t; c++)
            fmpz_swap(fmpz_mat_entry(reversed, i, c),
                      equation + (c < t ? p->tied.items[t - 1 - c] : p->n));
        i++;
    }
    echelon_form(reversed, p->denominator, p->work);
    for (slong i = 0, pivot = 0; i < p->m && !task_failed(p->work); i++) {
        while (fmpz_is_zero(fmpz_mat_entry(reversed, i, pivot)))
            pivot++;
        p->solved_for[t - 1 - pivot] = i;
        for (slong c = 0; c <= t; c++)
            fmpz_swap(fmpz_mat_entry(p->equations, i, c < t ? t - 1 - c : t),
                      fmpz_mat_entry(reversed, i, c));
    }
    fmpz_mat_clear(reversed);
    _fmpz_vec_clear(equation, p->n + 1);
}

static void find_hermite_form(fmpz_mat_t form, problem *p)
{
    if (fmpz_is_one(p->denominator)) {
        fmpz_mat_one(form);
        return;
    }
    /* The rows of D I are zero modulo D. */
    for (slong k = p->tied.count - 1, row = 0, column = k; k >= 0 && task_alive(p->work);
         k--, row++) {
        for (slong i = 0; i < p->m; i++)
            fmpz_mod(fmpz_mat_entry(form, row, i), fmpz_mat_entry(p->equations, i, k),
                     p->denominator);
        if (p->solved_for[k] < 0)
            fmpz_one(fmpz_mat_entry(form, row, column--));
    }
    hermite_form_modulo(form, p->denominator, p->work);
}

/* Forward substitution in z H = r, done on whole equations: number i becomes "z_i = a number", with
 * z_i a whole combination of the variables. If that number is a fraction, this is the obstruction.
 * Otherwise `w` receives z U. */
static void substitute(sl_lattice *found, fmpz *w, const fmpz_mat_t form, const problem *p)
{
    const slong t = p->tied.count;
    fmpz *obstruction = _fmpz_vec_init(p->n + 1);
    fmpz_mat_t equations;
    fmpz_mat_init_set(equations, p->equations);
    for (slong i = 0; i < p->m && task_alive(p->work); i++) {
        fmpz *equation = fmpz_mat_entry(equations, i, 0);
        for (slong earlier = 0; earlier < i; earlier++)
            _fmpz_vec_scalar_submul_fmpz(equation, fmpz_mat_entry(equations, earlier, 0), t + 1,
                                         fmpz_mat_entry(form, earlier, i));
        if (!fmpz_divisible(equation + t, fmpz_mat_entry(form, i, i))) {
            for (slong k = 0; k <= t; k++)
                fmpz_set(obstruction + (k < t ? p->tied.items[k] : p->n), equation + k);
            note_obstruction(found, p, obstruction);
            break;
        }
        _fmpz_vec_scalar_divexact_fmpz(equation, equation, t + 1, fmpz_mat_entry(form, i, i));
        _fmpz_vec_scalar_addmul_fmpz(w, fmpz_mat_entry(form, i, p->m), t - p->m, equation + t);
    }
    fmpz_mat_clear(equations);
    _fmpz_vec_clear(obstruction, p->n + 1);
}

/* All the tied variables, from w: those of a point, or of a direction. `full` starts as zeros. */
static void complete(fmpz *full, const fmpz *w, bool is_point, const problem *p)
{
    const slong t = p->tied.count;
    fmpz_t rest;
    fmpz_init(rest);
    for (slong k = 0; k < t; k++) {
        if (p->solved_for[k] < 0) {
            fmpz_set(full + k, w++);
            continue;
        }
        const fmpz *equation = fmpz_mat_entry(p->equations, p->solved_for[k], 0);
        _fmpz_vec_dot(rest, equation, full, k);
        if (is_point)
            fmpz_sub(rest, rest, equation + t);
        fmpz_divexact(full + k, rest, p->denominator);
        fmpz_neg(full + k, full + k);
    }
    fmpz_clear(rest);
}

/* The rows of K, and a unit vector for each variable that is in no equation, by their pivots. Like
 * any basis, they store no zeros outside the tied variables. */
static const sl_vector *const *archive_lattice(const problem *p, const fmpz_mat_t K)
{
    const slong t = p->tied.count;
    const sl_vector **basis = ARCHIVE_NEW(p->kept, const sl_vector *, p->rational->dimension);
    sl_vector *vectors = ARCHIVE_NEW(p->kept, sl_vector, p->rational->dimension);
    slong *slots = ARCHIVE_NEW(p->kept, slong, p->n);
    fmpz *stored = _fmpz_vec_init(2 + t);
    fmpz_one(stored + 1);
    const scalar *unit = archive_integers(p->kept, p->Q, stored, 2 + t)->entries;

    for (slong j = 0, k = 0, row = 0, count = 0; j < p->n; j++) {
        const bool starts_row =
            p->is_tied[j] && row < fmpz_mat_nrows(K) && !fmpz_is_zero(fmpz_mat_entry(K, row, k));
        if (p->is_tied[j])
            slots[j] = 2 + k++;
        if (starts_row) {
            _fmpz_vec_set(stored + 2, fmpz_mat_entry(K, row++, 0), t);
            vectors[count] = (sl_vector){
                p->Q, p->n, archive_integers(p->kept, p->Q, stored, 2 + t)->entries, slots, -1};
        } else if (p->is_free[j] && !p->is_tied[j]) {
            vectors[count] = (sl_vector){p->Q, p->n, unit, slots, j};
        } else {
            continue;
        }
        basis[count] = &vectors[count];
        count++;
    }
    _fmpz_vec_clear(stored, 2 + t);
    return basis;
}

/* Each p depends only on the w before it, so the completed K is still a Hermite form. */
static const sl_set *archive_points(const problem *p, const fmpz *w, const fmpz_mat_t form)
{
    const slong t = p->tied.count;
    fmpz *point = _fmpz_vec_init(t + 1);
    fmpz_mat_t K;
    fmpz_mat_init(K, t - p->m, t);
    for (slong i = p->m; i < t && task_alive(p->work); i++)
        complete(fmpz_mat_entry(K, i - p->m, 0), fmpz_mat_entry(form, i, p->m), false, p);
    if (!task_failed(p->work)) {
        complete(point, w, true, p);
        hermite_reduce(point, K);
    }

    scalar *shift = vec_from_public(p->Q, p->rational->shift);
    for (slong k = 0; k < t; k++)
        fmpq_set_fmpz((fmpq *)shift + p->tied.items[k], point + k);
    sl_set *set = ARCHIVE_NEW(p->kept, sl_set, 1);
    *set = (sl_set){p->rational->dimension, archive_adopt_vector(p->kept, p->Q, shift, p->n),
                    archive_lattice(p, K)};
    fmpz_mat_clear(K);
    _fmpz_vec_clear(point, t + 1);
    return set;
}

static void solve_tied_variables(sl_lattice *found, problem *p)
{
    const slong t = p->tied.count;
    fmpz_mat_t form;
    fmpz *w = _fmpz_vec_init(t + 1);
    p->solved_for = NEW(slong, t);
    fmpz_init(p->denominator);
    fmpz_mat_init(p->equations, p->m, t + 1);
    fmpz_mat_init(form, t, t);
    if (t > 0) {
        solve_for_last_variables(p);
        find_hermite_form(form, p);
        substitute(found, w, form, p);
    }
    if (!found->divisor.value && !task_failed(p->work))
        found->whole = archive_points(p, w, form);
    fmpz_mat_clear(form);
    fmpz_mat_clear(p->equations);
    fmpz_clear(p->denominator);
    free(p->solved_for);
    _fmpz_vec_clear(w, t + 1);
}

const sl_lattice *integer_points(archive *kept, const sl_set *rational, task *work)
{
    const slong n = rational->shift->length;
    problem p = {kept,         rational->shift->field,  rational,    n,
                 NEW(bool, n), .is_tied = NEW(bool, n), .work = work};
    sl_lattice *found = ARCHIVE_NEW(kept, sl_lattice, 1);
    found->rational = rational;
    find_tied_variables(&p);
    look_at_equations(found, &p);
    if (!found->divisor.value && p.tied.count > MAX_TIED_VARIABLES)
        task_fail(work, SL_PAST_LIMIT,
                  "the stabilizer ties %ld variables together: the limit for integer shifts is %ld",
                  p.tied.count, MAX_TIED_VARIABLES);
    if (!found->divisor.value && task_alive(work))
        solve_tied_variables(found, &p);
    free(p.tied.items);
    free(p.is_tied);
    free(p.is_free);
    return task_failed(work) ? NULL : found;
}
