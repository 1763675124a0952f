/* Bringing the engine in line with a script. */
#include "prover/collect.h"
#include "prover/prover.h"

#include <sys/param.h>

enum {
    FULL_TERMS = 2500,
    LEAN_TERMS = 60000,
    SUMMIT_DEPTH = 4,
    HINT_SIZE = 2,
    CLUTTER_INSTANCES = 4000
};
enum { LEAST_PRECISION = 127, GUARD_BITS = 16, FORMAT_BITS_LIMIT = 248, LITERAL_BITS_LIMIT = 2048 };

void prover_clear(Prover *prover)
{
    if (prover->is_built)
        engine_clear(&prover->engine);
    array_clear(&prover->hypotheses);
    map_clear(&prover->assumed);
    map_clear(&prover->met);
    array_clear(&prover->hypothesis_terms);
    array_clear(&prover->contracts);
    array_clear(&prover->hint_keys);
    map_clear(&prover->hint_places);
    for (uint32_t i = 0; i < prover->hints.count; i++) {
        array_clear(&prover->hints.items[i].divisors);
        free(prover->hints.items[i].refutation);
    }
    array_clear(&prover->hints);
    map_clear(&prover->answer_places);
    map_clear(&prover->resisting);
    for (uint32_t i = 0; i < prover->answers.count; i++)
        array_clear(&prover->answers.items[i].assumed);
    array_clear(&prover->answers);
    *prover = (Prover){.store = prover->store};
}

/* Enough for the exact products of a format's numbers, and for a dyadic literal. */
static long bits_wanted(const Store *store, TermId term)
{
    if (term_kind(store, term) == TERM_ROUND)
        return 2L * MIN(term_rounding(store, term).precision, FORMAT_BITS_LIMIT) + 8;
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
static bool is_cluttered(const Prover *prover, const IdList *terms)
{
    uint32_t gone = prover->met.entries.count;
    for (uint32_t i = 0; i < terms->count; i++)
        gone -= map_get(&prover->met, terms->items[i]) != NONE;
    return prover->engine.instances.count > CLUTTER_INSTANCES && 2 * gone > terms->count;
}

void prover_fit(Prover *prover, const Script *script, const IdList *formulas,
                const Options *options, bool is_new)
{
    Store *store = prover->store;
    IdList roots = {0}, terms = {0};
    for (uint32_t i = 0; i < formulas->count; i++)
        formula_append_terms(&roots, store, formulas->items[i]);
    for (uint32_t i = 0; i < script->hints.count; i++)
        if (script->hints.items[i].kind != HINT_SPLIT) {
            array_push(&roots, script->hints.items[i].left);
            array_push(&roots, script->hints.items[i].right);
        }
    term_collect(&terms, store, roots.items, roots.count);
    long precision = options->precision + GUARD_BITS;
    precision = precision < LEAST_PRECISION ? LEAST_PRECISION : precision;
    for (uint32_t i = 0; i < terms.count; i++)
        if (bits_wanted(store, terms.items[i]) > precision)
            precision = bits_wanted(store, terms.items[i]);
    Reach reach = terms.count <= FULL_TERMS   ? REACH_FULL
                  : terms.count <= LEAN_TERMS ? REACH_LEAN
                                              : REACH_ENDS;
    Engine *engine = &prover->engine;
    if (!prover->is_built || reach != prover->reach || reach == REACH_ENDS ||
        precision > engine_precision(engine) || (is_new && is_cluttered(prover, &terms))) {
        prover_clear(prover);
        engine_init(engine, store, precision, reach);
        prover->is_built = true;
        prover->reach = reach;
    }
    for (uint32_t i = 0; i < roots.count && reach == REACH_ENDS; i++) {
        uint32_t height = engine_term(engine, roots.items[i])->height;
        if (height > engine->summit + SUMMIT_DEPTH)
            engine->summit = height - SUMMIT_DEPTH;
    }
    for (uint32_t i = 0; i < terms.count && reach == REACH_FULL; i++)
        map_set(&prover->met, terms.items[i], 0);
    prover->epoch += !options_search_alike(options, &prover->options);
    prover->options = *options;
    prover->size = terms.count + HINT_SIZE * script->hints.count;
    int threshold = options->change_threshold > 0x1p-13 ? ilogb(options->change_threshold) : -13;
    engine->stagnant_gain = threshold;
    array_clear(&roots);
    array_clear(&terms);
}

static void measure(Engine *engine, TermId approximate, TermId accurate)
{
    LinkId link = link_declare(engine, LINK_APPROXIMATES, approximate, accurate, NONE);
    engine->links.items[link].measured = true;
}

/* A hypothesis on a - b, (a - b) / b or a -/ b makes a an approximation of b. */
static void link_hypothesis(Engine *engine, Formula atom)
{
    const Store *store = engine->store;
    TermId ends[] = {atom.left, atom.right};
    if (atom.kind == FORMULA_IN && term_kind(store, atom.left) == TERM_ABS)
        engine_state(engine, term_at(store, atom.left).left);
    if ((atom.kind == FORMULA_RELATIVE && atom.left != atom.right) ||
        (atom.kind == FORMULA_IN && read_error(store, atom.left, &ends[0], &ends[1])))
        measure(engine, ends[0], ends[1]);
    for (int side = 0; side < 2 && atom.kind == FORMULA_EQUAL && ends[0] != ends[1]; side++) {
        if (term_kind(store, ends[side]) == TERM_CONSTANT)
            continue;
        link_declare(engine, LINK_REWRITES, ends[side], ends[1 - side], NONE);
        engine_anchor(engine, ends[side]);
    }
}

void prover_declare(Prover *prover, FormulaId formula, bool is_assumed)
{
    Engine *engine = &prover->engine;
    IdList atoms = {0};
    formula_collect_atoms(&atoms, prover->store, &formula, 1);
    for (uint32_t i = 0; i < atoms.count; i++) {
        Formula atom = formula_at(prover->store, atoms.items[i]);
        TermId terms[] = {atom.left, atom.right};
        size_t count = atom.right == NONE ? 1 : 2;
        if (!is_assumed) {
            engine_register(engine, terms, count);
            continue;
        }
        engine_constrain(engine, terms, count);
        for (size_t j = 0; j < count; j++)
            engine_state(engine, terms[j]);
        link_hypothesis(engine, atom);
    }
    array_clear(&atoms);
    if (!formula_at(prover->store, formula).asks)
        engine_watch(engine, formula);
}

static void assume(Prover *prover, Literal literal)
{
    prover_declare(prover, literal.formula, true);
    engine_assert(&prover->engine, pool_given(&prover->engine.pool, literal));
}

static void assume_contract(Prover *prover, TermId inexact)
{
    Engine *engine = &prover->engine;
    Literal contract = {term_contract(prover->store, inexact), true};
    if (map_get(&prover->assumed, literal_key(contract)) == NONE) {
        map_set(&prover->assumed, literal_key(contract), 0);
        array_push(&prover->hypotheses, contract);
    }
    assume(prover, contract);
    measure(engine, inexact, term_at(prover->store, inexact).left);
}

void prover_assume_contracts(Prover *prover)
{
    for (; prover->scanned < prover->engine.written.count; prover->scanned++) {
        TermId term = prover->engine.written.items[prover->scanned];
        if (term_kind(prover->store, term) == TERM_INEXACT) {
            array_push(&prover->contracts, term);
            assume_contract(prover, term);
        }
    }
}

/* Replaces the list of hypotheses; returns whether it changed. */
static bool replace_hypotheses(Prover *prover, const Plan *plan)
{
    Map old = prover->assumed;
    prover->assumed = (Map){0};
    prover->hypotheses.count = prover->hypothesis_terms.count = 0;
    bool changed = false;
    uint32_t own = plan->items.items[0].count;
    for (uint32_t i = 0; i < own + prover->contracts.count; i++) {
        Literal literal =
            i < own
                ? plan->assumed.items[i]
                : (Literal){term_contract(prover->store, prover->contracts.items[i - own]), true};
        changed |= map_get(&old, literal_key(literal)) == NONE;
        map_set(&prover->assumed, literal_key(literal), 0);
        array_push(&prover->hypotheses, literal);
        if (i < own)
            formula_append_terms(&prover->hypothesis_terms, prover->store, literal.formula);
    }
    changed |= old.entries.count != prover->assumed.entries.count;
    map_clear(&old);
    return changed;
}

/* A hint that has not been tested under these hypotheses may be false, so it does not survive. */
static void retract(Prover *prover, const Script *script)
{
    Map hints = {0};
    for (uint32_t i = 0; i < prover->hint_keys.count; i++) {
        const HintState *state = hint_state(prover, i);
        if (script->hints.items[i].kind != HINT_REWRITE || state->is_identity ||
            state->tested == prover->situation)
            map_set(&hints, prover->hint_keys.items[i], 0);
    }
    Engine *engine = &prover->engine;
    engine_retract(engine, (Survivors){&prover->assumed, &hints});
    map_clear(&hints);
    for (LinkId link = 0; link < engine->links.count; link++)
        engine->links.items[link].measured = false;
    for (TermId term = 0; term < engine->terms.count; term++)
        engine->terms.items[term].stated = false;
}

uint32_t prover_load(Prover *prover, const Script *script, const Plan *plan, bool is_new)
{
    Engine *engine = &prover->engine;
    if (!is_new && prover->situation > 0)
        return engine->facts.count;
    for (uint32_t i = 0; i < prover->answers.count; i++) /* an assumption names its place */
        if (prover->answers.items[i].assumed.count)
            prover->answers.items[i].epoch = 0;
    bool moved = replace_hypotheses(prover, plan) || prover->situation == 0;
    prover->situation += moved;
    if (!hints_identify(prover, script) && !moved)
        return engine->facts.count;
    prover->epoch++;
    if (engine->instances.count)
        retract(prover, script);
    uint32_t kept = engine->facts.count;
    for (uint32_t i = 0; i < plan->items.items[0].count; i++)
        assume(prover, plan->assumed.items[i]);
    for (uint32_t i = 0; i < prover->contracts.count; i++)
        assume_contract(prover, prover->contracts.items[i]);
    return kept;
}
