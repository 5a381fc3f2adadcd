#include "commands/commands.h"

const command command_table[] = {
    {"solve", "F G", solve_command, TAKES_POLYNOMIALS, false,
     "find every a with F(x + a) = G(x), at once",
     "F and G are names, expressions or @FILE; alone, solve takes f and g. Put a semicolon between "
     "expressions that have spaces in them.",
     "solve x^2 + 6x; x^2 - 9"},
    {"trace", "F G", trace_command, TAKES_POLYNOMIALS, false, "the same, one iteration at a time",
     "F and G are as for solve. The prompt then shows how many iterations are done. A trace keeps "
     "the polynomials and settings that it began with.",
     "trace x^2 + y^2; (x+1)^2 + (y-2)^2"},
    {"step", "[N]", step_command, TAKES_NUMBER, true, "run the next iteration; so does Enter",
     "With N, run that many. After the last iteration comes one more step: the last test, and the "
     "answer.",
     "step 2"},
    {"into", "[N]", into_command, TAKES_NUMBER, true, "run a single identity test, or add one row",
     "The prompt 2.3/4 means the third test or row of iteration 2, of 4. step finishes the "
     "iteration.",
     "into"},
    {"back", "[N]", back_command, TAKES_NUMBER, true, "undo a step, or after into, a test or row",
     "Nothing is computed again, so going forward shows the very same tests and rows.", "back"},
    {"goto", "K", goto_command, TAKES_NUMBER, true, "go to the end of iteration K",
     "It goes in either direction, and goto 0 returns to the start.", "goto 1"},
    {"continue", "", continue_command, TAKES_NOTHING, true, "run to the end, a line per iteration",
     "You can still go back afterwards.", "continue"},
    {"why", "", why_command, TAKES_NOTHING, true, "explain this step in words, with its numbers",
     "It names the paper's lemma behind each claim. After into it explains that one test or row.",
     "why"},
    {"equation", "[all]", equation_command, TAKES_ALL, true,
     "this iteration's identity, and where it comes from",
     "It is linear in the unknown shift b, and must hold for every x. With all, nothing is "
     "shortened.",
     "equation"},
    {"pit", "[all]", pit_command, TAKES_ALL, true,
     "this step's identity tests, with their evidence",
     "A test that fails has a witness, which is a proof. One that passes has a small chance of "
     "error. With all, nothing is shortened.",
     "pit"},
    {"system", "[all]", system_command, TAKES_ALL, true, "the linear system so far",
     "Each row is an iteration's equation at one witness. If the rows contradict each other, it "
     "shows what to multiply each by. With all, nothing is shortened.",
     "system all"},
    {"candidate", "[all]", candidate_command, TAKES_ALL, true, "the shift that the system suggests",
     "Of all the system's solutions, it is the one with 0 at each free variable. With all, nothing "
     "is shortened.",
     "candidate"},
    {"stabilizer", "[F]", stabilizer_command, TAKES_POLYNOMIALS, false,
     "the directions still free; or those that fix F",
     "In a trace, after k iterations, these are the shifts that leave the top k parts of f as they "
     "are; stabilizer all shortens nothing. With F, they are the shifts that leave all of F as it "
     "is.",
     "stabilizer (x + y)^2 + z"},
    {"list", "[NAME]", list_command, TAKES_NAME, false, "show the definitions, or one in full",
     "A polynomial is shown expanded where that is short, and else as it was written.", "list"},
    {"field", "[Q|P]", field_command, TAKES_VALUE, false,
     "work over the rationals, or modulo a prime",
     "The prime must be below 2^64, and larger than the degree. Definitions keep their exact "
     "constants, so you can change back.",
     "field 101"},
    {"vars", "[x, y]", vars_command, TAKES_VALUE, false, "fix the variables and their order",
     "Any other name is then an error. With vars auto they come from the polynomials again, in "
     "natural order: x2 before x10.",
     "vars x, y, z"},
    {"set", "[NAME VALUE]", set_command, TAKES_SETTING, false, "show or change the settings",
     "They are the command line's options; set alone lists them with their values.",
     "set error 20"},
    {"run", "FILE", run_command, TAKES_FILE, false, "run the commands in a file",
     "It stops at the first error. A # starts a comment.", "run steps.txt"},
    {"help", "[TOPIC]", help_command, TAKES_TOPIC, false,
     "more on a command, or on expressions or the algorithm", "Tab completes the topics.",
     "help expressions"},
    {"quit", "", quit_command, TAKES_NOTHING, false, "leave; so does Ctrl-D",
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
