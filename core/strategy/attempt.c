#include "strategy/attempt.h"

#include "algebra/error.h"
#include "exact/exact.h"
#include "model/model.h"
#include "strategy/kept.h"
#include "strategy/obstacle.h"
#include "term/comparison.h"
#include "witness/witness.h"

static Attempt attempt_on(Strategy *strategy, Literal literal, Answer *answer,
                          const Literals *hypotheses)
{
    Store *store = strategy->context.store;
    Formula atom = comparison_closure(store, literal.formula);
    bool is_equality = literal.holds && atom.kind == FORMULA_EQUAL;
    if (is_equality) {
        TermId zero = term_integer(store, 0),
               difference = difference_of(store, atom.left, atom.right);
        atom = formula_at(store, formula_range(store, difference, NONE, zero, zero));
    }
    Attempt attempt = {.strategy = strategy,
                       .literal = literal,
                       .formula = atom,
                       .answer = answer,
                       .hypotheses = hypotheses,
                       .is_equality = is_equality,
                       .has_range = literal.holds && formula_is_range(atom),
                       .is_asked = atom.asks};
    if (attempt.has_range) {
        attempt.topic = topic_of_range(atom.left, atom.right);
        facts_want(strategy->facts, attempt.topic);
    }
    return attempt;
}

Attempt attempt_within(const Attempt *whole, Literal literal, const Literals *hypotheses)
{
    Attempt attempt = attempt_on(whole->strategy, literal, whole->answer, hypotheses);
    facts_declare(whole->strategy->facts, literal.formula, false);
    attempt.goal = whole->goal;
    attempt.is_asked = whole->is_asked;
    return attempt;
}

Attempt attempt_begin(Strategy *strategy, uint32_t goal, Answer *answer, const Literals *hypotheses,
                      bool may_keep)
{
    Attempt attempt = attempt_on(strategy, strategy->request->plan->goals.items[goal].literal,
                                 answer, hypotheses);
    Formula atom = attempt.formula;
    attempt.goal = goal;
    if (!attempt.has_range)
        return attempt;
    attempt.inherits =
        strategy->before.facts_reused > 0 && facts_claim(strategy->facts, attempt.topic);
    answer->is_keepable = atom.asks && may_keep;
    if (answer->is_keepable && !strategy->options.explain)
        attempt.kept = kept_find(strategy, atom);
    answer->is_kept = attempt.kept;
    if (atom.asks && !attempt.kept)
        attempt_prepare(&attempt);
    return attempt;
}

void attempt_release(Attempt *attempt)
{
    sweeps_destroy(attempt->sweeps);
    sweep_summary_clear(&attempt->swept);
}

void attempt_prepare(Attempt *attempt)
{
    Topic topic = attempt->topic;
    IdList terms = {0};
    facts_register(attempt->strategy->facts, &topic.subject, 1);
    term_collect(&terms, attempt->strategy->context.store,
                 (TermId[]){topic.subject, topic.reference}, 1 + (topic.reference != NONE));
    attempt->size = terms.count;
    array_clear(&terms);
    attempt_release(attempt);
    attempt->sweeps = sweeps_create(attempt->strategy->facts, topic);
}

bool attempt_narrow(const Attempt *attempt)
{
    return order_narrow(attempt->strategy->facts, attempt->literal.formula,
                        attempt_ordering(attempt));
}

void attempt_sweep(void *attempt, const Extent *enough)
{
    Attempt *own = attempt;
    sweeps_run(own->sweeps,
               (SweepLimits){own->is_asked ? NULL : &own->formula, enough, enough != NULL},
               &own->swept);
}

void attempt_find_exact(const Attempt *attempt)
{
    FormulaId goal = attempt->literal.formula;
    exact_run(attempt->strategy->facts, (ExactOrder){&(IdList){&goal, 1, 1}, attempt->hypotheses});
}

/* Against a function, models get the program's own error, and the facts add the method's. */
bool attempt_model(Attempt *attempt, uint64_t work)
{
    Facts *facts = attempt->strategy->facts;
    Topic inner = sweeps_own_error(attempt->sweeps);
    bool is_whole = inner.subject == NONE;
    Extent before = is_whole ? EMPTY_EXTENT : extent_of(facts_enclosure(facts, inner));
    bool is_settled = models_run(
        facts,
        (ModelOrder){.topic = is_whole ? attempt->topic : inner,
                     .hypotheses = attempt->hypotheses,
                     .enough = attempt->is_asked || !is_whole
                                   ? EMPTY_EXTENT
                                   : extent_stated(facts_store(facts), attempt->formula),
                     .peak = &attempt->swept.peak,
                     .is_swept = attempt->swept.is_converged,
                     .work = work / (attempt->swept.is_converged && facts_context(facts)->has_words
                                         ? SWEPT_FUNCTION_THRIFT
                                         : 1),
                     .sources = attempt->strategy->options.explain && is_whole ? &attempt->modelled
                                                                               : NULL});
    if (!is_whole && !extent_is_within(before, extent_of(facts_enclosure(facts, inner)), 0))
        attempt_sweep(attempt, NULL);
    return is_settled;
}

const Interval *attempt_enclosure(const Attempt *attempt)
{
    return facts_enclosure(attempt->strategy->facts, attempt->topic);
}

/* Reported ends have the bits that the options ask for, or all that the search has if that keeps a
 * number of a wide format, or a narrow range, from being lost. */
static mpfr_prec_t reported_bits(const Strategy *strategy, const Interval *range)
{
    mpfr_prec_t bits = strategy->options.precision;
    MPFR_DECL_INIT(width, 16);
    mpfr_sub(width, range->upper, range->lower, MPFR_RNDU);
    bool is_narrow =
        mpfr_number_p(width) &&
        (mpfr_zero_p(width) ||
         mpfr_get_exp(interval_extreme(range)) - mpfr_get_exp(width) > bits - REPORTED_WIDTH_BITS);
    return is_narrow && bits >= options_default().precision
               ? pool_precision(&strategy->context.pool)
               : bits;
}

void strategy_offer_range(Strategy *strategy, Answer *answer)
{
    const Interval *range = pool_claim(&strategy->context.pool, answer->bound)->range;
    LOCAL_INTERVAL(shown, reported_bits(strategy, range));
    interval_set(shown, range);
    answer->offer.lower = term_dyadic(strategy->context.store, shown->lower);
    answer->offer.upper = term_dyadic(strategy->context.store, shown->upper);
}

void attempt_read_range(const Attempt *attempt, Answer *answer)
{
    Strategy *strategy = attempt->strategy;
    if (!attempt->has_range || attempt->is_equality ||
        !facts_claim(strategy->facts, attempt->topic))
        return;
    answer->bound = facts_step(strategy->facts, attempt->topic);
    strategy_offer_range(strategy, answer);
}

static void take_sources(Attempt *attempt, ErrorSources *sources)
{
    attempt->answer->sources = *sources;
    *sources = (ErrorSources){0};
}

static void explain(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    if (!attempt->is_asked) {
        attempt_prepare(attempt);
        facts_saturate(strategy->facts);
    }
    if (!attempt->swept.sources.count && !attempt->modelled.count)
        attempt_sweep(attempt, NULL);
    take_sources(attempt, attempt->modelled.count ? &attempt->modelled : &attempt->swept.sources);
    Hunt hunt = {attempt->hypotheses,
                 attempt->literal,
                 NONE,
                 &attempt->swept.peak,
                 strategy->context.budget->points,
                 NULL};
    if (strategy_goes_on(strategy))
        attempt->answer->attained = witness_maximize(strategy->facts, hunt);
}

static void read_answer(const Attempt *attempt, Answer *answer)
{
    Facts *facts = attempt->strategy->facts;
    const KeptAnswer *kept = attempt->kept;
    if (kept && kept->assumed.count) {
        answer->offer = kept->offer;
        answer->bound = kept->bound;
        for (uint32_t i = 0; i < kept->assumed.count; i++)
            array_push(&answer->assumed, kept->assumed.items[i]);
    } else {
        attempt_read_range(attempt, answer);
    }
    Formula atom = attempt->formula;
    answer->offer.holds = !atom.asks && facts_claim(facts, topic_of_literal(attempt->literal));
    bool lacks_end = (answer->offer.lower == NONE && (atom.asks || atom.lower != NONE)) ||
                     (answer->offer.upper == NONE && (atom.asks || atom.upper != NONE));
    if (answer->offer.holds)
        answer->proof = facts_step(facts, topic_of_literal(attempt->literal));
    else if (attempt->has_range && !attempt->is_equality && lacks_end)
        answer->obstacle = obstacle_find(facts, atom.left, atom.right);
}

void attempt_end(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    Answer *answer = attempt->answer;
    if (attempt->has_range && !attempt->is_equality && strategy->options.explain &&
        plan_is_written(strategy->request->plan, attempt->goal) && strategy_goes_on(strategy))
        explain(attempt);
    else if (strategy->context.enough)
        take_sources(attempt, &attempt->swept.sources);
    answer->proof = facts_absurdity(strategy->facts);
    answer->offer.is_absurd = answer->proof != NONE;
    if (!answer->offer.is_absurd && !deadline_poll(strategy->request->limit))
        read_answer(attempt, answer);
    array_clear(&attempt->modelled);
    attempt_release(attempt);
}
