#include "result_json.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

json_t *position_json(const LineIndex *lines, uint32_t offset)
{
    Position position = line_index_position(lines, offset);
    return json_pack("{si si}", "line", (int)position.line, "character", (int)position.character);
}

json_t *range_json(const LineIndex *lines, Span span)
{
    return json_pack("{so so}", "start", position_json(lines, span.start), "end",
                     position_json(lines, span.end));
}

Position position_read(const json_t *position)
{
    return (Position){(uint32_t)json_integer_value(json_object_get(position, "line")),
                      (uint32_t)json_integer_value(json_object_get(position, "character"))};
}

Status result_status(const json_t *result_or_goal)
{
    const char *name = rpc_member(result_or_goal, "status");
    Status status = STATUS_PROVED;
    while (status < STATUS_ERROR && !(name && !strcmp(status_name(status), name)))
        status++;
    return status;
}

void place_in_lines(void *lines, json_t *object, Span span)
{
    json_object_set_new(object, "range", range_json(lines, span));
}

static json_t *placed(json_t *object, Span span, const Placer *placer)
{
    placer->place(placer->context, object, span);
    return object;
}

static json_t *approximation(double value)
{
    return isfinite(value) ? json_real(value) : json_null();
}

static json_t *bindings_json(const Bindings *bindings)
{
    json_t *object = json_object();
    for (uint32_t i = 0; i < bindings->count; i++)
        json_object_set_new(object, bindings->items[i].name, rpc_string(bindings->items[i].value));
    return object;
}

static void add_explanation(json_t *object, const GoalResult *goal, const Placer *placer)
{
    if (goal->contributions.count) {
        json_t *list = json_array();
        for (uint32_t i = 0; i < goal->contributions.count; i++) {
            const Contribution *part = &goal->contributions.items[i];
            json_t *item = json_pack("{so so}", "text", rpc_string(part->text), "share",
                                     approximation(part->share));
            json_array_append_new(list, placed(item, part->span, placer));
        }
        json_object_set_new(object, "contributions", list);
    }
    if (goal->attained)
        json_object_set_new(object, "attained",
                            json_pack("{ss so so}", "value", goal->attained, "approx",
                                      approximation(goal->attained_approximate), "at",
                                      bindings_json(&goal->attained_at)));
}

json_t *goal_json(const GoalResult *goal, const Placer *placer)
{
    json_t *object =
        json_pack("{so ss ss? ss? s[oo]}", "text", rpc_string(goal->text), "status",
                  status_name(goal->status), "lower", goal->lower, "upper", goal->upper, "approx",
                  approximation(goal->lower ? goal->approximate[0] : NAN),
                  approximation(goal->upper ? goal->approximate[1] : NAN));
    placed(object, goal->span, placer);
    if (goal->stated)
        json_object_set_new(object, "stated", rpc_string(goal->stated));
    if (goal->asked)
        json_object_set_new(object, "asked", json_true());
    if (goal->safety)
        json_object_set_new(object, "safety", json_string(goal->safety));
    if (goal->vacuous)
        json_object_set_new(object, "vacuous", json_true());
    if (goal->obstacle)
        json_object_set_new(object, "obstacle", rpc_string(goal->obstacle));
    if (goal->status == STATUS_REFUTED)
        json_object_set_new(object, "counterexample", bindings_json(&goal->counterexample));
    add_explanation(object, goal, placer);
    return object;
}

json_t *diagnostic_json(const Diagnostic *diagnostic, const Placer *placer)
{
    json_t *object = json_pack(
        "{ss ss so}", "severity", severity_name(diagnostic_severity(diagnostic->kind)), "code",
        diagnostic_code(diagnostic->kind), "message", rpc_string(diagnostic->message));
    return placed(object, diagnostic->span, placer);
}

json_t *diagnostics_json(const Diagnostics *diagnostics, const Placer *placer)
{
    json_t *list = json_array();
    for (uint32_t i = 0; i < diagnostics->count; i++)
        json_array_append_new(list, diagnostic_json(&diagnostics->items[i], placer));
    return list;
}

json_t *result_json(const Result *result, const Placer *placer)
{
    json_t *goals = json_array(), *assumptions = json_array();
    for (uint32_t i = 0; i < result->goals.count; i++)
        json_array_append_new(goals, goal_json(&result->goals.items[i], placer));
    for (uint32_t i = 0; i < result->assumptions.count; i++) {
        const Assumed *assumption = &result->assumptions.items[i];
        json_t *item = json_pack("{so}", "text", rpc_string(assumption->text));
        json_array_append_new(assumptions, placed(item, assumption->span, placer));
    }
    return json_pack(
        "{so* ss so so so so}", "name", result->name ? rpc_string(result->name) : NULL, "status",
        status_name(result->status), "goals", goals, "counterexample",
        result->status == STATUS_REFUTED ? bindings_json(&result->counterexample) : json_null(),
        "assumptions", assumptions, "diagnostics", diagnostics_json(&result->diagnostics, placer));
}

void statistics_write(Text *text, const Statistics *statistics, bool cached)
{
    text_format(text,
                "{\"facts_computed\":%" PRIu64 ",\"facts_reused\":%" PRIu64
                ",\"milliseconds\":%.3f,\"cached\":%s}",
                statistics->facts_computed, statistics->facts_reused, statistics->milliseconds,
                cached ? "true" : "false");
}

json_t *result_standalone_json(const Result *result, const Text *source)
{
    LineIndex lines;
    line_index_init(&lines, text_string(source), source->length);
    json_t *answer = result_json(result, &(Placer){place_in_lines, &lines});
    Text statistics = {0};
    statistics_write(&statistics, &result->statistics, false);
    json_object_set_new(answer, "stats", json_loads(text_string(&statistics), 0, NULL));
    text_clear(&statistics);
    line_index_clear(&lines);
    return answer;
}
