#include "c/read/report.h"

#include "common/files.h"
#include "rpc.h"

#include <string.h>

void report_clear(Report *report)
{
    while (report->sources.count) {
        Source *source = array_pop(&report->sources);
        free(source->name);
        text_clear(&source->text);
        array_clear(&source->lines);
        free(source);
    }
    array_clear(&report->sources);
    json_decref(report->diagnostics);
}

uint32_t report_source(Report *report, const char *name, const char *text)
{
    for (uint32_t i = 0; i < report->sources.count; i++)
        if (!strcmp(report->sources.items[i]->name, name))
            return i;
    Source *source = memory_allocate(1, sizeof *source);
    source->name = memory_copy_string(name, strlen(name));
    Text complaint = {0};
    if (text)
        text_append(&source->text, text);
    else if (strcmp(name, "-") != 0)
        file_read_script(&source->text, name, &complaint);
    text_clear(&complaint);
    array_push(&source->lines, 0);
    for (uint32_t at = 0; at < source->text.length; at++)
        if (source->text.bytes[at] == '\n')
            array_push(&source->lines, at + 1);
    array_push(&report->sources, source);
    return report->sources.count - 1;
}

json_t *report_place(Report *report, json_t *object, Span place)
{
    report->sources.items[place.origin]->is_used = true;
    json_object_set_new(object, "place", json_pack("[iii]", place.origin, place.start, place.end));
    return object;
}

__attribute__((format(printf, 5, 0))) static void add(Report *report, Severity severity,
                                                      const char *code, Span place,
                                                      const char *format, va_list arguments)
{
    Text message = {0};
    text_format_list(&message, format, arguments);
    json_t *diagnostic = json_pack("{ss ss so}", "severity", severity_name(severity), "code", code,
                                   "message", rpc_string(text_string(&message)));
    if (!report->diagnostics)
        report->diagnostics = json_array();
    json_array_append_new(report->diagnostics, report_place(report, diagnostic, place));
    text_clear(&message);
}

void report_add(Report *report, Severity severity, const char *code, Span place, const char *format,
                ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(report, severity, code, place, format, arguments);
    va_end(arguments);
}

bool report_refuse(Report *report, Span place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add(report, SEVERITY_ERROR, diagnostic_code(DIAGNOSTIC_UNSUPPORTED), place, format, arguments);
    va_end(arguments);
    return false;
}

json_t *report_take(Report *report)
{
    json_t *diagnostics = report->diagnostics ? report->diagnostics : json_array();
    report->diagnostics = NULL;
    return diagnostics;
}

json_t *report_sources(const Report *report)
{
    json_t *sources = json_array();
    for (uint32_t i = 0; i < report->sources.count; i++) {
        const Source *source = report->sources.items[i];
        json_array_append_new(
            sources, json_pack("{so so}", "file", rpc_string(source->name), "text",
                               rpc_string(source->is_used ? text_string(&source->text) : "")));
    }
    return sources;
}
