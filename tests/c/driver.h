#pragma once

enum { MOST_VALUES = 6 };

typedef void Caller(const double *inputs, double *floats, long long *integers);

/* Written by compiled.py. */
extern Caller *const callers[];
