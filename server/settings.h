/* The command line of ulpined. */
#pragma once

#include "base/memory.h"
#include "token.h"

typedef struct {
    ARRAY(const char *) addresses;
    const char *cache; /* the folder given, or NULL */
    bool stdio, quiet;
    bool is_worker; /* the server starts its workers as `ulpined --worker` */
    unsigned workers, cache_mib, worker_mib, idle_seconds;
    AccessToken token; /* of length 0 if there is none */
} Settings;

typedef enum { SETTINGS_READ, SETTINGS_ANSWERED, SETTINGS_REFUSED } SettingsOutcome;

/* Answers --help and --version itself. */
SettingsOutcome settings_read(Settings *settings, int count, char **words, Text *complaint);
