#include "front/spelling.h"

#include <stdio.h>

static const struct {
    const char *flag, *command, *before_value;
} spellings[] = {
    [SL_SETTING_VARIABLES] = {"--vars", "vars", " "},
    [SL_SETTING_DEGREE] = {"--degree", "set degree", " "},
    [SL_SETTING_INTEGER] = {"--integer", "set integer on", ""},
    [SL_SETTING_ALGORITHM] = {"algorithm", "algorithm", " "},
    [SL_SETTING_METHOD] = {"pit", "pit", " "},
    [SL_SETTING_WIDTH] = {"roabp", "roabp", "="},
    [SL_SETTING_PARAMETERS] = {"--params", "params", " "},
    [SL_SETTING_MODULUS] = {"--modulus", "set modulus", " "},
};

static void spell(char *text, size_t size, const char *name, sl_setting which, const char *value)
{
    if (value)
        snprintf(text, size, "%s%s%s", name, spellings[which].before_value, value);
    else
        snprintf(text, size, "%s", name);
}

void spell_as_flag(char *text, size_t size, sl_setting which, const char *value)
{
    spell(text, size, spellings[which].flag, which, value);
}

void spell_as_command(char *text, size_t size, sl_setting which, const char *value)
{
    spell(text, size, spellings[which].command, which, value);
}
