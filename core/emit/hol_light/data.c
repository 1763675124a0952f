#include "emit/hol_light/data.h"

#include "emit/hol_light/dialect.h"
#include "emit/hol_light/leaves.h"
#include "emit/hol_light/model_leaves.h"
#include "emit/numbering.h"
#include "emit/simplify.h"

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
        return operators[kind].word;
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
    if (term.kind == TERM_ROUND)
        write_rounding(writer, term_rounding(store, id));
    write_term(writer, term.left);
    write_term(writer, term.right);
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

static void write_formula_entry(Writer *writer, FormulaId id)
{
    Formula formula = formula_at(writer->theorem->store, id);
    assert(!formula.asks);
    text_append(writer->text, formula_word(formula.kind));
    if (!formula_is_atom(formula)) {
        write_formula(writer, formula.left);
        write_formula(writer, formula.right);
        return;
    }
    write_term(writer, formula.left);
    write_term(writer, formula.right);
    if (formula.kind == FORMULA_IN || formula.kind == FORMULA_RELATIVE) {
        write_constant(writer, formula.lower);
        write_constant(writer, formula.upper);
    } else if (formula.kind != FORMULA_EQUAL) {
        text_format(writer->text, " %d", formula.size);
    }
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
    static const char *const words[] = {[SWEEP_INPUT] = "input",
                                        [SWEEP_OPERATION] = "operation",
                                        [SWEEP_ROUND] = "round",
                                        [SWEEP_OFFSET] = "offset",
                                        [SWEEP_SCALE] = "scale"};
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
    if (node.kind != SWEEP_OPERATION)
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
        (operator_kind == TERM_DIVIDE || operator_kind == TERM_SQRT))
        text_format(writer->text, " 2 %u %u", node.bits, node.rounds);
    else if (node.kind == MODEL_TIGHTEN || node.kind == MODEL_TRIM)
        text_format(writer->text, " 1 %u", node.bits);
    else
        text_append(writer->text, " 0");
}

static void write_model(Writer *writer, const Step *step)
{
    const Model *model = step->model;
    write_index(writer, model->node_count);
    for (uint32_t i = 0; i < model->node_count; i++)
        write_model_node(writer, model->nodes[i]);
    text_append(writer->text, "\n ");
    write_index(writer, model->reference);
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
