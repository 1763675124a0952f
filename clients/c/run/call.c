#include "c/read/function.h"
#include "c/read/type.h"
#include "c/run/estimate.h"
#include "c/run/execute.h"
#include "c/run/library.h"
#include "c/run/operate.h"

#include <string.h>

enum { DEEPEST_CALL = 200 };

Value function_run(Run *run, const Function *function)
{
    Machine *m = run->m;
    const Code *call = m->at;
    if (run->frame.depth == DEEPEST_CALL)
        path_refuse(m, "calls are nested more than %d deep", DEEPEST_CALL);
    Address record = memory_create(
        run, function->result->kind == TYPE_RECORD ? function->result->size : 0, NULL);
    Frame caller = run->frame;
    uint32_t accesses = run->accesses.count, first = run->objects.count;
    run->frame = (Frame){function, first, caller.depth + 1};
    for (uint32_t i = 0; i < function->variable_count; i++) {
        const Variable *variable = function->variables[i];
        Address address = memory_create(run, variable->type->size, variable);
        if (i < function->parameter_count) {
            Value argument =
                run->arguments.items[run->arguments.count - function->parameter_count + i];
            memory_store(run, address, field_whole(variable->type),
                         value_convert(m, argument, variable->type));
        }
    }
    Value result = execute(run, function->body) == FLOW_RETURN ? run->returned : (Value){0};
    m->at = call ? call : function->body;
    if (result.kind == VALUE_VOID && function->result->kind != TYPE_VOID)
        path_refuse(m, "'%s' ends without returning a value", function->name);
    if (result.kind == VALUE_RECORD) {
        memory_copy(run, record, result.address, result.size);
        result.address = record;
    }
    for (uint32_t id = first; id < run->objects.count; id++)
        run->objects.items[id].is_dead = true;
    memory_forget_accesses(run, accesses, first);
    run->frame = caller;
    return result;
}

/* An old-style definition receives promoted arguments, which only its own file can tell. */
static bool accepts(const Type *parameter, const Type *argument, bool is_same_file)
{
    return type_is_alike(parameter, argument) ||
           (is_same_file && parameter->kind == argument->kind && parameter->size < argument->size &&
            argument->size == (argument->kind == TYPE_FLOAT ? sizeof(double) : type_int()->size));
}

static Value call_defined(Run *run, const Code *code, const Function *function)
{
    bool is_right =
        code->count == function->parameter_count && type_is_alike(code->type, function->result);
    for (uint32_t i = 0; is_right && i < code->count; i++)
        is_right = accepts(function->variables[i]->type, code->parts[i]->type,
                           function->extent.unit == code->extent.unit);
    if (!is_right)
        path_refuse(run->m, "this call does not have the types of the definition of '%s'",
                    function->name);
    return function_run(run, function);
}

static bool is_first_note(Run *run, const char *name)
{
    for (uint32_t i = 0; i < run->noted.count; i++)
        if (!strcmp(run->noted.items[i], name))
            return false;
    array_push(&run->noted, name);
    return true;
}

static void note_reading(Run *run, const Code *code, const char *how, const char *what)
{
    Report *report = &run->program->report;
    if (is_first_note(run, code->text))
        report_add(report, SEVERITY_WARNING, "linked-function", extent_place(report, code->extent),
                   "'%s' is not defined in the files given, and is read %s%s", code->text, how,
                   what);
}

static const char *after(const char *name, const char *prefix)
{
    return strncmp(name, prefix, strlen(prefix)) != 0 ? NULL : name + strlen(prefix);
}

static bool is_given(const Program *program, const Definition *definition)
{
    for (uint32_t i = 0; i < program->given_count; i++)
        if (program->units.items[i] == definition->unit)
            return true;
    return false;
}

static Value call(Run *run, const Code *code)
{
    Program *program = run->program;
    const char *builtin = after(code->text, "__builtin_"), *name = builtin ? builtin : code->text;
    const Value *arguments = run->arguments.items + run->arguments.count - code->count;
    Value value;
    if (estimate_call(run, code, name, arguments, &value))
        return value;
    Definition *definition = builtin ? NULL : program_find(program, code->extent.unit, name);
    if (definition && definition->is_function && is_given(program, definition))
        return call_defined(run, code, definition_function(program, definition));
    if (library_call(run, code, name, builtin, arguments, &value))
        return value;
    const char *standard = after(name, "__ieee754_");
    if (standard && library_call(run, code, standard, false, arguments, &value)) {
        note_reading(run, code, "as IEEE 754's ", standard);
        return value;
    }
    if (estimate_is_possible(name))
        path_refuse(run->m,
                    "'%s' has no source here; add its file, or state its error in ulps before the "
                    "formula, as in '@accuracy(%s, 1);'",
                    name, name);
    if (!definition && !builtin && after(name, "__") && program_seek(program, name))
        definition = program_find(program, code->extent.unit, name);
    if (!definition || !definition->is_function)
        path_refuse(run->m,
                    builtin ? "'%s' is not read" : "'%s' is defined in none of the files given",
                    code->text);
    if (definition->unit != code->extent.unit)
        note_reading(run, code, "from ",
                     program->report.sources.items[definition->unit->source]->name);
    return call_defined(run, code, definition_function(program, definition));
}

Value evaluate_call(Run *run, const Code *code)
{
    uint32_t first = run->accesses.count, base = run->arguments.count;
    array_reserve(&run->arguments, base + 1);
    for (uint32_t i = 0; i < code->count; i++) {
        uint32_t second = run->accesses.count;
        Value value = evaluate(run, code->parts[i]);
        array_push(&run->arguments, value);
        run->m->at = code;
        memory_check_order(run, first, second);
    }
    Value value = call(run, code);
    run->arguments.count = base;
    return value;
}
