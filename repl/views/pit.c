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

/* NULL if the test is about several at once. */
static const sl_vector *tested_direction(const sl_record *record)
{
    const sl_set *set = record->set;
    if (!record->test.is_zero)
        return record->test.shift;
    return set->dimension == 1 && set->basis ? set->basis[0] : NULL;
}

static const node *direction_question(document *out, const sl_record *record, room limit,
                                      bool is_brief)
{
    const sl_set *set = record->set;
    const char *named = is_brief ? "is {} still free?" : "is direction {} still free?";
    const char *unnamed = "are all {} directions still free?";
    if (set->dimension <= 2 && set->dimension > 0)
        unnamed = set->dimension == 1 ? "is the last direction still free?"
                                      : "are both directions still free?";
    if (is_brief)
        unnamed = record->test.is_zero && set->dimension > 1 ? "are the directions free?"
                                                             : "is the direction free?";
    return naming(out, named, tested_direction(record), limit,
                  phrase(out, unnamed, set->dimension));
}

static const node *candidate_question(const view *v, const sl_test *test, room limit, bool is_brief)
{
    document *out = v->out;
    const char *verb = is_brief || !shows(v, LINE_EQUATION) ? "work" : "satisfy it";
    return phrase(out, "does {} {}?",
                  naming(out, "$b = {}$", test->shift, limit, phrase(out, "the candidate")), verb);
}

static const node *offer_question(const view *v, const sl_test *test, room limit)
{
    document *out = v->out;
    const node *point = point_node(v, test->offered->point, ANY_ROOM);
    return if_fits(out, point, limit, phrase(out, "is your row at {} new?", point),
                   phrase(out, "is the row at your point new?"));
}

/* A vector is named only if it fits the room. */
static const node *question_phrase(const view *v, const sl_record *record, room limit,
                                   bool is_brief)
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
        return candidate_question(v, test, limit, is_brief);
    case SL_DIRECTIONS:
        return direction_question(out, record, limit, is_brief);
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
        return offer_question(v, test, limit);
    default:
        return phrase(out, "is ${}(x + {}) ≡ {}(x)$?", v->f,
                      shows(v, LINE_CANDIDATE) ? candidate_name(v, record->done)
                                               : short_vector(out, test->shift, 20),
                      v->g);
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
    const node *certainty =
        shows(v, LINE_ERROR) ? phrase(out, " ({})", certainty_phrase(out, test)) : NULL;
    const node *row = record->stage == SL_ITERATION && shows(v, LINE_SYSTEM)
                          ? phrase(out, " → row {}", record->rows + 1)
                          : NULL;
    if (asks_for_degree(test))
        return test->is_zero ? phrase(out, STRONG "none" PLAIN "{}", certainty)
                             : phrase(out, STRONG "{}" PLAIN "{}", test->degree, certainty);
    if (test->question == SL_DERIVATIVES && !test->is_zero)
        return phrase(out, NOVEL "yes" PLAIN ", {}{}", derivative_formula(v, test->derivative),
                      row);
    if (test->question == SL_DERIVATIVES || test->offered)
        return phrase(out, test->is_zero ? "no" : NOVEL "yes" PLAIN "{}", row);

    const bool seeks_variable = test->question == SL_ESSENTIAL_VARIABLE;
    if (test->is_zero)
        return phrase(out, seeks_variable ? "no{}" : GOOD "yes" PLAIN "{}", certainty);
    const node *shown = phrase(out, seeks_variable ? NOVEL "yes" : BAD "no" PLAIN "{}", row);
    const room rest = in_rest_of_line(0);
    if (!witness)
        return shown;
    if (seeks_variable)
        return or_else(out, phrase(out, NOVEL "yes" PLAIN ", seen at {}", witness), rest, shown);
    shown = or_else(out, phrase(out, BAD "no" PLAIN ", at {}{}", witness, row), rest, shown);
    const char *verb = v->options.explains ? "not" : "fails";
    return or_else(out, phrase(out, BAD "no" PLAIN ", {} at {}{}", verb, witness, row), rest,
                   shown);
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

/* Where both do not fit, the witness matters more than the vector that it refutes. */
static table_row test_row(const view *v, const sl_record *record)
{
    enum { WORDS_AND_OUTCOME = 49, BRIEF_WORDS_AND_OUTCOME = 50 };
    document *out = v->out;
    const bool explains = v->options.explains;
    const node *witness =
        record->test.witness ? point_node(v, record->test.witness, ANY_ROOM) : NULL;
    table_row row = {.cells = {question_phrase(v, record, in_lines(1, WORDS_AND_OUTCOME), false),
                               outcome_phrase(v, record, witness)}};
    const char *to_row = shows(v, LINE_SYSTEM) ? " → row 1" : "";
    if (witness)
        row.needed = phrase(out, explains ? "no, not at {}{}" : "no, at {}{}", witness, to_row);
    row.terse = explains ? question_phrase(v, record, in_lines(1, BRIEF_WORDS_AND_OUTCOME), true)
                         : question_phrase(v, record, in_columns(0), false);
    return row;
}

static bool has_condition(const view *v, const sl_record *record)
{
    return v->options.explains && shows(v, LINE_EQUATION) && record->test.question == SL_DIRECTIONS;
}

static void add_condition(const view *v, table *tests, const sl_record *record)
{
    const node *condition = direction_condition(v, record, tested_direction(record));
    add_table_row(v->out, tests, (table_row){.cells = {phrase(v->out, "~~{}", condition)}});
}

void show_tests(const view *v, long first, long index)
{
    document *out = v->out;
    const long lines = MOST_LINES - is_crowded(v);
    const selection chosen = select_tests(v, first, index, lines);
    table *tests = add_table(out, (table){{{.widest = ANY_ROOM, .gap = 2}}, .has_labels = true});
    long spare_lines =
        out->preferences.is_whole ? chosen.count : lines - chosen.count - chosen.dropped;
    for (long i = 0; i < chosen.count; i++) {
        table_row row = test_row(v, chosen.records[i]);
        row.label = i == 0 ? phrase(out, "PIT") : NULL;
        mention_dropped(out, tests, &chosen, i);
        add_table_row(out, tests, row);
        if (has_condition(v, chosen.records[i]) && spare_lines-- > 0)
            add_condition(v, tests, chosen.records[i]);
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
                                  .cells = {question_phrase(v, record, in_columns(20), false),
                                            outcome_phrase(v, record, NULL)}});
        if (has_condition(v, record))
            add_condition(v, tests, record);
        add_table_row(out, tests, (table_row){.cells = {evidence_phrase(v, &record->test)}});
        used_randomness |= record->test.evidence.random_points > 0;
    }
    if (used_randomness)
        say_under(out, "Seed", "{}",
                  temporary(out, "%" PRIu64, sl_solver_options(v->solver)->seed));
}
