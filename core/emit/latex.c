#include "emit/latex.h"

#include "emit/phrase.h"
#include "emit/simplify.h"
#include "term/print.h"

#include <string.h>

enum { PRODUCT = 40, NEGATION = 45, SUM = 50, ATOM = 70, DEEPEST_INDENT = 12 };

static int write_constant(Text *text, mpq_srcptr value)
{
    size_t start = text->length;
    print_rational(text, value);
    return mpq_sgn(value) < 0 ? NEGATION : strchr(text->bytes + start, '/') ? PRODUCT : 0;
}

static void write_size(Text *text, int32_t size)
{
    text_format(text, "%d", size);
}

static Notation notation_of(TermKind kind)
{
    switch (kind) {
    case TERM_NEGATE:
        return (Notation){"-$1", NEGATION, 0, 0};
    case TERM_ABS:
        return (Notation){"|$1|", 0, ANY_LEVEL, 0};
    case TERM_SQRT:
        return (Notation){"\\(\\surd\\)($1)", 0, ANY_LEVEL, 0};
    case TERM_ROUND:
        return (Notation){"$f($1)", 0, ANY_LEVEL, 0};
    case TERM_INEXACT:
        return (Notation){NULL, PRODUCT, 0, 0};
    case TERM_ADD:
        return (Notation){"$1 + $2", SUM, SUM, PRODUCT};
    case TERM_SUBTRACT:
        return (Notation){"$1 - $2", SUM, SUM, PRODUCT};
    case TERM_MULTIPLY:
        return (Notation){"$1 \\(\\times\\) $2", PRODUCT, PRODUCT, 0};
    case TERM_DIVIDE:
        return (Notation){"$1 / $2", PRODUCT, PRODUCT, 0};
    case TERM_MIN:
    case TERM_MAX:
        return (Notation){"$w($1, $2)", 0, ANY_LEVEL, ANY_LEVEL};
    case TERM_IF:
        return (Notation){"if($c, $1, $2)", 0, ANY_LEVEL, ANY_LEVEL};
    case TERM_ULP:
        return (Notation){"ulp($f, $1)", 0, ANY_LEVEL, 0};
    case TERM_ANY_FUNCTION:
        return (Notation){kind == TERM_PI ? "\\(\\pi\\)" : "$w($1)", 0, ANY_LEVEL, 0};
    case TERM_VARIABLE:
    case TERM_CONSTANT:
        break;
    }
    return (Notation){0};
}

/* Phrases are set in text mode, so that long ones break into lines. */
static const Dialect dialect = {
    .operation = notation_of,
    .notations =
        {
            [NOTATION_BETWEEN] = {"$1 \\(\\in\\) [$l, $h]", ATOM, SUM, SUM},
            [NOTATION_AT_LEAST] = {"$1 \\(\\ge\\) $l", ATOM, SUM, SUM},
            [NOTATION_AT_MOST] = {"$1 \\(\\le\\) $h", ATOM, SUM, SUM},
            [NOTATION_UNBOUNDED] = {"\\(\\top\\)", 0, 0, 0},
            [NOTATION_RELATIVE] = {"$1 -/ $2 \\(\\in\\) [$l, $h]", ATOM, SUM, SUM},
            [NOTATION_SCALED] = {"$1 // $2 \\(\\in\\) [$l, $h]", ATOM, SUM, SUM},
            [NOTATION_GREATER_EQUAL] = {"$1 \\(\\ge\\) $2", ATOM, SUM, SUM},
            [NOTATION_GREATER] = {"$1 \\(>\\) $2", ATOM, SUM, SUM},
            [NOTATION_LESS_EQUAL] = {"$1 \\(\\le\\) $2", ATOM, SUM, SUM},
            [NOTATION_LESS] = {"$1 \\(<\\) $2", ATOM, SUM, SUM},
            [NOTATION_EQUAL] = {"$1 = $2", ATOM, SUM, SUM},
            [NOTATION_FIX] = {"FIX($1, $k)", 0, ANY_LEVEL, 0},
            [NOTATION_FLT] = {"FLT($1, $k)", 0, ANY_LEVEL, 0},
            [NOTATION_NOT] = {"\\(\\neg\\)$1", 75, 0, 0},
            [NOTATION_AND] = {"$1 \\(\\wedge\\)\n$2", 80, 79, 80},
            [NOTATION_OR] = {"$1 \\(\\vee\\)\n$2", 85, 84, 85},
            [NOTATION_IMPLIES] = {"$1 \\(\\Rightarrow\\)\n$2", 99, 98, 99},
        },
    .open = "(",
    .close = ")",
    .flattens = true,
    .constant = write_constant,
    .size = write_size,
    .reserved = " ",
};

/* Names the unwieldy terms of the proof too, by passing them off as parts of assumptions. */
static void choose_names(Statement *statement, const Theorem *theorem)
{
    Theorem all = *theorem;
    all.assumptions = (IdList){0};
    for (uint32_t i = 0; i < theorem->assumptions.count; i++)
        array_push(&all.assumptions, theorem->assumptions.items[i]);
    for (StepId id = 0; id < theorem->proof->steps.count; id++) {
        const Claim *claim = &theorem->proof->steps.items[id].claim;
        TermId other = claim->reference == NONE ? claim->subject : claim->reference;
        if (claim_is_on_term(claim))
            array_push(&all.assumptions,
                       formula_make(theorem->store, FORMULA_EQUAL, claim->subject, other));
        else if (claim->predicate != CLAIM_ABSURD)
            array_push(&all.assumptions, claim->subject);
    }
    statement_init(statement, &all, &dialect);
    array_clear(&all.assumptions);
}

static void write_rounding(Text *text, const NamedRounding *named)
{
    text_format(text, "\\entry{0}{Let}{%s = ", named->name);
    print_rounding(text, named->rounding);
    text_append(text, "}{}\n");
}

static void write_formula(Text *text, const Statement *statement, const char *label,
                          FormulaId formula, const char *remark)
{
    text_format(text, "\\entry{0}{%s}{", label);
    phrase_formula(text, statement, formula, ANY_LEVEL);
    text_format(text, "}{%s}\n", remark);
}

static void write_theorem(Text *text, const Statement *statement, const Theorem *theorem)
{
    for (uint32_t i = 0; i < statement->roundings.count; i++)
        write_rounding(text, &statement->roundings.items[i]);
    for (uint32_t i = 0; i < statement->definitions.count; i++) {
        TermId term = statement->definitions.items[i];
        text_format(text, "\\entry{0}{Let}{%s = ", statement_name(statement, term));
        phrase_definition(text, statement, term, ANY_LEVEL);
        text_append(text, "}{}\n");
    }
    for (uint32_t i = 0; i < statement->functions.count; i++)
        write_formula(text, statement, "If", statement->functions.items[i].contract,
                      "for all arguments");
    for (uint32_t i = 0; i < theorem->assumptions.count; i++)
        write_formula(text, statement, "If", theorem->assumptions.items[i], "assumed, not proved");
    write_formula(text, statement, "Then", theorem->statement, "");
}

static void write_end(Text *text, mpfr_srcptr end)
{
    if (mpfr_inf_p(end))
        text_append(text, real_sign(end) < 0 ? "\\(-\\infty\\)" : "\\(+\\infty\\)");
    else
        print_dyadic(text, end);
}

static void write_claim(Text *text, const Statement *statement, const Claim *claim)
{
    static const char *const predicates[] = {"BND", "ABS", "REL",  "FIX",   "FLT",
                                             "NZR", "EQL", "TRUE", "FALSE", "ABSURD"};
    text_append(text, predicates[claim->predicate]);
    if (claim->predicate == CLAIM_ABSURD)
        return;
    text_append(text, "(");
    if (claim_is_on_term(claim))
        phrase_term(text, statement, claim->subject, ANY_LEVEL);
    else
        phrase_formula(text, statement, claim->subject, ANY_LEVEL);
    if (claim->reference != NONE) {
        text_append(text, ", ");
        phrase_term(text, statement, claim->reference, ANY_LEVEL);
    }
    if (claim->range) {
        text_append(text, ", [");
        write_end(text, claim->range->lower);
        text_append(text, ", ");
        write_end(text, claim->range->upper);
        text_append(text, "]");
    } else if (claim->predicate == CLAIM_FIX || claim->predicate == CLAIM_FLT) {
        text_format(text, ", %d", claim->size);
    }
    text_append(text, ")");
}

static void write_steps(Text *text, const Statement *statement, const Proof *proof)
{
    unsigned depth = 0;
    for (StepId id = 0; id < proof->steps.count; id++) {
        const Step *step = &proof->steps.items[id];
        depth -= step->rule == RULE_OTHERWISE || step->rule == RULE_CASES;
        text_format(text, "\\entry{%u}{%u.}{", depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT,
                    id + 1);
        depth += step->rule == RULE_SUPPOSE || step->rule == RULE_OTHERWISE;
        write_claim(text, statement, &step->claim);
        text_format(text, "}{\\texttt{%s}", rule_name(step->rule));
        if (step_is_sweep(step))
            text_format(text, " (boxes: %u)", (step->sweep->box_count + 1) / 2);
        if (step->rule == RULE_MODEL)
            text_format(text, " (boxes: %u)", (step->model->box_count + 1) / 2);
        for (uint32_t i = 0; i < step->premise_count; i++)
            text_format(text, i ? ",\n%u" : " from %u", step->premises[i] + 1);
        text_append(text, "}\n");
    }
}

void latex_write(Text *text, const Theorem *theorem)
{
    Statement statement;
    choose_names(&statement, theorem);
    text_append(text,
                "\\documentclass{article}\n"
                "\\newcommand{\\entry}[4]{\\par{\\raggedright\\leftskip=#1em\\hangindent=4em\n"
                "  \\makebox[3em][r]{#2 }\\texttt{#3}\\quad{\\footnotesize #4}\\par}\\smallskip}\n"
                "\\begin{document}\n"
                "\\catcode`\\_=12\n"
                "\\section*{Theorem}\n"
                "Variables are real, and \\texttt{3b-5} stands for \\(3 \\times 2^{-5}\\).\n"
                "\\medskip\n");
    write_theorem(text, &statement, theorem);
    text_append(text, "\\section*{Proof}\n");
    write_steps(text, &statement, theorem->proof);
    text_append(text, "\\end{document}\n");
    statement_clear(&statement);
}
