/* front/command_line.c takes over from here. */
#include "base/input.h"
#include "base/threads.h"
#include "base/util.h"
#include "front/command_line.h"
#include "front/process.h"

typedef struct {
    char **argv;
    int exit_status;
} invocation;

static void *run_program(void *data)
{
    invocation *call = data;
    call->exit_status = run_command_line(call->argv);
    return NULL;
}

int main(int argc, char **argv)
{
    invocation call = {argv, EXIT_BAD_INPUT};
    process_prepare();
    supply_standard_input(stdin);
    if (argc > 0)
        run_with_enough_stack(run_program, &call);
    return call.exit_status;
}
