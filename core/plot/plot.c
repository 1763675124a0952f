#include "plot/plot.h"

#include "plot/profile.h"
#include "plot/samples.h"
#include "term/comparison.h"
#include "term/print.h"

#include <string.h>

enum { FEW_BOXES = 3 };
/* The ratio of the ends that is many binades, and the share of a range that is near zero. */
static const long double least_span = 1000, crowded_share = 0.02L;

static IdList terms_of(const Store *store, FormulaId formula)
{
    IdList roots = {0}, terms = {0};
    formula_append_terms(&roots, store, formula);
    term_collect(&terms, store, roots.items, roots.count);
    array_clear(&roots);
    return terms;
}

static IdList variables_of(const Store *store, FormulaId formula)
{
    IdList terms = terms_of(store, formula);
    uint32_t count = 0;
    for (uint32_t i = 0; i < terms.count; i++)
        if (term_kind(store, terms.items[i]) == TERM_VARIABLE)
            terms.items[count++] = terms.items[i];
    terms.count = count;
    return terms;
}

/* In x = rnd(x_), where the formula speaks only of x, that is the input. */
static TermId input_of(const PlotOrder *order, TermId variable)
{
    const Store *store = order->store;
    IdList terms = terms_of(store, order->plan->formula), direct = {0};
    formula_append_terms(&direct, store, order->plan->formula);
    uint32_t uses = id_list_contains(&direct, variable);
    TermId user = variable;
    for (uint32_t i = 0; i < terms.count; i++) {
        Term term = term_at(store, terms.items[i]);
        if (term.left == variable || term.right == variable) {
            user = terms.items[i];
            uses++;
        }
    }
    array_clear(&terms);
    array_clear(&direct);
    return uses == 1 && term_kind(store, user) == TERM_ROUND ? user : variable;
}

static void name_input(Text *text, const PlotOrder *order, TermId variable)
{
    const Input *input = order->translation ? translation_input(order->translation,
                                                                term_name(order->store, variable))
                                            : NULL;
    if (input)
        text_append(text, input->name);
    else
        print_term(text, &(Printer){order->store, order->script, false, 60},
                   input_of(order, variable));
}

static char *refusal_of(const PlotOrder *order, const char *goal, const IdList *variables)
{
    enum { NAMED_INPUTS = 4 };
    Text text = {0};
    text_format(&text, "a plot is of one input, but '%.120s' has %s", goal,
                variables->count ? "" : "none");
    if (variables->count)
        text_format(&text, "%u", variables->count);
    for (uint32_t i = 0; i < variables->count && i < NAMED_INPUTS; i++) {
        text_append(&text, i ? ", " : ": ");
        name_input(&text, order, variables->items[i]);
    }
    if (variables->count)
        text_format(&text, "%s; make the others constants",
                    variables->count > NAMED_INPUTS ? ", ..." : "");
    return text_release(&text);
}

/* The goal's hypotheses, taken apart, that have no other variable. */
static Literals hypotheses_on(const PlotOrder *order, Goal goal, TermId variable)
{
    const Plan *plan = order->plan;
    Literals pending = {0}, kept = {0};
    for (uint32_t scope = goal.scope; scope != NONE; scope = plan->scopes.items[scope].parent)
        for (uint32_t i = 0; i < plan->scopes.items[scope].count; i++)
            array_push(&pending, plan_hypothesis(plan, scope, i).literal);
    while (pending.count) {
        Literal next = array_pop(&pending), parts[2];
        int count = literal_components(order->store, next, parts);
        IdList variables = count ? (IdList){0} : variables_of(order->store, next.formula);
        if (variables.count == 1 && variables.items[0] == variable)
            array_push(&kept, next);
        while (count-- > 0)
            array_push(&pending, parts[count]);
        array_clear(&variables);
    }
    array_clear(&pending);
    return kept;
}

/* They suit a range of many binades, if the boxes crowd near zero. Few boxes tell nothing, and then
 * the error has to be a relative one. */
static bool suits_logarithms(const Plot *plot, const Store *store, Formula atom)
{
    long double near = fminl(fabsl(plot->domain.lower), fabsl(plot->domain.upper));
    long double far = fmaxl(fabsl(plot->domain.lower), fabsl(plot->domain.upper));
    uint32_t crowded = 0;
    for (uint32_t i = 0; i < plot->bands.count; i++) {
        Stretch input = plot->bands.items[i].input;
        crowded += fminl(fabsl(input.lower), fabsl(input.upper)) < crowded_share * far;
    }
    return (plot->domain.lower > 0 || plot->domain.upper < 0) && far >= least_span * near &&
           2 * crowded >= plot->bands.count &&
           (plot->bands.count > FEW_BOXES || atom.right != NONE || term_is_ulps(store, atom.left));
}

static void draw(Plot *plot, const PlotOrder *order, Sampling sampling)
{
    const GoalResult *goal = &order->result->goals.items[plot->goal];
    StepId bound = order->answers->by_goal.items[plot->goal].bound;
    Text text = {0};
    name_input(&text, order, sampling.variable);
    plot->input = text_release(&text);
    plot->domain = stretch_of(strategy_range(order->strategy, sampling.input));
    for (uint32_t i = 0; i < sampling.hypotheses->count; i++)
        plot->domain =
            stretch_meet(plot->domain, literal_stretch(order->store, sampling.hypotheses->items[i],
                                                       sampling.input));
    if (goal->vacuous || order->answers->is_contradictory ||
        plot->domain.lower > plot->domain.upper) {
        text_format(&text, "'%.120s' has no value to plot under its hypotheses", goal->text);
    } else if (!isfinite(plot->domain.upper - plot->domain.lower)) {
        text_format(&text, "a plot needs a finite range for '%s'; give it one", plot->input);
    } else {
        if (bound != NONE && (goal->lower || goal->upper))
            plot->bands = profile_of(order->store, strategy_steps(order->strategy), bound,
                                     sampling.input, plot->domain);
        plot->is_logarithmic =
            suits_logarithms(plot, order->store, formula_at(order->store, sampling.atom));
        plot_take_samples(plot, order, sampling);
        return;
    }
    plot->refusal = text_release(&text);
}

static bool has_range(const Store *store, Goal goal)
{
    return goal.literal.holds && formula_is_range(comparison_closure(store, goal.literal.formula));
}

void plot_make(Plot *plot, PlotOrder order)
{
    const Plan *plan = order.plan;
    uint32_t written = plan->goals.count - plan->unwritten;
    while (plot->goal < written && !has_range(order.store, plan->goals.items[plot->goal]))
        plot->goal++;
    if (plot->goal == written) {
        const char *refusal = "a plot needs a goal with a range, such as 'y - x in ?'";
        plot->refusal = memory_copy_string(refusal, strlen(refusal));
        return;
    }
    Goal goal = plan->goals.items[plot->goal];
    Formula atom = comparison_closure(order.store, goal.literal.formula);
    Extent stated = extent_stated(order.store, atom);
    plot->stated = (Stretch){-stated.side[0], stated.side[1]};
    IdList variables = variables_of(order.store, goal.literal.formula);
    if (variables.count == 1) {
        TermId variable = variables.items[0];
        Literals hypotheses = hypotheses_on(&order, goal, variable);
        FormulaId question = formula_make(order.store, FORMULA_ASK, atom.left, atom.right);
        draw(plot, &order, (Sampling){question, variable, input_of(&order, variable), &hypotheses});
        array_clear(&hypotheses);
    } else {
        plot->refusal = refusal_of(&order, order.result->goals.items[plot->goal].text, &variables);
    }
    array_clear(&variables);
}

void plot_clear(Plot *plot)
{
    free(plot->refusal);
    free(plot->input);
    array_clear(&plot->bands);
    array_clear(&plot->samples);
    *plot = (Plot){0};
}
