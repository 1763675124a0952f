/* Atoms and connectives: how phrases become clauses. */
#include "script/parser.h"

ClauseId parser_add_clause(Parser *parser, FormulaId formula, ClauseId left, ClauseId right,
                           Span span)
{
    array_push(&parser->script->clauses, ((Clause){formula, left, right, span, span}));
    return parser->script->clauses.count - 1;
}

bool parser_require(Parser *parser, const Phrase *phrase, Sort sort)
{
    if (phrase->sort == sort)
        return true;
    const char *relation = "'in', '<=', '>=', '=' or '<>'";
    if (sort == SORT_CLAUSE && phrase->span.end == parser->previous.end)
        return parser_unexpected(parser, relation);
    if (sort == SORT_CLAUSE)
        return parser_report(parser, DIAGNOSTIC_SYNTAX, phrase->span,
                             "this is a term, not a formula; follow it with %s", relation);
    return parser_report(parser, DIAGNOSTIC_SYNTAX, phrase->span,
                         phrase->sort == SORT_CLAUSE
                             ? "this is a formula, not a term; join formulas with '/\\', and write "
                               "a range as 'x in [a,b]'"
                             : "a relative error is not a term; write 'a -/ b in [l,u]', "
                               "'a -/ b in ?' or '|a -/ b| <= u'");
}

static bool read_ends(Parser *parser, const Phrase *subject, TermId *lower, TermId *upper)
{
    TokenKind relation = parser->previous.kind;
    if (relation == TOKEN_IN)
        return parser_expect(parser, TOKEN_OPEN_RANGE, "'[' or '?'") &&
               parser_number(parser, lower) && parser_expect(parser, TOKEN_COMMA, "','") &&
               parser_number(parser, upper) && parser_expect(parser, TOKEN_CLOSE_RANGE, "']'");
    if (!parser_number(parser, relation == TOKEN_AT_MOST ? upper : lower))
        return false;
    if (subject->sort == SORT_ABS_RELATIVE) {
        mpq_neg(parser->scratch, term_value(parser->store, *upper));
        *lower = term_constant(parser->store, parser->scratch);
    }
    return true;
}

bool parser_enclosure(Parser *parser, Phrase *phrase)
{
    Store *store = parser->store;
    TokenKind relation = parser->token.kind;
    if (!(phrase->sort == SORT_RELATIVE && relation == TOKEN_IN) &&
        !(phrase->sort == SORT_ABS_RELATIVE && relation == TOKEN_AT_MOST) &&
        !parser_require(parser, phrase, SORT_TERM))
        return false;
    parser_advance(parser);
    uint32_t range_start = parser->token.start;
    TermId lower = NONE, upper = NONE;
    bool asks = relation == TOKEN_IN && parser_take(parser, TOKEN_QUESTION);
    if (!asks && !read_ends(parser, phrase, &lower, &upper))
        return false;
    if (lower != NONE && upper != NONE &&
        mpq_cmp(term_value(store, lower), term_value(store, upper)) > 0)
        parser_report(parser, DIAGNOSTIC_EMPTY_RANGE, parser_span_from(parser, range_start),
                      "this range is an empty interval: its lower end exceeds its upper end");
    FormulaId atom = asks ? formula_make(store, FORMULA_ASK, phrase->id, phrase->reference)
                          : formula_range(store, phrase->id, phrase->reference, lower, upper);
    Span span = parser_span_from(parser, phrase->span.start);
    Span subject = phrase->sort == SORT_TERM ? phrase->span : parser->relative;
    *phrase = (Phrase){SORT_CLAUSE, parser_add_clause(parser, atom, NONE, NONE, span), NONE, span};
    array_last(&parser->script->clauses).subject = subject;
    return true;
}

bool parser_relate(Parser *parser, TokenKind relation, Phrase *left, const Phrase *right)
{
    Store *store = parser->store;
    Sort sort = relation == TOKEN_EQUAL || relation == TOKEN_DIFFERENT ? SORT_TERM : SORT_CLAUSE;
    if (!parser_require(parser, left, sort) || !parser_require(parser, right, sort))
        return false;
    Span span = {left->span.start, right->span.end, parser->origin};
    ClauseId clause;
    if (sort == SORT_TERM) {
        FormulaId equal = formula_make(store, FORMULA_EQUAL, left->id, right->id);
        clause = parser_add_clause(parser, equal, NONE, NONE, span);
        if (relation == TOKEN_DIFFERENT)
            clause = parser_add_clause(parser, formula_make(store, FORMULA_NOT, equal, NONE),
                                       clause, NONE, span);
    } else {
        const Clause *clauses = parser->script->clauses.items;
        FormulaKind kind = relation == TOKEN_AND  ? FORMULA_AND
                           : relation == TOKEN_OR ? FORMULA_OR
                                                  : FORMULA_IMPLIES;
        FormulaId joined =
            formula_make(store, kind, clauses[left->id].formula, clauses[right->id].formula);
        clause = parser_add_clause(parser, joined, left->id, right->id, span);
    }
    *left = (Phrase){SORT_CLAUSE, clause, NONE, span};
    return true;
}

void parser_check_questions(Parser *parser, ClauseId first, ClauseId root)
{
    const Clause *clauses = parser->script->clauses.items;
    bool *negative = memory_allocate(root - first + 1, sizeof *negative);
    for (ClauseId id = root + 1; id-- > first;) {
        FormulaKind kind = formula_at(parser->store, clauses[id].formula).kind;
        bool here = negative[id - first];
        if (kind == FORMULA_ASK && here)
            parser_report(parser, DIAGNOSTIC_MISPLACED_QUESTION, clauses[id].span,
                          "'in ?' can only be a conclusion; give this hypothesis a range");
        if (clauses[id].left != NONE)
            negative[clauses[id].left - first] =
                here != (kind == FORMULA_NOT || kind == FORMULA_IMPLIES);
        if (clauses[id].right != NONE)
            negative[clauses[id].right - first] = here;
    }
    free(negative);
}
