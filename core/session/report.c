#include "session/report.h"

#include "script/tokens.h"
#include "term/print.h"

enum { SHOWN_BYTES = 120, CONTRIBUTION_LIMIT = 64 };

static Printer printer_of(const Reporter *reporter, bool spell_operators, size_t limit)
{
    return (Printer){reporter->request->prover->store, reporter->request->script, spell_operators,
                     limit};
}

static char *term_text(Printer printer, TermId term)
{
    Text text = {0};
    print_term(&text, &printer, term);
    return text_release(&text);
}

/* A dyadic number, as a mantissa and an exponent. */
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

static GoalKind kind_of(Formula formula, bool holds)
{
    static const GoalKind kinds[] = {GOAL_RANGE, GOAL_RELATIVE, GOAL_EQUAL, GOAL_FIX, GOAL_FLT};
    if (formula.kind == FORMULA_ASK)
        return formula.right == NONE ? GOAL_RANGE : GOAL_RELATIVE;
    return holds && formula_is_atom(formula) ? kinds[formula.kind] : GOAL_FORMULA;
}

Goal report_goal(const Reporter *reporter, uint32_t place, Finding finding)
{
    const Store *store = reporter->request->prover->store;
    Target target = reporter->request->plan->targets.items[place];
    Clause clause = reporter->request->plan->clauses.items[target.clause];
    Formula formula = formula_at(store, clause.formula);
    Goal goal = {.kind = kind_of(formula, target.holds),
                 .status = STATUS_UNKNOWN,
                 .asked = formula.kind == FORMULA_ASK,
                 .span = clause.span};
    Text text = {0};
    text_append(&text, target.holds ? "" : "not (");
    print_tokens(&text, reporter->source(reporter->context, clause.span.origin),
                 goal.kind <= GOAL_RELATIVE ? clause.subject : clause.span);
    text_append(&text, target.holds ? "" : ")");
    goal.text = text_release(&text);
    if (goal.kind != GOAL_FORMULA)
        goal.subject = term_text(printer_of(reporter, true, 0), formula.left);
    if (goal.kind != GOAL_FORMULA && formula.right != NONE)
        goal.reference = term_text(printer_of(reporter, true, 0), formula.right);
    goal.lower = number_text(store, finding.lower, &goal.approximate[0], MPFR_RNDD);
    goal.upper = number_text(store, finding.upper, &goal.approximate[1], MPFR_RNDU);
    return goal;
}

static char *obstacle_text(const Reporter *reporter, Obstacle obstacle)
{
    static const char *const phrases[][2] = {
        [OBSTACLE_VARIABLE] = {"", " is unbounded; give it a range in a hypothesis"},
        [OBSTACLE_DIVISOR] = {"the divisor ", " may be zero"},
        [OBSTACLE_RADICAND] = {"the root's argument ", " may be negative"},
        [OBSTACLE_INEXACT] = {"nothing is known of ", " below its operator's least exponent"},
        [OBSTACLE_OVERFLOW] = {"the range of ", " is too large to keep"},
        [OBSTACLE_REFERENCE] = {"the relative error has no bound, since ", " may be zero"},
    };
    Printer printer = printer_of(reporter, false, SHOWN_BYTES);
    Text text = {0};
    text_format(&text, "%s'", phrases[obstacle.kind][0]);
    print_term(&text, &printer, obstacle.term);
    text_format(&text, "'%s", phrases[obstacle.kind][1]);
    if (isfinite(obstacle.lower) && isfinite(obstacle.upper))
        text_format(&text, ": its best range is [%g, %g]", obstacle.lower, obstacle.upper);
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

static int by_part(const void *first, const void *second)
{
    const ErrorSource *a = first, *b = second;
    return a->part != b->part ? (a->part < b->part ? 1 : -1)
                              : (a->term > b->term) - (a->term < b->term);
}

static void explain(Goal *goal, const Reporter *reporter, const Outcome *outcome)
{
    const Store *store = reporter->request->prover->store;
    long double total = 0;
    if (outcome->sources.count)
        qsort(outcome->sources.items, outcome->sources.count, sizeof(ErrorSource), by_part);
    for (uint32_t i = 0; i < outcome->sources.count; i++)
        total += outcome->sources.items[i].part;
    for (uint32_t i = 0; i < outcome->sources.count && i < CONTRIBUTION_LIMIT; i++) {
        ErrorSource source = outcome->sources.items[i];
        Contribution contribution = {
            term_text(printer_of(reporter, false, SHOWN_BYTES), source.term),
            script_locate(reporter->request->script, source.term), (double)(source.part / total)};
        array_push(&goal->contributions, contribution);
    }
    if (!outcome->attained.found)
        return;
    goal->attained =
        number_text(store, outcome->attained.value, &goal->attained_approximate, MPFR_RNDN);
    bind(&goal->attained_at, store, &outcome->attained);
}

static void warn_of_impasse(Result *result, const Reporter *reporter, const Goal *goal,
                            Impasse impasse)
{
    char *term = term_text(printer_of(reporter, false, SHOWN_BYTES), impasse.term);
    diagnostics_add(&result->diagnostics, DIAGNOSTIC_FAILED_BISECTION,
                    reporter->request->script->hints.items[impasse.hint].span,
                    "bisection does not prove the goal on %.120s when %s is in [%.17g, %.17g]",
                    goal->text, term, impasse.range.lower, impasse.range.upper);
    free(term);
}

static Status status_of(const Outcome *outcome, bool is_late)
{
    if (outcome->is_settled)
        return outcome->is_conditional ? STATUS_CONDITIONAL : STATUS_PROVED;
    return outcome->is_refuted ? STATUS_REFUTED : is_late ? STATUS_TIMEOUT : STATUS_UNKNOWN;
}

void report_solution(Result *result, const Reporter *reporter, const Solution *solution,
                     const Postulates *postulates, bool is_late)
{
    const Request *request = reporter->request;
    for (uint32_t i = 0; i < solution->count; i++) {
        const Outcome *outcome = &solution->outcomes[i];
        Goal goal = report_goal(reporter, i, solution->findings[i]);
        goal.status = status_of(outcome, is_late);
        goal.vacuous = outcome->is_vacuous;
        if (outcome->obstacle.kind != OBSTACLE_NONE && !is_late && !outcome->is_refuted) {
            goal.obstacle = obstacle_text(reporter, outcome->obstacle);
            diagnostics_add(&result->diagnostics, DIAGNOSTIC_UNBOUNDED_TERM, goal.span, "%s",
                            goal.obstacle);
        }
        if (!outcome->is_settled && outcome->impasse.hint != NONE && !is_late &&
            request->options->warn_dichotomy_failure)
            warn_of_impasse(result, reporter, &goal, outcome->impasse);
        explain(&goal, reporter, outcome);
        array_push(&result->goals, goal);
    }
    Printer printer = printer_of(reporter, false, 0);
    for (uint32_t i = 0; i < postulates->count; i++) {
        Text text = {0};
        print_formula(&text, &printer, postulates->items[i].formula);
        array_push(&result->assumptions,
                   ((Assumption){text_release(&text), postulates->items[i].span}));
    }
    bind(&result->counterexample, request->prover->store, &solution->counterexample);
    Outcome whole = {.is_settled = solution_is_complete(solution),
                     .is_conditional = postulates->count > 0,
                     .is_refuted = solution->counterexample.found};
    result->status = status_of(&whole, is_late);
}
