/* What well-formed scripts mean. */
#include "parsed.h"

static void assert_pairs(const char *const pairs[][2], size_t count, bool same)
{
    Parsed parsed = {0};
    for (size_t i = 0; i < count; i++) {
        FormulaId first = parsed_formula(&parsed, pairs[i][0]);
        ck_assert_msg((first == parsed_formula(&parsed, pairs[i][1])) == same, "%s", pairs[i][0]);
    }
    parsed_clear(&parsed);
}

START_TEST(these_mean_the_same)
{
    static const char *const pairs[][2] = {
        {"{ a - b - c + d in ? }", "{ ((a - b) - c) + d in ? }"},
        {"{ a + b / c * d in ? }", "{ a + ((b / c) * d) in ? }"},
        {"{ -a * b in ? }", "{ (-a) * b in ? }"},
        {"{ +a in ? }", "{ a in ? }"},
        {"{ ||a| - |b|| in ? }", "{ |(|a|) - (|b|)| in ? }"},
        {"{ fma(a,b,c) in ? }", "{ a * b + c in ? }"},
        {"#@ -Ereverted-fma\n{ fma(a,b,c) in ? }", "{ c + a * b in ? }"},
        {"{ a = b -> b = c -> a = c }", "{ a = b -> (b = c -> a = c) }"},
        {"{ not a = b /\\ b = c \\/ c = d }", "{ ((not (a = b)) /\\ b = c) \\/ c = d }"},
        {"{ a <> b }", "{ not a = b }"},
        {"{ |a -/ b| <= 0.5 }", "{ a -/ b in [-0.5,0.5] }"},
        {"{ a + b -/ c * d in ? }", "{ (a + b) -/ (c * d) in ? }"},
        {"y = x + 1; { y * y in ? }", "{ (x + 1) * (x + 1) in ? }"},
        {"@r = int<dn>; y r= a * b + sqrt(c); { y in ? }",
         "@r = fixed<0,dn>; { r(r(a * b) + r(sqrt(c))) in ? }"},
        {"y int<up>= -|x| + 0.1; { y in ? }", "{ int<up>(-|x| + 0.1) in ? }"},
        {"y int<up>= fma(a,b,c); { y in ? }", "{ int<up>(a * b + c) in ? }"},
        {"{ float<ieee_32,ne>(x) in ? }", "{ float<24,-149,ne>(x) in ? }"},
        {"{ float<ieee_64,zr>(x) in ? }", "{ float<53,-1074,zr>(x) in ? }"},
        {"{ float<ieee_128,up>(x) in ? }", "{ float<113,-16494,up>(x) in ? }"},
        {"{ float<x86_80,od>(x) in ? }", "{ float<64,-16445,od>(x) in ? }"},
        {"@p = add_rel<9>; { p(a,b) in ? }", "{ add_rel<9>(a,b) in ? }"},
    };
    assert_pairs(pairs, COUNT_OF(pairs), true);
}
END_TEST

START_TEST(these_do_not)
{
    static const char *const pairs[][2] = {
        {"{ -a * b in ? }", "{ -(a * b) in ? }"},
        {"{ a + b + c in ? }", "{ a + (b + c) in ? }"},
        {"{ x <= 1 }", "{ x >= 1 }"},
        {"{ x <= 0.1 }", "{ x <= 0.10000000000000000000000000000000000000001 }"},
        {"{ @FIX(x,3) }", "{ @FLT(x,3) }"},
        {"{ float<24,ne>(x) in ? }", "{ float<ieee_32,ne>(x) in ? }"},
        {"{ int<ne>(x) in ? }", "{ int<no>(x) in ? }"},
        {"{ add_rel<9>(a,b) in ? }", "{ add_rel<9,-20>(a,b) in ? }"},
    };
    assert_pairs(pairs, COUNT_OF(pairs), false);
}
END_TEST

START_TEST(literals_are_exact)
{
    static const char *const cases[][2] = {
        {"0.1", "1/10"},
        {".5", "1/2"},
        {"5.", "5"},
        {"57.5e-1", "23/4"},
        {"1E+3", "1000"},
        {"23b-2", "23/4"},
        {"-3B4", "-48"},
        {"0x5.Cp0", "23/4"},
        {"0x1.8p-1", "3/4"},
        {"0xEb", "235"},
        {"010", "10"},
        {"0e99", "0"},
        {"18446744073709551617", "18446744073709551617"},
    };
    Parsed parsed = {0};
    mpq_t expected;
    mpq_init(expected);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Text text = {0};
        text_format(&text, "{ %s in ? }", cases[i][0]);
        FormulaId question = parsed_formula(&parsed, text.bytes);
        TermId constant = formula_at(&parsed.store, question).left;
        mpq_set_str(expected, cases[i][1], 10);
        ck_assert_msg(mpq_equal(expected, term_value(&parsed.store, constant)), "%s", cases[i][0]);
        text_clear(&text);
    }
    mpq_clear(expected);
    parsed_clear(&parsed);
}
END_TEST

START_TEST(every_form_of_hint_is_read)
{
    Parsed parsed = {0};
    parsed_formula(&parsed, "#@ -Eprecision=70 -Wno-unbound-variable\n{ x in [1,2] -> y in ? }"
                            "x / x -> 1 { x <> 0, x > 0 }; x ~ y; $ x in 8, y in (3,1,2);"
                            "x, y $ z; y <= 1 $ x;");
    const Hint *hints = parsed.script.hints.items;
    ck_assert_int_eq(parsed.script.options.precision, 70);
    ck_assert_uint_eq(parsed.diagnostics.count, 0);
    ck_assert_uint_eq(parsed.script.hints.count, 5);
    ck_assert(hints[0].kind == HINT_REWRITE && hints[0].condition != NONE);
    ck_assert(hints[1].kind == HINT_APPROXIMATE);
    ck_assert(hints[2].splits.count == 2 && hints[2].splits.items[0].parts == 8);
    for (uint32_t i = 0; i < 3; i++)
        ck_assert(hints[2].splits.items[1].points.items[i] == term_integer(&parsed.store, i + 1));
    ck_assert(hints[3].targets.count == 2 && hints[3].splits.items[0].kind == SPLIT_DEFAULT);
    ck_assert(hints[4].until != NONE && !hints[4].targets.count);
    parsed_clear(&parsed);
}
END_TEST

static bool reads_repeated(const char *before, const char *after, unsigned count)
{
    Parsed parsed = {0};
    Text text = {0};
    text_append(&text, "{ ");
    for (unsigned i = 0; i <= 2 * count; i++)
        text_append(&text, i < count ? before : i == count ? "x" : after);
    text_append(&text, " in ? }");
    bool read = parsed_read(&parsed, text.bytes);
    ck_assert(read || parsed.diagnostics.items[0].kind == DIAGNOSTIC_LIMIT);
    text_clear(&text);
    parsed_clear(&parsed);
    return read;
}

START_TEST(long_and_deep_scripts_are_read_up_to_the_limits)
{
    ck_assert(reads_repeated("x + ", "", 100000));
    ck_assert(reads_repeated("- ", "", 100000));
    ck_assert(reads_repeated("x = x -> ", "", 100000));
    ck_assert(reads_repeated("(", ")", 10000));
    ck_assert(!reads_repeated("(", ")", 10001));
    ck_assert(!reads_repeated("sqrt(", ")", 10001));
    ck_assert(!reads_repeated("        ", "        ", 1 << 20));
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("parser", these_mean_the_same, these_do_not, literals_are_exact,
                    every_form_of_hint_is_read, long_and_deep_scripts_are_read_up_to_the_limits);
}
