#include "token.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

bool access_token_read(AccessToken *token, const char *path, Text *complaint)
{
    *token = (AccessToken){0};
    FILE *file = fopen(path, "re");
    size_t length = file ? fread(token->bytes, 1, sizeof token->bytes, file) : 0;
    bool read = file && !ferror(file), valid = read && getc(file) == EOF;
    if (!read)
        text_format(complaint, "cannot read the token file %s: %s", path, strerror(errno));
    if (file)
        fclose(file);
    while (length && strchr(" \t\r\n", token->bytes[length - 1]))
        token->bytes[--length] = '\0';
    valid &= length <= TOKEN_LIMIT;
    for (size_t i = 0; i < length; i++)
        valid &= token->bytes[i] >= ' ' && token->bytes[i] <= '~';
    if (read && !(valid && length))
        text_format(complaint, "the token file %s must hold one line of 1 to %d ASCII characters",
                    path, TOKEN_LIMIT);
    token->length = length;
    return read && valid && length;
}

bool access_token_matches(const AccessToken *token, const char *offered, size_t length)
{
    volatile size_t difference = length ^ token->length;
    for (size_t i = 0; i < TOKEN_LIMIT; i++)
        difference |= (unsigned char)(token->bytes[i] ^ (i < length ? offered[i] : 0));
    return !difference;
}
