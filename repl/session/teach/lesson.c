/* Reading a lesson file. Nothing in it runs before all of it has been accepted. */
#include "session/teach/lesson.h"

#include "session/box.h"
#include "session/statement.h"
#include "session/teach/grade.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    lesson *made;
    diagnostic *failure;
    sl_text rest;
    long line; /* the number of the line at which `rest` starts */
    bool wants_pause;
} reader;

static sl_text peek_line(const reader *r)
{
    sl_text rest = r->rest;
    return text_take_until(&rest, '\n');
}

static sl_text take_line(reader *r)
{
    r->line++;
    return text_take_until(&r->rest, '\n');
}

static sl_text since(const reader *r, const char *start)
{
    return (sl_text){start, (size_t)(r->rest.bytes - start)};
}

PRINTF_LIKE(3, 4) static sl_status malformed(reader *r, sl_text where, const char *format, ...)
{
    sl_error *error = &r->failure->error;
    va_list arguments;
    *error = (sl_error){.status = SL_BAD_INPUT, .span = {0, where.length}};
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    diagnostic_locate(r->failure, (source){r->made->name, buffer_text(&r->made->text), 1}, where);
    return SL_BAD_INPUT;
}

static item *add_item(reader *r, item_kind kind)
{
    lesson *l = r->made;
    if ((l->item_count & (l->item_count - 1)) == 0) /* at each power of two */
        l->items = resized(l->items, (size_t)(2 * l->item_count + 1) * sizeof *l->items);
    l->items[l->item_count] = (item){.kind = kind, .line = r->line, .starts_page = r->wants_pause};
    r->wants_pause = false;
    return &l->items[l->item_count++];
}

bool transcript_command(sl_text *typed, sl_text line)
{
    size_t length = 0;
    while (length < line.length && line.bytes[length] && strchr("0123456789./", line.bytes[length]))
        length++;
    const bool is_place = memchr(line.bytes, '/', length) != NULL;
    sl_text rest = text_from(line, is_place ? length : 0);
    if (!(is_place || text_skip(&rest, "shiftlab") || text_skip(&rest, "...")) ||
        !text_skip(&rest, ">"))
        return false;
    text_skip(&rest, " ");
    *typed = rest;
    return true;
}

static bool is_fence(sl_text line)
{
    return text_starts_with(line, "```");
}

static sl_status refuse_outside_world(reader *r, sl_text line)
{
    const sl_text code = text_take_until(&line, '#');
    const statement parsed = statement_parse(code);
    if (parsed.command && (parsed.command->traits & NOT_IN_LESSONS))
        return malformed(r, parsed.head, "a lesson cannot use %s", parsed.command->name);
    sl_text file;
    split_clauses(&file, (const char *[]){"to", NULL}, parsed.body);
    if (parsed.command && parsed.command->run == generate_command && file.bytes)
        return malformed(r, file, "a lesson cannot write a file");
    sl_text setting_text = parsed.body;
    if (parsed.command && parsed.command->run == set_command &&
        text_is(text_take_word(&setting_text), "pit") && pit_names_file(setting_text))
        return malformed(r, setting_text, "a lesson cannot read other files");
    for (sl_text rest = code; rest.length > 0; rest = text_from(rest, 1))
        if (text_starts_with(rest, BOX_PREFIX))
            return malformed(r, rest, "a lesson cannot start a program");
    const char *at = memchr(code.bytes, '@', code.length);
    return at ? malformed(r, (sl_text){at, 1}, "a lesson cannot read other files") : SL_OK;
}

static sl_status read_transcript(reader *r)
{
    item *current = NULL;
    while (!is_fence(peek_line(r))) {
        const sl_text line = peek_line(r);
        sl_text typed;
        if (transcript_command(&typed, line)) {
            if (refuse_outside_world(r, typed) != SL_OK)
                return SL_BAD_INPUT;
            current = add_item(r, ITEM_COMMAND);
            current->command = typed;
            current->text.bytes = line.bytes;
        } else if (!current && text_trimmed(line).length > 0) {
            return malformed(r, line,
                             "a transcript starts with a prompt: write shiftlab> before a command");
        }
        take_line(r);
        if (current)
            current->text = since(r, current->text.bytes);
    }
    return SL_OK;
}

/* Where the value of this key goes, or NULL. */
static sl_text *slot_for(exercise *e, sl_text key)
{
    if (is_same_word(key, text_of("hint")))
        return e->hint_count < MOST_HINTS ? &e->hints[e->hint_count++] : NULL;
    const struct {
        const char *key;
        sl_text *slot;
    } slots[] = {{"check", &e->check.text},
                 {"solution", &e->solution},
                 {"wrong", &e->if_wrong},
                 {"moral", &e->moral}};
    sl_text *slot = NULL;
    for (long i = 0; i < COUNT_OF(slots); i++)
        slot = is_same_word(key, text_of(slots[i].key)) ? slots[i].slot : slot;
    return slot && !slot->bytes ? slot : NULL;
}

/* A word and a colon open a field. Inside the question, only a known word does. */
static bool opens_field(sl_text line, bool in_question)
{
    const sl_text key = leading_letters(line);
    return key.length > 0 && text_starts_with(text_from(line, key.length), ":") &&
           (!in_question || slot_for(&(exercise){0}, key));
}

static sl_status read_exercise(reader *r, sl_text fence)
{
    item *made = add_item(r, ITEM_EXERCISE);
    exercise *e = &made->exercise;
    sl_text *open = &e->question;
    const char *start = r->rest.bytes;
    while (!is_fence(peek_line(r))) {
        const sl_text line = peek_line(r);
        if (opens_field(line, open == &e->question)) {
            const sl_text key = leading_letters(line);
            start = line.bytes + key.length + 1;
            if (!(open = slot_for(e, key)))
                return malformed(
                    r, key,
                    "expected check, solution, wrong or moral, once each, or up to %d hints",
                    MOST_HINTS);
            if (open == &e->check.text)
                e->check = (source){r->made->name, .first_line = r->line};
        } else if (open != &e->question && line.length > 0 && line.bytes[0] != ' ') {
            return malformed(r, line, "indent a line that continues the one above");
        }
        take_line(r);
        *open = text_trimmed(since(r, start));
    }

    if (e->question.length == 0 || e->check.text.length == 0 || e->solution.length == 0)
        return malformed(r, fence,
                         "an exercise needs a question, a check: line and a solution: line");
    if (!is_known_check(e->check.text)) {
        char *names = check_names();
        malformed(r, leading_letters(e->check.text), "unknown check; there are %s", names);
        free(names);
        return SL_BAD_INPUT;
    }
    return memchr(e->check.text.bytes, '@', e->check.text.length)
               ? malformed(r, e->check.text, "a lesson cannot read other files")
               : SL_OK;
}

static bool has_closing_fence(reader ahead)
{
    while (ahead.rest.length > 0 && !is_fence(peek_line(&ahead)))
        take_line(&ahead);
    return text_is(text_trimmed(peek_line(&ahead)), "```");
}

/* A block of another language is prose, but a misspelt one of ours must not pass for that. */
static bool is_near(sl_text typed, const char *known)
{
    char *word = text_copy(typed);
    const bool near = typed.length > 3 && sl_spelling_distance(word, known) >= 0;
    free(word);
    return near;
}

static sl_status read_fenced(reader *r)
{
    const sl_text fence = text_trimmed(take_line(r));
    const sl_text kind = text_trimmed(text_from(fence, 3));
    sl_status status = SL_OK;
    if (!has_closing_fence(*r))
        return malformed(r, fence, "this block is never closed; end it with a line of ```");

    if (text_is(kind, "exercise")) {
        status = read_exercise(r, fence);
    } else if (text_is(kind, "shiftlab") || transcript_command(&(sl_text){0}, peek_line(r))) {
        status = read_transcript(r);
    } else if (is_near(kind, "exercise") || is_near(kind, "shiftlab")) {
        status = malformed(r, kind, "unknown kind of block; did you mean %s?",
                           is_near(kind, "exercise") ? "exercise" : "shiftlab");
    } else {
        item *verbatim = add_item(r, ITEM_PROSE);
        while (!is_fence(peek_line(r)))
            take_line(r);
        verbatim->text = since(r, fence.bytes);
    }
    take_line(r);
    return status;
}

static sl_status read_comment(reader *r)
{
    const sl_text first = peek_line(r);
    sl_text version = first;
    if (text_skip(&version, "<!-- shiftlab lesson, format ") && !text_starts_with(version, "1 "))
        return malformed(r, first,
                         "this shiftlab reads lessons of format 1; the file needs a newer one");
    const char *end = strstr(first.bytes, "-->");
    if (!end)
        return malformed(r, first, "this comment is never closed");
    while (r->rest.length > 0 && r->rest.bytes <= end)
        take_line(r);
    return SL_OK;
}

static void read_prose(reader *r)
{
    item *prose = add_item(r, ITEM_PROSE);
    const sl_text first = take_line(r);
    prose->is_heading = text_starts_with(first, "#");
    while (!prose->is_heading && text_trimmed(peek_line(r)).length > 0 && !is_fence(peek_line(r)))
        take_line(r);
    prose->text = since(r, first.bytes);
    if (r->made->title.length == 0 && text_starts_with(first, "# "))
        r->made->title = text_trimmed(text_from(first, 2));
}

static sl_status refuse_control_characters(reader *r)
{
    for (size_t i = 0; i < r->rest.length; i++) {
        const unsigned char c = (unsigned char)r->rest.bytes[i];
        if (c < ' ' && c != '\n' && c != '\t')
            return malformed(r, (sl_text){r->rest.bytes + i, 1},
                             "a lesson cannot hold the control character U+%04X", c);
    }
    return SL_OK;
}

sl_status lesson_parse(lesson *l, diagnostic *failure)
{
    reader r = {l, failure, buffer_text(&l->text), .line = 1};
    sl_status status = refuse_control_characters(&r);
    while (status == SL_OK && r.rest.length > 0) {
        const sl_text line = text_trimmed(peek_line(&r));
        if (line.length == 0 || text_is(line, "---")) {
            r.wants_pause |= line.length > 0;
            take_line(&r);
        } else if (is_fence(r.rest)) {
            status = read_fenced(&r);
        } else if (is_fence(line)) {
            status = malformed(&r, line, "a fence must start at the left margin");
        } else if (text_starts_with(r.rest, "<!--")) {
            status = read_comment(&r);
        } else {
            read_prose(&r);
        }
    }
    if (status == SL_OK && l->item_count == 0)
        status = malformed(&r, r.rest, "the lesson is empty");
    lesson_paginate(l);
    return status;
}

void lesson_clear(lesson *l)
{
    free(l->items);
    free(l->text.bytes);
    free(l->key);
    free(l->name);
}
