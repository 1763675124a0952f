/* One pass from the conclusion back to the hypotheses. When a step is reached, all the steps that
 * use it are final, so it is dropped, bypassed or widened as far as their checks allow. The proof
 * is valid after each change. */
#include "emit/simplify.h"

#include "emit/simplify_sweep.h"
#include "emit/simplify_taylor.h"
#include "proof/check.h"

#include <assert.h>

/* An end of this many bits is not shortened. */
enum { SHORT_BITS = 4 };

typedef struct {
    Proof work;
    Arena *arena; /* of the result */
    const Store *store;
    Deadline *deadline;
    IdList *users;  /* by step; a `cases` uses the results of both its branches */
    StepId *closer; /* by `suppose` or `otherwise`: its `cases`, if that is needed, else 0 */
    StepId conclusion;
} Simplifier;

static Step *step_at(const Simplifier *simplifier, StepId id)
{
    return &simplifier->work.steps.items[id];
}

static bool are_alike(const Interval *before, const Interval *after, mpfr_prec_t precision)
{
    LOCAL_INTERVAL(first, precision);
    LOCAL_INTERVAL(second, precision);
    interval_set(first, before);
    interval_set(second, after);
    return interval_is_subset(first, second) && interval_is_subset(second, first);
}

/* The bits to which a model rounds that premise: all of them for a constant. */
static mpfr_prec_t bits_seen(const Simplifier *simplifier, const Step *user, TermId subject)
{
    for (uint32_t i = 0; i < user->model->node_count; i++)
        if (user->model->nodes[i].kind == MODEL_CONSTANT && user->model->nodes[i].term == subject)
            return simplifier->work.precision;
    return user->model->precision;
}

/* Sweeps, models and expansions first round their premises; they are too costly to run for each
 * trial. */
static bool user_accepts(const Simplifier *simplifier, StepId id, const Claim *before,
                         const Claim *after)
{
    const Step *user = step_at(simplifier, id);
    if (step_is_sweep(user))
        return are_alike(before->range, after->range, user->sweep->precision);
    if (user->rule == RULE_TAYLOR)
        return !before->range || are_alike(before->range, after->range, simplifier->work.precision);
    if (user->rule == RULE_MODEL)
        return !before->range ||
               are_alike(before->range, after->range, bits_seen(simplifier, user, before->subject));
    return proof_check_step(&simplifier->work, simplifier->store, id);
}

/* Whether the step's users would all check if this were its claim. */
static bool users_accept(Simplifier *simplifier, StepId id, const Claim *claim)
{
    Step *step = step_at(simplifier, id);
    Claim before = step->claim;
    step->claim = *claim;
    bool accepted = !deadline_poll(simplifier->deadline);
    const IdList *users = &simplifier->users[id];
    for (uint32_t i = 0; accepted && i < users->count; i++)
        accepted = user_accepts(simplifier, users->items[i], &before, claim);
    step->claim = before;
    return accepted;
}

/* One end of a step's range, on its way outward. `claim` has the range that holds `end`. */
typedef struct {
    Simplifier *simplifier;
    StepId id;
    const Claim *claim;
    mpfr_ptr end;
    int outward;
} Widening;

/* Moves the end to `value`, if the step's users accept that. */
static bool try_end(const Widening *widening, mpfr_srcptr value)
{
    LOCAL_INTERVAL(saved, mpfr_get_prec(widening->end));
    mpfr_set(saved->lower, widening->end, MPFR_RNDN);
    mpfr_set(widening->end, value, widening->outward < 0 ? MPFR_RNDD : MPFR_RNDU);
    bool accepted = users_accept(widening->simplifier, widening->id, widening->claim);
    if (!accepted)
        mpfr_set(widening->end, saved->lower, MPFR_RNDN);
    return accepted;
}

/* Tries the end rounded outward to that many bits. */
static bool try_bits(const Widening *widening, mpfr_prec_t bits)
{
    LOCAL_INTERVAL(brief, bits);
    mpfr_set(brief->lower, widening->end, widening->outward < 0 ? MPFR_RNDD : MPFR_RNDU);
    return try_end(widening, brief->lower);
}

/* Tries infinity, then zero, then the fewest bits that will do. */
static void widen_end(const Widening *widening)
{
    Predicate predicate = widening->claim->predicate;
    if (mpfr_inf_p(widening->end))
        return;
    LOCAL_INTERVAL(simplest, 2);
    mpfr_set_inf(simplest->lower, widening->outward);
    mpfr_set_zero(simplest->upper, 1);
    bool may_be_infinite =
        predicate == CLAIM_BND || (predicate == CLAIM_ABS && widening->outward > 0);
    if ((may_be_infinite && try_end(widening, simplest->lower)) ||
        (real_sign(widening->end) == -widening->outward && try_end(widening, simplest->upper)))
        return;
    mpfr_prec_t enough = mpfr_min_prec(widening->end), too_few = 1;
    /* Dropping one bit tells at once if there is no slack. */
    if (enough <= SHORT_BITS || !try_bits(widening, --enough))
        return;
    while (too_few + 1 < enough) {
        mpfr_prec_t bits = (too_few + enough) / 2;
        if (try_bits(widening, bits))
            enough = bits;
        else
            too_few = bits;
    }
}

static void widen(Simplifier *simplifier, StepId id)
{
    Step *step = step_at(simplifier, id);
    Interval *range = interval_clone(simplifier->arena, step->claim.range);
    Claim claim = step->claim;
    claim.range = range;
    widen_end(&(Widening){simplifier, id, &claim, range->lower, -1});
    widen_end(&(Widening){simplifier, id, &claim, range->upper, 1});
    step->claim = claim;

    Step original = *step;
    *step = (Step){.rule = RULE_UNBOUNDED, .claim = claim};
    if (!proof_check_step(&simplifier->work, simplifier->store, id))
        *step = original;
}

/* The premises are the simplifier's own copies. */
static void redirect(Step *user, StepId from, StepId to)
{
    for (uint32_t i = 0; i < user->premise_count; i++)
        if (user->premises[i] == from)
            ((StepId *)user->premises)[i] = to;
}

/* Lets the users of a step rest on an earlier one that says as much. */
static bool bypass(Simplifier *simplifier, StepId id, StepId earlier)
{
    const Claim *claim = &step_at(simplifier, earlier)->claim;
    const Claim *own = &step_at(simplifier, id)->claim;
    if (claim->predicate != own->predicate || !claim_implies(claim, own) ||
        (id == simplifier->conclusion && !claim_implies(own, claim)) ||
        !users_accept(simplifier, id, claim))
        return false;
    for (IdList *users = &simplifier->users[id]; users->count;) {
        StepId user = array_pop(users);
        Step *step = step_at(simplifier, user);
        redirect(step, id, earlier);
        if (step->rule == RULE_CASES)
            redirect(step_at(simplifier, step->premises[0]), id, earlier);
        array_push(&simplifier->users[earlier], user);
    }
    if (id == simplifier->conclusion)
        simplifier->conclusion = earlier;
    return true;
}

/* Replaces a case analysis by the result of a branch that does not use its supposition. */
static bool merge_cases(Simplifier *simplifier, StepId cases, StepId result)
{
    Step *step = step_at(simplifier, cases);
    if (bypass(simplifier, cases, result))
        return true;
    if (step_at(simplifier, result)->claim.predicate != CLAIM_ABSURD)
        return false;
    step->rule = RULE_ABSURD;
    step->premises = arena_copy(simplifier->arena, &result, sizeof result);
    step->premise_count = 1;
    return true;
}

/* At the step that opens a branch, whose own steps are all final. */
static void leave_branch(Simplifier *simplifier, StepId opener)
{
    StepId cases = simplifier->closer[opener];
    const Step *step = step_at(simplifier, opener);
    if (!cases)
        return;
    StepId otherwise = step_at(simplifier, cases)->premises[0];
    StepId result = step_at(simplifier, opener == otherwise ? cases : otherwise)->premises[1];
    if (!simplifier->users[opener].count && merge_cases(simplifier, cases, result))
        return;
    if (opener == otherwise) {
        simplifier->closer[step->premises[0]] = cases;
        array_push(&simplifier->users[step->premises[1]], cases);
    }
}

static void simplify_step(Simplifier *simplifier, StepId id)
{
    Step *step = step_at(simplifier, id);
    if (step->claim.range && id != simplifier->conclusion)
        widen(simplifier, id);
    if (step->rule == RULE_CASES) {
        simplifier->closer[step->premises[0]] = id;
        array_push(&simplifier->users[step->premises[1]], id);
        return;
    }
    for (uint32_t i = 0; i < step->premise_count; i++)
        if (bypass(simplifier, id, step->premises[i]))
            return;
    if (step_is_sweep(step))
        step->sweep = sweep_simplify(simplifier->arena, &simplifier->work, simplifier->store, step,
                                     simplifier->deadline);
    if (step->rule == RULE_TAYLOR)
        step->taylor = taylor_simplify(simplifier->arena, &simplifier->work, simplifier->store,
                                       step, simplifier->deadline);
    for (uint32_t i = 0; i < step->premise_count; i++)
        array_push(&simplifier->users[step->premises[i]], id);
}

/* Copies the steps that the conclusion rests on, and lists the hypotheses among them. */
static void keep_needed(Proof *simple, const Proof *work, StepId conclusion)
{
    bool *needed = memory_allocate(work->steps.count, sizeof *needed);
    StepId *renamed = memory_allocate(work->steps.count, sizeof *renamed);
    needed[conclusion] = true;
    for (StepId id = conclusion + 1; id-- > 0;)
        for (uint32_t i = 0; needed[id] && i < work->steps.items[id].premise_count; i++)
            needed[work->steps.items[id].premises[i]] = true;
    Map given = {0};
    for (StepId id = 0; id <= conclusion; id++) {
        if (!needed[id])
            continue;
        Step step = work->steps.items[id];
        for (uint32_t i = 0; i < step.premise_count; i++)
            ((StepId *)step.premises)[i] = renamed[step.premises[i]];
        renamed[id] = simple->steps.count;
        array_push(&simple->steps, step);
        Literal literal = {step.claim.subject, step.claim.predicate == CLAIM_TRUE};
        uint64_t key = map_pair(literal.formula, literal.holds);
        if (step.rule == RULE_GIVEN && map_get(&given, key) == NONE) {
            map_set(&given, key, 0);
            array_push(&simple->hypotheses, literal);
        }
    }
    map_clear(&given);
    free(needed);
    free(renamed);
}

void proof_simplify(Proof *simple, const Proof *proof, const Store *store, Deadline *deadline)
{
    uint32_t count = proof->steps.count;
    assert(count > 0);
    simple->precision = proof->precision;
    Simplifier simplifier = {.work.precision = proof->precision,
                             .arena = &simple->arena,
                             .store = store,
                             .deadline = deadline,
                             .users = memory_allocate(count, sizeof(IdList)),
                             .closer = memory_allocate(count, sizeof(StepId)),
                             .conclusion = count - 1};
    for (StepId id = 0; id < count; id++) {
        Step step = proof->steps.items[id];
        step.premises =
            arena_copy(&simple->arena, step.premises, step.premise_count * sizeof(StepId));
        array_push(&simplifier.work.steps, step);
    }
    for (StepId id = count; id-- > 0 && !deadline_poll(deadline);) {
        Rule rule = step_at(&simplifier, id)->rule;
        if (rule == RULE_SUPPOSE || rule == RULE_OTHERWISE)
            leave_branch(&simplifier, id);
        else if (simplifier.users[id].count || id == simplifier.conclusion)
            simplify_step(&simplifier, id);
    }
    keep_needed(simple, &simplifier.work, simplifier.conclusion);
    for (StepId id = 0; id < count; id++)
        free(simplifier.users[id].items);
    free(simplifier.users);
    free(simplifier.closer);
    proof_clear(&simplifier.work);
}
