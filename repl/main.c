/* The command line. */
#include "batch.h"
#include "compare.h"
#include "dispersion.h"
#include "handout/handouts.h"
#include "heap.h"
#include "keep/in_use.h"
#include "keep/storage.h"
#include "meter.h"
#include "request.h"
#include "script.h"
#include "shell.h"
#include "solve.h"
#include "teach/catalog.h"
#include "teach/player.h"
#include "teach/replay.h"
#include "threads.h"

#include <errno.h>
#include <jansson.h>
#include <limits.h>
#include <locale.h>
#include <signal.h>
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

    meter_start(s->err.takes_escapes, s->err.width);
    sl_status status = session_read(pair, s, texts, 2);
    if (status == SL_OK)
        status = answer(&is_equivalent, s, pair, names);
    meter_stop();
    for (int i = 0; i < 2 && !pair[0]; i++)
        if (is_regular_file(operands[i]))
            show_note(&s->err, text(&s->err, "to read the file, write @%s", operands[i]));
    session_offer_rest(s, "--full shows everything");
    sl_poly_free(pair[0]);
    sl_poly_free(pair[1]);
    return status == SL_OK && !is_equivalent ? EXIT_NOT_EQUIVALENT : exit_status_of(status);
}

static int solve_main(session *s, const request *asked)
{
    return answer_pair(s, asked, solve_and_show);
}

static int compare_main(session *s, const request *asked)
{
    if (s->settings.json || s->settings.trace)
        show_note(&s->err, "compare gives only its table; solve has --json and --trace");
    return answer_pair(s, asked, compare_and_show);
}

static int dispersion_main(session *s, const request *asked)
{
    if (s->settings.trace)
        show_note(&s->err,
                  "dispersion has no trace; solve --integer --trace shows one for two factors");
    return answer_pair(s, asked, disperse_and_show);
}

static int batch_main(session *s, const request *asked)
{
    return exit_status_of(run_batch(s, asked->words[1]));
}

static int run_main(session *s, const request *asked)
{
    return exit_status_of(run_script(s, asked->words[1]));
}

static int shell_main(session *s, const request *asked)
{
    if (!isatty(STDIN_FILENO))
        return exit_status_of(run_script(s, "-"));
    run_shell(s);
    return EXIT_SUCCESS;
}

static int lesson_main(session *s, const request *asked)
{
    if (asked->html || asked->latex)
        return exit_status_of(asked->word_count == 1 ? write_course(s, asked->html)
                                                     : write_lesson(s, asked->words[1]));
    if (asked->word_count == 1) {
        show_catalog(s);
        return EXIT_SUCCESS;
    }
    s->leaves_with_tutor = true;
    const sl_status status = start_lesson(s, asked->words[1]);
    return status == SL_OK ? shell_main(s, asked) : exit_status_of(status);
}

/* Every file is checked, whatever the earlier ones showed, and the worst status is the result. */
static int replay_main(session *s, const request *asked)
{
    long worst = EXIT_SUCCESS;
    for (long i = 1; i < asked->word_count && !s->is_leaving; i++) {
        lesson l;
        const sl_status status = lesson_open(&l, s, asked->words[i]);
        if (status != SL_OK)
            worst = larger(worst, exit_status_of(status));
        else if (asked->checks || asked->updates)
            worst = larger(worst, (asked->checks ? check_lesson : update_lesson)(s, &l));
        else
            s->is_leaving = !present(s, &l, asked->delay_ms);
        lesson_clear(&l);
    }
    return (int)worst;
}

typedef struct {
    const char *name, *operands, *summary;
    long fewest_operands, most_operands;
    bool has_definitions;
    int (*run)(session *s, const request *asked);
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
    {"lesson", "[NAME]", "list the lessons, or take one", 0, 1, true, lesson_main},
    {"replay", "FILE...", "present lessons or recordings, a key press per step", 1, LONG_MAX, true,
     replay_main},
};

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
        printf("  --%s %-*s%s\n", option->name, 17 - (int)strlen(option->name),
               option->placeholder ? option->placeholder : "", option->summary);
    }
    puts("  --html FILE         solve or lesson writes a page; with no NAME, a folder\n"
         "  --latex FILE        the same for pdflatex\n"
         "  --check             replay compares each file with the real output\n"
         "  --update            replay rewrites the output in each file\n"
         "  --delay SECONDS     replay steps by itself\n"
         "  --help, --version\n\n"
         "The error bound is proved for ideal random bits, and an input that was not\n"
         "built against the generator.\n\n"
         "Exit status: 0 equivalent or done, 1 no shift or a difference, 2 bad input,\n"
         "3 past a limit.");
}

static const subcommand *choose_subcommand(const request *asked, sl_error *error)
{
    const int replay_options = asked->checks + asked->updates + (asked->delay_ms >= 0);
    if (replay_options > (asked->word_count > 0 && strcmp(asked->words[0], "replay") == 0)) {
        fail(error, SL_BAD_INPUT, "--check, --update and --delay go with replay, one at a time");
        return NULL;
    }
    const char *name = asked->word_count > 0 ? asked->words[0] : "";
    const bool takes_handouts =
        strcmp(name, "solve") == 0 ||
        (strcmp(name, "lesson") == 0 && (asked->word_count > 1 || !asked->latex));
    if ((asked->html || asked->latex) && !takes_handouts) {
        fail(error, SL_BAD_INPUT,
             "--html and --latex go with solve F G or lesson NAME; in the shell, use export");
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

static int run_request(char **argv, settings *given)
{
    request asked;
    complaint c = {0};
    int exit_status = EXIT_SUCCESS;
    sl_spell_settings_with(spell_as_flag);
    const sl_status status = request_parse(&asked, given, argv, &c);
    if (status == SL_OK && asked.wants_help) {
        show_usage();
    } else if (status == SL_OK && asked.wants_version) {
        puts("shiftlab " SL_VERSION);
    } else {
        const subcommand *chosen = status == SL_OK ? choose_subcommand(&asked, &c.error) : NULL;
        session s;
        if (chosen && chosen->has_definitions)
            sl_spell_settings_with(spell_as_command);
        session_init(&s, given, chosen && chosen->has_definitions);
        s.html = asked.html;
        s.latex = asked.latex;
        exit_status = chosen ? chosen->run(&s, &asked) : exit_status_of(report(&s, &c));
        exit_status = s.has_unwritten_recording ? EXIT_PAST_LIMIT : exit_status;
        session_clear(&s);
    }
    free(asked.words);
    return exit_status;
}

/* Jansson would leave out a member that it has no memory for. */
static void *allocate_for_json(size_t size)
{
    return resized(NULL, size);
}

typedef struct {
    char **argv;
    int exit_status;
} invocation;

static void *run_program(void *data)
{
    invocation *call = data;
    settings given;
    settings_init(&given, false);
    call->exit_status = run_request(call->argv, &given);
    settings_clear(&given);
    in_use_release(0);
    return NULL;
}

int main(int argc, char **argv)
{
    invocation call = {argv, EXIT_BAD_INPUT};
    sl_on_out_of_memory(out_of_memory);
    json_set_alloc_funcs(allocate_for_json, free);
    signal(SIGXFSZ, SIG_IGN); /* a file past its quota is then an error like a full disk */
    heap_keep_freed_memory();
    setlocale(LC_CTYPE, "");
    if (argc > 0)
        run_with_enough_stack(run_program, &call);

    errno = 0; /* an earlier write's reason is no longer known */
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fprintf(stderr, "error: the output could not be written: %s\n",
                errno ? strerror(errno) : "the disk is full, or the pipe is closed");
        return EXIT_PAST_LIMIT;
    }
    return call.exit_status;
}
