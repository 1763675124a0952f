#include "exact/glance.h"

#include "exact/forms.h"

typedef struct {
    uint64_t print;
    uint64_t shift;    /* up to sign, the constant that was last added; or 0 */
    bool is_unshifted; /* a sum that takes that constant away again */
    bool is_coarse;    /* a fixed-point rounding or a root, or a product with one */
} Ideal;

static uint64_t unsigned_print(uint64_t print)
{
    return print < PRIME / 2 ? print : residue_negated(print);
}

void glance_list_cancelling(Map *cancelling, const Store *store, const IdList *terms)
{
    Ideal *ideals = memory_allocate(terms->count + 1, sizeof *ideals);
    Map places = {0}, seen = {0};
    for (uint32_t i = 0; i < terms->count; i++) {
        TermId id = terms->items[i];
        Term term = term_at(store, id);
        Ideal left = ideals[term.left == NONE ? terms->count : map_get(&places, term.left)];
        Ideal right = ideals[term.right == NONE ? terms->count : map_get(&places, term.right)];
        map_set(&places, id, i);
        ideals[i] = (Ideal){print_of_operation(store, id, left.print, right.print), 0, false,
                            term.kind == TERM_SQRT || left.is_coarse || right.is_coarse};
        if (operator_is_sum(term.kind)) {
            bool is_first = term_kind(store, term.left) == TERM_CONSTANT;
            if (is_first || term_kind(store, term.right) == TERM_CONSTANT)
                ideals[i].shift = unsigned_print(is_first ? left.print : right.print);
            ideals[i].is_unshifted =
                ideals[i].shift && ideals[i].shift == (is_first ? right : left).shift;
        }
        if (term.kind == TERM_VARIABLE)
            map_set(&seen, unsigned_print(ideals[i].print), id);
        if (term.kind != TERM_ROUND)
            continue;
        bool is_fixed = rounding_is_fixed(term_rounding(store, id));
        TermKind kind = term_kind(store, term.left);
        if (operator_is_binary(kind) && (left.print == 0 || left.is_unshifted ||
                                         map_get(&seen, unsigned_print(left.print)) != NONE ||
                                         (left.is_coarse && !is_fixed && operator_is_sum(kind))))
            map_set(cancelling, term.left, 0);
        ideals[i] =
            (Ideal){left.print, left.shift, false,
                    is_fixed || left.is_unshifted || (left.is_coarse && !operator_is_sum(kind))};
        map_set(&seen, unsigned_print(left.print), id);
    }
    map_clear(&places);
    map_clear(&seen);
    free(ideals);
}
