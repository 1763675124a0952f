/* The operations and constants that FPCore has and scripts lack, defined in FPCore.
 *
 * They are evaluated exactly, and the caller rounds once. A definition may use those before it. A
 * name that starts with '%' is hidden from programs. */
#pragma once

extern const char fpcore_library[];
