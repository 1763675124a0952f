/* ulpine prove */
#include "batch/progress.h"
#include "check/check.h"
#include "cli/command.h"
#include "cli/cutoff.h"
#include "cli/plot_svg.h"
#include "cli/prove_arguments.h"
#include "cli/result_text.h"
#include "common/certificate_file.h"
#include "common/files.h"
#include "connection/client.h"
#include "connection/embedded.h"
#include "connection/recall.h"
#include "result_json.h"
#include "session/session.h"
#include "term/script_limits.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static const char usage[] =
    "Usage: ulpine prove [FILE|-] [OPTIONS]\n"
    "       ulpine prove FILE.c... [OPTIONS] [-- COMPILER FLAGS]\n"
    "Prove a script, or bound the error of each FPCore, from FILE or standard input; or prove "
    "each\n"
    "C function that has a comment /* ulpine: FORMULA */ before it.\n"
    "\n"
    "  --function NAME      only this C function, or the FPCore with this :name; '#3' is the "
    "third\n"
    "  --formula TEXT       what to prove of the C function, in place of its comment\n"
    "  --safety             also prove that nothing overflows or leaves its domain\n"
    "  --json               print the result as one line of JSON\n"
    "  --explain            show what makes up each bound, and how close it is to being attained\n"
    "  --plot OUT.svg       draw the first goal, on one input: exact values under each box's "
    "bound\n"
    "  --coq OUT.v          write a certificate for Coq\n"
    "  --hol-light OUT.ml   write a certificate for HOL Light\n"
    "  --check              run the proof assistant on each certificate written\n"
    "  --timeout SECONDS    give up after this long (default 60)\n"
    "  --effort LEVEL       quick, normal (default) or thorough\n"
    "  --precision BITS     bits of a reported bound (default 60)\n"
    "  --assume-hints       exit 0 on a result that rests on unproved hints or accuracies\n"
    "  --cache DIR          keep results on disk, and answer from there (default $ULPINE_CACHE)\n"
    "  --server ADDRESS     ask the server at unix:PATH or tcp:HOST:PORT (default $ULPINE_SERVER)\n"
    "\n"
    "Exit status: 0 proved, 1 not proved, 2 bad input or usage, 3 server not reached.\n";

typedef struct {
    ProveArguments arguments;
    const char *function;      /* the name of the one under way, if there are several */
    const json_t *translation; /* of the C function under way, or NULL */
    Text source, complaint;
    Client *client;
    bool is_this_build; /* the server's */
    DiskCache *disk;
} Run;

static ExitStatus fail(Run *run, ExitStatus status)
{
    command_fail(status, "%s", text_string(&run->complaint));
    text_clear(&run->complaint);
    return status;
}

static bool reach_server(Run *run, double timeout)
{
    run->client = client_start(run->arguments.server, 0);
    if (!run->disk)
        return true;
    json_t *response = client_call(run->client, "server/status", NULL, timeout, &run->complaint);
    bool is_reached = response;
    run->is_this_build = status_shows_this_build(json_object_get(response, "result"));
    json_decref(response);
    return is_reached;
}

static ExitStatus ask_server(Run *run, const CertificateFormat *format, json_t **result)
{
    double timeout = run->arguments.options.engine.timeout;
    if (!run->client && !reach_server(run, timeout))
        return fail(run, EXIT_UNREACHABLE);
    json_t *params = json_pack("{ss# sO ss*}", "source", text_string(&run->source),
                               (int)run->source.length, "options", run->arguments.given,
                               "certificate", format ? certificate_file_format(*format) : NULL);
    json_t *response = client_call(run->client, "prove", params, timeout, &run->complaint);
    if (!response)
        return fail(run, EXIT_UNREACHABLE);
    const json_t *error = json_object_get(response, "error");
    json_int_t code = json_integer_value(json_object_get(error, "code"));
    ExitStatus status = EXIT_PROVED;
    if (rpc_member(json_object_get(response, "result"), "status"))
        *result = json_incref(json_object_get(response, "result"));
    else
        status =
            command_fail(code == RPC_INVALID_REQUEST || code == RPC_INVALID_PARAMS ? EXIT_BAD_INPUT
                         : code == RPC_WORKER_LOST                                 ? EXIT_NOT_PROVED
                                                   : EXIT_UNREACHABLE,
                         "the server answers: %s",
                         rpc_member(error, "message") ? rpc_member(error, "message") : "nothing");
    json_decref(response);
    return status;
}

/* An earlier certificate, which must not outlive the proof of its script; or NULL. Standard input
 * may be any script. */
static const char *earlier_certificate(const Run *run, CertificateFormat format)
{
    const char *path = run->arguments.outputs[format];
    return path && strcmp(run->arguments.path, "-") != 0 && certificate_file_exists(path) ? path
                                                                                          : NULL;
}

static void arm_cutoff(const Run *run)
{
    cutoff_arm((Cutoff){
        run->arguments.options.engine.timeout,
        run->arguments.name,
        run->function,
        run->arguments.json,
        {earlier_certificate(run, FORMAT_COQ), earlier_certificate(run, FORMAT_HOL_LIGHT)}});
}

static void show_progress(void *progress, uint32_t done, uint32_t total)
{
    progress_draw(progress, done, 0, total);
}

static ExitStatus ask(Run *run, const CertificateFormat *format, json_t **result)
{
    Question question = {&run->source, &run->arguments.options.engine, format};
    if ((*result = result_recall(run->disk, question)))
        return EXIT_PROVED;
    /* A script past the limit gets its diagnostic here, as it may not fit in a message. */
    if (run->arguments.server && run->source.length <= LIMIT_SCRIPT_BYTES) {
        ExitStatus status = ask_server(run, format, result);
        if (*result && run->is_this_build)
            result_keep(run->disk, question, *result);
        return status;
    }
    arm_cutoff(run);
    Progress progress = progress_create();
    *result = embedded_prove(&run->source, *question.options, format,
                             &(Observer){&progress, .progress = show_progress});
    progress_erase(&progress);
    cutoff_disarm();
    result_keep(run->disk, question, *result);
    return EXIT_PROVED;
}

static void print_result(const Run *run, json_t *result, bool with_goals)
{
    Text text = {0};
    Text formula = prove_arguments_formula(&run->arguments);
    diagnostics_text(&text, json_object_get(result, "diagnostics"), run->arguments.name,
                     run->translation ? &formula : &run->source);
    fputs(text_string(&text), stderr);
    text_clear(&text);
    if (with_goals && run->arguments.json) {
        rpc_write(&text, result);
        text_append(&text, "\n");
    } else if (with_goals &&
               (run->function || strcmp(rpc_member(result, "status"), "error") != 0)) {
        result_text(&text, result, run->arguments.name, run->arguments.given, false);
    }
    fputs(text_string(&text), stdout);
    fflush(stdout);
    text_clear(&text);
}

static void note_complaint(void *complaint, uint32_t certificate, const char *said)
{
    (void)certificate;
    text_append(complaint, said ? said : "");
}

static ExitStatus check_certificate(Run *run, CertificateFormat format, const char *text)
{
    const char *path = run->arguments.outputs[format];
    check_certificates(&(CheckOrder){format, &(Certificate){path, text}, 1, 1, run->disk,
                                     &run->complaint, note_complaint});
    if (run->complaint.length)
        return fail(run, assistant_has_library(format) ? EXIT_NOT_PROVED : EXIT_BAD_INPUT);
    if (!run->arguments.json)
        printf("%s: checked by %s\n", path, assistant_title(format));
    return EXIT_PROVED;
}

static ExitStatus save_certificate(Run *run, CertificateFormat format, const char *text)
{
    const char *path = run->arguments.outputs[format];
    if (!text)
        return command_fail(EXIT_NOT_PROVED, "there is no certificate, so %s was not written",
                            path);
    if (!file_write_atomically(path, text, strlen(text), &run->complaint))
        return fail(run, EXIT_BAD_INPUT);
    return run->arguments.check ? check_certificate(run, format, text) : EXIT_PROVED;
}

static ExitStatus remove_certificates(Run *run, CertificateFormat first)
{
    for (CertificateFormat format = first; format <= FORMAT_HOL_LIGHT; format++) {
        const char *path = earlier_certificate(run, format);
        if (path && !certificate_file_remove(path, &run->complaint))
            return fail(run, EXIT_BAD_INPUT);
    }
    return EXIT_PROVED;
}

/* A request carries one certificate, so a second one takes a second round, which prints less. */
static ExitStatus prove_round(Run *run, const CertificateFormat *format, bool is_first)
{
    json_t *result = NULL;
    ExitStatus status = ask(run, format, &result);
    if (!result)
        return status;
    json_t *certificate = json_incref(json_object_get(result, "certificate"));
    json_object_del(result, "certificate");
    if (run->translation)
        c_rewrite_result(result, run->translation);
    status = exit_status_of(result, run->arguments.options.assume_hints);
    if (is_first || (status == EXIT_PROVED && !json_is_string(certificate)))
        print_result(run, result, is_first);
    if (format && status != EXIT_BAD_INPUT)
        status = exit_worst(status, save_certificate(run, *format, json_string_value(certificate)));
    if (format && !json_is_string(certificate))
        status = exit_worst(status, remove_certificates(run, *format));
    json_decref(certificate);
    json_decref(result);
    return status;
}

static ExitStatus save_plot(Run *run, const Plot *plot, const Result *result)
{
    const char *path = run->arguments.plot;
    if (plot->refusal)
        return command_fail(EXIT_BAD_INPUT, "%s was not written: %s", path, plot->refusal);
    Text svg = {0};
    plot_svg(&svg, plot, result, run->arguments.name);
    bool is_written = file_write_atomically(path, svg.bytes, svg.length, &run->complaint);
    text_clear(&svg);
    return is_written ? EXIT_PROVED : fail(run, EXIT_BAD_INPUT);
}

/* A plot is read from the proof, which a server does not send. */
static ExitStatus plot_round(Run *run)
{
    const Options *options = &run->arguments.options.engine;
    Session *session = session_create();
    Diagnostics repeated = {0};
    Result result = {0};
    Plot plot = {0};
    arm_cutoff(run);
    session_update(session, text_string(&run->source), run->source.length, options, &repeated);
    session_plot(session, options, &result, &plot);
    cutoff_disarm();
    json_t *answer = result_standalone_json(&result, &run->source);
    if (run->translation)
        c_rewrite_result(answer, run->translation);
    print_result(run, answer, true);
    ExitStatus status = exit_status_of(answer, run->arguments.options.assume_hints);
    if (json_array_size(json_object_get(answer, "goals")))
        status = exit_worst(status, save_plot(run, &plot, &result));
    json_decref(answer);
    plot_clear(&plot);
    result_clear(&result);
    diagnostics_clear(&repeated);
    session_destroy(session);
    return status;
}

static ExitStatus report_unreadable(Run *run)
{
    if (run->arguments.json) {
        Result result = {.status = STATUS_ERROR};
        diagnostics_add(&result.diagnostics, DIAGNOSTIC_UNREADABLE, (Span){0}, "%s",
                        text_string(&run->complaint));
        json_t *answer = result_standalone_json(&result, &run->source);
        json_dumpf(answer, stdout, JSON_COMPACT);
        puts("");
        json_decref(answer);
        result_clear(&result);
    }
    return fail(run, EXIT_BAD_INPUT);
}

static ExitStatus prove(Run *run)
{
    const ProveArguments *arguments = &run->arguments;
    ExitStatus status = arguments->plot ? plot_round(run) : EXIT_PROVED;
    unsigned rounds = arguments->plot != NULL;
    for (CertificateFormat format = FORMAT_COQ; format <= FORMAT_HOL_LIGHT; format++)
        if (arguments->outputs[format] && status < EXIT_BAD_INPUT)
            status = exit_worst(status, prove_round(run, &format, !rounds++));
    return rounds ? status : prove_round(run, NULL, true);
}

/* A proof that is cut off ends its process, which must not be that of the other functions. */
static ExitStatus prove_apart(Run *run)
{
    fflush(stdout);
    pid_t parent = getpid(), child = run->arguments.server ? -1 : fork();
    if (child < 0)
        return prove(run);
    if (!child) {
        if (prctl(PR_SET_PDEATHSIG, SIGKILL) || getppid() != parent)
            _exit(EXIT_NOT_PROVED);
        ExitStatus status = prove(run);
        disk_destroy(run->disk);
        _exit((int)(output_finish(&run->complaint) ? status : fail(run, EXIT_UNREACHABLE)));
    }
    int ending = 0;
    if (TEMP_FAILURE_RETRY(waitpid(child, &ending, 0)) == child && WIFEXITED(ending))
        return (ExitStatus)WEXITSTATUS(ending);
    return command_fail(EXIT_NOT_PROVED, "the proof of %s was ended by signal %d", run->function,
                        WTERMSIG(ending));
}

/* EXIT_PROVED if no output is asked for that only one function could have. */
static ExitStatus check_several(const ProveArguments *arguments, size_t count, const char *noun)
{
    if (arguments->outputs[FORMAT_COQ] || arguments->outputs[FORMAT_HOL_LIGHT])
        return command_fail(EXIT_BAD_INPUT,
                            "%s has %zu %s, and a certificate is of one; choose it with "
                            "--function, or use 'ulpine batch --certificates'",
                            arguments->name, count, noun);
    if (arguments->plot)
        return command_fail(EXIT_BAD_INPUT,
                            "%s has %zu %s, and a plot is of one; choose it with --function",
                            arguments->name, count, noun);
    signal(SIGCHLD, SIG_DFL);
    return EXIT_PROVED;
}

/* With no server to lose, it is the output that was lost. */
static ExitStatus status_of_several(const ProveArguments *arguments, ExitStatus status)
{
    return status == EXIT_UNREACHABLE && !arguments->server ? EXIT_BAD_INPUT : status;
}

static ExitStatus prove_each(Run *run, const FunctionNames *names)
{
    ProveArguments *arguments = &run->arguments;
    ExitStatus status = check_several(arguments, names->count, "FPCores");
    if (status != EXIT_PROVED)
        return status;
    for (uint32_t i = 0; i < names->count && status != EXIT_UNREACHABLE; i++) {
        fputs(i && !arguments->json ? "\n" : "", stdout);
        run->function = names->items[i];
        prove_arguments_choose(arguments, i);
        status = exit_worst(status, prove_apart(run));
    }
    return status_of_several(arguments, status);
}

static ExitStatus prove_translation(Run *run, const json_t *translation, bool is_alone)
{
    const char *script = rpc_member(translation, "script");
    run->translation = translation;
    run->function = is_alone ? NULL : rpc_member(translation, "name");
    text_clear(&run->source);
    if (script) {
        text_append(&run->source, script);
        return is_alone ? prove(run) : prove_apart(run);
    }
    json_t *result = c_refusal(translation);
    print_result(run, result, true);
    json_decref(result);
    return exit_worst(EXIT_BAD_INPUT, remove_certificates(run, FORMAT_COQ));
}

static ExitStatus prove_c(Run *run)
{
    const ProveArguments *arguments = &run->arguments;
    json_t *translations = c_translate(&arguments->c);
    size_t count = json_array_size(translations);
    ExitStatus status =
        count > 1 ? check_several(arguments, count, "annotated functions") : EXIT_PROVED;
    count = status == EXIT_PROVED ? count : 0;
    for (size_t i = 0; i < count && status != EXIT_UNREACHABLE; i++) {
        fputs(i && !arguments->json ? "\n" : "", stdout);
        status =
            exit_worst(status, prove_translation(run, json_array_get(translations, i), count == 1));
    }
    json_decref(translations);
    return status_of_several(arguments, status);
}

static ExitStatus prove_file(Run *run)
{
    if (!file_read_script(&run->source, run->arguments.path, &run->complaint))
        return report_unreadable(run);
    if (!prove_arguments_settle(&run->arguments, &run->source, &run->complaint))
        return fail(run, EXIT_BAD_INPUT);
    FunctionNames names = prove_arguments_list(&run->arguments, &run->source);
    ExitStatus status = names.count ? prove_each(run, &names) : prove(run);
    function_names_clear(&names);
    return status;
}

ExitStatus command_prove(int count, char **words)
{
    Run run = {0};
    ExitStatus status = prove_arguments_read(&run.arguments, count, words);
    run.disk = disk_create(disk_folder(run.arguments.cache), command_warn, NULL);
    if (status == EXIT_PROVED && run.arguments.help)
        fputs(usage, stdout);
    else if (status == EXIT_PROVED)
        status = run.arguments.c.path_count ? prove_c(&run) : prove_file(&run);
    client_close(run.client);
    disk_destroy(run.disk);
    json_decref(run.arguments.given);
    text_clear(&run.source);
    text_clear(&run.complaint);
    return status;
}
