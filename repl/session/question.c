#include "session/question.h"

#include "session/session.h"

static sl_status close_question(session *s, consent given)
{
    const question asked = s->question;
    s->question = (question){0};
    const sl_status status = asked.take ? asked.take(s, given, asked.subject) : SL_OK;
    free(asked.subject);
    return status;
}

static bool is_word_or_initial(sl_text line, const char *word)
{
    return is_same_word(line, text_of(word)) || is_same_word(line, (sl_text){word, 1});
}

bool question_answer(sl_status *status, session *s, sl_text line)
{
    if (!s->question.take)
        return false;
    line = text_trimmed(line);
    consent given = line.length == 0 ? s->question.if_empty : CONSENT_NEITHER;
    if (is_word_or_initial(line, "yes"))
        given = CONSENT_YES;
    else if (is_word_or_initial(line, "no"))
        given = CONSENT_NO;
    *status = close_question(s, given);
    return given != CONSENT_NEITHER;
}

void question_drop(session *s)
{
    close_question(s, CONSENT_NEITHER);
}
