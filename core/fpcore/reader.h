/* S-expressions, with their places. */
#pragma once

#include "base/deadline.h"
#include "base/text.h"
#include "term/diagnostic.h"
#include "term/term.h"

enum {
    LIMIT_FPCORE_NESTING = 2000, /* of lists, and of expressions through calls */
    LIMIT_FPCORE_FORMS = 10000,
};

typedef enum { DATUM_LIST, DATUM_SYMBOL, DATUM_NUMBER, DATUM_STRING, DATUM_INVALID } DatumKind;

typedef uint32_t SymbolId;

typedef struct Datum {
    DatumKind kind;
    uint32_t start, end;
    union {
        uint32_t count;  /* of a list */
        SymbolId symbol; /* of a symbol */
    };
    union {
        const struct Datum *items; /* of a list */
        const char *text;          /* of the others: where they start */
    };
} Datum;

/* What stands at the top of a text. A broken one is the list of what came before its fault. */
typedef struct {
    Datum datum;
    const char *fault; /* or NULL */
    DiagnosticKind fault_kind;
    Span fault_span;
} Form;

typedef struct {
    ARRAY(Form) forms;
    Store symbols; /* each is a variable */
    Arena arena;
} Reader; /* all zeros is empty */

/* Appends the forms of a text, which outlives them. After a fault, reading resumes at the next line
 * that starts an FPCore. False if there are more forms than the limit, or the deadline passes. */
bool reader_read(Reader *reader, const char *text, size_t length, Deadline *deadline);
void reader_clear(Reader *reader);

static inline Span datum_span(const Datum *datum)
{
    return (Span){datum->start, datum->end, 0};
}

/* Whether it is that symbol. */
bool datum_is(const Datum *datum, const char *symbol);
/* Whether it is a list that starts with that symbol. */
bool datum_heads(const Datum *datum, const char *symbol);
/* The content of a string, or the spelling of a symbol, on one line. */
void datum_append_name(Text *text, const Datum *datum);

/* For "%.*s": the start of an atom, in whole characters. */
int datum_shown(const Datum *atom);
#define DATUM_TEXT(atom) datum_shown(atom), (atom)->text
