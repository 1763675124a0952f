/* Rounding contexts: what :precision, :round and :overflow say. */
#pragma once

#include "fpcore/translator.h"

typedef enum { PRECISION_REAL, PRECISION_INTEGER, PRECISION_FLOAT, PRECISION_FIXED } PrecisionKind;
typedef enum { OVERFLOW_INFINITY, OVERFLOW_CLAMP, OVERFLOW_WRAP } Overflow;

typedef struct {
    PrecisionKind kind;
    Rounding rounding; /* its direction counts in every kind */
    int32_t width;     /* the bits of a fixed-point number */
    Overflow overflow;
} RoundingContext;

#define CONTEXT_BINARY64 ((RoundingContext){PRECISION_FLOAT, {53, -1074, DIRECTION_NE}, 0, 0})
#define CONTEXT_REAL ((RoundingContext){PRECISION_REAL, {0, 0, DIRECTION_NE}, 0, 0})

/* FPCore's name for a floating-point format, or NULL. */
const char *precision_name(Rounding rounding);

bool context_update(Translator *translator, RoundingContext *context, Properties properties);
/* Whether it is (! PROPERTY... REST...), or the shorthand (# REST...) for integers. */
bool context_is_annotation(const Datum *datum);
/* Applies an annotation, and returns the index of its rest; 0 if it is refused. */
uint32_t context_annotate(Translator *translator, RoundingContext *context,
                          const Datum *annotation);

/* What the context makes of a number or of each in an array; on the reals, nothing. Other values,
 * and NONE, pass. */
NodeId context_round(Translator *translator, const RoundingContext *context, NodeId value,
                     const Datum *place);
/* Any finite number of the format, from a variable. Adds what that takes to the hypothesis. */
NodeId context_input(Translator *translator, const RoundingContext *context, NodeId variable,
                     NodeId *hypothesis);
