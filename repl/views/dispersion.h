/* The integer shifts at which two polynomials share a factor. */
#ifndef VIEWS_DISPERSION_H
#define VIEWS_DISPERSION_H

#include "doc/document.h"

void show_dispersion(document *out, const sl_dispersion *found, const char *const names[2]);

#endif
