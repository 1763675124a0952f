/* Between a float and its bits, as an unsigned integer. */
#pragma once

#include "c/value/float.h"

/* Never forks. */
Form float_to_bits(Machine *m, Float a);
Float float_from_bits(Machine *m, Form bits, Format format);
/* The term of a number that is in its format even where operations are not rounded. */
TermId float_encoded_term(Machine *m, Float a);
