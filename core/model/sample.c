#include "model/sample.h"

#include "term/function.h"

double sample_share(uint32_t point, uint32_t site)
{
    return ((double)(hash_mix(hash_mix(point, site), point) >> 12) + 0.5) * 0x1p-52;
}

/* A number with all its bits in use, so that no operation on it is exact by luck. */
static void draw(mpfr_ptr result, const Interval *range, double share)
{
    mpfr_sub(result, range->upper, range->lower, MPFR_RNDN);
    mpfr_mul_d(result, result, share, MPFR_RNDN);
    mpfr_mul_ui(result, result, 1000002, MPFR_RNDN);
    mpfr_div_ui(result, result, 1000003, MPFR_RNDN);
    mpfr_add(result, result, range->lower, MPFR_RNDN);
}

static void operate(mpfr_ptr result, TermKind kind, mpfr_srcptr a, mpfr_srcptr b)
{
    switch (kind) {
    case TERM_NEGATE:
        mpfr_neg(result, a, MPFR_RNDN);
        return;
    case TERM_ABS:
        mpfr_abs(result, a, MPFR_RNDN);
        return;
    case TERM_SQRT:
        mpfr_sqrt(result, a, MPFR_RNDN);
        return;
    case TERM_ADD:
        mpfr_add(result, a, b, MPFR_RNDN);
        return;
    case TERM_SUBTRACT:
        mpfr_sub(result, a, b, MPFR_RNDN);
        return;
    case TERM_MULTIPLY:
        mpfr_mul(result, a, b, MPFR_RNDN);
        return;
    case TERM_DIVIDE:
        mpfr_div(result, a, b, MPFR_RNDN);
        return;
    case TERM_ANY_FUNCTION:
        if (mpfr_number_p(a) && (mpfr_zero_p(a) || mpfr_get_exp(a) < FUNCTION_ANGLE_BITS)) {
            function_real(kind)(result, a, MPFR_RNDN);
            return;
        }
        break;
    case TERM_MIN:
    case TERM_MAX:
    case TERM_IF:
    case TERM_ULP:
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
        break;
    }
    mpfr_set_nan(result);
}

/* Each value is the lower end of an interval. */
static void evaluate(Interval *values, Facts *facts, const Site *site, uint32_t place, double share)
{
    const Store *store = facts_store(facts);
    mpfr_ptr value = values[place].lower;
    if (site_is_leaf(site)) {
        draw(value, facts_range(facts, site->term), share);
        if (term_kind(store, site->term) == TERM_ROUND)
            rounding_apply(value, term_rounding(store, site->term));
        return;
    }
    mpfr_srcptr a = values[site->left].lower;
    if (site->kind == MODEL_OPERATION) {
        operate(value, term_kind(store, site->term), a,
                site->right == NONE ? a : values[site->right].lower);
    } else if (site->kind == MODEL_ROUND || site->kind == MODEL_EQUAL) {
        mpfr_set(value, a, MPFR_RNDN);
        if (site->kind == MODEL_ROUND && mpfr_number_p(value))
            rounding_apply(value, term_rounding(store, site->term));
    } else {
        draw(value, pool_claim(&facts_context(facts)->pool, site->tie)->range, share);
        if (site->kind == MODEL_SCALE)
            mpfr_mul(value, value, a, MPFR_RNDN);
        mpfr_add(value, value, a, MPFR_RNDN);
    }
}

/* The size that the root would have if no sum cancelled. */
static long double gross_size(const Outline *outline, const Store *store, const Sampled *sampled)
{
    long double *gross = memory_allocate(outline->sites.count, sizeof *gross);
    for (uint32_t i = 0; i < outline->sites.count; i++) {
        Site site = outline->sites.items[i];
        gross[i] = sampled[i].magnitude;
        for (int side = 0; side < 2 && !site_is_leaf(&site); side++) {
            uint32_t operand = side ? site.right : site.left;
            if (operand == NONE)
                continue;
            bool scales = site.kind == MODEL_OPERATION &&
                          !operator_is_sum(term_kind(store, site.term)) &&
                          sampled[operand].magnitude > 0;
            gross[i] = fmaxl(gross[i],
                             gross[operand] *
                                 (scales ? sampled[i].magnitude / sampled[operand].magnitude : 1));
        }
    }
    long double size = outline->reference == NONE
                           ? gross[outline->root]
                           : fmaxl(gross[outline->root], gross[outline->reference]) /
                                 sampled[outline->reference].magnitude;
    free(gross);
    return size;
}

Samples samples_take(const Outline *outline, Facts *facts)
{
    Context *context = facts_context(facts);
    uint32_t count = outline->sites.count;
    Samples samples = {.sites = memory_allocate(count, sizeof(Sampled)), .reach = EMPTY_EXTENT};
    Arena arena = {0};
    Interval *values = interval_new_array(&arena, count + 1, 2 * pool_precision(&context->pool));
    mpfr_ptr first = values[count].lower, result = values[count].upper;
    for (uint32_t point = 0; point < MODEL_SAMPLES; point++) {
        for (uint32_t i = 0; i < count; i++) {
            evaluate(values, facts, &outline->sites.items[i], i, sample_share(point, i));
            long double value = mpfr_get_ld(values[i].lower, MPFR_RNDN);
            samples.sites[i].values[point] = value;
            samples.sites[i].magnitude = fmaxl(samples.sites[i].magnitude, fabsl(value));
        }
        mpfr_set(result, values[outline->root].lower, MPFR_RNDN);
        if (outline->reference != NONE) {
            mpfr_div(result, result, values[outline->reference].lower, MPFR_RNDN);
            mpfr_sub_ui(result, result, 1, MPFR_RNDN);
        }
        samples.reach = extent_hull(samples.reach, (Extent){{-mpfr_get_ld(result, MPFR_RNDU),
                                                             mpfr_get_ld(result, MPFR_RNDD)}});
        if (point == 0)
            mpfr_set(first, result, MPFR_RNDN);
        mpfr_sub(result, result, first, MPFR_RNDN);
        samples.spread = fmaxl(samples.spread, fabsl(mpfr_get_ld(result, MPFR_RNDN)));
    }
    if (samples.spread == 0)
        samples.spread = fmaxl(0, fabsl(mpfr_get_ld(first, MPFR_RNDN)));
    samples.cancellation = gross_size(outline, context->store, samples.sites) / samples.spread;
    context->visits += (uint64_t)MODEL_SAMPLES * count;
    arena_clear(&arena);
    return samples;
}

void samples_clear(Samples *samples)
{
    free(samples->sites);
}
