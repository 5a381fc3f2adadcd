#include "fuzz/harness.h"

#include "base/interrupt.h"
#include "base/unicode.h"
#include "render/terminal.h"

#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <time.h>

static document shown;
static timer_t timer;

void require(bool holds, const char *what, const char *detail)
{
    if (holds)
        return;
    fprintf(stderr, "broken promise: %s\n%.2000s\n", what, detail);
    abort();
}

buffer typeset_checked(const markup *language, const document *d)
{
    document warnings = {0};
    node_list images;
    const buffer written = typeset(&images, language, d, &warnings);
    const char *stray = find_stray_byte(buffer_text(&written));
    require(!stray, "a handout is valid UTF-8", stray);
    document_clear(&warnings);
    return written;
}

static void set_timer(long nanoseconds)
{
    static bool is_made;
    if (!is_made) {
        setlocale(LC_CTYPE, "C.UTF-8");
        interrupts_catch();
        timer_create(CLOCK_MONOTONIC,
                     &(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGINT},
                     &timer);
        is_made = true;
    }
    timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = nanoseconds}, NULL);
}

void begin_input(session *s)
{
    session_init_for_lesson(s, &shown, NULL, 2);
    interrupt_forget();
    set_timer(100000000);
}

void end_input(session *s)
{
    set_timer(0);
    session_clear(s);
    char *lines = render_transcript(&shown);
    for (sl_text rest = text_of(lines); rest.length > 0;) {
        const int c = sl_read_character(&rest);
        require(c == '\n' || (c >= ' ' && (c < 0x7F || c >= 0xA0)),
                "no control character is echoed", lines);
    }
    free(lines);
    free(typeset_checked(&html_markup, &shown).bytes); /* as the web page does with each reply */
    document_clear(&shown);
}
