#include "exact/smallness.h"

/* A difference of floats that a model finds close. */
static bool try_sterbenz(Pass *pass, const Suspect *suspect)
{
    Shape sum = forms_shape(&pass->forms, suspect->term);
    TermId a = sum.left, b = sum.kind == TERM_ADD ? opposite_of(pass->store, sum.right) : NONE;
    if (b == NONE || !pass_fits(pass, a, suspect->width) || !pass_fits(pass, b, suspect->width))
        return false;
    pass_consult(pass, topic_of_range(a, b), (Extent){{0.5, 1}});
    return pass_conclude(
        pass, suspect,
        LEMMA_BY(pass->facts, RULE_STERBENZ,
                 claim_grid(CLAIM_FLT, difference_of(pass->store, a, b), suspect->width),
                 pass_width(pass, a), pass_width(pass, b),
                 lemma_known(pass->facts, topic_of_range(a, b))));
}

/* A number on a grid, that a model finds small. */
static bool try_grid(Pass *pass, const Suspect *suspect)
{
    const Claim *fix = facts_claim(pass->facts, (Topic){CLAIM_FIX, suspect->term, NONE});
    long double most = fix ? ldexpl(1, fix->size + suspect->width) : 0;
    if (most > 0)
        pass_consult(pass, topic_of_range(suspect->term, NONE), (Extent){{most, most}});
    return pass_fits(pass, suspect->term, suspect->width);
}

/* The largest power of two up to which x should make that fixed-point rounding zero. */
static long threshold_of(const Pass *pass, TermId x, TermId fixed)
{
    Rounding rounding = term_rounding(pass->store, fixed);
    long double ratio =
        extent_farthest(extent_of(facts_range(pass->facts, term_at(pass->store, fixed).left))) /
        extent_farthest(extent_of(facts_range(pass->facts, x)));
    return (long)rounding.min_exponent - direction_is_nearest(rounding.direction) - 1 -
           (isnormal(ratio) ? ilogbl(ratio) : 0);
}

static StepId width_in_case(Pass *pass, const Suspect *suspect, StepId assumption, Reworker *rework)
{
    Facts *facts = pass->facts;
    facts_push(facts);
    facts_assert(facts, assumption);
    if (!pass_fits(pass, suspect->term, suspect->width))
        rework(pass, suspect);
    StepId step = facts_absurdity(facts);
    if (step == NONE && pass_fits(pass, suspect->term, suspect->width))
        step = pass_width(pass, suspect->term);
    facts_pop(facts);
    return step;
}

static bool split_at(Pass *pass, const Suspect *suspect, TermId magnitude, long exponent,
                     Reworker *rework)
{
    Facts *facts = pass->facts;
    Pool *pool = &facts_context(facts)->pool;
    MPFR_DECL_INIT(point, 2);
    mpfr_set_ui_2exp(point, 1, exponent, MPFR_RNDN);
    Fork fork = pool_fork_at_point(pool, facts_branch(facts), magnitude, point);
    StepId large = width_in_case(pass, suspect, fork.branch[1], rework);
    StepId small = large == NONE ? NONE : width_in_case(pass, suspect, fork.branch[0], rework);
    if (small != NONE)
        facts_assert(facts, pool_join(pool, fork, small, large,
                                      claim_grid(CLAIM_FLT, suspect->term, suspect->width)));
    return small != NONE;
}

/* x - k c, as Cody and Waite reduce an argument: where x is small k is 0, and elsewhere x is on a
 * coarse grid. */
static bool try_reduction(Pass *pass, const Suspect *suspect, Reworker *rework)
{
    Facts *facts = pass->facts;
    TermId x = NONE, fixed = NONE;
    for (uint32_t i = 0; i < suspect->atoms.count; i++) {
        TermId atom = suspect->atoms.items[i];
        bool is_fixed = term_kind(pass->store, atom) == TERM_ROUND &&
                        rounding_is_fixed(term_rounding(pass->store, atom));
        if (!is_fixed && (x != NONE || !pass_fits(pass, atom, suspect->width)))
            return false;
        *(is_fixed ? &fixed : &x) = atom;
    }
    if (x == NONE || fixed == NONE)
        return false;
    pass_consult(pass, topic_of_range(suspect->term, NONE), EMPTY_EXTENT);
    TermId magnitude = pass_make(pass, x, TERM_ABS, NONE);
    facts_constrain(facts, &magnitude, 1);
    facts_saturate(facts);
    long threshold = threshold_of(pass, x, fixed);
    if (!split_at(pass, suspect, magnitude, threshold, rework))
        split_at(pass, suspect, magnitude, threshold - 1, rework);
    return pass_fits(pass, suspect->term, suspect->width);
}

bool smallness_try(Pass *pass, const Suspect *suspect, Reworker *rework)
{
    return try_reduction(pass, suspect, rework) || try_grid(pass, suspect) ||
           try_sterbenz(pass, suspect);
}
