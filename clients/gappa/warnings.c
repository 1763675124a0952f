#include "gappa/warnings.h"

#include "script/lexer.h"
#include "script/parse.h"

#include <string.h>

typedef struct {
    Span spelling; /* of a constant, where it is first written */
    /* Gappa may read this one term as several: 0.5 and 1b-1 differ, as do -a * b and (-a) * b. */
    bool is_ambiguous;
    bool is_opaque; /* it has more than + - * /, and Gappa checks no divisor under the others */
    bool is_stated; /* part of an atom other than `in ?` */
} Traits;

/* The script is parsed again, and only if a diagnostic depends on it. */
typedef struct {
    const Text *source;
    const Options *options;
    Store store;
    Script script;
    Traits *traits; /* by term; NULL until the script is read */
    bool parses;
} Reading;

static void mark_spellings(Reading *reading)
{
    const char *text = text_string(reading->source);
    for (uint32_t i = 0; i < reading->script.occurrences.count; i++) {
        Occurrence each = reading->script.occurrences.items[i];
        if (each.symbol != NONE || term_kind(&reading->store, each.term) != TERM_CONSTANT)
            continue;
        Traits *traits = &reading->traits[each.term];
        if (!traits->spelling.end)
            traits->spelling = each.span;
        uint32_t length = each.span.end - each.span.start;
        traits->is_ambiguous |=
            length != traits->spelling.end - traits->spelling.start ||
            memcmp(text + each.span.start, text + traits->spelling.start, length) != 0;
    }
}

/* As in a * +b * c, which Gappa reads as a * (b * c). Such a sign leaves no trace in the terms. */
static bool has_inner_plus(const Text *source)
{
    Token previous = {TOKEN_END, 0, 0};
    for (;;) {
        Token token = lexer_next(text_string(source), previous.end, (uint32_t)source->length);
        if (token.kind == TOKEN_END)
            return false;
        if (token.kind == TOKEN_PLUS &&
            (previous.kind == TOKEN_TIMES || previous.kind == TOKEN_DIVIDE))
            return true;
        previous = token;
    }
}

static void mark_from_operands(Reading *reading)
{
    const Store *store = &reading->store;
    bool inner_plus = has_inner_plus(reading->source);
    for (TermId id = 0; id < store->terms.count; id++) {
        Term term = term_at(store, id);
        Traits *traits = &reading->traits[id];
        bool is_product = term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE;
        for (unsigned i = 0; i < operators[term.kind].operands; i++) {
            TermId operand = i ? term.right : term.left;
            bool is_signed = inner_plus || term_kind(store, operand) == TERM_NEGATE;
            traits->is_ambiguous |=
                reading->traits[operand].is_ambiguous || (is_product && is_signed);
            traits->is_opaque |=
                reading->traits[operand].is_opaque || !operators[term.kind].is_rational;
        }
    }
}

static void mark_stated(Reading *reading)
{
    IdList roots = {0}, terms = {0};
    for (ClauseId id = 0; id <= reading->script.root; id++) {
        Formula formula = formula_at(&reading->store, reading->script.clauses.items[id].formula);
        if (formula.asks || !formula_is_atom(formula))
            continue;
        array_push(&roots, formula.left);
        if (formula.right != NONE)
            array_push(&roots, formula.right);
    }
    term_collect(&terms, &reading->store, roots.items, roots.count);
    for (uint32_t i = 0; i < terms.count; i++)
        reading->traits[terms.items[i]].is_stated = true;
    array_clear(&roots);
    array_clear(&terms);
}

static bool read_script(Reading *reading)
{
    if (reading->traits)
        return reading->parses;
    Diagnostics repeated = {0};
    reading->parses = script_parse(&reading->script, &reading->store, text_string(reading->source),
                                   reading->source->length, reading->options, NULL, &repeated);
    diagnostics_clear(&repeated);
    reading->traits = memory_allocate(reading->store.terms.count + 1, sizeof(Traits));
    if (reading->parses) {
        mark_spellings(reading);
        mark_from_operands(reading);
        mark_stated(reading);
    }
    return reading->parses;
}

/* Of the term whose name is defined, or first used, there; or NULL. */
static const Traits *traits_of_name(Reading *reading, Span name)
{
    if (!read_script(reading))
        return NULL;
    for (uint32_t i = 0; i < reading->script.symbols.count; i++) {
        const Symbol *symbol = &reading->script.symbols.items[i];
        if (symbol->span.start == name.start && symbol->term != NONE)
            return &reading->traits[symbol->term];
    }
    return NULL;
}

static int compare_with_hint(const void *span, const void *hint)
{
    uint32_t wanted = ((const Span *)span)->start, start = ((const Hint *)hint)->span.start;
    return (wanted > start) - (wanted < start);
}

static const Hint *hint_at(Reading *reading, Span span)
{
    if (!read_script(reading) || !reading->script.hints.count)
        return NULL;
    return bsearch(&span, reading->script.hints.items, reading->script.hints.count, sizeof(Hint),
                   compare_with_hint);
}

/* For Gappa a stated goal binds a variable as a hypothesis does, and hints come too late to count.
 */
static bool is_unbound(Reading *reading, Span name)
{
    const Traits *traits = traits_of_name(reading, name);
    return traits && !traits->is_stated &&
           name.start < reading->script.clauses.items[reading->script.root].span.end;
}

static bool is_renamed(Reading *reading, Span name)
{
    const Traits *traits = traits_of_name(reading, name);
    return traits && !traits->is_ambiguous;
}

static bool has_unambiguous_sides(Reading *reading, Span span)
{
    const Hint *hint = hint_at(reading, span);
    return hint && !reading->traits[hint->left].is_ambiguous &&
           !reading->traits[hint->right].is_ambiguous;
}

static bool has_rational_sides(Reading *reading, Span span)
{
    const Hint *hint = hint_at(reading, span);
    return hint && !reading->traits[hint->left].is_opaque &&
           !reading->traits[hint->right].is_opaque;
}

/* As `t $ x`. For Gappa, `$ x` and `t $ x in 4` are fixed cuts, which cannot fail. */
static bool is_aimed_bisection(Reading *reading, Span span)
{
    const Hint *hint = hint_at(reading, span);
    if (!hint || (!hint->targets.count && hint->until == NONE))
        return false;
    for (uint32_t i = 0; i < hint->splits.count; i++)
        if (hint->splits.items[i].kind == SPLIT_DEFAULT)
            return true;
    return false;
}

static bool is_kept(Reading *reading, const Diagnostic *diagnostic, bool holds)
{
    switch (diagnostic->kind) {
    case DIAGNOSTIC_SYNTAX:
    case DIAGNOSTIC_ENCODING:
    case DIAGNOSTIC_UNREADABLE:
    case DIAGNOSTIC_LIMIT:
    case DIAGNOSTIC_REDEFINITION:
    case DIAGNOSTIC_BAD_OPERATOR:
    case DIAGNOSTIC_BAD_OPTION:
    case DIAGNOSTIC_EMPTY_RANGE:
    case DIAGNOSTIC_MISPLACED_QUESTION:
    case DIAGNOSTIC_NO_CERTIFICATE:
    case DIAGNOSTIC_INTERNAL_ERROR:
    case DIAGNOSTIC_AMBIGUOUS_MINUS:
        return true;
    case DIAGNOSTIC_UNBOUND_VARIABLE:
        return is_unbound(reading, diagnostic->span);
    case DIAGNOSTIC_RENAMED_EXPRESSION:
        return is_renamed(reading, diagnostic->span);
    case DIAGNOSTIC_FALSE_HINT:
        return read_script(reading) && reading->script.options.warn_hint_difference;
    case DIAGNOSTIC_UNPROVED_HINT:
    case DIAGNOSTIC_USELESS_PAIR:
        return has_unambiguous_sides(reading, diagnostic->span);
    case DIAGNOSTIC_ZERO_DIVISOR:
        return has_rational_sides(reading, diagnostic->span);
    case DIAGNOSTIC_FAILED_BISECTION:
        return !holds && is_aimed_bisection(reading, diagnostic->span);
    case DIAGNOSTIC_UNBOUNDED_TERM:
        return !holds;
    case DIAGNOSTIC_OVERFLOW:
    case DIAGNOSTIC_UNSUPPORTED:
    case DIAGNOSTIC_IGNORED_SPEC:
    case DIAGNOSTIC_SIMILAR_NAME:
    case DIAGNOSTIC_UNUSED_HINT:
    case DIAGNOSTIC_CONTRADICTORY_HYPOTHESES:
    case DIAGNOSTIC_COUNT:
        break;
    }
    return false;
}

void gappa_sift_diagnostics(Diagnostics *diagnostics, const Text *source, const Options *options,
                            bool holds)
{
    Reading reading = {.source = source, .options = options};
    uint32_t kept = 0;
    for (uint32_t i = 0; i < diagnostics->count; i++)
        if (is_kept(&reading, &diagnostics->items[i], holds))
            diagnostics->items[kept++] = diagnostics->items[i];
        else
            free(diagnostics->items[i].message);
    diagnostics->count = kept;
    free(reading.traits);
    script_clear(&reading.script);
    store_clear(&reading.store);
}
