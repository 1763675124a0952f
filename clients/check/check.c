#include "check/check.h"

#include "base/index.h"
#include "check/assistant.h"
#include "check/identity.h"
#include "common/certificate_file.h"
#include "common/files.h"
#include "common/installation.h"
#include "processors.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const struct {
    const char *title, *programs[2], *needs;
    InstalledPart library;
    const char *library_suffix;
    void (*check)(const Sitting *sitting);
} assistants[] = {
    [FORMAT_COQ] =
        {"Coq", {"coqc", "rocq"}, "Coq or Rocq, and Flocq", PART_COQ_LIBRARY, ".vo", coq_check},
    [FORMAT_HOL_LIGHT] =
        {"HOL Light", {"hol-light"}, "HOL Light", PART_HOL_LIGHT_LIBRARY, ".ml", hol_light_check},
};

typedef struct {
    const CheckOrder *order;
    char *program, *library;
    Digest identity;
    Text folder;
    ARRAY(char *) paths;
    IdList certificates; /* by path */
} Checking;

const char *assistant_title(CertificateFormat format)
{
    return assistants[format].title;
}

bool assistant_has_library(CertificateFormat format)
{
    char *library = installation_find(assistants[format].library);
    bool has = library;
    free(library);
    return has;
}

static bool find_assistant(Checking *checking, CertificateFormat format, Text *complaint)
{
    const char *const *names = assistants[format].programs;
    checking->library = installation_find(assistants[format].library);
    checking->program = program_find(names[0]);
    if (!checking->program && names[1])
        checking->program = program_find(names[1]);
    if (!checking->library)
        text_format(complaint, "this copy of Ulpine has no %s library, which --check needs",
                    assistants[format].title);
    else if (!checking->program)
        text_format(complaint, "cannot run %s: it is not on the path; --check needs %s", names[0],
                    assistants[format].needs);
    return checking->library && checking->program;
}

static void remove_folder(const char *path)
{
    DIR *folder = opendir(path);
    if (folder) {
        for (const struct dirent *entry; (entry = readdir(folder));)
            unlinkat(dirfd(folder), entry->d_name, 0);
        closedir(folder);
    }
    rmdir(path);
}

static void checking_clear(Checking *checking)
{
    if (checking->folder.length)
        remove_folder(checking->folder.bytes);
    text_clear(&checking->folder);
    while (checking->paths.count)
        free(array_pop(&checking->paths));
    array_clear(&checking->paths);
    array_clear(&checking->certificates);
    free(checking->program);
    free(checking->library);
}

bool assistant_is_ready(CertificateFormat format, Text *complaint)
{
    Checking checking = {0};
    bool is_ready = find_assistant(&checking, format, complaint);
    checking_clear(&checking);
    return is_ready;
}

static Digest key_of(const Checking *checking, uint32_t certificate)
{
    const char *text = checking->order->certificates[certificate].text;
    return digest_join(checking->identity, digest_of(text, strlen(text)));
}

static void ended(void *context, uint32_t file, CheckOutcome outcome, const char *said)
{
    const Checking *checking = context;
    const CheckOrder *order = checking->order;
    uint32_t certificate = checking->certificates.items[file];
    Text complaint = {0};
    if (outcome == CHECK_ACCEPTED)
        disk_store(order->disk, key_of(checking, certificate), &(Text){0});
    else
        text_format(&complaint,
                    outcome == CHECK_REJECTED ? "%s rejects %s:\n%s" : "%s cannot check %s: %s",
                    assistants[order->format].title, order->certificates[certificate].name, said);
    order->checked(order->context, certificate, complaint.bytes);
    text_clear(&complaint);
}

static bool make_folder(Text *folder, Text *complaint)
{
    const char *parent = getenv("TMPDIR");
    text_format(folder, "%s/ulpine-XXXXXX", parent && *parent ? parent : "/tmp");
    if (mkdtemp(folder->bytes))
        return true;
    text_format(complaint, "cannot create %s: %s", folder->bytes, strerror(errno));
    text_clear(folder);
    return false;
}

/* Coq wants a file whose name is an identifier, and writes beside it: hence a copy. */
static bool lay_out(Checking *checking, uint32_t certificate, Text *complaint)
{
    if (!checking->folder.length && !make_folder(&checking->folder, complaint))
        return false;
    const char *text = checking->order->certificates[certificate].text;
    Text path = {0};
    text_format(&path, "%s/certificate%u%s", checking->folder.bytes, certificate,
                certificate_file_suffix(checking->order->format));
    bool is_written = file_write_atomically(path.bytes, text, strlen(text), complaint);
    if (is_written) {
        array_push(&checking->paths, text_release(&path));
        array_push(&checking->certificates, certificate);
    }
    text_clear(&path);
    return is_written;
}

void check_certificates(const CheckOrder *order)
{
    Checking checking = {.order = order};
    Text absence = {0};
    bool is_ready = find_assistant(&checking, order->format, &absence);
    if (is_ready && order->disk)
        checking.identity = assistant_identity(checking.program, checking.library,
                                               assistants[order->format].library_suffix);
    for (uint32_t i = 0; i < order->count; i++) {
        Text nothing = {0}, complaint = {0};
        if (!is_ready)
            order->checked(order->context, i, absence.bytes);
        else if (disk_find(order->disk, key_of(&checking, i), &nothing))
            order->checked(order->context, i, NULL);
        else if (!lay_out(&checking, i, &complaint))
            order->checked(order->context, i, complaint.bytes);
        text_clear(&nothing);
        text_clear(&complaint);
    }
    /* If it were ignored, no child could be waited for. */
    signal(SIGCHLD, SIG_DFL);
    if (checking.paths.count)
        assistants[order->format].check(&(Sitting){
            checking.program, checking.library, checking.paths.items, checking.paths.count,
            order->jobs ? order->jobs : processors_available(), &checking, ended});
    text_clear(&absence);
    checking_clear(&checking);
}
