#include "support/by_hand.h"

#include "support/flint.h"
#include "support/problems.h"
#include "support/rng.h"

enum { MOST = 3, POINTS_TRIED = 60 };

static const char *variable_names[MOST] = {"x", "y", "z"};

typedef struct {
    slong n;
    rng source;
    const char *lines;
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_t f, g, part, gap, scratch;
    fmpq *candidate, *start; /* the latest, and the one that the iteration began with */
    fmpq_mat_t rows;         /* in reduced echelon form; the last is spare */
    slong rank;
} sheet;

static void write_line(sheet *s, const char *line)
{
    s->lines = format("%s%s\n", s->lines, line);
}

static const char *poly_string(sheet *s, const fmpq_mpoly_t poly)
{
    return keep(fmpq_mpoly_get_str_pretty(poly, variable_names, s->ring));
}

static const char *tuple_string(const fmpq *entries, slong length)
{
    const char *text = "";
    for (slong j = 0; j < length; j++)
        text = format("%s%s%s", text, j ? ", " : "", keep(fmpq_get_str(NULL, 10, entries + j)));
    return format("(%s)", text);
}

static void take_part(sheet *s, fmpq_mpoly_t part, const fmpq_mpoly_t poly, slong degree)
{
    fmpq_mpoly_t term;
    fmpq_mpoly_init(term, s->ring);
    fmpq_mpoly_zero(part, s->ring);
    for (slong i = 0; i < fmpq_mpoly_length(poly, s->ring); i++) {
        fmpq_mpoly_get_term(term, poly, i, s->ring);
        if (fmpq_mpoly_total_degree_si(term, s->ring) == degree)
            fmpq_mpoly_add(part, part, term, s->ring);
    }
    fmpq_mpoly_clear(term, s->ring);
}

/* scratch = f(x + candidate) */
static void shift_f(sheet *s)
{
    fmpq_mpoly_struct moved[MOST];
    for (slong j = 0; j < s->n; j++) {
        fmpq_mpoly_init(moved + j, s->ring);
        fmpq_mpoly_gen(moved + j, j, s->ring);
        fmpq_mpoly_add_fmpq(moved + j, moved + j, s->candidate + j, s->ring);
    }
    fmpq_mpoly_compose_fmpq_mpoly(
        s->scratch, s->f, (fmpq_mpoly_struct *[]){moved, moved + 1, moved + 2}, s->ring, s->ring);
    for (slong j = 0; j < s->n; j++)
        fmpq_mpoly_clear(moved + j, s->ring);
}

static void write_equation(sheet *s, slong degree)
{
    const char *gradient = "";
    const char *left = "0";
    take_part(s, s->part, s->f, degree + 1);
    shift_f(s);
    fmpq_mpoly_sub(s->scratch, s->g, s->scratch, s->ring);
    take_part(s, s->gap, s->scratch, degree);
    for (slong j = 0; j < s->n; j++) {
        fmpq_set(s->start + j, s->candidate + j);
        fmpq_mpoly_derivative(s->scratch, s->part, j, s->ring);
        gradient = format("%s%s%s", gradient, j ? ", " : "", poly_string(s, s->scratch));
        left = format("%s + (%s)*(b%s - %s)", left, poly_string(s, s->scratch), variable_names[j],
                      tuple_string(s->start + j, 1));
    }
    write_line(s, poly_string(s, s->part));
    write_line(s, gradient);
    write_line(s, poly_string(s, s->gap));
    write_line(s, format("%s = %s", left, poly_string(s, s->gap)));
}

/* Writes a witness and its row, if one of some random points is a witness. */
static bool write_new_row(sheet *s)
{
    const slong before = s->rank;
    fmpq *point = _fmpq_vec_init(MOST);
    for (int tried = 0; tried < POINTS_TRIED && s->rank == before; tried++) {
        fmpq *row = fmpq_mat_entry(s->rows, s->n + 1, 0);
        fmpq *const at[] = {point, point + 1, point + 2};
        for (slong j = 0; j < s->n; j++)
            fmpq_set_si(point + j, (slong)rng_below(&s->source, 9) - 4, 1);
        fmpq_mpoly_evaluate_all_fmpq(row + s->n, s->gap, at, s->ring);
        for (slong j = 0; j < s->n; j++) {
            fmpq_mpoly_derivative(s->scratch, s->part, j, s->ring);
            fmpq_mpoly_evaluate_all_fmpq(row + j, s->scratch, at, s->ring);
            fmpq_addmul(row + s->n, row + j, s->start + j);
        }
        const char *numbers = tuple_string(row, s->n + 1);
        s->rank = fmpq_mat_rref(s->rows, s->rows);
        if (s->rank > before)
            write_line(s, format("%s\n%s", tuple_string(point, s->n), numbers));
    }
    _fmpq_vec_clear(point, MOST);
    return s->rank > before;
}

static slong pivot_of(const sheet *s, slong i)
{
    slong j = 0;
    while (fmpq_is_zero(fmpq_mat_entry(s->rows, i, j)))
        j++;
    return j;
}

/* Keeps v at the free unknowns, and solves for the others; with 0 on the right for a direction. */
static void complete(fmpq *v, const sheet *s, bool is_direction)
{
    for (slong i = 0; i < s->rank; i++) {
        const slong pivot = pivot_of(s, i);
        fmpq_zero(v + pivot);
        if (!is_direction)
            fmpq_set(v + pivot, fmpq_mat_entry(s->rows, i, s->n));
        for (slong j = pivot + 1; j < s->n; j++)
            fmpq_submul(v + pivot, fmpq_mat_entry(s->rows, i, j), v + j);
    }
}

/* False if the rows contradict each other. */
static bool write_iteration(sheet *s, slong degree)
{
    write_equation(s, degree);
    while (write_new_row(s)) {
        if (pivot_of(s, s->rank - 1) == s->n)
            return false;
        for (slong j = 0; j < s->n; j++)
            fmpq_set_si(s->candidate + j, (slong)rng_below(&s->source, 7) - 3, 1);
        complete(s->candidate, s, false);
        write_line(s, format("%ld\n%s", s->n - s->rank, tuple_string(s->candidate, s->n)));
        if (s->rank == s->n || degree == 0)
            return true;
    }
    write_line(s, "none");
    return true;
}

static void write_directions(sheet *s)
{
    const char *list = "";
    for (slong j = 0, i = 0; j < s->n; j++) {
        if (i < s->rank && pivot_of(s, i) == j) {
            i++;
            continue;
        }
        for (slong other = 0; other < s->n; other++)
            fmpq_set_si(s->start + other, other == j ? 2 : 0, 1);
        complete(s->start, s, true);
        list = format("%s %s", list, tuple_string(s->start, s->n));
    }
    write_line(s, list);
}

static const char *write_run(sheet *s)
{
    const slong d = FLINT_MAX(fmpq_mpoly_total_degree_si(s->f, s->ring),
                              fmpq_mpoly_total_degree_si(s->g, s->ring));
    fmpq_mpoly_sub(s->scratch, s->g, s->f, s->ring);
    if (fmpq_mpoly_total_degree_si(s->scratch, s->ring) == d) {
        write_line(s, "no\nnone");
        return "top-parts";
    }
    write_line(s, "yes");
    for (slong k = 1; k <= d && s->rank < s->n; k++) {
        if (!write_iteration(s, d - k)) {
            write_line(s, "none\nnone");
            return "no-shift";
        }
    }
    shift_f(s);
    write_line(s, poly_string(s, s->scratch));
    if (!fmpq_mpoly_equal(s->scratch, s->g, s->ring)) {
        write_line(s, "none");
        return "no-shift";
    }
    write_line(s, tuple_string(s->candidate, s->n));
    if (s->rank == s->n)
        return "one-shift";
    write_directions(s);
    return "stabilizer";
}

hand_solution solve_by_hand(const char *f, const char *g, long n, uint64_t seed)
{
    sheet s = {n, rng_stream(seed, 0), "", .candidate = _fmpq_vec_init(n), _fmpq_vec_init(n)};
    fmpq_mpoly_struct *polys[] = {s.f, s.g, s.part, s.gap, s.scratch};
    fmpq_mpoly_ctx_init(s.ring, n, ORD_DEGLEX);
    fmpq_mat_init(s.rows, n + 2, n + 1);
    for (long i = 0; i < COUNT_OF(polys); i++)
        fmpq_mpoly_init(polys[i], s.ring);
    cr_assert(fmpq_mpoly_set_str_pretty(s.f, f, variable_names, s.ring) == 0, "%s", f);
    cr_assert(fmpq_mpoly_set_str_pretty(s.g, g, variable_names, s.ring) == 0, "%s", g);

    const char *kind = write_run(&s);
    for (long i = 0; i < COUNT_OF(polys); i++)
        fmpq_mpoly_clear(polys[i], s.ring);
    fmpq_mat_clear(s.rows);
    _fmpq_vec_clear(s.start, n);
    _fmpq_vec_clear(s.candidate, n);
    fmpq_mpoly_ctx_clear(s.ring);
    return (hand_solution){s.lines, kind};
}
