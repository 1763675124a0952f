/* Any unknown name is a variable, so a slip of the pen is no error. These warnings catch it. */
#include "script/parser.h"
#include "term/spelling.h"

#include <string.h>

/* Pairs of names compared in one script, which keeps huge generated ones linear. */
enum { COMPARISON_BUDGET = 1 << 20 };

typedef struct {
    uint32_t uses;
    bool bounded; /* part of a hypothesis */
    bool rounded; /* the whole operand of a rounding, as in x = rnd(x_) */
} Usage;

static Usage *usage_of(const Parser *parser, Usage *usages, TermId term)
{
    if (term_kind(parser->store, term) != TERM_VARIABLE)
        return NULL;
    return &usages[term_at(parser->store, term).parameter];
}

static void mark_bounded(const Parser *parser, Usage *usages)
{
    const Script *script = parser->script;
    bool *assumed = memory_allocate(script->root + 1, sizeof *assumed);
    IdList roots = {0}, terms = {0};
    for (ClauseId id = script->root + 1; id-- > 0;) {
        Clause clause = script->clauses.items[id];
        Formula formula = formula_at(parser->store, clause.formula);
        if (clause.left != NONE)
            assumed[clause.left] =
                assumed[id] || formula.kind == FORMULA_IMPLIES || formula.kind == FORMULA_NOT;
        if (clause.right != NONE)
            assumed[clause.right] = assumed[id];
        if (!assumed[id] || !formula_is_atom(formula))
            continue;
        array_push(&roots, formula.left);
        if (formula.right != NONE)
            array_push(&roots, formula.right);
    }
    term_collect(&terms, parser->store, roots.items, roots.count);
    for (uint32_t i = 0; i < terms.count; i++) {
        Usage *usage = usage_of(parser, usages, terms.items[i]);
        if (usage)
            usage->bounded = true;
    }
    free(assumed);
    array_clear(&roots);
    array_clear(&terms);
}

static void count_uses(const Parser *parser, Usage *usages)
{
    const Script *script = parser->script;
    for (uint32_t i = 0; i < script->occurrences.count; i++) {
        TermId id = script->occurrences.items[i].term;
        if (id == NONE)
            continue;
        Term term = term_at(parser->store, id);
        Usage *usage = usage_of(parser, usages, term.kind == TERM_ROUND ? term.left : id);
        if (usage && term.kind == TERM_ROUND)
            usage->rounded = true;
        else if (usage)
            usage->uses++;
    }
}

/* Names that differ in a digit, such as x1 and x2, are a family; so are single letters. */
static bool is_slip(const char *name, size_t length, const char *known, size_t known_length)
{
    if (length > known_length + 1 || known_length > length + 1 || length + known_length < 3)
        return false;
    size_t same = 0;
    while (same < length && name[same] == known[same])
        same++;
    if (name[same] >= '0' && name[same] <= '9' && known[same] >= '0' && known[same] <= '9')
        return false;
    bool ends_agree = same + 2 >= length || name[length - 1] == known[known_length - 1];
    return ends_agree && spelling_distance(name, length, known) == 1;
}

static void warn_of_similar_name(Parser *parser, const Symbol *variable)
{
    Span use = variable->span;
    for (uint32_t i = 0; i < parser->script->symbols.count; i++) {
        const Symbol *known = &parser->script->symbols.items[i];
        if (known->kind != SYMBOL_DEFINITION ||
            (known->whole.start <= use.start && use.end <= known->whole.end) ||
            !is_slip(variable->name, use.end - use.start, known->name,
                     known->span.end - known->span.start))
            continue;
        parser_report(parser, DIAGNOSTIC_SIMILAR_NAME, use,
                      "'%.60s' is used once and never defined, so it is a free variable; did you "
                      "mean '%.60s'?",
                      variable->name, known->name);
        return;
    }
}

void parser_lint(Parser *parser)
{
    const Script *script = parser->script;
    Usage *usages = memory_allocate(parser->store->names.count + 1, sizeof *usages);
    mark_bounded(parser, usages);
    count_uses(parser, usages);
    size_t comparisons = 0;
    for (uint32_t i = 0; i < script->symbols.count && !parser_is_late(parser); i++) {
        const Symbol *symbol = &script->symbols.items[i];
        if (symbol->kind != SYMBOL_VARIABLE)
            continue;
        Usage usage = usages[term_at(parser->store, symbol->term).parameter];
        if (!usage.bounded && script->options.warn_unbound_variable)
            parser_report(parser, DIAGNOSTIC_UNBOUND_VARIABLE, symbol->span,
                          "'%.60s' has no definition and is in no hypothesis, so it is unbound",
                          symbol->name);
        if (usage.uses == 1 && !(usage.rounded && usage.bounded) &&
            comparisons < COMPARISON_BUDGET) {
            comparisons += script->symbols.count;
            warn_of_similar_name(parser, symbol);
        }
    }
    free(usages);
}
