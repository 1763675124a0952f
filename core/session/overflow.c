#include "session/overflow.h"

#include "term/named_format.h"

enum { MOST_HUNTS = 16 };

/* The range of a rounding to a named format, if it is finite and passes the largest number. */
static const Interval *excessive_range(Strategy *strategy, const Store *store, TermId id)
{
    if (term_kind(store, id) != TERM_ROUND || !format_name(term_rounding(store, id)))
        return NULL;
    const Interval *range = strategy_range(strategy, id);
    if (!interval_is_finite(range))
        range = strategy_range(strategy, term_at(store, id).left);
    if (!interval_is_finite(range))
        return NULL;
    Rounding rounding = term_rounding(store, id);
    mpfr_srcptr extreme = interval_extreme(range);
    return !mpfr_zero_p(extreme) && mpfr_get_exp(extreme) > format_max_exponent(rounding) ? range
                                                                                          : NULL;
}

static void warn(const Presentation *presentation, Hazard hazard, const Interval *range,
                 Diagnostics *diagnostics)
{
    Rounding rounding = term_rounding(presentation->store, hazard.operation);
    mpq_t exact;
    mpq_init(exact);
    format_largest(exact, rounding);
    MPFR_DECL_INIT(largest, 53);
    mpfr_set_q(largest, exact, MPFR_RNDZ);
    mpq_clear(exact);
    char figures[160];
    mpfr_snprintf(figures, sizeof figures, "[%.6RDg, %.6RUg], passes the largest number, %.6Rg",
                  range->lower, range->upper, largest);
    Text term = {0};
    present_term(&term, presentation, hazard.operation, hazard.span);
    diagnostics_add(diagnostics, DIAGNOSTIC_OVERFLOW, hazard.span,
                    "'%s' can overflow %s: its best range, %s; bounds hold only where nothing "
                    "overflows, which --safety checks",
                    text_string(&term), format_name(rounding), figures);
    text_clear(&term);
}

void warn_of_overflow(Strategy *strategy, Store *store, const Presentation *presentation,
                      Deadline *deadline, Diagnostics *diagnostics)
{
    TermId first = 0;
    while (first < store->terms.count && !excessive_range(strategy, store, first))
        first++;
    if (first == store->terms.count)
        return;
    Hazards hazards = hazards_find(store, presentation->script, &(IdList){0},
                                   presentation->translation, deadline);
    bool *is_tainted = memory_allocate(store->terms.count, sizeof *is_tainted);
    TermId next = first;
    for (uint32_t i = 0, hunts = 0; i < hazards.count && hunts < MOST_HUNTS; i++) {
        Hazard hazard = hazards.items[i];
        if (!excessive_range(strategy, store, hazard.operation))
            continue;
        for (; next <= hazard.operation; next++) {
            Term term = term_at(store, next);
            is_tainted[next] = (term.left != NONE && is_tainted[term.left]) ||
                               (term.right != NONE && is_tainted[term.right]);
        }
        if (is_tainted[hazard.operation])
            continue;
        hunts++;
        is_tainted[hazard.operation] = strategy_falsifies(strategy, hazard_formula(store, hazard));
        if (is_tainted[hazard.operation])
            warn(presentation, hazard, excessive_range(strategy, store, hazard.operation),
                 diagnostics);
    }
    free(is_tainted);
    array_clear(&hazards);
}
