/* Identity tests: what each asked, and what came of it. */
#include "views/views.h"

#include "doc/table.h"

#include <inttypes.h>

enum { MOST_LINES = 6, MOST_IN_DETAIL = 5, KEPT_AT_START = 2 };

/* The template with the vector in it, if that fits the room. */
static const node *naming(document *out, const char *template, const sl_vector *vector, room limit,
                          const node *otherwise)
{
    if (!vector)
        return otherwise;
    const node *shown = vector_node(out, vector, ANY_ROOM);
    return if_fits(out, shown, limit, phrase(out, template, shown), otherwise);
}

static const node *direction_question(document *out, const sl_record *record, room limit)
{
    const sl_set *set = record->set;
    const sl_vector *direction = record->test.shift;
    if (record->test.is_zero)
        direction = set->dimension == 1 && set->basis ? set->basis[0] : NULL;
    const char *unnamed = "are all {} directions still free?";
    if (set->dimension <= 2 && set->dimension > 0)
        unnamed = set->dimension == 1 ? "is the last direction still free?"
                                      : "are both directions still free?";
    return naming(out, "is direction {} still free?", direction, limit,
                  phrase(out, unnamed, set->dimension));
}

/* A vector is named only if it fits the room. */
static const node *question_phrase(const view *v, const sl_record *record, room limit)
{
    document *out = v->out;
    const sl_test *test = &record->test;
    switch (test->question) {
    case SL_DEGREE_OF_F:
        return phrase(out, "what is the degree of {}?", v->f);
    case SL_DEGREE_OF_G:
        return phrase(out, "what is the degree of {}?", v->bare_g);
    case SL_TOP_PARTS:
        return phrase(out, "is ${} ≡ {}$?", part_node(out, test->degree, v->f),
                      part_node(out, test->degree, v->g));
    case SL_CANDIDATE:
        return naming(out, "does $b = {}$ satisfy it?", test->shift, limit,
                      phrase(out, "does the candidate satisfy it?"));
    case SL_DIRECTIONS:
        return direction_question(out, record, limit);
    case SL_WHOLE_SET:
        return phrase(out, "is ${}(x + b) ≡ {}$ for every $b$ left?", v->f, v->g);
    case SL_DEGREE_OF_GAP:
        return phrase(out, "in which degree do they first differ?");
    case SL_FIRST_FAILURE:
        return phrase(out, "in which degree does the candidate fail?");
    case SL_ESSENTIAL_VARIABLE:
        return phrase(out, "has {} another essential variable?",
                      part_node(out, test->degree + 1, v->f));
    case SL_DERIVATIVES:
        return phrase(out, record_at(v, record->stage_start) == record ? "is any condition new?"
                                                                       : "is another one new?");
    case SL_OFFERED_POINT:
        return naming(out, "is your row at {} new?", test->offered->point, limit,
                      phrase(out, "is the row at your point new?"));
    default:
        return phrase(out, "is ${}(x + a_{}) ≡ {}(x)$?", v->f, record->done, v->g);
    }
}

static bool asks_for_degree(const sl_test *test)
{
    return test->question == SL_DEGREE_OF_F || test->question == SL_DEGREE_OF_G ||
           test->question == SL_DEGREE_OF_GAP || test->question == SL_FIRST_FAILURE;
}

/* The witness, which may be NULL, is named if the rest of the line has room for it. */
static const node *outcome_phrase(const view *v, const sl_record *record, const node *witness)
{
    document *out = v->out;
    const sl_test *test = &record->test;
    const node *certainty = certainty_phrase(out, test);
    const node *row =
        record->stage == SL_ITERATION ? phrase(out, " → row {}", record->rows + 1) : NULL;
    if (asks_for_degree(test))
        return test->is_zero ? phrase(out, STRONG "none" PLAIN " ({})", certainty)
                             : phrase(out, STRONG "{}" PLAIN " ({})", test->degree, certainty);
    if (test->question == SL_DERIVATIVES && !test->is_zero)
        return phrase(out, NOVEL "yes" PLAIN ", {}{}", derivative_formula(v, test->derivative),
                      row);
    if (test->question == SL_DERIVATIVES || test->offered)
        return phrase(out, test->is_zero ? "no" : NOVEL "yes" PLAIN "{}", row);

    const bool seeks_variable = test->question == SL_ESSENTIAL_VARIABLE;
    if (test->is_zero)
        return phrase(out, seeks_variable ? "no ({})" : GOOD "yes" PLAIN " ({})", certainty);
    const node *shown = phrase(out, seeks_variable ? NOVEL "yes" : BAD "no" PLAIN "{}", row);
    const room rest = in_rest_of_line(0);
    if (!witness)
        return shown;
    if (seeks_variable)
        return or_else(out, phrase(out, NOVEL "yes" PLAIN ", seen at {}", witness), rest, shown);
    shown = or_else(out, phrase(out, BAD "no" PLAIN ", at {}{}", witness, row), rest, shown);
    return or_else(out, phrase(out, BAD "no" PLAIN ", fails at {}{}", witness, row), rest, shown);
}

/* The tests among some records, with the middle ones dropped if there are too many. */
typedef struct {
    const sl_record **records;
    long count, dropped;
} selection;

static selection select_tests(const view *v, long first, long last, long most)
{
    selection chosen = {pool_zeroed(&v->out->memory, last - first + 1, sizeof *chosen.records), 0,
                        0};
    for (long i = first; i <= last; i++)
        if (record_at(v, i)->kind == SL_TEST)
            chosen.records[chosen.count++] = record_at(v, i);
    if (at_most(v->out, chosen.count, most) == chosen.count)
        return chosen;

    chosen.dropped = chosen.count - (most - 1);
    chosen.count = most - 1;
    for (long i = KEPT_AT_START; i < chosen.count; i++)
        chosen.records[i] = chosen.records[i + chosen.dropped];
    return chosen;
}

static void mention_dropped(document *out, table *tests, const selection *chosen, long next)
{
    if (next == KEPT_AT_START && chosen->dropped > 0)
        add_table_row(out, tests,
                      (table_row){.cells = {phrase(out, "… {} more tests …", chosen->dropped)}});
}

void show_tests(const view *v, long first, long index)
{
    enum { WORDS_AND_OUTCOME = 49 };
    document *out = v->out;
    const selection chosen = select_tests(v, first, index, MOST_LINES);
    table *tests = add_table(out, (table){{{.widest = ANY_ROOM, .gap = 2}}, .has_labels = true});
    for (long i = 0; i < chosen.count; i++) {
        const sl_record *record = chosen.records[i];
        const node *witness =
            record->test.witness ? vector_node(out, record->test.witness, ANY_ROOM) : NULL;
        mention_dropped(out, tests, &chosen, i);
        /* Where both do not fit, the witness matters more than the vector that it refutes. */
        add_table_row(
            out, tests,
            (table_row){i == 0 ? phrase(out, "PIT") : NULL,
                        {question_phrase(v, record, in_lines(1, WORDS_AND_OUTCOME)),
                         outcome_phrase(v, record, witness)},
                        .needed = witness ? phrase(out, "no, at {} → row 1", witness) : NULL,
                        .terse = question_phrase(v, record, in_columns(0))});
    }
}

void show_tests_in_detail(const view *v, long index)
{
    document *out = v->out;
    const selection chosen =
        select_tests(v, record_at(v, index)->stage_start, index, MOST_IN_DETAIL);
    if (chosen.count == 0) {
        say(out, "This step needed no identity test.");
        return;
    }
    table *tests = add_table(out, (table){{{.gap = 2}}, .has_labels = true});
    bool used_randomness = false;
    for (long i = 0; i < chosen.count; i++) {
        const sl_record *record = chosen.records[i];
        const long number = i + 1 + (i >= KEPT_AT_START ? chosen.dropped : 0);
        mention_dropped(out, tests, &chosen, i);
        add_table_row(out, tests,
                      (table_row){phrase(out, "PIT {}", number),
                                  .cells = {question_phrase(v, record, in_columns(20)),
                                            outcome_phrase(v, record, NULL)}});
        add_table_row(out, tests, (table_row){.cells = {evidence_phrase(v, &record->test)}});
        used_randomness |= record->test.evidence.random_points > 0;
    }
    if (used_randomness)
        say_under(out, "Seed", "{}",
                  temporary(out, "%" PRIu64, sl_solver_options(v->solver)->seed));
}
