#include "c/read/lowering.h"

#include <string.h>

typedef ARRAY(CXCursor) CursorList;

static enum CXChildVisitResult collect(CXCursor cursor, CXCursor parent, CXClientData list)
{
    (void)parent;
    array_push((CursorList *)list, cursor);
    return CXChildVisit_Continue;
}

Cursors children_of(Lowering *lowering, CXCursor cursor)
{
    CursorList list = {0};
    array_reserve(&list, 1);
    clang_visitChildren(cursor, collect, &list);
    Cursors children = {
        arena_copy(&lowering->program->arena, list.items, list.count * sizeof *list.items),
        list.count};
    array_clear(&list);
    return children;
}

Code *code_create(Lowering *lowering, CodeKind kind, Extent extent, const Type *type,
                  uint32_t count)
{
    Arena *arena = &lowering->program->arena;
    Code code = {.kind = kind, .type = type, .extent = extent, .count = count};
    code.parts = memset(arena_allocate(arena, count * sizeof(Code *)), 0, count * sizeof(Code *));
    return arena_copy(arena, &code, sizeof code);
}

Code *code_set(Code *code, uint32_t place, Code *part)
{
    code->parts[place] = part;
    if (part)
        part->parent = code;
    return code;
}

Code *code_wrap(Lowering *lowering, CodeKind kind, const Type *type, Code *part)
{
    return code_set(code_create(lowering, kind, part->extent, type, 1), 0, part);
}

Code *code_refused(Lowering *lowering, CXCursor cursor, const char *format, ...)
{
    Code *code = code_create(lowering, CODE_REFUSED, unit_extent(lowering->unit, cursor),
                             type_read(lowering->program, clang_getCursorType(cursor)), 0);
    Text reason = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&reason, format, arguments);
    va_end(arguments);
    code->text = arena_copy_string(&lowering->program->arena, reason.bytes, reason.length);
    text_clear(&reason);
    return code;
}

Code *code_convert(Lowering *lowering, Code *code, const Type *type)
{
    if (code->kind == CODE_REFUSED) {
        code->type = type;
        return code;
    }
    if (code->type->kind == TYPE_ARRAY)
        code = code_wrap(lowering, CODE_ADDRESS,
                         type_pointer(lowering->program, code->type->target), code);
    bool is_same = type_is_alike(code->type, type) &&
                   (type->kind != TYPE_POINTER || code->type->target == type->target);
    return is_same ? code : code_wrap(lowering, CODE_CONVERT, type, code);
}

const char *text_after(const Lowering *lowering, uint32_t offset)
{
    const char *text = lowering->unit->text.bytes + offset;
    return text + strspn(text, " \t\r\n\f\v");
}

Variable *variable_create(Lowering *lowering, CXCursor cursor, Storage storage, const Type *type)
{
    Program *program = lowering->program;
    Variable *variable = arena_allocate(&program->arena, sizeof *variable);
    *variable = (Variable){.name = program_keep(program, clang_getCursorSpelling(cursor)),
                           .type = type,
                           .storage = storage,
                           .slot = storage == STORAGE_AUTOMATIC ? lowering->variables.count
                                                                : program->static_count++,
                           .extent = unit_extent(lowering->unit, cursor)};
    if (storage == STORAGE_AUTOMATIC)
        array_push(&lowering->variables, variable);
    return variable;
}
