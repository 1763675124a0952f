#include "address.h"

#include "base/memory.h"

#include <errno.h>
#include <netdb.h>
#include <netinet/tcp.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

enum { CONNECT_SECONDS = 4, KEEPALIVE_SECONDS = 60 };

const char *address_path(const char *address)
{
    return strncmp(address, "unix:", 5) ? NULL : address + 5;
}

bool address_is_valid(const char *address, Text *complaint)
{
    const char *path = address_path(address), *port = strrchr(address, ':');
    size_t longest = sizeof((struct sockaddr_un){0}).sun_path - 1;
    if (path && strlen(path) > longest) {
        text_format(complaint, "the path in '%s' is longer than a socket's limit of %zu bytes",
                    address, longest);
        return false;
    }
    if (path ? *path
             : !strncmp(address, "tcp:", 4) && port > address + 4 && port[1] &&
                   !port[1 + strspn(port + 1, "0123456789")] && strtol(port + 1, NULL, 10) < 65536)
        return true;
    text_format(complaint, "'%s' is not an address; write unix:PATH or tcp:HOST:PORT", address);
    return false;
}

void socket_tune(int descriptor)
{
    setsockopt(descriptor, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    setsockopt(descriptor, SOL_SOCKET, SO_KEEPALIVE, &(int){1}, sizeof(int));
    setsockopt(descriptor, IPPROTO_TCP, TCP_KEEPIDLE, &(int){KEEPALIVE_SECONDS}, sizeof(int));
}

/* A connection that runs out of time fails with EINPROGRESS, or on a Unix socket with EAGAIN. */
static int abandon(int descriptor)
{
    int cause = errno == EINPROGRESS || errno == EAGAIN ? ETIMEDOUT : errno;
    close(descriptor);
    errno = cause;
    return -1;
}

static int connect_to(const struct sockaddr *place, socklen_t size)
{
    int descriptor = socket(place->sa_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return -1;
    struct timeval patience = {.tv_sec = CONNECT_SECONDS};
    setsockopt(descriptor, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof patience);
    if (connect(descriptor, place, size))
        return abandon(descriptor);
    if (place->sa_family != AF_UNIX)
        socket_tune(descriptor);
    return descriptor;
}

static void remove_if_stale(const struct sockaddr *place, socklen_t size)
{
    const char *path = ((const struct sockaddr_un *)place)->sun_path;
    struct stat status;
    if (lstat(path, &status) || !S_ISSOCK(status.st_mode))
        return;
    int probe = connect_to(place, size);
    if (probe >= 0)
        close(probe);
    else if (errno == ECONNREFUSED)
        unlink(path);
}

static int listen_at(const struct sockaddr *place, socklen_t size)
{
    if (place->sa_family == AF_UNIX)
        remove_if_stale(place, size);
    int descriptor = socket(place->sa_family, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (descriptor < 0)
        return -1;
    setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    mode_t mask = umask(0177);
    bool failed = bind(descriptor, place, size) || listen(descriptor, SOMAXCONN);
    umask(mask);
    return failed ? abandon(descriptor) : descriptor;
}

typedef int Opener(const struct sockaddr *place, socklen_t size);

static int open_tcp(const char *address, Opener *opener, const char **cause)
{
    const char *start = address + strlen("tcp:"), *port = strrchr(address, ':');
    bool bracketed = *start == '[' && port[-1] == ']';
    char *host = memory_copy_string(start + bracketed, (size_t)(port - start) - 2 * bracketed);
    struct addrinfo wanted = {.ai_socktype = SOCK_STREAM, .ai_flags = AI_NUMERICSERV}, *found;
    int status = getaddrinfo(host, port + 1, &wanted, &found), descriptor = -1;
    free(host);
    if (status) {
        *cause = gai_strerror(status);
        return -1;
    }
    for (const struct addrinfo *each = found; each && descriptor < 0; each = each->ai_next)
        descriptor = opener(each->ai_addr, each->ai_addrlen);
    *cause = strerror(errno);
    freeaddrinfo(found);
    return descriptor;
}

static int open_address(const char *address, Opener *opener, const char *verb, Text *complaint)
{
    if (!address_is_valid(address, complaint))
        return -1;
    const char *path = address_path(address), *cause;
    int descriptor;
    if (path) {
        struct sockaddr_un place = {.sun_family = AF_UNIX};
        memcpy(place.sun_path, path, strlen(path) + 1);
        descriptor = opener((const struct sockaddr *)&place, sizeof place);
        cause = errno == EADDRINUSE ? "a running server, or another file, is already there"
                                    : strerror(errno);
    } else {
        descriptor = open_tcp(address, opener, &cause);
    }
    if (descriptor < 0)
        text_format(complaint, "cannot %s %s: %s", verb, address, cause);
    return descriptor;
}

int address_connect(const char *address, Text *complaint)
{
    return open_address(address, connect_to, "connect to", complaint);
}

int address_listen(const char *address, Text *complaint)
{
    return open_address(address, listen_at, "listen on", complaint);
}
