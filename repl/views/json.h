/* A run as one line of JSON. docs/json.md describes it. */
#ifndef VIEWS_JSON_H
#define VIEWS_JSON_H

#include "doc/document.h"

#include <jansson.h>

/* The run must be over. The members of `leading`, which may be NULL, come first. */
void show_json_answer(document *out, const sl_solver *solver, bool with_trace, json_t *leading);
void show_json_dispersion(document *out, const sl_dispersion *found, uint64_t seed);

/* Any value, on a line of its own. */
void show_json(document *out, const json_t *value);

#endif
