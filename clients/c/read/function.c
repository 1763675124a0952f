#include "c/read/function.h"

#include "c/read/lowering.h"

static Code *lower_body(Lowering *lowering, CXCursor function)
{
    Cursors children = children_of(lowering, function);
    CXCursor body = function;
    for (uint32_t i = 0; i < children.count; i++) {
        CXCursor child = children.items[i];
        Extent extent = unit_extent(lowering->unit, child);
        if (clang_isAttribute(child.kind) && extent_contains(extent, "target"))
            return code_refused(lowering, child, "this attribute may change the arithmetic");
        if (child.kind == CXCursor_CompoundStmt)
            body = child;
    }
    /* clang drops GCC's attribute, so it is only in the text. */
    Extent head = unit_extent(lowering->unit, function);
    head.end = unit_extent(lowering->unit, body).start;
    Extent first = unit_extent(lowering->unit, clang_getCanonicalCursor(function));
    for (int i = 0; i < 2; i++) {
        Extent text = i && first.start != head.start ? first : head;
        if (extent_contains(text, "__attribute") && extent_contains(text, "optimize"))
            return code_refused(lowering, function,
                                "the attribute 'optimize' may change the arithmetic");
    }
    if (clang_Cursor_isVariadic(function) &&
        clang_getCanonicalType(clang_getCursorType(function)).kind != CXType_FunctionNoProto)
        return code_refused(lowering, function, "functions with variable arguments are not read");
    return lower_statement(lowering, body);
}

const Function *definition_function(Program *program, Definition *definition)
{
    if (definition->function)
        return definition->function;
    CXCursor cursor = definition->cursor;
    Lowering lowering = {.program = program, .unit = definition->unit, .function = cursor};
    array_reserve(&lowering.variables, 1);
    Function function = {.name = definition->name,
                         .result = type_read(program, clang_getCursorResultType(cursor)),
                         .parameter_count = (uint32_t)clang_Cursor_getNumArguments(cursor),
                         .extent = unit_extent(definition->unit, cursor)};
    unsigned offset;
    clang_getFileLocation(clang_getCursorLocation(cursor), NULL, NULL, NULL, &offset);
    function.name_extent = (Extent){definition->unit, offset, offset};
    for (uint32_t i = 0; i < function.parameter_count; i++)
        lower_variable(&lowering, clang_Cursor_getArgument(cursor, i));
    function.body = lower_body(&lowering, cursor);
    function.variable_count = lowering.variables.count;
    function.variables = arena_copy(&program->arena, lowering.variables.items,
                                    function.variable_count * sizeof(Variable *));
    array_clear(&lowering.locals);
    array_clear(&lowering.variables);
    return definition->function = arena_copy(&program->arena, &function, sizeof function);
}
