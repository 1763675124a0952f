"""Random C functions, which among them use all that Ulpine reads."""

import random
import re

LARGEST, LARGEST_FLOAT = float.fromhex("0x1.fffffffffffffp1023"), float.fromhex("0x1.fffffep127")
FLOATS = ["result", "d_0", "d_1", "d_2"]
INTEGERS = ["k_0", "k_1", "k_2", "k_3", "k_4"]
PARAMETERS = "double x, float y, int n, unsigned m, double *d, long long *k"
RANGES = [
    [(-LARGEST, LARGEST), (-100.0, 100.0), (0.25, 4.0), (0.0, 1.0), (-1.0, 1.0),
     (2.0 ** -1060, 8.0), (1.0, 2.0 ** 60), (-30.0, -0.5)],
    [(-LARGEST_FLOAT, LARGEST_FLOAT), (-8.0, 8.0), (1.0, 2.0), (0.5, 1000.0), (0.0, 0.0)],
    [(-2 ** 31, 2 ** 31 - 1), (-9, 9), (0, 40), (-1000, 1000), (3, 3)],
    [(0, 2 ** 32 - 1), (0, 7), (2 ** 31 - 5, 2 ** 31 + 5), (0, 70000)],
]

OTHER_FILE = """
const double shared[2][3] = {1.5, -2, 0x1p-3, {7, [2] = 1e-3}};
static double half(double v) { return v / 2; }
double blend(double v, float w) { return half(v) + w; }
void split(double v, double *high, double *low) { *high = (float)v; *low = v - *high; }
extern double mix(double, float) __attribute__((weak, alias("blend")));
"""

PRELUDE = """
#include <errno.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
typedef union { double value; uint64_t bits; struct { uint32_t low, high; } words;
                unsigned char bytes[8]; } Shape;
typedef union { float value; struct { unsigned fraction : 23, exponent : 8, sign : 1; }; } Fields;
typedef struct { double high, low; } Pair;
enum { FIRST = -1, SECOND, THIRD = 5 };
extern const double shared[2][3];
double blend(double, float), mix(double, float);
void split(double, double *, double *);
static double half(double v) { return v * 0.5 + 1; }
static float weights[] = {0.1f, -3, 1e10f, 0x1p-130f};
static const struct { short key; double parts[2]; } rows[3] = {
    {-7, {0.3, 1e-5}}, [2] = {.parts = {4}, .key = 300}};
static const uint64_t powers[4] = {0x3ff0000000000000, 0x3fef06fe0a31b715, 0x3feea09e667f3bcd,
                                   0x3feee89f995ad3ad};
static const double *const tables[] = {shared[1], rows[0].parts};
static const volatile double tiny = 1e-300;
#define BITS(v) ((union { double f; uint64_t i; }){v}).i
#define DOUBLE(v) ((union { uint64_t i; double f; }){v}).f
#define FORCE(v) do { volatile double forced = (v); (void)forced; } while (0)
#define LARGER(v, w) ({ __typeof__(v) v_ = (v), w_ = (w); v_ > w_ ? v_ : w_; })
static inline uint32_t word(float v) { uint32_t r; memcpy(&r, &v, sizeof r); return r; }
static inline float single(uint32_t v) { return *(float *)&v; }
static int32_t high(double v) { Shape s; s.value = v; return s.words.high; }
static double with_high(double v, uint32_t h) { Shape s = {v}; s.words.high = h; return s.value; }
static double chopped(double v) { Shape s = {.value = v}; s.words.low = 0; return s.value; }
static double old(v, w, c) double v; float w; char c; { return v * w - c; }
static Pair sum(double v, double w) { double s = v + w; return (Pair){s, w - (s - v)}; }
static double total(Pair v) { v.low += v.high; return v.low; }
static double horner(double v, const double c[], int count)
{ return count ? *c + v * horner(v, c + 1, count - 1) : 0; }
static int order(double v, double w) { if (v < w) return FIRST; return v == w ? SECOND : THIRD; }
"""

# A capital letter alone is replaced by a phrase of that kind. The first of each end the recursion.
LEAVES = {
    "D": ["x", "a", "b", "x", "a", "b", "0.1", "3.0", "-0.0", "0x1p-4", "1.0", "1e300", "tiny"],
    "F": ["y", "p", "y", "p", "0.7f", "2.0f", "-1.0f"],
    "I": ["n", "i", "n", "i", "3", "-5", "THIRD", "'a'", "(int)sizeof(Pair)"],
    "U": ["m", "u", "m", "u", "0x80000000", "0xff0u", "1u"],
    "W": ["w", "w", "BITS(x)", "BITS(a)", "0x3ff0000000000000u", "(uint64_t)m"],
    "C": ["x < 0.5", "n > 2", "a >= b", "m & 1", "y", "!i"],
    "S": ["a = D;", "b = D;", "p = F;", "i = I;", "u = U;", "w = W;"],
}
PHRASES = {
    "D": """(D + D); (D - D); (D * D); (D / D); (D + F); (D * I); (- D); (+ D); (double)U;
        (double)W; (double)(int64_t)W; (C ? D : D); sqrt(fabs(D)); sqrt(D); fma(D, D, D); fabs(D);
        floor(D); ceil(D); trunc(D); round(D); rint(D); nearbyint(D); copysign(D, D); fmin(D, 2);
        fmax(D, D); fdim(D, D); fmod(D, 0.3); remainder(D, D); scalbn(D, I % 1100); ldexp(D, -1040);
        logb(D); half(D); blend(D, F); mix(D, F); old(D, F, I); total(sum(D, D)); sum(D, D).low;
        horner(D, shared[0], 3); shared[U & 1][U % 3]; rows[U % 3].parts[1]; tables[U >> 31][1];
        shared[0][I]; chopped(D); LARGER(D, D); DOUBLE(W); DOUBLE(BITS(D) & -1ULL << 27);
        DOUBLE(BITS(D) ^ 1ULL << 63); DOUBLE(BITS(D) & -1ULL >> 1); DOUBLE(BITS(D) + 1);
        DOUBLE((uint64_t)(I % 1100 + 1023) << 52); with_high(a, high(a) + (I % 64 << 20));
        with_high(x, high(x) & 0xfffff | 0x3fe00000); (D + 0x1.8p52 - 0x1.8p52);
        (0x1p52 + fabs(D) - 0x1p52); (D - 0x1.8p44 + 0x1.8p44); (D * 0x1p-1000); (D / 4);
        __builtin_fabs(D); (double)0.1L; (double)F""",
    "F": """(F + F); (F - F); (F * F); (F / F); (- F); (float)D; (float)I; (float)U; (float)W;
        sqrtf(F); fmaf(F, F, F); floorf(F); copysignf(F, F); weights[U % 4]; (F + 0x1.8p23f);
        single(U); single(word(F) & 0xfffff000); single(0x5f3759df - (word(F) >> 1));
        single(word(F) & 0x807fffff | 0x3f000000); single(word(F) | word(F) & 0x80000000);
        (C ? F : 0); scalbnf(F, 100)""",
    "I": """(I + I); (I - I); (I * I); (I / I); (I % I); (I / 3); (I % 8); (I / -2); (- I); (~ I);
        (I >> 2); (I << 3); (I & I); (I | I); (I ^ I); (I & -4); (I | 0x55); (I ^ -3); (int)D;
        (int)F; (int)U; (short)I; (signed char)U; (unsigned char)I; (_Bool)D; (C); (C ? I : I);
        high(D); (high(D) >> 31); (high(D) >> 20 & 0x7ff); abs(I); (int)lrint(D); (int)lround(D);
        ilogb(D); order(D, D); rows[U % 3].key; (int)((int64_t)W >> 52); __builtin_clz(U);
        ((Fields){F}).exponent; ((Shape){D}).bytes[7]; (fpclassify(D) == FP_SUBNORMAL);
        (int)(&shared[1][2] - shared[1])""",
    "U": """(U + U); (U - U); (U * U); (U * 2654435761u); (U / U); (U % 10); (U / 7); (- U); (~ U);
        (U >> 5); (U << 30); (U >> (I & 3)); (1u << I); (U & U); (U | U); (U ^ U); (U & 0xf0f0);
        (U ^ 0x80000001); (unsigned)I; (unsigned)D; (unsigned)W; (unsigned)(W >> 32); word(F);
        (word(F) >> 23); (word(F) << 1); ((u | -u) >> 31); (U << 16 | U & 0xffff)""",
    "W": """(W + W); (W - W); (W * 3); (W >> 52); (W << 12); (W >> 11); (W & 0xfffULL << 52);
        (W | 1); (W % 128); (uint64_t)I; (uint64_t)D; BITS(D); ((uint64_t)U << 32 | U);
        ((uint64_t)U * U); BITS(D + 0x1.8p52)""",
    "C": """D < D; D <= D; D > D; D >= D; D == D; D != D; F < 0.1; F == 0; fabs(D) > 1; I < I;
        I == I; I != 0; I < U; U >= U; U - 5 < 100; W < W; (C) && (C); (C) || (C); !(C);
        (high(D) & 0x7fffffff) < 0x3fe00000; high(D) > 0; (I | I) < 0; (U | U) == 0;
        (high(D) ^ high(D)) < 0; W << 1 == 0; signbit(D) != 0; isnan(D); isinf(D) != 0;
        !isfinite(F); isnormal(D) != 0; D < INFINITY; D == NAN; isless(D, D);
        __builtin_expect(I > 1, 0)""",
}
STATEMENTS = [
    *LEAVES["S"], *LEAVES["S"], "a += D;", "b *= F;", "p -= D;", "p /= I;", "i += D;", "i -= I;",
    "i %= 5;", "u *= I;", "u <<= 7;", "i >>= 1;", "u |= U;", "u ^= I;", "w &= W;", "w /= 3;",
    "b = a++;", "--p;", "i = u--;", "++i, a = i;", "a = b = F;", "if (C) S", "if (C) { S } else S",
    "if (C) return D;", "FORCE(D);", '__asm__ volatile("" : "+m"(a));', "if (C) errno = EDOM;",
    "for (int j = 0; j < 3; j++) { S b += j; }",
    "for (int j = 0; j < 9; j++) if (a > j - 4) a -= 0.75; else { a *= -0.5; i ^= j; }",
    "for (int j = 0; j < 8; j++) { b = m >> j & 1 ? -b : b * a; p = LARGER(p, y * j); }",
    "{ int j = 4; while (j--) { if (j == 2) continue; if (C) break; a += j; } }",
    "{ int j = 0; do { S } while (++j < 2); }", "for (;;) { S break; }",
    "switch (I) { case FIRST: S case 0: S break; default: S case 3: case 100: a = -a; }",
    "switch (U & 3) { case 1: if (C) { case 2: S } break; case 3: return D; }",
    "{ if (C) goto L; S L: S }", "{ int j = 0; L: S if (++j < 2) goto L; }",
    "{ if (C) goto L; if (C) { S L: S } }",
    "split(D, &a, &b);", "b = frexp(D, &i);", "a = modf(D, &b);",
    "{ double v[4] = {D, [2] = D}, *r = v + 1; v[U % 4] = D; r++; a = *r + r[-1]; b = 3[v]; }",
    "{ Pair v = sum(D, D), t, *r = &t; t = v; v.low = 0; r->high *= 2; a = t.high; b = r->low; }",
    "{ Fields v = {F}; v.exponent -= 3; v.sign = I; p = v.value; }",
    "{ Shape v; memset(&v, I, sizeof v); v.bytes[7] = 0x40; memmove(v.bytes, v.bytes + 1, 7);"
    " a = v.value; }",
    "{ struct { signed v : 5; } t; *(char *)&t = 0; i = t.v = I; t.v++; u = t.v; }",
    "{ unsigned char v = U; short t = I; v += 200; t *= 3; t >>= 1; i = v - t; }",
    "{ static const float v[] = {1, 2.5}; double *r = C ? &a : &b; *r = v[r == &a]; }",
    "{ w = BITS(D * 4 + 0x1.8p52); b = DOUBLE(powers[w % 4] + (w << 50)); }",
    "{ w = BITS(x) - 0x3fe6000000000000; i = (int64_t)w >> 52; u = (w >> 50) % 4;"
    " a = DOUBLE(BITS(x) - (w & 0xfffULL << 52)); b = weights[u]; }",
]
CHOICES = {kind: [phrase.strip() for phrase in text.split(";")] for kind, text in PHRASES.items()}
CHOICES["S"] = STATEMENTS


class Writer:
    def __init__(self, seed):
        self.rng, self.labels, self.used = random.Random(seed), 0, set()

    def phrase(self, kind, depth):
        if depth > 0 and self.rng.random() < 0.8:
            shape = self.rng.choice(CHOICES[kind])
            self.used.add((kind, shape))
        else:
            shape = self.rng.choice(LEAVES[kind])
        self.labels += 1
        inner = max(depth - 1, kind == "S")
        return re.sub(r"\b[DFIUWCS]\b", lambda found: self.phrase(found[0], inner - (
            found[0] == "S")), re.sub(r"\bL\b", f"label{self.labels}", shape))


def function(seed):
    """Its text, the range of each input, and the phrases that it uses."""
    writer = Writer(seed)
    rng = writer.rng
    ranges = [rng.choice(choices) for choices in RANGES]
    hypotheses = " /\\ ".join(f"{name} in [{float(low).hex()}, {float(high).hex()}]"
                              for name, (low, high) in zip("xynm", ranges))
    goals = " /\\ ".join(f"{name} in ?" for name in FLOATS + INTEGERS)
    body = "\n    ".join(writer.phrase("S", rng.choice([2, 3, 3, 4]))
                         for _ in range(rng.randint(2, 4)))
    text = f"""
/* ulpine: {{ {hypotheses} -> {goals} }} */
double f{seed}({PARAMETERS})
{{
    double a = x, b = y; float p = y; int i = n; unsigned u = m; uint64_t w = m;
    d[0] = d[1] = d[2] = k[0] = k[1] = k[2] = k[3] = k[4] = 0;
    {body}
    d[0] = a; d[1] = b; d[2] = p; k[0] = i; k[1] = u; k[2] = w >> 32; k[3] = w & 0xffffffff;
    k[4] = {rng.choice(["0", "0", "BITS(a) >> 63", "BITS(b) >> 63", "word(p) >> 31"])};
    return {writer.phrase("D", 1)};
}}
"""
    return text, ranges, writer.used
