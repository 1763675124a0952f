#include "strategy/fit.h"

#include <sys/param.h>

Strategy *strategy_create(Store *store)
{
    Strategy *strategy = memory_allocate(1, sizeof *strategy);
    strategy->context.store = store;
    return strategy;
}

void strategy_forget(Strategy *strategy)
{
    facts_destroy(strategy->facts);
    array_clear(&strategy->hypotheses);
    map_clear(&strategy->assumed);
    map_clear(&strategy->met);
    array_clear(&strategy->hypothesis_terms);
    array_clear(&strategy->contracts);
    array_clear(&strategy->hint_keys);
    map_clear(&strategy->hint_places);
    for (uint32_t i = 0; i < strategy->hints.count; i++) {
        array_clear(&strategy->hints.items[i].divisors);
        free(strategy->hints.items[i].refutation);
    }
    array_clear(&strategy->hints);
    map_clear(&strategy->kept_places);
    map_clear(&strategy->resisting);
    for (uint32_t i = 0; i < strategy->kept.count; i++)
        array_clear(&strategy->kept.items[i].assumed);
    array_clear(&strategy->kept);
    *strategy = (Strategy){.context = strategy->context};
}

Pool strategy_release(Strategy *strategy)
{
    Pool pool = strategy->context.pool;
    strategy_forget(strategy);
    free(strategy);
    return pool;
}

void strategy_destroy(Strategy *strategy)
{
    Pool pool = strategy_release(strategy);
    pool_clear(&pool);
}

size_t strategy_memory(const Strategy *strategy)
{
    return sizeof *strategy + pool_memory(&strategy->context.pool) +
           (strategy->facts ? facts_memory(strategy->facts) : 0);
}

/* Enough for the exact products of a format's numbers, and for a dyadic literal. */
static long bits_wanted(const Store *store, TermId term)
{
    if (term_kind(store, term) == TERM_ROUND)
        return 2L * MIN(term_rounding(store, term).precision, FORMAT_BITS_LIMIT) +
               PRODUCT_GUARD_BITS;
    if (term_kind(store, term) != TERM_CONSTANT)
        return 0;
    mpq_srcptr value = term_value(store, term);
    if (mpq_sgn(value) == 0 || mpz_popcount(mpq_denref(value)) != 1)
        return 0;
    long bits = (long)(mpz_sizeinbase(mpq_numref(value), 2) - mpz_scan1(mpq_numref(value), 0));
    return bits < LITERAL_BITS_LIMIT ? bits + 2 : LITERAL_BITS_LIMIT;
}

/* The instances of terms that are gone still run in every case, and soon cost more than the facts
 * that would be lost with them. */
static bool is_cluttered(const Strategy *strategy, const IdList *terms)
{
    uint32_t gone = strategy->met.entries.count;
    for (uint32_t i = 0; i < terms->count; i++)
        gone -= map_get(&strategy->met, terms->items[i]) != NONE;
    return facts_census(strategy->facts).instances > CLUTTER_INSTANCES &&
           gone > CLUTTER_SHARE * terms->count;
}

static IdList roots_of(const Store *store, const Request *request)
{
    const Script *script = request->script;
    IdList roots = {0};
    formula_append_terms(&roots, store, request->plan->formula);
    if (request->plan->formula != script->clauses.items[script->root].formula)
        formula_append_terms(&roots, store, script->clauses.items[script->root].formula);
    for (uint32_t i = 0; i < script->hints.count; i++)
        if (script->hints.items[i].kind != HINT_SPLIT) {
            array_push(&roots, script->hints.items[i].left);
            array_push(&roots, script->hints.items[i].right);
        }
    return roots;
}

void strategy_fit(Strategy *strategy, const Request *request)
{
    Context *context = &strategy->context;
    const Options *options = &request->script->options;
    IdList roots = roots_of(context->store, request), terms = {0};
    term_collect(&terms, context->store, roots.items, roots.count);
    long precision = MAX(options->precision + GUARD_BITS, LEAST_PRECISION);
    context->has_words = false;
    for (uint32_t i = 0; i < terms.count; i++) {
        precision = MAX(precision, bits_wanted(context->store, terms.items[i]));
        context->has_words |= operators[term_kind(context->store, terms.items[i])].word != NULL;
    }
    Breadth breadth = terms.count <= FULL_TERMS                               ? BREADTH_FULL
                      : terms.count <= LEAN_TERMS || request->plan->unwritten ? BREADTH_LEAN
                                                                              : BREADTH_ENDS;
    bool is_foreign = !strategy->facts || breadth != strategy->breadth || breadth == BREADTH_ENDS ||
                      precision > pool_precision(&context->pool);
    if (is_foreign) {
        pool_clear(&context->pool);
        context->pool.graph.precision = precision;
    }
    if (is_foreign || (request->is_new && is_cluttered(strategy, &terms))) {
        strategy_forget(strategy);
        strategy->facts = facts_create(context, breadth, &roots);
        strategy->breadth = breadth;
    }
    for (uint32_t i = 0; i < terms.count && breadth == BREADTH_FULL; i++)
        map_set(&strategy->met, terms.items[i], 0);
    strategy->epoch += !options_search_alike(options, &strategy->options);
    strategy->options = *options;
    strategy->size = terms.count + HINT_SIZE * request->script->hints.count;
    strategy->request = request;
    context->request++;
    context->script = request->script;
    context->budget = budget_of(options->effort);
    context->enough = request->enough;
    context->deadline = request->deadline;
    array_clear(&roots);
    array_clear(&terms);
}

Facts *strategy_vacate(Strategy *strategy, const Request *request)
{
    strategy_forget(strategy);
    strategy_fit(strategy, request);
    return strategy->facts;
}
