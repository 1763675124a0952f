/* Proving a stated goal: assume its negation, and split until every case is absurd. */
#include "cases/cut.h"

typedef struct {
    Bisection how;
    Cutter *cutter;
    uint64_t work_limit;
    uint32_t step_limit;
    uint32_t sampled; /* the halvings at the last test for futility */
} Refutation;

/* How the search got to the current case. */
typedef struct {
    uint32_t depth, halvings;
    bool after_logic, after_grid; /* the last cut was on a literal, or at a point a hint gave */
    Cut last;
} Descent;

static void note_impasse(Refutation *refutation, const Descent *descent)
{
    Impasse *impasse = refutation->how.impasse;
    if (impasse && descent->depth > 0 && descent->last.author.hint && !impasse->hint)
        *impasse =
            (Impasse){descent->last.author.hint, descent->last.term,
                      estimate_of(facts_range(refutation->cutter->facts, descent->last.term))};
}

/* Each time the search gets well deeper, it tries a tiny box; if even that resists, it ends. */
static bool is_futile(Refutation *refutation, uint32_t halvings)
{
    Facts *facts = refutation->cutter->facts;
    if (halvings < refutation->sampled + FUTILITY_PERIOD)
        return false;
    refutation->sampled = halvings;
    if (!cases_enter_sample(refutation->cutter, FUTILITY_SHARE))
        return false;
    bool resists = facts_absurdity(facts) == NONE;
    facts_pop(facts);
    return resists;
}

/* Chooses the cut. On reaching a case that the logic, or the hints' own points, no longer split, it
 * first gives the other engines their chance. False if the case is absurd or cannot be split. */
static bool choose_cut(Refutation *refutation, Descent *descent, Cut *cut)
{
    Context *context = refutation->cutter->context;
    if (descent->after_logic)
        cutter_restart(refutation->cutter);
    bool planned = cutter_next(refutation->cutter, false, cut);
    bool fresh =
        descent->after_logic ? !planned || cut->term != NONE : descent->after_grid && !planned;
    if (fresh && refutation->how.refine) {
        refutation->how.refine(refutation->how.data, NULL);
        if (facts_absurdity(refutation->cutter->facts) != NONE)
            return false;
    }
    descent->after_logic = planned && cut->term == NONE;
    descent->after_grid = planned && cut->term != NONE;
    if (planned)
        return true;
    uint32_t allowed =
        (uint32_t)context->script->options.dichotomy * (refutation->cutter->axes.count > 1 ? 2 : 1);
    return descent->halvings++ < allowed && !is_futile(refutation, descent->halvings) &&
           cutter_next(refutation->cutter, true, cut);
}

/* A step for absurdity in the current frame, or NONE. The recursion is at most CUT_DEPTH deep. */
static StepId refute(Refutation *refutation, Descent descent)
{
    Context *context = refutation->cutter->context;
    Facts *facts = refutation->cutter->facts;
    facts_saturate(facts);
    context->boxes++;
    if (facts_absurdity(facts) != NONE)
        return facts_absurdity(facts);
    Cut cut;
    if (context_work(context) > refutation->work_limit ||
        context->pool.graph.steps.count > refutation->step_limit || descent.depth == CUT_DEPTH ||
        deadline_passed(context->deadline) || !choose_cut(refutation, &descent, &cut)) {
        if (facts_absurdity(facts) == NONE)
            note_impasse(refutation, &descent);
        return facts_absurdity(facts);
    }
    descent.depth++;
    descent.last = cut;
    Fork fork = cut_fork(&context->pool, facts_branch(facts), &cut);
    StepId results[2];
    for (int side = 0; side < 2; side++) {
        facts_push(facts);
        facts_assert(facts, fork.branch[side]);
        results[side] = refute(refutation, descent);
        facts_pop(facts);
        if (results[side] == NONE ||
            context->pool.standings.items[results[side]].branch != fork.branch[side])
            return results[side];
    }
    return cut_join(&context->pool, &cut, fork, results, claim_absurd());
}

bool cases_prove(Cutter *cutter, Literal literal, Bisection bisection)
{
    Facts *facts = cutter->facts;
    Context *context = cutter->context;
    Refutation refutation = {.how = bisection,
                             .cutter = cutter,
                             .work_limit = context_work(context) + bisection.work,
                             .step_limit = context->pool.graph.steps.count +
                                           context->budget->bisection_steps};
    Fork fork = pool_fork_on_literal(&context->pool, facts_branch(facts), literal_negate(literal));
    cutter_restart(cutter);
    facts_push(facts);
    facts_assert(facts, fork.branch[0]);
    StepId absurd = refute(&refutation, (Descent){0});
    facts_pop(facts);
    if (absurd == NONE)
        return false;
    facts_assert(facts,
                 pool_join(&context->pool, fork, absurd, fork.branch[1], literal_claim(literal)));
    facts_saturate(facts);
    return true;
}
