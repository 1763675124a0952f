/* Hints are advice. A rewriting becomes a link, which has no effect until its equality is proved:
 * as an identity, by the relations that roots and hypotheses give, or by any other rule. */
#include "prover/collect.h"
#include "prover/identity.h"
#include "prover/prover.h"
#include "prover/relations.h"
#include "prover/witness.h"
#include "term/print.h"

enum { HINT_POINTS = 60, SHOWN_VARIABLES = 6 };

static uint32_t key_of(const Hint *hint)
{
    uint64_t key = hash_mix(0, hint->kind);
    if (hint->kind != HINT_SPLIT)
        key = hash_mix(key, map_pair(hint->left, hint->right));
    key = hash_mix(key, hint->kind == HINT_SPLIT ? hint->until : hint->condition);
    for (uint32_t i = 0; i < hint->targets.count; i++)
        key = hash_mix(key, hint->targets.items[i]);
    for (uint32_t i = 0; i < hint->splits.count; i++) {
        const Split *split = &hint->splits.items[i];
        key = hash_mix(hash_mix(key, map_pair(split->kind, split->term)), split->parts);
        for (uint32_t j = 0; j < split->points.count; j++)
            key = hash_mix(key, split->points.items[j]);
    }
    return (uint32_t)(key % NONE);
}

bool hints_identify(Prover *prover, const Script *script)
{
    bool changed = script->hints.count != prover->hint_keys.count;
    array_extend(&prover->hint_keys, script->hints.count, NONE);
    prover->hint_keys.count = script->hints.count;
    for (uint32_t i = 0; i < script->hints.count; i++) {
        uint32_t key = key_of(&script->hints.items[i]);
        changed |= key != prover->hint_keys.items[i];
        prover->hint_keys.items[i] = key;
        if (map_get(&prover->hint_places, key) != NONE)
            continue;
        map_set(&prover->hint_places, key, prover->hints.count);
        array_push(&prover->hints, ((HintState){.link = NONE, .zero_divisor = NONE}));
    }
    return changed;
}

static HintState *state_of(const Prover *prover, uint32_t place)
{
    return &prover->hints.items[map_get(&prover->hint_places, prover->hint_keys.items[place])];
}

const HintState *hint_state(const Prover *prover, uint32_t place)
{
    return state_of(prover, place);
}

static LinkId link_rewriting(Engine *engine, const Hint *hint, uint32_t key)
{
    engine_constrain(engine, &hint->left, 1);
    engine_register(engine, &hint->right, 1);
    engine_state(engine, hint->left);
    TermId approximate, accurate;
    if (read_error(engine->store, hint->left, &approximate, &accurate) &&
        term_kind(engine->store, hint->left) == TERM_DIVIDE)
        link_declare(engine, LINK_APPROXIMATES, approximate, accurate, key);
    return link_declare(engine, LINK_REWRITES, hint->left, hint->right, key);
}

static void examine(Prover *prover, const Hint *hint, HintState *state, uint32_t key)
{
    Identity identity = {0};
    state->is_examined = true;
    state->zero_divisor =
        identity_zero_divisor(prover->store, (TermId[]){hint->left, hint->right}, 2);
    if (state->zero_divisor != NONE ||
        !identity_find(&identity, prover->store, hint->left, hint->right))
        return;
    state->is_identity = true;
    state->link = link_rewriting(&prover->engine, hint, key);
    engine_add_identity(&prover->engine, hint->left, hint->right, &identity.opaque,
                        &identity.divisors, state->link);
    state->divisors = identity.divisors;
    array_clear(&identity.opaque);
}

static char *find_refutation(Prover *prover, const Hint *hint)
{
    Hunt hunt = {&prover->hypotheses,
                 {hint_statement(prover->store, hint), true},
                 NONE,
                 NULL,
                 HINT_POINTS * (1 + prover->engine.written.count / 60)};
    Witness witness = witness_refute(&prover->engine, hunt);
    if (!witness.found)
        return NULL;
    IdList own = {0};
    term_collect(&own, prover->store, (TermId[]){hint->left, hint->right}, 2);
    Text text = {0};
    for (uint32_t i = 0, shown = 0; i < witness.point.count && shown <= SHOWN_VARIABLES; i++) {
        Assignment assignment = witness.point.items[i];
        if (!id_list_contains(&own, assignment.variable))
            continue;
        if (shown++ == SHOWN_VARIABLES) {
            text_append(&text, ", ...");
            break;
        }
        text_format(&text, "%s %s = ", shown > 1 ? "," : " at",
                    term_name(prover->store, assignment.variable));
        print_rational(&text, term_value(prover->store, assignment.value));
    }
    array_clear(&own);
    witness_clear(&witness);
    text_append(&text, "");
    return text_release(&text);
}

static void install_rewriting(Prover *prover, const Hint *hint, HintState *state, uint32_t key)
{
    Engine *engine = &prover->engine;
    if (!state->is_examined)
        examine(prover, hint, state, key);
    if (state->zero_divisor != NONE || hint->left == hint->right)
        return;
    bool untested = !state->is_identity && state->tested != prover->situation;
    if (untested) {
        engine_register(engine, (TermId[]){hint->left, hint->right}, 2);
        engine_saturate(engine);
        free(state->refutation);
        state->refutation = engine->absurd == NONE ? find_refutation(prover, hint) : NULL;
        if (deadline_passed(engine->deadline))
            return;
        state->tested = prover->situation;
    }
    if (state->refutation)
        return;
    bool dormant = state->link != NONE && !engine->links.items[state->link].active;
    state->link = link_rewriting(engine, hint, key);
    if (!state->is_identity && (untested || dormant)) {
        demand_equal(engine, hint->left, hint->right);
        link_by_relations(engine, hint->left, hint->right, &prover->hypotheses, key);
    }
}

static void install_split(Prover *prover, const Hint *hint)
{
    Engine *engine = &prover->engine;
    engine_register(engine, hint->targets.items, hint->targets.count);
    if (hint->until != NONE)
        prover_declare(prover, hint->until, false);
    for (uint32_t i = 0; i < hint->splits.count; i++) {
        engine_constrain(engine, &hint->splits.items[i].term, 1);
        engine_state(engine, hint->splits.items[i].term);
        demand_bound(engine, hint->splits.items[i].term);
    }
}

void hints_install(Prover *prover, const Script *script)
{
    Engine *engine = &prover->engine;
    for (uint32_t i = 0; i < script->hints.count && !deadline_passed(engine->deadline); i++) {
        const Hint *hint = &script->hints.items[i];
        uint32_t key = prover->hint_keys.items[i];
        if (hint->kind == HINT_REWRITE) {
            install_rewriting(prover, hint, state_of(prover, i), key);
        } else if (hint->kind == HINT_SPLIT) {
            install_split(prover, hint);
        } else if (hint->left != hint->right) {
            engine_register(engine, (TermId[]){hint->left, hint->right}, 2);
            state_of(prover, i)->link =
                link_declare(engine, LINK_APPROXIMATES, hint->left, hint->right, key);
        }
    }
}

bool hint_is_unproved(Prover *prover, const Script *script, uint32_t place)
{
    const Hint *hint = &script->hints.items[place];
    const HintState *state = state_of(prover, place);
    Engine *engine = &prover->engine;
    return hint->kind == HINT_REWRITE && state->link != NONE && !state->refutation &&
           (state->is_identity || state->tested == prover->situation) && engine->absurd == NONE &&
           !engine_knows(engine, slot_find(engine, CLAIM_EQL, hint->left, hint->right));
}
