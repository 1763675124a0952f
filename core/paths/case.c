#include "paths/case.h"

#include "algebra/substitution.h"
#include "number/relative.h"
#include "paths/narrow.h"
#include "witness/witness.h"

#include <stdio.h>

/* A job in the making, and the way back from it. */
typedef struct {
    Leaf *leaf;
    Case *own;
    Job job;
    Copier out;
    Map variables; /* the case's, as a set */
    Map givens;    /* the leaf's literals that the job assumes, to their steps */
} Brief;

void case_clear(Case *own)
{
    map_clear(&own->steps);
    array_clear(&own->variables);
    array_clear(&own->related);
}

Extent case_extent(const Leaf *leaf, StepId step)
{
    if (step == NONE)
        return extent_of(NULL);
    Claim claim = lemma_claim(leaf->facts, step);
    return claim.predicate == CLAIM_ABSURD ? EMPTY_EXTENT : extent_of(claim.range);
}

static void brief_init(Brief *brief, Leaf *leaf, Case *own)
{
    *brief = (Brief){leaf, own, .out = {facts_store(leaf->facts), &brief->job.store}};
    for (uint32_t i = 0; i < own->variables.count; i++) {
        char name[16];
        int length = snprintf(name, sizeof name, "#%u", i);
        map_set(&brief->variables, own->variables.items[i], 0);
        map_set(&brief->out.terms, own->variables.items[i],
                term_variable(&brief->job.store, name, (size_t)length));
    }
}

static void assume(Brief *brief, StepId step)
{
    if (step == NONE)
        return;
    Claim claim = lemma_claim(brief->leaf->facts, step);
    if (map_get(&brief->givens, literal_key(literal_of(&claim))) != NONE)
        return;
    map_set(&brief->givens, literal_key(literal_of(&claim)), step);
    array_push(&brief->job.hypotheses, copy_literal(&brief->out, literal_of(&claim)));
}

/* A range or a grid, as an atom. */
static void assume_claim(Brief *brief, StepId step)
{
    Facts *facts = brief->leaf->facts;
    Store *store = facts_store(facts);
    if (step == NONE)
        return;
    Claim claim = lemma_claim(facts, step);
    if (claim.range && (interval_is_whole(claim.range) || interval_is_empty(claim.range)))
        return;
    FormulaId atom =
        claim.range
            ? formula_range(store, claim.subject, NONE, term_dyadic(store, claim.range->lower),
                            term_dyadic(store, claim.range->upper))
            : formula_grid(store, claim.predicate == CLAIM_FIX ? FORMULA_FIX : FORMULA_FLT,
                           claim.subject, claim.size);
    assume(brief, LEMMA_BY(facts, RULE_DECIDE, claim_literal(atom, true), step));
}

/* Whether the job would have a variable in it that the case has done away with. */
static bool is_foreign(const Brief *brief, TermId term)
{
    const Store *store = facts_store(brief->leaf->facts);
    IdList terms = {0};
    bool is = false;
    if (brief->own->origin != NONE)
        terms = surface_of(store, term, &brief->variables);
    for (uint32_t i = 0; i < terms.count; i++)
        is |= term_kind(store, terms.items[i]) == TERM_VARIABLE ||
              term_kind(store, terms.items[i]) == TERM_IF;
    array_clear(&terms);
    return is;
}

static StepId rewritten(const Brief *brief, TermId term)
{
    return rewrite_within(brief->leaf->facts, term, &brief->own->steps, brief->own->factor == NONE);
}

static bool is_left_alone(const Brief *brief, FormulaId formula)
{
    Facts *facts = brief->leaf->facts;
    IdList terms = {0};
    bool is = true;
    formula_append_terms(&terms, facts_store(facts), formula);
    for (uint32_t i = 0; i < terms.count && is; i++)
        is = !is_foreign(brief, terms.items[i]) &&
             rewritten_to(facts, rewritten(brief, terms.items[i])) == terms.items[i];
    array_clear(&terms);
    return is;
}

static void describe_variables(Brief *brief)
{
    Facts *facts = brief->leaf->facts;
    const Case *own = brief->own;
    for (uint32_t i = 0; i < own->variables.count; i++) {
        TermId variable = own->variables.items[i];
        facts_register(facts, &variable, 1);
        assume_claim(brief, narrow_to_grid(facts, variable));
        assume_claim(brief, lemma_known(facts, (Topic){CLAIM_FIX, variable, NONE}));
        assume_claim(brief, lemma_known(facts, (Topic){CLAIM_FLT, variable, NONE}));
    }
    for (uint32_t i = 0; i < own->related.count; i++)
        assume_claim(brief, lemma_known(facts, topic_of_range(own->related.items[i], NONE)));
}

/* The ranges come first: after a hypothesis, a gain of one number would be dropped as noise. */
static void assume_what_is_known(Brief *brief)
{
    const Leaf *leaf = brief->leaf;
    Facts *facts = leaf->facts;
    const Literals *hypotheses = &leaf->job->hypotheses;
    for (uint32_t i = 0; i < leaf->bounded.count; i++) {
        StepId equality = rewritten(brief, leaf->bounded.items[i]);
        TermId image = rewritten_to(facts, equality);
        if (!is_foreign(brief, image) && term_kind(facts_store(facts), image) != TERM_CONSTANT)
            assume_claim(brief, lemma_rewritten(facts, lemma_reversed(facts, equality),
                                                narrow_to_grid(facts, leaf->bounded.items[i])));
    }
    describe_variables(brief);
    for (uint32_t i = 0; i < hypotheses->count; i++)
        if (is_left_alone(brief, hypotheses->items[i].formula))
            assume(brief, pool_given(&facts_context(facts)->pool, hypotheses->items[i]));
}

/* Releases the brief. */
static Answers solve(Brief *brief)
{
    Context *context = facts_context(brief->leaf->facts);
    const IdList *variables = &brief->own->variables;
    job_solve(&brief->job, &context->script->options, context->deadline);
    statistics_add(&brief->leaf->job->statistics, &brief->job.statistics);
    Copier back = {.from = &brief->job.store, .to = context->store};
    IdList opaque = {0};
    for (uint32_t i = 0; i < variables->count; i++) {
        map_set(&back.terms, map_get(&brief->out.terms, variables->items[i]), variables->items[i]);
        if (operators[term_kind(context->store, variables->items[i])].is_rational)
            array_push(&opaque, variables->items[i]);
    }
    Answers answers = brief->job.answers;
    brief->job.answers = (Answers){0};
    copy_answers(&back,
                 (StepCopy){&brief->job.pool, &context->pool, facts_branch(brief->leaf->facts),
                            &brief->givens, &opaque},
                 &answers);
    array_clear(&opaque);
    copier_clear(&back);
    copier_clear(&brief->out);
    map_clear(&brief->variables);
    map_clear(&brief->givens);
    job_clear(&brief->job);
    return answers;
}

StepId case_settle(Leaf *leaf, FormulaId goal, const IdList *variables)
{
    Brief brief;
    Case own = {.variables = *variables};
    brief_init(&brief, leaf, &own);
    describe_variables(&brief);
    array_push(&brief.job.goals, copy_literal(&brief.out, (Literal){goal, true}));
    Answers answers = solve(&brief);
    const Answer *found = answers.by_goal.items;
    StepId step = formula_at(facts_store(leaf->facts), goal).asks ? found->bound : found->proof;
    answers_clear(&answers);
    return step;
}

Answers case_solve_all(Leaf *leaf)
{
    Brief brief;
    Case own = PLAIN_CASE;
    brief_init(&brief, leaf, &own);
    assume_what_is_known(&brief);
    for (uint32_t i = 0; i < leaf->job->goals.count; i++)
        array_push(&brief.job.goals, copy_literal(&brief.out, leaf->job->goals.items[i]));
    return solve(&brief);
}

/* The leaf's input, near a point of the job's. Only a hunt of the leaf's own can vouch for one. */
static Coordinates peak_of(const Leaf *leaf, const Case *own, const Witness *witness)
{
    Facts *facts = leaf->facts;
    Store *store = facts_store(facts);
    Coordinates peak = {0};
    Map values = {0};
    for (uint32_t i = 0; i < witness->point.count; i++) {
        Assignment assignment = witness->point.items[i];
        double value = mpq_get_d(term_value(store, assignment.value));
        map_set(&values, assignment.variable, assignment.value);
        array_push(&peak, ((Coordinate){assignment.variable, value}));
        if (leaf->input != NONE && term_at(store, leaf->input).left == assignment.variable)
            array_push(&peak, ((Coordinate){leaf->input, value}));
    }
    if (own->origin != NONE && witness->found) {
        TermId near = substitute(store, own->recipe, &values);
        lemma_known(facts, topic_of_range(near, NONE));
        array_push(&peak, ((Coordinate){own->origin,
                                        mpfr_get_d(facts_range(facts, near)->lower, MPFR_RNDN)}));
    }
    map_clear(&values);
    return peak;
}

static Witness hunt(const Leaf *leaf, const Case *own, const Witness *near,
                    Witness (*search)(Facts *, Hunt))
{
    Literal goal = leaf->job->goals.items[0];
    Coordinates peak = peak_of(leaf, own, near);
    facts_declare(leaf->facts, goal.formula, false);
    facts_saturate(leaf->facts);
    Witness found = search(leaf->facts, (Hunt){&leaf->job->hypotheses, goal, NONE, &peak,
                                               facts_context(leaf->facts)->budget->points, NULL});
    array_clear(&peak);
    return found;
}

/* What the leaf's program has where the rewritten one has that term. */
static TermId original_of(const Leaf *leaf, const Case *own, TermId term)
{
    const Store *store = facts_store(leaf->facts);
    for (uint32_t i = 0; i < own->steps.entries.count; i++) {
        MapEntry entry = own->steps.entries.items[i];
        TermId image = rewritten_to(leaf->facts, entry.value);
        if (image == term || (own->factor != NONE && term_kind(store, image) == TERM_MULTIPLY &&
                              term_at(store, image).left == term))
            return (TermId)entry.key;
    }
    return term;
}

void case_keep_worse(Leaf *leaf, Account other)
{
    Account dropped = other.reach > leaf->worst.reach ? leaf->worst : other;
    if (other.reach > leaf->worst.reach)
        leaf->worst = other;
    account_clear(&dropped);
}

/* The worst case explains the bound, or the want of one. */
static void note_range(Leaf *leaf, const Case *own, Answer *found, StepId range)
{
    Account account = {extent_farthest(case_extent(leaf, range)),
                       .obstacle = own->variables.count ? (Obstacle){0} : found->obstacle};
    if (account.reach <= leaf->worst.reach)
        return;
    for (uint32_t i = 0; i < found->sources.count; i++) {
        ErrorSource source = found->sources.items[i];
        source.term = source.kind == SOURCE_METHOD && leaf->exact != NONE
                          ? leaf->exact
                          : original_of(leaf, own, source.term);
        array_push(&account.sources, source);
    }
    if (facts_context(leaf->facts)->script->options.explain)
        account.attained = hunt(leaf, own, &found->attained, witness_maximize);
    case_keep_worse(leaf, account);
}

/* The job's range: one that is stated and proved serves if the facts have none as tight. */
static StepId range_of(Facts *facts, const Answer *found)
{
    if (found->proof == NONE)
        return found->bound;
    Claim proved = lemma_claim(facts, found->proof);
    if (proved.predicate == CLAIM_ABSURD)
        return found->proof;
    const Store *store = facts_store(facts);
    Formula atom = formula_at(store, proved.subject);
    LOCAL_INTERVAL(stated, pool_precision(&facts_context(facts)->pool));
    interval_set_rationals(stated, term_bound(store, atom.lower), term_bound(store, atom.upper));
    if (found->bound != NONE && interval_is_subset(lemma_claim(facts, found->bound).range, stated))
        return found->bound;
    StepId step = LEMMA_BY(
        facts, RULE_HYPOTHESIS,
        claim_range(atom.right == NONE ? CLAIM_BND : CLAIM_REL, atom.left, atom.right, stated),
        found->proof);
    if (found->bound == NONE || step == NONE)
        return step;
    Claim both = lemma_claim(facts, step);
    interval_intersect(stated, stated, lemma_claim(facts, found->bound).range);
    both.range = stated;
    return interval_is_empty(stated) ? step
                                     : LEMMA_BY(facts, RULE_INTERSECT, both, step, found->bound);
}

static StepId without_error(Facts *facts, StepId equality)
{
    LOCAL_INTERVAL(zero, 2);
    interval_set_integers(zero, 0, 0);
    Claim claim = lemma_claim(facts, equality);
    return LEMMA_BY(facts, RULE_RELATIVE_OF_EQUAL,
                    claim_range(CLAIM_REL, claim.subject, claim.reference, zero), equality);
}

/* From the range of the rewritten terms to that of the goal's. */
static StepId carry_back(const Leaf *leaf, const Case *own, StepId step, const StepId sides[2])
{
    Facts *facts = leaf->facts;
    if (step == NONE || lemma_claim(facts, step).predicate == CLAIM_ABSURD)
        return step;
    Claim claim = lemma_claim(facts, step);
    if (sides[1] != NONE && own->factor != NONE) {
        claim.subject = rewritten_to(facts, sides[0]);
        claim.reference = rewritten_to(facts, sides[1]);
        step = LEMMA_BY(facts, RULE_RELATIVE_OPERATION, claim, step,
                        without_error(facts, lemma_identity(facts, own->factor, own->factor)));
    }
    step = lemma_rewritten(facts, sides[0], step);
    if (sides[1] == NONE || claim.reference == leaf->atom.right)
        return step;
    LOCAL_INTERVAL(loose, pool_precision(&facts_context(facts)->pool));
    relative_compose(loose, claim.range, lemma_claim(facts, without_error(facts, sides[1])).range);
    return LEMMA_BY(facts, RULE_RELATIVE_COMPOSE,
                    claim_range(CLAIM_REL, leaf->atom.left, leaf->atom.right, loose), step,
                    without_error(facts, lemma_reversed(facts, sides[1])));
}

StepId case_solve(Leaf *leaf, Case *own)
{
    Facts *facts = leaf->facts;
    Store *store = facts_store(facts);
    Brief brief;
    brief_init(&brief, leaf, own);
    StepId sides[] = {rewritten(&brief, leaf->atom.left),
                      leaf->atom.right == NONE ? NONE : rewritten(&brief, leaf->atom.right)};
    TermId terms[2];
    for (int side = 0; side < 2; side++) {
        terms[side] = sides[side] == NONE ? NONE : rewritten_to(facts, sides[side]);
        if (sides[1] != NONE && own->factor != NONE)
            terms[side] = term_at(store, terms[side]).left;
    }
    assume_what_is_known(&brief);
    FormulaId goal = formula_rebuild(store, leaf->job->goals.items[0].formula, terms[0], terms[1]);
    array_push(&brief.job.goals, copy_literal(&brief.out, (Literal){goal, true}));
    brief.job.enough = &leaf->enough;
    Answers answers = solve(&brief);
    Answer *found = &answers.by_goal.items[0];
    StepId range = carry_back(leaf, own, range_of(facts, found), sides);
    note_range(leaf, own, found, range);
    if (!leaf->atom.asks && found->proof == NONE)
        leaf->answer->counterexample = hunt(leaf, own, &found->counterexample, witness_refute);
    answers_clear(&answers);
    return range;
}
