/* From the value of an operation back to that of one operand. Where there is none, any value will
 * do, since every point is judged afterwards. */
#pragma once

#include "verdict/evaluation.h"

/* The value itself, or a number in its enclosure. False if it is undefined. */
bool value_representative(mpq_ptr result, const Value *value);

/* These two replace x, and return the sign of the operation's slope in that operand. */
int undo_binary(mpq_ptr x, TermKind kind, bool is_left, mpq_srcptr other);
/* The other operand keeps its value in the evaluation. A rounding counts as exact. `negative` tells
 * which way an absolute value or a square is undone. */
int undo_term(mpq_ptr x, Evaluation *evaluation, TermId id, TermId operand, bool negative);
