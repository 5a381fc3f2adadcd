/* What commands work on: the settings, the definitions, the two screens, and the trace. */
#ifndef SESSION_H
#define SESSION_H

#include "tracer.h"
#include "views/complaint.h"

typedef struct {
    settings settings;
    screen out, err;
    tracer trace;
    source statement; /* the one being run */
    int open_scripts;
    bool is_interactive, is_leaving;
} session;

/* Takes its settings from `given`. */
void session_init(session *s, const settings *given, bool has_definitions);
void session_clear(session *s);
/* Brings the screens up to date with the settings, and frees what they held. */
void session_refresh(session *s);

/* These show an error, and return its status. */
sl_status report(session *s, const complaint *c);
/* An error from a call that was given `part`, a piece of the statement. */
sl_status report_about(session *s, const sl_error *error, sl_text part);
/* Bad input, with the caret under `part`. */
sl_status refuse(session *s, sl_text part, const char *format, ...) PRINTF_LIKE(3, 4);

/* Reads the operands, shows any error or note, and clears them. */
sl_status session_read(sl_poly **polys, session *s, operand *operands, long count);
/* If the screen has left something out, says how to see it. */
void session_offer_rest(session *s, const char *how);

#endif
