/* Each mistake gets its code, its place, and words that say what to do. */
#include "parsed.h"
#include "term/position.h"

#include <string.h>

typedef struct {
    const char *text, *code;
    uint32_t line, column; /* from 1 */
    const char *words;
} Mistake;

static const Mistake errors[] = {
    {"", "syntax", 1, 1, "empty"},
    {"y = x;", "syntax", 1, 6, "no formula"},
    {"{ x − 1 in ? }", "syntax", 1, 5, "ASCII '-'"},
    {"{ x ≤ 1 }", "syntax", 1, 5, "'<='"},
    {"{ “x” in ? }", "syntax", 1, 3, "quotes"},
    {"y = 0,5; { y in ? }", "syntax", 1, 6, "decimal point"},
    {"{ x in [0,5,1] }", "syntax", 1, 12, "decimal point"},
    {"{ x**2 in ? }", "syntax", 1, 5, "x^2"},
    {"{ x^2^3 in ? }", "syntax", 1, 6, "parentheses"},
    {"{ x^y in ? }", "syntax", 1, 5, "number"},
    {"{ x^0.5 in ? }", "syntax", 1, 5, "integer"},
    {"// a comment\n{ 1 in ? }", "syntax", 1, 1, "'#'"},
    {"{ x // y <= 1 }", "syntax", 1, 3, "'a // b in [l,u]'"},
    {"{ x -/ y in [0, y] }", "syntax", 1, 17, "is a number"},
    {"{ erf(x) in ? }", "bad-operator", 1, 3, "let a variable stand for the value"},
    {"{ ln(x) in ? }", "bad-operator", 1, 3, "log(x)"},
    {"{ Sin(x) in ? }", "bad-operator", 1, 3, "did you mean 'sin'"},
    {"{ exp() in ? }", "bad-operator", 1, 3, "'exp' takes 1 operand, not 0"},
    {"{ pi(1) in ? }", "bad-operator", 1, 3, "'pi' takes 0 operands, not 1"},
    {"{ min(x, y, z) in ? }", "bad-operator", 1, 3, "'min' takes 2 operands, not 3"},
    {"{ ulp(x) in ? }", "bad-operator", 1, 7, "takes a rounding first"},
    {"{ ulps(add_rel<9>, x, y) in ? }", "bad-operator", 1, 8, "takes a rounding first"},
    {"{ ulps(int<ne>, x) in ? }", "bad-operator", 1, 3, "'ulps' takes 3 operands, not 2"},
    {"{ if(x, 1, 2) in ? }", "syntax", 1, 6, "not a formula"},
    {"{ if(x < 1, x > 2, 2) in ? }", "syntax", 1, 13, "not a term"},
    {"{ if(x in ?, 1, 2) in ? }", "misplaced-question", 1, 6, "give this condition a range"},
    {"{ abs(x) in ? }", "bad-operator", 1, 3, "|x|"},
    {"@rnd = int<dn>;\n{ rdn(x) in ? }", "bad-operator", 2, 3, "did you mean 'rnd'"},
    {"y = x\r\nz = y;\r\n{ z in ? }", "syntax", 1, 5, "missing ';'"},
    {"{ x in ? }\r$ x", "syntax", 2, 3, "missing ';'"},
    {"{ x IN [0,1] }", "syntax", 1, 5, "write 'in'"},
    {"{ x in [0,_MAX] }", "syntax", 1, 11, "placeholder"},
    {"{ 2x in ? }", "syntax", 1, 4, "'*'"},
    {"{ (x in ? }", "syntax", 1, 11, "')'"},
    {"y = 1;\n\ny = 2; { y in ? }", "redefinition", 3, 1, "line 1"},
    {"y = x; x = 2; { y in ? }", "redefinition", 1, 8, "before its first use"},
    {"{ x in [2,1] }", "empty-range", 1, 8, "lower end"},
    {"{ x in ? -> x in ? }", "misplaced-question", 1, 3, "conclusion"},
    {"{ float<ieee_24,ne>(x) in ? }", "bad-operator", 1, 9, "ieee_32"},
    {"{ int<near>(x) in ? }", "bad-operator", 1, 7, "direction"},
    {"{ sqrt(x,y) in ? }", "bad-operator", 1, 3, "1 operand"},
    {"{ float<65537,ne>(x) in ? }", "limit", 1, 9, "65536"},
    {"{ 1b1048577 in ? }", "limit", 1, 3, "1048576"},
    {"{ 1e-18446744073709551617 in ? }", "limit", 1, 3, "1048576"},
    {"#@ -Eprecison=70\n{ 1 in ? }", "bad-option", 1, 4, "-Eprecision"},
    {"#@ -Eprecision=0\n{ 1 in ? }", "bad-option", 1, 4, "65536"},
    {"{ x \x01 in ? }", "encoding", 1, 5, "UTF-8"},
};

/* Of C, Coq and Why3. */
static const Mistake habits[] = {
    {"y = 1.0f * x; { y in ? }", "syntax", 1, 5, "'1.0f'; a number is exact and has no suffix"},
    {"{ x in [0,0x1p-3F] }", "syntax", 1, 11, "float<ieee_32,ne>("},
    {"{ 1ULL in ? }", "syntax", 1, 3, "no suffix; remove it"},
    {"{ 1_000 in ? }", "syntax", 1, 4, "no separator"},
    {"{ x in [0,1] // the input\n -> x in ? }", "syntax", 1, 14, "'//'; a comment starts"},
    {"{ x <= 1 // input\n -> x in ? }", "syntax", 1, 10, "'//'; a comment starts"},
    {"{ x <= 1 // it's small\n -> x in ? }", "syntax", 1, 10, "'//'; a comment starts"},
    {"y = x // first term\n + 1; { y in ? }", "syntax", 1, 7, "'//'; a comment starts"},
    {"// a sum; of { things }\n{ 1 in ? }", "syntax", 1, 1, "'//'; a comment starts"},
    {"{ x // y\n in [0,1] -> x in }", "syntax", 2, 19, "expected '[' or '?'"},
    {"y = x // 2; { y in ? }", "syntax", 1, 5, "a ratio"},
    {"y = x /* one */ + 1; { y in ? }", "syntax", 1, 7, "'#'"},
    {"y = x (* one *) + 1; { y in ? }", "syntax", 1, 7, "'#'"},
    {"{ x in [0,1] => x in ? }", "syntax", 1, 14, "'=>'; write '->'"},
    {"{ x <= 1 => x <= 2 }", "syntax", 1, 10, "'=>'; write '->'"},
    {"{ x => 1 -> x in ? }", "syntax", 1, 5, "'=>'; write '>='"},
    {"{ x <= 1 ==> x <= 2 }", "syntax", 1, 10, "'->'"},
    {"{ x <= 1 <-> x <= 2 }", "syntax", 1, 10, "each way"},
    {"{ x == 1 }", "syntax", 1, 5, "single '='"},
    {"{ x != 1 }", "syntax", 1, 5, "write '<>'"},
    {"{ x <= 1 && x >= 0 }", "syntax", 1, 10, "'/\\'"},
    {"{ x <= 1 || x >= 0 }", "syntax", 1, 10, "'\\/'"},
    {"{ ~ x <= 1 }", "syntax", 1, 3, "'not'"},
    {"{ (x <= 1)%R }", "syntax", 1, 11, "remove the scope"},
    {"{ forall x, x <= 1 }", "syntax", 1, 3, "remove the quantifier"},
    {"{ x in (0,1) }", "syntax", 1, 8, "'a < x < b'"},
    {"{ x' in ? }", "syntax", 1, 4, "a name has only"},
    {"double y = x; { y in ? }", "syntax", 1, 1, "no type"},
    {"let y = x in { y in ? }", "syntax", 1, 1, "'name = term;'"},
    {"y = x; y += 1; { y in ? }", "syntax", 1, 10, "one value"},
    {"y = (double) x; { y in ? }", "syntax", 1, 5, "write a rounding"},
    {"y = (int) x; { y in ? }", "syntax", 1, 5, "int<zr>"},
    {"y = x >> 2; { y in ? }", "syntax", 1, 7, "power of two"},
    {"y = x .+ 1; { y in ? }", "syntax", 1, 7, "operators are exact"},
    {"y = if x < 1 then x else 1; { y in ? }", "syntax", 1, 5, "if(x < 1, a, b)"},
    {"{ exp x in ? }", "syntax", 1, 7, "parentheses"},
    {"{ Rabs x in ? }", "syntax", 1, 3, "|x|"},
    {"{ sqrtf(x) in ? }", "bad-operator", 1, 3, "float<ieee_32,ne>(sqrt("},
    {"{ bpow(radix2, 3) in ? }", "bad-operator", 1, 3, "1b-53"},
};

static const Mistake warnings[] = {
    {"{ x in ? }", "unbound-variable", 1, 3, "'x'"},
    {"a = 1 + 2; b = 1 + 2; { a in ? }", "renamed-expression", 1, 12, "'a'"},
    {"error = 1; { eror in [0,1] -> error in ? }", "similar-name", 1, 14, "'error'"},
    {"{ x in [1,2] -> 1 / -x * x in ? }", "ambiguous-minus", 1, 21, "parentheses"},
};

static void assert_reported(const Mistake *mistakes, size_t count, bool parses)
{
    Parsed parsed = {0};
    for (const Mistake *mistake = mistakes; mistake < mistakes + count; mistake++) {
        ck_assert_msg(parsed_read(&parsed, mistake->text) == parses, "%s", mistake->text);
        ck_assert_msg(parsed.diagnostics.count > 0, "%s", mistake->text);
        const Diagnostic *first = parsed.diagnostics.items;
        LineIndex lines;
        line_index_init(&lines, mistake->text, strlen(mistake->text));
        Position at = line_index_position(&lines, first->span.start);
        ck_assert_msg(!strcmp(diagnostic_code(first->kind), mistake->code) &&
                          at.line + 1 == mistake->line && at.character + 1 == mistake->column &&
                          strstr(first->message, mistake->words),
                      "%s gives %u:%u: %s: %s", mistake->text, at.line + 1, at.character + 1,
                      diagnostic_code(first->kind), first->message);
        line_index_clear(&lines);
    }
    parsed_clear(&parsed);
}

START_TEST(errors_name_place_cause_and_fix)
{
    assert_reported(errors, COUNT_OF(errors), false);
}
END_TEST

START_TEST(a_habit_from_another_language_is_one_error)
{
    assert_reported(habits, COUNT_OF(habits), false);
    Parsed parsed = {0};
    for (size_t i = 0; i < COUNT_OF(habits); i++) {
        parsed_read(&parsed, habits[i].text);
        ck_assert_msg(parsed.diagnostics.count == 1, "%s", habits[i].text);
    }
    parsed_clear(&parsed);
}
END_TEST

START_TEST(warnings_do_too)
{
    assert_reported(warnings, COUNT_OF(warnings), true);
}
END_TEST

START_TEST(parsing_goes_on_after_an_error)
{
    Parsed parsed = {0};
    ck_assert(!parsed_read(&parsed, "a = 1 +; b = 2; c = ); { b in } $ ; $ b;"));
    ck_assert_uint_eq(parsed.diagnostics.count, 4);
    ck_assert_uint_eq(parsed.script.hints.count, 1);
    parsed_clear(&parsed);
}
END_TEST

START_TEST(a_damaged_script_is_read_or_refused_with_a_place)
{
    const char *whole =
        "#@ -Eprecision=9\n@r = float<ieee_32,ne>; y r= fma(x,-|x|,0x1.8p1) / sqrt(x);"
        "{ x in [1,y] /\\ 0 < x <= 2 /\\ |x // y| <= 1 /\\ not @FIX(x,-2) -> |y -/ x| <= 1b3 \\/ "
        "add_rel<9>(x,y) in ? }"
        "y -> x { x <> 0, x < y^2 }; y ~ x; y $ x in (1,2), y in 4;";
    size_t length = strlen(whole);
    for (unsigned round = 0, seed = 1; round < 20000; round++) {
        Parsed parsed = {0};
        char *text = memory_copy_string(whole, length);
        for (unsigned i = 0; i <= round % 3; i++)
            text[(size_t)rand_r(&seed) % length] = whole[(size_t)rand_r(&seed) % (length + 1)];
        bool read = parsed_read(&parsed, text), refused = false, placed = true;
        for (uint32_t i = 0; i < parsed.diagnostics.count; i++) {
            Diagnostic each = parsed.diagnostics.items[i];
            refused |= diagnostic_severity(each.kind) == SEVERITY_ERROR;
            placed &= each.span.start <= each.span.end && each.span.end <= strlen(text);
        }
        ck_assert_msg(read != refused && placed, "%s", text);
        free(text);
        parsed_clear(&parsed);
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("mistakes", errors_name_place_cause_and_fix,
                    a_habit_from_another_language_is_one_error, warnings_do_too,
                    parsing_goes_on_after_an_error,
                    a_damaged_script_is_read_or_refused_with_a_place);
}
