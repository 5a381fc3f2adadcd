/* `shiftlab replay`: presenting a lesson file, and keeping its output true. */
#ifndef TEACH_REPLAY_H
#define TEACH_REPLAY_H

#include "teach/performer.h"

/* presenter.c: a key press for each step, or one every `delay_ms` if that is not negative. With
 * no terminal to take keys from, it runs straight through. False if the viewer quit. */
bool present(session *viewer, const lesson *l, long delay_ms);

/* checker.c: these return an exit status. */
int check_lesson(session *viewer, const lesson *l);
int update_lesson(session *viewer, const lesson *l);

#endif
