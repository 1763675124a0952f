#include "paths/leaf.h"

#include "paths/enumerate.h"
#include "paths/linear.h"
#include "paths/narrow.h"
#include "paths/reduced.h"

static void sharpen_hypotheses(const Leaf *leaf)
{
    const Literals *hypotheses = &leaf->job->hypotheses;
    for (uint32_t i = 0; i < hypotheses->count && facts_absurdity(leaf->facts) == NONE; i++)
        narrow_strictly(leaf->facts,
                        pool_given(&facts_context(leaf->facts)->pool, hypotheses->items[i]));
}

static void assume_hypotheses(Leaf *leaf)
{
    Facts *facts = leaf->facts;
    const Literals *hypotheses = &leaf->job->hypotheses;
    for (uint32_t i = 0; i < hypotheses->count; i++) {
        Formula atom = formula_at(facts_store(facts), hypotheses->items[i].formula);
        facts_declare(facts, hypotheses->items[i].formula, true);
        facts_assert(facts, pool_given(&facts_context(facts)->pool, hypotheses->items[i]));
        if (atom.kind == FORMULA_IN)
            leaf_add_bounded(leaf, atom.left);
    }
    facts_saturate(facts);
    sharpen_hypotheses(leaf);
}

static TermId find_input(const Store *store, const IdList *terms)
{
    TermId variable = NONE, user = NONE;
    uint32_t uses = 0;
    for (uint32_t i = 0; i < terms->count; i++) {
        Term term = term_at(store, terms->items[i]);
        if (term.kind == TERM_VARIABLE && variable != NONE)
            return NONE;
        variable = term.kind == TERM_VARIABLE ? terms->items[i] : variable;
        if (variable != NONE && (term.left == variable || term.right == variable)) {
            user = terms->items[i];
            uses++;
        }
    }
    return uses == 1 && term_kind(store, user) == TERM_ROUND ? user : variable;
}

/* The floor of k / 2^n errs by less than 1, once that quotient is seen to be on a grid. */
static void declare_quotient(Facts *facts, TermId floor)
{
    Store *store = facts_store(facts);
    TermId operand = term_at(store, floor).left;
    Term quotient = term_at(store, operand);
    if (quotient.kind != TERM_DIVIDE || term_kind(store, quotient.right) != TERM_CONSTANT)
        return;
    StepId product = rewrite_further(facts, lemma_identity(facts, operand, operand),
                                     rewrite_simplify(store, operand));
    StepId grid = lemma_rewritten(
        facts, product, lemma_known(facts, (Topic){CLAIM_FIX, rewritten_to(facts, product), NONE}));
    if (grid != NONE)
        facts_assert(facts, grid);
}

static bool has_stepped_term(const Store *store, TermId root)
{
    IdList terms = surface_of(store, root, NULL);
    bool has = false;
    for (uint32_t i = 0; i < terms.count; i++)
        has |= term_is_stepped(store, terms.items[i]);
    array_clear(&terms);
    return has;
}

static void declare_terms(Leaf *leaf, const IdList *terms)
{
    Facts *facts = leaf->facts;
    const Store *store = facts_store(facts);
    for (uint32_t i = 0; i < terms->count && facts_absurdity(facts) == NONE; i++) {
        TermId id = terms->items[i];
        SplitNumber split;
        if (term_is_stepped(store, id)) {
            facts_constrain(facts, &id, 1);
            declare_quotient(facts, id);
        } else if (binade_read(&split.binade, store, id)) {
            split.equality = binade_declare(facts, split.binade);
            if (split.equality != NONE)
                array_push(&leaf->splits, split);
            leaf_add_bounded(leaf, id);
            sharpen_hypotheses(leaf);
        }
    }
}

/* A sum that a condition tests, such as a remainder, and then each reduced argument. */
static void bound_sums(Leaf *leaf, const IdList *terms)
{
    Facts *facts = leaf->facts;
    const Store *store = facts_store(facts);
    for (uint32_t i = 0; i < leaf->bounded.count && facts_absurdity(facts) == NONE; i++)
        if (operator_is_sum(term_kind(store, leaf->bounded.items[i])) &&
            has_stepped_term(store, leaf->bounded.items[i]))
            linear_bound(facts, leaf->bounded.items[i], &(IdList){0});
    IdList sums = {0};
    reduced_list(&sums, store, terms);
    for (uint32_t i = 0; i < sums.count && facts_absurdity(facts) == NONE; i++) {
        if (operator_is_function(term_kind(store, term_at(store, sums.items[i]).right)))
            continue;
        linear_bound(facts, sums.items[i], &leaf->bounded);
        leaf_add_bounded(leaf, sums.items[i]);
    }
    array_clear(&sums);
}

static void prepare(Leaf *leaf)
{
    const Job *job = leaf->job;
    IdList roots = {0}, terms = {0};
    for (uint32_t i = 0; i < job->hypotheses.count; i++)
        formula_append_terms(&roots, &job->store, job->hypotheses.items[i].formula);
    for (uint32_t i = 0; i < job->goals.count; i++)
        formula_append_terms(&roots, &job->store, job->goals.items[i].formula);
    term_collect(&terms, &job->store, roots.items, roots.count);
    assume_hypotheses(leaf);
    declare_terms(leaf, &terms);
    bound_sums(leaf, &terms);
    /* A hypothesis on another variable, such as one that fixes it, does not count. */
    roots.count = terms.count = 0;
    for (uint32_t i = 0; i < job->goals.count; i++)
        formula_append_terms(&roots, &job->store, job->goals.items[i].formula);
    term_collect(&terms, &job->store, roots.items, roots.count);
    leaf->input = find_input(&job->store, &terms);
    if (leaf->input != NONE && facts_absurdity(leaf->facts) == NONE) {
        narrow_input(leaf->facts, leaf->input, &leaf->bounded);
        leaf_add_bounded(leaf, leaf->input);
    }
    array_clear(&roots);
    array_clear(&terms);
}

static void read_goal(Leaf *leaf)
{
    const Store *store = &leaf->job->store;
    Formula atom = leaf->atom = formula_at(store, leaf->job->goals.items[0].formula);
    leaf->error = atom.right == NONE && term_kind(store, atom.left) == TERM_ABS
                      ? term_at(store, atom.left).left
                      : atom.left;
    leaf->computed = atom.right == NONE ? NONE : atom.left;
    leaf->exact = atom.right;
    Term quotient = term_at(store, leaf->error);
    if (atom.right != NONE || quotient.kind != TERM_DIVIDE)
        return;
    Term error = term_at(store, quotient.left);
    if (term_is_ulps(store, leaf->error) ||
        (error.kind == TERM_SUBTRACT && error.right == quotient.right)) {
        leaf->computed = error.left;
        leaf->exact = error.right;
    }
}

static Answers answer(Leaf *leaf, bool for_range)
{
    StepId absurdity = facts_absurdity(leaf->facts);
    if (absurdity == NONE && !for_range)
        return case_solve_all(leaf);
    Answers answers = {0};
    array_extend(&answers.by_goal, leaf->job->goals.count,
                 ((Answer){.offer = NO_OFFER, .proof = absurdity, .bound = NONE}));
    if (absurdity != NONE)
        return answers;
    leaf->answer = answers.by_goal.items;
    read_goal(leaf);
    if (!leaf->atom.asks)
        leaf->enough = extent_stated(&leaf->job->store, leaf->atom);
    StepId range = enumerate_cases(leaf);
    bool is_absurd = range != NONE && lemma_claim(leaf->facts, range).predicate == CLAIM_ABSURD;
    *(is_absurd ? &leaf->answer->proof : &leaf->answer->bound) = range;
    leaf->answer->obstacle = leaf->worst.obstacle;
    leaf->answer->sources = leaf->worst.sources;
    leaf->answer->attained = leaf->worst.attained;
    return answers;
}

void leaf_solve(Job *job, bool for_range, const Options *options, mpfr_prec_t precision,
                Deadline *deadline)
{
    Context context = {.store = &job->store,
                       .pool.graph.precision = precision,
                       .has_words = true,
                       .script = &(Script){.options = *options},
                       .budget = budget_of(options->effort),
                       .deadline = deadline};
    Leaf leaf = {job, facts_create(&context, BREADTH_FULL, &(IdList){0}), .worst = NO_ACCOUNT,
                 .enough = job->enough ? *job->enough : EMPTY_EXTENT,
                 .cases = context.budget->path_values};
    prepare(&leaf);
    job->answers = answer(&leaf, for_range);
    job->statistics.facts_computed += facts_census(leaf.facts).derived;
    job->statistics.applications += context.applications;
    facts_destroy(leaf.facts);
    job->pool = context.pool;
    array_clear(&leaf.bounded);
    array_clear(&leaf.splits);
    array_clear(&leaf.cut);
}
