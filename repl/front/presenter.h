/* Showing a lesson to a class, a key press for each step. */
#ifndef FRONT_PRESENTER_H
#define FRONT_PRESENTER_H

#include "front/console.h"
#include "session/session.h"
#include "session/teach/lesson.h"

/* With a delay of -1, it waits for keys alone. False if the viewer has quit. */
bool present(const session *viewer, console *c, const lesson *l, long delay_ms);

#endif
