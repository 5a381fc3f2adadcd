#include "session/teach/catalog.h"

#include "base/input.h"
#include "doc/notation.h"
#include "doc/table.h"
#include "session/teach/progress.h"

#include <string.h>
#include <unistd.h>

#define CORE "square parts first domino stabilizer failure capstone"

const char *short_name(const char *name)
{
    return name + strspn(name, "0123456789-");
}

static long find_built_in(const char *name)
{
    uint64_t number = 0;
    if (text_to_number(&number, text_of(name), (uint64_t)built_in_lesson_count))
        return (long)number - 1;
    long index = built_in_lesson_count - 1;
    while (index >= 0 && strcmp(name, built_in_lessons[index].name) != 0 &&
           strcmp(name, short_name(built_in_lessons[index].name)) != 0)
        index--;
    return index;
}

static void load_built_in(lesson *l, long index)
{
    const built_in_lesson *known = &built_in_lessons[index];
    *l = (lesson){.name = formatted("%s", short_name(known->name)),
                  .key = formatted("%s", short_name(known->name)),
                  .is_built_in = true};
    buffer_add(&l->text, (const char *)known->text);
}

static sl_status load_file(lesson *l, const char *path, sl_error *error)
{
    *l = (lesson){.name = formatted("%s", path), .key = realpath(path, NULL)};
    if (strpbrk(path, "./") || access(path, F_OK) == 0)
        return read_whole_file(&l->text, path, error);

    suggestion best = {.typed = path};
    for (long i = 0; i < built_in_lesson_count; i++)
        consider(&best, short_name(built_in_lessons[i].name));
    if (best.nearest)
        return fail(error, SL_BAD_INPUT, "there is no lesson %s; did you mean %s?", path,
                    best.nearest);
    return fail(error, SL_BAD_INPUT, "there is no lesson %.60s; lesson alone lists them", path);
}

sl_status lesson_open(lesson *l, session *s, const char *name)
{
    diagnostic failure = {.origin = s->statement};
    const long index = find_built_in(name);
    if (index >= 0)
        load_built_in(l, index);
    else if (load_file(l, name, &failure.error) != SL_OK)
        return report(s, &failure);
    if (lesson_parse(l, &failure) != SL_OK)
        return report(s, &failure);
    copy_blocks(s->out, l->warnings.blocks.first, NULL);
    return SL_OK;
}

bool is_core_lesson(long index)
{
    return is_among_words(text_of(short_name(built_in_lessons[index].name)), CORE);
}

long lesson_at_place_in_course(long place)
{
    for (int wants_core = 1; wants_core >= 0; wants_core--)
        for (long index = 0; index < built_in_lesson_count; index++)
            if (is_core_lesson(index) == wants_core && place-- == 0)
                return index;
    return -1;
}

const node *what_follows(document *out, const lesson *l, const char *prefix)
{
    const long index = l->is_built_in ? find_built_in(l->key) : -1;
    for (long place = 1; place < built_in_lesson_count; place++) {
        if (lesson_at_place_in_course(place - 1) != index)
            continue;
        const long next = lesson_at_place_in_course(place);
        const bool ends_core = is_core_lesson(index) && !is_core_lesson(next);
        return phrase(out, " Next: {}{}lesson {}",
                      ends_core ? phrase(out, "{}practice, or ", prefix) : NULL, prefix,
                      short_name(built_in_lessons[next].name));
    }
    return NULL;
}

static const node *marked_name(document *out, long index)
{
    const char *name = short_name(built_in_lessons[index].name);
    if (!is_core_lesson(index))
        return phrase(out, STRONG "{}", name);
    return phrase(out, STRONG "{}" LABEL "core", temporary(out, "%-11s", name));
}

static const node *state_of(document *out, const lesson *l)
{
    const bookmark mark = progress_of(l->key);
    if (mark.is_done)
        return phrase(out, GOOD "done");
    return phrase(out, mark.page > 0 ? "page {} of {}" : "", smaller(mark.page + 1, l->page_count),
                  l->page_count);
}

void show_catalog(session *s)
{
    enum { NAME_WIDTH = 16, TITLE_WIDTH = 46 };
    document *out = s->out;
    progress_warn_if_damaged(out);
    const table_column number = {in_columns(2), .gap = 2, .is_right_aligned = true};
    table *t = add_table(
        out,
        (table){{number, {.width = in_columns(NAME_WIDTH)}, {in_columns(TITLE_WIDTH), .gap = 1}},
                .hang = 4});
    for (long place = 0; place < built_in_lesson_count; place++) {
        const long i = lesson_at_place_in_course(place);
        lesson l;
        if (lesson_open(&l, s, built_in_lessons[i].name) == SL_OK)
            add_table_row(out, t,
                          (table_row){.cells = {phrase(out, "{}", i + 1), marked_name(out, i),
                                                copy_node(out, l.prose.title), state_of(out, &l)}});
        lesson_clear(&l);
    }
    if (s->is_at_terminal)
        say(out,
            "The core takes an estimated one to two hours, and the rest are further topics. Take a "
            "lesson by its number or its name, as in {}lesson 1.",
            s->is_interactive ? "" : "shiftlab ");
}
