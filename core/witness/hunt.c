/* Scattering and climbing. Every point is judged in exact arithmetic. */
#include "witness/dice.h"
#include "witness/room.h"
#include "witness/witness.h"

typedef struct {
    Context *context;
    Hunt hunt;
    bool maximizes;
    Evaluation evaluation;
    Chart chart;
    uint32_t count;                  /* of dimensions */
    Reading *trial, *current, *best; /* the climb goes on from the current point */
    long double current_score, best_score;
    Dice dice;
    Room room;
    int64_t points;
    bool found;
} Hunter;

static void copy_point(const Hunter *hunter, Reading *to, const Reading *from)
{
    for (uint32_t i = 0; i < hunter->count; i++) {
        mpq_set(to[i].value, from[i].value);
        to[i].negative = from[i].negative;
    }
}

/* Infinite at a counterexample, and minus infinity where the hypotheses fail. */
static long double score(Hunter *hunter, const Reading *point)
{
    Evaluation *evaluation = &hunter->evaluation;
    const Hunt *hunt = &hunter->hunt;
    hunter->points -= 1 + (evaluation->terms.count + evaluation->formulas.count) / TERMS_PER_POINT;
    chart_visit(&hunter->chart, point);
    for (uint32_t i = 0; i < hunt->hypotheses->count; i++)
        if (evaluation_truth(evaluation, hunt->hypotheses->items[i]) != TRUTH_TRUE)
            return -INFINITY;
    if (hunter->maximizes) {
        Formula atom = formula_at(evaluation->store, hunt->goal.formula);
        long double size =
            fabsl(value_approximate(evaluation_measure(evaluation, atom.left, atom.right)));
        return isfinite(size) ? size : -INFINITY;
    }
    if (evaluation_truth(evaluation, hunt->goal) == TRUTH_FALSE &&
        (hunt->whole == NONE ||
         evaluation_truth(evaluation, (Literal){hunt->whole, true}) == TRUTH_FALSE))
        return INFINITY;
    long double room = room_measure(&hunter->room, evaluation);
    return isfinite(room) ? -room : -INFINITY;
}

/* Moves to the trial point unless it is worse; returns whether it is better. */
static bool attempt(Hunter *hunter)
{
    long double reached = score(hunter, hunter->trial);
    bool better = reached > hunter->current_score;
    if (reached >= hunter->current_score && reached > -INFINITY) {
        hunter->current_score = reached;
        copy_point(hunter, hunter->current, hunter->trial);
    }
    if (reached > hunter->best_score) {
        hunter->best_score = reached;
        copy_point(hunter, hunter->best, hunter->trial);
    }
    hunter->found |= reached == INFINITY;
    return better;
}

static bool goes_on(Hunter *hunter, int64_t reserve)
{
    return !hunter->found && hunter->points > reserve &&
           !deadline_passed(hunter->context->deadline);
}

/* The two far corners, and the point where the sweeps peak. */
static void visit_landmarks(Hunter *hunter)
{
    const Coordinates *peak = hunter->hunt.peak;
    for (int landmark = 0; landmark < 3 && !hunter->found; landmark++) {
        for (uint32_t i = 0; i < hunter->count; i++) {
            const Dimension *dimension = &hunter->chart.dimensions.items[i];
            mpq_set(hunter->trial[i].value, dimension->ends[landmark > 0]);
            for (uint32_t j = 0; landmark == 2 && peak && j < peak->count && j < PEAK_COORDINATES;
                 j++)
                if (peak->items[j].term == dimension->subject)
                    mpq_set_d(hunter->trial[i].value, peak->items[j].value);
            dimension_confine(dimension, hunter->trial[i].value);
        }
        attempt(hunter);
    }
}

static void explore(Hunter *hunter, int64_t reserve)
{
    while (goes_on(hunter, reserve)) {
        for (uint32_t i = 0; i < hunter->count; i++)
            dice_scatter(&hunter->dice, &hunter->chart.dimensions.items[i], &hunter->trial[i]);
        attempt(hunter);
    }
}

static void climb(Hunter *hunter, int64_t reserve)
{
    while (goes_on(hunter, reserve) && hunter->current_score > -INFINITY) {
        copy_point(hunter, hunter->trial, hunter->current);
        for (uint32_t moves = 1 + (dice_draw(&hunter->dice, DOUBLE_MOVE_ODDS) == 0) +
                              hunter->count / DIMENSIONS_PER_MOVE;
             moves > 0; moves--) {
            uint32_t i = dice_draw(&hunter->dice, hunter->count);
            dice_perturb(&hunter->dice, &hunter->chart.dimensions.items[i], &hunter->trial[i]);
        }
        attempt(hunter);
    }
}

/* Rounds a counterexample to the shortest numbers at which it still is one. */
static void simplify(Hunter *hunter)
{
    for (uint32_t i = 0; i < hunter->count && hunter->count <= SIMPLIFIED_DIMENSIONS; i++)
        for (uint32_t bits = 1;
             bits <= SIMPLIFIED_BITS && !deadline_passed(hunter->context->deadline);
             bits += (bits + 1) / 2) {
            copy_point(hunter, hunter->trial, hunter->best);
            shorten_to_bits(hunter->trial[i].value, bits);
            if (mpq_equal(hunter->trial[i].value, hunter->best[i].value))
                break;
            if (score(hunter, hunter->trial) == INFINITY)
                copy_point(hunter, hunter->best, hunter->trial);
        }
}

static void search_points(Hunter *hunter)
{
    visit_landmarks(hunter);
    int64_t share = hunter->points / HUNT_ROUNDS;
    for (int round = HUNT_ROUNDS; round-- > 0 && hunter->count;) {
        explore(hunter, round * share + share * (round ? CLIMB_EIGHTHS : LAST_CLIMB_EIGHTHS) / 8);
        if (round == 0) {
            hunter->current_score = hunter->best_score;
            copy_point(hunter, hunter->current, hunter->best);
        }
        climb(hunter, round * share);
        hunter->current_score = -INFINITY;
    }
    if (hunter->found)
        simplify(hunter);
}

static Witness testify(Hunter *hunter)
{
    if (hunter->maximizes ? hunter->best_score == -INFINITY : !hunter->found)
        return (Witness){0};
    chart_visit(&hunter->chart, hunter->best);
    return evaluation_witness(&hunter->evaluation, hunter->context->store);
}

static Witness run(Facts *facts, Hunt hunt, bool maximizes)
{
    Hunter hunter = {.context = facts_context(facts),
                     .hunt = hunt,
                     .maximizes = maximizes,
                     .current_score = -INFINITY,
                     .best_score = -INFINITY,
                     .points = hunt.points};
    IdList roots = {0};
    array_push(&roots, hunt.goal.formula);
    if (hunt.whole != NONE)
        array_push(&roots, hunt.whole);
    for (uint32_t i = 0; i < hunt.hypotheses->count; i++)
        array_push(&roots, hunt.hypotheses->items[i].formula);
    evaluation_init(&hunter.evaluation, facts_store(facts), &roots,
                    2 * pool_precision(&hunter.context->pool) + POINT_GUARD_BITS);
    array_clear(&roots);
    chart_init(&hunter.chart, &hunter.evaluation, facts, hunt.hypotheses);
    dice_init(&hunter.dice, &hunter.evaluation);
    room_init(&hunter.room, hunter.context->store, hunt.goal);
    size_t count = hunter.count = hunter.chart.dimensions.count;
    hunter.trial = memory_allocate(3 * count + 1, sizeof(Reading));
    hunter.current = hunter.trial + count;
    hunter.best = hunter.current + count;
    for (size_t i = 0; i < 3 * count; i++)
        mpq_init(hunter.trial[i].value);
    search_points(&hunter);
    Witness witness = testify(&hunter);
    hunter.context->visits +=
        (uint64_t)(hunt.points - hunter.points) * TERMS_PER_POINT * EXACT_VISIT_COST;
    for (size_t i = 0; i < 3 * count; i++)
        mpq_clear(hunter.trial[i].value);
    free(hunter.trial);
    dice_clear(&hunter.dice);
    room_clear(&hunter.room);
    chart_clear(&hunter.chart);
    evaluation_clear(&hunter.evaluation);
    return witness;
}

Witness witness_refute(Facts *facts, Hunt hunt)
{
    return run(facts, hunt, false);
}

Witness witness_maximize(Facts *facts, Hunt hunt)
{
    return run(facts, hunt, true);
}
