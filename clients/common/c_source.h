/* Functions of C as scripts, from the program ulpine-c, and their Results in the words of the C. */
#pragma once

#include "rpc.h"

#include <stdbool.h>

/* The name of the text of --formula, in places. */
#define FORMULA_FILE "<formula>"

typedef struct {
    char *const *paths;
    size_t path_count;
    const char *function, *formula; /* or NULL */
    char *const *flags;             /* ends with NULL; or NULL */
} CRequest;

/* An array of at least one translation, which the caller releases. Each has a "name" unless no
 * function was found, "diagnostics" as a Result has them, and a "script" unless it is refused. */
json_t *c_translate(const CRequest *request);
/* The Result of one that is refused. */
json_t *c_refusal(const json_t *translation);
/* Rewrites the Result of its script. All that has a `range` gets a `file`. */
void c_rewrite_result(json_t *result, const json_t *translation);
