#include "session/dispersion.h"

#include "views/dispersion.h"
#include "views/json.h"

sl_status disperse_and_show(bool *shares_factor, session *s, sl_poly *const pair[2],
                            const char *const names[2])
{
    diagnostic failure = {.origin = s->statement};
    sl_options options;
    sl_dispersion *found = NULL;
    if (settings_options(&options, &s->settings, &failure.error) != SL_OK ||
        sl_dispersion_new(&found, pair[0], pair[1], s->settings.scope, &options, &failure.error) !=
            SL_OK)
        return report(s, &failure);

    session_widen_for_pipe(s);
    if (s->settings.json)
        show_json_dispersion(s->out, found, options.seed);
    else
        show_dispersion(s->out, found, names);
    *shares_factor = found->count > 0;
    sl_dispersion_free(found);
    return SL_OK;
}
