/* ulpine batch */
#include "batch/dispatch.h"
#include "cli/batch_certificates.h"
#include "cli/command.h"
#include "common/c_source.h"
#include "common/certificate_file.h"
#include "common/files.h"
#include "common/language.h"
#include "connection/embedded.h"
#include "connection/recall.h"
#include "folder.h"
#include "result_json.h"
#include "term/script_limits.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

/* What a request holds besides its script. */
enum { ENVELOPE_BYTES = 1024 };

typedef struct {
    BatchArguments arguments;
    ScriptFiles scripts;
    Text *sources; /* of the scripts on their way */
    BatchReport report;
    BatchCertificates certificates;
    DiskCache *disk;
} Batch;

static void report(Batch *batch, uint32_t task, json_t *result, ExitStatus least)
{
    batch_certificates_add(&batch->certificates, task, result, batch->sources[task], least);
    batch->sources[task] = (Text){0};
}

/* Of a proof, which speaks of the script. */
static void report_answer(Batch *batch, uint32_t task, json_t *result)
{
    const json_t *translation = batch->scripts.items[task].translation;
    if (translation) {
        c_rewrite_result(result, translation);
        text_clear(&batch->sources[task]);
    }
    report(batch, task, result, EXIT_PROVED);
}

static void report_trouble(Batch *batch, uint32_t task, Status status, const char *code,
                           const char *reason, ExitStatus least)
{
    text_clear(&batch->sources[task]);
    json_t *result = result_standalone_json(
        &(Result){.status = status, .name = batch->scripts.items[task].function},
        &batch->sources[task]);
    result_add_error(result, code, reason);
    report(batch, task, result, least);
    json_decref(result);
}

static void failed(void *context, uint32_t task, const char *reason, bool is_unreachable)
{
    report_trouble(context, task, STATUS_UNKNOWN, "no-answer", reason,
                   is_unreachable ? EXIT_UNREACHABLE : EXIT_NOT_PROVED);
}

static bool read_translation(Batch *batch, uint32_t task, const json_t *translation)
{
    const char *script = rpc_member(translation, "script");
    if (script) {
        text_append(&batch->sources[task], script);
        return true;
    }
    json_t *result = c_refusal(translation);
    report(batch, task, result, EXIT_PROVED);
    json_decref(result);
    return false;
}

static bool read_source(Batch *batch, uint32_t task)
{
    const ScriptFile *script = &batch->scripts.items[task];
    if (script->translation)
        return read_translation(batch, task, script->translation);
    Text complaint = {0};
    if (script->cause || script->is_special)
        text_format(&complaint, "cannot read %s: %s", script->path,
                    script->cause ? strerror(script->cause) : "it is not a regular file");
    else
        file_read_script(&batch->sources[task],
                         strcmp(script->path, "-") != 0 ? script->path : "./-", &complaint);
    bool is_read = !complaint.length;
    if (!is_read)
        report_trouble(batch, task, STATUS_ERROR, diagnostic_code(DIAGNOSTIC_UNREADABLE),
                       complaint.bytes, EXIT_PROVED);
    text_clear(&complaint);
    return is_read;
}

/* JSON takes at most six bytes for one. */
static bool fits_in_message(const json_t *params, const Text *source)
{
    return source->length <= LIMIT_SCRIPT_BYTES &&
           (6 * source->length + ENVELOPE_BYTES <= RPC_MESSAGE_LIMIT ||
            json_dumpb(params, NULL, 0, JSON_COMPACT) + ENVELOPE_BYTES <= RPC_MESSAGE_LIMIT);
}

static json_t *options_of(const Batch *batch, uint32_t task)
{
    const ScriptFile *script = &batch->scripts.items[task];
    json_t *options = json_copy(batch->arguments.given);
    if (language_of(script->path, &batch->sources[task]) == LANGUAGE_FPCORE)
        json_object_set_new(options, "language", json_string("fpcore"));
    if (script->translation)
        json_object_del(options, "safety");
    else if (script->function)
        json_object_set_new(options, "function", json_sprintf("#%u", script->number));
    return options;
}

/* `options` holds those that the question points to. */
static Question question_of(const Batch *batch, uint32_t task, RequestOptions *options)
{
    const BatchArguments *arguments = &batch->arguments;
    json_t *given = options_of(batch, task);
    *options = arguments->options;
    options->engine.safety = false;
    request_options_read(options, given, &(Text){0});
    json_decref(given);
    return (Question){&batch->sources[task], &options->engine,
                      arguments->certificates || arguments->check ? &arguments->format : NULL};
}

static void answered(void *context, uint32_t task, json_t *result, bool is_this_build)
{
    Batch *batch = context;
    RequestOptions options;
    if (batch->disk && is_this_build)
        result_keep(batch->disk, question_of(batch, task, &options), result);
    report_answer(batch, task, result);
}

static json_t *prepare(void *context, uint32_t task)
{
    Batch *batch = context;
    if (!read_source(batch, task))
        return NULL;
    RequestOptions options;
    Question question = question_of(batch, task, &options);
    json_t *result = result_recall(batch->disk, question);
    if (!result) {
        json_t *params =
            json_pack("{ss% so ss*}", "source", text_string(question.source),
                      question.source->length, "options", options_of(batch, task), "certificate",
                      question.format ? certificate_file_format(*question.format) : NULL);
        if (fits_in_message(params, question.source))
            return params;
        json_decref(params);
        /* No server would read it, so it gets its answer here: as a rule, that it is too long. */
        result = embedded_prove(question.source, *question.options, question.format, NULL);
    }
    report_answer(batch, task, result);
    json_decref(result);
    return NULL;
}

static void warn(void *context, const char *address, const char *reason)
{
    Batch *batch = context;
    progress_erase(&batch->report.progress);
    bool is_named = !address || strstr(reason, address);
    fprintf(stderr, "ulpine: warning: %s%s%s\n", is_named ? "" : address, is_named ? "" : ": ",
            reason);
}

static void warn_of_cache(void *context, const char *message)
{
    warn(context, NULL, message);
}

static bool proceed(void *context)
{
    return batch_report_flush(&((Batch *)context)->report);
}

static ExitStatus check_outputs(const Batch *batch)
{
    const char *junit = batch->arguments.junit, *folder = batch->arguments.certificates;
    const char *overwritten = scripts_find_overwritten(&batch->scripts, junit);
    if (overwritten)
        return command_fail(EXIT_BAD_INPUT, "%s is one of the scripts, and would be written over",
                            overwritten);
    if (folder && !folder_create(folder, 0777))
        return command_fail(EXIT_BAD_INPUT, "cannot create the folder %s: %s", folder,
                            strerror(errno));
    for (uint32_t i = 0; junit && folder && i < batch->scripts.count; i++)
        if (file_is_same(junit, batch->scripts.items[i].certificate))
            return command_fail(EXIT_BAD_INPUT, "%s would be both the report and a certificate",
                                junit);
    return junit ? command_check_output(junit) : EXIT_PROVED;
}

static ExitStatus check_assistant(const BatchArguments *arguments)
{
    Text complaint = {0};
    ExitStatus status = !arguments->check || assistant_is_ready(arguments->format, &complaint)
                            ? EXIT_PROVED
                            : command_fail(EXIT_BAD_INPUT, "%s", complaint.bytes);
    text_clear(&complaint);
    return status;
}

static ExitStatus run(Batch *batch)
{
    const BatchArguments *arguments = &batch->arguments;
    scripts_find(&batch->scripts, arguments->paths);
    if (!batch->scripts.count)
        return command_fail(EXIT_BAD_INPUT, "no .g, .gappa or .fpcore file was found in %s%s",
                            arguments->paths[0],
                            arguments->paths[1] ? " or the other folders" : "");
    if (arguments->certificates)
        scripts_name_certificates(&batch->scripts, arguments->certificates, arguments->format);
    if (check_assistant(arguments) != EXIT_PROVED || check_outputs(batch) != EXIT_PROVED)
        return EXIT_BAD_INPUT;
    scripts_keep_shard(&batch->scripts, arguments->shard, arguments->shard_count);
    batch->sources = memory_allocate(batch->scripts.count, sizeof *batch->sources);
    batch_report_init(&batch->report, arguments, &batch->scripts);
    batch->certificates.report = &batch->report;
    batch->disk = disk_create(disk_folder(arguments->cache), warn_of_cache, batch);
    dispatch_run(&(Dispatch){arguments->servers.items, arguments->servers.count, arguments->jobs,
                             arguments->options.engine.timeout, batch->scripts.count, batch,
                             prepare, answered, failed, warn, proceed});
    batch_certificates_finish(&batch->certificates, batch->disk);
    disk_destroy(batch->disk);
    for (uint32_t i = 0; i < batch->scripts.count; i++)
        text_clear(&batch->sources[i]);
    free(batch->sources);
    return batch_report_finish(&batch->report);
}

ExitStatus command_batch(int count, char **words)
{
    Batch batch = {0};
    ExitStatus status = batch_arguments_read(&batch.arguments, count, words);
    if (status == EXIT_PROVED && !batch.arguments.help)
        status = run(&batch);
    scripts_clear(&batch.scripts);
    batch_arguments_clear(&batch.arguments);
    return status;
}
