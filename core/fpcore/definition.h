/* The parts of (FPCore IDENTIFIER (ARGUMENT...) PROPERTY... BODY). */
#pragma once

#include "fpcore/reader.h"

/* Keys and values, in turn. */
typedef struct {
    const Datum *items;
    uint32_t count;
} Properties;

typedef struct {
    Form form; /* with a fault, the parts below may be NULL */
    const Datum *identifier, *arguments, *body;
    Properties properties;
} Definition;

/* The pairs that these data start with. */
Properties properties_read(const Datum *items, uint32_t count);
/* The last value of a key, such as ":pre"; or NULL. */
const Datum *properties_find(Properties properties, const char *key);

Definition definition_read(Form form);
/* Its :name, or its identifier, or "#" and its number in the file. */
char *definition_name(const Definition *definition, uint32_t number);
