/* An iteration in plain words: its equation, its rows, and the set that they leave. */
#include "views/views.h"

/* "H² f = x² + y²", or the name alone if the value would swamp the sentence. */
static const node *with_value(document *out, const node *name, const sl_terms *terms)
{
    name = unbroken(out, name);
    if (!terms)
        return name;
    const node *value = terms_node(out, terms);
    return if_fits(out, value, in_columns(IN_SENTENCE),
                   phrase(out, "${}~= {}$", name, unbroken(out, value)), name);
}

static void explain_equation(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long degree = degree_of_work(record);
    sl_equation *equation = equation_if_small(v, index);
    const node *part =
        with_value(out, part_node(out, degree + 1, v->f), equation ? equation->top_part : NULL);
    const node *gap = with_value(out, gap_in_symbols(v, record), equation ? equation->gap : NULL);
    sl_equation_free(equation);

    const bool starts_elsewhere =
        v->options.explains && nonzero_count(record->set_before->shift) > 0;
    if (record->done_before == 0 && !starts_elsewhere) {
        say(out,
            "The top part of {} is {}. A shift by $b$ adds its derivative in the direction $b$ to "
            "the part of degree {} (Lemma~3.5), and that has to close the gap there, {}. The "
            "derivative is linear in $b$, and so is the equation.",
            v->f, part, degree, gap);
        return;
    }
    const node *a = candidate_name(v, record->done_before);
    say(out,
        "With ${}~=~{}$ the degrees above {} agree, and degree {} has the gap {}. Moving on to $b$ "
        "adds to that degree the derivative of the part {} in the direction $b~-~{}$ (Lemma~3.5). "
        "The higher derivatives are the same for every $b$ that is left (Observation~3.4), so the "
        "equation is linear again.",
        a, short_vector(out, record->set_before->shift, IN_SENTENCE), degree, degree, gap, part, a);
}

/* How an earlier solution breaks the row that this test found. */
static const node *breach_phrase(document *out, const sl_test *test)
{
    if (test->offered)
        return phrase(out, "Some solution of the earlier rows breaks it");
    return phrase(out,
                  test->question == SL_CANDIDATE ? "The candidate {} gives {} on the left"
                                                 : "A step along {} changes the left side by {}",
                  short_vector(out, test->shift, IN_SENTENCE), number_node(out, test->left));
}

void explain_row(const view *v, long index)
{
    document *out = v->out;
    const long number = record_at(v, index)->rows;
    const sl_row *row = sl_solver_row(v->solver, number - 1);
    const node *point =
        phrase(out, v->options.explains ? "{}" : "$x = {}$", short_point(v, row->point));
    if (algorithm_of(v)->explanation) {
        const node *origin = row->derivative ? phrase(out, "the condition of {}",
                                                      derivative_formula(v, row->derivative))
                                             : phrase(out, "the equation at the witness {}", point);
        say(out, "Row {}, {}, is {}.", number, short_row(v, row), origin);
        return;
    }
    const char *generator = sl_field_generator(sl_vector_at(row->point, 0).field);
    const bool is_one_coordinate =
        record_at(v, index)->by_differences && generator &&
        (row->coordinate > 0 || sl_field_generator(sl_solver_field(v->solver)) || row->degree > 0);
    const node *subject = phrase(out, is_one_coordinate ? "its coefficient of ${}^{}$" : "it",
                                 generator, row->coordinate);
    say(out,
        "The equation must hold at every {}. At {} {} reads {}. {}, so this says something "
        "new: it is row {} ({}).",
        phrase(out, v->options.explains ? "point" : "$x$"), point, subject, short_row(v, row),
        breach_phrase(out, &record_at(v, index - 1)->test), number, method_of(v)->lemma);
}

void explain_contradiction(const view *v, const sl_record *record)
{
    say(v->out,
        "Every shift that makes the degrees from {} up agree satisfies all the rows. But the "
        "multiples of them that the system shows add up to $0 = {}$, which is false. So there is "
        "no shift: the algorithm fails here.",
        degree_of_work(record), number_node(v->out, record->contradiction->remainder));
}

/* It names no row, candidate or direction, for a reader from whom one of those is hidden. */
static void explain_outcome_alone(const view *v, const sl_record *record)
{
    if (record->set)
        say(v->out,
            "The shift {} satisfies this equation and the earlier ones, so it makes the degrees "
            "from {} up agree.",
            short_vector(v->out, record->set->shift, IN_SENTENCE), degree_of_work(record));
    else
        say(v->out, "No $b$ satisfies both this equation and the earlier ones, so there is no "
                    "shift: the algorithm fails here.");
}

static void explain_set(const view *v, const sl_record *record)
{
    document *out = v->out;
    const sl_set *set = record->set;
    const long degree = degree_of_work(record);
    const node *goal = phrase(out, degree == 0 ? "every degree" : "the degrees from {} up", degree);
    const node *a =
        phrase(out, "$a_{} = {}$", record->done, short_vector(out, set->shift, IN_SENTENCE));

    if (set->dimension == 0) {
        say(out,
            "The rows have the one solution {}, and it makes {} agree. No direction is free{}.", a,
            goal, degree > 0 ? ", so later iterations can only confirm it or fail" : "");
        return;
    }
    const node *directions =
        set->dimension == 1 ? phrase(out, "along {}", short_vector(out, set->basis[0], IN_SENTENCE))
                            : phrase(out, "in any of {} directions", set->dimension);
    const node *reason =
        record->by_differences
            ? phrase(out, "that changes no part of {} from degree {} up", v->f, degree)
            : phrase(out, "no part of {} from degree {} up changes that way (Lemma 4.5)", v->f,
                     degree + 1);
    say(out,
        "Now every solution of the rows makes {} agree. The candidate {} is the one with 0 at each "
        "free variable. It may still move {}, since {}: that is the stabilizer, of dimension {}.",
        goal, a, directions, reason, set->dimension);
}

static long first_row_of_stage(const view *v, long end)
{
    long index = record_at(v, end)->stage_start;
    while (index < end && record_at(v, index)->kind != SL_ROW)
        index++;
    return index;
}

static void explain_new_rows(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long added = record->rows - record->rows_before;
    /* One row stands for all: the first, with its small numbers, unless the last one fails. */
    const long last_row = index - 1 - (record_at(v, index - 1)->kind == SL_TEST);
    const long row = record->contradiction ? last_row : first_row_of_stage(v, index);

    if (added == 0)
        say(out, "{}, so there is no new row.", phrase(out, algorithm_of(v)->idle));
    else
        explain_row(v, row);
    if (added > 1)
        say(out, "The other {} came about in the same way.",
            added == 2 ? phrase(out, "new row") : counted(out, added - 1, "new row"));
}

/* A paragraph about a hidden line is left out. */
void explain_iteration(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    if (shows(v, LINE_EQUATION)) {
        if (algorithm_of(v)->explanation)
            explain_algorithm(v, index);
        else if (record->by_differences)
            explain_differences(v, index);
        else
            explain_equation(v, index);
        blank_line(out);
    }
    if (shows(v, LINE_SYSTEM)) {
        explain_new_rows(v, index);
        blank_line(out);
    }
    const bool hides_set = !shows(v, LINE_CANDIDATE) || !shows(v, LINE_STABILIZER);
    if (!shows(v, LINE_SYSTEM) || (record->set && hides_set))
        explain_outcome_alone(v, record);
    else if (record->set)
        explain_set(v, record);
    else
        explain_contradiction(v, record);
    if (record->set && method_of(v)->reservation)
        say(out, "That holds {}.", phrase(out, method_of(v)->reservation));
}
