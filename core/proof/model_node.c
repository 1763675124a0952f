/* The polynomial and the range of each kind of node. */
#include "number/grid.h"
#include "proof/model_series.h"

/* A node on its way to a value. */
typedef struct {
    ModelState *state;
    Symbols *symbols;
    Ledger *ledger;
    const ModelNode *node;
    ModelValue a, b;
    const Interval *given;
    Laurent polynomial; /* these two start as a's */
    Interval *range;
} Making;

/* c + [I - c], for a point c. */
static Laurent around(const Making *m, const Interval *point, const Interval *range)
{
    LOCAL_INTERVAL(offset, m->symbols->precision);
    interval_subtract(offset, range, point);
    return laurent_add(m->ledger, laurent_constant(m->ledger, dyadic_of(m->ledger, point->lower)),
                       symbols_add_noise(m->symbols, offset));
}

static void make_leaf(Making *m)
{
    bool is_constant = m->node->kind == MODEL_CONSTANT;
    LOCAL_INTERVAL(point, is_constant ? interval_precision(m->given) : m->symbols->precision);
    interval_set(m->range, m->given);
    if (m->node->kind == MODEL_INPUT) {
        m->polynomial = symbols_add(m->symbols, SYMBOL_INPUT, m->range, (Laurent){0});
    } else if (is_constant) {
        mpfr_set(point->lower, m->given->lower, MPFR_RNDD);
        mpfr_set(point->upper, m->given->lower, MPFR_RNDU);
        m->polynomial = around(m, point, m->given);
    } else {
        interval_centre(point, m->range);
        m->polynomial = interval_is_finite(point) ? around(m, point, m->range) : (Laurent){0};
        m->ledger->work = interval_is_finite(point) ? m->ledger->work : -1;
    }
}

static bool make_operation(Making *m)
{
    TermKind kind = term_kind(m->state->store, m->node->term);
    Laurent a = m->a.polynomial, b = m->b.polynomial;
    bool is_square = kind == TERM_MULTIPLY && m->node->left == m->node->right;
    if (!operator_enclose(m->range, kind, m->a.range, is_square ? NULL : m->b.range))
        return false;
    switch (kind) {
    case TERM_NEGATE:
        m->polynomial = laurent_negate(m->ledger, a);
        return true;
    case TERM_ABS:
        if (!interval_is_nonnegative(m->a.range))
            m->polynomial = interval_is_nonpositive(m->a.range)
                                ? laurent_negate(m->ledger, a)
                                : symbols_add_noise(m->symbols, m->range);
        return true;
    case TERM_SQRT:
        m->polynomial = model_series(m->state, m->node, m->a);
        return true;
    case TERM_ADD:
        m->polynomial = laurent_add(m->ledger, a, b);
        return true;
    case TERM_SUBTRACT:
        m->polynomial = laurent_subtract(m->ledger, a, b);
        return true;
    case TERM_MULTIPLY:
        m->polynomial = laurent_multiply(m->ledger, a, b);
        return true;
    case TERM_DIVIDE:
        m->polynomial = laurent_multiply(m->ledger, a, model_series(m->state, m->node, m->b));
        return true;
    case TERM_ANY_FUNCTION:
        if (!interval_is_finite(m->range))
            return false;
        m->polynomial = model_function(m->state, m->node, m->a, m->range);
        return true;
    case TERM_MIN:
    case TERM_MAX:
    case TERM_IF:
    case TERM_ULP:
    case TERM_VARIABLE:
    case TERM_CONSTANT:
    case TERM_ROUND:
    case TERM_INEXACT:
        break;
    }
    return false;
}

static void add_offset(Making *m, const Interval *offset)
{
    m->polynomial = laurent_add(m->ledger, m->polynomial, symbols_add_noise(m->symbols, offset));
}

static void add_scaled(Making *m, const Interval *ratio)
{
    Laurent error =
        laurent_multiply(m->ledger, m->polynomial, symbols_add_noise(m->symbols, ratio));
    m->polynomial = laurent_add(m->ledger, m->polynomial, error);
}

static bool make_relative_rounding(Making *m, Rounding rounding, Interval *error)
{
    const Interval *a = m->a.range;
    if (rounding_is_fixed(rounding))
        return false;
    LOCAL_INTERVAL(ratio, m->symbols->precision);
    LOCAL_INTERVAL(scratch, m->symbols->precision);
    interval_abs(scratch, a);
    bool is_normal = !rounding_underflows(rounding) ||
                     (!interval_contains_zero(a) && rounding_is_normal(scratch->lower, rounding));
    rounding_relative_error(ratio, rounding);
    if (is_normal && !interval_contains_zero(a)) {
        interval_divide(scratch, error, a);
        interval_intersect(ratio, ratio, scratch);
    }
    add_scaled(m, ratio);
    if (!is_normal) {
        grid_error_of_flt(error, rounding);
        add_offset(m, error);
    }
    return true;
}

static bool make_rounding(Making *m)
{
    Rounding rounding = term_rounding(m->state->store, m->node->term);
    LOCAL_INTERVAL(error, m->symbols->precision);
    rounding_range(m->range, m->a.range, rounding);
    rounding_error(error, m->a.range, rounding);
    if (m->node->kind == MODEL_ROUND_RELATIVE)
        return make_relative_rounding(m, rounding, error);
    add_offset(m, error);
    return true;
}

/* The nodes whose premise is an error or a range. */
static void make_given(Making *m)
{
    LOCAL_INTERVAL(given, m->symbols->precision);
    LOCAL_INTERVAL(error, m->symbols->precision);
    interval_set(given, m->given);
    if (m->node->kind == MODEL_RESTRICT) {
        interval_intersect(m->range, m->range, given);
    } else if (m->node->kind == MODEL_OFFSET) {
        interval_add(m->range, m->range, given);
        add_offset(m, given);
    } else {
        interval_multiply(error, m->range, given);
        interval_add(m->range, m->range, error);
        add_scaled(m, given);
    }
}

static void tighten(Making *m)
{
    LOCAL_INTERVAL(bound, m->symbols->precision);
    ArenaMark mark = arena_mark(&m->ledger->arena);
    symbols_bound(m->symbols, bound, symbols_unfold(m->symbols, m->polynomial, m->node->bits));
    arena_rewind(&m->ledger->arena, mark);
    interval_intersect(m->range, m->range, bound);
}

static bool make(Making *m)
{
    switch (m->node->kind) {
    case MODEL_INPUT:
    case MODEL_CENTRED:
    case MODEL_CONSTANT:
        make_leaf(m);
        return true;
    case MODEL_OPERATION:
        return make_operation(m);
    case MODEL_ROUND:
    case MODEL_ROUND_RELATIVE:
        return make_rounding(m);
    case MODEL_OFFSET:
    case MODEL_SCALE:
    case MODEL_RESTRICT:
        make_given(m);
        return true;
    case MODEL_EQUAL:
        return true;
    case MODEL_TIGHTEN:
        tighten(m);
        return true;
    case MODEL_TRIM:
        m->polynomial = symbols_trim(m->symbols, m->polynomial, m->node->bits);
        return true;
    case MODEL_NAME:
        m->polynomial = symbols_add(m->symbols, SYMBOL_NAME, m->range, m->polynomial);
        return true;
    }
    return false;
}

ModelStatus model_extend(ModelState *state, const ModelNode *node, const Interval *given)
{
    Symbols *symbols = &state->symbols;
    Making m = {.state = state,
                .symbols = symbols,
                .ledger = &symbols->ledger,
                .node = node,
                .given = given,
                .range = interval_new(&symbols->ledger.arena, symbols->precision)};
    m.a.range = m.range;
    if (node->left != NONE) {
        m.a = state->values.items[node->left];
        m.polynomial = m.a.polynomial;
        interval_set(m.range, m.a.range);
    }
    if (node->right != NONE)
        m.b = state->values.items[node->right];
    m.ledger->work--;
    if (!make(&m) || ledger_is_spent(m.ledger) || !interval_is_finite(m.range))
        return MODEL_FAILS;
    if (interval_is_empty(m.range))
        return MODEL_EMPTY;
    array_push(&state->values, ((ModelValue){m.polynomial, m.range}));
    return MODEL_HOLDS;
}
