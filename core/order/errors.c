/* Lemmas on rnd(a) - a that depend on a. */
#include "order/lemmas.h"
#include "order/majorant.h"
#include "order/representable.h"

static void apply_direction(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    Facts *facts = problem->facts;
    TermId a = term_at(problem->store, lemma->subject).left;
    TermId error = difference_of(problem->store, lemma->subject, a);
    bool is_above = lemma->conclusion == error;
    StepId sign = inequality_sign(facts, premises[0], lemma->side, a);
    problem_add(problem,
                inequality_of_range(
                    facts, sign_by(facts, RULE_ROUND_ERROR, error, is_above, !is_above, &sign, 1),
                    is_above ? 1 : -1));
}

/* Toward zero or away from it, the sign of the operand gives that of the error. */
static void propose_direction(Problem *problem, Lemmas *lemmas, TermId rounded, TermId a)
{
    Store *store = problem->store;
    Direction direction = term_rounding(store, rounded).direction;
    int moved = linear_compare(problem->linear, rounded, a);
    int side = direction == DIRECTION_ZR ? moved : -moved;
    if ((direction == DIRECTION_ZR || direction == DIRECTION_AW) && moved &&
        side * linear_sign(problem->linear, a) >= 0)
        array_push(lemmas, ((Lemma){apply_direction,
                                    1,
                                    {{signed_term(store, side, a), false}},
                                    true,
                                    excess_of(store, -moved, rounded, a),
                                    RANK_SIGN,
                                    rounded,
                                    .side = side}));
}

static void apply_majorant(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)premises;
    mpq_t factor, rest;
    mpq_inits(factor, rest, NULL);
    Inequality majorant = majorant_rounding(problem->facts, lemma->subject, factor, rest);
    problem_add(problem, majorant_side(problem->facts, majorant, lemma->side));
    mpq_clears(factor, rest, NULL);
}

/* The rest is left out of the test, so the lemma may be one that the system has. */
static void propose_majorant(Problem *problem, Lemmas *lemmas, TermId rounded, TermId a)
{
    mpq_t factor, rest;
    mpq_inits(factor, rest, NULL);
    rounding_majorant(factor, rest, term_rounding(problem->store, rounded));
    int side = linear_compare(problem->linear, rounded, a);
    TermId bound = scaled_magnitude(problem->store, factor, a);
    TermId error = excess_of(problem->store, side, rounded, a);
    TermId slack = difference_of(problem->store, bound, error);
    if (side && linear_sign(problem->linear, slack) < 0 &&
        !system_find(&problem->system,
                     sum_of(problem->store, slack, term_constant(problem->store, rest)), false))
        array_push(lemmas, ((Lemma){apply_majorant, .subject = rounded, .side = side}));
    mpq_clears(factor, rest, NULL);
}

static void apply_nearest(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)premises;
    Facts *facts = problem->facts;
    Store *store = problem->store;
    TermId a = term_at(store, lemma->subject).left;
    TermId distance = magnitude_of(store, difference_of(store, lemma->other, a));
    Inequality majorant = INEQUALITY_BY(
        facts, RULE_ROUND_NEAREST,
        majorant_term(store, difference_of(store, lemma->subject, a), distance),
        representable_step(facts, term_rounding(store, lemma->subject), lemma->other));
    problem_add(problem, majorant_side(facts, majorant, lemma->side));
}

/* To nearest, the error of a sum is at most its distance to a representable operand. */
static void propose_nearest(Problem *problem, Lemmas *lemmas, TermId rounded, TermId a)
{
    Store *store = problem->store;
    Rounding rounding = term_rounding(store, rounded);
    Term sum = term_at(store, a);
    int side = linear_compare(problem->linear, rounded, a);
    if (!side || !direction_is_nearest(rounding.direction) || !operator_is_sum(sum.kind))
        return;
    for (int i = 0; i < 2; i++) {
        TermId near = i ? signed_term(store, sum.kind == TERM_ADD ? 1 : -1, sum.right) : sum.left;
        if (representable_is_known(problem->facts, rounding, i ? sum.right : sum.left, NULL) &&
            linear_compare(problem->linear, excess_of(store, side, rounded, a),
                           magnitude_of(store, difference_of(store, near, a))) > 0)
            array_push(lemmas,
                       ((Lemma){apply_nearest, .subject = rounded, .other = near, .side = side}));
    }
}

void propose_errors(Problem *problem, Lemmas *lemmas)
{
    Store *store = problem->store;
    for (uint32_t i = 0; i < problem->atoms.count; i++) {
        TermId rounded = problem->atoms.items[i], a = term_at(store, rounded).left;
        if (term_kind(store, rounded) != TERM_ROUND || !problem_opens(problem, rounded))
            continue;
        propose_direction(problem, lemmas, rounded, a);
        if (!problem->uses_errors || rounding_is_fixed(term_rounding(store, rounded)))
            continue;
        propose_majorant(problem, lemmas, rounded, a);
        propose_nearest(problem, lemmas, rounded, a);
    }
}
