/* A text from a client, known by its tokens. Two texts with one digest differ only in comments and
 * spacing, so they have the same answer, and a place in one is a place in the other. */
#pragma once

#include "key.h"
#include "script/lexer.h"
#include "term/position.h"

/* So many bytes after the start of a token; or of the text, if the token is NONE. */
typedef struct {
    uint32_t token, offset;
} Anchor;

typedef struct {
    char *bytes;
    size_t length;
    Digest digest;
    IdList starts;   /* of the tokens; if there are none, the digest is of all the bytes */
    LineIndex lines; /* built when first needed */
} Document;          /* all zeros is no document */

/* Only a script, a goal or a hint has tokens: other languages have other comments. */
void document_init(Document *document, const char *bytes, size_t length, bool is_script);
void document_release(Document *document);
/* An estimate of the memory that a document of this length can take. */
size_t document_weight(size_t length);

/* The end of a span clings to the token before it; a start, to the token after. */
Anchor document_anchor(const Document *document, uint32_t offset, bool is_end);
Position document_position(Document *document, Anchor anchor);
