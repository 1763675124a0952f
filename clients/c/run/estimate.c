#include "c/run/estimate.h"

#include "c/run/library.h"

#include <stdio.h>
#include <string.h>

/* pow is exp(b log a), so it is listed as the product, and hypot as the root. */
static bool find_function(const char *name, TermKind *kind, Format *format)
{
    for (*kind = 0; *kind < (TermKind)TERM_KIND_COUNT; ++*kind) {
        const char *word = *kind == TERM_MULTIPLY                            ? "pow"
                           : *kind == TERM_SQRT                              ? "hypot"
                           : operator_is_function(*kind) && *kind != TERM_PI ? operators[*kind].word
                                                                             : NULL;
        if (word && library_names(name, word, format))
            return true;
    }
    return false;
}

bool estimate_is_possible(const char *name)
{
    return find_function(name, &(TermKind){0}, &(Format){0});
}

static void require_domain(Machine *m, TermKind kind, TermId a, Format format)
{
    Number one = number_of(m, 1), minus_one = number_of(m, -1);
    Range domain = UNKNOWN_RANGE;
    if (kind == TERM_LOG || kind == TERM_LOG2 || kind == TERM_LOG10 || kind == TERM_MULTIPLY)
        domain.lower = number_step(m, number_of(m, 0), layouts[format].nearest, 1);
    else if (kind == TERM_LOG1P)
        domain.lower = number_step(m, minus_one, layouts[format].nearest, 1);
    else if (kind == TERM_ASIN || kind == TERM_ACOS)
        domain = (Range){minus_one, one};
    if (domain.lower != NONE)
        real_require(m, a, domain, DUTY_DOMAIN,
                     kind == TERM_MULTIPLY ? "has a positive base" : "is in its domain");
}

static TermId exact_value(Machine *m, TermKind kind, const Value *arguments)
{
    TermId a = float_term(m, arguments[0].real);
    require_domain(m, kind, a, arguments[0].real.format);
    if (operator_is_function(kind))
        return real_apply(m, kind, a, NONE);
    TermId b = float_term(m, arguments[1].real);
    if (kind == TERM_MULTIPLY)
        return real_apply(m, TERM_EXP, real_multiply(m, b, real_apply(m, TERM_LOG, a, NONE)), NONE);
    TermId square = real_multiply(m, a, a);
    return real_apply(m, TERM_SQRT, real_add(m, square, real_multiply(m, b, b)), NONE);
}

/* Calls with the same arguments have the same value. */
static TermId value_for(Run *run, Estimate wanted, Format format)
{
    for (uint32_t i = 0; i < run->estimates.count; i++) {
        Estimate known = run->estimates.items[i];
        if (known.exact == wanted.exact && known.accuracy == wanted.accuracy &&
            !memcmp(known.arguments, wanted.arguments, sizeof known.arguments))
            return known.value;
    }
    char name[sizeof "call 4294967295"];
    int length = snprintf(name, sizeof name, "call %u", run->estimates.count);
    wanted.variable = term_variable(&run->m->store, name, (size_t)length);
    wanted.value = term_round(&run->m->store, layouts[format].nearest, wanted.variable);
    array_push(&run->estimates, wanted);
    return machine_note_origin(run->m, wanted.value);
}

bool estimate_call(Run *run, const Code *code, const char *name, const Value *arguments,
                   Value *result)
{
    Machine *m = run->m;
    const Accuracy *accuracy = NULL;
    for (uint32_t i = 0; i < run->accuracies.count; i++)
        if (!strcmp(run->accuracies.items[i].name, name))
            accuracy = &run->accuracies.items[i];
    TermKind kind;
    Format format;
    if (!accuracy || !find_function(name, &kind, &format))
        return false;
    library_check_types(m, code, operator_is_function(kind) ? "ff" : "fff", format);
    TermId term = exact_value(m, kind, arguments);
    if (!m->is_ideal) {
        Estimate wanted = {
            NONE, NONE, term, {arguments[0].real, arguments[code->count - 1].real}, accuracy, code};
        term = value_for(run, wanted, format);
        grid_note(m, term, format_grid(format));
    }
    *result = value_of_float(float_round(m, format, term, (Atom){.zero = ZERO_UNKNOWN}));
    return true;
}
