#include "c/printer.h"

#include <float.h>

enum { DEEPEST_UNNAMED = 4 };

typedef enum { LEVEL_SUM, LEVEL_PRODUCT, LEVEL_FACTOR } Level;

void printer_clear(Printer *printer)
{
    text_clear(&printer->text);
    json_decref(printer->passages);
    map_clear(&printer->names);
    array_clear(&printer->spellings);
}

void printer_name(Printer *printer, TermId term, const char *name)
{
    map_set(&printer->names, term, printer->spellings.count);
    array_push(&printer->spellings, name);
}

const char *printer_name_of(const Printer *printer, TermId term)
{
    uint32_t place = map_get(&printer->names, term);
    return place == NONE ? NULL : printer->spellings.items[place];
}

json_t *printer_mark(Printer *printer, size_t start, Span place)
{
    json_t *passage =
        json_pack("{sI sI}", "start", (json_int_t)start, "end", (json_int_t)printer->text.length);
    json_array_append_new(printer->passages, passage);
    return report_place(&printer->run->program->report, passage, place);
}

static void print_integer(Text *text, mpz_srcptr integer)
{
    char *digits = mpz_get_str(NULL, 10, integer);
    text_append(text, digits);
    free(digits);
}

static void print_constant(Printer *printer, Number number)
{
    Machine *m = printer->run->m;
    Text *text = &printer->text;
    mpq_srcptr value = term_value(&m->store, number);
    bool is_dyadic = mpz_popcount(mpq_denref(value)) == 1;
    if (number_is_integer(m, number) && mpz_sizeinbase(mpq_numref(value), 2) <= 32) {
        print_integer(text, mpq_numref(value));
    } else if (grid_holds(m, number, GRID_BINARY64) && number_binade(m, number) < DBL_MAX_EXP) {
        text_format(text, "%a", mpq_get_d(value));
    } else {
        text_append(text, is_dyadic ? "" : "(");
        print_integer(text, mpq_numref(value));
        if (!is_dyadic) {
            text_append(text, " / ");
            print_integer(text, mpq_denref(value));
            text_append(text, ")");
        } else if (!number_is_integer(m, number)) {
            text_format(text, "b-%zu", mpz_sizeinbase(mpq_denref(value), 2) - 1);
        }
    }
}

static void print_rounding(Text *text, Rounding rounding)
{
    const char *direction = direction_name(rounding.direction);
    if (rounding_is_fixed(rounding))
        text_format(text, "int<%s>", direction);
    else if (rounding.direction == DIRECTION_NE)
        text_format(text, "binary%d",
                    rounding_has_format_of(rounding, layouts[BINARY32].nearest) ? 32 : 64);
    else
        text_format(text, "float<%d,%d,%s>", rounding.precision, rounding.min_exponent, direction);
}

static void print_at(Printer *printer, TermId term, Level level);

static void print_operation(Printer *printer, TermId id, Level level)
{
    const Store *store = &printer->run->m->store;
    Text *text = &printer->text;
    Term term = term_at(store, id);
    Level own = term.kind == TERM_MULTIPLY || term.kind == TERM_DIVIDE ? LEVEL_PRODUCT : LEVEL_SUM;
    if (operators[term.kind].infix || term.kind == TERM_NEGATE) {
        text_append(text, level > own ? "(" : "");
        if (term.kind != TERM_NEGATE)
            print_at(printer, term.left, own);
        text_format(text, term.kind == TERM_NEGATE ? "%s" : " %s ",
                    term.kind == TERM_NEGATE ? "-" : operators[term.kind].infix);
        print_at(printer, term.kind == TERM_NEGATE ? term.left : term.right,
                 term.kind == TERM_NEGATE ? LEVEL_FACTOR : own + 1);
        text_append(text, level > own ? ")" : "");
        return;
    }
    if (term.kind == TERM_ROUND)
        print_rounding(text, term_rounding(store, id));
    else if (term.kind != TERM_ABS)
        text_append(text, term.kind == TERM_SQRT ? "sqrt" : operators[term.kind].word);
    text_append(text, term.kind == TERM_ABS ? "|" : "(");
    if (term.kind == TERM_IF) {
        print_literal(printer, (Literal){term_condition(store, id), true});
        text_append(text, ", ");
    }
    print_term(printer, term.left);
    if (term.right != NONE) {
        text_append(text, ", ");
        print_term(printer, term.right);
    }
    text_append(text, term.kind == TERM_ABS ? "|" : ")");
}

static void print_at(Printer *printer, TermId term, Level level)
{
    Machine *m = printer->run->m;
    const char *name = printer_name_of(printer, term);
    if (name || term_kind(&m->store, term) == TERM_VARIABLE) {
        text_append(&printer->text, name ? name : term_name(&m->store, term));
    } else if (is_number(m, term)) {
        bool is_enclosed = level > LEVEL_SUM && number_sign(m, term) < 0;
        text_append(&printer->text, is_enclosed ? "(" : "");
        print_constant(printer, term);
        text_append(&printer->text, is_enclosed ? ")" : "");
    } else {
        print_operation(printer, term, level);
    }
}

void print_term(Printer *printer, TermId term)
{
    print_at(printer, term, LEVEL_SUM);
}

void print_literal(Printer *printer, Literal literal)
{
    Machine *m = printer->run->m;
    Text *text = &printer->text;
    Formula atom = formula_at(&m->store, literal.formula);
    if (atom.kind == FORMULA_NOT) {
        print_literal(printer, (Literal){atom.left, !literal.holds});
        return;
    }
    bool is_point = atom.lower == atom.upper, is_closed = atom.lower != NONE && atom.upper != NONE;
    bool is_symmetric = is_closed && !is_point && atom.lower == number_negate(m, atom.upper);
    text_format(text, "%s%s", literal.holds || is_point ? "" : "not ", is_symmetric ? "|" : "");
    print_term(printer, atom.left);
    if (is_closed && !is_point && !is_symmetric) {
        text_append(text, " in [");
        print_term(printer, atom.lower);
        text_append(text, ", ");
        print_term(printer, atom.upper);
        text_append(text, "]");
        return;
    }
    text_append(text, is_point             ? literal.holds ? " = " : " <> "
                      : is_symmetric       ? "| <= "
                      : atom.upper != NONE ? " <= "
                                           : " >= ");
    print_term(printer, atom.upper != NONE ? atom.upper : atom.lower);
}

static void count_use(Map *uses, TermId term, uint32_t more)
{
    uint32_t count = map_get(uses, term);
    if (term != NONE)
        map_set(uses, term, (count == NONE ? 0 : count) + more);
}

/* The depth of a term's text, if it is short and written just once or is only a sign; else 0. */
static uint32_t unnamed_depth(const Store *store, TermId id, const Map *uses, const Map *depths)
{
    Term term = term_at(store, id);
    uint32_t depth = 0;
    for (int i = 0; i < 2; i++) {
        uint32_t inner = map_get(depths, i ? term.left : term.right);
        depth = inner != NONE && inner > depth ? inner : depth;
    }
    bool is_light = term.kind == TERM_NEGATE || term.kind == TERM_ABS || term.kind == TERM_EXP2;
    bool is_single = operators[term.kind].is_exact && map_get(uses, id) == 1;
    return (is_light || is_single) && depth < DEEPEST_UNNAMED ? depth + 1 : 0;
}

static const char *name_for(const Run *run, Ports *ports, TermId term)
{
    for (uint32_t i = 0; i < ports->outputs.count; i++)
        if (ports->outputs.items[i].term == term)
            return ports->outputs.items[i].name;
    uint32_t place = map_get(&run->names, term);
    return names_take(&ports->names, place == NONE ? "t" : run->named.items[place], "");
}

void print_definitions(Printer *printer, const IdList *terms, const IdList *roots, Ports *ports)
{
    Machine *m = printer->run->m;
    Map uses = {0}, depths = {0};
    for (uint32_t i = 0; i < roots->count; i++)
        count_use(&uses, roots->items[i], 2);
    for (uint32_t i = 0; i < terms->count; i++) {
        Term term = term_at(&m->store, terms->items[i]);
        count_use(&uses, term.left, 1);
        count_use(&uses, term.right, 1);
        if (term.kind == TERM_IF)
            count_use(&uses, formula_at(&m->store, term.parameter).left, 2);
    }
    for (uint32_t i = 0; i < terms->count; i++) {
        TermId term = terms->items[i];
        if (!operators[term_kind(&m->store, term)].operands || printer_name_of(printer, term))
            continue;
        uint32_t depth = unnamed_depth(&m->store, term, &uses, &depths);
        if (depth) {
            map_set(&depths, term, depth);
            continue;
        }
        const char *name = name_for(printer->run, ports, term);
        size_t start = printer->text.length;
        text_format(&printer->text, "%s = ", name);
        print_term(printer, term);
        const Code *origin = machine_origin(m, term);
        if (origin)
            printer_mark(printer, start,
                         extent_place(&printer->run->program->report, origin->extent));
        text_append(&printer->text, ";\n");
        printer_name(printer, term, name);
    }
    map_clear(&uses);
    map_clear(&depths);
}
