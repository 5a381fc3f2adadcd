/* Gives Readline the completions of completion.h. */
#ifndef FRONT_TAB_KEY_H
#define FRONT_TAB_KEY_H

#include "session/session.h"

void tab_key_start(const session *s);

#endif
