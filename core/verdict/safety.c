#include "verdict/safety.h"

#include "term/comparison.h"
#include "term/named_format.h"
#include "verdict/reach.h"

static TermId largest_of(Store *store, Rounding rounding, bool is_negated)
{
    mpq_t largest;
    mpq_init(largest);
    format_largest(largest, rounding);
    if (is_negated)
        mpq_neg(largest, largest);
    TermId constant = term_constant(store, largest);
    mpq_clear(largest);
    return constant;
}

static bool may_overflow(Store *store, TermId id, bool has_inputs)
{
    Rounding rounding = term_rounding(store, id);
    TermId operand = term_at(store, id).left;
    if (!format_name(rounding) || (has_inputs && term_kind(store, operand) == TERM_VARIABLE))
        return false;
    if (term_kind(store, operand) != TERM_CONSTANT)
        return true;
    mpq_srcptr value = term_value(store, operand);
    bool is_negative = mpq_sgn(value) < 0;
    int order = mpq_cmp(value, term_value(store, largest_of(store, rounding, is_negative)));
    return is_negative ? order < 0 : order > 0;
}

static bool may_vanish(const Store *store, TermId divisor)
{
    if (term_kind(store, divisor) == TERM_ULP)
        return !rounding_underflows(term_rounding(store, divisor));
    return term_kind(store, divisor) != TERM_CONSTANT || !mpq_sgn(term_value(store, divisor));
}

static bool is_hazard(HazardKind *kind, Store *store, TermId id, bool has_inputs)
{
    Term term = term_at(store, id);
    switch (term.kind) {
    case TERM_ROUND:
        *kind = HAZARD_OVERFLOW;
        return may_overflow(store, id, has_inputs);
    case TERM_DIVIDE:
        *kind = HAZARD_DIVISOR;
        return may_vanish(store, term.right);
    case TERM_SQRT:
        *kind = HAZARD_ROOT;
        return true;
    case TERM_LOG:
    case TERM_LOG2:
    case TERM_LOG10:
        *kind = HAZARD_LOGARITHM;
        return true;
    case TERM_LOG1P:
        *kind = HAZARD_LOG1P;
        return true;
    case TERM_ASIN:
    case TERM_ACOS:
        *kind = HAZARD_ARC;
        return true;
    case TERM_TAN:
        *kind = HAZARD_POLE;
        return true;
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_NEGATE:
    case TERM_ABS:
    case TERM_INEXACT:
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_MIN:
    case TERM_MAX:
    case TERM_IF:
    case TERM_ULP:
    case TERM_PI:
    case TERM_EXP:
    case TERM_EXP2:
    case TERM_EXPM1:
    case TERM_SIN:
    case TERM_COS:
    case TERM_ATAN:
    case TERM_SINH:
    case TERM_COSH:
    case TERM_TANH:
    case TERM_CBRT:
        break;
    }
    return false;
}

/* pow(s, t) is exp(t * log(s)). */
static TermId logarithm_in(const Store *store, TermId power)
{
    return term_at(store, term_at(store, power).left).right;
}

/* From each term to the first occurrence that computes it. The logarithm in a power has none of its
 * own, and takes the power's. */
static Map locate_operations(const Store *store, const Script *script, Deadline *deadline)
{
    Map places = {0};
    for (uint32_t i = script->occurrences.count; i-- > 0 && !deadline_poll(deadline);) {
        Occurrence occurrence = script->occurrences.items[i];
        if (occurrence.symbol != NONE)
            continue;
        map_set(&places, occurrence.term, i);
        if (term_kind(store, occurrence.term) == TERM_EXP &&
            script_abbreviates(script, occurrence.term))
            map_set(&places, logarithm_in(store, occurrence.term), i);
    }
    return places;
}

Hazards hazards_find(Store *store, const Script *script, const IdList *clauses, bool has_inputs,
                     Deadline *deadline)
{
    IdList formulas = {0};
    array_push(&formulas, script->clauses.items[script->root].formula);
    for (uint32_t i = 0; i < clauses->count; i++)
        array_push(&formulas, script->clauses.items[clauses->items[i]].formula);
    Needs needs = reach_find(store, &formulas, deadline);
    Map places = locate_operations(store, script, deadline);
    Hazards hazards = {0};
    for (uint32_t i = 0; i < needs.count && !deadline_poll(deadline); i++) {
        Hazard hazard = {.operation = needs.items[i].term, .condition = needs.items[i].condition};
        if (!is_hazard(&hazard.kind, store, hazard.operation, has_inputs))
            continue;
        uint32_t place = map_get(&places, hazard.operation);
        if (place != NONE) {
            Occurrence occurrence = script->occurrences.items[place];
            hazard.kind = occurrence.term == hazard.operation ? hazard.kind : HAZARD_BASE;
            hazard.operation = occurrence.term;
            hazard.span = occurrence.span;
        }
        array_push(&hazards, hazard);
    }
    map_clear(&places);
    array_clear(&needs);
    array_clear(&formulas);
    return hazards;
}

static FormulaId above(Store *store, TermId term, long end, bool is_strict)
{
    return comparison_formula(store,
                              (Comparison){term, term_integer(store, end), false, is_strict});
}

static FormulaId nonzero(Store *store, TermId term)
{
    FormulaId zero = formula_make(store, FORMULA_EQUAL, term, term_integer(store, 0));
    return formula_make(store, FORMULA_NOT, zero, NONE);
}

/* As in IEEE 754, a result overflows if, rounded with no bound on its exponent, it passes the
 * largest number. */
static FormulaId absence_of(Store *store, Hazard hazard)
{
    Term term = term_at(store, hazard.operation);
    switch (hazard.kind) {
    case HAZARD_OVERFLOW:
        break;
    case HAZARD_DIVISOR:
        return nonzero(store, term.right);
    case HAZARD_ROOT:
        return above(store, term.left, 0, false);
    case HAZARD_LOGARITHM:
        return above(store, term.left, 0, true);
    case HAZARD_BASE:
        return above(store, term_at(store, logarithm_in(store, hazard.operation)).left, 0, true);
    case HAZARD_LOG1P:
        return above(store, term.left, -1, true);
    case HAZARD_ARC:
        return formula_range(store, term.left, NONE, term_integer(store, -1),
                             term_integer(store, 1));
    case HAZARD_POLE:
        return nonzero(store, term_make(store, TERM_COS, term.left, NONE));
    }
    Rounding rounding = term_rounding(store, hazard.operation);
    TermId least = largest_of(store, rounding, true);
    return formula_range(store, hazard.operation, NONE, least, largest_of(store, rounding, false));
}

FormulaId hazard_formula(Store *store, Hazard hazard)
{
    return formula_under(store, hazard.condition, absence_of(store, hazard));
}

static ClauseId add_clause(Script *script, FormulaId formula, ClauseId left, ClauseId right,
                           Span span)
{
    array_push(&script->clauses, ((Clause){formula, left, right, span, span}));
    return script->clauses.count - 1;
}

ClauseId hazard_state(Store *store, Script *script, Hazard hazard)
{
    ClauseId goal = add_clause(script, absence_of(store, hazard), NONE, NONE, hazard.span);
    if (hazard.condition == NONE)
        return goal;
    ClauseId premise = add_clause(script, hazard.condition, NONE, NONE, hazard.span);
    return add_clause(script, hazard_formula(store, hazard), premise, goal, hazard.span);
}
