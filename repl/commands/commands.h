/* The shell's commands. One table drives dispatch, help and completion. */
#ifndef COMMANDS_COMMANDS_H
#define COMMANDS_COMMANDS_H

#include "session.h"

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
    TAKES_FILE
} argument_kind;

typedef struct {
    const char *name, *usage;
    command_function *run;
    argument_kind takes;
    bool needs_trace;
    const char *summary, *details, *example;
} command;

typedef struct {
    const char *name;
    const char *paragraphs; /* a line end between them */
} topic;

/* table.c */
extern const command command_table[];
extern const long command_count;
const command *command_find(sl_text name);

/* arguments.c */
sl_text unquoted(sl_text word);
/* At a semicolon or a comma, or else at the one blank that can separate two operands. */
bool split_pair(sl_text halves[2], sl_text all);
/* A positive number, or 1 if there is none. */
sl_status read_count(long *count, session *s, sl_text arguments);
/* The word "all" makes the screen whole for this command. */
sl_status read_all(session *s, sl_text arguments);

/* help.c */
extern const topic topic_table[];
extern const long topic_count;
command_function help_command;

/* definitions.c */
command_function list_command, show_expression;
sl_status define(session *s, sl_text head, sl_text body);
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
command_function set_command, field_command, vars_command, run_command, quit_command;
/* After a change that an open trace does not follow. */
void note_trace_is_unchanged(session *s);

/* problems.c */
command_function solve_command, trace_command;
sl_status show_stabilizer_of(session *s, sl_text expression);

/* moving.c */
command_function step_command, into_command, back_command, goto_command, continue_command;
/* The stage at the cursor, and what the user can do next. */
void show_current_stage(session *s);

/* looking.c */
command_function system_command, candidate_command, stabilizer_command, pit_command,
    equation_command, why_command;

#endif
