#include "lsp/document.h"

#include "fpcore/fpcore.h"
#include "result_json.h"
#include "script/parse.h"

static void forget_parse(Document *document)
{
    script_clear(&document->script);
    store_clear(&document->store);
    document->store = (Store){0};
    diagnostics_clear(&document->diagnostics);
}

void document_clear(Document *document)
{
    forget_parse(document);
    line_index_clear(&document->lines);
    text_clear(&document->text);
    free(document->uri);
}

bool document_change(Document *document, const json_t *change)
{
    const json_t *text = json_object_get(change, "text"), *range = json_object_get(change, "range");
    Span span = {0, (uint32_t)document->text.length, 0};
    if (!json_is_string(text) ||
        (range && !json_is_null(range) && !document_span(document, range, &span)) ||
        document->text.length - (span.end - span.start) + json_string_length(text) >
            RPC_MESSAGE_LIMIT)
        return false;
    const char *old = text_string(&document->text);
    Text changed = {0};
    text_append_bytes(&changed, old, span.start);
    text_append_bytes(&changed, json_string_value(text), json_string_length(text));
    text_append_bytes(&changed, old + span.end, document->text.length - span.end);
    text_clear(&document->text);
    document->text = changed;
    line_index_clear(&document->lines);
    line_index_init(&document->lines, text_string(&changed), changed.length);
    return true;
}

void document_parse(Document *document)
{
    Options options = options_default();
    forget_parse(document);
    if (document->is_fpcore) {
        FunctionNames names = fpcore_list(text_string(&document->text), document->text.length);
        /* If there is none, the server says why. */
        document->parts = names.count ? names.count : 1;
        function_names_clear(&names);
        return;
    }
    document->parts = document->parses =
        script_parse(&document->script, &document->store, text_string(&document->text),
                     document->text.length, &options, NULL, &document->diagnostics);
}

static bool read_count(const json_t *position, const char *key, uint32_t *count)
{
    const json_t *member = json_object_get(position, key);
    json_int_t value = json_integer_value(member);
    *count = value < INT32_MAX ? (uint32_t)value : INT32_MAX;
    return json_is_integer(member) && value >= 0;
}

bool document_offset(const Document *document, const json_t *position, uint32_t *offset)
{
    Position place;
    if (!read_count(position, "line", &place.line) ||
        !read_count(position, "character", &place.character))
        return false;
    *offset = line_index_offset(&document->lines, place);
    return true;
}

bool document_span(const Document *document, const json_t *range, Span *span)
{
    *span = (Span){0};
    return document_offset(document, json_object_get(range, "start"), &span->start) &&
           document_offset(document, json_object_get(range, "end"), &span->end) &&
           span->start <= span->end;
}

json_t *document_range(const Document *document, Span span)
{
    return range_json(&document->lines, span);
}

const Occurrence *document_name_at(const Document *document, uint32_t offset)
{
    for (uint32_t i = 0; i < document->script.occurrences.count; i++) {
        const Occurrence *each = &document->script.occurrences.items[i];
        if (each->symbol != NONE && each->span.start <= offset && offset <= each->span.end)
            return each;
    }
    return NULL;
}

const Occurrence *document_term_at(const Document *document, uint32_t offset)
{
    const Occurrence *best = NULL;
    for (uint32_t i = 0; i < document->script.occurrences.count; i++) {
        const Occurrence *each = &document->script.occurrences.items[i];
        if (each->term != NONE && each->span.start <= offset && offset < each->span.end &&
            (!best || each->span.end - each->span.start <= best->span.end - best->span.start))
            best = each;
    }
    return best;
}

json_t *document_edit(const Document *document, json_t *edits, bool versioned)
{
    if (!versioned)
        return json_pack("{s{so}}", "changes", document->uri, edits);
    return json_pack("{s[{s{ss sI} so}]}", "documentChanges", "textDocument", "uri", document->uri,
                     "version", document->version, "edits", edits);
}
