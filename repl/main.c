/* Setting up the process. front/command_line.c takes over from here. */
#include "base/heap.h"
#include "base/threads.h"
#include "base/util.h"
#include "front/command_line.h"

#include <jansson.h>
#include <locale.h>
#include <signal.h>

/* Jansson would leave out a member that it has no memory for. */
static void *allocate_for_json(size_t size)
{
    return resized(NULL, size);
}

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
    sl_on_out_of_memory(out_of_memory);
    json_set_alloc_funcs(allocate_for_json, free);
    signal(SIGXFSZ, SIG_IGN); /* a file past its quota is then an error like a full disk */
    heap_keep_freed_memory();
    setlocale(LC_CTYPE, "");
    if (argc > 0)
        run_with_enough_stack(run_program, &call);
    return call.exit_status;
}
