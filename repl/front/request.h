/* The command line's words and options. */
#ifndef FRONT_REQUEST_H
#define FRONT_REQUEST_H

#include "session/operand.h"
#include "session/settings.h"

typedef struct {
    const char **words; /* the subcommand, and its operands; the caller frees the array */
    long word_count;
    bool wants_help, wants_version;
    const setting *listed;    /* its choices are wanted, or NULL */
    bool checks, updates;     /* these three are for replay */
    long delay_ms;            /* -1 if none was given */
    const char *html, *latex; /* where handouts go, or NULL */
    bool wants_slides, omits_solutions;
    const setting *last_setting; /* see setting_comes_last */
    sl_text last_value;
} request;

sl_status request_parse(request *asked, settings *given, char **argv, diagnostic *failure);

#endif
