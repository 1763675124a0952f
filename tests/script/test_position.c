/* Offsets and positions, in UTF-16 code units and with every kind of line end. */
#include "base/text.h"
#include "support/suite.h"
#include "term/position.h"

START_TEST(offsets_and_positions_agree_with_counting)
{
    static const struct {
        const char *bytes;
        uint32_t units; /* 0 for a line end */
    } pieces[] = {{"a", 1}, {"é", 1}, {"≤", 1}, {"𝑥", 2}, {"\n", 0}, {"\r\n", 0}, {"\r", 0}};
    enum { COUNT = 5000 };
    static uint32_t offsets[COUNT];
    static Position positions[COUNT];
    Text text = {0};
    Position here = {0, 0};
    for (unsigned i = 0, seed = 1; i < COUNT; i++) {
        size_t choice = (size_t)rand_r(&seed) % (i % 200 ? 4 : COUNT_OF(pieces));
        offsets[i] = (uint32_t)text.length;
        positions[i] = here;
        text_append(&text, pieces[choice].bytes);
        here = pieces[choice].units ? (Position){here.line, here.character + pieces[choice].units}
                                    : (Position){here.line + 1, 0};
    }
    LineIndex lines;
    line_index_init(&lines, text.bytes, text.length);
    for (unsigned i = 0; i < COUNT; i++) {
        Position found = line_index_position(&lines, offsets[i]);
        ck_assert(found.line == positions[i].line && found.character == positions[i].character);
        ck_assert_uint_eq(line_index_offset(&lines, positions[i]), offsets[i]);
        if (text.bytes[offsets[i]] == '\n' || text.bytes[offsets[i]] == '\r')
            ck_assert_uint_eq(line_index_offset(&lines, (Position){found.line, UINT32_MAX}),
                              offsets[i]);
    }
    ck_assert_uint_eq(line_index_offset(&lines, (Position){COUNT, 0}), text.length);
    line_index_clear(&lines);
    text_clear(&text);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("position", offsets_and_positions_agree_with_counting);
}
