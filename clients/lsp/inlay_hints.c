/* Each `?` filled in, and a mark after each other goal that holds. */
#include "lsp/goals.h"
#include "lsp/handlers.h"
#include "result_json.h"

typedef struct {
    Span span;
    bool holds, is_conditional;
} Claim;

typedef struct {
    const Document *document;
    Span wanted;
    json_t *list;
} Hints;

static void add(Hints *hints, uint32_t offset, const char *label, const char *tooltip)
{
    if (hints->wanted.start <= offset && offset <= hints->wanted.end)
        json_array_append_new(hints->list,
                              json_pack("{so ss ss* sb}", "position",
                                        position_json(&hints->document->lines, offset), "label",
                                        label, "tooltip", tooltip, "paddingLeft", true));
}

static void add_bound(Hints *hints, const json_t *goal)
{
    Span mark;
    const Document *document = hints->document;
    bool is_placed = document->is_fpcore
                         ? document_span(document, json_object_get(goal, "range"), &mark)
                         : goal_question_mark(document, goal, &mark);
    if (!is_placed || !goal_holds(goal))
        return;
    Text label = {0}, tooltip = {0};
    /* FPCore does not write its goals. */
    if (document->is_fpcore)
        text_format(&label, "%s in ", rpc_member(goal, "text"));
    goal_write_range(&label, goal, true);
    goal_write_range(&tooltip, goal, false);
    add(hints, mark.end, label.bytes, tooltip.bytes);
    text_clear(&label);
    text_clear(&tooltip);
}

static int by_start(const void *a, const void *b)
{
    uint32_t left = ((const Claim *)a)->span.start, right = ((const Claim *)b)->span.start;
    return (left > right) - (left < right);
}

/* Goals that overlap, such as the two of 0 <= x <= 1, have one mark, and only if they all hold. */
static void add_marks(Hints *hints, Claim *claims, size_t count)
{
    qsort(claims, count, sizeof *claims, by_start);
    for (size_t i = 0; i < count;) {
        Claim all = claims[i++];
        for (; i < count && claims[i].span.start < all.span.end; i++) {
            if (claims[i].span.end > all.span.end)
                all.span.end = claims[i].span.end;
            all.holds &= claims[i].holds;
            all.is_conditional |= claims[i].is_conditional;
        }
        if (all.holds)
            add(hints, all.span.end, goal_mark(all.is_conditional), NULL);
    }
}

static void add_goals(Hints *hints, const json_t *goals)
{
    ARRAY(Claim) claims = {0};
    for (size_t i = 0; i < json_array_size(goals); i++) {
        const json_t *goal = json_array_get(goals, i);
        Claim claim = {{0}, goal_holds(goal), goal_has_status(goal, "conditional")};
        if (goal_is_asked(goal))
            add_bound(hints, goal);
        else if (document_span(hints->document, json_object_get(goal, "range"), &claim.span))
            array_push(&claims, claim);
    }
    if (claims.count)
        add_marks(hints, claims.items, claims.count);
    array_clear(&claims);
}

json_t *handle_inlay_hints(Call *call)
{
    const Buffer *buffer = call->buffer;
    Hints hints = {.document = &buffer->document};
    if (!document_span(hints.document, json_object_get(call->params, "range"), &hints.wanted))
        return call_refuse(call, RPC_INVALID_PARAMS, "'range' needs a start, and an end after it");
    /* An editor that cannot be told to ask again would keep the quick pass's bounds. */
    if (buffer->is_proving &&
        !(buffer->has_result && call->workspace->editor.refreshes_inlay_hints))
        return call_await_proof(call);
    hints.list = json_array();
    for (uint32_t i = 0; i < buffer->parts.count; i++)
        add_goals(&hints, json_object_get(buffer->parts.items[i].result, "goals"));
    return hints.list;
}
