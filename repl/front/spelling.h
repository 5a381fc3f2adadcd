/* What the user types for each setting that the engine's messages name. Both are for
 * sl_spell_settings_with. */
#ifndef FRONT_SPELLING_H
#define FRONT_SPELLING_H

#include "shiftlab.h"

void spell_as_flag(char *text, size_t size, sl_setting which, const char *value);
void spell_as_command(char *text, size_t size, sl_setting which, const char *value);

#endif
