/* Terms and formulas, printed from an explicit stack of what remains to be written. */
#include "term/print.h"

#include "term/comparison.h"

#include <string.h>

enum { DEFAULT_LIMIT = 1 << 20 };
/* A piece is bracketed if it binds less tightly than its place needs. */
enum { TERM_ANY, TERM_PRODUCT, TERM_FACTOR, TERM_BASE };
enum { FORMULA_ANY, FORMULA_DISJUNCTION, FORMULA_CONJUNCTION, FORMULA_LITERAL };

typedef struct {
    enum {
        PIECE_WORD,
        PIECE_TERM,
        PIECE_NUMBER,
        PIECE_INTEGER,
        PIECE_FORMULA,
        PIECE_OPERATOR
    } kind;
    uint32_t id;
    int level; /* or the value of an integer */
    const char *word;
} Piece;

typedef struct {
    Text *text;
    const Printer *printer;
    const Store *store;
    ARRAY(Piece) pending;
} Writer;

#define WORD(string) ((Piece){PIECE_WORD, 0, 0, string})
#define TERM(id, level) ((Piece){PIECE_TERM, id, level, NULL})
#define NUMBER(id) ((Piece){PIECE_NUMBER, id, 0, NULL})
#define INTEGER(value) ((Piece){PIECE_INTEGER, 0, value, NULL})
#define FORMULA(id, level) ((Piece){PIECE_FORMULA, id, level, NULL})
#define OPERATOR(id) ((Piece){PIECE_OPERATOR, id, 0, NULL})
/* The pieces come next, in this order. */
#define WRITE(writer, ...)                                                                         \
    schedule(writer, (const Piece[]){__VA_ARGS__}, COUNT_OF(((const Piece[]){__VA_ARGS__})))

static void schedule(Writer *writer, const Piece *pieces, size_t count)
{
    while (count--)
        if (pieces[count].kind != PIECE_WORD || *pieces[count].word)
            array_push(&writer->pending, pieces[count]);
}

static void write_infix(Writer *writer, Piece left, const char *symbol, Piece right, bool bracket)
{
    WRITE(writer, WORD(bracket ? "(" : ""), left, WORD(symbol), right, WORD(bracket ? ")" : ""));
}

void print_rounding(Text *text, Rounding rounding)
{
    if (rounding_is_fixed(rounding))
        text_append(text, "fixed<");
    else
        text_format(text, "float<%d,", rounding.precision);
    if (rounding_underflows(rounding))
        text_format(text, "%d,", rounding.min_exponent);
    text_format(text, "%s>", direction_name(rounding.direction));
}

static void write_operator(Writer *writer, TermId id)
{
    Text *text = writer->text;
    const char *name =
        writer->printer->spell_operators
            ? NULL
            : script_operator_name(writer->printer->script, writer->printer->store, id);
    if (name) {
        text_append(text, name);
    } else if (term_kind(writer->store, id) != TERM_INEXACT) {
        print_rounding(text, term_rounding(writer->store, id));
    } else {
        Inexact inexact = term_inexact_operator(writer->store, id);
        text_append(text, inexact_name(inexact.kind));
        if (inexact.min_exponent != NO_MIN_EXPONENT)
            text_format(text, "<%d,%d>", inexact.precision, inexact.min_exponent);
        else if (inexact.precision)
            text_format(text, "<%d>", inexact.precision);
    }
}

static void write_call(Writer *writer, TermId id)
{
    TermId arguments[INEXACT_MAX_ARITY] = {term_at(writer->store, id).left};
    uint32_t count = term_kind(writer->store, id) == TERM_ROUND
                         ? 1
                         : inexact_arguments(arguments, writer->store, id);
    write_operator(writer, id);
    WRITE(writer, WORD(")"));
    while (count--)
        WRITE(writer, WORD(count ? ", " : "("), TERM(arguments[count], TERM_ANY));
}

static void write_constant(Writer *writer, TermId id, int level)
{
    Text number = {0};
    print_rational(&number, term_value(writer->store, id));
    bool bracket = level >= TERM_FACTOR && strchr(text_string(&number), '/');
    text_format(writer->text, bracket ? "(%s)" : "%s", text_string(&number));
    text_clear(&number);
}

static const char *name_of(const Writer *writer, TermId id)
{
    return writer->printer->script ? script_name_of(writer->printer->script, id) : NULL;
}

static void write_operation(Writer *writer, Term term, int own, int level)
{
    WRITE(writer, WORD(own < level ? "(" : ""), TERM(term.left, own), WORD(" "),
          WORD(operators[term.kind].infix), WORD(" "), TERM(term.right, own + 1),
          WORD(own < level ? ")" : ""));
}

static bool write_power(Writer *writer, TermId id, int level)
{
    const Script *script = writer->printer->script;
    uint32_t place = script ? map_get(&script->term_powers, id) : NONE;
    if (place == NONE)
        return false;
    WrittenPower power = script->powers.items[place];
    write_infix(writer, TERM(power.base, TERM_BASE), "^", INTEGER(power.exponent),
                level == TERM_BASE);
    return true;
}

/* (s - t) / ulp(op, t), or exp(t * log(s)). */
static void write_abbreviation(Writer *writer, Term term)
{
    Term inner = term_at(writer->store, term.left);
    if (term.kind == TERM_DIVIDE)
        WRITE(writer, WORD("ulps("), OPERATOR(term.right), WORD(", "), TERM(inner.left, TERM_ANY),
              WORD(", "), TERM(inner.right, TERM_ANY), WORD(")"));
    else
        WRITE(writer, WORD("pow("), TERM(term_at(writer->store, inner.right).left, TERM_ANY),
              WORD(", "), TERM(inner.left, TERM_ANY), WORD(")"));
}

static void write_word(Writer *writer, TermId id, Term term)
{
    text_format(writer->text, "%s(", operators[term.kind].word);
    WRITE(writer, WORD(")"));
    if (term.right != NONE)
        WRITE(writer, WORD(", "), TERM(term.right, TERM_ANY));
    if (term.kind != TERM_PI)
        WRITE(writer, TERM(term.left, TERM_ANY));
    if (term.kind == TERM_IF)
        WRITE(writer, FORMULA(term.parameter, FORMULA_ANY), WORD(", "));
    if (term.kind == TERM_ULP)
        WRITE(writer, OPERATOR(id), WORD(", "));
}

static void write_term(Writer *writer, TermId id, int level)
{
    Term term = term_at(writer->store, id);
    const char *name = name_of(writer, id);
    if (name) {
        text_append(writer->text, name);
        return;
    }
    if (write_power(writer, id, level))
        return;
    if (script_abbreviates(writer->printer->script, id)) {
        write_abbreviation(writer, term);
        return;
    }
    if (level == TERM_BASE && (term.kind == TERM_NEGATE || term.kind == TERM_CONSTANT)) {
        WRITE(writer, WORD("("), TERM(id, TERM_ANY), WORD(")"));
        return;
    }
    switch (term.kind) {
    case TERM_VARIABLE:
        text_append(writer->text, term_name(writer->store, id));
        break;
    case TERM_CONSTANT:
        write_constant(writer, id, level);
        break;
    case TERM_NEGATE:
        if (term_kind(writer->store, term.left) == TERM_CONSTANT && !name_of(writer, term.left))
            WRITE(writer, WORD("-("), NUMBER(term.left), WORD(")"));
        else
            WRITE(writer, WORD("-"), TERM(term.left, TERM_FACTOR));
        break;
    case TERM_ABS:
        WRITE(writer, WORD("|"), TERM(term.left, TERM_ANY), WORD("|"));
        break;
    case TERM_SQRT:
        WRITE(writer, WORD("sqrt("), TERM(term.left, TERM_ANY), WORD(")"));
        break;
    case TERM_ROUND:
    case TERM_INEXACT:
        write_call(writer, id);
        break;
    case TERM_ANY_WORD:
        write_word(writer, id, term);
        break;
    case TERM_ADD:
    case TERM_SUBTRACT:
        write_operation(writer, term, TERM_ANY, level);
        break;
    case TERM_MULTIPLY:
    case TERM_DIVIDE:
        write_operation(writer, term, TERM_PRODUCT, level);
        break;
    }
}

static void write_subject(Writer *writer, TermId subject, TermId reference, Spelling spelling)
{
    bool is_scaled = spelling == SPELLING_SCALED;
    if (reference != NONE)
        WRITE(writer, WORD(is_scaled ? " // " : " -/ "), TERM(reference, TERM_ANY));
    WRITE(writer, TERM(is_scaled ? term_at(writer->store, subject).left : subject, TERM_ANY));
}

static void write_enclosure(Writer *writer, Formula atom)
{
    if (atom.lower != NONE && atom.upper != NONE)
        WRITE(writer, WORD(" in ["), NUMBER(atom.lower), WORD(", "), NUMBER(atom.upper), WORD("]"));
    else if (atom.lower != NONE)
        WRITE(writer, WORD(" >= "), NUMBER(atom.lower));
    else if (atom.upper != NONE)
        WRITE(writer, WORD(" <= "), NUMBER(atom.upper));
    else
        WRITE(writer, WORD(" in ?"));
    write_subject(writer, atom.left, atom.right, atom.spelling);
}

static void write_formula(Writer *writer, FormulaId id, int level)
{
    Formula formula = formula_at(writer->store, id);
    uint32_t left = formula.left, right = formula.right;
    Comparison comparison;
    if (comparison_read(&comparison, writer->store, id)) {
        WRITE(writer, TERM(comparison.left, TERM_ANY), WORD(" "),
              WORD(comparison_symbol(comparison)), WORD(" "), TERM(comparison.right, TERM_ANY));
        return;
    }
    switch (formula.kind) {
    case FORMULA_IN:
    case FORMULA_RELATIVE:
    case FORMULA_ASK:
        write_enclosure(writer, formula);
        break;
    case FORMULA_EQUAL:
        write_infix(writer, TERM(left, TERM_ANY), " = ", TERM(right, TERM_ANY), false);
        break;
    case FORMULA_FIX:
    case FORMULA_FLT:
        text_append(writer->text, formula.kind == FORMULA_FIX ? "@FIX" : "@FLT");
        write_infix(writer, TERM(left, TERM_ANY), ", ", INTEGER(formula.size), true);
        break;
    case FORMULA_NOT:
        formula = formula_at(writer->store, left);
        if (formula.kind == FORMULA_EQUAL)
            WRITE(writer, TERM(formula.left, TERM_ANY), WORD(" <> "),
                  TERM(formula.right, TERM_ANY));
        else
            WRITE(writer, WORD("not "), FORMULA(left, FORMULA_LITERAL));
        break;
    case FORMULA_AND:
        write_infix(writer, FORMULA(left, FORMULA_CONJUNCTION), " /\\ ",
                    FORMULA(right, FORMULA_LITERAL), level > FORMULA_CONJUNCTION);
        break;
    case FORMULA_OR:
        write_infix(writer, FORMULA(left, FORMULA_DISJUNCTION), " \\/ ",
                    FORMULA(right, FORMULA_CONJUNCTION), level > FORMULA_DISJUNCTION);
        break;
    case FORMULA_IMPLIES:
        write_infix(writer, FORMULA(left, FORMULA_DISJUNCTION), " -> ", FORMULA(right, FORMULA_ANY),
                    level > FORMULA_ANY);
        break;
    }
}

/* Each piece writes something, so those that wait behind more than `limit` never will. */
static void drop_unreachable(Writer *writer, size_t limit)
{
    Piece *pieces = writer->pending.items;
    size_t kept = limit + 1;
    if (writer->pending.count <= 2 * kept)
        return;
    memmove(pieces, pieces + writer->pending.count - kept, kept * sizeof *pieces);
    writer->pending.count = (uint32_t)kept;
}

static void flush(Writer *writer)
{
    Text *text = writer->text;
    size_t limit = writer->printer->limit ? writer->printer->limit : DEFAULT_LIMIT;
    size_t end = text->length + limit;
    while (writer->pending.count && text->length <= end) {
        drop_unreachable(writer, limit);
        Piece piece = array_pop(&writer->pending);
        if (piece.kind == PIECE_WORD)
            text_append(text, piece.word);
        else if (piece.kind == PIECE_TERM)
            write_term(writer, piece.id, piece.level);
        else if (piece.kind == PIECE_NUMBER)
            write_constant(writer, piece.id, TERM_ANY);
        else if (piece.kind == PIECE_INTEGER)
            text_format(text, "%d", piece.level);
        else if (piece.kind == PIECE_OPERATOR)
            write_operator(writer, piece.id);
        else
            write_formula(writer, piece.id, piece.level);
    }
    if (text->length > end) {
        text_truncate(text, end);
        text_append(text, "...");
    }
    array_clear(&writer->pending);
}

void print_term(Text *text, const Printer *printer, TermId term)
{
    print_subject(text, printer, term, NONE);
}

void print_subject(Text *text, const Printer *printer, TermId subject, TermId reference)
{
    Writer writer = {text, printer, printer->store, {0}};
    write_subject(&writer, subject, reference, SPELLING_PLAIN);
    flush(&writer);
}

void print_formula(Text *text, const Printer *printer, FormulaId formula)
{
    Writer writer = {text, printer, printer->store, {0}};
    WRITE(&writer, FORMULA(formula, FORMULA_ANY));
    flush(&writer);
}
