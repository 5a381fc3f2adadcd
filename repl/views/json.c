#include "views/json.h"

#include "views/formulas.h"

#include <inttypes.h>
#include <string.h>

enum { FORMAT_VERSION = 1, BLOCK_BYTES = 1 << 16 };

/* An id of 1.1 must not come back as 1.1000000000000001, nor a control character raw. */
#define JSON_STYLE (JSON_REAL_PRECISION(15) | JSON_ENSURE_ASCII | JSON_ENCODE_ANY)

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
    json_t *zero = json_string("0"); /* most entries of a large basis share it */
    for (long i = 0; i < sl_vector_length(vector); i++) {
        const sl_number entry = sl_vector_at(vector, i);
        json_array_append_new(entries,
                              sl_number_is_zero(entry) ? json_incref(zero) : number_json(entry));
    }
    json_decref(zero);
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
    json_t *object = json_pack("{s:b}", "zero", test->is_zero);
    if (!test->is_zero)
        json_object_update_new(
            object, json_pack("{s:o, s:o, s:o}", "witness", vector_json(test->witness), "left",
                              number_json(test->left), "right", number_json(test->right)));
    json_object_update_new(
        object,
        json_pack("{s:s, s:o*, s:o, s:s, s:I, s:I, s:o}", "tested", questions[test->question], "b",
                  test->shift ? vector_json(test->shift) : NULL, "degree",
                  integer_or_null(test->degree >= 0, test->degree), "method",
                  sl_method_name(e->method), "small_points", (json_int_t)e->small_points,
                  "random_points", (json_int_t)e->random_points, "error_log2",
                  integer_or_null(test->error_bits > 0, -test->error_bits)));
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
        json_t *object =
            json_pack("{s:o, s:o, s:o, s:o}", "degree", integer_or_null(row->point, row->degree),
                      "point", row->point ? vector_json(row->point) : json_null(), "coefficients",
                      vector_json(row->coefficients), "rhs", number_json(row->rhs));
        if (!row->point)
            json_object_set_new(object, "fixed",
                                json_string(sl_solver_variable(solver, row->variable)));
        if (end->by_differences && row->point)
            json_object_set_new(object, "coordinate", json_integer(row->coordinate));
        if (row->derivative)
            json_object_set_new(object, "derivative", vector_json(row->derivative));
        json_array_append_new(rows, object);
    }
    return rows;
}

/* A basis or a list of iterations can be far larger than the run's records, so the outer levels
 * are delivered as they are written, and only the values inside them are built whole. */
typedef struct {
    document *out;
    buffer pending;
} writer;

static void deliver(writer *w)
{
    const size_t mark = document_mark(w->out);
    add_block(w->out, BLOCK_DATA, NULL, NULL)->string = adopt(w->out, w->pending.bytes);
    w->pending = (buffer){0};
    document_deliver(w->out, mark);
}

static int put_bytes(const char *bytes, size_t length, void *to)
{
    writer *w = to;
    if (w->pending.length > BLOCK_BYTES && w->out->reader)
        deliver(w);
    buffer_append(&w->pending, bytes, length);
    return 0;
}

static void put_text(writer *w, const char *text)
{
    put_bytes(text, strlen(text), w);
}

static void put(writer *w, const char *before, json_t *value)
{
    put_text(w, before);
    json_dump_callback(value, put_bytes, w, JSON_STYLE);
    json_decref(value);
}

static void put_member(writer *w, const char *name, json_t *value)
{
    put_text(w, ", \"");
    put_text(w, name);
    put(w, "\": ", value);
}

static void put_set(writer *w, const char *shift_name, const sl_set *set)
{
    put_member(w, shift_name, set ? vector_json(set->shift) : json_null());
    put_text(w, set ? ", \"basis\": [" : ", \"basis\": null");
    for (long i = 0; set && i < set->dimension; i++)
        put(w, i > 0 ? ", " : "", vector_json(set->basis[i]));
    put_text(w, set ? "]" : "");
    put_member(w, "dimension", set ? json_integer(set->dimension) : json_null());
}

static void put_iteration(writer *w, const sl_solver *solver, long k, long first, long last)
{
    const sl_record *end = sl_solver_record(solver, last);
    put(w, k > 1 ? ", {\"k\": " : "{\"k\": ", json_integer(k));
    put_member(w, "skipped", json_boolean(end->stage == SL_LOOKAHEAD));
    put_member(w, "pit", tests_json(solver, first, last));
    put_member(w, "rows", rows_json(solver, end));
    if (end->change) {
        json_t *forms = json_array();
        for (long i = 0; i < end->change->count; i++)
            json_array_append_new(forms, vector_json(end->change->forms[i]));
        put_member(w, "essential", forms);
    }
    put_set(w, "candidate", end->set);
    if (end->contradiction)
        put_member(w, "contradiction",
                   json_pack("{s:o, s:o}", "multipliers",
                             vector_json(end->contradiction->multipliers), "remainder",
                             number_json(end->contradiction->remainder)));
    put_text(w, "}");
}

static void put_trace(writer *w, const sl_solver *solver)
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
            put_member(w, "opening", tests_json(solver, first, i));
            put_text(w, ", \"iterations\": [");
        }
        for (long k = record->done_before + 1; k <= record->done; k++)
            put_iteration(w, solver, k, first, i);
        if (record->stage == SL_OPENING || record->done > record->done_before)
            first = i + 1;
    }
    put_text(w, "]");

    const sl_record *end = sl_solver_record(solver, last);
    const bool has_last_test = end->stage == SL_LAST_TEST || end->stage == SL_LOOKAHEAD;
    if (sl_solver_point_field(solver) != sl_solver_field(solver))
        put_member(w, "point_field",
                   json_pack("{s:s, s:s}", "field", sl_field_name(sl_solver_point_field(solver)),
                             "modulus", sl_field_modulus(sl_solver_point_field(solver))));
    if (end->ratio)
        put_member(w, "top_parts",
                   json_pack("{s:o, s:o, s:o}", "point", vector_json(end->ratio->point), "left",
                             number_json(end->ratio->left), "right",
                             number_json(end->ratio->right)));
    put_member(w, "last_test",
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

static void put_variables(writer *w, variable_list variables, const bool *is_fixed)
{
    json_t *fixed = variables_json(variables, is_fixed);
    put_member(w, "vars", variables_json(variables, NULL));
    if (json_array_size(fixed) > 0)
        put_member(w, "fixed", json_incref(fixed));
    json_decref(fixed);
}

static void put_field(writer *w, const sl_field *field)
{
    put_member(w, "field", json_string(sl_field_name(field)));
    if (sl_field_modulus(field))
        put_member(w, "modulus", json_string(sl_field_modulus(field)));
    if (sl_field_parameter_count(field) == 0)
        return;
    json_t *names = json_array();
    for (long i = 0; i < sl_field_parameter_count(field); i++)
        json_array_append_new(names, json_string(sl_field_constant(field, i)));
    put_member(w, "params", names);
}

static void put_conditions(writer *w, const sl_conditions *found)
{
    put_member(w, "provided", vector_json(found->provided));
    put_member(w, "must_vanish",
               found->must_vanish.value ? number_json(found->must_vanish) : json_null());
}

static void put_confidence(writer *w, long error_bits, uint64_t seed, bool is_assumed)
{
    put_member(w, "error_log2", integer_or_null(error_bits > 0, -error_bits));
    put_member(w, "seed", owned_string(formatted("%" PRIu64, seed)));
    if (is_assumed)
        put_member(w, "assumed", json_true());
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

static void put_lattice(writer *w, const sl_lattice *lattice)
{
    put(w, ", \"rational\": {\"equations\": ",
        lattice->equations ? equations_json(lattice) : json_null());
    put_set(w, "shift", lattice->rational);
    put_text(w, "}");
    if (lattice->whole)
        return;
    json_t *obstruction = equation_json(&lattice->obstruction);
    json_object_set_new(obstruction, "divisor", number_json(lattice->divisor));
    put_member(w, "obstruction", obstruction);
}

void show_json_answer(document *out, const sl_solver *solver, bool with_trace, json_t *leading)
{
    writer *w = &(writer){.out = out};
    const sl_answer *answer = sl_solver_answer(solver);
    const sl_options *options = sl_solver_options(solver);
    put_text(w, "{");
    if (leading) {
        json_dump_callback(leading, put_bytes, w, JSON_EMBED | JSON_STYLE);
        put_text(w, ", ");
    }
    put(w, "\"format\": ", json_integer(FORMAT_VERSION));
    put_field(w, options->field);
    put_variables(w, variables_of_solver(solver), sl_solver_fixed(solver));
    put_member(w, "degree", json_integer(answer->degree));
    put_member(w, "equivalent", json_boolean(answer->set));
    put_set(w, "shift", answer->set);
    if (answer->basis_over)
        put_member(w, "basis_over", json_string(sl_field_name(answer->basis_over)));
    if (options->scalar)
        put_member(w, "scalar", answer->scalar.value ? number_json(answer->scalar) : json_null());
    if (answer->lattice && (!answer->set || with_trace))
        put_lattice(w, answer->lattice);
    put_member(w, "failed_at", integer_or_null(answer->failed_at >= 0, answer->failed_at));
    if (sl_solver_conditions(solver))
        put_conditions(w, sl_solver_conditions(solver));
    put_confidence(w, answer->error_bits, options->seed, answer->is_assumed);
    if (answer->cost.queries > 0)
        put_member(w, "queries", json_integer(answer->cost.queries));
    if (with_trace && sl_solver_field(solver) != options->field)
        put_member(w, "trace_modulus", json_string(sl_field_name(sl_solver_field(solver))));
    if (with_trace) {
        put_member(w, "trace_agrees", json_boolean(answer->records_agree));
        put_trace(w, solver);
    }
    put_text(w, "}\n");
    deliver(w);
}

void show_json(document *out, const json_t *value)
{
    writer w = {.out = out};
    json_dump_callback(value, put_bytes, &w, JSON_STYLE);
    put_text(&w, "\n");
    deliver(&w);
}

void show_json_dispersion(document *out, const sl_dispersion *found, uint64_t seed)
{
    writer *w = &(writer){.out = out};
    put(w, "{\"format\": ", json_integer(FORMAT_VERSION));
    if (sl_field_extends_q(sl_lab_field(found->lab)))
        put_field(w, sl_lab_field(found->lab));
    put_variables(w, variables_of_lab(found->lab), found->is_fixed);
    put_text(w, ", \"sets\": [");
    for (long i = 0; i < found->count; i++) {
        const sl_coset *coset = &found->cosets[i];
        json_t *basis = json_array();
        json_t *factors = json_array();
        for (long j = 0; j < coset->set.dimension; j++)
            json_array_append_new(basis, vector_json(coset->set.basis[j]));
        for (long j = 0; j < coset->factor_count; j++)
            json_array_append_new(factors,
                                  owned_string(sl_terms_text(coset->factors[j], SL_ASCII)));
        put(w, i > 0 ? ", " : "",
            json_pack("{s:o, s:o, s:o}", "shift", vector_json(coset->set.shift), "basis", basis,
                      "factors", factors));
    }
    put_text(w, "]");
    put_confidence(w, found->error_bits, seed, found->is_assumed);
    put_text(w, "}\n");
    deliver(w);
}
