#include "term/position.h"

enum { BLOCK = 64 };

/* A character's units are all counted at its first byte. */
static uint32_t units_of(char byte)
{
    unsigned value = (unsigned char)byte;
    return value >= 0xF0 ? 2 : (value & 0xC0) != 0x80;
}

void line_index_init(LineIndex *index, const char *text, size_t length)
{
    *index = (LineIndex){.text = text, .length = (uint32_t)length};
    array_push(&index->starts, 0);
    array_push(&index->units, 0);
    for (uint32_t at = 0, units = 0; at < length;) {
        char byte = text[at++];
        units += units_of(byte);
        if (at % BLOCK == 0)
            array_push(&index->units, units);
        if (byte == '\n' || (byte == '\r' && (at == length || text[at] != '\n')))
            array_push(&index->starts, at);
    }
}

void line_index_clear(LineIndex *index)
{
    array_clear(&index->starts);
    array_clear(&index->units);
}

static uint32_t units_before(const LineIndex *index, uint32_t offset)
{
    uint32_t units = index->units.items[offset / BLOCK];
    for (uint32_t at = offset - offset % BLOCK; at < offset; at++)
        units += units_of(index->text[at]);
    return units;
}

Position line_index_position(const LineIndex *index, uint32_t offset)
{
    offset = offset < index->length ? offset : index->length;
    uint32_t line = 0;
    for (uint32_t past = index->starts.count; past - line > 1;) {
        uint32_t middle = line + (past - line) / 2;
        *(index->starts.items[middle] <= offset ? &line : &past) = middle;
    }
    uint32_t start = index->starts.items[line];
    return (Position){line, units_before(index, offset) - units_before(index, start)};
}

/* Where the line's terminator starts. */
static uint32_t line_end(const LineIndex *index, uint32_t line)
{
    if (line + 1 == index->starts.count)
        return index->length;
    uint32_t last = index->starts.items[line + 1] - 1;
    return last - (last > index->starts.items[line] && index->text[last - 1] == '\r');
}

uint32_t line_index_offset(const LineIndex *index, Position position)
{
    if (position.line >= index->starts.count)
        return index->length;
    uint32_t at = index->starts.items[position.line], end = line_end(index, position.line);
    uint64_t wanted = (uint64_t)units_before(index, at) + position.character;
    /* The last offset with no more units before it is the start of a character. */
    for (uint32_t past = end + 1; past - at > 1;) {
        uint32_t middle = at + (past - at) / 2;
        *(units_before(index, middle) <= wanted ? &at : &past) = middle;
    }
    return at;
}
