#include "cli/result_text.h"

#include "base/memory.h"
#include "common/bound_text.h"
#include "result_json.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

enum { BAR_WIDTH = 20, MOST_BARS = 12, MOST_HAZARDS = 8 };

static void write_place(Text *text, const json_t *object, const char *file)
{
    Position start = position_read(json_object_get(json_object_get(object, "range"), "start"));
    text_format(text, "%s:%u:%u", rpc_member(object, "file") ? rpc_member(object, "file") : file,
                start.line + 1, start.character + 1);
}

static void write_range(Text *text, const json_t *goal, BoundWriter *write)
{
    bound_range(text, rpc_member(goal, "lower"), rpc_member(goal, "upper"), write);
    text_append(text, "\n");
}

static void write_bindings(Text *text, json_t *bindings, const char *indent)
{
    for (void *at = json_object_iter(bindings); at; at = json_object_iter_next(bindings, at)) {
        const char *value = json_string_value(json_object_iter_value(at));
        text_format(text, "%s%s = ", indent, json_object_iter_key(at));
        if (value && strstr(value, "0x"))
            text_format(text, "%s {%g}", value, strtod(value, NULL));
        else
            bound_describe(text, value ? value : "0", MPFR_RNDN);
        text_append(text, "\n");
    }
}

static void write_contributions(Text *text, const json_t *parts, const char *file)
{
    size_t count = json_array_size(parts);
    double rest = 0;
    if (count)
        text_append(text, "    made of\n");
    for (size_t i = 0; i < count; i++) {
        const json_t *part = json_array_get(parts, i);
        double share = fmin(1, fmax(0, json_number_value(json_object_get(part, "share"))));
        if (i >= MOST_BARS) {
            rest += share;
            continue;
        }
        text_format(text, "      %5.1f%% %-*.*s %s  (", 100 * share, BAR_WIDTH,
                    (int)lround(share * BAR_WIDTH), "####################",
                    rpc_member(part, "text"));
        write_place(text, part, file);
        text_append(text, ")\n");
    }
    if (count > MOST_BARS)
        text_format(text, "      %5.1f%% %*s %zu more\n", 100 * rest, BAR_WIDTH, "",
                    count - MOST_BARS);
}

static void write_attained(Text *text, const json_t *goal)
{
    const json_t *attained = json_object_get(goal, "attained");
    const json_t *ends = json_object_get(goal, "approx");
    if (!rpc_member(attained, "value"))
        return;
    text_append(text, "    attained ");
    bound_decimal(text, rpc_member(attained, "value"), MPFR_RNDZ);
    double size = fabs(json_number_value(json_object_get(attained, "approx")));
    double bound = fmax(fabs(json_number_value(json_array_get(ends, 0))),
                        fabs(json_number_value(json_array_get(ends, 1))));
    if (bound > 0 && json_is_number(json_array_get(ends, 0)) &&
        json_is_number(json_array_get(ends, 1)))
        text_format(text, ", %.1f%% of the bound", 100 * size / bound);
    text_append(text, json_object_size(json_object_get(attained, "at")) ? ", at\n" : "\n");
    write_bindings(text, json_object_get(attained, "at"), "      ");
}

typedef struct {
    const char *file;
    bool places_all;
    bool has_points; /* several goals are refuted, so each shows where */
    bool is_c;
} Layout;

static void write_heading(Text *text, const json_t *goal)
{
    const char *stated = rpc_member(goal, "stated");
    text_format(text, "%s: %s", rpc_member(goal, "status"),
                stated ? stated : rpc_member(goal, "text"));
}

static void write_goal(Text *text, const json_t *goal, Layout layout)
{
    const char *subject = rpc_member(goal, "text"), *stated = rpc_member(goal, "stated");
    const char *obstacle = rpc_member(goal, "obstacle");
    json_t *point = json_object_get(goal, "counterexample");
    bool holds = status_holds(result_status(goal));
    if (layout.places_all || !holds || rpc_member(goal, "safety")) {
        write_place(text, goal, layout.file);
        text_append(text, ": ");
    }
    write_heading(text, goal);
    if (json_is_true(json_object_get(goal, "vacuous"))) {
        text_append(text, "\n    any range will do: the formula holds without it\n");
    } else if (rpc_member(goal, "lower") || rpc_member(goal, "upper")) {
        /* A certificate has the stated range alone, so a tighter one is kept off the verdict. */
        if (stated)
            text_format(text, "\n    best range found for %s: ", subject);
        else
            text_append(text,
                        holds && !rpc_member(goal, "safety") ? " in " : "\n    best range found ");
        write_range(text, goal, bound_exact);
        text_append(text, "    about ");
        write_range(text, goal, bound_decimal);
        text_append(text, "    about ");
        write_range(text, goal, bound_power);
    } else {
        text_append(text, "\n");
    }
    if (obstacle)
        text_format(text, "    %s\n", obstacle);
    if (layout.has_points && json_object_size(point)) {
        text_append(text, "    false at\n");
        write_bindings(text, point, "      ");
    }
    write_contributions(text, json_object_get(goal, "contributions"), layout.file);
    write_attained(text, goal);
}

void goal_summary(Text *text, const json_t *goal)
{
    json_t *point = json_object_get(goal, "counterexample");
    write_heading(text, goal);
    if (rpc_member(goal, "lower") || rpc_member(goal, "upper")) {
        text_format(text, "; best range found for %s: ", rpc_member(goal, "text"));
        bound_range(text, rpc_member(goal, "lower"), rpc_member(goal, "upper"), bound_decimal);
    }
    if (rpc_member(goal, "obstacle"))
        text_format(text, "; %s", rpc_member(goal, "obstacle"));
    for (void *at = json_object_iter(point); at; at = json_object_iter_next(point, at))
        text_format(text, "%s %s = %s", at == json_object_iter(point) ? "; false at" : ",",
                    json_object_iter_key(at), rpc_member(point, json_object_iter_key(at)));
}

/* A program has goals of safety for nearly every operation, so most are only counted. */
static void write_goals(Text *text, const json_t *goals, Layout layout)
{
    size_t proved[2] = {0}, all[2] = {0}, others = 0;
    /* A stated accuracy bears on every goal of a C function. */
    const char *holding = layout.is_c ? "conditional" : "proved";
    for (size_t i = 0; i < json_array_size(goals); i++)
        if (result_status(json_array_get(goals, i)) == STATUS_PROVED)
            holding = "proved";
    for (size_t i = 0; i < json_array_size(goals); i++) {
        const json_t *goal = json_array_get(goals, i);
        const char *safety = rpc_member(goal, "safety");
        bool is_proved = !strcmp(rpc_member(goal, "status"), holding);
        if (safety) {
            all[!strcmp(safety, "domain")]++;
            proved[!strcmp(safety, "domain")] += is_proved;
        }
        if (!safety || (!is_proved && ++others <= MOST_HAZARDS))
            write_goal(text, goal, layout);
    }
    const char *file = layout.places_all ? layout.file : "", *colon = *file ? ": " : "";
    if (others > MOST_HAZARDS)
        text_format(text, "%s%snot proved: %zu more of safety, which --json lists\n", file, colon,
                    others - MOST_HAZARDS);
    static const char *const phrases[] = {"no overflow in", "no domain error in"};
    static const char *const nouns[] = {"rounding", "operation"};
    for (int i = 0; i < 2; i++)
        if (proved[i])
            text_format(text, "%s%s%s: %s %zu %s%s%s\n", file, colon, holding, phrases[i],
                        proved[i], proved[i] < all[i] ? "other " : "", nouns[i || layout.is_c],
                        proved[i] > 1 ? "s" : "");
}

static const char *verdict(const json_t *result, const json_t *options, bool is_c)
{
    const char *status = rpc_member(result, "status"), *effort = rpc_member(options, "effort");
    if (!strcmp(status, "unknown") && rpc_member(result, "name") && !is_c)
        return "unknown: neither proved nor refuted; try a narrower :pre, or hints in the script "
               "of 'ulpine translate'";
    if (!strcmp(status, "unknown") && effort && !strcmp(effort, "thorough"))
        return "unknown: neither proved nor refuted; try a hint";
    static const char *const verdicts[][2] = {
        {"conditional", "conditional: it holds if these do"},
        {"refuted", "refuted: the formula is false"},
        {"unknown", "unknown: neither proved nor refuted; try a hint or --effort thorough"},
        {"timeout", "timeout: the time ran out; raise it with --timeout"},
    };
    for (size_t i = 0; i < COUNT_OF(verdicts); i++)
        if (!strcmp(status, verdicts[i][0]))
            return verdicts[i][1];
    return status;
}

void result_text(Text *text, json_t *result, const char *file, const json_t *options,
                 bool among_others)
{
    const json_t *goals = json_object_get(result, "goals");
    const json_t *assumptions = json_object_get(result, "assumptions");
    size_t refuted = 0;
    for (size_t i = 0; i < json_array_size(goals); i++)
        refuted += json_is_object(json_object_get(json_array_get(goals, i), "counterexample"));
    json_t *counterexample = refuted > 1 ? NULL : json_object_get(result, "counterexample");
    bool is_c = rpc_member(json_array_get(goals, 0), "file");
    write_goals(text, goals, (Layout){file, among_others, refuted > 1, is_c});
    text_format(text, "%s: ", file);
    if (rpc_member(result, "name"))
        text_format(text, "%s: ", rpc_member(result, "name"));
    text_format(text, "%s%s\n", verdict(result, options, is_c),
                json_object_size(counterexample) ? " at" : "");
    write_bindings(text, counterexample, "    ");
    for (size_t i = 0; i < json_array_size(assumptions); i++) {
        const json_t *assumption = json_array_get(assumptions, i);
        text_format(text, "    assumed: %s  (", rpc_member(assumption, "text"));
        write_place(text, assumption, file);
        text_append(text, ")\n");
    }
}
