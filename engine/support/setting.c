#include "support/setting.h"

#include <stdio.h>

static sl_setting_speller *front_end;

void sl_spell_settings_with(sl_setting_speller *speller)
{
    front_end = speller;
}

setting_words spell_setting(sl_setting setting, const char *value)
{
    static const char *const neutral[] = {[SL_SETTING_VARIABLES] = "the variable list",
                                          [SL_SETTING_DEGREE] = "the degree bound",
                                          [SL_SETTING_INTEGER] = "the option integer",
                                          [SL_SETTING_ALGORITHM] = "the algorithm",
                                          [SL_SETTING_METHOD] = "the method",
                                          [SL_SETTING_WIDTH] = "the width",
                                          [SL_SETTING_PARAMETERS] = "the field's parameters",
                                          [SL_SETTING_MODULUS] = "the modulus"};
    setting_words words = {""};
    if (front_end)
        front_end(words.text, sizeof words.text, setting, value);
    if (!*words.text && value)
        snprintf(words.text, sizeof words.text, "%s %s", neutral[setting], value);
    else if (!*words.text)
        snprintf(words.text, sizeof words.text, "%s", neutral[setting]);
    return words;
}
