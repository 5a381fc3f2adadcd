#include "solve/search.h"

search_state search_step(search_state state, const search_moves *moves, void *data)
{
    static const search_state after_row[] = {[ROW_MOVED_CANDIDATE] = TEST_CANDIDATE,
                                             [ROW_KEPT_CANDIDATE] = TEST_DIRECTIONS,
                                             [ROW_CONTRADICTS] = UNSOLVABLE};
    switch (state) {
    case TEST_CANDIDATE:
        if (!moves->candidate_passes(data))
            return ADD_ROW;
        return moves->directions_pass ? TEST_DIRECTIONS : SOLVED;
    case TEST_DIRECTIONS:
        return moves->directions_pass(data) ? SOLVED : ADD_ROW;
    case ADD_ROW:
        return after_row[moves->add_row(data)];
    case SOLVED:
    case UNSOLVABLE:
        break;
    }
    return state;
}
