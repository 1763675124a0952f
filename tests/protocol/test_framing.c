/* The messages do not depend on how the stream is cut into reads. */
#include "base/memory.h"
#include "framing.h"
#include "support/suite.h"

#include <string.h>

static void assert_frames(const char *stream, const char *expected)
{
    for (size_t step = 1; step <= strlen(stream); step++) {
        Framer framer = {.limit = 8};
        Text found = {0};
        FrameStatus status = FRAME_INCOMPLETE;
        for (size_t at = 0; at < strlen(stream) && status != FRAME_BROKEN; at += step) {
            text_append_bytes(&framer.buffer, stream + at, strnlen(stream + at, step));
            const char *message;
            size_t length;
            while ((status = framer_next(&framer, &message, &length)) == FRAME_MESSAGE ||
                   status == FRAME_OVERSIZED)
                text_format(&found, "<%.*s>", status == FRAME_MESSAGE ? (int)length : 0,
                            status == FRAME_MESSAGE ? message : "");
        }
        text_append(&found, status == FRAME_BROKEN ? "!" : framer_is_midway(&framer) ? "..." : "");
        ck_assert_str_eq(text_string(&found), expected);
        text_clear(&found);
        framer_clear(&framer);
    }
}

START_TEST(lines)
{
    assert_frames("{}\n\n \r\n[1]\n", "<{}><[1]>");
    assert_frames("12345678\n123456789\n{}\n[", "<12345678><><{}>...");
    assert_frames("123456789", "<>...");
    assert_frames("Con\n{}\n", "<Con><{}>");
}
END_TEST

START_TEST(headers)
{
    assert_frames("Content-Length: 2\r\n\r\n{}content-length:3\n\n[\n]", "<{}><[\n]>");
    assert_frames("Content-Type: x\r\nContent-Length: 1\r\n\r\n1Content-Length: 2\r\n\r\n1",
                  "<1>...");
    assert_frames("Content-Length: 9\r\n\r\n123456789Content-Length: 1\r\n\r\n1", "<><1>");
    assert_frames("Content-Length: 18446744073709551617\r\n\r\n1", "<>...");
    assert_frames("Content-Length: -1\r\n\r\n", "!");
    assert_frames("Content-Type: x\r\n\r\n{}", "!");
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("framing", lines, headers);
}
