#include "verdict/evaluation.h"

/* An exact value is kept up to this many limbs beyond the precision. */
enum { EXACT_LIMBS = 48 };

/* The parts of a condition end with itself. */
static void add_condition(Evaluation *evaluation, FormulaId condition)
{
    if (map_get(&evaluation->conditions, condition) != NONE)
        return;
    IdList parts = {0};
    formula_collect(&parts, evaluation->store, &condition, 1);
    map_set(&evaluation->conditions, condition, evaluation->condition_parts.count);
    for (uint32_t i = 0; i < parts.count; i++) {
        array_push(&evaluation->condition_parts, parts.items[i]);
        array_push(&evaluation->formulas, parts.items[i]);
    }
    array_clear(&parts);
}

void evaluation_init(Evaluation *evaluation, const Store *store, const IdList *roots,
                     mpfr_prec_t precision)
{
    *evaluation =
        (Evaluation){.store = store,
                     .term_places = memory_allocate(store->terms.count, sizeof(uint32_t)),
                     .formula_places = memory_allocate(store->formulas.count, sizeof(uint32_t)),
                     .precision = precision};
    IdList subjects = {0};
    formula_collect(&evaluation->formulas, store, roots->items, roots->count);
    for (uint32_t i = 0; i < evaluation->formulas.count; i++) {
        Formula formula = formula_at(store, evaluation->formulas.items[i]);
        if (formula_is_atom(formula))
            array_push(&subjects, formula.left);
        if (formula_is_atom(formula) && formula.right != NONE)
            array_push(&subjects, formula.right);
    }
    term_collect(&evaluation->terms, store, subjects.items, subjects.count);
    array_clear(&subjects);
    for (uint32_t i = 0; i < evaluation->terms.count; i++)
        if (term_kind(store, evaluation->terms.items[i]) == TERM_IF)
            add_condition(evaluation, term_condition(store, evaluation->terms.items[i]));
    if (evaluation->condition_parts.count)
        id_list_sort(&evaluation->formulas);
    for (uint32_t i = 0; i < evaluation->formulas.count; i++)
        evaluation->formula_places[evaluation->formulas.items[i]] = i;
    evaluation->values = memory_allocate(evaluation->terms.count, sizeof(Value));
    evaluation->truths = memory_allocate(evaluation->formulas.count, sizeof(Truth));
    for (uint32_t i = 0; i < evaluation->terms.count; i++) {
        evaluation->term_places[evaluation->terms.items[i]] = i;
        mpq_init(evaluation->values[i].exact);
    }
    mpq_inits(evaluation->spare[0].exact, evaluation->spare[1].exact, NULL);
}

void evaluation_clear(Evaluation *evaluation)
{
    for (uint32_t i = 0; i < evaluation->terms.count; i++)
        mpq_clear(evaluation->values[i].exact);
    mpq_clears(evaluation->spare[0].exact, evaluation->spare[1].exact, NULL);
    free(evaluation->values);
    free(evaluation->truths);
    free(evaluation->term_places);
    free(evaluation->formula_places);
    array_clear(&evaluation->terms);
    array_clear(&evaluation->formulas);
    array_clear(&evaluation->condition_parts);
    map_clear(&evaluation->conditions);
    arena_clear(&evaluation->arena);
}

static Interval *enclosure(Evaluation *evaluation, Value *value)
{
    if (!value->range)
        value->range = interval_new(&evaluation->arena, evaluation->precision);
    if (value->kind == VALUE_EXACT)
        interval_set_rationals(value->range, value->exact, value->exact);
    return value->range;
}

static bool is_moderate(mpfr_srcptr x)
{
    return mpfr_zero_p(x) || (mpfr_regular_p(x) && labs(mpfr_get_exp(x)) < 32L * EXACT_LIMBS);
}

/* The result has an enclosure. */
static void settle(Value *result)
{
    interval_tame(result->range);
    result->kind = interval_is_finite(result->range) ? VALUE_ENCLOSED : VALUE_UNDEFINED;
    if (interval_is_point(result->range) && is_moderate(result->range->lower)) {
        mpfr_get_q(result->exact, result->range->lower);
        result->kind = VALUE_EXACT;
    }
}

/* `b` is `a` for a unary operator. */
static void operate(Evaluation *evaluation, Value *result, TermKind kind, Value *a, Value *b)
{
    result->kind = VALUE_UNDEFINED;
    if (a->kind == VALUE_UNDEFINED || b->kind == VALUE_UNDEFINED)
        return;
    if (kind == TERM_SUBTRACT && a == b) {
        mpq_set_ui(result->exact, 0, 1);
        result->kind = VALUE_EXACT;
    } else if (a->kind == VALUE_EXACT && b->kind == VALUE_EXACT &&
               operator_evaluate(result->exact, kind, a->exact, b->exact)) {
        result->kind = VALUE_EXACT;
        if (mpz_size(mpq_numref(result->exact)) + mpz_size(mpq_denref(result->exact)) >
            EXACT_LIMBS + (size_t)evaluation->precision / 16) {
            enclosure(evaluation, result);
            result->kind = VALUE_ENCLOSED;
        }
    } else if (operator_enclose(enclosure(evaluation, result), kind, enclosure(evaluation, a),
                                operator_is_binary(kind) ? enclosure(evaluation, b) : NULL)) {
        settle(result);
    }
}

/* Without a `rounding`, a copy. */
static void round_value(Evaluation *evaluation, Value *result, const Value *a,
                        const Rounding *rounding)
{
    result->kind = a->kind;
    if (a->kind == VALUE_EXACT && rounding) {
        rounding_apply_rational(result->exact, a->exact, *rounding);
    } else if (a->kind == VALUE_EXACT) {
        mpq_set(result->exact, a->exact);
    } else if (a->kind == VALUE_ENCLOSED) {
        interval_set(enclosure(evaluation, result), a->range);
        if (rounding)
            rounding_range(result->range, result->range, *rounding);
        settle(result);
    }
}

static void measure_ulp(Evaluation *evaluation, Value *result, Value *a, Rounding rounding)
{
    result->kind = VALUE_UNDEFINED;
    if (a->kind == VALUE_UNDEFINED)
        return;
    rounding_ulp(enclosure(evaluation, result), enclosure(evaluation, a), rounding);
    settle(result);
}

Value *evaluation_difference(Evaluation *evaluation, TermId a, TermId b)
{
    operate(evaluation, &evaluation->spare[0], TERM_SUBTRACT, evaluation_value(evaluation, a),
            evaluation_value(evaluation, b));
    return &evaluation->spare[0];
}

Value *evaluation_measure(Evaluation *evaluation, TermId subject, TermId reference)
{
    if (reference == NONE)
        return evaluation_value(evaluation, subject);
    Value *error = evaluation_difference(evaluation, subject, reference);
    if (value_is_zero(error))
        return error;
    operate(evaluation, &evaluation->spare[1], TERM_DIVIDE, error,
            evaluation_value(evaluation, reference));
    return &evaluation->spare[1];
}

static Truth certain(bool holds)
{
    return holds ? TRUTH_TRUE : TRUTH_FALSE;
}

static Truth negation(Truth a)
{
    return a == TRUTH_OPEN ? a : certain(a == TRUTH_FALSE);
}

static Truth conjunction(Truth a, Truth b)
{
    return a == TRUTH_TRUE || b == TRUTH_FALSE ? b : a;
}

/* Whether sign * (value - end) >= 0. */
static Truth judge_side(const Value *value, mpq_srcptr end, int sign)
{
    if (!end || value->kind == VALUE_EXACT)
        return certain(!end || sign * mpq_cmp(value->exact, end) >= 0);
    bool low = sign * mpfr_cmp_q(value->range->lower, end) >= 0;
    bool high = sign * mpfr_cmp_q(value->range->upper, end) >= 0;
    return low == high ? certain(low) : TRUTH_OPEN;
}

static Truth judge_range(const Store *store, const Value *value, Formula atom)
{
    if (value->kind == VALUE_UNDEFINED)
        return TRUTH_OPEN;
    return conjunction(judge_side(value, term_bound(store, atom.lower), 1),
                       judge_side(value, term_bound(store, atom.upper), -1));
}

static Truth judge_zero(const Value *value)
{
    if (value->kind == VALUE_EXACT)
        return certain(value_is_zero(value));
    return value->kind == VALUE_ENCLOSED && !interval_contains_zero(value->range) ? TRUTH_FALSE
                                                                                  : TRUTH_OPEN;
}

/* Where b is zero, a = b (1 + e) says only that a is zero, whatever the range of e. */
static Truth judge_relative(Evaluation *evaluation, Formula atom)
{
    Truth vanishes = judge_zero(evaluation_value(evaluation, atom.right));
    if (vanishes == TRUTH_TRUE)
        return judge_zero(evaluation_value(evaluation, atom.left));
    Truth within =
        judge_range(evaluation->store, evaluation_measure(evaluation, atom.left, atom.right), atom);
    return vanishes == TRUTH_OPEN && within == TRUTH_FALSE ? TRUTH_OPEN : within;
}

static Truth judge_grid(const Value *value, Formula atom)
{
    if (value->kind != VALUE_EXACT)
        return TRUTH_OPEN;
    mpz_srcptr numerator = mpq_numref(value->exact), denominator = mpq_denref(value->exact);
    if (value_is_zero(value) || mpz_popcount(denominator) != 1)
        return certain(value_is_zero(value));
    long lowest = (long)mpz_scan1(numerator, 0);
    return certain(atom.kind == FORMULA_FIX
                       ? lowest - (long)mpz_scan1(denominator, 0) >= atom.size
                       : (long)mpz_sizeinbase(numerator, 2) - lowest <= atom.size);
}

Truth evaluation_truth(const Evaluation *evaluation, Literal literal)
{
    Truth truth = evaluation->truths[evaluation->formula_places[literal.formula]];
    return literal.holds ? truth : negation(truth);
}

static Truth judge(Evaluation *evaluation, Formula formula)
{
    Truth neither;
    switch (formula.kind) {
    case FORMULA_IN:
        return judge_range(evaluation->store, evaluation_value(evaluation, formula.left), formula);
    case FORMULA_RELATIVE:
        return judge_relative(evaluation, formula);
    case FORMULA_EQUAL:
        return judge_zero(evaluation_difference(evaluation, formula.left, formula.right));
    case FORMULA_FIX:
    case FORMULA_FLT:
        return judge_grid(evaluation_value(evaluation, formula.left), formula);
    case FORMULA_ASK:
        return TRUTH_TRUE;
    case FORMULA_NOT:
        return evaluation_truth(evaluation, (Literal){formula.left, false});
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        neither = conjunction(
            evaluation_truth(evaluation, literal_negate(connective_decisive(formula, 0))),
            evaluation_truth(evaluation, literal_negate(connective_decisive(formula, 1))));
        return connective_outcome(formula.kind) ? negation(neither) : neither;
    }
    return TRUTH_OPEN;
}

/* Where the condition is in doubt, the value is that of one branch or the other. */
static void select_value(Evaluation *evaluation, Value *result, Term term)
{
    FormulaId part = NONE;
    for (uint32_t i = map_get(&evaluation->conditions, term.parameter); part != term.parameter;
         i++) {
        part = evaluation->condition_parts.items[i];
        evaluation->truths[evaluation->formula_places[part]] =
            judge(evaluation, formula_at(evaluation->store, part));
    }
    Truth truth = evaluation_truth(evaluation, (Literal){term.parameter, true});
    Value *a = evaluation_value(evaluation, term.left),
          *b = evaluation_value(evaluation, term.right);
    result->kind = VALUE_UNDEFINED;
    if (truth != TRUTH_OPEN) {
        round_value(evaluation, result, truth == TRUTH_TRUE ? a : b, NULL);
    } else if (a->kind != VALUE_UNDEFINED && b->kind != VALUE_UNDEFINED) {
        interval_hull(enclosure(evaluation, result), enclosure(evaluation, a),
                      enclosure(evaluation, b));
        settle(result);
    }
}

void evaluate_term(Evaluation *evaluation, TermId id)
{
    Term term = term_at(evaluation->store, id);
    Value *result = evaluation_value(evaluation, id);
    Rounding rounding;
    switch (term.kind) {
    case TERM_CONSTANT:
        mpq_set(result->exact, term_value(evaluation->store, id));
        result->kind = VALUE_EXACT;
        break;
    case TERM_VARIABLE:
        result->kind = VALUE_EXACT;
        break;
    case TERM_ROUND:
        rounding = term_rounding(evaluation->store, id);
        round_value(evaluation, result, evaluation_value(evaluation, term.left), &rounding);
        break;
    case TERM_INEXACT:
        round_value(evaluation, result, evaluation_value(evaluation, term.left), NULL);
        break;
    case TERM_ULP:
        measure_ulp(evaluation, result, evaluation_value(evaluation, term.left),
                    term_rounding(evaluation->store, id));
        break;
    case TERM_IF:
        select_value(evaluation, result, term);
        break;
    case TERM_ANY_FUNCTION:
    case TERM_MIN:
    case TERM_MAX:
    case TERM_NEGATE:
    case TERM_ABS:
    case TERM_SQRT:
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
        operate(evaluation, result, term.kind, evaluation_value(evaluation, term.left),
                evaluation_value(evaluation, term.right == NONE ? term.left : term.right));
        break;
    }
}

void evaluate_formulas(Evaluation *evaluation)
{
    for (uint32_t i = 0; i < evaluation->formulas.count; i++)
        evaluation->truths[i] =
            judge(evaluation, formula_at(evaluation->store, evaluation->formulas.items[i]));
}

void evaluate_at(Evaluation *evaluation, const Witness *witness)
{
    Map given = {0};
    for (uint32_t i = 0; i < witness->point.count; i++)
        map_set(&given, witness->point.items[i].variable, witness->point.items[i].value);
    for (uint32_t i = 0; i < evaluation->terms.count; i++) {
        TermId value = map_get(&given, evaluation->terms.items[i]);
        if (value == NONE)
            mpq_set_ui(evaluation->values[i].exact, 0, 1);
        else
            mpq_set(evaluation->values[i].exact, term_value(evaluation->store, value));
        evaluate_term(evaluation, evaluation->terms.items[i]);
    }
    evaluate_formulas(evaluation);
    map_clear(&given);
}

Witness evaluation_witness(const Evaluation *evaluation, Store *store)
{
    Witness witness = {.found = true, .precision = evaluation->precision};
    for (uint32_t i = 0; i < evaluation->terms.count; i++) {
        TermId term = evaluation->terms.items[i];
        if (term_kind(store, term) == TERM_VARIABLE)
            array_push(&witness.point,
                       ((Assignment){term, term_constant(store, evaluation->values[i].exact)}));
    }
    return witness;
}
