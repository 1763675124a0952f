#include "c/ports.h"

#include "c/run/execute.h"
#include "c/run/operate.h"

#include <string.h>

/* Numbers behind a pointer of unstated length; and inputs in all. */
enum { ASSUMED_LENGTH = 64, MOST_INPUTS = 4096 };

typedef struct {
    Ports *ports;
    const Claim *claim;
    uint32_t parameter;
    bool is_input, is_output, is_ideal;
    Text name;
} Naming;

static void add_port(Naming *naming, Field field)
{
    Ports *ports = naming->ports;
    Port port = {.parameter = naming->parameter, .field = field, .term = NONE};
    if (naming->is_output) {
        port.name = names_take(&ports->names, naming->name.bytes, "");
        port.is_ideal = naming->is_ideal;
        if (claim_mentions(naming->claim, port.name) || (port.parameter == NONE && !port.is_ideal))
            array_push(&ports->outputs, port);
    }
    if (naming->is_input && ports->inputs.count < MOST_INPUTS) {
        port.name = names_take(&ports->names, naming->name.bytes, naming->is_output ? "_in" : "");
        array_push(&ports->inputs, port);
    }
}

/* Each number in the field gets a name: p_x for a member, and p_0 for an element. */
static void add_ports(Naming *naming, Field field)
{
    const Type *type = field.type;
    if ((type->kind == TYPE_INTEGER && !field.width) || type->kind == TYPE_FLOAT)
        add_port(naming, field);
    size_t length = naming->name.length;
    for (uint32_t i = 0; !type->is_union && i < type->count && i < MOST_INPUTS; i++) {
        Field part = type->kind == TYPE_ARRAY
                         ? (Field){"", type->target, 8ULL * i * type->target->size, 0}
                         : type->fields[i];
        part.offset += field.offset;
        if (type->kind == TYPE_ARRAY)
            text_format(&naming->name, "_%u", i);
        else if (*part.name)
            text_format(&naming->name, "_%s", part.name);
        add_ports(naming, part);
        text_truncate(&naming->name, length);
    }
}

static uint32_t length_behind(const Variable *pointer)
{
    if (pointer->declared_count)
        return pointer->declared_count < MOST_INPUTS ? pointer->declared_count : MOST_INPUTS;
    return type_is_scalar(pointer->type->target) ? ASSUMED_LENGTH : 1;
}

static void add_parameter(Naming *naming, const Variable *parameter)
{
    const Type *target = parameter->type->target;
    const char *stem = parameter->name + strspn(parameter->name, "_");
    /* ISO C calls the argument of a function of one variable x, whatever a definition calls it. */
    if (naming->ports->function->parameter_count == 1 && parameter->type->kind == TYPE_FLOAT &&
        claim_mentions(naming->claim, "x") && !claim_mentions(naming->claim, stem))
        stem = "x";
    naming->is_output = parameter->type->kind == TYPE_POINTER && !target->is_const;
    for (uint32_t i = 0; i < (target ? length_behind(parameter) : 1); i++) {
        text_truncate(&naming->name, 0);
        text_format(&naming->name, "%s_%u", stem, i);
        if (!i && !parameter->declared_count &&
            !(target && claim_mentions(naming->claim, naming->name.bytes)))
            text_truncate(&naming->name, strlen(stem));
        add_ports(naming, target ? (Field){"", target, 8ULL * i * target->size, 0}
                                 : field_whole(parameter->type));
    }
}

static Rounding rounding_of(const Port *port)
{
    return port->field.type->kind == TYPE_FLOAT ? layouts[type_format(port->field.type)].nearest
                                                : rounding_to_integer(DIRECTION_NE);
}

static TermId variable_named(Machine *m, const char *name)
{
    return term_variable(&m->store, name, strlen(name));
}

void ports_init(Ports *ports, Machine *m, const Function *function, const Claim *claim)
{
    *ports = (Ports){.function = function};
    names_init(&ports->names);
    names_take(&ports->names, "binary32", "");
    names_take(&ports->names, "binary64", "");
    Naming naming = {ports, claim, NONE, false, true, false, {0}};
    for (int i = 0; i < 2; i++) {
        naming.is_ideal = i;
        text_append(&naming.name, i ? "ideal" : "result");
        if (function->result->kind != TYPE_POINTER)
            add_ports(&naming, field_whole(function->result));
        text_clear(&naming.name);
    }
    naming.is_input = true;
    naming.is_ideal = false;
    text_append(&naming.name, "");
    for (naming.parameter = 0; naming.parameter < function->parameter_count; naming.parameter++)
        add_parameter(&naming, function->variables[naming.parameter]);
    text_clear(&naming.name);
    for (uint32_t i = 0; i < claim->words.count; i++)
        term_variable(&ports->names.taken, claim->words.items[i], strlen(claim->words.items[i]));
    for (Port *input = ports->inputs.items;
         input && input < ports->inputs.items + ports->inputs.count; input++) {
        input->variable = names_take(&ports->names, input->name, "_");
        input->sign_variable = names_take(&ports->names, input->name, "_sign");
        input->term = term_round(&m->store, rounding_of(input), variable_named(m, input->variable));
    }
}

void ports_clear(Ports *ports)
{
    array_clear(&ports->inputs);
    array_clear(&ports->outputs);
    names_clear(&ports->names);
}

void port_define(Text *text, const Port *input)
{
    const Type *type = input->field.type;
    text_format(text, "%s = %s(%s);\n", input->name,
                type->kind == TYPE_INTEGER      ? "int<ne>"
                : type_format(type) == BINARY32 ? "binary32"
                                                : "binary64",
                input->variable);
}

Range port_range(Machine *m, const Port *input)
{
    if (input->field.type->kind == TYPE_INTEGER)
        return type_range(m, input->field.type);
    Number greatest = format_greatest(m, type_format(input->field.type));
    return (Range){number_negate(m, greatest), greatest};
}

static void assume_inputs(Ports *ports, Machine *m, const Claim *claim)
{
    for (uint32_t i = 0; i < ports->inputs.count; i++) {
        const Port *input = &ports->inputs.items[i];
        const Type *type = input->field.type;
        grid_note(m, input->term,
                  type->kind == TYPE_FLOAT ? format_grid(type_format(type)) : GRID_INTEGER);
        range_note(m, input->term, port_range(m, input));
    }
    claim_assume(claim, m);
    for (uint32_t i = 0; i < ports->inputs.count; i++) {
        Port *input = &ports->inputs.items[i];
        Range known = range_of(m, input->term), whole = port_range(m, input);
        input->is_bounded = known.lower != whole.lower && known.upper != whole.upper;
    }
}

static Value value_of_input(Machine *m, const Port *input)
{
    const Type *type = input->field.type;
    if (type->kind == TYPE_INTEGER)
        return value_of_integer(form_of_term(m, real_fold(m, input->term)), type);
    Atom zero = {.zero = ZERO_SELECTED, .left = form_of(m, 0), .right = form_of(m, 1)};
    zero.condition = formula_range(&m->store, variable_named(m, input->sign_variable), NONE,
                                   number_of(m, 0), NONE);
    return value_of_float(float_make(m, type_format(type), input->term, zero));
}

static Value argument_for(const Ports *ports, Run *run, uint32_t place)
{
    const Variable *parameter = ports->function->variables[place];
    const Type *type = parameter->type;
    bool is_pointer = type->kind == TYPE_POINTER;
    Address address = memory_create(
        run, is_pointer ? length_behind(parameter) * type->target->size : type->size, NULL);
    for (uint32_t i = 0; i < ports->inputs.count; i++)
        if (ports->inputs.items[i].parameter == place)
            memory_store(run, address, ports->inputs.items[i].field,
                         value_of_input(run->m, &ports->inputs.items[i]));
    return is_pointer ? value_of_pointer(address, type)
                      : memory_load(run, address, field_whole(type));
}

uint32_t ports_call(Ports *ports, Run *run, const Claim *claim)
{
    Machine *m = run->m;
    m->at = ports->function->body;
    assume_inputs(ports, m, claim);
    for (uint32_t i = 0; i < ports->function->parameter_count; i++) {
        Value argument = argument_for(ports, run, i);
        array_push(&run->arguments, argument);
    }
    Value result = function_run(run, ports->function);
    TermId *terms = arena_allocate(&run->bytes, (ports->outputs.count + 1) * sizeof *terms);
    for (uint32_t i = 0; i < ports->outputs.count; i++) {
        const Port *output = &ports->outputs.items[i];
        Value value = output->parameter == NONE ? result : run->arguments.items[output->parameter];
        terms[i] = NONE;
        if (output->is_ideal != m->is_ideal)
            continue;
        if (value.kind == VALUE_RECORD || value.kind == VALUE_POINTER)
            value = memory_load(run, value.address, output->field);
        terms[i] =
            value.kind == VALUE_FLOAT ? float_term(m, value.real) : form_to_real(m, value.integer);
    }
    return table_intern(m, &run->records, terms, ports->outputs.count * sizeof *terms);
}
