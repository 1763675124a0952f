#include "fpcore/names.h"

#include "base/text.h"
#include "term/inexact.h"

#include <string.h>

enum { LONGEST_STEM = 100 };

static TermId add(Names *names, const char *name)
{
    return term_variable(&names->taken, name, strlen(name));
}

void names_init(Names *names)
{
    static const char *const keywords[] = {"in", "not", "sqrt", "fma", "float", "fixed", "int"};
    *names = (Names){0};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        add(names, keywords[i]);
    for (InexactKind kind = INEXACT_ADD; kind <= INEXACT_FLOAT80X; kind++)
        add(names, inexact_name(kind));
}

void names_clear(Names *names)
{
    store_clear(&names->taken);
    array_clear(&names->tries);
}

static bool is_letter(char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

const char *names_take(Names *names, const char *stem, const char *suffix)
{
    Text name = {0};
    text_append(&name, is_letter(*stem) ? "" : "v");
    for (; *stem && name.length < LONGEST_STEM; stem++)
        if (is_letter(*stem) || (*stem >= '0' && *stem <= '9'))
            text_append_bytes(&name, stem, 1);
        else if (*stem != ']')
            text_append(&name, *stem == '*' ? "_star" : "_");
    size_t length = name.length;
    uint32_t known = names->taken.terms.count;
    text_append(&name, suffix);
    TermId plain = add(names, name.bytes), found = plain;
    array_extend(&names->tries, plain + 1, 1);
    while (found < known) {
        text_truncate(&name, length);
        text_format(&name, "_%u%s", ++names->tries.items[plain], suffix);
        found = add(names, name.bytes);
    }
    text_clear(&name);
    return term_name(&names->taken, found);
}
