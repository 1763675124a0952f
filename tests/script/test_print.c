/* What is printed parses back to the same thing. */
#include "parsed.h"
#include "script/tokens.h"

#include <string.h>

static const char *const terms[] = {"x",
                                    "y",
                                    "0",
                                    "-3",
                                    "0.1",
                                    "-5b-70",
                                    "1e30",
                                    "7e-31",
                                    "named", /* the rest have operands */
                                    "(T + T)",
                                    "(T - T)",
                                    "(T * T)",
                                    "(T / T)",
                                    "(-T)",
                                    "(|T|)",
                                    "((T)^3)",
                                    "((T)^-2)",
                                    "float<bfloat_16,ne>(T)",
                                    "sqrt(T)",
                                    "fma(T,T,T)",
                                    "rnd(T)",
                                    "fixed<-4,nu>(T)",
                                    "int<zr>(T)",
                                    "float<7,aw>(T)",
                                    "add_rel<9>(T,T)",
                                    "mul_rel<9,-20>(T,T)",
                                    "sub_rel<3>(T,T)",
                                    "fma_rel<5>(T,T,T)",
                                    "homogen80x(T)",
                                    "exp(T)",
                                    "log1p(T)",
                                    "pi()",
                                    "pow(T,T)",
                                    "min(T,T)",
                                    "max(T,T)",
                                    "ulp(rnd,T)",
                                    "ulps(fixed<-4,nu>,T,T)",
                                    "if(T < T,T,T)",
                                    "if(T in [0,1] -> not T = T,T,T)",
                                    "float80x(T)"};
static const char *const formulas[] = {
    "T in [-0.1,3]", "T <= -1",
    "T >= 1b-9",     "T = T",
    "T <> T",        "T -/ T in [-0.5,1]",
    "@FIX(T,-3)",    "@FLT(T,24)",
    "T <= T",        "T > T",
    "T < T <= T",    "T >= T",
    "x in [T,y]",    "T // T in [-2,0.1]", /* the rest have subformulas */
    "(F /\\ F)",     "(F \\/ F)",
    "(F -> F)",      "(not F)"};
enum { LEAVES = 9 };

static void expand(Text *text, const char *pattern, unsigned depth, unsigned *seed)
{
    for (const char *at = pattern; *at; at++) {
        bool is_hole = (*at == 'T' || *at == 'F') && (at == pattern || !strchr("@L", at[-1]));
        size_t count = !depth ? LEAVES : *at == 'T' ? COUNT_OF(terms) : COUNT_OF(formulas);
        if (is_hole)
            expand(text, (*at == 'T' ? terms : formulas)[(size_t)rand_r(seed) % count],
                   depth - !!depth, seed);
        else
            text_append_bytes(text, at, 1);
    }
}

START_TEST(random_formulas_survive_printing)
{
    const char *preamble = "@rnd = float<ieee_64,ne>; named = x * y;\n{ ";
    for (unsigned round = 0, seed = 1; round < 5000; round++) {
        Parsed parsed = {0};
        Text source = {0}, printed = {0}, tokens = {0};
        text_append(&source, preamble);
        expand(&source, "F }", 5, &seed);
        FormulaId formula = parsed_formula(&parsed, source.bytes);
        Printer printer = {&parsed.store, round % 3 ? &parsed.script : NULL, round % 2, 0};
        text_append(&printed, preamble);
        print_formula(&printed, &printer, formula);
        Text start = {0};
        printer.limit = 1 + round % 8;
        print_formula(&start, &printer, formula);
        const char *whole = printed.bytes + strlen(preamble);
        ck_assert(!strncmp(start.bytes, whole, printer.limit));
        ck_assert((strlen(whole) > printer.limit) == (start.length == printer.limit + 3));
        text_clear(&start);
        text_append(&printed, " }");
        print_tokens(&tokens, source.bytes, (Span){0, (uint32_t)source.length, 0});
        ck_assert_msg(parsed_formula(&parsed, printed.bytes) == formula, "%.999s", printed.bytes);
        ck_assert_msg(parsed_formula(&parsed, tokens.bytes) == formula, "%.999s", tokens.bytes);
        text_clear(&source);
        text_clear(&printed);
        text_clear(&tokens);
        parsed_clear(&parsed);
    }
}
END_TEST

START_TEST(a_term_of_exponential_size_is_cut_short)
{
    Parsed parsed = {0};
    Text text = {0};
    TermId term = term_variable(&parsed.store, "x", 1);
    for (int i = 0; i < 10000; i++)
        term = term_make(&parsed.store, TERM_MULTIPLY, term, term);
    print_term(&text, &(Printer){.store = &parsed.store, .limit = 100}, term);
    ck_assert_uint_lt(text.length, 120);
    ck_assert_str_eq(text.bytes + text.length - 3, "...");
    text_clear(&text);
    parsed_clear(&parsed);
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("print", random_formulas_survive_printing,
                    a_term_of_exponential_size_is_cut_short);
}
