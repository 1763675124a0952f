/* The engine assumes the defaults of the thread's numeric state, and programs that study rounding
 * change them: the rounding mode, the traps, and MPFR's exponent range. */
#pragma once

#include <fenv.h>
#include <locale.h>

#include <mpfr.h>

typedef struct {
    fenv_t environment;
    locale_t locale;
    mpfr_exp_t least_exponent, greatest_exponent;
    mpfr_flags_t flags;
} NumericState;

/* Saves the thread's state, and sets the defaults. */
void numeric_state_enter(NumericState *saved);
void numeric_state_leave(const NumericState *saved);
