/* The secret that admits a client over TCP. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

enum { TOKEN_LIMIT = 1024 };

/* Padded with zeros, so that comparing takes the same time whatever the length. */
typedef struct {
    char bytes[TOKEN_LIMIT + 2]; /* with room to read a line end */
    size_t length;
} AccessToken;

/* The file's one line of printable ASCII, without its line end. */
bool access_token_read(AccessToken *token, const char *path, Text *complaint);
/* In a time that does not depend on the token. */
bool access_token_matches(const AccessToken *token, const char *offered, size_t length);
