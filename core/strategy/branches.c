#include "strategy/branches.h"

#include "algebra/error.h"
#include "lemma/lemma.h"
#include "strategy/twins.h"

typedef struct {
    Attempt *whole;
    Facts *facts;
    BranchSolver *solve;
    bool on_extrema;
    TermId roots[2];
    IdList terms; /* all the parts of the roots */
    Map twins;
    Literals hypotheses; /* of the current path */
    uint32_t paths;      /* that may still be opened */
    Extent reached;      /* by the paths so far */
} Brancher;

static bool is_selection(const Brancher *brancher, TermKind kind)
{
    return kind == TERM_IF || (brancher->on_extrema && operator_is_extremum(kind));
}

/* The operand that a selection is known to be, or NONE. */
static TermId taken_by(Facts *facts, TermId id)
{
    Term term = term_at(facts_store(facts), id);
    if (term.kind != TERM_IF && !operator_is_extremum(term.kind))
        return NONE;
    return facts_claim(facts, (Topic){CLAIM_EQL, id, term.left})    ? term.left
           : facts_claim(facts, (Topic){CLAIM_EQL, id, term.right}) ? term.right
                                                                    : NONE;
}

/* The terms that the roots depend on along the current path, in decreasing order. */
static IdList list_live(const Brancher *brancher)
{
    const Store *store = facts_store(brancher->facts);
    IdList live = {0}, parts = {0};
    Map reached = {0};
    for (uint32_t i = brancher->terms.count; i-- > 0;) {
        TermId id = brancher->terms.items[i], taken = taken_by(brancher->facts, id);
        if (id != brancher->roots[0] && id != brancher->roots[1] && map_get(&reached, id) == NONE)
            continue;
        array_push(&live, id);
        array_push(&parts, taken == NONE ? term_at(store, id).left : taken);
        array_push(&parts, taken == NONE ? term_at(store, id).right : taken);
        if (term_kind(store, id) == TERM_IF)
            formula_append_terms(&parts, store, term_condition(store, id));
        while (parts.count)
            map_set(&reached, array_pop(&parts), 0);
    }
    array_clear(&parts);
    map_clear(&reached);
    return live;
}

static StepId equality_of(Facts *facts, const Map *steps, TermId term)
{
    return term == NONE || map_get(steps, term) != NONE ? map_get(steps, term)
                                                        : lemma_identity(facts, term, term);
}

/* Takes each live term that has a decided selection to its equality with the term that has none. */
static Map specialise(Facts *facts, const IdList *live)
{
    Map steps = {0};
    for (uint32_t i = live->count; i-- > 0;) {
        TermId id = live->items[i], taken = taken_by(facts, id);
        Term term = term_at(facts_store(facts), id);
        StepId step = NONE;
        if (taken != NONE)
            step = lemma_rewritten(facts, facts_step(facts, (Topic){CLAIM_EQL, id, taken}),
                                   equality_of(facts, &steps, taken));
        else if (map_get(&steps, term.left) != NONE || map_get(&steps, term.right) != NONE)
            step = lemma_congruent(facts, id, equality_of(facts, &steps, term.left),
                                   equality_of(facts, &steps, term.right));
        if (step != NONE)
            map_set(&steps, id, step);
    }
    return steps;
}

/* Makes the facts carry what they learn of the term to its special form, and back. */
static TermId adopt(Facts *facts, const Map *steps, TermId term, bool both_ways)
{
    StepId step = map_get(steps, term);
    if (step == NONE)
        return term;
    lemma_assert_equality(facts, step);
    if (both_ways) {
        facts_state(facts, lemma_claim(facts, step).reference);
        lemma_assert_equality(facts, lemma_reversed(facts, step));
    }
    return lemma_claim(facts, step).reference;
}

/* A condition on a selection says something of the branch that this takes. */
static void adopt_conditions(const Brancher *brancher, const IdList *live, const Map *steps)
{
    const Store *store = facts_store(brancher->facts);
    IdList tested = {0};
    for (uint32_t i = 0; i < live->count; i++)
        if (term_kind(store, live->items[i]) == TERM_IF)
            formula_append_terms(&tested, store, term_condition(store, live->items[i]));
    id_list_sort(&tested);
    for (uint32_t i = 0; i < tested.count; i++)
        adopt(brancher->facts, steps, tested.items[i], true);
    array_clear(&tested);
}

static bool takes_first(Facts *facts, TermId selection)
{
    return taken_by(facts, selection) == term_at(facts_store(facts), selection).left;
}

/* A live selection that goes another way than its twin, or NONE. */
static TermId find_disagreement(const Brancher *brancher, const IdList *live)
{
    Facts *facts = brancher->facts;
    for (uint32_t i = live->count; i-- > 0;) {
        TermId id = live->items[i], twin = map_get(&brancher->twins, id);
        if (twin != NONE && taken_by(facts, id) != NONE && taken_by(facts, twin) != NONE &&
            takes_first(facts, id) != takes_first(facts, twin))
            return id;
    }
    return NONE;
}

/* The worst path explains the bound. */
static void note_range(Brancher *brancher, Attempt *own, const IdList *live)
{
    Attempt *whole = brancher->whole;
    Extent extent = extent_of(attempt_enclosure(whole));
    if (extent_farthest(extent) > extent_farthest(brancher->reached)) {
        TermId odd = find_disagreement(brancher, live);
        ErrorSources *sources = own->modelled.count ? &own->modelled : &own->swept.sources;
        whole->modelled.count = whole->swept.peak.count = 0;
        for (uint32_t i = 0; i < sources->count && odd == NONE; i++)
            array_push(&whole->modelled, sources->items[i]);
        if (odd != NONE && whole->strategy->options.explain)
            array_push(&whole->modelled, ((ErrorSource){odd, 1, SOURCE_TEST}));
        for (uint32_t i = 0; i < own->swept.peak.count; i++)
            array_push(&whole->swept.peak, own->swept.peak.items[i]);
    }
    brancher->reached = extent_hull(brancher->reached, extent);
}

/* The step that the current frame has for the attempt, or NONE. */
static StepId result_of(const Brancher *brancher)
{
    Facts *facts = brancher->facts;
    const Attempt *whole = brancher->whole;
    Topic topic = whole->is_asked ? whole->topic : topic_of_literal(whole->literal);
    if (facts_absurdity(facts) != NONE)
        return facts_absurdity(facts);
    return topic.predicate == CLAIM_BND || facts_claim(facts, topic) ? facts_step(facts, topic)
                                                                     : NONE;
}

static bool is_settled(const Brancher *brancher)
{
    const Attempt *whole = brancher->whole;
    return !strategy_goes_on(whole->strategy) ||
           (whole->is_asked
                ? extent_is_within(extent_of(attempt_enclosure(whole)), brancher->reached, 0)
                : facts_claim(brancher->facts, topic_of_literal(whole->literal)) != NULL);
}

/* An atom, or the negation of one, on other terms. */
static FormulaId with_terms(Store *store, FormulaId id, TermId left, TermId right)
{
    Formula formula = formula_at(store, id);
    return formula_is_atom(formula)
               ? formula_rebuild(store, id, left, right)
               : formula_rebuild(store, id, formula_rebuild(store, formula.left, left, right),
                                 NONE);
}

static void solve_path(Brancher *brancher, const IdList *live)
{
    Facts *facts = brancher->facts;
    Attempt *whole = brancher->whole;
    Map steps = specialise(facts, live);
    adopt_conditions(brancher, live, &steps);
    TermId left = adopt(facts, &steps, brancher->roots[0], false);
    TermId right = adopt(facts, &steps, brancher->roots[1], false);
    Literal literal = {with_terms(facts_store(facts), whole->literal.formula, left, right),
                       whole->literal.holds};
    Attempt own = attempt_within(whole, literal, &brancher->hypotheses);
    facts_saturate(facts);
    if (!is_settled(brancher))
        brancher->solve(&own);
    facts_saturate(facts);
    if (!whole->is_asked && !is_settled(brancher) &&
        facts_claim(facts, topic_of_literal(literal))) {
        for (int side = 0; side < 2; side++)
            adopt(facts, &steps, brancher->roots[side], true);
        Cutter *cutter = cutter_create(facts);
        cases_prove(cutter, whole->literal, (Bisection){0});
        cutter_destroy(cutter);
    }
    if (whole->is_asked && facts_absurdity(facts) == NONE)
        note_range(brancher, &own, live);
    array_clear(&own.modelled);
    attempt_release(&own);
    map_clear(&steps);
}

static void add_hypothesis(Brancher *brancher, Literal literal)
{
    Literals *hypotheses = &brancher->hypotheses;
    Literal parts[2];
    array_push(hypotheses, literal);
    for (uint32_t i = hypotheses->count - 1; i < hypotheses->count; i++)
        for (int j = literal_components(facts_store(brancher->facts), hypotheses->items[i], parts);
             j-- > 0;)
            array_push(hypotheses, parts[j]);
}

static StepId explore(Brancher *brancher);

/* The branch that the twin has taken goes first, so that the odd path may be found harmless. */
static StepId fork_on(Brancher *brancher, TermId id)
{
    Facts *facts = brancher->facts;
    Store *store = facts_store(facts);
    Pool *pool = &facts_context(facts)->pool;
    Term term = term_at(store, id);
    TermId zero = term_integer(store, 0), twin = map_get(&brancher->twins, id);
    Literal literal = {
        term.kind == TERM_IF
            ? term.parameter
            : formula_range(store, difference_of(store, term.left, term.right), NONE, NONE, zero),
        twin == NONE || taken_by(facts, twin) == NONE || takes_first(facts, twin)};
    facts_declare(facts, literal.formula, true);
    facts_saturate(facts);
    Fork fork = pool_fork_on_literal(pool, facts_branch(facts), literal);
    StepId results[2];
    uint32_t outer = brancher->hypotheses.count;
    for (int side = 0; side < 2; side++) {
        facts_push(facts);
        facts_assert(facts, fork.branch[side]);
        facts_saturate(facts);
        add_hypothesis(brancher, side ? literal_negate(literal) : literal);
        results[side] = explore(brancher);
        brancher->hypotheses.count = outer;
        facts_pop(facts);
        if (results[side] == NONE)
            return NONE;
    }
    return lemma_join(facts, fork, results);
}

/* A path that is absurd costs nothing. The recursion is at most BRANCH_DEPTH deep. */
static StepId explore(Brancher *brancher)
{
    Facts *facts = brancher->facts;
    if (is_settled(brancher)) {
        brancher->paths += facts_absurdity(facts) != NONE;
        return result_of(brancher);
    }
    IdList live = list_live(brancher);
    TermId open = NONE;
    for (uint32_t i = 0; i < live.count && open == NONE; i++)
        if (is_selection(brancher, term_kind(facts_store(facts), live.items[i])) &&
            taken_by(facts, live.items[i]) == NONE)
            open = live.items[i];
    bool forks = open != NONE && brancher->paths > 1 && facts_census(facts).depth < BRANCH_DEPTH;
    brancher->paths -= forks;
    if (!forks)
        solve_path(brancher, &live);
    array_clear(&live);
    return forks ? fork_on(brancher, open) : result_of(brancher);
}

bool branches_run(Attempt *attempt, bool on_extrema, BranchSolver *solve)
{
    Facts *facts = attempt->strategy->facts;
    const Store *store = facts_store(facts);
    Formula atom = formula_at(store, attempt->literal.formula);
    atom = atom.kind == FORMULA_NOT ? formula_at(store, atom.left) : atom;
    if (!store->has_words || !formula_is_atom(atom))
        return false;
    Brancher brancher = {attempt,
                         facts,
                         solve,
                         on_extrema,
                         {atom.left, atom.right},
                         .paths = attempt->strategy->context.budget->branch_cases,
                         .reached = EMPTY_EXTENT};
    term_collect(&brancher.terms, store, brancher.roots, atom.right == NONE ? 1 : 2);
    bool has_selection = false;
    for (uint32_t i = 0; i < brancher.terms.count; i++)
        has_selection |= is_selection(&brancher, term_kind(store, brancher.terms.items[i]));
    if (has_selection) {
        brancher.twins = twins_find(facts, &brancher.terms);
        for (uint32_t i = 0; i < attempt->hypotheses->count; i++)
            array_push(&brancher.hypotheses, attempt->hypotheses->items[i]);
        facts_saturate(facts);
        StepId result = explore(&brancher);
        if (result != NONE)
            facts_assert(facts, result);
        facts_saturate(facts);
        context_announce_gain(facts_context(facts));
    }
    array_clear(&brancher.terms);
    array_clear(&brancher.hypotheses);
    map_clear(&brancher.twins);
    return has_selection;
}
