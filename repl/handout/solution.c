#include "handout/handouts.h"

#include "draw/pictures.h"
#include "keep/output.h"

/* A long run has this many of its first stages in full, and of its last; and so many in a line. */
enum { FIRST_STAGES = 10, LAST_STAGES = 4, BRIEF_STAGES = 20, LONGEST_POLYNOMIAL = 160 };

void show_problem(const view *v)
{
    screen *out = v->out;
    for (int which = 0; which < 2; which++) {
        const sl_poly *poly = sl_solver_poly(v->solver, which);
        const char *written = adopt(
            out, sl_poly_text(poly, SL_UNICODE, out->is_whole ? 1 << 20 : 8 * LONGEST_POLYNOMIAL));
        const char *name = which == 0 ? v->f : v->bare_g;
        sl_lab *lab = sl_lab_of(v->solver);
        const bool is_as_given = !stand_in_prime(v) && !(which == 1 && v->scalar);
        const char *expanded =
            is_as_given ? recipe_text(out, lab, (sl_recipe){.which = which}) : NULL;
        sl_lab_free(lab);
        if (sl_poly_box_name(poly))
            say(out, "%s is the black box " CODE "%s" PLAIN, name, quoted(out, text_of(written)));
        else
            say(out, "%s = %s", name,
                clipped(out,
                        expanded && width_of(out, expanded) <= larger(width_of(out, written), 70)
                            ? expanded
                            : written,
                        LONGEST_POLYNOMIAL));
    }
}

/* The pictures that say most: curves and sets where they are whole, and else the dimension. */
static void show_pictures(const view *v, long index)
{
    const long n = sl_solver_variable_count(v->solver);
    painter *const painters[] = {n <= 2 ? draw_curves : NULL, n == 2 || n == 3 ? draw_sets : NULL,
                                 draw_dimension};
    document_open(v->out->document, PART_FIGURES, "");
    for (long i = 0, shown = 0; i < COUNT_OF(painters) && shown < 2; i++) {
        figure f = {0};
        if (painters[i] && !painters[i](&f, v, index)) {
            document_figure(v->out->document, &f);
            shown++;
        }
        figure_clear(&f);
    }
    document_close(v->out->document, PART_FIGURES);
}

static void show_step(const view *v, long index)
{
    document *d = v->out->document;
    const sl_record *record = record_at(v, index);
    document_open(d, PART_STEP, "");
    show_work_of_stage(v, index);
    if (record->stage != SL_LAST_TEST && !(record->stage == SL_LOOKAHEAD && record->is_settled))
        show_pictures(v, index);
    document_open(d, PART_ASIDE, "Why");
    show_why(v, index);
    document_close(d, PART_ASIDE);
    if (record->is_last) {
        document_open(d, PART_ANSWER, "The answer");
        show_answer(v, index, false);
        document_close(d, PART_ANSWER);
    }
    document_close(d, PART_STEP);
}

static void show_summary(const view *v, const long *ends, long count)
{
    document_open(v->out->document, PART_STEP, "");
    say_title(v->out, "The next %s, in short", counted(v->out, count, "step"));
    for (long i = 0; i < smaller(count, BRIEF_STAGES); i++)
        show_stage_briefly(v, ends[i]);
    if (count > BRIEF_STAGES)
        say(v->out, "The other %ld are left out; they end with iteration %ld.",
            count - BRIEF_STAGES, record_at(v, ends[count - 1])->done);
    document_close(v->out->document, PART_STEP);
}

buffer solution_handout(const markup *language, const tracer *run, bool is_whole)
{
    screen out = {.is_whole = is_whole};
    document d;
    const view v = tracer_view(run, &out);
    const long records = sl_solver_record_count(run->solver);
    long *ends = resized(NULL, (size_t)records * sizeof *ends);
    long count = 0;
    for (long i = 0; i < records; i++)
        if (record_at(&v, i)->kind == SL_END)
            ends[count++] = i;
    const long summarised = is_whole || count <= FIRST_STAGES + LAST_STAGES + 4
                                ? 0
                                : count - FIRST_STAGES - LAST_STAGES;

    document_begin(&d, &out, language, text(&out, "The shifts from %s to %s", v.f, v.bare_g));
    document_open(&d, PART_PROBLEM, "");
    show_problem(&v);
    document_close(&d, PART_PROBLEM);
    for (long i = 0; i < count; i++) {
        if (i == FIRST_STAGES && summarised > 0) {
            show_summary(&v, ends + i, summarised);
            i += summarised;
        }
        show_step(&v, ends[i]);
        screen_release(&out, 0);
    }
    free(ends);
    return document_end(&d, &out);
}

sl_status write_solution(const session *s, const tracer *run, sl_error *error)
{
    sl_status status = SL_OK;
    for (int i = 0; i < 2 && status == SL_OK; i++) {
        const char *path = i == 0 ? s->html : s->latex;
        if (!path)
            continue;
        const buffer file =
            solution_handout(i == 0 ? &html_markup : &latex_markup, run, s->settings.full);
        status = replace_file(path, buffer_text(&file), error);
        free(file.bytes);
    }
    return status;
}
