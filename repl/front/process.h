/* What every front end sets up, once, before anything else. */
#ifndef FRONT_PROCESS_H
#define FRONT_PROCESS_H

void process_prepare(void);

#endif
