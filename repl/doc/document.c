#include "doc/document.h"

#include "doc/table.h"

#include <assert.h>

void document_clear(document *out)
{
    pool_release(&out->memory, 0);
    out->title = NULL;
    out->language = NULL;
    out->blocks = (block_list){0};
    out->open_section = NULL;
}

size_t document_mark(const document *out)
{
    return out->memory.used;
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
    if (out->preferences.omits_notes && (kind == BLOCK_OFFER || (kind == BLOCK_NOTE && !label)))
        return made;

    block_list *siblings = out->open_section ? &out->open_section->children : &out->blocks;
    *(siblings->last ? &siblings->last->next : &siblings->first) = made;
    siblings->last = made;
    return made;
}

void blank_line(document *out)
{
    add_block(out, BLOCK_GAP, NULL, NULL);
}

block *open_section(document *out, section_kind kind, const char *label)
{
    out->open_section = add_block(out, BLOCK_SECTION, phrase(out, "{}", label), NULL);
    out->open_section->section = kind;
    return out->open_section;
}

void close_section(document *out)
{
    assert(out->open_section);
    out->open_section = out->open_section->parent;
}

static const table *copy_table(document *out, const table *original)
{
    table *copy = pool_copy(&out->memory, original, sizeof *copy);
    copy->rows = NULL;
    copy->row_count = 0;
    for (long i = 0; i < original->row_count; i++) {
        table_row row = {0};
        for (long j = 0; j < MOST_TABLE_COLUMNS; j++)
            row.cells[j] = copy_node(out, original->rows[i].cells[j]);
        add_table_row(out, copy, row);
    }
    return copy;
}

void copy_blocks(document *out, const block *first, const block *end)
{
    for (const block *b = first; b != end; b = b->next) {
        assert(!b->matrix && !b->figure && !b->string);
        block *copy = add_block(out, b->kind, copy_node(out, b->label), copy_node(out, b->body));
        copy->hang = b->hang;
        copy->number = b->number;
        copy->section = b->section;
        copy->table = b->table ? copy_table(out, b->table) : NULL;
        if (b->kind == BLOCK_SECTION) {
            out->open_section = copy;
            copy_blocks(out, b->children.first, NULL);
            close_section(out);
        }
    }
}
