/* Numbers as they are typed: 12, .5, 1e-20, PARI's 9.5 E-7, Mathematica's 2.5*^3, ½ and
 * superscripts. All are exact. */
#ifndef SYNTAX_NUMBER_H
#define SYNTAX_NUMBER_H

#include "syntax/characters.h"

bool starts_number(cursor here);
bool starts_superscript(cursor here);
/* Moves past the number. */
void skip_number(cursor *here);

#endif
