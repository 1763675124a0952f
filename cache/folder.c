#include "folder.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool folder_create(const char *path, unsigned mode)
{
    Text part = {0};
    int cause = 0;
    for (size_t end = 0; path[end] && !cause;) {
        end += 1 + strcspn(path + end + 1, "/");
        text_truncate(&part, 0);
        text_append_bytes(&part, path, end);
        struct stat status;
        if (mkdir(text_string(&part), path[end + strspn(path + end, "/")] ? 0777 : mode))
            cause = errno;
        if (cause && !stat(text_string(&part), &status))
            cause = S_ISDIR(status.st_mode) ? 0 : ENOTDIR;
    }
    text_clear(&part);
    errno = cause;
    return !cause;
}

static bool is_private(const char *path, Text *complaint)
{
    struct stat status;
    if (stat(path, &status))
        text_format(complaint, "cannot read %s: %s", path, strerror(errno));
    else if (status.st_uid != geteuid() && status.st_uid != 0)
        text_format(complaint, "%s belongs to another user", path);
    else if (status.st_mode & (S_IWGRP | S_IWOTH))
        text_format(complaint, "other users can write to %s; run chmod go-w on it", path);
    else if (!S_ISDIR(status.st_mode) && !S_ISREG(status.st_mode))
        text_format(complaint, "%s is not a regular file", path);
    else
        return true;
    return false;
}

bool folder_make_private(const char *folder, const char *file, Text *complaint)
{
    if (!folder_create(folder, 0700)) {
        text_format(complaint, "cannot create the folder: %s", strerror(errno));
        return false;
    }
    if (!is_private(folder, complaint))
        return false;
    int descriptor = open(file, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (descriptor < 0 && errno != EEXIST) {
        text_format(complaint, "cannot create %s: %s", file, strerror(errno));
        return false;
    }
    if (descriptor >= 0)
        close(descriptor);
    return is_private(file, complaint);
}
