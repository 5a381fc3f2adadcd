/* Choosing one of a lesson's headings by its number. */
#ifndef FRONT_HEADING_MENU_H
#define FRONT_HEADING_MENU_H

#include "front/console.h"
#include "session/teach/lesson.h"

/* The keyboard must be open, and `current` is the latest item shown. Returns the heading's item, or
 * -1 if none was chosen. */
long choose_heading(console *c, const lesson *l, long current);

#endif
