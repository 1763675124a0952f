/* Replacing a `?` by its proved range, and the offer of certificates. */
#include "lsp/goals.h"
#include "lsp/handlers.h"

#include <string.h>

/* A kind is wanted if `only` is absent, or lists it or one of its dotted prefixes. */
static bool is_wanted(const Call *call, const char *kind)
{
    const json_t *only = json_object_get(json_object_get(call->params, "context"), "only");
    for (size_t i = 0; i < json_array_size(only); i++) {
        const char *prefix = json_string_value(json_array_get(only, i));
        size_t length = prefix ? strlen(prefix) : 0;
        if (prefix && !strncmp(kind, prefix, length) &&
            (!length || !kind[length] || kind[length] == '.'))
            return true;
    }
    return !json_array_size(only);
}

/* NULL unless the goal is a `?` with two proved bounds. */
static json_t *replacement_of(const Document *document, const json_t *goal)
{
    const char *lower = rpc_member(goal, "lower"), *upper = rpc_member(goal, "upper");
    Span mark;
    if (!lower || !upper || !goal_has_status(goal, "proved") ||
        !goal_question_mark(document, goal, &mark))
        return NULL;
    return json_pack("{so so}", "range", document_range(document, mark), "newText",
                     json_sprintf("[%s, %s]", lower, upper));
}

static void offer_edit(json_t *actions, const Call *call, json_t *title, json_t *edits)
{
    json_t *edit =
        document_edit(&call->buffer->document, edits, call->workspace->editor.has_versioned_edits);
    json_array_append_new(
        actions, json_pack("{so ss so}", "title", title, "kind", "refactor.rewrite", "edit", edit));
}

static void offer_replacements(json_t *actions, const Call *call, const json_t *result, Span wanted)
{
    const Document *document = &call->buffer->document;
    const json_t *goals = json_object_get(result, "goals");
    json_t *all = json_array();
    for (size_t i = 0; i < json_array_size(goals); i++) {
        const json_t *goal = json_array_get(goals, i);
        json_t *edit = replacement_of(document, goal);
        Span span;
        if (!edit)
            continue;
        if (document_span(document, json_object_get(goal, "range"), &span) &&
            span.start <= wanted.end && wanted.start <= span.end)
            offer_edit(
                actions, call,
                json_sprintf("Replace ? by the proved range of %.60s", rpc_member(goal, "text")),
                json_pack("[O]", edit));
        json_array_append_new(all, edit);
    }
    if (json_array_size(all) > json_array_size(actions) || json_array_size(all) > 1)
        offer_edit(actions, call, json_string("Replace each ? by its proved range"),
                   json_incref(all));
    json_decref(all);
}

static void offer_certificate(json_t *actions, const Call *call, const char *title,
                              const char *format)
{
    json_t *offer = json_pack("{ss ss s[ss]}", "title", title, "command", CERTIFICATE_COMMAND,
                              "arguments", call->buffer->document.uri, format);
    if (call->workspace->editor.has_action_literals)
        offer = json_pack("{ss ss so}", "title", title, "kind", "source", "command", offer);
    json_array_append_new(actions, offer);
}

json_t *handle_code_actions(Call *call)
{
    Span wanted;
    if (!document_span(&call->buffer->document, json_object_get(call->params, "range"), &wanted))
        return call_refuse(call, RPC_INVALID_PARAMS, "'range' needs a start, and an end after it");
    if (call->buffer->is_proving)
        return call_await_proof(call);
    json_t *actions = json_array();
    /* A certificate is of one function. */
    const json_t *result =
        call->buffer->parts.count == 1 ? call->buffer->parts.items->result : NULL;
    /* A bare Command cannot carry an edit. */
    if (call->workspace->editor.has_action_literals && is_wanted(call, "refactor.rewrite"))
        offer_replacements(actions, call, result, wanted);
    if (is_wanted(call, "source") && goal_holds(result)) {
        offer_certificate(actions, call, "Write the Coq certificate", "coq");
        offer_certificate(actions, call, "Write the HOL Light certificate", "hol-light");
    }
    return actions;
}
