/* The files that places point into, and the diagnostics. */
#pragma once

#include "base/text.h"
#include "term/diagnostic.h"

#include <jansson.h>

typedef struct {
    char *name;
    Text text;    /* UTF-8; empty if it cannot be read */
    IdList lines; /* where each starts */
    bool is_used;
} Source;

/* A place is a Span whose origin is the number of its source. */
typedef struct {
    ARRAY(Source *) sources;
    json_t *diagnostics;
} Report;

void report_clear(Report *report);
/* The number of the source with that name. A new one has this text, or if NULL the file's. */
uint32_t report_source(Report *report, const char *name, const char *text);
/* Gives the object the `place`: [source, start, end]. Returns the object. */
json_t *report_place(Report *report, json_t *object, Span place);
__attribute__((format(printf, 5, 6))) void report_add(Report *report, Severity severity,
                                                      const char *code, Span place,
                                                      const char *format, ...);
/* An error with the code "unsupported". Returns false. */
__attribute__((format(printf, 3, 4))) bool report_refuse(Report *report, Span place,
                                                         const char *format, ...);
/* Hands over the diagnostics so far. */
json_t *report_take(Report *report);
/* Each source, with its text if some place is in it. */
json_t *report_sources(const Report *report);
