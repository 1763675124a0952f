/* A script's Result, in the words of the C that it was written for. */
#include "common/c_places.h"
#include "common/c_source.h"
#include "result_json.h"
#include "script/translation.h"

#include <stdio.h>
#include <string.h>

/* A float in hexadecimal, or an integer. */
static json_t *input_text(const json_t *input, const json_t *point)
{
    const char *given = rpc_member(point, rpc_member(input, "variable"));
    const char *sign =
        rpc_member(input, "sign") ? rpc_member(point, rpc_member(input, "sign")) : NULL;
    json_int_t width = json_integer_value(json_object_get(input, "width"));
    Rounding rounding = width == 64   ? (Rounding){53, -1074, DIRECTION_NE}
                        : width == 32 ? (Rounding){24, -149, DIRECTION_NE}
                                      : (Rounding){0, 0, DIRECTION_NE};
    char *exact =
             input_value(&(Input){.is_rounded = true, .rounding = rounding}, given ? given : "0"),
         *rest;
    MPFR_DECL_INIT(value, 128);
    mpfr_strtofr(value, exact, &rest, 10, MPFR_RNDN);
    if (*rest == 'b')
        mpfr_mul_2si(value, value, strtol(rest + 1, NULL, 10), MPFR_RNDN);
    free(exact);
    char digits[64];
    if (!width)
        mpfr_snprintf(digits, sizeof digits, "%.0Rf", value);
    else
        snprintf(digits, sizeof digits, "%a",
                 mpfr_zero_p(value) && sign && *sign == '-' ? -0.0 : mpfr_get_d(value, MPFR_RNDN));
    return json_string(digits);
}

static void rewrite_point(json_t *object, const char *key, const json_t *translation)
{
    json_t *point = json_object_get(object, key), *inputs = json_object_get(translation, "inputs");
    if (!json_is_object(point))
        return;
    json_t *rewritten = json_object();
    for (size_t i = 0; i < json_array_size(inputs); i++) {
        const json_t *input = json_array_get(inputs, i);
        json_object_set_new(rewritten, rpc_member(input, "name"), input_text(input, point));
        json_object_del(point, rpc_member(input, "variable"));
        if (rpc_member(input, "sign"))
            json_object_del(point, rpc_member(input, "sign"));
    }
    json_object_update(rewritten, point);
    json_object_set_new(object, key, rewritten);
}

static void rewrite_contributions(json_t *parts, const Places *places)
{
    for (size_t i = 0; i < json_array_size(parts); i++) {
        json_t *part = json_array_get(parts, i);
        const json_t *passage = places_move(places, part);
        Text text = {0};
        if (passage && !json_object_get(passage, "verbatim"))
            places_quote(&text, places, passage);
        if (text.length)
            json_object_set_new(part, "text", rpc_string(text.bytes));
        text_clear(&text);
    }
}

static json_t *refusal_of(const json_t *goal, const char *reason)
{
    json_t *point = json_object_get(goal, "counterexample");
    Text message = {0};
    text_append(&message, reason);
    for (void *at = json_object_iter(point); at; at = json_object_iter_next(point, at))
        text_format(&message, "%s %s = %s",
                    at == json_object_iter(point) ? "; this is reached at" : ",",
                    json_object_iter_key(at), json_string_value(json_object_iter_value(at)));
    if (!point)
        text_append(&message, "; the hypotheses could not be shown to rule this out");
    json_t *diagnostic =
        json_pack("{ss ss so sO sO}", "severity", "error", "code",
                  diagnostic_code(DIAGNOSTIC_UNSUPPORTED), "message", rpc_string(message.bytes),
                  "file", json_object_get(goal, "file"), "range", json_object_get(goal, "range"));
    text_clear(&message);
    return diagnostic;
}

/* Returns why the code is refused unless the goal holds, or NULL. */
static const char *rewrite_goal(json_t *goal, const Places *places)
{
    const json_t *passage = places_move(places, goal);
    rewrite_point(goal, "counterexample", places->translation);
    rewrite_point(json_object_get(goal, "attained"), "at", places->translation);
    rewrite_contributions(json_object_get(goal, "contributions"), places);
    if (!rpc_member(passage, "safety"))
        return NULL;
    const char *claim = rpc_member(passage, "claim");
    Text text = {0};
    text_append(&text, "'");
    places_quote(&text, places, passage);
    text_format(&text, "' %s%s", claim ? claim : "is not reached",
                json_object_get(passage, "ideal") ? " without roundings" : "");
    json_object_set_new(goal, "text", rpc_string(text.bytes));
    json_object_set(goal, "safety", json_object_get(passage, "safety"));
    static const char *const of_script[] = {"stated", "obstacle", "contributions", "attained"};
    for (size_t i = 0; i < COUNT_OF(of_script); i++)
        json_object_del(goal, of_script[i]);
    text_clear(&text);
    return rpc_member(passage, "refusal");
}

/* Advice on the text that was written for the C would not help. */
static json_t *rewritten_diagnostics(json_t *diagnostics, const Places *places)
{
    json_t *kept = json_copy(json_object_get(places->translation, "diagnostics"));
    for (size_t i = 0; i < json_array_size(diagnostics); i++) {
        json_t *diagnostic = json_array_get(diagnostics, i);
        const char *code = rpc_member(diagnostic, "code"),
                   *severity = rpc_member(diagnostic, "severity");
        if (json_object_get(places_move(places, diagnostic), "verbatim") ||
            !strcmp(severity, "error") ||
            !strcmp(code, diagnostic_code(DIAGNOSTIC_CONTRADICTORY_HYPOTHESES)))
            json_array_append(kept, diagnostic);
    }
    return kept;
}

static void weaken(json_t *result_or_goal)
{
    if (result_status(result_or_goal) == STATUS_PROVED)
        json_object_set_new(result_or_goal, "status", json_string(status_name(STATUS_CONDITIONAL)));
}

static void refuse(json_t *result, json_t *refusal)
{
    json_array_append_new(json_object_get(result, "diagnostics"), refusal);
    json_object_set_new(result, "status", json_string(status_name(STATUS_ERROR)));
    json_object_set_new(result, "counterexample", json_null());
    json_array_clear(json_object_get(result, "goals"));
    json_array_clear(json_object_get(result, "assumptions"));
}

void c_rewrite_result(json_t *result, const json_t *translation)
{
    Places places;
    places_init(&places, translation);
    json_t *goals = json_object_get(result, "goals"),
           *assumptions = json_object_get(result, "assumptions");
    json_t *accuracies = json_object_get(translation, "assumptions"), *open = NULL;
    const char *reason = NULL;
    for (size_t i = 0; i < json_array_size(goals); i++) {
        json_t *goal = json_array_get(goals, i);
        const char *refusal = rewrite_goal(goal, &places);
        Status status = result_status(goal);
        if (refusal && !status_holds(status) &&
            (!open || (status == STATUS_REFUTED && result_status(open) != STATUS_REFUTED))) {
            open = goal;
            reason = refusal;
        }
        if (json_array_size(accuracies))
            weaken(goal);
    }
    for (size_t i = 0; i < json_array_size(assumptions); i++)
        places_move(&places, json_array_get(assumptions, i));
    json_array_extend(assumptions, accuracies);
    if (json_array_size(accuracies))
        weaken(result);
    rewrite_point(result, "counterexample", translation);
    json_object_set(result, "name", json_object_get(translation, "name"));
    json_object_set_new(result, "diagnostics",
                        rewritten_diagnostics(json_object_get(result, "diagnostics"), &places));
    if (open)
        refuse(result, refusal_of(open, reason));
    places_clear(&places);
}
