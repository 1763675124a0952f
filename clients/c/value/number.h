/* Exact rationals, and the two formats. Equal numbers have equal ids. */
#pragma once

#include "c/value/machine.h"

typedef struct {
    int32_t width, fraction, bias; /* bits in all, bits of the fraction, the exponent's bias */
    Rounding nearest;
} Layout;

static const Layout layouts[] = {
    [BINARY32] = {32, 23, 127, {24, -149, DIRECTION_NE}},
    [BINARY64] = {64, 52, 1023, {53, -1074, DIRECTION_NE}},
};

static inline Rounding rounding_directed(Rounding rounding, Direction direction)
{
    return (Rounding){rounding.precision, rounding.min_exponent, direction};
}

static inline Rounding rounding_to_integer(Direction direction)
{
    return (Rounding){0, 0, direction};
}

static inline bool is_number(const Machine *m, TermId term)
{
    return term_kind(&m->store, term) == TERM_CONSTANT;
}

Number number_of(Machine *m, long integer);
Number number_of_unsigned(Machine *m, uint64_t integer);
Number number_power(Machine *m, long exponent); /* of two */
/* Of an integer, modulo 2^64. */
uint64_t number_low_bits(const Machine *m, Number a);
/* Of an integer that fits. */
long number_to_long(const Machine *m, Number a);

Number number_add(Machine *m, Number a, Number b);
Number number_subtract(Machine *m, Number a, Number b);
Number number_multiply(Machine *m, Number a, Number b);
Number number_divide(Machine *m, Number a, Number b);
/* The greatest rational of which both are multiples. */
Number number_gcd(Machine *m, Number a, Number b);
Number number_negate(Machine *m, Number a);
Number number_abs(Machine *m, Number a);
Number number_offset(Machine *m, Number a, long b);
Number number_round(Machine *m, Number a, Rounding rounding);
Number number_floor(Machine *m, Number a);
/* The next number of the rounding's grid, which holds `a`, upward for 1 and downward for -1. */
Number number_step(Machine *m, Number a, Rounding grid, int side);
/* The root, rounded down for -1 and up for 1, to more bits than two roundings can tell. */
Number number_sqrt(Machine *m, Number a, int side);

int number_sign(const Machine *m, Number a);
int number_compare(const Machine *m, Number a, Number b);
Number number_min(const Machine *m, Number a, Number b);
Number number_max(const Machine *m, Number a, Number b);
bool number_is_integer(const Machine *m, Number a);
bool number_is_multiple(Machine *m, Number a, Number unit);
bool number_is_power(Machine *m, Number a);
/* The e with 2^e <= |a| < 2^(e+1), for a nonzero. */
long number_binade(Machine *m, Number a);
/* The machine words that it takes. */
size_t number_size(const Machine *m, Number a);

Number format_greatest(Machine *m, Format format);
Number format_least_normal(Machine *m, Format format);
/* The bits of infinity. */
Number format_infinity(Machine *m, Format format);
/* Between the nonnegative numbers of a format and their bits. */
Number format_encode(Machine *m, Format format, Number x);
Number format_decode(Machine *m, Format format, Number bits);
