/* What a worker tells the server. If the server has gone, these end the process. */
#pragma once

#include "worker/job.h"

void report_started(void);
/* These two have the shape of an Observer's members. */
void report_bound(void *context, const GoalResult *goal);
void report_diagnostic(void *context, const Diagnostic *diagnostic);
/* The header has `parsed` and `repeatable` set. */
void report_done(ReportHeader header, JobKind kind, const Result *result, const Text *certificate);
