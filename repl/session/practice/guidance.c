/* What is said about each line. Help comes in three steps: the rule, an example with other
 * polynomials, and the learner's own line with blanks. A level shows some of them unasked, and the
 * rest are its hints. */
#include "session/practice/solution.h"

#include "session/practice/memory.h"
#include "session/teach/dialogue.h"

/* In a rule, {part} is the part of f, {above} its degree, and {degree} that of the gap. */
static const struct {
    const char *name, *request, *rule, *example;
} guidance[NOTHING_TO_WRITE] = {
    [WRITE_TOP_PARTS] = {"top parts", "Do the top parts agree?",
                         "The top part is the sum of the terms of the highest degree, and no shift "
                         "changes it. Say yes or no.",
                         "The top part of $5x^2y + y^3 + 4xy - 7$ is $5x^2y + y^3$. Two top "
                         "parts agree only if every coefficient does."},
    [WRITE_PART] =
        {"part", "Write the part of $f$ that this iteration uses.",
         "If $f$ has degree $d$, iteration $k$ uses $H^(d-k+1) f$. Here that is {part}, the sum "
         "of the terms of $f$ that have degree {above}.",
         "A term's degree is the sum of its exponents. For $p = 5x^2y + 4xy - 9y^2 + "
         "7x$, the part $H^2 p$ is $4xy - 9y^2$, and $H^4 p$ is 0."},
    [WRITE_GRADIENT] =
        {"gradient", "Write its gradient.",
         "The gradient is the tuple of its partial derivatives, one for each variable. To "
         "take one, treat the other variables as constants.",
         "The gradient of $5x^2y + 7y^3$ is $(10xy, 5x^2 + 21y^2)$, and that of "
         "$7x - 4y$ is $(7, -4)$."},
    [WRITE_GAP] =
        {"gap", "Write the gap.",
         "The gap is $H^{degree}(g(x) - f(x + a))$. Shift all of $f$ by the candidate $a$, "
         "subtract that from $g$, and keep the terms of degree {degree}.",
         "If $f = x^2 + 9x$ and $a = 5$, then $f(x + a) = x^2 + 19x + 70$. For $g = x^2 "
         "+ 19x + 50$, the gap in degree 0 is $50 - 70 = -20$."},
    [WRITE_EQUATION] =
        {"equation", "Write the equation.",
         "The equation is $⟨∇{part}, b - a⟩ ≡ \\gap$. Multiply each entry of the gradient by "
         "that entry of $b~-~a$, and add. You can type $bx$ for $b_x$, and = for ≡.",
         "With the gradient $(7x, 9y)$, the candidate $a = (5, -4)$ and the gap "
         "$8y$, it is $7x(b_x - 5) + 9y(b_y + 4) ≡ 8y$."},
    [WRITE_WITNESS] =
        {"witness", "Give a witness, or say none.",
         "A witness is a point at which the candidate fails the equation. If there is none, put "
         "each free direction in place of $b~-~a$: a point at which the left side is not 0 is a "
         "witness too. If the equation has no variable, all points are alike.",
         "In $7x(b_x - 5) ≡ 14x$, the candidate $b_x = 5$ gives $0 ≡ 14x$. That fails at $x = 1$, "
         "so $x = 1$ is a witness, and $x = 0$ is not. In $7y·b_y ≡ 0$, the candidate $b_y = 0$ "
         "passes, but the direction $(0, 1)$ gives $7y$, so any point with $y = 1$ is a witness."},
    [WRITE_ROW] = {"row", "Write its row.",
                   "Put the witness into the equation. What is left is a linear equation in $b$.",
                   "At $x = 1$, $y = 2$ the equation $7x(b_x - 5) + 9y(b_y + 4) ≡ 8y$ becomes "
                   "$7(b_x - 5) + 18(b_y + 4) = 16$, or $7b_x + 18b_y = -21$."},
    [WRITE_DIMENSION] =
        {"dimension", "Give the dimension, or say none.",
         "The dimension is how many unknowns all the rows so far leave free. Say none if the rows "
         "contradict each other.",
         "In two unknowns, $b_x + 7b_y = 9$ leaves a line, of dimension 1. With $b_y = 4$ as well, "
         "one point is left, of dimension 0. With $2b_x + 14b_y = 5$ in its place, none is."},
    [WRITE_CANDIDATE] =
        {"candidate", "Give the new candidate.",
         "A candidate is any $b$ that satisfies all the rows so far, the old ones too.",
         "For the row $b_x + 7b_y = 9$, put 0 for $b_y$ and get $(9, 0)$. With the "
         "row $b_y = 4$ as well, the only solution is $(-19, 4)$."},
    [WRITE_LAST_TEST] =
        {"last test", "Make the last test: multiply out $f(x~+~a)$.",
         "The last test comes after the last iteration, or once only one candidate is left. "
         "The candidate is a shift only if the result is $g$. To type less, give $g~-~f(x~+~a)$ in "
         "its place.",
         "For $f = xy + 7x$ and $a = (5, -4)$, it is $(x + 5)(y - 4) + 7(x + 5)$, "
         "which is $xy + 3x + 5y + 15$."},
    [WRITE_VERDICT] =
        {"verdict", "Give the verdict: a shift, or none.",
         "There is no shift if the top parts differ, the rows contradict each other, or "
         "the last test fails. Otherwise the candidate is a shift.",
         "If $f(x + a)$ is $xy + 3x + 15$ and $g$ is $xy + 3x + 14$, the last test "
         "fails. One term that differs is enough."},
    [WRITE_DIRECTIONS] = {
        "directions", "Give the stabilizer's directions.",
        "The stabilizer has the free directions that are left: a basis of the solutions of "
        "the rows, with 0 on the right of each.",
        "The row $b_x + 7b_y = 9$ becomes $b_x + 7b_y = 0$. Put 1 for $b_y$, and "
        "get the direction $(-7, 1)$."}};

const char *line_name(written_line which)
{
    return guidance[which].name;
}

static const node *rule_for(const view *v, const solution *so_far)
{
    const long degree =
        so_far->next == WRITE_TOP_PARTS ? 0 : degree_of_work(record_at(v, so_far->end));
    const template_value values[] = {
        string_value(guidance[so_far->next].rule),
        {VALUE_NODE, .node = unbroken(v->out, part_node(v->out, degree + 1, v->f)), .name = "part"},
        {VALUE_INTEGER, .integer = degree + 1, .name = "above"},
        {VALUE_INTEGER, .integer = degree, .name = "degree"},
        {.kind = NO_MORE_VALUES}};
    return with_formulas_whole(v->out, fill_template(v->out, values));
}

wording wording_for(document *out, const solution *so_far, long level)
{
    const view v = tracer_view(&so_far->trace, out);
    const node *request = phrase(out, guidance[so_far->next].request);
    wording words = {level < TOP_LEVEL ? phrase(out, "{} {}", request, rule_for(&v, so_far))
                                       : request,
                     .solution = line_formula(&v, so_far, so_far->next)};
    const node **hint = words.hints;
    if (level == TOP_LEVEL)
        *hint++ = rule_for(&v, so_far);
    *hint++ = with_formulas_whole(out, phrase(out, guidance[so_far->next].example));
    if (level > 1)
        *hint = worked_with_blanks(&v, so_far);
    return words;
}

void show_request(document *out, const solution *so_far, long level)
{
    const view v = tracer_view(&so_far->trace, out);
    const wording words = wording_for(out, so_far, level);
    show_question(out, &words);
    if (level == 1)
        say_under(out, "Fill in", "{}", worked_with_blanks(&v, so_far));
}
