/* Turning what a lecturer types into a lesson file. Each statement runs a second time in a
 * lesson's own session, so the file holds exactly what a replay will show. */
#ifndef SESSION_TEACH_RECORDER_H
#define SESSION_TEACH_RECORDER_H

#include "session/statement.h"

typedef struct recorder recorder;

/* Never replaces a file. */
sl_status recorder_start(session *s, const char *path);
sl_status recorder_stop(session *s);
/* The definitions and settings, as commands. */
void recorder_add_present_state(session *s);
const char *recorder_path(const recorder *r);
void recorder_free(recorder *r);

/* The file is whole after each of these. */
void recorder_add_statement(session *s, const statement *done);
void recorder_add_prose(session *s, sl_text comment);

#endif
