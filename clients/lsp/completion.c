/* The words that can stand at the cursor. The editor filters them by what has been typed. */
#include "lsp/handlers.h"
#include "script/lexer.h"
#include "script/tokens.h"
#include "term/print.h"

#include <string.h>

/* Every editor knows the kinds up to 18. */
enum { KIND_FUNCTION = 3, KIND_VARIABLE = 6, KIND_VALUE = 12, KIND_KEYWORD = 14 };
enum { DETAIL_BYTES = 200 };

typedef enum { PLACE_COMMENT, PLACE_PARAMETERS, PLACE_PREDICATE, PLACE_TERM } Place;

static const char *const functions[] = {"sqrt", "fma", "float", "fixed", "int", "pow", "ulps"};
static const char *const formats[] = {"ieee_16", "bfloat_16", "ieee_32",
                                      "ieee_64", "ieee_128",  "x86_80"};
static const char *const directions[DIRECTION_COUNT] = {
    [DIRECTION_ZR] = "toward zero",
    [DIRECTION_AW] = "away from zero",
    [DIRECTION_DN] = "down",
    [DIRECTION_UP] = "up",
    [DIRECTION_OD] = "to odd",
    [DIRECTION_NE] = "to nearest, ties to even",
    [DIRECTION_NO] = "to nearest, ties to odd",
    [DIRECTION_NZ] = "to nearest, ties toward zero",
    [DIRECTION_NA] = "to nearest, ties away from zero",
    [DIRECTION_ND] = "to nearest, ties down",
    [DIRECTION_NU] = "to nearest, ties up",
};

static bool is_rounding_family(const char *text, Token token)
{
    return token_spells(text, token, "float") || token_spells(text, token, "fixed") ||
           token_spells(text, token, "int");
}

static Place place_of(const char *text, uint32_t offset)
{
    uint32_t start = offset;
    while (start && text[start - 1] != '\n' && text[start - 1] != '\r')
        start--;
    if (memchr(text + start, '#', offset - start))
        return PLACE_COMMENT;
    Place place = PLACE_TERM;
    Token previous = {TOKEN_END, start, start};
    for (Token token; (token = lexer_next(text, previous.end, offset)).kind != TOKEN_END;
         previous = token) {
        bool is_parameter = token.kind == TOKEN_NAME || token.kind == TOKEN_NUMBER ||
                            token.kind == TOKEN_COMMA || token.kind == TOKEN_MINUS;
        if (token.kind == TOKEN_LESS && is_rounding_family(text, previous))
            place = PLACE_PARAMETERS;
        else if (token.kind == TOKEN_AT)
            place = PLACE_PREDICATE;
        else if (place == PLACE_PARAMETERS ? !is_parameter : token.kind != TOKEN_NAME)
            place = PLACE_TERM;
    }
    return place;
}

static void offer(json_t *items, const char *label, int kind, const char *detail)
{
    json_array_append_new(items,
                          json_pack("{ss si ss*}", "label", label, "kind", kind, "detail", detail));
}

static void offer_names(json_t *items, const Document *document, uint32_t offset)
{
    for (uint32_t i = 0; i < document->script.symbols.count; i++) {
        const Symbol *symbol = &document->script.symbols.items[i];
        bool is_variable = symbol->kind == SYMBOL_VARIABLE;
        /* A name is defined before its use; and a half-typed word is not a variable. */
        if (is_variable ? symbol->span.start <= offset && offset <= symbol->span.end
                        : offset < symbol->whole.end)
            continue;
        Text detail = {0};
        if (!is_variable && symbol->whole.end - symbol->whole.start <= DETAIL_BYTES)
            print_tokens(&detail, text_string(&document->text), symbol->whole);
        offer(items, symbol->name, symbol->kind == SYMBOL_OPERATOR ? KIND_FUNCTION : KIND_VARIABLE,
              detail.bytes);
        text_clear(&detail);
    }
}

json_t *handle_completion(Call *call)
{
    const Document *document = &call->buffer->document;
    uint32_t offset;
    if (!call_offset(call, &offset))
        return NULL;
    Place place = place_of(text_string(&document->text), offset);
    json_t *items = json_array();
    if (place == PLACE_PARAMETERS) {
        for (size_t i = 0; i < COUNT_OF(formats); i++)
            offer(items, formats[i], KIND_VALUE, NULL);
        for (Direction direction = 0; direction < DIRECTION_COUNT; direction++)
            offer(items, direction_name(direction), KIND_VALUE, directions[direction]);
    } else if (place == PLACE_PREDICATE) {
        offer(items, "FIX", KIND_FUNCTION, "@FIX(t,e): t is a multiple of 2^e");
        offer(items, "FLT", KIND_FUNCTION, "@FLT(t,p): t has at most p bits");
    } else if (place == PLACE_TERM) {
        offer_names(items, document, offset);
        for (size_t i = 0; i < COUNT_OF(functions); i++)
            offer(items, functions[i], KIND_FUNCTION, NULL);
        for (size_t kind = 0; kind < TERM_KIND_COUNT; kind++)
            if (operators[kind].word)
                offer(items, operators[kind].word, KIND_FUNCTION, NULL);
        for (InexactKind kind = INEXACT_ADD; kind <= INEXACT_FLOAT80X; kind++)
            offer(items, inexact_name(kind), KIND_FUNCTION, NULL);
        offer(items, "in", KIND_KEYWORD, NULL);
        offer(items, "not", KIND_KEYWORD, NULL);
    }
    return items;
}
