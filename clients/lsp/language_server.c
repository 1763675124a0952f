#include "lsp/language_server.h"

#include "base/deadline.h"
#include "lsp/buffers.h"
#include "lsp/diagnostics.h"
#include "lsp/handlers.h"
#include "lsp/message.h"
#include "lsp/proving.h"

#include <math.h>
#include <string.h>

enum { SYNC_WHOLE_TEXT = 1 };

static const struct {
    const char *name;
    Handler *handler;
    bool serves_fpcore;
} requests[] = {
    {"textDocument/hover", handle_hover, false},
    {"textDocument/inlayHint", handle_inlay_hints, true},
    {"textDocument/completion", handle_completion, false},
    {"textDocument/definition", handle_definition, false},
    {"textDocument/references", handle_references, false},
    {"textDocument/documentSymbol", handle_symbols, false},
    {"textDocument/prepareRename", handle_prepare_rename, false},
    {"textDocument/rename", handle_rename, false},
    {"textDocument/codeAction", handle_code_actions, true},
    {"workspace/executeCommand", handle_certificate_command, true},
};

static void cancel(Workspace *workspace, const json_t *params)
{
    calls_cancel(workspace, json_object_get(params, "id"));
}

static const struct {
    const char *name;
    void (*take)(Workspace *workspace, const json_t *params);
} notifications[] = {
    {"textDocument/didOpen", buffer_did_open},
    {"textDocument/didChange", buffer_did_change},
    {"textDocument/didClose", buffer_did_close},
    {"$/cancelRequest", cancel},
};

static json_t *introduction(const Editor *editor)
{
    json_t *rename =
        editor->prepares_renames ? json_pack("{sb}", "prepareProvider", true) : json_true();
    json_t *actions = editor->has_action_literals
                          ? json_pack("{s[ss]}", "codeActionKinds", "refactor.rewrite", "source")
                          : json_true();
    json_t *capabilities =
        json_pack("{s{sb si} s{s[ss]} so so s{s[s]}}", "textDocumentSync", "openClose", true,
                  "change", SYNC_WHOLE_TEXT, "completionProvider", "triggerCharacters", "<", "@",
                  "renameProvider", rename, "codeActionProvider", actions, "executeCommandProvider",
                  "commands", CERTIFICATE_COMMAND);
    static const char *const plain[] = {"hoverProvider", "inlayHintProvider", "definitionProvider",
                                        "referencesProvider", "documentSymbolProvider"};
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        json_object_set_new(capabilities, plain[i], json_true());
    return json_pack("{so s{ss ss}}", "capabilities", capabilities, "serverInfo", "name", "ulpine",
                     "version", ULPINE_VERSION);
}

static void close_all(Workspace *workspace)
{
    while (workspace->buffers.count)
        buffer_destroy(array_last(&workspace->buffers));
}

static void take_document_request(Workspace *workspace, const char *method, const json_t *message)
{
    json_t *id = json_object_get(message, "id"), *params = json_object_get(message, "params");
    const char *uri = rpc_member(json_object_get(params, "textDocument"), "uri");
    if (!uri)
        uri = json_string_value(json_array_get(json_object_get(params, "arguments"), 0));
    Buffer *buffer = buffer_find(workspace, uri);
    size_t row = 0;
    while (row < COUNT_OF(requests) && strcmp(requests[row].name, method) != 0)
        row++;
    if (row == COUNT_OF(requests))
        editor_refuse(&workspace->editor, id, RPC_METHOD_NOT_FOUND, "there is no such method");
    else if (!buffer)
        editor_refuse(&workspace->editor, id, RPC_INVALID_PARAMS, "that document is not open");
    else if (buffer->document.is_fpcore && !requests[row].serves_fpcore)
        editor_reply(&workspace->editor, id, json_null());
    else
        call_start(workspace, requests[row].handler, buffer, message);
}

static void take_request(LanguageServer *server, const char *method, const json_t *message)
{
    Editor *editor = &server->workspace.editor;
    json_t *id = json_object_get(message, "id"), *params = json_object_get(message, "params");
    bool initializes = !strcmp(method, "initialize");
    if (server->is_shut_down || (initializes && server->is_initialized)) {
        editor_refuse(editor, id, RPC_INVALID_REQUEST,
                      server->is_shut_down ? "the server is shut down" : "already initialized");
    } else if (initializes) {
        server->is_initialized = true;
        server->editor_process = json_integer_value(json_object_get(params, "processId"));
        editor_read_capabilities(editor, json_object_get(params, "capabilities"));
        editor_reply(editor, id, introduction(editor));
    } else if (!server->is_initialized) {
        editor_refuse(editor, id, LSP_NOT_INITIALIZED, "'initialize' must come first");
    } else if (!strcmp(method, "shutdown")) {
        server->is_shut_down = true;
        close_all(&server->workspace);
        editor_reply(editor, id, json_null());
    } else {
        take_document_request(&server->workspace, method, message);
    }
}

static void take_notification(LanguageServer *server, const char *method, const json_t *params)
{
    server->has_ended = !strcmp(method, "exit");
    for (size_t i = 0; i < COUNT_OF(notifications); i++)
        if (server->is_initialized && !server->is_shut_down &&
            !strcmp(notifications[i].name, method))
            notifications[i].take(&server->workspace, params);
}

static void take_result(Workspace *workspace, json_int_t id)
{
    for (uint32_t i = 0; id && i < workspace->buffers.count; i++)
        if (workspace->buffers.items[i]->progress == id)
            proving_show_progress(workspace->buffers.items[i]);
}

static void take_message(LanguageServer *server, const json_t *message)
{
    const char *method = rpc_member(message, "method");
    json_t *id = json_object_get(message, "id");
    bool has_id = json_is_integer(id) || json_is_string(id);
    if (!message)
        editor_refuse(&server->workspace.editor, NULL, RPC_PARSE_ERROR, "the message is not JSON");
    else if (method && has_id)
        take_request(server, method, message);
    else if (method && !id)
        take_notification(server, method, json_object_get(message, "params"));
    else if (json_object_get(message, "result"))
        take_result(&server->workspace, json_integer_value(id));
    else if (!json_object_get(message, "error"))
        editor_refuse(&server->workspace.editor, has_id ? id : NULL, RPC_INVALID_REQUEST,
                      "a request has a method, and an id that is an integer or a string");
}

/* It may have been a change to any script. */
static void drop_oversized(Workspace *workspace)
{
    editor_show(&workspace->editor, MESSAGE_ERROR,
                "A message to Ulpine is past the limit of 32 MiB; open your scripts again");
    for (uint32_t i = 0; i < workspace->buffers.count; i++)
        diagnostics_retract(workspace->buffers.items[i]);
    close_all(workspace);
}

void language_server_feed(LanguageServer *server, const char *bytes, size_t length)
{
    text_append_bytes(&server->input.buffer, bytes, length);
    while (!server->has_ended) {
        FrameStatus status = framer_next(&server->input, &bytes, &length);
        if (status == FRAME_INCOMPLETE)
            return;
        if (status == FRAME_MESSAGE) {
            json_t *message = message_parse(bytes, length);
            take_message(server, message);
            json_decref(message);
        } else if (status == FRAME_OVERSIZED) {
            drop_oversized(&server->workspace);
        } else {
            editor_refuse(&server->workspace.editor, NULL, RPC_PARSE_ERROR,
                          "each message needs a Content-Length header");
            server->has_ended = true;
        }
    }
}

int language_server_work(LanguageServer *server)
{
    Workspace *workspace = &server->workspace;
    double due = link_work(workspace->link);
    for (uint32_t i = 0; i < workspace->buffers.count; i++)
        due = fmin(due, proving_report(workspace->buffers.items[i]));
    return isinf(due) ? -1 : (int)ceil(1e3 * fmax(0, due - deadline_now()));
}

static void prove_again(void *context)
{
    Workspace *workspace = context;
    for (uint32_t i = 0; i < workspace->buffers.count; i++) {
        Buffer *buffer = workspace->buffers.items[i];
        if (buffer->document.parts && !buffer->is_proving) {
            proving_stop(buffer);
            proving_start(buffer);
        }
    }
}

void language_server_init(LanguageServer *server, const char *address, double timeout)
{
    *server = (LanguageServer){.input = {.framing = FRAMING_HEADERS, .limit = RPC_MESSAGE_LIMIT}};
    server->workspace.timeout = timeout;
    server->workspace.link = link_create(address, timeout, prove_again, &server->workspace);
}

void language_server_clear(LanguageServer *server)
{
    Workspace *workspace = &server->workspace;
    close_all(workspace);
    link_destroy(workspace->link);
    array_clear(&workspace->buffers);
    array_clear(&workspace->calls);
    text_clear(&workspace->editor.output);
    framer_clear(&server->input);
}
