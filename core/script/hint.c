/* The last part of a script: rewritings, approximate pairs and bisections. */
#include "script/parser.h"
#include "term/comparison.h"
#include "term/script_limits.h"

static bool read_condition(Parser *parser, FormulaId *condition)
{
    Store *store = parser->store;
    TermId term, bound;
    if (!parser_term(parser, &term))
        return false;
    TokenKind relation = parser->token.kind;
    if (!token_compares(relation) || relation == TOKEN_EQUAL)
        return parser_unexpected(parser, "'<>', '<=', '>=', '<' or '>'");
    parser_advance(parser);
    if (!parser_term(parser, &bound))
        return false;
    bound = parser_fold(parser, bound);
    FormulaId atom;
    if (relation != TOKEN_DIFFERENT)
        atom = comparison_formula(
            store, (Comparison){term, bound, relation == TOKEN_AT_MOST || relation == TOKEN_LESS,
                                relation == TOKEN_LESS || relation == TOKEN_GREATER});
    else
        atom = formula_make(store, FORMULA_NOT,
                            term_kind(store, bound) == TERM_CONSTANT
                                ? formula_range(store, term, NONE, bound, bound)
                                : formula_make(store, FORMULA_EQUAL, term, bound),
                            NONE);
    *condition = *condition == NONE ? atom : formula_make(store, FORMULA_AND, *condition, atom);
    return true;
}

static bool read_rewriting(Parser *parser, Hint *hint)
{
    if (!parser_term(parser, &hint->right))
        return false;
    if (hint->kind == HINT_APPROXIMATE || !parser_take(parser, TOKEN_OPEN_BRACE))
        return true;
    do {
        if (!read_condition(parser, &hint->condition))
            return false;
    } while (parser_take(parser, TOKEN_COMMA));
    return parser_expect(parser, TOKEN_CLOSE_BRACE, "',' or '}'");
}

static int compare_constants(const void *a, const void *b, void *store)
{
    return mpq_cmp(term_value(store, *(const TermId *)a), term_value(store, *(const TermId *)b));
}

static bool read_points(Parser *parser, IdList *points)
{
    do {
        TermId point;
        if (!parser_number(parser, &point))
            return false;
        array_push(points, point);
    } while (parser_take(parser, TOKEN_COMMA));
    id_list_sort(points);
    qsort_r(points->items, points->count, sizeof(TermId), compare_constants, parser->store);
    return parser_expect(parser, TOKEN_CLOSE, "',' or ')'");
}

static bool read_split(Parser *parser, Split *split)
{
    if (!parser_term(parser, &split->term))
        return false;
    if (!parser_take(parser, TOKEN_IN))
        return true;
    split->kind = parser_take(parser, TOKEN_OPEN) ? SPLIT_AT_POINTS : SPLIT_EVENLY;
    if (split->kind == SPLIT_AT_POINTS)
        return read_points(parser, &split->points);
    int32_t parts = 1;
    bool read = parser_integer(parser, &parts, 1, LIMIT_PARTS, "a number of parts");
    split->parts = (uint32_t)parts;
    return read;
}

static bool read_splits(Parser *parser, Hint *hint)
{
    hint->kind = HINT_SPLIT;
    do {
        uint32_t start = parser->token.start;
        array_push(&hint->splits, (Split){0});
        if (!read_split(parser, &array_last(&hint->splits)))
            return false;
        array_last(&hint->splits).span = parser_span_from(parser, start);
    } while (parser_take(parser, TOKEN_COMMA));
    return true;
}

static bool read_targets(Parser *parser, Hint *hint, Phrase first)
{
    if (first.sort == SORT_CLAUSE) {
        hint->until = parser->script->clauses.items[first.id].formula;
        return !formula_at(parser->store, hint->until).asks ||
               parser_report(parser, DIAGNOSTIC_MISPLACED_QUESTION, first.span,
                             "a bisection cannot aim at 'in ?'; give a range, or the term alone");
    }
    if (!parser_require(parser, &first, SORT_TERM))
        return false;
    array_push(&hint->targets, first.id);
    for (TermId target; parser_take(parser, TOKEN_COMMA);) {
        if (!parser_term(parser, &target))
            return false;
        array_push(&hint->targets, target);
    }
    return true;
}

static bool read_hint(Parser *parser, Hint *hint)
{
    if (parser_take(parser, TOKEN_DOLLAR))
        return read_splits(parser, hint);
    Phrase first;
    if (!parser_phrase(parser, &first))
        return false;
    if (first.sort == SORT_TERM &&
        (parser_take(parser, TOKEN_IMPLIES) || parser_take(parser, TOKEN_TILDE))) {
        hint->kind = parser->previous.kind == TOKEN_TILDE ? HINT_APPROXIMATE : HINT_REWRITE;
        hint->left = first.id;
        return read_rewriting(parser, hint);
    }
    const char *expected = first.sort == SORT_TERM
                               ? "'->', '~' or '$' in this hint"
                               : "'$' (only hints follow the formula; definitions precede it)";
    return read_targets(parser, hint, first) && parser_expect(parser, TOKEN_DOLLAR, expected) &&
           read_splits(parser, hint);
}

static bool read_semicolon(Parser *parser)
{
    TokenKind kind = parser->token.kind;
    if (kind != TOKEN_END && kind != TOKEN_DOLLAR &&
        (kind != TOKEN_NAME || parser->previous.end == parser->token.start))
        return parser_expect(parser, TOKEN_SEMICOLON, "';' at the end of the hint");
    parser_report(parser, DIAGNOSTIC_SYNTAX, parser_span(parser, parser->previous),
                  "missing ';' at the end of this hint");
    return true;
}

void parser_hints(Parser *parser)
{
    Script *script = parser->script;
    uint32_t clauses = script->clauses.count;
    while (parser->token.kind != TOKEN_END) {
        uint32_t start = parser->token.start;
        Hint hint = {.left = NONE, .right = NONE, .condition = NONE, .until = NONE};
        bool read = read_hint(parser, &hint) && read_semicolon(parser);
        hint.span = parser_span_from(parser, start);
        array_push(&script->hints, hint);
        script_truncate(script, clauses, script->hints.count - !read);
        while (!read && parser->token.kind != TOKEN_END && !parser_take(parser, TOKEN_SEMICOLON))
            parser_advance(parser);
    }
}
