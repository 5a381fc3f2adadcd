/* Commands that draw at random: measuring errors, and making problems. */
#include "session/commands/commands.h"

#include "session/handouts.h"
#include "views/pictures/pictures.h"

#include <inttypes.h>

enum { MOST_SIZES = 12, DEFAULT_RUNS = 1000, MOST_RUNS = 10000000, LARGEST_SIZE = 1000000000 };

/* "2, 1, 0" or "2 1 0". */
static sl_status read_numbers(long *numbers, long *count, long capacity, session *s, sl_text list,
                              long least, long most)
{
    const sl_text whole = list;
    for (*count = 0; list.length > 0;) {
        for (sl_text entry = take_item(&list); entry.length > 0; ++*count) {
            if (*count == capacity)
                return refuse(s, whole, "expected at most %ld numbers", capacity);
            if (read_number_argument(numbers + *count, s, text_take_word(&entry), least, most) !=
                SL_OK)
                return SL_BAD_INPUT;
        }
    }
    return *count > 0 ? SL_OK : refuse(s, whole, "expected a number");
}

static sl_status run_experiment(session *s, sl_lab *lab, const node *const *names, experiment *e)
{
    diagnostic failure = {.origin = s->statement};
    for (long i = 0; i < e->size_count; i++)
        if (sl_lab_experiment(&e->tallies[i], lab, e->sizes[i], e->runs, &failure.error) != SL_OK)
            return report(s, &failure);
    show_experiment(&(lab_view){s->out, lab, names[0]}, names[1], e);
    figure rates;
    draw_rates(&rates, s->out, e);
    show_figure(&rates);
    keep_picture(s, &rates);
    return SL_OK;
}

/* A finite field has only so many elements to sample. */
static long default_sizes(long *sizes, const sl_field *field)
{
    static const long usual[] = {2, 5, 10, 30, 100};
    const long prime = sl_field_small_characteristic(field);
    long count = 0;
    for (; count < COUNT_OF(usual) && (prime == 0 || usual[count] <= prime); count++)
        sizes[count] = usual[count];
    return count;
}

sl_status experiment_command(session *s, sl_text arguments)
{
    enum { SIZE, RUNS, SOLVE, ISZERO };
    static const char *const keywords[] = {"size sizes", "runs", "solve", "iszero", NULL};
    sl_text clauses[4];
    long sizes[MOST_SIZES];
    sl_tally tallies[MOST_SIZES];
    experiment e = {DEFAULT_RUNS, default_sizes(sizes, s->settings.field), sizes, tallies};

    sl_text subject = split_clauses(clauses, keywords, arguments);
    if (clauses[SOLVE].bytes || clauses[ISZERO].bytes)
        subject = clauses[SOLVE].bytes ? clauses[SOLVE] : clauses[ISZERO];
    if ((clauses[RUNS].bytes &&
         read_number_argument(&e.runs, s, clauses[RUNS], 1, MOST_RUNS) != SL_OK) ||
        (clauses[SIZE].bytes && read_numbers(sizes, &e.size_count, MOST_SIZES, s, clauses[SIZE], 1,
                                             LARGEST_SIZE) != SL_OK))
        return SL_BAD_INPUT;

    sl_text texts[2];
    const bool is_pair = !clauses[ISZERO].bytes && split_pair(texts, subject);
    if (subject.length == 0 || (clauses[SOLVE].bytes && !is_pair))
        return refuse(s, arguments,
                      "give one polynomial to test, or two to solve, as in experiment f g");

    sl_lab *lab = NULL;
    const node *names[2] = {NULL, NULL};
    sl_status status = open_lab(&lab, names, s, is_pair ? texts : &subject, is_pair ? 2 : 1);
    if (status == SL_OK)
        status = run_experiment(s, lab, names, &e);
    sl_lab_free(lab);
    return status;
}

enum { VARS, DEGREE, DIMS, FAILS, SEED, AS, VERSIONS, TO, CLAUSES };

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

/* The names are checked first, so that one is not defined without the other. */
static sl_status bind_pair(session *s, const sl_text *names, sl_poly *const pair[2], sl_text blamed)
{
    for (int i = 0; i < 2; i++)
        if (command_find(names[i]) ||
            (is_known_name(s, names[i]) && find_definition(s, names[i]) < 0) ||
            mentions(pair[0], names[i]) || leading_letters(names[i]).length == 0)
            return refuse(s, blamed,
                          "%.*s cannot name a polynomial here; choose two others with as P Q",
                          (int)names[i].length, names[i].bytes);
    const sl_status status = bind_name(s, names[0], pair[0]);
    return status == SL_OK ? bind_name(s, names[1], pair[1]) : status;
}

sl_status generate_command(session *s, sl_text arguments)
{
    static const char *const keywords[] = {"vars variables", "degree", "dims dimensions",
                                           "fails fail",     "seed",   "as",
                                           "versions",       "to",     NULL};
    sl_text clauses[CLAUSES];
    sl_text names[] = {text_of("f"), text_of("g")};
    diagnostic failure = {.origin = s->statement};
    sl_options options;
    sl_order order;

    const sl_text stray = split_clauses(clauses, keywords, arguments);
    if (stray.length > 0)
        return refuse(s, stray,
                      "an order is made of vars, degree, dims, fails, seed, as, versions and to");
    if (clauses[AS].bytes && !split_pair(names, clauses[AS]))
        return refuse(s, clauses[AS], "expected two names");
    if (read_order(&order, s, clauses) != SL_OK)
        return SL_BAD_INPUT;
    if (settings_options(&options, &s->settings, &failure.error) != SL_OK)
        return report(s, &failure);
    if (!s->settings.has_seed)
        options.seed %= 100000; /* short enough to write on a board */
    if (clauses[SEED].bytes && !text_to_number(&options.seed, clauses[SEED], UINT64_MAX))
        return refuse(s, clauses[SEED], "expected a whole number below 2^64");

    long versions = 1;
    if (clauses[VERSIONS].bytes &&
        read_number_argument(&versions, s, clauses[VERSIONS], 1, MOST_VERSIONS) != SL_OK)
        return SL_BAD_INPUT;
    if (clauses[VERSIONS].bytes || clauses[TO].bytes)
        return write_worksheet(
            s, clauses[TO].bytes ? clauses[TO] : text_from(arguments, arguments.length), versions,
            &order, &options);

    sl_poly *pair[2] = {NULL, NULL};
    if (sl_generate(pair, &order, s->settings.scope, &options, &failure.error) != SL_OK)
        return report(s, &failure);
    const sl_status status = bind_pair(s, names, pair, arguments);
    if (status == SL_OK && !clauses[SEED].bytes)
        say(s->out, "Add seed {} to the same order to make this pair again.",
            temporary(s->out, "%" PRIu64, options.seed));
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status;
}
