#include "script/translation.h"

#include "script/literal.h"
#include "term/print_number.h"

#include <string.h>

void translation_clear(Translation *translation)
{
    for (uint32_t i = 0; i < translation->inputs.count; i++) {
        free(translation->inputs.items[i].variable);
        free(translation->inputs.items[i].name);
    }
    free(translation->name);
    text_clear(&translation->script);
    array_clear(&translation->passages);
    array_clear(&translation->open);
    array_clear(&translation->inputs);
    index_clear(&translation->input_index);
    *translation = (Translation){0};
}

void translation_open(Translation *translation, Span source, bool is_ideal)
{
    uint32_t parent = translation->open.count ? array_last(&translation->open) : NONE;
    array_push(&translation->open, translation->passages.count);
    array_push(&translation->passages, ((Passage){(uint32_t)translation->script.length, UINT32_MAX,
                                                  parent, source, is_ideal}));
}

void translation_close(Translation *translation)
{
    translation->passages.items[array_pop(&translation->open)].end =
        (uint32_t)translation->script.length;
}

static uint32_t hash_of(const char *name)
{
    return (uint32_t)hash_bytes(name, strlen(name));
}

void translation_add_input(Translation *translation, Input input)
{
    index_insert(&translation->input_index, hash_of(input.variable), translation->inputs.count);
    array_push(&translation->inputs, input);
}

const Passage *translation_passage(const Translation *translation, Span span)
{
    const Passage *passages = translation->passages.items;
    uint32_t low = 0;
    for (uint32_t high = translation->passages.count; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (passages[middle].start <= span.start)
            low = middle + 1;
        else
            high = middle;
    }
    uint32_t around = low ? low - 1 : NONE;
    while (around != NONE && passages[around].end < span.end)
        around = passages[around].parent;
    return around == NONE ? NULL : &passages[around];
}

Span translation_place(const Translation *translation, Span span)
{
    const Passage *passage = translation_passage(translation, span);
    return span.origin ? span : passage ? passage->source : (Span){0};
}

const Input *translation_input(const Translation *translation, const char *variable)
{
    IndexProbe probe = index_probe(&translation->input_index, hash_of(variable));
    for (uint32_t id; (id = index_next(&translation->input_index, &probe)) != NONE;)
        if (!strcmp(translation->inputs.items[id].variable, variable))
            return &translation->inputs.items[id];
    return NULL;
}

static bool read_value(mpq_ptr number, const char *value)
{
    bool is_negative = *value == '-';
    if (strchr(value, '/'))
        return !mpq_set_str(number, value, 10);
    if (literal_read(number, value + is_negative, strlen(value + is_negative)) != LITERAL_READ)
        return false;
    if (is_negative)
        mpq_neg(number, number);
    return true;
}

char *input_value(const Input *input, const char *value)
{
    Text text = {0};
    mpq_t number;
    mpq_init(number);
    if (input->is_rounded && read_value(number, value)) {
        rounding_apply_rational(number, number, input->rounding);
        print_rational(&text, number);
    } else {
        text_append(&text, value);
    }
    mpq_clear(number);
    return text_release(&text);
}
