#include "fpcore/translator.h"

/* More than these at once are worth a look at the clock. */
enum { FEW_STEPS = 64 };

void translator_clear(Translator *translator)
{
    for (uint32_t i = 0; i < translator->unknowns.count; i++)
        free(translator->unknowns.items[i].name);
    reader_clear(&translator->reader);
    array_clear(&translator->definitions);
    map_clear(&translator->callables);
    array_clear(&translator->homonyms);
    graph_clear(&translator->graph);
    array_clear(&translator->unknowns);
    map_clear(&translator->literals);
    array_clear(&translator->locals);
    array_clear(&translator->innermost);
    array_clear(&translator->values);
    diagnostics_clear(&translator->refusal);
}

NodeId translator_refuse(Translator *translator, DiagnosticKind kind, const Datum *place,
                         const char *format, ...)
{
    if (translator->refusal.count)
        return NONE;
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    Span span = translator_is_in_library(translator) ? translator->graph.place : datum_span(place);
    array_push(&translator->refusal, ((Diagnostic){kind, span, text_release(&message)}));
    return NONE;
}

NodeId translator_require(Translator *translator, NodeId value, NodeType type, const Datum *place)
{
    static const char *const names[] = {"a number", "a boolean", "an array", "an infinity"};
    NodeType found = value == NONE ? type : node_type(&translator->graph, value);
    if (found == type)
        return value;
    if (found == TYPE_INFINITY && type == TYPE_NUMBER)
        return translator_refuse(
            translator, DIAGNOSTIC_UNSUPPORTED, place,
            "'INFINITY' is not a real number; it can only be compared with an input or a "
            "constant");
    return translator_refuse(translator, DIAGNOSTIC_SYNTAX, place, "expected %s, but this is %s",
                             names[type], names[found]);
}

bool translator_afford(Translator *translator, uint32_t steps, const Datum *place)
{
    if (steps > FEW_STEPS ? deadline_passed(translator->deadline)
                          : deadline_poll(translator->deadline)) {
        translator_refuse(translator, DIAGNOSTIC_LIMIT, place, "the time ran out");
        return false;
    }
    translator->steps += steps;
    if (translator->steps <= LIMIT_FPCORE_STEPS && translator->graph.weight <= LIMIT_FPCORE_WEIGHT)
        return true;
    const Datum *loop = translator->loop;
    bool is_slow = translator->steps > LIMIT_FPCORE_STEPS;
    translator_refuse(translator, DIAGNOSTIC_LIMIT, place, "%s passes the limit of %d %s%s",
                      loop ? "unrolled, this loop" : "written out, the function",
                      is_slow ? LIMIT_FPCORE_STEPS : LIMIT_FPCORE_WEIGHT,
                      is_slow ? "steps" : "terms",
                      loop ? "; take fewer turns, or prove one turn under an invariant" : "");
    if (loop)
        translator->refusal.items[0].span = datum_span(loop->items);
    return false;
}

void translator_bind(Translator *translator, const Datum *name, NodeId value)
{
    uint32_t *innermost = &translator->innermost.items[name->symbol];
    array_push(&translator->locals, ((Local){name->symbol, NONE, *innermost}));
    *innermost = translator->locals.count - 1;
    translator_rebind(translator, *innermost, value);
}

void translator_rebind(Translator *translator, uint32_t local, NodeId value)
{
    Node *node = &translator->graph.nodes.items[value];
    translator->locals.items[local].value = value;
    if (node->name == NONE && !translator_is_in_library(translator))
        node->name = translator->locals.items[local].symbol;
}

void translator_unbind(Translator *translator, uint32_t count)
{
    while (translator->locals.count > count) {
        Local local = array_pop(&translator->locals);
        translator->innermost.items[local.symbol] = local.shadowed;
    }
}

NodeId translator_find_local(const Translator *translator, SymbolId symbol)
{
    uint32_t local = translator->innermost.items[symbol];
    return local == NONE || local < translator->frame.first_local
               ? NONE
               : translator->locals.items[local].value;
}

uint32_t translator_find_callable(const Translator *translator, SymbolId symbol)
{
    uint32_t definition = map_get(&translator->callables, symbol);
    while (definition != NONE && definition >= translator->frame.definition)
        definition = translator->homonyms.items[definition];
    return definition;
}

NodeId translator_add_unknown(Translator *translator, char *name)
{
    NodeId variable = graph_leaf(&translator->graph, NODE_VARIABLE, translator->unknowns.count);
    array_push(&translator->unknowns, ((Unknown){name, variable, variable}));
    return variable;
}
