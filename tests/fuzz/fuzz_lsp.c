/* Whatever an editor sends, the language server writes only well-formed messages. No prover is
 * connected and no file is written, since language_server_work is never called. */
#include "target.h"

#include "lsp/language_server.h"

#include <string.h>

static void check_output(Text *output)
{
    Framer framer = {.framing = FRAMING_HEADERS, .buffer = *output};
    *output = (Text){0};
    const char *bytes;
    size_t length;
    while (framer_next(&framer, &bytes, &length) == FRAME_MESSAGE) {
        json_t *message = json_loadb(bytes, length, JSON_ALLOW_NUL, NULL);
        int roles = !!rpc_member(message, "method") + !!json_object_get(message, "result") +
                    !!json_object_get(message, "error");
        assert(rpc_member(message, "jsonrpc") && roles == 1);
        assert(json_object_get(message, rpc_member(message, "method") ? "params" : "id"));
        json_decref(message);
    }
    assert(!framer_is_midway(&framer));
    framer_clear(&framer);
}

/* Few mutations would keep a Content-Length right, so each line gets its header here. */
static void feed_lines(LanguageServer *server, const char *bytes, size_t length)
{
    for (const char *end = bytes + length; bytes < end;) {
        const char *stop = memchr(bytes, '\n', (size_t)(end - bytes));
        Text frame = {0};
        frame_write(&frame, FRAMING_HEADERS, bytes, (size_t)((stop ? stop : end) - bytes));
        language_server_feed(server, frame.bytes, frame.length);
        text_clear(&frame);
        bytes = stop ? stop + 1 : end;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    LanguageServer server;
    language_server_init(&server, NULL, 1);
    if (size && data[0] == '{')
        feed_lines(&server, (const char *)data, size);
    else
        language_server_feed(&server, (const char *)data, size);
    check_output(&server.workspace.editor.output);
    language_server_clear(&server);
    return 0;
}
