#include "plot/profile.h"

#include "engine/extent.h"
#include "plot/leaves.h"

/* Past these, a step has its claim everywhere. */
enum { DEEPEST_STEP = 1000, MOST_WORK = 1 << 22 };

typedef struct {
    const Store *store;
    const Proof *proof;
    TermId input;
    bool *varies; /* by step: it may have several bands */
    uint64_t work;
} Profiler;

Stretch literal_stretch(const Store *store, Literal literal, TermId input)
{
    Formula atom = formula_at(store, literal.formula);
    for (; atom.kind == FORMULA_NOT; atom = formula_at(store, atom.left))
        literal.holds = !literal.holds;
    bool is_magnitude = atom.kind == FORMULA_IN && term_is(store, atom.left, TERM_ABS, input, NONE);
    if (atom.kind != FORMULA_IN || (atom.left != input && !is_magnitude) ||
        (!literal.holds && atom.lower != NONE && atom.upper != NONE))
        return WHOLE_STRETCH;
    Extent ends = extent_stated(store, atom);
    Stretch stretch = literal.holds        ? (Stretch){-ends.side[0], ends.side[1]}
                      : atom.lower == NONE ? (Stretch){ends.side[1], INFINITY}
                                           : (Stretch){-INFINITY, -ends.side[0]};
    return is_magnitude ? (Stretch){-stretch.upper, stretch.upper} : stretch;
}

static bool passes_range_on(Rule rule)
{
    return rule == RULE_REWRITE || rule == RULE_INTERSECT || rule == RULE_RELATIVE_OF_QUOTIENT ||
           rule == RULE_QUOTIENT_OF_RELATIVE || rule == RULE_MAGNITUDE_UNFOLD;
}

static bool is_pointwise(const Step *step)
{
    return passes_range_on(step->rule) || step->rule == RULE_RELATIVE_COMPOSE ||
           step->rule == RULE_MAGNITUDE_OF_RANGE || step->rule == RULE_RELATIVE_ERROR ||
           (step->rule == RULE_OPERATION && step->premise_count <= 2);
}

static Bands profile(Profiler *profiler, StepId id, Stretch domain, uint32_t depth);

static Bands profile_case(Profiler *profiler, const StepId *branch, Stretch domain, uint32_t depth)
{
    const Claim *assumed = &profiler->proof->steps.items[branch[0]].claim;
    if (claim_is(assumed, CLAIM_BND, profiler->input, NONE))
        domain = stretch_meet(domain, stretch_of(assumed->range));
    else if (claim_is_literal(assumed))
        domain = stretch_meet(
            domain, literal_stretch(profiler->store, literal_of(assumed), profiler->input));
    return profile(profiler, branch[1], domain, depth);
}

static Bands profile_premises(Profiler *profiler, const Step *step, Stretch domain, uint32_t depth)
{
    Bands parts[2] = {{0}, {0}};
    uint32_t count = 0;
    for (uint32_t i = 0; i < step->premise_count && count < 2; i++)
        if (profiler->proof->steps.items[step->premises[i]].claim.range)
            parts[count++] = profile(profiler, step->premises[i], domain, depth);
    TermKind operation = step->rule == RULE_RELATIVE_ERROR ? TERM_MULTIPLY
                         : step->rule == RULE_MAGNITUDE_OF_RANGE
                             ? TERM_ABS
                             : term_kind(profiler->store, step->claim.subject);
    if (count == 1)
        return passes_range_on(step->rule) ? parts[0] : bands_map(parts[0], operation);
    return bands_join(parts[0], parts[1],
                      passes_range_on(step->rule)           ? JOIN_MEET
                      : step->rule == RULE_RELATIVE_COMPOSE ? JOIN_COMPOSE
                                                            : JOIN_OPERATION,
                      operation);
}

static Bands profile(Profiler *profiler, StepId id, Stretch domain, uint32_t depth)
{
    const Step *step = &profiler->proof->steps.items[id];
    Bands bands = {0};
    if (!step->claim.range || domain.lower > domain.upper)
        return bands;
    if (!profiler->varies[id] || depth == DEEPEST_STEP || profiler->work > MOST_WORK) {
        bands_add(&bands, domain, WHOLE_STRETCH);
    } else if (step_has_leaves(step)) {
        bands = leaves_of(profiler->store, profiler->proof, step, profiler->input, domain);
    } else if (step->rule == RULE_CASES) {
        bands = profile_case(profiler, step->premises, domain, depth + 1);
        bands = bands_join(bands, profile_case(profiler, step->premises + 2, domain, depth + 1),
                           JOIN_HULL, TERM_ADD);
    } else {
        bands = profile_premises(profiler, step, domain, depth + 1);
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < bands.count; i++) {
        Band band = {bands.items[i].input,
                     stretch_meet(bands.items[i].value, stretch_of(step->claim.range))};
        if (band.value.lower <= band.value.upper)
            bands.items[kept++] = band;
    }
    bands.count = kept;
    profiler->work += 1 + kept;
    return bands;
}

Bands profile_of(const Store *store, const Proof *steps, StepId step, TermId input, Stretch domain)
{
    Profiler profiler = {store, steps, input, memory_allocate(step + 1, sizeof(bool)), 0};
    for (StepId id = 0; id <= step; id++) {
        const Step *own = &steps->steps.items[id];
        profiler.varies[id] = step_has_leaves(own) || own->rule == RULE_CASES;
        for (uint32_t i = 0; i < own->premise_count && is_pointwise(own); i++)
            profiler.varies[id] |= profiler.varies[own->premises[i]];
    }
    Bands bands = profile(&profiler, step, domain, 0);
    free(profiler.varies);
    return bands;
}
