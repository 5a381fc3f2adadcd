#include "front/command_line.h"

#include "base/in_use.h"
#include "base/storage.h"
#include "front/batch.h"
#include "front/presenter.h"
#include "front/request.h"
#include "front/shell.h"
#include "front/spelling.h"
#include "session/compare.h"
#include "session/dispersion.h"
#include "session/handouts.h"
#include "session/script.h"
#include "session/solve.h"
#include "session/statement.h"
#include "session/teach/catalog.h"
#include "session/teach/checker.h"
#include "session/teach/player.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

static int answer_pair(session *s, const request *asked, pair_answerer *answer)
{
    const char *const *operands = asked->words + 1;
    static const char *const names[] = {"f", "g"};
    operand texts[2];
    sl_poly *pair[2] = {NULL, NULL};
    bool is_equivalent = false;
    for (int i = 0; i < 2; i++)
        texts[i] =
            (operand){{i ? "G" : "F", text_of(operands[i]), 1}, .text = text_of(operands[i])};

    document_flush(s->out);
    sl_status status = session_read(pair, s, texts, 2);
    if (status == SL_OK)
        status = answer(&is_equivalent, s, pair, names);
    for (int i = 0; i < 2 && !pair[0]; i++)
        if (is_regular_file(operands[i]))
            say_note(s->out, "to read the file, write @{}", operands[i]);
    session_offer_rest(s, "--full shows everything");
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status == SL_OK && !is_equivalent ? EXIT_NOT_EQUIVALENT : exit_status_of(status);
}

static int solve_main(session *s, console *c, const request *asked)
{
    return answer_pair(s, asked, solve_and_show);
}

static int compare_main(session *s, console *c, const request *asked)
{
    if (s->settings.json || s->settings.trace)
        say_note(s->out, "compare gives only its table; solve has --json and --trace");
    return answer_pair(s, asked, compare_and_show);
}

static int dispersion_main(session *s, console *c, const request *asked)
{
    if (s->settings.trace)
        say_note(s->out,
                 "dispersion has no trace; solve --integer --trace shows one for two factors");
    return answer_pair(s, asked, disperse_and_show);
}

static int batch_main(session *s, console *c, const request *asked)
{
    return exit_status_of(run_batch(s, asked->words[1]));
}

static int run_main(session *s, console *c, const request *asked)
{
    return exit_status_of(run_script(s, asked->words[1]));
}

static int shell_main(session *s, console *c, const request *asked)
{
    if (!isatty(STDIN_FILENO))
        return exit_status_of(run_script(s, "-"));
    run_shell(s, c);
    return EXIT_SUCCESS;
}

static bool names_folder(const char *path)
{
    struct stat about;
    return text_last(text_of(path)) == '/' || (stat(path, &about) == 0 && S_ISDIR(about.st_mode));
}

static int lesson_main(session *s, console *c, const request *asked)
{
    const long count = asked->word_count - 1;
    if (asked->html && !asked->latex && (count != 1 || names_folder(asked->html)))
        return exit_status_of(write_site(s, asked->html, asked->words + 1, count));
    if (asked->html || asked->latex)
        return exit_status_of(write_lesson(s, asked->words[1]));
    if (asked->word_count == 1) {
        show_catalog(s);
        return EXIT_SUCCESS;
    }
    s->leaves_with_tutor = true;
    const sl_status status = start_lesson(s, asked->words[1]);
    return status == SL_OK ? shell_main(s, c, asked) : exit_status_of(status);
}

/* The words are the shell's: "level 3", a pair, or both. */
static int practice_main(session *s, console *c, const request *asked)
{
    buffer line = {0};
    long operands = 0;
    buffer_add(&line, "practice");
    for (long i = 1; i < asked->word_count; i++) {
        const bool is_level =
            strcmp(asked->words[i], "level") == 0 || strcmp(asked->words[i - 1], "level") == 0;
        const bool follows_operand = !is_level && ++operands > 1;
        buffer_add_formatted(&line, "%s %s", follows_operand ? ";" : "", asked->words[i]);
    }
    s->leaves_with_tutor = true;
    const sl_status status = statement_run(s, (source){NULL, buffer_text(&line), 1});
    free(line.bytes);
    return status == SL_OK ? shell_main(s, c, asked) : exit_status_of(status);
}

/* Every file is checked, whatever the earlier ones showed, and the worst status is the result. */
static int replay_main(session *s, console *c, const request *asked)
{
    long worst = EXIT_SUCCESS;
    for (long i = 1; i < asked->word_count && !s->is_leaving; i++) {
        lesson l;
        session_begin_reply(s);
        const sl_status status = lesson_open(&l, s, asked->words[i]);
        if (status != SL_OK)
            worst = larger(worst, exit_status_of(status));
        else if (asked->checks || asked->updates)
            worst = larger(worst, (asked->checks ? check_lesson : update_lesson)(s, &l));
        else
            s->is_leaving = !present(s, c, &l, asked->delay_ms);
        console_show(c);
        lesson_clear(&l);
    }
    return (int)worst;
}

typedef struct {
    const char *name, *operands, *summary;
    long fewest_operands, most_operands;
    bool has_definitions;
    int (*run)(session *s, console *c, const request *asked);
} subcommand;

static const subcommand subcommands[] = {
    {"", "", "the shell; commands may also be piped in", 0, 0, true, shell_main},
    {"solve", "F G", "every a with F(x + a) = G(x)", 2, 2, false, solve_main},
    {"compare", "F G", "the same by every algorithm and method, with costs", 2, 2, false,
     compare_main},
    {"dispersion", "F G", "the integer a for which F(x + a) and G share a factor", 2, 2, false,
     dispersion_main},
    {"batch", "FILE", "a problem per line (F ; G), a JSON answer per line", 1, 1, false,
     batch_main},
    {"run", "FILE", "shell commands from a file", 1, 1, true, run_main},
    {"lesson", "[NAME]", "list the lessons, or take one", 0, LONG_MAX, true, lesson_main},
    {"practice", "[F G]", "write every line yourself; add level 1, 2 or 3", 0, 4, true,
     practice_main},
    {"replay", "FILE...", "present lessons or recordings, a key press per step", 1, LONG_MAX, true,
     replay_main},
};

/* A summary that is too long for its line goes on under its start. */
static void show_summary(const char *summary)
{
    enum { INDENT = 22, ROOM = 80 - INDENT };
    while (strlen(summary) > ROOM) {
        int length = ROOM;
        while (summary[length] != ' ')
            length--;
        printf("%.*s\n%*s", length, summary, INDENT, "");
        summary += length + 1;
    }
    puts(summary);
}

static void show_usage(void)
{
    puts("Find every shift a with f(x + a) = g(x), at once or step by step.\n");
    for (long i = 0; i < COUNT_OF(subcommands); i++)
        printf("  shiftlab %s %-*s%s\n", subcommands[i].name, 15 - (int)strlen(subcommands[i].name),
               subcommands[i].operands, subcommands[i].summary);
    puts("\nF and G are expressions like 'x^2 + 2xy', @FILE, @- for standard input, or a\nblack "
         "box cmd:COMMAND, which needs --vars and --degree.\n");
    for (long i = 0; i < setting_count; i++) {
        const setting *option = &setting_table[i];
        const char *placeholder = option->placeholder ? option->placeholder : "";
        char *summary = setting_summary(option);
        printf("  --%s %-*s", option->name, 17 - (int)strlen(option->name), placeholder);
        show_summary(summary);
        free(summary);
    }
    puts("  --html FILE         solve or lesson writes slides for a browser; for several\n"
         "                      lessons, or with none for the course, FILE is a folder\n"
         "  --latex FILE        solve or lesson writes an article for pdflatex\n"
         "  --slides            that LaTeX file is Beamer slides\n"
         "  --no-solutions      a lesson's handout is a student's copy\n"
         "  --check             replay compares each file with the real output\n"
         "  --update            replay rewrites the output in each file\n"
         "  --delay SECONDS     replay steps by itself\n"
         "  --list OPTION       the values that an option such as pit takes, one to a line\n"
         "  --help, --version\n\n"
         "The error bound is proved for ideal random bits, and an input that was not\n"
         "built against the generator.\n\n"
         "Exit status: 0 equivalent or done, 1 no shift or a difference, 2 bad input,\n"
         "3 past a limit, or something could not be written.");
}

static void list_choices(const setting *option)
{
    char *choices = setting_choices(option);
    for (sl_text rest = text_of(choices); rest.length > 0;) {
        const sl_text choice = text_take_word(&rest);
        printf("%.*s\n", (int)choice.length, choice.bytes);
    }
    free(choices);
}

/* Why the options do not go with this subcommand, or NULL. */
static const char *misfit_of_options(const request *asked, const char *name)
{
    const bool is_lesson = strcmp(name, "lesson") == 0;
    const bool has_handout = asked->html || asked->latex;
    if (asked->checks + asked->updates + (asked->delay_ms >= 0) > (strcmp(name, "replay") == 0))
        return "--check, --update and --delay go with replay, one at a time";
    if (has_handout && !is_lesson && strcmp(name, "solve") != 0)
        return "--html and --latex go with solve F G or lesson NAME; in the shell, use export";
    if (is_lesson && asked->latex && asked->word_count != 2)
        return "--latex takes one lesson, as in lesson NAME --latex FILE; --html FOLDER takes "
               "several";
    if (is_lesson && !has_handout && asked->word_count > 2)
        return "write shiftlab lesson [NAME], with quotes around any that has spaces; several "
               "lessons need --html FOLDER";
    if (asked->wants_slides && !has_handout)
        return "--slides goes with --latex FILE; to present in the terminal, use replay";
    if (asked->omits_solutions && !(is_lesson && has_handout))
        return "--no-solutions goes with lesson, and --html or --latex";
    return NULL;
}

static const subcommand *choose_subcommand(const request *asked, sl_error *error)
{
    const char *name = asked->word_count > 0 ? asked->words[0] : "";
    const char *misfit = misfit_of_options(asked, name);
    if (misfit) {
        fail(error, SL_BAD_INPUT, "%s", misfit);
        return NULL;
    }
    if (asked->word_count == 0)
        return &subcommands[0];

    suggestion best = {.typed = asked->words[0]};
    for (long i = 1; i < COUNT_OF(subcommands); i++) {
        const subcommand *known = &subcommands[i];
        consider(&best, known->name);
        if (strcmp(known->name, asked->words[0]) != 0)
            continue;
        if (asked->word_count - 1 >= known->fewest_operands &&
            asked->word_count - 1 <= known->most_operands)
            return known;
        fail(error, SL_BAD_INPUT, "write shiftlab %s %s%s", known->name, known->operands,
             asked->word_count - 1 > known->most_operands
                 ? ", with quotes around any that has spaces"
                 : "");
        return NULL;
    }
    if (strcmp(name, "trace") == 0)
        fail(error, SL_BAD_INPUT, "trace is a command of the shell; here, write solve F G --trace");
    else if (best.nearest)
        fail(error, SL_BAD_INPUT, "unknown command %s; did you mean %s?", best.typed, best.nearest);
    else
        fail(error, SL_BAD_INPUT, "unknown command %.40s; shiftlab --help lists them", best.typed);
    return NULL;
}

/* With no subcommand, it shows the failure. */
static int run_subcommand(const subcommand *chosen, console *c, const request *asked,
                          const settings *given, const diagnostic *failure)
{
    const bool has_definitions = chosen && chosen->has_definitions;
    if (has_definitions)
        sl_spell_settings_with(spell_as_command);
    session s;
    session_init(&s, &c->pending, given, has_definitions);
    s.is_at_terminal = c->output.is_terminal;
    s.html = asked->html;
    s.latex = asked->latex;
    s.wants_slides = asked->wants_slides;
    s.omits_solutions = asked->omits_solutions;
    int exit_status = chosen ? chosen->run(&s, c, asked) : exit_status_of(report(&s, failure));
    if (s.has_unwritten_recording)
        exit_status = EXIT_PAST_LIMIT;
    console_show(c);
    session_clear(&s);
    return exit_status;
}

int run_command_line(char **argv)
{
    settings given;
    request asked;
    console c;
    diagnostic failure = {0};
    int exit_status = EXIT_SUCCESS;
    settings_init(&given, false);
    console_open(&c);
    sl_spell_settings_with(spell_as_flag);

    if (request_parse(&asked, &given, argv, &failure) != SL_OK)
        exit_status = run_subcommand(NULL, &c, &asked, &given, &failure);
    else if (asked.wants_help)
        show_usage();
    else if (asked.wants_version)
        puts("shiftlab " SL_VERSION);
    else if (asked.listed)
        list_choices(asked.listed);
    else
        exit_status =
            run_subcommand(choose_subcommand(&asked, &failure.error), &c, &asked, &given, &failure);

    free(asked.words);
    settings_clear(&given);
    in_use_release(0);
    return console_close(&c) ? exit_status : EXIT_PAST_LIMIT;
}
