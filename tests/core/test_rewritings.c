/* Each rewriting yields a fact on some script, and the checker accepts the steps behind it. */
#include "core/searched.h"
#include "facts/extract.h"
#include "proof/check.h"
#include "support/suite.h"

#include <math.h>

enum { ATTEMPTS = 200 };

static const char *const names[REWRITING_COUNT] = {
#define X(name, trigger, target, source, distinct) #name,
    REWRITING_TABLE(X)
#undef X
};

/* For those that need more than their own pattern in the script. */
static const char *const scripts[REWRITING_COUNT] = {
    [REWRITE_ERROR_OF_PRODUCT_BY_COMPUTED] =
        ("{ a in [1,2] -> a - c in [0,1] -> x * x in [1,2] -> y in [1,9] ->"
         "a * (x * y) - c * (x * x) in ? }"),
    [REWRITE_ERROR_OF_PRODUCT_BY_IDEAL] =
        "{ a in [1,2] -> a - c in [0,1] -> x * x in [1,2] -> a * (x * x) - c * x in ? }",
    [REWRITE_ERROR_BY_SQUARES] =
        "{ x in [1,4] -> y in [1,4] -> x - y in [0,1b-9] -> sqrt(x) - sqrt(y) in ? }",
    [REWRITE_QUOTIENT_THROUGH_MIDDLE] =
        "{ b >= 1 -> c / b in [1,2] -> a - c in [0,1] -> a / b in ? }",
    [REWRITE_RELATIVE_BY_RATIO] = "{ a in [1,2] -> b in [1,9] -> (a - b) / b in ? }",
};

static void write_node(Text *text, const Rewriting *rewriting, unsigned index)
{
    PatternNode node = rewriting->nodes[index];
    if (node.kind == TERM_VARIABLE || node.kind == TERM_CONSTANT) {
        text_format(text, "%c", (node.kind == TERM_VARIABLE ? 'a' : '0') + node.left);
        return;
    }
    text_append(text, node.kind == TERM_NEGATE ? "(-" : "(");
    write_node(text, rewriting, node.left);
    if (node.kind != TERM_NEGATE) {
        text_format(text, " %s ", operators[node.kind].infix);
        write_node(text, rewriting, node.right);
    }
    text_append(text, ")");
}

/* At a point where no divisor of a pattern vanishes. */
static double value_of(const Rewriting *rewriting, unsigned index)
{
    static const double point[PATTERN_LETTERS] = {17, 7, 3, 2};
    PatternNode node = rewriting->nodes[index];
    if (node.kind == TERM_VARIABLE || node.kind == TERM_CONSTANT)
        return node.kind == TERM_VARIABLE ? point[node.left] : node.left;
    double left = value_of(rewriting, node.left);
    if (node.kind == TERM_NEGATE)
        return -left;
    double right = value_of(rewriting, node.right);
    if (operator_is_sum(node.kind))
        return node.kind == TERM_ADD ? left + right : left - right;
    return node.kind == TERM_MULTIPLY ? left * right : left / right;
}

/* Asks for the target, given ranges of random widths around the point: for the leaves of the
 * source, and for some of the other letters. */
static void write_script(Text *text, const Rewriting *rewriting, unsigned short seed[3])
{
    text_append(text, "{ ");
    for (unsigned i = 0; i < rewriting->node_count; i++) {
        PatternNode node = rewriting->nodes[i];
        if (node.leaf == PATTERN_LEAVES && (node.kind != TERM_VARIABLE || nrand48(seed) % 2))
            continue;
        double value = value_of(rewriting, i);
        double radius = ldexp(fabs(value), -3 - (int)(nrand48(seed) % 12));
        write_node(text, rewriting, i);
        text_format(text, " in [%a, %a] -> ", value - radius, value + radius);
    }
    write_node(text, rewriting, rewriting->target);
    text_append(text, " in ? }");
}

static void check_steps(Facts *facts, FactId fact, const char *source)
{
    IdList steps = {0};
    StepId last = fact_step(facts, fact);
    array_push(&steps, last);
    pool_add_ancestors(facts->pool, &steps);
    const Proof *graph = &facts->pool->graph;
    for (uint32_t i = 0; i < steps.count; i++) {
        Rule rule = graph->steps.items[steps.items[i]].rule;
        ck_assert_msg(rule == RULE_GIVEN || proof_check_step(graph, facts->store, steps.items[i]),
                      "%s is rejected in %s", rule_name(rule), source);
    }
    array_clear(&steps);
}

static bool fires(RewritingId id, const char *source)
{
    Searched searched;
    searched_init(&searched, source);
    Facts *facts = searched.strategy->facts;
    bool has_fired = false;
    for (FactId fact = 0; fact < facts->trail.count; fact++) {
        InstanceId instance = facts->trail.items[fact].instance;
        if (instance != NONE && facts->instances.items[instance].method == METHOD_REWRITING &&
            facts->instances.items[instance].rewriting == id) {
            check_steps(facts, fact, source);
            has_fired = true;
        }
    }
    ck_assert_msg(facts_absurdity(facts) == NONE, "%s is contradictory", source);
    searched_clear(&searched);
    return has_fired;
}

static bool fires_on_its_pattern(RewritingId id, const Rewriting *rewriting)
{
    unsigned short seed[3] = {1, 2, 3};
    bool has_fired = false;
    for (int attempt = 0; attempt < ATTEMPTS && !has_fired; attempt++) {
        Text script = {0};
        write_script(&script, rewriting, seed);
        has_fired = fires(id, text_string(&script));
        text_clear(&script);
    }
    return has_fired;
}

START_TEST(each_rewriting_fires)
{
    static Rewritings rewritings;
    rewritings_init(&rewritings);
    Text idle = {0};
    for (RewritingId id = 0; id < REWRITING_COUNT; id++)
        if (!(scripts[id] ? fires(id, scripts[id]) : fires_on_its_pattern(id, &rewritings.all[id])))
            text_format(&idle, " %s", names[id]);
    ck_assert_msg(!idle.length, "no script fires%s", text_string(&idle));
}
END_TEST

Suite *test_suite(void)
{
    return SUITE_OF("rewritings", each_rewriting_fires);
}
