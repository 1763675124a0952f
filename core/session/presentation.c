#include "session/presentation.h"

#include "term/named_format.h"
#include "term/print.h"

#include <string.h>

enum { SHOWN_BYTES = 120, SCANNED_BYTES = 16 * SHOWN_BYTES };

Span present_span(const Presentation *presentation, Span span)
{
    return presentation->translation ? translation_place(presentation->translation, span) : span;
}

/* On one line, and in ASCII. */
static void write_excerpt(Text *text, const char *source, Span span)
{
    size_t end = text->length + SHOWN_BYTES;
    uint32_t at = span.start;
    for (bool in_comment = false, in_gap = false;
         at < span.end && at - span.start < SCANNED_BYTES && text->length < end; at++) {
        char byte = source[at];
        in_comment = (in_comment || byte == ';') && byte != '\n' && byte != '\r';
        bool shows = !in_comment && byte > ' ' && byte < 127;
        if (shows)
            text_format(text, in_gap ? " %c" : "%c", byte);
        in_gap = !shows;
    }
    text_append(text, at < span.end ? "..." : "");
}

void present_term(Text *text, const Presentation *presentation, TermId term, Span span)
{
    const Passage *passage = presentation->translation && span.end && !span.origin
                                 ? translation_passage(presentation->translation, span)
                                 : NULL;
    if (!passage) {
        print_term(text, &(Printer){presentation->store, presentation->script, false, SHOWN_BYTES},
                   term);
        return;
    }
    write_excerpt(text, presentation->source, passage->source);
    text_append(text, passage->is_ideal ? " on the reals" : "");
}

void present_bindings(const Presentation *presentation, Bindings *bindings)
{
    for (uint32_t i = 0; presentation->translation && i < bindings->count; i++) {
        Binding own = bindings->items[i];
        const Input *input = translation_input(presentation->translation, own.name);
        if (!input)
            continue;
        bindings->items[i] = (Binding){memory_copy_string(input->name, strlen(input->name)),
                                       input_value(input, own.value)};
        free(own.name);
        free(own.value);
    }
}

void present_hazard(const Presentation *presentation, GoalResult *goal, Hazard hazard)
{
    static const char *const phrases[][2] = {
        [HAZARD_OVERFLOW] = {"", "does not overflow"},
        [HAZARD_DIVISOR] = {"the divisor of ", "is not zero"},
        [HAZARD_ROOT] = {"the argument of ", "is not negative"},
        [HAZARD_LOGARITHM] = {"the argument of ", "is positive"},
        [HAZARD_BASE] = {"the base of ", "is positive"},
        [HAZARD_LOG1P] = {"the argument of ", "is above -1"},
        [HAZARD_ARC] = {"the argument of ", "is in [-1, 1]"},
        [HAZARD_POLE] = {"the argument of ", "is not a pole"},
    };
    Text text = {0};
    text_append(&text, phrases[hazard.kind][0]);
    present_term(&text, presentation, hazard.operation, hazard.span);
    text_format(&text, " %s", phrases[hazard.kind][1]);
    if (hazard.kind == HAZARD_OVERFLOW)
        text_format(&text, " %s",
                    format_name(term_rounding(presentation->store, hazard.operation)));
    text_append(&text, hazard.condition == NONE ? "" : ", where it is reached");
    goal->text = text_release(&text);
    goal->safety = hazard.kind == HAZARD_OVERFLOW ? "overflow" : "domain";
}

void present_goal(const Presentation *presentation, GoalResult *goal)
{
    goal->span = present_span(presentation, goal->span);
    for (uint32_t i = 0; i < goal->contributions.count; i++)
        goal->contributions.items[i].span =
            present_span(presentation, goal->contributions.items[i].span);
    present_bindings(presentation, &goal->attained_at);
    present_bindings(presentation, &goal->counterexample);
}
