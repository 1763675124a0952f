/* ulpine-gappa: Gappa's command line. It links the engine alone, to start as fast as it can. */
#include "common/files.h"
#include "gappa/report.h"
#include "gappa/warnings.h"
#include "session/session.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

static const char usage[] =
    "Usage: ulpine-gappa [OPTIONS] [FILE]\n"
    "Prove a script, from FILE or standard input, with Gappa's options and output.\n"
    "Results and messages go to standard error, a certificate to standard output.\n"
    "\n"
    "  -h, --help                 show this help\n"
    "  -v, --version              show the version\n"
    "  --effort=LEVEL             quick, normal (default) or thorough\n"
    "  --strict                   exit 1 on a result that rests on unproved hints\n"
    "  --safety                   also prove that nothing overflows or leaves its domain\n"
    "  -Eprecision=BITS           bits of a reported bound (default 60)\n"
    "  -Edichotomy=DEPTH          deepest bisection (default 100)\n"
    "  -Echange-threshold=SHARE   least improvement worth pursuing (default 0.01)\n"
    "  -E[no-]reverted-fma        read fma(a,b,c) as c + a * b\n"
    "  -E[no-]auto-dichotomy      bisect without a hint (default)\n"
    "  -Munconstrained            allow divisors to be assumed nonzero\n"
    "  -Mstatistics               count the work done\n"
    "  -W[no-]dichotomy-failure, -W[no-]hint-difference,\n"
    "  -W[no-]null-denominator, -W[no-]unbound-variable\n"
    "                             switch a warning (all are on by default)\n"
    "  -Bnull                     write no certificate (default)\n"
    "  -Bcoq, -Bholl, -Blatex     write one for Coq, for HOL Light, or in LaTeX\n"
    "\n"
    "Exit status: 0 if the script is proved, else 1.\n";

typedef struct {
    Options options;
    const char *path;
    const char *notice; /* to print instead of proving */
    bool statistics, certifies, strict;
    CertificateFormat format;
} Command;

static bool refuse(Text *complaint, const char *word, const char *reason)
{
    text_format(complaint, "'%s' %s", word, reason);
    return false;
}

static bool read_back_end(Command *command, const char *word, Text *complaint)
{
    static const char *const flags[] = {
        [FORMAT_COQ] = "-Bcoq", [FORMAT_HOL_LIGHT] = "-Bholl", [FORMAT_LATEX] = "-Blatex"};
    command->certifies = strcmp(word, "-Bnull") != 0;
    for (command->format = FORMAT_COQ; command->format <= FORMAT_LATEX; command->format++)
        if (!strcmp(word, flags[command->format]))
            return true;
    if (!strcmp(word, "-Bcoq-lambda"))
        return refuse(complaint, word,
                      "is not offered, as it serves Gappa's own Coq tactic; -Bcoq "
                      "writes a file that coqc checks");
    return !command->certifies ||
           refuse(complaint, word,
                  "is an unrecognized option; there are -Bnull, -Bcoq, -Bholl "
                  "and -Blatex");
}

static bool read_mode(Command *command, const char *word, Text *complaint)
{
    if (!strcmp(word, "-Munconstrained"))
        command->options.unconstrained = true;
    else if (!strcmp(word, "-Mstatistics"))
        command->statistics = true;
    else if (!strncmp(word, "-Mschemes", strlen("-Mschemes")))
        return refuse(complaint, word,
                      "is not offered, as it draws Gappa's own search; 'ulpine "
                      "prove --explain' shows what makes up a bound");
    else
        return refuse(complaint, word,
                      "is an unrecognized option; there are -Munconstrained and "
                      "-Mstatistics");
    return true;
}

/* Moves past the option's value, if it has one. */
static bool read_word(Command *command, char ***words, Text *complaint)
{
    const char *word = **words;
    if (word[0] != '-' || !word[1]) {
        if (command->path)
            return refuse(complaint, word, "is a second file; give one at most");
        command->path = word;
    } else if (!strcmp(word, "-h") || !strcmp(word, "--help")) {
        command->notice = usage;
    } else if (!strcmp(word, "-v") || !strcmp(word, "--version")) {
        command->notice = "Ulpine " ULPINE_VERSION ", with the command line of Gappa 1.4\n";
    } else if (!strncmp(word, "--effort", 8) && (word[8] == '=' || !word[8])) {
        const char *level = word[8] ? word + 9 : (*words)[1] ? *++*words : "";
        return effort_read(&command->options.effort, level) ||
               refuse(complaint, "--effort", "takes quick, normal or thorough");
    } else if (!strcmp(word, "--strict")) {
        command->strict = true;
    } else if (!strcmp(word, "--safety")) {
        command->options.safety = true;
    } else if (word[1] == 'B') {
        return read_back_end(command, word, complaint);
    } else if (word[1] == 'M') {
        return read_mode(command, word, complaint);
    } else if (word[1] == '-') {
        return refuse(complaint, word, "is an unrecognized option; see --help");
    } else {
        return options_apply(&command->options, word, strlen(word), complaint);
    }
    return true;
}

static bool read_command(Command *command, char **words, Text *complaint)
{
    for (; *words; words++)
        if (!read_word(command, &words, complaint))
            return false;
    return !(command->certifies && command->options.unconstrained) ||
           refuse(complaint, "-Munconstrained", "cannot be used with a back end other than -Bnull");
}

static bool prove(const Command *command, const Text *source)
{
    Session *session = session_create();
    Result result = {0};
    Diagnostics repeated = {0};
    Text certificate = {0}, report = {0};
    bool certified = !command->certifies;
    session_update(session, text_string(source), source->length, &command->options, &repeated);
    if (command->certifies)
        certified = session_certify(session, &command->options, NULL, command->format, &result,
                                    &certificate);
    else
        session_prove(session, &command->options, NULL, &result);
    gappa_sift_diagnostics(&result.diagnostics, source, &command->options,
                           result.status == STATUS_PROVED || result.status == STATUS_CONDITIONAL);
    bool proved = gappa_report(&report, &result, source) && certified;
    if (proved && command->strict && result.status == STATUS_CONDITIONAL) {
        text_append(&report, "Error: some properties were not satisfied: --strict allows no "
                             "assumption.\n");
        proved = false;
    }
    if (command->statistics && result.status != STATUS_ERROR)
        gappa_statistics(&report, &result.statistics);
    proved &= fwrite(text_string(&report), 1, report.length, stderr) == report.length;
    if (proved)
        fwrite(text_string(&certificate), 1, certificate.length, stdout);
    text_clear(&report);
    text_clear(&certificate);
    diagnostics_clear(&repeated);
    result_clear(&result);
    session_destroy(session);
    return proved;
}

int main(int count, char **words)
{
    Command command = {.options = options_default()};
    command.options.tries_hints = command.options.warn_overflow = false;
    Text source = {0}, complaint = {0};
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    bool done = read_command(&command, words + (count > 0), &complaint);
    if (done && command.notice)
        fputs(command.notice, stdout);
    else if (done)
        done = file_read_script(&source, command.path ? command.path : "-", &complaint) &&
               prove(&command, &source);
    done = done && output_finish(&complaint);
    if (complaint.length)
        fprintf(stderr, "Error: %s.\n", text_string(&complaint));
    text_clear(&source);
    text_clear(&complaint);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}
