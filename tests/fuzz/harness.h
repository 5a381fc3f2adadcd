/* What the libFuzzer targets share. */
#ifndef TESTS_FUZZ_HARNESS_H
#define TESTS_FUZZ_HARNESS_H

#include "render/markup.h"
#include "session/session.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A shell that touches no file and whose output goes nowhere. A tenth of a second later it gets a
 * Ctrl-C, so a time-out means work that cannot be interrupted. */
void begin_input(session *s);
void end_input(session *s);

/* A property that the program promises. */
void require(bool holds, const char *what, const char *detail);

/* Typesets the document, and requires the result to be valid UTF-8. The caller frees it. */
buffer typeset_checked(const markup *language, const document *d);

#endif
