/* What the runs of Coq and of HOL Light have in common. */
#pragma once

#include "base/text.h"

#include <stdbool.h>
#include <stdint.h>

/* An error may quote the whole statement. */
enum { QUOTED_BYTES = 2000 };

typedef enum { CHECK_ACCEPTED, CHECK_REJECTED, CHECK_FAILED } CheckOutcome;

/* Files in a private folder, in which the assistant may write. */
typedef struct {
    const char *program, *library;
    char *const *paths;
    uint32_t count;
    unsigned jobs;

    void *context;
    /* Once for each file. `said` is the assistant's reason, or why it gave none. */
    void (*ended)(void *context, uint32_t file, CheckOutcome outcome, const char *said);
} Sitting;

void coq_check(const Sitting *sitting);
void hol_light_check(const Sitting *sitting);

/* Appends the start of what an assistant has printed, without its last prompts. */
void assistant_quote(Text *quotation, const char *said);
/* Appends all that was printed on the file of that path: it is kept in the file with ".out" added.
 */
void assistant_read_output(Text *output, const char *path);
