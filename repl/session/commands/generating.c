/* Making a pair to order, or a worksheet of them. */
#include "session/commands/commands.h"

#include "render/markup.h"
#include "session/worksheet.h"

#include <inttypes.h>
#include <string.h>

enum { VARS, DEGREE, DIMS, FAILS, SEED, AS, MOVED, VERSIONS, PROBLEMS, MIXED, CSV, TO, CLAUSES };

/* The start of what follows `to`, up to the first word that has a handout's ending. */
static sl_text leading_file_name(document *out, sl_text clause)
{
    sl_text rest = clause;
    if (is_one_of(text_first(clause), "\"'"))
        return take_file_name(&rest);
    while (rest.length > 0) {
        const sl_text word = text_take_word(&rest);
        if (markup_for(adopt(out, text_copy(word))))
            return (sl_text){clause.bytes, (size_t)(word.bytes - clause.bytes) + word.length};
    }
    return (sl_text){clause.bytes, 0};
}

/* "P Q", "P, Q" or "P,Q" at the start of what follows `as`. */
static sl_text leading_names(sl_text clause)
{
    sl_text rest = clause;
    for (int i = 0; i < 2; i++) {
        while (is_one_of(text_first(rest), " \t,;"))
            sl_read_character(&rest);
        while (rest.length > 0 && !is_one_of(text_first(rest), " \t,;"))
            sl_read_character(&rest);
    }
    return (sl_text){clause.bytes, clause.length - rest.length};
}

/* A file or a polynomial may be called "mixed", so their names are hidden from the split. */
static sl_text split_order(sl_text *clauses, document *out, sl_text arguments)
{
    static const char *const naming[] = {"to", "as", NULL};
    static const char *const keywords[] = {
        "vars variables", "degree",   "dims dimensions", "fails fail", "seed", "as", "moved",
        "versions",       "problems", "mixed",           "csv",        "to",   NULL};
    char *masked = text_copy(arguments);
    sl_text names[2];
    split_clauses(names, naming, arguments);
    names[0] = leading_file_name(out, names[0]);
    names[1] = leading_names(names[1]);
    for (int i = 0; i < 2; i++)
        if (names[i].length > 0)
            memset(masked + (names[i].bytes - arguments.bytes), '_', names[i].length);

    const sl_text stray = split_clauses(clauses, keywords, (sl_text){masked, arguments.length});
    for (int i = 0; i < CLAUSES; i++)
        if (clauses[i].bytes)
            clauses[i].bytes = arguments.bytes + (clauses[i].bytes - masked);
    const size_t start = (size_t)(stray.bytes - masked);
    free(masked);
    return (sl_text){arguments.bytes + start, stray.length};
}

/* What the order leaves out is the least that fits the rest of it. */
static sl_status read_order(sl_order *order, session *s, const sl_text *clauses)
{
    enum { ANY = 1000000 };
    *order = (sl_order){.failed_at = -1};
    if ((clauses[DIMS].bytes &&
         read_numbers(order->dimensions, &order->dimension_count, SL_MAX_GENERATED, s,
                      clauses[DIMS], 0, ANY) != SL_OK) ||
        (clauses[FAILS].bytes &&
         read_number_argument(&order->failed_at, s, clauses[FAILS], 0, ANY) != SL_OK))
        return SL_BAD_INPUT;

    const long declared = sl_scope_variable_count(s->settings.scope);
    const long count = order->dimension_count;
    const bool ends_steeply =
        count > 1 && order->dimensions[count - 2] > order->dimensions[count - 1] + 1;
    order->variables = declared > 0 ? declared : larger(2, order->dimensions[0] + 1);
    order->degree = larger(larger(2, count + ends_steeply), order->failed_at);
    if ((clauses[VARS].bytes &&
         read_number_argument(&order->variables, s, clauses[VARS], 0, ANY) != SL_OK) ||
        (clauses[DEGREE].bytes &&
         read_number_argument(&order->degree, s, clauses[DEGREE], 0, ANY) != SL_OK))
        return SL_BAD_INPUT;
    return SL_OK;
}

/* The names are first tried in a scope of their own, so that both are defined or neither is. */
static sl_status check_names_of_pair(session *s, const sl_text *names, sl_poly *const pair[2],
                                     sl_text blamed)
{
    sl_scope *trial = sl_scope_new(true);
    sl_status status = SL_OK;
    sl_scope_set_field(trial, s->settings.field);
    for (int i = 0; i < 2 && status == SL_OK; i++) {
        const bool is_variable = mentions(pair[0], names[i]) ||
                                 (is_known_name(s, names[i]) && find_definition(s, names[i]) < 0);
        long index = 0;
        sl_error unused;
        if (is_variable || is_reserved_word(names[i]) ||
            sl_scope_define(&index, trial, names[i], pair[i], &unused) != SL_OK)
            status = refuse(s, blamed,
                            "%.*s cannot name a polynomial here; choose two others with as P Q",
                            (int)names[i].length, names[i].bytes);
        else if (index != i)
            status = refuse(s, names[i], "the two polynomials need different names");
    }
    sl_scope_free(trial);
    return status;
}

static sl_status bind_pair(session *s, const sl_text *names, sl_poly *const pair[2], sl_text blamed)
{
    if (check_names_of_pair(s, names, pair, blamed) != SL_OK)
        return SL_BAD_INPUT;
    const sl_status status = bind_name(s, names[0], pair[0]);
    return status == SL_OK ? bind_name(s, names[1], pair[1]) : status;
}

static sl_status read_seed(sl_options *options, session *s, sl_text clause)
{
    diagnostic failure = {.origin = s->statement};
    if (settings_options(options, &s->settings, &failure.error) != SL_OK)
        return report(s, &failure);
    if (!s->settings.has_seed)
        options->seed %= 100000; /* short enough to write on a board */
    if (clause.bytes && !text_to_number(&options->seed, clause, UINT64_MAX))
        return refuse(s, clause, "expected a whole number below 2^64");
    return SL_OK;
}

static sl_status move_as_asked(sl_poly *pair[2], session *s, sl_text clause)
{
    diagnostic failure = {.origin = s->statement};
    mover m;
    sl_vector *offset = NULL;
    sl_poly *moved = NULL;
    sl_status status = mover_init(&m, pair, s->settings.scope, &failure.error);
    if (status == SL_OK)
        status = read_vector_argument(&offset, s, clause, variables_of_lab(m.lab), m.rationals);
    if (status == SL_OK && (status = move_g(&moved, &m, offset, &failure.error)) == SL_OK) {
        sl_poly_free(pair[1]);
        pair[1] = moved;
    }
    sl_vector_free(offset);
    mover_clear(&m);
    return failure.error.status == SL_OK ? status : report(s, &failure);
}

static sl_status define_pair(session *s, sl_text arguments, const sl_text *clauses,
                             const sl_text *names, const worksheet_order *order)
{
    diagnostic failure = {.origin = s->statement};
    sl_poly *pair[2] = {NULL, NULL};
    if (sl_generate(pair, &order->pair, order->scope, &order->options, &failure.error) != SL_OK)
        return report(s, &failure);
    sl_status status = clauses[MOVED].bytes ? move_as_asked(pair, s, clauses[MOVED]) : SL_OK;
    if (status == SL_OK)
        status = bind_pair(s, names, pair, arguments);
    if (status == SL_OK && !clauses[SEED].bytes)
        say(s->out, "Add seed {} to the same {} to make this pair again.",
            temporary(s->out, "%" PRIu64, order->options.seed),
            s->settings.view.explains ? "command" : "order");
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status;
}

static sl_status read_sheets(worksheet_order *order, session *s, const sl_text *clauses)
{
    order->versions = order->problems_each = 1;
    if ((clauses[VERSIONS].bytes &&
         read_number_argument(&order->versions, s, clauses[VERSIONS], 1, MOST_VERSIONS) != SL_OK) ||
        (clauses[PROBLEMS].bytes &&
         read_number_argument(&order->problems_each, s, clauses[PROBLEMS], 1, MOST_PROBLEMS) !=
             SL_OK))
        return SL_BAD_INPUT;
    if (clauses[MOVED].bytes)
        return refuse(s, clauses[MOVED], "moved is for one pair; a worksheet moves g by itself");
    if (clauses[CSV].length > 0)
        return refuse(s, clauses[CSV], "csv takes no name; the answers go to FILE-key.csv");

    order->is_mixed = clauses[MIXED].bytes != NULL;
    order->without_shift = order->problems_each / 2;
    if (clauses[MIXED].length == 0)
        return SL_OK;
    if (order->problems_each == 1)
        return refuse(s, clauses[MIXED],
                      "this number counts the problems on a sheet that have no shift, so add "
                      "problems N; or leave it out, and half the versions have none");
    return read_number_argument(&order->without_shift, s, clauses[MIXED], 1,
                                order->problems_each - 1);
}

sl_status generate_command(session *s, sl_text arguments)
{
    sl_text clauses[CLAUSES];
    sl_text names[] = {text_of("f"), text_of("g")};
    worksheet_order order = {.scope = s->settings.scope};

    const sl_text stray = split_order(clauses, s->out, arguments);
    if (stray.length > 0)
        return refuse(
            s, stray,
            s->settings.view.explains
                ? "expected vars, degree, dims, fails, seed, moved or as; or for a worksheet, "
                  "versions, problems, mixed, csv or to"
                : "an order is made of vars, degree, dims, fails, seed, as, versions and to");
    /* The word replace may follow the file's name, or end the line. */
    bool may_replace = clauses[TO].bytes && take_last_word(&clauses[TO], "replace");
    sl_text shorter = arguments;
    if (clauses[TO].bytes && !may_replace && (may_replace = take_last_word(&shorter, "replace")))
        split_order(clauses, s->out, shorter);

    if (clauses[AS].bytes && !split_pair(names, clauses[AS]))
        return refuse(s, clauses[AS], "expected two names");
    if (read_order(&order.pair, s, clauses) != SL_OK)
        return SL_BAD_INPUT;
    const sl_status status = read_seed(&order.options, s, clauses[SEED]);
    if (status != SL_OK)
        return status;

    bool is_worksheet = false;
    for (int i = VERSIONS; i <= TO; i++)
        is_worksheet |= clauses[i].bytes != NULL;
    if (!is_worksheet)
        return define_pair(s, arguments, clauses, names, &order);
    if (read_sheets(&order, s, clauses) != SL_OK)
        return SL_BAD_INPUT;
    return write_worksheet(s,
                           clauses[TO].bytes ? clauses[TO] : text_from(arguments, arguments.length),
                           may_replace, clauses[CSV].bytes != NULL, &order);
}
