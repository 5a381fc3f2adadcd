/* A client that uses each part of the release's header, and prints what it gets. It must print the
 * same with every later library, so it leaves out only the wording of messages. */
#include "show.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LIMIT = 1000 };

static sl_error error;
static sl_scope *scope;

static void must(sl_status status)
{
    if (status == SL_OK)
        return;
    printf("failed: %s\n", error.message);
    exit(EXIT_FAILURE);
}

static sl_text text(const char *string)
{
    return (sl_text){string, strlen(string)};
}

static void finish_and_show(sl_solver *solver)
{
    must(sl_solver_run(solver, &error));
    show_run(solver);
    sl_solver_free(solver);
}

static sl_poly *poly_of(const char *source)
{
    sl_poly *poly = NULL;
    const sl_text texts[] = {text(source)};
    must(sl_read(&poly, texts, 1, scope, (sl_watch){0}, &error));
    return poly;
}

static sl_vector *vector_of(const char *source, long length, sl_field *field)
{
    sl_vector *vector = NULL;
    must(sl_vector_read(&vector, text(source), length, field, &error));
    return vector;
}

static sl_options options_over(const char *field)
{
    sl_options options = {.error_bits = 64, .seed = 7, .traced = true};
    must(sl_field_new(&options.field, field, &error));
    return options;
}

static sl_solver *solver_of(const char *f, const char *g, sl_options options)
{
    sl_poly *pair[] = {poly_of(f), poly_of(g)};
    sl_solver *solver = NULL;
    must(sl_solver_new(&solver, pair[0], pair[1], scope, &options, &error));
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return solver;
}

static void use_fields(void)
{
    sl_field *given = options_over("3^2").field;
    sl_field *field = NULL;
    must(sl_field_with_modulus(&field, given, text("i^2 + 1"), &error));
    printf("%s %d %s %s %s", sl_field_name(field), sl_field_is_finite(field),
           sl_field_generator(field), sl_field_modulus(field),
           sl_field_name(sl_field_prime(field)));
    sl_scope *other = sl_scope_new(false);
    sl_scope_set_field(other, field);
    sl_scope_free(other);

    sl_vector *vector = vector_of("(-1, 0)", 2, given);
    const sl_number first = sl_vector_at(vector, 0);
    show_and_free(sl_number_signed_text(first));
    printf(" %d %d\n", sl_number_is_zero(first), sl_number_is_zero(sl_vector_at(vector, 1)));
    sl_vector_free(vector);
    sl_field_free(field);
    sl_field_free(given);
}

static void use_texts(void)
{
    sl_text minus = text("\u2212x");
    printf("%d %s %zu %d\n", sl_read_character(&minus), sl_ascii_letter(0x3b1),
           sl_without_prompt(text("sage: x")).length, sl_spelling_distance("slove", "solve"));

    sl_poly *poly = NULL;
    const sl_text bad[] = {text("x + sin(y)")};
    const sl_status status = sl_read(&poly, bad, 1, scope, (sl_watch){0}, &error);
    printf("%d %d %d %ld %zu %zu\n", (int)status, (int)error.status, error.message[0] != '\0',
           error.text, error.span.offset, error.span.length);

    long index = 0;
    poly = poly_of("(x + 1)^2*y - det([[x, 1], [2, y]])");
    must(sl_scope_define(&index, scope, text("p(y, x)"), poly, &error));
    printf("%ld %s %s %ld %s\n", sl_scope_definition_count(scope),
           sl_scope_definition_name(scope, index), sl_scope_parameter(scope, index, 0),
           sl_scope_variable_count(scope), sl_scope_variable(scope, 1));
    sl_poly_free(poly);
}

static void use_circuits(const sl_field *field)
{
    sl_poly *poly = sl_poly_share(sl_scope_definition(scope, 0));
    printf("%ld %s %ld %ld %d %d", sl_poly_variable_count(poly), sl_poly_variable(poly, 0),
           sl_poly_gate_count(poly), sl_poly_formal_degree(poly), sl_poly_is_matrix(poly),
           sl_poly_note(poly) != NULL);
    sl_gate gates[2];
    sl_poly_gates(gates, 2, poly, SL_UNICODE);
    printf(" %ld", gates[1].degree);
    show_and_free(gates[0].text);
    show_and_free(gates[1].text);
    for (long i = 0; i < sl_poly_node_count(poly); i++) {
        const sl_node node = sl_poly_node(poly, i);
        printf("\nnode %d %s %ld", (int)node.kind, node.kind == SL_INPUT ? node.name : "-",
               node.number);
        for (long j = 0; j < node.edge_count; j++) {
            char *weight = NULL;
            printf(" %ld", sl_poly_edge(&weight, poly, i, j));
            show_and_free(weight);
        }
    }

    char *source = sl_poly_source(poly, LIMIT);
    sl_poly *restored = NULL;
    must(
        sl_poly_restore(&restored, (sl_text[]){text("x, y"), text(source)}, (sl_watch){0}, &error));
    show_and_free(source);
    sl_terms *terms = NULL;
    must(sl_poly_expand(&terms, restored, field, &error));
    double value = 0;
    sl_terms_estimate(&value, terms, &(double){2}, &(double){3}, 1);
    printf("\n%ld %ld %g", sl_terms_count(terms), sl_terms_degree(terms), value);
    sl_terms *top = sl_terms_take_top(terms);
    sl_poly *rest = sl_terms_poly(terms);
    show_terms(top);
    show_and_free(sl_poly_text(rest, SL_UNICODE, LIMIT));
    puts("");
    sl_poly_free(rest);
    sl_terms_free(top);
    sl_terms_free(terms);
    sl_poly_free(restored);
    sl_poly_free(poly);
}

static void use_each_option(sl_options plain)
{
    const char *f = "x^3 + x*y^2 + y^2";
    const char *g = "(x + 1)^3 + (x + 1)*(y + 2)^2 + (y + 2)^2";
    const sl_method methods[] = {SL_RANDOM, SL_EXPAND, SL_GRID,     SL_POINTS,
                                 SL_SPARSE, SL_ROABP,  SL_WHITE_BOX};
    sl_options o = plain;
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        o.method = methods[i];
        o.points = o.method == SL_POINTS ? "1 0; 0 1; 1 1; 2 3; 5 -1" : NULL;
        o.width = o.method == SL_ROABP ? 3 : 0;
        finish_and_show(solver_of(f, g, o));
    }
    o = plain;
    o.algorithm = SL_ESSENTIAL;
    finish_and_show(solver_of(f, g, o));
    o.algorithm = SL_GRIGORIEV;
    finish_and_show(solver_of(f, g, o));
    o = plain;
    o.prime_bits = 62;
    o.threads = 2;
    finish_and_show(solver_of(f, g, o));
    o = plain;
    o.fixed = "y";
    finish_and_show(solver_of(f, g, o));
    o = plain;
    o.scalar = o.integer = true;
    finish_and_show(solver_of("(2x + 3y)^2", "5(2x + 3y + 1)^2", o));
    finish_and_show(solver_of("(2x + 4y)^2", "(2x + 4y + 1)^2", o));
    o = options_over("2^2");
    finish_and_show(solver_of("x^2 + x + y", "x^2 + x + y + 1", o));
    sl_field_free(o.field);
}

static const sl_record *step_to_the_end_of(sl_stage stage, sl_solver *solver)
{
    for (;;) {
        must(sl_solver_step(solver, &error));
        const sl_record *last = sl_solver_record(solver, sl_solver_record_count(solver) - 1);
        if (last->stage == stage && last->kind == SL_END)
            return last;
    }
}

static void use_steering(sl_options options)
{
    sl_solver *solver = solver_of("(x + y)^2 + 2x + 6y", "(x + y)^2 + 4x + 8y + 11", options);
    sl_vector *member = vector_of("(0, 1)", 2, options.field);
    sl_vector *point = vector_of("(1/2, 2)", 2, options.field);
    step_to_the_end_of(SL_OPENING, solver);
    must(sl_solver_try(solver, point, &error));
    const sl_record *record = step_to_the_end_of(SL_ITERATION, solver);

    sl_equation *equation = NULL;
    must(sl_equation_expand(&equation, solver, record, &error));
    for (long j = 0; j < equation->count; j++)
        show_terms(equation->slopes[j]);
    show_terms(equation->top_part);
    show_terms(equation->gap);
    show_terms(equation->right_side);
    printf(" %g %ld\n", sl_number_estimate(sl_vector_at(point, 0)),
           sl_poly_formal_degree(sl_solver_poly(solver, 1)));
    sl_equation_free(equation);

    sl_poly *linear = poly_of("x + y - 2");
    sl_vector *row = NULL;
    must(sl_vector_of_equation(&row, linear, scope, options.field, &error));
    show_verdict(sl_judge_row(sl_solver_row(solver, 0), row));
    show_verdict(sl_judge_shift(solver, record, point));
    show_verdict(sl_judge_basis(solver, record, (const sl_vector *[]){member}, 1));

    sl_lab *lab = sl_lab_of(solver);
    printf("%ld %s\n", sl_lab_variable_count(lab), sl_lab_variable(lab, 1));
    sl_lab_free(lab);
    sl_solver *branch = NULL;
    must(sl_solver_branch(&branch, solver, sl_solver_record_count(solver) - 1, &error));
    must(sl_solver_choose(branch, member, &error));
    finish_and_show(branch);
    finish_and_show(solver);
    sl_poly_free(linear);
    sl_vector_free(row);
    sl_vector_free(point);
    sl_vector_free(member);
}

static bool is_set(void *flag)
{
    return *(bool *)flag;
}

/* The polynomial x, whose value is the point's first coordinate. */
static sl_status query(sl_text *value, void *data, const char *point, sl_error *failure)
{
    *value = (sl_text){point, strcspn(point, " ")};
    return SL_OK;
}

static void release(void *name)
{
    printf("released %s\n", (const char *)name);
}

static void use_callbacks(sl_options options)
{
    static char name[] = "first";
    bool should_stop = false;
    sl_poly *box = NULL;
    sl_poly *g = poly_of("x + 3");
    sl_solver *solver = NULL;
    options.watch = (sl_watch){is_set, &should_stop};
    must(sl_poly_of_box(&box, (sl_box){name, 1, query, release, name}, scope, &error));
    must(sl_solver_new(&solver, box, g, scope, &options, &error));
    should_stop = true;
    printf("%s %d\n", sl_poly_box_name(box), (int)sl_solver_run(solver, &error));
    should_stop = false;
    finish_and_show(solver);
    sl_poly_free(g);
    sl_poly_free(box);
}

static void use_recipes(sl_lab *lab, const sl_vector *vector)
{
    const sl_recipe recipes[] = {
        {.shift = vector, .from_second = true, .has_degree = true, .degree = 1},
        {.which = 1, .order = 2, .direction = vector, .over_factorial = true},
        {.has_degree = true, .degree = 2, .order = 1, .variable = 1}};
    for (int i = 0; i < 3; i++) {
        sl_terms *terms = NULL;
        must(sl_lab_expand(&terms, lab, recipes[i], &error));
        show_terms(terms);
        sl_terms_free(terms);
    }
    sl_construction made;
    must(sl_lab_construct(&made, lab, recipes[2], &error));
    printf(" %ld %ld %g\n", made.source_size, made.size, made.bound);
    sl_poly_free(made.poly);
}

static void use_a_lab(sl_options options)
{
    sl_poly *pair[] = {poly_of("3(x + 2y)^2 + 3"), poly_of("(x + 2y)^2 + 1")};
    sl_vector *point = vector_of("(1, 2)", 2, options.field);
    sl_lab *lab = NULL;
    must(sl_lab_new(&lab, pair, 2, scope, &options, &error));
    use_recipes(lab, point);

    const sl_change *change = NULL;
    sl_number value;
    sl_interpolation parts;
    sl_test test;
    sl_combination span;
    sl_tally tally;
    must(sl_lab_essential(&change, lab, &error));
    must(sl_lab_value(&value, lab, point, &error));
    must(sl_lab_interpolate(&parts, lab, point, &error));
    must(sl_lab_compare(&test, lab, &error));
    must(sl_lab_span(&span, lab, &error));
    must(sl_lab_experiment(&tally, lab, 3, 50, &error));
    show_change(change);
    show_number(value);
    for (long i = 0; i <= parts.degree; i++)
        show_row(&parts.rows[i]);
    show_vector(parts.parts);
    show_test(&test);
    for (long i = 0; i < span.test_count; i++)
        show_test(&span.tests[i]);
    show_row(&span.rows[0]);
    show_vector(span.coefficients);
    printf(" %d %ld %ld %ld %ld\n", tally.truth, tally.false_yes, tally.false_no, tally.degree_sum,
           sl_lab_queries(lab));
    sl_lab_free(lab);
    sl_vector_free(point);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
}

static void use_dispersion_and_orders(sl_options options)
{
    sl_poly *pair[] = {poly_of("(x + y)(x^2 + y^2)"), poly_of("(x + y + 3)(x^2 + (y - 1)^2)")};
    sl_dispersion *found = NULL;
    must(sl_dispersion_new(&found, pair[0], pair[1], scope, &options, &error));
    printf("%s %d %ld %d", sl_lab_variable(found->lab, 0), found->is_fixed[0], found->error_bits,
           found->is_assumed);
    for (long i = 0; i < found->count; i++) {
        show_set(&found->cosets[i].set);
        for (long j = 0; j < found->cosets[i].factor_count; j++)
            show_terms(found->cosets[i].factors[j]);
    }
    sl_dispersion_free(found);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);

    must(sl_generate(pair, &(sl_order){2, 3, 2, {1, 1}, -1}, scope, &options, &error));
    for (int i = 0; i < 2; i++) {
        show_and_free(sl_poly_text(pair[i], SL_ASCII, LIMIT));
        sl_poly_free(pair[i]);
    }
    printf(" %d %d\n", SL_MAX_GENERATED, SL_MAX_ERROR_BITS);
}

int main(void)
{
    sl_on_out_of_memory(abort);
    const sl_options options = options_over("Q");
    scope = sl_scope_new(true);
    must(sl_scope_declare(scope, text("x, y"), &error));
    use_fields();
    use_texts();
    use_circuits(options.field);
    use_each_option(options);
    use_steering(options);
    use_callbacks(options);
    use_a_lab(options);
    use_dispersion_and_orders(options);
    sl_scope_free(scope);
    sl_field_free(options.field);
    sl_thread_cleanup();
    return EXIT_SUCCESS;
}
