#include "session/commands/commands.h"

const command command_table[] = {
    {NULL, "solve", "F G", solve_command, TAKES_POLYNOMIALS, 0,
     "find every a with F(x + a) = G(x), at once",
     "F and G are names, expressions or @FILE; alone, solve takes f and g. Put a semicolon between "
     "expressions that have spaces in them.",
     "solve x^2 + 6x; x^2 - 9"},
    {NULL, "trace", "F G", trace_command, TAKES_POLYNOMIALS, MOVES,
     "the same, one iteration at a time",
     "F and G are as for solve. The prompt then shows how many iterations are done. A trace keeps "
     "the polynomials and options that it began with.",
     "trace x^2 + y^2; (x+1)^2 + (y-2)^2"},
    {NULL, "step", "[N]", step_command, TAKES_NUMBER, NEEDS_TRACE | MOVES,
     "run the next iteration; so does Enter",
     "With N, run that many. After the last iteration comes one more step: the last test, and the "
     "answer.",
     "step 2"},
    {NULL, "into", "[N]", into_command, TAKES_NUMBER, NEEDS_TRACE | MOVES,
     "run a single identity test, or add one row",
     "The prompt 2.3/4 means the third test or row of iteration 2, of 4. step finishes the "
     "iteration.",
     "into"},
    {NULL, "back", "[N]", back_command, TAKES_NUMBER, NEEDS_TRACE | MOVES,
     "undo a step, or after into, a test or row",
     "Nothing is computed again, so going forward shows the very same tests and rows.", "back"},
    {NULL, "goto", "K", goto_command, TAKES_NUMBER, NEEDS_TRACE | MOVES,
     "go to the end of iteration K",
     "It goes in either direction, and goto 0 returns to the start.", "goto 1"},
    {NULL, "continue", "", continue_command, TAKES_NOTHING, NEEDS_TRACE | MOVES,
     "run to the end, a line per iteration", "You can still go back afterwards.", "continue"},
    {NULL, "why", "", why_command, TAKES_NOTHING, NEEDS_TRACE,
     "explain this step in words, with its numbers",
     "It names the paper's lemma behind each claim. After into it explains that one test or row.",
     "why"},
    {"look", "equation", "[paper]", equation_command, TAKES_ALL, NEEDS_TRACE,
     "this iteration's equation, and where it comes from",
     "It is linear in the unknown shift b, and must hold for every x. With all, nothing is "
     "shortened. With paper, it shows the whole system as Algorithm 1 prints it.",
     "equation"},
    {"look", "pit", "[all]", pit_command, TAKES_ALL, NEEDS_TRACE,
     "this step's identity tests, with their evidence",
     "A test that fails has a witness, which is a proof. One that passes has a small chance of "
     "error. With all, nothing is shortened.",
     "pit"},
    {"look", "system", "[all]", system_command, TAKES_ALL, NEEDS_TRACE, "the linear system so far",
     "Each row is an iteration's equation at one witness. If the rows contradict each other, it "
     "shows what to multiply each by. With all, nothing is shortened.",
     "system all"},
    {"look", "candidate", "[all]", candidate_command, TAKES_ALL, NEEDS_TRACE,
     "the shift that the system suggests",
     "Of all the system's solutions, it is the one with 0 at each free variable, unless you choose "
     "another. With all, nothing is shortened.",
     "candidate"},
    {"look", "stabilizer", "[F]", stabilizer_command, TAKES_POLYNOMIALS, 0,
     "the directions still free; or those that fix F",
     "In a trace, after k iterations, these are the shifts that leave the top k parts of f as they "
     "are; stabilizer all shortens nothing. With F, they are the shifts that leave all of F as it "
     "is.",
     "stabilizer (x + y)^2 + z"},
    {"look", "plot", "[PICTURE] [F G]", plot_command, TAKES_PICTURE, MOVES,
     "draw the curves, the sets, or the dimension",
     "plot curves draws the graphs or the zero curves of g and of f(x + a). plot sets draws the "
     "shifts that are left, and plot dimension their dimension after each iteration. With F and G "
     "it starts a new trace. Enter then steps and draws again, as plot next does.",
     "plot sets"},
    {"steer", "choose", "VECTOR", choose_command, TAKES_VECTOR, NEEDS_TRACE | MOVES,
     "make another solution of the system the candidate",
     "Between iterations, any solution of the system will do as the candidate. The next iteration "
     "ends on the same set whichever you choose.",
     "choose (0, 1)"},
    {"steer", "try", "POINT", try_command, TAKES_VECTOR, NEEDS_TRACE | MOVES,
     "offer a point, and see whether its row is new",
     "The point goes into the equation of the iteration that is under way, or of the next one. A "
     "row that is new joins the system.",
     "try (1, 2)"},
    {"lemmas", "expand", "F", expand_command, TAKES_POLYNOMIALS, 0, "multiply F out",
     "It refuses beyond some thousands of terms. The solver never does this.", "expand (x + y)^3"},
    {"lemmas", "parts", "F [at P]", parts_command, TAKES_POLYNOMIALS, 0,
     "the homogeneous parts of F",
     "With at, it finds their values at the point P from values of F alone, and shows the "
     "Vandermonde system of Lemma 2.1.",
     "parts x^2 + 3x + y at (1, 2)"},
    {"lemmas", "derivative", "F along V", derivative_command, TAKES_POLYNOMIALS, 0,
     "the derivative of F in a direction",
     "V is a vector or a variable (Definition 3.1). Add order R to take it R times.",
     "derivative x^2 y along (1, 2) order 2"},
    {"lemmas", "taylor", "F by A", taylor_command, TAKES_POLYNOMIALS, 0,
     "each part of F(x + A), term by term",
     "This is Lemma 3.5. Add degree I to see just that part.", "taylor x^2 y by (1, 2)"},
    {"lemmas", "iszero", "F", iszero_command, TAKES_POLYNOMIALS, 0,
     "one identity test, without expanding",
     "It tries small points, and then random ones (Lemma 1.3). set pit chooses another method.",
     "iszero (x + y)^2 - x^2 - y^2"},
    {"lemmas", "span", "G in H1, H2", span_command, TAKES_POLYNOMIALS, 0,
     "is G a linear combination of these?",
     "It tests a guess at the coefficients. Each witness gives a row, and the rows give the next "
     "guess (Lemma 2.5).",
     "span x^2 + y^2 in (x + y)^2, x y"},
    {"lemmas", "essential", "F", essential_command, TAKES_POLYNOMIALS, 0,
     "the few linear forms that F depends on",
     "It gives a change of variables after which F has only those (Lemma A.1).",
     "essential (x + y)^2 + (x + y) z + z"},
    {"lemmas", "circuit", "F [part K]", circuit_command, TAKES_POLYNOMIALS, 0,
     "the gates of F, of a part, or of a derivative",
     "This is what the solver works on, and equal subterms share a gate. With part K, or along V "
     "and perhaps order R, it builds a homogeneous circuit and shows its size beside the bound "
     "(Theorem 3.7, Corollary 3.8). Add all for every gate.",
     "circuit (x + 1)^2 (y + 2) part 2"},
    {"explore", "compare", "F G", compare_command, TAKES_POLYNOMIALS, 0,
     "solve by every algorithm and method",
     "For each it shows the answer, the identity tests, the evaluations at points, and the random "
     "bits. help methods says what each is.",
     "compare f g"},
    {"explore", "dispersion", "F G", dispersion_command, TAKES_POLYNOMIALS, 0,
     "the integer a where F(x + a) and G share a factor",
     "Beside each shift is the shared factor of G. set fixed names variables that may not move. To "
     "match all of F with all of G, use solve after set integer on and set scalar on.",
     "dispersion x(x + 3); (x - 2)(x^2 + 1)"},
    {"explore", "experiment", "F [G]", experiment_command, TAKES_POLYNOMIALS, 0,
     "measure how often a careless test errs",
     "It repeats iszero F, or with F and G the whole algorithm. Each test tries just one random "
     "point, with coordinates from a small set. Add size 3, 10 for the sizes of the sets, and runs "
     "500 for the number of repetitions.",
     "experiment x(x-1)(x-2) size 4, 10"},
    {"explore", "generate", "[ORDER]", generate_command, TAKES_ORDER, 0,
     "make a problem, or a worksheet with a key",
     "The order says which f and g you want. It may have vars N, degree D, dims with the dimension "
     "after each iteration, fails K for the iteration that fails, seed S, moved V to shift g "
     "further, and as P Q for other names. With versions N to FILE.tex or FILE.html, it writes a "
     "worksheet whose versions have different answers, and a "
     "key. Add problems N for several on a sheet, mixed for half of them (or mixed M, for M) to "
     "have no shift, and csv for the answers as a spreadsheet too.",
     "generate vars 3 degree 3 dims 2, 1, 1 seed 7"},
    {"keep", "record", "FILE", record_command, TAKES_FILE, NOT_IN_LESSONS,
     "write what you type into a lesson file",
     "Mistakes, help and the shell's notes are left out. A first # Title is the title; after that "
     "a line that starts with # is prose, in Markdown with $TeX$, and ## a heading. record stop "
     "ends it. Present the file with shiftlab replay.",
     "record class.md"},
    {"keep", "export", "FILE [WHAT]", export_command, TAKES_FILE, NOT_IN_LESSONS,
     "write a handout, a picture or a circuit",
     "FILE.html and FILE.tex get the whole trace, or with lesson NAME, that lesson. After that, "
     "slides makes FILE.tex Beamer slides, and no-solutions makes a student's copy of the lesson. "
     "FILE.svg gets the latest picture, or the one that you name. FILE.dot gets the circuit of the "
     "polynomial after it.",
     "export solution.html"},
    {"keep", "save", "[FILE]", save_command, TAKES_FILE, NOT_IN_LESSONS,
     "keep the definitions, the options and the trace",
     "The file is text that you can read. It asks before replacing one, unless the line ends with "
     "the word replace. With no FILE it uses one in your data folder.",
     "save notes.work"},
    {"keep", "load", "[FILE]", load_command, TAKES_FILE, NOT_IN_LESSONS, "go on from saved work",
     "It takes the place of the present work, which restore brings back. If it fails, nothing "
     "changes.",
     "load notes.work"},
    {"keep", "restore", "", restore_command, TAKES_NOTHING, NOT_IN_LESSONS,
     "undo a load, or get back what a crash left",
     "After a crash or a closed terminal, the next start offers this by itself.", "restore"},
    {"setup", "list", "[NAME]", list_command, TAKES_NAME, 0, "show the definitions, or one in full",
     "A polynomial is shown expanded where that is short, and else as it was written.", "list"},
    {"setup", "field", "[FIELD]", field_command, TAKES_VALUE, 0,
     "work over Q, a number field or a finite field",
     "FIELD is Q; a number field such as Q(sqrt(2), I); a prime P of any size; or P^K. In GF(P^K) "
     "the letter w is the generator, unless set modulus names another. Over Q, set modulus w^3 - 2 "
     "gives any number field, and sqrt(5) in a polynomial needs no option. Definitions keep their "
     "exact constants, so you can change back.",
     "field 101"},
    {"setup", "vars", "[x, y]", vars_command, TAKES_VALUE, 0, "list the variables, in order",
     "Any other name is then an error. With vars auto they come from the polynomials again, in "
     "natural order: x2 before x10.",
     "vars x, y, z"},
    {"setup", "params", "[a, b]", params_command, TAKES_VALUE, 0,
     "name the coefficients that are parameters",
     "A parameter does not move, and it may divide. The shift may depend on it, and the answer "
     "says what it assumes, as in provided a ≠ 0. With params none they are variables again.",
     "params a, b, c"},
    {"setup", "set", "[NAME VALUE]", set_command, TAKES_SETTING, 0, "show or change the options",
     "They are the same as on the command line. set alone lists them with their values.",
     "set error 20"},
    {"setup", "run", "FILE", run_command, TAKES_FILE, NOT_IN_LESSONS, "run the commands in a file",
     "It stops at the first error. A # starts a comment.", "run steps.txt"},
    {NULL, "lesson", "[NAME]", lesson_command, TAKES_LESSON, NOT_IN_LESSONS,
     "list the lessons, or take one",
     "NAME is a lesson's number or name, or a file of your own. It goes on where you left it.",
     "lesson 1"},
    {NULL, "quiz", "F G", quiz_command, TAKES_POLYNOMIALS, NOT_IN_LESSONS,
     "run the algorithm yourself, and be checked",
     "At each iteration you predict the dimension, give a witness, compute its row, and give the "
     "candidate. Any right answer counts, in any form.",
     "quiz f g"},
    {NULL, "practice", "[F G]", practice_command, TAKES_POLYNOMIALS, NOT_IN_LESSONS,
     "write every line of a run yourself",
     "Alone, it makes new problems, and remembers which kinds you got wrong. Help fades from level "
     "1, with worked lines and blanks, to level 3, with nothing shown. Add level N to choose.",
     "practice level 2"},
    {NULL, "help", "[TOPIC]", help_command, TAKES_TOPIC, 0,
     "a command, a term, recipe, expressions, or methods",
     "help recipe is the whole algorithm on one screen, and help algorithm says why it works. help "
     "all lists every command, and help terms every term.",
     "help witness"},
    {NULL, "quit", "", quit_command, TAKES_NOTHING, NOT_IN_LESSONS, "leave; so does Ctrl-D",
     "Ctrl-C only cancels the line or the computation.", "quit"},
};
const long command_count = COUNT_OF(command_table);

const command *command_find(sl_text name)
{
    if (text_is(name, "exit"))
        name = text_of("quit");
    else if (text_is(name, "?"))
        name = text_of("help");
    for (long i = 0; i < command_count; i++)
        if (text_is(name, command_table[i].name))
            return &command_table[i];
    return NULL;
}
