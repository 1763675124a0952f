#include "term/inexact.h"

static const struct {
    const char *name;
    uint32_t arity;
    TermKind operation; /* on the first two arguments */
} families[] = {
    [INEXACT_ADD] = {"add_rel", 2, TERM_ADD},
    [INEXACT_SUBTRACT] = {"sub_rel", 2, TERM_SUBTRACT},
    [INEXACT_MULTIPLY] = {"mul_rel", 2, TERM_MULTIPLY},
    [INEXACT_FMA] = {"fma_rel", 3, TERM_MULTIPLY},
    [INEXACT_HOMOGEN80X] = {.name = "homogen80x", .arity = 1},
    [INEXACT_HOMOGEN80X_INIT] = {.name = "homogen80x_init", .arity = 1},
    [INEXACT_FLOAT80X] = {.name = "float80x", .arity = 1},
};

const char *inexact_name(InexactKind kind)
{
    return families[kind].name;
}

uint32_t inexact_arity(InexactKind kind)
{
    return families[kind].arity;
}

TermId inexact_apply(Store *store, Inexact inexact, const TermId *arguments)
{
    uint32_t arity = inexact_arity(inexact.kind);
    TermId exact = arguments[0];
    if (arity > 1)
        exact = term_make(store, families[inexact.kind].operation, exact, arguments[1]);
    if (arity > 2)
        exact = inexact.is_reverted ? term_make(store, TERM_ADD, arguments[2], exact)
                                    : term_make(store, TERM_ADD, exact, arguments[2]);
    return term_inexact(store, inexact, exact);
}

uint32_t inexact_arguments(TermId arguments[INEXACT_MAX_ARITY], const Store *store, TermId inexact)
{
    Inexact function = term_inexact_operator(store, inexact);
    uint32_t arity = inexact_arity(function.kind);
    arguments[0] = term_at(store, inexact).left;
    if (arity > 2) {
        Term sum = term_at(store, arguments[0]);
        arguments[0] = function.is_reverted ? sum.right : sum.left;
        arguments[2] = function.is_reverted ? sum.left : sum.right;
    }
    if (arity > 1) {
        arguments[1] = term_at(store, arguments[0]).right;
        arguments[0] = term_at(store, arguments[0]).left;
    }
    return arity;
}

static TermId scaled_integer(Store *store, long mantissa, long exponent)
{
    MPFR_DECL_INIT(value, 32);
    mpfr_set_si_2exp(value, mantissa, exponent, MPFR_RNDN);
    return term_dyadic(store, value);
}

static FormulaId within_relative(Store *store, TermId a, TermId b, long mantissa, long exponent)
{
    TermId lower = scaled_integer(store, -mantissa, exponent);
    return formula_range(store, a, b, lower, scaled_integer(store, mantissa, exponent));
}

static FormulaId between_doubles(Store *store, TermId value, TermId exact)
{
    TermId zero = term_integer(store, 0);
    TermId below = term_round(store, (Rounding){53, -1074, DIRECTION_DN}, exact);
    TermId above = term_round(store, (Rounding){53, -1074, DIRECTION_UP}, exact);
    FormulaId over =
        formula_range(store, term_make(store, TERM_SUBTRACT, value, below), NONE, zero, NONE);
    FormulaId under =
        formula_range(store, term_make(store, TERM_SUBTRACT, value, above), NONE, NONE, zero);
    return formula_make(store, FORMULA_AND, over, under);
}

FormulaId term_contract(Store *store, TermId inexact)
{
    Inexact function = term_inexact_operator(store, inexact);
    TermId exact = term_at(store, inexact).left;
    if (function.kind == INEXACT_HOMOGEN80X)
        return within_relative(store, inexact, exact, 2049, -64);
    if (function.kind == INEXACT_HOMOGEN80X_INIT)
        return within_relative(store, exact, inexact, 2049, -64);
    if (function.kind == INEXACT_FLOAT80X)
        return between_doubles(store, inexact, exact);
    FormulaId accurate = within_relative(store, inexact, exact, 1, -function.precision);
    if (function.min_exponent == NO_MIN_EXPONENT)
        return accurate;
    TermId threshold = scaled_integer(store, 1, function.min_exponent);
    FormulaId tiny =
        formula_range(store, term_make(store, TERM_ABS, exact, NONE), NONE, NONE, threshold);
    return formula_make(store, FORMULA_OR, tiny, accurate);
}
