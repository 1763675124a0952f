/* The range of the term under the cursor, its error, and what makes up that error. */
#include "lsp/goals.h"
#include "lsp/handlers.h"
#include "lsp/reference.h"
#include "term/print.h"

enum { ASK_RANGE, ASK_ERROR, ASK_RELATIVE_ERROR };
enum { QUERY_BYTES = 1 << 18, SHOWN_BYTES = 100, SHOWN_SOURCES = 5, QUERY_SECONDS = 2 };

/* False if the expression is too long to write out, as sharing can make it. */
static bool ask(Call *call, TermId subject, TermId reference, json_t *options)
{
    const Document *document = &call->buffer->document;
    Text text = {0};
    print_subject(&text, &(Printer){&document->store, &document->script, false, QUERY_BYTES},
                  subject, reference);
    bool fits = text.length <= QUERY_BYTES;
    json_object_set_new(options, "timeout", json_integer(QUERY_SECONDS));
    if (fits)
        call_ask(call, "bound/query",
                 json_pack("{ss sO}", "expression", text_string(&text), "options", options));
    json_decref(options);
    text_clear(&text);
    return fits;
}

static bool ask_all(Call *call, TermId term, TermId reference)
{
    Store *store = &call->buffer->document.store;
    if (!ask(call, term, NONE, json_object()))
        return false;
    if (reference != NONE && ask(call, term_make(store, TERM_SUBTRACT, term, reference), NONE,
                                 json_pack("{sb}", "explain", true)))
        ask(call, term, reference, json_pack("{ss}", "effort", "quick"));
    return true;
}

/* NULL if the query failed. */
static const json_t *goal_of(const Call *call, size_t query)
{
    return json_array_get(json_object_get(json_array_get(call->answers, query), "goals"), 0);
}

static bool is_bounded(const json_t *goal)
{
    return goal_holds(goal) && (rpc_member(goal, "lower") || rpc_member(goal, "upper"));
}

static void write_answer(Text *text, const Call *call, size_t query)
{
    const json_t *goal = goal_of(call, query);
    const char *reason = goal ? rpc_member(goal, "obstacle")
                              : json_string_value(json_array_get(call->answers, query));
    if (goal_holds(goal)) {
        text_append(text, " in ");
        goal_write_range(text, goal, false);
    } else {
        text_format(text, ": no bound was found%s%s", reason ? "; " : "", reason ? reason : "");
    }
    text_append(text, "\n");
}

static void write_sources(Text *text, const json_t *sources)
{
    for (size_t i = 0; i < json_array_size(sources) && i < SHOWN_SOURCES; i++) {
        const json_t *source = json_array_get(sources, i);
        text_format(text, "%s  %5.1f%%  %s\n", i ? "" : "made of\n",
                    100 * json_number_value(json_object_get(source, "share")),
                    rpc_member(source, "text"));
    }
}

static void describe(Text *text, const Call *call, TermId term, TermId reference)
{
    const Document *document = &call->buffer->document;
    Printer printer = {&document->store, &document->script, false, SHOWN_BYTES};
    print_term(text, &printer, term);
    write_answer(text, call, ASK_RANGE);
    if (json_array_size(call->answers) <= ASK_ERROR)
        return;
    text_append(text, "\napproximates ");
    print_term(text, &printer, reference);
    text_append(text, "\nerror");
    write_answer(text, call, ASK_ERROR);
    if (is_bounded(goal_of(call, ASK_RELATIVE_ERROR))) {
        text_append(text, "relative error");
        write_answer(text, call, ASK_RELATIVE_ERROR);
    }
    write_sources(text, json_object_get(goal_of(call, ASK_ERROR), "contributions"));
}

json_t *handle_hover(Call *call)
{
    Document *document = &call->buffer->document;
    uint32_t offset;
    if (!call_offset(call, &offset))
        return NULL;
    const Occurrence *place = document->parses ? document_term_at(document, offset) : NULL;
    if (!place)
        return json_null();
    TermId reference = reference_of(&document->store, &document->script, place->term);
    if (!call->answers)
        return ask_all(call, place->term, reference) ? NULL : json_null();
    bool markdown = call->workspace->editor.has_markdown;
    Text text = {0};
    text_append(&text, markdown ? "```\n" : "");
    describe(&text, call, place->term, reference);
    text_append(&text, markdown ? "```" : "");
    json_t *hover =
        json_pack("{s{ss so} so}", "contents", "kind", markdown ? "markdown" : "plaintext", "value",
                  rpc_string(text.bytes), "range", document_range(document, place->span));
    text_clear(&text);
    return hover;
}
