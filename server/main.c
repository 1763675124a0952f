/* ulpined: the server, or one of its workers. */
#include "disk.h"
#include "log.h"
#include "server.h"
#include "worker/worker.h"

#include <signal.h>

enum { EXIT_USAGE = 2 };

int main(int count, char **words)
{
    Settings settings;
    Text complaint = {0};
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    SettingsOutcome outcome = settings_read(&settings, count, words, &complaint);
    int status = outcome == SETTINGS_REFUSED ? EXIT_USAGE : EXIT_SUCCESS;
    if (outcome == SETTINGS_READ && settings.is_worker)
        worker_serve(settings.worker_mib, disk_folder(settings.cache));
    else if (outcome == SETTINGS_READ && !server_run(&settings, &complaint))
        status = EXIT_USAGE;
    if (complaint.length)
        log_line("error: %s", text_string(&complaint));
    text_clear(&complaint);
    array_clear(&settings.addresses);
    return status;
}
