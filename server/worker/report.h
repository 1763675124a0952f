/* What a worker tells the server. If the server has gone, these end the process. */
#pragma once

#include "answer.h"
#include "worker/job.h"

void report_started(void);
/* These two have the shape of an Observer's members. */
void report_bound(void *context, const GoalResult *goal);
void report_diagnostic(void *context, const Diagnostic *diagnostic);
/* The header has `parsed` and `repeatable` set. */
/* The last report is written to an empty text, and then sent. */
void report_write_done(Text *frame, ReportHeader header, JobKind kind, const Result *result,
                       const Text *certificate);
void report_send(const Text *frame);
/* The answer in the bytes that follow a last report's header. */
void report_read(Answer *answer, const ReportHeader *report, const char *bytes,
                 const Origins *origins);
