#include "paths/tree.h"

TermId tree_find(const Store *store, TermId subject, bool *is_alone)
{
    IdList terms = surface_of(store, subject, NULL);
    TermId found = NONE;
    *is_alone = true;
    for (uint32_t i = 0; i < terms.count; i++)
        if (term_kind(store, terms.items[i]) == TERM_IF) {
            *is_alone &= found == NONE;
            found = terms.items[i];
        }
    array_clear(&terms);
    return found;
}

uint32_t tree_size(const Store *store, TermId selection, uint32_t most)
{
    IdList pending = {0};
    uint32_t count = 0;
    array_push(&pending, selection);
    while (pending.count && count < most) {
        TermId id = array_pop(&pending);
        if (id == NONE || term_kind(store, id) != TERM_IF) {
            count++;
            continue;
        }
        array_push(&pending, term_at(store, id).left);
        array_push(&pending, term_at(store, id).right);
    }
    array_clear(&pending);
    return count;
}

typedef struct {
    Tree tree;
    Facts *facts;
    TermId subject, selection;
    Premises conditions;
    uint32_t forks; /* that may still be made */
} Climber;

static void add_condition(Climber *climber, StepId assumption)
{
    Facts *facts = climber->facts;
    IdList pending = {0};
    array_push(&pending, assumption);
    while (pending.count) {
        StepId step = array_pop(&pending);
        Claim claim = lemma_claim(facts, step);
        Literal parts[2];
        int count = literal_components(facts_store(facts), literal_of(&claim), parts);
        if (!count)
            array_push(&climber->conditions, ((Premise){literal_of(&claim), step}));
        while (count-- > 0)
            array_push(&pending,
                       LEMMA_BY(facts, RULE_COMPONENT, literal_claim(parts[count]), step));
    }
    array_clear(&pending);
}

static void add_path(Climber *climber, StepId branch, StepId equality)
{
    Map steps = {0};
    if (equality != NONE)
        map_set(&steps, climber->selection, equality);
    Path path = {.branch = branch,
                 .equality = rewrite_within(climber->facts, climber->subject, &steps, false)};
    for (uint32_t i = 0; i < climber->conditions.count; i++)
        array_push(&path.conditions, climber->conditions.items[i]);
    array_push(&climber->tree.paths, path);
    array_push(&climber->tree.forks, ((Fork){NONE, {NONE, NONE}}));
    map_clear(&steps);
}

/* `equality` says what the selection is on the way so far. The recursion is BRANCH_DEPTH deep. */
static void climb(Climber *climber, StepId branch, StepId equality, uint32_t depth)
{
    Facts *facts = climber->facts;
    TermId id = rewritten_to(facts, equality);
    Term term = term_at(facts_store(facts), id);
    if (term.kind != TERM_IF || depth == BRANCH_DEPTH || !climber->forks) {
        add_path(climber, branch, equality);
        return;
    }
    climber->forks--;
    Fork fork =
        pool_fork_on_literal(&facts_context(facts)->pool, branch, (Literal){term.parameter, true});
    uint32_t outer = climber->conditions.count;
    for (int side = 0; side < 2; side++) {
        StepId taken = LEMMA_BY(facts, RULE_SELECT, claim_equal(id, side ? term.right : term.left),
                                fork.branch[side]);
        add_condition(climber, fork.branch[side]);
        climb(climber, fork.branch[side], lemma_rewritten(facts, equality, taken), depth + 1);
        climber->conditions.count = outer;
    }
    array_push(&climber->tree.forks, fork);
}

Tree tree_create(Facts *facts, TermId subject, TermId selection)
{
    Climber climber = {.facts = facts,
                       .subject = subject,
                       .selection = selection,
                       .forks = facts_context(facts)->budget->path_count - 1};
    if (selection == NONE)
        add_path(&climber, NONE, NONE);
    else
        climb(&climber, NONE, lemma_identity(facts, selection, selection), 0);
    array_clear(&climber.conditions);
    return climber.tree;
}

void tree_clear(Tree *tree)
{
    for (uint32_t i = 0; i < tree->paths.count; i++)
        array_clear(&tree->paths.items[i].conditions);
    array_clear(&tree->paths);
    array_clear(&tree->forks);
}

StepId tree_join(const Tree *tree, Facts *facts, const StepId *results)
{
    IdList stack = {0};
    array_reserve(&stack, 2);
    for (uint32_t i = 0, path = 0; i < tree->forks.count; i++) {
        StepId step;
        if (tree->forks.items[i].branch[0] != NONE) {
            stack.count -= 2;
            step = lemma_join(facts, tree->forks.items[i], stack.items + stack.count);
        } else {
            step = results[path];
            if (step != NONE && lemma_claim(facts, step).predicate != CLAIM_ABSURD)
                step = lemma_rewritten(facts, tree->paths.items[path].equality, step);
            path++;
        }
        array_push(&stack, step);
    }
    StepId whole = stack.count ? stack.items[0] : NONE;
    array_clear(&stack);
    return whole;
}
