/* In the address of a link or an image, %20 stands for a space, and so on. */
#ifndef BASE_ADDRESS_H
#define BASE_ADDRESS_H

#include "base/util.h"

/* The caller frees both results. */
char *address_decoded(sl_text address);
/* Encodes every byte but letters, digits, hyphens, dots, and the signs in `kept`. */
char *address_encoded(const char *plain, const char *kept);
/* Whether it starts with something like "https:". */
bool has_scheme(const char *address);

#endif
