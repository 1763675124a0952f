#include "term/diagnostic.h"

#include "base/text.h"

static const struct {
    const char *code;
    Severity severity;
} table[DIAGNOSTIC_COUNT] = {
#define X(identifier, code, severity) {code, SEVERITY_##severity},
    DIAGNOSTIC_TABLE(X)
#undef X
};

const char *diagnostic_code(DiagnosticKind kind)
{
    return table[kind].code;
}

Severity diagnostic_severity(DiagnosticKind kind)
{
    return table[kind].severity;
}

void diagnostics_add(Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format,
                     ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    array_push(diagnostics, ((Diagnostic){kind, span, text_release(&message)}));
}

void diagnostics_append(Diagnostics *diagnostics, const Diagnostics *more)
{
    for (uint32_t i = 0; i < more->count; i++)
        diagnostics_add(diagnostics, more->items[i].kind, more->items[i].span, "%s",
                        more->items[i].message);
}

void diagnostics_clear(Diagnostics *diagnostics)
{
    for (uint32_t i = 0; i < diagnostics->count; i++)
        free(diagnostics->items[i].message);
    array_clear(diagnostics);
}

const char *severity_name(Severity severity)
{
    static const char *const names[] = {"error", "warning", "information"};
    return names[severity];
}
