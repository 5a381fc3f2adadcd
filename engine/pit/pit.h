/* Polynomial identity testing: the one primitive that the algorithm stands on.
 *
 * A method sees a polynomial only through a probe, which it can look at in points of its choice.
 * An ordinary test has one level, 0, and asks whether the polynomial is zero. A test of degree has
 * a level for each homogeneous part, and asks for the highest one that is not. */
#ifndef PIT_PIT_H
#define PIT_PIT_H

#include "field/field.h"
#include "support/task.h"

enum { NOTHING_SEEN = -1 };

/* The highest level above `floor` that is not zero at the point, or NOTHING_SEEN. */
typedef slong pit_look(void *data, const scalar *point, slong floor);

typedef struct {
    const field *F;
    slong dimension; /* the number of coordinates of a point */
    slong degree;    /* a bound for the polynomial at every level; below the field's order */
    slong top_level;
    pit_look *look;
    void *data;
} pit_probe;

typedef struct {
    slong level;     /* NOTHING_SEEN if the polynomial is taken to be zero */
    scalar *witness; /* the caller provides the room; it is set if something was seen */
    slong small_points, random_points;
    slong sample_bits;
    bool is_proof;
} pit_outcome;

typedef struct {
    slong error_bits;
    slong sample_size;  /* see sl_options */
    uint64_t variation; /* picks the small points, which owe nothing to the seed */
    rng source;
    bool skips_small_points; /* where no one will see the witness, and its size costs nothing */
} pit_plan;

/* Small points first, and random ones unless those gave a proof. */
void pit_run(pit_outcome *outcome, const pit_probe *probe, pit_plan plan, task *work);
/* The part of a test's record that is the same whatever was asked. */
sl_test pit_describe(const pit_outcome *outcome, const pit_probe *probe, const pit_plan *plan);

/* Tries a few points that a student could check by hand. Seeing the top level is a proof; seeing
 * nothing proves nothing. */
void pit_small_points(pit_outcome *outcome, const pit_probe *probe, uint64_t variation, task *work);

/* Goes on from `outcome` with enough random points that, by Schwartz and Zippel's lemma (1.3), the
 * level is too low with chance below 2^-error_bits. It is never too high. */
void pit_random_points(pit_outcome *outcome, const pit_probe *probe, slong error_bits, rng *source,
                       task *work);

#endif
