/* Bringing the facts in line with the script of a request. */
#include "strategy/fit.h"
#include "strategy/hints.h"

void scope_list_literals(Literals *literals, const Store *store, const Plan *plan, uint32_t scope)
{
    Literals pending = {0};
    for (uint32_t i = plan->scopes.items[scope].count; i-- > 0;)
        array_push(&pending, plan_hypothesis(plan, scope, i).literal);
    while (pending.count) {
        Literal next = array_pop(&pending), parts[2];
        int count = literal_components(store, next, parts);
        if (count == 0)
            array_push(literals, next);
        while (count-- > 0)
            array_push(&pending, parts[count]);
    }
    array_clear(&pending);
}

static bool has_time(const Strategy *strategy)
{
    return !deadline_poll(strategy->context.loading);
}

static void assume(Strategy *strategy, Literal literal)
{
    facts_declare(strategy->facts, literal.formula, true);
    facts_assert(strategy->facts, pool_given(&strategy->context.pool, literal));
}

static void assume_contract(Strategy *strategy, TermId inexact)
{
    Literal contract = {term_contract(strategy->context.store, inexact), true};
    if (map_get(&strategy->assumed, literal_key(contract)) == NONE) {
        map_set(&strategy->assumed, literal_key(contract), 0);
        array_push(&strategy->hypotheses, contract);
    }
    assume(strategy, contract);
    facts_measure(strategy->facts, inexact, term_at(strategy->context.store, inexact).left);
}

/* Of the inexact operators registered since the last call. */
static void assume_new_contracts(Strategy *strategy)
{
    const IdList *written = facts_written(strategy->facts);
    for (; strategy->scanned < written->count && has_time(strategy); strategy->scanned++) {
        TermId term = written->items[strategy->scanned];
        if (term_kind(strategy->context.store, term) == TERM_INEXACT) {
            array_push(&strategy->contracts, term);
            assume_contract(strategy, term);
        }
    }
}

/* Replaces the list of hypotheses; returns whether it changed. */
static bool replace_hypotheses(Strategy *strategy)
{
    Store *store = strategy->context.store;
    Literals *hypotheses = &strategy->hypotheses;
    hypotheses->count = strategy->hypothesis_terms.count = 0;
    scope_list_literals(hypotheses, store, strategy->request->plan, 0);
    for (uint32_t i = 0; i < hypotheses->count; i++)
        formula_append_terms(&strategy->hypothesis_terms, store, hypotheses->items[i].formula);
    for (uint32_t i = 0; i < strategy->contracts.count; i++)
        array_push(hypotheses,
                   ((Literal){term_contract(store, strategy->contracts.items[i]), true}));
    Map old = strategy->assumed;
    strategy->assumed = (Map){0};
    bool changed = false;
    for (uint32_t i = 0; i < hypotheses->count; i++) {
        changed |= map_get(&old, literal_key(hypotheses->items[i])) == NONE;
        map_set(&strategy->assumed, literal_key(hypotheses->items[i]), 0);
    }
    changed |= old.entries.count != strategy->assumed.entries.count;
    map_clear(&old);
    return changed;
}

/* A hint that has not been tested under these hypotheses may be false, so it does not survive. */
static void retract(Strategy *strategy)
{
    Map hints = {0};
    for (uint32_t i = 0; i < strategy->hint_keys.count; i++) {
        const HintState *state = hint_state(strategy, i);
        if (strategy->context.script->hints.items[i].kind != HINT_REWRITE || state->is_identity ||
            state->tested == strategy->situation)
            map_set(&hints, strategy->hint_keys.items[i], 0);
    }
    facts_retract(strategy->facts, &strategy->assumed, &hints);
    map_clear(&hints);
}

/* Drops the facts that rest on hypotheses or hints that are gone; returns how many are kept. */
static uint32_t load_hypotheses(Strategy *strategy)
{
    Facts *facts = strategy->facts;
    if (!strategy->request->is_new && strategy->situation > 0)
        return facts_census(facts).known;
    for (uint32_t i = 0; i < strategy->kept.count; i++) /* an assumption names its place */
        if (strategy->kept.items[i].assumed.count)
            strategy->kept.items[i].epoch = 0;
    bool moved = replace_hypotheses(strategy) || strategy->situation == 0;
    strategy->situation += moved;
    if (!hints_identify(strategy) && !moved)
        return facts_census(facts).known;
    strategy->epoch++;
    if (facts_census(facts).instances)
        retract(strategy);
    uint32_t kept = facts_census(facts).known;
    for (uint32_t i = 0;
         i < strategy->hypotheses.count - strategy->contracts.count && has_time(strategy); i++)
        assume(strategy, strategy->hypotheses.items[i]);
    for (uint32_t i = 0; i < strategy->contracts.count; i++)
        assume_contract(strategy, strategy->contracts.items[i]);
    return kept;
}

/* The goals, and the hypotheses that only some of them have. */
static void declare_goals(Strategy *strategy)
{
    const Store *store = strategy->context.store;
    const Plan *plan = strategy->request->plan;
    Literals assumed = {0};
    for (uint32_t scope = 1; scope < plan->scopes.count; scope++)
        scope_list_literals(&assumed, store, plan, scope);
    for (uint32_t i = 0; i < assumed.count && has_time(strategy); i++)
        facts_declare(strategy->facts, assumed.items[i].formula, true);
    array_clear(&assumed);
    for (uint32_t i = 0; i < plan->goals.count && has_time(strategy); i++) {
        FormulaId formula = plan->goals.items[i].literal.formula;
        facts_declare(strategy->facts, formula, !formula_is_atom(formula_at(store, formula)));
    }
}

bool strategy_load(Strategy *strategy, const Request *request, Diagnostics *diagnostics)
{
    strategy_fit(strategy, request);
    strategy->context.loading = request->limit;
    Facts *facts = strategy->facts;
    uint32_t written = facts_written(facts)->count, epoch = strategy->epoch;
    strategy->before = (Statistics){.facts_computed = facts_census(facts).derived,
                                    .applications = strategy->context.applications,
                                    .boxes = strategy->context.boxes};
    memset(strategy->context.searches, 0, sizeof strategy->context.searches);
    strategy->before.facts_reused = load_hypotheses(strategy);
    declare_goals(strategy);
    assume_new_contracts(strategy);
    hints_install(strategy);
    assume_new_contracts(strategy);
    if (facts_written(facts)->count != written || strategy->epoch != epoch)
        facts_pair_operations(facts);
    strategy->context.loading = NULL;
    if (request->limit && request->limit->passed) {
        strategy_forget(strategy);
        return false;
    }
    hints_report(strategy, diagnostics);
    return true;
}

void strategy_count(const Strategy *strategy, Statistics *statistics)
{
    Census census = facts_census(strategy->facts);
    statistics->facts_computed = census.derived - strategy->before.facts_computed;
    statistics->facts_reused = strategy->before.facts_reused;
    statistics->applications = strategy->context.applications - strategy->before.applications;
    statistics->boxes = strategy->context.boxes - strategy->before.boxes;
    statistics->sweeps = strategy->context.searches[SEARCH_SWEEP];
    statistics->expansions = strategy->context.searches[SEARCH_EXPANSION];
    statistics->models = strategy->context.searches[SEARCH_MODEL];
    statistics->terms = strategy->context.store->terms.count;
    statistics->instances = census.instances;
}
