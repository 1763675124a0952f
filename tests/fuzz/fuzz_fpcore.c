/* Any bytes are translated to a script that parses, or refused with a place in the text. */
#include "target.h"

#include "fpcore/fpcore.h"
#include "script/parse.h"
#include "term/encoding.h"

#include <stdio.h>
#include <string.h>

enum { MOST_FUNCTIONS = 3 };

static void check_script(const Translation *translation, size_t source_length,
                         const Options *options)
{
    Store store = {0};
    Script script = {0};
    Diagnostics diagnostics = {0};
    script_parse(&script, &store, translation->script.bytes, translation->script.length, options,
                 NULL, &diagnostics);
    for (uint32_t i = 0; i < diagnostics.count; i++)
        assert(diagnostic_severity(diagnostics.items[i].kind) != SEVERITY_ERROR ||
               diagnostics.items[i].kind == DIAGNOSTIC_LIMIT);
    for (uint32_t i = 0; i < script.symbols.count; i++)
        assert(script.symbols.items[i].kind != SYMBOL_VARIABLE ||
               translation_input(translation, script.symbols.items[i].name));
    for (uint32_t i = 0; i < script.occurrences.count; i++) {
        Span place = translation_place(translation, script.occurrences.items[i].span);
        assert(place.start <= place.end && place.end <= source_length);
    }
    diagnostics_clear(&diagnostics);
    script_clear(&script);
    store_clear(&store);
}

static void check_function(const char *text, size_t length, const Options *options,
                           const char *name)
{
    Translation translation = {0};
    Diagnostics diagnostics = {0};
    bool is_translated = fpcore_translate(&translation, text, length, options, NULL, &diagnostics);
    bool refused = false;
    for (uint32_t i = 0; i < diagnostics.count; i++) {
        const Diagnostic *each = &diagnostics.items[i];
        refused |= diagnostic_severity(each->kind) == SEVERITY_ERROR;
        assert(each->span.start <= each->span.end && each->span.end <= length);
        assert(*each->message && !strpbrk(each->message, "\r\n"));
    }
    assert(refused != is_translated);
    assert(!name || !strcmp(name, translation.name));
    if (is_translated)
        check_script(&translation, length, options);
    diagnostics_clear(&diagnostics);
    translation_clear(&translation);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Text source = {0};
    encoding_decode(&source, (const char *)data, size);
    /* A block of the exact size, so that a read past the end is seen. */
    char *text = memory_allocate(source.length, 1);
    memcpy(text, text_string(&source), source.length);
    Options options = options_default();
    options.safety = size % 2;
    FunctionNames names = fpcore_list(text, source.length);
    if (names.count != 1)
        check_function(text, source.length, &options, NULL);
    for (uint32_t i = names.count; i > 0 && i + MOST_FUNCTIONS > names.count; i--) {
        snprintf(options.function, sizeof options.function, "#%u", i);
        check_function(text, source.length, &options, names.items[i - 1]);
    }
    function_names_clear(&names);
    free(text);
    text_clear(&source);
    return 0;
}
