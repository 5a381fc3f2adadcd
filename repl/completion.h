/* What Tab offers, by where the cursor is. */
#ifndef COMPLETION_H
#define COMPLETION_H

#include "session.h"

void completion_start(const session *s);

#endif
