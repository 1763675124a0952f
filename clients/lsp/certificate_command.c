/* Writing a document's certificate beside it. */
#include "common/certificate_file.h"
#include "common/files.h"
#include "lsp/goals.h"
#include "lsp/handlers.h"
#include "lsp/uri.h"
#include "request_options.h"

#include <string.h>

static bool choose_path(Text *path, const char *uri, CertificateFormat format, Text *complaint)
{
    Text script = {0};
    bool chosen = uri_local_path(&script, uri);
    if (chosen) {
        const char *name = strrchr(text_string(&script), '/') + 1;
        text_append_bytes(path, script.bytes, (size_t)(name - script.bytes));
        certificate_file_stem(path, name);
        text_append(path, certificate_file_suffix(format));
        chosen = certificate_file_may_replace(text_string(path), complaint);
    } else {
        text_append(complaint, "save the script to a file first; its certificate goes beside it");
    }
    text_clear(&script);
    return chosen;
}

static bool save(Text *path, const Call *call, CertificateFormat format, Text *complaint)
{
    const json_t *answer = json_array_get(call->answers, 0);
    const json_t *text = json_object_get(answer, "text");
    if (json_is_string(answer))
        text_append(complaint, json_string_value(answer));
    else if (!goal_holds(answer) || !json_is_string(text))
        text_format(complaint, "there is no certificate; the script's status is '%s'",
                    rpc_member(answer, "status"));
    else
        return choose_path(path, call->buffer->document.uri, format, complaint) &&
               file_write_atomically(text_string(path), json_string_value(text),
                                     json_string_length(text), complaint);
    return false;
}

json_t *handle_certificate_command(Call *call)
{
    const char *command = rpc_member(call->params, "command");
    const char *name =
        json_string_value(json_array_get(json_object_get(call->params, "arguments"), 1));
    CertificateFormat format;
    if (!command || strcmp(command, CERTIFICATE_COMMAND) != 0 ||
        !certificate_format_read(&format, name))
        return call_refuse(call, RPC_INVALID_PARAMS,
                           "the command is " CERTIFICATE_COMMAND
                           ", with a URI and 'coq' or 'hol-light'");
    if (!call->answers)
        return call_ask(call, "certificate/get",
                        json_pack("{ss s{sf}}", "format", name, "options", "timeout",
                                  call->workspace->timeout));
    Text path = {0}, message = {0};
    json_t *result = NULL;
    if (save(&path, call, format, &message)) {
        bool assumes = goal_has_status(json_array_get(call->answers, 0), "conditional");
        text_format(&message, "Wrote %s%s", text_string(&path),
                    assumes ? ", which assumes unproved hints" : "");
        editor_show(&call->workspace->editor, MESSAGE_INFORMATION, text_string(&message));
        result = rpc_string(text_string(&path));
    } else {
        call_refuse(call, LSP_REQUEST_FAILED, text_string(&message));
    }
    text_clear(&path);
    text_clear(&message);
    return result;
}
