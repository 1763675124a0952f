/* A verdict as the plain data of a Result. */
#include "script/tokens.h"
#include "term/comparison.h"
#include "term/print.h"
#include "verdict/state.h"

#include <math.h>
#include <string.h>

static char *term_text(const Verdict *verdict, TermId term, bool as_gappa)
{
    Text text = {0};
    print_term(&text, &(Printer){verdict->store, verdict->script, as_gappa, 0}, term);
    return text_release(&text);
}

static char *source_text(const Verdict *verdict, Span span, bool holds)
{
    Text text = {0};
    text_append(&text, holds ? "" : "not (");
    print_tokens(&text, verdict->sources.text(verdict->sources.context, span.origin), span);
    text_append(&text, holds ? "" : ")");
    return text_release(&text);
}

static char *number_text(const Store *store, TermId constant, double *approximate, mpfr_rnd_t way)
{
    if (constant == NONE) {
        *approximate = way == MPFR_RNDD ? -INFINITY : INFINITY;
        return NULL;
    }
    Text text = {0};
    MPFR_DECL_INIT(value, 53);
    print_rational(&text, term_value(store, constant));
    mpfr_set_q(value, term_value(store, constant), way);
    *approximate = mpfr_get_d(value, way);
    return text_release(&text);
}

static void bind(Bindings *bindings, const Store *store, const Witness *witness)
{
    for (uint32_t i = 0; i < witness->point.count; i++) {
        const char *name = term_name(store, witness->point.items[i].variable);
        Text value = {0};
        print_rational(&value, term_value(store, witness->point.items[i].value));
        array_push(bindings,
                   ((Binding){memory_copy_string(name, strlen(name)), text_release(&value)}));
    }
}

static GoalKind kind_of(Formula formula)
{
    switch (formula.kind) {
    case FORMULA_IN:
    case FORMULA_RELATIVE:
    case FORMULA_ASK:
        return formula.right == NONE                 ? GOAL_RANGE
               : formula.spelling == SPELLING_SCALED ? GOAL_SCALED
                                                     : GOAL_RELATIVE;
    case FORMULA_EQUAL:
        return GOAL_EQUAL;
    case FORMULA_FIX:
        return GOAL_FIX;
    case FORMULA_FLT:
        return GOAL_FLT;
    case FORMULA_NOT:
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        break;
    }
    return GOAL_FORMULA;
}

static Status status_of(bool is_refuted, bool holds, bool is_conditional, Status open)
{
    if (is_refuted)
        return STATUS_REFUTED;
    if (holds)
        return is_conditional ? STATUS_CONDITIONAL : STATUS_PROVED;
    return open == STATUS_TIMEOUT ? STATUS_TIMEOUT : STATUS_UNKNOWN;
}

static GoalResult describe(const Verdict *verdict, Goal goal)
{
    Clause clause = verdict->script->clauses.items[goal.clause];
    Formula formula = comparison_closure(verdict->store, goal.literal.formula);
    bool is_range = goal.literal.holds && formula_is_range(formula);
    GoalResult result = {.kind = goal.literal.holds ? kind_of(formula) : GOAL_FORMULA,
                         .asked = formula.asks,
                         .span = clause.span};
    result.text =
        is_range && formula.spelling == SPELLING_COMPARED
            ? term_text(verdict, formula.left, false)
            : source_text(verdict, is_range ? clause.subject : clause.span, goal.literal.holds);
    if (is_range && !formula.asks)
        result.stated = source_text(verdict, clause.span, true);
    if (result.kind == GOAL_SCALED)
        formula.left = term_at(verdict->store, formula.left).left;
    if (result.kind != GOAL_FORMULA)
        result.subject = term_text(verdict, formula.left, true);
    if (result.kind != GOAL_FORMULA && formula.right != NONE)
        result.reference = term_text(verdict, formula.right, true);
    return result;
}

GoalResult verdict_report_goal(const Verdict *verdict, uint32_t goal, Status open)
{
    const Store *store = verdict->store;
    const Ruling *ruling = &verdict->rulings[goal];
    Goal own = verdict->plan->goals.items[goal];
    GoalResult result = plan_is_written(verdict->plan, goal)
                            ? describe(verdict, own)
                            : (GoalResult){.kind = GOAL_FORMULA,
                                           .span = verdict->script->clauses.items[own.clause].span};
    bool is_waived = result.asked && ruling->is_waived;
    result.vacuous = is_waived || (result.asked && ruling->offer.is_absurd);
    result.status = status_of(
        ruling->counterexample.found, is_waived || offer_answers(store, own, ruling->offer),
        is_waived ? verdict->assumptions.count > 0 : ruling->is_conditional, open);
    result.lower = number_text(store, ruling->offer.lower, &result.approximate[0], MPFR_RNDD);
    result.upper = number_text(store, ruling->offer.upper, &result.approximate[1], MPFR_RNDU);
    if (ruling->sample.found)
        result.attained =
            number_text(store, ruling->attained, &result.attained_approximate, MPFR_RNDN);
    bind(&result.attained_at, store, &ruling->sample);
    bind(&result.counterexample, store, &ruling->counterexample);
    return result;
}

void verdict_report(const Verdict *verdict, Status open, Deadline *deadline, Result *result)
{
    const Assumptions *assumptions = &verdict->assumptions;
    for (uint32_t i = 0; i < verdict->plan->goals.count && !deadline_passed(deadline); i++)
        array_push(&result->goals, verdict_report_goal(verdict, i, open));
    for (uint32_t i = 0; i < assumptions->count && !deadline_passed(deadline); i++) {
        Text text = {0};
        print_formula(&text, &(Printer){verdict->store, verdict->script, false, 0},
                      assumptions->items[i].formula);
        array_push(&result->assumptions,
                   ((Assumed){text_release(&text), assumptions->items[i].span}));
    }
    if (deadline_passed(deadline)) {
        result_give_up(result);
        return;
    }
    if (verdict->counterexample)
        bind(&result->counterexample, verdict->store, verdict->counterexample);
    result->status =
        status_of(verdict->counterexample != NULL, verdict->holds, assumptions->count > 0, open);
}
