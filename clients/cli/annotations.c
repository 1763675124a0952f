#include "cli/annotations.h"

#include "base/index.h"
#include "cli/result_text.h"
#include "result_json.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_MESSAGE = 2000 };

typedef struct {
    Text *text;
    AnnotationFormat format;
    const char *path, *function;
    Map repeats; /* how often each fingerprint has been met */
    bool has_error;
} Writer;

typedef struct {
    bool is_error;
    const char *code;
    const char *subject;  /* what stays the same when lines move and bounds change */
    const json_t *placed; /* what has its range, and perhaps its file */
} Annotation;

/* Forges know a file by its path from the top of the checkout, where a job runs. */
static const char *from_here(const char *path)
{
    char *here = getcwd(NULL, 0);
    size_t length = here ? strlen(here) : 0;
    if (length && !strncmp(path, here, length) && path[length] == '/')
        path += length + strspn(path + length, "/");
    free(here);
    while (!strncmp(path, "./", 2))
        path += 1 + strspn(path + 1, "/");
    return path;
}

static const char *path_of(const Writer *writer, Annotation annotation)
{
    const char *file = rpc_member(annotation.placed, "file");
    return file ? from_here(file) : writer->path;
}

static Position position_of(Annotation annotation, const char *side)
{
    return position_read(json_object_get(json_object_get(annotation.placed, "range"), side));
}

static void append_escaped(Text *text, const char *string, const char *special)
{
    for (; *string; string++)
        if (strchr(special, *string))
            text_format(text, "%%%02X", *string);
        else
            text_append_bytes(text, (unsigned char)*string < ' ' ? "?" : string, 1);
}

static void write_github(Writer *writer, Annotation annotation, const char *message)
{
    Position start = position_of(annotation, "start");
    Position end = position_of(annotation, "end");
    Text *text = writer->text;
    text_format(text, "::%s file=", annotation.is_error ? "error" : "warning");
    append_escaped(text, path_of(writer, annotation), "%\r\n:,");
    text_format(text, ",line=%u,endLine=%u", start.line + 1, end.line + 1);
    /* Columns are allowed only within a line. */
    if (start.line == end.line)
        text_format(text, ",col=%u,endColumn=%u", start.character + 1,
                    end.character > start.character ? end.character : start.character + 1);
    text_append(text, ",title=ulpine%3A ");
    append_escaped(text, annotation.code, "%\r\n:,");
    text_append(text, "::");
    append_escaped(text, message, "%\r\n");
    text_append(text, "\n");
}

static void write_gitlab(Writer *writer, Annotation annotation, const char *message)
{
    const char *parts[] = {writer->path, writer->function ? writer->function : "", annotation.code,
                           annotation.subject};
    uint64_t fingerprint = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        fingerprint = hash_mix(fingerprint, hash_bytes(parts[i], strlen(parts[i])));
    uint32_t repeat = map_get(&writer->repeats, fingerprint) + 1;
    map_set(&writer->repeats, fingerprint, repeat);
    json_t *item = json_pack("{so ss so ss s{so s{sI}}}", "description", rpc_string(message),
                             "check_name", annotation.code, "fingerprint",
                             json_sprintf("%016" PRIx64, hash_mix(fingerprint, repeat)), "severity",
                             annotation.is_error ? "critical" : "minor", "location", "path",
                             rpc_string(path_of(writer, annotation)), "lines", "begin",
                             (json_int_t)position_of(annotation, "start").line + 1);
    text_append(writer->text, ",\n");
    rpc_write(writer->text, item);
    json_decref(item);
}

static void annotate(Writer *writer, Annotation annotation, const char *words)
{
    Text message = {0};
    text_format(&message, "%s%s%s", writer->function ? writer->function : "",
                writer->function ? ": " : "", words);
    if (message.length > LONGEST_MESSAGE) {
        size_t end = LONGEST_MESSAGE;
        while (end && (message.bytes[end] & 0xC0) == 0x80)
            end--;
        text_truncate(&message, end);
        text_append(&message, "...");
    }
    (writer->format == ANNOTATIONS_GITHUB ? write_github : write_gitlab)(writer, annotation,
                                                                         text_string(&message));
    writer->has_error |= annotation.is_error;
    text_clear(&message);
}

static void annotate_failure(Writer *writer, const json_t *result)
{
    const json_t *goals = json_object_get(result, "goals");
    const json_t *assumptions = json_object_get(result, "assumptions");
    Text words = {0};
    for (size_t i = 0; i < json_array_size(goals) && !status_holds(result_status(result)); i++) {
        const json_t *goal = json_array_get(goals, i);
        if (status_holds(result_status(goal)))
            continue;
        goal_summary(&words, goal);
        annotate(writer,
                 (Annotation){true, rpc_member(goal, "status"), rpc_member(goal, "text"), goal},
                 words.bytes);
        text_clear(&words);
    }
    for (size_t i = 0; i < json_array_size(assumptions); i++) {
        const json_t *assumption = json_array_get(assumptions, i);
        text_format(&words, "assumed, not proved: %s", rpc_member(assumption, "text"));
        annotate(writer, (Annotation){true, "conditional", words.bytes, assumption}, words.bytes);
        text_clear(&words);
    }
    const char *status = rpc_member(result, "status");
    if (!writer->has_error)
        annotate(writer, (Annotation){true, status, "", NULL}, status);
}

void annotations_write(Text *text, AnnotationFormat format, const char *path, const json_t *result,
                       bool fails)
{
    const json_t *diagnostics = json_object_get(result, "diagnostics");
    if (format == ANNOTATIONS_NONE || (!fails && !json_array_size(diagnostics)))
        return;
    Writer writer = {text, format, from_here(path), .function = rpc_member(result, "name")};
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        const json_t *diagnostic = json_array_get(diagnostics, i);
        const char *message = rpc_member(diagnostic, "message");
        annotate(&writer,
                 (Annotation){!strcmp(rpc_member(diagnostic, "severity"), "error"),
                              rpc_member(diagnostic, "code"), message, diagnostic},
                 message);
    }
    if (fails)
        annotate_failure(&writer, result);
    map_clear(&writer.repeats);
}

/* A command starts with "::" or with "##[". In JSON these occur only within strings. */
void annotations_defuse(Text *text)
{
    Text plain = {0};
    const char *bytes = text_string(text);
    for (size_t i = 0; i < text->length; i++)
        if ((i >= 1 && !strncmp(bytes + i - 1, "::", 2)) ||
            (i >= 2 && !strncmp(bytes + i - 2, "##[", 3)))
            text_format(&plain, "\\u%04x", bytes[i]);
        else
            text_append_bytes(&plain, bytes + i, 1);
    text_clear(text);
    *text = plain;
}
