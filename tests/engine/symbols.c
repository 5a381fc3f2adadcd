/* Formulas as symbols, and what a number says about its own shape. */
#include "support/problems.h"

#include <limits.h>

typedef struct {
    const char *seen;
    long room; /* the symbols that it takes before it has had enough; 0 for no limit */
} transcript;

static bool note_symbol(void *data, const sl_symbol *symbol)
{
    static const char *const marks[] = {
        "int",  "frac", "name",   "neg",   "+",    "-",     "*",     ".",    "^", "(",   ")",
        "open", "shut", "called", "table", "next", "below", "ended", "gate", "=", "end", "cut"};
    transcript *t = data;
    t->seen = format("%s%s%s", t->seen, *t->seen ? " " : "", marks[symbol->kind]);
    if (symbol->text)
        t->seen = format("%s:%s", t->seen, symbol->text);
    if (symbol->denominator)
        t->seen = format("%s/%s", t->seen, symbol->denominator);
    if (symbol->number)
        t->seen = format("%s%ld", t->seen, symbol->number);
    return --t->room != 0;
}

static const char *symbols_of_poly(const char *text, long room)
{
    sl_scope *scope = scope_with(NULL);
    sl_poly *poly = read_in(scope, text);
    transcript t = {"", room};
    sl_poly_symbols(poly, (sl_sink){note_symbol, &t});
    sl_poly_free(poly);
    sl_scope_free(scope);
    return t.seen;
}

Test(symbols, a_circuit_is_sent_in_reading_order)
{
    cr_assert_str_eq(symbols_of_poly("(x - 2)^3*y", 0), "( name:x - int:2 ) ^3 * name:y");
    cr_assert_str_eq(symbols_of_poly("det([[x, 1], [y, z]])", 0),
                     "called:det ( table name:x next int:1 below name:y next name:z ended )");
}

Test(symbols, a_sink_that_has_had_enough_gets_one_cut_if_more_would_follow)
{
    cr_assert_str_eq(symbols_of_poly("(x - 2)^3*y", 2), "( name:x cut");
    cr_assert_str_eq(symbols_of_poly("x^2", 2), "name:x ^2");
}

Test(symbols, terms_and_gates_have_their_own_marks)
{
    sl_scope *scope = scope_with(NULL);
    sl_field *field = field_named("Q");
    sl_poly *poly = read_in(scope, "-x^2*y/2");
    sl_poly *power = read_in(scope, "(x + y)^2");
    sl_terms *terms = NULL;
    sl_error error;
    cr_assert_eq(sl_poly_expand(&terms, poly, field, &error), SL_OK);

    transcript t = {""};
    sl_terms_symbols(terms, (sl_sink){note_symbol, &t});
    cr_assert_str_eq(t.seen, "neg open frac:1/2 shut . name:x ^2 . name:y");
    t = (transcript){""};
    sl_poly_gates_symbols(2, power, (sl_sink){note_symbol, &t});
    cr_assert_str_eq(t.seen, "gate1 = name:x + name:y end1 gate2 = gate1 ^2 end2");

    sl_terms_free(terms);
    sl_poly_free(power);
    sl_poly_free(poly);
    sl_field_free(field);
    sl_scope_free(scope);
}

static sl_vector *vector_over(const char *field_name, const char *text, long length)
{
    sl_field *field = field_named(field_name);
    sl_vector *vector = NULL;
    sl_error error;
    cr_assert_eq(sl_vector_read(&vector, text_of(text), length, field, &error), SL_OK, "%s: %s",
                 text, error.message);
    sl_field_free(field);
    return vector;
}

Test(symbols, a_number_knows_its_shape)
{
    static const struct {
        const char *field, *text, *plain, *with_sign;
        int sign;
        long terms, value; /* LONG_MIN if it has none */
    } cases[] = {
        {"Q", "0", "int:0", "int:0", 0, 0, 0},
        {"Q", "-7", "neg int:7", "neg int:7", -1, 1, -7},
        {"Q", "3/2", "frac:3/2", "frac:3/2", 1, 1, LONG_MIN},
        {"Q", "2^63", "int:9223372036854775808", "int:9223372036854775808", 1, 1, LONG_MIN},
        {"7", "-1", "int:6", "int:6", 1, 1, 6},
        {"2^89 - 1", "-2", "int:618970019642690137449562109", "neg int:2", -1, 1, -2},
        {"3^2", "2*w + 1", "int:2 . name:w + int:1", "int:2 . name:w + int:1", 1, 2, LONG_MIN}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        sl_vector *vector = vector_over(cases[i].field, cases[i].text, 1);
        const sl_number number = sl_vector_at(vector, 0);
        transcript plain = {""};
        transcript with_sign = {""};
        long value = LONG_MIN;
        sl_number_symbols(number, (sl_sink){note_symbol, &plain});
        sl_number_signed_symbols(number, (sl_sink){note_symbol, &with_sign});
        cr_expect_str_eq(plain.seen, cases[i].plain);
        cr_expect_str_eq(with_sign.seen, cases[i].with_sign);
        cr_expect_eq(sl_number_sign(number), cases[i].sign, "%s", cases[i].text);
        cr_expect_eq(sl_number_term_count(number), cases[i].terms, "%s", cases[i].text);
        cr_expect_eq(sl_number_to_long(&value, number), cases[i].value != LONG_MIN);
        cr_expect_eq(value, cases[i].value, "%s", cases[i].text);
        sl_vector_free(vector);
    }
}

Test(symbols, a_field_tells_its_degree_characteristic_and_modulus)
{
    static const struct {
        const char *name, *modulus;
        long degree, characteristic;
    } cases[] = {{"Q", "", 1, 0},
                 {"101", "", 1, 101},
                 {"2^89 - 1", "", 1, 0},
                 {"2^2", "name:w ^2 + name:w + int:1", 2, 2}};
    for (long i = 0; i < COUNT_OF(cases); i++) {
        sl_field *field = field_named(cases[i].name);
        transcript t = {""};
        sl_field_modulus_symbols(field, (sl_sink){note_symbol, &t});
        cr_expect_str_eq(t.seen, cases[i].modulus);
        cr_expect_eq(sl_field_degree(field), cases[i].degree);
        cr_expect_eq(sl_field_small_characteristic(field), cases[i].characteristic);
        sl_field_free(field);
    }
}

Test(symbols, equal_vectors_share_their_field_length_and_entries)
{
    sl_vector *all[] = {vector_over("7", "1, 2", 2), vector_over("7", "8, -5", 2),
                        vector_over("7", "1, 3", 2), vector_over("7", "1", 1),
                        vector_over("11", "1, 2", 2)};
    for (long i = 1; i < COUNT_OF(all); i++) {
        cr_expect_eq(sl_vectors_are_equal(all[0], all[i]), i == 1);
        sl_vector_free(all[i]);
    }
    sl_vector_free(all[0]);
}
