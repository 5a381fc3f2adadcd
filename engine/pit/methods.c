/* The table of identity tests. */
#include "pit/pit.h"

#include "support/memory.h"
#include "support/spelling.h"

/* A method's number is its place here, which programs rely on. So a new row goes at the end. */
#define METHODS(ROW)                                                                               \
    ROW(random_method)                                                                             \
    ROW(expand_method)                                                                             \
    ROW(grid_method)                                                                               \
    ROW(points_method)                                                                             \
    ROW(sparse_method)                                                                             \
    ROW(roabp_method)                                                                              \
    ROW(white_box_method)                                                                          \
    ROW(depth_three_method)

#define DECLARE(method) extern const pit_method method;
#define ADDRESS(method) &(method),
METHODS(DECLARE) /* NOLINT(readability-redundant-declaration) */
static const pit_method *const methods[] = {METHODS(ADDRESS)};

long sl_method_count(void)
{
    return COUNT_OF(methods);
}

const pit_method *default_method(void)
{
    return methods[0];
}

const pit_method *method_numbered(sl_method number)
{
    return methods[number];
}

sl_method number_of_method(const pit_method *method)
{
    sl_method number = 0;
    while (methods[number] != method)
        number++;
    return number;
}

const sl_method_info *sl_method_describe(sl_method method)
{
    return (unsigned)method < COUNT_OF(methods) ? &methods[method]->info : NULL;
}

const char *sl_method_name(sl_method method)
{
    return sl_method_describe(method) ? methods[method]->info.name : NULL;
}

bool sl_method_find(sl_method *method, sl_text name)
{
    for (long i = 0; i < COUNT_OF(methods); i++) {
        if (is_spelled(name, methods[i]->info.name)) {
            *method = (sl_method)i;
            return true;
        }
    }
    return false;
}
