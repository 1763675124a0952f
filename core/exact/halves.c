#include "exact/halves.h"

/* The s for which the print is plus or minus (2^s + 1) times the whole's, or 0. */
static int32_t find_splitter(uint64_t product, uint64_t whole, int32_t precision)
{
    uint64_t shifted = whole;
    for (int32_t s = 1; s < precision && s < LITERAL_BITS_LIMIT; s++) {
        shifted = residue_plus(shifted, shifted);
        if (prints_match(product, residue_plus(shifted, whole)))
            return s;
    }
    return 0;
}

static TermId splitter(Store *store, int32_t s)
{
    LOCAL_INTERVAL(value, s + 1);
    mpfr_set_ui_2exp(value->lower, 1, s, MPFR_RNDN);
    mpfr_add_ui(value->lower, value->lower, 1, MPFR_RNDN);
    return term_dyadic(store, value->lower);
}

/* With d = rnd(large + small), where `large` may be the rounded product. */
static void notice_veltkamp(Pass *pass, TermId d, TermId large, TermId small)
{
    Store *store = pass->store;
    TermId g = forms_of(&pass->forms, large).plain, a = opposite_of(store, small);
    while (term_kind(store, g) == TERM_NEGATE)
        g = term_at(store, g).left;
    if (!pass_is_float(pass, g))
        return;
    int32_t precision = term_rounding(store, g).precision;
    int32_t s =
        find_splitter(pass_print(pass, term_at(store, g).left), pass_print(pass, a), precision);
    if (s == 0)
        return;
    TermId c = splitter(store, s);
    Halves halves = {a, NONE, d, precision, precision - s, {NONE}};
    halves.premises[0] = forms_restate(&pass->forms, g, pass_make(pass, c, TERM_MULTIPLY, a));
    g = pass_subject(pass, halves.premises[0], g);
    if (halves.premises[0] == NONE || pass_print(pass, g) != pass_print(pass, large))
        return;
    halves.premises[1] = lemma_known(pass->facts, topic_of_range(c, NONE));
    halves.premises[2] = pass_width(pass, a);
    halves.premises[3] = forms_restate(&pass->forms, d, difference_of(store, g, a));
    halves.high = difference_of(store, g, pass_subject(pass, halves.premises[3], d));
    array_push(&pass->halves, halves);
}

void halves_notice(Pass *pass, TermId atom)
{
    Rounding rounding = term_rounding(pass->store, atom);
    TermId operand = term_at(pass->store, atom).left;
    const Claim *width = facts_claim(pass->facts, (Topic){CLAIM_FLT, operand, NONE});
    if (width && rounding.direction == DIRECTION_NE &&
        term_kind(pass->store, operand) != TERM_MULTIPLY)
        array_push(&pass->halves,
                   ((Halves){operand, atom, atom, width->size, rounding.precision, {NONE}}));
    Shape sum = forms_shape(&pass->forms, operand);
    if (sum.kind != TERM_ADD)
        return;
    notice_veltkamp(pass, atom, sum.left, sum.right);
    notice_veltkamp(pass, atom, sum.right, sum.left);
}

static TermId distance(Pass *pass, TermId a, TermId b)
{
    return pass_make(pass, difference_of(pass->store, a, b), TERM_ABS, NONE);
}

static StepId prove_short(Pass *pass, const Halves *halves, TermId term, int32_t width)
{
    if (halves->premises[0] == NONE)
        return pass_width(pass, term);
    return lemma_by(pass->facts, RULE_VELTKAMP, claim_grid(CLAIM_FLT, term, width < 1 ? 1 : width),
                    halves->premises, 4);
}

/* The high part is as near to the whole as can be. */
static StepId prove_nearest(Pass *pass, const Halves *halves)
{
    Facts *facts = pass->facts;
    TermId a = halves->whole, own = distance(pass, halves->high, a);
    if (halves->premises[0] == NONE)
        return lemma_congruent(facts, own,
                               lemma_congruent(facts, term_at(pass->store, own).left,
                                               forms_restate(&pass->forms, halves->high, a),
                                               lemma_identity(facts, a, a)),
                               NONE);
    TermId nearest =
        term_round(pass->store, (Rounding){halves->width, NO_MIN_EXPONENT, DIRECTION_NE}, a);
    return lemma_by(facts, RULE_VELTKAMP, claim_equal(own, distance(pass, nearest, a)),
                    halves->premises, 4);
}

/* The splits whose last rounding is among the suspect's atoms. */
static IdList list_halves(const Pass *pass, const Suspect *suspect)
{
    IdList found = {0};
    for (uint32_t i = pass->halves.count; i-- > 0 && i + RECENT_HALVES >= pass->halves.count;)
        if (id_list_contains(&suspect->atoms, pass->halves.items[i].atom))
            array_push(&found, i);
    return found;
}

bool halves_try_veltkamp(Pass *pass, const Suspect *suspect)
{
    IdList found = list_halves(pass, suspect);
    bool is_short = false;
    for (uint32_t i = 0; i < found.count; i++) {
        Halves halves = pass->halves.items[found.items[i]];
        uint64_t high = pass_print(pass, halves.high);
        if (halves.premises[0] == NONE)
            continue;
        if (pass_matches(pass, suspect, high, 0))
            is_short |=
                pass_conclude(pass, suspect, prove_short(pass, &halves, halves.high, halves.width));
        if (!pass_matches(pass, suspect, high, pass_print(pass, halves.whole)))
            continue;
        TermId low = difference_of(pass->store, halves.high, halves.whole);
        is_short |= pass_conclude(
            pass, suspect, prove_short(pass, &halves, low, halves.precision - halves.width - 1));
        facts_constrain(pass->facts, (TermId[]){distance(pass, halves.high, halves.whole)}, 1);
        lemma_assert_equality(pass->facts, prove_nearest(pass, &halves));
        pass_bound_through(pass, suspect->term, forms_signed(&pass->forms, low, suspect->print));
    }
    array_clear(&found);
    return is_short;
}

/* `product` is an atom that rounds plus or minus the product of the wholes, or NONE. */
static bool try_product(Pass *pass, const Suspect *suspect, const Halves pair[2], TermId product)
{
    Store *store = pass->store;
    TermId a = pair[0].whole, b = pair[1].whole, h = pair[0].high, g = pair[1].high;
    TermId exact = pass_make(pass, a, TERM_MULTIPLY, b);
    TermId low[] = {difference_of(store, a, h), difference_of(store, b, g)};
    int32_t precision = product == NONE ? suspect->width : term_rounding(store, product).precision;
    TermId r = term_round(store, (Rounding){precision, NO_MIN_EXPONENT, DIRECTION_NE}, exact);
    if (product != NONE)
        r = pass_print(pass, term_at(store, product).left) == pass_print(pass, exact)
                ? product
                : pass_make(pass, product, TERM_NEGATE, NONE);
    TermId steps[] = {difference_of(store, pass_make(pass, h, TERM_MULTIPLY, g), r),
                      difference_of(store, pass_make(pass, h, TERM_MULTIPLY, b), r),
                      difference_of(store, difference_of(store, exact, r),
                                    pass_make(pass, low[0], TERM_MULTIPLY, low[1])),
                      pass_make(pass, pass_make(pass, h, TERM_MULTIPLY, low[1]), TERM_ADD,
                                pass_make(pass, low[0], TERM_MULTIPLY, g))};
    for (size_t i = 0; i < COUNT_OF(steps); i++)
        if (pass_matches(pass, suspect, pass_print(pass, steps[i]), 0))
            return pass_conclude(
                pass, suspect,
                LEMMA_BY(pass->facts, RULE_DEKKER, claim_grid(CLAIM_FLT, steps[i], precision),
                         forms_restate(&pass->forms, product == NONE ? r : product, exact),
                         pass_width(pass, a), pass_width(pass, b), prove_nearest(pass, &pair[0]),
                         prove_short(pass, &pair[0], h, pair[0].width),
                         prove_nearest(pass, &pair[1]),
                         prove_short(pass, &pair[1], g, pair[1].width)));
    return false;
}

static TermId find_product(Pass *pass, const Suspect *suspect, const Halves pair[2])
{
    uint64_t exact =
        residue_times(pass_print(pass, pair[0].whole), pass_print(pass, pair[1].whole));
    for (uint32_t i = 0; i < suspect->atoms.count; i++) {
        TermId atom = suspect->atoms.items[i];
        if (pass_is_float(pass, atom) &&
            prints_match(pass_print(pass, term_at(pass->store, atom).left), exact))
            return atom;
    }
    return NONE;
}

/* The split of the constant by which the atom's operand multiplies the other's whole, if it does.
 */
static bool split_constant(Pass *pass, TermId atom, const Halves *other, Halves *halves)
{
    Shape product = forms_shape(&pass->forms, term_at(pass->store, atom).left);
    if (product.kind != TERM_MULTIPLY)
        return false;
    TermId c = prints_match(pass_print(pass, product.left), pass_print(pass, other->whole))
                   ? product.right
                   : product.left;
    TermId high =
        term_round(pass->store, (Rounding){other->width, NO_MIN_EXPONENT, DIRECTION_NE}, c);
    if (!interval_is_point(facts_range(pass->facts, c)) ||
        lemma_known(pass->facts, topic_of_range(high, NONE)) == NONE)
        return false;
    forms_define(&pass->forms, high,
                 term_dyadic(pass->store, facts_range(pass->facts, high)->lower));
    *halves = (Halves){c, high, high, other->precision, other->width, {NONE}};
    return true;
}

static bool try_constant_factor(Pass *pass, const Suspect *suspect, Halves other)
{
    Halves halves;
    for (uint32_t i = 0; i < suspect->atoms.count; i++) {
        TermId atom = suspect->atoms.items[i];
        if (pass_is_float(pass, atom) && split_constant(pass, atom, &other, &halves) &&
            (try_product(pass, suspect, (Halves[]){other, halves}, atom) ||
             try_product(pass, suspect, (Halves[]){halves, other}, atom)))
            return true;
    }
    return false;
}

bool halves_try_dekker(Pass *pass, const Suspect *suspect)
{
    IdList found = list_halves(pass, suspect);
    bool is_short = false;
    for (uint32_t i = 0; i < found.count * found.count && !is_short; i++) {
        Halves pair[] = {pass->halves.items[found.items[i / found.count]],
                         pass->halves.items[found.items[i % found.count]]};
        is_short = try_product(pass, suspect, pair, find_product(pass, suspect, pair));
    }
    for (uint32_t i = 0; i < found.count && !is_short; i++)
        is_short = try_constant_factor(pass, suspect, pass->halves.items[found.items[i]]);
    array_clear(&found);
    return is_short;
}
