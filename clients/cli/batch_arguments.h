/* The command line of `ulpine batch`. */
#pragma once

#include "cli/annotations.h"
#include "cli/failure.h"
#include "request_options.h"

typedef struct {
    char **paths;                             /* ends with NULL */
    ARRAY(const char *) servers;              /* one that is NULL stands for a private server */
    const char *junit, *certificates, *cache; /* or NULL */
    CertificateFormat format;
    unsigned jobs; /* 0 if not given */
    unsigned shard, shard_count;
    AnnotationFormat annotations;
    bool json, check, help;
    json_t *given;          /* the requests' `options` */
    RequestOptions options; /* the same, read */
} BatchArguments;

/* EXIT_PROVED if they are good; else the error has been written. Always follow with the next. */
ExitStatus batch_arguments_read(BatchArguments *arguments, int count, char **words);
void batch_arguments_clear(BatchArguments *arguments);
