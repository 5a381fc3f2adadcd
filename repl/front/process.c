#include "front/process.h"

#include "base/heap.h"
#include "base/util.h"

#include <jansson.h>
#include <locale.h>
#include <signal.h>

/* Jansson would leave out a member that it has no memory for. */
static void *allocate_for_json(size_t size)
{
    return resized(NULL, size);
}

void process_prepare(void)
{
    sl_on_out_of_memory(out_of_memory);
    json_set_alloc_funcs(allocate_for_json, free);
    signal(SIGXFSZ, SIG_IGN); /* a file past its quota is then an error like a full disk */
    heap_keep_freed_memory();
    setlocale(LC_CTYPE, "");
}
