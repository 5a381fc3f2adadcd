#include "commands/commands.h"

enum { SUMMARY_COLUMN = 24 };

const topic topic_table[] = {
    {"expressions", "NAME = EXPR defines a polynomial, and EXPR alone shows one. An EXPR may use:\n"
                    "  + - * / ^ ( )           division only by constants; 0.1 is exactly 1/10\n"
                    "  2xy   x(x+1)            products need no sign\n"
                    "  x1  x_1  x[1]  x[1,2]   indexed variables; the first three are the same\n"
                    "  f   f(x-1, y+2)         an earlier definition, or a substitution into it\n"
                    "  sum(i = 1..3, x_i^2)    a sum over a range; prod is the product\n"
                    "  det([[x, 1], [2, y]])   a determinant; matrices also add and multiply\n"
                    "  matrix(i = 1..9, j = 1..9, x[i,j])   a matrix from a rule\n"
                    "  @FILE                   as a whole polynomial: the text of that file\n"
                    "Letters run together split into x, y, z and names that stand alone elsewhere. "
                    "For a longer name, write every product with *, or declare it with vars. A "
                    "line goes on while a bracket is open or it ends in an operator."},
    {"methods", "set pit METHOD chooses who answers the identity tests. Only random leaves "
                "anything to chance. Its error bound is proved for ideal random bits, and an input "
                "that was not built against the generator.\n"
                "  random        random points; it takes any polynomial\n"
                "  expand        the coefficients, while there are not too many\n"
                "  grid          a point for each monomial that the degree allows\n"
                "  points=FILE   your own points, taken on trust; or points=(0, 1), (2, 3)\n"
                "  sparse        powers of one point, where f has few terms\n"
                "  roabp         a hitting set for read-once products of matrices\n"
                "  white-box     linear algebra inside such products\n\n"
                "set algorithm NAME chooses who asks.\n"
                "  main          the paper's Algorithm 1\n"
                "  essential     its Algorithm 2, by essential variables\n"
                "  grigoriev     the older recursion on partial derivatives\n\n"
                "A black box, cmd:COMMAND, reads a point per line and writes its value. It needs "
                "vars and set degree first."},
    {"algorithm",
     "The aim is every a with f(x + a) = g(x), where f and g have degree d.\n\n"
     "A shift leaves the part of degree d alone, so those parts must agree at once. Then iteration "
     "k makes the parts of degree d - k agree too. Among the shifts that are left, that is a "
     "linear Equation for the unknown shift b, which must hold for every x.\n\n"
     "A polynomial identity test (PIT) asks whether the solutions so far satisfy it. If not, the "
     "test gives a witness: a point x where one fails. The equation at that point is a new row of "
     "the System.\n\n"
     "The system's solutions are a Candidate plus a space of free directions, the Stabilizer. Each "
     "row lowers its dimension or leaves no solution, so n variables need at most n + 1 rows.\n\n"
     "The lemmas are numbered as in Dvir, Oliveira and Shpilka, Testing Equivalence of Polynomials "
     "under Shifts (arXiv 1401.3714)."},
};
const long topic_count = COUNT_OF(topic_table);

static void show_entry(screen *out, const char *name, const char *usage, const char *summary)
{
    const char *form = text(out, "  " STRONG "%s" PLAIN " %s", name, usage);
    say_hanging(out, SUMMARY_COLUMN,
                text(out, "%s%s", left_aligned(out, form, SUMMARY_COLUMN), summary));
}

static void show_command(screen *out, const command *known)
{
    show_entry(out, known->name, known->usage, known->summary);
    say(out, "%s", known->details);
    say(out, "Example: " STRONG "%s" PLAIN, known->example);
}

static void show_topic(screen *out, const topic *known)
{
    for (sl_text rest = text_of(known->paragraphs); rest.length > 0;)
        say(out, "%s", adopt(out, text_copy(text_take_until(&rest, '\n'))));
}

static sl_status refuse_topic(session *s, sl_text name)
{
    suggestion best = {.typed = adopt(&s->err, text_copy(name))};
    for (long i = 0; i < command_count; i++)
        consider(&best, command_table[i].name);
    for (long i = 0; i < topic_count; i++)
        consider(&best, topic_table[i].name);
    if (best.nearest)
        return refuse(s, name, "there is no help on that; did you mean %s?", best.nearest);
    return refuse(s, name, "there is no help on that; help alone lists the topics");
}

static bool is_in_group(const command *known, sl_text group)
{
    return known->group ? text_is(group, known->group) : group.length == 0;
}

/* Returns whether there is such a group. */
static bool show_group(screen *out, sl_text group)
{
    bool has_members = false;
    for (long i = 0; i < command_count; i++) {
        const command *known = &command_table[i];
        if (is_in_group(known, group) || text_is(group, "all")) {
            show_entry(out, known->name, known->usage, known->summary);
            has_members = true;
        }
    }
    return has_members;
}

/* The first commands with their summaries, and the rest by name, to fit one screen. */
static void show_overview(screen *out)
{
    show_entry(out, "NAME = EXPR", "", "define a polynomial; EXPR alone shows one");
    show_group(out, text_of(""));
    blank_line(out);
    const char *members = "";
    for (long i = 0; i < command_count; i++) {
        const char *group = command_table[i].group;
        if (!group)
            continue;
        members = text(out, "%s%s ", members, command_table[i].name);
        if (i + 1 == command_count || !is_in_group(&command_table[i + 1], text_of(group))) {
            show_entry(out, "help", group, members);
            members = "";
        }
    }
}

sl_status help_command(session *s, sl_text arguments)
{
    screen *out = &s->out;
    if (arguments.length == 0) {
        show_overview(out);
        return SL_OK;
    }
    if (show_group(out, arguments))
        return SL_OK;

    for (long i = 0; i < topic_count; i++) {
        if (text_is(arguments, topic_table[i].name)) {
            show_topic(out, &topic_table[i]);
            return SL_OK;
        }
    }
    const command *known = command_find(arguments);
    const setting *option = NULL;
    sl_error unknown;
    if (!known && setting_find(&option, arguments, "", &unknown) == SL_OK)
        known = command_find(text_of("set"));
    if (!known)
        return refuse_topic(s, arguments);
    show_command(out, known);
    return known->run == set_command ? set_command(s, text_from(arguments, arguments.length))
                                     : SL_OK;
}
