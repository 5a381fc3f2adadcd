/* Matrices, cases, and formulas of several lines. */
#include "views/tex/parser.h"

#include <string.h>

enum { MOST_COLUMNS = 32, MOST_LINES = 100 };

typedef struct {
    const char *names;
    grid_kind kind;
    const char *columns; /* it repeats; NULL if an argument gives it */
    const char *opening, *closing;
} environment;

static const environment environments[] = {
    {"aligned align align* split flalign flalign*", GRID_ALIGNED, "rl", "", ""},
    {"gathered gather gather* multline multline* equation equation* displaymath", GRID_ALIGNED, "c",
     "", ""},
    {"eqnarray eqnarray*", GRID_MATRIX, "rcl", "", ""},
    {"matrix smallmatrix", GRID_MATRIX, "c", "", ""},
    {"pmatrix", GRID_MATRIX, "c", "(", ")"},
    {"bmatrix", GRID_MATRIX, "c", "[", "]"},
    {"Bmatrix", GRID_MATRIX, "c", "{", "}"},
    {"vmatrix", GRID_MATRIX, "c", "|", "|"},
    {"Vmatrix", GRID_MATRIX, "c", "‖", "‖"},
    {"cases dcases", GRID_CASES, "l", "{", ""},
    {"array", GRID_MATRIX, NULL, "", ""},
    {"subarray", GRID_IN_SCRIPT, NULL, "", ""}};

/* The pattern, repeated for `count` columns. A rule is kept only between two. */
static const char *column_letters(tex_parser *p, const char *pattern, long count)
{
    char letters[2 * MOST_COLUMNS + 1] = "";
    size_t length = 0;
    if (strspn(pattern, "lcr| ") < strlen(pattern) || !strpbrk(pattern, "lcr"))
        fail_at_token(p, text_of(pattern), "the columns {} are not made of l, c, r and |");
    for (const char *c = pattern; count > 0 && !p->in.has_failed; c = c[1] ? c + 1 : pattern) {
        if (*c == ' ' || (*c == '|' && (length == 0 || letters[length - 1] == '|')))
            continue;
        letters[length++] = *c;
        count -= *c != '|';
    }
    return temporary(p->out, "%s", letters);
}

/* grid = row {("&" | "\\") row} */
const node *read_grid(tex_parser *p, grid_kind kind, const char *pattern)
{
    node_list lines = {0};
    long columns = 0;
    do {
        const node *cells[MOST_COLUMNS];
        long count = 0;
        do {
            cells[count] = read_tex_row(p, NULL, kind == GRID_ALIGNED && count % 2 == 1);
        } while (++count < MOST_COLUMNS && skip_token(&p->in, "&"));
        if (count > 1 || cells[0])
            list_add(p->out, &lines, branch(p->out, (node){MATH_ROW, .parts = cells, count}));
        columns = larger(columns, count);
        if (lines.count > MOST_LINES || text_is(peek_token(&p->in), "&"))
            tex_fail(&p->in, phrase(p->out, "it has more than {} lines or {} columns", MOST_LINES,
                                    MOST_COLUMNS));
        if (!skip_token(&p->in, "\\\\"))
            break;
        if (text_starts_with(p->in.rest, "["))
            take_raw_option(&p->in); /* more space between the lines */
    } while (true);
    if (lines.count <= 1 && columns == 1)
        return lines.count == 1 ? lines.items[0]->parts[0] : NULL;
    const char *letters =
        column_letters(p, columns == 1 && !strcmp(pattern, "rl") ? "l" : pattern, columns);
    return branch(p->out, (node){MATH_GRID, .text = letters, lines.items, lines.count, kind});
}

static const node *bracket_leaf(tex_parser *p, const char *bracket)
{
    return *bracket ? leaf(p->out, MATH_SIGN, text_of(bracket)) : NULL;
}

/* environment = "\begin" name [columns] grid "\end" name */
tex_item read_environment(tex_parser *p, long unused)
{
    const sl_text name = text_of(adopt(p->out, text_copy(take_raw_argument(&p->in))));
    const environment *e = environments;
    while (!is_among_words(name, e->names)) {
        if (++e == environments + COUNT_OF(environments)) {
            fail_at_token(p, name, "the environment {} is not known");
            return (tex_item){0};
        }
    }
    const char *pattern =
        e->columns ? e->columns : adopt(p->out, text_copy(take_raw_argument(&p->in)));
    const mode outer = p->mode;
    p->mode.is_display = e->kind == GRID_ALIGNED;
    const node *grid = read_grid(p, e->kind, pattern);
    p->mode = outer;
    expect_token(p, "\\end");
    if (!texts_are_equal(take_raw_argument(&p->in), name))
        fail_at_token(p, name, "the environment {} is ended under another name");
    if (*e->opening)
        grid = fenced_node(p, bracket_leaf(p, e->opening), grid, bracket_leaf(p, e->closing));
    return (tex_item){.node = grid};
}
