/* Polynomial identity testing: the one primitive that the algorithm stands on.
 *
 * A method sees a polynomial through a probe. A black-box method looks at it in points of its
 * choice; a white-box method reads how it is made. An ordinary test has one level, 0, and asks
 * whether the polynomial is zero. A test of degree has a level for each homogeneous part, and asks
 * for the highest one that is not.
 *
 * To add a method, write its file, and give it a row in methods.c. */
#ifndef PIT_PIT_H
#define PIT_PIT_H

#include "circuit/term_list.h"
#include "support/setting.h"

enum { NOTHING_SEEN = -1 };

/* The highest level above `floor` that is not zero at the point, or NOTHING_SEEN. */
typedef slong pit_look(void *data, const scalar *point, slong floor);

/* What a white-box method sees. With P the tester's polynomials, what is tested is made of
 *     P[first](x + shift) - the sum of factors[i] * P[i](x),
 * for each of `shift_count` shifts. The test is zero only if all of them are. */
typedef struct {
    slong first;
    const scalar *factors;
    slong shift_count;
    scalar *(*shift)(void *data, slong index); /* a new vector; with no function, zero */
    slong part; /* the one that is tested, with none above it; -1 for the whole, or for a degree */
    bool is_equation; /* an iteration's: it is linear in the gradient of P[0]'s part above `part` */
} pit_structure;

typedef struct {
    const field *F;
    slong dimension; /* the number of coordinates of a point */
    slong degree;    /* a bound for the polynomial at every level; below the field's order */
    bool seeks_degree;
    slong top_level;
    pit_look *look;
    void *data;
    pit_structure structure;
} pit_probe;

typedef struct {
    slong level;     /* NOTHING_SEEN if the polynomial is taken to be zero */
    scalar *witness; /* the caller provides the room; it is set if something was seen */
    bool is_proof;
    sl_evidence evidence;
    const scalar *base; /* evidence.base, until the next test */
} pit_outcome;

typedef struct {
    slong error_bits;
    slong sample_size;  /* see sl_options */
    uint64_t variation; /* picks the small points, which do not depend on the seed */
    rng source;
    bool skips_small_points; /* the witness is not shown, and a large one costs no more */
} pit_plan;

/* A method, applied to some polynomials in one field. It checks them before its first test,
 * and refuses then if it cannot vouch for them. tester_for makes one. */
typedef struct {
    const sl_options *options;
    const sl_algorithm_info *algorithm;         /* which asks the tests */
    const sl_algorithm_info *default_algorithm; /* which a refusal may advise */
    const field *F;
    LIST(const evaluator *) polys;
    slong n, degree;                 /* the highest as written */
    const term_list *terms_of_first; /* NULL, unless another method has expanded that polynomial */
    sl_tree tree;                    /* of the latest test; it has no node if that made none */
    bool is_prepared;
    void *state;
} pit_tester;

typedef struct {
    sl_method_info info;
    /* These two make and free tester->state, and may be NULL. `release` follows even a failure. */
    void (*prepare)(pit_tester *tester, task *work);
    void (*release)(pit_tester *tester);
    void (*run)(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan *plan,
                task *work);
} pit_method;

/* methods.c */

/* The methods that other code falls back on, or names in its advice. */
extern const pit_method random_method, expand_method, white_box_method, depth_three_method;

const pit_method *default_method(void);
const pit_method *method_numbered(sl_method number);
sl_method number_of_method(const pit_method *method);

/* pit.c */

void pit_add_polynomial(pit_tester *tester, const evaluator *poly);
/* Forgets what the method has worked out about the polynomials. */
void pit_start_over(pit_tester *tester);
/* The same, for a tester that another method has set up. */
void pit_forget(pit_tester *tester, const pit_method *method);
void pit_clear(pit_tester *tester);
void pit_run(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester, pit_plan plan,
             task *work);
/* The part of a test's record that is the same whatever was asked. */
sl_test pit_describe(const pit_outcome *outcome, const pit_probe *probe, const pit_plan *plan);
/* Refuses, if the tester's method or algorithm needs a characteristic above this degree. */
void pit_check_characteristic(const pit_tester *tester, slong degree, task *work);

/* The union bound: each test that could err gets an equal share of the error that is allowed. */
static inline slong bits_for_each_test(slong error_bits, slong fallible_tests)
{
    return error_bits + (slong)n_clog((ulong)fallible_tests, 2);
}

/* For the methods themselves. */

/* "the method grid cannot take this: ...", with the name of one that can. */
void pit_refuse(const pit_tester *tester, task *work, sl_status status, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
/* Looks at one more point. True if that has shown the top level, which ends the test. */
bool pit_look_at(pit_outcome *outcome, const pit_probe *probe, const scalar *point);
/* Whether a pass over this many points is affordable; over Q, with coordinates of this size. */
bool pit_can_afford(const pit_tester *tester, double points, double coordinate_bits);

/* small.c: tries a few points that a student could check by hand. Seeing the top level is a proof;
 * seeing nothing proves nothing. */
void pit_small_points(pit_outcome *outcome, const pit_probe *probe, uint64_t variation, task *work);

/* decide.c: for a method that finds exact degrees. It gives that of the structure at one shift, and
 * with room for a witness, also a point where the top part is not zero. */
typedef slong pit_examine(scalar *witness, sl_evidence *evidence, pit_tester *tester,
                          const pit_structure *structure, const scalar *shift, task *work);
void pit_decide(pit_outcome *outcome, const pit_probe *probe, pit_tester *tester,
                const pit_plan *plan, pit_examine *examine, task *work);

#endif
