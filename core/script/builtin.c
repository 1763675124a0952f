/* Elementary functions, selections and ulps: names that mean something only before '('. */
#include "script/parser.h"

Builtin builtin_named(const Parser *parser, Token name)
{
    ClauseId clauses = parser->script->clauses.count;
    for (int kind = 0; kind < TERM_KIND_COUNT; kind++)
        if (operators[kind].word && token_spells(parser->text, name, operators[kind].word))
            return (Builtin){operators[kind].word, (TermKind)kind, false, clauses};
    if (token_spells(parser->text, name, "pow"))
        return (Builtin){"pow", TERM_EXP, true, clauses};
    if (token_spells(parser->text, name, "ulps"))
        return (Builtin){"ulps", TERM_ULP, true, clauses};
    return (Builtin){0};
}

bool builtin_open(Parser *parser, Pending *call)
{
    if (call->builtin.kind != TERM_ULP)
        return true;
    Span span = parser_span(parser, parser->token);
    bool is_operator = parser_names_operator(parser, parser->token);
    if (is_operator && !parser_operator(parser, &call->function))
        return false;
    if (!is_operator || call->function.is_inexact)
        return parser_report(parser, DIAGNOSTIC_BAD_OPERATOR, span,
                             "'%s' takes a rounding first, as in %s", call->builtin.word,
                             call->builtin.abbreviates ? "ulps(float<ieee_64,ne>, y, exp(x))"
                                                       : "ulp(float<ieee_64,ne>, x)");
    return parser_expect(parser, TOKEN_COMMA, "',' and a term");
}

/* A condition belongs to its term, so its clauses leave the script. */
static bool close_selection(Parser *parser, const Pending *call, const Phrase *operands,
                            TermId *term)
{
    FormulaId condition = parser->script->clauses.items[operands[0].id].formula;
    parser->script->clauses.count = call->builtin.clauses;
    if (formula_at(parser->store, condition).asks)
        return parser_report(parser, DIAGNOSTIC_MISPLACED_QUESTION, operands[0].span,
                             "'in ?' can only be a conclusion; give this condition a range");
    *term = term_if(parser->store, condition, operands[1].id, operands[2].id);
    return true;
}

static TermId expand(Parser *parser, const Pending *call, TermId s, TermId t)
{
    Store *store = parser->store;
    TermId term = NONE;
    if (call->builtin.kind == TERM_ULP) {
        term = term_ulps(store, call->function.rounding, s, t);
    } else {
        TermId logarithm = term_make(store, TERM_LOG, s, NONE);
        term = term_make(store, TERM_EXP, term_make(store, TERM_MULTIPLY, t, logarithm), NONE);
    }
    map_set(&parser->script->abbreviations, term, 0);
    return term;
}

bool builtin_close(Parser *parser, const Pending *call, Span span, TermId *term)
{
    Store *store = parser->store;
    TermKind kind = call->builtin.kind;
    unsigned count = parser->phrases.count - call->first, roundings = kind == TERM_ULP;
    unsigned arity =
        kind == TERM_PI ? 0
                        : operators[kind].operands + (kind == TERM_IF || call->builtin.abbreviates);
    if (!parser_check_arity(parser, span, arity + roundings, count + roundings))
        return false;
    if (kind == TERM_PI) {
        *term = term_make(store, kind, term_integer(store, 0), NONE);
        return true;
    }
    const Phrase *operands = parser->phrases.items + call->first;
    for (unsigned i = 0; i < count; i++)
        if (!parser_require(parser, &operands[i], kind == TERM_IF && !i ? SORT_CLAUSE : SORT_TERM))
            return false;
    if (kind == TERM_IF)
        return close_selection(parser, call, operands, term);
    if (call->builtin.abbreviates)
        *term = expand(parser, call, operands[0].id, operands[1].id);
    else if (kind == TERM_ULP)
        *term = term_ulp(store, call->function.rounding, operands[0].id);
    else
        *term = term_make(store, kind, operands[0].id, count == 2 ? operands[1].id : NONE);
    return true;
}
