#include "sweep/program.h"

#define NO_TOPIC ((Topic){CLAIM_BND, NONE, NONE})

static bool exists(Topic topic)
{
    return topic.subject != NONE;
}

typedef enum { USE_NOTHING, USE_NODE, USE_AS_INPUT, USE_WITH_KNOWN_ERROR } Use;

typedef struct {
    Use use;
    Topic premise; /* of the node as it is used, if any */
    bool constant, needed;
    uint32_t place;
} Choice;

/* The range of a term, if it is finite. */
static Topic finite_range(Facts *facts, TermId term)
{
    return term != NONE && interval_is_finite(facts_range(facts, term)) ? topic_of_range(term, NONE)
                                                                        : NO_TOPIC;
}

static long double magnitude_in(Facts *facts, Topic topic)
{
    return extent_farthest(extent_of(facts_enclosure(facts, topic)));
}

static Topic finite_error(Facts *facts, TermId computed, TermId accurate)
{
    return finite_range(facts, term_find(facts_store(facts), TERM_SUBTRACT, computed, accurate));
}

/* Whether a hypothesis or a hint narrows the term well below what its operands give. */
static bool is_known_better(Facts *facts, TermId id)
{
    Term term = term_at(facts_store(facts), id);
    if (!facts_role(facts, id).is_stated || term.left == NONE || term.kind == TERM_INEXACT)
        return false;
    if (term.kind == TERM_ROUND)
        return true;
    const Interval *left = facts_range(facts, term.left);
    const Interval *right =
        term.right == NONE || (term_is_square(term)) ? NULL : facts_range(facts, term.right);
    LOCAL_INTERVAL(plain, pool_precision(&facts_context(facts)->pool));
    return !operator_enclose(plain, term.kind, left, right) ||
           extent_width(extent_of(facts_range(facts, id))) <
               KNOWN_BETTER * extent_width(extent_of(plain));
}

/* Whether that keeps it from zero, where its operands do not. */
static bool is_known_signed(Facts *facts, TermId id)
{
    Term term = term_at(facts_store(facts), id);
    if (!operator_is_sum(term.kind) || !facts_role(facts, id).is_stated)
        return false;
    LOCAL_INTERVAL(plain, pool_precision(&facts_context(facts)->pool));
    operator_enclose(plain, term.kind, facts_range(facts, term.left),
                     facts_range(facts, term.right));
    return interval_contains_zero(plain) && !interval_contains_zero(facts_range(facts, id));
}

/* Whether the range is in one binade, and reaches its top, where a box of a sweep may pass it. */
static bool ends_its_binade(const Interval *range)
{
    return interval_is_finite(range) && !interval_contains_zero(range) &&
           mpfr_min_prec(interval_extreme(range)) == 1 &&
           labs(mpfr_get_exp(range->upper) - mpfr_get_exp(range->lower)) == 1;
}

/* A known error replaces the format's own where the operation is exact or nearly so. */
static Topic rounding_premise(Facts *facts, TermId rounded, TermId operand, bool constant)
{
    Topic known = finite_error(facts, rounded, operand);
    if (!exists(known) || constant)
        return known;
    Rounding rounding = term_rounding(facts_store(facts), rounded);
    const Interval *error = facts_enclosure(facts, known);
    if (interval_is_zero(error) ||
        (facts_context(facts)->has_words && ends_its_binade(facts_range(facts, operand))))
        return known;
    if (!rounding_underflows(rounding))
        return NO_TOPIC;
    return mpfr_get_exp(interval_extreme(error)) <= (long)rounding.min_exponent + 1 ? known
                                                                                    : NO_TOPIC;
}

static Topic link_premise(Facts *facts, TermId computed, TermId accurate)
{
    Topic absolute = finite_error(facts, computed, accurate),
          relative = topic_of_range(computed, accurate);
    if (!facts_claim(facts, relative))
        return absolute;
    long double scaled =
        magnitude_in(facts, relative) * magnitude_in(facts, finite_range(facts, accurate));
    return magnitude_in(facts, absolute) < KNOWN_BETTER * scaled ? absolute : relative;
}

/* As the enclosure of a decimal constant is. */
static bool is_nearly_point(const Interval *range)
{
    MPFR_DECL_INIT(width, 16);
    mpfr_sub(width, range->upper, range->lower, MPFR_RNDU);
    return mpfr_zero_p(width) ||
           mpfr_get_exp(width) + (long)(NEAR_POINT_SHARE * (double)interval_precision(range)) <
               mpfr_get_exp(interval_extreme(range));
}

static Choice choose(Facts *facts, const Trace *trace, const Choice *choices, SweepNode node,
                     bool for_range, bool is_root, bool is_reduced)
{
    Choice choice = {USE_NODE, NO_TOPIC,
                     term_kind(facts_store(facts), node.computed) == TERM_CONSTANT, false, NONE};
    bool reachable = node.kind != SWEEP_INPUT && choices[node.left].use != USE_NOTHING &&
                     (node.right == NONE || choices[node.right].use != USE_NOTHING);
    if (reachable) {
        TermId operand = trace->items[node.left].computed;
        choice.constant =
            choices[node.left].constant && (node.right == NONE || choices[node.right].constant);
        if (node.kind == SWEEP_ROUND)
            choice.premise = rounding_premise(facts, node.computed, operand, choice.constant);
        if (node.kind == SWEEP_OFFSET)
            reachable = exists(choice.premise = link_premise(facts, node.computed, operand));
    }
    Topic own =
        for_range || node.computed == node.ideal ? finite_range(facts, node.computed) : NO_TOPIC;
    if (exists(own) && (!reachable || is_reduced || choice.constant ||
                        (!is_root && is_known_better(facts, node.computed)))) {
        choice.constant |= is_nearly_point(facts_enclosure(facts, own));
        choice.use = USE_AS_INPUT;
        choice.premise = own;
    } else if (!reachable || is_reduced ||
               (!is_root && !for_range && is_known_signed(facts, node.ideal))) {
        Topic error = finite_error(facts, node.computed, node.ideal);
        if (exists(error) && exists(finite_range(facts, node.ideal))) {
            choice.use = USE_WITH_KNOWN_ERROR;
            choice.premise = error;
        } else if (!reachable) {
            choice.use = USE_NOTHING;
        }
    }
    return choice;
}

static uint32_t append_node(SweepProgram *program, Store *store, SweepNode node, Topic premise)
{
    node.premise = exists(premise) ? program->premises.count : NONE;
    if (exists(premise))
        array_push(&program->premises, premise);
    trace_set_ideal(store, &program->nodes, &node);
    array_push(&program->nodes, node);
    return program->nodes.count - 1;
}

static uint32_t append_choice(SweepProgram *program, Facts *facts, SweepNode node,
                              const Choice *choices, Choice choice)
{
    if (choice.use == USE_AS_INPUT) {
        node = (SweepNode){SWEEP_INPUT, node.computed, NONE, NONE, NONE, NONE};
    } else if (choice.use == USE_WITH_KNOWN_ERROR) {
        SweepNode input = {SWEEP_INPUT, node.ideal, NONE, NONE, NONE, NONE};
        uint32_t ideal =
            append_node(program, facts_store(facts), input, finite_range(facts, node.ideal));
        node = (SweepNode){SWEEP_OFFSET, node.computed, NONE, ideal, NONE, NONE};
    } else {
        node.left = choices[node.left].place;
        node.right = node.right == NONE ? NONE : choices[node.right].place;
        if (choice.premise.predicate == CLAIM_REL)
            node.kind = SWEEP_SCALE;
    }
    return append_node(program, facts_store(facts), node, choice.premise);
}

static void need(SweepProgram *program, Choice *choice)
{
    program->correlated |= choice->needed && !choice->constant;
    choice->needed = true;
}

bool sweep_program_build(SweepProgram *program, Facts *facts, const Trace *trace, bool for_range,
                         TermId reduced)
{
    *program = (SweepProgram){0};
    uint32_t root = trace->count - 1;
    array_reserve(&program->nodes, 1);
    Choice *choices = memory_allocate(trace->count, sizeof *choices);
    for (uint32_t i = 0; i <= root; i++)
        choices[i] = choose(facts, trace, choices, trace->items[i], for_range, i == root,
                            reduced && trace->items[i].computed == reduced);
    choices[root].needed = choices[root].use == USE_NODE ||
                           (root == 0 && !for_range && choices[root].use == USE_AS_INPUT);
    for (uint32_t i = trace->count; i-- > 0;) {
        SweepNode node = trace->items[i];
        if (!choices[i].needed || choices[i].use != USE_NODE)
            continue;
        need(program, &choices[node.left]);
        bool square = node.right == node.left &&
                      term_kind(facts_store(facts), node.computed) == TERM_MULTIPLY;
        if (node.right != NONE && !square)
            need(program, &choices[node.right]);
    }
    for (uint32_t i = 0; i <= root; i++)
        if (choices[i].needed) {
            choices[i].place = append_choice(program, facts, trace->items[i], choices, choices[i]);
            program->is_cut |= choices[i].use != USE_NODE && !choices[i].constant &&
                               facts_role(facts, trace->items[i].computed).height > 1;
        }
    free(choices);
    return program->nodes.count > 0;
}

void sweep_program_clear(SweepProgram *program)
{
    array_clear(&program->nodes);
    array_clear(&program->premises);
}
