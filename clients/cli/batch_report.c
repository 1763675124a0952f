#include "cli/batch_report.h"

#include "base/deadline.h"
#include "cli/result_text.h"
#include "common/files.h"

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

static Status status_of(const json_t *result)
{
    Status status = STATUS_PROVED;
    while (status < STATUS_ERROR && strcmp(status_name(status), rpc_member(result, "status")) != 0)
        status++;
    return status;
}

static ExitStatus exit_status_of(const BatchReport *report, Status status)
{
    if (status == STATUS_PROVED ||
        (status == STATUS_CONDITIONAL && report->arguments->options.assume_hints))
        return EXIT_PROVED;
    return status == STATUS_ERROR ? EXIT_BAD_INPUT : EXIT_NOT_PROVED;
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
    Status status = status_of(result);
    ExitStatus earned =
        exit_status_of(report, status) > least ? exit_status_of(report, status) : least;
    Grade grade = earned == EXIT_PROVED       ? GRADE_PASS
                  : earned == EXIT_NOT_PROVED ? GRADE_FAILURE
                                              : GRADE_ERROR;
    Text details = {0};
    diagnostics_text(&entry->diagnostics, json_object_get(result, "diagnostics"), name, source);
    bool is_detailed = grade != GRADE_PASS || status != STATUS_PROVED;
    if (status != STATUS_ERROR && (is_detailed || report->arguments->junit))
        result_text(&details, result, name, report->arguments->given);
    if (report->arguments->json)
        write_json_line(&entry->output, path, result);
    else if (is_detailed && details.length)
        text_append(&entry->output, details.bytes);
    else if (is_detailed || !report->progress.is_enabled)
        text_format(&entry->output, "%s: %s%s%s\n", name, function ? function : "",
                    function ? ": " : "", status_name(status));
    if (report->arguments->junit) {
        const json_t *spent = json_object_get(json_object_get(result, "stats"), "milliseconds");
        text_append(&details, text_string(&entry->diagnostics));
        junit_write_case(&entry->test_case,
                         &(TestCase){path, function, grade, least ? "error" : status_name(status),
                                     text_string(&details), json_number_value(spent) / 1e3});
    }
    entry->is_ready = true;
    report->done++;
    report->statuses[status]++;
    report->grades[grade]++;
    report->worst = earned > report->worst ? earned : report->worst;
    text_clear(&details);
    free(name);
}

static void entry_clear(ReportEntry *entry)
{
    text_clear(&entry->output);
    text_clear(&entry->diagnostics);
    text_clear(&entry->test_case);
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
        fputs(text_string(&entry->output), stdout);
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
    fprintf(report->arguments->json ? stderr : stdout, "%s\n", text.bytes);
    text_clear(&text);
}

static void write_junit(BatchReport *report, double seconds)
{
    Text text = {0}, complaint = {0};
    junit_write_report(&text, &report->test_cases, report->grades, seconds);
    if (!file_write_atomically(report->arguments->junit, text.bytes, text.length, &complaint)) {
        command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
        report->worst = report->worst > EXIT_BAD_INPUT ? report->worst : EXIT_BAD_INPUT;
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
    if (is_whole)
        print_summary(report, seconds);
    for (uint32_t i = report->printed; i < report->scripts->count; i++)
        entry_clear(&report->entries[i]);
    free(report->entries);
    text_clear(&report->test_cases);
    return is_whole ? report->worst : EXIT_BAD_INPUT;
}
