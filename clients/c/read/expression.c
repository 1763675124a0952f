#include "c/read/lowering.h"

#include <math.h>
#include <string.h>

static const struct {
    const char *spelling;
    CodeKind kind;
    Operation operation;
} binary_operators[] = {
    {"+", CODE_BINARY, OPERATION_ADD},          {"+=", CODE_ASSIGN, OPERATION_ADD},
    {"-", CODE_BINARY, OPERATION_SUBTRACT},     {"-=", CODE_ASSIGN, OPERATION_SUBTRACT},
    {"*", CODE_BINARY, OPERATION_MULTIPLY},     {"*=", CODE_ASSIGN, OPERATION_MULTIPLY},
    {"/", CODE_BINARY, OPERATION_DIVIDE},       {"/=", CODE_ASSIGN, OPERATION_DIVIDE},
    {"%", CODE_BINARY, OPERATION_REMAINDER},    {"%=", CODE_ASSIGN, OPERATION_REMAINDER},
    {"<<", CODE_BINARY, OPERATION_SHIFT_LEFT},  {"<<=", CODE_ASSIGN, OPERATION_SHIFT_LEFT},
    {">>", CODE_BINARY, OPERATION_SHIFT_RIGHT}, {">>=", CODE_ASSIGN, OPERATION_SHIFT_RIGHT},
    {"&", CODE_BINARY, OPERATION_AND},          {"&=", CODE_ASSIGN, OPERATION_AND},
    {"|", CODE_BINARY, OPERATION_OR},           {"|=", CODE_ASSIGN, OPERATION_OR},
    {"^", CODE_BINARY, OPERATION_XOR},          {"^=", CODE_ASSIGN, OPERATION_XOR},
    {"<", CODE_BINARY, OPERATION_LESS},         {"<=", CODE_BINARY, OPERATION_AT_MOST},
    {">", CODE_BINARY, OPERATION_GREATER},      {">=", CODE_BINARY, OPERATION_AT_LEAST},
    {"==", CODE_BINARY, OPERATION_EQUAL},       {"!=", CODE_BINARY, OPERATION_UNEQUAL},
    {"&&", CODE_BOTH, OPERATION_NONE},          {"||", CODE_EITHER, OPERATION_NONE},
    {"=", CODE_ASSIGN, OPERATION_NONE},         {",", CODE_COMMA, OPERATION_NONE},
};

static Extent extent_of(const Lowering *lowering, CXCursor cursor)
{
    return unit_extent(lowering->unit, cursor);
}

/* Whether all that stands between the offsets is that token. */
static bool spells(const Lowering *lowering, uint32_t start, uint32_t end, const char *token)
{
    const char *text = text_after(lowering, start), *whole = lowering->unit->text.bytes;
    return !strncmp(text, token, strlen(token)) &&
           text_after(lowering, (uint32_t)(text - whole + strlen(token))) >= whole + end &&
           text + strlen(token) <= whole + end;
}

/* libclang shows the pointer that an array parameter is as that array. No value is an array. */
static const Type *value_type(Lowering *lowering, CXCursor cursor)
{
    const Type *type = type_read(lowering->program, clang_getCursorType(cursor));
    return type->kind == TYPE_ARRAY ? type_pointer(lowering->program, type->target) : type;
}

static Code *create(Lowering *lowering, CodeKind kind, CXCursor cursor, uint32_t count)
{
    return code_create(lowering, kind, extent_of(lowering, cursor), value_type(lowering, cursor),
                       count);
}

static Code *unknown(Lowering *lowering, CXCursor cursor)
{
    return code_refused(lowering, cursor, "this kind of expression is not read");
}

Code *lower_constant(Lowering *lowering, CXCursor cursor, const Type *type)
{
    CXEvalResult result = clang_Cursor_Evaluate(cursor);
    if (!result)
        return NULL;
    const Type *own = value_type(lowering, cursor);
    CXEvalResultKind kind = clang_EvalResult_getKind(result);
    Code *code = create(lowering, CODE_CONSTANT, cursor, 0);
    if (kind == CXEval_Int && own->kind == TYPE_INTEGER) {
        code->bits = clang_EvalResult_getAsUnsigned(result);
    } else if (kind == CXEval_Float && own->kind == TYPE_FLOAT &&
               !isnan(clang_EvalResult_getAsDouble(result))) {
        double wide = clang_EvalResult_getAsDouble(result);
        float narrow = (float)wide;
        uint32_t word;
        memcpy(&word, &narrow, sizeof word);
        memcpy(&code->bits, &wide, sizeof wide);
        if (own->size == sizeof narrow)
            code->bits = word;
    } else {
        code = NULL;
    }
    clang_EvalResult_dispose(result);
    return code && type ? code_convert(lowering, code, type) : code;
}

static Code *lower_literal(Lowering *lowering, CXCursor cursor)
{
    Code *code = lower_constant(lowering, cursor, NULL);
    return code ? code
                : code_refused(lowering, cursor,
                               "this is no constant of float, double or an integer type");
}

static bool is_literal(Lowering *lowering, CXCursor cursor)
{
    Cursors children = children_of(lowering, cursor);
    if (cursor.kind == CXCursor_ParenExpr || cursor.kind == CXCursor_UnaryOperator)
        return children.count == 1 && is_literal(lowering, children.items[0]);
    return cursor.kind == CXCursor_FloatingLiteral;
}

static Code *lower_cast(Lowering *lowering, CXCursor cursor, CXCursor operand)
{
    /* A long double literal may be narrowed at once. */
    Code *constant = is_literal(lowering, operand) &&
                             value_type(lowering, cursor)->kind == TYPE_FLOAT &&
                             value_type(lowering, operand)->kind == TYPE_OTHER
                         ? lower_constant(lowering, cursor, NULL)
                         : NULL;
    if (constant)
        return constant;
    Code *inner = lower_expression(lowering, operand);
    Code *code = code_convert(lowering, inner, value_type(lowering, cursor));
    if (code != inner)
        code->extent = extent_of(lowering, cursor);
    return code;
}

static Code *lower_name(Lowering *lowering, CXCursor cursor)
{
    CXCursor declaration = clang_getCursorReferenced(cursor);
    if (declaration.kind == CXCursor_EnumConstantDecl)
        return lower_literal(lowering, cursor);
    if (declaration.kind == CXCursor_FunctionDecl)
        return code_refused(lowering, cursor, "pointers to functions are not read");
    const Variable *variable = lower_variable(lowering, declaration);
    if (!variable)
        return code_refused(lowering, cursor, "the declaration of this variable is not read");
    Code *code =
        code_create(lowering, CODE_VARIABLE, extent_of(lowering, cursor), variable->type, 0);
    code->variable = variable;
    return code;
}

static Code *dereference(Lowering *lowering, CodeKind kind, CXCursor cursor, Code *pointer)
{
    if (pointer->kind == CODE_REFUSED)
        return pointer;
    if (pointer->type->kind == TYPE_ARRAY)
        pointer =
            code_convert(lowering, pointer, type_pointer(lowering->program, pointer->type->target));
    if (pointer->type->kind != TYPE_POINTER)
        return unknown(lowering, cursor);
    return code_set(code_create(lowering, kind, extent_of(lowering, cursor), pointer->type->target,
                                kind == CODE_ELEMENT ? 2 : 1),
                    0, pointer);
}

static Code *lower_element(Lowering *lowering, CXCursor cursor, Cursors children)
{
    bool is_swapped = value_type(lowering, children.items[0])->kind == TYPE_INTEGER;
    Code *code = dereference(lowering, CODE_ELEMENT, cursor,
                             lower_expression(lowering, children.items[is_swapped]));
    if (code->kind == CODE_REFUSED)
        return code;
    const Code *array = code->parts[0];
    while (array->kind == CODE_CONVERT && array->parts[0]->type->kind == TYPE_POINTER &&
           array->parts[0]->type->target->size == code->type->size)
        array = array->parts[0];
    if (array->kind == CODE_ADDRESS && array->parts[0]->type->kind == TYPE_ARRAY &&
        array->parts[0]->type->target->size == code->type->size)
        code->bits = array->parts[0]->type->count;
    return code_set(code, 1, lower_expression(lowering, children.items[!is_swapped]));
}

/* libclang passes over the unnamed records between a member and its base. */
static bool find_field(const Type *record, const char *name, Field *found)
{
    for (uint32_t i = 0; record->kind == TYPE_RECORD && i < record->count; i++) {
        Field field = record->fields[i];
        if (!strcmp(field.name, name)) {
            *found = field;
            return true;
        }
        if (!*field.name && find_field(field.type, name, found)) {
            found->offset += field.offset;
            return true;
        }
    }
    return false;
}

static Code *lower_member(Lowering *lowering, CXCursor cursor, CXCursor base)
{
    while (base.kind == CXCursor_MemberRefExpr &&
           !*program_keep(lowering->program, clang_getCursorSpelling(base)))
        base = children_of(lowering, base).items[0];
    Code *record = lower_expression(lowering, base);
    if (record->type->kind != TYPE_RECORD)
        record = dereference(lowering, CODE_DEREFERENCE, base, record);
    if (record->kind == CODE_REFUSED)
        return record;
    Field field;
    if (!find_field(record->type, program_keep(lowering->program, clang_getCursorSpelling(cursor)),
                    &field))
        return unknown(lowering, cursor);
    Code *code = code_create(lowering, CODE_MEMBER, extent_of(lowering, cursor), field.type, 1);
    code->field = field;
    return code_set(code, 0, record);
}

/* The type in which an object takes part in arithmetic. */
static const Type *promoted(const Code *object)
{
    bool is_narrow = object->kind == CODE_MEMBER && object->field.width &&
                     object->field.width < 8 * type_int()->size;
    return is_narrow ? type_int() : type_promoted(object->type);
}

static Code *lower_step(Lowering *lowering, CXCursor cursor, CodeKind kind, Operation operation,
                        Code *object)
{
    Code *code = code_set(create(lowering, kind, cursor, 2), 0, object);
    Code *one = code_create(lowering, CODE_CONSTANT, code->extent, type_int(), 0);
    one->bits = 1;
    code->operation = operation;
    code->working_type = promoted(object);
    bool is_pointer = object->type->kind == TYPE_POINTER;
    return code_set(code, 1, is_pointer ? one : code_convert(lowering, one, code->working_type));
}

static Code *lower_unary(Lowering *lowering, CXCursor cursor, CXCursor operand)
{
    Extent whole = extent_of(lowering, cursor), inner = extent_of(lowering, operand);
    bool is_postfix = whole.start == inner.start;
    uint32_t start = is_postfix ? inner.end : whole.start,
             end = is_postfix ? whole.end : inner.start;
    Code *part = lower_expression(lowering, operand);
    if (part->kind == CODE_REFUSED || spells(lowering, start, end, "+") ||
        spells(lowering, start, end, "__extension__"))
        return part;
    if (spells(lowering, start, end, "++") || spells(lowering, start, end, "--"))
        return lower_step(lowering, cursor, is_postfix ? CODE_POSTFIX : CODE_ASSIGN,
                          spells(lowering, start, end, "++") ? OPERATION_ADD : OPERATION_SUBTRACT,
                          part);
    if (spells(lowering, start, end, "*"))
        return dereference(lowering, CODE_DEREFERENCE, cursor, part);
    static const struct {
        const char *spelling;
        CodeKind kind;
    } prefixes[] = {
        {"-", CODE_NEGATE}, {"~", CODE_COMPLEMENT}, {"!", CODE_NOT}, {"&", CODE_ADDRESS}};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (spells(lowering, start, end, prefixes[i].spelling))
            return code_set(create(lowering, prefixes[i].kind, cursor, 1), 0, part);
    return unknown(lowering, cursor);
}

static Code *lower_binary(Lowering *lowering, CXCursor cursor, Cursors children)
{
    uint32_t start = extent_of(lowering, children.items[0]).end;
    uint32_t end = extent_of(lowering, children.items[1]).start;
    size_t i = 0;
    while (i < COUNT_OF(binary_operators) &&
           !spells(lowering, start, end, binary_operators[i].spelling))
        i++;
    if (i == COUNT_OF(binary_operators))
        return unknown(lowering, cursor);
    Code *code = create(lowering, binary_operators[i].kind, cursor, 2);
    Operation operation = code->operation = binary_operators[i].operation;
    for (uint32_t j = 0; j < 2; j++)
        code_set(code, j, lower_expression(lowering, children.items[j]));
    /* In a compound assignment, clang has brought the right side to the common type. */
    bool keeps_type = operation == OPERATION_SHIFT_LEFT || operation == OPERATION_SHIFT_RIGHT ||
                      code->type->kind == TYPE_POINTER;
    code->working_type = keeps_type ? promoted(code->parts[0]) : code->parts[1]->type;
    return code;
}

static Code *lower_call(Lowering *lowering, CXCursor cursor, Cursors children)
{
    CXCursor callee = children.items[0];
    for (Cursors inner; callee.kind == CXCursor_UnexposedExpr || callee.kind == CXCursor_ParenExpr;
         callee = inner.items[0])
        if ((inner = children_of(lowering, callee)).count != 1)
            break;
    CXCursor function = clang_getCursorReferenced(callee);
    if (callee.kind != CXCursor_DeclRefExpr || function.kind != CXCursor_FunctionDecl)
        return code_refused(lowering, cursor, "calls through pointers are not read");
    Code *code = create(lowering, CODE_CALL, cursor, children.count - 1);
    code->text = program_keep(lowering->program, clang_Cursor_getMangling(function));
    /* The quiet NaN of <math.h> takes a string, which is otherwise not read. */
    if (!strncmp(code->text, "__builtin_nan", strlen("__builtin_nan")) &&
        extent_contains(code->extent, "(\"\")"))
        code->count = 0;
    for (uint32_t i = 0; i < code->count; i++)
        code_set(code, i, lower_expression(lowering, children.items[i + 1]));
    return code;
}

static Code *lower_compound_literal(Lowering *lowering, CXCursor cursor, CXCursor list)
{
    if (clang_Cursor_isNull(lowering->function))
        return unknown(lowering, cursor);
    const Type *type = type_read(lowering->program, clang_getCursorType(cursor));
    return lower_initializer(lowering, list,
                             variable_create(lowering, cursor, STORAGE_AUTOMATIC, type));
}

static Code *lower_choice(Lowering *lowering, CXCursor cursor, Cursors children)
{
    Code *code = create(lowering, CODE_CHOICE, cursor, 3);
    for (uint32_t i = 0; i < 3; i++) {
        Code *part = lower_expression(lowering, children.items[i]);
        code_set(code, i, i ? code_convert(lowering, part, code->type) : part);
    }
    return code;
}

Code *lower_expression(Lowering *lowering, CXCursor cursor)
{
    Cursors children = children_of(lowering, cursor);
    CXCursor last = children.count ? children.items[children.count - 1] : cursor;
    Extent extent = extent_of(lowering, cursor), inner = extent_of(lowering, last);
    switch (cursor.kind) {
    case CXCursor_IntegerLiteral:
    case CXCursor_CharacterLiteral:
    case CXCursor_FloatingLiteral:
    case CXCursor_UnaryExpr:
        return lower_literal(lowering, cursor);
    case CXCursor_DeclRefExpr:
        return lower_name(lowering, cursor);
    case CXCursor_ParenExpr:
        return lower_expression(lowering, last);
    case CXCursor_UnexposedExpr:
        if (children.count == 1 && extent.start == inner.start && extent.end == inner.end)
            return lower_cast(lowering, cursor, last);
        return unknown(lowering, cursor);
    case CXCursor_CStyleCastExpr:
        return lower_cast(lowering, cursor, last);
    case CXCursor_ArraySubscriptExpr:
        return lower_element(lowering, cursor, children);
    case CXCursor_MemberRefExpr:
        return lower_member(lowering, cursor, last);
    case CXCursor_UnaryOperator:
        return lower_unary(lowering, cursor, last);
    case CXCursor_BinaryOperator:
    case CXCursor_CompoundAssignOperator:
        return lower_binary(lowering, cursor, children);
    case CXCursor_ConditionalOperator:
        return lower_choice(lowering, cursor, children);
    case CXCursor_CallExpr:
        return lower_call(lowering, cursor, children);
    case CXCursor_CompoundLiteralExpr:
        return lower_compound_literal(lowering, cursor, last);
    case CXCursor_StmtExpr:
        return lower_statement_expression(lowering, cursor);
    case CXCursor_StringLiteral:
        return code_refused(lowering, cursor, "strings are not read");
    default:
        return unknown(lowering, cursor);
    }
}
