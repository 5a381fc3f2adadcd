/* What the options of symbolic summation add to a run: the scalar, the fixed rows, and the step to
 * integer shifts. */
#include "views/views.h"

enum { MOST_ROWS = 5 };

const node *fixed_phrase(document *out, variable_list variables, const bool *is_fixed)
{
    node_list names = {0};
    for (long j = 0; j < variables.count; j++)
        if (is_fixed[j])
            list_add_after(out, &names, &COMMA, name_node(out, variables.at(variables.owner, j)));
    if (names.count == 0)
        return NULL;
    return phrase(out, ", with {} fixed",
                  clipped(out, list_node(out, MATH_ROW, names), in_columns(30)));
}

const node *sought_phrase(const view *v)
{
    return phrase(v->out, sl_solver_options(v->solver)->integer ? "integer~$a$" : "$a$");
}

const node *ratio_phrase(const view *v, const sl_record *record)
{
    document *out = v->out;
    const sl_ratio *ratio = record->ratio;
    return phrase(
        out, "at {}, {} is {} and {} is {}", point_node(v, ratio->point, in_columns(30)),
        unbroken(out, part_node(out, record->degree, v->f)), number_node(out, ratio->left),
        unbroken(out, part_node(out, record->degree, v->bare_g)), number_node(out, ratio->right));
}

void show_opening_conditions(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    if (record->ratio && record->ratio->value.value) {
        const node *value = number_node(out, record->ratio->value);
        say_under(out, "Scalar", "{}, so " STRONG "{}", ratio_phrase(v, record),
                  unbroken(out, phrase(out, "${} = {}$", v->scalar, value)));
    }
    if (record->rows > 0 && shows(v, LINE_SYSTEM))
        show_system(v, index, MOST_ROWS);
}

void explain_ratio(const view *v, const sl_record *record)
{
    if (!record->ratio || !record->set)
        return;
    say(v->out,
        "So {} can only be the quotient of the top parts, at any point. Here {}. From now on {} "
        "stands in for {}.",
        v->scalar, ratio_phrase(v, record), v->g, v->bare_g);
    blank_line(v->out);
}

/* The shifts lie in a field that is larger than Q, and none of them is rational. */
static bool has_no_rational_shift(const sl_lattice *lattice)
{
    return !lattice->whole && sl_number_is_zero(lattice->divisor);
}

const node *obstruction_phrase(const view *v, const sl_lattice *lattice)
{
    if (has_no_rational_shift(lattice))
        return phrase(v->out, "every shift satisfies {}, so none is even rational",
                      short_row(v, &lattice->obstruction));
    return phrase(v->out,
                  "every shift satisfies {}, and for integers the left side is a multiple of {}",
                  short_row(v, &lattice->obstruction), number_node(v->out, lattice->divisor));
}

void show_rational_shifts(const view *v, const sl_set *set)
{
    document *out = v->out;
    const node *directions =
        phrase(out, ", and {}", counted(out, set->dimension, "free direction"));
    const bool is_rational =
        sl_vector_length(set->shift) == 0 || !sl_field_extends_q(sl_vector_at(set->shift, 0).field);
    const char *label = is_rational ? "Rational" : "Shifts";
    say_under(out, label, "$a = {}${}", vector_node(out, set->shift, in_lines(1, 4)),
              set->dimension > 0 && shows(v, LINE_STABILIZER) ? directions : NULL);
}

static long rows_to_show(const document *out, long count)
{
    return out->preferences.is_whole ? count : smaller(count, MOST_ROWS);
}

void show_lattice(const view *v, long index)
{
    document *out = v->out;
    const sl_lattice *lattice = record_at(v, index)->lattice;
    const long equations = rows_to_show(out, lattice->equation_count);
    if (lattice->whole)
        show_rational_shifts(v, lattice->rational);
    for (long i = 0; i < equations; i++)
        say_under(out, i == 0 ? "Equations" : "", "{}",
                  row_formula(v, &lattice->equations[i], in_lines(1, 24)));
    if (equations < lattice->equation_count)
        say_under(out, "", "and {} more", lattice->equation_count - equations);
    if (!lattice->whole || !shows(v, LINE_STABILIZER))
        return;

    const sl_set *set = lattice->whole;
    const long vectors = rows_to_show(out, set->dimension);
    for (long i = 0; i < vectors; i++) {
        const char *dots = i + 1 == vectors && vectors < set->dimension ? " …" : "";
        say_under(out, i == 0 ? "Hermite" : "", "{}{}",
                  vector_node(out, set->basis[i], in_lines(1, 0)), dots);
    }
    if (set->dimension == 0)
        say_under(out, "Hermite", "no direction is free, and the one shift is whole");
}

void explain_lattice(const view *v, long index)
{
    document *out = v->out;
    const sl_lattice *lattice = record_at(v, index)->lattice;
    if (sl_field_extends_q(sl_solver_field(v->solver))) {
        say(out, "Different products of the field's roots or parameters are independent over "
                 "$\\Q$. So a rational shift must satisfy each equation term by term, which gives "
                 "equations over $\\Q$.");
        blank_line(out);
    }
    if (has_no_rational_shift(lattice)) {
        say(out, "Here {}.", obstruction_phrase(v, lattice));
        return;
    }
    say(out, "The rational shifts are the solutions of linear equations, which can be written with "
             "whole coefficients. Elimination that never divides, as in Euclid's algorithm, brings "
             "those to Hermite form, and neither gains nor loses an integer solution.");
    blank_line(out);
    if (!lattice->whole)
        say(out, "Here {}. The right side is not, so no shift is whole.",
            obstruction_phrase(v, lattice));
    else if (lattice->whole->dimension == 0)
        say(out, "Here there is just one solution, and it is whole.");
    else
        say(out,
            "Here it finds the solution {}, and {} whose integer combinations are all the whole "
            "steps that leave {} as it is. Subtracting those has made the shift as small as it can "
            "be, and not negative, where each of them starts.",
            short_vector(out, lattice->whole->shift, IN_SENTENCE),
            counted(out, lattice->whole->dimension, "vector"), v->f);
}
