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

/* R and O stand for the two operators. */
static void shape(Text *text, unsigned depth)
{
    const char *form = depth ? PICK("R(# + #)", "R(# - #)", "R(# * #)", "R(# + #)", "R(# - #)",
                                    "R(# * #)", "R(# / #)", "R(sqrt(#))", "(-#)", "(|#|)", "O(#)",
                                    "R(x * x)", "R(sqrt(y * y))")
                             : PICK("x", "x", "y", "y", "R(x)", "2", "R(0.3)", "1");
    for (; *form; form++)
        if (*form == '#')
            shape(text, draw(depth));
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

void random_script(Text *text)
{
    Text form = {0};
    if (draw(4))
        shape(&form, 1 + draw(3));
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
                PICK("c", "c - e", "c - e", "c -/ e", "(c - e) / e", "|e - c|"),
                PICK("", "", "", "$ x;", "$ y in (0);"));
}
