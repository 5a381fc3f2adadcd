/* A long call into FLINT, which never asks the watch. It runs on a thread of its own, so that the
 * caller can stop waiting. */
#ifndef SUPPORT_BACKGROUND_H
#define SUPPORT_BACKGROUND_H

#include "support/task.h"

typedef void background_step(void *data);

/* True once `job` has run. False if the work was interrupted first: the job is then abandoned, runs
 * on, and is followed by `discard`; sl_abandoned_jobs counts it meanwhile. So `data` must own all
 * that the job reads. A job that is known to be quick, or that no watch could stop, runs on the
 * caller's thread. */
bool run_in_background(background_step *job, background_step *discard, void *data, bool is_quick,
                       task *work);

#endif
