#include "lsp/goals.h"

#include "common/bound_text.h"
#include "script/lexer.h"

#include <string.h>

enum { BRIEF_BYTES = 24 };

bool goal_has_status(const json_t *goal, const char *status)
{
    const char *own = rpc_member(goal, "status");
    return own && !strcmp(own, status);
}

bool goal_holds(const json_t *goal)
{
    return goal_has_status(goal, "proved") || goal_has_status(goal, "conditional");
}

bool goal_is_asked(const json_t *goal)
{
    return json_is_true(json_object_get(goal, "asked"));
}

const char *goal_mark(bool is_conditional)
{
    return is_conditional ? "true if unproved hints hold" : "✓ proved";
}

void goal_write_statement(Text *text, const json_t *goal)
{
    const char *stated = rpc_member(goal, "stated"), *subject = rpc_member(goal, "text");
    text_append(text, stated ? stated : subject ? subject : "");
    text_append(text, goal_is_asked(goal) ? " in ?" : "");
}

void goal_write_range(Text *text, const json_t *goal, bool brief)
{
    const char *lower = rpc_member(goal, "lower"), *upper = rpc_member(goal, "upper");
    Text exact = {0}, decimal = {0};
    bound_range(&exact, lower, upper, bound_exact);
    bound_range(&decimal, lower, upper, bound_decimal);
    if (json_is_true(json_object_get(goal, "vacuous")))
        text_append(text, "any range: the formula holds without it");
    else if (!strcmp(exact.bytes, decimal.bytes))
        text_append(text, exact.bytes);
    else if (brief && exact.length > BRIEF_BYTES)
        text_format(text, "≈ %s", decimal.bytes);
    else
        text_format(text, "%s ≈ %s", exact.bytes, decimal.bytes);
    if (goal_has_status(goal, "conditional"))
        text_append(text, " (if unproved hints hold)");
    text_clear(&exact);
    text_clear(&decimal);
}

bool goal_question_mark(const Document *document, const json_t *goal, Span *mark)
{
    Span span;
    if (document->is_fpcore || !goal_is_asked(goal) ||
        !document_span(document, json_object_get(goal, "range"), &span))
        return false;
    Token token = {.end = span.start};
    do
        token = lexer_next(text_string(&document->text), token.end, span.end);
    while (token.kind != TOKEN_QUESTION && token.kind != TOKEN_END);
    *mark = (Span){token.start, token.end, 0};
    return token.kind == TOKEN_QUESTION;
}
