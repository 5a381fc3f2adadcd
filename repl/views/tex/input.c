#include "views/tex/input.h"

#include "base/unicode.h"
#include "doc/notation.h"

#include <string.h>

/* In bytes. A few lines can define a macro whose expansion is huge, and use it many times, so all
 * of a reader's expansions together are bounded too, in proportion to what it has read. */
enum { LONGEST_SOURCE = 10000, LONGEST_EXPANSION = 20000, FREE_EXPANSION = 200000, GROWTH = 20 };
enum { MOST_MACROS = 1000, MOST_PARAMETERS = 9 };

typedef struct tex_macro {
    const char *names, *body;
    int parameter_count;
    const char *first_default; /* if the first parameter is optional */
} tex_macro;

#define MACRO(names, count, body)                                                                  \
    {                                                                                              \
        names, body, count, NULL                                                                   \
    }

static const tex_macro built_in_macros[] = {
    MACRO("\\bmod", 0, "\\;\\mathrm{mod}\\;"),
    MACRO("\\mod", 0, "\\ \\ \\mathrm{mod}\\ "),
    MACRO("\\pmod", 1, "\\ (\\mathrm{mod}\\ #1)"),
    MACRO("\\colon", 0, "\\mathpunct:"),
    MACRO("\\bot", 0, "{\\perp}"),
    MACRO("\\lvert", 0, "\\mathopen|"),
    MACRO("\\rvert", 0, "\\mathclose|"),
    MACRO("\\lVert", 0, "\\mathopen\\|"),
    MACRO("\\rVert", 0, "\\mathclose\\|"),
    MACRO("\\liminf", 0, "\\operatorname*{lim\\,inf}"),
    MACRO("\\limsup", 0, "\\operatorname*{lim\\,sup}"),
    MACRO("\\xrightarrow", 1, "\\overset{#1}\\longrightarrow"),
    MACRO("\\xleftarrow", 1, "\\overset{#1}\\longleftarrow"),
    MACRO("\\substack", 1, "\\begin{subarray}{c}#1\\end{subarray}"),
    MACRO("\\tag", 1, "\\qquad\\text{(#1)}"),
    MACRO("\\ensuremath \\boxed \\smash \\mathclap", 1, "{#1}"),
    MACRO("\\textcolor", 2, "{#2}"),
    MACRO("\\hspace \\phantom \\hphantom", 1, "\\ "),
    MACRO("\\label \\color \\vphantom", 1, ""),
    MACRO("\\nonumber \\notag \\qedhere \\hline \\allowbreak \\mathstrut \\relax", 0, "")};

void tex_warn(const tex_input *in, const node *message)
{
    if (in->reader->warn && !in->has_failed)
        in->reader->warn(in->reader->data, in->at, message);
}

void tex_fail(tex_input *in, const node *reason)
{
    tex_warn(in, phrase(in->reader->out, "{}, so the formula is shown as text", reason));
    in->has_failed = true;
    in->rest = text_from(in->rest, in->rest.length);
}

static void fail_with(tex_input *in, const char *reason)
{
    tex_fail(in, phrase(in->reader->out, "{}", reason));
}

void tex_input_init(tex_input *in, tex_reader *reader, sl_text source)
{
    char *bytes = resized(NULL, LONGEST_EXPANSION + source.length + 1);
    char *copy = bytes + LONGEST_EXPANSION;
    for (size_t i = 0; i < source.length; i++)
        copy[i] = (char)(source.bytes[i] ? source.bytes[i] : '?');
    copy[source.length] = '\0';
    replace_stray_bytes(copy, source.length);
    *in = (tex_input){
        reader, source, bytes, {copy, source.length}, source.length, .at = source.bytes};
    reader->bytes_read += source.length;
    if (source.length > LONGEST_SOURCE)
        tex_fail(in, phrase(reader->out, "it has more than {} bytes", LONGEST_SOURCE));
}

void tex_input_clear(tex_input *in)
{
    free(in->bytes);
}

static sl_text first_token(sl_text text)
{
    sl_text after = text;
    if (text_skip(&after, "\\") && leading_letters(after).length > 0)
        after = text_from(after, leading_letters(after).length);
    else
        take_character(&after);
    return (sl_text){text.bytes, text.length - after.length};
}

static bool is_command_word(sl_text token)
{
    return text_starts_with(token, "\\") && leading_letters(text_from(token, 1)).length > 0;
}

static void skip_spaces(tex_input *in)
{
    while (is_space(*in->rest.bytes) || *in->rest.bytes == '%') {
        if (*in->rest.bytes == '%')
            text_take_until(&in->rest, '\n');
        else
            in->rest = text_from(in->rest, 1);
    }
}

static void note_place(tex_input *in)
{
    if (in->rest.length > 0 && in->rest.length <= in->unread) {
        in->unread = in->rest.length;
        in->at = in->source.bytes + in->source.length - in->unread;
    }
}

sl_text take_token(tex_input *in)
{
    note_place(in);
    const sl_text token = first_token(in->rest);
    in->rest = text_from(in->rest, token.length);
    if (is_command_word(token) || is_space(*token.bytes))
        skip_spaces(in);
    return token;
}

/* From after an opening bracket to before its partner. */
static sl_text take_until_closing(tex_input *in, char closing)
{
    long depth = 0;
    for (sl_text rest = in->rest; rest.length > 0 && depth >= 0;) {
        const char c = *rest.bytes;
        if (c == closing && depth == 0) {
            const sl_text inside = {in->rest.bytes, in->rest.length - rest.length};
            in->rest = text_from(rest, 1);
            return inside;
        }
        depth += (c == '{') - (c == '}');
        if (c == '%')
            text_take_until(&rest, '\n');
        else
            rest = text_from(rest, first_token(rest).length);
    }
    fail_with(in, closing == '}' ? "a { has no }" : "a [ has no ]");
    return in->rest;
}

sl_text take_raw_argument(tex_input *in)
{
    skip_spaces(in);
    if (in->rest.length == 0 || *in->rest.bytes == '}')
        fail_with(in, "an argument is missing");
    return text_skip(&in->rest, "{") ? take_until_closing(in, '}') : take_token(in);
}

sl_text take_raw_option(tex_input *in)
{
    skip_spaces(in);
    return text_skip(&in->rest, "[") ? take_until_closing(in, ']') : (sl_text){0};
}

static tex_macro *find_defined(const tex_reader *reader, sl_text name)
{
    for (long i = 0; i < reader->macro_count; i++)
        if (text_is(name, reader->macros[i].names))
            return &reader->macros[i];
    return NULL;
}

static const tex_macro *find_macro(const tex_reader *reader, sl_text name)
{
    if (!text_starts_with(name, "\\"))
        return NULL;
    const tex_macro *found = find_defined(reader, name);
    for (long i = 0; !found && i < COUNT_OF(built_in_macros); i++)
        if (is_among_words(name, built_in_macros[i].names))
            found = &built_in_macros[i];
    return found;
}

/* A space ends each command, which would otherwise join the letters that come to follow it. */
static void substitute(buffer *to, sl_text body, const sl_text *arguments, int count)
{
    while (body.length > 0 && to->length <= LONGEST_EXPANSION) {
        const sl_text token = first_token(body);
        body = text_from(body, token.length);
        const int index = body.length > 0 ? *body.bytes - '1' : -1;
        if (text_is(token, "%")) {
            text_take_until(&body, '\n');
        } else if (text_is(token, "#") && index >= 0 && index < count) {
            substitute(to, arguments[index], NULL, 0);
            body = text_from(body, 1);
        } else {
            buffer_append(to, token.bytes, token.length);
            buffer_add(to, is_command_word(token) && !text_starts_with(body, " ") ? " " : "");
        }
    }
}

static void expand(tex_input *in, const tex_macro *macro, bool is_braced)
{
    sl_text arguments[MOST_PARAMETERS];
    take_token(in);
    for (int i = 0; i < macro->parameter_count; i++) {
        const bool is_optional = i == 0 && macro->first_default;
        arguments[i] = is_optional ? take_raw_option(in) : take_raw_argument(in);
        if (is_optional && !arguments[i].bytes)
            arguments[i] = text_of(macro->first_default);
    }
    buffer text = {0};
    buffer_add(&text, is_braced ? "{" : "");
    substitute(&text, text_of(macro->body), arguments, macro->parameter_count);
    buffer_add(&text, is_braced ? "}" : "");

    tex_reader *reader = in->reader;
    const size_t cost = text.length + strlen(macro->body) + 1;
    in->bytes_expanded += cost;
    if (in->bytes_expanded > LONGEST_EXPANSION ||
        reader->bytes_expanded + cost > FREE_EXPANSION + GROWTH * reader->bytes_read)
        fail_with(in, "its macros expand too far");
    if (!in->has_failed) {
        reader->bytes_expanded += cost;
        in->unread = in->rest.length < in->unread ? in->rest.length : in->unread;
        char *start = in->bytes + (in->rest.bytes - in->bytes) - text.length;
        in->rest = (sl_text){memcpy(start, text.bytes, text.length), in->rest.length + text.length};
    }
    free(text.bytes);
}

static const char *kept(const tex_input *in, sl_text text)
{
    return text.bytes ? adopt(in->reader->out, text_copy(text)) : NULL;
}

/* "#1#2" after \def, and "[2][default]" after the others. */
static void read_parameters(tex_input *in, tex_macro *macro, bool is_def)
{
    if (is_def) {
        while (macro->parameter_count < MOST_PARAMETERS &&
               text_skip(&in->rest, (char[]){'#', (char)('1' + macro->parameter_count), '\0'}))
            macro->parameter_count++;
        skip_spaces(in);
        if (*in->rest.bytes != '{')
            fail_with(in, "\\def takes only the parameters #1, #2, ... in a row");
        return;
    }
    const sl_text option = take_raw_option(in);
    uint64_t count = 0;
    if (option.bytes && !text_to_number(&count, text_trimmed(option), MOST_PARAMETERS))
        fail_with(in, "a macro takes from 0 to 9 parameters");
    macro->parameter_count = (int)count;
    macro->first_default = kept(in, take_raw_option(in));
}

bool starts_with_tex_definition(sl_text source)
{
    return is_among_words(
        first_token(source),
        "\\newcommand \\renewcommand \\providecommand \\def \\DeclareMathOperator");
}

static void define(tex_input *in)
{
    tex_reader *reader = in->reader;
    const sl_text command = take_token(in);
    const bool is_starred = text_skip(&in->rest, "*");
    const sl_text name = text_trimmed(take_raw_argument(in));
    if (name.length < 2 || *name.bytes != '\\' || first_token(name).length < name.length)
        fail_with(in, "a definition needs a name such as \\F");
    tex_macro macro = {.names = kept(in, name)};
    read_parameters(in, &macro, text_is(command, "\\def"));
    macro.body = kept(in, take_raw_argument(in));
    if (text_is(command, "\\DeclareMathOperator"))
        macro.body =
            temporary(reader->out, "\\operatorname%s{%s}", is_starred ? "*" : "", macro.body);

    tex_macro *place = find_defined(reader, name);
    if (!place && reader->macro_count == MOST_MACROS)
        tex_fail(in, phrase(reader->out, "there are more than {} macros", MOST_MACROS));
    if (in->has_failed || (place && text_is(command, "\\providecommand")))
        return;
    if (!place) {
        reader->macros =
            pool_grow(&reader->out->memory, reader->macros, reader->macro_count, sizeof macro);
        place = &reader->macros[reader->macro_count++];
    }
    *place = macro;
}

sl_text peek_text_token(tex_input *in)
{
    for (;;) {
        const sl_text token = first_token(in->rest);
        const tex_macro *macro = find_macro(in->reader, token);
        note_place(in);
        if (macro)
            expand(in, macro, false);
        else if (starts_with_tex_definition(token))
            define(in);
        else if (text_is(token, "%"))
            skip_spaces(in);
        else if (text_starts_with(token, "\\") && is_space(token.bytes[1]))
            return text_of("\\ ");
        else
            return is_space(*token.bytes) ? text_of(" ") : token;
    }
}

sl_text peek_token(tex_input *in)
{
    sl_text token = peek_text_token(in);
    for (; text_is(token, " "); token = peek_text_token(in))
        skip_spaces(in);
    return token;
}

bool skip_token(tex_input *in, const char *token)
{
    const bool is_next = text_is(peek_token(in), token);
    if (is_next)
        take_token(in);
    return is_next;
}

void expand_as_argument(tex_input *in)
{
    skip_spaces(in);
    const tex_macro *macro = find_defined(in->reader, first_token(in->rest));
    if (macro && macro->parameter_count == 0)
        expand(in, macro, true);
}
