/* Terms up to algebra and to the roundings that are known to be exact.
 *
 * A term's plain form has none of those roundings, and one spelling for each of the others, which
 * are its atoms. Its print is the value of that form modulo a prime. So a theorem is matched by
 * comparing prints, and proofs are only made for what matches. */
#pragma once

#include "algebra/residue.h"
#include "lemma/lemma.h"

typedef struct {
    TermId term, plain;
    uint64_t print;
    TermId alias;    /* a term that the facts know this atom to equal, or NONE */
    StepId equality; /* term = plain, once it is needed */
} Form;

typedef struct {
    Facts *facts;
    Store *store;
    Map places;
    ARRAY(Form) list;
} Forms;

void forms_clear(Forms *forms);
/* The print of an operation or a constant, or else that of an indeterminate. */
uint64_t print_of_operation(const Store *store, TermId term, uint64_t left, uint64_t right);

/* The term is an atom, unless `alias` is not NONE. */
void forms_define(Forms *forms, TermId term, TermId alias);
/* Recurses through the operations that have no form yet, so the caller goes through deep terms in
 * order. A rounding with no form is an atom. */
Form forms_of(Forms *forms, TermId id);

static inline uint64_t forms_print(Forms *forms, TermId term)
{
    return forms_of(forms, term).print;
}

/* The indeterminates of the plain form, as far as a few levels. */
void forms_list_atoms(Forms *forms, TermId term, IdList *atoms);
/* a = b, or NONE. */
StepId forms_equate(Forms *forms, TermId a, TermId b);
/* The term or its opposite, whichever has that print; or NONE. */
TermId forms_signed(Forms *forms, TermId term, uint64_t print);

static inline bool prints_match(uint64_t a, uint64_t b)
{
    return a == b || a == residue_negated(b);
}

static inline TermId opposite_of(Store *store, TermId id)
{
    Term term = term_at(store, id);
    return term.kind == TERM_NEGATE ? term.left : term_make(store, TERM_NEGATE, id, NONE);
}

/* A term as a sum, a product or a quotient, with its signs moved onto the operands. */
typedef struct {
    TermKind kind; /* never a negation or a subtraction */
    TermId left, right;
} Shape;

Shape forms_shape(Forms *forms, TermId id);
/* r = rnd(operand) or -r = rnd(operand), for a rounding with no least exponent; or NONE. The
 * operand equals r's, or its opposite. */
StepId forms_restate(Forms *forms, TermId r, TermId operand);
