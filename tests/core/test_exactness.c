/* The exactness theorems, on all the numbers of tiny formats and in all directions. Each is offered
 * to the checker in many forms, true and false; whatever it accepts has to hold everywhere. */
#include "core/exact.h"
#include "proof/check.h"
#include "script/parse.h"
#include "support/suite.h"

#include <string.h>

/* In a statement, R and S round to #p bits, in the directions #R and #S. #j is the width of an
 * operand and #k a size to claim; #m and #n run over small numbers, and #c is 2^#m + 1. */
typedef struct {
    Rule rule;
    const char *premises, *claim;
    int most_precision;
    int binades; /* of b below and above those of a; or -1 if only a varies, and on a fine grid */
} Theorem;

#define FLOATS "@FLT(a,#j) /\\ @FLT(b,#j)"
#define SUM "R(a + b) = R(a + b) /\\ " FLOATS
#define BACK "S(R(a + b) - a)"
#define SPLIT                                                                                      \
    "R(#c * a) = R(#c * a) /\\ #c in [#c,#c] /\\ @FLT(a,#j) /\\ S(R(#c * a) - a) = S(R(#c * a) - " \
    "a)"
#define HIGH "(R(#c * a) - S(R(#c * a) - a))"
#define H "float<#m,nu>(a)"
#define G "float<#n,nz>(b)"
#define HALVES                                                                                     \
    "R(a * b) = R(a * b) /\\ " FLOATS " /\\ |" H " - a| = |float<#m,ne>(a) - a| /\\ @FLT(" H       \
    ",#m)"                                                                                         \
    " /\\ |" G " - b| = |float<#n,ne>(b) - b| /\\ @FLT(" G ",#n)"

static const Theorem theorems[] = {
    {RULE_SHORT_ERROR, "R(a * b) = R(a * b) /\\ @FLT(a * b,#m + #n)", "@FLT(R(a * b) - a * b,#k)",
     4, 0},
    {RULE_SUM_ERROR, SUM, "@FLT(R(a + b) - (a + b),#k)", 4, 7},
    {RULE_FAST_TWO_SUM, SUM " /\\ |a| - |b| >= 0", "@FLT(R(a + b) - a,#k)", 4, 7},
    {RULE_FAST_TWO_SUM, SUM " /\\ @FIX(a,0) /\\ b in [-1b#m,1b#m]", "@FLT(R(a + b) - a,#k)", 3, 4},
    {RULE_FAST_TWO_SUM, SUM " /\\ @FIX(a,-#m) /\\ b in [-1.99,1.99]", "@FLT(R(a + b) - a,#k)", 3,
     4},
    {RULE_TWO_SUM, SUM " /\\ " BACK " = " BACK, "@FLT(R(a + b) - " BACK ",#k)", 3, 6},
    {RULE_TWO_SUM, SUM " /\\ " BACK " = " BACK, "@FLT(b - " BACK ",#k)", 3, 6},
    {RULE_QUOTIENT_REMAINDER, "R(a / b) = R(a / b) /\\ " FLOATS " /\\ b <> 0",
     "@FLT(R(a / b) * b - a,#k)", 5, 0},
    {RULE_ROOT_REMAINDER, "r = R(sqrt(b)) /\\ @FLT(b,#j) /\\ b >= 0", "@FLT(r * r - b,#k)", 4, 1},
    {RULE_VELTKAMP, SPLIT, "@FLT(" HIGH ",#k)", 6, -1},
    {RULE_VELTKAMP, SPLIT, "@FLT(" HIGH " - a,#k)", 6, -1},
    {RULE_VELTKAMP, SPLIT, "|" HIGH " - a| = |float<#k,ne>(a) - a|", 6, -1},
    {RULE_DEKKER, HALVES, "@FLT(" H " * " G " - R(a * b),#k)", 4, 0},
    {RULE_DEKKER, HALVES, "@FLT(" H " * b - R(a * b),#k)", 4, 0},
    {RULE_DEKKER, HALVES, "@FLT((a * b - R(a * b)) - (a - " H ") * (b - " G "),#k)", 4, 0},
    {RULE_DEKKER, HALVES, "@FLT(" H " * (b - " G ") + (a - " H ") * " G ",#k)", 4, 0},
    {RULE_ROUND_UNBOUNDED, "@FIX(a,-#m)", "float<#p,-#k,#R>(a) = S(a)", 3, -1},
    {RULE_ROUND_UNBOUNDED, "|a| >= 1b-#m", "float<#p,-#k,#R>(a) = S(a)", 3, -1},
    {RULE_ROUND_NEGATE, NULL, "float<#p,-#k,#R>(-a) = -float<#p,-#k,#S>(a)", 3, -1},
    {RULE_ROUND_SHIFT, "a + #c in [2,#n] /\\ @FIX(#c,0)", "R(a + #c) = fixed<2 - #k,#S>(a) + #c", 3,
     -1},
    {RULE_ROUND_SHIFT, "a + -#c in [-#n,-2] /\\ @FIX(-#c,0)",
     "R(a + -#c) = fixed<2 - #k,#S>(a) + -#c", 3, -1},
};

typedef struct {
    int p, j, k, m, n;
    Direction first, second;
} Choice;

static const char *write_number(Text *text, const char *at, Choice c)
{
    if (!strncmp(at, "#m + #n", 7) || !strncmp(at, "2 - #k", 6)) {
        text_format(text, "%d", *at == '#' ? c.m + c.n : 2 - c.k);
        return at + (*at == '#' ? 7 : 6);
    }
    if (*at != '#')
        text_append_bytes(text, at, 1);
    else if (at[1] == 'R' || at[1] == 'S')
        text_append(text, direction_name(at[1] == 'R' ? c.first : c.second));
    else
        text_format(text, "%d",
                    (int[]){c.p, c.j, c.k, c.m, c.n,
                            (1 << c.m) + 1}[strcspn("pjkmnc", (char[]){at[1], 0})]);
    return at + (*at == '#' ? 2 : 1);
}

static void write_statement(Text *text, const Theorem *theorem, Choice c)
{
    Text pattern = {0};
    text_format(&pattern, "@R = float<#p,#R>; @S = float<#p,#S>; { %s%s%s }",
                theorem->premises ? theorem->premises : "", theorem->premises ? " /\\ " : "",
                theorem->claim);
    for (const char *at = text_string(&pattern); *at;)
        at = write_number(text, at, c);
    text_clear(&pattern);
}

static Claim claim_of(Proof *proof, const Store *store, FormulaId id, Rule rule)
{
    Formula atom = formula_at(store, id);
    if (atom.kind == FORMULA_NOT)
        return claim_nonzero(formula_at(store, atom.left).left);
    if (atom.kind == FORMULA_EQUAL)
        return claim_equal(atom.left, atom.right);
    if (atom.kind != FORMULA_IN)
        return claim_grid(atom.kind == FORMULA_FIX ? CLAIM_FIX : CLAIM_FLT, atom.left, atom.size);
    Interval *range = interval_new(&proof->arena, proof->precision);
    interval_set_rationals(range, term_bound(store, atom.lower), term_bound(store, atom.upper));
    return rule == RULE_ROUND_UNBOUNDED
               ? claim_range(CLAIM_ABS, term_at(store, atom.left).left, NONE, range)
               : claim_range(CLAIM_BND, atom.left, NONE, range);
}

/* A step for each conjunct, by a recursion on the formula. */
static void add_claims(Proof *proof, const Store *store, FormulaId id, Rule rule)
{
    Formula formula = formula_at(store, id);
    if (formula.kind != FORMULA_AND) {
        proof_add(proof, RULE_GIVEN, claim_of(proof, store, id, rule), NULL, 0);
        return;
    }
    add_claims(proof, store, formula.left, rule);
    add_claims(proof, store, formula.right, rule);
}

typedef struct {
    Store store;
    Proof proof;
    Point point;
    TermId a, b, r;
    const char *statement;
} Trial;

static void set_value(Trial *trial, TermId variable, long mantissa, int exponent)
{
    mpq_ptr value = trial->point.values[variable];
    mpq_set_si(value, mantissa, 1);
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(value, value, (unsigned)abs(exponent));
}

/* The root is irrational, or else a short number; either way 100 bits round as it does. */
static void set_root(Trial *trial, Choice c)
{
    MPFR_DECL_INIT(root, 100);
    mpfr_set_q(root, trial->point.values[trial->b], MPFR_RNDN);
    mpfr_abs(root, root, MPFR_RNDN);
    mpfr_sqrt(root, root, MPFR_RNDN);
    mpfr_get_q(trial->point.values[trial->r], root);
    exact_round(trial->point.values[trial->r], trial->point.values[trial->r],
                (Rounding){c.p, NO_MIN_EXPONENT, c.first});
}

/* Returns whether the premises hold at the point. */
static bool expect_claim(Trial *trial)
{
    const Step *steps = trial->proof.steps.items, *last = &array_last(&trial->proof.steps);
    point_evaluate(&trial->point);
    for (const Step *step = steps; step < last; step++)
        if (claim_fate(&trial->point, &step->claim) == FAILS)
            return false;
    if (claim_fate(&trial->point, &last->claim) != HOLDS)
        ck_abort_msg("%s\nfails at a = %g, b = %g", trial->statement,
                     mpq_get_d(trial->point.values[trial->a]),
                     mpq_get_d(trial->point.values[trial->b]));
    return true;
}

/* Returns the number of points at which the premises hold. */
static unsigned enumerate(Trial *trial, const Theorem *theorem, Choice c)
{
    unsigned count = 0;
    long top = 1L << c.j;
    for (long a = -128; theorem->binades < 0 && a <= 128; a++) {
        set_value(trial, trial->a, a, -4);
        count += expect_claim(trial);
    }
    for (long a = 1 - top; theorem->binades >= 0 && a < top; a++)
        for (long b = 1 - top; (a == 0 || 2 * labs(a) >= top) && b < top; b++)
            for (int e = -theorem->binades; (b == 0 || 2 * labs(b) >= top) && e <= theorem->binades;
                 e++) {
                set_value(trial, trial->a, a, 0);
                set_value(trial, trial->b, b, e);
                set_root(trial, c);
                count += expect_claim(trial);
            }
    return count;
}

/* Returns whether the checker accepts the step, and its premises can hold. */
static bool offer(const Theorem *theorem, Choice c)
{
    Text text = {0};
    write_statement(&text, theorem, c);
    Trial trial = {.proof.precision = 64, .statement = text_string(&text)};
    Script script = {0};
    Diagnostics diagnostics = {0};
    Options options = options_default();
    bool is_accepted = script_parse(&script, &trial.store, trial.statement, text.length, &options,
                                    NULL, &diagnostics);
    if (is_accepted) {
        add_claims(&trial.proof, &trial.store, script.clauses.items[script.root].formula,
                   theorem->rule);
        Step *step = &array_last(&trial.proof.steps);
        static const StepId earlier[] = {0, 1, 2, 3, 4, 5, 6};
        *step = (Step){theorem->rule, trial.proof.steps.count - 1, earlier, step->claim, {NULL}};
        is_accepted = proof_check_step(&trial.proof, &trial.store, step->premise_count);
    }
    if (is_accepted) {
        trial.a = term_variable(&trial.store, "a", 1);
        trial.b = term_variable(&trial.store, "b", 1);
        trial.r = term_variable(&trial.store, "r", 1);
        point_init(&trial.point, &trial.store);
        is_accepted = enumerate(&trial, theorem, c) > 0;
        point_clear(&trial.point);
    }
    diagnostics_clear(&diagnostics);
    script_clear(&script);
    proof_clear(&trial.proof);
    store_clear(&trial.store);
    text_clear(&text);
    return is_accepted;
}

static bool mentions(const Theorem *theorem, const char *word)
{
    return strstr(theorem->claim, word) || (theorem->premises && strstr(theorem->premises, word));
}

/* Of the widths of a claim, the least that is accepted implies the others. */
static bool offer_sizes(const Theorem *theorem, Choice c)
{
    bool is_accepted = false, is_width = !strncmp(theorem->claim, "@FLT", 4);
    for (c.k = 1; c.k <= c.p + 1 && !(is_accepted && is_width); c.k++)
        is_accepted |= offer(theorem, c);
    return is_accepted;
}

static bool offer_parameters(const Theorem *theorem, Choice c)
{
    bool is_accepted = false;
    int most_m = mentions(theorem, "#m") || mentions(theorem, "#c") ? c.p + 1 : 1;
    int most_n = mentions(theorem, "#n") ? c.p + 2 : 1;
    for (c.j = c.p; c.j <= c.p + mentions(theorem, "#j"); c.j++)
        for (c.m = 1; c.m <= most_m; c.m++)
            for (c.n = 1; c.n <= most_n; c.n++)
                is_accepted |= offer_sizes(theorem, c);
    return is_accepted;
}

static bool needs_nearest(Rule rule)
{
    return rule == RULE_SUM_ERROR || rule == RULE_TWO_SUM || rule == RULE_ROOT_REMAINDER ||
           rule == RULE_VELTKAMP;
}

START_TEST(accepted_steps_hold_everywhere)
{
    for (const Theorem *theorem = theorems; theorem < theorems + COUNT_OF(theorems); theorem++) {
        Direction seconds =
            mentions(theorem, "S(") || mentions(theorem, "#S") ? DIRECTION_COUNT : 1;
        for (Direction first = 0; first < DIRECTION_COUNT; first++) {
            bool is_accepted = false;
            for (Direction second = 0; second < seconds; second++)
                for (int p = 2; p <= theorem->most_precision; p++)
                    is_accepted |= offer_parameters(
                        theorem, (Choice){.p = p, .first = first, .second = second});
            ck_assert_msg(is_accepted ==
                              (direction_is_nearest(first) || !needs_nearest(theorem->rule)),
                          "%s, in the direction %s", theorem->claim, direction_name(first));
        }
    }
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("exactness", accepted_steps_hold_everywhere);
}
