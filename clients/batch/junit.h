/* A report in JUnit's XML. Any bytes may be given: what XML cannot hold becomes U+FFFD. */
#pragma once

#include "base/text.h"

typedef enum { GRADE_PASS, GRADE_FAILURE, GRADE_ERROR, GRADE_COUNT } Grade;

typedef struct {
    const char *path, *function; /* the second may be NULL */
    Grade grade;
    const char *status, *details;
    double seconds;
} TestCase;

void junit_write_case(Text *cases, const TestCase *test);
void junit_write_report(Text *report, const Text *cases, const unsigned counts[GRADE_COUNT],
                        double seconds);
