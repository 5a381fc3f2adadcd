/* What the page needs beyond its command box. Each export takes and gives text as web.h says, and
 * page/types.js describes its JSON. A query changes nothing; the others answer with a reply. */
#ifndef FRONT_WEB_PAGE_H
#define FRONT_WEB_PAGE_H

#include "front/web/web.h"
#include "views/pictures/pictures.h"

/* pair.c: the f and g that the page shows. */

/* A query: how the texts {"f", "g", "field"} would be read. */
EXPORT("preview") const char *web_preview(const char *form);
/* Defines them, and starts their trace. */
EXPORT("startPair") const char *web_start_pair(const char *form);
/* A button's command. It is no answer to a question, and continues no statement. */
EXPORT("act") const char *web_act(const char *line);
/* The trace's two polynomials, as they can be typed and as they are shown. */
json_t *describe_pair(session *s);

/* links.c: traces that come from elsewhere. They leave the user's own work as it is. */

/* Saved work, as link_to writes it. */
EXPORT("openLink") const char *web_open_link(const char *work_text);
/* A query: the examples' titles. */
EXPORT("examples") const char *web_examples(const char *unused);
/* By its number, from 0. */
EXPORT("openExample") const char *web_open_example(const char *number);
/* The user's own f and g if they are small, and else the first example. */
EXPORT("openFirst") const char *web_open_first(const char *unused);
/* The trace alone as saved work; JSON's null if there is none, or it is too long for a link. */
json_t *link_to(const tracer *t);
/* Whether the user has defined this name as something else. */
bool differs_from_definition(const session *s, const char *name, const sl_poly *poly);

/* scene.c */

/* A query: all that the page shows of the trace, for {"explains", "turn", "tilt"}. */
EXPORT("scene") const char *web_scene(const char *request);
/* An empty document for a query to fill. It follows the session's option `full`. */
document query_document(void);
/* Typesets the document, and empties it. */
json_t *take_html(document *out);

/* pictures.c */

/* A query: the pictures as they would be if the user let go now, and the command that does it. */
EXPORT("point") const char *web_point(const char *request);
json_t *describe_pictures(const json_t *request);

/* pointer.c: from a gesture to an exact vector. */

enum { MOST_SLICED = 3 }; /* with more variables the web page draws no curves */

typedef struct {
    bool is_by_keys;
    spot at;       /* in the figure's coordinates */
    long steps[3]; /* by keys: to the right, up, and along a third direction */
    long third;    /* a point's third coordinate, which the curves do not show */
} gesture;

/* The member of the set that the gesture leads to, or NULL. The caller frees it. */
sl_vector *member_for(const gesture *g, const sl_set *set, const projection *p, sl_field *field);
/* The same for a point of the figure that draw_curves has drawn. */
sl_vector *point_for(const gesture *g, const figure *curves, const sl_solver *solver);

/* learn.c */

/* A query: the lessons, in the order of the course, with the user's progress. */
EXPORT("course") const char *web_course(const char *unused);
/* A query: the buttons of the open lesson, quiz or practice; null if there is none. */
EXPORT("tutor") const char *web_tutor(const char *unused);
/* The user leaves the view "Learn", or comes back to it. Meanwhile its tutor waits. */
EXPORT("suspendTutor") const char *web_suspend_tutor(const char *unused);
EXPORT("resumeTutor") const char *web_resume_tutor(const char *unused);
/* Ends any tutor, and starts a lesson by its name or its file; or practice, at a level or "". */
EXPORT("openLesson") const char *web_open_lesson(const char *name);
EXPORT("openPractice") const char *web_open_practice(const char *level);
/* A query: the file or the lesson that this line would open; null if there is none. */
EXPORT("sourceOf") const char *web_source_of(const char *line);

/* f for 0, and g for 1. A polynomial never changes, but sharing one counts its owners. */
static inline sl_poly *traced_poly(const tracer *t, int which)
{
    return (sl_poly *)(uintptr_t)sl_solver_poly(t->solver, which); /* NOLINT */
}

static inline const char *string_at(const json_t *object, const char *key)
{
    const char *string = json_string_value(json_object_get(object, key));
    return string ? string : "";
}

#endif
