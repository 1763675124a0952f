#include "fpcore/reader.h"

#include <string.h>

/* A list that is not closed yet. */
typedef struct {
    uint32_t start, first; /* in the text, and in `pending` */
} Bracket;

typedef struct {
    Reader *reader;
    Deadline *deadline;
    const char *text;
    uint32_t at, length;
    ARRAY(Bracket) brackets;
    ARRAY(Datum) pending;
} Scanner;

static bool is_among(char byte, const char *set)
{
    return byte && strchr(set, byte);
}

static bool has(const Scanner *scanner, uint32_t at, const char *bytes)
{
    return scanner->length - at >= strlen(bytes) &&
           !memcmp(scanner->text + at, bytes, strlen(bytes));
}

/* The size of the space at that place: a plain one, a no-break one or a byte-order mark; or 0. */
static uint32_t space_at(const Scanner *scanner, uint32_t at)
{
    return is_among(scanner->text[at], " \t\n\r\f\v") ? 1
           : has(scanner, at, "\xC2\xA0")             ? 2
           : has(scanner, at, "\xEF\xBB\xBF")         ? 3
                                                      : 0;
}

static void skip_spaces(Scanner *scanner)
{
    for (bool in_comment = false; scanner->at < scanner->length;) {
        char byte = scanner->text[scanner->at];
        uint32_t size = space_at(scanner, scanner->at);
        in_comment = (in_comment || byte == ';') && byte != '\n' && byte != '\r';
        if (!size && !in_comment)
            return;
        scanner->at += size ? size : 1;
    }
}

static bool starts_line_with_fpcore(const Scanner *scanner)
{
    return scanner->at && is_among(scanner->text[scanner->at - 1], "\n\r") &&
           has(scanner, scanner->at, "(FPCore");
}

static const char decimal[] = "0123456789", hexadecimal[] = "0123456789abcdefABCDEF";

static size_t skip_all(const char **at, const char *end, const char *set)
{
    const char *start = *at;
    while (*at < end && is_among(**at, set))
        ++*at;
    return (size_t)(*at - start);
}

static bool skip_one(const char **at, const char *end, const char *set)
{
    return *at < end && skip_all(at, *at + 1, set);
}

/* The standard's three patterns, and also "1." and "1E3". */
static bool is_number(const char *at, const char *end)
{
    skip_one(&at, end, "+-");
    bool is_hexadecimal = end - at > 2 && at[0] == '0' && is_among(at[1], "xX");
    at += is_hexadecimal ? 2 : 0;
    const char *digits = is_hexadecimal ? hexadecimal : decimal;
    size_t count = skip_all(&at, end, digits);
    if (count && !is_hexadecimal && skip_one(&at, end, "/")) {
        skip_all(&at, end, "0");
        return skip_all(&at, end, decimal) && at == end;
    }
    if (skip_one(&at, end, "."))
        count += skip_all(&at, end, digits);
    if (skip_one(&at, end, is_hexadecimal ? "pP" : "eE")) {
        skip_one(&at, end, "+-");
        if (!skip_all(&at, end, decimal))
            return false;
    }
    return count && at == end;
}

static bool is_symbol(const char *at, const char *end)
{
    if (end - at == 1 && *at == '#')
        return true;
    return !is_among(*at, decimal) &&
           skip_all(&at, end,
                    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                    "~!@$%^&*_-+=<>.?/:") &&
           at == end;
}

static void read_word(Scanner *scanner)
{
    Datum word = {DATUM_INVALID, scanner->at, .text = scanner->text + scanner->at};
    while (scanner->at < scanner->length && !space_at(scanner, scanner->at) &&
           !is_among(scanner->text[scanner->at], "()[]\";"))
        scanner->at++;
    word.end = scanner->at;
    if (is_number(word.text, scanner->text + word.end)) {
        word.kind = DATUM_NUMBER;
    } else if (is_symbol(word.text, scanner->text + word.end)) {
        word.kind = DATUM_SYMBOL;
        word.symbol = term_variable(&scanner->reader->symbols, word.text, word.end - word.start);
    }
    array_push(&scanner->pending, word);
}

static bool read_string(Scanner *scanner)
{
    uint32_t start = scanner->at++;
    for (; scanner->at < scanner->length && !starts_line_with_fpcore(scanner); scanner->at++) {
        if (scanner->text[scanner->at] == '"') {
            Datum string = {DATUM_STRING, start, ++scanner->at, .text = scanner->text + start};
            array_push(&scanner->pending, string);
            return true;
        }
        scanner->at += has(scanner, scanner->at, "\\\"") || has(scanner, scanner->at, "\\\\");
    }
    return false;
}

static Datum gather(Scanner *scanner, uint32_t start, uint32_t first, uint32_t past)
{
    Datum list = {DATUM_LIST, start, scanner->at, .count = past - first};
    if (list.count)
        list.items = arena_copy(&scanner->reader->arena, scanner->pending.items + first,
                                list.count * sizeof(Datum));
    scanner->pending.count = first;
    return list;
}

static Form give_up(Scanner *scanner, uint32_t place, DiagnosticKind kind, const char *fault)
{
    Form form = {{.start = place, .end = place + 1}, fault, kind, {place, place + 1, 0}};
    const Bracket *brackets = scanner->brackets.items;
    while (scanner->at < scanner->length && !starts_line_with_fpcore(scanner))
        scanner->at++;
    if (scanner->brackets.count)
        form.datum =
            gather(scanner, brackets[0].start, 0,
                   scanner->brackets.count > 1 ? brackets[1].first : scanner->pending.count);
    return form;
}

static Form read_form(Scanner *scanner)
{
    scanner->brackets.count = scanner->pending.count = 0;
    do {
        skip_spaces(scanner);
        uint32_t start = scanner->at, depth = scanner->brackets.count;
        if (depth && (start == scanner->length || starts_line_with_fpcore(scanner)))
            return give_up(scanner, array_last(&scanner->brackets).start, DIAGNOSTIC_SYNTAX,
                           "this bracket is never closed");
        if (deadline_poll(scanner->deadline)) {
            scanner->at = scanner->length;
            return give_up(scanner, start, DIAGNOSTIC_LIMIT, "the time ran out");
        }
        char byte = scanner->text[start];
        if (is_among(byte, "([")) {
            if (depth == LIMIT_FPCORE_NESTING)
                return give_up(scanner, start, DIAGNOSTIC_LIMIT,
                               "more nested brackets than the limit of 2000; name some parts with "
                               "one let*");
            array_push(&scanner->brackets, ((Bracket){scanner->at++, scanner->pending.count}));
        } else if (is_among(byte, ")]")) {
            if (!depth)
                return give_up(scanner, start, DIAGNOSTIC_SYNTAX, "this bracket closes nothing");
            if ((scanner->text[array_last(&scanner->brackets).start] == '(') != (byte == ')'))
                return give_up(scanner, start, DIAGNOSTIC_SYNTAX,
                               byte == ')' ? "expected ']', to close the last '['"
                                           : "expected ')', to close the last '('");
            Bracket bracket = array_pop(&scanner->brackets);
            scanner->at++;
            Datum list = gather(scanner, bracket.start, bracket.first, scanner->pending.count);
            array_push(&scanner->pending, list);
        } else if (byte != '"') {
            read_word(scanner);
        } else if (!read_string(scanner)) {
            return give_up(scanner, start, DIAGNOSTIC_SYNTAX, "this string is never closed");
        }
    } while (scanner->brackets.count);
    Datum datum = scanner->pending.items[0];
    if (datum_heads(&datum, "FPCore"))
        return (Form){.datum = datum};
    return give_up(scanner, datum.start, DIAGNOSTIC_SYNTAX,
                   "expected (FPCore (ARGUMENT...) PROPERTY... EXPRESSION); a comment starts with "
                   "';'");
}

bool reader_read(Reader *reader, const char *text, size_t length, Deadline *deadline)
{
    Scanner scanner = {
        .reader = reader, .deadline = deadline, .text = text, .length = (uint32_t)length};
    skip_spaces(&scanner);
    for (uint32_t count = 0; scanner.at < length && count < LIMIT_FPCORE_FORMS; count++) {
        Form form = read_form(&scanner);
        array_push(&reader->forms, form);
        skip_spaces(&scanner);
    }
    array_clear(&scanner.brackets);
    array_clear(&scanner.pending);
    return scanner.at == length && !deadline_poll(deadline);
}

void reader_clear(Reader *reader)
{
    array_clear(&reader->forms);
    store_clear(&reader->symbols);
    arena_clear(&reader->arena);
}

bool datum_is(const Datum *datum, const char *symbol)
{
    size_t length = datum->end - datum->start;
    return datum->kind == DATUM_SYMBOL && *datum->text == *symbol && length == strlen(symbol) &&
           !memcmp(datum->text, symbol, length);
}

bool datum_heads(const Datum *datum, const char *symbol)
{
    return datum->kind == DATUM_LIST && datum->count && datum_is(datum->items, symbol);
}

static bool is_control(char byte)
{
    return (unsigned char)byte < ' ' || byte == 127;
}

void datum_append_name(Text *text, const Datum *datum)
{
    uint32_t quote = datum->kind == DATUM_STRING;
    for (uint32_t i = quote; i < datum->end - datum->start - quote; i++) {
        i += datum->text[i] == '\\' && is_among(datum->text[i + 1], "\"\\");
        text_append_bytes(text, is_control(datum->text[i]) ? " " : datum->text + i, 1);
    }
}

int datum_shown(const Datum *atom)
{
    enum { SHOWN_BYTES = 60 };
    int length = (int)(atom->end - atom->start), shown = 0;
    while (shown < length && shown < SHOWN_BYTES && !is_control(atom->text[shown]))
        shown++;
    while (shown && shown < length && (atom->text[shown] & 0xC0) == 0x80)
        shown--;
    return shown;
}
