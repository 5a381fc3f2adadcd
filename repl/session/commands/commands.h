/* The shell's commands. One table drives dispatch, help and completion. */
#ifndef SESSION_COMMANDS_COMMANDS_H
#define SESSION_COMMANDS_COMMANDS_H

#include "doc/figure.h"
#include "session/session.h"

/* `arguments` is a piece of s->statement. A command shows its own errors. */
typedef sl_status command_function(session *s, sl_text arguments);

typedef enum {
    TAKES_NOTHING,
    TAKES_NUMBER,
    TAKES_ALL, /* the word "all", or nothing */
    TAKES_POLYNOMIALS,
    TAKES_NAME,
    TAKES_SETTING,
    TAKES_VALUE, /* of the setting that has the command's name */
    TAKES_TOPIC,
    TAKES_FILE,
    TAKES_LESSON,
    TAKES_VECTOR,
    TAKES_ORDER,
    TAKES_PICTURE
} argument_kind;

enum {
    NEEDS_TRACE = 1,
    MOVES = 2,         /* it changes the trace, or the place in it */
    NOT_IN_LESSONS = 4 /* it touches files, or waits for the user */
};

typedef struct {
    const char *group; /* a topic of the help; NULL for the commands that it lists first */
    const char *name, *usage;
    command_function *run;
    argument_kind takes;
    int traits;
    const char *summary, *details, *example;
} command;

typedef struct {
    const char *name;
    void (*show)(document *out);
} topic;

/* table.c */
extern const command command_table[];
extern const long command_count;
const command *command_find(sl_text name);

/* arguments.c */
sl_text unquoted(sl_text word);
/* Removes the first word, which may be in quotes. */
sl_text take_file_name(sl_text *arguments);
/* Removes the last word, if it is this one. */
bool take_last_word(sl_text *arguments, const char *word);
/* At a semicolon or a comma, or else at the one blank that can separate two operands. */
bool split_pair(sl_text halves[2], sl_text all);
/* Cuts "F along V order 2" at its keywords, in any order. Each entry of `keywords` lists its
 * synonyms, and the list ends in NULL. A clause that is not there gets NULL bytes. Returns F. */
sl_text split_clauses(sl_text *clauses, const char *const *keywords, sl_text all);
/* Removes and returns the next item of a list that commas or semicolons separate. */
sl_text take_item(sl_text *list);
sl_status read_number_argument(long *number, session *s, sl_text given, long least, long most);
/* "2, 1, 0" or "2 1 0". */
sl_status read_numbers(long *numbers, long *count, long capacity, session *s, sl_text list,
                       long least, long most);
/* "b_y = 2, b_x = 1" as "1, 2"; NULL unless it gives every variable once. */
const char *in_order_of(variable_list variables, document *out, sl_text given);
/* "(1, 2)", "a = (1, 2)" or "b_y = 2, b_x = 1". On success the caller frees the vector. */
sl_status read_vector_argument(sl_vector **vector, session *s, sl_text given,
                               variable_list variables, sl_field *field);

/* topics.c */
extern const topic topic_table[];
extern const long topic_count;

/* help.c */
command_function help_command;

/* definitions.c */
command_function list_command, show_expression;
/* Binds the name, and echoes the definition. */
sl_status bind_name(session *s, sl_text head, sl_poly *poly);
/* "f = x^2", split at its sign. */
sl_status define(session *s, sl_text head, sl_text body);
/* A command's name, or "all". No polynomial may have such a name. */
bool is_reserved_word(sl_text name);
/* The definition's place in the scope, or -1. */
long find_definition(const session *s, sl_text name);

const char *nearest_definition(const session *s, const char *typed);
/* Whether the name is defined, declared, or a variable of some definition. */
bool is_known_name(const session *s, sl_text name);
bool mentions(const sl_poly *poly, sl_text variable);
/* Whether the expression, which was read as `poly`, is a lone name that nothing has introduced:
 * more likely a missing definition than a variable. */
bool is_unknown_name(const session *s, sl_text expression, const sl_poly *poly);
bool reads_as_polynomial(const session *s, sl_text expression);
/* "g is not defined", with a near name if there is one. */
sl_status refuse_undefined(session *s, sl_text name);

/* options.c */
command_function set_command, field_command, vars_command, params_command, run_command,
    quit_command;
/* After a change that an open trace does not follow. */
void note_trace_is_unchanged(session *s);

/* subjects.c: the polynomials that a command is about. These show their own errors. */
enum { MOST_SUBJECTS = 16 };
typedef struct {
    sl_poly *polys[MOST_SUBJECTS];
    const char *names[MOST_SUBJECTS]; /* they last until the statement ends */
    long count;
} subjects;
/* To be cleared even after a failure. */
sl_status read_subjects(subjects *read, session *s, const sl_text *texts, long count);
/* "F G", or with nothing given, f and g. */
sl_status read_pair(subjects *read, session *s, sl_text arguments);
/* Runs the opening, and only if that succeeds replaces what `t` held. */
sl_status start_trace(tracer *t, session *s, const subjects *pair);
/* On success the caller frees the lab. `names`, unless NULL, receives what to call each. */
sl_status open_lab(sl_lab **lab, const node **names, session *s, const sl_text *texts, long count);
void subjects_clear(subjects *read);

/* problems.c */
command_function solve_command, compare_command, dispersion_command, trace_command;
sl_status show_stabilizer_of(session *s, sl_text expression);

/* steering.c */
command_function choose_command, try_command;

/* lemmas.c */
command_function expand_command, parts_command, derivative_command, taylor_command, iszero_command,
    span_command, essential_command, circuit_command;

/* "F", "F part K" or "F along V". The caller frees it. */
sl_status find_circuit(sl_poly **poly, const node **name, session *s, sl_text arguments,
                       bool is_shown);

/* pictures.c */
command_function plot_command;
/* Into s->picture. With no name, the one that suits the trace. */
sl_status draw_picture(session *s, sl_text name);
/* Keeps a figure there. */
void keep_picture(session *s, const figure *f);

/* exporting.c */
command_function export_command;

/* experiments.c */
command_function experiment_command;

/* generating.c */
command_function generate_command;

/* worksheets.c */
struct worksheet_order;
/* The key goes beside the file `name`. It shows its own errors. */
sl_status write_worksheet(session *s, sl_text name, bool may_replace, bool has_csv,
                          const struct worksheet_order *order);

/* teaching.c */
command_function lesson_command, quiz_command, practice_command, record_command;

/* moving.c */
command_function step_command, into_command, back_command, goto_command, continue_command;
void show_current_record(session *s);
/* The stage at the cursor, and what the user can do next. */
void show_current_stage(session *s);

/* Whichever of those two the cursor calls for. */
void show_current_place(session *s);

/* keeping.c */
command_function save_command, load_command, restore_command;
/* For a file that exists. If the user agrees, the statement runs again with the word replace. */
sl_status ask_to_replace(session *s, sl_text blamed, const char *path);
/* Asks whether to restore what an earlier shell has left, if any has. */
void offer_left_work(session *s);

/* looking.c */
command_function system_command, candidate_command, stabilizer_command, pit_command,
    equation_command, why_command;

#endif
