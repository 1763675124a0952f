#include "term/options.h"

#include "base/memory.h"
#include "term/script_limits.h"
#include "term/spelling.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include <mpfr.h>

typedef enum { OPTION_ON, OPTION_OFF, OPTION_INTEGER, OPTION_REAL } OptionKind;

typedef struct {
    const char *name;
    OptionKind kind;
    size_t member;
    long least, greatest;
} Option;

#define SWITCH(prefix, name, member)                                                               \
    {prefix name, OPTION_ON, offsetof(Options, member), 0, 0},                                     \
    {                                                                                              \
        prefix "no-" name, OPTION_OFF, offsetof(Options, member), 0, 0                             \
    }

static const Option table[] = {
    {"-Eprecision", OPTION_INTEGER, offsetof(Options, precision), 1, LIMIT_PRECISION},
    {"-Edichotomy", OPTION_INTEGER, offsetof(Options, dichotomy), 0, LIMIT_EXPONENT},
    {"-Echange-threshold", OPTION_REAL, offsetof(Options, change_threshold), 0, 1},
    SWITCH("-E", "auto-dichotomy", auto_dichotomy),
    SWITCH("-E", "reverted-fma", reverted_fma),
    SWITCH("-W", "dichotomy-failure", warn_dichotomy_failure),
    SWITCH("-W", "hint-difference", warn_hint_difference),
    SWITCH("-W", "null-denominator", warn_null_denominator),
    SWITCH("-W", "unbound-variable", warn_unbound_variable),
};

Options options_default(void)
{
    return (Options){.effort = EFFORT_NORMAL,
                     .precision = 60,
                     .dichotomy = 100,
                     .change_threshold = 0.01,
                     .auto_dichotomy = true,
                     .tries_hints = true,
                     .warn_overflow = true,
                     .warn_dichotomy_failure = true,
                     .warn_hint_difference = true,
                     .warn_null_denominator = true,
                     .warn_unbound_variable = true};
}

/* NaN unless the text is one number. MPFR takes a point whatever the locale. */
static double read_number(const char *text, size_t length)
{
    char *copy = memory_copy_string(text, length), *end;
    MPFR_DECL_INIT(value, 53);
    mpfr_strtofr(value, copy, &end, 10, MPFR_RNDN);
    bool whole = length && end == copy + length;
    free(copy);
    return whole ? mpfr_get_d(value, MPFR_RNDN) : NAN;
}

/* `rest` is what follows the name: nothing, or `=` and a value. */
static bool set(Options *options, const Option *option, const char *rest, size_t length,
                Text *complaint)
{
    void *member = (char *)options + option->member;
    if (option->kind <= OPTION_OFF) {
        if (length)
            text_format(complaint, "%s takes no value", option->name);
        else
            *(bool *)member = option->kind == OPTION_ON;
        return !length;
    }
    bool integer = option->kind == OPTION_INTEGER;
    double value = length ? read_number(rest + 1, length - 1) : NAN;
    if (!(value >= (double)option->least && value <= (double)option->greatest) ||
        (integer && value != floor(value))) {
        text_format(complaint, "%s takes %s from %ld to the limit of %ld, after '='", option->name,
                    integer ? "an integer" : "a number", option->least, option->greatest);
        return false;
    }
    if (integer)
        *(int32_t *)member = (int32_t)value;
    else
        *(double *)member = value;
    return true;
}

bool options_apply(Options *options, const char *flag, size_t length, Text *complaint)
{
    const char *equals = memchr(flag, '=', length);
    size_t name = equals ? (size_t)(equals - flag) : length;
    const Option *nearest = table;
    unsigned best = UINT_MAX;
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        unsigned distance = spelling_distance(flag, name, option->name);
        if (!distance)
            return set(options, option, flag + name, length - name, complaint);
        if (distance < best) {
            best = distance;
            nearest = option;
        }
    }
    size_t shown = length < 60 ? length : 60;
    while (shown && shown < length && (flag[shown] & 0xC0) == 0x80)
        shown--;
    text_format(complaint, "unrecognized option '%.*s'; the nearest is %s%s", (int)shown, flag,
                nearest->name, nearest->kind <= OPTION_OFF ? "" : "=...");
    return false;
}

bool effort_read(Effort *effort, const char *name)
{
    static const char *const names[] = {"quick", "normal", "thorough"};
    for (Effort known = EFFORT_QUICK; known <= EFFORT_THOROUGH; known++)
        if (!strcmp(name, names[known])) {
            *effort = known;
            return true;
        }
    return false;
}

static bool flags_agree(const Options *a, const Options *b, const char *prefix)
{
    for (const Option *option = table; option < table + COUNT_OF(table); option++) {
        size_t size = option->kind == OPTION_REAL      ? sizeof(double)
                      : option->kind == OPTION_INTEGER ? sizeof(int32_t)
                                                       : sizeof(bool);
        if (!strncmp(option->name, prefix, strlen(prefix)) &&
            memcmp((const char *)a + option->member, (const char *)b + option->member, size) != 0)
            return false;
    }
    return a->unconstrained == b->unconstrained;
}

bool options_parse_alike(const Options *a, const Options *b)
{
    return flags_agree(a, b, "-") && a->language == b->language && a->safety == b->safety &&
           !strcmp(a->function, b->function);
}

bool options_search_alike(const Options *a, const Options *b)
{
    return flags_agree(a, b, "-E") && a->effort == b->effort;
}
