#include "c/value/number.h"

enum { REMEMBERED = 1 << 17, ROOT_BITS = 256 };

typedef enum { ADD = 1, SUBTRACT, MULTIPLY, DIVIDE, GCD, INTEGER, POWER, ROUND } Operation;

static mpq_srcptr value(const Machine *m, Number a)
{
    return term_value(&m->store, a);
}

static Calculation *slot_of(Machine *m, uint32_t operation, uint32_t left, uint32_t right)
{
    if (!m->calculations)
        m->calculations = memory_allocate(REMEMBERED, sizeof *m->calculations);
    Calculation *slot = &m->calculations[hash_triple(operation, left, right) % REMEMBERED];
    if (slot->operation != operation || slot->left != left || slot->right != right)
        *slot = (Calculation){operation, left, right, NONE};
    return slot;
}

static Number keep(Machine *m)
{
    return term_constant(&m->store, m->scratch);
}

static Number calculate(Machine *m, Operation operation, Number a, Number b,
                        void (*function)(mpq_ptr, mpq_srcptr, mpq_srcptr))
{
    Calculation *slot = slot_of(m, operation, a, b);
    if (slot->result == NONE) {
        function(m->scratch, value(m, a), value(m, b));
        slot->result = keep(m);
    }
    return slot->result;
}

Number number_of(Machine *m, long integer)
{
    Calculation *slot = slot_of(m, INTEGER, (uint32_t)((uint64_t)integer >> 32), (uint32_t)integer);
    if (slot->result == NONE)
        slot->result = term_integer(&m->store, integer);
    return slot->result;
}

Number number_of_unsigned(Machine *m, uint64_t integer)
{
    mpq_set_ui(m->scratch, integer, 1);
    return keep(m);
}

Number number_power(Machine *m, long exponent)
{
    Calculation *slot = slot_of(m, POWER, (uint32_t)exponent, 0);
    if (slot->result == NONE) {
        mpq_set_ui(m->scratch, 1, 1);
        (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(m->scratch, m->scratch, labs(exponent));
        slot->result = keep(m);
    }
    return slot->result;
}

uint64_t number_low_bits(const Machine *m, Number a)
{
    uint64_t magnitude = mpz_get_ui(mpq_numref(value(m, a)));
    return number_sign(m, a) < 0 ? -magnitude : magnitude;
}

long number_to_long(const Machine *m, Number a)
{
    return mpz_get_si(mpq_numref(value(m, a)));
}

Number number_add(Machine *m, Number a, Number b)
{
    return calculate(m, ADD, a, b, mpq_add);
}

Number number_subtract(Machine *m, Number a, Number b)
{
    return calculate(m, SUBTRACT, a, b, mpq_sub);
}

Number number_multiply(Machine *m, Number a, Number b)
{
    return calculate(m, MULTIPLY, a, b, mpq_mul);
}

Number number_divide(Machine *m, Number a, Number b)
{
    return calculate(m, DIVIDE, a, b, mpq_div);
}

static void common_divisor(mpq_ptr result, mpq_srcptr a, mpq_srcptr b)
{
    mpz_gcd(mpq_numref(result), mpq_numref(a), mpq_numref(b));
    mpz_lcm(mpq_denref(result), mpq_denref(a), mpq_denref(b));
}

Number number_gcd(Machine *m, Number a, Number b)
{
    return calculate(m, GCD, a, b, common_divisor);
}

Number number_negate(Machine *m, Number a)
{
    return number_subtract(m, number_of(m, 0), a);
}

Number number_abs(Machine *m, Number a)
{
    return number_sign(m, a) < 0 ? number_negate(m, a) : a;
}

Number number_offset(Machine *m, Number a, long b)
{
    return number_add(m, a, number_of(m, b));
}

Number number_round(Machine *m, Number a, Rounding rounding)
{
    uint32_t operation = ROUND + rounding.direction + DIRECTION_COUNT * rounding.precision;
    Calculation *slot = slot_of(m, operation, a, (uint32_t)rounding.min_exponent);
    if (slot->result == NONE) {
        rounding_apply_rational(m->scratch, value(m, a), rounding);
        slot->result = keep(m);
    }
    return slot->result;
}

Number number_floor(Machine *m, Number a)
{
    return number_is_integer(m, a) ? a : number_round(m, a, rounding_to_integer(DIRECTION_DN));
}

Number number_step(Machine *m, Number a, Rounding grid, int side)
{
    Number least = number_multiply(m, number_of(m, side), number_power(m, grid.min_exponent));
    return number_round(m, number_add(m, a, least),
                        rounding_directed(grid, side > 0 ? DIRECTION_UP : DIRECTION_DN));
}

Number number_sqrt(Machine *m, Number a, int side)
{
    mpfr_rnd_t direction = side > 0 ? MPFR_RNDU : MPFR_RNDD;
    MPFR_DECL_INIT(root, ROOT_BITS);
    mpfr_set_q(root, value(m, a), direction);
    mpfr_sqrt(root, root, direction);
    return term_dyadic(&m->store, root);
}

int number_sign(const Machine *m, Number a)
{
    return mpq_sgn(value(m, a));
}

int number_compare(const Machine *m, Number a, Number b)
{
    return a == b ? 0 : mpq_cmp(value(m, a), value(m, b));
}

Number number_min(const Machine *m, Number a, Number b)
{
    return number_compare(m, a, b) <= 0 ? a : b;
}

Number number_max(const Machine *m, Number a, Number b)
{
    return number_compare(m, a, b) >= 0 ? a : b;
}

bool number_is_integer(const Machine *m, Number a)
{
    return !mpz_cmp_ui(mpq_denref(value(m, a)), 1);
}

bool number_is_multiple(Machine *m, Number a, Number unit)
{
    return number_is_integer(m, number_divide(m, a, unit));
}

bool number_is_power(Machine *m, Number a)
{
    return number_sign(m, a) > 0 && a == number_power(m, number_binade(m, a));
}

long number_binade(Machine *m, Number a)
{
    long guess = (long)mpz_sizeinbase(mpq_numref(value(m, a)), 2) -
                 (long)mpz_sizeinbase(mpq_denref(value(m, a)), 2);
    return guess - (number_compare(m, number_abs(m, a), number_power(m, guess)) < 0);
}

size_t number_size(const Machine *m, Number a)
{
    return mpz_size(mpq_numref(value(m, a))) + mpz_size(mpq_denref(value(m, a)));
}

Number format_greatest(Machine *m, Format format)
{
    Layout layout = layouts[format];
    return number_subtract(m, number_power(m, layout.bias + 1),
                           number_power(m, layout.bias - layout.fraction));
}

Number format_least_normal(Machine *m, Format format)
{
    return number_power(m, 1 - layouts[format].bias);
}

Number format_infinity(Machine *m, Format format)
{
    return number_of(m, (2L * layouts[format].bias + 1) << layouts[format].fraction);
}

/* In the binade e, or below it if it is the least, the bits are 2^f (e + bias - 1 + x / 2^e). */
Number format_encode(Machine *m, Format format, Number x)
{
    Layout layout = layouts[format];
    long e = number_binade(m, number_max(m, x, format_least_normal(m, format)));
    Number units =
        number_offset(m, number_multiply(m, x, number_power(m, -e)), e + layout.bias - 1);
    return number_multiply(m, units, number_power(m, layout.fraction));
}

Number format_decode(Machine *m, Format format, Number bits)
{
    Layout layout = layouts[format];
    Number units = number_multiply(m, bits, number_power(m, -layout.fraction));
    long field = number_to_long(m, number_floor(m, units));
    long e = (field ? field : 1) - layout.bias;
    return number_multiply(m, number_offset(m, units, 1 - e - layout.bias), number_power(m, e));
}
