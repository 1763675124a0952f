#include "model/ties.h"

#include "algebra/error.h"
#include "lemma/lemma.h"

#define NO_TIE ((Tie){MODEL_EQUAL, NONE, NONE})
#define AS_INPUT ((Tie){MODEL_INPUT, NONE, NONE})

void ties_set(Ties *ties, TermId term, Tie tie)
{
    map_set(&ties->places, term, ties->list.count);
    array_push(&ties->list, tie);
}

void ties_cut(Ties *ties, TermId term)
{
    ties_set(ties, term, NO_TIE);
}

static bool is_set(const Ties *ties, TermId term)
{
    return map_get(&ties->places, term) != NONE;
}

static Tie tie_by(Facts *facts, ModelNodeKind kind, TermId other, Topic topic)
{
    return facts_claim(facts, topic) ? (Tie){kind, other, facts_step(facts, topic)} : NO_TIE;
}

static long double reach(Facts *facts, Topic topic)
{
    return extent_farthest(extent_of(facts_enclosure(facts, topic)));
}

/* By the error that a hypothesis states, unless the other kind is clearly smaller. */
static Tie tie_by_error(Facts *facts, TermId term, TermId other)
{
    Topic relative = topic_of_range(term, other);
    Topic absolute = topic_of_range(difference_of(facts_store(facts), term, other), NONE);
    long double scaled = reach(facts, relative) * reach(facts, topic_of_range(other, NONE));
    if (reach(facts, absolute) < KNOWN_BETTER * scaled)
        return tie_by(facts, MODEL_OFFSET, other, absolute);
    return tie_by(facts, MODEL_SCALE, other, relative);
}

static bool depends_on(const Store *store, TermId term, TermId part)
{
    IdList terms = {0};
    if (part < term)
        term_collect(&terms, store, &term, 1);
    bool depends = id_list_contains(&terms, part);
    array_clear(&terms);
    return depends;
}

/* Whether the link only says what a variable is near to, as a bound on a polynomial's method error
 * does. Then the variable is tied to the term, which keeps its own operands. */
static bool defines_variable(const Store *store, const Link *link)
{
    return link->measured && term_kind(store, link->to) == TERM_VARIABLE &&
           operator_is_arithmetic(term_kind(store, link->from)) &&
           !depends_on(store, link->from, link->to);
}

static Tie tie_variable(Facts *facts, TermId variable)
{
    const Link *link = NULL;
    while ((link = facts_next_link(facts, variable, FOLLOW_UP, link)) &&
           !defines_variable(facts_store(facts), link))
        continue;
    if (!link)
        return NO_TIE;
    TermId other = link->from;
    facts_want(facts, topic_of_range(variable, other));
    lemma_known(facts, topic_of_range(difference_of(facts_store(facts), variable, other), NONE));
    return tie_by_error(facts, variable, other);
}

Tie ties_find(Ties *ties, TermId id)
{
    Facts *facts = ties->facts;
    if (is_set(ties, id))
        return ties->list.items[map_get(&ties->places, id)];
    Term term = term_at(facts_store(facts), id);
    Tie tie = term.kind == TERM_ROUND
                  ? tie_by(facts, MODEL_EQUAL, term.left, (Topic){CLAIM_EQL, id, term.left})
                  : NO_TIE;
    for (const Link *link = NULL;
         !tie_binds(tie) && (link = facts_next_link(facts, id, FOLLOW_DOWN, link));) {
        TermId other = link->to;
        if (link->kind == LINK_REWRITES && link->hint == NONE && !operator_is_arithmetic(term.kind))
            tie = tie_by(facts, MODEL_EQUAL, other, (Topic){CLAIM_EQL, id, other});
        else if (link->measured && !defines_variable(facts_store(facts), link) &&
                 !depends_on(facts_store(facts), other, id))
            tie = tie_by_error(facts, id, other);
    }
    return tie_binds(tie) || term.kind != TERM_VARIABLE ? tie : tie_variable(facts, id);
}

void ties_take_root(Ties *ties, TermId term)
{
    Facts *facts = ties->facts;
    TermId root = term_make(facts_store(facts), TERM_SQRT, term, NONE);
    TermId square = term_make(facts_store(facts), TERM_MULTIPLY, root, root);
    facts_register(facts, &root, 1);
    StepId squared = lemma_known(facts, (Topic){CLAIM_EQL, square, term});
    if (squared == NONE || lemma_known(facts, topic_of_range(root, NONE)) == NONE)
        return;
    ties_set(ties, root, AS_INPUT);
    ties_set(ties, term, (Tie){MODEL_EQUAL, square, lemma_reversed(facts, squared)});
}

/* ---- Solving ---- */

/* An indeterminate of a hypothesis, and its value in terms of the whole and of the rest. */
typedef struct {
    TermId unknown, value;
} Solution;

typedef ARRAY(Solution) Solutions;

static TermId undo(Store *store, Term term, bool is_left, TermId value)
{
    TermId other = is_left ? term.right : term.left;
    if (term.kind == TERM_NEGATE)
        return term_make(store, TERM_NEGATE, value, NONE);
    if (term.kind == TERM_ADD || term.kind == TERM_MULTIPLY)
        return term_make(store, term.kind == TERM_ADD ? TERM_SUBTRACT : TERM_DIVIDE, value, other);
    if (!is_left)
        return term_make(store, term.kind, other, value);
    return term_make(store, term.kind == TERM_SUBTRACT ? TERM_ADD : TERM_MULTIPLY, value, other);
}

/* One for each occurrence of an indeterminate; none at all for a large term. */
static Solutions list_solutions(Store *store, TermId whole)
{
    Solutions pending = {0}, found = {0};
    array_push(&pending, ((Solution){whole, whole}));
    for (uint32_t visits = 0; pending.count && visits < SOLVED_TERMS; visits++) {
        Solution next = array_pop(&pending);
        Term term = term_at(store, next.unknown);
        if (!operators[term.kind].is_rational)
            array_push(&found, next);
        for (int side = 0; operators[term.kind].is_rational && side < operators[term.kind].operands;
             side++)
            array_push(&pending, ((Solution){side ? term.right : term.left,
                                             undo(store, term, side == 0, next.value)}));
    }
    found.count = pending.count ? 0 : found.count;
    array_clear(&pending);
    return found;
}

static bool is_free(Ties *ties, const Solutions *solutions, TermId unknown)
{
    const Store *store = facts_store(ties->facts);
    uint32_t occurrences = 0;
    for (uint32_t i = 0; i < solutions->count; i++)
        occurrences += solutions->items[i].unknown == unknown;
    TermId source = term_without_roundings(store, unknown);
    return occurrences == 1 && term_kind(store, source) == TERM_VARIABLE &&
           !is_set(ties, unknown) && !tie_binds(ties_find(ties, unknown));
}

/* Whether the term is much narrower than its operands' ranges would make it. */
static bool is_constraining(Facts *facts, TermId id)
{
    Term term = term_at(facts_store(facts), id);
    long double width = extent_width(extent_of(facts_range(facts, id)));
    LOCAL_INTERVAL(plain, pool_precision(&facts_context(facts)->pool));
    while (term.right != NONE && interval_is_point(facts_range(facts, term.right)) &&
           operator_is_sum(term.kind))
        term = term_at(facts_store(facts), term.left);
    return term.right != NONE &&
           operator_enclose(plain, term.kind, facts_range(facts, term.left),
                            facts_range(facts, term.right)) &&
           width < CONSTRAINING_SHARE * extent_width(extent_of(plain));
}

static bool adopt(Ties *ties, TermId whole, Solution solution)
{
    StepId step = lemma_identity(ties->facts, solution.unknown, solution.value);
    if (step == NONE || lemma_known(ties->facts, topic_of_range(whole, NONE)) == NONE ||
        !interval_is_finite(facts_range(ties->facts, whole)))
        return false;
    bool is_small = interval_contains_zero(facts_range(ties->facts, whole));
    ties_set(ties, whole, (Tie){is_small ? MODEL_CENTRED : MODEL_INPUT, NONE, NONE});
    ties_set(ties, solution.unknown, (Tie){MODEL_EQUAL, solution.value, step});
    return true;
}

/* For a variable with no range of its own, or else for any. `kept` is not solved for. */
static bool solve(Ties *ties, TermId whole, TermId kept)
{
    Facts *facts = ties->facts;
    Solutions solutions = list_solutions(facts_store(facts), whole);
    bool is_solved = false;
    int rounds = kept != NONE || is_constraining(facts, whole) ? 2 : 1;
    for (int round = 0; round < rounds; round++)
        for (uint32_t i = 0; i < solutions.count && !is_solved; i++) {
            Solution solution = solutions.items[i];
            is_solved = solution.unknown != kept && is_free(ties, &solutions, solution.unknown) &&
                        (round || !facts_role(facts, solution.unknown).is_stated) &&
                        adopt(ties, whole, solution);
        }
    array_clear(&solutions);
    return is_solved;
}

/* high = round(high + low), which is how a double-word number is specified. */
static void solve_pair(Ties *ties, TermId high, TermId rounded)
{
    const Store *store = facts_store(ties->facts);
    Term rounding = term_at(store, rounded);
    if (rounding.kind != TERM_ROUND)
        return;
    Term sum = term_at(store, rounding.left);
    if (!operator_is_sum(sum.kind) || (sum.left != high && sum.right != high))
        return;
    StepId step = lemma_known(ties->facts, (Topic){CLAIM_EQL, high, rounded});
    if (step != NONE && solve(ties, rounding.left, high)) {
        ties_set(ties, high, (Tie){MODEL_EQUAL, rounded, step});
        ties_cut(ties, rounded);
    }
}

static bool is_low_word(const Store *store, TermId sum, TermId high)
{
    Term term = term_at(store, sum);
    return operator_is_sum(term.kind) && (term.left == high || term.right == high);
}

static void solve_atom(Ties *ties, Formula atom)
{
    Store *store = facts_store(ties->facts);
    TermId whole = atom.left, approximate = atom.left, accurate = atom.right;
    if (atom.kind == FORMULA_EQUAL) {
        solve_pair(ties, atom.left, atom.right);
        solve_pair(ties, atom.right, atom.left);
        return;
    }
    if (atom.kind == FORMULA_RELATIVE)
        whole = relative_quotient_of(store, atom.left, atom.right);
    else if (atom.kind != FORMULA_IN)
        return;
    else if (term_kind(store, whole) == TERM_ABS)
        whole = term_at(store, whole).left;
    bool is_error = accurate != NONE || read_error(store, whole, &approximate, &accurate);
    if (operator_is_binary(term_kind(store, whole)) &&
        (!is_error ||
         (operators[term_kind(store, approximate)].is_rational &&
          term_kind(store, accurate) != TERM_VARIABLE) ||
         is_low_word(store, approximate, accurate)) &&
        solve(ties, whole, NONE) && is_error)
        ties_cut(ties, approximate);
}

Ties ties_create(Facts *facts, const Literals *hypotheses)
{
    Ties ties = {.facts = facts};
    array_reserve(&ties.list, 1);
    for (uint32_t i = 0; i < hypotheses->count && ties.list.count < SOLVED_TIES; i++)
        if (hypotheses->items[i].holds)
            solve_atom(&ties, formula_at(facts_store(facts), hypotheses->items[i].formula));
    return ties;
}

void ties_clear(Ties *ties)
{
    map_clear(&ties->places);
    array_clear(&ties->list);
}
