/* What a run has done. A record never changes or moves once it has been appended. */
#ifndef SOLVE_JOURNAL_H
#define SOLVE_JOURNAL_H

#include "circuit/evaluator.h"
#include "solve/archive.h"

/* What some identity tests cost, and what their outcomes rest on. */
typedef struct {
    sl_cost cost;
    bool used_randomness, used_assumption;
} test_tally;

void tally_test(test_tally *tally, const sl_test *test);

typedef struct {
    sl_record now; /* what the next record starts from */
    LIST(const sl_record *) records;
    LIST(const sl_row *) rows; /* those of the system, in order, if the run keeps them */
    archive kept;              /* everything that they point to */
    sl_tree tree;              /* of the last test, if that made one */
    test_tally tally;
    usage used;
} journal;

void journal_clear(journal *j);

/* Makes `now` the start of a stage, whose first record will have the index `start`. */
void open_stage(sl_record *now, sl_stage stage, slong start);
/* Appends a copy of `now`. */
void journal_append(journal *j, sl_record_kind kind);
const sl_test *journal_append_test(journal *j, const sl_test *test);

static inline const sl_record *latest_record(const journal *j)
{
    return j->records.items[j->records.count - 1];
}

static inline const sl_test *latest_test(const journal *j)
{
    return &latest_record(j)->test;
}

/* Whether the current stage has no record yet. */
static inline bool is_at_stage_start(const journal *j)
{
    return j->records.count == j->now.stage_start;
}

#endif
