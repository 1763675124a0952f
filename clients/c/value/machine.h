/* The state of a symbolic execution: tables that only grow, and what is known on the current path.
 *
 * A path may end inside any function that takes a Machine, by a long jump. So numbers, terms and
 * forms are indices into the tables, and no such function holds memory of its own. */
#pragma once

#include "term/formula.h"

#include <setjmp.h>

typedef struct Code Code;
typedef struct Branch Branch;

typedef TermId Number; /* a constant term */
typedef uint32_t Form; /* an integer, as an affine form: see form.h */
typedef uint32_t AtomId;

typedef enum { BINARY32, BINARY64 } Format;

/* Records of 32-bit words, each kept once. */
typedef struct {
    ARRAY(const uint32_t *) records; /* the word before each is its length */
    Index index;
} Table;

/* What a path can know of a term, a formula, a form or an atom. */
typedef enum {
    FACT_LOWER,
    FACT_UPPER,
    FACT_GRIDS,
    FACT_TRUTH,
    FACT_FORM_LOWER,
    FACT_FORM_UPPER,
    FACT_VALUE,    /* a form that replaces the atom */
    FACT_QUOTIENT, /* of q, where n = N q + j: the form (n - j) / N */
    FACT_SPLIT,    /* of a form in a mantissa and an exponent: the magnitude that it replaces */
} FactKind;

/* What is derived from the facts: of a term, its range; of a form, the rest. */
typedef enum {
    DERIVED_LOWER,
    DERIVED_UPPER,
    DERIVED_FORM_LOWER,
    DERIVED_FORM_UPPER,
    DERIVED_UPDATE,
    DERIVED_REAL,
} DerivedKind;

typedef struct {
    uint32_t operation;
    Number left, right, result;
} Calculation;

typedef struct {
    Store store;
    Arena arena;
    Table atoms, forms;
    mpq_t scratch;
    Calculation *calculations; /* the latest, since paths repeat each other */
    Map origins;               /* a term's place in `codes` */
    ARRAY(const Code *) codes;
    ARRAY(Branch *) branches;

    Map facts;
    ARRAY(MapEntry) trail; /* the facts that were replaced */
    Map derived;           /* what follows from the facts; emptied when they change */

    const Code *at; /* what is being executed */
    Branch *branch;
    bool is_replaying; /* the branch was entered by an earlier path */
    jmp_buf *ending;
    uint64_t forks, work;
    bool is_exhausted; /* there are too many paths, or they are too long */
    bool is_ideal;     /* operations are not rounded */
} Machine;

void machine_init(Machine *m);
void machine_clear(Machine *m);

uint32_t table_intern(Machine *m, Table *table, const void *record, size_t size);

/* NONE if nothing is known. */
uint32_t fact_get(const Machine *m, FactKind kind, uint32_t id);
void fact_set(Machine *m, FactKind kind, uint32_t id, uint32_t value);
/* Forgets what was set since the trail had this length. */
void facts_rewind(Machine *m, uint32_t length);
/* Lets all that was derived profit from new facts. It stays true without this. */
void facts_refresh(Machine *m);
uint32_t derived_get(const Machine *m, DerivedKind kind, uint32_t id);
void derived_set(Machine *m, DerivedKind kind, uint32_t id, uint32_t value);

/* Notes that the current code computes the term, unless some other did first. */
TermId machine_note_origin(Machine *m, TermId term);
/* That code, or NULL. */
const Code *machine_origin(const Machine *m, TermId term);
