/* The topics of the help that are no commands. */
#include "session/commands/commands.h"

#include "doc/table.h"

static table *add_list(document *out, long name_width)
{
    return add_table(out, (table){{{in_columns(name_width), .gap = 1}}, .indent = 2});
}

static void add_entry(document *out, table *t, const char *name, const node *summary)
{
    add_table_row(out, t, (table_row){.cells = {phrase(out, "{}", name), summary}});
}

static void explain_expressions(document *out)
{
    static const char *const forms[][2] = {
        {"+ - * / ^ ( )", "division only by constants; 0.1 is exactly 1/10"},
        {"2xy   x(x+1)", "products need no sign"},
        {"x1  x_1  x[1]  x[1,2]", "indexed variables; the first three are the same"},
        {"f   f(x-1, y+2)", "an earlier definition, or a substitution into it"},
        {"sum(i = 1..3, x_i^2)", "a sum over a range; prod is the product"},
        {"det([[x, 1], [2, y]])", "a determinant; matrices also add and multiply"},
        {"matrix(i = 1..9, j = 1..9, x[i,j])  ", "a matrix from a rule"},
        {"@FILE", "as a whole polynomial: the text of that file"}};
    say(out, "NAME = EXPR defines a polynomial, and EXPR alone shows one. An EXPR may use:");
    table *t = add_list(out, 23);
    for (long i = 0; i < COUNT_OF(forms); i++)
        add_entry(out, t, forms[i][0], phrase(out, "{}", forms[i][1]));
    say(out,
        "Letters run together split into $x$, $y$, $z$ and names that stand alone elsewhere. For a "
        "longer name, write every product with *, or declare it with vars. A line goes on "
        "while a bracket is open or it ends in an operator.");
}

static void explain_methods(document *out)
{
    say(out, "set pit METHOD chooses who answers the identity tests. Only random leaves anything "
             "to chance. Its error bound is proved for ideal random bits, and an input that was "
             "not built against the generator.");
    table *t = add_list(out, 13);
    for (long i = 0; i < sl_method_count(); i++) {
        const sl_method_info *method = sl_method_describe((sl_method)i);
        const node *summary = phrase(out, method->summary);
        if (method->argument == SL_TAKES_POINTS)
            add_entry(out, t, temporary(out, "%s=FILE", method->name),
                      phrase(out, "{}; or {}=(0, 1), (2, 3)", summary, method->name));
        else
            add_entry(out, t, method->name, summary);
    }
    blank_line(out);
    say(out, "set algorithm NAME chooses who asks.");
    t = add_list(out, 13);
    for (long i = 0; i < sl_algorithm_count(); i++) {
        const sl_algorithm_info *algorithm = sl_algorithm_describe((sl_algorithm)i);
        add_entry(out, t, algorithm->name, phrase(out, algorithm->summary));
    }
    blank_line(out);
    say(out, "A black box, cmd:COMMAND, reads a point per line and writes its value. It needs vars "
             "and set degree first.");
}

static void explain_main_algorithm(document *out)
{
    static const char *const paragraphs[] = {
        "The aim is every $a$ with $f(x + a) = g(x)$, where $f$ and $g$ have degree $d$.",
        "A shift leaves the part of degree $d$ alone, so those parts must agree at once. Then "
        "iteration $k$ makes the parts of degree $d - k$ agree too. Among the shifts that are "
        "left, "
        "that is a linear Equation for the unknown shift $b$, which must hold for every $x$.",
        "A polynomial identity test (PIT) asks whether the solutions so far satisfy it. If not, "
        "the "
        "test gives a witness: a point $x$ where one fails. The equation at that point is a new "
        "row "
        "of the System.",
        "The system's solutions are a Candidate plus a space of free directions, the Stabilizer. "
        "Each row lowers its dimension or leaves no solution, so $n$ variables need at most $n + "
        "1$ rows.",
        "The lemmas are numbered as in Dvir, Oliveira and Shpilka, Testing Equivalence of "
        "Polynomials under Shifts (arXiv 1401.3714)."};
    for (long i = 0; i < COUNT_OF(paragraphs); i++) {
        if (i > 0)
            blank_line(out);
        say(out, paragraphs[i]);
    }
}

const topic topic_table[] = {{"expressions", explain_expressions},
                             {"methods", explain_methods},
                             {"algorithm", explain_main_algorithm}};
const long topic_count = COUNT_OF(topic_table);
