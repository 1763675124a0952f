#include "connection/dial.h"

#include "address.h"
#include "base/memory.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

struct Dial {
    char *address, *token_path;
    int bell;
    atomic_int owners;
    atomic_bool is_done;
    DialOutcome outcome;
};

static bool read_token(Dial *dial)
{
    DialOutcome *outcome = &dial->outcome;
    if (*dial->token_path)
        return access_token_read(&outcome->token, dial->token_path, &outcome->complaint);
    text_format(&outcome->complaint, "%s needs a token; set ULPINE_TOKEN_FILE to its file",
                dial->address);
    return false;
}

static void finish(Dial *dial)
{
    dial->is_done = true;
    eventfd_write(dial->bell, 1);
}

static void *reach(void *context)
{
    Dial *dial = context;
    int descriptor = address_connect(dial->address, &dial->outcome.complaint);
    if (descriptor < 0 || address_path(dial->address) || read_token(dial))
        dial->outcome.descriptor = descriptor;
    else
        close(descriptor);
    finish(dial);
    dial_release(dial);
    return NULL;
}

/* Signals are left to the caller's thread. Returns 0, or the cause of a failure. */
static int start_thread(Dial *dial)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread;
    int cause = pthread_create(&thread, NULL, reach, dial);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (!cause)
        pthread_detach(thread);
    return cause;
}

Dial *dial_start(const char *address)
{
    const char *token_path = getenv("ULPINE_TOKEN_FILE");
    token_path = token_path ? token_path : "";
    Dial *dial = memory_allocate(1, sizeof *dial);
    dial->address = memory_copy_string(address, strlen(address));
    dial->token_path = memory_copy_string(token_path, strlen(token_path));
    dial->outcome.descriptor = -1;
    dial->owners = 2;
    dial->bell = eventfd(0, EFD_CLOEXEC);
    int cause = dial->bell < 0 ? errno : start_thread(dial);
    if (cause) {
        text_format(&dial->outcome.complaint, "cannot connect to %s: %s", address, strerror(cause));
        dial->owners = 1;
        finish(dial);
    }
    return dial;
}

int dial_descriptor(const Dial *dial)
{
    return dial->bell;
}

DialOutcome *dial_outcome(Dial *dial)
{
    return dial->is_done ? &dial->outcome : NULL;
}

void dial_release(Dial *dial)
{
    if (!dial || --dial->owners)
        return;
    if (dial->outcome.descriptor >= 0)
        close(dial->outcome.descriptor);
    if (dial->bell >= 0)
        close(dial->bell);
    text_clear(&dial->outcome.complaint);
    free(dial->address);
    free(dial->token_path);
    free(dial);
}
