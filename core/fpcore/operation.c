#include "fpcore/operation.h"

#include "term/script_limits.h"

#include <string.h>

enum { ANY = INT32_MAX };

typedef struct {
    Translator *translator;
    Graph *graph;
    const Datum *datum;
    const NodeId *operands;
    uint32_t count;
    const RoundingContext *context;
    int detail; /* of the operation */
} Call;

struct Operation {
    const char *name;
    uint32_t least, most; /* operands */
    NodeId (*apply)(const Call *call);
    int detail;
};

static NodeId operand(const Call *call, uint32_t i, NodeType type)
{
    return translator_require(call->translator, call->operands[i], type,
                              &call->datum->items[1 + i]);
}

static bool takes_numbers(const Call *call)
{
    for (uint32_t i = 0; i < call->count; i++)
        if (operand(call, i, TYPE_NUMBER) == NONE)
            return false;
    return true;
}

static NodeId second(const Call *call)
{
    return call->count > 1 ? call->operands[1] : NONE;
}

static NodeId rounded(const Call *call, NodeId exact)
{
    return context_round(call->translator, call->context, exact, call->datum);
}

static NodeId truth(const Call *call, bool value)
{
    return graph_leaf(call->graph, NODE_TRUTH, value);
}

static NodeId arithmetic(const Call *call)
{
    Node first = node_at(call->graph, call->operands[0]);
    NodeKind kind = call->detail == NODE_SUBTRACT && call->count == 1 ? NODE_NEGATE : call->detail;
    if (kind == NODE_NEGATE && first.kind == NODE_INFINITY)
        return graph_leaf(call->graph, NODE_INFINITY, !first.parameter);
    return takes_numbers(call)
               ? rounded(call, graph_apply(call->graph, kind, call->operands[0], second(call)))
               : NONE;
}

static NodeId elementary(const Call *call)
{
    SymbolId name = call->datum->items->symbol;
    return takes_numbers(call)
               ? rounded(call, graph_function(call->graph, name, call->operands[0], second(call)))
               : NONE;
}

static NodeId to_integer(const Call *call)
{
    Rounding rounding = {
        0, 0, call->detail < 0 ? call->context->rounding.direction : (Direction)call->detail};
    return takes_numbers(call)
               ? rounded(call, graph_round(call->graph, rounding, call->operands[0]))
               : NONE;
}

static NodeId cast(const Call *call)
{
    return takes_numbers(call) ? rounded(call, call->operands[0]) : NONE;
}

/* A computed number may have overflowed, which a real cannot show. */
static bool is_surely_finite(const Call *call, NodeId id)
{
    const Graph *graph = call->graph;
    while (node_at(graph, id).kind == NODE_ABS || node_at(graph, id).kind == NODE_NEGATE)
        id = node_at(graph, id).operands[0];
    Node node = node_at(graph, id);
    Node inner = node.kind == NODE_ROUND ? node_at(graph, node.operands[0]) : node;
    return graph->is_ideal || node.value != NONE ||
           (inner.kind == NODE_VARIABLE &&
            call->translator->unknowns.items[inner.parameter].value == id);
}

static NodeId classify(const Call *call)
{
    if (!takes_numbers(call))
        return NONE;
    if (is_surely_finite(call, call->operands[0]))
        return truth(call, call->detail);
    return translator_refuse(
        call->translator, DIAGNOSTIC_UNSUPPORTED, call->datum->items,
        "'%.*s' can only test an input or a constant, since numbers are reals; 'safety' "
        "proves that there is no infinity or NaN",
        DATUM_TEXT(call->datum->items));
}

enum { LESS, GREATER, AT_MOST, AT_LEAST, EQUAL, DIFFERENT };

/* Beside an infinity, a number is as good as 0, and the infinity as 1 or -1. */
static NodeId comparand(const Call *call, uint32_t i, uint32_t other)
{
    Graph *graph = call->graph;
    NodeId value = call->operands[i];
    if (node_type(graph, value) == TYPE_INFINITY)
        return graph_integer(graph, node_at(graph, value).parameter ? 1 : -1);
    if (operand(call, i, TYPE_NUMBER) == NONE)
        return NONE;
    if (node_type(graph, call->operands[other]) != TYPE_INFINITY)
        return value;
    return is_surely_finite(call, value) ? graph_integer(graph, 0)
                                         : operand(call, other, TYPE_NUMBER);
}

static NodeId compare_pair(const Call *call, uint32_t i, uint32_t j)
{
    static const NodeKind kinds[] = {NODE_LESS,    NODE_LESS,  NODE_AT_MOST,
                                     NODE_AT_MOST, NODE_EQUAL, NODE_EQUAL};
    NodeId a = comparand(call, i, j), b = comparand(call, j, i);
    if (a == NONE || b == NONE || !translator_afford(call->translator, 1, call->datum))
        return NONE;
    bool swaps = call->detail == GREATER || call->detail == AT_LEAST;
    NodeId atom = graph_apply(call->graph, kinds[call->detail], swaps ? b : a, swaps ? a : b);
    return call->detail == DIFFERENT ? graph_apply(call->graph, NODE_NOT, atom, NONE) : atom;
}

/* All but != are transitive, so neighbours are enough. */
static NodeId compare(const Call *call)
{
    NodeId all = truth(call, true);
    for (uint32_t j = 1; j < call->count; j++)
        for (uint32_t i = call->detail == DIFFERENT ? 0 : j - 1; i < j; i++) {
            NodeId pair = compare_pair(call, i, j);
            if (pair == NONE)
                return NONE;
            all = graph_apply(call->graph, NODE_AND, all, pair);
        }
    return all;
}

static NodeId negation(const Call *call)
{
    NodeId value = operand(call, 0, TYPE_BOOLEAN);
    return value == NONE ? NONE : graph_apply(call->graph, NODE_NOT, value, NONE);
}

/* The first element of an array; NONE for anything else. */
static NodeId first_element(const Graph *graph, NodeId id)
{
    return node_type(graph, id) == TYPE_ARRAY && node_elements(graph, id).count
               ? node_elements(graph, id).items[0]
               : NONE;
}

static long dimensions_of(const Graph *graph, NodeId id)
{
    long count = 0;
    for (; id != NONE && node_type(graph, id) == TYPE_ARRAY; id = first_element(graph, id))
        count++;
    return count;
}

static bool have_one_shape(const Graph *graph, NodeId a, NodeId b)
{
    for (; a != NONE; a = first_element(graph, a), b = first_element(graph, b))
        if (node_type(graph, a) != node_type(graph, b) ||
            (node_type(graph, a) == TYPE_ARRAY &&
             node_elements(graph, a).count != node_elements(graph, b).count))
            return false;
    return true;
}

NodeId operation_gather(Translator *translator, uint32_t first, const Datum *place)
{
    Graph *graph = &translator->graph;
    const NodeId *items = translator->values.items + first;
    uint32_t count = translator->values.count - first;
    translator->values.count = first;
    for (uint32_t i = 1; i < count; i++)
        if (!have_one_shape(graph, items[0], items[i]))
            return translator_refuse(translator, DIAGNOSTIC_SYNTAX, place,
                                     "the elements of this array differ in type or in size");
    if (count && dimensions_of(graph, items[0]) >= MOST_DIMENSIONS)
        return translator_refuse(translator, DIAGNOSTIC_LIMIT, place,
                                 "this array has more dimensions than the limit of %d",
                                 MOST_DIMENSIONS);
    return graph_array(graph, items, count);
}

static NodeId array(const Call *call)
{
    return operation_gather(call->translator, call->translator->values.count - call->count,
                            call->datum);
}

bool operation_count(Translator *translator, NodeId value, long greatest, const Datum *place,
                     const char *what, long *count)
{
    if (translator_require(translator, value, TYPE_NUMBER, place) == NONE)
        return false;
    if (node_integer(&translator->graph, value, greatest, count) && *count >= 0 &&
        *count <= greatest)
        return true;
    if (node_value(&translator->graph, value))
        translator_refuse(translator, DIAGNOSTIC_LIMIT, place,
                          "%s must be an integer from 0 to %ld", what, greatest);
    else
        translator_refuse(
            translator, DIAGNOSTIC_UNSUPPORTED, place,
            "%s must be fixed, but this depends on an input or on an irrational number", what);
    return false;
}

static NodeId dimensions(const Call *call)
{
    return graph_integer(call->graph, dimensions_of(call->graph, call->operands[0]));
}

static NodeId size(const Call *call)
{
    NodeId part = operand(call, 0, TYPE_ARRAY);
    long depth;
    if (part == NONE ||
        !operation_count(call->translator, call->operands[1], dimensions_of(call->graph, part) - 1,
                         &call->datum->items[2], "a dimension", &depth))
        return NONE;
    while (depth--)
        part = first_element(call->graph, part);
    return graph_integer(call->graph, node_elements(call->graph, part).count);
}

static NodeId reference(const Call *call)
{
    NodeId part = call->operands[0];
    for (uint32_t i = 1; i < call->count; i++) {
        long index;
        if (translator_require(call->translator, part, TYPE_ARRAY, &call->datum->items[1]) == NONE)
            return NONE;
        Elements elements = node_elements(call->graph, part);
        if (!operation_count(call->translator, call->operands[i], (long)elements.count - 1,
                             &call->datum->items[1 + i], "an index", &index))
            return NONE;
        part = elements.items[index];
    }
    return part;
}

static NodeId pi(const Call *call)
{
    return graph_leaf(call->graph, NODE_PI, 0);
}

static NodeId any(const Call *call)
{
    static const char name[] = "sign_of_zero";
    return call->graph->is_ideal
               ? graph_integer(call->graph, 0)
               : translator_add_unknown(call->translator, memory_copy_string(name, strlen(name)));
}

static NodeId is_exponent(const Call *call)
{
    long exponent;
    return truth(call, node_integer(call->graph, call->operands[0], LIMIT_EXPONENT, &exponent));
}

static NodeId power(const Call *call)
{
    NodeId exponent = graph_number(call->graph, node_value(call->graph, call->operands[1]));
    return graph_apply(call->graph, NODE_POWER, call->operands[0], exponent);
}

static const Operation operations[] = {
    {"+", 2, 2, arithmetic, NODE_ADD},
    {"-", 1, 2, arithmetic, NODE_SUBTRACT},
    {"*", 2, 2, arithmetic, NODE_MULTIPLY},
    {"/", 2, 2, arithmetic, NODE_DIVIDE},
    {"<", 1, ANY, compare, LESS},
    {">", 1, ANY, compare, GREATER},
    {"<=", 1, ANY, compare, AT_MOST},
    {">=", 1, ANY, compare, AT_LEAST},
    {"==", 1, ANY, compare, EQUAL},
    {"!=", 1, ANY, compare, DIFFERENT},
    {"not", 1, 1, negation, 0},
    {"cast", 1, 1, cast, 0},
    {"fabs", 1, 1, arithmetic, NODE_ABS},
    {"sqrt", 1, 1, arithmetic, NODE_SQRT},
    {"fmin", 2, 2, arithmetic, NODE_MIN},
    {"fmax", 2, 2, arithmetic, NODE_MAX},
    {"exp", 1, 1, elementary, 0},
    {"exp2", 1, 1, elementary, 0},
    {"expm1", 1, 1, elementary, 0},
    {"log", 1, 1, elementary, 0},
    {"log2", 1, 1, elementary, 0},
    {"log10", 1, 1, elementary, 0},
    {"log1p", 1, 1, elementary, 0},
    {"cbrt", 1, 1, elementary, 0},
    {"sin", 1, 1, elementary, 0},
    {"cos", 1, 1, elementary, 0},
    {"tan", 1, 1, elementary, 0},
    {"asin", 1, 1, elementary, 0},
    {"acos", 1, 1, elementary, 0},
    {"atan", 1, 1, elementary, 0},
    {"sinh", 1, 1, elementary, 0},
    {"cosh", 1, 1, elementary, 0},
    {"tanh", 1, 1, elementary, 0},
    {"floor", 1, 1, to_integer, DIRECTION_DN},
    {"ceil", 1, 1, to_integer, DIRECTION_UP},
    {"trunc", 1, 1, to_integer, DIRECTION_ZR},
    {"round", 1, 1, to_integer, DIRECTION_NA},
    {"nearbyint", 1, 1, to_integer, -1},
    {"isfinite", 1, 1, classify, true},
    {"isinf", 1, 1, classify, false},
    {"isnan", 1, 1, classify, false},
    {"array", 0, ANY, array, 0},
    {"dim", 1, 1, dimensions, 0},
    {"size", 2, 2, size, 0},
    {"ref", 2, ANY, reference, 0},
    {"%pi", 0, 0, pi, 0},
    {"%any", 0, 0, any, 0},
    {"%is-exponent", 1, 1, is_exponent, 0},
    {"%power", 2, 2, power, 0},
    {"%pow", 2, 2, elementary, 0},
};

const Operation *operation_find(const Translator *translator, const Datum *name)
{
    for (size_t i = 0; i < COUNT_OF(operations); i++)
        if (datum_is(name, operations[i].name))
            return *name->text != '%' || translator_is_in_library(translator) ? &operations[i]
                                                                              : NULL;
    return NULL;
}

NodeId operation_apply(Translator *translator, const Operation *operation, const Datum *call,
                       uint32_t first, const RoundingContext *context)
{
    uint32_t count = translator->values.count - first, least = operation->least;
    if (count < least || count > operation->most)
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, call,
                                 "'%s' takes %u%s operand%s, not %u", operation->name, least,
                                 operation->most == ANY    ? " or more"
                                 : operation->most > least ? " or 2"
                                                           : "",
                                 operation->most == 1 ? "" : "s", count);
    return operation->apply(&(Call){translator, &translator->graph, call,
                                    translator->values.items + first, count, context,
                                    operation->detail});
}

NodeId operation_refuse_name(Translator *translator, const Datum *name, bool is_called)
{
    static const char *const lacking[] = {"erf", "erfc", "tgamma", "lgamma", "isnormal", "NAN"};
    for (size_t i = 0; i < COUNT_OF(lacking); i++)
        if (datum_is(name, lacking[i]))
            return translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, name,
                                     "'%s' cannot be expressed in a script", lacking[i]);
    if (!is_called)
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, name,
                                 "'%.*s' is neither an argument, nor bound here, nor a constant",
                                 DATUM_TEXT(name));
    if (map_get(&translator->callables, name->symbol) != NONE)
        return translator_refuse(
            translator, DIAGNOSTIC_UNSUPPORTED, name,
            "'%.*s' is not defined yet; an FPCore can only call those before it", DATUM_TEXT(name));
    return translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, name,
                             "'%.*s' is neither an operation of FPCore 2.0 nor an earlier FPCore",
                             DATUM_TEXT(name));
}

NodeId operation_select(Translator *translator, NodeId condition, NodeId a, NodeId b,
                        const Datum *place)
{
    Graph *graph = &translator->graph;
    if (a == b)
        return a;
    if (node_type(graph, a) == TYPE_INFINITY || node_type(graph, b) == TYPE_INFINITY)
        return translator_require(translator, node_type(graph, a) == TYPE_INFINITY ? a : b,
                                  TYPE_NUMBER, place);
    if (!have_one_shape(graph, a, b))
        return translator_refuse(translator, DIAGNOSTIC_SYNTAX, place,
                                 "the branches of this 'if' differ in type or in size");
    if (node_type(graph, a) != TYPE_ARRAY)
        return graph_select(graph, condition, a, b);
    Elements taken = node_elements(graph, a), other = node_elements(graph, b);
    uint32_t first = translator->values.count;
    if (!translator_afford(translator, taken.count, place))
        return NONE;
    for (uint32_t i = 0; i < taken.count; i++) {
        NodeId element =
            operation_select(translator, condition, taken.items[i], other.items[i], place);
        if (element == NONE)
            return NONE;
        array_push(&translator->values, element);
    }
    return operation_gather(translator, first, place);
}
