/* The state of one translation. A function that returns a NodeId gives NONE, and one that returns a
 * bool gives false, once it has refused something. */
#pragma once

#include "fpcore/definition.h"
#include "fpcore/graph.h"

enum {
    LIMIT_FPCORE_WEIGHT = 1 << 20, /* of the graph */
    LIMIT_FPCORE_STEPS = 1 << 23,  /* expressions evaluated */
};

/* A name in scope. */
typedef struct {
    SymbolId symbol;
    NodeId value;
    uint32_t shadowed; /* the symbol's binding before this one, or NONE */
} Local;

/* Whose body is being evaluated. */
typedef struct {
    uint32_t definition;
    uint32_t first_local; /* those below belong to its callers */
} Frame;

/* A free variable: an argument before it is rounded, an element of one, or the sign of a zero. */
typedef struct {
    char *name;
    NodeId variable, value;
} Unknown;

typedef struct {
    Reader reader;
    ARRAY(Definition) definitions; /* the library's, then the file's */
    uint32_t library_count;
    Map callables;   /* an identifier's symbol to its last definition */
    IdList homonyms; /* by definition: the last one before it with its identifier, or NONE */
    bool safety;
    Deadline *deadline;

    Graph graph;
    ARRAY(Unknown) unknowns;
    Map literals; /* a datum's address to its node */

    ARRAY(Local) locals;
    IdList innermost; /* by symbol: its last local, or NONE */
    IdList values;    /* a stack of operands */
    Frame frame;
    uint32_t depth, steps;
    const Datum *loop; /* the outermost one that is running, or NULL */

    Diagnostics refusal; /* the first */
} Translator;

void translator_clear(Translator *translator);

static inline bool translator_is_in_library(const Translator *translator)
{
    return translator->frame.definition < translator->library_count;
}

/* Returns NONE. Within the library, the place is that of the call instead. */
__attribute__((format(printf, 4, 5))) NodeId translator_refuse(Translator *translator,
                                                               DiagnosticKind kind,
                                                               const Datum *place,
                                                               const char *format, ...);
/* The value, if it has that type. Passes on a NONE. */
NodeId translator_require(Translator *translator, NodeId value, NodeType type, const Datum *place);
/* Counts some steps of work against the limits and the deadline. */
bool translator_afford(Translator *translator, uint32_t steps, const Datum *place);

void translator_bind(Translator *translator, const Datum *name, NodeId value);
/* Gives a new value to the local of that rank. */
void translator_rebind(Translator *translator, uint32_t local, NodeId value);
void translator_unbind(Translator *translator, uint32_t count);
/* These two give NONE if there is none in scope, and refuse nothing. */
NodeId translator_find_local(const Translator *translator, SymbolId symbol);
uint32_t translator_find_callable(const Translator *translator, SymbolId symbol);

/* Takes over the name, and returns the variable. */
NodeId translator_add_unknown(Translator *translator, char *name);
