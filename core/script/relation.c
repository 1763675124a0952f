/* Ranges and comparisons: how terms become clauses. */
#include "script/parser.h"
#include "term/comparison.h"

static Span span_across(const Phrase *first, const Phrase *last)
{
    return (Span){first->span.start, last->span.end, first->span.origin};
}

/* The clauses of an atom, or of the negation of one. */
static ClauseId add_literal(Parser *parser, FormulaId id, Span span, Span subject)
{
    Formula formula = formula_at(parser->store, id);
    ClauseId atom = formula.kind == FORMULA_NOT
                        ? parser_add_clause(parser, formula.left, NONE, NONE, span)
                        : NONE;
    ClauseId clause = parser_add_clause(parser, id, atom, NONE, span);
    parser->script->clauses.items[clause].subject = subject;
    return clause;
}

static Phrase comparison_of(Parser *parser, TokenKind relation, const Phrase *left,
                            const Phrase *right, Span span)
{
    Store *store = parser->store;
    if (relation == TOKEN_EQUAL || relation == TOKEN_DIFFERENT) {
        FormulaId formula = formula_make(store, FORMULA_EQUAL, left->id, right->id);
        if (relation == TOKEN_DIFFERENT)
            formula = formula_make(store, FORMULA_NOT, formula, NONE);
        return phrase_of(SORT_CLAUSE, add_literal(parser, formula, span, span), span);
    }
    Comparison comparison = {left->id, parser_fold(parser, right->id),
                             relation == TOKEN_AT_MOST || relation == TOKEN_LESS,
                             relation == TOKEN_LESS || relation == TOKEN_GREATER};
    bool bounds_left = term_kind(store, comparison.right) == TERM_CONSTANT;
    if (!bounds_left)
        comparison.left = parser_fold(parser, left->id);
    FormulaId formula = comparison_formula(store, comparison);
    return phrase_of(SORT_CLAUSE,
                     add_literal(parser, formula, span, bounds_left ? left->span : right->span),
                     span);
}

/* An atom on the subject, whose ends are constants, or both NONE for a `?`. */
static void state_range(Parser *parser, Phrase *subject, TermId lower, TermId upper, Span range)
{
    Store *store = parser->store;
    if (lower != NONE && mpq_cmp(term_value(store, lower), term_value(store, upper)) > 0)
        parser_report(parser, DIAGNOSTIC_EMPTY_RANGE, range,
                      "this range is an empty interval: its lower end exceeds its upper end");
    FormulaId atom = lower == NONE
                         ? formula_make(store, FORMULA_ASK, subject->id, subject->reference)
                         : formula_range(store, subject->id, subject->reference, lower, upper);
    Span span = {subject->span.start, range.end, parser->origin};
    ClauseId clause = add_literal(parser, formula_spelt(store, atom, subject->spelling), span,
                                  subject->sort == SORT_TERM ? subject->span : parser->relative);
    *subject = phrase_of(SORT_CLAUSE, clause, span);
    parser->slashes = (Token){0};
}

static bool require_number(Parser *parser, const Phrase *end, TermId *constant)
{
    *constant = parser_fold(parser, end->id);
    return term_kind(parser->store, *constant) == TERM_CONSTANT ||
           parser_report(parser, DIAGNOSTIC_SYNTAX, end->span,
                         "a bound on '-/' or '//' is a number; to bound an error by a term, "
                         "write '|a - b| <= t * |b|'");
}

bool parser_enclose(Parser *parser, Phrase *subject, const Phrase *ends, uint32_t range_start)
{
    Span range = parser_span_from(parser, range_start);
    TermId lower = NONE, upper = NONE;
    if (ends && !(parser_require(parser, &ends[0], SORT_TERM) &&
                  parser_require(parser, &ends[1], SORT_TERM)))
        return false;
    if (ends && subject->sort == SORT_TERM &&
        (term_kind(parser->store, parser_fold(parser, ends[0].id)) != TERM_CONSTANT ||
         term_kind(parser->store, parser_fold(parser, ends[1].id)) != TERM_CONSTANT)) {
        Span span = parser_span_from(parser, subject->span.start);
        Phrase above = comparison_of(parser, TOKEN_AT_MOST, &ends[0], subject, span);
        Phrase below = comparison_of(parser, TOKEN_AT_MOST, subject, &ends[1], span);
        *subject = above;
        return parser_connect(parser, TOKEN_AND, subject, &below);
    }
    if (ends &&
        !(require_number(parser, &ends[0], &lower) && require_number(parser, &ends[1], &upper)))
        return false;
    state_range(parser, subject, lower, upper, range);
    return true;
}

/* |a -/ b| <= bound */
static bool bound_magnitude(Parser *parser, Phrase *subject, const Phrase *bound)
{
    TermId upper;
    if (!require_number(parser, bound, &upper))
        return false;
    mpq_neg(parser->scratch, term_value(parser->store, upper));
    state_range(parser, subject, term_constant(parser->store, parser->scratch), upper, bound->span);
    return true;
}

bool parser_compare(Parser *parser, TokenKind relation, Phrase *left, const Phrase *right)
{
    if (left->sort == SORT_ABS_RELATIVE && relation == TOKEN_AT_MOST)
        return parser_require(parser, right, SORT_TERM) && bound_magnitude(parser, left, right);
    bool is_chain = left->sort == SORT_CLAUSE && left->reference != NONE;
    Phrase first = *left;
    if (is_chain)
        first = phrase_of(SORT_TERM, left->reference,
                          (Span){left->link, left->span.end, parser->origin});
    if (!parser_require(parser, &first, SORT_TERM) || !parser_require(parser, right, SORT_TERM))
        return false;
    Phrase link = comparison_of(parser, relation, &first, right, span_across(&first, right));
    if (is_chain)
        parser_connect(parser, TOKEN_AND, left, &link);
    else
        *left = link;
    left->reference = right->id;
    left->link = right->span.start;
    return true;
}
