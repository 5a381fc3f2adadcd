#include "doc/document.h"

#include <assert.h>

void document_clear(document *out)
{
    pool_release(&out->memory, 0);
    out->title = NULL;
    out->blocks = (block_list){0};
    out->open_section = NULL;
}

size_t document_mark(const document *out)
{
    return out->memory.count;
}

void document_deliver(document *out, size_t mark)
{
    if (!out->reader || out->open_section)
        return;
    if (out->blocks.first && !out->reader(out->reader_data, out->blocks.first))
        out->is_output_lost = true;
    out->blocks = (block_list){0};
    pool_release(&out->memory, mark);
}

void document_flush(document *out)
{
    document_deliver(out, document_mark(out));
}

const char *adopt(document *out, char *string)
{
    return pool_adopt(&out->memory, string);
}

const char *temporary(document *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *string = formatted_list(format, arguments);
    va_end(arguments);
    return adopt(out, string);
}

void note_omission(document *out)
{
    add_block(out, BLOCK_OMISSION, NULL, NULL);
}

long at_most(document *out, long count, long most)
{
    if (count <= most || out->preferences.is_whole)
        return count;
    note_omission(out);
    return most;
}

block *add_block(document *out, block_kind kind, const node *label, const node *body)
{
    const bool is_diagnostic = kind == BLOCK_ERROR || kind == BLOCK_EXCERPT || kind == BLOCK_NOTE;
    block *made = pool_zeroed(&out->memory, 1, sizeof *made);
    *made = (block){kind,
                    label,
                    body,
                    .is_diagnostic = is_diagnostic,
                    .preferences = out->preferences,
                    .parent = out->open_section};

    block_list *siblings = out->open_section ? &out->open_section->children : &out->blocks;
    *(siblings->last ? &siblings->last->next : &siblings->first) = made;
    siblings->last = made;
    return made;
}

void blank_line(document *out)
{
    add_block(out, BLOCK_GAP, NULL, NULL);
}

void open_section(document *out, section_kind kind, const char *label)
{
    out->open_section = add_block(out, BLOCK_SECTION, phrase(out, "{}", label), NULL);
    out->open_section->section = kind;
}

void close_section(document *out)
{
    assert(out->open_section);
    out->open_section = out->open_section->parent;
}
