/* An open script: its text, and what the parser makes of it. */
#pragma once

#include "rpc.h"
#include "term/position.h"
#include "term/script.h"

typedef struct {
    char *uri;
    json_int_t version;
    Text text;
    LineIndex lines;
    Store store;
    Script script; /* if the text is malformed, what was recovered */
    Diagnostics diagnostics;
    bool parses;
    bool is_fpcore; /* then only the server translates it, and the script here stays empty */
    uint32_t parts; /* which are proved one by one: each FPCore, or a script that parses */
} Document;         /* all zeros is empty */

void document_clear(Document *document);
/* Applies a TextDocumentContentChangeEvent; false if it is not one. Follow with document_parse. */
bool document_change(Document *document, const json_t *change);
void document_parse(Document *document);

/* These two are false if the value is not a Position, or a Range. */
bool document_offset(const Document *document, const json_t *position, uint32_t *offset);
bool document_span(const Document *document, const json_t *range, Span *span);
json_t *document_range(const Document *document, Span span);
/* The shortest stretch at an offset that is a name, or that denotes a term; NULL if none is. */
const Occurrence *document_name_at(const Document *document, uint32_t offset);
const Occurrence *document_term_at(const Document *document, uint32_t offset);
/* A WorkspaceEdit of these TextEdits, which it takes over. */
json_t *document_edit(const Document *document, json_t *edits, bool versioned);
