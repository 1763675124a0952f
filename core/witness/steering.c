#include "witness/steering.h"

#include "witness/congruence.h"
#include "witness/inverse.h"

void steering_init(Steering *steering, const Chart *variables, Dice *dice)
{
    Evaluation *evaluation = variables->evaluation;
    const uint32_t *places = evaluation->term_places;
    uint32_t *dimensions = memory_allocate(evaluation->terms.count, sizeof *dimensions);
    *steering = (Steering){evaluation, dice, variables, dimensions, .last = NONE};
    for (uint32_t i = 0; i < variables->dimensions.count; i++)
        dimensions[places[variables->dimensions.items[i].variable]] = i;
    for (uint32_t i = 0; i < evaluation->terms.count; i++) {
        Term term = term_at(evaluation->store, evaluation->terms.items[i]);
        if (term.kind != TERM_VARIABLE)
            dimensions[i] = term.left == NONE ? NONE : dimensions[places[term.left]];
        if (dimensions[i] == NONE && term.right != NONE)
            dimensions[i] = dimensions[places[term.right]];
        if (dimensions[i] != NONE)
            array_push(&steering->movable, evaluation->terms.items[i]);
    }
}

void steering_clear(Steering *steering)
{
    free(steering->dimensions);
    array_clear(&steering->movable);
    array_clear(&steering->path);
}

/* A selection may change with its condition, though no path leads from it to a variable. */
void steering_evaluate(Steering *steering)
{
    const Evaluation *evaluation = steering->evaluation;
    const IdList *terms =
        evaluation->condition_parts.count ? &evaluation->terms : &steering->movable;
    for (uint32_t i = 0; i < terms->count; i++)
        evaluate_term(steering->evaluation, terms->items[i]);
    evaluate_formulas(steering->evaluation);
    steering->visits++;
}

static TermId draw_operand(Steering *steering, Term term)
{
    if (term.right == NONE || !steering_moves(steering, term.right))
        return term.left;
    return steering_moves(steering, term.left) && dice_draw(steering->dice, 2) ? term.left
                                                                               : term.right;
}

/* Returns the dimension of the variable at the path's end. */
static const Dimension *draw_path(Steering *steering, TermId top)
{
    const Evaluation *evaluation = steering->evaluation;
    TermId id = steering->last;
    for (int tries = 0; tries < PATH_TRIES && id == steering->last; tries++) {
        steering->path.count = 0;
        for (id = top; term_kind(evaluation->store, id) != TERM_VARIABLE;
             id = draw_operand(steering, term_at(evaluation->store, id)))
            array_push(&steering->path, id);
        array_push(&steering->path, id);
    }
    steering->last = id;
    return &steering->variables->dimensions
                .items[steering->dimensions[evaluation->term_places[id]]];
}

static void round_toward(mpq_ptr x, Rounding grid, int lean)
{
    grid.direction = lean > 0 ? DIRECTION_UP : lean < 0 ? DIRECTION_DN : DIRECTION_NE;
    rounding_apply_rational(x, x, grid);
}

static bool is_negative(const Value *value)
{
    return value->kind == VALUE_EXACT
               ? mpq_sgn(value->exact) < 0
               : value->kind == VALUE_ENCLOSED && mpfr_sgn(value->range->lower) < 0;
}

/* From a value of the top of the path to one of its variable. Returns the variable's lean. */
static int undo_path(Steering *steering, mpq_ptr x, int lean)
{
    Evaluation *evaluation = steering->evaluation;
    for (uint32_t i = 0; i + 1 < steering->path.count; i++) {
        TermId id = steering->path.items[i], operand = steering->path.items[i + 1];
        if (term_kind(evaluation->store, id) == TERM_ROUND)
            round_toward(x, term_rounding(evaluation->store, id), lean);
        lean *= undo_term(x, evaluation, id, operand,
                          is_negative(evaluation_value(evaluation, operand)));
        if (mpz_size(mpq_numref(x)) + mpz_size(mpq_denref(x)) > STEERED_LIMBS)
            shorten_to_bits(x, (uint32_t)evaluation->precision);
    }
    return lean;
}

/* A number that is out of all proportion leaves the variable where it is. */
static void place(Steering *steering, const Dimension *dimension, mpq_ptr x, int lean)
{
    if (labs(rational_binade(x)) > STEERED_BINADES)
        return;
    if (dimension->has_grid)
        round_toward(x, dimension->grid, lean);
    dimension_confine(dimension, x);
    mpq_set(evaluation_value(steering->evaluation, dimension->variable)->exact, x);
    steering_evaluate(steering);
}

/* What the term should be now, and by how much it exceeds that. */
static bool measure_miss(const Steering *steering, Aim aim, mpq_ptr wanted, mpq_ptr miss)
{
    mpq_set_ui(wanted, 1, 1);
    if (!value_representative(miss, evaluation_value(steering->evaluation, aim.term)) ||
        (aim.reference != NONE &&
         !value_representative(wanted, evaluation_value(steering->evaluation, aim.reference))))
        return false;
    mpq_mul(wanted, wanted, aim.value);
    mpq_sub(miss, miss, wanted);
    return true;
}

/* The grid on which the path sees its variable. A real variable has none. */
static bool find_grid(const Steering *steering, const Dimension *dimension, Rounding *grid)
{
    const Store *store = steering->evaluation->store;
    *grid = dimension->grid;
    if (dimension->has_grid || steering->path.count < 2)
        return dimension->has_grid;
    TermId above = steering->path.items[steering->path.count - 2];
    if (term_kind(store, above) == TERM_ROUND)
        *grid = term_rounding(store, above);
    return term_kind(store, above) == TERM_ROUND;
}

static bool is_nearer_lower_end(const Dimension *dimension, mpq_srcptr x, mpq_ptr middle)
{
    mpq_add(middle, dimension->ends[0], dimension->ends[1]);
    rational_scale(middle, -1);
    return mpq_cmp(x, middle) < 0;
}

/* The aim's term is taken to be linear in `phase` modulo 2^exponent. One step of the variable gives
 * the slopes of both, and so the number of steps to the aim. */
static void step_modulo(Steering *steering, const Dimension *dimension, Aim aim, TermId phase,
                        long exponent)
{
    mpq_ptr variable = evaluation_value(steering->evaluation, dimension->variable)->exact;
    const Value *turned = evaluation_value(steering->evaluation, phase);
    Rounding grid;
    mpq_t x, step, slope, before, after;
    mpq_inits(x, step, slope, before, after, NULL);
    if (find_grid(steering, dimension, &grid) && measure_miss(steering, aim, x, before) &&
        value_representative(slope, turned)) {
        rounding_apply_rational(variable, variable, grid);
        long binade = rational_binade(variable), unit = rounding_ulp_exponent(grid, binade);
        mpq_set_si(step, is_nearer_lower_end(dimension, variable, x) ? 1 : -1, 1);
        rational_scale(step, unit);
        mpq_add(variable, variable, step);
        steering_evaluate(steering);
        if (measure_miss(steering, aim, x, after) && !mpq_equal(before, after) &&
            value_representative(x, turned)) {
            mpq_sub(slope, x, slope);
            rational_scale(slope, -exponent);
            mpq_sub(before, before, after);
            mpq_div(after, after, before);
            mpq_mul(after, after, slope);
            uint32_t most = binade > unit ? (uint32_t)(binade - unit) : 1;
            uint32_t bits = most - dice_draw(steering->dice, 1 + dice_draw(steering->dice, most));
            mpq_set_ui(x, 0, 1);
            congruence_solve(mpq_numref(x), slope, after, bits, aim.lean);
            mpq_mul(x, x, step);
            mpq_add(x, x, variable);
            place(steering, dimension, x, 0);
        }
    }
    mpq_clears(x, step, slope, before, after, NULL);
}

void steer_modulo(Steering *steering, Aim aim, long exponent)
{
    if (steering_moves(steering, aim.term))
        step_modulo(steering, draw_path(steering, aim.term), aim, aim.term, exponent);
}

/* Undoing a path misses if its variable also comes in elsewhere. The secant through the two points
 * then hits what is linear in it. */
static void undo_and_correct(Steering *steering, const Dimension *dimension, Aim aim)
{
    mpq_srcptr variable = evaluation_value(steering->evaluation, dimension->variable)->exact;
    mpq_t x, start, before, after;
    mpq_inits(x, start, before, after, NULL);
    mpq_set(start, variable);
    if (measure_miss(steering, aim, x, before)) {
        int lean = undo_path(steering, x, aim.lean);
        place(steering, dimension, x, lean);
        if (measure_miss(steering, aim, x, after) && mpq_sgn(after) && !mpq_equal(before, after) &&
            rational_binade(after) > rational_binade(before) - SECANT_BITS &&
            rational_binade(after) > rational_binade(x) - SECANT_BITS) {
            mpq_sub(before, before, after);
            mpq_sub(start, start, variable);
            mpq_div(start, start, before);
            lean = aim.lean * mpq_sgn(start);
            mpq_mul(start, start, after);
            mpq_sub(x, variable, start);
            if (mpz_size(mpq_denref(x)) > 1)
                shorten_to_bits(x, (uint32_t)steering->evaluation->precision / 2);
            place(steering, dimension, x, lean);
        }
    }
    mpq_clears(x, start, before, after, NULL);
}

/* The first rounding to fixed point on the path, as in a remainder, or NONE. */
static TermId find_floor(const Steering *steering)
{
    const Store *store = steering->evaluation->store;
    for (uint32_t i = 0; i + 2 < steering->path.count; i++) {
        TermId id = steering->path.items[i];
        if (term_kind(store, id) == TERM_ROUND && rounding_is_fixed(term_rounding(store, id)))
            return id;
    }
    return NONE;
}

void steer(Steering *steering, Aim aim)
{
    if (!steering_moves(steering, aim.term))
        return;
    const Store *store = steering->evaluation->store;
    const Dimension *dimension = draw_path(steering, aim.term);
    TermId rounded = find_floor(steering);
    if (rounded != NONE && dice_draw(steering->dice, 2))
        step_modulo(steering, dimension, aim, term_at(store, rounded).left,
                    term_rounding(store, rounded).min_exponent);
    else
        undo_and_correct(steering, dimension, aim);
}
