/* What passes between the server and a worker. Both are the same program, so structures go as they
 * are. A job carries all the texts of its session: the worker compares them with what it holds, and
 * so can neither miss a change nor answer for a text that is gone. */
#pragma once

#include "key.h"
#include "verdict/result.h"

#include <signal.h>

enum { JOB_DESCRIPTOR = 3, JOB_STOP_SIGNAL = SIGUSR1 /* its value is the job's serial */ };

typedef enum {
    JOB_PROVE,
    JOB_PARSE,
    JOB_GOAL, /* in these three, the last part is the new text */
    JOB_HINT,
    JOB_QUERY,
    JOB_FORGET, /* drops the session's facts, and is not answered */
} JobKind;

/* Followed by its parts: the script, then the goals and hints by increasing id. */
typedef struct {
    JobKind kind;
    int serial;
    uint64_t session; /* 0 for a proof on its own */
    Digest key;       /* in the caches */
    Options options;
    bool streams, certifies;
    CertificateFormat format;
    uint32_t part_count;
} JobHeader;

/* Followed by its text. */
typedef struct {
    uint32_t origin, length;
    bool is_hint;
} PartHeader;

typedef enum {
    REPORT_STARTED,
    REPORT_BOUND,
    REPORT_DIAGNOSTIC,
    REPORT_DONE,
    REPORT_KEPT, /* ends a job too, with a packed answer from the disk in place of the JSON */
} ReportKind;

/* Followed by a JSON object, as cache/answer.h reads it, and then by the certificate. */
typedef struct {
    ReportKind kind;
    size_t json_length, certificate_length;
    uint64_t subject;      /* a hash that tells goals, or diagnostics, apart */
    double approximate[2]; /* of a bound */
    bool parsed;           /* all the texts are well formed */
    bool repeatable;       /* neither the clock nor the spacing had a part in the answer */
    Statistics statistics;
} ReportHeader;
