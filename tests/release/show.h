/* Printing each member of the release's structs, for client.c. */
#ifndef RELEASE_SHOW_H
#define RELEASE_SHOW_H

#include <shiftlab.h>

void show_and_free(char *string);
void show_number(sl_number number);
void show_vector(const sl_vector *vector);
void show_terms(const sl_terms *terms);
void show_set(const sl_set *set);
void show_row(const sl_row *row);
void show_test(const sl_test *test);
void show_change(const sl_change *change);
void show_run(const sl_solver *solver);
void show_verdict(sl_verdict verdict);

#endif
