/* Writes certificates of random models: random-models FOLDER COUNT. Each claims the very range that
 * the checker computes, so a replay that differs from it by a bit soon fails. */
#include "emit/certificate.h"
#include "proof/model.h"

#include <stdio.h>
#include <string.h>

enum { NODE_COUNT = 24, ADDEND_COUNT = 12, BISECTIONS = 40 };

typedef struct {
    uint64_t seed;
    Store store;
    Proof proof;
    IdList assumptions, premises;
    ARRAY(const Interval *) ranges; /* by premise */
    ARRAY(ModelNode) nodes;
    ARRAY(Box) boxes;
    ModelState state; /* on the whole box */
    bool is_empty;
} Draft;

static uint32_t below(Draft *draft, uint32_t limit)
{
    draft->seed = draft->seed * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(draft->seed >> 33) % limit;
}

/* A range of about that magnitude: a point, symmetric, from 0, of one sign, or any. */
static Interval *random_range(Draft *draft, long magnitude)
{
    Interval *range = interval_new(&draft->proof.arena, draft->proof.precision);
    long low = 1 + (long)below(draft, 1 << 12), high = low + (long)below(draft, 1 << 11);
    const long lows[] = {high, -high, 0, -low, low, low, low, low};
    interval_set_integers(range, lows[below(draft, COUNT_OF(lows))], high);
    mpfr_mul_2si(range->lower, range->lower, magnitude - 12, MPFR_RNDD);
    mpfr_mul_2si(range->upper, range->upper, magnitude - 12, MPFR_RNDU);
    if (!below(draft, 4))
        interval_negate(range, range);
    return range;
}

static TermId new_variable(Draft *draft)
{
    char name[16];
    snprintf(name, sizeof name, "x%u", draft->store.terms.count);
    return term_variable(&draft->store, name, strlen(name));
}

static FormulaId atom_of(Store *store, Claim claim)
{
    if (!claim.range)
        return formula_make(store, FORMULA_EQUAL, claim.subject, claim.reference);
    TermId lower = term_dyadic(store, claim.range->lower);
    return formula_range(store, claim.subject, claim.reference, lower,
                         term_dyadic(store, claim.range->upper));
}

/* Returns the position of the new premise. */
static uint32_t assume(Draft *draft, Claim claim)
{
    Literal literal = {atom_of(&draft->store, claim), true};
    array_push(&draft->assumptions, literal.formula);
    array_push(&draft->proof.hypotheses, literal);
    StepId given = proof_add(&draft->proof, RULE_GIVEN, literal_claim(literal), NULL, 0);
    array_push(&draft->premises, proof_add(&draft->proof, RULE_HYPOTHESIS, claim, &given, 1));
    array_push(&draft->ranges, claim.range);
    return draft->premises.count - 1;
}

static uint32_t assume_range(Draft *draft, TermId subject, TermId reference, long magnitude)
{
    return assume(draft, claim_range(reference == NONE ? CLAIM_BND : CLAIM_REL, subject, reference,
                                     random_range(draft, magnitude)));
}

/* Leaves out a node that the checker refuses. */
static void append(Draft *draft, ModelNode node)
{
    const Interval *given = node.premise == NONE ? NULL : draft->ranges.items[node.premise];
    ModelStatus status = draft->is_empty ? MODEL_FAILS : model_extend(&draft->state, &node, given);
    if (status != MODEL_FAILS)
        array_push(&draft->nodes, node);
    draft->is_empty |= status == MODEL_EMPTY;
}

static Rounding random_rounding(Draft *draft)
{
    Rounding rounding = {2 + (int32_t)below(draft, 20), -(int32_t)below(draft, 30), 0};
    rounding.direction = below(draft, 2) ? DIRECTION_NE : below(draft, DIRECTION_COUNT);
    if (!below(draft, 3))
        rounding.min_exponent = NO_MIN_EXPONENT;
    else if (!below(draft, 3))
        rounding.precision = 0;
    return rounding;
}

static ModelNode random_operation(Draft *draft, ModelNode node, TermKind kind)
{
    node.right = operator_is_binary(kind) ? below(draft, draft->nodes.count) : NONE;
    node.term = term_make(&draft->store, kind, node.term,
                          node.right == NONE ? NONE : draft->nodes.items[node.right].term);
    if (kind == TERM_DIVIDE || kind == TERM_SQRT) {
        node.bits = 4 + below(draft, 12);
        node.rounds = below(draft, 3);
    }
    return node;
}

static ModelNode random_node(Draft *draft, ModelNodeKind kind, uint32_t left)
{
    static const TermKind operations[] = {TERM_NEGATE, TERM_ABS,      TERM_SQRT,     TERM_SQRT,
                                          TERM_ADD,    TERM_SUBTRACT, TERM_MULTIPLY, TERM_MULTIPLY,
                                          TERM_DIVIDE, TERM_DIVIDE};
    TermId a = left == NONE ? NONE : draft->nodes.items[left].term;
    ModelNode node = {kind, a, left, NONE, NONE, 0, 0};
    switch (kind) {
    case MODEL_INPUT:
    case MODEL_CENTRED:
    case MODEL_CONSTANT:
        node.left = NONE;
        node.term = new_variable(draft);
        node.premise = assume_range(draft, node.term, NONE, (long)below(draft, 6) - 2);
        break;
    case MODEL_OPERATION:
        return random_operation(draft, node, operations[below(draft, COUNT_OF(operations))]);
    case MODEL_ROUND:
    case MODEL_ROUND_RELATIVE:
        node.term = term_round(&draft->store, random_rounding(draft), a);
        break;
    case MODEL_OFFSET:
        node.term = new_variable(draft);
        node.premise =
            assume_range(draft, term_make(&draft->store, TERM_SUBTRACT, node.term, a), NONE, -9);
        break;
    case MODEL_SCALE:
        node.term = new_variable(draft);
        node.premise = assume_range(draft, node.term, a, -9);
        break;
    case MODEL_EQUAL:
        node.term = new_variable(draft);
        node.premise = assume(draft, claim_equal(node.term, a));
        break;
    case MODEL_RESTRICT:
        node.premise = assume_range(draft, a, NONE, 2);
        break;
    case MODEL_TIGHTEN:
    case MODEL_TRIM:
        node.bits = below(draft, 24);
        break;
    case MODEL_NAME:
        break;
    }
    return node;
}

static void append_on_last(Draft *draft, ModelNodeKind kind)
{
    append(draft, random_node(draft, kind, draft->nodes.count - 1));
}

static void append_nodes(Draft *draft)
{
    for (int i = 0; i < 3; i++)
        append(draft, random_node(draft, i ? below(draft, MODEL_OPERATION) : MODEL_INPUT, NONE));
    while (draft->nodes.count < NODE_COUNT && !draft->is_empty) {
        ModelNodeKind kind = below(draft, 2) ? MODEL_OPERATION : below(draft, MODEL_NAME + 1);
        if (kind == MODEL_RESTRICT && below(draft, 4))
            kind = MODEL_NAME;
        append(draft, random_node(draft, kind, draft->nodes.count - 1 - below(draft, 2)));
        if (array_last(&draft->state.values).polynomial.count > ADDEND_COUNT)
            append_on_last(draft, below(draft, 3) ? MODEL_TRIM : MODEL_NAME);
        if (array_last(&draft->state.values).polynomial.count > ADDEND_COUNT)
            append_on_last(draft, MODEL_NAME);
    }
}

/* Halves the first input, or does not. */
static void append_boxes(Draft *draft)
{
    if (below(draft, 2)) {
        Interval *point = interval_new(&draft->proof.arena, draft->state.symbols.precision);
        interval_centre(point, draft->state.values.items[0].range);
        array_push(&draft->boxes, ((Box){BOX_SPLIT, 0, point->lower}));
        array_push(&draft->boxes, ((Box){BOX_ABSOLUTE, NONE, NULL}));
    }
    array_push(&draft->boxes, ((Box){BOX_ABSOLUTE, NONE, NULL}));
}

static bool covers(Draft *draft, const Model *model, Interval *hull)
{
    return model_covers(&draft->state, model, draft->ranges.items, NULL, hull);
}

static bool covers_ratio(Draft *draft, const Model *model, Interval *ratio, long units)
{
    LOCAL_INTERVAL(hull, model->precision);
    mpfr_set_si_2exp(ratio->lower, -units, -BISECTIONS, MPFR_RNDD);
    mpfr_set_si_2exp(ratio->upper, units, -BISECTIONS, MPFR_RNDU);
    return covers(draft, model, hull);
}

/* Narrows the model's ratio from [-1, 1], for as long as the checker accepts it. */
static bool find_ratio(Draft *draft, const Model *model, Interval *ratio)
{
    long units = 1L << BISECTIONS;
    for (long step = units / 2; step; step /= 2)
        if (covers_ratio(draft, model, ratio, units - step))
            units -= step;
    return covers_ratio(draft, model, ratio, units);
}

/* Ends the program, and sets `claim`, unless the checker refuses the model. */
static bool conclude(Draft *draft, Model *model, Claim *claim)
{
    bool is_relative = !draft->is_empty && !below(draft, 3);
    uint32_t reference = draft->nodes.count - 1;
    append_on_last(draft, MODEL_SCALE);
    append_on_last(draft, MODEL_ROUND_RELATIVE);
    if (!is_relative) {
        ModelNode last = {MODEL_OPERATION, NONE, draft->nodes.count - 1, reference, NONE, 0, 0};
        last.term = term_make(&draft->store, TERM_SUBTRACT, array_last(&draft->nodes).term,
                              draft->nodes.items[reference].term);
        append(draft, last);
        append_on_last(draft, MODEL_TIGHTEN);
    }
    append_boxes(draft);
    mpfr_prec_t precision = draft->state.symbols.precision;
    Interval *range = interval_new(&draft->proof.arena, is_relative ? BISECTIONS + 1 : precision);
    *model = (Model){precision,          draft->nodes.count,
                     draft->boxes.count, draft->nodes.items,
                     draft->boxes.items, is_relative ? reference : NONE,
                     below(draft, 24),   range};
    *claim = claim_range(is_relative ? CLAIM_REL : CLAIM_BND, array_last(&draft->nodes).term,
                         is_relative ? draft->nodes.items[reference].term : NONE, range);
    if (is_relative)
        return find_ratio(draft, model, range);
    bool is_covered = covers(draft, model, range);
    if (interval_is_empty(range))
        interval_set_integers(range, 0, 0);
    return is_covered;
}

static void write_certificate(Draft *draft, const Model *model, Claim claim, const char *path)
{
    StepId step =
        proof_add(&draft->proof, RULE_MODEL, claim, draft->premises.items, draft->premises.count);
    draft->proof.steps.items[step].model = model;
    FormulaId goal = atom_of(&draft->store, claim);
    proof_add(&draft->proof, RULE_DECIDE, claim_literal(goal, true), &step, 1);
    static const Script nameless;
    Theorem theorem = {&draft->store, &nameless, goal, draft->assumptions, &draft->proof};
    Text text = {0}, complaint = {0};
    FILE *file = fopen(path, "w");
    if (!certificate_write(&text, &theorem, FORMAT_HOL_LIGHT, NULL, &complaint) || !file ||
        fwrite(text.bytes, 1, text.length, file) != text.length || fclose(file)) {
        fprintf(stderr, "cannot write %s: %s\n", path, text_string(&complaint));
        exit(1);
    }
    text_clear(&text);
}

static bool write_random(uint64_t seed, const char *path)
{
    Draft draft = {.seed = seed, .proof.precision = 64};
    model_state_init(&draft.state, &draft.store, 4 + below(&draft, 28), MODEL_WORK_LIMIT);
    append_nodes(&draft);
    Model model;
    Claim claim;
    bool is_accepted = conclude(&draft, &model, &claim);
    if (is_accepted)
        write_certificate(&draft, &model, claim, path);
    model_state_clear(&draft.state);
    array_clear(&draft.boxes);
    array_clear(&draft.nodes);
    array_clear(&draft.ranges);
    array_clear(&draft.premises);
    array_clear(&draft.assumptions);
    proof_clear(&draft.proof);
    store_clear(&draft.store);
    return is_accepted;
}

int main(int count, char **arguments)
{
    if (count != 3)
        return 2;
    long wanted = strtol(arguments[2], NULL, 10);
    for (uint64_t seed = 1; wanted > 0; seed++) {
        Text path = {0};
        text_format(&path, "%s/model-%lu.ml", arguments[1], (unsigned long)seed);
        wanted -= write_random(seed, path.bytes);
        text_clear(&path);
    }
    return 0;
}
