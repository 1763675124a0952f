#include "cli/result_text.h"
#include "common/c_source.h"
#include "common/files.h"
#include "result_json.h"

#include <string.h>

/* Bytes shown on each side of the place, in a long line. */
enum { CONTEXT = 80 };

static Position position_of(const json_t *diagnostic, const char *side)
{
    return position_read(json_object_get(json_object_get(diagnostic, "range"), side));
}

static bool ends_line(char byte)
{
    return byte == '\n' || byte == '\r';
}

static bool continues_character(char byte)
{
    return (byte & 0xC0) == 0x80;
}

static void write_excerpt(Text *text, const LineIndex *lines, uint32_t start, uint32_t end)
{
    const char *source = lines->text;
    uint32_t first = start, last = start;
    while (first && !ends_line(source[first - 1]) &&
           (start - first < CONTEXT || continues_character(source[first])))
        first--;
    while (last < lines->length && !ends_line(source[last]) &&
           (last - start < CONTEXT || continues_character(source[last])))
        last++;
    bool cut = first && !ends_line(source[first - 1]);
    text_append(text, cut ? "  ..." : "  ");
    /* A script's control characters must not reach the terminal. */
    for (uint32_t at = first; at < last; at++) {
        bool control = ((unsigned char)source[at] < ' ' && source[at] != '\t') || source[at] == 127;
        text_append_bytes(text, control ? "?" : source + at, 1);
    }
    text_append(text, last < lines->length && !ends_line(source[last]) ? "...\n" : "\n");
    text_append(text, cut ? "     " : "  ");
    for (uint32_t at = first; at < start; at++)
        if (!continues_character(source[at]))
            text_append(text, source[at] == '\t' ? "\t" : " ");
    text_append(text, "^");
    for (uint32_t at = start + 1; at < end && at < last; at++)
        if (!continues_character(source[at]))
            text_append(text, "~");
    text_append(text, "\n");
}

static void write_diagnostic(Text *text, const json_t *diagnostic, const char *file,
                             const LineIndex *lines)
{
    Position start = position_of(diagnostic, "start");
    text_format(text, "%s:%u:%u: %s: %s\n", file, start.line + 1, start.character + 1,
                rpc_member(diagnostic, "severity"), rpc_member(diagnostic, "message"));
    if (lines->length)
        write_excerpt(text, lines, line_index_offset(lines, start),
                      line_index_offset(lines, position_of(diagnostic, "end")));
}

static void write_from_file(Text *text, const json_t *diagnostic, const char *file)
{
    Text source = {0}, complaint = {0};
    Position end = position_of(diagnostic, "end");
    if (end.line || end.character)
        file_read_script(&source, file, &complaint);
    LineIndex lines;
    line_index_init(&lines, text_string(&source), source.length);
    write_diagnostic(text, diagnostic, file, &lines);
    line_index_clear(&lines);
    text_clear(&source);
    text_clear(&complaint);
}

void diagnostics_text(Text *text, const json_t *diagnostics, const char *file, const Text *source)
{
    if (!json_array_size(diagnostics))
        return;
    LineIndex lines;
    line_index_init(&lines, text_string(source), source->length);
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        const json_t *diagnostic = json_array_get(diagnostics, i);
        const char *own = rpc_member(diagnostic, "file");
        if (own && strcmp(own, FORMULA_FILE) != 0)
            write_from_file(text, diagnostic, own);
        else
            write_diagnostic(text, diagnostic, own ? own : file, &lines);
    }
    line_index_clear(&lines);
}
