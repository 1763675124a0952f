/* What a script may not exceed. Each is refused with a message that names it. */
#pragma once

enum {
    LIMIT_SCRIPT_BYTES = 16 << 20,
    LIMIT_NESTING = 10000,
    LIMIT_NAME = 1024, /* a name is printed wherever its term occurs */
    LIMIT_EXPONENT = 1 << 20,
    LIMIT_DIGITS = 1 << 20,         /* of one literal */
    LIMIT_LITERAL_BYTES = 64 << 20, /* the exact values of all literals together */
    LIMIT_PRECISION = 1 << 16,
    LIMIT_PARTS = 1 << 30, /* in `$ x in N` */
};
