#include "c/read/program.h"

#include "common/files.h"

#include <ctype.h>
#include <dirent.h>
#include <string.h>

enum { MOST_ALIASES = 16 };

const char *program_keep(Program *program, CXString string)
{
    const char *text = clang_getCString(string) ? clang_getCString(string) : "";
    const char *kept = arena_copy_string(&program->arena, text, strlen(text));
    clang_disposeString(string);
    return kept;
}

typedef struct {
    Program *program;
    Definition definition;
} Scan;

static bool is_attribute(const char *text, const char *name)
{
    text += strspn(text, "_");
    size_t length = strlen(name);
    return !strncmp(text, name, length) &&
           !isalnum((unsigned char)text[length + strspn(text + length, "_")]);
}

static enum CXChildVisitResult read_attribute(CXCursor cursor, CXCursor parent, CXClientData data)
{
    (void)parent;
    Scan *scan = data;
    if (!clang_isAttribute(cursor.kind))
        return CXChildVisit_Continue;
    Extent extent = unit_extent(scan->definition.unit, cursor);
    const char *text = extent.unit->text.bytes + extent.start;
    scan->definition.is_yielding |= is_attribute(text, "weak");
    if (is_attribute(text, "alias") && extent_contains(extent, "\"")) {
        const char *name = strchr(text, '"') + 1;
        scan->definition.alias =
            arena_copy_string(&scan->program->arena, name, strcspn(name, "\""));
    }
    return CXChildVisit_Continue;
}

static enum CXChildVisitResult read_definition(CXCursor cursor, CXCursor parent, CXClientData data)
{
    (void)parent;
    Program *program = data;
    bool is_function = cursor.kind == CXCursor_FunctionDecl;
    if (!is_function && cursor.kind != CXCursor_VarDecl)
        return CXChildVisit_Continue;
    bool is_full = is_function ? clang_isCursorDefinition(cursor)
                               : !clang_Cursor_isNull(clang_Cursor_getVarDeclInitializer(cursor));
    Scan scan = {program,
                 {.unit = array_last(&program->units),
                  .cursor = cursor,
                  .is_function = is_function,
                  .is_external = clang_getCursorLinkage(cursor) == CXLinkage_External,
                  .is_yielding = is_function ? clang_Cursor_isFunctionInlined(cursor) : !is_full}};
    clang_visitChildren(cursor, read_attribute, &scan);
    if (is_full || scan.definition.alias ||
        (!is_function && clang_Cursor_getStorageClass(cursor) != CX_SC_Extern)) {
        scan.definition.name = program_keep(program, clang_Cursor_getMangling(cursor));
        Definition *kept = arena_copy(&program->arena, &scan.definition, sizeof *kept);
        array_push(&program->definitions, kept);
    }
    return CXChildVisit_Continue;
}

static bool add_unit(Program *program, const char *path)
{
    Unit *unit = arena_allocate(&program->arena, sizeof *unit);
    array_push(&program->units, unit);
    if (!unit_read(unit, &program->report, program->index, path, program->flags))
        return false;
    clang_visitChildren(clang_getTranslationUnitCursor(unit->tree), read_definition, program);
    return true;
}

static bool is_firm(const Definition *definition)
{
    return definition->is_external && !definition->is_yielding;
}

/* Of the definitions from `first` on, one that a linker would reject; or NULL. */
static const Definition *find_clash(const Program *program, uint32_t first)
{
    for (uint32_t i = first; i < program->definitions.count; i++)
        for (uint32_t j = 0; is_firm(program->definitions.items[i]) && j < first; j++)
            if (is_firm(program->definitions.items[j]) &&
                !strcmp(program->definitions.items[i]->name, program->definitions.items[j]->name))
                return program->definitions.items[i];
    return NULL;
}

bool program_read(Program *program, char *const *paths, size_t count, char *const *flags)
{
    *program = (Program){.index = clang_createIndex(0, 0), .flags = flags};
    for (size_t i = 0; i < count; i++) {
        uint32_t first = program->definitions.count;
        if (!add_unit(program, paths[i]))
            return false;
        const Definition *clash = find_clash(program, first);
        if (clash)
            return report_refuse(
                &program->report,
                extent_place(&program->report, unit_extent(clash->unit, clash->cursor)),
                "'%s' is also defined in an earlier file", clash->name);
    }
    program->given_count = program->units.count;
    return true;
}

void program_clear(Program *program)
{
    while (program->units.count)
        unit_clear(array_pop(&program->units));
    array_clear(&program->units);
    array_clear(&program->definitions);
    array_clear(&program->sought);
    array_clear(&program->types);
    map_clear(&program->type_places);
    arena_clear(&program->arena);
    report_clear(&program->report);
    clang_disposeIndex(program->index);
}

/* How strongly the unit's use of a name binds to the definition; 0 if it cannot see it. */
static int binding(const Definition *definition, const Unit *unit)
{
    if (definition->is_external)
        return definition->is_yielding ? 2 : 3;
    if (!unit)
        return 1;
    return definition->unit != unit ? 0 : definition->is_yielding ? 4 : 5;
}

static Definition *find_directly(const Program *program, const Unit *unit, const char *name)
{
    Definition *best = NULL;
    for (uint32_t i = 0; i < program->definitions.count; i++) {
        Definition *definition = program->definitions.items[i];
        if (!strcmp(definition->name, name) &&
            binding(definition, unit) > (best ? binding(best, unit) : 0))
            best = definition;
    }
    return best;
}

Definition *program_find(Program *program, const Unit *unit, const char *name)
{
    Definition *definition = find_directly(program, unit, name);
    for (int steps = 0; definition && definition->alias; steps++)
        definition = steps < MOST_ALIASES
                         ? find_directly(program, definition->unit, definition->alias)
                         : NULL;
    return definition;
}

/* Whether the name stands outside all braces somewhere, as it does where it is defined. */
static bool may_define(const char *path, const char *name)
{
    Text text = {0}, complaint = {0};
    bool is_found = false;
    int depth = 0;
    file_read_script(&text, path, &complaint);
    for (const char *at = text_string(&text); *at && !is_found; at++) {
        depth = *at == '}' && at > text.bytes && at[-1] == '\n'
                    ? 0
                    : depth + (*at == '{') - (*at == '}');
        is_found = depth <= 0 && !strncmp(at, name, strlen(name));
    }
    text_clear(&text);
    text_clear(&complaint);
    return is_found;
}

static bool is_read(const Program *program, const char *path)
{
    for (uint32_t i = 0; i < program->units.count; i++)
        if (file_is_same(program->report.sources.items[program->units.items[i]->source]->name,
                         path))
            return true;
    return false;
}

static void drop_unit(Program *program)
{
    while (program->definitions.count &&
           array_last(&program->definitions)->unit == array_last(&program->units))
        program->definitions.count--;
    unit_clear(array_pop(&program->units));
}

/* Keeps each file of the folder that defines the name. */
static void seek_in_folder(Program *program, const char *given, const char *name)
{
    const char *slash = strrchr(given, '/');
    Text path = {0};
    text_append_bytes(&path, given, slash ? (size_t)(slash + 1 - given) : 0);
    size_t length = path.length;
    struct dirent **entries;
    int count = scandir(length ? path.bytes : ".", &entries, NULL, alphasort);
    for (int i = 0; i < count; free(entries[i++])) {
        const char *dot = strrchr(entries[i]->d_name, '.');
        text_truncate(&path, length);
        text_append(&path, entries[i]->d_name);
        if (!dot || strcmp(dot, ".c") != 0 || entries[i]->d_type == DT_FIFO ||
            is_read(program, path.bytes) || !may_define(path.bytes, name))
            continue;
        uint32_t first = program->definitions.count;
        bool defines = false;
        if (add_unit(program, path.bytes) && !find_clash(program, first))
            for (uint32_t j = first; j < program->definitions.count; j++)
                defines |= program->definitions.items[j]->is_external &&
                           !strcmp(program->definitions.items[j]->name, name);
        else if (find_clash(program, first))
            defines = !strcmp(find_clash(program, first)->name, name);
        if (!defines)
            drop_unit(program);
    }
    if (count >= 0)
        free(entries);
    text_clear(&path);
}

bool program_seek(Program *program, const char *name)
{
    for (uint32_t i = 0; i < program->sought.count; i++)
        if (!strcmp(program->sought.items[i], name))
            return false;
    array_push(&program->sought, name);
    json_t *diagnostics = report_take(&program->report);
    uint32_t known = program->units.count;
    for (uint32_t i = 0; i < program->given_count; i++)
        seek_in_folder(program,
                       program->report.sources.items[program->units.items[i]->source]->name, name);
    json_decref(program->report.diagnostics);
    program->report.diagnostics = diagnostics;
    if (program->units.count == known + 1)
        return true;
    while (program->units.count > known)
        drop_unit(program);
    return false;
}
