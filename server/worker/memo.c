#include "worker/memo.h"

#include "worker/report.h"

#include <string.h>

/* The other jobs change their session, or are quicker than the disk. */
static bool is_kept(const DiskCache *disk, const Job *job)
{
    return disk && (job->header.kind == JOB_PROVE || job->header.kind == JOB_QUERY);
}

bool memo_recall(DiskCache *disk, const Job *job)
{
    if (!is_kept(disk, job))
        return false;
    ReportHeader header = {.kind = REPORT_KEPT, .parsed = true, .repeatable = true};
    Text frame = {0};
    text_append_bytes(&frame, (const char *)&header, sizeof header);
    bool is_found = disk_find(disk, job->header.key, &frame);
    header.json_length = frame.length - sizeof header;
    memcpy(frame.bytes, &header, sizeof header);
    if (is_found)
        report_send(&frame);
    text_clear(&frame);
    return is_found;
}

typedef struct {
    const Job *job;
    Document *documents; /* by part, each made when first needed */
} Texts;

static Document *find_text(void *context, uint32_t origin)
{
    const Texts *texts = context;
    for (uint32_t i = 0; i < texts->job->parts.count; i++) {
        const Part *part = &texts->job->parts.items[i];
        if (part->header.origin != origin)
            continue;
        if (!texts->documents[i].bytes)
            document_init(&texts->documents[i], part->bytes, part->header.length,
                          origin || texts->job->header.options.language == LANGUAGE_GAPPA);
        return &texts->documents[i];
    }
    return NULL;
}

void memo_keep(DiskCache *disk, const Job *job, const Text *report)
{
    ReportHeader header;
    memcpy(&header, report->bytes, sizeof header);
    if (!is_kept(disk, job) || !header.repeatable)
        return;
    Texts texts = {job, memory_allocate(job->parts.count, sizeof(Document))};
    Answer answer;
    Text packed = {0};
    report_read(&answer, &header, report->bytes + sizeof header, &(Origins){find_text, &texts});
    answer_pack(&packed, &answer);
    disk_store(disk, job->header.key, &packed);
    text_clear(&packed);
    answer_clear(&answer);
    for (uint32_t i = 0; i < job->parts.count; i++)
        document_release(&texts.documents[i]);
    free(texts.documents);
}
