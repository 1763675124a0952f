/* Terms and formulas, by operator precedence on explicit stacks. One grammar covers both, so a
 * bracket need not know which it holds; sorts are checked as operators are applied. */
#include "script/parser.h"
#include "term/script_limits.h"

enum {
    LEVEL_BRACKET,
    LEVEL_IMPLIES,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_RELATION,
    LEVEL_RELATIVE,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
};

/* Of a token that follows an operand; 0 if it is no operator. */
static int level_of(TokenKind kind)
{
    static const int levels[TOKEN_TILDE + 1] = {
        [TOKEN_IMPLIES] = LEVEL_IMPLIES,   [TOKEN_OR] = LEVEL_OR,
        [TOKEN_AND] = LEVEL_AND,           [TOKEN_IN] = LEVEL_RELATION,
        [TOKEN_RELATIVE] = LEVEL_RELATIVE, [TOKEN_SCALED] = LEVEL_RELATIVE,
        [TOKEN_PLUS] = LEVEL_SUM,          [TOKEN_MINUS] = LEVEL_SUM,
        [TOKEN_TIMES] = LEVEL_PRODUCT,     [TOKEN_DIVIDE] = LEVEL_PRODUCT};
    return token_compares(kind) ? LEVEL_RELATION : levels[kind];
}

static void push_term(Parser *parser, TermId term, Span span, uint32_t symbol)
{
    parser_record(parser, span, term, symbol);
    array_push(&parser->phrases, phrase_of(SORT_TERM, term, span));
}

/* The result of an arithmetic operation, which `rnd=` rounds. */
static void push_operation(Parser *parser, TermId exact, Span span)
{
    if (parser->implicit) {
        parser_record(parser, span, exact, NONE);
        exact = parser_apply(parser, parser->implicit, &exact);
    }
    push_term(parser, exact, span, NONE);
}

static bool reduce_prefix(Parser *parser, Token token)
{
    Phrase operand = array_pop(&parser->phrases);
    if (!parser_require(parser, &operand, token.kind == TOKEN_NOT ? SORT_CLAUSE : SORT_TERM))
        return false;
    operand.span.start = token.start;
    if (token.kind == TOKEN_MINUS) {
        push_term(parser, term_make(parser->store, TERM_NEGATE, operand.id, NONE), operand.span,
                  NONE);
        return true;
    }
    if (token.kind == TOKEN_NOT) {
        FormulaId inner = parser->script->clauses.items[operand.id].formula;
        FormulaId negation = formula_make(parser->store, FORMULA_NOT, inner, NONE);
        operand.id = parser_add_clause(parser, negation, operand.id, NONE, operand.span);
        operand.reference = NONE;
    }
    array_push(&parser->phrases, operand);
    return true;
}

static bool reduce(Parser *parser)
{
    Pending top = array_pop(&parser->pending);
    TokenKind kind = top.token.kind;
    if (top.level == LEVEL_SIGN || top.level == LEVEL_NOT)
        return reduce_prefix(parser, top.token);
    Phrase right = array_pop(&parser->phrases), *left = &array_last(&parser->phrases);
    if (top.level < LEVEL_RELATION)
        return parser_connect(parser, kind, left, &right);
    if (top.level == LEVEL_RELATION)
        return parser_compare(parser, kind, left, &right);
    if (!parser_require(parser, left, SORT_TERM) || !parser_require(parser, &right, SORT_TERM))
        return false;
    Span span = {left->span.start, right.span.end, parser->origin};
    if (top.level == LEVEL_RELATIVE) {
        bool is_scaled = kind == TOKEN_SCALED;
        TermId subject =
            is_scaled ? term_make(parser->store, TERM_ADD, left->id, right.id) : left->id;
        *left = (Phrase){SORT_RELATIVE,
                         subject,
                         right.id,
                         span,
                         is_scaled ? SPELLING_SCALED : SPELLING_PLAIN,
                         0};
        parser->relative = span;
        return true;
    }
    TermKind operation = kind == TOKEN_PLUS    ? TERM_ADD
                         : kind == TOKEN_MINUS ? TERM_SUBTRACT
                         : kind == TOKEN_TIMES ? TERM_MULTIPLY
                                               : TERM_DIVIDE;
    TermId first = array_pop(&parser->phrases).id;
    push_operation(parser, term_make(parser->store, operation, first, right.id), span);
    return true;
}

/* Applies the pending operators that bind at least this tightly. */
static bool reduce_to(Parser *parser, int level)
{
    while (parser->pending.count && array_last(&parser->pending).level >= level)
        if (parser_is_late(parser) || !reduce(parser))
            return false;
    return true;
}

static bool commutes_with_negation(const Function *rounding)
{
    Direction direction = rounding->rounding.direction;
    return !rounding->is_inexact && direction != DIRECTION_DN && direction != DIRECTION_UP &&
           direction != DIRECTION_ND && direction != DIRECTION_NU;
}

/* Before the `*` or `/` of `-a * b`, which Gappa 1.4 reads as -(a * b), against its manual. */
static void warn_of_loose_sign(Parser *parser)
{
    const Pending *pending = parser->pending.items;
    uint32_t below = parser->pending.count;
    while (below && pending[below - 1].level == LEVEL_SIGN)
        below--;
    if (below == parser->pending.count)
        return;
    TokenKind before = below ? pending[below - 1].token.kind : TOKEN_END;
    Token sign = pending[below].token;
    if (before == TOKEN_DIVIDE ||
        (parser->implicit &&
         (before == TOKEN_TIMES ||
          (sign.kind == TOKEN_MINUS && !commutes_with_negation(parser->implicit)))))
        parser_report(parser, DIAGNOSTIC_AMBIGUOUS_MINUS, parser_span(parser, sign),
                      "this sign applies to the next factor alone, but Gappa 1.4 applies it to the "
                      "rest of the product, which can give another value; add parentheses");
}

static bool open_bracket(Parser *parser, Token token, Function function)
{
    if (++parser->depth > LIMIT_NESTING)
        return parser_report(parser, DIAGNOSTIC_LIMIT, parser_span(parser, token),
                             "more nested parentheses than the limit of %d; name some subterms",
                             LIMIT_NESTING);
    array_push(&parser->pending,
               ((Pending){token, LEVEL_BRACKET, parser->phrases.count, function, {0}}));
    return true;
}

static bool open_call(Parser *parser)
{
    Token name = parser->token;
    Function function = {0};
    if (name.kind != TOKEN_NAME)
        parser_advance(parser);
    else if (!parser_operator(parser, &function))
        return false;
    if (name.kind == TOKEN_AT) {
        if (!token_spells(parser->text, parser->token, "FIX") &&
            !token_spells(parser->text, parser->token, "FLT"))
            return parser_unexpected(parser, "FIX or FLT after '@'");
        parser_advance(parser);
    }
    name.end = parser->previous.end;
    return parser_expect(parser, TOKEN_OPEN, "'(' and the operands") &&
           open_bracket(parser, name, function);
}

/* From the parenthesis after the name. */
static bool open_builtin(Parser *parser, Token name)
{
    Builtin builtin = builtin_named(parser, name);
    if (!builtin.word)
        return parser_unknown_function(parser, name);
    parser_advance(parser);
    if (!open_bracket(parser, name, (Function){0}))
        return false;
    array_last(&parser->pending).builtin = builtin;
    return builtin_open(parser, &array_last(&parser->pending));
}

static bool read_name(Parser *parser, Token name)
{
    Span span = parser_span(parser, name);
    uint32_t symbol = parser_find_symbol(parser, name);
    if (symbol != NONE) {
        push_term(parser, parser->script->symbols.items[symbol].term, span, symbol);
        return true;
    }
    TermId term = term_variable(parser->store, parser->text + name.start, name.end - name.start);
    Symbol variable = {.kind = SYMBOL_VARIABLE, .term = term, .whole = span};
    push_term(parser, term, span, parser_add_symbol(parser, name, variable));
    return true;
}

static bool read_constant(Parser *parser)
{
    uint32_t start = parser->token.start;
    TermId constant;
    if (!parser_number(parser, &constant))
        return false;
    push_term(parser, constant, parser_span_from(parser, start), NONE);
    return true;
}

/* A sign is part of the number after it, unless that is the base of a power. */
static bool starts_signed_number(const Parser *parser)
{
    Token next = parser_peek(parser, parser->token);
    return next.kind == TOKEN_NUMBER && parser_peek(parser, next).kind != TOKEN_POWER;
}

static bool is_empty_call(const Parser *parser)
{
    return parser->token.kind == TOKEN_CLOSE && parser->previous.kind == TOKEN_OPEN &&
           array_last(&parser->pending).builtin.word;
}

/* Prefixes and opening brackets, up to a number or a name. */
static bool read_operand(Parser *parser)
{
    for (;;) {
        Token token = parser->token;
        bool sign = token.kind == TOKEN_MINUS || token.kind == TOKEN_PLUS;
        if (token.kind == TOKEN_NUMBER || (sign && starts_signed_number(parser)))
            return read_constant(parser);
        if (sign || token.kind == TOKEN_NOT) {
            array_push(&parser->pending,
                       ((Pending){.token = token, .level = sign ? LEVEL_SIGN : LEVEL_NOT}));
            parser_advance(parser);
        } else if (token.kind == TOKEN_OPEN || token.kind == TOKEN_BAR) {
            if (!open_bracket(parser, token, (Function){0}))
                return false;
            parser_advance(parser);
        } else if (token.kind == TOKEN_SQRT || token.kind == TOKEN_FMA || token.kind == TOKEN_AT ||
                   parser_names_operator(parser, token)) {
            if (!open_call(parser))
                return false;
        } else if (!parser_take(parser, TOKEN_NAME)) {
            return is_empty_call(parser) || parser_unexpected(parser, "a term");
        } else if (parser->token.kind != TOKEN_OPEN) {
            return read_name(parser, token);
        } else if (!open_builtin(parser, token)) {
            return false;
        }
    }
}

static TermId fused(Parser *parser, const TermId *operands)
{
    TermId product = term_make(parser->store, TERM_MULTIPLY, operands[0], operands[1]);
    return parser->script->options.reverted_fma
               ? term_make(parser->store, TERM_ADD, operands[2], product)
               : term_make(parser->store, TERM_ADD, product, operands[2]);
}

static bool close_builtin(Parser *parser, const Pending *call, Span span)
{
    TermId term;
    if (!builtin_close(parser, call, span, &term))
        return false;
    parser->phrases.count = call->first;
    if (operator_is_function(call->builtin.kind))
        push_operation(parser, term, span);
    else
        push_term(parser, term, span, NONE);
    return true;
}

static bool close_call(Parser *parser, const Pending *call, Span span)
{
    const Phrase *operands = parser->phrases.items + call->first;
    TokenKind kind = call->token.kind;
    unsigned count = parser->phrases.count - call->first;
    unsigned arity = kind == TOKEN_FMA ? 3 : function_arity(&call->function);
    if (!parser_check_arity(parser, span, arity, count))
        return false;
    TermId arguments[INEXACT_MAX_ARITY] = {0};
    for (unsigned i = 0; i < count; i++) {
        if (!parser_require(parser, &operands[i], SORT_TERM))
            return false;
        arguments[i] = operands[i].id;
    }
    parser->phrases.count = call->first;
    if (kind == TOKEN_NAME)
        push_term(parser, parser_apply(parser, &call->function, arguments), span, NONE);
    else if (kind == TOKEN_FMA)
        push_operation(parser, fused(parser, arguments), span);
    else
        push_operation(parser, term_make(parser->store, TERM_SQRT, arguments[0], NONE), span);
    return true;
}

/* The rest of @FIX(term, size) or @FLT(term, size), from the comma. */
static bool close_grid(Parser *parser, Token name)
{
    Phrase *phrase = &array_last(&parser->phrases);
    bool fix = parser->text[name.end - 1] == 'X';
    int32_t size;
    if (!parser_require(parser, phrase, SORT_TERM) ||
        !parser_expect(parser, TOKEN_COMMA, "',' and an integer") ||
        !(fix ? parser_integer(parser, &size, -LIMIT_EXPONENT, LIMIT_EXPONENT, "an exponent")
              : parser_integer(parser, &size, 1, LIMIT_PRECISION, "a precision")) ||
        !parser_expect(parser, TOKEN_CLOSE, "')'"))
        return false;
    Span span = parser_span_from(parser, name.start);
    FormulaId grid = formula_grid(parser->store, fix ? FORMULA_FIX : FORMULA_FLT, phrase->id, size);
    *phrase = phrase_of(SORT_CLAUSE, parser_add_clause(parser, grid, NONE, NONE, span), span);
    return true;
}

/* The rest of `subject in [lower, upper]`, from the closing bracket. */
static bool close_range(Parser *parser, const Pending *bracket)
{
    if (!(parser->phrases.count == bracket->first + 2
              ? parser_expect(parser, TOKEN_CLOSE_RANGE, "']'")
              : parser_unexpected(parser, "','")))
        return false;
    parser->phrases.count = bracket->first;
    return parser_enclose(parser, &array_last(&parser->phrases),
                          parser->phrases.items + bracket->first, bracket->token.start);
}

static bool close_bracket(Parser *parser)
{
    Pending bracket = array_pop(&parser->pending);
    TokenKind kind = bracket.token.kind;
    parser->depth--;
    if (kind == TOKEN_AT)
        return close_grid(parser, bracket.token);
    if (kind == TOKEN_OPEN_RANGE)
        return close_range(parser, &bracket);
    if (!(kind == TOKEN_BAR ? parser_expect(parser, TOKEN_BAR, "a closing '|'")
                            : parser_expect(parser, TOKEN_CLOSE, "')'")))
        return false;
    Span span = parser_span_from(parser, bracket.token.start);
    if (bracket.builtin.word)
        return close_builtin(parser, &bracket, span);
    Phrase *inner = &array_last(&parser->phrases);
    if (kind == TOKEN_OPEN) {
        inner->span = span;
        if (inner->sort == SORT_CLAUSE)
            inner->reference = NONE;
    } else if (kind != TOKEN_BAR) {
        return close_call(parser, &bracket, span);
    } else if (inner->sort == SORT_RELATIVE) {
        inner->sort = SORT_ABS_RELATIVE;
        inner->span = span;
    } else if (parser_require(parser, inner, SORT_TERM)) {
        TermId operand = array_pop(&parser->phrases).id;
        push_term(parser, term_make(parser->store, TERM_ABS, operand, NONE), span, NONE);
    } else {
        return false;
    }
    return true;
}

static bool read_power(Parser *parser)
{
    Phrase base = array_pop(&parser->phrases);
    TermId power;
    if (!parser_require(parser, &base, SORT_TERM) || !parser_power(parser, base.id, &power))
        return false;
    push_operation(parser, power, parser_span_from(parser, base.span.start));
    return true;
}

typedef enum { NEXT_OPERAND, NEXT_OPERATOR, NEXT_NOTHING, NEXT_ERROR } Next;

/* From `in`, up to the first end of the range or past the `?`. */
static Next open_range(Parser *parser)
{
    Phrase *subject = &array_last(&parser->phrases);
    if (subject->sort != SORT_RELATIVE && !parser_require(parser, subject, SORT_TERM))
        return NEXT_ERROR;
    parser_advance(parser);
    Token token = parser->token;
    if (parser_take(parser, TOKEN_QUESTION))
        return parser_enclose(parser, subject, NULL, token.start) ? NEXT_OPERATOR : NEXT_ERROR;
    return parser_expect(parser, TOKEN_OPEN_RANGE, "'[' or '?'") &&
                   open_bracket(parser, token, (Function){0})
               ? NEXT_OPERAND
               : NEXT_ERROR;
}

static bool takes_comma(const Parser *parser)
{
    const Pending *bracket = &array_last(&parser->pending);
    TokenKind kind = bracket->token.kind;
    return kind == TOKEN_NAME || kind == TOKEN_FMA || kind == TOKEN_SQRT ||
           (kind == TOKEN_OPEN_RANGE && parser->phrases.count == bracket->first + 1);
}

/* What follows an operand: a power, an infix operator, a closing bracket or the end. Outside
 * brackets, an operator looser than `loosest` ends the phrase. */
static Next read_operator(Parser *parser, int loosest)
{
    Token token = parser->token;
    if (token.kind == TOKEN_POWER)
        return read_power(parser) ? NEXT_OPERATOR : NEXT_ERROR;
    int level = level_of(token.kind);
    if (level < loosest && !parser->depth)
        level = 0;
    if (level == LEVEL_PRODUCT)
        warn_of_loose_sign(parser);
    if (!reduce_to(parser, !level ? LEVEL_IMPLIES : level + (level == LEVEL_IMPLIES)))
        return NEXT_ERROR;
    if (level == LEVEL_IMPLIES && !parser->pending.count &&
        array_last(&parser->phrases).sort == SORT_TERM)
        return NEXT_NOTHING;
    if (level && token.kind == TOKEN_IN)
        return open_range(parser);
    if (token.kind == TOKEN_SCALED) {
        if (array_last(&parser->phrases).sort == SORT_CLAUSE && parser_report_slashes(parser))
            return NEXT_ERROR;
        parser->slashes = token;
    }
    if (level) {
        array_push(&parser->pending, ((Pending){.token = token, .level = level}));
        parser_advance(parser);
        return NEXT_OPERAND;
    }
    if (!parser->depth)
        return NEXT_NOTHING;
    if (takes_comma(parser) && parser_take(parser, TOKEN_COMMA))
        return NEXT_OPERAND;
    return close_bracket(parser) ? NEXT_OPERATOR : NEXT_ERROR;
}

static bool read_phrase(Parser *parser, Phrase *phrase, int loosest)
{
    parser->phrases.count = parser->pending.count = parser->depth = 0;
    parser->slashes = (Token){0};
    Next next = NEXT_OPERAND;
    while (next == NEXT_OPERAND || next == NEXT_OPERATOR)
        next = next == NEXT_OPERATOR || read_operand(parser) ? read_operator(parser, loosest)
                                                             : NEXT_ERROR;
    if (next == NEXT_ERROR)
        return false;
    *phrase = parser->phrases.items[0];
    return true;
}

bool parser_phrase(Parser *parser, Phrase *phrase)
{
    return read_phrase(parser, phrase, LEVEL_IMPLIES);
}

bool parser_term(Parser *parser, TermId *term)
{
    Phrase phrase;
    if (!read_phrase(parser, &phrase, LEVEL_RELATIVE) ||
        !parser_require(parser, &phrase, SORT_TERM))
        return false;
    *term = phrase.id;
    return true;
}

bool parser_formula(Parser *parser, ClauseId *root)
{
    ClauseId first = parser->script->clauses.count;
    Phrase phrase;
    if (!parser_phrase(parser, &phrase) || !parser_require(parser, &phrase, SORT_CLAUSE))
        return false;
    parser_check_questions(parser, first, phrase.id);
    *root = phrase.id;
    return true;
}
