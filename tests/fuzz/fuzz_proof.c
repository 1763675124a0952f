/* A script that parses goes on through the search, the checker and a certificate. The checker must
 * accept all that the search hands it. */
#include "target.h"

#include "session/session.h"
#include "term/encoding.h"

#include <stdio.h>
#include <string.h>

static void check_result(const Result *result, const Text *source)
{
    for (uint32_t i = 0; i < result->diagnostics.count; i++) {
        const Diagnostic *each = &result->diagnostics.items[i];
        assert(each->span.start <= each->span.end && each->span.end <= source->length);
        if (each->kind == DIAGNOSTIC_INTERNAL_ERROR || strstr(each->message, "internal error:")) {
            fprintf(stderr, "%s\n", each->message);
            abort();
        }
    }
    for (uint32_t i = 0; i < result->goals.count; i++)
        assert(!status_holds(result->status) || result->goals.items[i].status != STATUS_REFUTED);
    assert(result->status != STATUS_PROVED || !result->assumptions.count);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text source = {0}, certificate = {0};
    encoding_decode(&source, (const char *)data, size);
    Options options = options_default();
    options.effort = EFFORT_QUICK;
    options.timeout = 0.2;
    options.explain = size % 2;
    options.safety = size / 2 % 2;
    Session *session = session_create();
    Diagnostics diagnostics = {0};
    Result result = {0};
    bool parses =
        session_update(session, text_string(&source), source.length, &options, &diagnostics);
    if (parses) {
        CertificateFormat format = (CertificateFormat)(size % (FORMAT_LATEX + 1));
        bool written = session_certify(session, &options, NULL, format, &result, &certificate);
        assert(written == (certificate.length > 0));
        check_result(&result, &source);
    }
    result_clear(&result);
    diagnostics_clear(&diagnostics);
    session_destroy(session);
    text_clear(&certificate);
    text_clear(&source);
    /* -1 keeps what does not parse out of the corpus. */
    return parses ? 0 : -1;
}
