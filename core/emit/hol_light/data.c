#include "emit/hol_light/data.h"

#include "emit/hol_light/dialect.h"
#include "emit/hol_light/leaves.h"
#include "emit/hol_light/model_leaves.h"
#include "emit/numbering.h"
#include "emit/simplify.h"
#include "term/comparison.h"

#include <assert.h>

typedef struct {
    Text *text;
    const Theorem *theorem;
    const Statement *statement;
    Numbering numbering;
    Map variables; /* to their places among the quantified variables */
} Writer;

static void write_index(Writer *writer, uint32_t index)
{
    if (index == NONE)
        text_append(writer->text, " _");
    else
        text_format(writer->text, " %u", index);
}

static void write_term(Writer *writer, TermId term)
{
    if (term != NONE)
        write_index(writer, writer->numbering.term_numbers[term]);
}

static void write_formula(Writer *writer, FormulaId formula)
{
    if (formula != NONE)
        write_index(writer, writer->numbering.formula_numbers[formula]);
}

static void write_constant(Writer *writer, TermId constant)
{
    text_append(writer->text, constant == NONE ? " _" : " ");
    if (constant != NONE)
        hol_light_constant_word(writer->text, term_value(writer->theorem->store, constant));
}

static void write_dyadic(Writer *writer, mpfr_srcptr x)
{
    if (!mpfr_regular_p(x)) {
        text_append(writer->text, mpfr_zero_p(x) ? " 0" : " _");
        return;
    }
    mpz_t mantissa;
    mpz_init(mantissa);
    long exponent = mpfr_get_z_2exp(mantissa, x), zeros = (long)mpz_scan1(mantissa, 0);
    mpz_tdiv_q_2exp(mantissa, mantissa, (mp_bitcnt_t)zeros);
    text_append(writer->text, " ");
    hol_light_digits(writer->text, mantissa);
    if (exponent + zeros)
        text_format(writer->text, "b%ld", exponent + zeros);
    mpz_clear(mantissa);
}

static const char *term_word(TermKind kind)
{
    switch (kind) {
    case TERM_VARIABLE:
        return "variable";
    case TERM_CONSTANT:
        return "constant";
    case TERM_NEGATE:
        return "neg";
    case TERM_ABS:
        return "abs";
    case TERM_SQRT:
        return "sqrt";
    case TERM_ROUND:
        return "round";
    case TERM_ADD:
        return "add";
    case TERM_SUBTRACT:
        return "sub";
    case TERM_MULTIPLY:
        return "mul";
    case TERM_DIVIDE:
        return "div";
    case TERM_INEXACT:
        return "apply";
    case TERM_ANY_WORD:
        return hol_light_word(kind);
    }
    abort();
}

static void write_application(Writer *writer, TermId id)
{
    const Statement *statement = writer->statement;
    TermId arguments[INEXACT_MAX_ARITY];
    uint32_t count = inexact_arguments(arguments, statement->store, id);
    text_format(writer->text, "%s %td %u", term_word(TERM_INEXACT),
                statement_function(statement, id) - statement->functions.items, count);
    for (uint32_t i = 0; i < count; i++)
        write_term(writer, arguments[i]);
}

static void write_rounding(Writer *writer, Rounding rounding)
{
    write_index(writer, rounding_is_fixed(rounding) ? NONE : (uint32_t)rounding.precision);
    if (rounding_underflows(rounding))
        text_format(writer->text, " %d", rounding.min_exponent);
    else
        write_index(writer, NONE);
    text_format(writer->text, " %s", direction_name(rounding.direction));
}

static const char *formula_word(FormulaKind kind)
{
    switch (kind) {
    case FORMULA_IN:
        return "in";
    case FORMULA_RELATIVE:
        return "relative";
    case FORMULA_EQUAL:
        return "equal";
    case FORMULA_FIX:
        return "fix";
    case FORMULA_FLT:
        return "flt";
    case FORMULA_NOT:
        return "not";
    case FORMULA_AND:
        return "and";
    case FORMULA_OR:
        return "or";
    case FORMULA_IMPLIES:
        return "implies";
    case FORMULA_ASK:
        break;
    }
    abort();
}

static void write_atom_parts(Writer *writer, Formula atom)
{
    write_term(writer, atom.left);
    write_term(writer, atom.right);
    if (atom.kind == FORMULA_IN || atom.kind == FORMULA_RELATIVE) {
        write_constant(writer, atom.lower);
        write_constant(writer, atom.upper);
    } else if (atom.kind != FORMULA_EQUAL) {
        text_format(writer->text, " %d", atom.size);
    }
}

static void write_formula_entry(Writer *writer, FormulaId id)
{
    Formula formula = formula_at(writer->theorem->store, id);
    assert(!formula.asks);
    text_append(writer->text, formula_word(formula.kind));
    if (formula_is_atom(formula)) {
        write_atom_parts(writer, formula);
    } else {
        write_formula(writer, formula.left);
        write_formula(writer, formula.right);
    }
}

static void write_side(Writer *writer, TermId side)
{
    bool is_constant = term_kind(writer->theorem->store, side) == TERM_CONSTANT;
    text_append(writer->text, is_constant ? " constant" : " term");
    (is_constant ? write_constant : write_term)(writer, side);
}

/* A condition is a part of a term, so it is spelt just as in the statement. */
static void write_condition(Writer *writer, FormulaId root)
{
    const Store *store = writer->theorem->store;
    IdList pending = {0};
    array_push(&pending, root);
    while (pending.count) {
        FormulaId id = array_pop(&pending);
        Formula formula = formula_at(store, id);
        Comparison comparison;
        if (comparison_read(&comparison, store, id)) {
            text_format(writer->text, " %s", comparison_symbol(comparison));
            write_side(writer, comparison.left);
            write_side(writer, comparison.right);
            continue;
        }
        bool is_scaled = formula.spelling == SPELLING_SCALED;
        text_format(writer->text, " %s", is_scaled ? "scaled" : formula_word(formula.kind));
        if (is_scaled)
            formula.left = term_at(store, formula.left).left;
        if (formula_is_atom(formula)) {
            write_atom_parts(writer, formula);
            continue;
        }
        if (formula.right != NONE)
            array_push(&pending, formula.right);
        array_push(&pending, formula.left);
    }
    array_clear(&pending);
}

static void write_term_entry(Writer *writer, TermId id)
{
    const Store *store = writer->theorem->store;
    Term term = term_at(store, id);
    if (term.kind == TERM_INEXACT) {
        write_application(writer, id);
        return;
    }
    uint32_t place = map_get(&writer->variables, id);
    text_append(writer->text,
                term.kind == TERM_VARIABLE && place == NONE ? "unnamed" : term_word(term.kind));
    if (place != NONE)
        write_index(writer, place);
    if (term.kind == TERM_CONSTANT)
        write_constant(writer, id);
    if (term.kind == TERM_ROUND || term.kind == TERM_ULP)
        write_rounding(writer, term_rounding(store, id));
    if (term.kind == TERM_IF)
        write_condition(writer, term_condition(store, id));
    write_term(writer, term.left);
    write_term(writer, term.right);
}

static void write_claim(Writer *writer, const Claim *claim)
{
    static const char *const words[] = {"BND", "ABS", "REL",  "FIX",   "FLT",
                                        "NZR", "EQL", "TRUE", "FALSE", "ABSURD"};
    text_format(writer->text, " %s", words[claim->predicate]);
    if (claim->predicate == CLAIM_TRUE || claim->predicate == CLAIM_FALSE)
        write_formula(writer, claim->subject);
    else
        write_term(writer, claim->subject);
    write_term(writer, claim->reference);
    if (claim->range) {
        write_dyadic(writer, claim->range->lower);
        write_dyadic(writer, claim->range->upper);
    }
    if (claim->predicate == CLAIM_FIX || claim->predicate == CLAIM_FLT)
        text_format(writer->text, " %d", claim->size);
}

static void write_opaque_terms(Writer *writer, const TermSet *opaque)
{
    IdList numbered = {0};
    for (uint32_t i = 0; opaque && i < opaque->count; i++)
        if (writer->numbering.term_numbers[opaque->terms[i]] != NONE)
            array_push(&numbered, opaque->terms[i]);
    write_index(writer, numbered.count);
    for (uint32_t i = 0; i < numbered.count; i++)
        write_term(writer, numbered.items[i]);
    array_clear(&numbered);
}

static void write_node(Writer *writer, SweepNode node)
{
    static const char *const words[] = {
        [SWEEP_INPUT] = "input", [SWEEP_OPERATION] = "operation",
        [SWEEP_ROUND] = "round", [SWEEP_OFFSET] = "offset",
        [SWEEP_SCALE] = "scale", [SWEEP_CLOSE_ROUND] = "close_round"};
    text_append(writer->text, "\n ");
    write_term(writer, node.computed);
    write_term(writer, node.ideal);
    text_format(writer->text, " %s", words[node.kind]);
    if (node.kind == SWEEP_OPERATION)
        write_index(writer, node.right == NONE ? 1 : 2);
    if (node.left != NONE)
        write_index(writer, node.left);
    if (node.right != NONE)
        write_index(writer, node.right);
    if (node.kind != SWEEP_OPERATION && node.kind != SWEEP_CLOSE_ROUND)
        write_index(writer, node.premise);
}

static void write_sweep(Writer *writer, const Step *step)
{
    static const char *const words[] = {[BOX_SPLIT] = "split",
                                        [BOX_ABSOLUTE] = "absolute",
                                        [BOX_RELATIVE] = "relative",
                                        [BOX_CENTRED] = "centred"};
    const Sweep *sweep = step->sweep;
    write_index(writer, sweep->node_count);
    for (uint32_t i = 0; i < sweep->node_count; i++)
        write_node(writer, sweep->nodes[i]);
    mpfr_prec_t *precisions = hol_light_leaf_precisions(writer->theorem, step);
    for (uint32_t i = 0; i < sweep->box_count; i++) {
        const Box *box = &sweep->boxes[i];
        text_format(writer->text, "\n  %s", words[box->kind]);
        write_index(writer, box->kind == BOX_SPLIT ? box->input : (uint32_t)precisions[i]);
        if (box->kind == BOX_SPLIT)
            write_dyadic(writer, box->point);
    }
    free(precisions);
}

static const char *model_word(ModelNodeKind kind)
{
    switch (kind) {
    case MODEL_INPUT:
        return "input";
    case MODEL_CENTRED:
        return "centred";
    case MODEL_CONSTANT:
        return "constant";
    case MODEL_OPERATION:
        return "operation";
    case MODEL_ROUND:
        return "round";
    case MODEL_ROUND_RELATIVE:
        return "round_relative";
    case MODEL_OFFSET:
        return "offset";
    case MODEL_SCALE:
        return "scale";
    case MODEL_EQUAL:
        return "equal";
    case MODEL_RESTRICT:
        return "restrict";
    case MODEL_TIGHTEN:
        return "tighten";
    case MODEL_TRIM:
        return "trim";
    case MODEL_NAME:
        return "name";
    }
    abort();
}

static void write_model_node(Writer *writer, ModelNode node)
{
    text_append(writer->text, "\n ");
    write_term(writer, node.term);
    text_format(writer->text, " %s %d", model_word(node.kind),
                (node.left != NONE) + (node.right != NONE));
    if (node.left != NONE)
        write_index(writer, node.left);
    if (node.right != NONE)
        write_index(writer, node.right);
    write_index(writer, node.premise);
    TermKind operator_kind = term_kind(writer->theorem->store, node.term);
    if (node.kind == MODEL_OPERATION &&
        (operator_kind == TERM_DIVIDE || operator_kind == TERM_SQRT ||
         operator_is_function(operator_kind)))
        text_format(writer->text, " 2 %u %u", node.bits, node.rounds);
    else if (node.kind == MODEL_TIGHTEN || node.kind == MODEL_TRIM)
        text_format(writer->text, " 1 %u", node.bits);
    else
        text_append(writer->text, " 0");
}

static void write_program(Writer *writer, const ModelNode *nodes, uint32_t count,
                          uint32_t reference)
{
    write_index(writer, count);
    for (uint32_t i = 0; i < count; i++)
        write_model_node(writer, nodes[i]);
    text_append(writer->text, "\n ");
    write_index(writer, reference);
}

static void write_model(Writer *writer, const Step *step)
{
    const Model *model = step->model;
    write_program(writer, model->nodes, model->node_count, model->reference);
    if (model->reference != NONE) {
        write_index(writer, model->bits);
        write_dyadic(writer, model->ratio->lower);
        write_dyadic(writer, model->ratio->upper);
    }
    mpfr_prec_t *precisions = hol_light_model_precisions(writer->theorem, step);
    for (uint32_t i = 0; i < model->box_count; i++) {
        const Box *box = &model->boxes[i];
        if (box->kind == BOX_SPLIT) {
            text_format(writer->text, "\n  split %u", box->input);
            write_dyadic(writer, box->point);
        } else {
            text_format(writer->text, "\n  leaf %ld", (long)precisions[i]);
        }
    }
    free(precisions);
}

static void write_taylor(Writer *writer, const Taylor *taylor)
{
    static const char *const words[] = {
        [TAYLOR_SPLIT] = "split", [TAYLOR_EXPAND] = "expand", [TAYLOR_LEAF] = "leaf"};
    write_program(writer, taylor->nodes, taylor->node_count, taylor->reference);
    for (uint32_t i = 0; i < taylor->piece_count; i++) {
        const TaylorPiece *piece = &taylor->pieces[i];
        text_format(writer->text, "\n  %s", words[piece->kind]);
        if (piece->kind != TAYLOR_LEAF)
            write_dyadic(writer, piece->point);
        if (piece->kind == TAYLOR_EXPAND)
            text_format(writer->text, " %u %ld", piece->degree, (long)piece->precision);
    }
}

static void write_step(Writer *writer, const Step *step)
{
    text_format(writer->text, "%s %u", rule_name(step->rule), step->premise_count);
    for (uint32_t i = 0; i < step->premise_count; i++)
        write_index(writer, step->premises[i]);
    write_claim(writer, &step->claim);
    if (step->rule == RULE_IDENTITY)
        write_opaque_terms(writer, step->opaque);
    if (step_is_sweep(step))
        write_sweep(writer, step);
    if (step->rule == RULE_MODEL)
        write_model(writer, step);
    if (step->rule == RULE_TAYLOR)
        write_taylor(writer, step->taylor);
}

static void write_table(Writer *writer, const char *title, const IdList *ids,
                        void (*write_entry)(Writer *, uint32_t))
{
    text_format(writer->text, "%s %u\n", title, ids->count);
    for (uint32_t i = 0; i < ids->count; i++) {
        write_entry(writer, ids->items[i]);
        text_append(writer->text, "\n");
    }
}

void hol_light_data_write(Text *text, const Theorem *theorem, const Statement *statement)
{
    Writer writer = {.text = text, .theorem = theorem, .statement = statement};
    numbering_init(&writer.numbering, theorem);
    for (uint32_t i = 0; i < statement->variables.count; i++)
        map_set(&writer.variables, statement->variables.items[i], statement->functions.count + i);
    write_table(&writer, "terms", &writer.numbering.terms, write_term_entry);
    write_table(&writer, "formulas", &writer.numbering.formulas, write_formula_entry);
    text_format(text, "definitions %u", statement->definitions.count);
    for (uint32_t i = 0; i < statement->definitions.count; i++)
        write_term(&writer, statement->definitions.items[i]);
    text_format(text, "\npremises %u %u\nsteps %u", statement->functions.count,
                theorem->assumptions.count, theorem->proof->steps.count);
    for (uint32_t i = 0; i < theorem->proof->steps.count; i++) {
        text_append(text, "\n");
        write_step(&writer, &theorem->proof->steps.items[i]);
    }
    numbering_clear(&writer.numbering);
    map_clear(&writer.variables);
}
