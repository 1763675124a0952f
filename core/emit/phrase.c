#include "emit/phrase.h"

#include "term/comparison.h"

#include <string.h>

typedef enum {
    PIECE_TEXT,
    PIECE_TERM,
    PIECE_BODY,
    PIECE_SIZE,
    PIECE_FORMAT,
    PIECE_FORMULA
} PieceKind;

typedef struct {
    PieceKind kind;
    uint32_t id; /* a term, a formula or a rounding; the length of a text */
    int level;
    const char *bytes;
} Piece;

typedef struct {
    Text *text;
    const Statement *statement;
    ARRAY(Piece) pending; /* the next piece is the last */
} Writer;

static void push(Writer *writer, PieceKind kind, uint32_t id, int level)
{
    array_push(&writer->pending, ((Piece){kind, id, level, NULL}));
}

static void push_bytes(Writer *writer, const char *bytes, size_t length)
{
    array_push(&writer->pending, ((Piece){PIECE_TEXT, (uint32_t)length, 0, bytes}));
}

static void push_text(Writer *writer, const char *string)
{
    push_bytes(writer, string, strlen(string));
}

static void parenthesise(Writer *writer, int level, int allowed)
{
    if (level <= allowed)
        return;
    text_append(writer->text, writer->statement->dialect->open);
    push_text(writer, writer->statement->dialect->close);
}

/* What the places of a pattern stand for. */
typedef struct {
    Piece left, right;
    TermId lower, upper;
    FormulaId atom; /* or a term's parameter: a condition or a rounding */
    const char *function, *word;
} Places;

static void push_pattern(Writer *writer, const Notation *notation, const Places *places)
{
    const char *pattern = notation->pattern;
    size_t end = strlen(pattern);
    for (size_t i = end; i-- > 0;) {
        if (pattern[i] != '$')
            continue;
        push_bytes(writer, pattern + i + 2, end - i - 2);
        end = i;
        char place = pattern[i + 1];
        if (place == '1' || place == '2')
            array_push(&writer->pending, place == '1' ? places->left : places->right);
        else if (place == 'l' || place == 'h')
            push(writer, PIECE_BODY, place == 'l' ? places->lower : places->upper, notation->left);
        else if (place == 'w' && places->word)
            push_text(writer, places->word);
        else if (place == 'c')
            push(writer, PIECE_FORMULA, places->atom, ANY_LEVEL);
        else if (place == 'x')
            push(writer, PIECE_FORMAT, places->atom, 0);
        else if (place == 'k')
            push(writer, PIECE_SIZE, places->atom, 0);
        else
            push_text(writer, place == 'f' && places->function ? places->function
                                                               : writer->statement->spare);
    }
    push_bytes(writer, pattern, end);
}

static void write_constant(Writer *writer, TermId constant, int allowed)
{
    const Statement *statement = writer->statement;
    Text digits = {0};
    int level = statement->dialect->constant(&digits, term_value(statement->store, constant));
    parenthesise(writer, level, allowed);
    text_append(writer->text, text_string(&digits));
    text_clear(&digits);
}

static void write_body(Writer *writer, TermId id, int allowed)
{
    const Statement *statement = writer->statement;
    Term term = term_at(statement->store, id);
    if (term.kind == TERM_CONSTANT) {
        write_constant(writer, id, allowed);
        return;
    }
    if (term.kind == TERM_VARIABLE) {
        text_append(writer->text, term_name(statement->store, id));
        return;
    }
    Notation own = statement->dialect->operation(term.kind);
    const Notation *notation = &own;
    parenthesise(writer, notation->level, allowed);
    if (term.kind == TERM_INEXACT) {
        TermId arguments[INEXACT_MAX_ARITY];
        text_append(writer->text, statement_function(statement, id)->name);
        for (uint32_t i = inexact_arguments(arguments, statement->store, id); i-- > 0;) {
            push(writer, PIECE_TERM, arguments[i], notation->left);
            push_text(writer, " ");
        }
        return;
    }
    Places places = {.left = {PIECE_TERM, term.left, notation->left, NULL},
                     .right = {PIECE_TERM, term.right, notation->right, NULL},
                     .atom = term.parameter,
                     .word = operators[term.kind].word};
    if (term.kind == TERM_ROUND || term.kind == TERM_ULP) {
        const NamedRounding *named = statement_rounding(statement, id);
        places.function =
            named ? named->name : direction_name(term_rounding(statement->store, id).direction);
    }
    push_pattern(writer, notation, &places);
}

static NotationKind notation_of(Formula formula)
{
    switch (formula.kind) {
    case FORMULA_IN:
        if (formula.lower == NONE)
            return formula.upper == NONE ? NOTATION_UNBOUNDED : NOTATION_AT_MOST;
        return formula.upper == NONE ? NOTATION_AT_LEAST : NOTATION_BETWEEN;
    case FORMULA_RELATIVE:
        return formula.spelling == SPELLING_SCALED ? NOTATION_SCALED : NOTATION_RELATIVE;
    case FORMULA_EQUAL:
        return NOTATION_EQUAL;
    case FORMULA_FIX:
        return NOTATION_FIX;
    case FORMULA_FLT:
        return NOTATION_FLT;
    case FORMULA_NOT:
        return NOTATION_NOT;
    case FORMULA_AND:
        return NOTATION_AND;
    case FORMULA_OR:
        return NOTATION_OR;
    case FORMULA_IMPLIES:
        return NOTATION_IMPLIES;
    case FORMULA_ASK:
        break;
    }
    return NOTATION_UNBOUNDED;
}

/* A number that is an atom's end is written out, even if it has a name. */
static void write_comparison(Writer *writer, Comparison comparison, int allowed)
{
    const Statement *statement = writer->statement;
    const Notation *notation =
        &statement->dialect
             ->notations[NOTATION_GREATER_EQUAL + 2 * comparison.is_upward + comparison.is_strict];
    bool ends_right = term_kind(statement->store, comparison.right) == TERM_CONSTANT;
    bool ends_left = !ends_right && term_kind(statement->store, comparison.left) == TERM_CONSTANT;
    parenthesise(writer, notation->level, allowed);
    push_pattern(writer, notation,
                 &(Places){.left = {ends_left ? PIECE_BODY : PIECE_TERM, comparison.left,
                                    notation->left, NULL},
                           .right = {ends_right ? PIECE_BODY : PIECE_TERM, comparison.right,
                                     notation->right, NULL}});
}

static void write_formula(Writer *writer, FormulaId id, int allowed)
{
    const Statement *statement = writer->statement;
    Comparison comparison;
    if (comparison_read(&comparison, statement->store, id)) {
        write_comparison(writer, comparison, allowed);
        return;
    }
    Formula formula = formula_at(statement->store, id);
    const Notation *notation = &statement->dialect->notations[notation_of(formula)];
    if (formula.spelling == SPELLING_SCALED)
        formula.left = term_at(statement->store, formula.left).left;
    parenthesise(writer, notation->level, allowed);
    PieceKind kind = formula_is_atom(formula) ? PIECE_TERM : PIECE_FORMULA;
    Places places = {.left = {kind, formula.left, notation->left, NULL},
                     .right = {kind, formula.right, notation->right, NULL},
                     .lower = formula.lower,
                     .upper = formula.upper,
                     .atom = id};
    if (statement->dialect->flattens &&
        (formula.kind == FORMULA_AND || formula.kind == FORMULA_OR) &&
        formula_at(statement->store, formula.left).kind == formula.kind)
        places.left.level = notation->level;
    push_pattern(writer, notation, &places);
}

static void write_phrase(Text *text, const Statement *statement, Piece first)
{
    Writer writer = {.text = text, .statement = statement};
    array_push(&writer.pending, first);
    while (writer.pending.count) {
        Piece piece = array_pop(&writer.pending);
        const char *name = piece.kind == PIECE_TERM ? statement_name(statement, piece.id) : NULL;
        if (name)
            text_append(text, name);
        else if (piece.kind == PIECE_TEXT)
            text_append_bytes(text, piece.bytes, piece.id);
        else if (piece.kind == PIECE_SIZE)
            statement->dialect->size(text, formula_at(statement->store, piece.id).size);
        else if (piece.kind == PIECE_FORMAT)
            statement->dialect->format(text, statement->store->roundings.items[piece.id]);
        else if (piece.kind == PIECE_FORMULA)
            write_formula(&writer, piece.id, piece.level);
        else
            write_body(&writer, piece.id, piece.level);
    }
    array_clear(&writer.pending);
}

void phrase_term(Text *text, const Statement *statement, TermId term, int level)
{
    write_phrase(text, statement, (Piece){PIECE_TERM, term, level, NULL});
}

void phrase_definition(Text *text, const Statement *statement, TermId term, int level)
{
    write_phrase(text, statement, (Piece){PIECE_BODY, term, level, NULL});
}

void phrase_formula(Text *text, const Statement *statement, FormulaId formula, int level)
{
    write_phrase(text, statement, (Piece){PIECE_FORMULA, formula, level, NULL});
}

void phrase_theorem(Text *text, const Statement *statement, const Theorem *theorem, Binder *bind)
{
    const Dialect *dialect = statement->dialect;
    for (uint32_t i = 0; i < statement->functions.count; i++) {
        const NamedFunction *function = &statement->functions.items[i];
        text_append(text, "(");
        bind(text, statement, function->parameters, function->arity);
        text_append(text, " ");
        phrase_formula(text, statement, function->contract, ANY_LEVEL);
        text_append(text, dialect->after_contract);
    }
    for (uint32_t i = 0; i < theorem->assumptions.count; i++) {
        text_append(text, dialect->before_assumption);
        phrase_formula(text, statement, theorem->assumptions.items[i], dialect->assumption_level);
        text_append(text, dialect->after_assumption);
    }
    phrase_formula(text, statement, theorem->statement, ANY_LEVEL);
}

void phrase_renamings(Text *text, const Statement *statement)
{
    for (uint32_t i = 0; i < statement->renamings.count; i++)
        text_format(text, "(* The script's %s is called %s here. *)\n",
                    statement->renamings.items[i].original, statement->renamings.items[i].name);
}
