/* A script that was written for a program in another language, with the way back to that source. */
#pragma once

#include "base/index.h"
#include "base/text.h"
#include "number/rounding.h"
#include "term/diagnostic.h"

/* A stretch of the script, and what it stands for. Passages nest, and are in order of start. */
typedef struct {
    uint32_t start, end;
    uint32_t parent; /* the least passage around it, or NONE */
    Span source;
    bool is_ideal; /* it stands for that part on the reals */
} Passage;

/* An input of the program is a variable of the script, or its rounding. */
typedef struct {
    char *variable, *name;
    bool is_rounded;
    Rounding rounding;
} Input;

typedef struct {
    char *name; /* of the function; NULL if none could be chosen */
    Text script;
    ARRAY(Passage) passages;
    IdList open; /* the passages that are being written */
    ARRAY(Input) inputs;
    Index input_index;
} Translation; /* all zeros is empty; owns its strings */

void translation_clear(Translation *translation);

/* What is appended to the script between these two calls stands for that part of the source. */
void translation_open(Translation *translation, Span source, bool is_ideal);
void translation_close(Translation *translation);
/* Takes over the strings. */
void translation_add_input(Translation *translation, Input input);

/* The least passage around a span of the script, or NULL. */
const Passage *translation_passage(const Translation *translation, Span span);
/* Its source, or an empty span at 0. A span of another origin stays as it is. */
Span translation_place(const Translation *translation, Span span);
/* NULL if the variable stands for no input. */
const Input *translation_input(const Translation *translation, const char *variable);
/* The input's value, given that of its variable. Both are as print_rational writes them. */
char *input_value(const Input *input, const char *value);
