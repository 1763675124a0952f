/* The floating-point formats that have a name, and so a largest number. */
#pragma once

#include "number/rounding.h"

typedef struct {
    const char *name;
    int32_t precision, min_exponent;
} NamedFormat;

static const NamedFormat named_formats[] = {
    {"ieee_16", 11, -24},   {"bfloat_16", 8, -133},    {"ieee_32", 24, -149},
    {"ieee_64", 53, -1074}, {"ieee_128", 113, -16494}, {"x86_80", 64, -16445},
};

/* The name of the rounding's format, however that was spelt; or NULL. */
const char *format_name(Rounding rounding);

/* In IEEE 754's layout, the finite numbers are those below 2 to this power. */
static inline int32_t format_max_exponent(Rounding rounding)
{
    return 3 - rounding.min_exponent - rounding.precision;
}

void format_largest(mpq_ptr largest, Rounding rounding);
