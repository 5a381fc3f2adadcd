/* Small witnesses. They keep a trace readable, and over Q they keep the rows' numbers short. */
#include "pit/pit.h"

/* With few variables the points on the axes come first: each picks out a single coefficient.
 * Then comes (1, ..., 1). */
enum { MAX_AXES = 6 };

/* The largest coordinate of each later attempt. None is negative, so all stay small in GF(p). */
static const uint64_t largest_coordinate[] = {1, 1, 1, 2, 2, 2, 3, 3, 9, 99};
enum { DRAWN_POINTS = sizeof largest_coordinate / sizeof *largest_coordinate };

typedef struct {
    slong axes;
    rng source;
    uint64_t fingerprints[MAX_AXES + DRAWN_POINTS];
} small_points;

static uint64_t next_coordinate(small_points *points, slong attempt, slong j)
{
    if (attempt < points->axes)
        return j == attempt;
    if (attempt == points->axes && points->axes > 0)
        return 1;
    return rng_below(&points->source, largest_coordinate[attempt - points->axes] + 1);
}

/* Returns false for a point that has been tried, or that is zero. */
static bool make_point(scalar *point, small_points *points, slong attempt, const pit_probe *probe)
{
    uint64_t fingerprint = 0;
    for (slong j = 0; j < probe->dimension; j++) {
        const uint64_t coordinate = next_coordinate(points, attempt, j);
        probe->F->set_si(probe->F, at(probe->F, point, j), (slong)coordinate);
        fingerprint = hash_mix(fingerprint, coordinate);
    }
    points->fingerprints[attempt] = fingerprint;
    for (slong earlier = 0; earlier < attempt; earlier++)
        if (points->fingerprints[earlier] == fingerprint)
            return false;
    return vec_first_nonzero(probe->F, point, probe->dimension) < probe->dimension;
}

void pit_small_points(pit_outcome *outcome, const pit_probe *probe, uint64_t variation, task *work)
{
    small_points points = {.axes = probe->dimension <= MAX_AXES ? probe->dimension : 0,
                           .source = rng_stream(0, variation)};
    for (slong attempt = 0; attempt < points.axes + DRAWN_POINTS && task_alive(work); attempt++) {
        if (!make_point(outcome->witness, &points, attempt, probe))
            continue;
        outcome->evidence.small_points++;
        outcome->level = probe->look(probe->data, outcome->witness, probe->top_level - 1);
        outcome->is_proof = outcome->level == probe->top_level;
        if (outcome->is_proof)
            return;
    }
}
