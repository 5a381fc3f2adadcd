/* A point is written with the names of its variables, so that nobody takes it for a shift. */
#include "views/views.h"

enum { MOST_NAMED = 4 };

long nonzero_count(const sl_vector *point)
{
    long count = 0;
    for (long j = 0; j < sl_vector_length(point); j++)
        count += !sl_number_is_zero(sl_vector_at(point, j));
    return count;
}

static const node *assignments(document *out, variable_list names, const sl_vector *point,
                               bool with_zeros)
{
    node_list all = {0};
    for (long j = 0; j < sl_vector_length(point); j++) {
        const sl_number value = sl_vector_at(point, j);
        if (with_zeros || !sl_number_is_zero(value))
            list_add_after(
                out, &all, phrase(out, ", "),
                phrase(out, "${}~=~{}$", names.at(names.owner, j), number_node(out, value)));
    }
    return list_node(out, NODE_SEQUENCE, all);
}

const node *named_point(document *out, variable_list names, const sl_vector *point, room limit)
{
    const long n = sl_vector_length(point);
    if (n == 0)
        return phrase(out, "every point");
    if (n <= MOST_NAMED)
        return assignments(out, names, point, true);

    const char *first = names.at(names.owner, 0);
    const char *last = names.at(names.owner, n - 1);
    const long nonzero = nonzero_count(point);
    if (nonzero == 0)
        return phrase(out, "${} = … = {} = 0$", first, last);
    if (nonzero < MOST_NAMED)
        return phrase(out, "{}, others~0", assignments(out, names, point, false));
    return phrase(out, "$({}, …, {}) = {}$", first, last, vector_node(out, point, limit));
}

const node *point_node(const view *v, const sl_vector *point, room limit)
{
    if (!v->options.explains)
        return vector_node(v->out, point, limit);
    return named_point(v->out, variables_of_solver(v->solver), point, limit);
}

const node *short_point(const view *v, const sl_vector *point)
{
    return unbroken(v->out, point_node(v, point, in_columns(IN_SENTENCE)));
}
