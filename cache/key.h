/* What an answer depends on, as a digest. */
#pragma once

#include "emit/certificate.h"
#include "term/options.h"

#include <nettle/sha2.h>

typedef struct {
    uint8_t bytes[SHA256_DIGEST_SIZE];
} Digest;

Digest digest_of(const void *bytes, size_t length);
/* The digest of both, in this order. */
Digest digest_join(Digest first, Digest second);

/* Tells apart programs that may answer differently. */
const char *build_name(void);

/* Of the method `prove`. `format` is that of the certificate asked for, or NULL. The timeout is no
 * part of it. */
Digest key_of_proof(Digest text, const Options *options, const CertificateFormat *format);
/* Whether a search that took so long was never cut short. */
bool is_within_timeout(double seconds, const Options *options);
