#include "front/console.h"

#include "front/meter.h"

#include <errno.h>
#include <langinfo.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Long lines are hard to read, however wide the window. */
enum { NARROWEST = 40, WIDEST = 120 };

static bool terminal_is_dumb(void)
{
    const char *terminal = getenv("TERM");
    return !terminal || !*terminal || strcmp(terminal, "dumb") == 0;
}

static bool user_refuses_color(void)
{
    const char *refusal = getenv("NO_COLOR");
    return refusal && *refusal;
}

static void measure_width(console_stream *stream)
{
    struct winsize size = {0};
    if (stream->is_terminal && ioctl(fileno(stream->file), TIOCGWINSZ, &size) == 0 &&
        size.ws_col > 0)
        stream->screen.width = smaller(larger(size.ws_col, NARROWEST), WIDEST);
}

static console_stream open_stream(FILE *file)
{
    console_stream stream = {file, .is_terminal = isatty(fileno(file))};
    stream.takes_escapes = stream.is_terminal && !terminal_is_dumb();
    stream.screen = (screen){USUAL_WIDTH, .has_unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0,
                             .shows_color = stream.takes_escapes && !user_refuses_color(),
                             .is_log = file == stderr && !stream.is_terminal};
    measure_width(&stream);
    return stream;
}

static void write_block(console_stream *stream, const block *b)
{
    buffer lines = {0};
    render_block(&lines, b, &stream->screen, &stream->has_shortened);
    if (lines.length > 0) {
        meter_erase();
        fwrite(lines.bytes, 1, lines.length, stream->file);
    }
    free(lines.bytes);
}

/* The window may have changed since the last statement. */
static void begin_statement(console *c)
{
    measure_width(&c->output);
    measure_width(&c->errors);
    if (c->errors.takes_escapes)
        meter_start(c->errors.screen.width);
}

static bool flush_output(console *c)
{
    const bool has_failed = fflush(c->output.file) != 0 || ferror(c->output.file);
    if (has_failed && c->write_error == 0)
        c->write_error = errno ? errno : EIO;
    return !has_failed;
}

static bool write_blocks(void *data, const block *first)
{
    console *c = data;
    for (const block *b = first; b; b = b->next) {
        if (b->kind == BLOCK_STATEMENT)
            begin_statement(c);
        const bool is_apart = b->is_diagnostic && b->preferences.sets_diagnostics_apart;
        if (is_apart) /* both streams may lead to one place, where the order matters */
            flush_output(c);
        write_block(is_apart ? &c->errors : &c->output, b);
    }
    return flush_output(c);
}

void console_open(console *c)
{
    *c = (console){{.reader = write_blocks, .reader_data = c},
                   open_stream(stdout),
                   .errors = open_stream(stderr)};
}

void console_show(console *c)
{
    document_deliver(&c->pending, 0);
    meter_stop();
}

bool console_close(console *c)
{
    console_show(c);
    if (flush_output(c))
        return true;
    fprintf(c->errors.file, "error: the output could not be written: %s\n",
            strerror(c->write_error));
    return false;
}
