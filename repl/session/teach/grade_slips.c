/* The slip that the engine found, as a clause after "Not quite". None of these says the answer. */
#include "session/teach/grade.h"

static bool has_gap(sl_line line)
{
    return line.kind == SL_LINE_GAP || line.kind == SL_LINE_EQUATION;
}

/* "in the entry for y, ", or nothing if the line is one polynomial. */
static const node *place_phrase(document *out, sl_line line, variable_list variables, long entry)
{
    if (entry < 0)
        return line.kind == SL_LINE_EQUATION ? phrase(out, "among the terms without $b$, ") : NULL;
    return phrase(out,
                  line.kind == SL_LINE_GRADIENT ? "in the derivative by ${}$, "
                                                : "in the factor of $b_{}$, ",
                  variables.at(variables.owner, entry));
}

/* Whether the right line has a single term, which is when the answer 0 lacks just one. */
static bool is_single_term(document *out, sl_lab *lab, sl_line line)
{
    if (line.kind == SL_LINE_EQUATION)
        return false;
    const long count = line.kind == SL_LINE_GRADIENT ? sl_lab_variable_count(lab) : 1;
    sl_poly **zeros = pool_zeroed(&out->memory, count, sizeof *zeros);
    sl_scope *empty = sl_scope_new(false);
    sl_finding finding = {.slip = SL_UNKNOWN_SLIP};
    sl_error unused;
    sl_read(zeros, (sl_text[]){text_of("0")}, 1, empty, (sl_watch){0}, &unused);
    for (long j = 1; j < count; j++)
        zeros[j] = zeros[0];
    sl_lab_judge_line(&finding, lab, line, zeros, NULL, &unused);
    sl_terms_free(finding.monomial);
    sl_poly_free(zeros[0]);
    sl_scope_free(empty);
    return finding.slip == SL_TERM_MISSING && finding.other_terms == 0;
}

static const node *term_fault_phrase(document *out, sl_line line, const sl_finding *finding)
{
    const long degree = sl_terms_degree(finding->monomial);
    const node *term = degree == 0 ? phrase(out, "constant term")
                                   : phrase(out, "term in {}", terms_node(out, finding->monomial));
    const long wanted = line.degree - (line.kind == SL_LINE_GRADIENT);
    if (finding->slip == SL_TERM_MISSING)
        return phrase(out, "a {} is missing", term);
    if (finding->slip == SL_TERM_SIGN)
        return phrase(out, "the {} has the wrong sign", term);
    if (finding->slip == SL_TERM_COEFFICIENT)
        return phrase(out, degree == 0 ? "the {} is not right" : "the {} has the wrong coefficient",
                      term);
    if (line.degree >= 0 && degree != wanted)
        return phrase(out, "the {} is extra: it has degree {}, not {}", term, degree, wanted);
    return phrase(out, "the {} is extra", term);
}

static const node *term_phrase(document *out, sl_lab *lab, sl_line line, const sl_finding *finding)
{
    const long others = finding->other_terms;
    const node *rest = NULL;
    /* In an equation one wrong term of the gradient shows twice: beside b, and beside a. */
    if (others > 0 && line.kind != SL_LINE_EQUATION)
        rest = phrase(out, ". Check the rest too, since {} {} as well",
                      counted(out, others, "other term"), others == 1 ? "differs" : "differ");
    if (finding->slip == SL_TERM_MISSING && is_single_term(out, lab, line))
        return phrase(out, "a term is missing{}", rest); /* to name it would give the answer */
    return phrase(out, "{}{}{}", place_phrase(out, line, variables_of_lab(lab), finding->entry),
                  term_fault_phrase(out, line, finding), rest);
}

static const node *degree_phrase(const view *v, sl_line line, sl_slip slip)
{
    const char *taken = slip == SL_EVERY_DEGREE ? "that keeps the terms of every degree"
                                                : "that comes from the wrong degree";
    if (line.kind == SL_LINE_EQUATION)
        return phrase(v->out, "{}. The gradient is that of {}, and the gap has degree {}", taken,
                      unbroken(v->out, part_node(v->out, line.degree + 1, v->f)), line.degree);
    return phrase(v->out, "{}. This line takes only the part of degree {}", taken, line.degree);
}

static const node *gap_slip_phrase(const view *v, sl_line line, sl_slip slip)
{
    document *out = v->out;
    const node *shifted = unbroken(out, phrase(out, "${}(x + a)$", v->f));
    const node *reversed = unbroken(out, phrase(out, "${}(x - a)$", v->f));
    switch (slip) {
    case SL_SUBTRACTION_REVERSED:
        return phrase(out, "that subtracts the wrong way round. It has {} where {} belongs",
                      unbroken(out, phrase(out, "${} - {}$", v->f, v->g)),
                      unbroken(out, phrase(out, "${} - {}$", v->g, v->f)));
    case SL_SHIFT_REVERSED:
        if (line.kind == SL_LINE_GAP)
            return phrase(out, "the shift is reversed. That comes from {}, not {}", reversed,
                          shifted);
        return phrase(
            out, "the shift is reversed. That comes from $b~+~a$ for $b~-~a$, or from {} for {}",
            reversed, shifted);
    case SL_SHIFT_LEFT_OUT:
        return phrase(out, "that is the gap without the shift. It has ${}(x)$ where {} belongs",
                      v->f, shifted);
    case SL_STEP_FOR_SHIFT:
        return phrase(out, "that has $b$ where $b~-~a$ belongs. The left side takes the step from "
                           "the candidate $a$");
    case SL_PART_OF_G:
        if (line.kind == SL_LINE_GAP)
            return phrase(out, "that comes from {} alone. The gap subtracts {} from it", v->g,
                          shifted);
        return phrase(out, "that takes a part of {} for the part of {}, or for the gap", v->g,
                      v->f);
    default:
        return NULL;
    }
}

static const char *plain_slip_text(sl_slip slip)
{
    switch (slip) {
    case SL_SUBTRACTION_REVERSED:
        return "every sign is reversed, as when one subtracts the wrong way round";
    case SL_SHIFT_REVERSED:
        return "the shift is reversed. That is the result of shifting the other way";
    case SL_SHIFT_LEFT_OUT:
        return "that is the polynomial as it was, without the shift";
    case SL_FACTOR_LOST:
        return "a power has lost its factor. The derivative of $t^5$ is $5t^4$, not $t^4$";
    case SL_POWER_KEPT:
        return "the powers were not lowered. The derivative of $t^5$ is $5t^4$, not $5t^5$";
    case SL_COORDINATES_SWAPPED:
        return "two coordinates are swapped. Keep them in the order of the variables";
    case SL_POINT_SWAPPED:
        return "that is the row of the point with two coordinates swapped";
    case SL_NOT_LINEAR:
        return "that multiplies unknowns together, but the equation is linear in $b$";
    case SL_NO_VARIABLES:
        return "that has only numbers and $b$ in it, as a row has. The equation keeps its "
               "variables, and a point is put in afterwards";
    default:
        return NULL;
    }
}

static const node *classic_slip_phrase(const view *v, sl_line line, sl_slip slip)
{
    const node *about_gap = has_gap(line) ? gap_slip_phrase(v, line, slip) : NULL;
    if (about_gap)
        return about_gap;
    if (slip == SL_WRONG_DEGREE || slip == SL_EVERY_DEGREE)
        return degree_phrase(v, line, slip);
    if (slip == SL_PART_OF_G)
        return phrase(v->out, "that comes from {}, and this line is about {}", v->g, v->f);
    return plain_slip_text(slip) ? phrase(v->out, plain_slip_text(slip)) : NULL;
}

const node *line_slip_phrase(const view *v, sl_lab *lab, sl_line line, const sl_finding *finding)
{
    const node *classic = classic_slip_phrase(v, line, finding->slip);
    return classic || !finding->monomial ? classic : term_phrase(v->out, lab, line, finding);
}

const node *row_slip_phrase(const view *v, sl_slip slip)
{
    if (slip == SL_SUBTRACTION_REVERSED)
        return phrase(v->out, "the gap has the wrong sign in that row, as if it were {}",
                      unbroken(v->out, phrase(v->out, "${} - {}$", v->f, v->g)));
    return classic_slip_phrase(v, (sl_line){.kind = SL_LINE_EQUATION}, slip);
}

const node *shift_slip_phrase(const view *v, sl_slip slip)
{
    document *out = v->out;
    switch (slip) {
    case SL_STEP_FOR_SHIFT:
        return phrase(out,
                      "that is the step $b~-~a$ from the old candidate $a$, and not $b$ itself");
    case SL_SHIFT_REVERSED:
        return phrase(out, "the shift is reversed. Yours suits {}, and we want {}",
                      unbroken(out, phrase(out, "${}(x - a)$", v->f)),
                      unbroken(out, phrase(out, "${}(x + a)$", v->f)));
    case SL_COORDINATES_SWAPPED:
        return phrase(out, "two coordinates are swapped. Their order is {}",
                      variables_node(out, variables_of_solver(v->solver), 30));
    case SL_OLD_ROWS_FORGOTTEN:
        return phrase(out, "that satisfies what is new, but forgets the old rows. Every row so far "
                           "must still hold");
    default:
        return NULL;
    }
}

const node *dimension_slip_phrase(const view *v, sl_slip slip)
{
    if (slip == SL_OLD_ROWS_FORGOTTEN)
        return phrase(v->out, "that forgets the old rows. Every row so far counts");
    if (slip == SL_ROWS_COUNTED)
        return phrase(v->out, "that is the number of rows. The dimension counts the unknowns that "
                              "they leave free");
    return NULL;
}
