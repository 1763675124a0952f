/* An initializer as it is written, with elided braces and designators, becomes a list of fields. */
#include "c/read/lowering.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Lowering *lowering;
    bool is_static;
    ARRAY(Code *) fields;
    bool is_in_order; /* so far each field has come after all the others */
    Code *refusal;
} Filling;

/* The items between one pair of braces that are still to be placed. */
typedef struct {
    const CXCursor *next, *end;
} Items;

static void refuse(Filling *filling, CXCursor cursor)
{
    if (!filling->refusal)
        filling->refusal = code_refused(filling->lowering, cursor, "this initializer is not read");
}

static uint64_t end_of(Field field)
{
    return field.offset + (field.width ? field.width : 8ULL * field.type->size);
}

/* C lets a later item override an earlier one; that is refused. */
static void claim(Filling *filling, Field field, CXCursor cursor)
{
    if (filling->fields.count)
        filling->is_in_order &= end_of(array_last(&filling->fields)->field) <= field.offset;
    for (uint32_t i = 0; !filling->is_in_order && i < filling->fields.count; i++) {
        Field other = filling->fields.items[i]->field;
        if (other.offset < end_of(field) && field.offset < end_of(other))
            refuse(filling, cursor);
    }
}

static void place_value(Filling *filling, Field field, CXCursor cursor)
{
    Lowering *lowering = filling->lowering;
    claim(filling, field, cursor);
    Code *value = filling->is_static ? lower_constant(lowering, cursor, field.type) : NULL;
    if (!value)
        value = code_convert(lowering, lower_expression(lowering, cursor), field.type);
    Code *code = code_wrap(lowering, CODE_FIELD, field.type, value);
    code->field = field;
    array_push(&filling->fields, code);
}

static Field part_of(Field whole, uint32_t place)
{
    const Type *type = whole.type;
    Field part = type->kind == TYPE_ARRAY
                     ? (Field){"", type->target, 8ULL * place * type->target->size, 0}
                     : type->fields[place];
    part.offset += whole.offset;
    return part;
}

static bool is_aggregate(const Type *type)
{
    return type->kind == TYPE_ARRAY || type->kind == TYPE_RECORD;
}

static bool is_designated(Filling *filling, CXCursor item)
{
    const char *text =
        text_after(filling->lowering, unit_extent(filling->lowering->unit, item).start);
    return *text == '[' || (*text == '.' && !isdigit((unsigned char)text[1]));
}

static void fill_braces(Filling *filling, Field field, CXCursor list);

/* Takes as many items as the field needs. */
static void fill(Filling *filling, Field field, Items *items)
{
    CXCursor item = *items->next;
    const Type *given = type_read(filling->lowering->program, clang_getCursorType(item));
    bool is_whole = field.type->kind == TYPE_RECORD && given->kind == TYPE_RECORD &&
                    given->count == field.type->count && given->count &&
                    clang_isExpression(item.kind) && given->size == field.type->size &&
                    !strcmp(given->name + (given->is_const ? strlen("const ") : 0),
                            field.type->name + (field.type->is_const ? strlen("const ") : 0));
    if (item.kind == CXCursor_InitListExpr) {
        fill_braces(filling, field, *items->next++);
    } else if (is_whole || !is_aggregate(field.type)) {
        place_value(filling, field, *items->next++);
    } else if (!field.type->count) {
        refuse(filling, *items->next++);
    } else {
        uint32_t count = field.type->is_union ? 1 : field.type->count;
        for (uint32_t i = 0;
             i < count && items->next < items->end && !is_designated(filling, *items->next); i++)
            fill(filling, part_of(field, i), items);
    }
}

/* The place in the aggregate that one designator names, or NONE. */
static uint32_t designated_place(Filling *filling, const Type *type, CXCursor designator)
{
    if (type->kind == TYPE_ARRAY && designator.kind != CXCursor_MemberRef) {
        const Code *index = lower_constant(filling->lowering, designator, NULL);
        return index && index->bits < type->count ? (uint32_t)index->bits : NONE;
    }
    const char *name =
        program_keep(filling->lowering->program, clang_getCursorSpelling(designator));
    for (uint32_t i = 0; type->kind == TYPE_RECORD && *name && i < type->count; i++)
        if (designator.kind == CXCursor_MemberRef && !strcmp(type->fields[i].name, name))
            return i;
    return NONE;
}

/* Returns the place of the next item, if that needs no designator of its own; else NONE. */
static uint32_t fill_designated(Filling *filling, Field field, CXCursor item)
{
    Cursors parts = children_of(filling->lowering, item);
    CXCursor value = parts.items[parts.count - 1];
    Extent head = unit_extent(filling->lowering->unit, item);
    head.end = unit_extent(filling->lowering->unit, value).start;
    uint32_t place = NONE;
    for (uint32_t i = 0; i + 1 < parts.count; i++) {
        bool is_in_union = field.type->is_union;
        if ((place = designated_place(filling, field.type, parts.items[i])) == NONE)
            break;
        if (is_in_union && i + 2 == parts.count)
            claim(filling, field, item);
        field = part_of(field, place);
    }
    if (place == NONE || extent_contains(head, "...")) {
        refuse(filling, item);
        return NONE;
    }
    uint32_t known = filling->fields.count;
    fill(filling, field, &(Items){&value, &value + 1});
    bool is_complete =
        value.kind == CXCursor_InitListExpr || !is_aggregate(field.type) ||
        (filling->fields.count > known && array_last(&filling->fields)->type == field.type);
    return parts.count == 2 && is_complete ? place + 1 : NONE;
}

static void fill_braces(Filling *filling, Field field, CXCursor list)
{
    Cursors children = children_of(filling->lowering, list);
    Items items = {children.items, children.items + children.count};
    claim(filling, field, list);
    if (!is_aggregate(field.type) && children.count == 1) {
        fill(filling, field, &items);
        return;
    }
    for (uint32_t place = 0; items.next < items.end && !filling->refusal;) {
        if (is_designated(filling, *items.next) && is_aggregate(field.type))
            place = fill_designated(filling, field, *items.next++);
        else if (is_aggregate(field.type) && place < (field.type->is_union ? 1 : field.type->count))
            fill(filling, part_of(field, place++), &items);
        else
            refuse(filling, *items.next);
    }
}

Code *lower_initializer(Lowering *lowering, CXCursor cursor, const Variable *variable)
{
    Filling filling = {lowering, variable->storage != STORAGE_AUTOMATIC, {0}, true, NULL};
    Field whole = {"", variable->type, 0, 0};
    if (cursor.kind == CXCursor_InitListExpr)
        fill_braces(&filling, whole, cursor);
    else
        place_value(&filling, whole, cursor);
    Code *code = code_create(lowering, CODE_INITIALIZE, unit_extent(lowering->unit, cursor),
                             variable->type, filling.fields.count);
    code->variable = variable;
    for (uint32_t i = 0; i < filling.fields.count; i++)
        code_set(code, i, filling.fields.items[i]);
    array_clear(&filling.fields);
    return filling.refusal ? filling.refusal : code;
}
