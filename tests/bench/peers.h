/* What shiftlab is measured against. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#include <stdbool.h>
#include <stdio.h>

/* The paper's iteration on expanded polynomials, as a Singular script. It prints the shift, an
 * entry on each line, if its last test holds. `field` is as in a ring's declaration, such as "0",
 * and the statements of `setup` follow that. */
void write_singular_script(FILE *script, const char *field, const char *setup, long n,
                           const char *f, const char *g);

/* The least that a determinant of this size asks of FLINT at a 62-bit prime, on two threads: an
 * inverse for each row of the system, and one solve. True if it found the planted vector. */
bool run_floor(long size);

#endif
