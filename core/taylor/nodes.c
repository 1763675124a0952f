#include "taylor/nodes.h"

/* The subterms of some roots, in increasing order. */
typedef struct {
    Facts *facts;
    IdList terms;
    Map constant, needed; /* sets of them */
} Survey;

static bool has(const Map *set, TermId term)
{
    return map_get(set, term) != NONE;
}

/* The smaller term that the facts make equal to one that cannot be expanded, or NONE. */
static TermId equal_operand(Facts *facts, TermId id, Term term)
{
    for (int side = 0; side < operators[term.kind].operands; side++)
        if (facts_claim(facts, (Topic){CLAIM_EQL, id, side ? term.right : term.left}))
            return side ? term.right : term.left;
    return NONE;
}

/* The node of a term that is no constant, with terms in place of its operands. */
static ModelNode shape_of(Facts *facts, TermId id)
{
    Term term = term_at(facts_store(facts), id);
    if (operator_is_arithmetic(term.kind) || operator_is_function(term.kind))
        return (ModelNode){MODEL_OPERATION, id, term.left, term.right, NONE, 0, 0};
    TermId other = equal_operand(facts, id, term);
    return (ModelNode){other == NONE ? MODEL_INPUT : MODEL_EQUAL, id, other, NONE, NONE, 0, 0};
}

static Survey survey_of(Facts *facts, const TermId *roots, size_t count)
{
    Survey survey = {.facts = facts};
    term_collect(&survey.terms, facts_store(facts), roots, count);
    for (uint32_t i = 0; i < survey.terms.count; i++) {
        TermId id = survey.terms.items[i];
        Term term = term_at(facts_store(facts), id);
        const Interval *range = facts_range(facts, id);
        if (interval_is_finite(range) &&
            (interval_is_point(range) || term.kind == TERM_CONSTANT ||
             (term.kind != TERM_IF && has(&survey.constant, term.left) &&
              (term.right == NONE || has(&survey.constant, term.right)))))
            map_set(&survey.constant, id, 0);
    }
    return survey;
}

static void survey_clear(Survey *survey)
{
    array_clear(&survey->terms);
    map_clear(&survey->constant);
    map_clear(&survey->needed);
}

/* Returns whether the term varies and is new. */
static bool need(Survey *survey, TermId term)
{
    if (term == NONE || has(&survey->needed, term))
        return false;
    map_set(&survey->needed, term, 0);
    return !has(&survey->constant, term);
}

/* Whether a hypothesis makes the term narrower than its operands do. */
static bool is_narrowed(Facts *facts, ModelNode node)
{
    Term term = term_at(facts_store(facts), node.term);
    if (!facts_role(facts, node.term).is_stated)
        return false;
    LOCAL_INTERVAL(plain, pool_precision(&facts_context(facts)->pool));
    return node.kind == MODEL_EQUAL ||
           !operator_enclose(plain, term.kind, facts_range(facts, term.left),
                             term.right == NONE ? NULL : facts_range(facts, term.right)) ||
           extent_width(extent_of(facts_range(facts, node.term))) <
               KNOWN_BETTER * extent_width(extent_of(plain));
}

/* Among the terms that all paths from the roots go through: the highest that a hypothesis
 * narrows, or else the lowest, since ranges widen on the way up. */
static TermId find_input(Survey *survey, const TermId *roots, size_t count)
{
    Facts *facts = survey->facts;
    uint32_t open = 0;
    TermId input = NONE;
    for (size_t i = 0; i < count; i++)
        open += need(survey, roots[i]);
    for (uint32_t i = survey->terms.count; i-- > 0;) {
        TermId id = survey->terms.items[i];
        if (!has(&survey->needed, id) || has(&survey->constant, id))
            continue;
        if (open == 1 && (id != roots[0] || count > 1) &&
            interval_is_finite(facts_range(facts, id)))
            input = id;
        ModelNode node = shape_of(facts, id);
        if (node.kind == MODEL_INPUT || (input == id && is_narrowed(facts, node)))
            break;
        open += need(survey, node.left) + need(survey, node.right) - 1;
    }
    map_clear(&survey->needed);
    return input;
}

TermId taylor_input(Facts *facts, const TermId *roots, size_t count)
{
    Survey survey = survey_of(facts, roots, count);
    TermId input = find_input(&survey, roots, count);
    survey_clear(&survey);
    return input;
}

void taylor_list_leaves(IdList *leaves, Facts *facts, TermId root)
{
    Survey survey = survey_of(facts, &root, 1);
    need(&survey, root);
    for (uint32_t i = survey.terms.count; i-- > 0;) {
        TermId id = survey.terms.items[i];
        if (!has(&survey.needed, id) || has(&survey.constant, id))
            continue;
        ModelNode node = shape_of(facts, id);
        need(&survey, node.left);
        need(&survey, node.right);
        if (node.kind == MODEL_INPUT)
            array_push(leaves, id);
    }
    survey_clear(&survey);
}

static ModelNode node_of(const Survey *survey, TermId id, TermId input)
{
    if (id != input && !has(&survey->constant, id))
        return shape_of(survey->facts, id);
    return (ModelNode){id == input ? MODEL_INPUT : MODEL_CONSTANT, id, NONE, NONE, NONE, 0, 0};
}

static void append(TaylorNodes *nodes, Facts *facts, Map *places, ModelNode node)
{
    if (node.kind != MODEL_OPERATION) {
        StepId step =
            facts_step(facts, node.kind == MODEL_EQUAL ? (Topic){CLAIM_EQL, node.term, node.left}
                                                       : topic_of_range(node.term, NONE));
        node.premise = nodes->steps.count;
        array_push(&nodes->steps, step);
        array_push(&nodes->ranges, pool_claim(&facts_context(facts)->pool, step)->range);
    }
    nodes->functions += node.kind == MODEL_OPERATION &&
                        operator_is_function(term_kind(facts_store(facts), node.term));
    node.left = node.left == NONE ? NONE : map_get(places, node.left);
    node.right = node.right == NONE ? NONE : map_get(places, node.right);
    map_set(places, node.term, nodes->nodes.count);
    array_push(&nodes->nodes, node);
}

/* The root comes last, even if the reference is the later term or is made from it. */
static void append_all(TaylorNodes *nodes, Survey *survey, Topic topic)
{
    Map places = {0};
    need(survey, topic.subject);
    need(survey, topic.reference);
    bool is_operand = false;
    for (uint32_t i = survey->terms.count; i-- > 0;)
        if (has(&survey->needed, survey->terms.items[i])) {
            ModelNode node = node_of(survey, survey->terms.items[i], nodes->input);
            need(survey, node.left);
            need(survey, node.right);
            is_operand |= node.left == topic.subject || node.right == topic.subject;
        }
    for (uint32_t i = 0; i < survey->terms.count; i++) {
        TermId id = survey->terms.items[i];
        if (has(&survey->needed, id) && (id != topic.subject || is_operand))
            append(nodes, survey->facts, &places, node_of(survey, id, nodes->input));
    }
    nodes->reference = topic.reference == NONE ? NONE : map_get(&places, topic.reference);
    ModelNode root = {MODEL_EQUAL, topic.subject, topic.subject, NONE, NONE, 0, 0};
    append(nodes, survey->facts, &places,
           is_operand ? root : node_of(survey, topic.subject, nodes->input));
    map_clear(&places);
}

bool taylor_nodes_build(TaylorNodes *nodes, Facts *facts, Topic topic)
{
    TermId roots[] = {topic.subject, topic.reference};
    size_t count = topic.reference == NONE ? 1 : 2;
    if (topic.subject == topic.reference)
        return false;
    if (count == 2) {
        facts_want(facts, (Topic){CLAIM_EQL, topic.subject, topic.subject});
        facts_want(facts, topic_of_range(topic.subject, NONE));
        facts_want(facts, topic_of_range(topic.reference, NONE));
        facts_saturate(facts);
        if (!facts_claim(facts, (Topic){CLAIM_EQL, topic.subject, topic.subject}))
            return false;
    }
    if (facts_absurdity(facts) != NONE)
        return false;
    Survey survey = survey_of(facts, roots, count);
    *nodes = (TaylorNodes){.input = find_input(&survey, roots, count)};
    if (nodes->input != NONE)
        append_all(nodes, &survey, topic);
    survey_clear(&survey);
    return nodes->input != NONE;
}

void taylor_nodes_clear(TaylorNodes *nodes)
{
    array_clear(&nodes->nodes);
    array_clear(&nodes->steps);
    array_clear(&nodes->ranges);
}
