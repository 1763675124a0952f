/* Calls compiled functions. Each line of input has the number of one, and its arguments as doubles.
 * Each line of output has whether the call trapped or raised overflow, invalid or division by zero,
 * and then its outputs: floats, and then integers. */
#include "driver.h"

#include <fenv.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

static sigjmp_buf recovery;

static void recover(int cause)
{
    siglongjmp(recovery, cause);
}

static int faults(Caller *caller, const double *inputs, double *floats, long long *integers)
{
    if (sigsetjmp(recovery, 1))
        return 1;
    feclearexcept(FE_ALL_EXCEPT);
    caller(inputs, floats, integers);
    return fetestexcept(FE_OVERFLOW | FE_INVALID | FE_DIVBYZERO) != 0;
}

int main(void)
{
    const int traps[] = {SIGILL, SIGFPE, SIGTRAP, SIGSEGV};
    for (size_t i = 0; i < sizeof traps / sizeof *traps; i++)
        sigaction(traps[i], &(struct sigaction){.sa_handler = recover}, NULL);
    for (char line[1024], *at; fgets(line, sizeof line, stdin);) {
        double inputs[MOST_VALUES], floats[MOST_VALUES] = {0};
        long long integers[MOST_VALUES] = {0};
        Caller *caller = callers[strtol(line, &at, 10)];
        for (int i = 0; i < MOST_VALUES; i++)
            inputs[i] = strtod(at, &at);
        printf("%d", faults(caller, inputs, floats, integers));
        for (int i = 0; i < MOST_VALUES; i++)
            printf(" %a", floats[i]);
        for (int i = 0; i < MOST_VALUES; i++)
            printf(" %lld", integers[i]);
        puts("");
    }
    return 0;
}
