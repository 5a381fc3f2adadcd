/* The one place where files are written. */
#ifndef BASE_OUTPUT_H
#define BASE_OUTPUT_H

#include "base/util.h"

/* Writes a file that the user named, unless it is in use (see in_use.h). A failure leaves the old
 * contents. Links, the owner and the mode stay. A descriptor such as /dev/stdout, a device or a
 * pipe is written to, and never truncated or replaced. */
sl_status replace_file(const char *path, sl_text contents, sl_error *error);
/* The same for a file that was read in order to be written again. */
sl_status update_file(const char *path, sl_text contents, sl_error *error);
/* For a command with two outputs, before it writes either: neither is in use, and one would not
 * replace the other. A path may be NULL. */
sl_status check_outputs(const char *first, const char *second, sl_error *error);
/* Whether writing to this path would discard a file's contents. */
bool would_replace(const char *path);
/* Makes an empty file where there is none. Returns 0, or an errno. */
int create_new_file(const char *path);
/* Fills `error` for a write that failed with this errno, and returns its status. */
sl_status fail_to_write(sl_error *error, const char *path, int reason);

#endif
