/* The learner's lines as they are shown again before each question, in standard form. */
#include "session/practice/solution.h"

#include "views/lemmas.h"

const node *formula_of(const view *v, sl_recipe recipe)
{
    sl_lab *lab = sl_lab_of(v->solver);
    const node *formula = recipe_formula(v->out, lab, recipe);
    sl_lab_free(lab);
    return formula;
}

const node *directions_formula(const view *v, const sl_set *set)
{
    node_list all = {0};
    for (long i = 0; i < set->dimension; i++)
        list_add_after(v->out, &all, phrase(v->out, ", "),
                       short_vector(v->out, set->basis[i], IN_SENTENCE));
    return list_node(v->out, NODE_SEQUENCE, all);
}

static const node *equation_line(const view *v, long end, written_line which)
{
    document *out = v->out;
    sl_equation *equation = equation_if_small(v, end);
    const node *line = NULL;
    node_list slopes = {0};
    if (!equation)
        return NULL;
    for (long j = 0; j < equation->count; j++)
        list_add_after(out, &slopes, &COMMA, terms_node(out, equation->slopes[j]));
    if (which == WRITE_GRADIENT)
        line = bracketed(out, list_node(out, MATH_ROW, slopes));
    else if (which == WRITE_EQUATION)
        line = as_taught(v, record_at(v, end), equation);
    else
        line = terms_node(out, which == WRITE_PART ? equation->top_part : equation->gap);
    sl_equation_free(equation);
    return line;
}

const node *line_formula(const view *v, const solution *so_far, written_line which)
{
    document *out = v->out;
    const sl_set *set = tracer_record(&so_far->trace)->set;
    const sl_answer *answer = sl_solver_answer(v->solver);
    const node *none = phrase(out, "none");
    switch (which) {
    case WRITE_TOP_PARTS:
        return phrase(out, set ? "yes" : "no");
    case WRITE_WITNESS:
        return solution_witness(so_far) ? short_point(v, solution_witness(so_far)) : none;
    case WRITE_ROW:
        return row_formula(v, so_far->row, ANY_ROOM);
    case WRITE_DIMENSION:
        return set ? phrase(out, "{}", set->dimension) : none;
    case WRITE_CANDIDATE:
        return vector_node(out, solution_candidate(so_far), ANY_ROOM);
    case WRITE_LAST_TEST:
        return formula_of(v, (sl_recipe){.shift = solution_candidate(so_far)});
    case WRITE_VERDICT:
        return answer->set ? vector_node(out, solution_candidate(so_far), ANY_ROOM) : none;
    case WRITE_DIRECTIONS:
        return directions_formula(v, answer->set);
    default:
        return equation_line(v, so_far->end, which);
    }
}

/* Once the equation is there, the three lines that it was made of are no longer needed. */
static void show_iteration(const view *v, const solution *so_far)
{
    document *out = v->out;
    const sl_record *end = record_at(v, so_far->end);
    const node *part = part_node(out, degree_of_work(end) + 1, v->f);
    if (so_far->next > WRITE_EQUATION) {
        say_under(out, "Equation", "{}", line_formula(v, so_far, WRITE_EQUATION));
        return;
    }
    if (so_far->next > WRITE_PART)
        say_under(out, "Part", "${} = {}$", part, line_formula(v, so_far, WRITE_PART));
    if (so_far->next > WRITE_GRADIENT)
        say_under(out, "Gradient", "$∇{} = {}$", part, line_formula(v, so_far, WRITE_GRADIENT));
    if (so_far->next > WRITE_GAP)
        say_under(out, "Gap", "{}", line_formula(v, so_far, WRITE_GAP));
}

static const node *row_as_written(const view *v, const solution *so_far, long index)
{
    const sl_vector *own = so_far->rows[index];
    const long n = sl_solver_variable_count(v->solver);
    node_list sum = {0};
    if (!own)
        return row_formula(v, sl_solver_row(v->solver, index), ANY_ROOM);
    for (long j = 0; j < n; j++)
        if (!sl_number_is_zero(sl_vector_at(own, j)))
            add_summand(v->out, &sum, factor_node(v->out, sl_vector_at(own, j)),
                        unknown_name(v, j));
    return phrase(v->out, "${} = {}$", sum_node(v->out, sum),
                  number_node(v->out, sl_vector_at(own, n)));
}

static void show_rows_so_far(const view *v, const solution *so_far)
{
    document *out = v->out;
    const sl_record *record = tracer_record(&so_far->trace);
    for (long i = 0; i < record->rows; i++)
        say_under(out, phrase(out, "Row {}", i + 1), "{}", row_as_written(v, so_far, i));
    if (record->rows > 0 && so_far->next != WRITE_DIMENSION)
        say_under(out, "Dimension", "{}", line_formula(v, so_far, WRITE_DIMENSION));
    if (record->set && so_far->next != WRITE_DIMENSION && so_far->next != WRITE_CANDIDATE)
        say_under(out, "Candidate", "${} = {}$",
                  record->kind == SL_ROW && so_far->next < WRITE_LAST_TEST ? phrase(out, "$b$")
                                                                           : phrase(out, "$a$"),
                  line_formula(v, so_far, WRITE_CANDIDATE));
}

static void show_sheet_title(const view *v, const solution *so_far)
{
    if (so_far->next == WRITE_TOP_PARTS)
        say_title(v->out, "Find every $a$ with $f(x + a) = g(x)$, {}", setting_phrase(v));
    else if (so_far->next < WRITE_LAST_TEST)
        say_title(v->out, "Iteration {}", iteration_of(record_at(v, so_far->end)));
    else
        say_title(v->out, "The end of the run");
}

void show_sheet(document *out, const solution *so_far)
{
    const view v = tracer_view(&so_far->trace, out);
    show_sheet_title(&v, so_far);
    say_under(out, v.f, "{}", formula_of(&v, (sl_recipe){.which = 0}));
    say_under(out, v.g, "{}", formula_of(&v, (sl_recipe){.which = 1}));
    if (so_far->next == WRITE_TOP_PARTS)
        return;
    if (so_far->next == WRITE_VERDICT && tracer_record(&so_far->trace)->rows == 0) {
        say_under(out, "Top parts", "they differ");
        return;
    }
    if (so_far->has_last_test)
        say_under(out, phrase(out, "$f(x + a)$"), "{}", line_formula(&v, so_far, WRITE_LAST_TEST));
    show_rows_so_far(&v, so_far);
    if (so_far->next < WRITE_DIMENSION)
        show_iteration(&v, so_far);
    if (so_far->next == WRITE_ROW)
        say_under(out, "Witness", "{}", short_point(&v, so_far->row->point));
}
