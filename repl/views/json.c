#include "views/json.h"

#include "views/format.h"

#include <inttypes.h>

enum { FORMAT_VERSION = 1 };

static json_t *owned_string(char *string)
{
    json_t *value = json_string_nocheck(string);
    free(string);
    return value;
}

static json_t *number_json(sl_number number)
{
    return owned_string(sl_number_text(number));
}

static json_t *vector_json(const sl_vector *vector)
{
    json_t *entries = json_array();
    for (long i = 0; i < sl_vector_length(vector); i++)
        json_array_append_new(entries, number_json(sl_vector_at(vector, i)));
    return entries;
}

static json_t *integer_or_null(bool is_present, long value)
{
    return is_present ? json_integer(value) : json_null();
}

static json_t *test_json(const sl_test *test)
{
    static const char *const questions[] = {[SL_DEGREE_OF_F] = "degree_of_f",
                                            [SL_DEGREE_OF_G] = "degree_of_g",
                                            [SL_TOP_PARTS] = "top_parts",
                                            [SL_CANDIDATE] = "candidate",
                                            [SL_DIRECTIONS] = "directions",
                                            [SL_WHOLE_SET] = "whole_set",
                                            [SL_DEGREE_OF_GAP] = "degree_of_gap",
                                            [SL_FINAL_SHIFT] = "final_shift",
                                            [SL_OFFERED_POINT] = "offered_point",
                                            [SL_COMBINATION] = "combination",
                                            [SL_ESSENTIAL_VARIABLE] = "essential_variable",
                                            [SL_DERIVATIVES] = "derivatives",
                                            [SL_FIRST_FAILURE] = "first_failure"};
    const sl_evidence *e = &test->evidence;
    json_t *object = json_pack(
        "{s:b, s:o*, s:o*, s:o*, s:s, s:o*, s:o, s:s, s:I, s:I, s:o}", "zero", test->is_zero,
        "witness", test->is_zero ? NULL : vector_json(test->witness), "left",
        test->is_zero ? NULL : number_json(test->left), "right",
        test->is_zero ? NULL : number_json(test->right), "tested", questions[test->question], "b",
        test->shift ? vector_json(test->shift) : NULL, "degree",
        integer_or_null(test->degree >= 0, test->degree), "method", sl_method_name(e->method),
        "small_points", (json_int_t)e->small_points, "random_points", (json_int_t)e->random_points,
        "error_log2", integer_or_null(test->error_bits > 0, -test->error_bits));
    const struct {
        const char *name;
        long value;
    } counts[] = {{"set_size", e->set_size},
                  {"set_points", e->set_points},
                  {"width", e->width},
                  {"terms", e->terms}};
    for (long i = 0; i < COUNT_OF(counts); i++)
        if (counts[i].value > 0)
            json_object_set_new(object, counts[i].name, json_integer(counts[i].value));
    if (e->base)
        json_object_set_new(object, "base", vector_json(e->base));
    if (test->derivative)
        json_object_set_new(object, "derivative", vector_json(test->derivative));
    return object;
}

static json_t *tests_json(const sl_solver *solver, long first, long last)
{
    json_t *tests = json_array();
    for (long i = first; i <= last; i++)
        if (sl_solver_record(solver, i)->kind == SL_TEST)
            json_array_append_new(tests, test_json(&sl_solver_record(solver, i)->test));
    return tests;
}

static json_t *rows_json(const sl_solver *solver, const sl_record *end)
{
    json_t *rows = json_array();
    for (long i = 0; i < end->rows; i++) {
        const sl_row *row = sl_solver_row(solver, i);
        json_array_append_new(
            rows,
            json_pack("{s:o, s:o, s:o, s:o, s:s*, s:o*, s:o*}", "degree",
                      integer_or_null(row->point, row->degree), "point",
                      row->point ? vector_json(row->point) : json_null(), "coefficients",
                      vector_json(row->coefficients), "rhs", number_json(row->rhs), "fixed",
                      row->point ? NULL : sl_solver_variable(solver, row->variable), "coordinate",
                      end->by_differences && row->point ? json_integer(row->coordinate) : NULL,
                      "derivative", row->derivative ? vector_json(row->derivative) : NULL));
    }
    return rows;
}

/* A basis or a list of iterations can be far larger than the run's records, so the outer levels
 * are written as they go, and only the values inside them are built whole. */
static void put(FILE *stream, const char *before, json_t *value)
{
    fputs(before, stream);
    json_dumpf(value, stream, JSON_ENCODE_ANY | JSON_STYLE);
    json_decref(value);
}

static void put_member(FILE *stream, const char *name, json_t *value)
{
    fprintf(stream, ", \"%s\": ", name);
    put(stream, "", value);
}

static void put_set(FILE *stream, const char *shift_name, const sl_set *set)
{
    put_member(stream, shift_name, set ? vector_json(set->shift) : json_null());
    fputs(set ? ", \"basis\": [" : ", \"basis\": null", stream);
    for (long i = 0; set && i < set->dimension; i++)
        put(stream, i > 0 ? ", " : "", vector_json(set->basis[i]));
    fputs(set ? "]" : "", stream);
    put_member(stream, "dimension", set ? json_integer(set->dimension) : json_null());
}

static void put_iteration(FILE *stream, const sl_solver *solver, long k, long first, long last)
{
    const sl_record *end = sl_solver_record(solver, last);
    put(stream, k > 1 ? ", {\"k\": " : "{\"k\": ", json_integer(k));
    put_member(stream, "skipped", json_boolean(end->stage == SL_LOOKAHEAD));
    put_member(stream, "pit", tests_json(solver, first, last));
    put_member(stream, "rows", rows_json(solver, end));
    if (end->change) {
        json_t *forms = json_array();
        for (long i = 0; i < end->change->count; i++)
            json_array_append_new(forms, vector_json(end->change->forms[i]));
        put_member(stream, "essential", forms);
    }
    put_set(stream, "candidate", end->set);
    if (end->contradiction)
        put_member(stream, "contradiction",
                   json_pack("{s:o, s:o}", "multipliers",
                             vector_json(end->contradiction->multipliers), "remainder",
                             number_json(end->contradiction->remainder)));
    fputs("}", stream);
}

static void put_trace(FILE *stream, const sl_solver *solver)
{
    const long last =
        sl_solver_record_count(solver) - 1 - (sl_solver_answer(solver)->lattice != NULL);
    /* Of the tests not yet written: a lookahead that skips nothing leaves its own. */
    long first = 0;
    for (long i = 0; i <= last; i++) {
        const sl_record *record = sl_solver_record(solver, i);
        if (record->kind != SL_END)
            continue;
        if (record->stage == SL_OPENING) {
            put_member(stream, "opening", tests_json(solver, first, i));
            fputs(", \"iterations\": [", stream);
        }
        for (long k = record->done_before + 1; k <= record->done; k++)
            put_iteration(stream, solver, k, first, i);
        if (record->stage == SL_OPENING || record->done > record->done_before)
            first = i + 1;
    }
    fputs("]", stream);

    const sl_record *end = sl_solver_record(solver, last);
    const bool has_last_test = end->stage == SL_LAST_TEST || end->stage == SL_LOOKAHEAD;
    if (sl_solver_point_field(solver) != sl_solver_field(solver))
        put_member(stream, "point_field",
                   json_pack("{s:s, s:s}", "field", sl_field_name(sl_solver_point_field(solver)),
                             "modulus", sl_field_modulus(sl_solver_point_field(solver))));
    if (end->ratio)
        put_member(stream, "top_parts",
                   json_pack("{s:o, s:o, s:o}", "point", vector_json(end->ratio->point), "left",
                             number_json(end->ratio->left), "right",
                             number_json(end->ratio->right)));
    put_member(stream, "last_test",
               has_last_test ? test_json(&sl_solver_record(solver, last - 1)->test) : json_null());
}

static json_t *variables_json(variable_list variables, const bool *only)
{
    json_t *names = json_array();
    for (long i = 0; i < variables.count; i++)
        if (!only || only[i])
            json_array_append_new(names, json_string(variables.at(variables.owner, i)));
    return names;
}

static void put_variables(FILE *stream, variable_list variables, const bool *is_fixed)
{
    json_t *fixed = variables_json(variables, is_fixed);
    put_member(stream, "vars", variables_json(variables, NULL));
    if (json_array_size(fixed) > 0)
        put_member(stream, "fixed", json_incref(fixed));
    json_decref(fixed);
}

static void put_confidence(FILE *stream, long error_bits, uint64_t seed, bool is_assumed)
{
    put_member(stream, "error_log2", integer_or_null(error_bits > 0, -error_bits));
    put_member(stream, "seed", owned_string(formatted("%" PRIu64, seed)));
    if (is_assumed)
        put_member(stream, "assumed", json_true());
}

static json_t *equation_json(const sl_row *row)
{
    return json_pack("{s:o, s:o}", "coefficients", vector_json(row->coefficients), "rhs",
                     number_json(row->rhs));
}

static json_t *equations_json(const sl_lattice *lattice)
{
    json_t *equations = json_array();
    for (long i = 0; i < lattice->equation_count; i++)
        json_array_append_new(equations, equation_json(&lattice->equations[i]));
    return equations;
}

static void put_lattice(FILE *stream, const sl_lattice *lattice)
{
    put(stream, ", \"rational\": {\"equations\": ",
        lattice->equations ? equations_json(lattice) : json_null());
    put_set(stream, "shift", lattice->rational);
    fputs("}", stream);
    if (lattice->whole)
        return;
    json_t *obstruction = equation_json(&lattice->obstruction);
    json_object_set_new(obstruction, "divisor", number_json(lattice->divisor));
    put_member(stream, "obstruction", obstruction);
}

void write_json_answer(FILE *stream, const sl_solver *solver, bool with_trace, json_t *leading)
{
    const sl_answer *answer = sl_solver_answer(solver);
    const sl_options *options = sl_solver_options(solver);
    fputs("{", stream);
    if (leading) {
        json_dumpf(leading, stream, JSON_EMBED | JSON_STYLE);
        fputs(", ", stream);
    }
    put(stream, "\"format\": ", json_integer(FORMAT_VERSION));
    put_member(stream, "field", json_string(sl_field_name(options->field)));
    if (sl_field_modulus(options->field))
        put_member(stream, "modulus", json_string(sl_field_modulus(options->field)));
    put_variables(stream, variables_of_solver(solver), sl_solver_fixed(solver));
    put_member(stream, "degree", json_integer(answer->degree));
    put_member(stream, "equivalent", json_boolean(answer->set));
    put_set(stream, "shift", answer->set);
    if (answer->basis_over)
        put_member(stream, "basis_over", json_string(sl_field_name(answer->basis_over)));
    if (options->scalar)
        put_member(stream, "scalar",
                   answer->scalar.value ? number_json(answer->scalar) : json_null());
    if (answer->lattice && (!answer->set || with_trace))
        put_lattice(stream, answer->lattice);
    put_member(stream, "failed_at", integer_or_null(answer->failed_at >= 0, answer->failed_at));
    put_confidence(stream, answer->error_bits, options->seed, answer->is_assumed);
    if (answer->cost.queries > 0)
        put_member(stream, "queries", json_integer(answer->cost.queries));
    if (with_trace && sl_solver_field(solver) != options->field)
        put_member(stream, "trace_modulus", json_string(sl_field_name(sl_solver_field(solver))));
    if (with_trace) {
        put_member(stream, "trace_agrees", json_boolean(answer->records_agree));
        put_trace(stream, solver);
    }
    fputs("}\n", stream);
}

void write_json_dispersion(FILE *stream, const sl_dispersion *found, uint64_t seed)
{
    put(stream, "{\"format\": ", json_integer(FORMAT_VERSION));
    put_variables(stream, variables_of_lab(found->lab), found->is_fixed);
    fputs(", \"sets\": [", stream);
    for (long i = 0; i < found->count; i++) {
        const sl_coset *coset = &found->cosets[i];
        json_t *basis = json_array();
        json_t *factors = json_array();
        for (long j = 0; j < coset->set.dimension; j++)
            json_array_append_new(basis, vector_json(coset->set.basis[j]));
        for (long j = 0; j < coset->factor_count; j++)
            json_array_append_new(factors,
                                  owned_string(sl_terms_text(coset->factors[j], SL_ASCII)));
        put(stream, i > 0 ? ", " : "",
            json_pack("{s:o, s:o, s:o}", "shift", vector_json(coset->set.shift), "basis", basis,
                      "factors", factors));
    }
    fputs("]", stream);
    put_confidence(stream, found->error_bits, seed, found->is_assumed);
    fputs("}\n", stream);
}
