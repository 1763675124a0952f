/* Well-formed claims, scopes, and the dispatch to each rule's check. */
#include "number/grid.h"
#include "proof/checker.h"

static bool (*const checks[RULE_COUNT])(Checker *, const Step *) = {
#define X(identifier, name) check_##name,
    RULE_TABLE(X)
#undef X
};

static bool is_well_formed_end(mpfr_srcptr end, int outward)
{
    return !mpfr_nan_p(end) && (!mpfr_inf_p(end) || real_sign(end) == outward);
}

static bool is_well_formed(const Store *store, const Claim *claim)
{
    Predicate predicate = claim->predicate;
    if (predicate > CLAIM_ABSURD || predicate_has_range(predicate) != (claim->range != NULL))
        return false;
    if (claim->range && !(is_well_formed_end(claim->range->lower, -1) &&
                          is_well_formed_end(claim->range->upper, 1)))
        return false;
    if (predicate == CLAIM_REL && !interval_is_finite(claim->range))
        return false;
    long least = predicate == CLAIM_FLT ? 1 : -GRID_LIMIT;
    if (claim_is_grid(claim) ? claim->size < least || claim->size > GRID_LIMIT : claim->size != 0)
        return false;
    bool paired = predicate == CLAIM_REL || predicate == CLAIM_EQL;
    if (paired ? claim->reference >= store->terms.count : claim->reference != NONE)
        return false;
    if (claim_is_literal(claim))
        return claim->subject < store->formulas.count && !formula_at(store, claim->subject).asks;
    return predicate == CLAIM_ABSURD ? claim->subject == NONE : claim->subject < store->terms.count;
}

static bool follows(Checker *checker, StepId id)
{
    const Step *step = &checker->proof->steps.items[id];
    for (uint32_t i = 0; i < step->premise_count; i++)
        if (step->premises[i] >= id)
            return false;
    return step->rule < RULE_COUNT && is_well_formed(checker->store, &step->claim) &&
           checks[step->rule](checker, step);
}

bool proof_check_step(const Proof *proof, const Store *store, StepId step)
{
    LOCAL_INTERVAL(scratch, proof->precision);
    Checker checker = {proof, store, NULL, scratch};
    return follows(&checker, step);
}

typedef struct {
    bool *is_live;
    IdList live;     /* in order */
    IdList branches; /* the steps that opened the branches still open */
} Scopes;

/* Checks that the step's premises are in scope, and opens and closes branches. */
static bool enter(Scopes *scopes, const Step *step, StepId id)
{
    for (uint32_t i = 0; i < step->premise_count; i++)
        if (!scopes->is_live[step->premises[i]])
            return false;
    if (step->rule == RULE_OTHERWISE || step->rule == RULE_CASES) {
        if (!scopes->branches.count || array_pop(&scopes->branches) != step->premises[0])
            return false;
        while (scopes->live.count && array_last(&scopes->live) >= step->premises[0])
            scopes->is_live[array_pop(&scopes->live)] = false;
    }
    if (step->rule == RULE_SUPPOSE || step->rule == RULE_OTHERWISE)
        array_push(&scopes->branches, id);
    array_push(&scopes->live, id);
    scopes->is_live[id] = true;
    return true;
}

bool proof_check(const Proof *proof, const Store *store, Deadline *deadline, StepId *rejected)
{
    LOCAL_INTERVAL(scratch, proof->precision);
    Checker checker = {proof, store, deadline, scratch};
    Scopes scopes = {.is_live = memory_allocate(proof->steps.count, sizeof(bool))};
    Map hypotheses = {0};
    for (uint32_t i = 0; i < proof->hypotheses.count; i++) {
        Literal literal = proof->hypotheses.items[i];
        map_set(&hypotheses, literal_key(literal), i);
    }
    StepId id = 0;
    for (; id < proof->steps.count && !deadline_poll(deadline); id++) {
        const Step *step = &proof->steps.items[id];
        uint64_t literal = literal_key(literal_of(&step->claim));
        bool valid = step->rule == RULE_GIVEN
                         ? is_well_formed(store, &step->claim) && claim_is_literal(&step->claim) &&
                               !step->premise_count && map_get(&hypotheses, literal) != NONE
                         : follows(&checker, id);
        if (!valid || !enter(&scopes, step, id))
            break;
    }
    bool accepted = id > 0 && id == proof->steps.count && scopes.branches.count == 0;
    if (!accepted && rejected)
        *rejected = deadline && deadline->passed ? NONE
                    : scopes.branches.count && id == proof->steps.count
                        ? array_last(&scopes.branches)
                        : id;
    map_clear(&hypotheses);
    array_clear(&scopes.live);
    array_clear(&scopes.branches);
    free(scopes.is_live);
    return accepted;
}
