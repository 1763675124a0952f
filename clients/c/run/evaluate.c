#include "c/run/execute.h"
#include "c/run/operate.h"

/* An object, or a part of one. */
typedef struct {
    Address address;
    Field field;
} Location;

static void initialize(Run *run, const Code *code, Address address)
{
    const Type *type = code->variable->type;
    if (!type_is_scalar(type) || !code->count)
        memory_fill(run, address, type->size, form_of(run->m, 0));
    uint32_t first = run->accesses.count;
    /* All the values come before any is stored, so that their order can be seen not to matter. */
    uint32_t base = run->arguments.count;
    for (uint32_t i = 0; i < code->count; i++) {
        uint32_t second = run->accesses.count;
        Value value = evaluate(run, code->parts[i]->parts[0]);
        array_push(&run->arguments, value);
        run->m->at = code;
        if (run->accesses.count > second)
            memory_check_order(run, first, second);
    }
    for (uint32_t i = first; code->count > 1 && i < run->accesses.count; i++)
        if (run->accesses.items[i].address.object == address.object)
            path_refuse(run->m, "this initializer reads the object that it initializes");
    for (uint32_t i = 0; i < code->count; i++)
        memory_store(run, address, code->parts[i]->field, run->arguments.items[base + i]);
    run->arguments.count = base;
}

static Address address_of_variable(Run *run, const Variable *variable)
{
    if (variable->storage == STORAGE_AUTOMATIC)
        return (Address){run->frame.first_object + variable->slot, 0};
    Address address = memory_static(run, variable);
    Object *object = memory_object(run, address.object);
    if (variable->storage != STORAGE_CONSTANT || object->is_sealed ||
        object->begun_on == run->paths)
        return address;
    object->begun_on = run->paths;
    const Code *initializer = variable->initializer, *at = run->m->at;
    if (!initializer)
        memory_fill(run, address, variable->type->size, form_of(run->m, 0));
    else if (initializer->kind == CODE_REFUSED)
        evaluate(run, initializer);
    else
        initialize(run, initializer, address);
    run->m->at = at;
    memory_object(run, address.object)->is_sealed = true;
    return address;
}

/* Evaluates two operands, whose order C leaves open. */
static void evaluate_pair(Run *run, const Code *code, Value values[2])
{
    uint32_t first = run->accesses.count;
    values[0] = evaluate(run, code->parts[0]);
    uint32_t second = run->accesses.count;
    values[1] = evaluate(run, code->parts[1]);
    run->m->at = code;
    memory_check_order(run, first, second);
}

static Address address_of_element(Run *run, const Code *code)
{
    Machine *m = run->m;
    Value parts[2];
    evaluate_pair(run, code, parts);
    /* The address just past an array may be taken. */
    bool is_addressed =
        code->parent && code->parent->kind == CODE_ADDRESS && code->type->kind != TYPE_ARRAY;
    Range indices = {number_of(m, 0), number_of(m, (long)code->bits - !is_addressed)};
    if (code->bits && !form_is_within(m, parts[1].integer, indices))
        path_fault(m, DUTY_DOMAIN, "has its index in range");
    return address_advance(run, parts[0].address, parts[1].integer, code->type);
}

static Location locate(Run *run, const Code *code)
{
    Location location = {.field = field_whole(code->type)};
    run->m->at = code;
    if (code->kind == CODE_VARIABLE) {
        location.address = address_of_variable(run, code->variable);
    } else if (code->kind == CODE_MEMBER) {
        location = locate(run, code->parts[0]);
        location.address.offset += (uint32_t)(location.field.offset / 8);
        location.field = code->field;
    } else if (code->kind == CODE_ELEMENT) {
        location.address = address_of_element(run, code);
    } else if (code->kind == CODE_DEREFERENCE) {
        location.address = evaluate(run, code->parts[0]).address;
    } else if (code->kind == CODE_INITIALIZE) {
        location.address = address_of_variable(run, code->variable);
        initialize(run, code, location.address);
    } else {
        Value record = evaluate(run, code);
        if (record.kind != VALUE_RECORD)
            path_refuse(run->m, "this is not an object");
        location.address = record.address;
    }
    run->m->at = code;
    return location;
}

static Value assign(Run *run, const Code *code)
{
    Machine *m = run->m;
    const Code *object = code->parts[0];
    uint32_t first = run->accesses.count;
    Location location = locate(run, object);
    Value old = code->operation ? memory_load(run, location.address, location.field) : (Value){0};
    uint32_t second = run->accesses.count;
    Value value = evaluate(run, code->parts[1]);
    m->at = code;
    memory_check_order(run, first, second);
    if (code->operation)
        value = value_operate(run, code->operation, value_convert(m, old, code->working_type),
                              value, code->working_type, code->working_type);
    value = value_convert(m, value, object->type);
    memory_store(run, location.address, location.field, value);
    if (location.field.width)
        value.integer = form_wrap(m, value.integer, location.field.width, object->type->is_signed);
    return code->kind == CODE_POSTFIX ? old : value;
}

static Value operate(Run *run, const Code *code)
{
    Value parts[2];
    evaluate_pair(run, code, parts);
    return value_operate(run, code->operation, parts[0], parts[1],
                         code->parts[parts[1].kind == VALUE_POINTER]->type, code->type);
}

static Value operand_of(Run *run, const Code *code)
{
    Value value = evaluate(run, code->parts[0]);
    run->m->at = code;
    return value;
}

static Value negated(Run *run, const Code *code)
{
    Machine *m = run->m;
    Value value = operand_of(run, code);
    if (value.kind == VALUE_FLOAT)
        return value_of_float(float_negate(m, value.real));
    Form origin = form_of(m, code->kind == CODE_NEGATE ? 0 : -1);
    return value_of_exact(m, form_subtract(m, origin, value.integer), code->type);
}

static Value constant(Machine *m, const Code *code)
{
    Form bits = form_constant(m, number_of_unsigned(m, code->bits));
    if (code->type->kind == TYPE_FLOAT)
        return value_of_float(float_from_bits(m, bits, type_format(code->type)));
    return value_of_integer(form_wrap(m, bits, 8L * code->type->size, code->type->is_signed),
                            code->type);
}

static bool holds(Run *run, const Code *code)
{
    return value_is_true(run->m, evaluate(run, code));
}

static Value truth(Run *run, const Code *code, bool is_true)
{
    return value_of_integer(form_of(run->m, is_true), code->type);
}

static Value evaluate_statements(Run *run, const Code *code)
{
    if (execute(run, code->parts[0]) != FLOW_NEXT)
        path_refuse(run->m, "a jump out of an expression is not read");
    return code->parts[1] ? evaluate(run, code->parts[1]) : (Value){0};
}

static Value address_value(Run *run, const Code *code)
{
    Location location = locate(run, code->parts[0]);
    location.address.offset += (uint32_t)(location.field.offset / 8);
    return value_of_pointer(location.address, code->type);
}

static Value load(Run *run, const Code *code)
{
    Location location = locate(run, code);
    /* A declaration has no value. */
    if (code->kind == CODE_INITIALIZE && code->parent && code->parent->kind == CODE_SEQUENCE)
        return (Value){0};
    return memory_load(run, location.address, location.field);
}

Value evaluate(Run *run, const Code *code)
{
    Machine *m = run->m;
    m->at = code;
    if (code->kind != CODE_REFUSED && code->type->kind == TYPE_OTHER)
        path_refuse(m, "the type '%s' is not read", code->type->name);
    switch (code->kind) {
    case CODE_CONSTANT:
        return constant(m, code);
    case CODE_VARIABLE:
    case CODE_MEMBER:
    case CODE_ELEMENT:
    case CODE_DEREFERENCE:
    case CODE_INITIALIZE:
        return load(run, code);
    case CODE_ADDRESS:
        return address_value(run, code);
    case CODE_CONVERT:
        return value_convert(m, operand_of(run, code), code->type);
    case CODE_NEGATE:
    case CODE_COMPLEMENT:
        return negated(run, code);
    case CODE_NOT:
        return truth(run, code, !holds(run, code->parts[0]));
    case CODE_BINARY:
        return operate(run, code);
    case CODE_ASSIGN:
    case CODE_POSTFIX:
        return assign(run, code);
    case CODE_BOTH:
        return truth(run, code, holds(run, code->parts[0]) && holds(run, code->parts[1]));
    case CODE_EITHER:
        return truth(run, code, holds(run, code->parts[0]) || holds(run, code->parts[1]));
    case CODE_COMMA:
        evaluate(run, code->parts[0]);
        return evaluate(run, code->parts[1]);
    case CODE_CHOICE:
        return evaluate(run, code->parts[holds(run, code->parts[0]) ? 1 : 2]);
    case CODE_CALL:
        return evaluate_call(run, code);
    case CODE_STATEMENTS:
        return evaluate_statements(run, code);
    case CODE_REFUSED:
    case CODE_FIELD:
    case CODE_ANY_STATEMENT:
        break;
    }
    path_refuse(m, "%s", code->text ? code->text : "this has no value");
}
