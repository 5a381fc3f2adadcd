/* Writing a lesson to files, or several as a site. */
#include "session/handouts.h"

#include "base/address.h"
#include "base/interrupt.h"
#include "base/output.h"
#include "base/storage.h"
#include "doc/table.h"
#include "session/teach/catalog.h"
#include "session/teach/checker.h"

#include <string.h>
#include <sys/stat.h>

static bool fails_check(const lesson *l)
{
    bool has_only_prose = true;
    for (long i = 0; i < l->item_count; i++)
        has_only_prose &= l->items[i].kind == ITEM_PROSE;
    if (has_only_prose || l->is_built_in)
        return false;
    document unseen = {0};
    session viewer;
    session_init_for_lesson(&viewer, &unseen, NULL, l->format);
    const bool fails = check_lesson(&viewer, l) != EXIT_SUCCESS && !interrupt_is_pending();
    session_clear(&viewer);
    document_clear(&unseen);
    return fails;
}

sl_status open_for_handout(lesson *l, session *s, const char *name)
{
    const sl_status status = lesson_open(l, s, name);
    if (status == SL_OK && fails_check(l))
        say_warning(s->out,
                    "{} fails its check, and the handout shows what its commands print now; see "
                    "shiftlab replay --check {}",
                    name, name);
    return status;
}

sl_status write_lesson(session *s, const char *name)
{
    diagnostic failure = {0};
    sl_error *error = &failure.error;
    document handout = {0};
    lesson l;
    sl_status status = open_for_handout(&l, s, name);
    if (status == SL_OK && (check_outputs(s->html, s->latex, error) != SL_OK ||
                            make_lesson_handout(&handout, &l, s->omits_solutions, error) != SL_OK ||
                            write_requested_handouts(s, &handout, error) != SL_OK))
        status = report(s, &failure);
    document_clear(&handout);
    lesson_clear(&l);
    return status;
}

#define INDEX "index.html"
#define PROGRAM_PAGE "shiftlab.html" /* `make site` puts it there first */

typedef struct {
    lesson lesson;
    const char *file_name;
} site_page;

/* Its strings last as the session's document does. */
typedef struct {
    session *session;
    const char *folder;
    site_page *pages;
    long count;
    const site_page *front; /* the author's own index.md, or NULL */
    bool is_built_in;
} site;

static bool is_taken(const site *all, const char *file_name)
{
    bool is_in_use = false;
    for (long i = 0; i < all->count && all->pages[i].file_name; i++)
        is_in_use |= is_same_word(text_of(all->pages[i].file_name), text_of(file_name));
    return is_in_use;
}

/* Names that differ only in case are one name on some disks. */
static void name_page(site *all, site_page *p)
{
    document *out = all->session->out;
    const char *slash = strrchr(p->lesson.name, '/');
    const char *base = slash ? slash + 1 : p->lesson.name;
    const char *dot = strrchr(base, '.');
    const int length = (int)(dot && dot > base ? (size_t)(dot - base) : strlen(base));
    const char *name = temporary(out, "%.*s.html", length, base);
    for (long copy = 2; is_taken(all, name); copy++)
        name = temporary(out, "%.*s-%ld.html", length, base, copy);
    const bool is_front = is_same_word(text_of(name), text_of(INDEX));
    p->file_name = is_front ? INDEX : name;
    all->front = is_front ? p : all->front;
}

/* The page of the file that a link in this lesson names, or NULL. */
static const site_page *linked_page(const site *all, const lesson *from, sl_text path)
{
    document *out = all->session->out;
    if (from->is_built_in || !from->key)
        return NULL;
    const int folder_length = (int)(strrchr(from->key, '/') + 1 - from->key);
    const char *relative = adopt(out, address_decoded(path));
    const char *target =
        adopt(out, realpath(temporary(out, "%.*s%s", folder_length, from->key, relative), NULL));
    for (long i = 0; target && i < all->count; i++)
        if (all->pages[i].lesson.key && strcmp(all->pages[i].lesson.key, target) == 0)
            return &all->pages[i];
    return NULL;
}

static const char *address_of(document *out, const char *file_name)
{
    return adopt(out, address_encoded(file_name, "_"));
}

static const char *address_in_site(const site *all, const lesson *from, const char *address)
{
    document *out = all->session->out;
    const sl_text path = {address, strcspn(address, "?#")};
    if (path.length == 0 || *address == '/' || has_scheme(address))
        return address;
    const site_page *target = linked_page(all, from, path);
    if (target)
        return temporary(out, "%s%s", address_of(out, target->file_name), address + path.length);
    if (path.length > 3 && is_same_word(text_from(path, path.length - 3), text_of(".md")))
        say_warning(out, "{} links to {}, which is not among the site's lessons", from->name,
                    text_node(out, path));
    return address;
}

static const node *relinked(document *d, const site *all, const lesson *from, const node *n)
{
    if (!n || n->count == 0 || is_formula(n))
        return n;
    node model = *n;
    const node **parts = pool_zeroed(&d->memory, n->count, sizeof *parts);
    for (long i = 0; i < n->count; i++)
        parts[i] = relinked(d, all, from, n->parts[i]);
    if (n->kind == NODE_LINK)
        parts[1] = text_node(d, text_of(address_in_site(all, from, parts[1]->text)));
    model.parts = parts;
    return branch(d, model);
}

/* Turns the links between the lessons' files into links between their pages. */
static void relink(document *d, const site *all, const lesson *from, block *first)
{
    for (block *b = first; b; b = b->next) {
        b->body = relinked(d, all, from, b->body);
        for (long i = 0; b->table && i < b->table->row_count; i++)
            for (long j = 0; j < MOST_TABLE_COLUMNS; j++)
                b->table->rows[i].cells[j] = relinked(d, all, from, b->table->rows[i].cells[j]);
        relink(d, all, from, b->children.first);
    }
}

static void add_link(document *out, const char *file_name, const node *text)
{
    add_block(out, BLOCK_LINK, NULL, text)->string = address_of(out, file_name);
}

static const char *path_of(const site *all, const char *file_name)
{
    return temporary(all->session->out, "%s/%s", all->folder, file_name);
}

static sl_status write_page(const site *all, const site_page *p, sl_error *error)
{
    const session *s = all->session;
    const site_page *next = p + 1 == all->front ? p + 2 : p + 1;
    document d = {0};
    sl_status status = make_lesson_handout(&d, &p->lesson, s->omits_solutions, error);
    if (status == SL_OK) {
        relink(&d, all, &p->lesson, d.blocks.first);
        if (next - all->pages < all->count)
            add_link(&d, next->file_name, phrase(&d, "The next lesson"));
        add_link(&d, INDEX, phrase(&d, "All the lessons"));
        status = write_handout(s->out, path_of(all, p->file_name), &html_markup, &d, error);
    }
    document_clear(&d);
    return status;
}

static void introduce_course(document *index)
{
    index->title = phrase(index, "Finding shifts: the shiftlab course");
    say(index,
        "Given polynomials $f$ and $g$, which $a$ make $f(x + a) = g(x)$? These lessons follow "
        "the algorithm of Dvir, Oliveira and Shpilka, which reduces that to identity testing. "
        "They assume linear algebra and partial derivatives.");
    say(index,
        "Step with the buttons, Space or the arrow keys, and try each exercise before you go "
        "on. The grey boxes show the shiftlab program at work; in it, " CODE "lesson 1" PLAIN
        " also grades your answers.");
}

static void list_lesson(document *index, const site_page *p, long number)
{
    const node *title = copy_node(index, p->lesson.prose.title);
    add_link(index, p->file_name,
             phrase(index, "{}. {}", number, title ? title : phrase(index, "{}", p->file_name)));
}

static void list_course(document *index, const site *all)
{
    for (long place = 0; place < all->count; place++) {
        const long i = lesson_at_place_in_course(place);
        if (place == 0 || is_core_lesson(i) != is_core_lesson(lesson_at_place_in_course(place - 1)))
            add_block(index, BLOCK_HEADING, NULL,
                      phrase(index, is_core_lesson(i) ? "The core, in an estimated one to two hours"
                                                      : "Further topics"));
        list_lesson(index, &all->pages[place], i + 1);
    }
}

static void list_own_lessons(document *index, const site *all)
{
    long number = 0;
    for (const site_page *p = all->pages; p < all->pages + all->count; p++)
        if (p != all->front)
            list_lesson(index, p, ++number);
}

static sl_status write_index(const site *all, sl_error *error)
{
    const session *s = all->session;
    document index = {0};
    sl_status status = SL_OK;
    index.title = phrase(&index, "Lessons");
    if (all->is_built_in)
        introduce_course(&index);
    if (all->is_built_in && is_regular_file(path_of(all, PROGRAM_PAGE)))
        add_link(&index, PROGRAM_PAGE,
                 phrase(&index, "Run shiftlab in this browser, with graded exercises"));
    if (all->front) {
        status = make_front_page(&index, &all->front->lesson, s->omits_solutions, error);
        relink(&index, all, &all->front->lesson, index.blocks.first);
    }
    (all->is_built_in ? list_course : list_own_lessons)(&index, all);
    if (status == SL_OK)
        status = write_handout(s->out, path_of(all, INDEX), &html_markup, &index, error);
    document_clear(&index);
    return status;
}

/* No page may replace an input, or through a link in the folder, another page. */
static sl_status check_pages(const site *all, sl_error *error)
{
    const char **paths = pool_zeroed(&all->session->out->memory, all->count + 1, sizeof *paths);
    const long count = all->count + !all->front;
    sl_status status = SL_OK;
    for (long i = 0; i < count; i++)
        paths[i] = path_of(all, i < all->count ? all->pages[i].file_name : INDEX);
    for (long i = 0; i < count && status == SL_OK; i++) {
        struct stat about;
        const bool is_link =
            lstat(paths[i], &about) == 0 && (S_ISLNK(about.st_mode) || about.st_nlink > 1);
        status = check_outputs(paths[i], NULL, error);
        for (long j = 0; is_link && j < count && status == SL_OK; j++)
            status = j == i ? SL_OK : check_outputs(paths[i], paths[j], error);
    }
    return status;
}

static sl_status write_pages(const site *all, sl_error *error)
{
    sl_status status = check_pages(all, error);
    if (status == SL_OK)
        status = make_shared_folders_for(path_of(all, ""), error);
    for (const site_page *p = all->pages; p < all->pages + all->count && status == SL_OK; p++)
        status = p == all->front ? SL_OK : write_page(all, p, error);
    return status == SL_OK ? write_index(all, error) : status;
}

/* Every lesson is read before any page is written, so a bad one leaves the folder as it was. */
sl_status write_site(session *s, const char *folder, const char *const *names, long count)
{
    diagnostic failure = {0};
    site all = {s, folder, .is_built_in = count == 0};
    const long wanted = all.is_built_in ? built_in_lesson_count : count;
    sl_status status = SL_OK;
    all.pages = pool_zeroed(&s->out->memory, wanted, sizeof *all.pages);
    for (long i = 0; i < wanted && status == SL_OK; i++) {
        site_page *p = &all.pages[all.count++];
        const char *name =
            all.is_built_in ? built_in_lessons[lesson_at_place_in_course(i)].name : names[i];
        status = open_for_handout(&p->lesson, s, name);
        name_page(&all, p);
    }
    if (status == SL_OK && write_pages(&all, &failure.error) != SL_OK)
        status = report(s, &failure);
    for (long i = 0; i < all.count; i++)
        lesson_clear(&all.pages[i].lesson);
    return status;
}
