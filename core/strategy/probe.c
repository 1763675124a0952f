/* What can be read from a search once it is over. */
#include "strategy/state.h"
#include "witness/witness.h"

const Interval *strategy_range(Strategy *strategy, TermId term)
{
    return facts_range(strategy->facts, term);
}

bool strategy_falsifies(Strategy *strategy, FormulaId formula)
{
    if (!strategy_goes_on(strategy))
        return false;
    Hunt hunt = {.hypotheses = &strategy->hypotheses,
                 .goal = {formula, true},
                 .whole = NONE,
                 .points = budget_of(EFFORT_QUICK)->points};
    Witness witness = witness_refute(strategy->facts, hunt);
    array_clear(&witness.point);
    return witness.found;
}

const Proof *strategy_steps(const Strategy *strategy)
{
    return &strategy->context.pool.graph;
}
