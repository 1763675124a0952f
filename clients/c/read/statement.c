#include "c/read/lowering.h"

#include <string.h>

static Code *create(Lowering *lowering, CodeKind kind, CXCursor cursor, uint32_t count)
{
    return code_create(lowering, kind, unit_extent(lowering->unit, cursor), NULL, count);
}

static Code *lower_declaration(Lowering *lowering, CXCursor cursor)
{
    if (cursor.kind == CXCursor_TypedefDecl &&
        clang_getTypedefDeclUnderlyingType(cursor).kind == CXType_VariableArray)
        return code_refused(lowering, cursor, "arrays of variable length are not read");
    if (cursor.kind != CXCursor_VarDecl || clang_Cursor_hasVarDeclGlobalStorage(cursor) == 1)
        return create(lowering, CODE_SEQUENCE, cursor, 0);
    const Variable *variable = lower_variable(lowering, cursor);
    Cursors children = children_of(lowering, cursor);
    for (uint32_t i = 0; i < children.count; i++)
        if (clang_isAttribute(children.items[i].kind) &&
            extent_contains(unit_extent(lowering->unit, children.items[i]), "cleanup"))
            return code_refused(lowering, cursor, "the attribute 'cleanup' is not read");
    const Type *type = variable->type;
    while (type->target)
        type = type->target;
    if (type->kind == TYPE_OTHER && !type->size)
        return code_refused(lowering, cursor, "the type '%s' is not read", variable->type->name);
    Code *declaration = create(lowering, CODE_DECLARE, cursor, 0);
    declaration->variable = variable;
    CXCursor initializer = clang_Cursor_getVarDeclInitializer(cursor);
    if (clang_Cursor_isNull(initializer))
        return declaration;
    Code *both = code_set(create(lowering, CODE_SEQUENCE, cursor, 2), 0, declaration);
    return code_set(both, 1, lower_initializer(lowering, initializer, variable));
}

static Code *lower_parts(Lowering *lowering, CodeKind kind, CXCursor cursor, Cursors children,
                         uint32_t count)
{
    Code *code = create(lowering, kind, cursor, count);
    for (uint32_t i = 0; i < count && i < children.count; i++)
        code_set(code, i,
                 cursor.kind == CXCursor_DeclStmt ? lower_declaration(lowering, children.items[i])
                                                  : lower_statement(lowering, children.items[i]));
    return code;
}

/* libclang leaves out the parts that are absent, so the semicolons tell which is which. */
static Code *lower_for(Lowering *lowering, CXCursor cursor, Cursors children)
{
    Code *parts[3] = {0};
    uint32_t at = unit_extent(lowering->unit, cursor).start, place = 0;
    for (uint32_t i = 0; i + 1 < children.count; i++) {
        Extent extent = unit_extent(lowering->unit, children.items[i]);
        for (; at < extent.start; at++)
            place += lowering->unit->text.bytes[at] == ';';
        if (place >= COUNT_OF(parts) || parts[place])
            return code_refused(lowering, cursor, "this loop is not read");
        parts[place] = lower_statement(lowering, children.items[i]);
        place += children.items[i].kind == CXCursor_DeclStmt;
        at = extent.end;
    }
    Code *loop =
        code_set(code_set(create(lowering, CODE_LOOP, cursor, 3), 0, parts[1]), 2, parts[2]);
    code_set(loop, 1, lower_statement(lowering, children.items[children.count - 1]));
    if (!parts[0])
        return loop;
    return code_set(code_set(create(lowering, CODE_BLOCK, cursor, 2), 0, parts[0]), 1, loop);
}

static Code *lower_do(Lowering *lowering, CXCursor cursor, Cursors children)
{
    Code *loop = create(lowering, CODE_LOOP, cursor, 3);
    loop->bits = 1;
    code_set(loop, 1, lower_statement(lowering, children.items[0]));
    return code_set(loop, 0, lower_statement(lowering, children.items[1]));
}

static Code *lower_case(Lowering *lowering, CXCursor cursor, Cursors children)
{
    Code *code = create(lowering, CODE_CASE, cursor, 2);
    if (children.count == 2)
        code_set(code, 1, lower_constant(lowering, children.items[0], NULL));
    if (children.count > 1 && !code->parts[1])
        code_set(code, 1,
                 code_refused(lowering, children.items[0], "ranges of cases are not read"));
    return code_set(code, 0, lower_statement(lowering, children.items[children.count - 1]));
}

/* Assembly with no instruction, and no operand that is only written, changes nothing. */
static bool is_barrier(const Lowering *lowering, CXCursor cursor)
{
    Extent extent = unit_extent(lowering->unit, cursor);
    const char *whole = lowering->unit->text.bytes;
    const char *text =
        text_after(lowering, (uint32_t)(strchr(whole + extent.start, '(') + 1 - whole));
    return !strncmp(text, "\"\"", 2) &&
           strchr(":)", *text_after(lowering, (uint32_t)(text + 2 - whole))) &&
           !extent_contains(extent, "=") && !extent_contains(extent, "goto");
}

static Code *named(Lowering *lowering, Code *code, CXCursor label)
{
    code->text = program_keep(lowering->program, clang_getCursorSpelling(label));
    return code;
}

Code *lower_statement(Lowering *lowering, CXCursor cursor)
{
    if (clang_isExpression(cursor.kind))
        return lower_expression(lowering, cursor);
    Cursors children = children_of(lowering, cursor);
    switch (cursor.kind) {
    case CXCursor_CompoundStmt:
        return lower_parts(lowering, CODE_BLOCK, cursor, children, children.count);
    case CXCursor_DeclStmt:
    case CXCursor_NullStmt:
        return lower_parts(lowering, CODE_SEQUENCE, cursor, children, children.count);
    case CXCursor_IfStmt:
        return lower_parts(lowering, CODE_IF, cursor, children, 3);
    case CXCursor_WhileStmt:
        return lower_parts(lowering, CODE_LOOP, cursor, children, 3);
    case CXCursor_DoStmt:
        return lower_do(lowering, cursor, children);
    case CXCursor_ForStmt:
        return lower_for(lowering, cursor, children);
    case CXCursor_SwitchStmt:
        return lower_parts(lowering, CODE_SWITCH, cursor, children, 2);
    case CXCursor_CaseStmt:
    case CXCursor_DefaultStmt:
        return lower_case(lowering, cursor, children);
    case CXCursor_LabelStmt:
        return named(lowering, lower_parts(lowering, CODE_LABEL, cursor, children, 1), cursor);
    case CXCursor_GotoStmt:
        return named(lowering, create(lowering, CODE_GOTO, cursor, 0), children.items[0]);
    case CXCursor_BreakStmt:
        return create(lowering, CODE_BREAK, cursor, 0);
    case CXCursor_ContinueStmt:
        return create(lowering, CODE_CONTINUE, cursor, 0);
    case CXCursor_ReturnStmt:
        return lower_parts(lowering, CODE_RETURN, cursor, children, 1);
    case CXCursor_GCCAsmStmt:
        return is_barrier(lowering, cursor)
                   ? lower_parts(lowering, CODE_SEQUENCE, cursor, children, children.count)
                   : code_refused(lowering, cursor, "assembly is not read");
    default:
        /* An attribute, such as fallthrough, on an empty statement. */
        if (children.count == 1 && children.items[0].kind == CXCursor_NullStmt)
            return create(lowering, CODE_SEQUENCE, cursor, 0);
        return code_refused(lowering, cursor, "this kind of statement is not read");
    }
}

Code *lower_statement_expression(Lowering *lowering, CXCursor cursor)
{
    CXCursor block = children_of(lowering, cursor).items[0];
    Cursors children = children_of(lowering, block);
    Code *code = create(lowering, CODE_STATEMENTS, cursor, 2);
    code->type = type_read(lowering->program, clang_getCursorType(cursor));
    bool has_value = code->type->kind != TYPE_VOID;
    if (has_value && !clang_isExpression(children.items[children.count - 1].kind))
        return code_refused(lowering, cursor, "this kind of expression is not read");
    code_set(code, 0,
             lower_parts(lowering, CODE_SEQUENCE, block, children, children.count - has_value));
    if (has_value) {
        Code *value = lower_expression(lowering, children.items[children.count - 1]);
        code_set(code, 1, code_convert(lowering, value, code->type));
    }
    return code;
}
