/* One proof of all that is offered, from the steps behind each answer. */
#include "strategy/builder.h"
#include "strategy/state.h"

typedef struct {
    Builder builder;
    Store *store;
    const Plan *plan;
    /* Steps: one for each formula proved, or NONE where nothing is stated; and for each open scope,
     * its supposition and the denial of what it holds. */
    IdList stack;
} Assembler;

static StepId conclude(Assembler *assembler, Rule rule, Literal literal, const StepId *premises,
                       uint32_t count)
{
    return builder_add(&assembler->builder, rule, literal_claim(literal), premises, count);
}

static StepId conjoin(Assembler *assembler, FormulaId whole, StepId left, StepId right)
{
    if (left == NONE || right == NONE)
        return left == NONE ? right : left;
    return conclude(assembler, RULE_COMBINE, (Literal){whole, true}, (StepId[]){left, right}, 2);
}

static StepId prove_goal(Assembler *assembler, Goal goal, const Answer *answer, Offer offer,
                         FormulaId whole)
{
    Builder *builder = &assembler->builder;
    StepId stated = NONE, range = NONE;
    if (answer->proof != NONE && (offer.holds || offer.is_absurd)) {
        stated = builder_place(builder, answer->proof);
        if (pool_claim(builder->pool, answer->proof)->predicate == CLAIM_ABSURD)
            return conclude(assembler, RULE_ABSURD, (Literal){whole, true}, &stated, 1);
        if (!goal.literal.holds)
            stated = conclude(assembler, RULE_COMBINE, (Literal){whole, true}, &stated, 1);
    }
    if (answer->bound != NONE && offer_has_range(offer)) {
        FormulaId atom = offer.holds ? formula_at(assembler->store, whole).right : whole;
        range = builder_place(builder, answer->bound);
        range = conclude(assembler, RULE_DECIDE, (Literal){atom, true}, &range, 1);
    }
    return conjoin(assembler, whole, stated, range);
}

/* Supplies the literal, which follows from `whole`, and all its components. */
static void supply(Assembler *assembler, Literal literal, StepId whole)
{
    Builder *builder = &assembler->builder;
    for (StepId step = conclude(assembler, RULE_COMPONENT, literal, &whole, 1);
         step < builder->proof->steps.count; step++) {
        Literal parts[2];
        int count = literal_components(assembler->store,
                                       literal_of(&builder->proof->steps.items[step].claim), parts);
        builder_supply(builder, step);
        for (int i = 0; i < count; i++)
            conclude(assembler, RULE_COMPONENT, parts[i], &step, 1);
    }
}

/* Supposes that the scope's formula fails. The denial of what is inside it is never supplied, so no
 * goal's proof or range can rest on it. */
static void open_scope(Assembler *assembler, uint32_t scope, FormulaId whole)
{
    StepId denial = conclude(assembler, RULE_SUPPOSE, (Literal){whole, false}, NULL, 0);
    array_push(&assembler->stack, denial);
    for (uint32_t i = 0; i < assembler->plan->scopes.items[scope].count; i++) {
        Literal hypothesis = plan_hypothesis(assembler->plan, scope, i).literal;
        Formula formula = formula_at(assembler->store, whole);
        supply(assembler, hypothesis, denial);
        whole = formula.left == hypothesis.formula ? formula.right : formula.left;
        denial = conclude(assembler, RULE_COMPONENT, (Literal){whole, false}, &denial, 1);
    }
    array_push(&assembler->stack, denial);
}

static StepId close_scope(Assembler *assembler, FormulaId whole, StepId proved)
{
    StepId clash[] = {proved, array_pop(&assembler->stack)};
    StepId branch[] = {array_pop(&assembler->stack),
                       builder_add(&assembler->builder, RULE_CLASH, claim_absurd(), clash, 2)};
    branch[0] = branch[1] = conclude(assembler, RULE_OTHERWISE, (Literal){whole, true}, branch, 2);
    return conclude(assembler, RULE_CASES, (Literal){whole, true}, branch, 2);
}

static void prove_items(Assembler *assembler, const Answer *answers, const Offer *offers)
{
    const Plan *plan = assembler->plan;
    IdList *stack = &assembler->stack;
    FormulaId *parts = memory_allocate(plan->items.count, sizeof *parts);
    FormulaId *scopes = memory_allocate(plan->scopes.count, sizeof *scopes);
    offers_state(assembler->store, plan, offers, parts);
    for (uint32_t i = 0; i < plan->items.count; i++)
        if (plan->items.items[i].kind == ITEM_CLOSE)
            scopes[plan->items.items[i].index] = parts[i];
    StepId top = NONE;
    for (uint32_t i = 0; i < plan->items.count; i++) {
        Item item = plan->items.items[i];
        switch (item.kind) {
        case ITEM_GOAL:
            array_push(stack, top);
            top = prove_goal(assembler, plan->goals.items[item.index], &answers[item.index],
                             offers[item.index], parts[i]);
            break;
        case ITEM_OPEN:
            array_push(stack, top);
            if (scopes[item.index] != NONE)
                open_scope(assembler, item.index, scopes[item.index]);
            break;
        case ITEM_CLOSE:
            stack->count--; /* the `top` that its first item saved again */
            if (parts[i] != NONE)
                top = close_scope(assembler, parts[i], top);
            break;
        case ITEM_BOTH:
        case ITEM_EITHER:
            top = conjoin(assembler, parts[i], array_pop(stack), top);
            break;
        }
    }
    free(parts);
    free(scopes);
}

Evidence strategy_assemble(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    const Pool *pool = &strategy->context.pool;
    const Plan *plan = strategy->request->plan;
    Evidence evidence = {.proof.precision = pool_precision(pool)};
    Assembler assembler = {
        {.proof = &evidence.proof, .pool = pool}, strategy->context.store, plan, {0}};
    array_reserve(&assembler.stack, 1);
    prove_items(&assembler, answers, offers);
    builder_clear(&assembler.builder);
    array_clear(&assembler.stack);
    for (uint32_t i = 0; i < plan->goals.count; i++)
        for (uint32_t j = 0; j < answers[i].assumed.count; j++)
            assumptions_add(&evidence.assumptions, answers[i].assumed.items[j]);
    return evidence;
}

void evidence_clear(Evidence *evidence)
{
    proof_clear(&evidence->proof);
    array_clear(&evidence->assumptions);
}
