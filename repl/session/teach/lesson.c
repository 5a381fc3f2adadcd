/* Reading a lesson file. Nothing in it runs before all of it has been accepted. */
#include "session/teach/lesson_reader.h"

#include "base/unicode.h"
#include "render/layout.h"

#include <stdio.h>
#include <string.h>

#define FORMAT_PREFIX "<!-- shiftlab lesson, format "

sl_status malformed(lesson_reader *r, sl_text where, const char *format, ...)
{
    sl_error *error = &r->failure->error;
    va_list arguments;
    *error = (sl_error){.status = SL_BAD_INPUT, .span = {0, where.length}};
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    diagnostic_locate(r->failure, r->origin, where);
    return SL_BAD_INPUT;
}

static long count_line_ends(const char *start, const char *end)
{
    long count = 0;
    for (const char *c = start; c < end; c++)
        count += *c == '\n';
    return count;
}

long line_number(lesson_reader *r, const char *at)
{
    const sl_text origin = r->origin.text;
    const uintptr_t counted = (uintptr_t)r->counted_to - (uintptr_t)origin.bytes;
    const uintptr_t wanted = (uintptr_t)at - (uintptr_t)origin.bytes;
    if (wanted > origin.length) /* in a copy, so the latest place is the nearest that is known */
        return r->counted_lines;
    if (origin.bytes != r->made->text.bytes)
        return r->origin.first_line + count_line_ends(origin.bytes, at);
    r->counted_lines += counted <= wanted ? count_line_ends(r->counted_to, at)
                                          : -count_line_ends(at, r->counted_to);
    r->counted_to = at;
    return r->counted_lines;
}

void warn_about_lesson(void *reader, const char *at, const node *message)
{
    enum { MOST_WARNINGS = 20 };
    lesson_reader *r = reader;
    document *out = &r->made->warnings;
    if (++r->warning_count <= MOST_WARNINGS)
        say_warning(out, "{}, line {}: {}", r->made->name, line_number(r, at),
                    copy_node(out, message));
    else if (r->warning_count == MOST_WARNINGS + 1)
        say_warning(out, "{} has more warnings than these", r->made->name);
}

item *add_item(lesson_reader *r, item_kind kind, sl_text lines)
{
    lesson *l = r->made;
    l->items = pool_grow(&l->prose.memory, l->items, l->item_count, sizeof *l->items);
    l->items[l->item_count] =
        (item){kind, line_number(r, lines.bytes), lines, .starts_page = r->wants_pause};
    r->wants_pause = false;
    return &l->items[l->item_count++];
}

/* The title is that of the front matter, or else the first heading of level 1. */
static void add_prose(lesson_reader *r, sl_text lines, const block *first, const block *last)
{
    lesson *l = r->made;
    const bool is_heading = first->kind == BLOCK_HEADING;
    const bool may_be_title = is_heading && first->number == 1 && first->body;
    if (may_be_title && l->item_count == 1 && l->items[0].is_title &&
        strcmp(plain_text(&l->prose, first->body), plain_text(&l->prose, l->prose.title)) == 0)
        return;
    item *made = add_item(r, ITEM_PROSE, lines);
    made->first = first;
    made->last = last;
    made->is_heading = is_heading;
    made->heading = is_heading ? first->body : NULL;
    made->is_title = may_be_title && !l->prose.title;
    l->prose.title = made->is_title ? first->body : l->prose.title;
}

static sl_status check_comment(lesson_reader *r, sl_text comment)
{
    if (!strstr(comment.bytes, "-->"))
        return malformed(r, text_take_until(&comment, '\n'), "this comment is never closed");
    sl_text version = text_trimmed(comment);
    if (text_skip(&version, FORMAT_PREFIX) &&
        !text_starts_with(version, temporary(&r->made->prose, "%ld ", r->made->format)))
        warn_about_lesson(
            r, comment.bytes,
            phrase(&r->made->prose,
                   "the format counts only at the start of the file, so this one is format {}",
                   r->made->format));
    return SL_OK;
}

static bool take_part(void *reader, const markdown_part *part)
{
    lesson_reader *r = reader;
    if (part->kind == PART_PROSE)
        add_prose(r, part->source, part->first, part->last);
    r->wants_pause |= part->kind == PART_RULE;
    if (part->kind == PART_COMMENT)
        return check_comment(r, part->source) == SL_OK;
    return part->kind != PART_FENCE || read_fence(r, part->fence) == SL_OK;
}

static void skip_blank_lines(sl_text *text)
{
    for (sl_text rest = *text;
         rest.length > 0 && text_trimmed(text_take_until(&rest, '\n')).length == 0;)
        *text = rest;
}

/* Removes the line that states the format, if it comes next. */
static sl_status take_format(lesson_reader *r, sl_text *text)
{
    skip_blank_lines(text);
    sl_text rest = *text;
    const sl_text line = text_trimmed(text_take_until(&rest, '\n'));
    sl_text version = line;
    uint64_t format = 0;
    if (!text_skip(&version, FORMAT_PREFIX))
        return SL_OK;
    if (!text_to_number(&format, text_take_word(&version), LATEST_LESSON_FORMAT) || format == 0)
        return malformed(
            r, line, "this shiftlab reads lessons of format 1 and 2; the file needs a newer one");
    r->made->format = (long)format;
    if (text_is(text_trimmed(version), "-->"))
        *text = rest;
    skip_blank_lines(text);
    return SL_OK;
}

static void use_front_matter(lesson_reader *r, front_matter found)
{
    document *out = &r->made->prose;
    const char *tag = found.language.length > 0 ? adopt(out, text_copy(found.language)) : NULL;
    if (tag && tag[strspn(tag, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-")])
        warn_about_lesson(
            r, found.language.bytes,
            phrase(out, "lang takes a tag such as de or pt-BR, so this one is left out"));
    else
        out->language = tag;
    if (found.title.length > 0) {
        block *heading =
            add_block(out, BLOCK_HEADING, NULL, read_markdown_inline(&r->markdown, found.title));
        heading->number = 1;
        add_prose(r, found.title, heading, heading);
    }
}

static sl_status check_characters(lesson_reader *r)
{
    const sl_text text = r->origin.text;
    for (size_t i = 0; i < text.length; i++) {
        const unsigned char c = (unsigned char)text.bytes[i];
        if (c < ' ' && c != '\n' && c != '\t')
            return malformed(r, (sl_text){text.bytes + i, 1},
                             "a lesson cannot hold the control character U+%04X", c);
    }
    return SL_OK;
}

/* A stray byte is not an error, since older releases accepted lessons that have one. */
static void warn_of_stray_bytes(lesson_reader *r)
{
    for (sl_text rest = r->origin.text; rest.length > 0;) {
        const char *stray = find_stray_byte(text_take_until(&rest, '\n'));
        if (stray)
            warn_about_lesson(r, stray,
                              phrase(&r->made->prose, "the byte {} is not text, and is shown as ?",
                                     temporary(&r->made->prose, "0x%02X", (unsigned char)*stray)));
    }
}

/* Returns whether the lesson has any TeX. */
static bool read_lesson(lesson *l, diagnostic *failure, bool guesses_formulas)
{
    sl_text text = buffer_text(&l->text);
    lesson_reader r = {l, failure, .origin = {l->name, text, 1}, text.bytes, 1};
    document_clear(&l->prose);
    document_clear(&l->warnings);
    l->items = NULL;
    l->item_count = 0;
    l->format = 1;
    if (check_characters(&r) != SL_OK || take_format(&r, &text) != SL_OK)
        return false;
    const front_matter found = take_front_matter(&text);
    if (take_format(&r, &text) != SL_OK)
        return false;

    r.markdown = (markdown_reader){
        &l->prose,        guesses_formulas,
        l->format == 1,   .tex = {.out = &l->prose, .warn = warn_about_lesson, .data = &r},
        claims_fence,     take_part,
        find_lesson_image};
    warn_of_stray_bytes(&r);
    use_front_matter(&r, found);
    read_markdown(&r.markdown, text);
    if (failure->error.status == SL_OK && l->item_count == 0)
        malformed(&r, text_from(text, text.length), "the lesson is empty");
    return r.markdown.has_formula;
}

/* Where an author marks formulas, no others are guessed at. That is known only at the end. */
sl_status lesson_parse(lesson *l, diagnostic *failure)
{
    failure->error.status = SL_OK;
    if (read_lesson(l, failure, true) && failure->error.status == SL_OK)
        read_lesson(l, failure, false);
    lesson_paginate(l);
    return failure->error.status;
}

void show_prose(document *out, const item *it)
{
    copy_blocks(out, it->first, it->last->next);
}

void lesson_clear(lesson *l)
{
    document_clear(&l->prose);
    document_clear(&l->warnings);
    free(l->text.bytes);
    free(l->key);
    free(l->name);
}
