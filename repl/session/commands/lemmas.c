/* The paper's lemmas, each usable alone. */
#include "session/commands/commands.h"

#include "render/layout.h"
#include "views/lemmas.h"

#include <string.h>

enum { HIGHEST_ORDER = 100 };

static const char *const SEE_EVERYTHING = "set full on shows everything";

/* What every lemma works with. */
typedef struct {
    session *s;
    lab_view view;
    sl_vector *vector;
    sl_terms *expansion;
    diagnostic failure;
} lemma_run;

static sl_status begin_lemma(lemma_run *run, session *s, sl_text subject)
{
    *run = (lemma_run){.s = s, .view.out = s->out, .failure.origin = s->statement};
    run->view.explains = s->settings.view.explains;
    return open_lab(&run->view.lab, &run->view.f, s, &subject, 1);
}

/* Shows the engine's error, if the call that returned `status` had one. */
static sl_status checked(lemma_run *run, sl_status status)
{
    return status == SL_OK ? SL_OK : report(run->s, &run->failure);
}

static sl_status expand_subject(lemma_run *run)
{
    return checked(
        run, sl_lab_expand(&run->expansion, run->view.lab, (sl_recipe){0}, &run->failure.error));
}

static sl_status read_lemma_vector(lemma_run *run, sl_text given)
{
    return read_vector_argument(&run->vector, run->s, given, variables_of_lab(run->view.lab),
                                sl_lab_field(run->view.lab));
}

static sl_status end_lemma(lemma_run *run, sl_status status)
{
    if (status == SL_OK && sl_lab_queries(run->view.lab) > 0)
        say(run->s->out, "The black box was asked for {}.",
            counted(run->s->out, sl_lab_queries(run->view.lab), "value"));
    session_offer_rest(run->s, SEE_EVERYTHING);
    sl_terms_free(run->expansion);
    sl_vector_free(run->vector);
    sl_lab_free(run->view.lab);
    return status;
}

sl_status expand_command(session *s, sl_text arguments)
{
    lemma_run run;
    sl_status status = begin_lemma(&run, s, arguments);
    if (status == SL_OK && (status = expand_subject(&run)) == SL_OK)
        show_expansion(&run.view, run.expansion);
    return end_lemma(&run, status);
}

static sl_status interpolate(lemma_run *run, sl_text point)
{
    sl_interpolation result;
    sl_status status = read_lemma_vector(run, point);
    if (status == SL_OK)
        status = checked(
            run, sl_lab_interpolate(&result, run->view.lab, run->vector, &run->failure.error));
    if (status == SL_OK)
        show_interpolation(&run->view, &result, run->vector);
    return status;
}

sl_status parts_command(session *s, sl_text arguments)
{
    lemma_run run;
    sl_text point;
    sl_status status =
        begin_lemma(&run, s, split_clauses(&point, (const char *[]){"at", NULL}, arguments));
    if (status == SL_OK && point.bytes)
        status = interpolate(&run, point);
    else if (status == SL_OK && (status = expand_subject(&run)) == SL_OK)
        show_parts(&run.view, run.expansion);
    return end_lemma(&run, status);
}

/* A variable or a vector, and how many times. */
static sl_status read_direction(lemma_run *run, sl_recipe *recipe, sl_text along, sl_text order)
{
    recipe->order = 1;
    if (order.bytes &&
        read_number_argument(&recipe->order, run->s, order, 1, HIGHEST_ORDER) != SL_OK)
        return SL_BAD_INPUT;
    if ((recipe->variable = variable_named(variables_of_lab(run->view.lab), along)) >= 0)
        return SL_OK;
    if (leading_letters(along).length > 0 && !memchr(along.bytes, '=', along.length))
        return refuse(run->s, along, "%s is a polynomial %s, and this is none of those",
                      plain_text(run->s->out, run->view.f),
                      plain_text(run->s->out, lab_variables_phrase(&run->view)));
    const sl_status status = read_lemma_vector(run, along);
    recipe->direction = run->vector;
    return status;
}

sl_status derivative_command(session *s, sl_text arguments)
{
    enum { ALONG, ORDER };
    sl_text clauses[2];
    const sl_text subject =
        split_clauses(clauses, (const char *[]){"along by", "order", NULL}, arguments);
    if (!clauses[ALONG].bytes)
        return refuse(s, arguments, "say which way, as in derivative f along (1, 2), or along x");

    lemma_run run;
    sl_recipe recipe = {0};
    sl_status status = begin_lemma(&run, s, subject);
    if (status == SL_OK)
        status = read_direction(&run, &recipe, clauses[ALONG], clauses[ORDER]);
    if (status == SL_OK && (status = expand_subject(&run)) == SL_OK)
        show_derivative(&run.view, recipe);
    return end_lemma(&run, status);
}

sl_status taylor_command(session *s, sl_text arguments)
{
    enum { BY, DEGREE };
    sl_text clauses[2];
    const sl_text subject =
        split_clauses(clauses, (const char *[]){"by at along", "degree", NULL}, arguments);
    if (!clauses[BY].bytes)
        return refuse(s, arguments, "give the shift, as in taylor f by (1, 2)");

    lemma_run run;
    sl_status status = begin_lemma(&run, s, subject);
    if (status == SL_OK && (status = read_lemma_vector(&run, clauses[BY])) == SL_OK)
        status = expand_subject(&run);
    if (status != SL_OK)
        return end_lemma(&run, status);

    const long degree = larger(sl_terms_degree(run.expansion), 0);
    long only = -1;
    if (clauses[DEGREE].bytes)
        status = read_number_argument(&only, s, clauses[DEGREE], larger(degree - HIGHEST_ORDER, 0),
                                      degree);
    if (status == SL_OK)
        show_taylor(&run.view, run.vector, degree, only);
    session_offer_rest(s, "add degree I for one part");
    return end_lemma(&run, status);
}

sl_status iszero_command(session *s, sl_text arguments)
{
    lemma_run run;
    sl_test test;
    sl_status status = begin_lemma(&run, s, arguments);
    if (status == SL_OK &&
        (status = checked(&run, sl_lab_compare(&test, run.view.lab, &run.failure.error))) == SL_OK)
        show_zero_test(&run.view, &test);
    return end_lemma(&run, status);
}

sl_status span_command(session *s, sl_text arguments)
{
    sl_text texts[MOST_SUBJECTS];
    sl_text list;
    long count = 1;
    texts[0] = split_clauses(&list, (const char *[]){"in", NULL}, arguments);
    if (!list.bytes) {
        list = arguments;
        texts[0] = take_item(&list);
    }
    while (list.length > 0 && count < MOST_SUBJECTS)
        texts[count++] = take_item(&list);
    if (count == 1 || list.length > 0)
        return refuse(s, arguments, "write span G in H1, H2, with from 1 to %d of those",
                      MOST_SUBJECTS - 1);

    lemma_run run = {.s = s, .view.out = s->out, .failure.origin = s->statement};
    run.view.explains = s->settings.view.explains;
    sl_combination result;
    sl_status status = open_lab(&run.view.lab, NULL, s, texts, count);
    if (status == SL_OK &&
        (status = checked(&run, sl_lab_span(&result, run.view.lab, &run.failure.error))) == SL_OK)
        show_combination(&run.view, &result, texts, count);
    return end_lemma(&run, status);
}

sl_status essential_command(session *s, sl_text arguments)
{
    lemma_run run;
    const sl_change *change = NULL;
    sl_status status = begin_lemma(&run, s, arguments);
    if (status == SL_OK && (status = checked(&run, sl_lab_essential(&change, run.view.lab,
                                                                    &run.failure.error))) == SL_OK)
        show_change(&run.view, change);
    return end_lemma(&run, status);
}

enum { PART, DIRECTION, TIMES, ALL, CIRCUIT_CLAUSES };

static sl_status split_circuit_clauses(sl_text *subject, sl_text *clauses, session *s,
                                       sl_text arguments)
{
    *subject = split_clauses(
        clauses, (const char *[]){"part degree", "along by", "order", "all", NULL}, arguments);
    if (clauses[TIMES].bytes && !clauses[DIRECTION].bytes)
        return refuse(s, arguments, "say which way, as in circuit f along (1, 2) order 2");
    return SL_OK;
}

static sl_status construct(sl_construction *made, sl_recipe *recipe, lemma_run *run,
                           const sl_text *clauses)
{
    sl_status status = SL_OK;
    *recipe = (sl_recipe){.has_degree = clauses[PART].bytes != NULL};
    if (recipe->has_degree)
        status = read_number_argument(&recipe->degree, run->s, clauses[PART], 0, INT32_MAX);
    if (status == SL_OK && clauses[DIRECTION].bytes)
        status = read_direction(run, recipe, clauses[DIRECTION], clauses[TIMES]);
    return status == SL_OK
               ? checked(run, sl_lab_construct(made, run->view.lab, *recipe, &run->failure.error))
               : status;
}

sl_status find_circuit(sl_poly **poly, const node **name, session *s, sl_text arguments,
                       bool is_shown)
{
    sl_text clauses[CIRCUIT_CLAUSES];
    sl_text subject;
    if (split_circuit_clauses(&subject, clauses, s, arguments) != SL_OK)
        return SL_BAD_INPUT;
    s->out->preferences.is_whole |= clauses[ALL].bytes != NULL;
    if (!clauses[PART].bytes && !clauses[DIRECTION].bytes) {
        subjects one;
        const sl_status status = read_subjects(&one, s, &subject, 1);
        *poly = status == SL_OK ? sl_poly_share(one.polys[0]) : NULL;
        *name = status == SL_OK ? name_node(s->out, one.names[0]) : NULL;
        if (status == SL_OK && is_shown)
            show_circuit(s->out, *poly, *name);
        session_offer_rest(s, "add all for every gate");
        subjects_clear(&one);
        return status;
    }

    lemma_run run;
    sl_recipe recipe;
    sl_construction made = {0};
    sl_status status = begin_lemma(&run, s, subject);
    if (status == SL_OK && (status = construct(&made, &recipe, &run, clauses)) == SL_OK)
        *name = construction_name(&run.view, recipe);
    if (status == SL_OK && is_shown)
        show_construction(&run.view, &made, recipe);
    *poly = made.poly;
    session_offer_rest(s, "add all for every gate");
    return end_lemma(&run, status);
}

sl_status circuit_command(session *s, sl_text arguments)
{
    sl_poly *poly = NULL;
    const node *name = NULL;
    const sl_status status = find_circuit(&poly, &name, s, arguments, true);
    sl_poly_free(poly);
    return status;
}
