#include "sweep/ulps.h"

#include "lemma/lemma.h"
#include "sweep/reduction.h"

static TermId exact_of(const Store *store, TermId ulps)
{
    return term_at(store, term_at(store, ulps).right).left;
}

static Rounding format_of(const Store *store, TermId ulps)
{
    return term_rounding(store, term_at(store, ulps).right);
}

/* The s of ulps(op, s, t), without its last rounding if that is to the format of op. */
static TermId unrounded_of(const Store *store, TermId ulps)
{
    TermId computed = term_at(store, term_at(store, ulps).left).left;
    return term_kind(store, computed) == TERM_ROUND &&
                   rounding_has_format_of(term_rounding(store, computed), format_of(store, ulps))
               ? term_at(store, computed).left
               : computed;
}

static void want_method_errors(Facts *facts, TermId ideal, TermId exact)
{
    TermId difference = difference_of(facts_store(facts), ideal, exact);
    facts_register(facts, &difference, 1);
    facts_want(facts, topic_of_range(difference, NONE));
    facts_want(facts, topic_of_range(ideal, exact));
}

static void add_traced(Sweeps *sweeps, Form form, Reduction reduction)
{
    Facts *facts = sweeps->facts;
    Store *store = facts_store(facts);
    TermId exact = exact_of(store, form.ulps);
    Trace trace = trace_build(facts, form.computed, exact, reduction.multiple);
    form.ideal = array_last(&trace).ideal;
    form.trace = trace;
    form.reduced = reduction.multiple == NONE ? 0 : reduction.argument;
    want_method_errors(facts, form.ideal, exact);
    if (form.ideal != exact && !link_if_identical(facts, form.ideal, exact) &&
        !link_if_equal_by_laws(facts, form.ideal, exact)) {
        bool scales = !rounding_is_fixed(format_of(store, form.ulps));
        if (scales || form.reduced)
            add_expansion(sweeps, form.ideal, exact, (Form){0});
        add_expansion(sweeps, difference_of(store, form.ideal, exact), NONE,
                      (Form){.is_spare = scales || form.reduced});
        form.completes = form.is_whole;
    }
    TermId unrounded = unrounded_of(store, form.ulps);
    if (form.is_whole && unrounded != form.ideal && !form.reduced) {
        if (form.ideal != exact)
            facts_link(facts, LINK_APPROXIMATES, unrounded, form.ideal, NONE, NULL);
        sweeps->own_error = topic_of_range(unrounded, form.ideal);
        facts_want(facts, sweeps->own_error);
    }
    add_form(sweeps, form);
}

/* The whole program as one input, for an error that some other engine has bounded. */
static void add_opaque(Sweeps *sweeps, Form form)
{
    Store *store = facts_store(sweeps->facts);
    form.ideal = unrounded_of(store, form.ulps);
    form.is_whole = false;
    array_push(&form.trace, ((SweepNode){SWEEP_INPUT, form.ideal, form.ideal, NONE, NONE, NONE}));
    if (form.ideal != form.computed)
        array_push(&form.trace,
                   ((SweepNode){SWEEP_ROUND, form.computed, form.ideal, 0, NONE, NONE}));
    want_method_errors(sweeps->facts, form.ideal, exact_of(store, form.ulps));
    add_form(sweeps, form);
}

/* -a if the factor is NONE, else a times it; a sum stays one, so that it is still seen to be exact.
 */
static TermId distribute(Store *store, TermId id, TermId factor)
{
    Term term = term_at(store, id);
    TermId parts[] = {operator_is_sum(term.kind) ? term.left : id, term.right};
    for (int i = 0; i <= operator_is_sum(term.kind); i++)
        parts[i] = term_make(store, factor == NONE ? TERM_NEGATE : TERM_MULTIPLY, parts[i], factor);
    return operator_is_sum(term.kind) ? term_make(store, term.kind, parts[0], parts[1]) : parts[0];
}

/* From a = rnd(b): -a if the factor is NONE, else a times it, is a rounding too. */
static StepId move_inside(Facts *facts, StepId inner, TermId factor)
{
    if (inner == NONE)
        return NONE;
    Store *store = facts_store(facts);
    Claim claim = lemma_claim(facts, inner);
    TermKind kind = factor == NONE ? TERM_NEGATE : TERM_MULTIPLY;
    Rounding rounding = term_rounding(store, claim.reference);
    TermId operand = term_at(store, claim.reference).left,
           whole = term_make(store, kind, operand, factor);
    TermId rounded =
        term_round(store, factor == NONE ? rounding_mirrored(rounding) : rounding, whole);
    StepId opened = lemma_congruent(facts, term_make(store, kind, claim.subject, factor), inner,
                                    factor == NONE ? NONE : lemma_identity(facts, factor, factor));
    StepId moved = (factor == NONE ? lemma_negation_outside : lemma_factor_outside)(facts, rounded);
    StepId spread = lemma_congruent(
        facts, rounded, lemma_identity(facts, whole, distribute(store, operand, factor)), NONE);
    return lemma_rewritten(facts, lemma_rewritten(facts, opened, lemma_reversed(facts, moved)),
                           spread);
}

/* term = a term that ends in a rounding, for -rnd(a) and for rnd(a) times a power of two; or NONE.
 */
static StepId bring_rounding_out(Facts *facts, TermId id, uint32_t depth)
{
    Store *store = facts_store(facts);
    Term term = term_at(store, id);
    if (term.kind == TERM_ROUND)
        return lemma_identity(facts, id, id);
    if (depth && term.kind == TERM_NEGATE)
        return move_inside(facts, bring_rounding_out(facts, term.left, depth - 1), NONE);
    bool is_first = term.kind == TERM_MULTIPLY && term_kind(store, term.left) == TERM_CONSTANT;
    TermId factor = is_first ? term.left : term.right;
    if (!depth || term.kind != TERM_MULTIPLY || term_kind(store, factor) != TERM_CONSTANT)
        return NONE;
    StepId step = bring_rounding_out(facts, is_first ? term.right : term.left, depth - 1);
    mpq_t size;
    mpq_init(size);
    mpq_abs(size, term_value(store, factor));
    if (mpq_sgn(term_value(store, factor)) < 0)
        step = move_inside(facts, step, NONE);
    step = move_inside(facts, step, term_constant(store, size));
    mpq_clear(size);
    return step == NONE
               ? NONE
               : lemma_rewritten(facts, lemma_identity(facts, id, lemma_claim(facts, step).subject),
                                 step);
}

/* The same subject, with a result in which a rounding comes last if it can. */
static TermId round_last(Facts *facts, TermId subject)
{
    Store *store = facts_store(facts);
    Term quotient = term_at(store, subject), error = term_at(store, quotient.left);
    if (term_kind(store, error.left) == TERM_ROUND)
        return subject;
    StepId step = bring_rounding_out(facts, error.left, LAST_OPERATIONS);
    step = lemma_congruent(facts, quotient.left, step,
                           lemma_identity(facts, error.right, error.right));
    step = lemma_congruent(facts, subject, step,
                           lemma_identity(facts, quotient.right, quotient.right));
    return lemma_assert_equality(facts, step) ? lemma_claim(facts, step).reference : subject;
}

void add_ulps_forms(Sweeps *sweeps, TermId subject, bool is_whole)
{
    subject = round_last(sweeps->facts, subject);
    const Store *store = facts_store(sweeps->facts);
    TermId computed = term_at(store, term_at(store, subject).left).left;
    Form form = {RULE_SWEEP_ULPS, computed, .is_whole = is_whole, .residual = NONE,
                 .ulps = subject};
    facts_want(sweeps->facts, topic_of_range(exact_of(store, subject), NONE));
    add_opaque(sweeps, form);
    Reduction reduction = reduction_add(sweeps, computed, exact_of(store, subject));
    if (reduction.multiple != NONE)
        add_traced(sweeps, form, reduction);
    add_traced(sweeps, form, NO_REDUCTION);
}

/* The kind that gives fewer ulps at worst. */
static Topic choose_method_error(Facts *facts, TermId ideal, TermId exact)
{
    Topic relative = topic_of_range(ideal, exact);
    Topic absolute = topic_of_range(difference_of(facts_store(facts), ideal, exact), NONE);
    Extent range = extent_of(facts_range(facts, exact));
    long double least = fmaxl(0, -fminl(range.side[0], range.side[1]));
    long double share = extent_farthest(extent_of(facts_enclosure(facts, relative)));
    return share < 1 &&
                   extent_farthest(extent_of(facts_enclosure(facts, absolute))) >= share * least
               ? relative
               : absolute;
}

bool ulps_adapt_program(SweepProgram *program, Facts *facts, const Form *form)
{
    const Store *store = facts_store(facts);
    TermId exact = exact_of(store, form->ulps);
    SweepNode root = array_last(&program->nodes);
    program->ulps.format = format_of(store, form->ulps);
    program->ulps.is_rounded = root.kind == SWEEP_ROUND && root.premise == NONE &&
                               unrounded_of(store, form->ulps) != root.computed;
    if (program->ulps.is_rounded) {
        program->ulps.rounding = term_rounding(store, root.computed);
        program->nodes.count--;
    }
    bool nears_zero = interval_contains_zero(facts_range(facts, exact));
    for (uint32_t i = 0; i < program->nodes.count && nears_zero; i++) {
        SweepNode *node = &program->nodes.items[i];
        if (node->kind == SWEEP_ROUND && node->premise == NONE &&
            interval_contains_zero(facts_range(facts, node->computed)))
            node->kind = SWEEP_CLOSE_ROUND;
    }
    Topic method = choose_method_error(facts, root.ideal, exact);
    program->ulps.is_relative = method.reference != NONE;
    array_push(&program->premises, topic_of_range(exact, NONE));
    array_push(&program->premises, method);
    return interval_is_finite(facts_range(facts, exact)) &&
           interval_is_finite(facts_enclosure(facts, method));
}

void ulps_explain(ErrorSources *sources, Facts *facts, const Form *form,
                  const SweepProgram *program, const Interval *result)
{
    LOCAL_INTERVAL(unit, interval_precision(result));
    rounding_ulp(unit, result, program->ulps.format);
    long double size = mpfr_get_ld(unit->upper, MPFR_RNDN);
    long double method =
        extent_farthest(extent_of(facts_enclosure(facts, array_last(&program->premises))));
    if (program->ulps.is_relative)
        method *= extent_farthest(extent_of(result));
    if (method > 0)
        array_push(sources, ((ErrorSource){exact_of(facts_store(facts), form->ulps), method,
                                           SOURCE_METHOD}));
    if (program->ulps.is_rounded)
        array_push(sources, ((ErrorSource){
                                form->computed,
                                size / (1 + direction_is_nearest(program->ulps.rounding.direction)),
                                SOURCE_OPERATION}));
}
