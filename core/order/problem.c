#include "order/problem.h"

void problem_init(Problem *problem, Facts *facts, int64_t work)
{
    *problem = (Problem){.facts = facts,
                         .store = facts_store(facts),
                         .linear = &problem->system.linear,
                         .branch = facts_branch(facts),
                         .reach = REACH_ALL,
                         .depth = ORDER_DEPTH,
                         .absurdity = NONE};
    system_init(&problem->system, facts, work);
}

int64_t problem_clear(Problem *problem)
{
    int64_t left = problem->linear->ring.work;
    system_clear(&problem->system);
    array_clear(&problem->terms);
    map_clear(&problem->uses);
    map_clear(&problem->extras);
    array_clear(&problem->disjunctions);
    array_clear(&problem->split);
    array_clear(&problem->atoms);
    return left;
}

void problem_init_aside(Problem *aside, Problem *outer, int64_t work)
{
    int64_t *left = &outer->linear->ring.work, lent = *left < work ? *left : work;
    *left -= lent;
    problem_init(aside, outer->facts, lent);
}

void problem_clear_aside(Problem *aside, Problem *outer)
{
    outer->linear->ring.work += problem_clear(aside);
}

static void use(Problem *problem, TermId term, uint32_t uses)
{
    if (term == NONE || (!problem_has(problem, term) && problem->terms.count >= ORDER_TERMS))
        return;
    if (problem_has(problem, term))
        uses += map_get(&problem->uses, term);
    else
        array_push(&problem->terms, term);
    map_set(&problem->uses, term, uses);
}

static void add_terms(Problem *problem, const TermId *roots, size_t count, uint32_t uses)
{
    uint32_t next = problem->terms.count;
    for (size_t i = 0; i < count; i++)
        use(problem, roots[i], uses);
    for (; next < problem->terms.count; next++) {
        Term term = term_at(problem->store, problem->terms.items[next]);
        use(problem, term.left, 1);
        use(problem, term.right, 1);
    }
}

void problem_add_terms(Problem *problem, const TermId *roots, size_t count)
{
    add_terms(problem, roots, count, 1);
}

/* Whether the first few subterms of the roots include one in play, numbers apart. */
static bool touches(Problem *problem, IdList *terms)
{
    for (uint32_t i = 0; i < terms->count && i < TOUCHED_TERMS; i++) {
        Term term = term_at(problem->store, terms->items[i]);
        problem->linear->ring.work--;
        if (term.kind != TERM_CONSTANT && problem_has(problem, terms->items[i]))
            return true;
        if (term.left != NONE)
            array_push(terms, term.left);
        if (term.right != NONE)
            array_push(terms, term.right);
    }
    return false;
}

/* A range on a variable tells no more than the facts do of its rounding, so it is no use of it. */
static bool take(Problem *problem, Literal literal, bool if_near, IdList *steps)
{
    IdList terms = {0};
    formula_append_terms(&terms, problem->store, literal.formula);
    uint32_t count = terms.count;
    bool takes = facts_claim(problem->facts, topic_of_literal(literal)) &&
                 (!if_near || touches(problem, &terms));
    if (takes) {
        add_terms(problem, terms.items, count,
                  formula_at(problem->store, literal.formula).kind != FORMULA_IN);
        array_push(steps, facts_step(problem->facts, topic_of_literal(literal)));
    }
    array_clear(&terms);
    return takes;
}

/* In rounds of those that touch what is in play; then the rest, which may contradict each other. */
void problem_add_hypotheses(Problem *problem, const Literals *hypotheses, IdList *steps)
{
    bool *is_taken = memory_allocate(hypotheses->count, sizeof *is_taken);
    for (uint32_t round = 0; round <= HYPOTHESIS_ROUNDS; round++)
        for (uint32_t i = 0;
             i < hypotheses->count && steps->count < ORDER_HYPOTHESES &&
             problem->terms.count < ORDER_TERMS && !system_is_spent(&problem->system);
             i++)
            is_taken[i] = is_taken[i] ||
                          take(problem, hypotheses->items[i], round < HYPOTHESIS_ROUNDS, steps);
    free(is_taken);
}

void problem_consult(Problem *problem)
{
    Facts *facts = problem->facts;
    for (uint32_t i = 0; i < problem->terms.count; i++) {
        TermId id = problem->terms.items[i];
        Term term = term_at(problem->store, id);
        if (term.kind == TERM_CONSTANT)
            continue;
        facts_want(facts, topic_of_range(id, NONE));
        if (term.kind == TERM_DIVIDE)
            facts_want(facts, (Topic){CLAIM_NZR, term.right, NONE});
        if (term.kind == TERM_ROUND && problem_opens(problem, id))
            facts_want(facts, topic_of_range(difference_of(problem->store, id, term.left), NONE));
        if (!operators[term.kind].is_rational) {
            facts_want(facts, (Topic){CLAIM_FIX, id, NONE});
            facts_want(facts, (Topic){CLAIM_FLT, id, NONE});
        }
    }
    facts_saturate(facts);
}

bool problem_opens(const Problem *problem, TermId atom)
{
    TermId operand = term_at(problem->store, atom).left;
    return problem_has(problem, operand) && (term_kind(problem->store, operand) != TERM_VARIABLE ||
                                             map_get(&problem->uses, operand) > 1);
}

void problem_list_atoms(Problem *problem)
{
    const Linear *linear = problem->linear;
    problem->atoms.count = 0;
    for (uint32_t id = 0; id < linear->simplex.unknowns.count; id++) {
        Monomial monomial = linear->ring.monomials.items[id];
        for (uint32_t i = 0;
             simplex_domain(&linear->simplex, id) == DOMAIN_FREE && i < monomial.degree; i++)
            array_push(&problem->atoms, monomial.factors[i]);
    }
    id_list_sort(&problem->atoms);
}

int32_t problem_grid(const Problem *problem, Predicate predicate, TermId term, int32_t otherwise)
{
    const Claim *claim = facts_claim(problem->facts, (Topic){predicate, term, NONE});
    return claim ? claim->size : otherwise;
}

TermId problem_read_bound(Problem *problem, Inequality inequality, mpq_ptr end, int *side)
{
    const Polynomial *form = linear_form(problem->linear, inequality.term);
    if (form->count != 1U + (form_constant(form) != NULL))
        return NONE;
    const Summand *summand = &array_last(form);
    Monomial monomial = problem->linear->ring.monomials.items[summand->monomial];
    mpq_set_ui(end, 0, 1);
    if (form_constant(form))
        mpq_div(end, form_constant(form), summand->coefficient);
    mpq_neg(end, end);
    *side = mpq_sgn(summand->coefficient);
    return monomial.degree == 1 ? monomial.factors[0] : NONE;
}

bool problem_conclude(Problem *problem, StepId step)
{
    if (step == NONE)
        return false;
    facts_assert(problem->facts, step);
    facts_saturate(problem->facts);
    return true;
}
