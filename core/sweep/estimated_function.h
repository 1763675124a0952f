/* The functions of term/function.h on estimates. */
#pragma once

#include "number/estimate.h"
#include "term/function.h"

bool estimated_function_is_defined(TermKind kind, const Estimate *a);
bool estimated_function_enclose(Estimate *result, TermKind kind, const Estimate *a);
