/* Files that the program keeps or writes. */
#ifndef STORAGE_H
#define STORAGE_H

#include "util.h"

/* Where a file of this name is kept between runs, or NULL with no home. The caller frees it. */
char *state_path(const char *name);
void make_folders_for(const char *path);

/* The file has all of its old contents or all of the new, whenever the program stops. */
sl_status replace_file(const char *path, sl_text contents, sl_error *error);

#endif
