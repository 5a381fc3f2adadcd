#include "session/teach/performer.h"

#include "render/terminal.h"
#include "session/teach/dialogue.h"

static void perform_command(session *s, sl_text typed)
{
    sl_text comment = typed;
    const sl_text code = text_take_until(&comment, '#');
    const bool is_for_checker = text_is(text_trimmed(comment), "error");
    const node *line = phrase(s->out, STRONG "{}>" PLAIN " {}", session_reply(s, SL_OK).prompt,
                              text_node(s->out, is_for_checker ? code : typed));
    add_block(s->out, BLOCK_COMMAND, NULL, line)->hang = 4;
    session_eval(s, typed);
}

void perform(session *s, const lesson *l, long index)
{
    const item *it = &l->items[index];
    session_begin_reply(s);
    if (index > 0 && (it->kind != ITEM_COMMAND || it[-1].kind != ITEM_COMMAND))
        blank_line(s->out);

    if (it->kind == ITEM_PROSE) {
        show_prose(s->out, it);
    } else if (it->kind == ITEM_EXERCISE) {
        const wording words = wording_of(s->out, &it->exercise);
        show_question(s->out, &words);
    } else {
        perform_command(s, it->command);
    }
}

/* The reply goes into `aside`, and not into the session's document. */
static sl_status eval_aside(document *aside, session *s, sl_text typed)
{
    document *usual = s->out;
    s->out = aside;
    const sl_status status = session_eval(s, typed).status;
    s->out = usual;
    return status;
}

char *perform_for_transcript(session *s, sl_text typed, sl_status *status)
{
    document aside = {0};
    /* A file keeps the command exactly, however long. */
    add_block(&aside, BLOCK_DATA, NULL, NULL)->string =
        temporary(&aside, "%s>%s%.*s\n", session_reply(s, SL_OK).prompt,
                  typed.length > 0 ? " " : "", (int)typed.length, typed.bytes);
    *status = eval_aside(&aside, s, typed);
    char *transcript = render_transcript(&aside);
    document_clear(&aside);
    return transcript;
}

void perform_up_to(session *s, const session *viewer, const lesson *l, long end)
{
    document unseen = {0};
    session_clear(s);
    session_init_for_lesson(s, viewer->out, viewer, l->format);
    for (long i = 0; i < end; i++) {
        if (l->items[i].kind == ITEM_COMMAND)
            eval_aside(&unseen, s, l->items[i].command);
        document_clear(&unseen);
    }
}

void perform_for_viewer(session *copy, const session *viewer, const lesson *l, long end)
{
    session_init_for_lesson(copy, viewer->out, viewer, l->format);
    perform_up_to(copy, viewer, l, end);
    copy->is_confined = copy->omits_notes = false;
    copy->settings.has_seed = viewer->settings.has_seed; /* or generate would repeat itself */
    copy->settings.seed = viewer->settings.seed;
    copy->lesson_name = l->name;
}
