/* The current step in plain words, with its own numbers, and its place in the paper. */
#include "views/views.h"

static void explain_confidence(const view *v, const sl_test *test)
{
    document *out = v->out;
    const sl_evidence *e = &test->evidence;
    if (is_deterministic(test) && !test->offered && test->question != SL_DERIVATIVES)
        say(out, "{}", guarantee_phrase(out, test));
    if (test->error_bits == 0 || !shows(v, LINE_ERROR))
        return;
    const node *chance = phrase(out, e->sample_bits ? "${}/2^{}$" : "{}/(the size of the field)",
                                test->degree_bound, e->sample_bits);
    say(out,
        "A polynomial of degree at most {} that is not zero vanishes at a random point with "
        "chance at most {} (Lemma 1.3). So after {}, the chance that this test was fooled is "
        "below {}.",
        test->degree_bound, chance, counted(out, e->random_points, "random point"),
        chance_node(out, test->error_bits));
}

/* Where the first iteration starts. It is left out if either of its lines is hidden. */
static const node *start_phrase(const view *v, const sl_record *record)
{
    if (!shows(v, LINE_CANDIDATE) || !shows(v, LINE_STABILIZER))
        return NULL;
    return phrase(v->out, ": the candidate is {}, and every {}direction is free",
                  short_vector(v->out, record->set->shift, IN_SENTENCE),
                  record->rows > 0 ? "unfixed " : "");
}

static void explain_opening(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const bool has_fixed = record->rows > 0;
    const char *so_far = has_fixed ? "that rules out no shift" : "every shift is still possible";
    say(out,
        "Putting $x + a$ for $x$ turns each term into itself plus terms of lower degree (Lemma "
        "3.5). So no shift changes a polynomial's degree, or its top part: the sum of its "
        "terms of that degree.");
    blank_line(out);
    explain_ratio(v, record);
    if (!record->set)
        say(out, "Here {}. So there is no shift, and no iteration is needed.",
            reason_phrase(v, index));
    else if (record->degree <= 0)
        say(out, "Here {} and {} are the same constant, so every shift works.", v->f, v->g);
    else
        say(out,
            "Here {} and {} both have degree {} and the same top part, so {}{}. Each iteration "
            "now makes one more degree agree, from {} down to 0.",
            v->f, v->g, record->degree, so_far, start_phrase(v, record), record->degree - 1);
    if (!has_fixed)
        return;
    blank_line(out);
    say(out, "A fixed variable is a row that the system has from the start. It takes one direction "
             "away, and the iterations work with those that are left.");
}

static const node *purpose_phrase(const view *v, const sl_test *test)
{
    document *out = v->out;
    switch (test->question) {
    case SL_DEGREE_OF_F:
    case SL_DEGREE_OF_G:
        return phrase(out, "Top terms may cancel, so the true degree is found by testing the parts "
                           "from the top.");
    case SL_TOP_PARTS:
        return phrase(out, "No shift changes the top part, so the two must agree from the start.");
    case SL_CANDIDATE:
        return phrase(out,
                      "The candidate {} solves the rows so far, but rows cover only a few points, "
                      "and the equation must hold at every point.",
                      short_vector(out, test->shift, IN_SENTENCE));
    case SL_DIRECTIONS:
        return phrase(out, "The candidate satisfies the equation. Every other solution of the rows "
                           "does too, if the left side does not change along any free direction.");
    case SL_WHOLE_SET:
        return phrase(
            out,
            "If every $b$ that is left already turns {} into {}, no iteration has anything "
            "more to do.",
            v->f, v->g);
    case SL_DEGREE_OF_GAP:
        return phrase(out,
                      "In the degrees where every $b$ that is left already agrees, an iteration "
                      "would add no row. So the solver seeks the highest degree where one "
                      "does not.");
    case SL_ESSENTIAL_VARIABLE:
        return phrase(out, "A part has one more essential variable if it changes along some "
                           "direction that is left (Lemma A.1).");
    case SL_DERIVATIVES:
        return phrase(out, "Each pair of derivatives must agree at one point, which is a linear "
                           "condition on the shifts that are left.");
    case SL_FIRST_FAILURE:
        return phrase(out,
                      "The {} test can pass an iteration that has no solution. The candidate is "
                      "right down to the first such, so the degree of its gap names it.",
                      method_of(v)->name);
    case SL_OFFERED_POINT:
        return phrase(out, "The equation holds at every $x$, so any point gives a true row. It is "
                           "worth keeping only if some solution of the earlier rows breaks it.");
    default:
        return phrase(out, "Algorithm 1 ends by testing its candidate {} against the whole of {}.",
                      short_vector(out, test->shift, IN_SENTENCE), v->g);
    }
}

static void explain_test(const view *v, const sl_test *test)
{
    const bool has_witness =
        !test->is_zero && !test->error_bits && !test->offered && !test->derivative;
    say(v->out, "{} Here {}.{}", purpose_phrase(v, test), evidence_phrase(v, test),
        has_witness ? " One such point, a witness, is a proof." : "");
    explain_confidence(v, test);
}

static void explain_answer(const view *v, long index)
{
    document *out = v->out;
    const sl_set *set = record_at(v, index)->set;
    const char *subject = record_at(v, index)->is_last ? "answer is" : "rational shifts are";
    if (set && !shows(v, LINE_STABILIZER))
        return;
    blank_line(out);
    if (!set)
        say(out, "Here {}.", reason_phrase(v, index));
    else
        say(out,
            "Any two shifts from {} to {} differ by one that leaves {} as it is (Lemma 4.4). Those "
            "form the stabilizer, here of dimension {}, so the {} {} {}.",
            v->f, v->g, v->f, set->dimension, subject, short_vector(out, set->shift, IN_SENTENCE),
            set->dimension == 0 ? "alone" : "plus the stabilizer");
}

void show_why(const view *v, long index)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    if (record->kind == SL_TEST) {
        explain_test(v, &record->test);
    } else if (record->kind == SL_ROW) {
        explain_row(v, index);
        if (record->contradiction)
            explain_contradiction(v, record);
        else
            say(out, "The rows now have a solution {}, and {} left.",
                short_vector(out, record->set->shift, IN_SENTENCE),
                counted(out, record->set->dimension, "free direction"));
    } else if (record->stage == SL_OPENING) {
        explain_opening(v, index);
    } else if (record->stage == SL_CHOICE) {
        say(out,
            "Your {} and the solver's {} differ by a free direction, along which no part of {} "
            "used so far changes. Then all their higher derivatives agree too (Observation~3.4), "
            "so the next iteration has the same equation, and ends on the same set.",
            short_vector(out, record->set->shift, IN_SENTENCE),
            short_vector(out, record->set_before->shift, IN_SENTENCE), v->f);
    } else if (record->lattice) {
        explain_lattice(v, index);
    } else if (record->stage == SL_ITERATION) {
        explain_iteration(v, index);
    } else {
        explain_test(v, &record_at(v, index - 1)->test);
        if (record->is_last || (record->is_settled && record->set))
            explain_answer(v, index);
    }
    if (record->is_last)
        explain_conditions(v);
}
