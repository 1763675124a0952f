#include "cli/batch_arguments.h"

#include "address.h"
#include "batch/scripts.h"
#include "cli/prove_arguments.h"
#include "connection/client.h"

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>

enum { MOST_JOBS = 1024, MOST_SHARDS = 1000000 };

static const char usage[] =
    "Usage: ulpine batch PATH... [OPTIONS]\n"
    "Prove each file, and the .g, .gappa, .fpcore and annotated C files below each folder, in "
    "parallel.\n"
    "\n"
    "  --jobs N             long proofs at a time on each server, and checks at a time\n"
    "  --junit OUT.xml      write a JUnit report\n"
    "  --json               print each result as one line of JSON\n"
    "  --annotations FORGE  mark the lines that fail, for github or gitlab\n"
    "  --explain            show what makes up each bound, and how close it is to being attained\n"
    "  --certificates DIR   write a certificate for Coq of each script that is proved\n"
    "  --check              have Coq check each certificate, written or not\n"
    "  --hol-light          write or check certificates for HOL Light instead\n"
    "  --cache DIR          keep results on disk, and answer from there (default $ULPINE_CACHE)\n"
    "  --shard K/N          prove only the Kth of N parts, counting from 1\n"
    "  --timeout SECONDS    give up on a script after this long (default 60)\n"
    "  --effort LEVEL       quick, normal (default) or thorough\n"
    "  --precision BITS     bits of a reported bound (default 60)\n"
    "  --safety             also prove that nothing overflows or leaves its domain\n"
    "  --assume-hints       pass a result that rests on unproved hints\n"
    "  --server ADDRESS     use the server at unix:PATH or tcp:HOST:PORT; may be repeated\n"
    "                       (default $ULPINE_SERVER)\n"
    "\n"
    "Exit status: 0 all proved, 1 some not proved, 2 bad input or usage, 3 no server reached.\n";

static const struct option table[] = {
    {"jobs", required_argument, NULL, 'n'},
    {"junit", required_argument, NULL, 'u'},
    {"json", no_argument, NULL, 'j'},
    {"certificates", required_argument, NULL, 'c'},
    {"hol-light", no_argument, NULL, 'l'},
    {"shard", required_argument, NULL, 'k'},
    {"timeout", required_argument, NULL, 't'},
    {"effort", required_argument, NULL, 'e'},
    {"assume-hints", no_argument, NULL, 'a'},
    {"server", required_argument, NULL, 's'},
    {"safety", no_argument, NULL, 'y'},
    {"check", no_argument, NULL, 'v'},
    {"explain", no_argument, NULL, 'x'},
    {"precision", required_argument, NULL, 'p'},
    {"annotations", required_argument, NULL, 'g'},
    {"cache", required_argument, NULL, 'd'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

/* Reads a number from 1 to `most` that ends at `ending`. Returns what follows, or NULL. */
static const char *read_count(unsigned *count, const char *word, char ending, unsigned most)
{
    char *end;
    unsigned long value = strtoul(word, &end, 10);
    *count = (unsigned)value;
    return isdigit((unsigned char)*word) && *end == ending && value && value <= most ? end + 1
                                                                                     : NULL;
}

static ExitStatus read_shard(BatchArguments *arguments, const char *word)
{
    const char *rest = read_count(&arguments->shard, word, '/', MOST_SHARDS);
    if (rest && read_count(&arguments->shard_count, rest, '\0', MOST_SHARDS) &&
        arguments->shard <= arguments->shard_count)
        return EXIT_PROVED;
    return command_fail(EXIT_BAD_INPUT, "--shard takes K/N with K from 1 to N, not '%s'", word);
}

static ExitStatus read_option(BatchArguments *arguments, int letter, char **words)
{
    switch (letter) {
    case 'n':
        if (!read_count(&arguments->jobs, optarg, '\0', MOST_JOBS))
            return command_fail(EXIT_BAD_INPUT, "--jobs takes a number from 1 to %d", MOST_JOBS);
        break;
    case 'k':
        return read_shard(arguments, optarg);
    case 'u':
        arguments->junit = optarg;
        break;
    case 'c':
        arguments->certificates = optarg;
        break;
    case 'l':
        arguments->format = FORMAT_HOL_LIGHT;
        break;
    case 'j':
        arguments->json = true;
        break;
    case 'h':
        arguments->help = true;
        break;
    case 's':
        array_push(&arguments->servers, optarg);
        break;
    case 'v':
        arguments->check = true;
        break;
    case 'd':
        arguments->cache = optarg;
        break;
    case 'g':
        if (strcmp(optarg, "github") != 0 && strcmp(optarg, "gitlab") != 0)
            return command_fail(EXIT_BAD_INPUT, "--annotations takes github or gitlab, not '%s'",
                                optarg);
        arguments->annotations = strcmp(optarg, "gitlab") ? ANNOTATIONS_GITHUB : ANNOTATIONS_GITLAB;
        break;
    case 'x':
        json_object_set_new(arguments->given, "explain", json_true());
        break;
    case 't':
    case 'p':
        json_object_set_new(arguments->given, letter == 't' ? "timeout" : "precision",
                            option_number(optarg));
        break;
    case 'e':
        json_object_set_new(arguments->given, "effort", rpc_string(optarg));
        break;
    case 'y':
        json_object_set_new(arguments->given, "safety", json_true());
        break;
    case 'a':
        json_object_set_new(arguments->given, "assume_hints", json_true());
        break;
    default:
        return command_refuse_option(letter, words);
    }
    return EXIT_PROVED;
}

static bool check(BatchArguments *arguments, Text *complaint)
{
    for (uint32_t i = 0; i < arguments->servers.count; i++)
        if (arguments->servers.items[i] &&
            !address_is_valid(arguments->servers.items[i], complaint))
            return false;
    if (!*arguments->paths)
        text_append(complaint, "'batch' needs a file or a folder; see 'ulpine batch --help'");
    else if (arguments->format == FORMAT_HOL_LIGHT && !arguments->certificates && !arguments->check)
        text_append(complaint, "--hol-light needs --certificates DIR or --check");
    else if (arguments->json && arguments->annotations == ANNOTATIONS_GITLAB)
        text_append(complaint, "--json and --annotations gitlab both print a report; choose one");
    else if (arguments->certificates && !*arguments->certificates)
        text_append(complaint, "--certificates needs the name of a folder");
    else if (arguments->junit && path_names_script(arguments->junit))
        text_format(complaint, "--junit would write over %s, which is named like a script",
                    arguments->junit);
    else
        return request_options_read(&arguments->options, arguments->given, complaint);
    return false;
}

ExitStatus batch_arguments_read(BatchArguments *arguments, int count, char **words)
{
    *arguments = (BatchArguments){.format = FORMAT_COQ,
                                  .shard = 1,
                                  .shard_count = 1,
                                  .given = json_object(),
                                  .options = request_options_default()};
    for (int letter; (letter = getopt_long(count, words, ":h", table, NULL)) != -1;)
        if (read_option(arguments, letter, words) != EXIT_PROVED)
            return EXIT_BAD_INPUT;
    if (arguments->help) {
        fputs(usage, stdout);
        return EXIT_PROVED;
    }
    arguments->paths = words + optind;
    if (!arguments->servers.count)
        array_push(&arguments->servers, client_address(NULL));
    Text complaint = {0};
    ExitStatus status = check(arguments, &complaint)
                            ? EXIT_PROVED
                            : command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
    text_clear(&complaint);
    return status;
}

void batch_arguments_clear(BatchArguments *arguments)
{
    json_decref(arguments->given);
    array_clear(&arguments->servers);
}
