#include "session/practice/memory.h"

#include "base/output.h"
#include "base/storage.h"
#include "session/teach/progress.h"

#define FILE_NAME "practice"
#define HEADER "shiftlab practice 1\n"

enum { STREAK_TO_RISE = 2, AIDED_LINES_FORGIVEN = 1, MOST_COUNTED = 1000000000 };

static const char *const kind_names[PROBLEM_KINDS] = {"one-shift", "stabilizer", "no-shift",
                                                      "top-parts"};
static const learner_memory beginner = {.level = 1, .last = PROBLEM_KINDS};

/* The file ----------------------------------------------------------------------------------- */

static problem_kind kind_named(sl_text name)
{
    problem_kind kind = ONE_SHIFT;
    while (kind < PROBLEM_KINDS && !text_is(name, kind_names[kind]))
        kind++;
    return kind;
}

static bool take_number(long *number, sl_text *line, long least, long most)
{
    uint64_t value = 0;
    const bool is_number = text_to_number(&value, text_take_word(line), (uint64_t)most);
    *number = (long)value;
    return is_number && *number >= least;
}

/* "level 2", "streak 1", "last no-shift" or "stabilizer 4 missed" */
static bool parse_line(learner_memory *m, sl_text line)
{
    const sl_text key = text_take_word(&line);
    const problem_kind kind = kind_named(key);
    if (text_is(key, "level"))
        return take_number(&m->level, &line, 1, TOP_LEVEL) && line.length == 0;
    if (text_is(key, "streak"))
        return take_number(&m->streak, &line, 0, MOST_COUNTED) && line.length == 0;
    if (text_is(key, "last")) {
        m->last = kind_named(line);
        return m->last < PROBLEM_KINDS;
    }
    if (kind == PROBLEM_KINDS || !take_number(&m->finished[kind], &line, 0, MOST_COUNTED))
        return key.length == 0;
    m->was_missed[kind] = text_is(line, "missed");
    return line.length == 0 || m->was_missed[kind];
}

/* False, with `m` unchanged, if the file is there but cannot be trusted. */
static bool read_memory(learner_memory *m, const char *path)
{
    buffer contents = {0};
    sl_text lines;
    learner_memory read = beginner;
    bool is_sound = read_state_file(&contents, &lines, path, HEADER);
    while (is_sound && lines.length > 0)
        is_sound = parse_line(&read, text_trimmed(text_take_until(&lines, '\n')));
    if (is_sound)
        *m = read;
    free(contents.bytes);
    return is_sound;
}

static bool write_memory(const learner_memory *m, const char *path)
{
    buffer file = {0};
    sl_error unwritable;
    buffer_add_formatted(&file, HEADER "level %ld\nstreak %ld\n", m->level, m->streak);
    if (m->last < PROBLEM_KINDS)
        buffer_add_formatted(&file, "last %s\n", kind_names[m->last]);
    for (int kind = 0; kind < PROBLEM_KINDS; kind++)
        buffer_add_formatted(&file, "%s %ld%s\n", kind_names[kind], m->finished[kind],
                             m->was_missed[kind] ? " missed" : "");
    const bool is_saved = update_file(path, buffer_text(&file), &unwritable) == SL_OK;
    free(file.bytes);
    return is_saved;
}

learner_memory memory_load(document *out)
{
    char *path = state_path(FILE_NAME);
    learner_memory m = beginner;
    m.is_unsaved = !read_memory(&m, path);
    if (m.is_unsaved)
        warn_of_damaged_state(out, path);
    free(path);
    return m;
}

/* A change is made under the lock, to what the file has now, so that two shells do not each drop
 * the other's. */
typedef struct {
    char *path;
    int lock;
    bool may_write;
} change;

static change begin_change(learner_memory *m)
{
    change c = {state_path(FILE_NAME), lock_state(), false};
    learner_memory stored;
    c.may_write = c.lock >= 0 && read_memory(&stored, c.path);
    if (c.may_write && !m->is_unsaved)
        *m = stored;
    return c;
}

static void end_change(learner_memory *m, change c)
{
    m->is_unsaved = !c.may_write || !write_memory(m, c.path);
    unlock(c.lock);
    free(c.path);
}

/* The learner -------------------------------------------------------------------------------- */

static void move_to_level(learner_memory *m, long level)
{
    m->streak = level == m->level ? m->streak : 0;
    m->level = level;
}

void memory_set_level(learner_memory *m, long level)
{
    const change c = begin_change(m);
    move_to_level(m, level);
    end_change(m, c);
}

static void adjust_level(learner_memory *m, problem_result result)
{
    const bool is_good = result.aided_lines <= AIDED_LINES_FORGIVEN;
    m->streak = is_good ? smaller(m->streak + 1, STREAK_TO_RISE) : 0;
    if (m->streak == STREAK_TO_RISE)
        move_to_level(m, smaller(m->level + 1, TOP_LEVEL));
    else if (2 * result.aided_lines > result.lines)
        move_to_level(m, larger(m->level - 1, 1));
}

void memory_add_result(learner_memory *m, problem_result result, bool may_change_level)
{
    const change c = begin_change(m);
    m->last = result.kind;
    m->finished[result.kind] = smaller(m->finished[result.kind] + 1, MOST_COUNTED);
    m->was_missed[result.kind] = result.aided_lines > 0;
    if (may_change_level && result.kind != TOP_PARTS_DIFFER) /* its two lines prove little */
        adjust_level(m, result);
    end_change(m, c);
}

long memory_problem_count(const learner_memory *m)
{
    long count = 0;
    for (int kind = 0; kind < PROBLEM_KINDS; kind++)
        count += m->finished[kind];
    return count;
}

/* The least is the most due: a kind that is new, then one that was missed, then the one least
 * practised. Top parts that differ make a short problem, so they come seldom. */
static int64_t place_in_queue(const learner_memory *m, problem_kind kind)
{
    enum { RARITY_OF_TOP_PARTS = 3 };
    const int64_t times = m->finished[kind];
    if (m->was_missed[kind] || (times == 0 && kind != TOP_PARTS_DIFFER))
        return times - MOST_COUNTED;
    return kind == TOP_PARTS_DIFFER ? RARITY_OF_TOP_PARTS * (times + 1) : times;
}

/* No kind comes twice running, so a learner who keeps missing one still meets the others. */
problem_kind memory_next_kind(const learner_memory *m, uint64_t chance)
{
    if (m->last == PROBLEM_KINDS)
        return ONE_SHIFT;
    problem_kind best = m->last;
    for (uint64_t i = 0; i < PROBLEM_KINDS; i++) {
        const problem_kind kind = (problem_kind)((chance + i) % PROBLEM_KINDS);
        if (kind != m->last &&
            (best == m->last || place_in_queue(m, kind) < place_in_queue(m, best)))
            best = kind;
    }
    return best;
}
