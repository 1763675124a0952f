#include "exact/glance.h"

#include "exact/forms.h"

typedef struct {
    uint64_t print;
    uint64_t square;   /* the radicand's print, of a root; else 0 */
    uint64_t shift;    /* up to sign, the constant that was last added; or 0 */
    bool is_unshifted; /* a sum that takes that constant away again */
    bool is_coarse;    /* computed from a fixed-point number, with no rounded sum since */
} Ideal;

static uint64_t unsigned_print(uint64_t print)
{
    return print < PRIME / 2 ? print : residue_negated(print);
}

static Ideal ideal_of_operation(const Store *store, TermId id, Ideal left, Ideal right)
{
    Term term = term_at(store, id);
    Ideal ideal = {.print = print_of_operation(store, id, left.print, right.print),
                   .square = term.kind == TERM_SQRT     ? left.print
                             : term.kind == TERM_NEGATE ? left.square
                                                        : 0,
                   .is_coarse = left.is_coarse || right.is_coarse};
    if (term.kind == TERM_MULTIPLY && left.square && prints_match(left.print, right.print))
        ideal.print = left.print == right.print ? left.square : residue_negated(left.square);
    if (!operator_is_sum(term.kind))
        return ideal;
    bool is_first = term_kind(store, term.left) == TERM_CONSTANT;
    if (is_first || term_kind(store, term.right) == TERM_CONSTANT)
        ideal.shift = unsigned_print(is_first ? left.print : right.print);
    ideal.is_unshifted = ideal.shift && ideal.shift == (is_first ? right : left).shift;
    return ideal;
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
        ideals[i] = term.kind == TERM_ROUND ? left : ideal_of_operation(store, id, left, right);
        if (term.kind == TERM_ROUND) {
            bool is_fixed = rounding_is_fixed(term_rounding(store, id));
            TermKind kind = term_kind(store, term.left);
            if (operator_is_binary(kind) &&
                (left.print == 0 || left.is_unshifted ||
                 map_get(&seen, unsigned_print(left.print)) != NONE ||
                 (left.is_coarse && !is_fixed && operator_is_sum(kind))))
                map_set(cancelling, term.left, 0);
            ideals[i].is_coarse =
                is_fixed || left.is_unshifted || (left.is_coarse && !operator_is_sum(kind));
        }
        if (term.kind == TERM_ROUND || term.kind == TERM_VARIABLE)
            map_set(&seen, unsigned_print(ideals[i].print), id);
    }
    map_clear(&places);
    map_clear(&seen);
    free(ideals);
}
