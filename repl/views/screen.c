#include "views/screen.h"

#include "handout/document.h"
#include "meter.h"
#include "views/glyphs.h"

#include <langinfo.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Long lines are hard to read, however wide the window. */
enum { DEFAULT_WIDTH = 80, NARROWEST = 40, WIDEST = 120 };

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

void screen_refresh(screen *out, const settings *all)
{
    struct winsize size = {0};
    out->is_terminal = !out->is_fixed && isatty(fileno(out->stream));
    out->takes_escapes = out->is_terminal && !terminal_is_dumb();
    out->width = out->document ? HANDOUT_WIDTH : DEFAULT_WIDTH;
    if (out->is_terminal && ioctl(fileno(out->stream), TIOCGWINSZ, &size) == 0 && size.ws_col > 0)
        out->width = smaller(larger(size.ws_col, NARROWEST), WIDEST);
    out->has_unicode = (!all->ascii || out->document) &&
                       (out->is_fixed || strcmp(nl_langinfo(CODESET), "UTF-8") == 0);
    out->has_color = (all->color == COLOR_ALWAYS && !out->is_fixed) ||
                     (all->color == COLOR_AUTO && out->takes_escapes && !user_refuses_color());
    out->is_whole = all->full;
    out->has_shortened = false;
}

const char *adopt(screen *out, char *string)
{
    const long count = out->scratch_count++;
    if ((count & (count - 1)) == 0) /* at each power of two */
        out->scratch = resized(out->scratch, (size_t)(2 * count + 1) * sizeof *out->scratch);
    return out->scratch[count] = string;
}

const char *text(screen *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *string = formatted_list(format, arguments);
    va_end(arguments);
    return adopt(out, string);
}

void screen_release(screen *out, long kept)
{
    while (out->scratch_count > kept)
        free(out->scratch[--out->scratch_count]);
    if (kept == 0) {
        free(out->scratch);
        out->scratch = NULL;
    }
}

long width_of(const screen *out, const char *string)
{
    char *shown = printable(out, string);
    long columns = 0;
    for (const char *c = shown; *c; c++)
        columns += columns_at(c);
    free(shown);
    return columns;
}

const char *left_aligned(screen *out, const char *string, long width)
{
    return text(out, "%s%*s", string, (int)larger(width - width_of(out, string), 0), "");
}

const char *right_aligned(screen *out, const char *string, long width)
{
    return text(out, "%*s%s", (int)larger(width - width_of(out, string), 0), "", string);
}

/* Where a line with `room` columns should end: at a space, and if it costs little, at one outside
 * brackets, so that a vector stays together. A single long number is never broken. */
static const char *line_end(const char *line, long room)
{
    const char *last_space = NULL;
    const char *last_outside = NULL;
    long depth = 0;
    const char *c = line;
    for (long columns = 0; *c && (columns <= room || !last_space); c++) {
        columns += columns_at(c);
        depth = larger(depth + (*c == '(') - (*c == ')'), 0);
        if (*c == ' ' && c > line && c[-1] != ' ') {
            last_space = c;
            last_outside = depth == 0 && columns > room / 2 ? c : last_outside;
        }
        if (!c[1] && columns <= room)
            return c + 1;
    }
    return last_outside ? last_outside : last_space ? last_space : c;
}

static void write_line(const screen *out, const char *start, const char *end)
{
    static const char *const escapes[] = {"\033[0m",  "\033[1m",    "\033[32m", "\033[1;31m",
                                          "\033[36m", "\033[1;35m", "\033[36m"};
    while (end > start && end[-1] == ' ')
        end--;
    for (const char *c = start; c < end; c++) {
        if (!is_mark(*c))
            putc(*c == *TIE ? ' ' : *c, out->stream);
        else if (out->has_color)
            fputs(escapes[*c - *PLAIN], out->stream);
    }
    putc('\n', out->stream);
}

void say_hanging(screen *out, long indent, const char *string)
{
    if (out->document) {
        document_say(out->document, string);
        return;
    }
    meter_erase();
    char *shown = printable(out, string);
    const char *line = shown;
    for (long margin = 0; *line || line == shown; margin = indent) {
        const char *end = line_end(line, out->width - margin);
        fprintf(out->stream, "%*s", (int)margin, "");
        write_line(out, line, end);
        if (!*end)
            break;
        line = end + strspn(end, " ");
    }
    free(shown);
}

void say(screen *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say_hanging(out, 0, adopt(out, formatted_list(format, arguments)));
    va_end(arguments);
}

void say_title(screen *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *title = adopt(out, formatted_list(format, arguments));
    va_end(arguments);
    if (out->document)
        document_line(out->document, LINE_TITLE, title);
    else
        say(out, STRONG "%s" PLAIN, title);
}

void say_under(screen *out, const char *label, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *body = adopt(out, formatted_list(format, arguments));
    va_end(arguments);
    if (out->document) {
        document_row(out->document, label, body);
        return;
    }
    const char *margin = *label ? text(out, "  " LABEL "%s" PLAIN, label) : "";
    say_hanging(out, BODY_COLUMN, text(out, "%s%s", left_aligned(out, margin, BODY_COLUMN), body));
}

void blank_line(screen *out)
{
    if (out->document)
        return;
    meter_erase();
    putc('\n', out->stream);
}
