/* A line of progress on standard error, once a statement has worked for half a second. It follows
 * the work of the thread that started it. */
#ifndef FRONT_METER_H
#define FRONT_METER_H

void meter_start(long width);
/* The same, but the line goes to `show`, as in "Working for 3 s: the opening tests". */
void meter_start_with(void (*show)(const char *progress));
void meter_stop(void);
/* Call it before anything else is written. */
void meter_erase(void);

#endif
