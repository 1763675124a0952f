#include "c/run/library.h"

#include "c/read/type.h"
#include "c/run/memory.h"
#include "c/run/operate.h"

#include <string.h>

typedef struct {
    Run *run;
    Machine *m;
    const Value *arguments;
    const Type *type; /* of the result */
    Format format;
    int variant;
} Call;

static Float argument(const Call *call, int place)
{
    return call->arguments[place].real;
}

static Value integer(const Call *call, long value)
{
    return value_of_integer(form_of(call->m, value), call->type);
}

/* A result that needs no rounding, and whose zero has the sign of the first argument. */
static Value exactly(const Call *call, TermId term)
{
    Machine *m = call->m;
    return value_of_float(
        float_make(m, call->format, term, zero_signed(m, argument(call, 0).sign)));
}

static TermId whole_part(const Call *call, Direction direction)
{
    return real_round(call->m, float_term(call->m, argument(call, 0)),
                      rounding_to_integer(direction));
}

static Value call_sqrt(const Call *call)
{
    return value_of_float(float_sqrt(call->m, argument(call, 0)));
}

static Value call_fma(const Call *call)
{
    return value_of_float(
        float_fma(call->m, argument(call, 0), argument(call, 1), argument(call, 2)));
}

static Value call_copysign(const Call *call)
{
    Form sign = call->variant ? argument(call, 1).sign : form_of(call->m, 0);
    return value_of_float(float_with_sign(call->m, argument(call, 0), sign));
}

static Value call_round(const Call *call)
{
    TermId whole = whole_part(call, (Direction)call->variant);
    return call->type->kind == TYPE_FLOAT ? exactly(call, whole)
                                          : value_of_whole(call->m, whole, call->type);
}

static Value call_extreme(const Call *call)
{
    Machine *m = call->m;
    Float a = argument(call, 0), b = argument(call, 1);
    if ((a.term == NONE || b.term == NONE) && !float_is_nan(m, a) && !float_is_nan(m, b))
        return call->arguments[float_is_less(m, a, b) == (call->variant == TERM_MAX)];
    TermId left = float_term(m, a), right = float_term(m, b);
    /* If just one is zero, so is the result only with that sign. */
    Form signs[] = {a.sign, b.sign};
    for (int i = 0; i < 2; i++) {
        Range range = range_of(m, real_abs(m, i ? left : right));
        if (range.lower != NONE && number_sign(m, range.lower) > 0)
            signs[!i] = signs[i];
    }
    return value_of_float(
        float_make(m, call->format, real_apply(m, (TermKind)call->variant, left, right),
                   (Atom){.zero = ZERO_EITHER, .left = signs[0], .right = signs[1]}));
}

static Value call_fdim(const Call *call)
{
    Machine *m = call->m;
    Float a = argument(call, 0), b = argument(call, 1);
    if (float_is_at_most(m, a, b))
        return value_of_float(float_of_integer(m, form_of(m, 0), call->format));
    return value_of_float(float_add(m, a, float_negate(m, b)));
}

static Value call_remainder(const Call *call)
{
    Machine *m = call->m;
    TermId a = float_term(m, argument(call, 0)), b = float_term(m, argument(call, 1));
    real_require_nonzero(m, b, "does not divide by zero");
    TermId whole =
        real_round(m, real_divide(m, a, b), rounding_to_integer((Direction)call->variant));
    TermId rest = real_subtract(m, a, real_multiply(m, whole, b));
    Number most = range_of(m, real_abs(m, b)).upper;
    if (most != NONE)
        range_note(m, rest, (Range){number_negate(m, most), most});
    return exactly(call, rest);
}

static Value call_scalbn(const Call *call)
{
    return value_of_float(float_scale(call->m, argument(call, 0), call->arguments[1].integer));
}

/* Of an argument that is not zero; the mantissa has its sign. */
static Scaled split(const Call *call)
{
    Machine *m = call->m;
    TermId a = float_encoded_term(m, argument(call, 0)), size = real_abs(m, a);
    Number least = number_step(m, number_of(m, 0), layouts[call->format].nearest, 1);
    range_learn(m, size, (Range){least, NONE});
    Scaled parts = real_split(m, size, call->format, number_of(m, 1));
    parts.mantissa = real_divide(m, a, real_power(m, parts.exponent));
    range_note(m, parts.mantissa, (Range){number_of(m, -2), number_of(m, 2)});
    return parts;
}

static Value call_frexp(const Call *call)
{
    Machine *m = call->m;
    Value fraction = call->arguments[0];
    Form exponent = form_of(m, 0);
    if (!real_is_zero(m, float_term(m, fraction.real))) {
        /* With the sign known, so is the range of the mantissa. */
        real_is_at_least(m, fraction.real.term, number_of(m, 0));
        Scaled parts = split(call);
        fraction = exactly(call, real_multiply(m, parts.mantissa, number_power(m, -1)));
        exponent = form_offset(m, form_of_term(m, parts.exponent), number_of(m, 1));
    }
    memory_store(call->run, call->arguments[1].address, field_whole(type_int()),
                 value_of_integer(exponent, type_int()));
    return fraction;
}

static Value call_logb(const Call *call)
{
    Machine *m = call->m;
    if (real_is_zero(m, float_term(m, argument(call, 0))))
        path_fault(m, DUTY_DOMAIN, "is not the exponent of zero");
    return value_convert(m, value_of_integer(form_of_term(m, split(call).exponent), type_int()),
                         call->type);
}

static Value call_modf(const Call *call)
{
    Machine *m = call->m;
    TermId whole = whole_part(call, DIRECTION_ZR);
    memory_store(call->run, call->arguments[1].address, field_whole(call->type),
                 exactly(call, whole));
    return exactly(call, real_subtract(m, float_term(m, argument(call, 0)), whole));
}

static Value call_abs(const Call *call)
{
    Machine *m = call->m;
    Form a = call->arguments[0].integer;
    bool is_negative = form_is_at_most(m, a, number_of(m, -1));
    return value_of_exact(m, form_scale(m, a, number_of(m, is_negative ? -1 : 1)), call->type);
}

static uint32_t byte_count(const Call *call)
{
    Form count = call->arguments[2].integer;
    if (!form_is_at_most(call->m, count, number_power(call->m, 30)))
        path_fault(call->m, DUTY_DOMAIN, "stays within its object");
    return (uint32_t)number_to_long(call->m, form_pin(call->m, count));
}

static Value call_memcpy(const Call *call)
{
    Address to = call->arguments[0].address, from = call->arguments[1].address;
    uint32_t size = byte_count(call);
    if (!call->variant && to.object == from.object && labs((long)to.offset - from.offset) < size)
        path_fault(call->m, DUTY_DOMAIN, "does not copy between overlapping objects");
    memory_copy(call->run, to, from, size);
    return call->arguments[0];
}

static Value call_memset(const Call *call)
{
    memory_fill(call->run, call->arguments[0].address, byte_count(call),
                form_bits(call->m, call->arguments[1].integer, 0, 8));
    return call->arguments[0];
}

static Value call_expect(const Call *call)
{
    return call->arguments[0];
}

static Value call_special(const Call *call)
{
    Machine *m = call->m;
    long quiet = (long)call->variant << (layouts[call->format].fraction - 1);
    Form bits = form_constant(m, number_offset(m, format_infinity(m, call->format), quiet));
    return value_of_float(float_from_bits(m, bits, call->format));
}

/* In the order of the arguments of __builtin_fpclassify. */
typedef enum {
    CLASS_NAN,
    CLASS_INFINITE,
    CLASS_NORMAL,
    CLASS_SUBNORMAL,
    CLASS_ZERO,
    CLASS_FINITE
} Class;

static bool is_of_class(Machine *m, Float a, Class class)
{
    if (a.term == NONE)
        return class == (float_is_nan(m, a) ? CLASS_NAN : CLASS_INFINITE);
    if (class == CLASS_NORMAL || class == CLASS_SUBNORMAL)
        return real_is_at_least(m, real_abs(m, a.term), format_least_normal(m, a.format))
                   ? class == CLASS_NORMAL
                   : class == CLASS_SUBNORMAL && !real_is_zero(m, a.term);
    return class == CLASS_FINITE || (class == CLASS_ZERO && real_is_zero(m, a.term));
}

/* C says only that these give a nonzero value, so no more may be made of it. */
static Value answer(const Call *call, bool holds)
{
    const Code *use = call->m->at->parent;
    bool is_test =
        use && (use->kind == CODE_NOT || use->kind == CODE_BOTH || use->kind == CODE_EITHER ||
                ((use->kind == CODE_IF || use->kind == CODE_LOOP || use->kind == CODE_CHOICE) &&
                 use->parts[0] == call->m->at) ||
                (use->kind == CODE_CONVERT && use->type->is_boolean) ||
                (use->kind == CODE_BINARY && use->operation >= OPERATION_EQUAL &&
                 use->parts[1]->kind == CODE_CONSTANT && !use->parts[1]->bits));
    if (holds && !is_test)
        path_refuse(call->m,
                    "compilers differ on which nonzero value this has; write '!= 0' after it");
    return integer(call, holds);
}

static Value call_is(const Call *call)
{
    bool holds = is_of_class(call->m, argument(call, 0), (Class)call->variant);
    return call->variant == CLASS_INFINITE ? answer(call, holds) : integer(call, holds);
}

static Value call_fpclassify(const Call *call)
{
    Class class = CLASS_NAN;
    while (class < CLASS_ZERO && !is_of_class(call->m, argument(call, CLASS_FINITE), class))
        class ++;
    return call->arguments[class];
}

static Value call_signbit(const Call *call)
{
    return answer(call, !form_is_zero(call->m, argument(call, 0).sign));
}

static Value call_compare(const Call *call)
{
    return value_operate(call->run, (Operation)call->variant, call->arguments[0],
                         call->arguments[1], call->m->at->parts[0]->type, call->type);
}

static Value call_clz(const Call *call)
{
    Machine *m = call->m;
    Form a = call->arguments[0].integer;
    if (form_is_zero(m, a))
        path_fault(m, DUTY_DOMAIN, "has a nonzero argument");
    long width = 8L * call->arguments[0].size, least = 1, most = width;
    while (least < most) {
        long middle = (least + most) / 2;
        if (form_is_at_most(m, a, number_offset(m, number_power(m, middle), -1)))
            most = middle;
        else
            least = middle + 1;
    }
    return integer(call, width - least);
}

/* A name whose letters have an f also has a form for float. */
static const struct {
    const char *name, *letters;
    Value (*call)(const Call *call);
    int variant;
    bool is_builtin_only;
} functions[] = {
    {"sqrt", "ff", call_sqrt, 0, false},
    {"fma", "ffff", call_fma, 0, false},
    {"fabs", "ff", call_copysign, false, false},
    {"copysign", "fff", call_copysign, true, false},
    {"floor", "ff", call_round, DIRECTION_DN, false},
    {"ceil", "ff", call_round, DIRECTION_UP, false},
    {"trunc", "ff", call_round, DIRECTION_ZR, false},
    {"round", "ff", call_round, DIRECTION_NA, false},
    {"roundeven", "ff", call_round, DIRECTION_NE, false},
    {"rint", "ff", call_round, DIRECTION_NE, false},
    {"nearbyint", "ff", call_round, DIRECTION_NE, false},
    {"lrint", "if", call_round, DIRECTION_NE, false},
    {"llrint", "if", call_round, DIRECTION_NE, false},
    {"lround", "if", call_round, DIRECTION_NA, false},
    {"llround", "if", call_round, DIRECTION_NA, false},
    {"fmin", "fff", call_extreme, TERM_MIN, false},
    {"fmax", "fff", call_extreme, TERM_MAX, false},
    {"fdim", "fff", call_fdim, 0, false},
    {"fmod", "fff", call_remainder, DIRECTION_ZR, false},
    {"remainder", "fff", call_remainder, DIRECTION_NE, false},
    {"scalbn", "ffi", call_scalbn, 0, false},
    {"scalbln", "ffi", call_scalbn, 0, false},
    {"ldexp", "ffi", call_scalbn, 0, false},
    {"frexp", "ffp", call_frexp, 0, false},
    {"logb", "ff", call_logb, 0, false},
    {"ilogb", "if", call_logb, 0, false},
    {"modf", "ffp", call_modf, 0, false},
    {"abs", "ii", call_abs, 0, false},
    {"labs", "ii", call_abs, 0, false},
    {"llabs", "ii", call_abs, 0, false},
    {"memcpy", "pppi", call_memcpy, false, false},
    {"memmove", "pppi", call_memcpy, true, false},
    {"memset", "ppii", call_memset, 0, false},
    {"isnan", "ir", call_is, CLASS_NAN, false},
    {"isinf", "ir", call_is, CLASS_INFINITE, false},
    {"isinf_sign", "ir", call_is, CLASS_INFINITE, true},
    {"isfinite", "ir", call_is, CLASS_FINITE, false},
    {"isnormal", "ir", call_is, CLASS_NORMAL, false},
    {"signbit", "ir", call_signbit, 0, false},
    {"signbitf", "ir", call_signbit, 0, true},
    {"isless", "irr", call_compare, OPERATION_LESS, false},
    {"islessequal", "irr", call_compare, OPERATION_AT_MOST, false},
    {"isgreater", "irr", call_compare, OPERATION_GREATER, false},
    {"isgreaterequal", "irr", call_compare, OPERATION_AT_LEAST, false},
    {"fpclassify", "iiiiiir", call_fpclassify, 0, true},
    {"inf", "f", call_special, false, true},
    {"huge_val", "f", call_special, false, true},
    {"nan", "f", call_special, true, true},
    {"expect", "iii", call_expect, 0, true},
    {"clz", "ii", call_clz, 0, true},
    {"clzl", "ii", call_clz, 0, true},
    {"clzll", "ii", call_clz, 0, true},
};

bool library_names(const char *name, const char *stem, Format *format)
{
    size_t length = strlen(stem);
    if (strncmp(name, stem, length) != 0)
        return false;
    *format = name[length] ? BINARY32 : BINARY64;
    return !name[length] || !strcmp(name + length, "f");
}

static bool is_as(const Type *type, char letter, Format format)
{
    if (letter == 'f' || letter == 'r')
        return type->kind == TYPE_FLOAT && (letter == 'r' || type_format(type) == format);
    return type->kind == (letter == 'i' ? TYPE_INTEGER : TYPE_POINTER);
}

void library_check_types(Machine *m, const Code *call, const char *letters, Format format)
{
    bool is_right = call->count + 1 == strlen(letters) && is_as(call->type, letters[0], format);
    for (uint32_t i = 0; is_right && i < call->count; i++)
        is_right = is_as(call->parts[i]->type, letters[i + 1], format);
    if (!is_right)
        path_refuse(m, "this call does not have the standard types of '%s'; include its header",
                    call->text);
}

/* errno is what a function with a reserved name of this kind points to. */
static bool call_errno(Run *run, const Code *code, Value *result)
{
    if (strncmp(code->text, "__err", strlen("__err")) != 0 || code->count ||
        code->type->kind != TYPE_POINTER || !type_is_alike(code->type->target, type_int()))
        return false;
    if (!run->error_number) {
        Variable variable = {.name = "errno",
                             .type = type_int(),
                             .storage = STORAGE_CHANGING,
                             .slot = run->program->static_count++};
        run->error_number = arena_copy(&run->program->arena, &variable, sizeof variable);
    }
    *result = value_of_pointer(memory_static(run, run->error_number), code->type);
    return true;
}

bool library_call(Run *run, const Code *code, const char *name, bool is_builtin,
                  const Value *arguments, Value *result)
{
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        Format format;
        if (!library_names(name, functions[i].name, &format) ||
            (format == BINARY32 && !strchr(functions[i].letters, 'f')) ||
            (functions[i].is_builtin_only && !is_builtin))
            continue;
        library_check_types(run->m, code, functions[i].letters, format);
        *result = functions[i].call(
            &(Call){run, run->m, arguments, code->type, format, functions[i].variant});
        return true;
    }
    return call_errno(run, code, result);
}
