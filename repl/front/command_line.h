/* The subcommands, such as solve and batch. */
#ifndef FRONT_COMMAND_LINE_H
#define FRONT_COMMAND_LINE_H

/* Does what the arguments ask for, and returns the exit status. */
int run_command_line(char **argv);

#endif
