#include "core/random_script.h"

#include "core/exact.h"

#define PICK(...)                                                                                  \
    ((const char *const[]){                                                                        \
        __VA_ARGS__})[draw(sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *))]

static void define_operator(Text *text, const char *name)
{
    Rounding rounding = draw_rounding();
    text_format(text, "@%s = %s<", name, rounding.precision ? "float" : "fixed");
    if (rounding.precision)
        text_format(text, "%d,", rounding.precision);
    if (rounding.min_exponent != NO_MIN_EXPONENT)
        text_format(text, "%d,", rounding.min_exponent);
    text_format(text, "%s>;\n", direction_name(rounding.direction));
}

static const char *word(void)
{
    return PICK("R(exp(#))", "R(exp2(#))", "R(expm1(#))", "R(log(#))", "R(log2(#))", "R(log10(#))",
                "R(log1p(#))", "R(sin(#))", "R(cos(#))", "R(tan(#))", "R(asin(# / 4))",
                "R(acos(#))", "R(atan(#))", "R(sinh(#))", "R(cosh(#))", "R(tanh(#))", "R(cbrt(#))",
                "R(pi() * #)", "R(pow(#, #))", "R(log(exp(#)))", "min(#, #)", "max(#, #)",
                "ulp(other, #)", "if(# < #, #, #)", "if(# in [0, 1], #, #)",
                "R(R(x * R(1 - x * x / 6)) - sin(x))");
}

/* R and O stand for the two operators. */
static void shape(Text *text, unsigned depth, bool has_words)
{
    const char *form = depth && has_words && draw(3) ? word()
                       : depth ? PICK("R(# + #)", "R(# - #)", "R(# * #)", "R(# + #)", "R(# - #)",
                                      "R(# * #)", "R(# / #)", "R(sqrt(#))", "(-#)", "(|#|)", "O(#)",
                                      "R(x * x)", "R(sqrt(y * y))")
                               : PICK("x", "x", "y", "y", "R(x)", "2", "R(0.3)", "1");
    for (; *form; form++)
        if (*form == '#')
            shape(text, draw(depth), has_words);
        else
            text_append_bytes(text, form, 1);
}

/* The residue of an algorithm that is exact when its format, direction and operands allow. */
static const char *compensated(void)
{
    return PICK("R(R(y) - R(R(R(x) + R(y)) - R(x)))",
                "R(R(x) - R(R(R(x) - R(y)) - R(R(R(x) - R(y)) - R(x))))",
                "R(R(y) * R(x) - R(R(x) * R(y)))", "R(R(x) - R(R(x) / R(y)) * R(y))",
                "R(R(x) - R(R(5 * R(x)) + R(R(x) - R(5 * R(x)))))", "R(R(x) - R(R(R(x) + 6) - 6))",
                "R(R(x) - O(R(x)))", "R(R(x) * R(2 - R(R(y) * R(x))))", "(O(x + y) + R(-y - x))");
}

static void define_term(Text *text, const char *name, const char *form, bool rounds)
{
    text_format(text, "%s = ", name);
    for (; *form; form++)
        if (*form != 'R' && *form != 'O')
            text_append_bytes(text, form, 1);
        else if (rounds)
            text_append(text, *form == 'R' ? "rnd" : "other");
    text_append(text, ";\n");
}

static void bound(Text *text, const char *name)
{
    int lower = (int)draw(25) - 10, exponent = 1 - (int)draw(7);
    text_format(text, "%s in [%db%d, %db%d]", name, lower, exponent, lower + (int)draw(13),
                exponent);
}

static void write_script(Text *text, bool has_words)
{
    Text form = {0};
    if (draw(4) || has_words)
        shape(&form, 1 + draw(3), has_words);
    else
        text_append(&form, compensated());
    define_operator(text, "rnd");
    define_operator(text, "other");
    define_term(text, "c", text_string(&form), true);
    define_term(text, "e", text_string(&form), false);
    text_clear(&form);
    text_append(text, "{ ");
    bound(text, "x");
    text_append(text, " /\\ (");
    bound(text, "y");
    if (draw(4) == 0) {
        text_append(text, " \\/ ");
        bound(text, "y");
    }
    text_format(text, ")%s -> %s in ? }\n%s",
                PICK("", "", "", " /\\ @FIX(x, -4)", " /\\ @FLT(x, 3) /\\ @FLT(y, 2)",
                     " /\\ x <> 0", " /\\ not x in [0, 1]", " /\\ |x - y| <= 1",
                     " /\\ x -/ y in [-0.5, 0.5]", " /\\ |c| in [1b-3, 4]", " /\\ x = y"),
                has_words && draw(3) == 0
                    ? PICK("ulps(rnd, c, e)", "ulps(other, other(c), e)", "e - x", "x -/ e")
                    : PICK("c", "c - e", "c - e", "c -/ e", "(c - e) / e", "|e - c|"),
                PICK("", "", "", "$ x;", "$ y in (0);"));
}

void random_script(Text *text)
{
    write_script(text, false);
}

void random_script_with_functions(Text *text)
{
    write_script(text, true);
}
