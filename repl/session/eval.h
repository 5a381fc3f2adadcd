/* A line in, a reply out. The shell, a pipe, a script and a lesson are each a loop around this. */
#ifndef SESSION_EVAL_H
#define SESSION_EVAL_H

#include "session/session.h"

typedef struct {
    sl_status status;
    /* The session's document, with the reply at its end. The caller shows it and empties it. If it
     * has a reader, that may have had the first blocks already. */
    document *shown;
    const char *prompt; /* for the next line; it lasts until the next call */
    bool wants_more;    /* the statement goes on in the next line */
} reply;

/* A line as it is typed at a prompt, where an empty one steps; or several that were pasted. Once
 * session_begin_script has been called, it is the next line of that script. */
reply session_eval(session *s, sl_text line);
/* The reply so far, without running anything. */
reply session_reply(session *s, sl_status status);
/* Ctrl-C at a prompt drops the unfinished statement, and any open question. */
reply session_cancel(session *s);

/* In a script a definition waits, in case the next line continues it, and errors name their line.
 * Returns the state that session_end_script puts back. */
assembler session_begin_script(session *s, const char *name);
/* Runs the last statement, unless `status` says that the script has failed. */
reply session_end_script(session *s, assembler outer, sl_status status);

#endif
