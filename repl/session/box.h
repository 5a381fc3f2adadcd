/* A black box that is another program: it reads a point per line, and writes a value per line. */
#ifndef SESSION_BOX_H
#define SESSION_BOX_H

#include "session/settings.h"

#define BOX_PREFIX "cmd:"

/* `name` is "cmd:COMMAND". The command starts at the first query, and again after a failure. */
sl_status box_open(sl_poly **poly, sl_text name, const settings *all, sl_error *error);

void box_set_timeout(long seconds);

#endif
