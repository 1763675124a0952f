#include "session/advice.h"

#include "term/print.h"

enum { SHOWN_BYTES = 120, CONTRIBUTION_LIMIT = 64, SHORT_DIGITS = 6, FULL_DIGITS = 17 };

static void write_range(Text *text, Estimate range, int digits)
{
    MPFR_DECL_INIT(lower, 53);
    MPFR_DECL_INIT(upper, 53);
    char written[80];
    mpfr_set_d(lower, range.lower, MPFR_RNDD);
    mpfr_set_d(upper, range.upper, MPFR_RNDU);
    mpfr_snprintf(written, sizeof written, "[%.*RDg, %.*RUg]", digits, lower, digits, upper);
    text_append(text, written);
}

static char *obstacle_text(const Presentation *presentation, Obstacle obstacle)
{
    static const char *const phrases[][2] = {
        [OBSTACLE_VARIABLE] = {"", " is unbounded; give it a range in a hypothesis"},
        [OBSTACLE_DIVISOR] = {"the divisor ", " may be zero"},
        [OBSTACLE_RADICAND] = {"the root's argument ", " may be negative"},
        [OBSTACLE_DOMAIN] = {"the argument ", " may be outside its function's domain"},
        [OBSTACLE_INEXACT] = {"nothing is known of ", " below its operator's least exponent"},
        [OBSTACLE_OVERFLOW] = {"the range of ", " is too large to keep"},
        [OBSTACLE_REFERENCE] = {"the relative error has no bound, since ", " may be zero"},
    };
    Text text = {0};
    const Input *input = presentation->translation && obstacle.kind == OBSTACLE_VARIABLE
                             ? translation_input(presentation->translation,
                                                 term_name(presentation->store, obstacle.term))
                             : NULL;
    if (input) {
        text_format(&text, "'%s' is unbounded; give it a range in the precondition", input->name);
        return text_release(&text);
    }
    text_format(&text, "%s'", phrases[obstacle.kind][0]);
    present_term(&text, presentation, obstacle.term,
                 presentation->translation ? script_locate(presentation->script, obstacle.term)
                                           : (Span){0});
    text_format(&text, "'%s", phrases[obstacle.kind][1]);
    if (isfinite(obstacle.range.lower) && isfinite(obstacle.range.upper)) {
        text_append(&text, ": its best range is ");
        write_range(&text, obstacle.range, SHORT_DIGITS);
    }
    return text_release(&text);
}

static int by_part(const void *first, const void *second)
{
    const ErrorSource *a = first, *b = second;
    return a->part != b->part ? (a->part < b->part ? 1 : -1)
                              : (a->term > b->term) - (a->term < b->term);
}

static char *source_text(const Presentation *presentation, ErrorSource source, Span span)
{
    static const char *const phrases[] = {
        [SOURCE_OPERATION] = "",
        [SOURCE_METHOD] = "the method error against ",
        [SOURCE_TEST] = "the computed and the ideal test disagree in ",
    };
    Text text = {0};
    text_append(&text, phrases[source.kind]);
    present_term(&text, presentation, source.term, span);
    return text_release(&text);
}

static void list_contributions(GoalResult *goal, const Presentation *presentation,
                               const ErrorSources *sources)
{
    long double total = 0;
    if (sources->count)
        qsort(sources->items, sources->count, sizeof(ErrorSource), by_part);
    for (uint32_t i = 0; i < sources->count; i++)
        total += sources->items[i].part;
    for (uint32_t i = 0; i < sources->count && i < CONTRIBUTION_LIMIT; i++) {
        ErrorSource source = sources->items[i];
        Span span = script_locate(presentation->script, source.term);
        Contribution contribution = {source_text(presentation, source, span), span,
                                     (double)(source.part / total)};
        array_push(&goal->contributions, contribution);
    }
}

static void warn_of_impasse(const GoalResult *goal, const Printer *printer, Impasse impasse,
                            Diagnostics *diagnostics)
{
    Text place = {0};
    print_term(&place, printer, impasse.term);
    text_append(&place, " is in ");
    write_range(&place, impasse.range, FULL_DIGITS);
    diagnostics_add(diagnostics, DIAGNOSTIC_FAILED_BISECTION, impasse.hint->span,
                    "bisection does not prove the goal on %.120s when %s", goal->text,
                    text_string(&place));
    text_clear(&place);
}

void advise(GoalResult *goal, const Answer *answer, const Presentation *presentation,
            Diagnostics *diagnostics)
{
    const Script *script = presentation->script;
    Printer printer = {presentation->store, script, false, SHOWN_BYTES};
    bool is_open = goal->status == STATUS_UNKNOWN;
    if (answer->obstacle.kind != OBSTACLE_NONE && !goal->vacuous &&
        (is_open || status_holds(goal->status))) {
        goal->obstacle = obstacle_text(presentation, answer->obstacle);
        if (!goal->safety)
            diagnostics_add(diagnostics, DIAGNOSTIC_UNBOUNDED_TERM, goal->span, "%s",
                            goal->obstacle);
    }
    if (answer->impasse.hint && (is_open || goal->status == STATUS_REFUTED) &&
        script->options.warn_dichotomy_failure)
        warn_of_impasse(goal, &printer, answer->impasse, diagnostics);
    list_contributions(goal, presentation, &answer->sources);
}
