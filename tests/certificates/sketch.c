#include "certificates/sketch.h"

#include "script/parse.h"

#include <string.h>

enum { PRECISION = 128 };

void sketch_init(Sketch *sketch, const char *script)
{
    *sketch = (Sketch){.proof.precision = PRECISION};
    Options options = options_default();
    Diagnostics diagnostics = {0};
    if (!script_parse(&sketch->script, &sketch->store, script, strlen(script), &options, NULL,
                      &diagnostics))
        abort();
    diagnostics_clear(&diagnostics);
}

void sketch_clear(Sketch *sketch)
{
    proof_clear(&sketch->proof);
    script_clear(&sketch->script);
    store_clear(&sketch->store);
}

static FormulaId parse(Sketch *sketch, const char *text, bool is_query)
{
    Diagnostics diagnostics = {0};
    ClauseId clause = (is_query ? script_parse_query : script_parse_goal)(
        &sketch->script, &sketch->store, text, strlen(text), 1, NULL, &diagnostics);
    if (clause == NONE)
        abort();
    diagnostics_clear(&diagnostics);
    return sketch->script.clauses.items[clause].formula;
}

FormulaId sketch_formula(Sketch *sketch, const char *text)
{
    return parse(sketch, text, false);
}

TermId sketch_term(Sketch *sketch, const char *text)
{
    FormulaId query = parse(sketch, text, true);
    return formula_at(&sketch->store, query).left;
}

static Claim read_claim(Sketch *sketch, Predicate predicate, const char *text)
{
    if (predicate == CLAIM_ABSURD)
        return claim_absurd();
    FormulaId formula = sketch_formula(sketch, text);
    if (predicate == CLAIM_TRUE || predicate == CLAIM_FALSE)
        return claim_literal(formula, predicate == CLAIM_TRUE);
    Formula atom = formula_at(&sketch->store, formula);
    if (predicate > CLAIM_REL)
        return (Claim){predicate, atom.left, atom.right, atom.size, NULL};
    Interval *range = interval_new(&sketch->proof.arena, PRECISION);
    interval_set_rationals(range, term_bound(&sketch->store, atom.lower),
                           term_bound(&sketch->store, atom.upper));
    return claim_range(predicate, atom.left, atom.right, range);
}

StepId sketch_step(Sketch *sketch, Rule rule, Predicate predicate, const char *text,
                   const StepId *premises, uint32_t count)
{
    Claim claim = read_claim(sketch, predicate, text);
    if (rule == RULE_GIVEN)
        array_push(&sketch->proof.hypotheses, ((Literal){claim.subject, predicate == CLAIM_TRUE}));
    return proof_add(&sketch->proof, rule, claim, premises, count);
}

StepId sketch_assume(Sketch *sketch, Predicate predicate, const char *atom)
{
    StepId given = LEAF(sketch, GIVEN, TRUE, atom);
    return sketch_step(sketch, RULE_HYPOTHESIS, predicate, atom, &given, 1);
}
