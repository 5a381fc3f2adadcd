/* The identity test for a diagonal program plus a few products of affine forms. */
#ifndef DEPTH_THREE_TREE_H
#define DEPTH_THREE_TREE_H

#include "depth_three/products.h"

/* The exact degree of h, or -1 for zero. Its like products must be merged. `tree` receives the
 * restrictions that showed whether h is zero. With room for a witness, it also finds a point where
 * the top part is not zero. The field must have more elements than h's degree as written. */
slong depth_three_degree(scalar *witness, sl_tree *tree, const sum_of_products *h);

/* All zeros is an empty tree. */
void tree_clear(sl_tree *tree);

#endif
