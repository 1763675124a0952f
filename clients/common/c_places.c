#include "common/c_places.h"

#include "result_json.h"

#include <ctype.h>

enum { LONGEST_QUOTE = 60 };

static void index_text(LineIndex *lines, const json_t *string)
{
    line_index_init(lines, json_is_string(string) ? json_string_value(string) : "",
                    json_string_length(string));
}

void places_init(Places *places, const json_t *translation)
{
    *places = (Places){.translation = translation};
    index_text(&places->script, json_object_get(translation, "script"));
    const json_t *sources = json_object_get(translation, "sources");
    array_extend(&places->sources, json_array_size(sources), (LineIndex){0});
    for (uint32_t i = 0; i < places->sources.count; i++)
        index_text(&places->sources.items[i], json_object_get(json_array_get(sources, i), "text"));
}

void places_clear(Places *places)
{
    line_index_clear(&places->script);
    for (uint32_t i = 0; i < places->sources.count; i++)
        line_index_clear(&places->sources.items[i]);
    array_clear(&places->sources);
}

static uint32_t number_at(const json_t *object, const char *key)
{
    return (uint32_t)json_integer_value(json_object_get(object, key));
}

static Span place_of(const json_t *object)
{
    int origin = 0, start = 0, end = 0;
    json_unpack(json_object_get(object, "place"), "[iii]", &origin, &start, &end);
    return (Span){(uint32_t)start, (uint32_t)end, (uint32_t)origin};
}

static void set_place(const Places *places, json_t *object, Span place)
{
    const json_t *source =
        json_array_get(json_object_get(places->translation, "sources"), place.origin);
    json_object_set(object, "file", json_object_get(source, "file"));
    json_object_set_new(object, "range", range_json(&places->sources.items[place.origin], place));
}

void places_resolve_all(const Places *places, json_t *objects)
{
    for (size_t i = 0; i < json_array_size(objects); i++) {
        json_t *object = json_array_get(objects, i);
        set_place(places, object, place_of(object));
        json_object_del(object, "place");
    }
}

/* The first passage that ends after the offset. They are in order, and apart. */
static const json_t *passage_from(const Places *places, uint32_t offset)
{
    const json_t *passages = json_object_get(places->translation, "passages");
    size_t low = 0, high = json_array_size(passages);
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (number_at(json_array_get(passages, middle), "end") <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return json_array_get(passages, low);
}

const json_t *places_move(const Places *places, json_t *object)
{
    const json_t *range = json_object_get(object, "range");
    uint32_t start =
        line_index_offset(&places->script, position_read(json_object_get(range, "start")));
    uint32_t end = line_index_offset(&places->script, position_read(json_object_get(range, "end")));
    const json_t *passage = passage_from(places, start);
    uint32_t first = number_at(passage, "start"), last = number_at(passage, "end");
    if (!passage || (first > start && first >= end)) {
        set_place(places, object, place_of(places->translation));
        return NULL;
    }
    Span place = place_of(passage);
    if (json_object_get(passage, "verbatim")) {
        place.start += start > first ? start - first : 0;
        place.end -= end < last ? last - end : 0;
    }
    set_place(places, object, place);
    return passage;
}

void places_quote(Text *text, const Places *places, const json_t *passage)
{
    Span place = place_of(passage);
    const LineIndex *source = &places->sources.items[place.origin];
    size_t most = text->length + LONGEST_QUOTE;
    for (uint32_t at = place.start; at < place.end && at < source->length; at++) {
        unsigned char byte = (unsigned char)source->text[at];
        if (text->length >= most && (byte & 0xC0) != 0x80) {
            text_append(text, "...");
            return;
        }
        if (byte > ' ' && byte != 127)
            text_append_bytes(text, source->text + at, 1);
        else if (at > place.start && !isspace((unsigned char)source->text[at - 1]))
            text_append(text, " ");
    }
}
