#include "show.h"

#include <stdio.h>
#include <stdlib.h>

void show_and_free(char *string)
{
    printf(" %s", string ? string : "-");
    free(string);
}

void show_number(sl_number number)
{
    show_and_free(number.value ? sl_number_text(number) : NULL);
}

void show_vector(const sl_vector *vector)
{
    printf(" (");
    for (long i = 0; vector && i < sl_vector_length(vector); i++)
        show_number(sl_vector_at(vector, i));
    printf(" )");
}

void show_terms(const sl_terms *terms)
{
    show_and_free(terms ? sl_terms_text(terms, SL_ASCII) : NULL);
}

void show_set(const sl_set *set)
{
    if (!set)
        return;
    printf(" set %ld", set->dimension);
    show_vector(set->shift);
    for (long i = 0; set->basis && i < set->dimension; i++)
        show_vector(set->basis[i]);
}

void show_row(const sl_row *row)
{
    printf(" row %ld %ld %ld", row->degree, row->coordinate, row->variable);
    show_vector(row->point);
    show_vector(row->coefficients);
    show_vector(row->derivative);
    show_number(row->rhs);
}

void show_test(const sl_test *test)
{
    const sl_evidence *e = &test->evidence;
    printf(" test %d %d %ld %ld %ld %d", (int)test->question, test->is_zero, test->degree,
           test->degree_bound, test->error_bits, test->is_assumed);
    printf(" by %s %d %ld %ld %ld %ld %ld %ld %ld %ld %ld %d", sl_method_name(e->method),
           e->is_constant, e->small_points, e->random_points, e->random_bits, e->sample_bits,
           e->set_size, e->set_points, e->width, e->terms, e->exact_degree, e->was_searched);
    show_vector(e->base);
    show_vector(test->shift);
    show_vector(test->derivative);
    show_vector(test->witness);
    if (test->witness) {
        show_number(test->left);
        show_number(test->right);
    }
    if (test->offered)
        show_row(test->offered);
}

void show_change(const sl_change *change)
{
    for (long i = 0; i < change->count; i++) {
        printf(" pivot %ld", change->pivots[i]);
        show_vector(change->forms[i]);
    }
    show_set(change->kernel);
}

static void show_lattice(const sl_lattice *lattice)
{
    show_set(lattice->rational);
    for (long i = 0; i < lattice->equation_count; i++)
        show_row(&lattice->equations[i]);
    show_set(lattice->whole);
    if (!lattice->whole) {
        show_row(&lattice->obstruction);
        show_number(lattice->divisor);
    }
}

static void show_record(const sl_record *r)
{
    printf("record %d %d %ld %ld %ld %ld %ld %ld %d %d %d", (int)r->kind, (int)r->stage,
           r->stage_start, r->degree, r->done_before, r->done, r->rows_before, r->rows,
           r->by_differences, r->is_settled, r->is_last);
    show_set(r->set_before);
    show_set(r->set);
    if (r->kind == SL_TEST)
        show_test(&r->test);
    if (r->contradiction) {
        show_vector(r->contradiction->multipliers);
        show_number(r->contradiction->remainder);
    }
    if (r->change)
        show_change(r->change);
    if (r->ratio) {
        show_vector(r->ratio->point);
        show_number(r->ratio->left);
        show_number(r->ratio->right);
        show_number(r->ratio->value);
    }
    if (r->lattice)
        show_lattice(r->lattice);
    puts("");
}

void show_run(const sl_solver *solver)
{
    const long count = sl_solver_record_count(solver);
    for (long i = 0; i < count; i++)
        show_record(sl_solver_record(solver, i));
    for (long i = 0; i < sl_solver_record(solver, count - 1)->rows; i++)
        show_row(sl_solver_row(solver, i));
    for (long i = 0; i < sl_solver_variable_count(solver); i++)
        printf(" %s %d", sl_solver_variable(solver, i), sl_solver_fixed(solver)[i]);
    printf(" %s %s %s %ld %ld", sl_algorithm_name(sl_solver_options(solver)->algorithm),
           sl_field_name(sl_solver_field(solver)), sl_field_name(sl_solver_point_field(solver)),
           sl_solver_unknown_count(solver), sl_solver_primes(solver));

    const sl_answer *a = sl_solver_answer(solver);
    printf("\nanswer %ld %ld %ld %ld %ld %d %d %s", a->degree, a->failed_at, a->error_bits,
           a->primes, a->primes_discarded, a->records_agree, a->is_assumed,
           a->basis_over ? sl_field_name(a->basis_over) : "-");
    printf(" cost %ld %ld %ld %ld", a->cost.tests, a->cost.evaluations, a->cost.queries,
           a->cost.random_bits);
    show_set(a->set);
    show_number(a->scalar);
    if (a->lattice)
        show_lattice(a->lattice);
    puts("");
}

void show_verdict(sl_verdict verdict)
{
    printf("verdict %d %ld %ld\n", (int)verdict.fault, verdict.index, verdict.degree);
}
