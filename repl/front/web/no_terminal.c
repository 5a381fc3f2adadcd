/* These stand in for shell.c and keyboard.c, which need Readline and a terminal's modes. */
#include "front/keyboard.h"
#include "front/shell.h"

void run_shell(session *s, console *c)
{
    diagnostic failure = {0};
    fail(&failure.error, SL_BAD_INPUT,
         "the WebAssembly build has no shell for a terminal; pipe commands in, or open index.html");
    report(s, &failure);
    console_close(c);
    exit(EXIT_BAD_INPUT);
}

void run_prompt(session *s, console *c, const char *label)
{
    run_shell(s, c);
}

bool keyboard_open(void)
{
    fputs("note: the WebAssembly build reads no keys, so this plays by itself\n", stderr);
    return false;
}

void keyboard_close(void)
{
}

int keyboard_read_key(int timeout_ms)
{
    return -1;
}
