/* Results as the JSON of docs/protocol.md. Each value returned is a new reference. */
#pragma once

#include "rpc.h"
#include "term/position.h"
#include "verdict/result.h"

json_t *position_json(const LineIndex *lines, uint32_t offset);
json_t *range_json(const LineIndex *lines, Span span);
/* These read what the others write. */
Position position_read(const json_t *position);
Status result_status(const json_t *result_or_goal);

/* Gives an object the `range` of a span. */
typedef struct {
    void (*place)(void *context, json_t *object, Span span);
    void *context;
} Placer;

/* The `place` for spans of a single text, whose context is its LineIndex. */
void place_in_lines(void *lines, json_t *object, Span span);

json_t *goal_json(const GoalResult *goal, const Placer *placer);
json_t *diagnostic_json(const Diagnostic *diagnostic, const Placer *placer);
json_t *diagnostics_json(const Diagnostics *diagnostics, const Placer *placer);
/* All but `stats`. */
json_t *result_json(const Result *result, const Placer *placer);
/* Appends the value of `stats`. */
void statistics_write(Text *text, const Statistics *statistics, bool cached);
/* With `stats`, for a script that has no added goals or hints. */
json_t *result_standalone_json(const Result *result, const Text *source);
