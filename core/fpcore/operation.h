/* The operations that need no definition in the library. */
#pragma once

#include "fpcore/context.h"

enum { MOST_DIMENSIONS = 32 };

typedef struct Operation Operation;

/* NULL if there is none of that name. */
const Operation *operation_find(const Translator *translator, const Datum *name);
/* The result of a call, rounded. Its operands are the translator's values from `first` on. */
NodeId operation_apply(Translator *translator, const Operation *operation, const Datum *call,
                       uint32_t first, const RoundingContext *context);
/* Refuses a name that is not in scope, as an operation or as a value. */
NodeId operation_refuse_name(Translator *translator, const Datum *name, bool is_called);

/* (if condition a b), for values of any one type and shape. */
NodeId operation_select(Translator *translator, NodeId condition, NodeId a, NodeId b,
                        const Datum *place);
/* The array of the translator's values from `first` on, which it pops. */
NodeId operation_gather(Translator *translator, uint32_t first, const Datum *place);
/* A value that is a known integer from 0 to `greatest`; `what` names it in a refusal. */
bool operation_count(Translator *translator, NodeId value, long greatest, const Datum *place,
                     const char *what, long *count);
