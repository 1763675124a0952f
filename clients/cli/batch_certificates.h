/* What becomes of a batch's certificates: written, removed, and checked once all is proved. */
#pragma once

#include "check/check.h"
#include "cli/batch_report.h"

/* A result that waits for the assistant. */
typedef struct {
    uint32_t script;
    json_t *result, *certificate;
    Text source;
    ExitStatus least;
} HeldResult;

typedef struct {
    BatchReport *report;
    ARRAY(HeldResult) held;
} BatchCertificates;

/* As batch_report_add, now or after the check; takes over the source. The result's `certificate`
 * becomes the path of the file, or null. */
void batch_certificates_add(BatchCertificates *certificates, uint32_t script, json_t *result,
                            Text source, ExitStatus least);
/* Checks and reports the results that wait, and releases them. */
void batch_certificates_finish(BatchCertificates *certificates, DiskCache *disk);
