/* Terms and formulas at one point. Values are exact rationals; an irrational one, or a number too
 * long to keep, is enclosed instead, and a formula that the enclosure leaves in doubt has no truth
 * value. An inexact operator returns its exact operand, which meets every contract. */
#pragma once

#include "term/formula.h"

typedef enum { VALUE_UNDEFINED, VALUE_EXACT, VALUE_ENCLOSED } ValueKind;

typedef struct {
    ValueKind kind;
    mpq_t exact;
    Interval *range; /* NULL until it is first needed */
} Value;

typedef enum { TRUTH_FALSE, TRUTH_OPEN, TRUTH_TRUE } Truth;

typedef struct {
    TermId variable, value; /* a constant */
} Assignment;

/* A point, and the precision at which the enclosures there leave no doubt. */
typedef struct {
    bool found;
    ARRAY(Assignment) point;
    mpfr_prec_t precision;
} Witness;

typedef struct {
    const Store *store;
    IdList terms, formulas; /* all the parts of the roots, in increasing order */
    uint32_t *term_places, *formula_places;
    Value *values, spare[2];
    Truth *truths;
    Map conditions; /* the condition of a TERM_IF to where its parts start in `condition_parts` */
    IdList condition_parts;
    mpfr_prec_t precision;
    Arena arena;
} Evaluation;

void evaluation_init(Evaluation *evaluation, const Store *store, const IdList *roots,
                     mpfr_prec_t precision);
void evaluation_clear(Evaluation *evaluation);

static inline Value *evaluation_value(const Evaluation *evaluation, TermId term)
{
    return &evaluation->values[evaluation->term_places[term]];
}

/* From the values of its operands. The caller sets those of variables. */
void evaluate_term(Evaluation *evaluation, TermId id);
/* Judges every formula from the values of the terms. A `?` is true. */
void evaluate_formulas(Evaluation *evaluation);
Truth evaluation_truth(const Evaluation *evaluation, Literal literal);
/* Gives the variables the values of the point, or else zero, and evaluates everything. */
void evaluate_at(Evaluation *evaluation, const Witness *witness);

/* The values that the variables have now, as constants of the store. */
Witness evaluation_witness(const Evaluation *evaluation, Store *store);

/* These two are valid until the next call of either. */
Value *evaluation_difference(Evaluation *evaluation, TermId a, TermId b);
/* The subject of a range, or the relative error if there is a reference. */
Value *evaluation_measure(Evaluation *evaluation, TermId subject, TermId reference);

static inline bool value_is_zero(const Value *value)
{
    return value->kind == VALUE_EXACT && mpq_sgn(value->exact) == 0;
}
