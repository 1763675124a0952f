#include "connection/embedded.h"

#include "processors.h"
#include "result_json.h"

json_t *embedded_prove(const Text *source, Options options, const CertificateFormat *format,
                       const Observer *observer)
{
    Session *session = session_create();
    Diagnostics repeated = {0};
    Result result = {0};
    Text certificate = {0};
    bool certified = false;
    options.threads = processors_available();
    session_update(session, text_string(source), source->length, &options, &repeated);
    if (format)
        certified = session_certify(session, &options, observer, *format, &result, &certificate);
    else
        session_prove(session, &options, observer, &result);
    session_destroy(session);
    json_t *answer = result_standalone_json(&result, source);
    if (format)
        json_object_set_new(answer, "certificate",
                            rpc_string(certified ? text_string(&certificate) : NULL));
    text_clear(&certificate);
    result_clear(&result);
    diagnostics_clear(&repeated);
    return answer;
}
