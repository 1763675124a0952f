/* Any bytes are read as a script, or refused with a place in the text. */
#include "target.h"

#include "script/parse.h"
#include "term/encoding.h"
#include "term/position.h"
#include "term/print.h"

#include <string.h>

static bool is_utf8(const char *bytes, size_t length)
{
    uint32_t character;
    for (size_t at = 0, size; at < length; at += size)
        if (!(size = utf8_read(&character, bytes + at, length - at)) || !character)
            return false;
    return true;
}

static void check_diagnostics(const Diagnostics *diagnostics, const Text *source, bool parses)
{
    LineIndex lines;
    line_index_init(&lines, text_string(source), source->length);
    bool refused = false;
    for (uint32_t i = 0; i < diagnostics->count; i++) {
        const Diagnostic *each = &diagnostics->items[i];
        refused |= diagnostic_severity(each->kind) == SEVERITY_ERROR;
        assert(each->span.start <= each->span.end && each->span.end <= source->length);
        assert(*each->message && !strpbrk(each->message, "\r\n"));
        assert(line_index_offset(&lines, line_index_position(&lines, each->span.start)) ==
               each->span.start);
    }
    assert(refused != parses);
    line_index_clear(&lines);
}

/* Terms are shared, so the same formula has the same id. */
static void check_printing(Store *store, const Script *script)
{
    enum { PRINTED_BYTES = 1 << 14 };
    FormulaId formula = script->clauses.items[script->root].formula;
    Text printed = {0};
    text_append(&printed, "{ ");
    print_formula(&printed, &(Printer){store, NULL, true, PRINTED_BYTES}, formula);
    text_append(&printed, " }");
    Script again = {0};
    Diagnostics diagnostics = {0};
    Options options = options_default();
    if (!strstr(printed.bytes, "...")) {
        if (script_parse(&again, store, printed.bytes, printed.length, &options, NULL,
                         &diagnostics))
            assert(again.clauses.items[again.root].formula == formula);
        else
            assert(diagnostics.items[0].kind == DIAGNOSTIC_LIMIT);
    }
    diagnostics_clear(&diagnostics);
    script_clear(&again);
    text_clear(&printed);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text source = {0};
    encoding_decode(&source, (const char *)data, size);
    assert(is_utf8(text_string(&source), source.length));
    /* A block of the exact size, so that a read past the end is seen. */
    char *text = memory_allocate(source.length, 1);
    memcpy(text, text_string(&source), source.length);
    Store store = {0};
    Script script = {0};
    Diagnostics diagnostics = {0};
    Options options = options_default();
    bool parses = script_parse(&script, &store, text, source.length, &options, NULL, &diagnostics);
    check_diagnostics(&diagnostics, &source, parses);
    if (parses)
        check_printing(&store, &script);
    diagnostics_clear(&diagnostics);
    script_clear(&script);
    store_clear(&store);
    free(text);
    text_clear(&source);
    return 0;
}
