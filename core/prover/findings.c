/* Reading what the search found for a goal. */
#include "prover/solver.h"

/* The default precision of a reported bound. */
enum { GAPPA_BITS = 60 };

/* Reported ends have the bits that the options ask for, or all that the engine has if that keeps a
 * number of a wide format, or a narrow range, from being lost. */
static void report_ends(const Solver *solver, const Interval *range, Finding *finding)
{
    mpfr_prec_t bits = solver->request->options->precision;
    LOCAL_INTERVAL(width, 16);
    mpfr_sub(width->lower, range->upper, range->lower, MPFR_RNDU);
    if (bits >= GAPPA_BITS && mpfr_number_p(width->lower) &&
        (mpfr_zero_p(width->lower) ||
         mpfr_get_exp(interval_extreme(range)) - mpfr_get_exp(width->lower) > bits - 20))
        bits = engine_precision(solver->engine);
    LOCAL_INTERVAL(shown, bits < MPFR_PREC_MIN ? MPFR_PREC_MIN : bits);
    interval_set(shown, range);
    finding->lower = term_dyadic(solver->engine->store, shown->lower);
    finding->upper = term_dyadic(solver->engine->store, shown->upper);
}

Finding aim_range(Solver *solver, const Aim *aim)
{
    Finding finding = NO_FINDING;
    if (!aim->has_objective || !engine_knows(solver->engine, aim->objective.slot))
        return finding;
    finding.bound = engine_step(solver->engine, aim->objective.slot);
    report_ends(solver, pool_claim(&solver->engine->pool, finding.bound)->range, &finding);
    return finding;
}

void solver_announce(Search *search, const Objective *objective)
{
    Solver *solver = search->context;
    const Aim *aim = solver->current;
    if (!search->progress || !aim || objective != &aim->objective || solver->engine->absurd != NONE)
        return;
    Finding finding = aim_range(solver, aim);
    if (finding.bound != NONE)
        solver->request->progress(solver->request, aim->target, finding);
}

/* That a square or a magnitude is not negative answers no question. */
static bool says_something(const Store *store, const Aim *aim, Finding finding)
{
    Term term = term_at(store, aim->objective.subject);
    bool is_even = term.kind == TERM_ABS || (term_is_square(term));
    return finding.upper != NONE ||
           (finding.lower != NONE && !(is_even && mpq_sgn(term_value(store, finding.lower)) == 0));
}

static void explain(Solver *solver, Aim *aim, Outcome *outcome)
{
    Objective *objective = &aim->objective;
    if (!objective->asked) {
        objective_clear(objective);
        objective_prepare(objective, solver->engine);
        engine_saturate(solver->engine);
    }
    if (!objective->sources.count)
        objective_sweep(objective, &solver->search);
    for (uint32_t i = 0; i < objective->sources.count; i++)
        array_push(&outcome->sources, objective->sources.items[i]);
    if (solver_goes_on(solver))
        outcome->attained =
            witness_maximize(solver->engine, (Hunt){&solver->context, aim->literal, NONE, objective,
                                                    solver->search.budget->points});
}

void aim_conclude(Solver *solver, Aim *aim)
{
    Engine *engine = solver->engine;
    Outcome *outcome = &solver->solution->outcomes[aim->target];
    Finding *finding = &solver->solution->findings[aim->target];
    if (aim->has_objective && solver->request->options->explain && solver_goes_on(solver))
        explain(solver, aim, outcome);
    if (engine->absurd != NONE) {
        finding->proof = engine->absurd;
        outcome->is_settled = true;
        outcome->is_vacuous = aim->objective.asked;
        return;
    }
    bool is_conditional = aim->answer && aim->answer->assumed.count;
    *finding = is_conditional ? aim->answer->finding : aim_range(solver, aim);
    if (aim->objective.asked) {
        outcome->is_settled = says_something(engine->store, aim, *finding);
        outcome->is_at_root = solver->is_root;
        outcome->is_kept = aim->answer;
        outcome->is_checked = aim->answer && aim->answer->finding.bound == finding->bound;
        outcome->is_conditional = is_conditional;
        outcome->lacked_hint = aim->objective.lacked_hint;
    } else if (engine_knows(engine, slot_of_literal(engine, aim->literal))) {
        finding->proof = engine_step(engine, slot_of_literal(engine, aim->literal));
        outcome->is_settled = true;
    }
    bool lacks_end =
        (finding->lower == NONE && (aim->objective.asked || aim->formula.lower != NONE)) ||
        (finding->upper == NONE && (aim->objective.asked || aim->formula.upper != NONE));
    if (aim->has_objective && lacks_end && finding->proof == NONE)
        outcome->obstacle = obstacle_find(engine, aim->formula.left, aim->formula.right);
}
