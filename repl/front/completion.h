/* What Tab offers, by where the cursor is. */
#ifndef FRONT_COMPLETION_H
#define FRONT_COMPLETION_H

#include "session/session.h"

void completion_start(const session *s);

#endif
