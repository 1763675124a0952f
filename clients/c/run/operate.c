#include "c/run/operate.h"

#include "c/run/memory.h"

Range type_range(Machine *m, const Type *type)
{
    Number beyond = number_power(m, type->is_boolean ? 1 : 8L * type->size - type->is_signed);
    return (Range){type->is_signed ? number_negate(m, beyond) : number_of(m, 0),
                   number_offset(m, beyond, -1)};
}

static Value wrapped(Machine *m, Form exact, const Type *type)
{
    return value_of_integer(form_wrap(m, exact, 8L * type->size, type->is_signed), type);
}

static void require(Machine *m, Form a, Range range, DutyKind kind, const char *claim)
{
    if (!form_is_within(m, a, range))
        path_fault(m, kind, claim);
}

Value value_of_exact(Machine *m, Form exact, const Type *type)
{
    if (!type->is_signed)
        return wrapped(m, exact, type);
    require(m, exact, type_range(m, type), DUTY_OVERFLOW, "does not overflow its signed type");
    return value_of_integer(exact, type);
}

Value value_of_whole(Machine *m, TermId whole, const Type *type)
{
    Range range = type_range(m, type);
    if (!real_is_at_least(m, whole, range.lower) || !real_is_at_most(m, whole, range.upper))
        path_fault(m, DUTY_OVERFLOW, "is in the range of its integer type");
    range_note(m, whole, range);
    return value_of_integer(form_of_term(m, whole), type);
}

bool value_is_true(Machine *m, Value value)
{
    switch (value.kind) {
    case VALUE_INTEGER:
        return !form_is_zero(m, value.integer);
    case VALUE_FLOAT:
        return value.real.term == NONE || !real_is_zero(m, value.real.term);
    case VALUE_POINTER:
        return value.address.object != NONE;
    case VALUE_VOID:
    case VALUE_RECORD:
        break;
    }
    path_refuse(m, "this has no value");
}

Value value_convert(Machine *m, Value value, const Type *type)
{
    if (type->kind == TYPE_VOID)
        return (Value){0};
    if (type->is_boolean)
        return value_of_integer(form_of(m, value_is_true(m, value)), type);
    if (type->kind == TYPE_INTEGER && value.kind == VALUE_INTEGER)
        return wrapped(m, value.integer, type);
    if (type->kind == TYPE_INTEGER && value.kind == VALUE_FLOAT)
        return value_of_whole(
            m, real_round(m, float_term(m, value.real), rounding_to_integer(DIRECTION_ZR)), type);
    if (type->kind == TYPE_FLOAT && value.kind == VALUE_INTEGER)
        return value_of_float(float_of_integer(m, value.integer, type_format(type)));
    if (type->kind == TYPE_FLOAT && value.kind == VALUE_FLOAT)
        return value_of_float(float_convert(m, value.real, type_format(type)));
    if (type->kind == TYPE_POINTER && value.kind == VALUE_INTEGER && value.integer == form_of(m, 0))
        return value_of_pointer((Address){NONE, 0}, type);
    if ((type->kind == TYPE_POINTER && value.kind == VALUE_POINTER) ||
        (type->kind == TYPE_RECORD && value.kind == VALUE_RECORD && type->size == value.size))
        return value;
    path_refuse(m, "this conversion to '%s' is not read", type->name);
}

static Form product(Machine *m, Form a, Form b)
{
    a = form_update(m, a);
    b = form_update(m, b);
    if (form_is_constant(m, a))
        return form_scale(m, b, form_at(m, a)->constant);
    if (form_is_constant(m, b))
        return form_scale(m, a, form_at(m, b)->constant);
    TermId left = form_to_real(m, a);
    return form_of_term(m, real_multiply(m, left, form_to_real(m, b)));
}

static Number largest(Machine *m, Form a)
{
    Range range = form_range(m, a);
    return number_max(m, number_abs(m, range.lower), number_abs(m, range.upper));
}

static Form quotient(Machine *m, Form a, Form b)
{
    if (form_is_zero(m, b))
        path_fault(m, DUTY_DOMAIN, "does not divide by zero");
    b = form_update(m, b);
    Number divisor = form_at(m, b)->constant, limit = largest(m, a);
    if (form_is_constant(m, b) && number_sign(m, divisor) > 0 &&
        number_sign(m, form_range(m, a).lower) >= 0)
        return form_floor(m, a, divisor);
    TermId dividend = form_to_real(m, a), right = form_to_real(m, b);
    if (right == number_of(m, 0))
        path_abandon(m);
    TermId whole =
        real_round(m, real_divide(m, dividend, right), rounding_to_integer(DIRECTION_ZR));
    range_note(m, whole, (Range){number_negate(m, limit), limit});
    return form_of_term(m, whole);
}

static Form remainder_of(Machine *m, Form a, Form b, Form whole)
{
    Form rest = form_subtract(m, a, product(m, whole, b));
    Number zero = number_of(m, 0), most = number_offset(m, largest(m, b), -1);
    Range range = form_range(m, a);
    return form_note(m, rest,
                     (Range){range_is_at_least(m, range, zero) ? zero : number_negate(m, most),
                             range_is_at_most(m, range, zero) ? zero : most});
}

/* As GCC and Clang define it: a negative number may be shifted, and a bit may reach the sign. */
static Value shifted(Machine *m, Operation operation, Form a, Form count, const Type *type)
{
    long width = 8L * type->size;
    require(m, count, (Range){number_of(m, 0), number_of(m, width - 1)}, DUTY_DOMAIN,
            "shifts by less than its width");
    Number power = number_power(m, number_to_long(m, form_pin(m, count)));
    if (operation == OPERATION_SHIFT_RIGHT)
        return value_of_integer(form_floor(m, a, power), type);
    Form exact = form_scale(m, a, power);
    if (type->is_signed)
        require(m, exact,
                (Range){type_range(m, type).lower, number_offset(m, number_power(m, width), -1)},
                DUTY_OVERFLOW, "does not overflow its signed type");
    return wrapped(m, exact, type);
}

static Value on_integers(Machine *m, Operation operation, Form a, Form b, const Type *type)
{
    a = form_update(m, a);
    b = form_update(m, b);
    if (operation == OPERATION_SHIFT_LEFT || operation == OPERATION_SHIFT_RIGHT)
        return shifted(m, operation, a, b, type);
    if (operation == OPERATION_ADD || operation == OPERATION_SUBTRACT)
        return value_of_exact(m, (operation == OPERATION_ADD ? form_add : form_subtract)(m, a, b),
                              type);
    if (operation == OPERATION_MULTIPLY)
        return value_of_exact(m, product(m, a, b), type);
    if (operation == OPERATION_DIVIDE || operation == OPERATION_REMAINDER) {
        Value whole = value_of_exact(m, quotient(m, a, b), type);
        return operation == OPERATION_DIVIDE
                   ? whole
                   : value_of_integer(remainder_of(m, a, b, whole.integer), type);
    }
    Form bits = (operation == OPERATION_AND  ? form_and
                 : operation == OPERATION_OR ? form_or
                                             : form_xor)(m, a, b);
    return value_of_integer(form_note(m, bits, type_range(m, type)), type);
}

static Float on_floats(Machine *m, Operation operation, Float a, Float b)
{
    if (operation == OPERATION_MULTIPLY)
        return float_multiply(m, a, b);
    if (operation == OPERATION_DIVIDE)
        return float_divide(m, a, b);
    return float_add(m, a, operation == OPERATION_ADD ? b : float_negate(m, b));
}

Address address_advance(Run *run, Address address, Form count, const Type *type)
{
    Machine *m = run->m;
    if (address.object == NONE)
        path_fault(m, DUTY_DOMAIN, "does not use a null pointer");
    if (!type->size)
        path_refuse(m, "the size of '%s' is unknown", type->name);
    const Object *object = memory_object(run, address.object);
    if (object->variable && object->variable->storage == STORAGE_MISSING)
        path_refuse(m, "'%s' is defined in none of the files given", object->variable->name);
    Form offset = form_combine(m, form_of(m, address.offset), number_of(m, type->size), count);
    require(m, offset, (Range){number_of(m, 0), number_of(m, object->size)}, DUTY_DOMAIN,
            "stays within its object");
    address.offset = (uint32_t)number_to_long(m, form_pin(m, offset));
    return address;
}

static Form distance(Machine *m, Address a, Address b)
{
    if (a.object != b.object)
        path_refuse(m, "these pointers are into different objects, whose order is not modelled");
    return form_of(m, (long)a.offset - b.offset);
}

static bool is_at_end(Run *run, Address address)
{
    return address.object != NONE && address.offset == memory_object(run, address.object)->size;
}

static bool is_equal(Run *run, Value a, Value b)
{
    Machine *m = run->m;
    if (a.kind == VALUE_FLOAT)
        return float_is_equal(m, a.real, b.real);
    if (a.kind == VALUE_INTEGER)
        return form_is_zero(m, form_subtract(m, a.integer, b.integer));
    /* The end of one object may be the start of another. */
    if (a.address.object != b.address.object && !is_at_end(run, a.address) &&
        !is_at_end(run, b.address))
        return false;
    return distance(m, a.address, b.address) == form_of(m, 0);
}

static bool is_below(Machine *m, Value a, Value b, bool is_strict)
{
    if (a.kind == VALUE_FLOAT)
        return (is_strict ? float_is_less : float_is_at_most)(m, a.real, b.real);
    Form difference = a.kind == VALUE_INTEGER ? form_subtract(m, a.integer, b.integer)
                                              : distance(m, a.address, b.address);
    return form_is_at_most(m, difference, number_of(m, -is_strict));
}

static bool compare(Run *run, Operation operation, Value a, Value b)
{
    if (operation == OPERATION_EQUAL || operation == OPERATION_UNEQUAL)
        return is_equal(run, a, b) == (operation == OPERATION_EQUAL);
    if (operation == OPERATION_LESS || operation == OPERATION_AT_MOST)
        return is_below(run->m, a, b, operation == OPERATION_LESS);
    return is_below(run->m, b, a, operation == OPERATION_GREATER);
}

Value value_operate(Run *run, Operation operation, Value left, Value right, const Type *operands,
                    const Type *result)
{
    Machine *m = run->m;
    if (left.kind == VALUE_INTEGER && right.kind == VALUE_POINTER && operation == OPERATION_ADD)
        return value_operate(run, operation, right, left, operands, result);
    if (left.kind == VALUE_POINTER && right.kind == VALUE_INTEGER && operation < OPERATION_LESS) {
        Form count =
            form_scale(m, right.integer, number_of(m, operation == OPERATION_ADD ? 1 : -1));
        return value_of_pointer(address_advance(run, left.address, count, operands->target),
                                result);
    }
    if (left.kind != right.kind || !type_is_scalar(operands) || !type_is_scalar(result) ||
        (left.kind == VALUE_FLOAT && left.size != right.size))
        path_refuse(m, "this operation on '%s' is not read", operands->name);
    if (operation >= OPERATION_LESS)
        return value_of_integer(form_of(m, compare(run, operation, left, right)), result);
    if (left.kind == VALUE_FLOAT)
        return value_of_float(on_floats(m, operation, left.real, right.real));
    if (left.kind == VALUE_INTEGER)
        return on_integers(m, operation, left.integer, right.integer, result);
    if (!operands->target->size)
        path_refuse(m, "the size of '%s' is unknown", operands->target->name);
    return value_of_integer(form_floor(m, distance(m, left.address, right.address),
                                       number_of(m, operands->target->size)),
                            result);
}
