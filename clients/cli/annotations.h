/* What a Result says of places in its file, for a forge to show beside the lines. */
#pragma once

#include "rpc.h"

#include <stdbool.h>

typedef enum {
    ANNOTATIONS_NONE,
    ANNOTATIONS_GITHUB, /* workflow commands, a line each */
    ANNOTATIONS_GITLAB, /* the items of a Code Quality report, each with a comma before it */
} AnnotationFormat;

/* The diagnostics; and if the script fails, its assumptions and the goals that are not proved. */
void annotations_write(Text *text, AnnotationFormat format, const char *path, const json_t *result,
                       bool fails);
/* Rewrites plain text or JSON, so that GitHub finds no workflow command in it. */
void annotations_defuse(Text *text);
