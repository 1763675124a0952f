#include "check/identity.h"

#include "common/files.h"

#include <fts.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

char *program_find(const char *name)
{
    const char *folders = getenv("PATH");
    for (const char *at = folders ? folders : "/bin:/usr/bin", *end; at;
         at = *end ? end + 1 : NULL) {
        end = strchrnul(at, ':');
        int length = (int)(end - at);
        Text path = {0};
        struct stat status;
        text_format(&path, "%.*s/%s", length ? length : 1, length ? at : ".", name);
        if (!stat(path.bytes, &status) && S_ISREG(status.st_mode) && !access(path.bytes, X_OK))
            return text_release(&path);
        text_clear(&path);
    }
    return NULL;
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

Digest assistant_identity(const char *program, const char *library, const char *suffix)
{
    struct stat status = {0};
    stat(program, &status);
    const int64_t marks[] = {status.st_size, status.st_mtime};
    Digest identity = digest_of(marks, sizeof marks);
    FTS *walk = fts_open((char *[]){(char *)library, NULL}, FTS_LOGICAL | FTS_NOCHDIR, by_name);
    for (const FTSENT *entry; walk && (entry = fts_read(walk));) {
        const char *dot = strrchr(entry->fts_name, '.');
        if (entry->fts_info != FTS_F || !dot || strcmp(dot, suffix) != 0)
            continue;
        Text contents = {0};
        file_read(&contents, entry->fts_path, SIZE_MAX, &contents);
        identity = digest_join(identity, digest_of(text_string(&contents), contents.length));
        text_clear(&contents);
    }
    if (walk)
        fts_close(walk);
    return identity;
}
