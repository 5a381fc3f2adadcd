#include "session/operand.h"

#include "base/in_use.h"
#include "base/input.h"
#include "base/interrupt.h"
#include "base/storage.h"
#include "session/box.h"

#include <string.h>

bool names_file(sl_text operand_text)
{
    return text_starts_with(text_trimmed(operand_text), "@");
}

bool names_command(sl_text operand_text)
{
    return text_starts_with(text_trimmed(operand_text), BOX_PREFIX);
}

static sl_status load_file(operand *file, sl_error *error)
{
    file->path = typed_path(text_from(text_trimmed(file->text), 1));
    const sl_status status = read_whole_file(&file->contents, file->path, error);
    file->text = buffer_text(&file->contents);
    file->origin = (source){strcmp(file->path, "-") ? file->path : "standard input", file->text, 1};
    return status;
}

/* Any word of a black box's command may name its script or its data. */
static void add_words_in_use(sl_text command)
{
    text_skip(&command, BOX_PREFIX);
    for (size_t start = 0, end = 0; start < command.length; start = ++end) {
        while (end < command.length && !is_one_of(command.bytes[end], " \t\n'\"<|;&()"))
            end++;
        in_use_add((sl_text){command.bytes + start, end - start});
    }
}

/* A black box, by its command or by a name that it was given. Anything else leaves `poly` NULL. */
static sl_status find_box(sl_poly **poly, sl_text given, const settings *all, sl_error *error)
{
    given = text_trimmed(given);
    if (names_command(given)) {
        add_words_in_use(given);
        return box_open(poly, given, all, error);
    }
    const long index = sl_scope_find_definition(all->scope, given);
    if (index >= 0 && sl_poly_box_name(sl_scope_definition(all->scope, index)))
        *poly = sl_poly_share(sl_scope_definition(all->scope, index));
    return SL_OK;
}

sl_status operands_read(sl_poly **polys, operand *operands, long count, const settings *all,
                        diagnostic *failure)
{
    sl_text *texts = resized(NULL, (size_t)count * sizeof *texts);
    sl_poly **boxes = resized(NULL, (size_t)count * sizeof *boxes);
    sl_status status = SL_OK;
    for (long i = 0; i < count; i++) {
        boxes[i] = NULL;
        if (status == SL_OK)
            status = names_file(operands[i].text)
                         ? load_file(&operands[i], &failure->error)
                         : find_box(&boxes[i], operands[i].text, all, &failure->error);
        if (boxes[i])
            box_set_timeout(all->timeout);
        texts[i] = boxes[i] ? text_of("0") : operands[i].text;
    }
    if (status == SL_OK)
        status = sl_read(polys, texts, count, all->scope, interrupt_watch(), &failure->error);
    if (status != SL_OK && failure->error.text >= 0)
        diagnostic_locate(failure, operands[failure->error.text].origin,
                          operands[failure->error.text].text);
    for (long i = 0; i < count; i++) {
        sl_poly_free(boxes[i] && status == SL_OK ? polys[i] : boxes[i]);
        if (boxes[i] && status == SL_OK)
            polys[i] = boxes[i];
    }
    free(boxes);
    free(texts);
    return status;
}

void operands_clear(operand *operands, long count)
{
    for (long i = 0; i < count; i++) {
        free(operands[i].path);
        free(operands[i].contents.bytes);
    }
}
