#include "common/certificate_file.h"

#include "common/files.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_STEM = 200, OPENING_BYTES = 4096 };

void certificate_file_stem(Text *stem, const char *script_name)
{
    const char *dot = strrchr(script_name, '.');
    const char *end = dot && !strchr(dot, '/') ? dot : script_name + strlen(script_name);
    const char *at = end - script_name > LONGEST_STEM ? end - LONGEST_STEM : script_name;
    text_append(stem, at < end && isalpha((unsigned char)*at) ? "" : "script_");
    for (; at < end; at++)
        text_append_bytes(stem, isalnum((unsigned char)*at) ? at : "_", 1);
}

const char *certificate_file_format(CertificateFormat format)
{
    return format == FORMAT_COQ ? "coq" : "hol-light";
}

const char *certificate_file_suffix(CertificateFormat format)
{
    return format == FORMAT_COQ ? ".v" : ".ml";
}

bool certificate_file_may_replace(const char *path, Text *complaint)
{
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0 && errno == ENOENT)
        return true;
    char opening[OPENING_BYTES + 1] = "";
    if (descriptor >= 0) {
        ssize_t count = read(descriptor, opening, OPENING_BYTES);
        opening[count > 0 ? count : 0] = '\0';
        close(descriptor);
    }
    /* Each certificate opens with a comment on how to check it. */
    if (!strncmp(opening, "(*", 2) && strstr(opening, "ulpine libdir"))
        return true;
    text_format(complaint, "%s is not a certificate, so it is left as it is; move it away", path);
    return false;
}

static bool is_regular(const char *path)
{
    struct stat status;
    return !stat(path, &status) && S_ISREG(status.st_mode);
}

bool certificate_file_exists(const char *path)
{
    Text complaint = {0};
    bool exists = is_regular(path) && certificate_file_may_replace(path, &complaint);
    text_clear(&complaint);
    return exists;
}

bool certificate_file_write(const char *path, const char *text, Text *complaint)
{
    Text old = {0};
    size_t length = strlen(text);
    bool is_there = strcmp(path, "-") != 0 && is_regular(path) &&
                    file_read(&old, path, length, &old) && old.length == length &&
                    !strcmp(text_string(&old), text);
    text_clear(&old);
    return is_there || file_write_atomically(path, text, length, complaint);
}

bool certificate_file_remove(const char *path, Text *complaint)
{
    if (!certificate_file_exists(path) || !unlink(path))
        return true;
    text_format(complaint, "cannot remove %s, which is out of date: %s", path, strerror(errno));
    return false;
}
