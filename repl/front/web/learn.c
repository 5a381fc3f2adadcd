/* The course, and the buttons that stand for the words of a lesson, a quiz or practice. */
#include "base/storage.h"
#include "doc/notation.h"
#include "front/web/page.h"
#include "render/layout.h"
#include "session/statement.h"
#include "session/teach/catalog.h"
#include "session/teach/player.h"
#include "session/teach/progress.h"

#include <string.h>

static json_t *read_course(void)
{
    json_t *lessons = json_array();
    for (long place = 0; place < built_in_lesson_count; place++) {
        const long i = lesson_at_place_in_course(place);
        document unseen = {0};
        session reader = {.out = &unseen};
        lesson l;
        if (lesson_open(&l, &reader, built_in_lessons[i].name) == SL_OK)
            json_array_append_new(
                lessons, json_pack("{sI ss ss sb sI}", "number", (json_int_t)i + 1, "name", l.key,
                                   "title", plain_text(&unseen, l.prose.title), "isCore",
                                   is_core_lesson(i), "pageCount", (json_int_t)l.page_count));
        lesson_clear(&l);
        document_clear(&unseen);
    }
    return lessons;
}

const char *web_course(const char *unused)
{
    static json_t *lessons; /* reading them all would be felt at every page */
    lessons = lessons ? lessons : read_course();
    for (size_t i = 0; i < json_array_size(lessons); i++) {
        json_t *entry = json_array_get(lessons, i);
        const bookmark mark = progress_of(string_at(entry, "name"));
        json_object_set_new(entry, "page", json_integer(mark.page));
        json_object_set_new(entry, "isDone", json_boolean(mark.is_done));
    }
    return web_answer(json_incref(lessons));
}

enum { ON_PAGE = 1, AT_EXERCISE = 2, AT_LINE = 4, BETWEEN_PROBLEMS = 8, ANYWHERE = 15 };

static int place_of_tutor(tutor *t)
{
    const sl_text prompt = text_of(t->prompt(t));
    if (!is_among_words(text_of("next"), t->words))
        return text_is(prompt, "practice") ? BETWEEN_PROBLEMS : AT_LINE;
    if (text_starts_with(prompt, "page "))
        return ON_PAGE;
    return text_is(prompt, "answer") ? AT_EXERCISE : AT_LINE;
}

const char *web_tutor(const char *unused)
{
    static const struct {
        const char *line, *label;
        int places;
        bool leads;
    } buttons[] = {{"next", "Next page", ON_PAGE, true},
                   {"new", "New problem", BETWEEN_PROBLEMS, true},
                   {"hint", "Hint", AT_EXERCISE | AT_LINE, false},
                   {"solution", "Solution", AT_EXERCISE | AT_LINE, false},
                   {"skip", "Skip", AT_EXERCISE, false},
                   {"previous", "Previous", ON_PAGE | AT_EXERCISE, false},
                   {"restart", "Restart", ON_PAGE, false},
                   {"quit", "Leave", ANYWHERE, false}};
    tutor *t = web_session.tutor;
    if (!t)
        return web_answer(json_null());
    const int place = place_of_tutor(t);
    json_t *actions = json_array();
    for (long i = 0; i < COUNT_OF(buttons); i++)
        if (buttons[i].places & place)
            json_array_append_new(actions, json_pack("{ss ss sb}", "line", buttons[i].line, "label",
                                                     buttons[i].label, "leads", buttons[i].leads));
    const bool has_own_session = t->workspace && t->workspace != &web_session;
    return web_answer(json_pack("{so so}", "actions", actions, "link",
                                has_own_session ? link_to(&t->workspace->trace) : json_null()));
}

static tutor *suspended;

const char *web_suspend_tutor(const char *unused)
{
    session *s = web_begin_reply();
    if (s->tutor && !suspended) {
        suspended = s->tutor;
        s->tutor = NULL;
    }
    return web_finish_reply(SL_OK);
}

/* A tutor that a command has started meanwhile replaces the suspended one. */
static session *resume_tutor(void)
{
    session *s = web_begin_reply();
    if (suspended && s->tutor)
        suspended->free(suspended);
    else if (suspended)
        s->tutor = suspended;
    suspended = NULL;
    if (s->tutor)
        session_cancel(s);
    return s;
}

const char *web_resume_tutor(const char *unused)
{
    resume_tutor();
    return web_finish_reply(SL_OK);
}

static session *without_tutor(void)
{
    session *s = resume_tutor();
    session_dismiss_tutor(s);
    session_cancel(s);
    return s;
}

const char *web_open_lesson(const char *name)
{
    return web_finish_reply(start_lesson(without_tutor(), name));
}

const char *web_open_practice(const char *level)
{
    char *line = formatted(*level ? "practice level %s" : "practice%s", level);
    const sl_status status = statement_run(without_tutor(), (source){NULL, text_of(line), 1});
    free(line);
    return web_finish_reply(status);
}

const char *web_source_of(const char *line)
{
    const session *s = &web_session;
    const statement parsed = statement_parse(text_of(line));
    const command *named = parsed.command;
    if (!named || s->tutor || assembler_wants_more(&s->lines) || strchr(line, '\n') ||
        !is_among_words(text_of(named->name), "load run lesson"))
        return web_answer(json_null());
    char *name = typed_path(unquoted(parsed.body));
    char *path = named->run == load_command && !*name ? data_path("saved.work") : NULL;
    const bool is_file = named->run != lesson_command || strchr(name, '.');
    json_t *answer =
        json_pack("{ss so sb}", "command", named->name, "name", web_string(text_of(name)),
                  "isMissing", is_file && !is_regular_file(path ? path : name));
    free(path);
    free(name);
    return web_answer(answer);
}
