#include "common/files.h"

#include "base/memory.h"
#include "term/encoding.h"
#include "term/script_limits.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK = 64 << 10 };

bool file_read(Text *bytes, const char *path, size_t enough, Text *complaint)
{
    bool is_input = !strcmp(path, "-");
    int descriptor = is_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    ssize_t count = descriptor < 0 ? -1 : 1;
    while (count > 0 && bytes->length <= enough) {
        char *room = text_reserve(bytes, CHUNK);
        count = TEMP_FAILURE_RETRY(read(descriptor, room, CHUNK));
        bytes->length += count > 0 ? (size_t)count : 0;
        bytes->bytes[bytes->length] = '\0';
    }
    if (count < 0)
        text_format(complaint, "cannot read %s: %s", is_input ? "standard input" : path,
                    strerror(errno));
    if (descriptor >= 0 && !is_input)
        close(descriptor);
    return count >= 0;
}

bool file_read_script(Text *script, const char *path, Text *complaint)
{
    Text bytes = {0};
    /* UTF-16 shrinks by half at most. */
    bool is_read = file_read(&bytes, path, 2 * (size_t)LIMIT_SCRIPT_BYTES + 4, complaint);
    if (is_read)
        encoding_decode(script, text_string(&bytes), bytes.length);
    text_clear(&bytes);
    return is_read;
}

/* Closes the descriptor. Returns 0 or the cause of failure. */
static int write_all(int descriptor, const char *bytes, size_t length, bool durable)
{
    if (descriptor < 0)
        return errno;
    int cause = 0;
    for (size_t done = 0; done < length && !cause;) {
        ssize_t count = TEMP_FAILURE_RETRY(write(descriptor, bytes + done, length - done));
        if (count < 0)
            cause = errno;
        else
            done += (size_t)count;
    }
    if (!cause && durable && fsync(descriptor) && errno != EINVAL)
        cause = errno;
    return close(descriptor) && !cause ? errno : cause;
}

static int replace(const char *path, mode_t mode, const char *bytes, size_t length)
{
    const char *slash = strrchr(path, '/');
    Text temporary = {0};
    text_format(&temporary, "%.*s.ulpine-XXXXXX", slash ? (int)(slash + 1 - path) : 0, path);
    int descriptor = mkostemp(temporary.bytes, O_CLOEXEC);
    if (descriptor >= 0)
        fchmod(descriptor, mode);
    int cause = write_all(descriptor, bytes, length, true);
    if (!cause && rename(temporary.bytes, path))
        cause = errno;
    if (cause && descriptor >= 0)
        unlink(temporary.bytes);
    text_clear(&temporary);
    return cause;
}

bool file_write_atomically(const char *path, const char *bytes, size_t length, Text *complaint)
{
    struct stat status;
    bool exists = !stat(path, &status);
    int cause;
    if (exists && !S_ISREG(status.st_mode)) {
        cause = write_all(open(path, O_WRONLY | O_CLOEXEC), bytes, length, false);
    } else {
        mode_t mask = umask(0);
        umask(mask);
        char *resolved = realpath(path, NULL);
        cause = replace(resolved ? resolved : path, exists ? status.st_mode & 0777 : 0666 & ~mask,
                        bytes, length);
        free(resolved);
    }
    if (cause)
        text_format(complaint, "cannot write %s: %s", path, strerror(cause));
    return !cause;
}

/* Of the folder that holds the path, whose last part is stored. */
static bool stat_folder(struct stat *status, const char **name, const char *path)
{
    const char *slash = strrchr(path, '/');
    *name = slash ? slash + 1 : path;
    char *folder = memory_copy_string(path, (size_t)(*name - path));
    bool found = !stat(slash ? folder : ".", status);
    free(folder);
    return found;
}

bool file_can_be_written(const char *path, Text *complaint)
{
    struct stat status;
    bool exists = !stat(path, &status);
    int cause = exists || (errno == ENOENT && *path) ? 0 : errno;
    char *resolved = realpath(path, NULL);
    const char *target = resolved ? resolved : path, *slash = strrchr(target, '/');
    char *folder = memory_copy_string(target, slash ? (size_t)(slash + 1 - target) : 0);
    if (exists && S_ISDIR(status.st_mode))
        cause = EISDIR;
    else if (!cause && access(exists && !S_ISREG(status.st_mode) ? path
                              : slash                            ? folder
                                                                 : ".",
                              W_OK))
        cause = errno;
    if (cause)
        text_format(complaint, "cannot write %s: %s", path, strerror(cause));
    free(folder);
    free(resolved);
    return !cause;
}

bool file_is_same(const char *output, const char *other)
{
    struct stat a, b;
    const char *a_name, *b_name;
    bool comparable;
    if (!stat(output, &a))
        comparable = S_ISREG(a.st_mode) &&
                     !(strcmp(other, "-") != 0 ? stat(other, &b) : fstat(STDIN_FILENO, &b));
    else
        comparable = stat_folder(&a, &a_name, output) && stat_folder(&b, &b_name, other) &&
                     !strcmp(a_name, b_name);
    return comparable && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool output_finish(Text *complaint)
{
    if (!fflush(stdout) && !ferror(stdout))
        return true;
    text_format(complaint, "cannot write to standard output: %s", strerror(errno));
    return false;
}
