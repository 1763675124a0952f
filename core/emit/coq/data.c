#include "emit/coq/data.h"

#include "emit/coq/dialect.h"
#include "emit/format.h"
#include "emit/numbering.h"
#include "emit/simplify.h"

/* A rule's code is its place in the table, and stored certificates rely on it. */
enum { FORMAT_2_RULE_COUNT = 94 };
_Static_assert((int)RULE_COUNT == FORMAT_2_RULE_COUNT, "a new rule needs a code in coq/Decode2.v");

/* Term 1 is the constant 0, which stands for the arguments that an inexact operator lacks. */
enum { ZERO_TERM = 1 };

/* Stands before a formula that is not plain, and is followed by its place in `Spelling`. */
enum { SPELLING_CODE = 9 };

typedef struct {
    Text *digits;
    unsigned format;
    const Store *store;
    const Statement *statement;
    Numbering numbering;
    Map roundings; /* from a term's parameter to its place among the operators */
    mpz_t first, second;
} Encoder;

static void put_digit(Encoder *encoder, unsigned digit, bool is_last)
{
    char byte = (char)((is_last ? 'P' : '0') + digit);
    text_append_bytes(encoder->digits, &byte, 1);
}

static void put(Encoder *encoder, uint64_t number)
{
    int shift = 0;
    while (number >> shift >= 32)
        shift += 5;
    for (; shift >= 0; shift -= 5)
        put_digit(encoder, (number >> shift) % 32, shift == 0);
}

static void put_signed(Encoder *encoder, int64_t number)
{
    put(encoder, (uint64_t)(number < 0 ? -2 * number - 1 : 2 * number));
}

static void put_big(Encoder *encoder, mpz_srcptr number)
{
    for (size_t place = mpz_sizeinbase(number, 32); place-- > 0;) {
        unsigned digit = 0;
        for (unsigned bit = 0; bit < 5; bit++)
            digit |= (unsigned)mpz_tstbit(number, 5 * place + bit) << bit;
        put_digit(encoder, digit, place == 0);
    }
}

/* As put_signed, past `skipped` codes that mean something else. Overwrites the number. */
static void put_big_signed(Encoder *encoder, mpz_ptr number, unsigned skipped)
{
    mpz_mul_2exp(number, number, 1);
    if (mpz_sgn(number) < 0)
        mpz_com(number, number);
    mpz_add_ui(number, number, skipped);
    put_big(encoder, number);
}

static void put_dyadic(Encoder *encoder, mpfr_srcptr value, unsigned skipped)
{
    long exponent = mpfr_get_z_2exp(encoder->first, value);
    mp_bitcnt_t zeros = mpfr_zero_p(value) ? 0 : mpz_scan1(encoder->first, 0);
    mpz_tdiv_q_2exp(encoder->first, encoder->first, zeros);
    put_big_signed(encoder, encoder->first, skipped);
    put_signed(encoder, mpfr_zero_p(value) ? 0 : exponent + (long)zeros);
}

/* `other` is the lower end when this is the upper one, else NULL. */
static void put_end(Encoder *encoder, mpfr_srcptr end, mpfr_srcptr other)
{
    if (!mpfr_regular_p(end))
        put(encoder, mpfr_zero_p(end) != 0);
    else if (other && !mpfr_cmpabs(end, other))
        put(encoder, mpfr_equal_p(end, other) ? 2 : 3);
    else
        put_dyadic(encoder, end, 4);
}

static void put_constant(Encoder *encoder, TermId constant)
{
    if (constant == NONE) {
        put(encoder, 0);
        return;
    }
    CoqConstantForm form =
        coq_constant_form(encoder->first, encoder->second, term_value(encoder->store, constant));
    put(encoder, form);
    put_big_signed(encoder, encoder->first, 0);
    if (form == COQ_FRACTION)
        put_big(encoder, encoder->second);
    else if (form != COQ_INTEGER)
        put_big_signed(encoder, encoder->second, 0);
}

static uint32_t term_number(const Encoder *encoder, TermId term)
{
    return ZERO_TERM + 1 + encoder->numbering.term_numbers[term];
}

static uint32_t formula_number(const Encoder *encoder, FormulaId formula)
{
    return 1 + encoder->numbering.formula_numbers[formula];
}

static void put_terms(Encoder *encoder, const TermId *terms, uint32_t count)
{
    put(encoder, count);
    for (uint32_t i = 0; i < count; i++)
        put(encoder, term_number(encoder, terms[i]));
}

static bool has_rounding(Term term)
{
    return term.kind == TERM_ROUND || term.kind == TERM_ULP;
}

static void put_roundings(Encoder *encoder)
{
    Map *roundings = &encoder->roundings;
    for (uint32_t i = 0; i < encoder->numbering.terms.count; i++) {
        Term term = term_at(encoder->store, encoder->numbering.terms.items[i]);
        if (has_rounding(term) && map_get(roundings, term.parameter) == NONE)
            map_set(roundings, term.parameter, roundings->entries.count);
    }
    put(encoder, roundings->entries.count);
    for (uint32_t i = 0; i < roundings->entries.count; i++) {
        Rounding rounding = encoder->store->roundings.items[roundings->entries.items[i].key];
        put(encoder, rounding.direction);
        put(encoder, (uint32_t)rounding.precision);
        put(encoder, rounding_underflows(rounding));
        put_signed(encoder, rounding_underflows(rounding) ? rounding.min_exponent : 0);
    }
}

static uint32_t function_position(const Encoder *encoder, TermId application)
{
    const Statement *statement = encoder->statement;
    return (uint32_t)(statement_function(statement, application) - statement->functions.items);
}

_Static_assert(TERM_PI - TERM_MIN == 4 && TERM_KIND_COUNT - TERM_PI == 18,
               "a new kind of term needs a code in coq/Decode2.v");

static uint32_t term_code(TermKind kind)
{
    switch (kind) {
    case TERM_VARIABLE:
        return 0;
    case TERM_CONSTANT:
        return 1;
    case TERM_NEGATE:
        return 2;
    case TERM_ABS:
        return 3;
    case TERM_SQRT:
        return 4;
    case TERM_ADD:
        return 5;
    case TERM_SUBTRACT:
        return 6;
    case TERM_MULTIPLY:
        return 7;
    case TERM_DIVIDE:
        return 8;
    case TERM_INEXACT:
        return 9;
    case TERM_ROUND:
        return 10;
    case TERM_ANY_WORD:
        return 11 + kind - TERM_MIN;
    }
    abort();
}

static void put_term(Encoder *encoder, TermId id)
{
    Term term = term_at(encoder->store, id);
    uint32_t number = term_number(encoder, id);
    uint32_t rounding = has_rounding(term) ? map_get(&encoder->roundings, term.parameter) : 0;
    put(encoder, term_code(term.kind) + (encoder->format == 1 ? rounding : 0));
    if (has_rounding(term) && encoder->format != 1)
        put(encoder, rounding);
    if (term.kind == TERM_IF)
        put(encoder, formula_number(encoder, term_condition(encoder->store, id)));
    if (term.kind == TERM_CONSTANT) {
        put_constant(encoder, id);
    } else if (term.kind == TERM_INEXACT) {
        TermId arguments[INEXACT_MAX_ARITY];
        uint32_t arity = inexact_arguments(arguments, encoder->store, id);
        put(encoder, 1 + function_position(encoder, id));
        for (uint32_t i = 0; i < INEXACT_MAX_ARITY; i++)
            put(encoder, number - (i < arity ? term_number(encoder, arguments[i]) : ZERO_TERM));
    } else if (term.left != NONE) {
        put(encoder, number - term_number(encoder, term.left));
        if (term.right != NONE)
            put(encoder, number - term_number(encoder, term.right));
    }
}

static uint32_t formula_code(FormulaKind kind)
{
    switch (kind) {
    case FORMULA_IN:
        return 0;
    case FORMULA_RELATIVE:
        return 1;
    case FORMULA_EQUAL:
        return 2;
    case FORMULA_FIX:
        return 3;
    case FORMULA_FLT:
        return 4;
    case FORMULA_NOT:
        return 5;
    case FORMULA_AND:
        return 6;
    case FORMULA_OR:
        return 7;
    case FORMULA_IMPLIES:
        return 8;
    case FORMULA_ASK:
        break;
    }
    abort();
}

static void put_formula(Encoder *encoder, FormulaId id)
{
    Formula formula = formula_at(encoder->store, id);
    if (formula.spelling != SPELLING_PLAIN && encoder->format != 1) {
        put(encoder, SPELLING_CODE);
        put(encoder, formula.spelling);
    }
    put(encoder, formula_code(formula.kind));
    const uint32_t operands[] = {formula.left, formula.right};
    for (size_t i = 0; i < COUNT_OF(operands) && operands[i] != NONE; i++)
        put(encoder, formula_is_atom(formula)
                         ? term_number(encoder, operands[i])
                         : formula_number(encoder, id) - formula_number(encoder, operands[i]));
    if (formula.kind == FORMULA_IN || formula.kind == FORMULA_RELATIVE) {
        put_constant(encoder, formula.lower);
        put_constant(encoder, formula.upper);
    } else if (formula.kind == FORMULA_FIX) {
        put_signed(encoder, formula.size);
    } else if (formula.kind == FORMULA_FLT) {
        put(encoder, (uint32_t)formula.size);
    }
}

static void put_tables(Encoder *encoder)
{
    const Numbering *numbering = &encoder->numbering;
    put_roundings(encoder);
    put(encoder, ZERO_TERM + numbering->terms.count);
    put(encoder, 1);
    put(encoder, COQ_INTEGER);
    put_signed(encoder, 0);
    for (uint32_t i = 0; i < numbering->terms.count; i++)
        put_term(encoder, numbering->terms.items[i]);
    put(encoder, numbering->formulas.count);
    for (uint32_t i = 0; i < numbering->formulas.count; i++)
        put_formula(encoder, numbering->formulas.items[i]);
}

/* Each operator's contract, then its instance for each application. */
static void put_contracts(Encoder *encoder, Store *store)
{
    const Statement *statement = encoder->statement;
    put(encoder, statement->functions.count);
    for (uint32_t i = 0; i < statement->functions.count; i++) {
        const NamedFunction *function = &statement->functions.items[i];
        put_terms(encoder, function->parameters, function->arity);
        put(encoder, formula_number(encoder, function->contract));
    }
    put(encoder, statement->applications.count);
    for (uint32_t i = 0; i < statement->applications.count; i++) {
        TermId application = statement->applications.items[i], arguments[INEXACT_MAX_ARITY];
        put(encoder, formula_number(encoder, term_contract(store, application)));
        put(encoder, function_position(encoder, application));
        put_terms(encoder, arguments, inexact_arguments(arguments, encoder->store, application));
    }
}

static void put_claim(Encoder *encoder, const Claim *claim)
{
    put(encoder, claim->predicate);
    if (claim->predicate == CLAIM_TRUE || claim->predicate == CLAIM_FALSE)
        put(encoder, formula_number(encoder, claim->subject));
    else if (claim->predicate != CLAIM_ABSURD)
        put(encoder, term_number(encoder, claim->subject));
    if (claim->reference != NONE)
        put(encoder, term_number(encoder, claim->reference));
    if (claim->range) {
        put_end(encoder, claim->range->lower, NULL);
        put_end(encoder, claim->range->upper, claim->range->lower);
    } else if (claim->predicate == CLAIM_FIX) {
        put_signed(encoder, claim->size);
    } else if (claim->predicate == CLAIM_FLT) {
        put(encoder, (uint32_t)claim->size);
    }
}

/* The terms that an identity expands, as gaps between their numbers. */
static void put_expanded(Encoder *encoder, const Step *step)
{
    Map seen = {0};
    for (uint32_t i = 0; step->opaque && i < step->opaque->count; i++)
        map_set(&seen, step->opaque->terms[i], 0);
    IdList pending = {0}, expanded = {0};
    array_push(&pending, step->claim.subject);
    array_push(&pending, step->claim.reference);
    while (pending.count) {
        TermId id = array_pop(&pending);
        if (id == NONE || map_get(&seen, id) != NONE)
            continue;
        map_set(&seen, id, 0);
        Term term = term_at(encoder->store, id);
        if (operators[term.kind].is_rational) {
            array_push(&expanded, term_number(encoder, id));
            array_push(&pending, term.left);
            array_push(&pending, term.right);
        }
    }
    id_list_sort(&expanded);
    put(encoder, expanded.count);
    for (uint32_t i = 0; i < expanded.count; i++)
        put(encoder, expanded.items[i] - (i ? expanded.items[i - 1] : 0));
    map_clear(&seen);
    array_clear(&pending);
    array_clear(&expanded);
}

static void put_boxes(Encoder *encoder, const Box *boxes, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        Box box = boxes[i];
        put(encoder, box.kind == BOX_SPLIT ? 3 + box.input : box.kind - BOX_ABSOLUTE);
        if (box.kind == BOX_SPLIT)
            put_dyadic(encoder, box.point, 0);
    }
}

static void put_sweep(Encoder *encoder, const Sweep *sweep)
{
    put(encoder, (uint64_t)sweep->precision);
    put(encoder, sweep->node_count);
    for (uint32_t i = 0; i < sweep->node_count; i++) {
        SweepNode node = sweep->nodes[i];
        put(encoder, node.kind);
        put(encoder, term_number(encoder, node.computed));
        put(encoder, term_number(encoder, node.ideal));
        put(encoder, node.left == NONE ? 0 : i - node.left);
        put(encoder, node.right == NONE ? 0 : i - node.right);
        put(encoder, node.premise == NONE ? 0 : node.premise + 1);
    }
    put_boxes(encoder, sweep->boxes, sweep->box_count);
}

/* Its kind and its term, then only the fields that the kind has. */
static void put_model_node(Encoder *encoder, ModelNode node, uint32_t index)
{
    put(encoder, node.kind);
    put(encoder, term_number(encoder, node.term));
    if (node.left != NONE)
        put(encoder, index - node.left);
    switch (node.kind) {
    case MODEL_INPUT:
    case MODEL_CENTRED:
    case MODEL_CONSTANT:
    case MODEL_OFFSET:
    case MODEL_SCALE:
    case MODEL_EQUAL:
    case MODEL_RESTRICT:
        put(encoder, node.premise + 1);
        break;
    case MODEL_OPERATION:
        put(encoder, node.right == NONE ? 0 : index - node.right);
        put(encoder, node.bits);
        put(encoder, node.rounds);
        break;
    case MODEL_TIGHTEN:
    case MODEL_TRIM:
        put(encoder, node.bits);
        break;
    case MODEL_ROUND:
    case MODEL_ROUND_RELATIVE:
    case MODEL_NAME:
        break;
    }
}

static void put_model(Encoder *encoder, const Model *model)
{
    put(encoder, (uint64_t)model->precision);
    put(encoder, model->node_count);
    for (uint32_t i = 0; i < model->node_count; i++)
        put_model_node(encoder, model->nodes[i], i);
    put_boxes(encoder, model->boxes, model->box_count);
    put(encoder, model->reference == NONE ? 0 : model->reference + 1);
    if (model->reference != NONE) {
        put(encoder, model->bits);
        put_dyadic(encoder, model->ratio->lower, 0);
        put_dyadic(encoder, model->ratio->upper, 0);
    }
}

static void put_taylor(Encoder *encoder, const Taylor *taylor)
{
    put(encoder, taylor->node_count);
    for (uint32_t i = 0; i < taylor->node_count; i++)
        put_model_node(encoder, taylor->nodes[i], i);
    for (uint32_t i = 0; i < taylor->piece_count; i++) {
        TaylorPiece piece = taylor->pieces[i];
        put(encoder, piece.kind);
        if (piece.kind != TAYLOR_LEAF)
            put_dyadic(encoder, piece.point, 0);
        if (piece.kind == TAYLOR_EXPAND) {
            put(encoder, piece.degree);
            put(encoder, (uint64_t)piece.precision);
        }
    }
    put(encoder, taylor->reference == NONE ? 0 : taylor->reference + 1);
}

/* Steps are numbered along their branch, so both branches of a split and its outcome start at the
 * same place. A premise is named by how far back it stands. */
static void put_steps(Encoder *encoder, const Proof *proof)
{
    uint32_t *places = memory_allocate(proof->steps.count, sizeof *places), next = 0;
    for (StepId id = 0; id < proof->steps.count; id++) {
        const Step *step = &proof->steps.items[id];
        put(encoder, step->rule);
        if (step->rule == RULE_IDENTITY)
            put_expanded(encoder, step);
        else if (step_is_sweep(step))
            put_sweep(encoder, step->sweep);
        else if (step->rule == RULE_MODEL)
            put_model(encoder, step->model);
        else if (step->rule == RULE_TAYLOR)
            put_taylor(encoder, step->taylor);
        if (step->rule == RULE_OTHERWISE || step->rule == RULE_CASES) {
            put(encoder, next - places[step->premises[1]]);
            next = places[step->premises[0]];
        } else if (step->rule > RULE_CASES) {
            put(encoder, step->premise_count);
            for (uint32_t i = 0; i < step->premise_count; i++)
                put(encoder, next - places[step->premises[i]]);
        }
        if (step->rule == RULE_GIVEN)
            put(encoder, formula_number(encoder, step->claim.subject));
        else if (step->rule != RULE_OTHERWISE)
            put_claim(encoder, &step->claim);
        places[id] = next++;
    }
    put(encoder, RULE_CASES);
    put(encoder, 1);
    free(places);
}

void coq_data_write(Text *digits, const Theorem *theorem, const Statement *statement,
                    bool equations)
{
    /* The contracts need numbers too. */
    Theorem covered = *theorem;
    IdList *formulas = &covered.assumptions;
    *formulas = (IdList){0};
    for (uint32_t i = 0; i < statement->applications.count; i++)
        array_push(formulas, term_contract(theorem->store, statement->applications.items[i]));
    for (uint32_t i = 0; i < statement->functions.count; i++)
        array_push(formulas, statement->functions.items[i].contract);
    for (uint32_t i = 0; i < theorem->assumptions.count; i++)
        array_push(formulas, theorem->assumptions.items[i]);
    Encoder encoder = {.digits = digits,
                       .format = format_of(theorem),
                       .store = theorem->store,
                       .statement = statement};
    numbering_init(&encoder.numbering, &covered);
    mpz_inits(encoder.first, encoder.second, NULL);

    put_tables(&encoder);
    put_terms(&encoder, statement->variables.items, statement->variables.count);
    put_terms(&encoder, statement->definitions.items, equations ? statement->definitions.count : 0);
    put_contracts(&encoder, theorem->store);
    put(&encoder, theorem->assumptions.count);
    for (uint32_t i = 0; i < theorem->assumptions.count; i++)
        put(&encoder, formula_number(&encoder, theorem->assumptions.items[i]));
    put(&encoder, formula_number(&encoder, theorem->statement));
    put_steps(&encoder, theorem->proof);

    mpz_clears(encoder.first, encoder.second, NULL);
    map_clear(&encoder.roundings);
    numbering_clear(&encoder.numbering);
    array_clear(formulas);
}
