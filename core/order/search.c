/* The simplex finds a point that meets the inequalities, with atoms and products as free unknowns.
 * Lemmas that the point fails then cut it off: first those whose conditions follow, and only when
 * there is none, one by a split on its condition. A point that fails no lemma ends the search. */
#include "order/search.h"

#include "order/assume.h"
#include "order/lemmas.h"
#include "order/majorant.h"

typedef struct {
    Problem *problem;
    Gauge *gauge;
} Search;

typedef void Proposer(Problem *problem, Lemmas *lemmas);

/* From the cheapest and the most often needed. */
static const struct {
    Proposer *propose;
    Reach reach;
} tiers[] = {
    {propose_atom_ranges, REACH_LINEAR},      {propose_definitions, REACH_LINEAR},
    {propose_monotonies, REACH_PRODUCTS},     {propose_term_ranges, REACH_LINEAR},
    {propose_triangles, REACH_LINEAR},        {propose_errors, REACH_ALL},
    {propose_close_products, REACH_PRODUCTS}, {propose_cuts, REACH_ALL},
    {propose_wide_products, REACH_ALL},
};

/* A lemma, and those of its conditions that do not follow. */
typedef struct {
    Lemma lemma;
    uint32_t count;
    Condition first;
} OpenLemma;

typedef ARRAY(OpenLemma) OpenLemmas;

static StepId refute(Search *search, uint32_t depth);
static bool apply_lemmas(Search *search, const Lemma *lemmas, uint32_t count, OpenLemmas *open);

/* Supposes the literal, and applies the lemma if there is one. Returns a step for the negation, or
 * for absurdity if the literal was not needed, or NONE. At depth 0 the simplex works alone. */
static StepId rule_out(Search *search, Literal literal, bool is_goal, const Lemma *lemma,
                       uint32_t depth)
{
    Problem *problem = search->problem;
    Pool *pool = &facts_context(problem->facts)->pool;
    Fork fork = pool_fork_on_literal(pool, problem->branch, literal);
    Snapshot snapshot = system_save(&problem->system);
    uint32_t disjunctions = problem->disjunctions.count, split = problem->split.count;
    problem->branch = fork.branch[0];
    assume(problem, fork.branch[0], is_goal);
    StepId absurdity = NONE;
    if (!lemma || system_solve(&problem->system, &absurdity)) {
        apply_lemmas(search, lemma, lemma != NULL, NULL);
        absurdity = refute(search, depth);
    }
    system_restore(&problem->system, snapshot);
    problem->disjunctions.count = disjunctions;
    problem->split.count = split;
    problem->branch = fork.enclosing;
    problem->absurdity = NONE;
    return absurdity == NONE ? NONE
                             : pool_join(pool, fork, absurdity, fork.branch[1],
                                         literal_claim(literal_negate(literal)));
}

/* A point that fails the condition saves a run of the simplex. */
static bool may_follow(System *system, Condition condition)
{
    return system_find(system, condition.term, condition.is_strict) ||
           (linear_sign(&system->linear, condition.term) >= 0 &&
            system_implies(system, condition.term));
}

static Inequality establish(Search *search, Condition condition)
{
    Problem *problem = search->problem;
    System *system = &problem->system;
    const Inequality *known = system_find(system, condition.term, condition.is_strict);
    if (known)
        return system_restate(system, *known, condition.term);
    if (!condition.is_strict)
        return system_derive(system, condition.term);
    StepId step = rule_out(search, literal_negate(condition_literal(problem->store, condition)),
                           false, NULL, 0);
    return system_restate(system,
                          inequality_of_bound(problem->facts, step, condition.term, 1,
                                              term_integer(problem->store, 0)),
                          condition.term);
}

typedef struct {
    const Lemma *lemma;
    Inequality premises[2];
} Application;

/* Proves the conditions, or else says which do not follow. */
static bool prepare(Search *search, Application *application, OpenLemma *open)
{
    const Lemma *lemma = application->lemma;
    *open = (OpenLemma){.lemma = *lemma};
    for (uint32_t i = lemma->count; i-- > 0;)
        if (!may_follow(&search->problem->system, lemma->conditions[i])) {
            open->count++;
            open->first = lemma->conditions[i];
        }
    for (uint32_t i = 0; i < lemma->count && !open->count; i++) {
        application->premises[i] = establish(search, lemma->conditions[i]);
        open->count = !inequality_holds(application->premises[i]);
        open->first = lemma->conditions[i];
    }
    return !open->count;
}

/* Applies the first few whose conditions follow, and lists the others unless `open` is NULL.
 * Returns whether that added anything. */
static bool apply_lemmas(Search *search, const Lemma *lemmas, uint32_t count, OpenLemmas *open)
{
    Problem *problem = search->problem;
    System *system = &problem->system;
    Application ready[ROUND_LEMMAS];
    uint32_t found = 0, before = system->inequalities.count;
    for (uint32_t i = 0; i < count && found < ROUND_LEMMAS && !system_is_spent(system); i++) {
        OpenLemma rest;
        ready[found].lemma = &lemmas[i];
        if (lemmas[i].concludes && lemmas[i].count &&
            system_find(system, lemmas[i].conclusion, lemmas[i].conditions[0].is_strict))
            continue;
        if (prepare(search, &ready[found], &rest))
            found++;
        else if (open)
            array_push(open, rest);
    }
    for (uint32_t i = 0; i < found; i++)
        ready[i].lemma->apply(problem, ready[i].lemma, ready[i].premises);
    return system->inequalities.count > before;
}

/* Takes a step, unless it is NONE. Returns whether it is not. */
static bool learn(Problem *problem, StepId step)
{
    if (step != NONE)
        assume(problem, step, false);
    return step != NONE;
}

static bool is_denied(Problem *problem, Condition condition)
{
    return system_find(&problem->system, signed_term(problem->store, -1, condition.term),
                       !condition.is_strict);
}

/* Where a conclusion cannot hold, the one open condition fails. */
static bool contrapose(Search *search, const OpenLemmas *open)
{
    Problem *problem = search->problem;
    for (uint32_t i = 0; i < open->count && !system_is_spent(&problem->system); i++) {
        const OpenLemma *next = &open->items[i];
        if (next->count == 1 && next->lemma.concludes && !is_denied(problem, next->first) &&
            may_follow(
                &problem->system,
                (Condition){signed_term(problem->store, -1, next->lemma.conclusion), false}) &&
            learn(problem, rule_out(search, condition_literal(problem->store, next->first), false,
                                    &next->lemma, 0)))
            return true;
    }
    return false;
}

static bool split_lemma(Search *search, const OpenLemmas *open, uint32_t depth)
{
    const OpenLemma *best = NULL;
    for (uint32_t i = 0; i < open->count; i++) {
        const OpenLemma *next = &open->items[i];
        if (next->lemma.rank != RANK_NONE &&
            (!best || 2 * next->lemma.rank + next->count < 2 * best->lemma.rank + best->count))
            best = next;
    }
    return best && learn(search->problem,
                         rule_out(search, condition_literal(search->problem->store, best->first),
                                  false, &best->lemma, depth - 1));
}

/* Proves a literal as a part of the goal, and assumes it. NONE for absurdity too. */
static StepId prove_part(Search *search, FormulaId atom, uint32_t depth)
{
    Problem *problem = search->problem;
    if (problem->absurdity != NONE)
        return NONE;
    StepId step = rule_out(search, (Literal){atom, false}, true, NULL, depth - 1);
    return learn(problem, step) && problem->absurdity == NONE ? step : NONE;
}

/* lower <= term <= upper, as two steps; the second is NONE if either is. */
static void prove_ends(Search *search, StepId steps[2], TermId term, TermId lower, TermId upper,
                       uint32_t depth)
{
    Store *store = search->problem->store;
    steps[0] = prove_part(search, formula_range(store, term, NONE, lower, NONE), depth);
    steps[1] = steps[0] == NONE
                   ? NONE
                   : prove_part(search, formula_range(store, term, NONE, NONE, upper), depth);
}

static StepId prove_equal(Search *search, TermId a, TermId b, uint32_t depth)
{
    Facts *facts = search->problem->facts;
    TermId difference = difference_of(facts_store(facts), a, b),
           zero = term_integer(facts_store(facts), 0);
    StepId ends[2];
    prove_ends(search, ends, difference, zero, zero, depth);
    for (int i = 0; i < 2; i++)
        ends[i] = sign_by(facts, RULE_HYPOTHESIS, difference, !i, i, &ends[i], 1);
    return LEMMA_BY(facts, RULE_EQUAL_OF_DIFFERENCE, claim_equal(a, b),
                    sign_by(facts, RULE_INTERSECT, difference, true, true, ends, 2));
}

/* By the term's own form, or else as it equals its floor. */
static StepId prove_fix(Search *search, Formula atom, uint32_t depth)
{
    Problem *problem = search->problem;
    Facts *facts = problem->facts;
    TermId other = linear_form_term(problem->linear, linear_form(problem->linear, atom.left));
    StepId fix = lemma_known(facts, (Topic){CLAIM_FIX, other, NONE});
    if (fix != NONE && lemma_claim(facts, fix).size >= atom.size)
        return lemma_rewritten(facts, linear_identity(problem->linear, atom.left, other), fix);
    other = term_round(problem->store, (Rounding){0, atom.size, DIRECTION_DN}, atom.left);
    facts_register(facts, &other, 1);
    problem_add_terms(problem, &other, 1);
    problem_consult(problem);
    return lemma_rewritten(facts, prove_equal(search, atom.left, other, depth),
                           lemma_known(facts, (Topic){CLAIM_FIX, other, NONE}));
}

static StepId prove_relative(Search *search, FormulaId id, uint32_t depth)
{
    Facts *facts = search->problem->facts;
    Store *store = facts_store(facts);
    Formula atom = formula_at(store, id);
    TermId slack = majorant_relative_term(
        store, atom.left, atom.right, term_value(store, atom.lower), term_value(store, atom.upper));
    StepId proved =
        prove_part(search, condition_literal(store, (Condition){slack, false}).formula, depth);
    return LEMMA_BY(facts, RULE_RELATIVE_OF_MAJORANT, claim_literal(id, true),
                    INEQUALITY_BY(facts, RULE_HYPOTHESIS, slack, proved).bound);
}

static StepId prove_atom(Search *search, FormulaId id, uint32_t depth)
{
    Facts *facts = search->problem->facts;
    Formula atom = formula_at(facts_store(facts), id);
    StepId premises[2];
    if (atom.kind == FORMULA_RELATIVE)
        return prove_relative(search, id, depth);
    if (atom.kind == FORMULA_IN)
        prove_ends(search, premises, atom.left, atom.lower, atom.upper, depth);
    else
        premises[0] = atom.kind == FORMULA_EQUAL ? prove_equal(search, atom.left, atom.right, depth)
                                                 : prove_fix(search, atom, depth);
    return lemma_by(facts, RULE_DECIDE, claim_literal(id, true), premises,
                    1 + (atom.kind == FORMULA_IN));
}

/* Rules out one side of a connective, and assumes the other; or proves an atom that is denied. */
static bool split_disjunction(Search *search, uint32_t place, uint32_t depth)
{
    Problem *problem = search->problem;
    Facts *facts = problem->facts;
    Disjunction own = problem->disjunctions.items[place];
    FormulaId id = lemma_claim(facts, own.step).subject;
    Formula formula = formula_at(problem->store, id);
    array_push(&problem->split, place);
    if (formula_is_atom(formula))
        return learn(problem, LEMMA_BY(facts, RULE_CLASH, claim_absurd(),
                                       prove_atom(search, id, depth), own.step)) ||
               problem->absurdity != NONE;
    StepId denial = rule_out(search, connective_decisive(formula, 0), own.is_goal, NULL, depth - 1);
    if (learn(problem, denial) && problem->absurdity == NONE)
        assume(problem,
               pool_add(&facts_context(facts)->pool, RULE_RESOLVE,
                        literal_claim(connective_decisive(formula, 1)),
                        (StepId[]){own.step, denial}, 2),
               own.is_goal);
    return denial != NONE;
}

/* Moves to the point on which lemmas are judged. The system has one. */
static bool aim(Search *search)
{
    System *system = &search->problem->system;
    StepId absurdity;
    return (search->gauge && system_maximize(system, search->gauge->excess)) ||
           system_solve(system, &absurdity);
}

/* One round on a solved system; returns whether it added anything. */
static bool advance(Search *search, uint32_t depth)
{
    Problem *problem = search->problem;
    uint32_t place = assume_find_disjunction(problem, true);
    if (place != NONE)
        return depth > 1 && split_disjunction(search, place, depth);
    Lemmas lemmas = {0};
    OpenLemmas open = {0};
    bool has_gained = false;
    problem_list_atoms(problem);
    for (size_t i = 0; i < COUNT_OF(tiers) && !has_gained; i++) {
        lemmas.count = 0;
        if (tiers[i].reach <= problem->reach && aim(search))
            tiers[i].propose(problem, &lemmas);
        has_gained = apply_lemmas(search, lemmas.items, lemmas.count, &open);
    }
    has_gained = has_gained || contrapose(search, &open);
    if (!has_gained && depth > 1 && aim(search)) {
        place = assume_find_disjunction(problem, false);
        has_gained = place != NONE ? split_disjunction(search, place, depth)
                                   : split_lemma(search, &open, depth);
    }
    array_clear(&lemmas);
    array_clear(&open);
    return has_gained;
}

static void measure(Search *search)
{
    Gauge *gauge = search->gauge;
    Linear *linear = search->problem->linear;
    if (!gauge || !aim(search))
        return;
    mpq_srcptr numerator = linear_value(linear, gauge->numerator);
    mpq_srcptr denominator = linear_value(linear, gauge->denominator);
    if (ring_is_spent(&linear->ring))
        return;
    mpq_set(gauge->values[0], numerator);
    mpq_set(gauge->values[1], denominator);
    gauge->is_measured = true;
}

static StepId refute(Search *search, uint32_t depth)
{
    Problem *problem = search->problem;
    StepId absurdity = NONE;
    while (problem->absurdity == NONE && system_solve(&problem->system, &absurdity)) {
        if (!depth || deadline_passed(facts_context(problem->facts)->deadline))
            return NONE;
        measure(search);
        if (!advance(search, depth))
            return NONE;
    }
    return problem->absurdity != NONE ? problem->absurdity : absurdity;
}

StepId search_prove(Problem *problem, Literal literal, Gauge *gauge)
{
    if (gauge)
        gauge->is_measured = false;
    return rule_out(&(Search){problem, gauge}, literal_negate(literal), true, NULL, problem->depth);
}

Inequality search_inequality(Problem *problem, TermId term, Gauge *gauge)
{
    StepId step =
        search_prove(problem, condition_literal(problem->store, (Condition){term, false}), gauge);
    bool is_absurd = step != NONE && lemma_claim(problem->facts, step).predicate == CLAIM_ABSURD;
    return INEQUALITY_BY(problem->facts, is_absurd ? RULE_ABSURD : RULE_HYPOTHESIS, term, step);
}

Inequality search_briefly(Problem *problem, TermId term, Gauge *gauge, int thrift)
{
    int64_t *work = &problem->linear->ring.work, withheld = *work - *work / thrift;
    *work -= withheld;
    Inequality proved = search_inequality(problem, term, gauge);
    *work += withheld;
    return proved;
}
