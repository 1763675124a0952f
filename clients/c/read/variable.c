#include "c/read/lowering.h"

#include <string.h>

/* A search of a unit for a use of a variable that might change it. */
typedef struct {
    const Unit *unit;
    CXCursor variable;
    bool is_read; /* the expression under way is an object whose value alone is used */
    bool *may_change;
} Uses;

static bool has_array_type(CXCursor cursor)
{
    enum CXTypeKind kind = clang_getCanonicalType(clang_getCursorType(cursor)).kind;
    return kind == CXType_ConstantArray || kind == CXType_IncompleteArray;
}

static enum CXChildVisitResult inspect(CXCursor cursor, CXCursor parent, CXClientData data)
{
    Uses uses = *(const Uses *)data;
    /* clang puts an unexposed conversion around each object that is read, and each array that
     * becomes a pointer. */
    if (parent.kind == CXCursor_UnexposedExpr && !has_array_type(cursor)) {
        Extent outer = unit_extent(uses.unit, parent), inner = unit_extent(uses.unit, cursor);
        uses.is_read = outer.start == inner.start && outer.end == inner.end;
    } else if (parent.kind == CXCursor_UnaryExpr) {
        uses.is_read = true;
    } else if (parent.kind != CXCursor_ParenExpr && parent.kind != CXCursor_MemberRefExpr &&
               parent.kind != CXCursor_ArraySubscriptExpr &&
               parent.kind != CXCursor_UnexposedExpr) {
        uses.is_read = false;
    }
    if (cursor.kind == CXCursor_UnexposedExpr && parent.kind != CXCursor_ArraySubscriptExpr)
        uses.is_read = false;
    if (cursor.kind == CXCursor_DeclRefExpr && !uses.is_read &&
        clang_equalCursors(clang_getCanonicalCursor(clang_getCursorReferenced(cursor)),
                           uses.variable))
        *uses.may_change = true;
    clang_visitChildren(cursor, inspect, &uses);
    return CXChildVisit_Continue;
}

static bool may_change(const Lowering *lowering, CXCursor declaration)
{
    const Program *program = lowering->program;
    const char *name = program_keep(lowering->program, clang_getCursorSpelling(declaration));
    bool changes = clang_getCursorLinkage(declaration) == CXLinkage_External;
    for (uint32_t i = 0; i < program->definitions.count; i++) {
        const Definition *other = program->definitions.items[i];
        changes |= other->unit == lowering->unit && other->alias && !strcmp(other->alias, name);
    }
    Uses uses = {lowering->unit, clang_getCanonicalCursor(declaration), false, &changes};
    if (!changes)
        clang_visitChildren(clang_getTranslationUnitCursor(lowering->unit->tree), inspect, &uses);
    return changes;
}

/* `kept` is set first, since an initializer may hold the variable's own address. */
static void define_static(Lowering *lowering, CXCursor declaration, const Variable **kept)
{
    const Type *type = type_read(lowering->program, clang_getCursorType(declaration));
    bool is_constant = type->is_const || !may_change(lowering, declaration);
    Variable *variable = variable_create(lowering, declaration,
                                         is_constant ? STORAGE_CONSTANT : STORAGE_CHANGING, type);
    *kept = variable;
    CXCursor initializer = clang_Cursor_getVarDeclInitializer(declaration);
    if (is_constant && !clang_Cursor_isNull(initializer))
        variable->initializer = lower_initializer(lowering, initializer, variable);
}

static const Variable *lower_linked(Lowering *lowering, CXCursor declaration)
{
    Program *program = lowering->program;
    const char *name = program_keep(program, clang_Cursor_getMangling(declaration));
    const Type *type = type_read(program, clang_getCursorType(declaration));
    Definition *definition = program_find(program, lowering->unit, name);
    if (!definition) {
        Definition missing = {
            .name = name, .unit = lowering->unit, .is_external = true, .is_yielding = true};
        missing.variable = variable_create(lowering, declaration, STORAGE_MISSING, type);
        definition = arena_copy(&program->arena, &missing, sizeof missing);
        array_push(&program->definitions, definition);
    }
    if (definition->is_function)
        return NULL;
    if (!definition->variable) {
        Lowering own = {
            .program = program, .unit = definition->unit, .function = clang_getNullCursor()};
        define_static(&own, definition->cursor, &definition->variable);
    }
    const Type *defined = definition->variable->type;
    bool is_open = type->kind == TYPE_ARRAY && defined->kind == TYPE_ARRAY && !type->count;
    return (is_open ? type_is_alike(type->target, defined->target) : type_is_alike(type, defined))
               ? definition->variable
               : NULL;
}

const Variable *lower_variable(Lowering *lowering, CXCursor declaration)
{
    for (uint32_t i = lowering->locals.count; i--;)
        if (clang_equalCursors(lowering->locals.items[i].cursor, declaration))
            return lowering->locals.items[i].variable;
    bool is_parameter = declaration.kind == CXCursor_ParmDecl;
    if (!is_parameter && declaration.kind != CXCursor_VarDecl)
        return NULL;
    if (!is_parameter && clang_getCursorLinkage(declaration) != CXLinkage_NoLinkage)
        return lower_linked(lowering, declaration);
    if (clang_Cursor_isNull(lowering->function))
        return NULL;
    Local local = {declaration, NULL};
    const Type *type = type_read(lowering->program, clang_getCursorType(declaration));
    array_push(&lowering->locals, local);
    uint32_t place = lowering->locals.count - 1;
    if (clang_Cursor_hasVarDeclGlobalStorage(declaration) == 1) {
        define_static(lowering, declaration, &local.variable);
    } else if (is_parameter && type->kind == TYPE_ARRAY) {
        Type *element = arena_copy(&lowering->program->arena, type->target, sizeof *element);
        element->is_const = type->is_const;
        Variable *pointer = variable_create(lowering, declaration, STORAGE_AUTOMATIC,
                                            type_pointer(lowering->program, element));
        pointer->declared_count = type->count;
        local.variable = pointer;
    } else {
        local.variable = variable_create(lowering, declaration, STORAGE_AUTOMATIC, type);
    }
    return lowering->locals.items[place].variable = local.variable;
}
