#include "fpcore/graph.h"

#include "term/named_format.h"

#include <string.h>
#include <sys/param.h>

/* A longer value counts as unknown. */
enum { KNOWN_LIMBS = 128, LIMBS_PER_NODE = 8 };

static const Lattice reals = {INT32_MAX, INT32_MIN, INT32_MAX};

void graph_init(Graph *graph)
{
    *graph = (Graph){0};
    mpq_init(graph->scratch);
}

void graph_clear(Graph *graph)
{
    array_clear(&graph->nodes);
    array_clear(&graph->roundings);
    array_clear(&graph->arrays);
    index_clear(&graph->index);
    map_clear(&graph->rounding_places);
    store_clear(&graph->numbers);
    arena_clear(&graph->arena);
    mpq_clear(graph->scratch);
}

NodeType node_type(const Graph *graph, NodeId id)
{
    NodeKind kind = node_at(graph, id).kind;
    return kind < NODE_TRUTH    ? TYPE_NUMBER
           : kind < NODE_ARRAY  ? TYPE_BOOLEAN
           : kind == NODE_ARRAY ? TYPE_ARRAY
                                : TYPE_INFINITY;
}

mpq_srcptr node_value(const Graph *graph, NodeId id)
{
    return id == NONE ? NULL : term_bound(&graph->numbers, node_at(graph, id).value);
}

bool node_integer(const Graph *graph, NodeId id, long limit, long *value)
{
    mpq_srcptr known = node_value(graph, id);
    if (!known || mpz_cmp_ui(mpq_denref(known), 1) != 0 ||
        mpz_cmpabs_ui(mpq_numref(known), (unsigned long)limit) > 0)
        return false;
    *value = mpz_get_si(mpq_numref(known));
    return true;
}

Elements node_elements(const Graph *graph, NodeId array)
{
    return graph->arrays.items[node_at(graph, array).parameter];
}

static size_t limbs_of(mpq_srcptr value)
{
    return mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value));
}

static Lattice lattice_of_value(mpq_srcptr value)
{
    if (!mpq_sgn(value))
        return (Lattice){0, INT32_MAX, INT32_MIN};
    if (mpz_popcount(mpq_denref(value)) != 1)
        return reals;
    int32_t bits = (int32_t)mpz_sizeinbase(mpq_numref(value), 2);
    int32_t zeros = (int32_t)mpz_scan1(mpq_numref(value), 0);
    int32_t scale = (int32_t)mpz_scan1(mpq_denref(value), 0);
    return (Lattice){bits - zeros, zeros - scale, bits - scale};
}

static Lattice lattice_of_format(Rounding rounding)
{
    if (rounding_is_fixed(rounding))
        return (Lattice){INT32_MAX, rounding.min_exponent, INT32_MAX};
    return (Lattice){rounding.precision, rounding.min_exponent, format_max_exponent(rounding)};
}

static Lattice lattice_join(Lattice a, Lattice b)
{
    return (Lattice){MAX(a.precision, b.precision), MIN(a.min_exponent, b.min_exponent),
                     MAX(a.max_exponent, b.max_exponent)};
}

static bool lattice_is_within(Lattice a, Lattice b)
{
    return a.precision <= b.precision && a.min_exponent >= b.min_exponent &&
           a.max_exponent <= b.max_exponent;
}

/* Rounding adds no bit to a number, and keeps a multiple of 2^e one. */
static Lattice lattice_of_rounded(Lattice a, Rounding rounding)
{
    Lattice format = lattice_of_format(rounding);
    if (rounding_is_fixed(rounding) && a.max_exponent != INT32_MAX)
        format.max_exponent = MAX(a.max_exponent, MAX(a.precision, 1) + rounding.min_exponent);
    return (Lattice){MIN(a.precision, format.precision), MAX(a.min_exponent, format.min_exponent),
                     format.max_exponent};
}

static Lattice lattice_of(const Graph *graph, const Node *node)
{
    Lattice of[3];
    for (int i = 0; i < 3; i++)
        of[i] = node->operands[i] == NONE ? reals : node_at(graph, node->operands[i]).lattice;
    NodeKind kind = node->kind;
    if (kind == NODE_NEGATE || kind == NODE_ABS)
        return of[0];
    if (kind == NODE_MIN || kind == NODE_MAX || kind == NODE_IF)
        return lattice_join(of[kind == NODE_IF ? 2 : 0], of[1]);
    if (kind == NODE_ROUND)
        return lattice_of_rounded(of[0], graph->roundings.items[node->parameter]);
    bool is_ring = kind == NODE_ADD || kind == NODE_SUBTRACT || kind == NODE_MULTIPLY ||
                   (kind == NODE_POWER && mpq_sgn(node_value(graph, node->operands[1])) >= 0);
    bool of_integers = of[0].min_exponent >= 0 && of[1].min_exponent >= 0;
    return is_ring && of_integers ? (Lattice){INT32_MAX, 0, INT32_MAX} : reals;
}

static bool compute_power(mpq_ptr power, mpq_srcptr base, mpq_srcptr exponent)
{
    unsigned long magnitude = mpz_get_ui(mpq_numref(exponent));
    size_t bits = mpz_sizeinbase(mpq_numref(base), 2) + mpz_sizeinbase(mpq_denref(base), 2) - 2;
    if (bits * magnitude > KNOWN_LIMBS * GMP_NUMB_BITS || (mpq_sgn(exponent) < 0 && !mpq_sgn(base)))
        return false;
    mpz_pow_ui(mpq_numref(power), mpq_numref(base), magnitude);
    mpz_pow_ui(mpq_denref(power), mpq_denref(base), magnitude);
    if (mpq_sgn(exponent) < 0)
        mpq_inv(power, power);
    return true;
}

/* The value of a node, into the scratch. One that overflows stays unknown, and so is written. */
static bool compute(Graph *graph, const Node *node)
{
    static const TermKind exact[] = {
        [NODE_NEGATE] = TERM_NEGATE,     [NODE_ABS] = TERM_ABS,
        [NODE_SQRT] = TERM_SQRT,         [NODE_ADD] = TERM_ADD,
        [NODE_SUBTRACT] = TERM_SUBTRACT, [NODE_MULTIPLY] = TERM_MULTIPLY,
        [NODE_DIVIDE] = TERM_DIVIDE};
    mpq_srcptr a = node_value(graph, node->operands[0]);
    mpq_srcptr b = node->operands[1] == NONE ? a : node_value(graph, node->operands[1]);
    if (!a || !b)
        return false;
    if (node->kind == NODE_POWER)
        return compute_power(graph->scratch, a, b);
    if (node->kind == NODE_ROUND) {
        Rounding rounding = graph->roundings.items[node->parameter];
        rounding_apply_rational(graph->scratch, a, rounding);
        return lattice_is_within(lattice_of_value(graph->scratch), lattice_of_format(rounding));
    }
    return node->kind >= NODE_NEGATE && node->kind <= NODE_DIVIDE &&
           operator_evaluate(graph->scratch, exact[node->kind], a, b);
}

static NodeId share(Graph *graph, NodeKind kind, NodeId a, NodeId b, NodeId c, uint32_t parameter)
{
    Node node = {kind, {a, b, c}, parameter, NONE, reals, graph->place, NONE, graph->is_ideal};
    uint32_t hash = hash_triple(hash_triple(a, b, c), kind, parameter);
    IndexProbe probe = index_probe(&graph->index, hash);
    for (NodeId id; (id = index_next(&graph->index, &probe)) != NONE;) {
        const Node *known = &graph->nodes.items[id];
        if (known->kind == kind && known->parameter == parameter &&
            !memcmp(known->operands, node.operands, sizeof node.operands))
            return id;
    }
    mpq_srcptr value = kind == NODE_NUMBER     ? term_value(&graph->numbers, parameter)
                       : compute(graph, &node) ? graph->scratch
                                               : NULL;
    node.lattice = value ? lattice_of_value(value) : lattice_of(graph, &node);
    if (value && limbs_of(value) <= KNOWN_LIMBS)
        node.value = term_constant(&graph->numbers, value);
    graph->weight += 1 + (value ? 1 + limbs_of(value) / LIMBS_PER_NODE : 0);
    index_insert(&graph->index, hash, graph->nodes.count);
    array_push(&graph->nodes, node);
    return graph->nodes.count - 1;
}

NodeId graph_leaf(Graph *graph, NodeKind kind, uint32_t parameter)
{
    return share(graph, kind, NONE, NONE, NONE, parameter);
}

NodeId graph_number(Graph *graph, mpq_srcptr value)
{
    return graph_leaf(graph, NODE_NUMBER, term_constant(&graph->numbers, value));
}

NodeId graph_integer(Graph *graph, long value)
{
    return graph_leaf(graph, NODE_NUMBER, term_integer(&graph->numbers, value));
}

NodeId graph_array(Graph *graph, const NodeId *items, uint32_t count)
{
    Elements elements = {count ? arena_copy(&graph->arena, items, count * sizeof *items) : NULL,
                         count};
    array_push(&graph->arrays, elements);
    graph->weight += count / LIMBS_PER_NODE;
    return graph_leaf(graph, NODE_ARRAY, graph->arrays.count - 1);
}

NodeId graph_function(Graph *graph, SymbolId name, NodeId a, NodeId b)
{
    return share(graph, NODE_FUNCTION, a, b, NONE, name);
}

static NodeId connect(Graph *graph, NodeKind kind, NodeId a, NodeId b)
{
    Node first = node_at(graph, a);
    if (kind == NODE_NOT)
        return first.kind == NODE_TRUTH ? graph_leaf(graph, NODE_TRUTH, !first.parameter)
               : first.kind == NODE_NOT ? first.operands[0]
                                        : share(graph, kind, a, NONE, NONE, 0);
    bool decisive = kind == NODE_OR;
    if (a == b || node_is_truth(graph, a, decisive) || node_is_truth(graph, b, !decisive))
        return a;
    if (node_is_truth(graph, b, decisive) || node_is_truth(graph, a, !decisive))
        return b;
    return share(graph, kind, a, b, NONE, 0);
}

static bool is_short_integer(const Graph *graph, NodeId id)
{
    long value;
    return node_at(graph, id).kind == NODE_NUMBER && node_integer(graph, id, INT32_MAX, &value);
}

NodeId graph_apply(Graph *graph, NodeKind kind, NodeId a, NodeId b)
{
    if (kind >= NODE_NOT)
        return connect(graph, kind, a, b);
    if (kind >= NODE_MIN && node_value(graph, a) && node_value(graph, b)) {
        int order = mpq_cmp(node_value(graph, a), node_value(graph, b));
        if (kind == NODE_MIN || kind == NODE_MAX)
            return (order <= 0) == (kind == NODE_MIN) ? a : b;
        return graph_leaf(graph, NODE_TRUTH,
                          order ? order < 0 && kind != NODE_EQUAL : kind != NODE_LESS);
    }
    /* Counters and indices become plain numbers. */
    Node operation = {.kind = kind, .operands = {a, b, NONE}};
    if (is_short_integer(graph, a) && (b == NONE || is_short_integer(graph, b)) &&
        kind != NODE_POWER && compute(graph, &operation) &&
        !mpz_cmp_ui(mpq_denref(graph->scratch), 1))
        return graph_number(graph, graph->scratch);
    return share(graph, kind, a, b, NONE, 0);
}

NodeId graph_select(Graph *graph, NodeId condition, NodeId a, NodeId b)
{
    if (a == b || node_is_truth(graph, condition, true))
        return a;
    if (node_is_truth(graph, condition, false))
        return b;
    if (node_type(graph, a) == TYPE_NUMBER)
        return share(graph, NODE_IF, condition, a, b, 0);
    NodeId taken = connect(graph, NODE_AND, condition, a);
    NodeId failure = connect(graph, NODE_NOT, condition, NONE);
    return connect(graph, NODE_OR, taken, connect(graph, NODE_AND, failure, b));
}

NodeId graph_round(Graph *graph, Rounding rounding, NodeId a)
{
    if (lattice_is_within(node_at(graph, a).lattice, lattice_of_format(rounding)))
        return a;
    uint64_t key = map_pair((uint32_t)rounding.min_exponent,
                            (uint32_t)rounding.precision * DIRECTION_COUNT + rounding.direction);
    if (map_get(&graph->rounding_places, key) == NONE) {
        map_set(&graph->rounding_places, key, graph->roundings.count);
        array_push(&graph->roundings, rounding);
    }
    return share(graph, NODE_ROUND, a, NONE, NONE, map_get(&graph->rounding_places, key));
}
