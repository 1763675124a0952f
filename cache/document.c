#include "document.h"

#include "base/index.h"
#include "base/text.h"

#include <string.h>

/* Reading the tokens of a longer text would hold up the loop. */
enum { LONGEST_TOKENIZED = 1 << 20 };

/* One a line, since no token holds a line end. */
static void list_tokens(Text *list, Document *document)
{
    uint32_t length = (uint32_t)document->length;
    char *next = text_reserve(list, 2 * document->length + 1);
    Token token = {0};
    do {
        token = lexer_next(document->bytes, token.end, length);
        array_push(&document->starts, token.start);
        next = mempcpy(next, document->bytes + token.start, token.end - token.start);
        *next++ = '\n';
    } while (token.kind != TOKEN_END);
    list->length = (size_t)(next - list->bytes);
}

void document_init(Document *document, const char *bytes, size_t length, bool is_script)
{
    *document = (Document){.bytes = memory_copy_string(bytes, length), .length = length};
    uint8_t tokenized = is_script && length <= LONGEST_TOKENIZED;
    Text list = {0};
    if (tokenized)
        list_tokens(&list, document);
    document->digest =
        digest_join(digest_of(&tokenized, 1), digest_of(tokenized ? list.bytes : document->bytes,
                                                        tokenized ? list.length : length));
    text_clear(&list);
}

void document_release(Document *document)
{
    free(document->bytes);
    array_clear(&document->starts);
    line_index_clear(&document->lines);
    *document = (Document){0};
}

size_t document_weight(size_t length)
{
    return sizeof(Document) + 3 * length;
}

Anchor document_anchor(const Document *document, uint32_t offset, bool is_end)
{
    uint32_t low = 0, high = document->starts.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (document->starts.items[middle] + is_end <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? (Anchor){low - 1, offset - document->starts.items[low - 1]}
               : (Anchor){NONE, offset};
}

Position document_position(Document *document, Anchor anchor)
{
    if (!document->lines.text)
        line_index_init(&document->lines, document->bytes, document->length);
    uint32_t base =
        anchor.token < document->starts.count ? document->starts.items[anchor.token] : 0;
    return line_index_position(&document->lines, base + anchor.offset);
}
