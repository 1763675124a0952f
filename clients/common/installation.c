#include "common/installation.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

char *installation_find(InstalledPart part)
{
    /* From PREFIX/bin, and from BUILD/clients. */
    static const char *const places[][2] = {
        [PART_COQ_LIBRARY] = {"../share/ulpine/coq", "../coq"},
        [PART_HOL_LIGHT_LIBRARY] = {"../share/ulpine/hol-light", "../hol-light"},
        [PART_WHY3] = {"../share/ulpine/why3", "why3"},
        [PART_EDITORS] = {"../share/ulpine/editors", "editors"},
        [PART_SERVER] = {"ulpined", "../server/ulpined"},
        [PART_C_READER] = {"../libexec/ulpine/ulpine-c", "c/ulpine-c"},
    };
    char *program = realpath("/proc/self/exe", NULL), *found = NULL;
    for (size_t i = 0; program && !found && i < COUNT_OF(places[part]); i++) {
        Text path = {0};
        text_format(&path, "%.*s/%s", (int)(strrchr(program, '/') - program), program,
                    places[part][i]);
        found = realpath(text_string(&path), NULL);
        text_clear(&path);
    }
    free(program);
    return found;
}
