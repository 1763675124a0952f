/* Renaming, which never changes what a script means. */
#include "lsp/handlers.h"
#include "script/lexer.h"

#include <string.h>

/* NULL, with the call refused, if there is no name that can be renamed safely. */
static const Occurrence *name_to_rename(Call *call)
{
    const Document *document = &call->buffer->document;
    uint32_t offset;
    if (!call_offset(call, &offset))
        return NULL;
    const Occurrence *name = document->parses ? document_name_at(document, offset) : NULL;
    if (!name)
        call_refuse(call, LSP_REQUEST_FAILED,
                    document->parses ? "there is no name here"
                                     : "fix the script's errors first, or a use could be missed");
    return name;
}

json_t *handle_prepare_rename(Call *call)
{
    const Occurrence *name = name_to_rename(call);
    return name ? document_range(&call->buffer->document, name->span) : NULL;
}

/* The parser knows which words are reserved. */
static bool can_be_defined(const char *name)
{
    Document trial = {0};
    text_format(&trial.text, "%s = 1; { %s in ? }", name, name);
    document_parse(&trial);
    bool parses = trial.parses;
    document_clear(&trial);
    return parses;
}

static const char *objection_to(const Script *script, uint32_t symbol, const json_t *wanted)
{
    const char *name = json_is_string(wanted) ? json_string_value(wanted) : "";
    uint32_t length = (uint32_t)json_string_length(wanted);
    Token token = lexer_next(name, 0, length);
    if (token.kind != TOKEN_NAME || token.start || token.end != length)
        return "a name is a letter, then letters, digits and '_', and is not a keyword";
    for (uint32_t i = 0; i < script->symbols.count; i++)
        if (i != symbol && !strcmp(script->symbols.items[i].name, name))
            return "the script already has that name; choose another";
    return can_be_defined(name) ? NULL : "that is a built-in operator; choose another name";
}

json_t *handle_rename(Call *call)
{
    const Document *document = &call->buffer->document;
    const Occurrence *name = name_to_rename(call);
    if (!name)
        return NULL;
    json_t *wanted = json_object_get(call->params, "newName");
    const char *objection = objection_to(&document->script, name->symbol, wanted);
    if (objection)
        return call_refuse(call, LSP_REQUEST_FAILED, objection);
    json_t *edits = json_array();
    for (uint32_t i = 0; i < document->script.occurrences.count; i++) {
        Occurrence each = document->script.occurrences.items[i];
        if (each.symbol == name->symbol)
            json_array_append_new(edits,
                                  json_pack("{so sO}", "range", document_range(document, each.span),
                                            "newText", wanted));
    }
    return document_edit(document, edits, call->workspace->editor.has_versioned_edits);
}
