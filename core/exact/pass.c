/* The pass over a program. A reduction runs it again in each of two cases: a recursion, one level
 * deep. */
#include "exact/aliases.h"
#include "exact/errors.h"
#include "exact/glance.h"
#include "exact/halves.h"
#include "exact/smallness.h"

typedef struct {
    Pass pass;
    Map atoms;      /* by their rounding and their operand's print */
    Map by_print;   /* the first term of each */
    Map cancelling; /* the sums that a glance finds so */
    bool is_outermost;
} Walk;

static Walk walk_create(Facts *facts, const Literals *hypotheses)
{
    Store *store = facts_store(facts);
    return (Walk){.pass = {facts, store, hypotheses, .forms = {.facts = facts, .store = store}}};
}

static void walk_clear(Walk *walk)
{
    forms_clear(&walk->pass.forms);
    array_clear(&walk->pass.halves);
    map_clear(&walk->atoms);
    map_clear(&walk->by_print);
    map_clear(&walk->cancelling);
}

static void walk_terms(Walk *walk, const IdList *terms);

/* The suspect is a term that came before. */
static bool try_copy(Walk *walk, const Suspect *suspect)
{
    Pass *pass = &walk->pass;
    TermId same = map_get(&walk->by_print, suspect->print);
    if (same == NONE || same == suspect->term)
        same = map_get(&walk->by_print, residue_negated(suspect->print));
    if (same == NONE || same >= suspect->term)
        return false;
    TermId copy = forms_signed(&pass->forms, same, suspect->print);
    return lemma_assert_equality(pass->facts, forms_equate(&pass->forms, suspect->term, copy)) &&
           pass_fits(pass, suspect->term, suspect->width);
}

static bool try_theorems(Walk *walk, const Suspect *suspect)
{
    static bool (*const theorems[])(Pass *, const Suspect *, TermId) = {
        errors_try_remainder, errors_try_two_sum, errors_try_fast_two_sum};
    Pass *pass = &walk->pass;
    bool is_short = halves_try_veltkamp(pass, suspect);
    for (uint32_t i = 0; i < suspect->atoms.count && !is_short; i++)
        is_short = errors_try_error(pass, suspect, suspect->atoms.items[i]);
    is_short = is_short || try_copy(walk, suspect) ||
               pass_fits(pass, suspect->term, suspect->width) || halves_try_dekker(pass, suspect);
    for (size_t i = 0; i < COUNT_OF(theorems); i++)
        for (uint32_t j = 0; j < suspect->atoms.count && !is_short; j++)
            is_short = pass_is_float(pass, suspect->atoms.items[j]) &&
                       theorems[i](pass, suspect, suspect->atoms.items[j]);
    return is_short;
}

/* A Reworker. */
static void rework(const Pass *outer, const Suspect *suspect)
{
    Walk walk = walk_create(outer->facts, outer->hypotheses);
    IdList terms = {0};
    term_collect(&terms, outer->store, &suspect->term, 1);
    walk_terms(&walk, &terms);
    try_copy(&walk,
             &(Suspect){suspect->term, pass_print(&walk.pass, suspect->term), suspect->width, {0}});
    array_clear(&terms);
    walk_clear(&walk);
}

/* Tries to show that a term has no more than that many bits. */
static void examine(Walk *walk, TermId term, int32_t width, bool may_cancel)
{
    Pass *pass = &walk->pass;
    Suspect suspect = {term, pass_print(pass, term), width, {0}};
    forms_list_atoms(&pass->forms, term, &suspect.atoms);
    uint32_t consulted = pass->consulted;
    bool is_short = try_theorems(walk, &suspect) ||
                    (may_cancel && pass_may_consult(pass) && smallness_try(pass, &suspect, rework));
    if (is_short && pass->consulted > consulted)
        pass->consulted = 0;
    array_clear(&suspect.atoms);
}

static TermId constant_alias(Pass *pass, TermId term)
{
    const Interval *range = facts_range(pass->facts, term);
    TermId value = interval_is_point(range) ? term_dyadic(pass->store, range->lower) : NONE;
    return value != NONE && lemma_known(pass->facts, (Topic){CLAIM_EQL, term, value}) != NONE
               ? value
               : NONE;
}

static void define_rounding(Walk *walk, TermId rounded)
{
    Pass *pass = &walk->pass;
    Rounding rounding = term_rounding(pass->store, rounded);
    TermId operand = term_at(pass->store, rounded).left;
    if (!rounding_is_fixed(rounding) && forms_shape(&pass->forms, operand).kind == TERM_ADD)
        examine(walk, operand, rounding.precision, map_get(&walk->cancelling, operand) != NONE);
    Topic exactness = {CLAIM_EQL, rounded, operand};
    facts_want(pass->facts, exactness);
    facts_saturate(pass->facts);
    TermId alias = constant_alias(pass, rounded);
    if (alias == NONE && facts_claim(pass->facts, exactness))
        alias = operand;
    if (alias == NONE)
        alias = alias_by_spelling(pass, &walk->atoms, rounded);
    if (alias == NONE && !rounding_is_fixed(rounding) &&
        (alias = alias_by_shift(pass, rounded)) != NONE) {
        TermId fixed = term_at(pass->store, alias).left;
        if (map_get(&pass->forms.places, fixed) == NONE)
            forms_define(&pass->forms, fixed, alias_by_spelling(pass, &walk->atoms, fixed));
    }
    forms_define(&pass->forms, rounded, alias);
    if (alias == NONE && pass_is_float(pass, rounded))
        halves_notice(pass, rounded);
}

static void walk_terms(Walk *walk, const IdList *terms)
{
    Pass *pass = &walk->pass;
    uint32_t ceiling = 0;
    for (uint32_t i = 0; i < terms->count && facts_absurdity(pass->facts) == NONE &&
                         !deadline_poll(facts_context(pass->facts)->deadline);
         i++) {
        TermId id = terms->items[i];
        TermKind kind = term_kind(pass->store, id);
        if (walk->is_outermost && facts_role(pass->facts, id).height + CEILING_MARGIN > ceiling)
            facts_set_ceiling(pass->facts,
                              ceiling = facts_role(pass->facts, id).height + CEILING_MARGIN);
        if (kind == TERM_ROUND && map_get(&pass->forms.places, id) == NONE)
            define_rounding(walk, id);
        else if (kind == TERM_VARIABLE)
            forms_define(&pass->forms, id, constant_alias(pass, id));
        uint64_t print = pass_print(pass, id);
        if (print == 0 && operator_is_sum(kind) && !interval_is_zero(facts_range(pass->facts, id)))
            pass_bound_through(pass, id, term_integer(pass->store, 0));
        if (map_get(&walk->by_print, print) == NONE)
            map_set(&walk->by_print, print, id);
    }
}

static void settle_goal(Walk *walk, Formula atom)
{
    Pass *pass = &walk->pass;
    if (atom.kind == FORMULA_FLT) {
        examine(walk, atom.left, atom.size, true);
    } else if (atom.right != NONE) {
        StepId step = forms_equate(&pass->forms, atom.left, atom.right);
        facts_want(pass->facts, (Topic){CLAIM_EQL, atom.left, atom.right});
        lemma_assert_equality(pass->facts, step);
    }
}

/* Whether the goal asks for no error at all, which is worth a pass whatever a glance shows. */
static bool is_sharp(Formula atom)
{
    return atom.kind == FORMULA_EQUAL || atom.kind == FORMULA_FLT ||
           (formula_is_range(atom) && atom.lower != NONE && atom.lower == atom.upper);
}

void exact_run(Facts *facts, ExactOrder order)
{
    if (facts_census(facts).breadth == BREADTH_ENDS)
        return;
    Store *store = facts_store(facts);
    Walk walk = walk_create(facts, order.hypotheses);
    IdList atoms = {0}, roots = {0}, terms = {0};
    formula_collect_atoms(&atoms, store, order.goals->items, order.goals->count);
    bool has_sharp_goal = false;
    for (uint32_t i = 0; i < atoms.count; i++) {
        formula_append_terms(&roots, store, atoms.items[i]);
        has_sharp_goal |= is_sharp(formula_at(store, atoms.items[i]));
    }
    term_collect(&terms, store, roots.items, roots.count);
    glance_list_cancelling(&walk.cancelling, store, &terms);
    if (walk.cancelling.entries.count || has_sharp_goal) {
        walk.pass.model_work = facts_context(facts)->budget->model_work;
        walk.is_outermost = true;
        walk_terms(&walk, &terms);
        facts_set_ceiling(facts, NONE);
        facts_saturate(facts);
        for (uint32_t i = 0; i < atoms.count && facts_absurdity(facts) == NONE &&
                             !deadline_passed(facts_context(facts)->deadline);
             i++)
            settle_goal(&walk, formula_at(store, atoms.items[i]));
    }
    walk_clear(&walk);
    array_clear(&atoms);
    array_clear(&roots);
    array_clear(&terms);
}
