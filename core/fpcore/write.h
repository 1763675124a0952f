/* A graph as the text of a script, with its passages and inputs. */
#pragma once

#include "fpcore/translator.h"
#include "script/translation.h"

enum { VERSION_RESULT, VERSION_IDEAL, VERSION_SPEC, VERSION_COUNT };

/* A number that the function returns. */
typedef struct {
    NodeId versions[VERSION_COUNT]; /* the last is NONE without a :spec */
} Output;

typedef struct {
    NodeId hypothesis;
    ARRAY(Output) outputs;
    bool is_array;
    Span precondition, places[VERSION_COUNT];
} Claims;

/* False if the script would pass its limit. */
bool write_script(Translation *translation, const Translator *translator, const Claims *claims);
