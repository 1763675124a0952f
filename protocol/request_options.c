#include "request_options.h"

#include "rpc.h"
#include "term/script_limits.h"

#include <string.h>

RequestOptions request_options_default(void)
{
    RequestOptions options = {.engine = options_default()};
    options.engine.timeout = DEFAULT_TIMEOUT_SECONDS;
    return options;
}

static bool is_word(const json_t *value, const char *word)
{
    return json_is_string(value) && json_string_length(value) == strlen(word) &&
           !strcmp(json_string_value(value), word);
}

/* Returns what was expected, or NULL if the value is good. */
static const char *read_option(RequestOptions *options, const char *key, const json_t *value)
{
    double number = json_number_value(value);
    if (!strcmp(key, "timeout")) {
        options->engine.timeout = number;
        return number > 0 && number <= LONGEST_TIMEOUT_SECONDS
                   ? NULL
                   : "must be a positive number of seconds, within the limit of 604800";
    }
    if (!strcmp(key, "precision")) {
        if (!rpc_is_integer(value) || number < 1 || number > LIMIT_PRECISION)
            return "must be a positive integer, within the limit of 65536 bits";
        options->engine.precision = (int32_t)number;
        return NULL;
    }
    if (!strcmp(key, "effort"))
        return json_is_string(value) &&
                       effort_read(&options->engine.effort, json_string_value(value))
                   ? NULL
                   : "must be quick, normal or thorough";
    if (!strcmp(key, "language")) {
        options->engine.language = is_word(value, "fpcore") ? LANGUAGE_FPCORE : LANGUAGE_GAPPA;
        return is_word(value, "fpcore") || is_word(value, "gappa") ? NULL
                                                                   : "must be gappa or fpcore";
    }
    if (!strcmp(key, "function")) {
        const char *name = json_string_value(value);
        if (!name || !*name || !is_word(value, name) || strlen(name) > LIMIT_FUNCTION_NAME)
            return "must be a name, within the limit of 255 bytes; or a number, as in #3";
        memcpy(options->engine.function, name, strlen(name) + 1);
        return NULL;
    }
    bool *flag = !strcmp(key, "stream")         ? &options->stream
                 : !strcmp(key, "explain")      ? &options->engine.explain
                 : !strcmp(key, "safety")       ? &options->engine.safety
                 : !strcmp(key, "assume_hints") ? &options->assume_hints
                                                : NULL;
    if (!flag)
        return "is unknown; there are timeout, effort, precision, assume_hints, explain, safety, "
               "language, function and stream";
    *flag = json_is_true(value);
    return json_is_boolean(value) ? NULL : "must be true or false";
}

bool request_options_read(RequestOptions *options, json_t *object, Text *complaint)
{
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *key = json_object_iter_key(at);
        const char *expected = read_option(options, key, json_object_iter_value(at));
        if (expected) {
            text_format(complaint, "the option '%.60s' %s", key, expected);
            return false;
        }
    }
    bool is_stray = *options->engine.function && options->engine.language == LANGUAGE_GAPPA;
    if (is_stray)
        text_append(complaint, "the option 'function' chooses among FPCores, but this is a script; "
                               "name the file *.fpcore, or give the option 'language'");
    return !is_stray;
}

bool certificate_format_read(CertificateFormat *format, const char *name)
{
    *format = name && !strcmp(name, "coq") ? FORMAT_COQ : FORMAT_HOL_LIGHT;
    return name && (*format == FORMAT_COQ || !strcmp(name, "hol-light"));
}
