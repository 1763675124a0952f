#include "fpcore/definition.h"

static bool is_key(const Datum *datum)
{
    return datum->kind == DATUM_SYMBOL && *datum->text == ':';
}

Properties properties_read(const Datum *items, uint32_t count)
{
    Properties properties = {items, 0};
    while (properties.count + 1 < count && is_key(&items[properties.count]))
        properties.count += 2;
    return properties;
}

const Datum *properties_find(Properties properties, const char *key)
{
    for (uint32_t i = properties.count; i; i -= 2)
        if (datum_is(&properties.items[i - 2], key))
            return &properties.items[i - 1];
    return NULL;
}

static Definition malformed(Definition definition, const Datum *place, const char *fault)
{
    if (!definition.form.fault)
        definition.form =
            (Form){definition.form.datum, fault, DIAGNOSTIC_SYNTAX, datum_span(place)};
    return definition;
}

Definition definition_read(Form form)
{
    Definition definition = {.form = form};
    if (!datum_heads(&form.datum, "FPCore"))
        return definition;
    const Datum *next = form.datum.items + 1, *end = form.datum.items + form.datum.count;
    if (next < end && next->kind == DATUM_SYMBOL && !is_key(next))
        definition.identifier = next++;
    if (next == end || next->kind != DATUM_LIST)
        return malformed(
            definition, next < end ? next : next - 1,
            "an FPCore starts with the list of its arguments, as in (FPCore (x y) ...)");
    definition.arguments = next++;
    definition.properties = properties_read(next, (uint32_t)(end - next));
    next += definition.properties.count;
    if (next == end)
        return malformed(definition, form.datum.items,
                         "this FPCore has no body, or one of its properties has no value");
    if (is_key(next))
        return malformed(definition, next, "this property has no value, and the FPCore no body");
    if (next + 1 < end)
        return malformed(definition, next + 1,
                         "an FPCore ends with its one body; properties go before it, and their "
                         "names start with ':'");
    definition.body = next;
    return definition;
}

char *definition_name(const Definition *definition, uint32_t number)
{
    Text text = {0};
    const Datum *name = properties_find(definition->properties, ":name");
    if (name && (name->kind == DATUM_STRING || name->kind == DATUM_SYMBOL))
        datum_append_name(&text, name);
    if (!text.length && definition->identifier)
        datum_append_name(&text, definition->identifier);
    if (!text.length)
        text_format(&text, "#%u", number);
    return text_release(&text);
}
