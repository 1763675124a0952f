/* The method `prove`, in this process: for a single script, not worth starting a server. */
#pragma once

#include "request_options.h"
#include "session/session.h"

/* The Result, as a new reference. `format` is NULL, or the certificate to add. */
json_t *embedded_prove(const Text *source, Options options, const CertificateFormat *format,
                       const Observer *observer);
