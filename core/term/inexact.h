/* Operators that are only known to meet a contract. */
#pragma once

#include "term/formula.h"

enum { INEXACT_MAX_ARITY = 3 };

/* "add_rel", "homogen80x", ... */
const char *inexact_name(InexactKind kind);
uint32_t inexact_arity(InexactKind kind);
/* The operator applied to its arguments. Two calls are one term only if their arguments are. */
TermId inexact_apply(Store *store, Inexact inexact, const TermId *arguments);
/* Those arguments, from the term. Returns their number. */
uint32_t inexact_arguments(TermId arguments[INEXACT_MAX_ARITY], const Store *store, TermId inexact);

/* What is known of v = f(e), for a TERM_INEXACT v with operand e. With u = 2^-precision and
 * c = 2049 * 2^-64:
 *
 *     add_rel<p> and its kin     v -/ e in [-u, u]
 *     with a minimum exponent m  |e| <= 2^m \/ v -/ e in [-u, u]
 *     homogen80x                 v -/ e in [-c, c]
 *     homogen80x_init            e -/ v in [-c, c]
 *     float80x                   v - float<ieee_64,dn>(e) >= 0 /\ v - float<ieee_64,up>(e) <= 0 */
FormulaId term_contract(Store *store, TermId inexact);
