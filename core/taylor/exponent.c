#include "taylor/exponent.h"

#include "algebra/error.h"
#include "algebra/substitution.h"
#include "lemma/lemma.h"

static bool is_exponential(const Store *store, TermId id)
{
    return term_kind(store, id) == TERM_EXP || term_kind(store, id) == TERM_EXP2;
}

/* id = exp(a) */
static StepId as_natural(Facts *facts, TermId id)
{
    return term_kind(facts_store(facts), id) == TERM_EXP ? lemma_identity(facts, id, id)
                                                         : lemma_law(facts, id);
}

static TermId right_side(const Facts *facts, StepId equality)
{
    return lemma_claim(facts, equality).reference;
}

/* w = A exp(a), for the last exponential that is a factor of w. */
static StepId factor_out(Facts *facts, TermId w)
{
    Store *store = facts_store(facts);
    IdList terms = {0};
    StepId step = NONE;
    term_collect(&terms, store, &w, 1);
    for (uint32_t i = terms.count, tried = 0; i-- > 0 && step == NONE && tried < TRIED_MULTIPLES;) {
        TermId scale = terms.items[i];
        if (!is_exponential(store, scale))
            continue;
        tried++;
        Map one = {0};
        map_set(&one, scale, term_integer(store, 1));
        TermId rest = substitute(store, w, &one),
               product = term_make(store, TERM_MULTIPLY, rest, scale);
        map_clear(&one);
        step = lemma_rewritten(facts, lemma_identity(facts, w, product),
                               lemma_congruent(facts, product, lemma_identity(facts, rest, rest),
                                               as_natural(facts, scale)));
    }
    array_clear(&terms);
    return step;
}

/* The terms of which the roots are sums with constant coefficients, each taken to 0. */
static Map list_atoms(Store *store, const TermId roots[2])
{
    IdList terms = {0};
    Map varying = {0}, surface = {0}, atoms = {0};
    term_collect(&terms, store, roots, 2);
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        if (term.kind == TERM_VARIABLE || term.kind == TERM_IF ||
            map_get(&varying, term.left) != NONE || map_get(&varying, term.right) != NONE)
            map_set(&varying, terms.items[i], 0);
    }
    for (uint32_t i = terms.count; i-- > 0;) {
        TermId id = terms.items[i];
        Term term = term_at(store, id);
        if (map_get(&varying, id) == NONE ||
            (id != roots[0] && id != roots[1] && map_get(&surface, id) == NONE))
            continue;
        bool scales = map_get(&varying, term.right) == NONE ||
                      (term.kind == TERM_MULTIPLY && map_get(&varying, term.left) == NONE);
        if (!operators[term.kind].is_rational || !(scales || operator_is_sum(term.kind))) {
            map_set(&atoms, id, term_integer(store, 0));
            continue;
        }
        map_set(&surface, term.left, 0);
        map_set(&surface, term.right, 0);
    }
    array_clear(&terms);
    map_clear(&varying);
    map_clear(&surface);
    return atoms;
}

static TermId coefficient(Store *store, TermId sum, Map *atoms, TermId atom)
{
    TermId offset = substitute(store, sum, atoms);
    map_set(atoms, atom, term_integer(store, 1));
    TermId value = substitute(store, sum, atoms);
    map_set(atoms, atom, term_integer(store, 0));
    return difference_of(store, value, offset);
}

static const Interval *known_range(Facts *facts, TermId term)
{
    lemma_known(facts, topic_of_range(term, NONE));
    return facts_range(facts, term);
}

/* A number near a constant term, or NONE. */
static TermId number_near(Facts *facts, TermId term)
{
    return term_dyadic(facts_store(facts), known_range(facts, term)->lower);
}

/* The q that agrees with `exponent` on the atom that moves r most; or NONE. */
static TermId fit_line(Facts *facts, TermId exponent, TermId r, Map *atoms)
{
    Store *store = facts_store(facts);
    TermId ratio = NONE;
    long double most = 0;
    for (uint32_t i = 0; i < atoms->entries.count; i++) {
        TermId atom = (TermId)atoms->entries.items[i].key, own = coefficient(store, r, atoms, atom);
        long double reach =
            extent_width(extent_of(known_range(facts, term_make(store, TERM_MULTIPLY, own, atom))));
        if (reach > most) {
            most = reach;
            ratio = term_make(store, TERM_DIVIDE, coefficient(store, exponent, atoms, atom), own);
        }
    }
    TermId slope = ratio == NONE ? NONE : number_near(facts, ratio);
    if (slope == NONE)
        return NONE;
    TermId line = term_make(store, TERM_MULTIPLY, slope, r);
    TermId offset =
        number_near(facts, substitute(store, difference_of(store, exponent, line), atoms));
    return offset == NONE ? NONE : term_make(store, TERM_ADD, line, offset);
}

/* The same sum with each atom once, so that what cancels does so in its coefficient. */
static TermId gather(Store *store, TermId sum, Map *atoms)
{
    TermId total = substitute(store, sum, atoms);
    for (uint32_t i = 0; i < atoms->entries.count; i++) {
        TermId atom = (TermId)atoms->entries.items[i].key;
        total =
            term_make(store, TERM_ADD, total,
                      term_make(store, TERM_MULTIPLY, coefficient(store, sum, atoms, atom), atom));
    }
    return total;
}

/* From t = exp(X): t = exp(a) exp(q) exp(rest). */
static StepId split_exponential(Facts *facts, StepId natural, TermId a, TermId r)
{
    Store *store = facts_store(facts);
    TermId power = right_side(facts, natural), whole = term_at(store, power).left;
    TermId exponent = difference_of(store, whole, a);
    Map atoms = list_atoms(store, (TermId[]){exponent, r});
    TermId q = atoms.entries.count <= EXPONENT_ATOMS ? fit_line(facts, exponent, r, &atoms) : NONE;
    TermId rest = q == NONE ? NONE : gather(store, difference_of(store, exponent, q), &atoms);
    map_clear(&atoms);
    if (rest == NONE)
        return NONE;
    TermId known = term_make(store, TERM_ADD, a, q), sum = term_make(store, TERM_ADD, known, rest);
    StepId step = lemma_rewritten(
        facts, natural, lemma_congruent(facts, power, lemma_identity(facts, whole, sum), NONE));
    StepId outer = lemma_law(facts, term_make(store, TERM_EXP, sum, NONE));
    TermId product = right_side(facts, outer), tail = term_at(store, product).right;
    StepId inner = lemma_congruent(facts, product, lemma_law(facts, term_at(store, product).left),
                                   lemma_identity(facts, tail, tail));
    return lemma_rewritten(facts, lemma_rewritten(facts, step, outer), inner);
}

/* From w = A e and t = e f g: (w - t) / t = ((A - f) / f + 1) / g - 1. */
static StepId cancel(Facts *facts, Topic topic, StepId factored, StepId split)
{
    Store *store = facts_store(facts);
    TermId quotient = relative_quotient_of(store, topic.subject, topic.reference);
    TermId t = right_side(facts, split), one = term_integer(store, 1);
    Term w = term_at(store, right_side(facts, factored));
    TermId f = term_at(store, term_at(store, t).left).right, g = term_at(store, t).right;
    StepId opened = lemma_congruent(
        facts, quotient, lemma_congruent(facts, term_at(store, quotient).left, factored, split),
        split);
    if (opened == NONE)
        return NONE;
    TermId ratio = term_make(store, TERM_ADD, relative_quotient_of(store, w.left, f), one);
    IdList opaque = {(TermId[]){w.left, w.right, f, g}, 4, 4};
    id_list_sort(&opaque);
    StepId nonzero[] = {t, f, g};
    for (size_t i = 0; i < COUNT_OF(nonzero); i++)
        nonzero[i] = lemma_known(facts, (Topic){CLAIM_NZR, nonzero[i], NONE});
    return lemma_rewritten(
        facts, opened,
        lemma_expansion(facts, right_side(facts, opened),
                        difference_of(store, term_make(store, TERM_DIVIDE, ratio, g), one), &opaque,
                        &(IdList){nonzero, 3, 3}));
}

Topic exponent_cancel(Facts *facts, Topic topic)
{
    Store *store = facts_store(facts);
    Topic none = topic_of_range(NONE, NONE);
    StepId factored = topic.reference != NONE && is_exponential(store, topic.reference)
                          ? factor_out(facts, topic.subject)
                          : NONE;
    if (factored == NONE)
        return none;
    Term w = term_at(store, right_side(facts, factored));
    known_range(facts, w.left);
    TermId r = taylor_input(facts, &w.left, 1);
    StepId split = r == NONE ? NONE
                             : split_exponential(facts, as_natural(facts, topic.reference),
                                                 term_at(store, w.right).left, r);
    if (split == NONE || !lemma_assert_equality(facts, cancel(facts, topic, factored, split)))
        return none;
    return topic_of_range(w.left,
                          term_at(store, term_at(store, right_side(facts, split)).left).right);
}
