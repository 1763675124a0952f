#include "settings.h"

#include "address.h"
#include "processors.h"
#include "server_limits.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

static const char usage[] =
    "Usage: ulpined [OPTIONS]\n"
    "Prove scripts for clients, over JSON-RPC 2.0.\n"
    "\n"
    "  --listen ADDRESS    unix:PATH or tcp:HOST:PORT; may be repeated\n"
    "  --stdio             serve one client on standard input and output\n"
    "  --token-file FILE   the token that TCP clients must send first\n"
    "  --workers N         proofs at a time (default: one a processor)\n"
    "  --worker-mib N      memory of each worker (default 4096)\n"
    "  --cache DIR         keep results on disk too (default $ULPINE_CACHE)\n"
    "  --cache-mib N       memory for results (default 256)\n"
    "  --idle-seconds N    close a session unused for this long (default 3600)\n"
    "  --quiet             log only what goes wrong\n"
    "\n"
    "Sockets passed by systemd are served too.\n";

static const struct option table[] = {
    {"listen", required_argument, NULL, 'l'},
    {"stdio", no_argument, NULL, 's'},
    {"token-file", required_argument, NULL, 't'},
    {"workers", required_argument, NULL, 'n'},
    {"worker-mib", required_argument, NULL, 'm'},
    {"cache", required_argument, NULL, 'd'},
    {"cache-mib", required_argument, NULL, 'c'},
    {"idle-seconds", required_argument, NULL, 'i'},
    {"quiet", no_argument, NULL, 'q'},
    {"worker", no_argument, NULL, 'w'},
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, 'v'},
    {0},
};

static bool read_count(unsigned *count, const char *flag, unsigned least, unsigned greatest,
                       Text *complaint)
{
    unsigned long value = strtoul(optarg, NULL, 10);
    if (*optarg && !optarg[strspn(optarg, "0123456789")] && value >= least && value <= greatest) {
        *count = (unsigned)value;
        return true;
    }
    text_format(complaint, "%s takes an integer from %u to %u, not '%s'", flag, least, greatest,
                optarg);
    return false;
}

static bool read_option(Settings *settings, int letter, const char *word, Text *complaint)
{
    switch (letter) {
    case 'l':
        array_push(&settings->addresses, optarg);
        return address_is_valid(optarg, complaint);
    case 'd':
        settings->cache = optarg;
        return true;
    case 's':
        return settings->stdio = true;
    case 'q':
        return settings->quiet = true;
    case 'w':
        return settings->is_worker = true;
    case 't':
        return access_token_read(&settings->token, optarg, complaint);
    case 'n':
        return read_count(&settings->workers, "--workers", 1, LIMIT_WORKERS, complaint);
    case 'm':
        return read_count(&settings->worker_mib, "--worker-mib", 32, 1 << 24, complaint);
    case 'c':
        return read_count(&settings->cache_mib, "--cache-mib", 0, 1 << 24, complaint);
    case 'i':
        return read_count(&settings->idle_seconds, "--idle-seconds", 1, 1 << 30, complaint);
    case ':':
        text_format(complaint, "%s needs a value", word);
        return false;
    default:
        text_format(complaint, "unknown option '%s'; see 'ulpined --help'", word);
        return false;
    }
}

SettingsOutcome settings_read(Settings *settings, int count, char **words, Text *complaint)
{
    *settings = (Settings){.workers = processors_available(),
                           .cache_mib = 256,
                           .worker_mib = 4096,
                           .idle_seconds = 3600};
    while (optind < count) {
        const char *word = words[optind];
        int letter = getopt_long(count, words, "+:h", table, NULL);
        if (letter == 'h' || letter == 'v') {
            fputs(letter == 'h' ? usage : "ulpined " ULPINE_VERSION "\n", stdout);
            return SETTINGS_ANSWERED;
        }
        if (!read_option(settings, letter, word, complaint))
            return SETTINGS_REFUSED;
    }
    return SETTINGS_READ;
}
