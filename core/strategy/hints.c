#include "strategy/hints.h"

#include "algebra/error.h"
#include "term/print.h"
#include "witness/witness.h"

enum { SHOWN_VARIABLES = 6, SHOWN_BYTES = 80 };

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

bool hints_identify(Strategy *strategy)
{
    const Script *script = strategy->context.script;
    bool changed = script->hints.count != strategy->hint_keys.count;
    array_extend(&strategy->hint_keys, script->hints.count, NONE);
    strategy->hint_keys.count = script->hints.count;
    for (uint32_t i = 0; i < script->hints.count; i++) {
        uint32_t key = key_of(&script->hints.items[i]);
        changed |= key != strategy->hint_keys.items[i];
        strategy->hint_keys.items[i] = key;
        if (map_get(&strategy->hint_places, key) != NONE)
            continue;
        map_set(&strategy->hint_places, key, strategy->hints.count);
        array_push(&strategy->hints, ((HintState){.zero_divisor = NONE}));
    }
    return changed;
}

static void link_rewriting(Facts *facts, const Hint *hint, uint32_t key, const Identity *identity)
{
    facts_state(facts, hint->left);
    facts_register(facts, &hint->right, 1);
    TermId approximate, accurate;
    if (read_error(facts_store(facts), hint->left, &approximate, &accurate))
        facts_link(facts, LINK_APPROXIMATES, approximate, accurate, key, NULL);
    facts_link(facts, LINK_REWRITES, hint->left, hint->right, key, identity);
}

static void examine(Strategy *strategy, const Hint *hint, HintState *state, uint32_t key)
{
    Identity identity = {0};
    state->is_examined = true;
    state->zero_divisor =
        identity_zero_divisor(strategy->context.store, (TermId[]){hint->left, hint->right}, 2);
    if (state->zero_divisor != NONE ||
        !identity_find(&identity, strategy->context.store, hint->left, hint->right))
        return;
    state->is_identity = true;
    link_rewriting(strategy->facts, hint, key, &identity);
    state->divisors = identity.divisors;
    array_clear(&identity.opaque);
}

static char *find_refutation(Strategy *strategy, const Hint *hint)
{
    Hunt hunt = {&strategy->hypotheses,
                 {hint_statement(strategy->context.store, hint), true},
                 NONE,
                 NULL,
                 HINT_POINTS * (1 + facts_written(strategy->facts)->count / TERMS_PER_POINT),
                 NULL};
    Witness witness = witness_refute(strategy->facts, hunt);
    if (!witness.found)
        return NULL;
    IdList own = {0};
    term_collect(&own, strategy->context.store, (TermId[]){hint->left, hint->right}, 2);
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
                    term_name(strategy->context.store, assignment.variable));
        print_rational(&text, term_value(strategy->context.store, assignment.value));
    }
    array_clear(&own);
    array_clear(&witness.point);
    text_append(&text, "");
    return text_release(&text);
}

static void install_rewriting(Strategy *strategy, const Hint *hint, HintState *state, uint32_t key)
{
    Facts *facts = strategy->facts;
    if (!state->is_examined)
        examine(strategy, hint, state, key);
    if (state->zero_divisor != NONE || hint->left == hint->right)
        return;
    bool untested = !state->is_identity && state->tested != strategy->situation;
    if (untested) {
        facts_register(facts, (TermId[]){hint->left, hint->right}, 2);
        facts_saturate(facts);
        free(state->refutation);
        state->refutation = facts_absurdity(facts) == NONE ? find_refutation(strategy, hint) : NULL;
        if (deadline_passed(strategy->context.deadline))
            return;
        state->tested = strategy->situation;
    }
    if (state->refutation)
        return;
    const Link *link = facts_find_link(facts, LINK_REWRITES, hint->left, hint->right);
    bool dormant = link && !link->active;
    link_rewriting(facts, hint, key, NULL);
    state->is_linked = true;
    if (!state->is_identity && (untested || dormant)) {
        facts_want(facts, (Topic){CLAIM_EQL, hint->left, hint->right});
        facts_relate(facts, hint->left, hint->right, &strategy->hypotheses, key);
    }
}

static void install_split(Strategy *strategy, const Hint *hint)
{
    Facts *facts = strategy->facts;
    facts_register(facts, hint->targets.items, hint->targets.count);
    if (hint->until != NONE)
        facts_declare(facts, hint->until, false);
    for (uint32_t i = 0; i < hint->splits.count; i++) {
        facts_state(facts, hint->splits.items[i].term);
        facts_want(facts, topic_of_range(hint->splits.items[i].term, NONE));
    }
}

void hints_install(Strategy *strategy)
{
    const Script *script = strategy->context.script;
    Facts *facts = strategy->facts;
    for (uint32_t i = 0; i < script->hints.count && !deadline_passed(strategy->context.deadline);
         i++) {
        const Hint *hint = &script->hints.items[i];
        uint32_t key = strategy->hint_keys.items[i];
        if (hint->kind == HINT_REWRITE) {
            install_rewriting(strategy, hint, hint_state(strategy, i), key);
        } else if (hint->kind == HINT_SPLIT) {
            install_split(strategy, hint);
        } else if (hint->left != hint->right) {
            facts_register(facts, (TermId[]){hint->left, hint->right}, 2);
            facts_link(facts, LINK_APPROXIMATES, hint->left, hint->right, key, NULL);
        }
    }
}

bool hint_is_unproved(Strategy *strategy, uint32_t place)
{
    const Script *script = strategy->context.script;
    const Hint *hint = &script->hints.items[place];
    const HintState *state = hint_state(strategy, place);
    Facts *facts = strategy->facts;
    return hint->kind == HINT_REWRITE && state->is_linked && !state->refutation &&
           (state->is_identity || state->tested == strategy->situation) &&
           facts_absurdity(facts) == NONE &&
           !facts_claim(facts, (Topic){CLAIM_EQL, hint->left, hint->right});
}

static bool is_known_pair(Facts *facts, const Hint *hint)
{
    const Link *link = facts_find_link(facts, LINK_APPROXIMATES, hint->left, hint->right);
    return hint->left == hint->right || (link && link->measured) ||
           facts_find_link(facts, LINK_ROUNDS, hint->left, hint->right);
}

void hints_report(Strategy *strategy, Diagnostics *diagnostics)
{
    const Script *script = strategy->context.script;
    Printer printer = {strategy->context.store, script, false, SHOWN_BYTES};
    for (uint32_t i = 0; i < script->hints.count; i++) {
        const Hint *hint = &script->hints.items[i];
        const HintState *state = hint_state(strategy, i);
        if (hint->kind == HINT_APPROXIMATE && is_known_pair(strategy->facts, hint))
            diagnostics_add(
                diagnostics, DIAGNOSTIC_USELESS_PAIR, hint->span,
                "a rounding or a hypothesis already pairs these terms; remove the hint");
        if (state->refutation)
            diagnostics_add(diagnostics, DIAGNOSTIC_FALSE_HINT, hint->span,
                            "the two sides of this hint differ%s, where the hypotheses hold; it is "
                            "not used",
                            state->refutation);
        if (state->zero_divisor == NONE || !strategy->options.warn_null_denominator)
            continue;
        Text divisor = {0};
        print_term(&divisor, &printer, state->zero_divisor);
        diagnostics_add(diagnostics, DIAGNOSTIC_ZERO_DIVISOR, hint->span,
                        "this hint divides by %s, which is always zero; it is not used",
                        text_string(&divisor));
        text_clear(&divisor);
    }
}
