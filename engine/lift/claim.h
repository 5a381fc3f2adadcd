/* What runs modulo primes say about the run over Q. */
#ifndef LIFT_CLAIM_H
#define LIFT_CLAIM_H

#include "lift/primes.h"
#include "solve/compact.h"
#include "solve/run.h"

/* Runs of one shape are all reductions of one rational answer, if any of them is. */
typedef struct {
    slong f_degree, g_degree, failed_at;
    uint64_t pivot_history;
} run_shape;

/* `set` is every shift; or, for a failure, the last candidate before it. */
typedef struct {
    run_shape shape;
    compact_set set; /* over Q; its entries are whatever claim_reconstruct left */
    fmpq_t scalar;   /* the c of f(x + a) = c g(x) */
    fmpz *residues;  /* of the set's entries, and then of the scalar */
    fmpz_t modulus;
    slong runs;
} claim;

void claim_init(claim *c, run_shape shape, const compact_set *first, const field *Q);
void claim_clear(claim *c);
/* The Chinese remainder theorem, for one more prime. */
void claim_absorb(claim *c, const compact_set *reduced, ulong reduced_scalar);
/* Looks for the smallest rationals with those residues. False if more primes are clearly needed. */
bool claim_reconstruct(claim *c, int prime_bits, task *work);

/* What the runs and the confirmations of one lifting share. */
typedef struct {
    const run *first;
    prime_source primes;
    uint64_t next_index; /* of the primes; number 0 was the first run's */
    sl_cost cost;        /* of all but the first run */
    task *work;
} lifting;

/* confirm.c: whether the degrees are as claimed, and every member of the set makes f agree with g
 * wherever the claim says so. With ideal random bits, a false claim passes with chance below
 * 2^-error_bits. */
bool claim_holds(const claim *c, lifting *l, double error_bits);

#endif
