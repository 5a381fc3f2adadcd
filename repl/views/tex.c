#include "views/tex.h"

const node *read_tex(tex_reader *reader, sl_text source, bool is_display)
{
    const node *text = text_node(reader->out, text_trimmed(source));
    return text ? branch(reader->out, (node){MATH_ROW, .parts = &text, 1}) : NULL;
}
