/* What an identity test's own description says about one use of it. */
#include "views/views.h"

static const sl_method_info *method_of_test(const sl_test *test)
{
    return sl_method_describe(test->evidence.method);
}

bool is_deterministic(const sl_test *test)
{
    return !method_of_test(test)->is_randomized && !test->evidence.is_constant;
}

/* One of the method's phrases, with the test's numbers in its holes. */
static const node *filled(document *out, const char *template, const sl_test *test)
{
    const sl_evidence *e = &test->evidence;
    const node *base = e->base ? vector_node(out, e->base, in_columns(24)) : NULL;
    const template_value values[] = {
        string_value(template ? template : ""),
        {VALUE_NODE, counted(out, e->set_size, "point"), .name = "points"},
        {VALUE_NODE, counted(out, e->set_size, "power"), .name = "powers"},
        {VALUE_NODE, counted(out, e->terms, "term"), .name = "terms"},
        {VALUE_NODE, base, .name = "base"},
        {VALUE_INTEGER, .integer = e->width, .name = "width"},
        {VALUE_INTEGER, .integer = test->degree_bound, .name = "degree"},
        {.kind = NO_MORE_VALUES}};
    return fill_template(out, values);
}

static bool was_not_needed(const sl_test *test)
{
    const sl_evidence *e = &test->evidence;
    return !test->is_zero &&
           (e->set_size > 0 ? e->set_points == 0
                            : e->width == 0 && e->terms == 0 && e->exact_degree == 0);
}

const node *instrument_phrase(document *out, const sl_test *test)
{
    const sl_method_info *method = method_of_test(test);
    const bool is_empty = method->empty_set && test->evidence.set_size == 0;
    return filled(out, is_empty ? method->empty_set : method->instrument, test);
}

const node *guarantee_phrase(document *out, const sl_test *test)
{
    return filled(out, method_of_test(test)->guarantee, test);
}

static const node *exact_degree_phrase(document *out, const sl_test *test)
{
    const sl_evidence *e = &test->evidence;
    const bool is_of_one = test->question == SL_DEGREE_OF_F || test->question == SL_DEGREE_OF_G ||
                           test->question == SL_COMBINATION;
    const char *finding = test->is_zero ? "reaches only degree {}" : "has degree {}";
    const char *subject = is_of_one ? "polynomial" : "whole difference";
    const node *search = e->was_searched ? phrase(out, ", and Lemma~2.2 found the witness") : NULL;
    return phrase(out, "the {} {}{}", subject,
                  phrase(out, e->exact_degree < 0 ? "is zero" : finding, e->exact_degree), search);
}

static const node *points_phrase(document *out, const sl_evidence *e)
{
    if (e->set_points < e->set_size)
        return phrase(out, "{} of the {} points", e->set_points, e->set_size);
    return phrase(out, e->set_size == 1 ? "the one point" : "all {} points", e->set_size);
}

const node *method_evidence_phrase(document *out, const sl_test *test)
{
    const sl_method_info *method = method_of_test(test);
    const node *manner = filled(out, method->manner, test);
    if (was_not_needed(test))
        return phrase(out, "a small point showed that, before the method was needed");
    if (method->finds_exact_degrees)
        return phrase(out, "{}, {}", manner, exact_degree_phrase(out, test));
    if (test->evidence.set_size == 0)
        return phrase(out, "the left side has no monomial, so there is no point to look at");
    return phrase(out, test->is_zero ? "it passed at {} {}" : "the test looked at {} {}",
                  points_phrase(out, &test->evidence), manner);
}

const node *certainty_phrase(document *out, const sl_test *test)
{
    if (test->error_bits > 0)
        return phrase(out, "error < {}", chance_node(out, test->error_bits));
    if (test->is_assumed)
        return phrase(out, "on trust");
    const bool is_provisional = method_of_test(test)->may_miss_failure && test->is_zero &&
                                test->question == SL_CANDIDATE && !test->evidence.is_constant;
    return phrase(out, is_provisional ? "so far" : "exact");
}

void show_method(const view *v, long index)
{
    for (long i = index; i >= record_at(v, index)->stage_start; i--) {
        const sl_record *record = record_at(v, i);
        const sl_test *test = &record->test;
        if (record->kind != SL_TEST || !is_deterministic(test) || test->offered ||
            (was_not_needed(test) && test->evidence.set_size == 0) ||
            test->question == SL_DERIVATIVES)
            continue;
        say_under(v->out, "Method", "{}: {}", method_of_test(test)->name,
                  instrument_phrase(v->out, test));
        show_tree_of_run(v, test);
        return;
    }
}
