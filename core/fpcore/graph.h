/* A program without loops, variables or calls: exact operations and roundings, shared by structure.
 * An operand's id is below its parent's.
 *
 * What depends on no input has a known value, which decides conditions. It keeps its shape all the
 * same, so that each rounding of a constant is a source of error with a place. */
#pragma once

#include "fpcore/reader.h"

typedef uint32_t NodeId;

typedef enum { TYPE_NUMBER, TYPE_BOOLEAN, TYPE_ARRAY, TYPE_INFINITY } NodeType;

typedef enum {
    NODE_NUMBER,   /* the parameter is a constant of the store */
    NODE_VARIABLE, /* the parameter tells them apart */
    NODE_PI,
    NODE_ROUND,    /* the parameter indexes the roundings */
    NODE_FUNCTION, /* the parameter is the symbol of its name in scripts; of one or two operands */
    NODE_POWER,    /* the second operand is an integer */
    NODE_NEGATE,
    NODE_ABS,
    NODE_SQRT,
    NODE_ADD,
    NODE_SUBTRACT,
    NODE_MULTIPLY,
    NODE_DIVIDE,
    NODE_MIN,
    NODE_MAX,
    NODE_IF,
    NODE_TRUTH, /* the parameter is 0 or 1; never an operand */
    NODE_LESS,
    NODE_AT_MOST,
    NODE_EQUAL,
    NODE_NOT,
    NODE_AND,
    NODE_OR,
    NODE_ARRAY,    /* the parameter indexes the arrays; never an operand */
    NODE_INFINITY, /* the parameter is 1 if it is positive; never an operand */
} NodeKind;

/* The numbers m 2^e below 2^max_exponent, with |m| < 2^precision and e >= min_exponent. The extreme
 * values of the type are no constraint. */
typedef struct {
    int32_t precision, min_exponent, max_exponent;
} Lattice;

typedef struct {
    NodeKind kind;
    NodeId operands[3]; /* NONE when absent */
    uint32_t parameter;
    TermId value;    /* a constant, or NONE if it is not known */
    Lattice lattice; /* that holds its values */
    Span place;      /* where it was first met */
    SymbolId name;   /* that it was first bound to, or NONE */
    bool is_ideal;   /* it was first met on the reals */
} Node;

typedef struct {
    const NodeId *items;
    uint32_t count;
} Elements;

typedef struct {
    ARRAY(Node) nodes;
    ARRAY(Rounding) roundings;
    ARRAY(Elements) arrays;
    Index index;
    Map rounding_places;
    Store numbers;
    Arena arena;
    mpq_t scratch;
    size_t weight; /* grows with the memory: by about one for a node */
    Span place;    /* these two are given to new nodes */
    bool is_ideal;
} Graph;

void graph_init(Graph *graph);
void graph_clear(Graph *graph);

static inline Node node_at(const Graph *graph, NodeId id)
{
    return graph->nodes.items[id];
}

NodeType node_type(const Graph *graph, NodeId id);
/* NULL if it is not known. */
mpq_srcptr node_value(const Graph *graph, NodeId id);
/* Whether its value is a known integer of at most that magnitude, which is then stored. */
bool node_integer(const Graph *graph, NodeId id, long limit, long *value);
Elements node_elements(const Graph *graph, NodeId array);

static inline bool node_is_truth(const Graph *graph, NodeId id, bool truth)
{
    return node_at(graph, id).kind == NODE_TRUTH && node_at(graph, id).parameter == truth;
}

/* Operands have the right types. */
NodeId graph_leaf(Graph *graph, NodeKind kind, uint32_t parameter);
NodeId graph_number(Graph *graph, mpq_srcptr value);
NodeId graph_integer(Graph *graph, long value);
NodeId graph_array(Graph *graph, const NodeId *items, uint32_t count);
NodeId graph_function(Graph *graph, SymbolId name, NodeId a, NodeId b);
/* From NODE_POWER to NODE_MAX, and from NODE_LESS to NODE_OR; `b` is NONE for the unary ones. */
NodeId graph_apply(Graph *graph, NodeKind kind, NodeId a, NodeId b);
/* Of two numbers or two booleans. */
NodeId graph_select(Graph *graph, NodeId condition, NodeId a, NodeId b);
/* The operand itself if it is sure to be a finite number of the format. */
NodeId graph_round(Graph *graph, Rounding rounding, NodeId a);
