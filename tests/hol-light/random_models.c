/* Writes certificates of random models: random-models FOLDER COUNT. Each claims the very range that
 * the checker computes, so a replay that differs from it by a bit soon fails. */
#include "certificates/model_draft.h"

#include <stdio.h>

enum { NODE_COUNT = 24, ADDEND_COUNT = 12, BISECTIONS = 40 };

static uint64_t generator; /* seeded for each model */

static uint32_t below(uint32_t limit)
{
    generator = generator * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(generator >> 33) % limit;
}

/* A range of about that magnitude: a point, symmetric, from 0, of one sign, or any. */
static Interval *random_range(ModelDraft *draft, long magnitude)
{
    Interval *range = interval_new(&draft->proof.arena, draft->proof.precision);
    long low = 1 + (long)below(1 << 12), high = low + (long)below(1 << 11);
    const long lows[] = {high, -high, 0, -low, low, low, low, low};
    interval_set_integers(range, lows[below(COUNT_OF(lows))], high);
    mpfr_mul_2si(range->lower, range->lower, magnitude - 12, MPFR_RNDD);
    mpfr_mul_2si(range->upper, range->upper, magnitude - 12, MPFR_RNDU);
    if (!below(4))
        interval_negate(range, range);
    return range;
}

static uint32_t assume_range(ModelDraft *draft, TermId subject, TermId reference, long magnitude)
{
    return model_draft_assume(draft, claim_range(reference == NONE ? CLAIM_BND : CLAIM_REL, subject,
                                                 reference, random_range(draft, magnitude)));
}

/* Leaves out a node that the checker refuses. */
static void append(ModelDraft *draft, ModelNode node)
{
    const Interval *given = node.premise == NONE ? NULL : draft->ranges.items[node.premise];
    ModelStatus status = draft->is_empty ? MODEL_FAILS : model_extend(&draft->state, &node, given);
    if (status != MODEL_FAILS)
        array_push(&draft->nodes, node);
    draft->is_empty |= status == MODEL_EMPTY;
}

static Rounding random_rounding(void)
{
    Rounding rounding = {2 + (int32_t)below(20), -(int32_t)below(30), 0};
    rounding.direction = below(2) ? DIRECTION_NE : below(DIRECTION_COUNT);
    if (!below(3))
        rounding.min_exponent = NO_MIN_EXPONENT;
    else if (!below(3))
        rounding.precision = 0;
    return rounding;
}

static ModelNode random_operation(ModelDraft *draft, ModelNode node, TermKind kind)
{
    node.right = operator_is_binary(kind) ? below(draft->nodes.count) : NONE;
    node.term = term_make(&draft->store, kind, node.term,
                          node.right == NONE ? NONE : draft->nodes.items[node.right].term);
    if (kind == TERM_DIVIDE || kind == TERM_SQRT || operator_is_function(kind)) {
        bool is_short = draft->state.values.items[node.left].polynomial.count < ADDEND_COUNT / 2;
        node.bits = 4 + below(12);
        node.rounds = below(operator_is_function(kind) && is_short ? 6 : 3);
    }
    return node;
}

static ModelNode random_node(ModelDraft *draft, ModelNodeKind kind, uint32_t left)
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
        node.term = model_draft_variable(draft);
        node.premise = assume_range(draft, node.term, NONE, (long)below(6) - 2);
        break;
    case MODEL_OPERATION:
        return random_operation(draft, node,
                                below(8) ? operations[below(COUNT_OF(operations))]
                                         : TERM_EXP + below(TERM_KIND_COUNT - TERM_EXP));
    case MODEL_ROUND:
    case MODEL_ROUND_RELATIVE:
        node.term = term_round(&draft->store, random_rounding(), a);
        break;
    case MODEL_OFFSET:
        node.term = model_draft_variable(draft);
        node.premise =
            assume_range(draft, term_make(&draft->store, TERM_SUBTRACT, node.term, a), NONE, -9);
        break;
    case MODEL_SCALE:
        node.term = model_draft_variable(draft);
        node.premise = assume_range(draft, node.term, a, -9);
        break;
    case MODEL_EQUAL:
        node.term = model_draft_variable(draft);
        node.premise = model_draft_assume(draft, claim_equal(node.term, a));
        break;
    case MODEL_RESTRICT:
        node.premise = assume_range(draft, a, NONE, 2);
        break;
    case MODEL_TIGHTEN:
    case MODEL_TRIM:
        node.bits = below(24);
        break;
    case MODEL_NAME:
        break;
    }
    return node;
}

static void append_on_last(ModelDraft *draft, ModelNodeKind kind)
{
    append(draft, random_node(draft, kind, draft->nodes.count - 1));
}

static void append_nodes(ModelDraft *draft)
{
    for (int i = 0; i < 3; i++)
        append(draft, random_node(draft, i ? below(MODEL_OPERATION) : MODEL_INPUT, NONE));
    while (draft->nodes.count < NODE_COUNT && !draft->is_empty) {
        ModelNodeKind kind = below(2) ? MODEL_OPERATION : below(MODEL_NAME + 1);
        if (kind == MODEL_RESTRICT && below(4))
            kind = MODEL_NAME;
        append(draft, random_node(draft, kind, draft->nodes.count - 1 - below(2)));
        if (array_last(&draft->state.values).polynomial.count > ADDEND_COUNT)
            append_on_last(draft, below(3) ? MODEL_TRIM : MODEL_NAME);
        if (array_last(&draft->state.values).polynomial.count > ADDEND_COUNT)
            append_on_last(draft, MODEL_NAME);
    }
}

/* Halves the first input, or does not. */
static void append_boxes(ModelDraft *draft)
{
    if (below(2)) {
        Interval *point = interval_new(&draft->proof.arena, draft->state.symbols.precision);
        interval_centre(point, draft->state.values.items[0].range);
        array_push(&draft->boxes, ((Box){BOX_SPLIT, 0, point->lower}));
        array_push(&draft->boxes, ((Box){BOX_ABSOLUTE, NONE, NULL}));
    }
    array_push(&draft->boxes, ((Box){BOX_ABSOLUTE, NONE, NULL}));
}

static bool covers(ModelDraft *draft, const Model *model, Interval *hull)
{
    return model_covers(&draft->state, model, draft->ranges.items, NULL, hull);
}

static bool covers_ratio(ModelDraft *draft, const Model *model, Interval *ratio, long units)
{
    LOCAL_INTERVAL(hull, model->precision);
    mpfr_set_si_2exp(ratio->lower, -units, -BISECTIONS, MPFR_RNDD);
    mpfr_set_si_2exp(ratio->upper, units, -BISECTIONS, MPFR_RNDU);
    return covers(draft, model, hull);
}

/* Narrows the model's ratio from [-1, 1], for as long as the checker accepts it. */
static bool find_ratio(ModelDraft *draft, const Model *model, Interval *ratio)
{
    long units = 1L << BISECTIONS;
    for (long step = units / 2; step; step /= 2)
        if (covers_ratio(draft, model, ratio, units - step))
            units -= step;
    return covers_ratio(draft, model, ratio, units);
}

/* Ends the program, and sets `claim`, unless the checker refuses the model. */
static bool conclude(ModelDraft *draft, Model *model, Claim *claim)
{
    bool is_relative = !draft->is_empty && !below(3);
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
                     below(24),          range};
    *claim = claim_range(is_relative ? CLAIM_REL : CLAIM_BND, array_last(&draft->nodes).term,
                         is_relative ? draft->nodes.items[reference].term : NONE, range);
    if (is_relative)
        return find_ratio(draft, model, range);
    bool is_covered = covers(draft, model, range);
    if (interval_is_empty(range))
        interval_set_integers(range, 0, 0);
    return is_covered;
}

static void write_certificate(ModelDraft *draft, const Model *model, Claim claim, const char *path)
{
    Theorem theorem = model_draft_conclude(draft, model, claim);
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
    generator = seed;
    ModelDraft draft = {.proof.precision = 64};
    model_state_init(&draft.state, &draft.store, 4 + below(28), MODEL_WORK_LIMIT);
    append_nodes(&draft);
    Model model;
    Claim claim;
    bool is_accepted = conclude(&draft, &model, &claim);
    if (is_accepted)
        write_certificate(&draft, &model, claim, path);
    model_draft_clear(&draft);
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
