#include "disk.h"

#include "base/deadline.h"
#include "folder.h"

#include <string.h>
#include <time.h>

#include <mpfr.h>
#include <sqlite3.h>

enum {
    DEFAULT_MIB = 1024,
    LOCK_MILLISECONDS = 3000,
    REST_SECONDS = 60,  /* after a lock was not had, or the file could not be opened */
    AGE_SECONDS = 600,  /* of an entry, before it is worth a write to say that it was used */
    LARGEST_SHARE = 4,  /* no value takes more than this part of the cache */
    ENTRY_BYTES = 8192, /* room for an entry's keys, and for the pages that they split */
};

/* A rollback journal needs no shared memory, so it serves on NFS, and a file that is cut short
 * cannot fault a process. The seals stand in for fsync. */
static const char schema[] =
    "PRAGMA synchronous = OFF;"
    "PRAGMA cell_size_check = ON;"
    "CREATE TABLE IF NOT EXISTS entries (key BLOB UNIQUE, used INTEGER, seal BLOB, value BLOB);"
    "CREATE INDEX IF NOT EXISTS by_use ON entries (used);";

struct DiskCache {
    const char *folder;
    void (*warn)(void *context, const char *message);
    void *context;
    int64_t limit; /* in bytes */
    Digest build;
    sqlite3 *database; /* or NULL */
    double rest_end;
    bool has_warned;
};

const char *disk_folder(const char *given)
{
    const char *folder = given ? given : getenv("ULPINE_CACHE");
    return folder && *folder ? folder : NULL;
}

static void warn_once(DiskCache *cache, const char *state, const char *reason)
{
    if (cache->has_warned)
        return;
    Text message = {0};
    text_format(&message, "the cache in %s %s: %s", cache->folder, state, reason);
    cache->warn(cache->context, message.bytes);
    cache->has_warned = true;
    text_clear(&message);
}

static int64_t read_limit(DiskCache *cache)
{
    const char *word = getenv("ULPINE_CACHE_MIB");
    char *end = NULL;
    long mib = word && *word ? strtol(word, &end, 10) : DEFAULT_MIB;
    if (mib >= 1 && mib <= 1 << 24 && !(end && *end))
        return (int64_t)mib << 20;
    cache->warn(cache->context, "ULPINE_CACHE_MIB is not a number from 1 to 16777216; using 1024");
    return (int64_t)DEFAULT_MIB << 20;
}

DiskCache *disk_create(const char *folder, void (*warn)(void *context, const char *message),
                       void *context)
{
    if (!folder)
        return NULL;
    DiskCache *cache = memory_allocate(1, sizeof *cache);
    Text build = {0};
    text_format(&build, "%s %s %s", build_name(), gmp_version, mpfr_get_version());
    *cache = (DiskCache){folder, warn, context, .build = digest_of(build.bytes, build.length)};
    cache->limit = read_limit(cache);
    text_clear(&build);
    return cache;
}

/* This rolls back what was begun. */
static void close_file(DiskCache *cache)
{
    sqlite3_close(cache->database);
    cache->database = NULL;
}

void disk_destroy(DiskCache *cache)
{
    if (cache)
        close_file(cache);
    free(cache);
}

static int execute(DiskCache *cache, const char *statements)
{
    return sqlite3_exec(cache->database, statements, NULL, NULL, NULL);
}

/* In place, and so under the locks that the other processes respect. */
static void erase(DiskCache *cache)
{
    execute(cache, "ROLLBACK");
    sqlite3_db_config(cache->database, SQLITE_DBCONFIG_RESET_DATABASE, 1, NULL);
    execute(cache, "VACUUM");
}

/* Returns whether the outcome of an SQLite call is a success. If not, the next use starts anew. */
static bool succeeds(DiskCache *cache, int outcome)
{
    if (outcome == SQLITE_OK || outcome == SQLITE_ROW || outcome == SQLITE_DONE)
        return true;
    bool is_damaged = outcome == SQLITE_CORRUPT || outcome == SQLITE_NOTADB ||
                      outcome == SQLITE_ERROR || outcome == SQLITE_CONSTRAINT;
    warn_once(cache, is_damaged ? "is damaged, and starts afresh" : "cannot keep results",
              sqlite3_errmsg(cache->database));
    if (is_damaged)
        erase(cache);
    if (outcome == SQLITE_BUSY || outcome == SQLITE_CANTOPEN)
        cache->rest_end = deadline_now() + REST_SECONDS;
    close_file(cache);
    return false;
}

static bool open_file(DiskCache *cache)
{
    if (!cache || cache->database || deadline_now() < cache->rest_end)
        return cache && cache->database;
    Text file = {0}, complaint = {0};
    /* SQLite would read "file:" as the start of a URI. */
    text_format(&file, "%s%s/cache.sqlite", *cache->folder == '/' ? "" : "./", cache->folder);
    if (!folder_make_private(cache->folder, file.bytes, &complaint)) {
        warn_once(cache, "is not used", complaint.bytes);
        cache->rest_end = deadline_now() + REST_SECONDS;
    } else if (succeeds(cache, sqlite3_open_v2(file.bytes, &cache->database, SQLITE_OPEN_READWRITE,
                                               NULL))) {
        sqlite3_busy_timeout(cache->database, LOCK_MILLISECONDS);
        succeeds(cache, execute(cache, schema));
    }
    text_clear(&file);
    text_clear(&complaint);
    return cache->database;
}

/* What a statement is given as ?1 to ?4, if it asks; or what a query finds. */
typedef struct {
    Digest key, seal;
    int64_t number;
    Text value;
} Row;

/* Runs one statement. Its first row, if it has one, is a number, and then a seal and a value. */
static bool run(DiskCache *cache, const char *text, const Row *given, Row *found)
{
    sqlite3_stmt *statement = NULL;
    int outcome = sqlite3_prepare_v2(cache->database, text, -1, &statement, NULL);
    if (outcome == SQLITE_OK) {
        sqlite3_bind_blob(statement, 1, &given->key, sizeof given->key, SQLITE_STATIC);
        sqlite3_bind_int64(statement, 2, given->number);
        sqlite3_bind_blob(statement, 3, &given->seal, sizeof given->seal, SQLITE_STATIC);
        sqlite3_bind_blob64(statement, 4, text_string(&given->value), given->value.length,
                            SQLITE_STATIC);
        outcome = sqlite3_step(statement);
    }
    if (outcome == SQLITE_ROW && found) {
        found->number = sqlite3_column_int64(statement, 0);
        const void *seal = sqlite3_column_blob(statement, 1);
        if (seal && sqlite3_column_bytes(statement, 1) == sizeof found->seal)
            memcpy(&found->seal, seal, sizeof found->seal);
        const char *value = sqlite3_column_blob(statement, 2);
        if (value)
            text_append_bytes(&found->value, value, (size_t)sqlite3_column_bytes(statement, 2));
    }
    sqlite3_finalize(statement);
    return succeeds(cache, outcome);
}

static Digest seal_of(Digest key, const Text *value)
{
    return digest_join(key, digest_of(text_string(value), value->length));
}

bool disk_find(DiskCache *cache, Digest key, Text *value)
{
    if (!open_file(cache))
        return false;
    Row given = {.key = digest_join(cache->build, key), .number = time(NULL)};
    Row found = {.number = INT64_MIN};
    bool has = run(cache, "SELECT used, seal, value FROM entries WHERE key = ?1", &given, &found) &&
               found.number != INT64_MIN;
    Digest seal = seal_of(given.key, &found.value);
    if (has && memcmp(&seal, &found.seal, sizeof seal) != 0) {
        warn_once(cache, "is damaged", "an entry does not match its checksum");
        has = false;
    }
    if (has)
        text_append_bytes(value, text_string(&found.value), found.value.length);
    if (has && found.number < given.number - AGE_SECONDS)
        run(cache, "UPDATE entries SET used = ?2 WHERE key = ?1", &given, NULL);
    text_clear(&found.value);
    return has;
}

static bool make_room(DiskCache *cache, int64_t bytes)
{
    static const char measure[] =
        "SELECT (page_count - freelist_count) * page_size"
        " FROM pragma_page_count, pragma_freelist_count, pragma_page_size";
    static const char drop[] =
        "DELETE FROM entries WHERE rowid = (SELECT rowid FROM entries ORDER BY used LIMIT 1)";
    Row size = {0};
    while (run(cache, measure, &size, &size)) {
        if (size.number + bytes <= cache->limit)
            return true;
        if (!run(cache, drop, &size, NULL))
            return false;
        if (!sqlite3_changes(cache->database))
            return succeeds(cache, SQLITE_CORRUPT);
    }
    return false;
}

/* Free pages are used again, so the file is too large only if the limit has been lowered. */
static void shrink(DiskCache *cache)
{
    Row size = {0};
    if (run(cache, "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size", &size,
            &size) &&
        size.number > cache->limit + cache->limit / LARGEST_SHARE)
        succeeds(cache, execute(cache, "VACUUM"));
}

void disk_store(DiskCache *cache, Digest key, const Text *value)
{
    if (!open_file(cache) || (int64_t)value->length > cache->limit / LARGEST_SHARE ||
        (int64_t)value->length > sqlite3_limit(cache->database, SQLITE_LIMIT_LENGTH, -1) / 2)
        return;
    Row row = {.key = digest_join(cache->build, key), .number = time(NULL), .value = *value};
    row.seal = seal_of(row.key, value);
    if (succeeds(cache, execute(cache, "BEGIN IMMEDIATE")) &&
        make_room(cache, (int64_t)value->length + ENTRY_BYTES) &&
        run(cache, "INSERT OR REPLACE INTO entries VALUES (?1, ?2, ?3, ?4)", &row, NULL) &&
        succeeds(cache, execute(cache, "COMMIT")))
        shrink(cache);
}
