#include "solve/journal.h"

#include "depth_three/tree.h"

void tally_test(test_tally *tally, const sl_test *test)
{
    tally->cost.tests++;
    tally->cost.random_bits += test->evidence.random_bits;
    tally->used_randomness |= test->evidence.random_points > 0;
    tally->used_assumption |= test->is_assumed;
}

void journal_clear(journal *j)
{
    archive_clear(&j->kept);
    tree_clear(&j->tree);
    free(j->rows.items);
    free(j->records.items);
}

void open_stage(sl_record *now, sl_stage stage, slong start)
{
    now->stage = stage;
    now->stage_start = start;
    now->done_before = now->done;
    now->rows_before = now->rows;
    now->set_before = now->set;
    now->change = NULL;
}

static sl_record *append(journal *j, sl_record_kind kind)
{
    sl_record *record = ARCHIVE_NEW(&j->kept, sl_record, 1);
    *record = j->now;
    record->kind = kind;
    PUSH(j->records, record);
    return record;
}

void journal_append(journal *j, sl_record_kind kind)
{
    append(j, kind);
}

const sl_test *journal_append_test(journal *j, const sl_test *test)
{
    sl_record *record = append(j, SL_TEST);
    record->test = *test;
    tally_test(&j->tally, test);
    return &record->test;
}
