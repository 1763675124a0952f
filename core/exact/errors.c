#include "exact/errors.h"

#include "exact/order.h"

static TermId operand_of(const Pass *pass, TermId rounded)
{
    return term_at(pass->store, rounded).left;
}

static int32_t precision_of(const Pass *pass, TermId rounded)
{
    return term_rounding(pass->store, rounded).precision;
}

static Claim short_difference(Pass *pass, TermId a, TermId b, int32_t width)
{
    return claim_grid(CLAIM_FLT, difference_of(pass->store, a, b), width < 1 ? 1 : width);
}

/* The premises r = rnd(a o b), FLT(a) and FLT(b). */
static void state_operation(Pass *pass, TermId r, Shape shape, StepId *premises)
{
    premises[0] =
        forms_restate(&pass->forms, r, pass_make(pass, shape.left, shape.kind, shape.right));
    premises[1] = pass_width(pass, shape.left);
    premises[2] = pass_width(pass, shape.right);
}

static StepId prove_error(Pass *pass, TermId r)
{
    Facts *facts = pass->facts;
    Rounding rounding = term_rounding(pass->store, r);
    TermId operand = operand_of(pass, r);
    Shape shape = forms_shape(&pass->forms, operand);
    StepId premises[3], step = NONE;
    if (shape.kind == TERM_ADD) {
        state_operation(pass, r, shape, premises);
        TermId sum = pass_make(pass, shape.left, TERM_ADD, shape.right);
        step = lemma_by(facts, RULE_SUM_ERROR, short_difference(pass, r, sum, rounding.precision),
                        premises, 3);
    }
    StepId width = step == NONE ? pass_width(pass, operand) : NONE;
    if (width == NONE)
        return step;
    int32_t left = lemma_claim(facts, width).size - rounding.precision -
                   direction_is_nearest(rounding.direction);
    return LEMMA_BY(facts, RULE_SHORT_ERROR, short_difference(pass, r, operand, left),
                    forms_restate(&pass->forms, r, operand), width);
}

bool errors_try_error(Pass *pass, const Suspect *suspect, TermId atom)
{
    if (term_kind(pass->store, atom) != TERM_ROUND ||
        !pass_matches(pass, suspect, pass_print(pass, atom),
                      pass_print(pass, operand_of(pass, atom))))
        return false;
    TermId error = forms_signed(
        &pass->forms, difference_of(pass->store, atom, operand_of(pass, atom)), suspect->print);
    pass_bound_through(pass, suspect->term, error);
    if (pass_is_float(pass, atom) && (precision_of(pass, atom) < suspect->width ||
                                      !pass_fits(pass, suspect->term, suspect->width)))
        pass_conclude(pass, suspect, prove_error(pass, atom));
    return pass_fits(pass, suspect->term, suspect->width);
}

bool errors_try_remainder(Pass *pass, const Suspect *suspect, TermId atom)
{
    Facts *facts = pass->facts;
    Shape shape = forms_shape(&pass->forms, operand_of(pass, atom));
    if (shape.kind != TERM_DIVIDE && shape.kind != TERM_SQRT)
        return false;
    TermId factor = shape.kind == TERM_SQRT ? atom : shape.right;
    if (!pass_matches(pass, suspect,
                      residue_times(pass_print(pass, atom), pass_print(pass, factor)),
                      pass_print(pass, shape.left)))
        return false;
    Claim claim = short_difference(pass, pass_make(pass, atom, TERM_MULTIPLY, factor), shape.left,
                                   precision_of(pass, atom));
    if (shape.kind == TERM_SQRT)
        return pass_conclude(pass, suspect,
                             LEMMA_BY(facts, RULE_ROOT_REMAINDER, claim,
                                      forms_restate(&pass->forms, atom,
                                                    pass_make(pass, shape.left, TERM_SQRT, NONE)),
                                      pass_width(pass, shape.left),
                                      lemma_known(facts, topic_of_range(shape.left, NONE))));
    StepId premises[4];
    state_operation(pass, atom, shape, premises);
    premises[3] = lemma_known(facts, (Topic){CLAIM_NZR, shape.right, NONE});
    return pass_conclude(pass, suspect,
                         lemma_by(facts, RULE_QUOTIENT_REMAINDER, claim, premises, 4));
}

static Shape commuted(Shape shape)
{
    return (Shape){shape.kind, shape.right, shape.left};
}

/* With s = rnd(a + b), where z may be plus or minus rnd(s - a). */
static bool try_return(Pass *pass, const Suspect *suspect, TermId s, Shape sum, TermId z)
{
    uint64_t back = residue_minus(pass_print(pass, s), pass_print(pass, sum.left));
    uint64_t own = pass_print(pass, operand_of(pass, z));
    uint64_t result = own == back ? pass_print(pass, z) : residue_negated(pass_print(pass, z));
    TermId minuend = pass_matches(pass, suspect, pass_print(pass, s), result) ? s : sum.right;
    if (!prints_match(own, back) || !pass_matches(pass, suspect, pass_print(pass, minuend), result))
        return false;
    StepId premises[4];
    state_operation(pass, s, sum, premises);
    premises[3] = forms_restate(&pass->forms, z, difference_of(pass->store, s, sum.left));
    Claim claim =
        short_difference(pass, minuend, pass_subject(pass, premises[3], z), precision_of(pass, s));
    return pass_conclude(pass, suspect, lemma_by(pass->facts, RULE_TWO_SUM, claim, premises, 4));
}

bool errors_try_two_sum(Pass *pass, const Suspect *suspect, TermId atom)
{
    IdList sums = {0};
    forms_list_atoms(&pass->forms, operand_of(pass, atom), &sums);
    bool is_short = false;
    for (uint32_t i = 0; i < sums.count && !is_short; i++) {
        if (!pass_is_float(pass, sums.items[i]))
            continue;
        Shape sum = forms_shape(&pass->forms, operand_of(pass, sums.items[i]));
        is_short =
            sum.kind == TERM_ADD && (try_return(pass, suspect, sums.items[i], sum, atom) ||
                                     try_return(pass, suspect, sums.items[i], commuted(sum), atom));
    }
    array_clear(&sums);
    return is_short;
}

bool errors_try_fast_two_sum(Pass *pass, const Suspect *suspect, TermId atom)
{
    Shape sum = forms_shape(&pass->forms, operand_of(pass, atom));
    if (sum.kind != TERM_ADD)
        return false;
    if (!pass_matches(pass, suspect, pass_print(pass, atom), pass_print(pass, sum.left)))
        sum = commuted(sum);
    int32_t precision = precision_of(pass, atom);
    if (!pass_matches(pass, suspect, pass_print(pass, atom), pass_print(pass, sum.left)) ||
        !pass_fits(pass, sum.left, precision) || !pass_fits(pass, sum.right, precision))
        return false;
    StepId premises[5];
    uint32_t count = order_operands(pass, sum.left, sum.right, precision, &premises[3]);
    if (!count)
        return false;
    state_operation(pass, atom, sum, premises);
    return pass_conclude(pass, suspect,
                         lemma_by(pass->facts, RULE_FAST_TWO_SUM,
                                  short_difference(pass, atom, sum.left, precision), premises,
                                  3 + count));
}
