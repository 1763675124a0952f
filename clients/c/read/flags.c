#include "c/read/flags.h"

#include <clang-c/CXCompilationDatabase.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

typedef enum {
    USE_DROP,
    USE_MACROS, /* for the preprocessor alone */
    USE_PATH,   /* likewise, with a path as its value */
    USE_PASS,
    USE_INEXACT, /* allows other arithmetic than IEEE 754's */
    USE_UNKNOWN,
} Use;

/* The first that matches counts. One with a value takes the rest of the word, or the next word. */
static const struct {
    const char *pattern;
    Use use;
    bool has_value;
} rules[] = {
    {"-ffp-contract=off", USE_PASS, false},
    {"-ffp-model=strict", USE_DROP, false},
    {"-fexcess-precision=standard", USE_DROP, false},
    {"-fdenormal-fp-math=ieee", USE_DROP, false},
    {"-mfpmath=sse", USE_PASS, false},
    {"-ffp-eval-method=source", USE_DROP, false},
    {"-Ofast", USE_INEXACT, false},
    {"-ffast-math", USE_INEXACT, false},
    {"-funsafe-math-optimizations", USE_INEXACT, false},
    {"-fassociative-math", USE_INEXACT, false},
    {"-freciprocal-math", USE_INEXACT, false},
    {"-ffinite-math-only", USE_INEXACT, false},
    {"-fno-honor-*", USE_INEXACT, false},
    {"-fno-signed-zeros", USE_INEXACT, false},
    {"-fapprox-func", USE_INEXACT, false},
    {"-ffp-contract=*", USE_INEXACT, false},
    {"-fexcess-precision=*", USE_INEXACT, false},
    {"-ffp-model=*", USE_INEXACT, false},
    {"-ffp-eval-method=*", USE_INEXACT, false},
    {"-fdenormal-fp-math*", USE_INEXACT, false},
    {"-fsingle-precision-constant", USE_INEXACT, false},
    {"-cl-*", USE_INEXACT, false},
    {"-mfpmath=*", USE_INEXACT, false},
    {"-mno-sse", USE_INEXACT, false},
    {"-mno-sse2", USE_INEXACT, false},
    {"-mrecip*", USE_INEXACT, false},
    {"-mdaz-ftz", USE_INEXACT, false},
    {"-mfused-madd", USE_INEXACT, false},
    {"-mlow-precision-*", USE_INEXACT, false},
    {"-fplugin*", USE_UNKNOWN, false},
    {"-fpass-plugin*", USE_UNKNOWN, false},
    {"-mllvm*", USE_UNKNOWN, false},
    {"-Wp,-D*", USE_MACROS, false},
    {"-Wp,-U*", USE_MACROS, false},
    {"-Wp,-M*", USE_DROP, false},
    {"-Wp,*", USE_UNKNOWN, false},
    {"-D", USE_MACROS, true},
    {"-U", USE_MACROS, true},
    {"-nostdinc", USE_MACROS, false},
    {"-pthread", USE_MACROS, false},
    {"-I", USE_PATH, true},
    {"-isystem", USE_PATH, true},
    {"-iquote", USE_PATH, true},
    {"-idirafter", USE_PATH, true},
    {"-isysroot", USE_PATH, true},
    {"--sysroot", USE_PATH, true},
    {"-include", USE_PATH, true},
    {"-imacros", USE_PATH, true},
    {"-target", USE_PASS, true},
    {"--target=*", USE_PASS, false},
    {"-std=*", USE_PASS, false},
    {"-ansi", USE_PASS, false},
    {"-O*", USE_PASS, false},
    {"-m*", USE_PASS, false},
    /* These bear on reports and on the code that is emitted, but not on its meaning. */
    {"-fdiagnostics-*", USE_DROP, false},
    {"-f*color-diagnostics", USE_DROP, false},
    {"-f*tree-*", USE_DROP, false},
    {"-f*lto*", USE_DROP, false},
    {"-f*stack-*", USE_DROP, false},
    {"-f*prefix-map=*", USE_DROP, false},
    {"-f*rounding-math", USE_DROP, false},
    {"-f*signaling-nans", USE_DROP, false},
    {"-fno-gnu89-inline", USE_DROP, false},
    {"-ffloat-store", USE_DROP, false},
    {"-fsyntax-only", USE_DROP, false},
    {"-f*", USE_PASS, false},
    {"-o", USE_DROP, true},
    {"-MF", USE_DROP, true},
    {"-MT", USE_DROP, true},
    {"-MQ", USE_DROP, true},
    {"-[MWglL]*", USE_DROP, false},
    {"-[cwS]", USE_DROP, false},
    {"-pedantic*", USE_DROP, false},
    {"-xc", USE_DROP, false},
    {"-pipe", USE_DROP, false},
    {"--driver-mode=*", USE_DROP, false},
};

static const char *keep(Flags *flags, const char *folder, const char *word)
{
    Text text = {0};
    text_format(&text, "%s%s%s", folder ? folder : "", folder ? "/" : "", word);
    const char *kept = arena_copy_string(&flags->arena, text.bytes, text.length);
    text_clear(&text);
    return kept;
}

static size_t rule_of(const char *word)
{
    size_t i = 0;
    while (i < COUNT_OF(rules) &&
           (rules[i].has_value ? strncmp(word, rules[i].pattern, strlen(rules[i].pattern))
                               : fnmatch(rules[i].pattern, word, 0)) != 0)
        i++;
    return i;
}

static void pass(Flags *flags, Use use, const char *word)
{
    array_push(&flags->preprocessor, word);
    if (use == USE_PASS)
        array_push(&flags->parser, word);
}

/* `folder` is that of a compile command, whose other words are files; or NULL. */
static bool take(Flags *flags, Report *report, Span place, const char *const *words,
                 const char *folder)
{
    const char *origin = folder ? " of compile_commands.json" : "";
    for (const char *word; (word = *words); words++) {
        if (folder && ((*word != '-' && *word != '@') || !strcmp(word, "--")))
            continue;
        size_t rule = rule_of(word);
        Use use = rule < COUNT_OF(rules) ? rules[rule].use : USE_UNKNOWN;
        if (use == USE_INEXACT)
            return report_refuse(
                report, place,
                "the flag %s%s lets the compiler depart from IEEE 754, so no proof "
                "of the source would hold of the program; build without it",
                word, origin);
        if (use == USE_UNKNOWN)
            return report_refuse(report, place, "the flag %s%s is not understood", word, origin);
        flags->names_machine |= use == USE_PASS && (word[1] == 'm' || strstr(word, "-target"));
        flags->forbids_contraction |= !strcmp(word, "-ffp-contract=off");
        if (!rules[rule].has_value) {
            if (use != USE_DROP)
                pass(flags, use, word);
            continue;
        }
        const char *value = word + strlen(rules[rule].pattern);
        value += word[1] == '-' && *value == '=';
        if (!*value && !(value = *++words))
            return report_refuse(report, place, "the flag %s%s needs a value", word, origin);
        if (use == USE_DROP)
            continue;
        const char *path = use == USE_PATH && *value != '/' ? keep(flags, folder, value) : value;
        pass(flags, use, rules[rule].pattern);
        pass(flags, use, access(path, F_OK) ? value : path);
    }
    return true;
}

static const char *take_string(Flags *flags, CXString string)
{
    const char *kept = keep(flags, NULL, clang_getCString(string));
    clang_disposeString(string);
    return kept;
}

/* libclang would make up a command for a file that has none, so the entries are searched here. */
static CXCompileCommand find_command(Flags *flags, CXCompileCommands commands, const char *path)
{
    for (unsigned i = 0; i < clang_CompileCommands_getSize(commands); i++) {
        CXCompileCommand command = clang_CompileCommands_getCommand(commands, i);
        const char *file = take_string(flags, clang_CompileCommand_getFilename(command));
        const char *folder = take_string(flags, clang_CompileCommand_getDirectory(command));
        char *resolved = realpath(keep(flags, *file == '/' ? NULL : folder, file), NULL);
        bool is_it = resolved && !strcmp(resolved, path);
        free(resolved);
        if (is_it)
            return command;
    }
    return NULL;
}

typedef enum { SEARCH_ON, SEARCH_FOUND, SEARCH_FAILED } Search;

static Search take_database(Flags *flags, Report *report, Span place, const char *folder,
                            const char *path)
{
    const char *file = keep(flags, folder, "compile_commands.json");
    if (access(file, F_OK))
        return SEARCH_ON;
    CXCompilationDatabase_Error error;
    CXCompilationDatabase database = clang_CompilationDatabase_fromDirectory(folder, &error);
    if (error) {
        report_refuse(report, place, "%s is not a compilation database", file);
        return SEARCH_FAILED;
    }
    CXCompileCommands commands = clang_CompilationDatabase_getAllCompileCommands(database);
    CXCompileCommand command = find_command(flags, commands, path);
    Search search = SEARCH_ON;
    if (command) {
        Words words = {0};
        for (unsigned i = 1; i < clang_CompileCommand_getNumArgs(command); i++)
            array_push(&words, take_string(flags, clang_CompileCommand_getArg(command, i)));
        array_push(&words, NULL);
        const char *start = take_string(flags, clang_CompileCommand_getDirectory(command));
        search = take(flags, report, place, words.items, start) ? SEARCH_FOUND : SEARCH_FAILED;
        array_clear(&words);
    }
    clang_CompileCommands_dispose(commands);
    clang_CompilationDatabase_dispose(database);
    return search;
}

bool flags_read(Flags *flags, Report *report, uint32_t source, char *const *given)
{
    *flags = (Flags){0};
    Span place = {0, 0, source};
    char *path = realpath(report->sources.items[source]->name, NULL);
    char *folder = path ? arena_copy_string(&flags->arena, path, strlen(path)) : NULL;
    Search search = SEARCH_ON;
    for (char *slash; search == SEARCH_ON && folder && (slash = strrchr(folder, '/'));) {
        *slash = 0;
        search = take_database(flags, report, place, *folder ? folder : "/", path);
        if (search == SEARCH_ON)
            search = take_database(flags, report, place, keep(flags, folder, "build"), path);
    }
    free(path);
    return search != SEARCH_FAILED && take(flags, report, place, (const char *const *)given, NULL);
}

void flags_clear(Flags *flags)
{
    array_clear(&flags->preprocessor);
    array_clear(&flags->parser);
    arena_clear(&flags->arena);
}
