/* A handout for pdflatex: an article, or Beamer slides. latex.tex defines the commands that both
 * use, and beamer.tex fits each slide to its frame. */
#include "render/tex_text.h"

#include <string.h>

/* The build makes these from their files. */
extern const unsigned char latex_tex[], beamer_tex[];

static void put(page *to, const char *before, const node *text, const char *after)
{
    buffer_add(&to->text, before);
    add_tex_text(to, fitted(&to->l, text, 0), false);
    buffer_add(&to->text, after);
}

/* A language's tag has only letters, digits and hyphens. */
static void put_preamble(page *to, const char *class, const char *more, const char *language)
{
    buffer_add_formatted(&to->text, "\\documentclass%s\n%s\n%s", class, (const char *)latex_tex,
                         more);
    if (language)
        buffer_add_formatted(&to->text, "\\lessonlanguage{%s}{%.*s}\n", language,
                             (int)strcspn(language, "-"), language);
    buffer_add(&to->text, "\\begin{document}\n");
}

static void begin_article(page *to, const node *title, const char *language)
{
    put_preamble(to, "[11pt]{article}", "\\usepackage[margin=22mm]{geometry}\n", language);
    put(to, "\\textstyles\n{\\LARGE\\bfseries\\boldmath ", title, "\\par}\\medskip\n");
}

static void begin_slides(page *to, const node *title, const char *language)
{
    put_preamble(to, "[10pt,aspectratio=169]{beamer}", (const char *)beamer_tex, language);
    put(to, "\\slidetitle{", title, "}\n");
}

static void end(page *to)
{
    buffer_add(&to->text, "\\end{document}\n");
}

static const char *const sections[SECTION_KINDS][2] = {
    [SECTION_PROBLEM] = {"", "\\par\n"},
    [SECTION_STEP] = {"\n", "\\par\n"},
    [SECTION_SHEET] = {"\n", "\\newpage\n"},
    [SECTION_TRANSCRIPT] = {"\\inset\\detailsize\n", "\\par\\endgroup\n"},
    [SECTION_EXERCISE] = {"\\par\\medskip\n", "\\par\\medskip\n"},
    [SECTION_FIGURES] = {"\\par\\smallskip\n", "\\par\\medskip\n"},
    [SECTION_QUOTE] = {"\\quoted\n", "\\par\\endgroup\\smallskip\n"},
    [SECTION_BULLETS] = {"\\inset\n", "\\par\\endgroup\n"},
    [SECTION_NUMBERS] = {"\\inset\n", "\\par\\endgroup\n"},
    [SECTION_ENTRY] = {"", "\\par\n"},
    [SECTION_ASIDE] = {"\\inset\\detailsize\n", "\\par\\endgroup\n"},
    [SECTION_ANSWER] = {"\\steptitle{The answer}\n", "\\par\n"},
    [SECTION_SECRET] = {"", "}\n"}};

static bool is_in_solution(const block *b)
{
    while (b && b->section != SECTION_STEP)
        b = b->parent;
    return b && b->number == STEP_SOLVES;
}

static void put_opening(page *to, const block *section)
{
    const section_kind kind = section->section;
    if (kind == SECTION_EXERCISE && is_in_solution(section))
        buffer_add(&to->text, "\\removelastskip\\nopagebreak\n");
    else
        buffer_add(&to->text, sections[kind][0]);
    if (kind == SECTION_SECRET)
        put(to, is_in_solution(section) ? "\\showsolution{" : "\\showhint{", section->label, "}{");
    if (kind == SECTION_ASIDE)
        put(to, "\\textit{", section->label, ".} ");
    if (kind == SECTION_ENTRY && section->label)
        put(to, "\\entry{", section->label, "}");
}

static void put_closing(page *to, const block *section)
{
    buffer_add(&to->text, sections[section->section][1]);
}

static void open_on_slide(page *to, const block *section)
{
    static const char *const roles[] = {
        [STEP_ALONE] = "alone", [STEP_FOLLOWS] = "follows", [STEP_SOLVES] = "solves"};
    const section_kind kind = section->section;
    if (kind == SECTION_PROBLEM) {
        buffer_add(&to->text, "\\inuse{");
    } else if (kind == SECTION_STEP) {
        buffer_add_formatted(&to->text, "\n\\slide{%s}", roles[section->number]);
        put(to, "{", section->label, "}{%\n");
    } else {
        /* What a page folds away gets the next slide. */
        if (kind == SECTION_ASIDE || kind == SECTION_ANSWER)
            buffer_add(&to->text, "}\n\n\\slide{follows}{}{%\n");
        put_opening(to, section);
    }
}

static void close_on_slide(page *to, const block *section)
{
    if (section->section == SECTION_PROBLEM || section->section == SECTION_STEP)
        buffer_add(&to->text, "}\n");
    else
        put_closing(to, section);
}

static void put_line(page *to, block_kind kind, const node *text)
{
    static const char *const around[][2] = {
        [BLOCK_PARAGRAPH] = {"", "\\par\n"},
        [BLOCK_DISPLAY] = {"\\par\\penalty500\\inset ", "\\par\\endgroup\n"},
        [BLOCK_TITLE] = {"\\steptitle{", "}\n"},
        [BLOCK_COMMAND] = {"{\\ttfamily ", "\\par}\\nopagebreak\n"},
        [BLOCK_VERBATIM] = {"\\leavevmode ", "\\par\n"}};
    buffer_add(&to->text, around[kind][0]);
    add_tex_text(to, text, kind == BLOCK_COMMAND || kind == BLOCK_VERBATIM);
    buffer_add(&to->text, around[kind][1]);
}

static void put_heading(page *to, long level, const node *text)
{
    static const char *const commands[] = {"\\section*{\\boldmath ", "\\subsection*{\\boldmath ",
                                           "\\subsubsection*{\\boldmath "};
    put(to, commands[smaller(larger(level, 2), 4) - 2], text, "}\n");
}

/* A step's own headings are in the title of its slide already. */
static void put_heading_on_slide(page *to, long level, const node *text)
{
    if (!is_inside(to, SECTION_STEP))
        put_line(to, BLOCK_TITLE, text);
}

static void put_row(page *to, const node *label, const node *first, const node *second)
{
    put(to, "\\row{", label, "}{");
    if (second)
        put(to, "\\first{", first, "}");
    put(to, "", second ? second : first, "}\n");
}

static const char *alignment_of(const table_column *column)
{
    if (column->is_centered)
        return "\\centering";
    return column->is_right_aligned ? "\\raggedleft" : "\\raggedright";
}

/* Each column has its share of the line, and a little more, since a formula is wider than its text.
 * A table that needs a longer line gets one, and is scaled down. */
static void put_wrapping_table(page *to, const table *t, const table_layout *plan,
                               const cell_grid *grid)
{
    enum { USUAL_LINE = 72, SPARE = 3 };
    const long count = cell_count(t->rows);
    const long total = column_start(t, plan, count) + SPARE * count;
    const double share = 1.0 / (double)larger(total, USUAL_LINE);
    buffer_add_formatted(&to->text, "\\sharedline{%.1fem}{%ldem}\n",
                         0.4 * (double)smaller(total, 1000), count - 1);
    for (long i = 0; i < grid->rows; i++) {
        const bool is_heading = grid->has_heading && i == 0;
        buffer_add(&to->text, is_heading ? "\\headingrow{" : "\\tablerow{");
        for (long j = 0; j < count; j++) {
            buffer_add(&to->text, j > 0 ? "\\quad" : "");
            buffer_add_formatted(
                &to->text, "\\parbox[t]{%.3f\\sharedwidth}{%s%s\\strut ",
                share * (double)(plan->widths[j] + t->columns[j].gap + SPARE) - 0.001,
                alignment_of(&t->columns[j]), is_heading ? "\\bfseries\\boldmath" : "");
            put(to, "", grid->cells[i * grid->columns + j], "\\strut}");
        }
        buffer_add(&to->text, "}\n");
    }
    buffer_add(&to->text, "\\smallskip\n");
}

/* A paragraph for each row, so that a page may end inside the table. A column of a terminal is
 * about half an em. */
static void put_table(page *to, const table *t, const table_layout *plan, const cell_grid *grid)
{
    if (t->wraps_cells) {
        put_wrapping_table(to, t, plan, grid);
        return;
    }
    for (long i = 0; i < grid->rows; i++) {
        const long last = cell_count(&t->rows[i]) - 1;
        buffer_add_formatted(&to->text, "{\\leavevmode\\parskip=0pt\\hangindent=%ldem%s{}",
                             smaller(column_start(t, plan, last) / 2, 14),
                             grid->has_heading && i == 0 ? "\\color{label}" : "");
        for (long j = 0; j <= last; j++) {
            const table_column *column = &t->columns[j];
            const long width = j < last || column->is_right_aligned ? plan->widths[j] : 0;
            const node *cell = grid->cells[i * grid->columns + j];
            if (width == 0) {
                put(to, "", cell, "");
                continue;
            }
            buffer_add_formatted(&to->text, "\\cell{%.1fem}{%c}", 0.5 * (double)width,
                                 column->is_right_aligned ? 'r' : 'l');
            put(to, "{", cell, column->gap > 0 ? "}\\quad " : "}");
        }
        buffer_add(&to->text, "\\par}\n");
    }
}

static void put_matrix(page *to, const node *label, const cell_grid *grid, bool has_rhs)
{
    put(to, "\\row{", label, "}{");
    buffer_add_formatted(&to->text, "\\fitted{\\begin{tabular}[t]{@{}r|*{%ld}{r}|%sl}\n",
                         grid->columns - 2 - has_rhs, has_rhs ? "r|" : "");
    for (long i = 0; i < grid->rows; i++) {
        for (long j = 0; j < grid->columns; j++) {
            const char *opening = j + 1 == grid->columns ? "{\\small " : "{";
            buffer_add(&to->text, j > 0 ? " & " : "");
            put(to, grid->has_heading && i == 0 ? "\\multicolumn{1}{r}{" : opening,
                grid->cells[i * grid->columns + j], "}");
        }
        buffer_add(&to->text, " \\\\\n");
    }
    buffer_add(&to->text, "\\end{tabular}}}\n");
}

enum { WIDTH = 190, HEIGHT = 95, LEFT = 30, BOTTOM = 24, TOP = 14 };

#define SHADE ".82 .87 .91 rg"

static spot on_paper(const figure *f, spot at)
{
    return (spot){LEFT + WIDTH * axis_share(&f->x, at.x),
                  BOTTOM + HEIGHT * axis_share(&f->y, at.y)};
}

/* With round ends, a line of no length is a dot. */
static void put_stroke(buffer *to, ink color, spot from, spot until, bool is_point)
{
    static const char *const colors[INK_COUNT] = {".66 .69 .72", ".96 .72 .37", ".08 .33 .56",
                                                  ".64 .1 .49", ".76 .14 .14"};
    static const double widths[INK_COUNT][2] = {{0.4, 1}, {3, 5.5}, {0.9, 2.8}, {1, 4.5}, {1, 7}};
    buffer_add_formatted(to, "%s RG %.1f w %.1f %.1f m %.1f %.1f l S\n", colors[color],
                         widths[color][is_point], from.x, from.y, until.x, until.y);
}

static void put_drawing(buffer *to, const figure *f)
{
    buffer_add(to, "\\put(0,0){\\pdfliteral{q 1 J " SHADE "\n");
    for (long i = 0; i < f->corner_count; i++) {
        const spot at = on_paper(f, f->shade[i]);
        buffer_add_formatted(to, "%.1f %.1f %s\n", at.x, at.y, i == 0 ? "m" : "l");
    }
    buffer_add(to, f->corner_count > 0 ? "f\n" : "");
    buffer_add_formatted(to, ".66 .69 .72 RG .4 w %d %d %d %d re S\n", LEFT, BOTTOM, WIDTH, HEIGHT);
    for (ink color = INK_AXIS; color < INK_COUNT; color++) {
        for (long i = 0; i < f->stroke_count; i++) {
            const stroke *s = &f->strokes[i];
            if (s->ink == color)
                put_stroke(to, color, on_paper(f, s->from), on_paper(f, s->to), is_dot(s));
        }
    }
    buffer_add(to, "Q}}\n");
}

static void put_label(page *to, spot at, const char *side, const node *label)
{
    buffer_add_formatted(&to->text, "\\put(%.1f,%.1f){\\makebox(0,0)[%s]{\\scriptsize ", at.x, at.y,
                         side);
    put(to, "", label, "}}\n");
}

static void put_legend(page *to, const figure *f, ink color)
{
    const bool is_point = is_dotted(f, color);
    const spot from = {is_point ? 8 : 2, 2.5};
    buffer_add(&to->text, "\\mbox{\\makebox[16bp][l]{\\pdfliteral{q 1 J ");
    if (color == INK_NOW && f->corner_count > 0)
        buffer_add(&to->text, SHADE " 1 0 12 6 re f ");
    else
        put_stroke(&to->text, color, from, is_point ? from : (spot){12, 2.5}, is_point);
    put(to, "Q}}", f->legend[color], "}\\quad\n");
}

static void put_figure(page *to, const figure *f)
{
    document *scratch = &to->l.scratch;
    buffer_add_formatted(&to->text, "\\begin{minipage}[t]{%dbp}\\raggedright\\footnotesize\n",
                         LEFT + WIDTH + 6);
    put(to, "", f->title, "\\par\n");
    buffer_add_formatted(&to->text, "\\begin{picture}(%d,%d)\n", LEFT + WIDTH,
                         BOTTOM + HEIGHT + TOP);
    put_drawing(&to->text, f);
    for (long i = 0; i < f->x.tick_count; i++)
        put_label(to, (spot){on_paper(f, (spot){f->x.ticks[i].at, 0}).x, BOTTOM - 3}, "t",
                  phrase(scratch, "{}", f->x.ticks[i].label));
    for (long i = 0; i < f->y.tick_count; i++)
        put_label(to, (spot){LEFT - 3, on_paper(f, (spot){0, f->y.ticks[i].at}).y}, "r",
                  phrase(scratch, "{}", f->y.ticks[i].label));
    put_label(to, (spot){LEFT + WIDTH, BOTTOM - 13}, "tr", f->x.name);
    put_label(to, (spot){LEFT, BOTTOM + HEIGHT + 3}, "bl", f->y.name);
    for (long i = 0; i < f->label_count; i++) {
        const spot at = on_paper(f, f->labels[i].at);
        buffer_add_formatted(
            &to->text,
            "\\put(%.1f,%.1f){\\makebox(0,0){\\fboxsep=1bp\\colorbox{white}{\\scriptsize ", at.x,
            at.y);
        put(to, "", f->labels[i].text, "}}}\n");
    }
    buffer_add(&to->text, "\\end{picture}\\par\n");
    for (ink i = INK_GOAL; i < INK_COUNT; i++)
        if (f->legend[i])
            put_legend(to, f, i);
    put(to, "\\par ", f->note, "\\end{minipage}\\hspace{8bp}\n");
}

/* A printed page has no links. */
static void put_link(page *to, const char *target, const node *text)
{
    put_line(to, BLOCK_PARAGRAPH, text);
}

/* clang-format off */
#define LATEX_MARKUP \
    .endings = ".tex", .end = end, \
    .before_verbatim = "\\par\\begingroup\\ttfamily\\codesize\\parskip=0pt\\smallskip\n", \
    .after_verbatim = "\\endgroup\\smallskip\n", \
    .line = put_line, .row = put_row, .table = put_table, .matrix = put_matrix, \
    .figure = put_figure, .link = put_link
/* clang-format on */

const markup latex_markup = {LATEX_MARKUP, .begin = begin_article, .open = put_opening,
                             .close = put_closing, .heading = put_heading};
const markup beamer_markup = {
    LATEX_MARKUP,          .has_slides = true,      .begin = begin_slides,
    .open = open_on_slide, .close = close_on_slide, .heading = put_heading_on_slide};
