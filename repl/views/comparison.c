#include "views/comparison.h"

#include "doc/table.h"

#include <string.h>

enum { NAME_WIDTH = 11, NUMBERS_WIDTH = 33, LONGEST_LINE = 79 };

/* What is left of a line beside these columns. */
static room beside(long columns)
{
    return (room){1, columns + 1, .most = LONGEST_LINE - columns};
}

static const node *answer_phrase(document *out, const sl_answer *answer, long indent)
{
    if (!answer->set && answer->lattice)
        return phrase(out, "none is whole");
    if (!answer->set)
        return phrase(out, "none, fails at {}", answer->failed_at);
    const long dimension = answer->set->dimension;
    return or_else(
        out, phrase(out, "{}, dim {}", vector_node(out, answer->set->shift, ANY_ROOM), dimension),
        beside(indent + NUMBERS_WIDTH), phrase(out, "a shift, dim {}", dimension));
}

static const node *refusal_phrase(document *out, const contender *c, long indent)
{
    const sl_text reason = c->solver ? sl_solver_refusal(c->solver) : (sl_text){0};
    const node *why = text_node(out, reason.length > 0 ? reason : text_of(c->error.message));
    return clipped(out, phrase(out, "refuses: {}", why), beside(indent));
}

static void show_disagreement(document *out, const contender *c)
{
    const sl_method_info *method = sl_method_describe(c->method);
    const node *cause =
        phrase(out,
               sl_solver_answer(c->solver)->is_assumed
                   ? "It rests on {}, which may not hold."
                   : "One of the two has erred; try another seed, with more error bits.",
               method->assumption);
    say(out, BAD "The rows disagree:" PLAIN " {} with {} differs from the first row in {}. {}",
        sl_algorithm_name(c->algorithm), method->name, c->difference, cause);
}

static table *add_heading(document *out, bool has_box, long indent)
{
    const table_column name = {.width = in_columns(NAME_WIDTH)};
    const table_column method = {.width = in_columns(indent - NAME_WIDTH)};
    const table_column answer = {beside(indent + NUMBERS_WIDTH), .gap = 1};
    const table_column tests = {in_columns(6), .gap = 1, .is_right_aligned = true};
    const table_column count = {in_columns(12), .gap = 1, .is_right_aligned = true};
    table *t = add_table(
        out,
        (table){{name, method, answer, tests, count, count}, .has_heading = true, .hang = indent});
    add_table_row(out, t,
                  (table_row){.cells = {phrase(out, "algorithm"), phrase(out, "pit"),
                                        phrase(out, "answer"), phrase(out, "tests"),
                                        phrase(out, has_box ? "queries" : "evaluations"),
                                        phrase(out, "random bits")}});
    return t;
}

void show_comparison(document *out, const contender *all, long count, const char *const names[2])
{
    const view v = view_of_run(out, all[0].solver, names[0], names[1]);
    const bool has_box = sl_solver_answer(v.solver)->cost.queries > 0;
    say(out, "The shifts from {} to {} {}, by every algorithm and method:", v.f, v.bare_g,
        setting_phrase(&v));
    long indent = 0; /* of the answers */
    for (const contender *c = all; c < all + count; c++)
        indent = larger(indent, NAME_WIDTH + (long)strlen(sl_method_name(c->method)) + 2);
    table *t = add_heading(out, has_box, indent);
    for (const contender *c = all; c < all + count; c++) {
        const bool is_first = c == all || c->algorithm != c[-1].algorithm;
        table_row row = {
            .cells = {phrase(out, "{}", is_first ? sl_algorithm_name(c->algorithm) : ""),
                      phrase(out, "{}", sl_method_name(c->method))}};
        if (c->error.status == SL_OK) {
            const sl_answer *answer = sl_solver_answer(c->solver);
            row.cells[2] = answer_phrase(out, answer, indent);
            row.cells[3] = phrase(out, "{}", answer->cost.tests);
            row.cells[4] =
                phrase(out, "{}", has_box ? answer->cost.queries : answer->cost.evaluations);
            row.cells[5] = phrase(out, "{}", answer->cost.random_bits);
        } else {
            row.cells[2] = refusal_phrase(out, c, indent);
        }
        add_table_row(out, t, row);
    }
    for (const contender *c = all; c < all + count; c++)
        if (c->difference)
            show_disagreement(out, c);
}
