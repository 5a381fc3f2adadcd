/* The lines typed in earlier runs, in Readline's own format: one to a line. Where the file cannot
 * be kept, history lasts for this run only. */
#ifndef FRONT_HISTORY_H
#define FRONT_HISTORY_H

#include "shiftlab.h"

void history_load(void);
/* Appends at once, so a crash loses nothing and two shells can share the file. */
void history_remember(sl_text line);

#endif
