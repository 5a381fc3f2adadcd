/* A formula as a flat list, which a typesetter can break into lines. */
#ifndef RENDER_ATOMS_H
#define RENDER_ATOMS_H

#include "doc/document.h"
#include "doc/notation.h"

typedef struct {
    const node *base; /* a leaf, or a structure such as a fraction */
    const node *below, *above;
    bool is_stacked; /* those stand under and over it */
    bool has_space_before, has_space_after, may_break_after;
} atom;

typedef struct {
    atom *items;
    long count;
} atom_list;

/* The formula must be fitted. A name such as x1 becomes a letter with an index below it. */
atom_list atoms_of(document *scratch, const node *formula);

bool is_sign(const atom *a, const char *signs);
/* Of a sign; anything else is ORDINARY. */
symbol_class class_of(const atom *a);
bool is_operator(const atom *a);
/* Whether a space parts it from a next factor, as in "H² f", where no sign does. */
bool is_followed_by_factor(atom_list list, long index);

#endif
