/* Naming a setting in a message, in the words of the front end. See sl_spell_settings_with. */
#ifndef SUPPORT_SETTING_H
#define SUPPORT_SETTING_H

#include "shiftlab.h"

typedef struct {
    char text[100];
} setting_words;

setting_words spell_setting(sl_setting setting, const char *value);

/* A string for a "%s". It lasts until the end of the statement. `value` may be NULL. */
#define SETTING(setting, value) (spell_setting(SL_SETTING_##setting, value).text)

#endif
