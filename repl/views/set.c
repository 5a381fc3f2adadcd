/* The shifts that are left: one candidate, and the directions that it may still move in. */
#include "views/views.h"

void show_candidate(const view *v, long index, long lines)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    if (!record->set) {
        say_under(out, "Candidate", "none");
        return;
    }
    const node *name =
        record->kind == SL_END ? candidate_name(v, record->done) : phrase(out, "$b$");
    const node *shift = vector_node(out, record->set->shift, (room){lines, 6, .columns = -4});
    const node *change = NULL;
    if (record->stage == SL_ITERATION || record->stage == SL_CHOICE) {
        const node *before = vector_node(out, record->set_before->shift, ANY_ROOM);
        const bool is_same = sl_vectors_are_equal(record->set->shift, record->set_before->shift);
        change = if_fits(out, before, in_rest_of_line(8),
                         phrase(out, is_same ? ", as before" : ", was {}", before), NULL);
    }
    say_under(out, "Candidate", STRONG "${} = {}$" PLAIN "{}", name, shift, change);
}

/* "(1, 0), (0, 1)", or NULL for a basis that no few lines could hold. */
static const node *basis_in_line(document *out, const sl_set *set)
{
    enum { MOST_ENTRIES = 200 };
    if (set->dimension * sl_vector_length(set->shift) > MOST_ENTRIES)
        return NULL;
    node_list vectors = {0};
    for (long i = 0; i < set->dimension; i++)
        list_add_after(out, &vectors, phrase(out, ", "), short_vector(out, set->basis[i], 30));
    return list_node(out, NODE_SEQUENCE, vectors);
}

void show_basis(const view *v, const sl_set *set, const node *opening, long lines)
{
    document *out = v->out;
    if (set->dimension == 0 || !set->basis) {
        say_under(out, "Stabilizer", "{}", opening);
        return;
    }
    if (set->dimension == sl_solver_unknown_count(v->solver)) {
        say_under(out, "Stabilizer", "{}: every direction", opening);
        return;
    }

    /* The vectors follow the opening if all of them fit, and else each has a line of its own. */
    opening = phrase(out, "{}, spanned by", opening);
    const node *list = basis_in_line(out, set);
    const node *together = phrase(out, "{} {}", opening, list);
    const room limit = list ? (room){smaller(lines, 3), 10, .columns = 1} : in_columns(0);
    say_under(out, "Stabilizer", "{}", or_else(out, together, limit, opening));

    const bool is_cut = !out->preferences.is_whole && set->dimension >= lines;
    const long shown = is_cut ? lines - 2 : set->dimension;
    const size_t mark = document_mark(out);
    for (long i = 0; i < shown + is_cut; i++) {
        const node *line =
            i < shown ? vector_node(out, set->basis[i], in_lines(1, 0))
                      : or_shorter(out, NULL, phrase(out, "and {} more", set->dimension - i));
        say_under(out, "", "{}", if_fits(out, together, limit, NULL, line));
        document_deliver(out, mark);
    }
}

void show_stabilizer(const view *v, long index, long lines)
{
    document *out = v->out;
    const sl_record *record = record_at(v, index);
    const long before = record->set_before->dimension;
    if (!record->set) {
        say_under(out, "Stabilizer", "dimension {} before this step; now no shift is left", before);
        return;
    }
    const long now = record->set->dimension;
    show_basis(
        v, record->set,
        phrase(out, now == before ? "dimension {}" : "dimension {} → " NOVEL "{}", before, now),
        lines);
}
