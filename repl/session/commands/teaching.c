/* Commands that start a lesson, a quiz, practice or a recording. */
#include "session/commands/commands.h"

#include "base/storage.h"
#include "session/practice/practice.h"
#include "session/teach/catalog.h"
#include "session/teach/player.h"
#include "session/teach/quiz.h"
#include "session/teach/recorder.h"

sl_status lesson_command(session *s, sl_text arguments)
{
    if (arguments.length == 0) {
        show_catalog(s);
        return SL_OK;
    }
    return start_lesson(s, adopt(s->out, typed_path(unquoted(arguments))));
}

sl_status quiz_command(session *s, sl_text arguments)
{
    subjects pair;
    const settings *all = &s->settings;
    if (!sl_algorithm_describe(all->algorithm)->can_be_steered ||
        sl_method_describe(all->method)->may_miss_failure || all->points || all->width > 0)
        return refuse(s, arguments,
                      "a quiz is about the main algorithm, with tests that miss nothing; set "
                      "algorithm main and pit random");
    sl_status status = read_pair(&pair, s, arguments);
    if (status == SL_OK)
        status = start_quiz(s, &pair);
    subjects_clear(&pair);
    return status;
}

sl_status practice_command(session *s, sl_text arguments)
{
    sl_text clause;
    sl_text operands = split_clauses(&clause, (const char *[]){"level", NULL}, arguments);
    long level = 0;
    if (clause.bytes &&
        read_number_argument(&level, s, text_take_word(&clause), 1, TOP_LEVEL) != SL_OK)
        return SL_BAD_INPUT;
    if (operands.length > 0 && clause.length > 0)
        return refuse(s, clause, "put the level before the two polynomials, or after them");
    operands = clause.length > 0 ? clause : operands;
    if (operands.length == 0)
        return start_practice(s, NULL, level);

    subjects pair;
    sl_status status = read_pair(&pair, s, operands);
    if (status == SL_OK)
        status = start_practice(s, pair.polys, level);
    subjects_clear(&pair);
    return status;
}

sl_status record_command(session *s, sl_text arguments)
{
    const bool stops =
        arguments.length == 0 || text_is(arguments, "stop") || text_is(arguments, "off");
    if (!stops && s->recorder)
        return refuse(s, arguments, "a recording is under way; record stop ends it");
    if (stops && !s->recorder)
        return refuse(s, arguments, "nothing is being recorded; start with record FILE");
    if (stops)
        return recorder_stop(s);
    return recorder_start(s, adopt(s->out, typed_path(unquoted(arguments))));
}
