/* The lemmas at work. These views ask a lab for each polynomial that they show. */
#ifndef VIEWS_LEMMAS_H
#define VIEWS_LEMMAS_H

#include "views/views.h"

typedef struct {
    document *out;
    sl_lab *lab;
    const node *f; /* what the user calls its first polynomial */
    bool explains;
} lab_view;

/* algebra.c */
/* The polynomial written out, or NULL if it is too large. */
const node *recipe_formula(document *out, sl_lab *lab, sl_recipe recipe);
/* "in x, y" */
const node *lab_variables_phrase(const lab_view *v);
void show_expansion(const lab_view *v, const sl_terms *terms);
/* It removes each part from `terms` as it shows it. */
void show_parts(const lab_view *v, sl_terms *terms);
/* Every order up to the recipe's. */
void show_derivative(const lab_view *v, sl_recipe recipe);
void show_change(const lab_view *v, const sl_change *change);

/* taylor.c */
/* Just the part of degree `only`, unless that is -1. */
void show_taylor(const lab_view *v, const sl_vector *shift, long degree, long only);
/* An iteration's system as Algorithm 1 prints it. */
void show_paper_system(const view *v, long index);

/* probing.c: what values at points tell */
void show_interpolation(const lab_view *v, const sl_interpolation *result, const sl_vector *point);
void show_zero_test(const lab_view *v, const sl_test *test);
/* `labels` are the polynomials as they were typed. */
void show_combination(const lab_view *v, const sl_combination *result, const sl_text *labels,
                      long count);

/* experiment.c */
typedef struct {
    long runs, size_count;
    const long *sizes;
    sl_tally *tallies;
} experiment;
/* `g` is NULL for a test of f alone. */
void show_experiment(const lab_view *v, const node *g, const experiment *e);

/* circuit.c */
void show_circuit(document *out, const sl_poly *poly, const node *name);
/* "H² f" */
const node *construction_name(const lab_view *v, sl_recipe recipe);
void show_construction(const lab_view *v, const sl_construction *made, sl_recipe recipe);

#endif
