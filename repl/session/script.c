#include "session/script.h"

#include "base/input.h"
#include "session/eval.h"

enum { MOST_OPEN_SCRIPTS = 16 };

static sl_status run_lines(session *s, line_reader *lines)
{
    diagnostic failure = {.origin = s->statement};
    const size_t mark = document_mark(s->out);
    const assembler outer = session_begin_script(s, lines->name);
    sl_status reading = SL_OK;
    sl_status status = SL_OK;
    sl_text line;
    while (status == SL_OK && !s->is_leaving && !s->out->is_output_lost &&
           lines_next(&line, &reading, lines, &failure.error)) {
        status = session_eval(s, line).status;
        document_deliver(s->out, mark);
    }
    return session_end_script(s, outer, reading == SL_OK ? status : report(s, &failure)).status;
}

sl_status run_script(session *s, const char *path)
{
    diagnostic failure = {.origin = s->statement};
    line_reader lines;
    if (s->open_scripts == MOST_OPEN_SCRIPTS) {
        fail(&failure.error, SL_PAST_LIMIT, "scripts run each other too deeply: the limit is %d",
             MOST_OPEN_SCRIPTS);
        return report(s, &failure);
    }
    if (lines_open(&lines, path, &failure.error) != SL_OK)
        return report(s, &failure);
    document_flush(s->out); /* a pipe's first line may be long in coming */
    const sl_status status = run_lines(s, &lines);
    lines_close(&lines);
    return status;
}
