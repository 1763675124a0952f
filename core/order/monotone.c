/* If a >= p then rnd(a) >= rnd(p), for each *peer* p whose rounded value is a term in play: the
 * operand of another such rounding, a representable term, or a number. */
#include "algebra/normal_form.h"
#include "order/lemmas.h"
#include "order/representable.h"

typedef struct {
    Problem *problem;
    Lemmas *lemmas;
    TermId rounded, operand;
    Rounding rounding;
} Comparer;

/* rnd(peer) = image */
static StepId prove_image(Problem *problem, Rounding rounding, TermId peer, TermId image)
{
    Facts *facts = problem->facts;
    return image == peer
               ? representable_step(facts, rounding, peer)
               : lemma_negation_outside(facts, term_round(problem->store, rounding, peer));
}

/* The conclusion is a difference of the rounded term and the peer's image. */
static void apply_monotony(Problem *problem, const Lemma *lemma, const Inequality *premises)
{
    Facts *facts = problem->facts;
    Store *store = problem->store;
    Rounding rounding = term_rounding(store, lemma->subject);
    TermId rounded = term_round(store, rounding, lemma->other);
    Term wanted = term_at(store, lemma->conclusion);
    TermId image = lemma->side > 0 ? wanted.right : wanted.left;
    Inequality ordered =
        INEQUALITY_BY(facts, RULE_ROUND_MONOTONE,
                      excess_of(store, lemma->side, lemma->subject, rounded), premises[0].bound);
    if (image != rounded) {
        StepId same = lemma_identity(facts, lemma->subject, lemma->subject);
        StepId moved = lemma_reversed(facts, prove_image(problem, rounding, lemma->other, image));
        ordered = inequality_rewritten(facts,
                                       lemma_congruent(facts, lemma->conclusion,
                                                       lemma->side > 0 ? same : moved,
                                                       lemma->side > 0 ? moved : same),
                                       ordered);
    }
    problem_add(problem, ordered);
}

static void compare(const Comparer *comparer, TermId peer, TermId image)
{
    Problem *problem = comparer->problem;
    int side = linear_compare(problem->linear, image, comparer->rounded);
    if (side && side * linear_compare(problem->linear, comparer->operand, peer) >= 0)
        array_push(comparer->lemmas,
                   ((Lemma){apply_monotony,
                            1,
                            {{excess_of(problem->store, side, comparer->operand, peer), false}},
                            true,
                            excess_of(problem->store, side, comparer->rounded, image),
                            RANK_MONOTONE,
                            comparer->rounded,
                            peer,
                            side}));
}

static bool is_same(Rounding a, Rounding b)
{
    return a.precision == b.precision && a.min_exponent == b.min_exponent &&
           a.direction == b.direction;
}

static void compare_with_rounding(const Comparer *comparer, TermId other)
{
    Store *store = comparer->problem->store;
    if (term_kind(store, other) != TERM_ROUND || !problem_opens(comparer->problem, other))
        return;
    TermId operand = term_at(store, other).left;
    if (is_same(term_rounding(store, other), comparer->rounding))
        compare(comparer, operand, other);
    if (is_same(term_rounding(store, other), rounding_mirrored(comparer->rounding)))
        compare(comparer, signed_term(store, -1, operand), signed_term(store, -1, other));
}

/* The atom times each of the factors, which are dyadic. */
static void compare_with_multiples(const Comparer *comparer, TermId atom, const IdList *factors)
{
    Problem *problem = comparer->problem;
    for (uint32_t i = 0; i < factors->count; i++) {
        mpq_srcptr factor = term_value(problem->store, factors->items[i]);
        if (!representable_is_known(problem->facts, comparer->rounding, atom, factor))
            continue;
        TermId multiple = product_term(problem->store, factors->items[i], atom);
        compare(comparer, multiple, multiple);
    }
}

/* In fixed point, the neighbours of the result: so a rounding moves by less than a unit. */
static void compare_with_neighbours(const Comparer *comparer)
{
    Store *store = comparer->problem->store;
    TermId unit = term_power_of_two(store, comparer->rounding.min_exponent);
    for (int side = 0; side < 2; side++) {
        TermId next = term_make(store, side ? TERM_ADD : TERM_SUBTRACT, comparer->rounded, unit);
        compare(comparer, next, next);
    }
}

/* The representable numbers on either side of each one. */
static void compare_with_numbers(const Comparer *comparer, const IdList *numbers)
{
    Store *store = comparer->problem->store;
    IdList peers = {0};
    mpq_t value;
    mpq_init(value);
    Rounding outward = comparer->rounding;
    for (uint32_t i = 0; i < 2 * numbers->count; i++) {
        outward.direction = i % 2 ? DIRECTION_UP : DIRECTION_DN;
        rounding_apply_rational(value, term_value(store, numbers->items[i / 2]), outward);
        array_push(&peers, term_constant(store, value));
    }
    mpq_clear(value);
    id_list_sort(&peers);
    for (uint32_t i = 0; i < peers.count; i++)
        compare(comparer, peers.items[i], peers.items[i]);
    array_clear(&peers);
}

/* Zero, and the bounds on the rounded term or its operand. */
static void list_numbers(const Comparer *comparer, IdList *numbers)
{
    Problem *problem = comparer->problem;
    mpq_t end;
    mpq_init(end);
    array_push(numbers, term_integer(problem->store, 0));
    for (uint32_t i = 0; i < problem->system.inequalities.count; i++) {
        int side;
        TermId atom =
            problem_read_bound(problem, problem->system.inequalities.items[i], end, &side);
        if (atom == comparer->rounded || atom == comparer->operand)
            array_push(numbers, term_constant(problem->store, end));
    }
    mpq_clear(end);
}

/* With its opposite, if it is dyadic. */
static void add_factor(IdList *factors, Store *store, mpq_ptr value)
{
    for (int i = 0; i < 2 && mpz_popcount(mpq_denref(value)) == 1; i++) {
        TermId factor = term_constant(store, value);
        if (!id_list_contains(factors, factor) && factors->count < PEER_FACTORS)
            array_push(factors, factor);
        mpq_neg(value, value);
    }
}

/* 1 and 2, and the numbers by which the problem multiplies or divides, with their inverses. */
static void list_factors(const Problem *problem, IdList *factors)
{
    Store *store = problem->store;
    mpq_t value;
    mpq_init(value);
    for (unsigned i = 1; i <= 2; i++) {
        mpq_set_ui(value, i, 1);
        add_factor(factors, store, value);
    }
    for (uint32_t i = 0; i < 2 * problem->terms.count; i++) {
        Term term = term_at(store, problem->terms.items[i / 2]);
        TermId operand = i % 2 ? term.left : term.right;
        if ((term.kind != TERM_MULTIPLY && term.kind != TERM_DIVIDE) ||
            term_kind(store, operand) != TERM_CONSTANT || !mpq_sgn(term_value(store, operand)))
            continue;
        mpq_set(value, term_value(store, operand));
        add_factor(factors, store, value);
        mpq_inv(value, value);
        add_factor(factors, store, value);
    }
    mpq_clear(value);
}

void propose_monotonies(Problem *problem, Lemmas *lemmas)
{
    Store *store = problem->store;
    const IdList *atoms = &problem->atoms;
    IdList factors = {0}, numbers = {0};
    list_factors(problem, &factors);
    for (uint32_t i = 0; i < atoms->count && !system_is_spent(&problem->system); i++) {
        TermId rounded = atoms->items[i];
        if (term_kind(store, rounded) != TERM_ROUND || !problem_opens(problem, rounded))
            continue;
        Comparer comparer = {problem, lemmas, rounded, term_at(store, rounded).left,
                             term_rounding(store, rounded)};
        if (rounding_is_fixed(comparer.rounding))
            compare_with_neighbours(&comparer);
        numbers.count = 0;
        list_numbers(&comparer, &numbers);
        compare_with_numbers(&comparer, &numbers);
        for (uint32_t j = 0; j < problem->terms.count; j++) {
            TermId other = problem->terms.items[j];
            if (other == rounded || term_kind(store, other) == TERM_CONSTANT)
                continue;
            if (other < rounded || !id_list_contains(atoms, other))
                compare_with_rounding(&comparer, other);
            compare_with_multiples(&comparer, other, &factors);
        }
    }
    array_clear(&factors);
    array_clear(&numbers);
}
