/* What passes between C and JavaScript: JSON, HTML, and the memory to be saved. */
#include "base/unicode.h"
#include "front/web/web.h"
#include "render/markup.h"

#include <stdint.h>
#include <unistd.h>

IMPORT("event") void host_event(const char *json);
IMPORT("usedMemory") void host_used_memory(const void *start, const void *end);

const char *web_answer(json_t *answer)
{
    static char *latest;
    free(latest);
    latest = json_dumps(answer, JSON_COMPACT | JSON_ENCODE_ANY);
    json_decref(answer);
    return latest;
}

void web_send(json_t *event)
{
    char *text = json_dumps(event, JSON_COMPACT);
    host_event(text);
    free(text);
    json_decref(event);
}

json_t *web_string(sl_text text)
{
    json_t *string = json_stringn(text.bytes, text.length);
    if (string)
        return string;
    char *valid = printable_copy(text);
    string = json_string(valid);
    free(valid);
    return string;
}

/* An offer to show the rest may come in a later fragment than what was left out. */
static bool has_shortened;

static void begin_fragment(page *to, const node *title, const char *language)
{
    to->l.has_shortened = has_shortened;
}

static void end_fragment(page *to)
{
    has_shortened = to->l.has_shortened;
}

json_t *web_html(const block *first)
{
    markup fragment = html_markup;
    fragment.begin = begin_fragment;
    fragment.end = end_fragment;
    document blocks = {0};
    document warnings = {0};
    node_list images;
    blocks.blocks.first = (block *)(uintptr_t)first; /* NOLINT: typeset only reads it */
    const buffer html = typeset(&images, &fragment, &blocks, &warnings);
    json_t *string = web_string(buffer_text(&html));
    free(html.bytes);
    document_clear(&warnings);
    return string;
}

/* dlmalloc's walk over its heap. For a free block, the range leaves out the block's own links. */
void malloc_inspect_all(void (*visit)(void *start, void *end, size_t used, void *data), void *data);
extern char __global_base; /* NOLINT: the linker's name for where the stack ends, and data begins */

static void skip_if_free(void *start, void *end, size_t used, void *data)
{
    enum { WORTH_SKIPPING = 1 << 14 };
    void **unlisted = data;
    if (used == 0 && (char *)end - (char *)start >= WORTH_SKIPPING) {
        host_used_memory(*unlisted, start);
        *unlisted = end;
    }
}

/* One large problem can leave a heap that is nearly all free, and copying it would slow every later
 * command. */
void web_list_used_memory(void)
{
    void *unlisted = &__global_base;
    malloc_inspect_all(skip_if_free, &unlisted);
    host_used_memory(unlisted, sbrk(0));
}
