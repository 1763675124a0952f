#include "script/lexer.h"

#include "term/encoding.h"

#include <string.h>

typedef struct {
    const char *text;
    uint32_t length;
} Input;

static int peek(Input input, uint32_t at)
{
    return at < input.length ? (unsigned char)input.text[at] : -1;
}

static bool is_digit(int c, bool hexadecimal)
{
    return (c >= '0' && c <= '9') || (hexadecimal && (c | 0x20) >= 'a' && (c | 0x20) <= 'f');
}

static bool is_letter(int c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

static bool is_wide_space(uint32_t c)
{
    return c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0x3000 || c == 0xFEFF;
}

static uint32_t line_end(Input input, uint32_t at)
{
    while (at < input.length && input.text[at] != '\n' && input.text[at] != '\r')
        at++;
    return at;
}

static uint32_t skip_blanks(Input input, uint32_t at)
{
    for (;;) {
        int c = peek(input, at);
        uint32_t wide = 0;
        size_t size = c >= 0x80 ? utf8_read(&wide, input.text + at, input.length - at) : 0;
        if (c == ' ' || (c >= '\t' && c <= '\r'))
            at++;
        else if (c == '#' && peek(input, at + 1) != '@')
            at = line_end(input, at);
        else if (is_wide_space(wide))
            at += (uint32_t)size;
        else
            return at;
    }
}

static uint32_t skip_digits(Input input, uint32_t at, bool hexadecimal)
{
    while (is_digit(peek(input, at), hexadecimal))
        at++;
    return at;
}

static bool starts_mantissa(Input input, uint32_t at, bool hexadecimal)
{
    return is_digit(peek(input, at + (peek(input, at) == '.')), hexadecimal);
}

static uint32_t number_end(Input input, uint32_t at)
{
    bool hexadecimal = peek(input, at) == '0' && (peek(input, at + 1) | 0x20) == 'x' &&
                       starts_mantissa(input, at + 2, true);
    at = skip_digits(input, hexadecimal ? at + 2 : at, hexadecimal);
    bool point = peek(input, at) == '.';
    if (point)
        at = skip_digits(input, at + 1, hexadecimal);
    int marker = peek(input, at) | 0x20, sign = peek(input, at + 1);
    if (hexadecimal ? marker != 'p' : marker != 'e' && (marker != 'b' || point))
        return at;
    uint32_t digits = at + 1 + (sign == '+' || sign == '-');
    return is_digit(peek(input, digits), false) ? skip_digits(input, digits, false) : at;
}

bool token_spells(const char *text, Token token, const char *word)
{
    size_t length = token.end - token.start;
    return length && text[token.start] == word[0] && strlen(word) == length &&
           !memcmp(text + token.start, word, length);
}

static Token word_at(Input input, uint32_t start)
{
    static const char *const keywords[] = {"in", "not", "sqrt", "fma"};
    Token token = {input.text[start] == '_' ? TOKEN_INVALID : TOKEN_NAME, start, start};
    for (int c; c = peek(input, token.end), is_letter(c) || is_digit(c, false) || c == '_';)
        token.end++;
    for (unsigned i = 0; i < COUNT_OF(keywords); i++)
        if (token_spells(input.text, token, keywords[i]))
            token.kind = TOKEN_IN + i;
    return token;
}

Token lexer_next(const char *text, uint32_t from, uint32_t length)
{
    static const char spellings[][3] = {
#define X(identifier, spelling) spelling,
        PUNCTUATION_TABLE(X)
#undef X
    };
    Input input = {text, length};
    uint32_t start = skip_blanks(input, from), character;
    int c = peek(input, start);
    if (c < 0)
        return (Token){TOKEN_END, length, length};
    if (c == '#')
        return (Token){TOKEN_OPTIONS, start, line_end(input, start)};
    if (is_letter(c) || c == '_')
        return word_at(input, start);
    if (starts_mantissa(input, start, false))
        return (Token){TOKEN_NUMBER, start, number_end(input, start)};
    for (unsigned i = 0; i < COUNT_OF(spellings); i++)
        if (spellings[i][0] == c && (!spellings[i][1] || spellings[i][1] == peek(input, start + 1)))
            return (Token){TOKEN_AND + i, start, start + (spellings[i][1] ? 2 : 1)};
    size_t size = utf8_read(&character, text + start, length - start);
    return (Token){TOKEN_INVALID, start, start + (size ? (uint32_t)size : 1)};
}
