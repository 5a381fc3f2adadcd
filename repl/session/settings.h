/* The options. One table serves the command line, the shell's `set`, batch lines and the help. */
#ifndef SESSION_SETTINGS_H
#define SESSION_SETTINGS_H

#include "views/views.h"

enum { DEFAULT_ERROR_BITS = 64 };

typedef struct {
    sl_field *field;
    sl_scope *scope; /* it holds the declared variables */
    long error_bits;
    sl_algorithm algorithm;
    sl_method method;
    char *points;         /* of that method, or NULL */
    long width;           /* stated for roabp, or 0 */
    long degree, timeout; /* of a black box; the degree is -1 until it is given */
    long threads;         /* 0 for one on each core */
    bool has_seed;
    uint64_t seed;
    char *fixed; /* a list of variables, or NULL */
    bool integer, scalar;
    bool trace, json, full, ascii;
    color_choice color;
    sl_watch watch; /* for making a field, which can take seconds */
    view_options view;
} settings;

typedef struct setting setting;
/* A failure changes nothing. An error's position is within `value`. */
typedef sl_status setting_setter(settings *all, const setting *self, sl_text value,
                                 sl_error *error);
/* The value as its setter reads it. The caller frees it. */
typedef char *setting_getter(const settings *all, const setting *self);

struct setting {
    const char *name;
    const char *placeholder;       /* for its value in the help; NULL if it may stand without one */
    const char *choices, *summary; /* NULL where the engine's descriptors give them */
    bool is_per_problem;           /* a batch line may set it */
    setting_setter *set;
    setting_getter *show;
    size_t flag_offset; /* in `settings`, of one that is on or off; else 0 */
};

extern const setting setting_table[];
extern const long setting_count;

void settings_init(settings *all, bool has_definitions);
/* Everything but the definitions. */
void settings_copy(settings *copy, const settings *all, bool has_definitions);
void settings_clear(settings *all);

/* Fails with the nearest name; `prefix` is what stands before a name where it was typed. */
sl_status setting_find(const setting **found, sl_text name, const char *prefix, sl_error *error);

/* Whether it must be set after the others, when several come in no order. */
bool setting_comes_last(const setting *option);
/* The error for a value that is none of the setting's choices. */
sl_status refuse_choice(sl_error *error, const setting *self, sl_text value);

/* The words that completion offers, with spaces between; and the line for the help.
 * The caller frees them. */
char *setting_choices(const setting *option);
char *setting_summary(const setting *option);

/* Whether `word` is one of the setting's choices. */
bool setting_offers(const setting *option, const char *word);

/* Colour and ASCII suit one terminal, and say nothing about the work. */
bool setting_is_about_terminal(const setting *option);
/* Whether `explain` or `hide` is changed, which saved work of format 1 cannot say. */
bool settings_change_view(const settings *all);
/* Appends a line "set NAME VALUE" for each, or only for those that a problem depends on. */
void settings_describe(buffer *lines, const settings *all, bool only_per_problem);

long settings_threads(const settings *all);
/* The engine's options under these settings, with a fresh seed unless one is set. */
sl_status settings_options(sl_options *options, const settings *all, sl_error *error);
sl_status settings_new_solver(sl_solver **solver, const settings *all, sl_poly *f, sl_poly *g,
                              bool traced, sl_error *error);
sl_status settings_new_lab(sl_lab **lab, const settings *all, sl_poly *const *polys, long count,
                           sl_error *error);

/* field_setting.c */
setting_setter set_field, set_modulus, set_params;
setting_getter show_field, show_modulus, show_params;
/* "such as Q, 101 or 2^3". The caller frees it. */
char *field_examples(void);

/* pit_setting.c */
setting_setter set_pit;
setting_getter show_pit;
/* How many of the methods an error lists, and `compare` runs. */
long listed_method_count(const settings *all);
/* The names of the first methods, as choices. The caller frees them. */
char *method_choices(long count);
bool pit_names_file(sl_text value);

#endif
