/* A result's JSON, with holes where the ranges go, so that it serves any spacing of its texts. */
#pragma once

#include "document.h"
#include "verdict/result.h"

#include "base/text.h"

typedef struct {
    uint32_t at; /* in `members` */
    uint32_t origin;
    Anchor start, end;
} Hole;

typedef struct {
    Text members; /* of an object, without its braces */
    ARRAY(Hole) holes;
    Text certificate; /* plain text; empty if there is none */
    Statistics statistics;
} Answer;

/* Finds the text that spans of an origin lie in; NULL if there is none. */
typedef struct {
    Document *(*find)(void *context, uint32_t origin);
    void *context;
} Origins;

/* From an object in which each range is written [origin,start,end], in bytes. */
void answer_init(Answer *answer, const char *json, size_t length, const Origins *origins);
void answer_clear(Answer *answer);
size_t answer_size(const Answer *answer);
/* Appends the members, with each range as lines and characters. */
void answer_write(Text *text, const Answer *answer, const Origins *origins);

/* Appends it as bytes, which only the same build can read. */
void answer_pack(Text *bytes, const Answer *answer);
void answer_unpack(Answer *answer, const char *bytes);
/* Of a request that is answered with it once more, in so many seconds. */
Statistics answer_reuse(const Answer *answer, double seconds);
