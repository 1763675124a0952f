#include "exact/forms.h"

void forms_clear(Forms *forms)
{
    map_clear(&forms->places);
    array_clear(&forms->list);
}

uint64_t print_of_operation(const Store *store, TermId term, uint64_t left, uint64_t right)
{
    mpq_srcptr value;
    switch (term_kind(store, term)) {
    case TERM_CONSTANT:
        value = term_value(store, term);
        return residue_times(mpz_fdiv_ui(mpq_numref(value), PRIME),
                             residue_inverse(mpz_fdiv_ui(mpq_denref(value), PRIME)));
    case TERM_NEGATE:
        return residue_negated(left);
    case TERM_ADD:
        return residue_plus(left, right);
    case TERM_SUBTRACT:
        return residue_minus(left, right);
    case TERM_MULTIPLY:
        return residue_times(left, right);
    case TERM_DIVIDE:
        return residue_times(left, residue_inverse(right));
    case TERM_VARIABLE:
    case TERM_ABS:
    case TERM_SQRT:
    case TERM_ROUND:
    case TERM_INEXACT:
    case TERM_ANY_WORD:
        break;
    }
    return residue_drawn(term);
}

static Form add(Forms *forms, Form form)
{
    map_set(&forms->places, form.term, forms->list.count);
    array_push(&forms->list, form);
    return form;
}

void forms_define(Forms *forms, TermId term, TermId alias)
{
    Form same = alias == NONE ? (Form){.plain = term, .print = residue_drawn(term)}
                              : forms_of(forms, alias);
    add(forms, (Form){term, same.plain, same.print, alias, NONE});
}

Form forms_of(Forms *forms, TermId id)
{
    uint32_t place = map_get(&forms->places, id);
    if (place != NONE)
        return forms->list.items[place];
    Term term = term_at(forms->store, id);
    Form left = {.plain = NONE}, right = left;
    bool is_operation = operators[term.kind].is_rational && term.left != NONE;
    if (is_operation)
        left = forms_of(forms, term.left);
    if (is_operation && term.right != NONE)
        right = forms_of(forms, term.right);
    return add(forms,
               (Form){id,
                      is_operation ? term_rebuild(forms->store, id, left.plain, right.plain) : id,
                      print_of_operation(forms->store, id, left.print, right.print), NONE, NONE});
}

void forms_list_atoms(Forms *forms, TermId term, IdList *atoms)
{
    IdList seen = {0};
    array_push(&seen, forms_of(forms, term).plain);
    for (uint32_t i = 0; i < seen.count; i++) {
        Term next = term_at(forms->store, seen.items[i]);
        if (!operators[next.kind].is_rational)
            array_push(atoms, seen.items[i]);
        for (int side = 0; operators[next.kind].is_rational && side < operators[next.kind].operands;
             side++) {
            TermId operand = side ? next.right : next.left;
            if (seen.count < FORM_TERMS && !id_list_contains(&seen, operand))
                array_push(&seen, operand);
        }
    }
    array_clear(&seen);
}

/* term = plain, for a form that has it or that needs none. */
static StepId equality_of(Forms *forms, TermId term)
{
    Form form = forms_of(forms, term);
    return form.plain == term ? lemma_identity(forms->facts, term, term) : form.equality;
}

static bool lacks_equality(Forms *forms, TermId term)
{
    return term != NONE && forms_of(forms, term).plain != term &&
           forms_of(forms, term).equality == NONE;
}

static StepId prove_plain(Forms *forms, TermId root)
{
    IdList path = {0};
    if (lacks_equality(forms, root))
        array_push(&path, root);
    while (path.count) {
        Form form = forms_of(forms, array_last(&path));
        Term term = term_at(forms->store, form.term);
        TermId left = form.alias != NONE ? form.alias : term.left;
        TermId right = form.alias != NONE ? NONE : term.right;
        if (lacks_equality(forms, left) || lacks_equality(forms, right)) {
            array_push(&path, lacks_equality(forms, left) ? left : right);
            continue;
        }
        StepId step =
            form.alias != NONE
                ? lemma_rewritten(forms->facts,
                                  lemma_known(forms->facts, (Topic){CLAIM_EQL, form.term, left}),
                                  equality_of(forms, left))
                : lemma_congruent(forms->facts, form.term, equality_of(forms, left),
                                  right == NONE ? NONE : equality_of(forms, right));
        forms->list.items[map_get(&forms->places, form.term)].equality = step;
        path.count = step == NONE ? 0 : path.count - 1;
    }
    array_clear(&path);
    return equality_of(forms, root);
}

StepId forms_equate(Forms *forms, TermId a, TermId b)
{
    Facts *facts = forms->facts;
    if (a == NONE || b == NONE || forms_print(forms, a) != forms_print(forms, b))
        return NONE;
    StepId step = lemma_identity(facts, a, b);
    if (step != NONE)
        return step;
    step = lemma_identity(facts, forms_of(forms, a).plain, forms_of(forms, b).plain);
    if (step != NONE)
        step = lemma_rewritten(facts, step, lemma_reversed(facts, prove_plain(forms, b)));
    return step == NONE ? NONE : lemma_rewritten(facts, prove_plain(forms, a), step);
}

TermId forms_signed(Forms *forms, TermId term, uint64_t print)
{
    uint64_t own = forms_print(forms, term);
    return own == print                    ? term
           : own == residue_negated(print) ? opposite_of(forms->store, term)
                                           : NONE;
}

Shape forms_shape(Forms *forms, TermId id)
{
    Store *store = forms->store;
    bool is_negated = false;
    Term term = term_at(store, id);
    while (term.kind == TERM_NEGATE ||
           (term.kind == TERM_ROUND && forms_of(forms, id).alias == term.left)) {
        is_negated ^= term.kind == TERM_NEGATE;
        term = term_at(store, id = term.left);
    }
    if (!operator_is_binary(term.kind))
        return (Shape){is_negated ? TERM_VARIABLE : term.kind, term.left, NONE};
    bool is_sum = operator_is_sum(term.kind);
    return (Shape){
        is_sum ? TERM_ADD : term.kind, is_negated ? opposite_of(store, term.left) : term.left,
        is_sum && is_negated != (term.kind == TERM_SUBTRACT) ? opposite_of(store, term.right)
                                                             : term.right};
}

/* r = the same rounding with no least exponent. */
static StepId drop_underflow(Forms *forms, TermId r)
{
    Facts *facts = forms->facts;
    Rounding rounding = term_rounding(forms->store, r);
    TermId operand = term_at(forms->store, r).left;
    if (!rounding_underflows(rounding))
        return lemma_identity(facts, r, r);
    Claim claim = claim_equal(r, term_round(forms->store, rounding_unbounded(rounding), operand));
    StepId step = LEMMA_BY(facts, RULE_ROUND_UNBOUNDED, claim,
                           lemma_known(facts, (Topic){CLAIM_FIX, operand, NONE}));
    return step != NONE ? step
                        : LEMMA_BY(facts, RULE_ROUND_UNBOUNDED, claim,
                                   lemma_known(facts, (Topic){CLAIM_ABS, operand, NONE}));
}

StepId forms_restate(Forms *forms, TermId r, TermId operand)
{
    Facts *facts = forms->facts;
    Store *store = forms->store;
    TermId own = term_at(store, r).left;
    StepId step = drop_underflow(forms, r);
    if (step == NONE)
        return NONE;
    TermId unbounded = lemma_claim(facts, step).reference;
    bool is_same = forms_print(forms, own) == forms_print(forms, operand);
    TermId target = is_same ? operand : term_make(store, TERM_NEGATE, operand, NONE);
    step = lemma_rewritten(
        facts, step, lemma_congruent(facts, unbounded, forms_equate(forms, own, target), NONE));
    if (is_same || step == NONE)
        return step;
    step = lemma_rewritten(facts, step,
                           lemma_negation_outside(facts, lemma_claim(facts, step).reference));
    step = lemma_congruent(facts, term_make(store, TERM_NEGATE, r, NONE), step, NONE);
    if (step == NONE)
        return NONE;
    TermId twice = lemma_claim(facts, step).reference;
    return lemma_rewritten(
        facts, step, lemma_identity(facts, twice, term_at(store, term_at(store, twice).left).left));
}
