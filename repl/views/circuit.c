/* A circuit, gate by gate. */
#include "views/lemmas.h"

enum { MOST_GATES = 18, DEGREE_WIDTH = 18 };

void show_circuit(screen *out, const sl_poly *poly, const char *name)
{
    const long total = sl_poly_gate_count(poly);
    const long count = out->is_whole ? total : smaller(total, MOST_GATES);
    sl_gate *gates = resized(NULL, (size_t)count * sizeof *gates);
    sl_poly_gates(gates, count, poly, notation_of(out));

    if (total == 0)
        say(out, "%s needs no gate: it is an input.", name);
    else
        say(out, "%s has %s on %s. The last one is its output.", name, counted(out, total, "gate"),
            counted(out, sl_poly_variable_count(poly), "variable"));
    long width = 0;
    for (long i = 0; i < count; i++)
        width = smaller(larger(width, width_of(out, gates[i].text)), out->width - DEGREE_WIDTH - 4);
    for (long i = 0; i < count; i++) {
        const long kept = out->scratch_count;
        const char *gate = clipped(out, adopt(out, gates[i].text), width);
        say_hanging(out, 6,
                    text(out, "  %s  " LABEL "degree ≤ %ld" PLAIN, left_aligned(out, gate, width),
                         gates[i].degree));
        screen_release(out, kept);
    }
    if (count < total) {
        say(out, "  and %ld more", total - count);
        out->has_shortened = true;
    }
    free(gates);
}
