#include "front/heading_menu.h"

#include "front/keyboard.h"

enum { HEADINGS_PER_SCREEN = 20 };

typedef struct {
    console *console;
    const lesson *lesson;
    long *items, count;
    long passed; /* how many of them the talk has reached */
    long screen;
    long typed; /* 0 until a digit is */
} menu;

static void show_menu(const menu *m)
{
    document *out = &m->console->pending;
    const long first = m->screen * HEADINGS_PER_SCREEN;
    fputs(m->console->output.takes_escapes ? "\033[H\033[2J" : "\n", m->console->output.file);
    for (long i = first; i < smaller(first + HEADINGS_PER_SCREEN, m->count); i++) {
        const item *it = &m->lesson->items[m->items[i]];
        say_verbatim(out, i + 1 == m->passed ? STRONG "> {}{}" : "  {}{}",
                     temporary(out, "%3ld%*s", i + 1, 2 * (int)it->first->number, ""),
                     clipped(out, it->heading, in_rest_of_line(2)));
    }
    blank_line(out);
    const char *about_enter = m->passed < m->count ? ", Enter for the next heading" : "";
    say(out, LABEL "Type a number{}{}, or Esc to stay.", about_enter,
        m->count > HEADINGS_PER_SCREEN ? ", Space for more" : "");
    console_show(m->console);
    fprintf(m->console->output.file, "heading> %.0ld", m->typed);
    fflush(m->console->output.file);
}

/* Returns the number chosen, or 0. */
static long run_menu(menu *m)
{
    for (;;) {
        show_menu(m);
        const int key = keyboard_read_key(-1);
        if (key == '\n' || key == '\r')
            return m->typed > 0 ? m->typed : m->passed + 1;
        if (key < 0 || is_one_of(key, "\033\004qj"))
            return 0;
        if (key == ' ' || key == KEY_FORWARD)
            m->screen = (m->screen + 1) * HEADINGS_PER_SCREEN < m->count ? m->screen + 1 : 0;
        else if (is_one_of(key, "\b\177"))
            m->typed /= 10;
        else if (key >= '0' && key <= '9' && 10 * m->typed + key - '0' <= m->count)
            m->typed = 10 * m->typed + key - '0';
    }
}

long choose_heading(console *c, const lesson *l, long current)
{
    menu m = {c, l, .items = resized(NULL, (size_t)l->item_count * sizeof *m.items)};
    for (long i = 0; i < l->item_count; i++) {
        if (l->items[i].is_heading) {
            m.items[m.count++] = i;
            m.passed += i <= current;
        }
    }
    m.screen = larger(m.passed - 1, 0) / HEADINGS_PER_SCREEN;
    const long number = m.count > 0 ? run_menu(&m) : 0;
    const long chosen = number > 0 && number <= m.count ? m.items[number - 1] : -1;
    free(m.items);
    return chosen;
}
