#include "parsed.h"

#include "script/parse.h"

#include <string.h>

bool parsed_read(Parsed *parsed, const char *text)
{
    Options options = options_default();
    script_clear(&parsed->script);
    diagnostics_clear(&parsed->diagnostics);
    return script_parse(&parsed->script, &parsed->store, text, strlen(text), &options, NULL,
                        &parsed->diagnostics);
}

FormulaId parsed_formula(Parsed *parsed, const char *text)
{
    bool read = parsed_read(parsed, text);
    ck_assert_msg(read, "%.200s: %s", text, read ? "" : parsed->diagnostics.items[0].message);
    return parsed->script.clauses.items[parsed->script.root].formula;
}

void parsed_clear(Parsed *parsed)
{
    script_clear(&parsed->script);
    diagnostics_clear(&parsed->diagnostics);
    store_clear(&parsed->store);
}
