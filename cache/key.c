#include "key.h"

#include "build_text.h"
#include "engine/tuning.h"

#include <string.h>

Digest digest_of(const void *bytes, size_t length)
{
    Digest digest;
    struct sha256_ctx hash;
    sha256_init(&hash);
    sha256_update(&hash, length, bytes);
    sha256_digest(&hash, sizeof digest, digest.bytes);
    return digest;
}

Digest digest_join(Digest first, Digest second)
{
    const Digest pair[] = {first, second};
    return digest_of(pair, sizeof pair);
}

const char *build_name(void)
{
    return BUILD_DIGEST;
}

Digest key_of_proof(Digest text, const Options *options, const CertificateFormat *format)
{
    const int32_t choices[] = {format ? (int32_t)*format : -1,
                               (int32_t)options->effort,
                               options->precision,
                               options->explain,
                               options->safety,
                               (int32_t)options->language};
    Digest function = digest_of(options->function, strlen(options->function));
    return digest_join(text, digest_join(digest_of(choices, sizeof choices), function));
}

bool is_within_timeout(double seconds, const Options *options)
{
    return seconds < SEARCH_SHARE * options->timeout;
}
