#include "session/teach/quiz.h"

#include "session/statement.h"
#include "session/teach/dialogue.h"

enum { EQUATION_LINES = 8 };

/* What is asked in each iteration, in this order. */
typedef enum { ASK_DIMENSION, ASK_WITNESS, ASK_ROW, ASK_CANDIDATE } quiz_question;

typedef struct {
    tutor as_tutor; /* first, so that its address is the quiz's */
    session *s;
    tracer trace; /* apart from the session's, which the learner keeps */
    long end;     /* the record that ends the iteration being asked about */
    quiz_question asking;
    exercise exercise;
    const sl_row *row; /* at the witness */
    dialogue dialogue;
    long asked, right_at_once;
} quiz;

static view view_of(quiz *q)
{
    return tracer_view(&q->trace, q->s->out);
}

static wording dimension_wording(const view *v, const sl_record *end)
{
    document *out = v->out;
    return (wording){phrase(out,
                            "The dimension is {}. What will it be after this iteration? Say none "
                            "if no shift will be left.",
                            end->set_before->dimension),
                     end->set ? phrase(out, "{}", end->set->dimension) : phrase(out, "none"),
                     .hints = {phrase(out, "Compare the two sides of the equation, monomial by "
                                           "monomial. Each gives a linear condition on $b$."),
                               phrase(out, "Count the independent conditions, with any earlier "
                                           "rows, and see whether they can all hold.")}};
}

/* The solver's own. */
static const sl_vector *first_witness(const quiz *q)
{
    const sl_solver *solver = q->trace.solver;
    return sl_solver_row(solver, sl_solver_record(solver, q->end)->rows_before)->point;
}

static wording witness_wording(const view *v, const sl_record *end, const sl_vector *witness)
{
    document *out = v->out;
    return (wording){
        phrase(out, "Give a witness: a point {}at which the equation says something new about $b$.",
               v->options.explains ? NULL : phrase(out, "$x$ ")),
        point_node(v, witness, ANY_ROOM),
        .hints = {
            phrase(out, "Almost any point will do, so take one that makes the arithmetic easy."),
            phrase(out,
                   "Avoid a point where the candidate {} and all the free directions happen to "
                   "satisfy the equation.",
                   vector_node(out, end->set_before->shift, in_columns(30)))}};
}

static wording row_wording(const view *v, const sl_row *row)
{
    document *out = v->out;
    const node *point = point_node(v, row->point, ANY_ROOM);
    const node *where = phrase(out, v->options.explains ? " at {}" : " at $x~=~{}$", point);
    return (wording){
        phrase(out, "What is the row{}? Write it as an equation in {}, or as its numbers.",
               row->degree > 0 ? where : NULL, unknowns_phrase(v)),
        row_formula(v, row, in_columns(200)),
        .hints = {phrase(out,
                         v->options.explains ? "Put {} into both sides of the equation."
                                             : "Put {} for $x$ on both sides of the equation.",
                         point),
                  phrase(out, "The coefficients are {}.",
                         vector_node(out, row->coefficients, in_columns(60)))}};
}

static wording candidate_wording(const view *v, const sl_record *end)
{
    document *out = v->out;
    const char *request = end->rows > 0
                              ? "Give a candidate: any $b$ that solves all the rows, or none."
                              : "Give a candidate.";
    return (wording){
        phrase(out, request),
        end->set ? vector_node(out, end->set->shift, ANY_ROOM) : phrase(out, "none"),
        .hints = {
            phrase(
                out,
                "Eliminate one unknown at a time. If you reach 0~=~something else, there is none."),
            phrase(out, "An unknown that stays free may have any value; 0 is easiest.")}};
}

static wording present_wording(quiz *q)
{
    const view v = view_of(q);
    const sl_record *end = record_at(&v, q->end);
    switch (q->asking) {
    case ASK_DIMENSION:
        return dimension_wording(&v, end);
    case ASK_WITNESS:
        return witness_wording(&v, end, first_witness(q));
    case ASK_ROW:
        return row_wording(&v, q->row);
    default:
        return candidate_wording(&v, end);
    }
}

static void ask(quiz *q, quiz_question which)
{
    static const char *const checks[] = {"dimension", "witness", "row", "candidate"};
    q->exercise = (exercise){.check = {NULL, text_of(checks[which]), 1},
                             .hint_count = 2,
                             .point = which == ASK_ROW ? q->row->point : NULL};
    q->dialogue = (dialogue){.exercise = &q->exercise};
    q->asking = which;
    q->asked++;
    const wording words = present_wording(q);
    show_question(q->s->out, &words);
}

static void finish(quiz *q)
{
    if (q->asked > 0)
        say(q->s->out, "You had {} of {} right at the first try.", q->right_at_once,
            counted(q->s->out, q->asked, "answer"));
    q->as_tutor.is_over = true;
}

/* Shows an error, and ends the quiz on it. */
static bool went_well(quiz *q, sl_status status, const sl_error *error)
{
    if (status != SL_OK) {
        report(q->s, &(diagnostic){.error = *error});
        q->as_tutor.is_over = true;
    }
    return status == SL_OK;
}

static void begin_iteration(quiz *q)
{
    sl_error error;
    if (!went_well(q, tracer_look_ahead(&q->end, &q->trace, &error), &error))
        return;
    const view v = view_of(q);
    if (q->end >= 0) {
        q->trace.cursor = record_at(&v, q->end)->stage_start - 1;
        blank_line(v.out);
        show_heading(&v, q->end, EQUATION_LINES);
        ask(q, ASK_DIMENSION);
        return;
    }
    q->trace.cursor = sl_solver_record_count(v.solver) - 1;
    blank_line(v.out);
    show_answer(&v, q->trace.cursor, false);
    finish(q);
}

static bool steer(quiz *q, steering *how, const sl_vector *vector)
{
    sl_error error;
    return went_well(q, tracer_steer(&q->trace, how, vector, &error), &error);
}

/* Makes the run go on from an answer that has been graded right. */
static bool steer_by_answer(quiz *q, steering *how, sl_text answer)
{
    const sl_solver *solver = q->trace.solver;
    family given =
        read_family(q->s->out, answer, variables_of_solver(solver), sl_solver_field(solver));
    const bool is_steered = steer(q, how, given.count > 0 ? given.vectors[0] : NULL);
    family_clear(&given);
    return is_steered;
}

/* The learner's witness becomes the solver's, so the rest of the iteration builds on their row.
 * With no answer, it is the solver's own. */
static void use_witness(quiz *q, sl_text answer)
{
    sl_error error;
    if (!(answer.length > 0 ? steer_by_answer(q, sl_solver_try, answer)
                            : steer(q, sl_solver_try, first_witness(q))))
        return;
    q->row = tracer_record(&q->trace)->test.offered;
    q->trace.cursor--; /* so that no command shows the row before it is answered */
    if (went_well(q, tracer_look_ahead(&q->end, &q->trace, &error), &error))
        ask(q, ASK_ROW);
}

static void show_rows(quiz *q)
{
    const view v = view_of(q);
    const sl_record *end = record_at(&v, q->end);
    if (end->rows > end->rows_before + 1)
        say(v.out, "The solver's own witnesses give the other new {}.",
            end->rows > end->rows_before + 2 ? "rows" : "row");
    for (long i = 0; i < end->rows; i++)
        say_under(v.out, i == 0 ? "System" : "", "{}",
                  row_formula(&v, sl_solver_row(v.solver, i), in_lines(1, 10)));
}

/* The learner's candidate becomes the solver's too, since any member of the set will do. */
static void end_iteration(quiz *q, sl_text candidate)
{
    const view v = view_of(q);
    const sl_record *end = record_at(&v, q->end);
    q->trace.cursor = q->end;
    if (!end->set) {
        show_conflict(&v, q->end, 6);
    } else {
        show_stabilizer(&v, q->end, 3);
        if (candidate.length > 0 && end->set->dimension > 0 &&
            !steer_by_answer(q, sl_solver_choose, candidate))
            return;
        const sl_vector *shift = tracer_record(&q->trace)->set->shift;
        say_under(v.out, "Candidate", "$a_{} = {}$", tracer_record(&q->trace)->done,
                  vector_node(v.out, shift, in_lines(1, 8)));
    }
    begin_iteration(q);
}

static void go_on(quiz *q, sl_text answer)
{
    const view v = view_of(q);
    const sl_record *end = record_at(&v, q->end);
    q->right_at_once += q->dialogue.is_solved && q->dialogue.wrong_answers == 0;
    const bool needs_rows = q->asking == ASK_DIMENSION && end->rows > end->rows_before;
    if (needs_rows && degree_of_work(end) == 0) { /* with no x in it, any point is a witness */
        use_witness(q, text_of(""));
    } else if (needs_rows) {
        ask(q, ASK_WITNESS);
    } else if (q->asking == ASK_WITNESS) {
        use_witness(q, q->dialogue.is_solved ? answer : text_of(""));
    } else if (q->asking == ASK_ROW) {
        q->trace.cursor = q->end - 1;
        show_rows(q);
        ask(q, ASK_CANDIDATE);
    } else if (q->asking == ASK_CANDIDATE) {
        end_iteration(q, q->dialogue.is_solved ? answer : text_of(""));
    } else {
        say(v.out, "No point gives a new row, so the candidate stays.");
        end_iteration(q, text_of(""));
    }
}

/* Commands that look at a trace see the quiz's, as far as it has come. */
static void run_command_for_learner(quiz *q, sl_text line)
{
    session *s = q->s;
    const command *named = statement_parse(line).command;
    if (named && (named->traits & (MOVES | NOT_IN_LESSONS))) {
        say(s->out, "In a quiz the steps are yours. To use {}, leave with quit.", named->name);
    } else if (named && named->run == equation_command) {
        const view v = view_of(q);
        show_equation_in_detail(&v, q->end);
    } else {
        const tracer own = s->trace;
        struct recorder *recorder = s->recorder;
        s->trace = q->trace;
        s->recorder = NULL;
        statement_run(s, (source){NULL, line, 1});
        s->recorder = recorder;
        s->trace = own;
    }
}

static void take(tutor *self, sl_text line)
{
    quiz *q = (quiz *)self;
    session_begin_reply(q->s);
    if (text_is(line, "quit") || text_is(line, "exit")) {
        q->asked--;
        finish(q);
    } else if (text_is(line, "help") || text_is(line, "?")) {
        say(q->s->out, "Type an answer, or hint, solution, skip or quit. Commands such as list, "
                       "equation, system and parts work too.");
    } else if (is_for_the_shell(q->s, line)) {
        run_command_for_learner(q, line);
    } else {
        const wording words = present_wording(q);
        dialogue_take(&q->dialogue, q->s, &q->trace, &words,
                      text_is(line, "skip") ? text_of("solution") : line);
        if (!q->dialogue.exercise)
            go_on(q, line);
    }
}

static const char *prompt(tutor *self)
{
    return "answer";
}

static void free_quiz(tutor *self)
{
    quiz *q = (quiz *)self;
    tracer_clear(&q->trace);
    free(q);
}

sl_status start_quiz(session *s, const subjects *pair)
{
    quiz *q = resized(NULL, sizeof *q);
    *q = (quiz){{take, prompt, free_quiz, DIALOGUE_WORDS, s, false}, .s = s};
    const sl_status status = start_trace(&q->trace, s, pair);
    if (status == SL_OK) {
        /* Its questions are about lines that `hide` may name, so it hides none. */
        q->trace.view_options = (view_options){.explains = s->settings.view.explains};
        const view v = view_of(q);
        show_heading(&v, 0, EQUATION_LINES);
        say(v.out, "You take the steps. At any question: hint, solution, quit, or a command.");
        begin_iteration(q);
    }
    if (status == SL_OK && !q->as_tutor.is_over)
        s->tutor = &q->as_tutor;
    else
        free_quiz(&q->as_tutor);
    return status;
}
