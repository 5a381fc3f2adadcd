/* The topics of the help that are not commands. */
#include "session/commands/commands.h"

#include "doc/table.h"
#include "session/commands/terms.h"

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
        {"sqrt(5), b/(2a)", "square roots; and after params a, b, parameters"},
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
    say(out,
        "set pit METHOD chooses how the identity tests are decided. Only random leaves anything "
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
    say(out, "set algorithm NAME chooses how an iteration finds its rows.");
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
        "No shift changes the part of degree $d$, so $f$ and $g$ must have the same one. Then "
        "iteration $k$ makes the parts of degree $d - k$ agree too. Among the shifts that are "
        "left, that is a linear Equation for the unknown shift $b$, which must hold for every $x$.",
        "A polynomial identity test (PIT) asks whether the solutions so far satisfy it. If not, "
        "the test gives a witness: a point $x$ where one fails. The equation at that point is a "
        "new row of the System.",
        "The system's solutions are a Candidate plus a space of free directions, the Stabilizer. "
        "Each row lowers its dimension or leaves no solution, so $n$ variables need at most $n + "
        "1$ rows.",
        STRONG "help recipe" PLAIN " has the steps, to follow on paper. "
               "The lemmas are numbered as in Dvir, Oliveira and Shpilka, Testing Equivalence of "
               "Polynomials under Shifts (arXiv 1401.3714)."};
    for (long i = 0; i < COUNT_OF(paragraphs); i++) {
        if (i > 0)
            blank_line(out);
        say(out, paragraphs[i]);
    }
}

static void explain_recipe(document *out)
{
    static const char *const steps[][2] = {
        {"1 Gap", "At the candidate $a$, find $\\gap = H^(d-k)(g(x) - f(x + a))$."},
        {"2 Equation", "Write $⟨∇H^(d-k+1) f, b - a⟩ ≡ \\gap$. The shift $b$ is the unknown, and "
                       "$≡$ says that the two sides are equal at every point."},
        {"3 Witness", "Put a solution of the rows for $b$, and seek a point where the two sides "
                      "differ. If there is none, seek one where $⟨∇H^(d-k+1) f, v⟩ ≠ 0$ for a free "
                      "direction $v$. If there is none either, go to 5."},
        {"4 Row", "The equation at that witness is a new row. Solve all the rows, old and new. "
                  "If they have no solution, there is no shift. Else go to 3 again, with the same "
                  "equation."},
        {"5 Candidate", "Any solution of the rows is the next $a$. Free directions solve them "
                        "with 0 on the right. Their dimension is variables minus rows."}};
    say_title(out, "The recipe" PLAIN
                   " for every shift $a$ with $f(x + a) = g(x)$, by hand over $\\Q$.");
    say(out, "The part $H^i f$ is the terms of $f$ of degree $i$. The gradient $∇f$ lists the "
             "partial derivatives, and $⟨u, v⟩ = u_1 v_1 + u_2 v_2 + …$ is the dot product.");
    explain_under(
        out, "Start",
        "Unless $f$ and $g$ have the same degree $d$ and $H^d f = H^d g$, there is no shift. Begin "
        "with $a = 0$, no rows, and every direction free.");
    say(out, "For $k = 1, …, d$, iteration $k$ makes the parts of degree $d - k$ agree:");
    for (long i = 0; i < COUNT_OF(steps); i++)
        explain_under(out, steps[i][0], steps[i][1]);
    say(out, "After iteration $d$:");
    explain_under(out, "Last test", "Check that $f(x + a) ≡ g(x)$.");
    explain_under(out, "Answer",
                  "$a$ plus the stabilizer: any combination of the free directions.");
    say(out, STRONG "help gap" PLAIN " explains a term, and " STRONG "lesson capstone" PLAIN
                    " goes through a whole run.");
}

static void list_terms(document *out)
{
    say(out,
        STRONG "help TERM" PLAIN " gives a meaning, an example and a lesson for each of these.");
    for (const term *t = term_table; t < term_table + term_count;) {
        const char *heading = t->heading;
        node_list names = {0};
        do {
            sl_text all = text_of(t++->names);
            list_add_after(out, &names, phrase(out, ", "),
                           unbroken(out, text_node(out, take_name(&all))));
        } while (t < term_table + term_count && !t->heading);
        say(out, LABEL "{}:" PLAIN " {}", heading, list_node(out, NODE_SEQUENCE, names))->hang = 2;
    }
}

const topic topic_table[] = {{"recipe", explain_recipe},   {"terms", list_terms},
                             {"glossary", list_terms},     {"expressions", explain_expressions},
                             {"methods", explain_methods}, {"algorithm", explain_main_algorithm}};
const long topic_count = COUNT_OF(topic_table);
