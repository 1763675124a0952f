#include "lsp/buffers.h"

#include "common/language.h"
#include "lsp/call.h"
#include "lsp/diagnostics.h"
#include "lsp/proving.h"

#include <string.h>

Buffer *buffer_find(const Workspace *workspace, const char *uri)
{
    for (uint32_t i = 0; uri && i < workspace->buffers.count; i++)
        if (!strcmp(workspace->buffers.items[i]->document.uri, uri))
            return workspace->buffers.items[i];
    return NULL;
}

static Buffer *create(Workspace *workspace, const char *uri, const char *language)
{
    bool is_fpcore = path_names_fpcore(uri) || (language && !strcmp(language, "fpcore"));
    Buffer *buffer = memory_allocate(1, sizeof *buffer);
    buffer->workspace = workspace;
    buffer->document.uri = memory_copy_string(uri, strlen(uri));
    buffer->document.is_fpcore = is_fpcore;
    buffer->session = link_open(workspace->link, &buffer->document.text, is_fpcore);
    buffer->spare_session = link_open(workspace->link, &buffer->document.text, is_fpcore);
    array_push(&workspace->buffers, buffer);
    return buffer;
}

static void outdate(Buffer *buffer)
{
    calls_outdate(buffer);
    proving_stop(buffer);
    link_outdate(buffer->workspace->link, buffer->session);
    link_outdate(buffer->workspace->link, buffer->spare_session);
}

void buffer_destroy(Buffer *buffer)
{
    Workspace *workspace = buffer->workspace;
    outdate(buffer);
    link_close(workspace->link, buffer->session);
    link_close(workspace->link, buffer->spare_session);
    uint32_t place = 0;
    while (workspace->buffers.items[place] != buffer)
        place++;
    workspace->buffers.items[place] = array_pop(&workspace->buffers);
    document_clear(&buffer->document);
    free(buffer);
}

/* Once a change is missed, the text here is not the editor's, and nothing may be said of it. */
static void finish_change(Buffer *buffer, const json_t *identifier, bool is_applied)
{
    buffer->document.version = json_integer_value(json_object_get(identifier, "version"));
    if (is_applied) {
        document_parse(&buffer->document);
        proving_start(buffer);
        return;
    }
    editor_show(&buffer->workspace->editor, MESSAGE_ERROR,
                "Ulpine cannot follow a change to this script; close it and open it again");
    diagnostics_retract(buffer);
    buffer_destroy(buffer);
}

void buffer_did_open(Workspace *workspace, const json_t *params)
{
    const json_t *item = json_object_get(params, "textDocument");
    const char *uri = rpc_member(item, "uri");
    if (!uri)
        return;
    Buffer *buffer = buffer_find(workspace, uri);
    if (buffer)
        buffer_destroy(buffer);
    buffer = create(workspace, uri, rpc_member(item, "languageId"));
    finish_change(buffer, item, document_change(&buffer->document, item));
}

void buffer_did_change(Workspace *workspace, const json_t *params)
{
    const json_t *identifier = json_object_get(params, "textDocument");
    const json_t *changes = json_object_get(params, "contentChanges");
    Buffer *buffer = buffer_find(workspace, rpc_member(identifier, "uri"));
    if (!buffer)
        return;
    outdate(buffer);
    bool is_applied = json_is_array(changes);
    for (size_t i = 0; is_applied && i < json_array_size(changes); i++)
        is_applied = document_change(&buffer->document, json_array_get(changes, i));
    finish_change(buffer, identifier, is_applied);
}

void buffer_did_close(Workspace *workspace, const json_t *params)
{
    Buffer *buffer =
        buffer_find(workspace, rpc_member(json_object_get(params, "textDocument"), "uri"));
    if (!buffer)
        return;
    diagnostics_retract(buffer);
    buffer_destroy(buffer);
}
