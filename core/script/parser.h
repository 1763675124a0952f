/* The state shared by the parts of the parser. Private to core/script.
 *
 * A function that returns false has reported an error and lost its place; the statement's parser
 * then skips ahead. After a lesser error, such as an empty range, parsing just goes on. */
#pragma once

#include "base/deadline.h"
#include "script/lexer.h"
#include "term/script.h"

typedef struct {
    bool is_inexact;
    Rounding rounding;
    Inexact inexact;
} Function;

typedef enum {
    SORT_TERM,
    SORT_RELATIVE,     /* a -/ b or a // b */
    SORT_ABS_RELATIVE, /* the same between bars */
    SORT_CLAUSE,
} Sort;

typedef struct {
    Sort sort;
    uint32_t id;       /* a term or a clause */
    TermId reference;  /* the b of a -/ b, or of a < b without parentheses; else NONE */
    Span span;         /* with its parentheses */
    Spelling spelling; /* of a relative error; a // b is a + b -/ b */
    uint32_t link;     /* where the b of a < b starts, for a chain to go on from it */
} Phrase;

static inline Phrase phrase_of(Sort sort, uint32_t id, Span span)
{
    return (Phrase){.sort = sort, .id = id, .reference = NONE, .span = span};
}

/* A function whose name is not reserved. */
typedef struct {
    const char *word; /* NULL for none */
    TermKind kind;    /* of the term that it makes */
    bool abbreviates; /* pow and ulps */
    ClauseId clauses; /* how many there were before its operands */
} Builtin;

/* An operator or a bracket that waits for its operands. */
typedef struct {
    Token token;
    int level;      /* of precedence; 0 for a bracket */
    uint32_t first; /* for a bracket: how many phrases precede its contents */
    Function function;
    Builtin builtin;
} Pending;

typedef struct {
    Script *script;
    Store *store;
    Deadline *deadline;
    Diagnostics *diagnostics;
    const char *text;
    uint32_t length, origin;
    bool is_addition; /* the text is not the script's: record no symbol or occurrence */
    Token token, previous;
    const Function *implicit; /* the rounding of `y rnd= ...` */
    ARRAY(Phrase) phrases;
    ARRAY(Pending) pending;
    Span relative;  /* the last a -/ b, without the brackets around it */
    Token slashes;  /* the last `//` of this phrase, until it has its range */
    uint32_t depth; /* open brackets */
    uint32_t errors, warnings[DIAGNOSTIC_COUNT];
    size_t literal_bytes;
    mpq_t scratch;
} Parser;

/* For "%.*s": a token's text, cut short if it is long. */
#define TOKEN_TEXT(parser, token)                                                                  \
    (int)((token).end - (token).start < 60 ? (token).end - (token).start : 60),                    \
        (parser)->text + (token).start

/* parser.c: the cursor */

void parser_init(Parser *parser, Script *script, Store *store, const char *text, size_t length,
                 Deadline *deadline, Diagnostics *diagnostics);
/* Reads the first token. False if the text is too long. */
bool parser_start(Parser *parser);
/* Returns whether there was no error. */
bool parser_finish(Parser *parser);
/* Polls the deadline. Past it, the parse has failed, the text ends, and nothing is reported. */
bool parser_is_late(Parser *parser);
void parser_advance(Parser *parser);
Token parser_peek(const Parser *parser, Token after);
bool parser_take(Parser *parser, TokenKind kind);
Span parser_span(const Parser *parser, Token token);
/* From `start` to the end of the last token taken. */
Span parser_span_from(const Parser *parser, uint32_t start);
/* An error or a warning, by its kind. Returns false. After too many errors, the text ends. */
__attribute__((format(printf, 4, 5))) bool parser_report(Parser *parser, DiagnosticKind kind,
                                                         Span span, const char *format, ...);

/* symbol.c */

/* NONE if the name is new. */
uint32_t parser_find_symbol(const Parser *parser, Token name);
uint32_t parser_add_symbol(Parser *parser, Token name, Symbol symbol);
void parser_record(Parser *parser, Span span, TermId term, uint32_t symbol);

/* mistake.c */

/* Reports the current token, with the likely cause and its fix. Returns false. */
bool parser_unexpected(Parser *parser, const char *expected);
/* Reports `name(` or `name<`, where the name is no operator. Returns false. */
bool parser_unknown_function(Parser *parser, Token name);
/* Takes a token of that kind, or reports the one that is there. */
bool parser_expect(Parser *parser, TokenKind kind, const char *expected);

/* habit.c: each returns whether it has explained an error that is about to be reported. */

bool parser_report_habit(Parser *parser);
/* Only a `//` that was meant to start a comment. */
bool parser_report_slashes(Parser *parser);

/* number.c */

/* A number with an optional sign. */
bool parser_number(Parser *parser, TermId *constant);
/* A number that must be an integer within limits; `what` names it in the message. */
bool parser_integer(Parser *parser, int32_t *value, long least, long greatest, const char *what);

/* The constant that a short expression of numbers comes to; else the term itself. */
TermId parser_fold(Parser *parser, TermId term);
/* Counts the number in `scratch` toward the limit on all literals, and the deadline. */
bool parser_afford(Parser *parser, Span span);

/* function.c */

bool parser_names_operator(const Parser *parser, Token name);
/* The current token names an operator. */
bool parser_operator(Parser *parser, Function *function);
/* Reports a call with the wrong number of operands. */
bool parser_check_arity(Parser *parser, Span call, unsigned arity, unsigned count);
unsigned function_arity(const Function *function);
TermId parser_apply(Parser *parser, const Function *function, const TermId *arguments);

/* builtin.c */

/* The function that the name has before a parenthesis; its word is NULL if there is none. */
Builtin builtin_named(const Parser *parser, Token name);
/* Reads the rounding that ulp and ulps take first, with its comma. */
bool builtin_open(Parser *parser, Pending *call);
/* The exact term, from the phrases after `call->first`. */
bool builtin_close(Parser *parser, const Pending *call, Span span, TermId *term);

/* expression.c */

/* The longest term, relative error or formula. An arrow after a term is left for a hint. */
bool parser_phrase(Parser *parser, Phrase *phrase);
bool parser_term(Parser *parser, TermId *term);
/* A whole formula, with its `?` checked. */
bool parser_formula(Parser *parser, ClauseId *root);

/* clause.c */

ClauseId parser_add_clause(Parser *parser, FormulaId formula, ClauseId left, ClauseId right,
                           Span span);
/* Reports a phrase of another sort, where SORT_TERM or SORT_CLAUSE is needed. */
bool parser_require(Parser *parser, const Phrase *phrase, Sort sort);
/* Joins two clauses, into the first, by a connective. */
bool parser_connect(Parser *parser, TokenKind connective, Phrase *left, const Phrase *right);
/* Reports each misplaced `?` in the formula whose clauses are those from `first` to `root`. */
void parser_check_questions(Parser *parser, ClauseId first, ClauseId root);

/* relation.c: each turns its first phrase into a clause. */

/* `subject in [ends[0], ends[1]]`, or `subject in ?` for NULL; the last token has been taken. */
bool parser_enclose(Parser *parser, Phrase *subject, const Phrase *ends, uint32_t range_start);
/* By a token that compares. If the left is a comparison, the chain goes on. */
bool parser_compare(Parser *parser, TokenKind relation, Phrase *left, const Phrase *right);

/* power.c */

/* Reads `^ n` after the base, and gives the exact power. */
bool parser_power(Parser *parser, TermId base, TermId *power);

/* definition.c, hint.c: each reads as many as there are, recovering from errors. */

void parser_definitions(Parser *parser);
void parser_hints(Parser *parser);

/* lint.c */

/* Warns of variables that look like slips, in a script without errors. */
void parser_lint(Parser *parser);
