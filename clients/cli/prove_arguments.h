/* The command line of `ulpine prove`. */
#pragma once

#include "cli/failure.h"
#include "request_options.h"

typedef struct {
    const char *path;       /* "-" for standard input */
    const char *server;     /* or NULL */
    const char *outputs[2]; /* by CertificateFormat; NULL if not asked for */
    bool json, check, help;
    json_t *given;          /* the request's `options`; the caller releases it */
    RequestOptions options; /* the same, read */
} ProveArguments;

/* EXIT_PROVED if they are good; else the error has been written. */
ExitStatus prove_arguments_read(ProveArguments *arguments, int count, char **words);
/* An option's value: null, which the options refuse, unless the word is one number. */
json_t *option_number(const char *word);
