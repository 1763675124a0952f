#include "fpcore/signature.h"

#include "fpcore/number.h"
#include "fpcore/operation.h"

#include <string.h>

typedef struct {
    const Datum *name, *sizes;
    uint32_t dimensions;
    RoundingContext context;
} Argument;

static bool read_argument(Translator *translator, Argument *argument, const Datum *datum,
                          const RoundingContext *context)
{
    *argument = (Argument){datum, NULL, 0, *context};
    uint32_t rest = 0;
    if (context_is_annotation(datum) &&
        !(rest = context_annotate(translator, &argument->context, datum)))
        return false;
    if (datum->kind == DATUM_LIST && rest < datum->count) {
        argument->name = &datum->items[rest];
        argument->sizes = argument->name + 1;
        argument->dimensions = datum->count - rest - 1;
    }
    if (argument->name->kind == DATUM_SYMBOL && argument->dimensions <= MOST_DIMENSIONS)
        return true;
    translator_refuse(
        translator, DIAGNOSTIC_SYNTAX, datum,
        "expected an argument: NAME, (NAME SIZE...) or (! PROPERTY... NAME SIZE...), with at "
        "most %d sizes",
        MOST_DIMENSIONS);
    return false;
}

/* `name` has the indices of the dimensions before this one. */
static NodeId make_input(Translator *translator, const Argument *argument, uint32_t dimension,
                         Text *name, NodeId *hypothesis)
{
    if (!translator_afford(translator, 1 + (uint32_t)name->length / 8, argument->name))
        return NONE;
    if (dimension == argument->dimensions) {
        NodeId variable =
            translator_add_unknown(translator, memory_copy_string(name->bytes, name->length));
        return array_last(&translator->unknowns).value =
                   context_input(translator, &argument->context, variable, hypothesis);
    }
    const Datum *written = &argument->sizes[dimension];
    long size;
    if (written->kind == DATUM_SYMBOL)
        return translator_refuse(
            translator, DIAGNOSTIC_UNSUPPORTED, written,
            "the size '%.*s' of an input must be a number; or call this FPCore from one "
            "whose sizes are",
            DATUM_TEXT(written));
    if (!number_read_integer(translator, written, 0, LIMIT_FPCORE_WEIGHT, "a size", &size))
        return NONE;
    uint32_t first = translator->values.count;
    size_t length = name->length;
    for (long i = 0; i < size; i++) {
        text_format(name, "[%ld]", i);
        NodeId element = make_input(translator, argument, dimension + 1, name, hypothesis);
        text_truncate(name, length);
        if (element == NONE)
            return NONE;
        array_push(&translator->values, element);
    }
    return operation_gather(translator, first, argument->name);
}

bool signature_make_inputs(Translator *translator, const Datum *arguments,
                           const RoundingContext *context, NodeId *hypothesis)
{
    for (uint32_t i = 0; i < arguments->count; i++) {
        Argument argument;
        if (!read_argument(translator, &argument, &arguments->items[i], context))
            return false;
        Text name = {0};
        datum_append_name(&name, argument.name);
        translator->graph.place = datum_span(argument.name);
        NodeId input = make_input(translator, &argument, 0, &name, hypothesis);
        text_clear(&name);
        if (input == NONE)
            return false;
        array_push(&translator->values, input);
    }
    return true;
}

/* A named size is bound where it is first met, and checked from then on. */
static bool bind_sizes(Translator *translator, const Argument *argument, NodeId value)
{
    Graph *graph = &translator->graph;
    for (uint32_t i = 0; i < argument->dimensions && value != NONE; i++) {
        const Datum *written = &argument->sizes[i];
        if (translator_require(translator, value, TYPE_ARRAY, argument->name) == NONE)
            return false;
        Elements elements = node_elements(graph, value);
        NodeId size = graph_integer(graph, elements.count);
        NodeId wanted = written->kind == DATUM_NUMBER ? number_read(translator, written)
                        : written->kind == DATUM_SYMBOL
                            ? translator_find_local(translator, written->symbol)
                            : NONE;
        if (written->kind == DATUM_SYMBOL && wanted == NONE) {
            translator_bind(translator, written, size);
        } else if (wanted != size) {
            translator_refuse(translator, DIAGNOSTIC_SYNTAX, written,
                              "the array that is passed has size %u", elements.count);
            return false;
        }
        value = elements.count ? elements.items[0] : NONE;
    }
    return true;
}

bool signature_bind(Translator *translator, const Datum *arguments, const RoundingContext *context,
                    uint32_t first, bool is_call)
{
    for (uint32_t i = 0; i < arguments->count; i++) {
        Argument argument;
        NodeId value = translator->values.items[first + i];
        if (!read_argument(translator, &argument, &arguments->items[i], context) ||
            (is_call && (value = context_round(translator, &argument.context, value,
                                               argument.name)) == NONE) ||
            !bind_sizes(translator, &argument, value))
            return false;
        if (translator_find_local(translator, argument.name->symbol) != NONE) {
            translator_refuse(translator, DIAGNOSTIC_REDEFINITION, argument.name,
                              "'%.*s' is already an argument; choose another name",
                              DATUM_TEXT(argument.name));
            return false;
        }
        translator_bind(translator, argument.name, value);
    }
    return true;
}
