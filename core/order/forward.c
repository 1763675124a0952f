#include "order/forward.h"

#include "order/drift.h"
#include "order/majorant.h"
#include "order/scale.h"

typedef struct {
    Problem *problem;
    Store *store;
    IdList surface; /* what the roots reach through exact operators alone, increasing */
    TermId top;     /* the one of those that is being analysed */
    Map exactness;  /* term to whether it is its own ideal */
    Map places;     /* by map_pair of a term and whether it has to be sharp */
    ARRAY(Drift) drifts;
} Analysis;

static void list_surface(Analysis *analysis, const IdList *roots)
{
    IdList *surface = &analysis->surface;
    for (uint32_t i = 0; i < roots->count; i++)
        array_push(surface, roots->items[i]);
    for (uint32_t i = 0; i < surface->count && i < ORDER_TERMS; i++) {
        Term term = term_at(analysis->store, surface->items[i]);
        for (int side = 0;
             operator_is_arithmetic(term.kind) && side < operators[term.kind].operands; side++)
            if (!id_list_contains(surface, side ? term.right : term.left))
                array_push(surface, side ? term.right : term.left);
    }
    id_list_sort(surface);
}

/* What an atom of the computation approximates, or NONE. */
static TermId source_of(const Analysis *analysis, TermId id)
{
    Facts *facts = analysis->problem->facts;
    if (id != analysis->top && id_list_contains(&analysis->surface, id))
        return NONE;
    for (const Link *link = NULL; (link = facts_next_link(facts, id, FOLLOW_DOWN, link));)
        if (link->measured && id_list_contains(&analysis->surface, link->to))
            return link->to;
    Term term = term_at(analysis->store, id);
    bool is_input = term.left == NONE || (term_kind(analysis->store, term.left) == TERM_VARIABLE &&
                                          !id_list_contains(&analysis->surface, term.left));
    return is_input || operators[term.kind].word ? NONE : term.left;
}

static bool is_exact(Analysis *analysis, TermId id)
{
    if (id == NONE || !problem_has(analysis->problem, id))
        return true;
    if (map_get(&analysis->exactness, id) == NONE) {
        Term term = term_at(analysis->store, id);
        bool exact = operator_is_arithmetic(term.kind)
                         ? is_exact(analysis, term.left) && is_exact(analysis, term.right)
                         : source_of(analysis, id) == NONE;
        map_set(&analysis->exactness, id, exact);
    }
    return map_get(&analysis->exactness, id);
}

static bool is_measured(const Analysis *analysis, TermId id)
{
    return id_list_contains(&analysis->surface, term_find(analysis->store, TERM_ABS, id, NONE));
}

/* A majorant of an exact term in the goal's own magnitudes, or by the hypotheses; else a failure.
 */
static Inequality find_size(const Analysis *analysis, TermId id, uint32_t depth)
{
    Facts *facts = analysis->problem->facts;
    Term term = term_at(analysis->store, id);
    if (is_measured(analysis, id))
        return majorant_itself(facts, id);
    Inequality size = scale_find(analysis->problem, id);
    if (inequality_holds(size) || !depth || !operators[term.kind].is_rational ||
        term.left == NONE || term.kind == TERM_DIVIDE)
        return size;
    Inequality parts[2] = {NO_INEQUALITY, NO_INEQUALITY};
    for (int side = 0; side < operators[term.kind].operands; side++)
        parts[side] = find_size(analysis, side ? term.right : term.left, depth - 1);
    if (!inequality_holds(parts[0]) && !inequality_holds(parts[1]))
        return size;
    for (int side = 0; side < operators[term.kind].operands; side++) {
        TermId operand = side ? term.right : term.left;
        if (!inequality_holds(parts[side]))
            parts[side] = term_kind(analysis->store, operand) == TERM_CONSTANT
                              ? majorant_by_number(facts, operand)
                              : majorant_itself(facts, operand);
    }
    return majorant_operation(facts, term.kind, parts[0], parts[1]);
}

static Drift exact_drift(const Analysis *analysis, TermId id, bool needs_sharp)
{
    Facts *facts = analysis->problem->facts;
    if (term_kind(analysis->store, id) == TERM_CONSTANT)
        return drift_exact(analysis->problem, majorant_by_number(facts, id), true);
    Inequality own = majorant_itself(facts, id);
    Inequality size = needs_sharp ? own : find_size(analysis, id, MEASURED_DEPTH);
    return drift_exact(analysis->problem, inequality_holds(size) ? size : own,
                       !inequality_holds(size) || size.term == own.term);
}

static Drift analyse(Analysis *analysis, TermId id, bool needs_sharp)
{
    uint32_t place = map_get(&analysis->places, map_pair(id, needs_sharp));
    if (place != NONE)
        return analysis->drifts.items[place];
    Problem *problem = analysis->problem;
    Term term = term_at(analysis->store, id);
    Drift drift = {.error = NO_INEQUALITY};
    if (system_is_spent(&problem->system))
        return drift;
    /* A source may be made from the term itself; it then finds this failure. */
    place = analysis->drifts.count;
    map_set(&analysis->places, map_pair(id, needs_sharp), place);
    array_push(&analysis->drifts, drift);
    if (is_exact(analysis, id)) {
        drift = exact_drift(analysis, id, needs_sharp);
    } else if (!operator_is_arithmetic(term.kind)) {
        drift =
            drift_perturbed(problem, id, analyse(analysis, source_of(analysis, id), needs_sharp));
    } else {
        Drift a = analyse(analysis, term.left, needs_sharp || term.kind == TERM_SQRT);
        Drift b = term.right == NONE
                      ? a
                      : analyse(analysis, term.right, needs_sharp || term.kind == TERM_DIVIDE);
        drift = drift_operation(problem, term.kind, a, b, needs_sharp);
    }
    analysis->drifts.items[place] = drift;
    return drift;
}

void forward_analyse(Problem *problem, const IdList *roots)
{
    Analysis analysis = {.problem = problem, .store = problem->store};
    list_surface(&analysis, roots);
    for (uint32_t i = 0; i < analysis.surface.count; i++) {
        analysis.top = analysis.surface.items[i];
        if (operator_is_arithmetic(term_kind(analysis.store, analysis.top)) ||
            is_exact(&analysis, analysis.top))
            continue;
        Drift drift = analyse(&analysis, analysis.top, false);
        problem_add(problem, drift.error);
        if (drift_holds(drift) &&
            (is_measured(&analysis, drift.ideal) || id_list_contains(roots, drift.ideal)))
            problem_add(problem, analyse(&analysis, analysis.top, true).error);
        map_clear(&analysis.exactness);
        map_clear(&analysis.places);
    }
    array_clear(&analysis.surface);
    map_clear(&analysis.exactness);
    array_clear(&analysis.drifts);
}
