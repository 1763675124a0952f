#include "numeric_state.h"

#include <stdlib.h>

void numeric_state_enter(NumericState *saved)
{
    fegetenv(&saved->environment);
    fesetenv(FE_DFL_ENV);
    /* Numbers are read and printed with a decimal point. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        abort();
    saved->locale = uselocale(plain);
    saved->least_exponent = mpfr_get_emin();
    saved->greatest_exponent = mpfr_get_emax();
    saved->flags = mpfr_flags_save();
    mpfr_set_emin(MPFR_EMIN_DEFAULT);
    mpfr_set_emax(MPFR_EMAX_DEFAULT);
}

void numeric_state_leave(const NumericState *saved)
{
    /* MPFR's caches are per thread, and would leak when the thread ends. */
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    mpfr_set_emin(saved->least_exponent);
    mpfr_set_emax(saved->greatest_exponent);
    mpfr_flags_restore(saved->flags, MPFR_FLAGS_ALL);
    freelocale(uselocale(saved->locale));
    fesetenv(&saved->environment);
}
