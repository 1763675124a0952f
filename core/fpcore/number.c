#include "fpcore/number.h"

#include "script/literal.h"
#include "term/script_limits.h"

#include <string.h>

static bool read_atom(Translator *translator, mpq_ptr value, const Datum *atom)
{
    const char *start = atom->text + (*atom->text == '-' || *atom->text == '+');
    const char *end = atom->text + (atom->end - atom->start);
    const char *slash = memchr(start, '/', (size_t)(end - start));
    LiteralStatus status = literal_read(value, start, (size_t)((slash ? slash : end) - start));
    if (slash && status == LITERAL_READ) {
        mpq_ptr divisor = translator->graph.scratch;
        status = literal_read(divisor, slash + 1, (size_t)(end - slash - 1));
        if (status == LITERAL_READ)
            mpq_div(value, value, divisor);
    }
    if (*atom->text == '-')
        mpq_neg(value, value);
    if (status == LITERAL_HUGE_EXPONENT)
        translator_refuse(translator, DIAGNOSTIC_LIMIT, atom,
                          "this exponent is past the limit of +/-%d", LIMIT_EXPONENT);
    else if (status == LITERAL_TOO_LONG)
        translator_refuse(translator, DIAGNOSTIC_LIMIT, atom,
                          "this number has more digits than the limit of %d", LIMIT_DIGITS);
    return status == LITERAL_READ;
}

static bool read_digits(Translator *translator, mpq_ptr value, const Datum *digits)
{
    const Datum *parts = digits->items;
    long exponent, base;
    if (digits->count != 4 || parts[1].kind != DATUM_NUMBER) {
        translator_refuse(translator, DIAGNOSTIC_SYNTAX, digits,
                          "expected (digits MANTISSA EXPONENT BASE), with three numbers");
        return false;
    }
    if (!number_read_integer(translator, &parts[3], 2, INT32_MAX, "a base", &base))
        return false;
    long limit = LIMIT_EXPONENT / (63 - __builtin_clzll((unsigned long long)base));
    if (!number_read_integer(translator, &parts[2], -limit, limit, "an exponent", &exponent) ||
        !read_atom(translator, value, &parts[1]))
        return false;
    mpq_ptr power = translator->graph.scratch;
    mpq_set_ui(power, 1, 1);
    mpz_ui_pow_ui(exponent < 0 ? mpq_denref(power) : mpq_numref(power), (unsigned long)base,
                  (unsigned long)labs(exponent));
    mpq_mul(value, value, power);
    return true;
}

NodeId number_read(Translator *translator, const Datum *literal)
{
    NodeId number = map_get(&translator->literals, (uintptr_t)literal);
    if (number != NONE)
        return number;
    mpq_t value;
    mpq_init(value);
    /* A long number costs its time even if it is met again. */
    if ((literal->kind == DATUM_LIST ? read_digits : read_atom)(translator, value, literal) &&
        translator_afford(translator,
                          (uint32_t)(mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value))),
                          literal)) {
        number = graph_number(&translator->graph, value);
        map_set(&translator->literals, (uintptr_t)literal, number);
    }
    mpq_clear(value);
    return number;
}

bool number_read_integer(Translator *translator, const Datum *literal, long least, long greatest,
                         const char *what, long *value)
{
    NodeId number = literal->kind == DATUM_NUMBER ? number_read(translator, literal) : NONE;
    if (node_integer(&translator->graph, number, INT32_MAX, value) && *value >= least &&
        *value <= greatest)
        return true;
    translator_refuse(translator, number == NONE ? DIAGNOSTIC_SYNTAX : DIAGNOSTIC_LIMIT, literal,
                      "%s must be an integer within the limits %ld and %ld", what, least, greatest);
    return false;
}
