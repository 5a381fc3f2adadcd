/* Definitions that outlive a crash or a closed terminal.
 *
 * Each shell keeps its own in a folder that it holds locked, and removes it when the user leaves.
 * The system drops the lock however the shell ends, so an unlocked folder is one that was left. */
#ifndef SESSION_KEEP_RECOVERY_H
#define SESSION_KEEP_RECOVERY_H

#include "session/settings.h"

/* All zeros is no folder. */
typedef struct {
    char *folder, *file;
    int lock;
} recovery_folder;

typedef enum { KEPT_ALL, KEPT_ONLY_SMALL, KEPT_NOTHING } keeping;

/* Makes the folder when it is first needed. */
keeping recovery_keep(recovery_folder *own, const settings *all);
/* Locks the latest folder that a shell has left, if there is one. */
bool recovery_claim(recovery_folder *left);
/* Both leave all zeros; after the first, another shell can claim the folder. */
void recovery_release(recovery_folder *r);
void recovery_remove(recovery_folder *r);

#endif
