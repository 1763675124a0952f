#include "batch/scripts.h"

#include "common/annotation.h"
#include "common/c_source.h"
#include "common/certificate_file.h"
#include "common/files.h"
#include "common/language.h"
#include "fpcore/fpcore.h"

#include <ctype.h>
#include <errno.h>
#include <fts.h>
#include <string.h>
#include <sys/stat.h>

bool path_names_script(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && (!strcmp(dot, ".g") || !strcmp(dot, ".gappa") || path_names_fpcore(dot));
}

typedef struct {
    ARRAY(char *) names;
    Index index;
} NameSet;

/* Takes over the name; false if the set already has it. */
static bool name_set_add(NameSet *set, char *name)
{
    uint32_t hash = (uint32_t)hash_bytes(name, strlen(name));
    IndexProbe probe = index_probe(&set->index, hash);
    for (uint32_t id; (id = index_next(&set->index, &probe)) < set->names.count;)
        if (!strcmp(set->names.items[id], name)) {
            free(name);
            return false;
        }
    index_insert(&set->index, hash, set->names.count);
    array_push(&set->names, name);
    return true;
}

static void name_set_clear(NameSet *set)
{
    while (set->names.count)
        free(array_pop(&set->names));
    array_clear(&set->names);
    index_clear(&set->index);
}

/* A file that cannot be read has none, and is reported when its turn comes. */
static FunctionNames list_functions(ScriptFile script, const char *path)
{
    Text source = {0}, complaint = {0};
    FunctionNames names = {0};
    bool may_have = path_names_fpcore(path) || !path_names_script(path);
    if (may_have && !script.cause && !script.is_special &&
        file_read_script(&source, strcmp(path, "-") != 0 ? path : "./-", &complaint) &&
        language_of(path, &source) == LANGUAGE_FPCORE)
        names = fpcore_list(text_string(&source), source.length);
    text_clear(&source);
    text_clear(&complaint);
    return names;
}

static void add_c_functions(ScriptFiles *scripts, ScriptFile script, char *path)
{
    json_t *translations = c_translate(&(CRequest){.paths = &path, .path_count = 1});
    for (size_t i = 0; i < json_array_size(translations); i++) {
        script.translation = json_incref(json_array_get(translations, i));
        const char *name = rpc_member(script.translation, "name");
        script.function = name ? memory_copy_string(name, strlen(name)) : NULL;
        script.path = memory_copy_string(path, strlen(path));
        array_push(scripts, script);
    }
    json_decref(translations);
}

static void add(ScriptFiles *scripts, NameSet *seen, ScriptFile script, char *path)
{
    char *resolved = realpath(path, NULL);
    if (!name_set_add(seen, resolved ? resolved : memory_copy_string(path, strlen(path))))
        return;
    if (path_names_c(path) && !script.cause && !script.is_special) {
        add_c_functions(scripts, script, path);
        return;
    }
    FunctionNames names = list_functions(script, path);
    do {
        script.path = memory_copy_string(path, strlen(path));
        if (names.count)
            script.function = names.items[script.number++];
        array_push(scripts, script);
    } while (script.number < names.count);
    array_clear(&names);
}

static ScriptFile script_of(const FTSENT *entry, const char *root)
{
    const char *slash = strrchr(entry->fts_path, '/');
    size_t start = entry->fts_level ? strlen(root) : slash ? (size_t)(slash - entry->fts_path) : 0;
    ScriptFile script = {.name_start = start + strspn(entry->fts_path + start, "/"),
                         .is_special = entry->fts_info == FTS_DEFAULT};
    if (entry->fts_info == FTS_F || script.is_special) {
        script.device = entry->fts_statp->st_dev;
        script.inode = entry->fts_statp->st_ino;
    } else {
        script.cause = entry->fts_errno ? entry->fts_errno : ENOENT;
    }
    return script;
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
    return strcmp((*a)->fts_name, (*b)->fts_name);
}

static bool is_annotated_c(const FTSENT *entry)
{
    Text source = {0}, complaint = {0};
    bool is_annotated = entry->fts_info == FTS_F && path_names_c(entry->fts_name) &&
                        file_read_script(&source, entry->fts_path, &complaint) &&
                        annotation_find(text_string(&source), &(Span){0});
    text_clear(&source);
    text_clear(&complaint);
    return is_annotated;
}

/* What could not be looked into may hold scripts, and so is reported. */
static bool is_listed(const FTSENT *entry)
{
    int kind = entry->fts_info;
    if (kind == FTS_D || kind == FTS_DP || kind == FTS_DC)
        return false;
    return !entry->fts_level || path_names_script(entry->fts_name) || kind == FTS_DNR ||
           kind == FTS_ERR || (kind == FTS_NS && entry->fts_errno == EACCES) ||
           is_annotated_c(entry);
}

void scripts_find(ScriptFiles *scripts, char *const *paths)
{
    NameSet seen = {0};
    for (; *paths; paths++) {
        FTS *walk = fts_open((char *[]){*paths, NULL}, FTS_LOGICAL | FTS_NOCHDIR, by_name);
        for (const FTSENT *entry; walk && (entry = fts_read(walk));)
            if (is_listed(entry))
                add(scripts, &seen, script_of(entry, *paths), entry->fts_path);
        /* At the end of a whole walk, errno is 0. */
        if (errno)
            add(scripts, &seen, (ScriptFile){.cause = errno}, *paths);
        if (walk)
            fts_close(walk);
    }
    name_set_clear(&seen);
}

/* Some file systems do not tell capitals from small letters. */
static char *folded(const Text *name)
{
    char *copy = memory_copy_string(text_string(name), name->length);
    for (char *at = copy; *at; at++)
        *at = (char)tolower((unsigned char)*at);
    return copy;
}

static void append_stem(Text *path, const ScriptFile *script)
{
    certificate_file_stem(path, script->path + script->name_start);
    if (!script->function)
        return;
    enum { LONGEST_NAME = 32 };
    text_append(path, "_");
    for (const char *at = script->function; *at && at < script->function + LONGEST_NAME; at++)
        text_append_bytes(path, isalnum((unsigned char)*at) ? at : "_", 1);
}

void scripts_name_certificates(ScriptFiles *scripts, const char *folder, CertificateFormat format)
{
    NameSet taken = {0};
    Map repeats = {0};
    for (uint32_t i = 0; i < scripts->count; i++) {
        ScriptFile *script = &scripts->items[i];
        Text path = {0};
        text_format(&path, "%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/");
        append_stem(&path, script);
        size_t length = path.length;
        uint64_t key = hash_bytes(path.bytes, length);
        while (!name_set_add(&taken, folded(&path))) {
            uint32_t last = map_get(&repeats, key), number = last == NONE ? 2 : last + 1;
            map_set(&repeats, key, number);
            text_truncate(&path, length);
            text_format(&path, "_%u", number);
        }
        text_append(&path, certificate_file_suffix(format));
        script->certificate = text_release(&path);
    }
    map_clear(&repeats);
    name_set_clear(&taken);
}

static bool is_input(const Map *inputs, const char *path)
{
    struct stat status;
    return path && !stat(path, &status) && S_ISREG(status.st_mode) &&
           map_get(inputs, hash_mix(hash_mix(0, status.st_dev), status.st_ino)) != NONE;
}

const char *scripts_find_overwritten(const ScriptFiles *scripts, const char *report)
{
    Map inputs = {0};
    for (uint32_t i = 0; i < scripts->count; i++)
        map_set(&inputs, hash_mix(hash_mix(0, scripts->items[i].device), scripts->items[i].inode),
                i);
    const char *found = is_input(&inputs, report) ? report : NULL;
    for (uint32_t i = 0; !found && i < scripts->count; i++)
        if (is_input(&inputs, scripts->items[i].certificate))
            found = scripts->items[i].certificate;
    map_clear(&inputs);
    return found;
}

static void script_file_clear(ScriptFile *script)
{
    free(script->path);
    free(script->function);
    json_decref(script->translation);
    free(script->certificate);
}

void scripts_keep_shard(ScriptFiles *scripts, unsigned number, unsigned count)
{
    uint32_t kept = 0;
    for (uint32_t i = 0; i < scripts->count; i++)
        if (i % count == number - 1)
            scripts->items[kept++] = scripts->items[i];
        else
            script_file_clear(&scripts->items[i]);
    scripts->count = kept;
}

void scripts_clear(ScriptFiles *scripts)
{
    for (uint32_t i = 0; i < scripts->count; i++)
        script_file_clear(&scripts->items[i]);
    array_clear(scripts);
}
