/* Scattering, climbing and steering. Every point is judged in exact arithmetic. */
#include "term/comparison.h"
#include "witness/marks.h"
#include "witness/room.h"
#include "witness/satisfy.h"
#include "witness/witness.h"

typedef struct {
    Context *context;
    Hunt hunt;
    bool maximizes;
    Evaluation evaluation;
    Chart chart;
    uint32_t count;                  /* of dimensions */
    Reading *trial, *current, *best; /* the climb goes on from the current point */
    long double current_score, best_score, worst_score;
    Dice dice;
    Room room;
    int64_t points, spent; /* points left in this phase, and used in all */
    uint32_t admitted;     /* points that met the hypotheses */
    bool found;
} Hunter;

static void copy_point(const Hunter *hunter, Reading *to, const Reading *from)
{
    for (uint32_t i = 0; i < hunter->count; i++) {
        mpq_set(to[i].value, from[i].value);
        to[i].negative = from[i].negative;
    }
}

static void charge(Hunter *hunter, int64_t visits)
{
    const Evaluation *evaluation = &hunter->evaluation;
    int64_t cost =
        visits * (1 + (evaluation->terms.count + evaluation->formulas.count) / TERMS_PER_POINT);
    hunter->points -= cost;
    hunter->spent += cost;
}

/* One that is not true at the evaluation's point, or NULL. */
static const Literal *unmet_hypothesis(const Hunter *hunter)
{
    const Literals *hypotheses = hunter->hunt.hypotheses;
    for (uint32_t i = 0; i < hypotheses->count; i++)
        if (evaluation_truth(&hunter->evaluation, hypotheses->items[i]) != TRUTH_TRUE)
            return &hypotheses->items[i];
    return NULL;
}

/* Infinite at a counterexample, and minus infinity where the hypotheses fail. */
static long double judge(Hunter *hunter)
{
    Evaluation *evaluation = &hunter->evaluation;
    const Hunt *hunt = &hunter->hunt;
    if (unmet_hypothesis(hunter))
        return -INFINITY;
    hunter->admitted++;
    if (hunter->maximizes) {
        Formula atom = comparison_closure(evaluation->store, hunt->goal.formula);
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

static long double score(Hunter *hunter, const Reading *point)
{
    charge(hunter, 1);
    chart_visit(&hunter->chart, point);
    return judge(hunter);
}

/* Moves to the trial point unless it is worse. */
static void consider(Hunter *hunter, long double reached)
{
    if (reached >= hunter->current_score && reached > -INFINITY) {
        hunter->current_score = reached;
        copy_point(hunter, hunter->current, hunter->trial);
    }
    if (reached > hunter->best_score) {
        hunter->best_score = reached;
        copy_point(hunter, hunter->best, hunter->trial);
    }
    if (reached > -INFINITY)
        hunter->worst_score = fminl(hunter->worst_score, reached);
    hunter->found |= reached == INFINITY;
}

static void attempt(Hunter *hunter)
{
    consider(hunter, score(hunter, hunter->trial));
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

static void scatter(Hunter *hunter, const Chart *chart)
{
    for (uint32_t i = 0; i < hunter->count; i++)
        dice_scatter(&hunter->dice, &chart->dimensions.items[i], &hunter->trial[i]);
}

static void explore(Hunter *hunter, int64_t reserve)
{
    while (goes_on(hunter, reserve)) {
        scatter(hunter, &hunter->chart);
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

/* Mends the hypotheses that a move has broken, and considers the point that this gives. */
static void arrive(Hunter *hunter, Steering *steering)
{
    for (uint32_t i = 0; i < REPAIRS && unmet_hypothesis(hunter); i++)
        satisfy(steering, *unmet_hypothesis(hunter));
    charge(hunter, STEERED_COST * (steering->visits ? steering->visits : 1));
    steering->visits = 0;
    for (uint32_t i = 0; i < hunter->count; i++) {
        TermId variable = hunter->chart.dimensions.items[i].variable;
        mpq_set(hunter->trial[i].value, evaluation_value(&hunter->evaluation, variable)->exact);
    }
    consider(hunter, judge(hunter));
}

/* A few moves, from the current point or from a new one. */
static void take_walk(Hunter *hunter, Steering *steering, Chart *starts)
{
    Dice *dice = &hunter->dice;
    const Literals *hypotheses = hunter->hunt.hypotheses;
    if (hunter->current_score > -INFINITY && dice_draw(dice, 2)) {
        score(hunter, hunter->current);
    } else {
        scatter(hunter, starts);
        chart_visit(starts, hunter->trial);
        if (dice_draw(dice, GATHERING_ODDS) == 0)
            marks_gather(steering);
        else if (dice_draw(dice, EQUALIZING_ODDS) == 0)
            marks_equalize(steering);
        arrive(hunter, steering);
    }
    for (uint32_t moves = 0; moves < WALK_MOVES && goes_on(hunter, 0); moves++) {
        uint32_t move = dice_draw(dice, BOUNDARY_ODDS);
        const Map *conditions = &hunter->evaluation.conditions;
        if (conditions->entries.count && dice_draw(dice, 2))
            satisfy_barely(steering,
                           (Literal){(FormulaId)conditions->entries
                                         .items[dice_draw(dice, conditions->entries.count)]
                                         .key,
                                     dice_draw(dice, 2)});
        else if (move == 0)
            satisfy(steering, literal_negate(hunter->hunt.goal));
        else if (move == 1 && hypotheses->count)
            satisfy_barely(steering, hypotheses->items[dice_draw(dice, hypotheses->count)]);
        else
            marks_visit(steering);
        arrive(hunter, steering);
    }
}

static void take_walks(Hunter *hunter, Steering *steering, Chart *starts, int64_t points)
{
    hunter->points = points;
    while (goes_on(hunter, 0)) {
        hunter->current_score = -INFINITY;
        int64_t reserve = hunter->points > ROUND_POINTS ? hunter->points - ROUND_POINTS : 0;
        while (goes_on(hunter, reserve))
            take_walk(hunter, steering, starts);
    }
}

/* Whether one rounding could tip the goal: it has had next to no room, or always the same. */
static bool is_on_edge(const Hunter *hunter)
{
    return hunter->dice.formats.count && hunter->admitted >= EDGE_POINTS &&
           (hunter->best_score >= EDGE_ROOM * hunter->worst_score ||
            hunter->best_score == hunter->worst_score);
}

/* From here on the coordinates are the variables; the first chart only gives places to start. */
static void walk(Hunter *hunter, Facts *facts, int64_t points)
{
    Chart starts = hunter->chart;
    chart_init(&hunter->chart, &hunter->evaluation, facts, &(Literals){0});
    Steering steering;
    steering_init(&steering, &hunter->chart, &hunter->dice);
    bool *edge = hunter->hunt.is_on_edge;
    take_walks(hunter, &steering, &starts, points);
    if (edge && *edge)
        take_walks(hunter, &steering, &starts, EDGE_SHARES * points);
    else if (edge)
        *edge = is_on_edge(hunter);
    steering_clear(&steering);
    chart_clear(&starts);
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
                     .worst_score = INFINITY};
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
    int64_t steered = !maximizes && count && hunt.points >= LEAST_STEERED_POINTS
                          ? (int64_t)hunt.points * STEERED_EIGHTHS / 8
                          : 0;
    hunter.points = hunt.points - steered;
    search_points(&hunter);
    if (steered && !hunter.found)
        walk(&hunter, facts, steered);
    if (hunter.found)
        simplify(&hunter);
    Witness witness = testify(&hunter);
    hunter.context->visits += (uint64_t)hunter.spent * TERMS_PER_POINT * EXACT_VISIT_COST;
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
