/* An expansion of the nodes costs an assistant about (degree * precision)^2 for each product, and
 * far more than the pieces that inherit its polynomial. So each is replaced by the cheapest that is
 * found for its range: of a lower degree, with fewer bits, or one for each half. */
#include "emit/simplify_taylor.h"

#include "proof/taylor.h"

/* Below this degree, what does not depend on it outweighs what halving saves. */
enum { HALVING_DEGREE = 8, MOST_HALVINGS = 3 };

typedef struct {
    Arena *arena;
    TaylorState state;
    const Interval *claim;
    uint32_t next; /* in the step's tree */
    ARRAY(TaylorPiece) pieces;
} Planner;

static Interval lower_half(const Interval *range, mpfr_srcptr point)
{
    return (Interval){{*range->lower}, {*point}};
}

static Interval upper_half(const Interval *range, mpfr_srcptr point)
{
    return (Interval){{*point}, {*range->upper}};
}

/* Whether the pieces from `first` on, which are one subtree, meet the claim on the range. */
static bool meets_claim(Planner *planner, uint32_t first, const Interval *range)
{
    const Taylor *whole = planner->state.taylor;
    Taylor part = *whole;
    part.pieces = planner->pieces.items + first;
    part.piece_count = planner->pieces.count - first;
    planner->state.taylor = &part;
    bool covered = taylor_covers(&planner->state, range, planner->claim);
    planner->state.taylor = whole;
    return covered;
}

/* These two keep the subtree within the claim. */
static void lower_degree(Planner *planner, uint32_t first, const Interval *range)
{
    TaylorPiece *piece = &planner->pieces.items[first];
    uint32_t enough = piece->degree, too_low = 0;
    while (too_low + 1 < enough) {
        piece->degree = (too_low + enough) / 2;
        *(meets_claim(planner, first, range) ? &enough : &too_low) = piece->degree;
    }
    piece->degree = enough;
}

static void lower_precision(Planner *planner, uint32_t first, const Interval *range)
{
    TaylorPiece *piece = &planner->pieces.items[first];
    mpfr_prec_t enough = piece->precision, too_low = enough / 2;
    while (too_low + 1 + enough / 16 < enough) {
        piece->precision = (too_low + enough) / 2;
        *(meets_claim(planner, first, range) ? &enough : &too_low) = piece->precision;
    }
    piece->precision = enough;
}

/* A short number near the middle of a finite range, or NULL. */
static mpfr_srcptr middle_of(Planner *planner, const Interval *range)
{
    LOCAL_INTERVAL(width, 2);
    LOCAL_INTERVAL(sum, mpfr_get_prec(range->lower) + mpfr_get_prec(range->upper));
    mpfr_sub(width->lower, range->upper, range->lower, MPFR_RNDD);
    mpfr_add(sum->lower, range->lower, range->upper, MPFR_RNDN);
    if (!mpfr_regular_p(width->lower) || !mpfr_regular_p(sum->lower))
        return NULL;
    long bits = mpfr_get_exp(sum->lower) - mpfr_get_exp(width->lower) + 4;
    mpfr_ptr middle = interval_new(planner->arena, bits < 2 ? 2 : bits)->lower;
    mpfr_div_2ui(middle, sum->lower, 1, MPFR_RNDN);
    return mpfr_less_p(range->lower, middle) && mpfr_less_p(middle, range->upper) ? middle : NULL;
}

static void improve(Planner *planner, uint32_t first, const Interval *range, uint32_t halvings);

static bool push_expansion(Planner *planner, TaylorPiece piece, const Interval *range)
{
    uint32_t first = planner->pieces.count;
    array_push(&planner->pieces, piece);
    array_push(&planner->pieces, ((TaylorPiece){.kind = TAYLOR_LEAF}));
    return piece.point && meets_claim(planner, first, range);
}

/* Replaces the subtree by two expansions that cost less together, if they meet the claim. */
static bool halve(Planner *planner, uint32_t first, const Interval *range, uint32_t halvings)
{
    TaylorPiece low = planner->pieces.items[first];
    mpfr_srcptr middle = middle_of(planner, range);
    if (low.degree < HALVING_DEGREE || halvings == MOST_HALVINGS || !middle)
        return false;
    Interval below = lower_half(range, middle), above = upper_half(range, middle);
    low.degree = low.degree * 7 / 10;
    TaylorPiece high = low;
    low.point = middle_of(planner, &below);
    high.point = middle_of(planner, &above);
    uint32_t end = planner->pieces.count;
    bool covered = push_expansion(planner, low, &below) && push_expansion(planner, high, &above);
    planner->pieces.count = covered ? first : end;
    if (!covered)
        return false;
    array_push(&planner->pieces, ((TaylorPiece){.kind = TAYLOR_SPLIT, .point = middle}));
    for (int side = 0; side < 2; side++) {
        uint32_t start = planner->pieces.count;
        array_push(&planner->pieces, side ? high : low);
        array_push(&planner->pieces, ((TaylorPiece){.kind = TAYLOR_LEAF}));
        improve(planner, start, side ? &above : &below, halvings + 1);
    }
    return true;
}

/* The last subtree starts with an expansion at `first`, and meets the claim. */
static void improve(Planner *planner, uint32_t first, const Interval *range, uint32_t halvings)
{
    lower_degree(planner, first, range);
    if (!halve(planner, first, range, halvings))
        lower_precision(planner, first, range);
}

/* The checker limits the depth. */
static void plan(Planner *planner, const Interval *range)
{
    const TaylorPiece *pieces = planner->state.taylor->pieces;
    TaylorPiece piece = pieces[planner->next++];
    uint32_t first = planner->pieces.count;
    array_push(&planner->pieces, piece);
    if (piece.kind == TAYLOR_SPLIT) {
        Interval below = lower_half(range, piece.point), above = upper_half(range, piece.point);
        plan(planner, &below);
        plan(planner, &above);
        return;
    }
    for (uint32_t open = 1; open > 0; planner->next++) {
        TaylorPieceKind kind = pieces[planner->next].kind;
        array_push(&planner->pieces, pieces[planner->next]);
        open = open + (kind == TAYLOR_SPLIT) - (kind == TAYLOR_LEAF);
    }
    improve(planner, first, range, 0);
}

const Taylor *taylor_simplify(Arena *arena, const Proof *proof, const Store *store,
                              const Step *step, Deadline *deadline)
{
    const Interval **premises = memory_allocate(step->premise_count, sizeof *premises);
    for (uint32_t i = 0; i < step->premise_count; i++)
        premises[i] = proof->steps.items[step->premises[i]].claim.range;
    Taylor taylor = *step->taylor;
    const ModelNode *input = taylor.nodes;
    while (input->kind != MODEL_INPUT)
        input++;
    Planner planner = {.arena = arena,
                       .state = {store, step->taylor, premises, deadline, {0}},
                       .claim = step->claim.range};
    plan(&planner, premises[input->premise]);
    taylor.piece_count = planner.pieces.count;
    taylor.pieces =
        arena_copy(arena, planner.pieces.items, taylor.piece_count * sizeof(TaylorPiece));
    /* Halving may have made the tree too deep. */
    planner.state.taylor = &taylor;
    bool covered = taylor_covers(&planner.state, premises[input->premise], planner.claim);
    array_clear(&planner.pieces);
    arena_clear(&planner.state.arena);
    free((void *)premises);
    return covered ? arena_copy(arena, &taylor, sizeof taylor) : step->taylor;
}
