/* The shell's commands, a line at a time. Whatever state they leave must save and load. */
#include "fuzz/harness.h"

#include "base/interrupt.h"
#include "session/eval.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    session s;
    begin_input(&s);
    for (sl_text rest = {(const char *)data, size}; rest.length > 0 && !interrupt_is_pending();)
        session_eval(&s, text_take_until(&rest, '\n'));
    session_eval(&s, text_of("")); /* it ends an open statement */

    buffer file = {0};
    diagnostic failure = {0};
    work again;
    if (!interrupt_is_pending() &&
        write_work(&file, &s.settings, &s.trace, &failure.error) == SL_OK &&
        read_work(&again, (source){NULL, buffer_text(&file), 1}, &s.settings, &failure) == SL_OK) {
        require(again.trace.cursor == s.trace.cursor, "a trace keeps its place", file.bytes);
        work_clear(&again);
    }
    require(failure.error.status != SL_BAD_INPUT, failure.error.message, file.bytes);
    free(file.bytes);
    end_input(&s);
    return 0;
}
