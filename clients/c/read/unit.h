/* A source file, preprocessed by clang and then parsed by libclang. libclang does not tell which
 * operator a node has, so that is read from the text, in which no macro hides it any more. */
#pragma once

#include "c/read/code.h"
#include "c/read/report.h"

#include <clang-c/Index.h>

/* A line of the preprocessed text, and where it comes from. */
typedef struct {
    uint32_t start;
    const char *file;
    uint32_t line; /* from 1 */
} Line;

struct Unit {
    uint32_t source;
    Text text; /* with blanks for the directives, other than pragmas */
    ARRAY(Line) lines;
    CXTranslationUnit tree;
    Arena arena;
};

/* `flags` ends with NULL. False after a diagnostic. Always follow with unit_clear. */
bool unit_read(Unit *unit, Report *report, CXIndex index, const char *path, char *const *flags);
void unit_clear(Unit *unit);

Extent unit_extent(const Unit *unit, CXCursor cursor);
/* The stretch of the source that it came from; within a macro, the macro's use. */
Span extent_place(Report *report, Extent extent);
bool extent_contains(Extent extent, const char *text);
