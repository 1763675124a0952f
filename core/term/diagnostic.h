/* Messages about a script, each with a place and a stable code. */
#pragma once

#include "base/memory.h"

/* Bytes [start, end) of a text in UTF-8. */
typedef struct {
    uint32_t start, end;
    uint32_t origin; /* 0 for the script, else the id of the goal or hint added to a session */
} Span;

static inline bool span_equal(Span a, Span b)
{
    return a.start == b.start && a.end == b.end && a.origin == b.origin;
}

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_INFORMATION } Severity;

/* X(identifier, code, severity). Codes are public: add, never rename. */
#define DIAGNOSTIC_TABLE(X)                                                                        \
    X(SYNTAX, "syntax", ERROR)                                                                     \
    X(ENCODING, "encoding", ERROR)                                                                 \
    X(UNREADABLE, "unreadable", ERROR)                                                             \
    X(LIMIT, "limit", ERROR)                                                                       \
    X(REDEFINITION, "redefinition", ERROR)                                                         \
    X(BAD_OPERATOR, "bad-operator", ERROR)                                                         \
    X(BAD_OPTION, "bad-option", ERROR)                                                             \
    X(EMPTY_RANGE, "empty-range", ERROR)                                                           \
    X(MISPLACED_QUESTION, "misplaced-question", ERROR)                                             \
    X(RENAMED_EXPRESSION, "renamed-expression", WARNING)                                           \
    X(UNBOUND_VARIABLE, "unbound-variable", WARNING)                                               \
    X(SIMILAR_NAME, "similar-name", WARNING)                                                       \
    X(AMBIGUOUS_MINUS, "ambiguous-minus", WARNING)                                                 \
    X(FALSE_HINT, "false-hint", ERROR)                                                             \
    X(UNPROVED_HINT, "unproved-hint", WARNING)                                                     \
    X(UNUSED_HINT, "unused-hint", WARNING)                                                         \
    X(USELESS_PAIR, "useless-pair", WARNING)                                                       \
    X(ZERO_DIVISOR, "zero-divisor", WARNING)                                                       \
    X(FAILED_BISECTION, "failed-bisection", WARNING)                                               \
    X(CONTRADICTORY_HYPOTHESES, "contradictory-hypotheses", WARNING)                               \
    X(UNBOUNDED_TERM, "unbounded-term", WARNING)                                                   \
    X(UNSUPPORTED, "unsupported", ERROR)                                                           \
    X(IGNORED_SPEC, "ignored-spec", WARNING)                                                       \
    X(OVERFLOW, "overflow", WARNING)                                                               \
    X(NO_CERTIFICATE, "no-certificate", ERROR)                                                     \
    X(INTERNAL_ERROR, "internal-error", ERROR)

typedef enum {
#define X(identifier, code, severity) DIAGNOSTIC_##identifier,
    DIAGNOSTIC_TABLE(X)
#undef X
        DIAGNOSTIC_COUNT
} DiagnosticKind;

typedef struct {
    DiagnosticKind kind;
    Span span;
    char *message; /* one line, without the place or the severity */
} Diagnostic;

typedef ARRAY(Diagnostic) Diagnostics; /* owns the messages */

const char *diagnostic_code(DiagnosticKind kind);
Severity diagnostic_severity(DiagnosticKind kind);
__attribute__((format(printf, 4, 5))) void
diagnostics_add(Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format, ...);
void diagnostics_append(Diagnostics *diagnostics, const Diagnostics *more);
void diagnostics_clear(Diagnostics *diagnostics);
/* "error", "warning" or "information". */
const char *severity_name(Severity severity);
