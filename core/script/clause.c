/* Clauses, their connectives, and the sorts of phrases. */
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
    if (parser_report_slashes(parser))
        return false;
    const char *relation = "'in' or a comparison";
    if (sort == SORT_CLAUSE && phrase->span.end == parser->previous.end)
        return parser_unexpected(parser, relation);
    if (sort == SORT_CLAUSE)
        return parser_report(parser, DIAGNOSTIC_SYNTAX, phrase->span,
                             "this is a term, not a formula; follow it with %s", relation);
    return parser_report(parser, DIAGNOSTIC_SYNTAX, phrase->span,
                         phrase->sort == SORT_CLAUSE
                             ? "this is a formula, not a term; join formulas with '/\\', and write "
                               "a range as 'x in [a,b]'"
                         : phrase->spelling == SPELLING_SCALED
                             ? "a ratio with '//' is not a term; write 'a // b in [l,u]', "
                               "'a // b in ?' or '|a // b| <= u'; a comment starts with '#'"
                             : "a relative error is not a term; write 'a -/ b in [l,u]', "
                               "'a -/ b in ?' or '|a -/ b| <= u'");
}

bool parser_connect(Parser *parser, TokenKind connective, Phrase *left, const Phrase *right)
{
    if (!parser_require(parser, left, SORT_CLAUSE) || !parser_require(parser, right, SORT_CLAUSE))
        return false;
    Span span = {left->span.start, right->span.end, parser->origin};
    const Clause *clauses = parser->script->clauses.items;
    FormulaKind kind = connective == TOKEN_AND  ? FORMULA_AND
                       : connective == TOKEN_OR ? FORMULA_OR
                                                : FORMULA_IMPLIES;
    FormulaId joined =
        formula_make(parser->store, kind, clauses[left->id].formula, clauses[right->id].formula);
    *left =
        phrase_of(SORT_CLAUSE, parser_add_clause(parser, joined, left->id, right->id, span), span);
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
