#include "cli/batch_certificates.h"

#include "common/certificate_file.h"
#include "result_json.h"

/* The path if the file is written, else NULL. */
static const char *save(HeldResult *held, const char *path)
{
    const char *text = json_string_value(held->certificate);
    Text complaint = {0};
    bool is_done = text ? certificate_file_may_replace(path, &complaint) &&
                              certificate_file_write(path, text, &complaint)
                        : certificate_file_remove(path, &complaint);
    if (!is_done) {
        result_add_error(held->result, diagnostic_code(DIAGNOSTIC_NO_CERTIFICATE), complaint.bytes);
        held->least = exit_worst(held->least, EXIT_BAD_INPUT);
    }
    text_clear(&complaint);
    return text && is_done ? path : NULL;
}

static void release(HeldResult *held)
{
    json_decref(held->result);
    json_decref(held->certificate);
    text_clear(&held->source);
}

void batch_certificates_add(BatchCertificates *certificates, uint32_t script, json_t *result,
                            Text source, ExitStatus least)
{
    const char *path = certificates->report->scripts->items[script].certificate;
    bool checks = certificates->report->arguments->check;
    HeldResult held = {script, json_incref(result),
                       json_incref(json_object_get(result, "certificate")), source, least};
    bool has_text = json_is_string(held.certificate);
    json_object_del(result, "certificate");
    if ((path || checks) && !has_text && status_holds(result_status(result)))
        held.least = exit_worst(least, EXIT_NOT_PROVED);
    if (path)
        json_object_set_new(result, "certificate", rpc_string(save(&held, path)));
    if (checks)
        json_object_set_new(result, "checked", json_false());
    if (checks && has_text) {
        array_push(&certificates->held, held);
        return;
    }
    batch_report_add(certificates->report, script, result, &source, held.least);
    release(&held);
}

static void checked(void *context, uint32_t number, const char *complaint)
{
    BatchCertificates *certificates = context;
    HeldResult *held = &certificates->held.items[number];
    if (complaint)
        result_add_error(held->result, "not-checked", complaint);
    json_object_set_new(held->result, "checked", json_boolean(!complaint));
    batch_report_add(certificates->report, held->script, held->result, &held->source,
                     exit_worst(held->least, complaint ? EXIT_NOT_PROVED : EXIT_PROVED));
    batch_report_flush(certificates->report);
}

void batch_certificates_finish(BatchCertificates *certificates, DiskCache *disk)
{
    const BatchArguments *arguments = certificates->report->arguments;
    uint32_t count = certificates->held.count;
    Certificate *texts = memory_allocate(count, sizeof *texts);
    for (uint32_t i = 0; i < count; i++) {
        const HeldResult *held = &certificates->held.items[i];
        const char *path = rpc_member(held->result, "certificate");
        texts[i] =
            (Certificate){path ? path : "the certificate", json_string_value(held->certificate)};
    }
    if (count && batch_report_flush(certificates->report))
        check_certificates(&(CheckOrder){arguments->format, texts, count, arguments->jobs, disk,
                                         certificates, checked});
    for (uint32_t i = 0; i < count; i++)
        release(&certificates->held.items[i]);
    array_clear(&certificates->held);
    free(texts);
}
