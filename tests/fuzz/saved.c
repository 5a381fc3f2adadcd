/* The reader of saved work. What it accepts is shown, and must save and load again. */
#include "fuzz/harness.h"

#include "session/commands/commands.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    session s;
    diagnostic failure = {0};
    work read;
    buffer file = {0};
    begin_input(&s);
    buffer_append(&file, (const char *)data, size);
    if (read_work(&read, (source){"fuzzed", buffer_text(&file), 1}, &s.settings, &failure) !=
        SL_OK) {
        report(&s, &failure);
    } else {
        settings_clear(&s.settings);
        s.settings = read.settings;
        s.trace = read.trace;
        list_command(&s, text_of(""));
        if (s.trace.solver)
            show_current_place(&s);
        file.length = 0;
        if (write_work(&file, &s.settings, &s.trace, &failure.error) == SL_OK &&
            read_work(&read, (source){NULL, buffer_text(&file), 1}, &s.settings, &failure) == SL_OK)
            work_clear(&read);
        require(failure.error.status != SL_BAD_INPUT, failure.error.message, file.bytes);
    }
    free(file.bytes);
    end_input(&s);
    return 0;
}
