/* From places in a translation's script to those in the C, or in the formula. */
#pragma once

#include "rpc.h"
#include "term/position.h"

typedef struct {
    const json_t *translation;
    LineIndex script;
    ARRAY(LineIndex) sources;
} Places;

void places_init(Places *places, const json_t *translation);
void places_clear(Places *places);
/* Turns the "place" of each object into a `file` and a `range`. */
void places_resolve_all(const Places *places, json_t *objects);
/* Gives an object that has a `range` in the script the `file` and the `range` that this stands for,
 * or else those of the function. Returns the passage that it lies in, or NULL. */
const json_t *places_move(const Places *places, json_t *object);
/* Appends the source of a passage, on one line and shortened. */
void places_quote(Text *text, const Places *places, const json_t *passage);
