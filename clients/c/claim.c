#include "c/claim.h"

#include "c/run/estimate.h"
#include "script/parse.h"

#include <ctype.h>
#include <string.h>

static const char name_characters[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

static Span place_of(const Claim *claim, size_t start, size_t end)
{
    return (Span){claim->place.start + (uint32_t)start, claim->place.start + (uint32_t)end,
                  claim->place.origin};
}

/* An annotation, which unlike --formula starts within its source, may have a margin of stars. */
static void blank_margin(Text *text)
{
    for (int pass = 0; pass < 2; pass++)
        for (char *at = text->bytes; (at = strchr(at, '\n'));) {
            at += strspn(at, " \t\r\n");
            if (*at && *at != '*')
                return;
            if (*at && pass)
                *at = ' ';
        }
}

static bool skip(char **at, const char *token)
{
    *at += strspn(*at, " \t\r\n");
    bool is_there = !strncmp(*at, token, strlen(token));
    *at += is_there ? strlen(token) : 0;
    return is_there;
}

/* `at` is just after "@accuracy(", which `start` points to. */
static bool read_accuracy(Claim *claim, Run *run, char *start, char *at)
{
    Report *report = &run->program->report;
    skip(&at, "");
    size_t length = strspn(at, name_characters);
    const char *name = arena_copy_string(&run->m->arena, at, length);
    at += length;
    MPFR_DECL_INIT(ulps, 32);
    bool has_comma = skip(&at, ",");
    mpfr_strtofr(ulps, at, &at, 0, MPFR_RNDU);
    bool is_whole = has_comma && skip(&at, ")") && skip(&at, ";");
    Span place =
        place_of(claim, (size_t)(start - claim->text.bytes), (size_t)(at - claim->text.bytes));
    if (!is_whole || !mpfr_number_p(ulps) || mpfr_cmp_d(ulps, 0.5) < 0 ||
        mpfr_cmp_d(ulps, 1e18) > 0)
        return report_refuse(
            report, place,
            "an accuracy is written '@accuracy(exp, 1);', in ulps, and is at least 0.5");
    if (!estimate_is_possible(name))
        return report_refuse(report, place, "'%s' is no elementary function that scripts have",
                             name);
    array_push(&run->accuracies, ((Accuracy){name, term_dyadic(&run->m->store, ulps), place}));
    for (; start < at; start++)
        *start = *start == '\n' ? '\n' : ' ';
    return true;
}

static void note_punctuation(Claim *claim, uint32_t offset, int *depth)
{
    const char *at = claim->text.bytes + offset;
    *depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
    if (*at == '{' && claim->opening == NONE) {
        claim->opening = offset;
        claim->conclusion = offset + 1;
    } else if (claim->opening == NONE || claim->closing != NONE) {
        return;
    } else if (*at == '}') {
        claim->closing = offset;
    } else if (!*depth && at[0] == '-' && at[1] == '>') {
        claim->conclusion = offset + 2;
        claim->arrows++;
    }
}

bool claim_read(Claim *claim, Run *run, Span place)
{
    *claim = (Claim){.place = place, .opening = NONE, .closing = NONE};
    Report *report = &run->program->report;
    text_append_bytes(&claim->text,
                      text_string(&report->sources.items[place.origin]->text) + place.start,
                      place.end - place.start);
    if (place.start)
        blank_margin(&claim->text);
    int depth = 0;
    for (char *at = claim->text.bytes, *rest; *(rest = at);) {
        size_t length = strspn(at, name_characters);
        if (*at == '#') {
            length = strcspn(at, "\r\n");
        } else if (*at == '@' && skip(&rest, "@accuracy") && skip(&rest, "(")) {
            if (!read_accuracy(claim, run, at, rest))
                return false;
        } else if (isalpha((unsigned char)*at)) {
            array_push(&claim->words, memory_copy_string(at, length));
        } else {
            note_punctuation(claim, (uint32_t)(at - claim->text.bytes), &depth);
        }
        at += length ? length : 1;
    }
    if (claim->closing == NONE)
        report_add(
            report, SEVERITY_ERROR, diagnostic_code(DIAGNOSTIC_SYNTAX), place,
            "a formula stands between braces, as in '{ x in [0, 1] -> result - ideal in ? }'");
    return claim->closing != NONE;
}

void claim_clear(Claim *claim)
{
    text_clear(&claim->text);
    while (claim->words.count)
        free(array_pop(&claim->words));
    array_clear(&claim->words);
    array_clear(&claim->hypotheses);
}

bool claim_mentions(const Claim *claim, const char *name)
{
    for (uint32_t i = 0; i < claim->words.count; i++)
        if (!strcmp(claim->words.items[i], name))
            return true;
    return false;
}

static bool list_hypotheses(Claim *claim, const Store *store, FormulaId rest)
{
    for (uint32_t i = 0; i < claim->arrows; i++) {
        Formula implication = formula_at(store, rest);
        if (implication.kind != FORMULA_IMPLIES)
            return false;
        array_push(&claim->hypotheses, implication.left);
        rest = implication.right;
    }
    return true;
}

bool claim_parse(Claim *claim, Run *run, const Text *definitions)
{
    Report *report = &run->program->report;
    Text text = {0};
    text_format(&text, "%s%s", text_string(definitions), claim->text.bytes);
    Script script = {0};
    Diagnostics diagnostics = {0};
    Options options = options_default();
    bool is_parsed = script_parse(&script, &run->m->store, text.bytes, text.length, &options, NULL,
                                  &diagnostics);
    for (uint32_t i = 0; i < diagnostics.count; i++) {
        Diagnostic found = diagnostics.items[i];
        size_t skipped =
            found.span.start < definitions->length ? found.span.start : definitions->length;
        if (diagnostic_severity(found.kind) == SEVERITY_ERROR)
            report_add(
                report, SEVERITY_ERROR, diagnostic_code(found.kind),
                place_of(claim, found.span.start - skipped, found.span.end - skipped), "%s",
                found.kind == DIAGNOSTIC_REDEFINITION && strstr(found.message, "already")
                    ? "this name is already defined, by the formula or the function; choose another"
                    : found.message);
    }
    if (is_parsed &&
        !list_hypotheses(claim, &run->m->store, script.clauses.items[script.root].formula))
        is_parsed = report_refuse(report, claim->place,
                                  "the hypotheses of this formula are not understood");
    diagnostics_clear(&diagnostics);
    script_clear(&script);
    text_clear(&text);
    return is_parsed;
}

static void assume_range(Machine *m, TermId id, Range range)
{
    range_learn(m, id, range);
    Term term = term_at(&m->store, id);
    for (int i = 0; term.kind == TERM_SUBTRACT && i < 2; i++) {
        Range difference = range_of(m, id);
        if (i)
            difference = range_scale(m, difference, number_of(m, -1));
        range_learn(m, i ? term.right : term.left,
                    range_add(m, difference, range_of(m, i ? term.left : term.right)));
    }
}

/* The first number beyond a strict bound. */
static Number beyond(Machine *m, TermId term, Number bound, int side)
{
    Rounding grid;
    if (!grid_find(m, term, &grid))
        return bound;
    bound = number_round(m, bound, rounding_directed(grid, side > 0 ? DIRECTION_DN : DIRECTION_UP));
    return number_step(m, bound, grid, side);
}

static void assume(Machine *m, Literal literal)
{
    Literal parts[2];
    int count = literal_components(&m->store, literal, parts);
    for (int i = 0; i < count; i++)
        assume(m, parts[i]);
    Formula atom = formula_at(&m->store, literal.formula);
    Number zero = number_of(m, 0);
    if (atom.kind == FORMULA_EQUAL && literal.holds)
        assume_range(m, term_make(&m->store, TERM_SUBTRACT, atom.left, atom.right),
                     (Range){zero, zero});
    else if (atom.kind == FORMULA_IN && literal.holds)
        assume_range(m, atom.left, (Range){atom.lower, atom.upper});
    else if (atom.kind == FORMULA_IN && atom.lower == NONE && atom.upper != NONE)
        assume_range(m, atom.left, (Range){beyond(m, atom.left, atom.upper, 1), NONE});
    else if (atom.kind == FORMULA_IN && atom.upper == NONE && atom.lower != NONE)
        assume_range(m, atom.left, (Range){NONE, beyond(m, atom.left, atom.lower, -1)});
}

void claim_assume(const Claim *claim, Machine *m)
{
    for (uint32_t i = 0; i < claim->hypotheses.count; i++)
        assume(m, (Literal){claim->hypotheses.items[i], true});
}
