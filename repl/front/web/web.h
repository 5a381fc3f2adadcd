/* The browser's front end: one session, which JavaScript drives. runtime/shiftlab.js is the other
 * half, and describes what a page sees.
 *
 * An exported function takes one UTF-8 string, and returns its answer through web_answer. While it
 * works it may send events. To add one, mark it with EXPORT; the runtime calls any of them by name.
 *
 * A reply is {"status": "ok", "prompt": "1/2", "wantsMore": false}, where the status is ok,
 * bad-input or past-limit. Its blocks go before it, in events {"html": FRAGMENT}. After half a
 * second of work, events {"progress": TEXT} follow five times a second. */
#ifndef FRONT_WEB_WEB_H
#define FRONT_WEB_WEB_H

#include "session/eval.h"

#include <jansson.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(name)))
#define IMPORT(name) __attribute__((import_module("host"), import_name(name)))
#else /* for the linter */
#define EXPORT(name)
#define IMPORT(name)
#endif

/* exports.c: these answer with a reply. */

/* Call it first. It restores the definitions that an earlier session left in the state folder. */
EXPORT("open") const char *web_open(const char *unused);
/* A line as it is typed at the prompt, or several that were pasted. */
EXPORT("evaluate") const char *web_evaluate(const char *typed);
/* Drops an unfinished statement or an open question, as Ctrl-C does at a prompt. */
EXPORT("cancel") const char *web_cancel(const char *unused);
/* Says why the session is back where it was before its last call: "stop", "memory", "stack", or
 * else the text of a trap. The status is then "stopped" or "failed". */
EXPORT("explainRollback") const char *web_explain_rollback(const char *reason);

/* For the line up to the cursor: {"word": the end of it that a match replaces, "matches": [...]}.
 * A match ends in a space if one should follow it. Matches may repeat. */
EXPORT("complete") const char *web_complete(const char *line);

/* For exports in other files. */
extern session web_session;
session *web_begin_reply(void);
const char *web_finish_reply(sl_status status);

/* host.c */

/* These take over the value. An answer lasts until the next one. */
const char *web_answer(json_t *answer);
void web_send(json_t *event);
/* A JSON string, even from bytes that are not UTF-8. */
json_t *web_string(sl_text text);
/* The blocks from `first` on, typeset as an HTML fragment with the classes of render/page.css. */
json_t *web_html(const block *first);
/* Tells the host which parts of the memory make up the program's state, between two calls. */
EXPORT("listUsedMemory") void web_list_used_memory(void);

#endif
