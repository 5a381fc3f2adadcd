#include "solve/archive.h"

void *archive_adopt(archive *kept, void *block)
{
    PUSH(kept->blocks, block);
    return block;
}

const sl_vector *archive_adopt_vector(archive *kept, const field *F, scalar *entries, slong length)
{
    sl_vector *vector = ARCHIVE_NEW(kept, sl_vector, 1);
    *vector = (sl_vector){.field = F, .length = length, .entries = entries};
    PUSH(kept->vectors, vector);
    PUSH(kept->entries, entries);
    return vector;
}

const sl_vector *archive_vector(archive *kept, const field *F, const scalar *entries, slong length)
{
    return archive_adopt_vector(kept, F, vec_copy(F, entries, length), length);
}

sl_number archive_number(archive *kept, const field *F, const scalar *value)
{
    return sl_vector_at(archive_vector(kept, F, value, 1), 0);
}

sl_row archive_row(archive *kept, const field *F, const scalar *equation, slong unknowns)
{
    return (sl_row){.coefficients = archive_vector(kept, F, equation, unknowns),
                    .rhs = archive_number(kept, F, at(F, equation, unknowns))};
}

void archive_clear(archive *kept)
{
    for (slong i = 0; i < kept->vectors.count; i++)
        vec_free(kept->vectors.items[i]->field, kept->entries.items[i],
                 kept->vectors.items[i]->length);
    for (slong i = 0; i < kept->blocks.count; i++)
        free(kept->blocks.items[i]);
    free(kept->entries.items);
    free(kept->vectors.items);
    free(kept->blocks.items);
}
