/* Where the program keeps its files. */
#ifndef BASE_STORAGE_H
#define BASE_STORAGE_H

#include "base/util.h"

/* Where a file of this name is kept between runs, or NULL with no home. The caller frees it. State
 * is what the program keeps by itself, and data what the user asks it to. */
char *state_path(const char *name);
char *data_path(const char *name);
/* A path as typed, where "~/" is the home. The caller frees it. */
char *typed_path(sl_text typed);
/* For the user alone; or for whomever their umask allows. */
sl_status make_folders_for(const char *path, sl_error *error);
sl_status make_shared_folders_for(const char *path, sl_error *error);
bool is_regular_file(const char *path);

/* Waits until no other shell is changing the state folder. Returns the lock, or -1 if there can be
 * no such folder. */
int lock_state(void);
void unlock(int lock);

#endif
