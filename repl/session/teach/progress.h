/* Where the learner is in each lesson. docs/lessons.md describes the file. One that is damaged, or
 * of a newer format, is left exactly as it is, and lessons go on without it. */
#ifndef SESSION_TEACH_PROGRESS_H
#define SESSION_TEACH_PROGRESS_H

#include "doc/document.h"

typedef struct {
    long page;    /* from 0 */
    bool is_done; /* it stays so when the lesson is taken again */
} bookmark;

bookmark progress_of(const char *key);
/* False if it could not be kept. */
bool progress_save(const char *key, bookmark mark);
void progress_warn_if_damaged(document *out);

/* For any file of progress: the lines after its header, and none if there is no such file. False if
 * it is there but cannot be trusted. The caller frees `contents` either way. */
bool read_state_file(buffer *contents, sl_text *entries, const char *path, const char *header);
void warn_of_damaged_state(document *out, const char *path);

#endif
