#include "c/read/type.h"

enum { LARGEST_OBJECT = 1 << 22 };

const Type *type_int(void)
{
    static const Type type = {.kind = TYPE_INTEGER, .size = 4, .is_signed = true, .name = "int"};
    return &type;
}

const Type *type_promoted(const Type *type)
{
    return type->kind == TYPE_INTEGER && type->size < type_int()->size ? type_int() : type;
}

const Type *type_pointer(Program *program, const Type *target)
{
    CXTargetInfo machine = clang_getTranslationUnitTargetInfo(program->units.items[0]->tree);
    Type type = {.kind = TYPE_POINTER,
                 .size = (uint32_t)clang_TargetInfo_getPointerWidth(machine) / 8,
                 .target = target,
                 .name = "pointer"};
    clang_TargetInfo_dispose(machine);
    return arena_copy(&program->arena, &type, sizeof type);
}

bool type_is_alike(const Type *a, const Type *b)
{
    return a->kind == b->kind && a->size == b->size && a->is_signed == b->is_signed &&
           a->is_boolean == b->is_boolean && a->kind != TYPE_OTHER;
}

typedef struct {
    Program *program;
    ARRAY(Field) fields;
} Fields;

static enum CXVisitorResult read_field(CXCursor cursor, CXClientData data)
{
    Fields *list = data;
    Field field = {program_keep(list->program, clang_getCursorSpelling(cursor)),
                   type_read(list->program, clang_getCursorType(cursor)),
                   (uint64_t)clang_Cursor_getOffsetOfField(cursor), 0};
    if (clang_Cursor_isBitField(cursor))
        field.width = (uint32_t)clang_getFieldDeclBitWidth(cursor);
    if (*field.name || !clang_Cursor_isBitField(cursor))
        array_push(&list->fields, field);
    return CXVisit_Continue;
}

static void read_record(Program *program, Type *type, CXType record)
{
    Fields list = {program, {0}};
    array_reserve(&list.fields, 1);
    type->kind = TYPE_RECORD;
    type->is_union = clang_getTypeDeclaration(record).kind == CXCursor_UnionDecl;
    clang_Type_visitFields(record, read_field, &list);
    type->fields =
        arena_copy(&program->arena, list.fields.items, list.fields.count * sizeof(Field));
    type->count = list.fields.count;
    array_clear(&list.fields);
}

static void describe(Program *program, Type *type, CXType given)
{
    enum CXTypeKind kind = given.kind;
    if (kind == CXType_Enum)
        kind = clang_getCanonicalType(clang_getEnumDeclIntegerType(clang_getTypeDeclaration(given)))
                   .kind;
    if (kind == CXType_Void) {
        type->kind = TYPE_VOID;
    } else if (kind >= CXType_Bool && kind <= CXType_Int128 && type->size <= sizeof(uint64_t)) {
        type->kind = TYPE_INTEGER;
        type->is_boolean = kind == CXType_Bool;
        type->is_signed = kind >= CXType_Char_S;
    } else if (kind == CXType_Float || kind == CXType_Double) {
        type->kind = TYPE_FLOAT;
    } else if (kind == CXType_Pointer) {
        type->kind = TYPE_POINTER;
        type->target = type_read(program, clang_getPointeeType(given));
    } else if (kind == CXType_ConstantArray || kind == CXType_IncompleteArray) {
        type->kind = TYPE_ARRAY;
        type->target = type_read(program, clang_getArrayElementType(given));
        type->count = kind == CXType_ConstantArray ? (uint32_t)clang_getArraySize(given) : 0;
        type->is_const |= type->target->is_const;
    } else if (kind == CXType_Record) {
        read_record(program, type, given);
    }
}

const Type *type_read(Program *program, CXType given)
{
    given = clang_getCanonicalType(given);
    uint64_t key = (uintptr_t)given.data[0];
    uint32_t place = map_get(&program->type_places, key);
    if (place != NONE)
        return program->types.items[place];
    bool has_size = given.kind != CXType_Void && given.kind != CXType_Invalid &&
                    given.kind != CXType_Unexposed && given.kind != CXType_VariableArray;
    long long size = has_size ? clang_Type_getSizeOf(given) : 0;
    Type *type = arena_allocate(&program->arena, sizeof *type);
    *type = (Type){.kind = TYPE_OTHER,
                   .size = size > 0 && size <= LARGEST_OBJECT ? (uint32_t)size : 0,
                   .is_const = clang_isConstQualifiedType(given),
                   .name = program_keep(program, clang_getTypeSpelling(given))};
    map_set(&program->type_places, key, program->types.count);
    array_push(&program->types, type);
    if (size <= LARGEST_OBJECT)
        describe(program, type, given);
    return type;
}
