/* Two-dimensional output, with exponents and denominators on lines of their own. Read as one line,
 * it would often be another polynomial. */
#ifndef SYNTAX_LAYOUT_H
#define SYNTAX_LAYOUT_H

#include "support/task.h"

/* Before reading: refuses the layouts that the grammar would accept. */
void refuse_two_dimensions(sl_text text, task *work);
/* After reading: if the text was refused and looks two-dimensional, the error says so instead. */
void explain_two_dimensions(sl_text text, task *work);

#endif
