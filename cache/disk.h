/* Values by digest, in an SQLite file that processes share. The least recently used go first.
 *
 * Each value is sealed with a digest of itself, its key and the build, so what is found is what was
 * stored, whatever became of the file. Nothing here fails: trouble is a miss, and one warning. */
#pragma once

#include "key.h"

typedef struct DiskCache DiskCache;

/* `given`, or else $ULPINE_CACHE; NULL if that is empty. */
const char *disk_folder(const char *given);

/* The file is opened at first use, so a process may fork until then. With a NULL folder this
 * returns NULL, which the other functions take for a cache that keeps nothing. */
DiskCache *disk_create(const char *folder, void (*warn)(void *context, const char *message),
                       void *context);
void disk_destroy(DiskCache *cache);

/* Appends the value. */
bool disk_find(DiskCache *cache, Digest key, Text *value);
void disk_store(DiskCache *cache, Digest key, const Text *value);
