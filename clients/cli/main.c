/* ulpine: one program, with a command for each job. */
#include "base/memory.h"
#include "cli/command.h"
#include "common/files.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

#include <jansson.h>

static const struct {
    const char *name;
    ExitStatus (*run)(int count, char **words);
    const char *summary;
} commands[] = {
    {"prove", command_prove, "prove a script, FPCores or C, and write or check a certificate"},
    {"translate", command_translate, "print the script that stands for an FPCore or a C function"},
    {"batch", command_batch, "prove many scripts in parallel, with reports for CI"},
    {"lsp", command_lsp, "serve an editor with the Language Server Protocol"},
    {"libdir", command_libdir, "print the folder of the files for Coq, HOL Light, Why3 or editors"},
};

static void write_usage(FILE *stream)
{
    fputs("Usage: ulpine COMMAND [ARGUMENTS]\n"
          "Prove bounds on computations with rounding errors.\n\n",
          stream);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        fprintf(stream, "  %-10s %s\n", commands[i].name, commands[i].summary);
    fputs("\n'ulpine COMMAND --help' describes a command; 'ulpine --version' gives the version.\n",
          stream);
}

static ExitStatus dispatch(int count, char **words)
{
    if (count < 1) {
        write_usage(stderr);
        return EXIT_BAD_INPUT;
    }
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (!strcmp(words[0], commands[i].name))
            return commands[i].run(count, words);
    if (!strcmp(words[0], "--help") || !strcmp(words[0], "-h"))
        write_usage(stdout);
    else if (!strcmp(words[0], "--version"))
        puts("ulpine " ULPINE_VERSION);
    else
        return command_fail(EXIT_BAD_INPUT,
                            "unknown command '%s'; to prove a script, write "
                            "'ulpine prove FILE', or see 'ulpine --help'",
                            words[0]);
    return EXIT_PROVED;
}

/* Jansson answers a failed allocation by leaving out a member, which could be a bound. */
static void *allocate(size_t size)
{
    return memory_resize(NULL, 1, size);
}

int main(int count, char **words)
{
    /* A closed pipe or a file-size limit is then an error like a full disk. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    json_set_alloc_funcs(allocate, free);
    ExitStatus status = dispatch(count - 1, words + 1);
    Text complaint = {0};
    if (!output_finish(&complaint))
        status = command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
    text_clear(&complaint);
    return (int)status;
}
