/* Lemmas that tie a magnitude, a quotient or a root to its operands. */
#include "order/lemmas.h"
#include "order/majorant.h"

static void apply_floor(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)premises;
    Facts *facts = problem->facts;
    problem_add(problem, majorant_side(facts, majorant_itself(facts, lemma->subject), lemma->side));
}

static void apply_sign(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    Facts *facts = problem->facts;
    problem_add(problem, inequality_abs_sign(facts, inequality_sign(facts, premises[0], lemma->side,
                                                                    lemma->subject)));
}

/* |a| >= a and |a| >= -a, with equality on that side of zero. */
static void define_magnitude(Problem *problem, Lemmas *lemmas, TermId magnitude, TermId a)
{
    int own = linear_sign(problem->linear, a);
    for (int side = 1; side >= -1; side -= 2) {
        TermId value = signed_term(problem->store, side, a);
        int order = linear_compare(problem->linear, magnitude, value);
        if (order < 0)
            array_push(lemmas, ((Lemma){apply_floor, .subject = a, .side = side}));
        else if (order > 0 && side * own >= 0)
            array_push(lemmas, ((Lemma){apply_sign,
                                        1,
                                        {{value, false}},
                                        true,
                                        difference_of(problem->store, value, magnitude),
                                        RANK_SIGN,
                                        .subject = a,
                                        .side = side}));
    }
}

static void apply_quotient(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    Facts *facts = problem->facts;
    Term quotient = term_at(problem->store, lemma->subject);
    StepId nonzero = !lemma->count ? facts_step(facts, (Topic){CLAIM_NZR, quotient.right, NONE})
                     : lemma->side > 0
                         ? premises[0].nonzero
                         : LEMMA_BY(facts, RULE_NONZERO_FACTOR, claim_nonzero(quotient.right),
                                    premises[0].nonzero);
    IdList opaque = {0};
    array_push(&opaque, quotient.left);
    array_push(&opaque, quotient.right);
    id_list_sort(&opaque);
    problem_add(problem,
                inequality_of_equality(
                    facts, lemma_expansion(
                               facts, product_of(problem->store, lemma->subject, quotient.right),
                               quotient.left, &opaque, &(IdList){&nonzero, 1, 1})));
    array_clear(&opaque);
}

/* (a / b) b = a, unless b is zero. */
static void define_quotient(Problem *problem, Lemmas *lemmas, TermId id, Term quotient)
{
    int side = linear_sign(problem->linear, quotient.right);
    bool is_nonzero = facts_claim(problem->facts, (Topic){CLAIM_NZR, quotient.right, NONE});
    if ((is_nonzero || side) &&
        linear_compare(problem->linear, product_of(problem->store, id, quotient.right),
                       quotient.left))
        array_push(lemmas, ((Lemma){apply_quotient,
                                    !is_nonzero,
                                    {{signed_term(problem->store, side, quotient.right), true}},
                                    .rank = RANK_SIGN,
                                    .subject = id,
                                    .side = side}));
}

static void apply_root(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    Facts *facts = problem->facts;
    Claim squared =
        claim_equal(product_of(problem->store, lemma->subject, lemma->subject), premises[0].term);
    problem_add(problem, INEQUALITY_BY(facts, RULE_OPERATION, lemma->subject, premises[0].bound));
    problem_add(problem, inequality_of_equality(facts, LEMMA_BY(facts, RULE_ROOT_SQUARED, squared,
                                                                premises[0].bound)));
}

/* If a >= 0, its root is not negative, and has a as its square. */
static void define_root(Problem *problem, Lemmas *lemmas, TermId root, TermId a)
{
    Linear *linear = problem->linear;
    if (linear_sign(linear, a) >= 0 &&
        (linear_sign(linear, root) < 0 ||
         linear_compare(linear, product_of(problem->store, root, root), a)))
        array_push(lemmas,
                   ((Lemma){apply_root, 1, {{a, false}}, .rank = RANK_SIGN, .subject = root}));
}

void propose_definitions(Problem *problem, Lemmas *lemmas)
{
    for (uint32_t i = 0; i < problem->atoms.count; i++) {
        TermId atom = problem->atoms.items[i];
        Term term = term_at(problem->store, atom);
        if (term.kind == TERM_ABS)
            define_magnitude(problem, lemmas, atom, term.left);
        else if (term.kind == TERM_DIVIDE)
            define_quotient(problem, lemmas, atom, term);
        else if (term.kind == TERM_SQRT)
            define_root(problem, lemmas, atom, term.left);
    }
}

static void apply_triangle(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    (void)premises;
    Facts *facts = problem->facts;
    Term term = term_at(problem->store, lemma->subject);
    problem_add(problem,
                term.kind == TERM_MULTIPLY
                    ? majorant_product_rule(facts, lemma->subject)
                    : majorant_operation(facts, term.kind, majorant_itself(facts, term.left),
                                         majorant_itself(facts, term.right)));
}

/* Whether the constraints have the magnitude of the term, or of a part of it. */
static bool is_measured(const Problem *problem, TermId id, uint32_t depth)
{
    Term term = term_at(problem->store, id);
    if (id_list_contains(&problem->atoms, term_find(problem->store, TERM_ABS, id, NONE)))
        return true;
    return depth && (operator_is_sum(term.kind) || term.kind == TERM_MULTIPLY) &&
           (is_measured(problem, term.left, depth - 1) ||
            is_measured(problem, term.right, depth - 1));
}

/* |a + b| <= |a| + |b|, and |a b| = |a| |b|. */
void propose_triangles(Problem *problem, Lemmas *lemmas)
{
    Store *store = problem->store;
    for (uint32_t i = 0; i < problem->atoms.count; i++) {
        TermId atom = problem->atoms.items[i], inner = term_at(store, atom).left;
        if (term_kind(store, atom) != TERM_ABS)
            continue;
        Term term = term_at(store, inner);
        bool is_sum = operator_is_sum(term.kind);
        if (!(is_sum || term.kind == TERM_MULTIPLY) ||
            !(is_measured(problem, term.left, MEASURED_DEPTH) ||
              is_measured(problem, term.right, MEASURED_DEPTH)))
            continue;
        int order = linear_compare(problem->linear, atom,
                                   term_make(store, is_sum ? TERM_ADD : TERM_MULTIPLY,
                                             magnitude_of(store, term.left),
                                             magnitude_of(store, term.right)));
        if (order > 0 || (order < 0 && !is_sum))
            array_push(lemmas, ((Lemma){apply_triangle, .subject = inner}));
    }
}
