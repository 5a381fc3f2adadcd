/* A line of progress on standard error, once a statement has worked for half a second. It follows
 * the work of the thread that started it. */
#ifndef FRONT_METER_H
#define FRONT_METER_H

void meter_start(long width);
void meter_stop(void);
/* Call it before anything else is written. */
void meter_erase(void);

#endif
