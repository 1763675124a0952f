#include "cli/batch_report.h"

#include "base/deadline.h"
#include "check/check.h"
#include "cli/result_text.h"
#include "common/files.h"
#include "result_json.h"

#include <stdio.h>
#include <string.h>

void batch_report_init(BatchReport *report, const BatchArguments *arguments,
                       const ScriptFiles *scripts)
{
    *report = (BatchReport){.arguments = arguments,
                            .scripts = scripts,
                            .entries = memory_allocate(scripts->count + 1, sizeof(ReportEntry)),
                            .progress = progress_create(),
                            .started = deadline_now()};
}

void result_add_error(json_t *result, const char *code, const char *message)
{
    json_t *start = json_pack("{si si}", "line", 0, "character", 0);
    json_array_append_new(json_object_get(result, "diagnostics"),
                          json_pack("{ss ss so s{sO sO}}", "severity", "error", "code", code,
                                    "message", rpc_string(message), "range", "start", start, "end",
                                    start));
    json_decref(start);
}

/* A file's name must not start a line of its own, or steer the terminal. */
static char *printable(const char *path)
{
    char *copy = memory_copy_string(path, strlen(path));
    for (char *at = copy; *at; at++)
        if ((unsigned char)*at < ' ' || *at == 127)
            *at = '?';
    return copy;
}

static void write_json_line(Text *line, const char *path, json_t *result)
{
    json_t *object = json_pack("{so}", "file", rpc_string(path));
    json_object_update(object, result);
    rpc_write(line, object);
    text_append(line, "\n");
    json_decref(object);
}

void batch_report_add(BatchReport *report, uint32_t script, json_t *result, const Text *source,
                      ExitStatus least)
{
    ReportEntry *entry = &report->entries[script];
    const char *path = report->scripts->items[script].path;
    char *name = printable(path);
    const char *function = report->scripts->items[script].function;
    const BatchArguments *arguments = report->arguments;
    Status status = result_status(result);
    ExitStatus earned = exit_worst(least, exit_status_of(result, arguments->options.assume_hints));
    Grade grade = earned == EXIT_PROVED       ? GRADE_PASS
                  : earned == EXIT_NOT_PROVED ? GRADE_FAILURE
                                              : GRADE_ERROR;
    Text details = {0};
    diagnostics_text(&entry->diagnostics, json_object_get(result, "diagnostics"), name, source);
    bool is_detailed =
        grade != GRADE_PASS || status != STATUS_PROVED || arguments->options.engine.explain;
    if (status != STATUS_ERROR && (is_detailed || arguments->junit))
        result_text(&details, result, name, arguments->given, true);
    if (arguments->json)
        write_json_line(&entry->output, path, result);
    else if (is_detailed && details.length)
        text_append(&entry->output, details.bytes);
    else if (is_detailed || !report->progress.is_enabled)
        text_format(&entry->output, "%s: %s%s%s\n", name, function ? function : "",
                    function ? ": " : "", status_name(status));
    if (arguments->junit) {
        const json_t *spent = json_object_get(json_object_get(result, "stats"), "milliseconds");
        text_append(&details, text_string(&entry->diagnostics));
        junit_write_case(&entry->test_case,
                         &(TestCase){path, function, grade, least ? "error" : status_name(status),
                                     text_string(&details), json_number_value(spent) / 1e3});
    }
    annotations_write(&entry->annotations, arguments->annotations, path, result,
                      grade != GRADE_PASS);
    if (arguments->annotations == ANNOTATIONS_GITHUB) {
        annotations_defuse(&entry->output);
        annotations_defuse(&entry->diagnostics);
    }
    entry->is_ready = true;
    report->cached += json_is_true(json_object_get(json_object_get(result, "stats"), "cached"));
    report->checked += json_is_true(json_object_get(result, "checked"));
    report->done++;
    report->statuses[status]++;
    report->grades[grade]++;
    report->worst = exit_worst(report->worst, earned);
    text_clear(&details);
    free(name);
}

static void entry_clear(ReportEntry *entry)
{
    text_clear(&entry->output);
    text_clear(&entry->diagnostics);
    text_clear(&entry->annotations);
    text_clear(&entry->test_case);
}

/* Standard output holds one kind of report; all else goes to standard error. */
static bool has_own_output(const BatchArguments *arguments)
{
    return arguments->json || arguments->annotations == ANNOTATIONS_GITLAB;
}

static void print_annotations(BatchReport *report, Text *annotations)
{
    if (!annotations->length)
        return;
    if (report->arguments->annotations == ANNOTATIONS_GITLAB && !report->has_annotations)
        annotations->bytes[0] = '[';
    fputs(annotations->bytes, report->arguments->json ? stderr : stdout);
    report->has_annotations = true;
}

static void print_ready(BatchReport *report)
{
    for (ReportEntry *entry; (entry = &report->entries[report->printed])->is_ready;
         report->printed++) {
        if (entry->output.length || entry->diagnostics.length)
            progress_erase(&report->progress);
        if (entry->diagnostics.length) {
            fflush(stdout);
            fputs(entry->diagnostics.bytes, stderr);
        }
        fputs(text_string(&entry->output),
              report->arguments->annotations == ANNOTATIONS_GITLAB ? stderr : stdout);
        print_annotations(report, &entry->annotations);
        text_append(&report->test_cases, text_string(&entry->test_case));
        entry_clear(entry);
    }
    fflush(stdout);
}

bool batch_report_flush(BatchReport *report)
{
    print_ready(report);
    progress_draw(&report->progress, report->done, report->done - report->grades[GRADE_PASS],
                  report->scripts->count);
    return !ferror(stdout);
}

static void print_summary(const BatchReport *report, double seconds)
{
    Text text = {0};
    text_format(&text, "%u script%s in %.2f s: %u proved", report->done,
                report->done == 1 ? "" : "s", seconds, report->statuses[STATUS_PROVED]);
    for (Status status = STATUS_CONDITIONAL; status <= STATUS_ERROR; status++)
        if (report->statuses[status])
            text_format(&text, ", %u %s", report->statuses[status], status_name(status));
    if (report->grades[GRADE_PASS] < report->done)
        text_format(&text, "; %u failed", report->done - report->grades[GRADE_PASS]);
    if (report->arguments->check)
        text_format(&text, "; %u checked by %s", report->checked,
                    assistant_title(report->arguments->format));
    if (disk_folder(report->arguments->cache))
        text_format(&text, "; %u from the cache", report->cached);
    fprintf(has_own_output(report->arguments) ? stderr : stdout, "%s\n", text.bytes);
    text_clear(&text);
}

static void write_junit(BatchReport *report, double seconds)
{
    Text text = {0}, complaint = {0};
    junit_write_report(&text, &report->test_cases, report->grades, seconds);
    if (!file_write_atomically(report->arguments->junit, text.bytes, text.length, &complaint)) {
        command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
        report->worst = exit_worst(report->worst, EXIT_BAD_INPUT);
    }
    text_clear(&text);
    text_clear(&complaint);
}

ExitStatus batch_report_finish(BatchReport *report)
{
    double seconds = deadline_now() - report->started;
    print_ready(report);
    progress_erase(&report->progress);
    bool is_whole = report->printed == report->scripts->count;
    if (is_whole && report->arguments->junit)
        write_junit(report, seconds);
    if (is_whole && report->arguments->annotations == ANNOTATIONS_GITLAB)
        puts(report->has_annotations ? "\n]" : "[]");
    if (is_whole)
        print_summary(report, seconds);
    for (uint32_t i = report->printed; i < report->scripts->count; i++)
        entry_clear(&report->entries[i]);
    free(report->entries);
    text_clear(&report->test_cases);
    return is_whole ? report->worst : EXIT_BAD_INPUT;
}
