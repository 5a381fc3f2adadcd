#include "session/settings.h"

#include "base/interrupt.h"
#include "base/threads.h"
#include "doc/notation.h"

#include <errno.h>
#include <inttypes.h>
#include <stddef.h>
#include <string.h>
#include <sys/random.h>
#include <unistd.h>

enum { MOST_THREADS = 256, DEFAULT_TIMEOUT = 10, LONGEST_TIMEOUT = 1000000 };

static sl_status refuse_value(sl_error *error, const setting *self, const char *wanted,
                              sl_text value)
{
    enum { LONGEST_QUOTE = 40 };
    return fail(error, SL_BAD_INPUT, "%s must be %s, not '%.*s'", self->name, wanted,
                (int)smaller((long)value.length, LONGEST_QUOTE), value.bytes);
}

static sl_status set_algorithm(settings *all, const setting *self, sl_text value, sl_error *error)
{
    return sl_algorithm_find(&all->algorithm, value) ? SL_OK : refuse_choice(error, self, value);
}

char *setting_choices(const setting *option)
{
    if (option->set == set_pit)
        return method_choices(sl_method_count());
    buffer names = {0};
    buffer_add(&names, option->choices ? option->choices : "");
    for (long i = 0; option->set == set_algorithm && i < sl_algorithm_count(); i++)
        buffer_add_formatted(&names, "%s%s", i > 0 ? " " : "", sl_algorithm_name((sl_algorithm)i));
    return names.bytes;
}

static char *joined_choices(const setting *option, const char *between, const char *before_last)
{
    char *all = setting_choices(option);
    buffer list = {0};
    for (sl_text choices = text_of(all); choices.length > 0;) {
        const sl_text choice = text_take_word(&choices);
        if (list.length > 0)
            buffer_add(&list, choices.length > 0 ? between : before_last);
        buffer_append(&list, choice.bytes, choice.length);
        buffer_add(&list, text_last(choice) == '=' ? "FILE" : "");
    }
    free(all);
    return list.bytes;
}

char *setting_summary(const setting *option)
{
    if (option->set == set_field)
        return field_examples();
    if (option->summary)
        return formatted("%s", option->summary);
    return option->set == set_pit ? joined_choices(option, " ", " ")
                                  : joined_choices(option, ", ", " or ");
}

sl_status refuse_choice(sl_error *error, const setting *self, sl_text value)
{
    char *list = joined_choices(self, ", ", " or ");
    refuse_value(error, self, list, value);
    free(list);
    return SL_BAD_INPUT;
}

static sl_status set_vars(settings *all, const setting *self, sl_text value, sl_error *error)
{
    return sl_scope_declare(all->scope, text_is(value, "auto") ? text_of("") : value, error);
}

/* NULL if the scope declares none. */
static char *declared_list(const sl_scope *scope)
{
    buffer list = {0};
    for (long i = 0; i < sl_scope_variable_count(scope); i++) {
        buffer_add(&list, i > 0 ? ", " : "");
        buffer_add(&list, sl_scope_variable(scope, i));
    }
    return list.bytes;
}

static char *show_vars(const settings *all, const setting *self)
{
    char *list = declared_list(all->scope);
    return list ? list : formatted("auto");
}

static sl_status set_fixed(settings *all, const setting *self, sl_text value, sl_error *error)
{
    sl_scope *listed = sl_scope_new(false);
    const sl_status status =
        sl_scope_declare(listed, text_is(value, "none") ? text_of("") : value, error);
    if (status == SL_OK) {
        free(all->fixed);
        all->fixed = declared_list(listed);
    }
    sl_scope_free(listed);
    return status;
}

static char *show_fixed(const settings *all, const setting *self)
{
    return formatted("%s", all->fixed ? all->fixed : "none");
}

static sl_status set_error(settings *all, const setting *self, sl_text value, sl_error *error)
{
    uint64_t bits = 0;
    if (!text_to_number(&bits, value, SL_MAX_ERROR_BITS) || bits == 0)
        return refuse_value(error, self, "a number of bits from 1 to 1000", value);
    all->error_bits = (long)bits;
    return SL_OK;
}

static char *show_error(const settings *all, const setting *self)
{
    return formatted("%ld", all->error_bits);
}

static sl_status set_seed(settings *all, const setting *self, sl_text value, sl_error *error)
{
    const bool is_fresh = text_is(value, "fresh");
    if (!is_fresh && !text_to_number(&all->seed, value, UINT64_MAX))
        return refuse_value(error, self, "a whole number below 2^64, or fresh", value);
    all->has_seed = !is_fresh;
    return SL_OK;
}

static char *show_seed(const settings *all, const setting *self)
{
    return all->has_seed ? formatted("%" PRIu64, all->seed) : formatted("fresh");
}

static sl_status set_threads(settings *all, const setting *self, sl_text value, sl_error *error)
{
    uint64_t count = 0;
    if (!text_is(value, "auto") && (!text_to_number(&count, value, MOST_THREADS) || count == 0))
        return refuse_value(error, self, "a number from 1 to 256, or auto", value);
    all->threads = (long)count;
    return SL_OK;
}

static char *show_threads(const settings *all, const setting *self)
{
    return all->threads > 0 ? formatted("%ld", all->threads) : formatted("auto");
}

static char *show_algorithm(const settings *all, const setting *self)
{
    return formatted("%s", sl_algorithm_name(all->algorithm));
}

static sl_status set_degree(settings *all, const setting *self, sl_text value, sl_error *error)
{
    uint64_t degree = 0;
    if (!text_is(value, "none") && !text_to_number(&degree, value, INT32_MAX))
        return refuse_value(error, self, "a whole number, or none", value);
    all->degree = text_is(value, "none") ? -1 : (long)degree;
    return SL_OK;
}

static char *show_degree(const settings *all, const setting *self)
{
    return all->degree < 0 ? formatted("none") : formatted("%ld", all->degree);
}

static sl_status set_timeout(settings *all, const setting *self, sl_text value, sl_error *error)
{
    uint64_t seconds = 0;
    if (!text_to_number(&seconds, value, LONGEST_TIMEOUT) || seconds == 0)
        return refuse_value(error, self, "a whole number of seconds, from 1 to 10^6", value);
    all->timeout = (long)seconds;
    return SL_OK;
}

static char *show_timeout(const settings *all, const setting *self)
{
    return formatted("%ld", all->timeout);
}

static bool means_on(sl_text value)
{
    return value.length == 0 || text_is(value, "on") || text_is(value, "true");
}

static bool means_off(sl_text value)
{
    return text_is(value, "off") || text_is(value, "false");
}

static sl_status set_flag(settings *all, const setting *self, sl_text value, sl_error *error)
{
    if (!means_on(value) && !means_off(value))
        return refuse_value(error, self, "on or off", value);
    *(bool *)((char *)all + self->flag_offset) = means_on(value);
    return SL_OK;
}

static char *show_flag(const settings *all, const setting *self)
{
    return formatted("%s", *(const bool *)((const char *)all + self->flag_offset) ? "on" : "off");
}

static sl_status set_color(settings *all, const setting *self, sl_text value, sl_error *error)
{
    if (means_on(value) || text_is(value, "always"))
        all->color = COLOR_ALWAYS;
    else if (means_off(value) || text_is(value, "never"))
        all->color = COLOR_NEVER;
    else if (text_is(value, "auto"))
        all->color = COLOR_AUTO;
    else
        return refuse_value(error, self, "always, never or auto", value);
    return SL_OK;
}

static char *show_color(const settings *all, const setting *self)
{
    static const char *const names[] = {"auto", "always", "never"};
    return formatted("%s", names[all->color]);
}

/* In the order of trace_line. */
#define LINE_NAMES "gap equation pit system candidate stabilizer error"

/* LINE_COUNT if there is none. A trace writes the labels with capitals. */
static trace_line line_named(sl_text name)
{
    trace_line line = 0;
    sl_text names = text_of(LINE_NAMES);
    while (line < LINE_COUNT && !is_same_word(text_take_word(&names), name))
        line++;
    return line;
}

static sl_status set_hide(settings *all, const setting *self, sl_text value, sl_error *error)
{
    view_options chosen = {.explains = all->view.explains};
    for (sl_text rest = text_is(value, "none") ? text_of("") : value; rest.length > 0;) {
        for (sl_text item = text_trimmed(text_take_until(&rest, ',')); item.length > 0;) {
            const sl_text name = text_take_word(&item);
            const trace_line line = line_named(name);
            if (line == LINE_COUNT)
                return refuse_value(error, self,
                                    "none, or a list from gap, equation, pit, system, candidate, "
                                    "stabilizer and error",
                                    name);
            chosen.hides[line] = true;
        }
    }
    all->view = chosen;
    return SL_OK;
}

static char *show_hide(const settings *all, const setting *self)
{
    buffer list = {0};
    sl_text names = text_of(LINE_NAMES);
    for (trace_line line = 0; line < LINE_COUNT; line++) {
        const sl_text name = text_take_word(&names);
        if (all->view.hides[line])
            buffer_add_formatted(&list, "%s%.*s", list.length > 0 ? ", " : "", (int)name.length,
                                 name.bytes);
    }
    return list.bytes ? list.bytes : formatted("none");
}

#define FLAG(member) set_flag, show_flag, offsetof(settings, member)

const setting setting_table[] = {
    {"field", "FIELD", "Q", NULL, true, set_field, show_field, 0},
    {"modulus", "POLY", "auto", "extends Q or GF(P) by a root of it, such as w^2 + 1", true,
     set_modulus, show_modulus, 0},
    {"params", "a,b", "none", "names that are coefficients, and not variables", true, set_params,
     show_params, 0},
    {"vars", "x,y", "auto", "the variables in order; auto takes them from F and G", true, set_vars,
     show_vars, 0},
    {"fixed", "t,u", "none", "variables that may not move", true, set_fixed, show_fixed, 0},
    {"integer", NULL, "on off", "integer shifts only", true, FLAG(integer)},
    {"scalar", NULL, "on off", "solve F(x + a) = c*G(x), for some c that is not 0", true,
     FLAG(scalar)},
    {"error", "BITS", "", "a wrong answer has chance below 2^-BITS", true, set_error, show_error,
     0},
    {"seed", "N", "fresh", "the same seed gives the same output", true, set_seed, show_seed, 0},
    {"algorithm", "NAME", NULL, NULL, true, set_algorithm, show_algorithm, 0},
    {"pit", "METHOD", NULL, NULL, true, set_pit, show_pit, 0},
    {"degree", "D", "none", "a bound on the degree of a black box, cmd:COMMAND", false, set_degree,
     show_degree, 0},
    {"timeout", "SECONDS", "", "how long a black box may take over one value", false, set_timeout,
     show_timeout, 0},
    {"threads", "N", "auto", "use at most N threads; no result depends on it", false, set_threads,
     show_threads, 0},
    {"trace", NULL, "on off", "solve shows every iteration", true, FLAG(trace)},
    {"explain", NULL, "on off", "a trace shows the work behind each step", false,
     FLAG(view.explains)},
    {"hide", "LINES", "none " LINE_NAMES, "lines that a trace leaves out, such as pit, system",
     false, set_hide, show_hide, 0},
    {"json", NULL, "on off", "solve and dispersion answer in JSON", false, FLAG(json)},
    {"full", NULL, "on off", "never shorten a large vector, system or polynomial", false,
     FLAG(full)},
    {"ascii", NULL, "on off", "write ASCII only", false, FLAG(ascii)},
    {"color", NULL, "auto always never", "use colour: always, never or auto", false, set_color,
     show_color, 0},
};
const long setting_count = COUNT_OF(setting_table);

void settings_init(settings *all, bool has_definitions)
{
    sl_error never;
    *all = (settings){.scope = sl_scope_new(has_definitions),
                      .error_bits = DEFAULT_ERROR_BITS,
                      .degree = -1,
                      .timeout = DEFAULT_TIMEOUT,
                      .view.explains = true,
                      .watch = interrupt_watch()};
    sl_field_new(&all->field, "Q", &never);
}

void settings_copy(settings *copy, const settings *all, bool has_definitions)
{
    settings_init(copy, has_definitions);
    copy->watch = (sl_watch){0}; /* a copy is never left half made */
    for (long i = 0; i < setting_count; i++) {
        sl_error never; /* what a setting shows, it reads */
        char *value = setting_table[i].show(all, &setting_table[i]);
        setting_table[i].set(copy, &setting_table[i], text_of(value), &never);
        free(value);
    }
    copy->watch = all->watch;
}

void settings_clear(settings *all)
{
    free(all->fixed);
    free(all->points);
    sl_scope_free(all->scope);
    sl_field_free(all->field);
}

sl_status setting_find(const setting **found, sl_text name, const char *prefix, sl_error *error)
{
    for (long i = 0; i < setting_count; i++) {
        *found = &setting_table[i];
        if (text_is(name, setting_table[i].name))
            return SL_OK;
    }

    char *typed = text_copy(name);
    suggestion best = {.typed = typed};
    for (long i = 0; i < setting_count; i++)
        consider(&best, setting_table[i].name);
    if (best.nearest)
        fail(error, SL_BAD_INPUT, "unknown option %s%s; did you mean %s%s?", prefix, typed, prefix,
             best.nearest);
    else
        fail(error, SL_BAD_INPUT, "unknown option %s%.40s; %s lists them", prefix, typed,
             *prefix ? "--help" : "help set");
    free(typed);
    return SL_BAD_INPUT;
}

bool setting_offers(const setting *option, const char *word)
{
    char *all = setting_choices(option);
    const bool is_offered = is_among_words(text_of(word), all);
    free(all);
    return is_offered;
}

/* A field starts with a modulus of its own choosing. */
bool setting_comes_last(const setting *option)
{
    return option->set == set_modulus;
}

bool setting_is_about_terminal(const setting *option)
{
    return option->set == set_color || option->flag_offset == offsetof(settings, ascii);
}

bool settings_change_view(const settings *all)
{
    return memcmp(&all->view, &(view_options){.explains = true}, sizeof all->view) != 0;
}

/* Work that changes none of the newer settings keeps an older format. */
static bool is_saved(const settings *all, const setting *option, const char *value)
{
    if (option->set == set_hide || option->flag_offset == offsetof(settings, view.explains))
        return settings_change_view(all);
    return !setting_is_about_terminal(option) ||
           (strcmp(value, "off") != 0 && strcmp(value, "auto") != 0);
}

static bool shapes_a_run(const setting *option)
{
    return option->is_per_problem && option->flag_offset != offsetof(settings, trace);
}

void settings_describe(buffer *lines, const settings *all, bool only_per_problem)
{
    for (const setting *option = setting_table; option < setting_table + setting_count; option++) {
        if (option->set == set_params && sl_field_parameter_count(all->field) == 0)
            continue; /* so that work without any keeps its older format */
        char *value = option->show(all, option);
        if (only_per_problem ? shapes_a_run(option) : is_saved(all, option, value))
            buffer_add_formatted(lines, "set %s %s\n", option->name, value);
        free(value);
    }
}

long settings_threads(const settings *all)
{
    return all->threads > 0 ? all->threads : smaller(usable_processors(), MOST_THREADS);
}

sl_status settings_options(sl_options *options, const settings *all, sl_error *error)
{
    *options = (sl_options){all->field,
                            all->error_bits,
                            all->seed,
                            .watch = interrupt_watch(),
                            .threads = settings_threads(all),
                            .algorithm = all->algorithm,
                            .method = all->method,
                            .points = all->points,
                            .width = all->width,
                            .fixed = all->fixed,
                            .scalar = all->scalar,
                            .integer = all->integer};
    if (!all->has_seed && getentropy(&options->seed, sizeof options->seed) != 0)
        return fail(error, SL_BAD_INPUT, "the system gives no random seed (%s); set one yourself",
                    strerror(errno));
    return SL_OK;
}

sl_status settings_new_solver(sl_solver **solver, const settings *all, sl_poly *f, sl_poly *g,
                              bool traced, sl_error *error)
{
    sl_options options;
    const sl_status status = settings_options(&options, all, error);
    options.traced = traced;
    return status == SL_OK ? sl_solver_new(solver, f, g, all->scope, &options, error) : status;
}

sl_status settings_new_lab(sl_lab **lab, const settings *all, sl_poly *const *polys, long count,
                           sl_error *error)
{
    sl_options options;
    const sl_status status = settings_options(&options, all, error);
    return status == SL_OK ? sl_lab_new(lab, polys, count, all->scope, &options, error) : status;
}
