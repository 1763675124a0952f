/* What `ulpine batch` prints and writes: in the order of the scripts, whatever that of the results.
 */
#pragma once

#include "batch/junit.h"
#include "batch/progress.h"
#include "batch/scripts.h"
#include "cli/batch_arguments.h"
#include "verdict/result.h"

/* One script's part of each output. */
typedef struct {
    bool is_ready;
    Text output, diagnostics, annotations, test_case;
} ReportEntry;

typedef struct {
    const BatchArguments *arguments;
    const ScriptFiles *scripts;
    ReportEntry *entries;
    uint32_t done, printed, cached, checked;
    bool has_annotations; /* printed */
    unsigned statuses[STATUS_ERROR + 1], grades[GRADE_COUNT];
    Text test_cases;
    Progress progress;
    double started;
    ExitStatus worst;
} BatchReport;

void batch_report_init(BatchReport *report, const BatchArguments *arguments,
                       const ScriptFiles *scripts);
/* `least` is the exit status that the script has earned apart from its result. */
void batch_report_add(BatchReport *report, uint32_t script, json_t *result, const Text *source,
                      ExitStatus least);
/* Adds a diagnostic about the whole file. */
void result_add_error(json_t *result, const char *code, const char *message);
/* Prints all that is next in order. False if standard output is lost. */
bool batch_report_flush(BatchReport *report);
/* Prints the summary, writes the JUnit report, and releases everything. */
ExitStatus batch_report_finish(BatchReport *report);
