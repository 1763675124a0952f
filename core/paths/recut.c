#include "paths/recut.h"

#include "paths/narrow.h"

static bool owes_to_method(const Account *account)
{
    long double all = 0, method = 0;
    for (uint32_t i = 0; i < account->sources.count; i++) {
        ErrorSource source = account->sources.items[i];
        all += source.part;
        method += source.kind == SOURCE_METHOD ? source.part : 0;
    }
    return method >= RECUT_METHOD * all;
}

/* The last sum that a program rounds, before any scaling; or NONE. */
static TermId find_last_sum(const Store *store, TermId id)
{
    for (int i = 0; i < LAST_OPERATIONS; i++) {
        Term term = term_at(store, id);
        if (operator_is_sum(term.kind))
            return id;
        if (term.kind != TERM_ROUND && term.kind != TERM_NEGATE && term.kind != TERM_MULTIPLY)
            break;
        id = term_kind(store, term.left) == TERM_CONSTANT && term.right != NONE ? term.right
                                                                                : term.left;
    }
    return NONE;
}

/* In its top binade an addend errs most, but there the sum tends to be exact. */
static TermId find_addend(mpfr_ptr point, const Leaf *leaf)
{
    const Store *store = facts_store(leaf->facts);
    TermId sum = find_last_sum(store, leaf->computed);
    for (int i = 0; sum != NONE && i < 2; i++) {
        Term addend = term_at(store, i ? term_at(store, sum).left : term_at(store, sum).right);
        if (addend.kind != TERM_ROUND)
            continue;
        facts_constrain(leaf->facts, &addend.left, 1);
        lemma_known(leaf->facts, topic_of_range(addend.left, NONE));
        Extent range = extent_of(facts_range(leaf->facts, addend.left));
        long double edge = exp2l(logbl(extent_farthest(range)));
        for (int side = 2; side-- > 0;)
            if (range.side[side] > edge && -range.side[!side] < edge) {
                mpfr_set_ld(point, side ? edge : -edge, MPFR_RNDN);
                return addend.left;
            }
    }
    return NONE;
}

/* An expansion gives one method error for a whole case. Beside a zero, only the first few inputs
 * have that much of it. */
TermId recut_choose(mpfr_ptr point, const Leaf *leaf)
{
    Recut recut = leaf->recut;
    long double reach = leaf->worst.reach;
    if (leaf->input == NONE || leaf->exact == NONE || !leaf->cases || !isfinite(reach) ||
        leaf->answer->counterexample.found)
        return NONE;
    if (find_first_beside_zero(point, leaf->facts, leaf->input, leaf->exact))
        return !recut.depth || reach < (1 - RECUT_GAIN) * recut.last ? leaf->input : NONE;
    if (recut.depth >= RECUT_DEPTH || reach <= (1 - RECUT_AIM) * recut.first)
        return NONE;
    if (owes_to_method(&leaf->worst) && find_middle(point, leaf->facts, leaf->input))
        return leaf->input;
    return reach > 1 && !recut.depth ? find_addend(point, leaf) : NONE;
}
