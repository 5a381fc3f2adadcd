/* Notes on a reading that its author may not have meant. One note never hides another kind. */
#include "syntax/parser.h"

#include <stdarg.h>
#include <stdio.h>

enum { LONGEST_NOTE = 500 };

__attribute__((format(printf, 3, 0))) static void add_note(parser *p, const char *subject,
                                                           const char *format, va_list arguments)
{
    if (names_has(&p->notes, subject))
        return;
    char note[LONGEST_NOTE];
    vsnprintf(note, sizeof note, format, arguments);
    names_add(&p->notes, subject, note);
}

void parser_note(parser *p, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_note(p, format, format, arguments);
    va_end(arguments);
}

void parser_note_about(parser *p, const char *subject, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_note(p, subject, format, arguments);
    va_end(arguments);
}

char *parser_joined_notes(const parser *p)
{
    const long count = names_count(&p->notes);
    if (count == 0)
        return NULL;
    const size_t size = (size_t)count * (LONGEST_NOTE + sizeof "; ");
    char *joined = NEW(char, size);
    size_t used = 0;
    for (long i = 0; i < count; i++)
        used += (size_t)snprintf(joined + used, size - used, "%s%s", i > 0 ? "; " : "",
                                 p->notes.spellings.items[i]);
    return joined;
}
