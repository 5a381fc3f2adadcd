/* Formulas in MathML. */
#ifndef RENDER_MATHML_H
#define RENDER_MATHML_H

#include "render/markup.h"

/* The formula must be fitted. */
void add_mathml(page *to, const node *formula);

#endif
