/* What commands work on: the settings, the definitions and the trace. A session shows things by
 * appending to a document. It reads no key, and writes to no terminal; eval.h is how a front end
 * drives it. */
#ifndef SESSION_SESSION_H
#define SESSION_SESSION_H

#include "session/assembler.h"
#include "session/keep/recovery.h"
#include "session/keep/work.h"
#include "session/question.h"
#include "views/diagnostic.h"

enum { LESSON_SEED = 1 };

typedef struct session session;

/* A lesson or a quiz. While there is one, it gets every line before the commands do. */
typedef struct tutor tutor;
struct tutor {
    void (*take)(tutor *self, sl_text line);
    const char *(*prompt)(tutor *self);
    void (*free)(tutor *self);
    const char *words;        /* that it understands, for completion */
    const session *workspace; /* whose names are in use */
    bool is_over;
};

struct session {
    settings settings;
    document *out; /* a lesson's session shares its viewer's */
    assembler lines;
    char *prompt; /* of the latest reply */
    tracer trace;
    struct {
        char *svg, *title;
    } picture;                /* the latest, for export */
    char on_enter[24];        /* what an empty line does, if not `step` */
    const char *lesson_name;  /* of the lesson that this session is a learner's copy of */
    const char *html, *latex; /* where the command line wants handouts, or NULL */
    bool wants_slides;        /* in that LaTeX handout */
    bool omits_solutions;     /* from those handouts */
    source statement;         /* the one being run */
    tutor *tutor;
    question question;
    struct recorder *recorder;

    work displaced;            /* by the latest load; all zeros if there is none */
    recovery_folder own, left; /* this shell's, and one that an earlier shell has left */
    long unkept_statements;    /* since `own` was written */
    keeping last_kept;         /* how much of the work that write held */

    int open_scripts;
    bool is_interactive, is_leaving;
    bool is_at_terminal; /* a person reads its output */
    bool inlines_errors; /* they are part of what a lesson shows, so none goes to standard error */
    bool is_confined;    /* its commands come from a lesson, so they may touch no file */
    bool omits_notes;    /* they are advice to whoever typed the command, not to an audience */
    bool leaves_with_tutor; /* the command line started the tutor, so no shell follows it */
    bool has_unwritten_recording;
    bool has_changed; /* since `own` was written */
};

/* Takes its settings from `given`. */
void session_init(session *s, document *out, const settings *given, bool has_definitions);
/* The session that every lesson of this format starts in, with a fixed seed. It takes the settings
 * about the terminal from `viewer`, which may be NULL. */
void session_init_for_lesson(session *s, document *out, const session *viewer, long format);
void session_clear(session *s);
/* Whether the prompt shows a place in a trace, and Enter steps. */
bool session_is_tracing(const session *s);
/* "shiftlab", or "1/2" after iteration 1 of 2, or "2.3/2" at the third record of iteration 2. */
const char *session_prompt(session *s);
/* Writes the definitions where a later shell will find them, should this one not end properly.
 * False if they are not there. */
bool session_keep(session *s);
/* The same, but with many definitions only once in a proportionate number of calls, so that a long
 * paste takes linear time. The shell calls session_keep when the typing pauses. */
void session_keep_soon(session *s);
/* Ends the tutor, if there is one. */
void session_dismiss_tutor(session *s);
/* Starts a new reply in the document, under this session's settings. */
void session_begin_reply(session *s);
void session_forget_picture(session *s);

/* These show an error, and return its status. */
sl_status report(session *s, const diagnostic *failure);
/* An error from a call that was given `part`, a piece of the statement. */
sl_status report_about(session *s, const sl_error *error, sl_text part);
/* Bad input, with the caret under `part`. */
sl_status refuse(session *s, sl_text part, const char *format, ...) PRINTF_LIKE(3, 4);

/* Reads the operands, shows any error or note, and clears them. */
sl_status session_read(sl_poly **polys, session *s, operand *operands, long count);
/* Whoever saves or pipes the command line's set of shifts needs all of it. */
void session_widen_for_pipe(session *s);
/* If a view or the renderer has left something out, says how to see it. */
void session_offer_rest(session *s, const char *how);

#endif
