/* A file's compiler flags: which are passed on, and which contradict the arithmetic that is proved.
 */
#pragma once

#include "c/read/report.h"

typedef ARRAY(const char *) Words;

typedef struct {
    Words preprocessor; /* all that are passed on */
    Words parser;       /* those that still matter after preprocessing */
    bool names_machine, forbids_contraction;
    Arena arena;
} Flags;

/* The flags that the nearest compile_commands.json has for the source, then those given, which end
 * with NULL. False after a diagnostic. Always follow with flags_clear. */
bool flags_read(Flags *flags, Report *report, uint32_t source, char *const *given);
void flags_clear(Flags *flags);
