#include "fpcore/context.h"

#include "fpcore/number.h"
#include "term/named_format.h"
#include "term/script_limits.h"

#include <string.h>

enum { MOST_EXPONENT_BITS = 20 };

static const NamedFormat shorthands[] = {
    {"binary16", 11, -24},   {"bfloat16", 8, -133},    {"binary32", 24, -149},
    {"binary64", 53, -1074}, {"binary80", 64, -16445}, {"binary128", 113, -16494},
};

const char *precision_name(Rounding rounding)
{
    for (size_t i = 0; i < COUNT_OF(shorthands); i++)
        if (shorthands[i].precision == rounding.precision &&
            shorthands[i].min_exponent == rounding.min_exponent)
            return shorthands[i].name;
    return NULL;
}

static bool set_format(RoundingContext *context, PrecisionKind kind, long precision,
                       long min_exponent)
{
    context->kind = kind;
    context->rounding.precision = (int32_t)precision;
    context->rounding.min_exponent = (int32_t)min_exponent;
    return true;
}

static bool read_float(Translator *translator, RoundingContext *context, const Datum *parts)
{
    long exponent, width;
    return number_read_integer(translator, &parts[1], 2, MOST_EXPONENT_BITS,
                               "the width of an exponent", &exponent) &&
           number_read_integer(translator, &parts[2], exponent + 2, LIMIT_PRECISION, "a width",
                               &width) &&
           set_format(context, PRECISION_FLOAT, width - exponent,
                      3 - (1L << (exponent - 1)) - (width - exponent));
}

static bool read_fixed(Translator *translator, RoundingContext *context, const Datum *parts)
{
    long scale, width;
    if (!number_read_integer(translator, &parts[1], -LIMIT_PRECISION, LIMIT_PRECISION, "a scale",
                             &scale) ||
        !number_read_integer(translator, &parts[2], 1, LIMIT_PRECISION, "a width", &width))
        return false;
    context->width = (int32_t)width;
    return set_format(context, PRECISION_FIXED, 0, scale);
}

static bool refuse_value(Translator *translator, const char *key, const Datum *value,
                         const char *known)
{
    const Datum *word = value->kind == DATUM_LIST && value->count ? value->items : value;
    if (word->kind == DATUM_LIST)
        translator_refuse(translator, DIAGNOSTIC_SYNTAX, value, "expected a %s: %s", key, known);
    else
        translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, value,
                          "the %s '%.*s' is not supported; use %s", key, DATUM_TEXT(word), known);
    return false;
}

static bool read_precision(Translator *translator, RoundingContext *context, const Datum *value)
{
    for (size_t i = 0; i < COUNT_OF(shorthands); i++)
        if (datum_is(value, shorthands[i].name))
            return set_format(context, PRECISION_FLOAT, shorthands[i].precision,
                              shorthands[i].min_exponent);
    if (datum_is(value, "real") || datum_is(value, "integer"))
        return set_format(context, datum_is(value, "real") ? PRECISION_REAL : PRECISION_INTEGER, 0,
                          0);
    if (datum_heads(value, "float") && value->count == 3)
        return read_float(translator, context, value->items);
    if (datum_heads(value, "fixed") && value->count == 3)
        return read_fixed(translator, context, value->items);
    return refuse_value(translator, "precision", value,
                        "binary16, bfloat16, binary32, binary64, binary80, binary128, "
                        "(float E BITS), (fixed SCALE BITS), integer or real");
}

static bool read_direction(Translator *translator, RoundingContext *context, const Datum *value)
{
    static const char *const names[DIRECTION_COUNT] = {[DIRECTION_NE] = "nearestEven",
                                                       [DIRECTION_NA] = "nearestAway",
                                                       [DIRECTION_UP] = "toPositive",
                                                       [DIRECTION_DN] = "toNegative",
                                                       [DIRECTION_ZR] = "toZero"};
    for (Direction direction = 0; direction < DIRECTION_COUNT; direction++)
        if (names[direction] && datum_is(value, names[direction])) {
            context->rounding.direction = direction;
            return true;
        }
    return refuse_value(translator, "rounding", value,
                        "nearestEven, nearestAway, toPositive, toNegative or toZero");
}

static bool read_overflow(Translator *translator, RoundingContext *context, const Datum *value)
{
    static const char *const names[] = {"infinity", "clamp", "wrap"};
    for (Overflow overflow = OVERFLOW_INFINITY; overflow <= OVERFLOW_WRAP; overflow++)
        if (datum_is(value, names[overflow])) {
            context->overflow = overflow;
            return true;
        }
    return refuse_value(translator, "kind of overflow", value, "infinity, clamp or wrap");
}

bool context_update(Translator *translator, RoundingContext *context, Properties properties)
{
    const Datum *precision = properties_find(properties, ":precision");
    const Datum *direction = properties_find(properties, ":round");
    const Datum *overflow = properties_find(properties, ":overflow");
    return translator_afford(translator, properties.count / 2, properties.items) &&
           (!precision || read_precision(translator, context, precision)) &&
           (!direction || read_direction(translator, context, direction)) &&
           (!overflow || read_overflow(translator, context, overflow));
}

bool context_is_annotation(const Datum *datum)
{
    return datum_heads(datum, "!") || datum_heads(datum, "#");
}

uint32_t context_annotate(Translator *translator, RoundingContext *context, const Datum *annotation)
{
    Properties properties = properties_read(annotation->items + 1, annotation->count - 1);
    if (datum_heads(annotation, "#"))
        set_format(context, PRECISION_INTEGER, 0, 0);
    return context_update(translator, context, properties) ? 1 + properties.count : 0;
}

static NodeId power_of_two(Graph *graph, long exponent)
{
    mpq_set_ui(graph->scratch, 1, 1);
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(graph->scratch, graph->scratch,
                                                 (mp_bitcnt_t)labs(exponent));
    return graph_number(graph, graph->scratch);
}

/* The least and the greatest finite number of a format. */
static void find_ends(Graph *graph, const RoundingContext *context, NodeId ends[2])
{
    mpq_t end;
    mpq_init(end);
    if (context->kind == PRECISION_FLOAT) {
        format_largest(end, context->rounding);
        ends[1] = graph_number(graph, end);
    } else {
        long scale = context->rounding.min_exponent;
        Node past = node_at(graph, power_of_two(graph, scale + context->width - 1));
        Node unit = node_at(graph, power_of_two(graph, scale));
        mpq_sub(end, term_value(&graph->numbers, past.parameter),
                term_value(&graph->numbers, unit.parameter));
        ends[1] = graph_number(graph, end);
        mpq_set(end, term_value(&graph->numbers, past.parameter));
    }
    mpq_neg(end, end);
    ends[0] = graph_number(graph, end);
    mpq_clear(end);
}

/* With a period of 2^e, wrapping subtracts the nearest multiple of it, and ties go up. */
static NodeId confine(Graph *graph, const RoundingContext *context, NodeId value)
{
    if (context->overflow == OVERFLOW_WRAP) {
        Rounding period = {0, context->rounding.min_exponent + context->width, DIRECTION_NU};
        return graph_apply(graph, NODE_SUBTRACT, value, graph_round(graph, period, value));
    }
    NodeId ends[2];
    find_ends(graph, context, ends);
    return graph_apply(graph, NODE_MIN, graph_apply(graph, NODE_MAX, value, ends[0]), ends[1]);
}

static NodeId round_elements(Translator *translator, const RoundingContext *context, NodeId array,
                             const Datum *place)
{
    Elements elements = node_elements(&translator->graph, array);
    uint32_t first = translator->values.count;
    if (!translator_afford(translator, elements.count, place))
        return NONE;
    for (uint32_t i = 0; i < elements.count; i++) {
        NodeId rounded = context_round(translator, context, elements.items[i], place);
        if (rounded == NONE)
            return NONE;
        array_push(&translator->values, rounded);
    }
    translator->values.count = first;
    return graph_array(&translator->graph, translator->values.items + first, elements.count);
}

NodeId context_round(Translator *translator, const RoundingContext *context, NodeId value,
                     const Datum *place)
{
    Graph *graph = &translator->graph;
    if (value == NONE || graph->is_ideal || context->kind == PRECISION_REAL)
        return value;
    if (node_type(graph, value) == TYPE_ARRAY)
        return round_elements(translator, context, value, place);
    if (node_type(graph, value) != TYPE_NUMBER)
        return value;
    if (context->kind == PRECISION_INTEGER)
        return node_at(graph, value).lattice.min_exponent >= 0
                   ? value
                   : translator_refuse(
                         translator, DIAGNOSTIC_UNSUPPORTED, place,
                         "in the precision 'integer', this may not be an integer; round it with "
                         "floor, in another precision");
    NodeId rounded = graph_round(graph, context->rounding, value);
    if (context->kind == PRECISION_FIXED && context->overflow != OVERFLOW_INFINITY)
        return confine(graph, context, rounded);
    if (translator->safety && !format_name(context->rounding))
        return translator_refuse(
            translator, DIAGNOSTIC_UNSUPPORTED, place,
            "'safety' cannot state that this does not overflow, since its precision is "
            "none of binary16, bfloat16, binary32, binary64, binary80 and binary128");
    return rounded;
}

NodeId context_input(Translator *translator, const RoundingContext *context, NodeId variable,
                     NodeId *hypothesis)
{
    Graph *graph = &translator->graph;
    if (context->kind == PRECISION_REAL)
        return variable;
    Rounding onto = context->rounding;
    onto.direction = DIRECTION_NE;
    NodeId value = graph_round(graph, onto, variable), ends[2];
    /* Otherwise the largest float is left out: it would only turn "unbounded" into 10^308. */
    if (context->kind == PRECISION_FIXED ||
        (context->kind == PRECISION_FLOAT && translator->safety)) {
        find_ends(graph, context, ends);
        NodeId above = graph_apply(graph, NODE_AT_MOST, ends[0], value);
        NodeId below = graph_apply(graph, NODE_AT_MOST, value, ends[1]);
        *hypothesis =
            graph_apply(graph, NODE_AND, graph_apply(graph, NODE_AND, *hypothesis, above), below);
    }
    return value;
}
