#include "session/teach/in_sight.h"

#include "session/statement.h"
#include "views/handouts.h"
#include "views/polynomial.h"

#include <ctype.h>
#include <string.h>

static long position_of(const in_sight *kept, long definition)
{
    long at = kept->count - 1;
    while (at >= 0 && kept->definitions[at] != definition)
        at--;
    return at;
}

/* Where there is no room, the one that was named longest ago leaves. */
static void keep(in_sight *kept, long definition)
{
    const long at = position_of(kept, definition);
    if (at >= 0 || kept->count == MOST_IN_SIGHT) {
        kept->count--;
        for (long i = larger(at, 0); i < kept->count; i++)
            kept->definitions[i] = kept->definitions[i + 1];
    }
    kept->definitions[kept->count++] = definition;
}

static bool continues_name(char c)
{
    return isalnum((unsigned char)c) || c == '_' || (unsigned char)c >= 0x80;
}

static void keep_named(in_sight *kept, const session *s, sl_text text)
{
    while (text.length > 0) {
        size_t length = 0;
        while (!isdigit((unsigned char)*text.bytes) && length < text.length &&
               continues_name(text.bytes[length]))
            length++;
        const long definition = length > 0 ? find_definition(s, (sl_text){text.bytes, length}) : -1;
        if (definition >= 0)
            keep(kept, definition);
        text = text_from(text, length > 0 ? length : 1);
    }
}

static bool is_in_pair(const session *s, long definition)
{
    return definition == find_definition(s, text_of(s->trace.f)) ||
           definition == find_definition(s, text_of(s->trace.g));
}

static bool is_under_way(const tracer *t)
{
    return t->solver && !tracer_record(t)->is_last;
}

static void follow_definitions(in_sight *kept, const session *s, sl_text names)
{
    in_sight defined = {0};
    keep_named(&defined, s, names);
    kept->has_pair &= is_under_way(&s->trace);
    for (long i = 0; i < defined.count; i++) {
        kept->has_pair = kept->has_pair && !is_in_pair(s, defined.definitions[i]);
        keep(kept, defined.definitions[i]);
    }
}

/* A look at some of those in sight changes nothing. Work on any others replaces them. */
static void follow_work(in_sight *kept, const session *s, sl_text operands)
{
    in_sight named = {.has_pair = kept->has_pair && is_under_way(&s->trace)};
    keep_named(&named, s, operands);
    bool are_in_sight = named.count > 0;
    for (long i = 0; i < named.count; i++)
        are_in_sight &= position_of(kept, named.definitions[i]) >= 0 ||
                        (kept->has_pair && is_in_pair(s, named.definitions[i]));
    if (!are_in_sight)
        *kept = named;
}

void in_sight_follow(in_sight *kept, const session *s, sl_text typed)
{
    statement line = statement_parse(text_trimmed(typed));
    command_function *run = line.command ? line.command->run : NULL;
    const bool takes_polynomials = line.command && line.command->takes == TAKES_POLYNOMIALS;
    const bool steps = line.kind == STATEMENT_EMPTY && session_is_tracing(s);
    if (steps || (run && (line.command->traits & (NEEDS_TRACE | MOVES)))) {
        *kept = (in_sight){.has_pair = s->trace.solver != NULL};
    } else if (run == solve_command || run == compare_command || run == dispersion_command) {
        *kept = (in_sight){0}; /* these call an unnamed operand f or g, so no other may be seen */
        keep_named(kept, s, line.body);
    } else if (run == generate_command) {
        sl_text names;
        split_clauses(&names, (const char *[]){"as", NULL}, line.body);
        follow_definitions(kept, s, names.bytes ? names : text_of("f g"));
    } else if (line.kind == STATEMENT_DEFINITION) {
        keep_named(kept, s, line.body);
        follow_definitions(kept, s, text_take_until(&line.head, '('));
    } else if (line.kind == STATEMENT_EXPRESSION || (takes_polynomials && line.body.length > 0)) {
        follow_work(kept, s, line.body);
    }
}

static void show_definition(const session *s, long index)
{
    enum { LONGEST = 100 };
    document *out = s->out;
    sl_poly *poly = sl_scope_definition(s->settings.scope, index);
    const node *shown = poly_node(out, poly);
    sl_terms *terms = NULL;
    sl_error too_large;
    if (!sl_poly_is_matrix(poly) &&
        sl_poly_expand(&terms, poly, s->settings.field, &too_large) == SL_OK)
        shown = or_else(out, terms_node(out, terms), in_columns(LONGEST), shown);
    say(out, "${} = {}$", definition_head(out, s->settings.scope, index),
        clipped(out, shown, in_columns(LONGEST)));
    sl_terms_free(terms);
}

void in_sight_show(const in_sight *kept, const session *s)
{
    const bool has_pair = kept->has_pair && s->trace.solver;
    const bool was_whole = s->out->preferences.is_whole;
    s->out->preferences.is_whole = false; /* they must leave room for the slide itself */
    if (has_pair) {
        const view v = tracer_view(&s->trace, s->out);
        show_problem(&v);
    }
    for (long i = 0; i < sl_scope_definition_count(s->settings.scope); i++)
        if (position_of(kept, i) >= 0 && !(has_pair && is_in_pair(s, i)))
            show_definition(s, i);
    s->out->preferences.is_whole = was_whole;
}
