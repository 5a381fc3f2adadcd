/* A line of progress on standard error, once a command has worked for half a second. Each thread
 * has its own, and only one that has called meter_start ever shows anything. */
#ifndef METER_H
#define METER_H

#include "shiftlab.h"

void meter_start(bool takes_escapes, long width);
void meter_stop(void);
/* The solver that is at work, or NULL. */
void meter_follow(const sl_solver *solver);
/* Cheap enough for the engine's innermost polls. */
void meter_tick(void);
/* Before anything else is written. */
void meter_erase(void);

#endif
