/* The program behind a real pseudo-terminal of 24 lines. */
#ifndef TESTS_TERMINAL_H
#define TESTS_TERMINAL_H

#include "support/program.h"

typedef struct {
    int master;
    pid_t child;
    char *seen; /* since the last wait_for */
    size_t length;
} terminal;

terminal open_terminal(int columns, const char *const *arguments);
void press(terminal *t, const char *keys);
/* What the screen showed up to and including `text`, without escape sequences. */
const char *wait_for(terminal *t, const char *text);
/* The same, with them. */
const char *wait_for_raw(terminal *t, const char *text);
/* Types a line, and returns all that follows up to the prompt. */
const char *enter(terminal *t, const char *line, const char *prompt);
/* Waits for the program to end, and returns its exit status. */
int close_terminal(terminal *t);

#endif
