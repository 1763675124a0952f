/* Terms and formulas, shared by structure: equal ids are equal terms, and an operand's id is always
 * smaller than its parent's. A store only grows, so a session parses each version of its script
 * into the same one and finds its facts again. Names of definitions belong to the Script.
 *
 * Terms denote reals. A quotient by zero, and a root or a function outside its domain, are some
 * real, of which nothing is known. */
#pragma once

#include "base/index.h"
#include "number/rounding.h"
#include "term/operator.h"

typedef uint32_t TermId;
typedef uint32_t FormulaId;

typedef enum {
    INEXACT_ADD, /* add_rel(a, b) has the operand a + b, and so on */
    INEXACT_SUBTRACT,
    INEXACT_MULTIPLY,
    INEXACT_FMA, /* operand a * b + c */
    INEXACT_HOMOGEN80X,
    INEXACT_HOMOGEN80X_INIT,
    INEXACT_FLOAT80X,
} InexactKind;

/* An operator that is only known to meet a contract (term_contract). No rule looks inside such a
 * term: it is a variable, and its contract is a hypothesis. */
typedef struct {
    InexactKind kind;
    int32_t precision;    /* 0 for the 80x family */
    int32_t min_exponent; /* or NO_MIN_EXPONENT */
    int32_t is_reverted;  /* an INEXACT_FMA whose operand is c + a * b; wide, to leave no padding */
} Inexact;

typedef struct {
    TermKind kind;
    TermId left, right; /* NONE when absent */
    uint32_t parameter; /* indexes the store's names, constants, roundings, inexacts or formulas */
} Term;

typedef enum {
    FORMULA_IN,       /* lower <= left <= upper; a NONE end is no constraint */
    FORMULA_RELATIVE, /* left = right * (1 + e) for some e with lower <= e <= upper */
    FORMULA_EQUAL,    /* left = right */
    FORMULA_FIX,      /* @FIX(left, size) */
    FORMULA_FLT,      /* @FLT(left, size), with size >= 1 */
    FORMULA_ASK,      /* left in ?, or left -/ right in ?; never part of a proof */
    FORMULA_NOT,      /* in the connectives, left and right are formulas */
    FORMULA_AND,
    FORMULA_OR,
    FORMULA_IMPLIES,
} FormulaKind;

/* How a formula is shown. It means the same whatever its spelling. */
typedef enum {
    SPELLING_PLAIN,
    SPELLING_COMPARED, /* s - t <= 0 as s <= t, and s - t >= 0 as s >= t */
    SPELLING_REVERSED, /* t <= c as c >= t, and t >= c as c <= t */
    SPELLING_STRICT,   /* not s >= t as s < t, and not s <= t as s > t */
    SPELLING_SCALED,   /* s + t -/ t as s // t */
} Spelling;

typedef struct {
    FormulaKind kind;
    uint32_t left, right; /* NONE when absent */
    TermId lower, upper;  /* constants, or NONE */
    int32_t size;
    Spelling spelling;
    bool asks; /* contains a FORMULA_ASK */
} Formula;

typedef struct {
    ARRAY(Term) terms;
    ARRAY(Formula) formulas;
    ARRAY(char *) names;
    ARRAY(mpq_ptr) constants;
    ARRAY(Rounding) roundings;
    ARRAY(Inexact) inexacts;
    Index term_index, formula_index, name_index, constant_index, operator_index;
    bool has_words; /* some operator has one; other scripts are spared the search for them */
    Arena arena;
} Store; /* all zeros is the empty store */

void store_clear(Store *store);

/* By value, since the tables move when they grow. */
static inline Term term_at(const Store *store, TermId id)
{
    return store->terms.items[id];
}

static inline TermKind term_kind(const Store *store, TermId id)
{
    return store->terms.items[id].kind;
}

static inline bool term_is(const Store *store, TermId id, TermKind kind, TermId left, TermId right)
{
    Term term = term_at(store, id);
    return term.kind == kind && term.left == left && term.right == right;
}

static inline bool term_is_square(Term term)
{
    return term.kind == TERM_MULTIPLY && term.left == term.right;
}

/* Strips the outer roundings only. */
static inline TermId term_without_roundings(const Store *store, TermId term)
{
    while (term_kind(store, term) == TERM_ROUND)
        term = term_at(store, term).left;
    return term;
}

/* Of a TERM_IF, whose operands are its branches. The terms in it come before that term too. */
static inline FormulaId term_condition(const Store *store, TermId selection)
{
    return term_at(store, selection).parameter;
}

/* Whether the term is (s - t) / ulp(op, t). */
bool term_is_ulps(const Store *store, TermId id);
/* Whether an elementary function occurs in it. */
bool term_has_function(const Store *store, TermId root);

/* These four require a term of the right kind. Pointers live as long as the store. */
const char *term_name(const Store *store, TermId variable);
mpq_srcptr term_value(const Store *store, TermId constant);
Rounding term_rounding(const Store *store, TermId rounded); /* or of a TERM_ULP */
Inexact term_inexact_operator(const Store *store, TermId inexact);
/* The value of an atom's end, or NULL for NONE. */
mpq_srcptr term_bound(const Store *store, TermId end);

TermId term_variable(Store *store, const char *name, size_t length);
/* `value` is in lowest terms. */
TermId term_constant(Store *store, mpq_srcptr value);
TermId term_integer(Store *store, long value);
/* NONE for an infinite value. */
TermId term_dyadic(Store *store, mpfr_srcptr value);
TermId term_round(Store *store, Rounding rounding, TermId operand);
TermId term_ulp(Store *store, Rounding rounding, TermId operand);
TermId term_ulps(Store *store, Rounding rounding, TermId computed, TermId exact);
TermId term_if(Store *store, FormulaId condition, TermId then, TermId otherwise);
TermId term_inexact(Store *store, Inexact inexact, TermId exact);
/* An exact operator; `right` is NONE for the unary ones. */
TermId term_make(Store *store, TermKind kind, TermId left, TermId right);
/* As term_make, but NONE if the term does not exist or `left` is NONE. */
TermId term_find(const Store *store, TermKind kind, TermId left, TermId right);
/* base^exponent, by squaring, for an exponent of at least 1. */
TermId term_power(Store *store, TermId base, uint32_t exponent);
/* The operator of `model` applied to other operands. */
TermId term_rebuild(Store *store, TermId model, TermId left, TermId right);
/* The distinct subterms of the roots, with those of their conditions, in increasing order, into an
 * empty list. */
void term_collect(IdList *subterms, const Store *store, const TermId *roots, size_t count);
