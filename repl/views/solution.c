#include "views/handouts.h"

#include "views/pictures/pictures.h"

/* A long run has this many of its first stages in full, and of its last; and so many in a line. */
enum { FIRST_STAGES = 10, LAST_STAGES = 4, BRIEF_STAGES = 20, LONGEST_POLYNOMIAL = 160 };

void show_problem(const view *v)
{
    document *out = v->out;
    sl_lab *lab = sl_lab_of(v->solver);
    for (int which = 0; which < 2; which++) {
        const sl_poly *poly = sl_solver_poly(v->solver, which);
        const node *name = which == 0 ? v->f : v->bare_g;
        const node *shown = poly_node(out, poly);
        const bool is_as_given = !stand_in_prime(v) && !(which == 1 && v->scalar);
        const node *expanded =
            is_as_given ? recipe_formula(out, lab, (sl_recipe){.which = which}) : NULL;
        if (sl_poly_box_name(poly)) {
            say(out, "{} is the black box " CODE "{}", name, shown);
            continue;
        }
        if (expanded)
            shown = or_else(out, expanded, in_columns(70),
                            or_else(out, expanded, (room){.as_wide = shown}, shown));
        say(out, "${} = {}$", name, clipped(out, shown, in_columns(LONGEST_POLYNOMIAL)));
    }
    sl_lab_free(lab);
}

/* The pictures that say most: curves and sets where they are whole, and else the dimension. */
static void show_pictures(const view *v, long index)
{
    const long n = sl_solver_variable_count(v->solver);
    painter *const painters[] = {draw_curves, draw_sets, draw_dimension};
    const bool is_whole[] = {n <= 2, n == 2 || n == 3, true};
    open_section(v->out, SECTION_FIGURES, NULL);
    for (long i = 0, shown = 0; i < COUNT_OF(painters) && shown < 2; i++) {
        figure f = {0};
        if (is_whole[i] && !painters[i](&f, v, index)) {
            show_figure(&f);
            shown++;
        }
    }
    close_section(v->out);
}

static void show_step(const view *v, long index)
{
    const sl_record *record = record_at(v, index);
    open_section(v->out, SECTION_STEP, NULL);
    show_work_of_stage(v, index);
    if (record->stage != SL_LAST_TEST && !(record->stage == SL_LOOKAHEAD && record->is_settled))
        show_pictures(v, index);
    open_section(v->out, SECTION_ASIDE, "Why");
    show_why(v, index);
    close_section(v->out);
    if (record->is_last) {
        open_section(v->out, SECTION_ANSWER, "The answer");
        show_answer(v, index, false);
        close_section(v->out);
    }
    close_section(v->out);
}

static void show_summary(const view *v, const long *ends, long count)
{
    open_section(v->out, SECTION_STEP, NULL);
    say_title(v->out, "The next {}, in short", counted(v->out, count, "step"));
    for (long i = 0; i < smaller(count, BRIEF_STAGES); i++)
        show_stage_briefly(v, ends[i]);
    if (count > BRIEF_STAGES)
        say(v->out, "The other {} are left out; they end with iteration {}.", count - BRIEF_STAGES,
            record_at(v, ends[count - 1])->done);
    close_section(v->out);
}

void show_solution_handout(const view *v)
{
    document *out = v->out;
    const long records = sl_solver_record_count(v->solver);
    long *ends = pool_zeroed(&out->memory, records, sizeof *ends);
    long count = 0;
    for (long i = 0; i < records; i++)
        if (record_at(v, i)->kind == SL_END)
            ends[count++] = i;
    const long summarised = out->preferences.is_whole || count <= FIRST_STAGES + LAST_STAGES + 4
                                ? 0
                                : count - FIRST_STAGES - LAST_STAGES;

    out->title = phrase(out, "The shifts from {} to {}", v->f, v->bare_g);
    open_section(v->out, SECTION_PROBLEM, NULL);
    show_problem(v);
    close_section(v->out);
    for (long i = 0; i < count; i++) {
        if (i == FIRST_STAGES && summarised > 0) {
            show_summary(v, ends + i, summarised);
            i += summarised;
        }
        show_step(v, ends[i]);
    }
}
