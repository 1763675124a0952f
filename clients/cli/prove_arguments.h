/* The command line of `ulpine prove` and `ulpine translate`. */
#pragma once

#include "cli/failure.h"
#include "common/c_source.h"
#include "fpcore/fpcore.h"
#include "request_options.h"

typedef struct {
    const char *path;       /* "-" for standard input */
    const char *name;       /* of the file, in messages */
    const char *function;   /* or NULL */
    const char *server;     /* or NULL */
    const char *outputs[2]; /* by CertificateFormat; NULL if not asked for */
    const char *cache;      /* the folder given, or NULL */
    const char *plot;       /* or NULL */
    CRequest c;             /* with no paths unless the source is C */
    bool json, check, help;
    json_t *given;          /* the request's `options`; the caller releases it */
    RequestOptions options; /* the same, read */
} ProveArguments;

/* EXIT_PROVED if they are good; else the error has been written. */
ExitStatus prove_arguments_read(ProveArguments *arguments, int count, char **words);
/* Completes the options, which depend on the language of the source. */
bool prove_arguments_settle(ProveArguments *arguments, const Text *source, Text *complaint);
/* The functions to take in turn. There are none if one request will do. */
FunctionNames prove_arguments_list(const ProveArguments *arguments, const Text *source);
/* Sets the options for one of them, counting from 0. */
void prove_arguments_choose(ProveArguments *arguments, uint32_t function);
/* The text of --formula, or an empty one; borrowed. */
Text prove_arguments_formula(const ProveArguments *arguments);
/* An option's value: null, which the options refuse, unless the word is one number. */
json_t *option_number(const char *word);
