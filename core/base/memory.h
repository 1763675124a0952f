/* Allocation that never returns NULL, growable arrays, and arenas.
 * Running out of memory aborts, as it does inside GMP; the server proves in worker processes. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

/* `count` zeroed elements; release with free. */
__attribute__((returns_nonnull)) void *memory_allocate(size_t count, size_t size);
__attribute__((returns_nonnull)) void *memory_resize(void *block, size_t count, size_t size);
/* A terminated copy of `length` bytes; release with free. */
__attribute__((returns_nonnull)) char *memory_copy_string(const char *bytes, size_t length);

#define COUNT_OF(table) (sizeof(table) / sizeof *(table))

/* A growable array; all zeros is the empty one. The macros evaluate `array` several times, and a
 * push may move the items, so `value` must not grow the same array. */
#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        uint32_t count, capacity;                                                                  \
    }

__attribute__((returns_nonnull)) void *array_grow(void *items, uint32_t *capacity, size_t needed,
                                                  size_t size);

#define array_reserve(array, needed)                                                               \
    ((size_t)(needed) > (array)->capacity || !(array)->items                                       \
         ? (void)((array)->items = array_grow((array)->items, &(array)->capacity, needed,          \
                                              sizeof *(array)->items))                             \
         : (void)0)
#define array_push(array, value)                                                                   \
    (array_reserve(array, (size_t)(array)->count + 1), (array)->items[(array)->count] = (value),   \
     (void)(array)->count++)
#define array_bytes(array) ((size_t)(array)->capacity * sizeof *(array)->items)
#define array_pop(array) ((array)->items[--(array)->count])
#define array_last(array) ((array)->items[(array)->count - 1])
/* Lengthens the array to at least `length` items, each new one being `value`. */
#define array_extend(array, length, value)                                                         \
    do {                                                                                           \
        array_reserve(array, length);                                                              \
        while ((array)->count < (length))                                                          \
            (array)->items[(array)->count++] = (value);                                            \
    } while (0)
#define array_clear(array)                                                                         \
    (free((array)->items), (array)->items = NULL, (void)((array)->count = (array)->capacity = 0))

typedef ARRAY(uint32_t) IdList;

bool id_list_contains(const IdList *list, uint32_t id);
/* Sorts in increasing order and drops repeats. */
void id_list_sort(IdList *list);

/* A stack of blocks that are released together; all zeros is the empty arena. */
typedef struct ArenaBlock ArenaBlock;
typedef struct {
    ArenaBlock *block, *spare;
    size_t used, capacity; /* within `block` */
    size_t total;          /* bytes held in all blocks */
} Arena;

typedef struct {
    ArenaBlock *block;
    size_t used;
} ArenaMark;

/* Uninitialised and aligned to 8 bytes. */
__attribute__((returns_nonnull)) void *arena_allocate(Arena *arena, size_t size);
__attribute__((returns_nonnull)) void *arena_copy(Arena *arena, const void *bytes, size_t size);
__attribute__((returns_nonnull)) char *arena_copy_string(Arena *arena, const char *bytes,
                                                         size_t length);
ArenaMark arena_mark(const Arena *arena);
/* Releases all that was allocated since the mark. */
void arena_rewind(Arena *arena, ArenaMark mark);
void arena_clear(Arena *arena);
