#include "session/practice/practice.h"

#include "doc/notation.h"
#include "session/practice/problems.h"
#include "session/practice/solution.h"
#include "session/statement.h"
#include "session/teach/dialogue.h"

#include <string.h>

typedef struct {
    tutor as_tutor; /* first, so that its address is the practice's */
    session *user;
    session workspace; /* it has the problem's f and g, so the user's own stay as they are */
    learner_memory memory;
    long level;
    bool makes_problems, has_chosen_level;
    uint64_t seed;

    solution so_far;
    problem_result result;
    bool was_aided[NOTHING_TO_WRITE];
    exercise exercise;
    dialogue dialogue;
    bool has_had_help; /* with this line, apart from the dialogue's */
    long replies;      /* since the sheet was shown */
} practice;

static void end_with_error(practice *p, const sl_error *error)
{
    report(p->user, &(diagnostic){.error = *error});
    p->as_tutor.is_over = true;
}

/* Beginning a problem ------------------------------------------------------------------------ */

static void show_line_asked(practice *p)
{
    blank_line(p->user->out);
    show_sheet(p->user->out, &p->so_far);
    show_request(p->user->out, &p->so_far, p->level);
    p->replies = 0;
}

static void ask(practice *p)
{
    p->dialogue = (dialogue){.exercise = &p->exercise};
    p->exercise = exercise_for(&p->dialogue.grader, &p->so_far);
    p->has_had_help = false;
    show_line_asked(p);
}

/* The learner makes the tests, so the user's method has no part here. Only their own pair takes
 * their field and variables. */
static void reset_workspace(practice *p)
{
    const settings *theirs = &p->user->settings;
    settings *own = &p->workspace.settings;
    sl_error unused;
    session_clear(&p->workspace);
    session_init_for_lesson(&p->workspace, p->user->out, p->user, LATEST_LESSON_FORMAT);
    p->workspace.inlines_errors = p->user->inlines_errors;
    for (long i = 0; i < setting_count && !p->makes_problems; i++) {
        const setting *option = &setting_table[i];
        char *value = option->show(theirs, option);
        if (is_among_words(text_of(option->name), "field modulus params vars"))
            option->set(own, option, text_of(value), &unused);
        free(value);
    }
}

/* With the variables declared, f(x + 1, y) can be typed even if f has no y. */
static sl_status name_pair(session *workspace, const sl_solver *solver, sl_poly *const pair[2],
                           sl_error *error)
{
    buffer variables = {0};
    long index = 0;
    for (long j = 0; j < sl_solver_variable_count(solver); j++)
        buffer_add_formatted(&variables, "%s ", sl_solver_variable(solver, j));
    sl_status status = sl_scope_declare(workspace->settings.scope, buffer_text(&variables), error);
    for (int i = 0; i < 2 && status == SL_OK; i++)
        status = sl_scope_define(&index, workspace->settings.scope, text_of(i ? "g" : "f"), pair[i],
                                 error);
    free(variables.bytes);
    return status;
}

/* It takes over the pair. */
static sl_status open_problem(practice *p, sl_poly *pair[2], sl_error *error)
{
    tracer *trace = &p->so_far.trace;
    solution_clear(&p->so_far);
    reset_workspace(p);
    memset(p->was_aided, 0, sizeof p->was_aided);
    p->result.lines = p->result.aided_lines = 0;

    sl_status status =
        tracer_open(trace, &p->workspace.settings, pair, (const char *[]){"f", "g"}, error);
    if (status == SL_OK && (status = check_run(trace->solver, error)) == SL_OK)
        status = name_pair(&p->workspace, trace->solver, pair, error);
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status;
}

/* One step of a linear congruential generator; only its high bits are good. */
static uint64_t next_random(practice *p)
{
    p->seed = p->seed * 6364136223846793005U + 1442695040888963407U;
    return p->seed >> 24;
}

static sl_status open_new_problem(practice *p, sl_error *error)
{
    sl_poly *pair[2];
    p->result.kind = memory_next_kind(&p->memory, next_random(p));
    const sl_status status = make_problem(pair, p->result.kind, p->level, next_random(p), error);
    return status == SL_OK ? open_problem(p, pair, error) : status;
}

static void announce_problem(practice *p)
{
    static const char *const help[TOP_LEVEL] = {
        "each line is begun for you. Type it whole, with the blanks filled",
        "you get the rule for each line", "you get only the name of each line"};
    document *out = p->user->out;
    const node *which = p->makes_problems
                            ? phrase(out, "Problem {}, level", memory_problem_count(&p->memory) + 1)
                            : phrase(out, "Level");
    say(out, "{} {} of {}: {}.", which, p->level, TOP_LEVEL, help[p->level - 1]);
    ask(p);
}

static void go_to_new_problem(practice *p)
{
    sl_error error;
    blank_line(p->user->out);
    if (open_new_problem(p, &error) == SL_OK)
        announce_problem(p);
    else
        end_with_error(p, &error);
}

/* Ending one --------------------------------------------------------------------------------- */

static void show_outcome(const view *v)
{
    document *out = v->out;
    const sl_set *shifts = sl_solver_answer(v->solver)->set;
    if (!shifts)
        say(out, STRONG "Done." PLAIN " No $a$ gives $f(x~+~a)~=~g(x)$.");
    else if (shifts->dimension == 0)
        say(out, STRONG "Done." PLAIN " The only shift is {}, since no direction is free.",
            short_vector(out, shifts->shift, IN_SENTENCE));
    else
        say(out, STRONG "Done." PLAIN " The shifts are {} plus any {} of {}.",
            short_vector(out, shifts->shift, IN_SENTENCE),
            shifts->dimension > 1 ? "combination" : "multiple", directions_formula(v, shifts));
}

static void show_score(const practice *p)
{
    document *out = p->user->out;
    node_list aided = {0};
    for (written_line line = WRITE_TOP_PARTS; line < NOTHING_TO_WRITE; line++)
        if (p->was_aided[line])
            list_add_after(out, &aided, phrase(out, ", "), phrase(out, "{}", line_name(line)));
    say(out, "You wrote {} of {} right at the first try, with no hint.{}",
        p->result.lines - p->result.aided_lines, counted(out, p->result.lines, "line"),
        aided.count > 0 ? phrase(out, " Take care with: {}.", list_node(out, NODE_SEQUENCE, aided))
                        : NULL);
}

static void finish_problem(practice *p)
{
    document *out = p->user->out;
    const view v = tracer_view(&p->so_far.trace, out);
    const long level = p->level;
    blank_line(out);
    show_outcome(&v);
    show_score(p);
    p->as_tutor.is_over = !p->makes_problems;
    if (!p->makes_problems)
        return;

    memory_add_result(&p->memory, p->result, !p->has_chosen_level);
    p->level = p->has_chosen_level ? level : p->memory.level;
    if (p->level != level)
        say(out, "The next problem is at level {}, with {} help. To stay, type level {}.", p->level,
            p->level > level ? "less" : "more", level);
    say(out, LABEL "Enter gives a new problem, and quit leaves.");
}

static void leave(practice *p)
{
    document *out = p->user->out;
    if (p->makes_problems)
        say(out, "You have finished {}, and are at level {}{}.",
            counted(out, memory_problem_count(&p->memory), "problem"), p->level,
            p->memory.is_unsaved ? ", but that could not be saved" : "");
    p->as_tutor.is_over = true;
}

/* Taking a line ------------------------------------------------------------------------------ */

static void settle_line(practice *p, sl_text answer)
{
    const dialogue *d = &p->dialogue;
    const bool was_aided =
        !d->is_solved || d->wrong_answers + d->hints_given > 0 || p->has_had_help;
    p->was_aided[p->so_far.next] |= was_aided;
    p->result.aided_lines += was_aided;
    p->result.lines++;
    sl_error error;
    if (solution_advance(&p->so_far, &p->workspace, d->is_solved ? answer : text_of(""), &error) !=
        SL_OK)
        end_with_error(p, &error);
    else if (p->so_far.next == NOTHING_TO_WRITE)
        finish_problem(p);
    else
        ask(p);
}

static void take_answer(practice *p, sl_text line)
{
    enum { REPLIES_ON_A_SCREEN = 2 }; /* after that many, f and g may have scrolled away */
    document *out = p->user->out;
    const wording words = wording_for(out, &p->so_far, p->level);
    const sl_text answer = plain_answer(line, p->so_far.next);
    const long unread = p->dialogue.unread_answers;
    p->exercise.hint_count = p->level; /* the steps of help that the level does not show */
    dialogue_take(&p->dialogue, &p->workspace, &p->so_far.trace, &words, answer);
    if (!p->dialogue.exercise) {
        settle_line(p, answer);
        return;
    }
    const char *retry =
        p->level == 1 ? "Type the whole line, with its blanks filled in" : "Try again";
    if (p->dialogue.unread_answers > unread)
        say(out, LABEL "{}, or type hint or solution.", retry);
    if (++p->replies >= REPLIES_ON_A_SCREEN)
        show_line_asked(p);
}

static void choose_level(practice *p, long level)
{
    p->level = level;
    p->has_chosen_level = true;
    memory_set_level(&p->memory, level);
}

static void change_level(practice *p, sl_text number)
{
    uint64_t level = 0;
    if (!text_to_number(&level, number, TOP_LEVEL) || level == 0) {
        say(p->user->out, "This is level {}. Type level 1, level 2 or level 3 to change it.",
            p->level);
        return;
    }
    p->has_had_help |= (long)level < p->level || p->dialogue.hints_given > 0;
    p->dialogue.hints_given = 0; /* each level has its own */
    choose_level(p, (long)level);
    if (p->so_far.next == NOTHING_TO_WRITE)
        go_to_new_problem(p);
    else
        show_line_asked(p);
}

static void show_help(const practice *p)
{
    document *out = p->user->out;
    say_verbatim(out, "  Enter      f, g and your lines again  hint       help with this line");
    say_verbatim(out,
                 "  solution   this line's answer         level N    more help (1), or less (3)");
    say_verbatim(out, p->makes_problems ? "  new        another problem            quit       leave"
                                        : "  quit       leave");
    say(out, "help recipe is the whole algorithm, and help explains any term, as in help gap. The "
             "commands expand, parts and derivative do arithmetic on f and g for you.");
}

/* The lemmas are a calculator. Any other command would take the step, or change the problem. */
static void run_for_learner(practice *p, const command *named, sl_text line)
{
    const bool is_lemma = named->group && strcmp(named->group, "lemmas") == 0;
    if (is_lemma || named->run == help_command)
        statement_run(&p->workspace, (source){NULL, line, 1});
    else
        say(p->user->out, "In practice the steps are yours. To use {}, leave with quit.",
            named->name);
    p->has_had_help |= is_lemma;
    p->replies++;
}

static void take(tutor *self, sl_text line)
{
    practice *p = (practice *)self;
    const bool is_between = p->so_far.next == NOTHING_TO_WRITE;
    const command *named =
        statement_parse(is_between ? line : plain_answer(line, p->so_far.next)).command;
    sl_text rest = line;
    p->workspace.out = p->user->out;
    session_begin_reply(p->user);
    if (named && named->run == quit_command)
        leave(p);
    else if (text_is(line, "help") || text_is(line, "?"))
        show_help(p);
    else if (text_is(text_take_word(&rest), "level"))
        change_level(p, rest);
    else if (p->makes_problems && (text_is(line, "new") || (is_between && line.length == 0)))
        go_to_new_problem(p);
    else if (!is_between &&
             (line.length == 0 || is_among_words(line, "again list system equation candidate")))
        show_line_asked(p);
    else if (named)
        run_for_learner(p, named, line);
    else if (is_between)
        say(p->user->out, "This problem is done. Enter gives a new one, and quit leaves.");
    else
        take_answer(p, text_is(line, "skip") ? text_of("solution") : line);
}

static const char *prompt(tutor *self)
{
    const written_line next = ((practice *)self)->so_far.next;
    return next == NOTHING_TO_WRITE ? "practice" : line_name(next);
}

static void free_practice(tutor *self)
{
    practice *p = (practice *)self;
    solution_clear(&p->so_far);
    session_clear(&p->workspace);
    free(p);
}

static sl_status open_first_problem(practice *p, sl_poly *const *given, sl_error *error)
{
    sl_poly *pair[2];
    sl_options options;
    if (given)
        return adopt_problem(pair, given, &p->user->settings, error) == SL_OK
                   ? open_problem(p, pair, error)
                   : error->status;
    if (settings_options(&options, &p->user->settings, error) != SL_OK)
        return error->status;
    /* Under a fixed seed, a later sitting still gets other problems. */
    p->seed = options.seed + (uint64_t)memory_problem_count(&p->memory);
    return open_new_problem(p, error);
}

sl_status start_practice(session *s, sl_poly *const *pair, long level)
{
    practice *p = resized(NULL, sizeof *p);
    *p = (practice){
        {take, prompt, free_practice, "again level new " DIALOGUE_WORDS, &p->workspace, false},
        .user = s,
        .memory = memory_load(s->out),
        .makes_problems = !pair};
    session_init_for_lesson(&p->workspace, s->out, s, LATEST_LESSON_FORMAT);
    p->level = level > 0 ? level : p->memory.level;

    diagnostic failure = {.origin = s->statement};
    if (open_first_problem(p, pair, &failure.error) != SL_OK) {
        free_practice(&p->as_tutor);
        failure.error.text = -1;
        return report(s, &failure);
    }
    if (level > 0)
        choose_level(p, level);
    s->tutor = &p->as_tutor;
    say(s->out,
        LABEL "You write every line. You can also type hint, solution, level N, help or quit.");
    announce_problem(p);
    return SL_OK;
}
