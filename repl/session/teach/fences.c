/* The fenced blocks that are a lesson's own: transcripts and exercises. */
#include "session/teach/lesson_reader.h"

#include "base/unicode.h"
#include "session/box.h"
#include "session/statement.h"
#include "session/teach/grade.h"
#include "views/guess.h"

#include <string.h>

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

static sl_status refuse_outside_world(lesson_reader *r, sl_text line)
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

static sl_text since(const char *start, sl_text rest)
{
    return (sl_text){start, (size_t)(rest.bytes - start)};
}

/* `lines` are those of `written`, without their margin. */
static sl_status read_transcript(lesson_reader *r, sl_text lines, sl_text written,
                                 const char *margin)
{
    item *current = NULL;
    while (lines.length > 0) {
        const sl_text line = text_take_until(&lines, '\n');
        const char *written_line = text_take_until(&written, '\n').bytes;
        sl_text typed;
        if (transcript_command(&typed, line)) {
            if (refuse_outside_world(r, typed) != SL_OK)
                return SL_BAD_INPUT;
            current = add_item(r, ITEM_COMMAND, line);
            current->command = typed;
            current->transcript.bytes = line.bytes;
            current->source.bytes = written_line;
            current->margin = margin;
        } else if (!current && text_trimmed(line).length > 0) {
            return malformed(r, line,
                             "a transcript starts with a prompt: write shiftlab> before a command");
        }
        if (current) {
            current->transcript = since(current->transcript.bytes, lines);
            current->source = since(current->source.bytes, written);
        }
    }
    return SL_OK;
}

/* A text that is not given has no bytes. */
typedef struct {
    sl_text question, check, solution, if_wrong, moral;
    sl_text hints[MOST_HINTS];
    long hint_count;
} exercise_fields;

/* Where the value of this key goes, or NULL. */
static sl_text *slot_for(exercise_fields *e, sl_text key)
{
    if (is_same_word(key, text_of("hint")))
        return e->hint_count < MOST_HINTS ? &e->hints[e->hint_count++] : NULL;
    const struct {
        const char *key;
        sl_text *slot;
    } slots[] = {{"check", &e->check},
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
           (!in_question || slot_for(&(exercise_fields){0}, key));
}

static sl_status read_fields(exercise_fields *e, lesson_reader *r, sl_text lines)
{
    sl_text *open = &e->question;
    for (const char *start = lines.bytes; lines.length > 0;) {
        const sl_text line = text_take_until(&lines, '\n');
        if (opens_field(line, open == &e->question)) {
            const sl_text key = leading_letters(line);
            start = line.bytes + key.length + 1;
            if (!(open = slot_for(e, key)))
                return malformed(
                    r, key,
                    "expected check, solution, wrong or moral, once each, or up to %d hints",
                    MOST_HINTS);
        } else if (open != &e->question && line.length > 0 && line.bytes[0] != ' ') {
            return malformed(r, line, "indent a line that continues the one above");
        }
        *open = text_trimmed(since(start, lines));
    }
    return SL_OK;
}

/* The indent of a line that continues a field is no part of its text. The line ends stay, so that
 * a warning can name its line. */
static const node *read_prose(lesson_reader *r, sl_text field)
{
    buffer lines = {0};
    buffer_add(&lines, "");
    for (sl_text rest = field; rest.length > 0;) {
        const sl_text line = text_trimmed(text_take_until(&rest, '\n'));
        buffer_append(&lines, line.bytes, line.length);
        buffer_add(&lines, rest.length > 0 ? "\n" : "");
    }
    const source outer = r->origin;
    const sl_text text = {adopt(r->markdown.out, lines.bytes), lines.length};
    r->origin = (source){outer.name, text, line_number(r, field.bytes)};
    const node *prose = read_markdown_inline(&r->markdown, text);
    r->origin = outer;
    return prose;
}

/* A solution is an answer as a learner would type it, and so is no Markdown. */
static wording read_wording(lesson_reader *r, const exercise_fields *e)
{
    const markdown_reader *m = &r->markdown;
    const sl_text solution = text_of(adopt(m->out, printable_copy(e->solution)));
    wording words = {read_prose(r, e->question),
                     .solution = m->guesses_formulas ? with_formulas_guessed(m->out, solution)
                                                     : text_node(m->out, solution)};
    for (long i = 0; i < e->hint_count; i++)
        words.hints[i] = read_prose(r, e->hints[i]);
    words.if_wrong = read_prose(r, e->if_wrong);
    words.moral = read_prose(r, e->moral);
    return words;
}

static sl_status read_exercise(lesson_reader *r, sl_text lines, const fence *written)
{
    exercise_fields e = {0};
    if (read_fields(&e, r, lines) != SL_OK)
        return SL_BAD_INPUT;
    if (e.question.length == 0 || e.check.length == 0 || e.solution.length == 0) {
        r->origin = (source){r->made->name, buffer_text(&r->made->text), 1};
        return malformed(r, written->opening,
                         "an exercise needs a question, a check: line and a solution: line");
    }
    if (!is_known_check(e.check))
        return malformed(r, leading_letters(e.check), "unknown check; there are %s",
                         adopt(r->markdown.out, check_names()));
    if (memchr(e.check.bytes, '@', e.check.length))
        return malformed(r, e.check, "a lesson cannot read other files");

    item *made = add_item(r, ITEM_EXERCISE, lines);
    made->source = e.question;
    made->exercise = (exercise){{r->made->name, e.check, line_number(r, e.check.bytes)},
                                e.solution,
                                e.hint_count,
                                .words = read_wording(r, &e)};
    return SL_OK;
}

/* A block of another language is prose, but a misspelt one of ours must not pass for that. */
static bool is_near(sl_text typed, const char *known)
{
    char *word = text_copy(typed);
    const bool near = typed.length > 3 && sl_spelling_distance(word, known) >= 0;
    free(word);
    return near;
}

static sl_text without_margin(sl_text line, sl_text margin)
{
    size_t length = 0;
    while (length < margin.length && length < line.length && strchr(" \t>", line.bytes[length]))
        length++;
    return text_from(line, length);
}

static bool is_transcript(const fence *f)
{
    sl_text body = f->body;
    return text_is(f->info, "shiftlab") ||
           transcript_command(&(sl_text){0},
                              without_margin(text_take_until(&body, '\n'), f->margin));
}

bool claims_fence(void *reader, const fence *candidate)
{
    return !candidate->is_closed || is_transcript(candidate) ||
           text_is(candidate->info, "exercise") || is_near(candidate->info, "exercise") ||
           is_near(candidate->info, "shiftlab");
}

/* Below the first line, spaces stand in place of the marks of a list. */
static const char *later_margin(document *out, sl_text first)
{
    char *margin = pool_adopt(&out->memory, text_copy(first));
    for (char *c = margin; *c; c++)
        *c = (char)(strchr("\t>", *c) ? *c : ' ');
    return margin;
}

sl_status read_fence(lesson_reader *r, const fence *claimed)
{
    document *out = r->markdown.out;
    const bool is_exercise = text_is(claimed->info, "exercise");
    if (!claimed->is_closed)
        return malformed(r, claimed->opening,
                         "this block is never closed; end it with a line of %.3s",
                         claimed->opening.bytes);
    if (!is_exercise && !is_transcript(claimed))
        return malformed(r, claimed->info, "unknown kind of block; did you mean %s?",
                         is_near(claimed->info, "exercise") ? "exercise" : "shiftlab");

    buffer copy = {0};
    buffer_add(&copy, "");
    for (sl_text rest = claimed->body; rest.length > 0;) {
        const sl_text line = without_margin(text_take_until(&rest, '\n'), claimed->margin);
        buffer_add_formatted(&copy, "%.*s\n", (int)line.length, line.bytes);
    }
    const sl_text lines = {adopt(out, copy.bytes), copy.length};
    const source outer = r->origin;
    r->origin = (source){outer.name, lines, line_number(r, claimed->body.bytes)};
    const sl_status status =
        is_exercise ? read_exercise(r, lines, claimed)
                    : read_transcript(r, lines, claimed->body, later_margin(out, claimed->margin));
    r->origin = outer;
    return status;
}
