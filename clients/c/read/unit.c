#include "c/read/unit.h"

#include "c/read/flags.h"
#include "common/files.h"
#include "common/process.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

static const char parsed_name[] = "preprocessed.c";

static const Line *line_at(const Unit *unit, uint32_t offset)
{
    uint32_t low = 0, high = unit->lines.count;
    while (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        *(unit->lines.items[middle].start <= offset ? &low : &high) = middle;
    }
    return &unit->lines.items[low];
}

/* The offsets of the characters of a line that are neither blank nor in a comment. */
static IdList visible_characters(const char *text, uint32_t at)
{
    IdList offsets = {0};
    for (; text[at] && text[at] != '\n' && strncmp(text + at, "//", 2) != 0; at++)
        if (!strncmp(text + at, "/*", 2)) {
            const char *end = strstr(text + at + 2, "*/");
            if (!end || memchr(text + at, '\n', (size_t)(end - text) - at))
                break;
            at = (uint32_t)(end - text) + 1;
        } else if (!isspace((unsigned char)text[at])) {
            array_push(&offsets, at);
        }
    return offsets;
}

/* The two lines agree up to the first macro, and from the last one on. */
static Span character_place(Report *report, const Unit *unit, uint32_t offset)
{
    const Line *line = line_at(unit, offset);
    uint32_t origin = report_source(report, line->file, NULL);
    const Source *source = report->sources.items[origin];
    if (!line->line || line->line > source->lines.count)
        return (Span){0, 0, origin};
    const char *before = text_string(&source->text), *after = unit->text.bytes;
    Span place = {source->lines.items[line->line - 1], source->lines.items[line->line - 1], origin};
    IdList old = visible_characters(before, place.start),
           new = visible_characters(after, line->start);
    uint32_t head = 0, tail = 0, rank = 0, shorter = old.count < new.count ? old.count : new.count;
    while (head < shorter && before[old.items[head]] == after[new.items[head]])
        head++;
    while (head + tail < shorter &&
           before[old.items[old.count - 1 - tail]] == after[new.items[new.count - 1 - tail]])
        tail++;
    while (rank + 1 < new.count &&new.items[rank] < offset)
        rank++;
    if (shorter) {
        bool is_in_tail = rank >= new.count - tail;
        uint32_t first = rank < head ? rank : is_in_tail ? old.count - (new.count - rank) : head;
        first = first < old.count ? first : old.count - 1;
        uint32_t end =
            rank < head || is_in_tail || old.count - tail <= first ? first + 1 : old.count - tail;
        place = (Span){old.items[first], old.items[end - 1] + 1, origin};
    }
    array_clear(&old);
    array_clear(&new);
    return place;
}

Span extent_place(Report *report, Extent extent)
{
    Span first = character_place(report, extent.unit, extent.start);
    Span last = character_place(report, extent.unit, extent.end - (extent.end > extent.start));
    if (last.origin == first.origin && last.end > first.end)
        first.end = last.end;
    return first;
}

static uint32_t offset_of(CXSourceLocation location)
{
    unsigned offset;
    clang_getFileLocation(location, NULL, NULL, NULL, &offset);
    return offset;
}

Extent unit_extent(const Unit *unit, CXCursor cursor)
{
    CXSourceRange range = clang_getCursorExtent(cursor);
    return (Extent){unit, offset_of(clang_getRangeStart(range)),
                    offset_of(clang_getRangeEnd(range))};
}

bool extent_contains(Extent extent, const char *text)
{
    return extent.start < extent.end && memmem(extent.unit->text.bytes + extent.start,
                                               extent.end - extent.start, text, strlen(text));
}

/* Turns the first `file:line:column: error: message` into a diagnostic. */
static void report_preprocessor(Report *report, uint32_t source, char *errors)
{
    Span place = {0, 0, source};
    char *mark = strstr(errors, "error: "), *message = mark ? mark + strlen("error: ") : errors;
    message[strcspn(message, "\n")] = 0;
    char *start = mark;
    while (start > errors && start[-1] != '\n')
        start--;
    char *colon = mark ? strchr(start, ':') : NULL, *end = NULL;
    unsigned long line = colon ? strtoul(colon + 1, &end, 10) : 0;
    if (line && *end == ':' && *start != '<') {
        *colon = 0;
        place.origin = report_source(report, start, NULL);
        const IdList *lines = &report->sources.items[place.origin]->lines;
        if (line <= lines->count)
            place.start = place.end = lines->items[line - 1] + strtoul(end + 1, NULL, 10) - 1;
    }
    report_add(report, SEVERITY_ERROR, diagnostic_code(DIAGNOSTIC_SYNTAX), place, "%s%s", message,
               strstr(message, "file not found") ? "; give the compiler's flags after '--'" : "");
}

static bool preprocess(Unit *unit, Report *report, const char *path, const Flags *flags)
{
    const char *const fixed[] = {access(ULPINE_CLANG, X_OK) ? "clang" : ULPINE_CLANG,
                                 "-E",
                                 "-dD",
                                 "-w",
                                 "-xc",
                                 "-fno-color-diagnostics"};
    Words words = {0};
    for (size_t i = 0; i < COUNT_OF(fixed); i++)
        array_push(&words, fixed[i]);
    for (uint32_t i = 0; i < flags->preprocessor.count; i++)
        array_push(&words, flags->preprocessor.items[i]);
    /* Fortified headers only wrap memcpy and its kin in checks. */
    array_push(&words, "-U_FORTIFY_SOURCE");
    Text errors = {0}, file = {0};
    text_format(&file, "%s%s", *path == '-' || *path == '@' ? "./" : "", path);
    array_push(&words, file.bytes);
    array_push(&words, NULL);
    int status = process_capture(words.items, &unit->text, &errors);
    if (status < 0)
        report_refuse(report, (Span){0, 0, unit->source}, "cannot run clang to preprocess this: %s",
                      strerror(-status));
    else if (status)
        report_preprocessor(report, unit->source, errors.bytes);
    array_clear(&words);
    text_clear(&errors);
    text_clear(&file);
    return !status;
}

static bool defines(const Unit *unit, const char *definition)
{
    return strstr(unit->text.bytes, definition);
}

static bool check_machine(const Unit *unit, Report *report, const Flags *flags)
{
    Span place = {0, 0, unit->source};
    bool is_x87 =
        defines(unit, "\n#define __i386__ ") && !defines(unit, "\n#define __SSE2_MATH__ ");
    if (is_x87 || defines(unit, "\n#define __FLT_EVAL_METHOD__ 1\n") ||
        defines(unit, "\n#define __FLT_EVAL_METHOD__ 2\n"))
        return report_refuse(report, place,
                             "the flags choose a machine that computes with excess precision; on "
                             "x86, add -msse2 -mfpmath=sse");
    if (!defines(unit, "\n#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__\n") ||
        !defines(unit, "\n#define __DBL_MANT_DIG__ 53\n") ||
        !defines(unit, "\n#define __SIZEOF_INT__ 4\n"))
        return report_refuse(
            report, place,
            "only little-endian machines with 32-bit int and 64-bit double are read");
    bool is_x86 = defines(unit, "\n#define __x86_64__ ") || defines(unit, "\n#define __i386__ ");
    bool may_fuse =
        !is_x86 || defines(unit, "\n#define __FMA__ ") || defines(unit, "\n#define __FMA4__ ");
    if (flags->names_machine && may_fuse && !flags->forbids_contraction)
        return report_refuse(report, place,
                             "the flags choose a machine on which compilers contract a * b + c "
                             "into one operation; build with -ffp-contract=off");
    return true;
}

/* `# 12 "file"`, in which a backslash escapes a character or starts three octal digits. */
static void read_marker(Unit *unit, const char *at, Line *next)
{
    char *end;
    next->line = (uint32_t)strtoul(at + 1, &end, 10);
    Text name = {0};
    for (at = end + 2; *at != '"' && *at != '\n' && *at; at++) {
        char character = *at;
        if (character == '\\' && isdigit((unsigned char)*++at)) {
            character = (char)((at[0] - '0') << 6 | (at[1] - '0') << 3 | (at[2] - '0'));
            at += 2;
        } else {
            character = *at;
        }
        text_append_bytes(&name, &character, 1);
    }
    next->file = arena_copy_string(&unit->arena, text_string(&name), name.length);
    text_clear(&name);
}

static bool changes_arithmetic(Extent pragma)
{
    if (extent_contains(pragma, "FP_CONTRACT"))
        return !extent_contains(pragma, "OFF");
    if (extent_contains(pragma, "clang fp"))
        return extent_contains(pragma, "on)") || extent_contains(pragma, "fast") ||
               extent_contains(pragma, "eval_method");
    return extent_contains(pragma, "float_control") || extent_contains(pragma, "FENV_ROUND") ||
           extent_contains(pragma, "GCC optimize") || extent_contains(pragma, "GCC target") ||
           extent_contains(pragma, "scalar_storage_order");
}

static bool index_lines(Unit *unit, Report *report)
{
    Line next = {0, report->sources.items[unit->source]->name, 1};
    for (char *at; next.start < unit->text.length;) {
        at = unit->text.bytes + next.start;
        uint32_t length = (uint32_t)strcspn(at, "\n");
        Extent whole = {unit, next.start, next.start + length};
        array_push(&unit->lines, next);
        next.line++;
        next.start += length + 1;
        if (at[0] == '#' && at[1] == ' ')
            read_marker(unit, at, &next);
        if (*at == '#' && strncmp(at, "#pragma", strlen("#pragma")) != 0)
            memset(at, ' ', length);
        else if (*at == '#' && changes_arithmetic(whole))
            return report_refuse(report, extent_place(report, whole),
                                 "this pragma lets the compiler depart from IEEE 754");
    }
    return true;
}

static bool report_errors(const Unit *unit, Report *report)
{
    enum { MOST_ERRORS = 5 };
    unsigned errors = 0;
    for (unsigned i = 0; i < clang_getNumDiagnostics(unit->tree) && errors < MOST_ERRORS; i++) {
        CXDiagnostic diagnostic = clang_getDiagnostic(unit->tree, i);
        if (clang_getDiagnosticSeverity(diagnostic) >= CXDiagnostic_Error) {
            uint32_t offset = offset_of(clang_getDiagnosticLocation(diagnostic));
            CXString message = clang_getDiagnosticSpelling(diagnostic);
            report_add(report, SEVERITY_ERROR, diagnostic_code(DIAGNOSTIC_SYNTAX),
                       extent_place(report, (Extent){unit, offset, offset}), "%s",
                       clang_getCString(message));
            clang_disposeString(message);
            errors++;
        }
        clang_disposeDiagnostic(diagnostic);
    }
    return !errors;
}

static bool parse(Unit *unit, Report *report, CXIndex index, Flags *flags)
{
    const char *const fixed[] = {"-undef", "-nostdinc", "-Wno-everything", "-Werror=unsequenced"};
    for (size_t i = 0; i < COUNT_OF(fixed); i++)
        array_push(&flags->parser, fixed[i]);
    struct CXUnsavedFile file = {parsed_name, unit->text.bytes, unit->text.length};
    if (clang_parseTranslationUnit2(index, parsed_name, flags->parser.items,
                                    (int)flags->parser.count, &file, 1, 0, &unit->tree))
        return report_refuse(report, (Span){0, 0, unit->source}, "libclang cannot parse this file");
    return report_errors(unit, report);
}

bool unit_read(Unit *unit, Report *report, CXIndex index, const char *path, char *const *given)
{
    *unit = (Unit){.source = report_source(report, path, NULL)};
    Text complaint = {0}, start = {0};
    Flags flags = {0};
    if (!file_read(&start, path, 1, &complaint))
        report_add(report, SEVERITY_ERROR, diagnostic_code(DIAGNOSTIC_UNREADABLE),
                   (Span){0, 0, unit->source}, "%s", complaint.bytes);
    bool is_read = !complaint.length && flags_read(&flags, report, unit->source, given) &&
                   preprocess(unit, report, path, &flags) && check_machine(unit, report, &flags) &&
                   index_lines(unit, report) && parse(unit, report, index, &flags);
    flags_clear(&flags);
    text_clear(&complaint);
    text_clear(&start);
    return is_read;
}

void unit_clear(Unit *unit)
{
    clang_disposeTranslationUnit(unit->tree);
    text_clear(&unit->text);
    array_clear(&unit->lines);
    arena_clear(&unit->arena);
}
