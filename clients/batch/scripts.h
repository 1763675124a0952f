/* The scripts of a batch, in the order of its report. */
#pragma once

#include "base/index.h"
#include "emit/certificate.h"

#include <jansson.h>
#include <sys/types.h>

typedef struct {
    char *path;
    size_t name_start; /* in `path`, of the part below the folder that was given */
    int cause;         /* why it cannot be read, as an errno; or 0 */
    bool is_special;   /* a pipe or a device, which could block for ever */
    dev_t device;
    ino_t inode;
    char *
        function; /* the name of an FPCore or a C function in the file; NULL if it is taken whole */
    uint32_t number;     /* of that FPCore, from 1 */
    json_t *translation; /* of that C function, as c_translate gives it; else NULL */
    char *certificate;   /* its path, or NULL */
} ScriptFile;

typedef ARRAY(ScriptFile) ScriptFiles;

bool path_names_script(const char *path);

/* Each file given, and the .g, .gappa, .fpcore and annotated C files below each folder, in byte
 * order; each once, even if it is reached by several paths, and functions one by one. What cannot
 * be read is listed too. `paths` ends with NULL. */
void scripts_find(ScriptFiles *scripts, char *const *paths);
/* Gives each a certificate of its own in the folder. The names do not depend on the shard. */
void scripts_name_certificates(ScriptFiles *scripts, const char *folder, CertificateFormat format);
/* The first of the certificates and `report`, which may be NULL, that is a script under some name;
 * or NULL. */
const char *scripts_find_overwritten(const ScriptFiles *scripts, const char *report);
/* Keeps every `count`th script, from the `number`th on, counting from 1. */
void scripts_keep_shard(ScriptFiles *scripts, unsigned number, unsigned count);
void scripts_clear(ScriptFiles *scripts);
