/* The engine's numbers, vectors and polynomials as formulas. */
#ifndef VIEWS_FORMULAS_H
#define VIEWS_FORMULAS_H

#include "doc/document.h"

/* symbols.c */

const node *terms_node(document *out, const sl_terms *terms);
/* The circuit as an expression. */
const node *poly_node(document *out, const sl_poly *poly);
/* An element of GF(p^k), and the polynomial that defines that field, as one would type them. */
const node *element_node(document *out, sl_number number);
const node *modulus_node(document *out, const sl_field *field);
/* What a field adds to Q: "√2, I" or "a, b". */
const node *generators_node(document *out, const sl_field *field);
/* The whole number as a formula, after any minus sign. */
const node *rational_node(document *out, sl_number number);

typedef struct {
    const node *formula;
    long degree;
} gate_line;
gate_line *gate_lines(document *out, const sl_poly *poly, long count);

/* formulas.c */

/* A number with very many digits may be shortened. */
const node *number_node(document *out, sl_number number);
/* "(1, -2)" */
const node *vector_node(document *out, const sl_vector *vector, room limit);
/* The same inside a sentence: short, and on one line. */
const node *short_vector(document *out, const sl_vector *vector, long columns);
/* Appends the vector as it would be typed. */
void add_vector_text(buffer *to, const sl_vector *vector);
/* The same as a string, which lasts as long as `out`. */
const char *vector_text(document *out, const sl_vector *vector);
/* "Q", "GF(101)" or "Q(a, b)". */
const node *field_node(document *out, const sl_field *field);
/* "H² f" */
const node *part_node(document *out, long degree, const node *of);
/* 2^-bits. */
const node *chance_node(document *out, long bits);

/* Appends " + 2·b_x", or " - b_y", to a sum that may be empty. A constant has no name. */
void add_summand(document *out, node_list *sum, const node *factor, const node *name);
/* The same, but it writes a factor of 1 too. */
void add_product(document *out, node_list *sum, const node *factor, const node *name);
/* The number as such a factor: in brackets if it is a sum itself. */
const node *factor_node(document *out, sl_number number);
/* A shortened number reads as several words, which a product must hold together. */
const node *bracketed_if_shortened(document *out, const node *factor);
/* The name less the number: "b_x - 1", or "b_x + 2". */
const node *difference_node(document *out, const node *name, sl_number number);
/* An empty sum gives 0. */
const node *sum_node(document *out, node_list sum);

/* variables.c: the variables of a polynomial, a solver or a lab */

typedef struct {
    const char *(*at)(const void *owner, long index);
    const void *owner;
    long count;
} variable_list;

variable_list variables_of_poly(const sl_poly *poly);
variable_list variables_of_solver(const sl_solver *solver);
variable_list variables_of_lab(const sl_lab *lab);
/* Those of the polynomial's that are not constants of the field. */
variable_list variables_in_field(document *out, const sl_poly *poly, const sl_field *field);
/* Gives the shift, the unknown and a constant other letters than a, b and c, if the field's
 * constants have those. */
void choose_letters(document *out, const sl_field *field, variable_list variables);
/* "b", or the letter that has taken its place. */
const char *unknown_letter(const document *out);
/* Its position, or -1. */
long variable_named(variable_list variables, sl_text name);
/* Whether their names, with commas, have at most this many bytes. */
bool have_short_names(variable_list variables, long most_bytes);
/* "x, y" if the names are that short, and else "64 variables". */
const node *variables_node(document *out, variable_list variables, long most_bytes);
/* "x + 2·y", from a coefficient for each variable. One more is a constant term. */
const node *form_node(document *out, const sl_vector *form, variable_list variables);

#endif
