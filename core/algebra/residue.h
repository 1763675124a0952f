/* Arithmetic modulo a prime. Rational functions that agree at a pseudo-random point are almost
 * surely equal, which tells cheaply what is worth proving. */
#pragma once

#include "base/index.h"

#define PRIME 0x1FFFFFFFFFFFFFFFU /* 2^61 - 1 */

static inline uint64_t residue_times(uint64_t a, uint64_t b)
{
    __extension__ unsigned __int128 product = (unsigned __int128)a * b;
    return ((uint64_t)(product & PRIME) + (uint64_t)(product >> 61)) % PRIME;
}

static inline uint64_t residue_plus(uint64_t a, uint64_t b)
{
    return (a + b) % PRIME;
}

static inline uint64_t residue_negated(uint64_t a)
{
    return (PRIME - a) % PRIME;
}

static inline uint64_t residue_minus(uint64_t a, uint64_t b)
{
    return residue_plus(a, residue_negated(b));
}

/* By Fermat's theorem; 0 for 0. */
static inline uint64_t residue_inverse(uint64_t a)
{
    uint64_t inverse = 1;
    for (uint64_t exponent = PRIME - 2; exponent && a != 1; exponent /= 2) {
        inverse = exponent % 2 ? residue_times(inverse, a) : inverse;
        a = residue_times(a, a);
    }
    return inverse;
}

/* The value of an indeterminate. */
static inline uint64_t residue_drawn(uint64_t key)
{
    return hash_mix(hash_mix(1, key), key) % PRIME;
}
