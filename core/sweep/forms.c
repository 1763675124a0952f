/* Which sweeps a range calls for: one for each error that it is made of, and one for its plain
 * range or for the method error that is left. */
#include "algebra/normal_form.h"
#include "sweep/reduction.h"
#include "sweep/ulps.h"

/* The term's normal form, now linked to it, or NONE. */
static TermId link_normal_form(Facts *facts, TermId term)
{
    TermId form =
        facts_census(facts).breadth == BREADTH_FULL ? normal_form(facts_store(facts), term) : NONE;
    return form != NONE && link_if_identical(facts, term, form) ? form : NONE;
}

/* The error of a against b, as it stands in a goal. */
typedef struct {
    TermId a, b;
    bool relative, is_whole, negated;
} Comparison;

static bool read_comparison(const Store *store, TermId id, Comparison *comparison)
{
    Term term = term_at(store, id);
    if (term.kind == TERM_SUBTRACT) {
        Term left = term_at(store, term.left);
        comparison->relative = left.kind == TERM_DIVIDE &&
                               term_kind(store, term.right) == TERM_CONSTANT &&
                               mpq_cmp_si(term_value(store, term.right), 1, 1) == 0;
        comparison->a = comparison->relative ? left.left : term.left;
        comparison->b = comparison->relative ? left.right : term.right;
        return true;
    }
    if (term.kind != TERM_DIVIDE || term_kind(store, term.left) != TERM_SUBTRACT)
        return false;
    Term dividend = term_at(store, term.left);
    bool swapped = dividend.left == term.right;
    comparison->relative = true;
    comparison->negated ^= swapped;
    comparison->a = swapped ? dividend.right : dividend.left;
    comparison->b = term.right;
    return swapped || dividend.right == term.right;
}

/* The method error between two ideal terms. Returns the term that measures it. */
static TermId add_residual(Sweeps *sweeps, const TermId ideal[2], Comparison comparison)
{
    Facts *facts = sweeps->facts;
    TermId difference = difference_of(facts_store(facts), ideal[0], ideal[1]);
    facts_register(facts, &difference, 1);
    TermId form = link_normal_form(facts, difference);
    Form guarded = {.residual = difference, .yardstick = ideal[1]};
    if (form != NONE && comparison.relative) {
        TermId quotient = relative_quotient_of(facts_store(facts), ideal[0], ideal[1]);
        form = term_make(facts_store(facts), TERM_DIVIDE, form, ideal[1]);
        form = link_if_identical(facts, quotient, form) ? form : NONE;
    }
    facts_want(facts, topic_of_range(difference, NONE));
    facts_want(facts, topic_of_range(ideal[1], NONE));
    if (form != NONE)
        add_range_form(sweeps, form, guarded);
    return difference;
}

typedef enum { PAIR_NONE, PAIR_EXPLAINED, PAIR_WITH_RESIDUAL } Pairing;

/* The same against a function. A reduction cancels only in a relative error. */
static TermId add_method_error(Sweeps *sweeps, const TermId ideal[2], bool relative, Form form)
{
    TermId difference = difference_of(facts_store(sweeps->facts), ideal[0], ideal[1]);
    facts_register(sweeps->facts, &difference, 1);
    facts_want(sweeps->facts, topic_of_range(difference, NONE));
    facts_want(sweeps->facts, topic_of_range(ideal[1], NONE));
    if (relative || form.reduced)
        add_expansion(sweeps, ideal[0], ideal[1], form);
    form.is_spare = relative || form.reduced;
    form.is_whole &= !relative;
    add_expansion(sweeps, difference, NONE, form);
    return difference;
}

/* `rest` receives the residual's guard. */
static Pairing add_pair(Sweeps *sweeps, Comparison comparison, Reduction reduction,
                        bool allow_residual, Form *rest)
{
    Facts *facts = sweeps->facts;
    TermId ends[] = {comparison.a, comparison.b}, ideal[2];
    Trace traces[2];
    bool has_function = false;
    for (int side = 0; side < 2; side++) {
        traces[side] = trace_build(facts, ends[side], ends[1 - side], reduction.multiple);
        ideal[side] = array_last(&traces[side]).ideal;
        has_function |= term_has_function(facts_store(facts), ideal[side]);
    }
    bool inexact = ideal[0] != ends[0] || ideal[1] != ends[1];
    bool same = ideal[0] == ideal[1] || link_if_identical(facts, ideal[0], ideal[1]) ||
                ((inexact || has_function) && link_if_equal_by_laws(facts, ideal[0], ideal[1]));
    bool wanted = same || (inexact && (allow_residual || has_function)) ||
                  (allow_residual && comparison.relative);
    TermId reduced = reduction.multiple == NONE ? 0 : reduction.argument;
    *rest = (Form){.residual = NONE};
    if (wanted && !same) {
        Form method = {.is_whole = comparison.is_whole && !inexact,
                       .negated = comparison.negated,
                       .reduced = reduced};
        TermId residual = has_function
                              ? add_method_error(sweeps, ideal, comparison.relative, method)
                              : add_residual(sweeps, ideal, comparison);
        rest->residual = has_function && !inexact ? NONE : residual;
        rest->yardstick = ideal[1];
    }
    for (int side = 0; side < 2; side++) {
        if (!wanted || ideal[side] == ends[side]) {
            array_clear(&traces[side]);
            continue;
        }
        facts_register(facts, &ideal[side], 1);
        if (side == 1 || ideal[0] != ends[1])
            facts_link(facts, LINK_APPROXIMATES, ends[side], ideal[side], NONE, NULL);
        bool alone = comparison.is_whole && ideal[1 - side] == ends[1 - side] &&
                     (side == 0 || !comparison.relative);
        add_form(sweeps, (Form){comparison.relative ? RULE_SWEEP_RELATIVE : RULE_SWEEP_ERROR,
                                ends[side], ideal[side], traces[side], alone && same,
                                comparison.negated ^ side, rest->residual, rest->yardstick,
                                .completes = alone && has_function && !same, .reduced = reduced});
    }
    return !wanted ? PAIR_NONE : same ? PAIR_EXPLAINED : PAIR_WITH_RESIDUAL;
}

static Pairing add_comparison(Sweeps *sweeps, Comparison comparison, bool allow_residual,
                              Form *rest)
{
    Reduction reduction = reduction_add(sweeps, comparison.a, comparison.b);
    Pairing pairing = add_pair(sweeps, comparison, reduction, allow_residual, rest);
    if (reduction.multiple != NONE)
        add_pair(sweeps, comparison, NO_REDUCTION, allow_residual, &(Form){0});
    return pairing;
}

static void visit(IdList *queue, TermId term)
{
    if (term != NONE && queue->count < FORM_VISITS && !id_list_contains(queue, term))
        array_push(queue, term);
}

static void visit_rewritings(Facts *facts, IdList *queue, TermId term)
{
    for (const Link *link = NULL; (link = facts_next_link(facts, term, FOLLOW_DOWN, link));)
        if (link->kind == LINK_REWRITES && link->hint != NONE && link->active)
            visit(queue, link->to);
}

/* The errors inside the subject, and inside what hints rewrite it to. */
static void add_inner_comparisons(Sweeps *sweeps, TermId subject, bool skip_top)
{
    Facts *facts = sweeps->facts;
    IdList queue = {0};
    unsigned pairs = 0;
    visit(&queue, subject);
    for (uint32_t i = 0; i < queue.count; i++) {
        Term term = term_at(facts_store(facts), queue.items[i]);
        Comparison comparison = {0};
        Form rest;
        visit_rewritings(facts, &queue, queue.items[i]);
        if ((i == 0 && skip_top) || term.kind == TERM_ROUND || term.kind == TERM_INEXACT)
            continue;
        if (i > 0 && term_is_ulps(facts_store(facts), queue.items[i]) && pairs++ < FORM_PAIRS) {
            add_ulps_forms(sweeps, queue.items[i], false);
            continue;
        }
        if (i > 0 && read_comparison(facts_store(facts), queue.items[i], &comparison) &&
            pairs++ < FORM_PAIRS && add_comparison(sweeps, comparison, false, &rest) != PAIR_NONE)
            continue;
        visit(&queue, term.left);
        visit(&queue, term.right);
    }
    array_clear(&queue);
}

/* (a - b) / c, as the relative error of a times b / c. */
static void add_scaled_comparison(Sweeps *sweeps, TermId subject)
{
    Facts *facts = sweeps->facts;
    Term quotient = term_at(facts_store(facts), subject);
    if (quotient.kind != TERM_DIVIDE ||
        term_kind(facts_store(facts), quotient.left) != TERM_SUBTRACT ||
        term_kind(facts_store(facts), quotient.right) == TERM_CONSTANT ||
        facts_census(facts).breadth != BREADTH_FULL)
        return;
    Term error = term_at(facts_store(facts), quotient.left);
    Form rest;
    if (add_comparison(sweeps, (Comparison){error.left, error.right, true, false, false}, false,
                       &rest) == PAIR_NONE)
        return;
    TermId ratio = term_make(facts_store(facts), TERM_DIVIDE, error.right, quotient.right);
    link_if_identical(facts, subject,
                      term_make(facts_store(facts), TERM_MULTIPLY,
                                relative_quotient_of(facts_store(facts), error.left, error.right),
                                ratio));
    link_normal_form(facts, ratio);
}

static void add_forms(Sweeps *sweeps, TermId subject, TermId reference)
{
    Facts *facts = sweeps->facts;
    Store *store = facts_store(facts);
    Comparison comparison = {subject, reference, true, true, false};
    bool compares = reference != NONE;
    if (compares) {
        subject = relative_quotient_of(store, subject, reference);
    } else {
        if (term_kind(store, subject) == TERM_ABS)
            subject = term_at(store, subject).left;
        if (term_is_ulps(store, subject)) {
            add_ulps_forms(sweeps, subject, true);
            return;
        }
        compares = read_comparison(store, subject, &comparison);
    }
    Form rest = {.residual = NONE};
    Pairing pairing = compares ? add_comparison(sweeps, comparison, true, &rest) : PAIR_NONE;
    if (!compares)
        add_scaled_comparison(sweeps, subject);
    if (facts_census(facts).breadth != BREADTH_ENDS)
        add_inner_comparisons(sweeps, subject, pairing != PAIR_NONE);
    if (pairing == PAIR_EXPLAINED || term_at(store, subject).left == NONE)
        return;
    rest.is_whole = true;
    if (pairing == PAIR_NONE && term_has_function(store, subject))
        add_expansion(sweeps, subject, NONE, (Form){.is_whole = true});
    TermId form = pairing == PAIR_NONE ? link_normal_form(facts, subject) : NONE;
    if (form != NONE && term_at(store, form).left != NONE)
        add_range_form(sweeps, form, (Form){.is_whole = true, .residual = form, .yardstick = NONE});
    add_range_form(sweeps, subject, rest);
}

Sweeps *sweeps_create(Facts *facts, Topic topic)
{
    Sweeps *sweeps = memory_allocate(1, sizeof *sweeps);
    *sweeps = (Sweeps){.facts = facts, .topic = topic, .own_error = topic_of_range(NONE, NONE)};
    facts_pursue(facts, topic);
    add_forms(sweeps, topic.subject, topic.reference);
    return sweeps;
}

void sweeps_destroy(Sweeps *sweeps)
{
    if (!sweeps)
        return;
    for (uint32_t i = 0; i < sweeps->forms.count; i++)
        array_clear(&sweeps->forms.items[i].trace);
    array_clear(&sweeps->forms);
    free(sweeps);
}

void sweeps_list_terms(const Sweeps *sweeps, IdList *terms)
{
    for (uint32_t i = 0; i < sweeps->forms.count && !terms->count; i++) {
        const Form *form = &sweeps->forms.items[i];
        bool is_opaque = form->rule == RULE_SWEEP_ULPS && !form->is_whole;
        for (uint32_t j = 0; j < form->trace.count && !is_opaque; j++)
            array_push(terms, form->trace.items[j].computed);
    }
}

Topic sweeps_own_error(const Sweeps *sweeps)
{
    return sweeps->own_error;
}
