#include "base/input.h"

#include "base/heap.h"
#include "base/in_use.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <sys/stat.h>

enum { LARGE_FILE_BYTES = 1 << 20, SNIFFED_BYTES = 512, END_OF_DOS_FILE = 0x1A };

/* Whether the bytes on that side are all high halves of Greek or italic letters and of signs. */
static bool has_only_mathematics(sl_text start, size_t side)
{
    bool has_letter = false;
    for (size_t i = side; i < start.length; i += 2) {
        const unsigned char high = (unsigned char)start.bytes[i];
        has_letter |= high == 0x03 || high == 0xD8;
        if (high > 0x03 && (high < 0x20 || high > 0x22) && (high < 0xD8 || high > 0xDF))
            return false;
    }
    return has_letter && start.length % 2 == 0;
}

/* Without a mark, UTF-16 shows by the zero byte of each ASCII character, and by their side. */
static const char *wide_encoding(const buffer *raw)
{
    const sl_text start = {raw->bytes, (size_t)smaller((long)raw->length, SNIFFED_BYTES)};
    if (start.length >= 4 && (memcmp(start.bytes, "\xFF\xFE\0\0", 4) == 0 ||
                              memcmp(start.bytes, "\0\0\xFE\xFF", 4) == 0))
        return "UTF-32";
    if (text_starts_with(start, "\xFF\xFE") || text_starts_with(start, "\xFE\xFF"))
        return "UTF-16";

    for (size_t side = 0; side < 2; side++)
        if (has_only_mathematics(start, side))
            return side == 1 ? "UTF-16LE" : "UTF-16BE";

    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < start.length; i++)
        zeros[i % 2] += start.bytes[i] == '\0';
    const int side = zeros[1] > zeros[0];
    if (zeros[side] == zeros[!side] || 10 * zeros[side] < start.length)
        return NULL;
    return side == 1 ? "UTF-16LE" : "UTF-16BE";
}

/* Appends nothing unless all of the text is valid. */
static bool append_converted(buffer *converted, iconv_t converter, char *from, size_t left)
{
    const size_t before = converted->length;
    bool is_valid = (intptr_t)converter != -1;
    while (left > 0 && is_valid) {
        char block[4096];
        char *to = block;
        size_t room = sizeof block;
        is_valid = iconv(converter, &from, &left, &to, &room) != (size_t)-1 || errno == E2BIG;
        buffer_append(converted, block, sizeof block - room);
    }
    converted->length = is_valid ? converted->length : before;
    buffer_add(converted, "");
    return is_valid;
}

static void close_converter(iconv_t converter)
{
    if ((intptr_t)converter != -1)
        iconv_close(converter);
}

/* Windows-1252 seldom looks like UTF-8, and a stray byte does not make UTF-8 something else. */
static bool is_mostly_utf8(sl_text text)
{
    long balance = 0;
    while (text.length > 0) {
        const bool is_high = (unsigned char)text.bytes[0] >= 0x80;
        balance += sl_read_character(&text) < 0 ? -2 : is_high;
    }
    return balance >= 0;
}

/* Line by line, so that one line pasted from an old program spoils no other. A line that is in
 * neither encoding stays as it is, and whoever reads it points at the byte. */
static void convert_narrow(buffer *converted, const buffer *raw)
{
    iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
    for (size_t start = 0, end = 0; start < raw->length; start = end) {
        while (end < raw->length && !is_one_of(raw->bytes[end++], "\r\n"))
            continue;
        if (is_mostly_utf8((sl_text){raw->bytes + start, end - start}) ||
            !append_converted(converted, converter, raw->bytes + start, end - start))
            buffer_append(converted, raw->bytes + start, end - start);
    }
    close_converter(converter);
}

static bool is_ascii(const buffer *text)
{
    uint64_t bits = 0;
    size_t i = 0;
    for (uint64_t eight = 0; i + sizeof eight <= text->length; i += sizeof eight) {
        memcpy(&eight, text->bytes + i, sizeof eight);
        bits |= eight;
    }
    for (; i < text->length; i++)
        bits |= (unsigned char)text->bytes[i];
    return (bits & UINT64_C(0x8080808080808080)) == 0;
}

static void tidy(buffer *text)
{
    if (text->length > 0 && text->bytes[text->length - 1] == END_OF_DOS_FILE)
        text->bytes[--text->length] = '\0';
    const size_t mark = text_starts_with(buffer_text(text), "\xEF\xBB\xBF") ? 3 : 0;
    if (mark == 0 && !memchr(text->bytes, '\r', text->length))
        return;
    size_t kept = 0;
    for (size_t i = mark; i < text->length; i++) {
        const bool is_return = text->bytes[i] == '\r';
        if (!is_return || text->bytes[i + 1] != '\n')
            text->bytes[kept++] = (char)(is_return ? '\n' : text->bytes[i]);
    }
    text->bytes[text->length = kept] = '\0';
}

static sl_status decode(buffer *text, const char *name, sl_error *error)
{
    const char *wide = wide_encoding(text);
    buffer converted = {0};
    if (wide) {
        iconv_t converter = iconv_open("UTF-8", wide);
        const bool is_valid = append_converted(&converted, converter, text->bytes, text->length);
        close_converter(converter);
        if (!is_valid) {
            free(converted.bytes);
            return fail(error, SL_BAD_INPUT,
                        "%.200s has bytes that are not text, or is cut short; save it as UTF-8",
                        name);
        }
    } else if (!is_ascii(text)) {
        convert_narrow(&converted, text);
    }
    if (converted.bytes) {
        free(text->bytes);
        *text = converted;
    }
    tidy(text);
    return SL_OK;
}

static void read_rest(buffer *raw, FILE *stream)
{
    char block[1 << 16];
    while (raw->length <= MAX_INPUT_BYTES && !feof(stream) && !ferror(stream))
        buffer_append(raw, block, fread(block, 1, sizeof block, stream));
}

static void read_line(buffer *raw, FILE *stream)
{
    for (int c = 0; c != '\n' && raw->length <= MAX_INPUT_BYTES && (c = getc(stream)) != EOF;)
        buffer_append(raw, &(char){(char)c}, 1);
}

/* Replaces the chunk by the next line, or by all that is left where lines cannot be told yet. */
static sl_status read_chunk(line_reader *lines, bool wants_all, sl_error *error)
{
    struct stat about;
    const bool is_file = fstat(fileno(lines->stream), &about) == 0 && S_ISREG(about.st_mode);
    buffer *chunk = &lines->chunk;
    chunk->length = 0;
    buffer_append(chunk, "", 0);

    const bool is_too_large = is_file && about.st_size > MAX_INPUT_BYTES;
    if (is_file && !is_too_large && (size_t)about.st_size >= chunk->capacity) {
        if (about.st_size > LARGE_FILE_BYTES)
            heap_expect_growth();
        chunk->capacity = (size_t)about.st_size + 1;
        chunk->bytes = resized(chunk->bytes, chunk->capacity);
    }
    if (!wants_all && !is_file)
        read_line(chunk, lines->stream);
    if (!is_too_large && (wants_all || is_file || wide_encoding(chunk)))
        read_rest(chunk, lines->stream);

    if (is_too_large || chunk->length > MAX_INPUT_BYTES)
        return fail(error, SL_PAST_LIMIT, "%s is too large: the limit is %d MiB", lines->name,
                    MAX_INPUT_MIB);
    if (ferror(lines->stream))
        return fail(error, errno == EINTR ? SL_INTERRUPTED : SL_BAD_INPUT, "cannot read %s: %s",
                    lines->name, strerror(errno));
    return SL_OK;
}

static FILE *standard_input;

void supply_standard_input(FILE *stream)
{
    standard_input = stream;
}

sl_status lines_open(line_reader *lines, const char *path, sl_error *error)
{
    const bool is_standard = strcmp(path, "-") == 0;
    if (is_standard)
        *lines = (line_reader){.stream = standard_input, .name = "standard input"};
    else
        *lines = (line_reader){.stream = fopen(path, "rbe"), .name = path};
    if (is_standard && !lines->stream)
        return fail(error, SL_BAD_INPUT, "there is no standard input here; name a file instead");
    if (!lines->stream)
        return fail(error, SL_BAD_INPUT, "cannot read %.200s: %s", path, strerror(errno));
    in_use_add(text_of(path));
    return SL_OK;
}

bool lines_next(sl_text *line, sl_status *status, line_reader *lines, sl_error *error)
{
    *status = SL_OK;
    if (lines->unread.length == 0) {
        *status = read_chunk(lines, false, error);
        if (*status == SL_OK)
            *status = decode(&lines->chunk, lines->name, error);
        if (*status != SL_OK || lines->chunk.length == 0)
            return false;
        lines->unread = buffer_text(&lines->chunk);
    }
    *line = text_take_until(&lines->unread, '\n');
    lines->number++;
    return true;
}

void lines_close(line_reader *lines)
{
    if (lines->stream == standard_input)
        clearerr(standard_input);
    else
        fclose(lines->stream);
    free(lines->chunk.bytes);
}

static sl_status read_file(buffer *text, const char *path, bool is_text, sl_error *error)
{
    line_reader lines;
    sl_status status = lines_open(&lines, path, error);
    if (status != SL_OK)
        return status;
    status = read_chunk(&lines, true, error);
    if (status == SL_OK && is_text)
        status = decode(&lines.chunk, lines.name, error);
    if (status == SL_OK) {
        *text = lines.chunk;
        lines.chunk = (buffer){0};
    }
    lines_close(&lines);
    return status;
}

sl_status read_whole_file(buffer *text, const char *path, sl_error *error)
{
    return read_file(text, path, true, error);
}

sl_status read_bytes(buffer *bytes, const char *path, sl_error *error)
{
    return read_file(bytes, path, false, error);
}
