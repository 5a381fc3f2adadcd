#include "session/commands/terms.h"

void explain_under(document *out, const char *label, const char *template)
{
    say_under(out, label, "{}", with_formulas_whole(out, phrase(out, template)));
}

const term term_table[] = {
    {"The problem", "shift, shifting, translation, shifted polynomial", "square",
     "A vector $a$ with one number for each variable. Shifting $f$ by $a$ puts $x + a$ for $x$, "
     "and the problem is to find every $a$ with $f(x + a) = g(x)$.",
     "Shifting $f = x^2$ by $a = 3$ gives $x^2 + 6x + 9$."},
    {NULL, "equivalent, equivalence, shift equivalence, shift equivalent, not equivalent, verdict",
     "stabilizer", "Two polynomials $f$ and $g$ are equivalent if some shift turns $f$ into $g$.",
     "$x^2$ is equivalent to $x^2 + 2x + 1$, but not to $x^2 + 1$."},
    {NULL, "completing the square, complete the square", "square",
     "Shifting a quadratic so that its linear term vanishes.",
     "$x^2 + 6x$ shifted by $-3$ is $x^2 - 9$."},
    {NULL, "vector, tuple, coordinate", "parts",
     "A list of numbers, its coordinates. Shifts and directions are vectors, with a coordinate for "
     "each variable in order.",
     "In $x$ and $y$, the shift $(1, -2)$ puts $x + 1$ for $x$ and $y - 2$ for $y$."},
    {NULL, "point", "first",
     "A value for each variable, at which a polynomial is evaluated. A trace writes a point with "
     "the names of the variables, and a shift as a tuple.",
     "At the point $x = 1$, $y = 2$, the polynomial $xy + 1$ is 3."},
    {NULL, "polynomial, monomial, coefficient, variable, constant term", "parts",
     "A polynomial is a sum of terms. Each term is a number, its coefficient, times a monomial, "
     "which is a product of powers of variables.",
     "$3x^2y - 1$ has the monomials $x^2y$ and 1, with coefficients 3 and $-1$."},
    {NULL, "degree, total degree, d", "parts",
     "The degree of a term is the sum of its exponents. The degree $d$ of a polynomial is the "
     "largest of those, and no shift changes it.",
     "$x^2y + x$ has degree 3."},
    {NULL, "homogeneous part, part, homogeneous, homogeneous component, H, H^i", "parts",
     "The part $H^i f$ is the sum of the terms of $f$ that have degree exactly $i$.",
     "$f = x^2 + xy + 3y + 1$ has $H^2 f = x^2 + xy$, $H^1 f = 3y$ and $H^0 f = 1$."},
    {NULL, "top part, leading part", "parts",
     "The homogeneous part of the highest degree. No shift changes it, so $f$ and $g$ must have "
     "the same one.",
     "$x^2$ and $x^2 + 6x + 9$ both have the top part $x^2$."},
    {NULL, "derivative, partial derivative, directional derivative, order, ∂", "parts",
     "The partial derivative $∂f/∂x$ differentiates by $x$ and holds the other variables fixed. "
     "The derivative along a vector $v$ is $⟨∇f, v⟩$: the partial derivatives, weighted by the "
     "entries of $v$.",
     "For $f = x^2y$, $∂f/∂x = 2xy$, and the derivative along $(1, 3)$ is $2xy + 3x^2$."},
    {NULL, "gradient, ∇, nabla, grad", "parts",
     "The gradient $∇f$ is the list of the partial derivatives of $f$, one for each variable.",
     "For $f = x^2 + 3xy$, $∇f = (2x + 3y, 3x)$."},
    {NULL, "dot product, inner product, angle bracket, ⟨⟩", "parts",
     "$⟨u, v⟩$ multiplies two lists entry by entry, and adds the products.",
     "$⟨(2x, 6), (1, -1)⟩ = 2x - 6$."},
    {NULL, "Taylor's formula, Taylor, Taylor expansion", "parts",
     "It writes $f(x + a)$ as the sum over $r$ of the derivative of order $r$ along $a$, divided "
     "by $r!$. Each derivative lowers the degree by one.",
     "$(x + a)^3 = x^3 + 3x^2a + 3xa^2 + a^3$."},
    {"An iteration", "iteration, k", "first",
     "One round of the algorithm. For polynomials of degree $d$, iteration $k$ makes the parts of "
     "degree $d - k$ agree, and keeps the higher ones in agreement.",
     "For cubics, iterations 1, 2 and 3 work on the degrees 2, 1 and 0."},
    {NULL, "candidate, a, a_k", "first",
     "The shift $a$ that the algorithm holds at present: a solution of all the rows so far. It "
     "starts as $a_0 = 0$, and is $a_k$ after iteration $k$. Any solution will do, and the solver "
     "takes the one with 0 at each free variable.",
     "The row $b_x + b_y = 1$ gives the candidate $(1, 0)$."},
    {NULL, "unknown, unknown shift, b, b_x, b_y, b_z", "first",
     "The shift $b$ that an iteration solves for. It has one entry for each variable.",
     "In the variables $x$ and $y$ it is $b = (b_x, b_y)$."},
    {NULL, "gap", "first",
     "What is still wrong in the degree that an iteration works on. At the candidate $a$, the gap "
     "of iteration $k$ is $H^(d-k)(g(x) - f(x + a))$.",
     "For $f = x^2$, $g = x^2 + 6x + 9$ and $a = 0$, the gap in degree 1 is $6x$."},
    {NULL, "equation, linear equation, linear, rearranged", "first",
     "In iteration $k$ it is $⟨∇H^(d-k+1) f, b - a⟩ ≡ \\gap$. The left side is what a move from "
     "the candidate $a$ to $b$ adds to degree $d - k$. It is linear in $b$, and must hold at every "
     "point.",
     "For $f = x^2$, $a = 0$ and the gap $6x$, it is $2x·b_x ≡ 6x$, so $b_x = 3$."},
    {NULL, "domino effect, domino", "domino",
     "The reason why later iterations are linear too. Two shifts that agree in the higher degrees "
     "differ by a free direction, so in the next degree, the terms of $f(x + b)$ that are not "
     "linear in $b$ are the same for both.",
     "For $f = (x + y)^2$, once $b_x + b_y = 1$ is known, so is the term $(b_x + b_y)^2$."},
    {NULL, "witness", "first",
     "A point at which an identity fails. One witness is a proof, and the equation at that point "
     "is a new row.",
     "$b_x = 0$ does not satisfy $2x·b_x ≡ 6x$, and $x = 1$ is a witness: $0 ≠ 6$."},
    {NULL, "row, new row", "first",
     "The equation of an iteration at one point, with the known terms moved to the right. It has "
     "only numbers and the unknown $b$. A row is new if some solution of the earlier rows breaks "
     "it.",
     "At $x = 1$, $y = 2$, the equation $x·b_x + y·b_y ≡ 3x$ gives the row $b_x + 2·b_y = 3$, "
     "which a trace writes as [~1~2~│~3~]."},
    {NULL, "system, linear system", "first",
     "All the rows so far, those of earlier iterations too. Its solutions are the shifts that are "
     "left.",
     "The rows $b_x + b_y = 1$ and $b_x + 3·b_y = 5$ leave only $b = (-1, 2)$."},
    {NULL, "free direction, direction, free", "stabilizer",
     "A vector $v$ that can be added to a solution of the rows without breaking any. It stays free "
     "in iteration $k$ if $⟨∇H^(d-k+1) f, v⟩ ≡ 0$.",
     "The row $b_x + b_y = 1$ leaves the direction $(-1, 1)$ free."},
    {NULL, "free variable, pivot, school form", "stabilizer",
     "Elimination solves each row for one unknown, its pivot. The other unknowns are free, and may "
     "take any value. In school form, the shift has 0 at each of those.",
     "In $b_x + b_y = 1$ the pivot is $b_x$, and $b_y$ is free."},
    {NULL, "dimension", "stabilizer",
     "The number of independent free directions. It starts as the number of variables, and each "
     "new row lowers it by one or leaves no solution.",
     "With three variables and one row, the dimension is 2: a plane of shifts is left."},
    {NULL, "basis, bases, span, spanned by, linear combination", "stabilizer",
     "The span of some vectors is all their linear combinations: the sums of their multiples. They "
     "are a basis of it if none of them can be left out.",
     "$(-1, 1)$ is a basis of the vectors $(-t, t)$."},
    {NULL, "lookahead, looking ahead, idle, idle iteration", "determinant",
     "An idle iteration adds no row. Above degree 16, a trace looks ahead for the next degree that "
     "needs work, and passes over the idle iterations.",
     "From $x^99$ to $(x + 1)^99$, all iterations after the first are idle."},
    {"The answer", "last test, final test", "failure",
     "After the last iteration, the algorithm tests whether $f(x + a) ≡ g(x)$ for its candidate. "
     "That catches a wrong candidate, should an earlier test have missed a witness.",
     "For $f = x^2$ and $a = 3$, it compares $(x + 3)^2$ with all of $g$."},
    {NULL, "stabilizer, stabiliser", "stabilizer",
     "The shifts that leave $f$ as it is. After iteration $k$, a trace shows the directions that "
     "are still free: those along which none of the top $k$ parts of $f$ changes.",
     "The stabilizer of $(x + y)^2$ is all the multiples of $(-1, 1)$."},
    {NULL, "coset, affine space, affine subspace", "stabilizer",
     "One vector plus every vector of a subspace. The shifts from $f$ to $g$, if there are any, "
     "are a coset: any one of them plus the stabilizer of $f$.",
     "The shifts from $(x + y)^2$ to $(x + y + 1)^2$ are $(1, 0) + t·(-1, 1)$ for every $t$."},
    {NULL, "contradiction, conflict, failure, no shift, inconsistent, reason", "failure",
     "Rows whose multiples add up to $0 = c$, where $c$ is not 0. Every shift would satisfy all "
     "the rows, so this proves that there is none.",
     "$b_x = 1$ subtracted from $b_x = 3$ gives $0 = 2$."},
    {"Identity tests", "identity, identities, identically, ≡", "first",
     "$p ≡ q$ says that $p$ and $q$ are the same polynomial: multiplied out, they have the same "
     "coefficients.",
     "$(x + 1)^2 ≡ x^2 + 2x + 1$. But $x^2 = x$ holds only at 0 and 1, so it is no identity."},
    {NULL,
     "PIT, polynomial identity test, polynomial identity testing, identity test, identity testing, "
     "test",
     "identity",
     "A polynomial identity test asks whether two polynomials are the same, usually by comparing "
     "their values at points. A no comes with a witness. A yes from random points has a small "
     "chance of error.",
     "Is $(x + 1)^2 ≡ x^2 + 1$? No: at $x = 1$ the two sides are 4 and 2."},
    {NULL, "root, zero, zero curve", "identity",
     "A point at which a polynomial is 0. A test is fooled only if it picks roots of the "
     "difference of the two sides.",
     "$x^2 - x$ has the roots 0 and 1."},
    {NULL, "Schwartz-Zippel lemma, Schwartz-Zippel, random point, sample set", "identity",
     "A polynomial of degree $d$ that is not zero vanishes at a random point with chance at most "
     "$d/s$, if each coordinate is drawn from $s$ values.",
     "$x^2 - x$ vanishes at 2 of the 100 values from 0 to 99."},
    {NULL, "error, error bound, union bound, exact", "identity",
     "The chance that random points made an answer wrong. For a whole run it is at most the sum of "
     "the chances for its tests, which is the union bound. An exact test leaves nothing to chance.",
     "Four tests that each err with chance below $2^(-66)$ give an error below $2^(-64)$."},
    {NULL, "one-sided error, two-sided error", "identity",
     "An error is one-sided if only one of the two answers can be wrong, and two-sided if both "
     "can. An identity test can be wrong only when it says yes.",
     "A test of $x^2 ≡ x$ at $x = 1$ wrongly says yes, but no point refutes a true identity."},
    {NULL, "seed", "identity",
     "The number from which all random points of a run are made. The same seed gives the same run.",
     "After set seed 7, a trace has the same witnesses on every machine."},
    {NULL, "hitting set, hitting, hit, deterministic, derandomization", "hitting",
     "A set of points that has a witness for every nonzero polynomial of some class: a point where "
     "it is not 0. Testing at all of them leaves nothing to chance.",
     "The points 0, 1 and 2 hit the polynomials in $x$ of degree at most 2."},
    {NULL, "reduction", "hitting",
     "Solving one problem by means of another. The algorithm reduces the search for a shift to "
     "identity tests, so it needs chance only if they do.",
     "With a hitting set for its tests, a whole run draws no random number."},
    {NULL, "grid", "hitting",
     "All points whose coordinates come from a short list. With $d + 1$ values, it is a hitting "
     "set for degree $d$, but it grows exponentially with the number of variables.",
     "For degree 1 in $x$ and $y$: the four points with coordinates 0 or 1."},
    {NULL, "sparse polynomial, sparse, sparsity", "sparse",
     "A polynomial with few terms. If it has at most $s$ terms, $s$ powers of one well-chosen "
     "point are a hitting set.",
     "$x^100 - y$ has two terms. Of the first two powers of the point $x = 2$, $y = 3$, it "
     "vanishes at $x = y = 1$ but not at the point itself."},
    {NULL, "depth-three circuit, depth-three, sum of products, affine form, restriction", "sparse",
     "A sum of products of affine forms, which are polynomials of degree 1. Its test restricts the "
     "sum to where one factor is 0, so that a product drops out, and repeats that in a tree.",
     "Where $x + y = 0$, the sum $(x + y)(x - y) - x^2 + y^2$ becomes $-x^2 + x^2 = 0$."},
    {NULL,
     "read-once program, read-once, program, ROABP, branching program, read-once oblivious "
     "algebraic branching program, layer",
     "programs",
     "A polynomial written as a product of matrices, the layers, where each layer has one variable "
     "and each variable has one layer.",
     "$x + y$ is the row $(x, 1)$ times the column $(1, y)$."},
    {NULL, "width", "programs",
     "The largest number of rows or columns in a layer of a read-once program. The cost of its "
     "tests grows with the width.",
     "$xy$ has width 1, and $x + y$ needs width 2."},
    {NULL, "white box, white-box test", "programs",
     "A test that may look at how a polynomial is written, and not only at its values.",
     "Of $x + y$ as a read-once program, it reads the layers $(x, 1)$ and $(1, y)$."},
    {"Further topics", "black box, box, query, queries, oracle", "boxes",
     "A polynomial of which only values can be had: a point goes in, and a number comes out. Each "
     "such request is a query.",
     "Asked about $x = 3$, a box for $x^2 + 1$ answers 10."},
    {NULL,
     "interpolation, Vandermonde matrix, Vandermonde matrices, Vandermonde system, Vandermonde",
     "boxes",
     "Finding a polynomial in one variable from its values, by a linear system whose matrix holds "
     "powers of the points: a Vandermonde matrix. Applied to $f(z·p)$, it gives the value of each "
     "part of $f$ at $p$.",
     "A polynomial of degree 1 with the values 1 at $z = 0$ and 4 at $z = 1$ is $3z + 1$."},
    {NULL, "circuit, arithmetic circuit, gate, size", "determinant",
     "A polynomial given as a list of sums and products, the gates. Its size is their number. It "
     "can be evaluated quickly even if it has too many terms to multiply out.",
     "$(x + y)^8$ takes one sum and three squarings."},
    {NULL, "determinant, cofactor", "determinant",
     "The determinant of an $n × n$ matrix of variables has $n!$ terms, but elimination evaluates "
     "it quickly. Its partial derivative by an entry is that entry's cofactor.",
     "With the rows $(x, y)$ and $(z, t)$ it is $xt - yz$, and the cofactor of $x$ is $t$."},
    {NULL, "prime, modulo", "characteristic",
     "Working modulo a prime $p$ keeps only the remainders on division by $p$. A large problem "
     "over $\\Q$ is solved so, and its exact answer is then recovered from the remainders.",
     "Modulo 101, $-1$ is 100 and $1/2$ is 51."},
    {NULL, "essential variable, essential, linear form, Algorithm 2", "algorithms",
     "The fewest linear forms in which a polynomial can be written. Their number is that of the "
     "variables, less the dimension of the directions along which its derivative is 0.",
     "$(x + y)^2 + x + y$ has the one essential variable $x + y$."},
    {NULL, "Grigoriev's recursion, Grigoriev's algorithm, Grigoriev, condition", "algorithms",
     "An earlier algorithm, which asks each derivative of $f$ at $a$ to equal that of $g$ at 0, "
     "from the highest order down. The number of derivatives can be exponential.",
     "For $f = x^2$ and $g = x^2 + 6x + 9$, the first derivatives give $2a = 6$."},
    {NULL, "field, finite field, GF, Q, rational, residue", "characteristic",
     "The numbers that coefficients and shifts come from: they can be added, subtracted, "
     "multiplied and divided. $\\Q$ is the rationals, and $\\GF(p)$ is the residues modulo a prime "
     "$p$.",
     "In $\\GF(5)$, $2·3 = 1$."},
    {NULL, "extension field, extension, modulus, moduli, generator", "characteristic",
     "A larger field, made by adding a new element, the generator. The modulus is the polynomial "
     "that has the generator as a root.",
     "$\\GF(2^2)$ has 0, 1, $w$ and $w + 1$, where $w^2 + w + 1 = 0$."},
    {NULL, "parameter, provided, in general", "square",
     "A letter among the coefficients. Unlike a variable it does not move, and it may divide. An "
     "answer is for the parameters in general, provided that what it divides by is not zero.",
     "With params p, the shift from $x^2 + 2px$ to $x^2 - p^2$ is $-p$."},
    {NULL, "number field, algebraic number, square root, sqrt", "square",
     "The rationals together with roots of a polynomial. A square root in a text gives one, and "
     "set "
     "modulus gives any other.",
     "The shift from $x^2 - 2$ to $x^2 + 2√2x$ is $√2$."},
    {NULL, "characteristic, small characteristic", "characteristic",
     "The least number $p$ of ones that add up to 0 in a field, or 0 if they never do. If $p$ is "
     "not above the degree, a derivative can miss what a shift does.",
     "In $\\GF(2)$, $x^2$ has the derivative 0, yet $(x + 1)^2 = x^2 + 1$."},
    {NULL, "difference", "characteristic",
     "The true change $f(x + v) - f(x)$. In a small characteristic it takes the place of the "
     "derivative along $v$.",
     "In $\\GF(2)$, the difference of $x^2$ along 1 is 1."},
    {NULL, "telescoping, telescope, telescoping sum", "telescoping",
     "A sum telescopes if each term is a difference $T(k + 1) - T(k)$, so that only the two ends "
     "remain.",
     "$1/(k(k + 1)) = 1/k - 1/(k + 1)$, so the first $n$ terms add up to $1 - 1/(n + 1)$."},
    {NULL, "dispersion, dispersion set", "telescoping",
     "The integer shifts $a$ for which $f(x + a)$ and $g(x)$ share a factor.",
     "For $f = x(x + 3)$ and $g = x + 5$, they are 2 and 5."},
    {NULL, "lattice, integer shift, integer, Hermite form, Hermite, Hermite normal form",
     "telescoping",
     "All sums of whole multiples of some vectors. The integer shifts are one of them plus a "
     "lattice, and Hermite form is a standard triangular basis of that.",
     "The whole solutions of $2·b_x + 3·b_y = 0$ are the multiples of $(3, -2)$."},
    {NULL, "fixed variable, fixed", "telescoping",
     "A variable that a shift may not move. It is a row that the system has from the start.",
     "With $t$ fixed, the first row is $b_t = 0$."},
    {NULL, "scalar", "telescoping",
     "A constant $c$ that is not 0, in the wider problem $f(x + a) = c·g(x)$. The top parts "
     "determine it.",
     "For $f = 2x^2$ and $g = (x + 1)^2$, $c = 2$ and $a = 1$."},
};
const long term_count = COUNT_OF(term_table);
