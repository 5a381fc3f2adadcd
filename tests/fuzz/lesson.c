/* The reader of lessons, and the prose, commands, exercises and handouts of what it accepts. */
#include "fuzz/harness.h"

#include "base/interrupt.h"
#include "session/handouts.h"
#include "session/teach/checker.h"

#include <string.h>

static long occurrences(const char *text, const char *word)
{
    long count = 0;
    for (; (text = strstr(text, word)); text++)
        count++;
    return count;
}

static void hand_out(const lesson *l)
{
    sl_error error = {0};
    document handout = {0};
    make_lesson_handout(&handout, l, false, &error);
    const buffer page = typeset_checked(&html_markup, &handout);
    const buffer paper = typeset_checked(&latex_markup, &handout);
    require(occurrences(page.bytes, "<script") == 1, "prose stays text in a page", l->text.bytes);
    require(occurrences(paper.bytes, "\\end{document}") == 1, "prose stays text in a paper",
            l->text.bytes);
    const buffer slides = typeset_checked(&beamer_markup, &handout);
    require(occurrences(slides.bytes, "\\end{document}") == 1, "prose stays text in slides",
            l->text.bytes);
    free(slides.bytes);
    free(page.bytes);
    free(paper.bytes);
    document_clear(&handout);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    session s;
    diagnostic failure = {0};
    lesson l = {.name = formatted("fuzzed")};
    begin_input(&s);
    buffer_append(&l.text, (const char *)data, size);
    if (lesson_parse(&l, &failure) == SL_OK) {
        for (long i = 0; i < l.item_count; i++)
            if (l.items[i].kind != ITEM_COMMAND)
                perform(&s, &l, i);
        hand_out(&l);
        check_lesson(&s, &l);
    } else {
        report(&s, &failure);
    }
    lesson_clear(&l);
    end_input(&s);
    return 0;
}
