#include "views/comparison.h"

#include <string.h>

enum { ALGORITHM_WIDTH = 11, METHOD_WIDTH = 11, NUMBERS_WIDTH = 33 };

static const char *answer_text(screen *out, const sl_answer *answer, long room)
{
    if (!answer->set && answer->lattice)
        return "none is whole";
    if (!answer->set)
        return text(out, "none, fails at %ld", answer->failed_at);
    const char *dimension = text(out, ", dim %ld", answer->set->dimension);
    const char *shift = vector_if_short(out, answer->set->shift, room - width_of(out, dimension));
    return text(out, "%s%s", shift ? shift : "a shift", dimension);
}

/* "pit grid cannot take this: REASON; pit random can" */
static const char *reason_of(screen *out, const char *message)
{
    const char *colon = strstr(message, "this: ");
    sl_text reason = text_of(colon ? colon + strlen("this: ") : message);
    return quoted(out, text_take_until(&reason, ';'));
}

static void show_line(screen *out, const char *algorithm, const char *method, const char *rest)
{
    say_hanging(out, ALGORITHM_WIDTH + METHOD_WIDTH,
                text(out, "%s%s%s", left_aligned(out, algorithm, ALGORITHM_WIDTH),
                     left_aligned(out, method, METHOD_WIDTH), rest));
}

static void show_disagreements(screen *out, const contender *all, long count)
{
    for (const contender *c = all; c < all + count; c++) {
        if (!c->difference)
            continue;
        const char *cause = "One of the two has erred; try another seed, with more error bits.";
        if (sl_solver_answer(c->solver)->is_assumed)
            cause = c->method == SL_POINTS
                        ? "It rests on your points, which may not be a hitting set."
                        : "It rests on the width that you stated, which may be too small.";
        say(out, BAD "The rows disagree:" PLAIN " %s with %s differs from the first row in %s. %s",
            sl_algorithm_name(c->algorithm), sl_method_name(c->method), c->difference, cause);
    }
}

void show_comparison(screen *out, const contender *all, long count, const char *const names[2])
{
    const view v = {out, all[0].solver, names[0], names[1], .bare_g = names[1]};
    const long room = smaller(out->width, 80) - 1 - ALGORITHM_WIDTH - METHOD_WIDTH;
    const long answer_room = larger(room - NUMBERS_WIDTH, 7);
    const bool has_box = sl_solver_answer(v.solver)->cost.queries > 0;
    say(out, "The shifts from %s to %s %s, by every algorithm and method:", v.f, v.g,
        setting_text(&v));
    show_line(out, LABEL "algorithm", "pit",
              text(out, "%s %6s %12s %12s" PLAIN, left_aligned(out, "answer", answer_room), "tests",
                   has_box ? "queries" : "evaluations", "random bits"));
    for (const contender *c = all; c < all + count; c++) {
        const sl_answer *answer = c->refusal.status == SL_OK ? sl_solver_answer(c->solver) : NULL;
        const char *rest =
            answer
                ? text(out, "%s %6ld %12ld %12ld",
                       left_aligned(out, answer_text(out, answer, answer_room), answer_room),
                       answer->cost.tests,
                       has_box ? answer->cost.queries : answer->cost.evaluations,
                       answer->cost.random_bits)
                : clipped(out, text(out, "refuses: %s", reason_of(out, c->refusal.message)), room);
        show_line(
            out, c == all || c->algorithm != c[-1].algorithm ? sl_algorithm_name(c->algorithm) : "",
            sl_method_name(c->method), rest);
    }
    show_disagreements(out, all, count);
}
