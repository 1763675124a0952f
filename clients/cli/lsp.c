/* ulpine lsp: the language server on standard input and output. */
#include "address.h"
#include "cli/command.h"
#include "lsp/editor_process.h"
#include "lsp/language_server.h"
#include "request_options.h"

#include <errno.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

enum { CHUNK = 64 << 10, WATCH_MILLISECONDS = 1000 };

static const char usage[] =
    "Usage: ulpine lsp [OPTIONS]\n"
    "Serve an editor with the Language Server Protocol, on standard input and output.\n"
    "\n"
    "  --server ADDRESS        prove at unix:PATH or tcp:HOST:PORT (default $ULPINE_SERVER)\n"
    "  --timeout SECONDS       give up a proof after this long (default 60)\n"
    "  --clientProcessId PID   exit when this process, the editor, has ended\n"
    "  --stdio                 use standard input and output, as is the default\n";

static bool write_output(Text *output)
{
    for (size_t done = 0; done < output->length;) {
        ssize_t count = write(STDOUT_FILENO, output->bytes + done, output->length - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){STDOUT_FILENO, POLLOUT, 0}, 1, -1);
        else if (errno != EINTR)
            return false;
    }
    text_truncate(output, 0);
    return true;
}

static bool read_input(LanguageServer *server)
{
    char bytes[CHUNK];
    ssize_t count = read(STDIN_FILENO, bytes, sizeof bytes);
    if (count > 0)
        language_server_feed(server, bytes, (size_t)count);
    return count > 0 || (count < 0 && (errno == EINTR || errno == EAGAIN));
}

static ExitStatus serve(const char *address, double timeout, pid_t editor)
{
    LanguageServer server;
    language_server_init(&server, address, timeout);
    while (!editor || editor_process_is_alive(editor)) {
        int patience = server.has_ended ? 0 : language_server_work(&server);
        if (!write_output(&server.workspace.editor.output) || server.has_ended)
            break;
        if (editor && (patience < 0 || patience > WATCH_MILLISECONDS))
            patience = WATCH_MILLISECONDS;
        struct pollfd interests[] = {{STDIN_FILENO, POLLIN, 0},
                                     link_interest(server.workspace.link)};
        bool was_initialized = server.is_initialized;
        if (poll(interests, COUNT_OF(interests), patience) > 0 && interests[0].revents &&
            !read_input(&server))
            break;
        /* Editors name their process even to a server in a container, which cannot see it. */
        if (!editor && !was_initialized && editor_process_is_alive(server.editor_process))
            editor = (pid_t)server.editor_process;
    }
    /* The protocol's rule: 0 after `shutdown`, else 1. */
    ExitStatus status = server.is_shut_down ? EXIT_PROVED : EXIT_NOT_PROVED;
    language_server_clear(&server);
    return status;
}

static bool read_timeout(double *timeout, const char *word)
{
    char *end;
    *timeout = strtod(word, &end);
    return !*end && *timeout > 0 && *timeout <= LONGEST_TIMEOUT_SECONDS;
}

static bool read_process(pid_t *process, const char *word)
{
    char *end;
    long number = strtol(word, &end, 10);
    *process = (pid_t)number;
    return !*end && number > 0 && number <= INT_MAX;
}

ExitStatus command_lsp(int count, char **words)
{
    static const struct option table[] = {
        {"server", required_argument, NULL, 's'}, {"timeout", required_argument, NULL, 't'},
        {"stdio", no_argument, NULL, 'i'},        {"clientProcessId", required_argument, NULL, 'p'},
        {"help", no_argument, NULL, 'h'},         {0}};
    const char *address = NULL;
    double timeout = DEFAULT_TIMEOUT_SECONDS;
    pid_t editor = 0;
    for (int letter; (letter = getopt_long(count, words, ":h", table, NULL)) != -1;) {
        if (letter == 'h') {
            fputs(usage, stdout);
            return EXIT_PROVED;
        }
        if (letter == '?' || letter == ':')
            return command_refuse_option(letter, words);
        if (letter == 's')
            address = optarg;
        if (letter == 't' && !read_timeout(&timeout, optarg))
            return command_fail(EXIT_BAD_INPUT,
                                "--timeout must be a number of seconds, above 0 and at most %d",
                                LONGEST_TIMEOUT_SECONDS);
        if (letter == 'p' && !read_process(&editor, optarg))
            return command_fail(EXIT_BAD_INPUT, "--clientProcessId must be a process id, not '%s'",
                                optarg);
    }
    if (optind < count)
        return command_fail(EXIT_BAD_INPUT, "'lsp' takes no file; the editor sends the text");
    address = client_address(address);
    Text complaint = {0};
    ExitStatus status = !address || address_is_valid(address, &complaint)
                            ? serve(address, timeout, editor)
                            : command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
    text_clear(&complaint);
    return status;
}
