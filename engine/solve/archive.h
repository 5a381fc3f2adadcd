/* Memory for what records point to. It is all released together, with the solver. */
#ifndef SOLVE_ARCHIVE_H
#define SOLVE_ARCHIVE_H

#include "field/field.h"
#include "support/memory.h"

/* All zeros is an empty archive. */
typedef struct {
    LIST(void *) blocks;
    LIST(sl_vector *) vectors;
    LIST(scalar *) entries; /* in step with `vectors` */
} archive;

#define ARCHIVE_NEW(kept, type, count) ((type *)archive_adopt(kept, NEW(type, count)))

void *archive_adopt(archive *kept, void *block) __attribute__((returns_nonnull));
/* Takes over `entries`, which came from vec_new. The field must outlive the archive. */
const sl_vector *archive_adopt_vector(archive *kept, const field *F, scalar *entries, slong length);
const sl_vector *archive_vector(archive *kept, const field *F, const scalar *entries, slong length);
sl_number archive_number(archive *kept, const field *F, const scalar *value);
/* `equation` is the coefficients and then the right side. */
sl_row archive_row(archive *kept, const field *F, const scalar *equation, slong unknowns);
void archive_clear(archive *kept);

#endif
