/* Comparisons of two terms. Each is a range with one end, or the negation of one, in a spelling. */
#pragma once

#include "term/formula.h"

typedef struct {
    TermId left, right;
    bool is_upward; /* left <= right or left < right */
    bool is_strict;
} Comparison;

FormulaId comparison_formula(Store *store, Comparison comparison);
/* The reverse; false unless the formula is spelt compared, reversed or strict. */
bool comparison_read(Comparison *comparison, const Store *store, FormulaId id);
/* "<=", "<", ">=" or ">". */
const char *comparison_symbol(Comparison comparison);

/* For a strict comparison, the range that it states, with its end included. Else the formula. */
Formula comparison_closure(const Store *store, FormulaId id);
