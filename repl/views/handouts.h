/* Whole documents to hand out. */
#ifndef VIEWS_HANDOUTS_H
#define VIEWS_HANDOUTS_H

#include "views/views.h"

/* solution.c */
/* A traced run that is over, as a worked solution. */
void show_solution_handout(const view *v);
/* The view's f and g, written out. */
void show_problem(const view *v);

/* worksheet.c */
typedef struct {
    sl_solver *run;      /* it is traced, and over */
    const sl_set *set;   /* the shifts; if there is none, those that were left before the failure,
                            or NULL if no iteration passed */
    const char *command; /* it makes this pair in the shell */
} worksheet_problem;

typedef struct {
    long versions, problems_each;
    worksheet_problem *problems; /* version by version */
    bool explains;               /* the key shows its work as a trace does under that option */
} worksheet;

void show_worksheet(document *out, const worksheet *w);
void show_answer_key(document *out, const worksheet *w);

/* worksheet_csv.c: the key's table, with a row for each problem. */
void add_answers_as_csv(buffer *file, const worksheet *w);

#endif
