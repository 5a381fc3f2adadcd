/* Whole documents to hand out. */
#ifndef VIEWS_HANDOUTS_H
#define VIEWS_HANDOUTS_H

#include "views/views.h"

/* solution.c */
/* A traced run that is over, as a worked solution. */
void show_solution_handout(const view *v);
/* The view's f and g, written out. */
void show_problem(const view *v);

/* worksheet.c: an exercise on a sheet of its own, and its answer in a key. The runs are over. */
void begin_worksheet(document *sheet, document *key);
void show_worksheet_exercise(const view *v, long version);
void show_worksheet_answer(const view *v, long version);

#endif
