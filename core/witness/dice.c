#include "witness/dice.h"

void dice_init(Dice *dice, const Evaluation *evaluation)
{
    const Store *store = evaluation->store;
    IdList seen = {0};
    *dice = (Dice){0};
    mpq_init(dice->step);
    for (uint32_t i = 0; i < evaluation->terms.count && seen.count < HUNTED_FORMATS; i++) {
        Term term = term_at(store, evaluation->terms.items[i]);
        if (term.kind == TERM_ROUND && !id_list_contains(&seen, term.parameter)) {
            array_push(&seen, term.parameter);
            array_push(&dice->formats, term_rounding(store, evaluation->terms.items[i]));
        }
    }
    array_clear(&seen);
}

void dice_clear(Dice *dice)
{
    mpq_clear(dice->step);
    array_clear(&dice->formats);
}

uint32_t dice_draw(Dice *dice, uint32_t bound)
{
    dice->random++;
    return (uint32_t)(hash_mix(hash_mix(0, dice->random), dice->random) % bound);
}

int dice_sign(Dice *dice)
{
    return dice_draw(dice, 2) ? 1 : -1;
}

Rounding dice_format(Dice *dice)
{
    return dice->formats.count ? dice->formats.items[dice_draw(dice, dice->formats.count)]
                               : (Rounding){0, 0, DIRECTION_NE};
}

void dice_between(Dice *dice, mpq_ptr x, mpq_srcptr lower, mpq_srcptr upper)
{
    mpq_sub(dice->step, upper, lower);
    mpq_set_ui(x, 2UL * dice_draw(dice, 1U << 30) + 1, 1UL << 31);
    mpq_mul(x, x, dice->step);
    mpq_add(x, x, lower);
}

/* About log2 |x|. */
static long magnitude(mpq_srcptr x)
{
    return (long)mpz_sizeinbase(mpq_numref(x), 2) - (long)mpz_sizeinbase(mpq_denref(x), 2);
}

static long span_of(Dice *dice, const Dimension *dimension)
{
    mpq_sub(dice->step, dimension->ends[1], dimension->ends[0]);
    return magnitude(dice->step);
}

static void nudge(Dice *dice, mpq_ptr x, long exponent)
{
    mpq_set_si(dice->step, dice_sign(dice), 1);
    rational_scale(dice->step, exponent);
    mpq_add(x, x, dice->step);
}

/* To a number of one of the formats, or to a tie; then perhaps just off it. */
static void snap(Dice *dice, mpq_ptr x)
{
    if (!dice->formats.count)
        return;
    Rounding format = dice_format(dice);
    int32_t finer = (int32_t)dice_draw(dice, 3);
    format.precision += rounding_is_fixed(format) ? 0 : finer;
    format.min_exponent -= rounding_underflows(format) ? finer : 0;
    format.direction = dice_draw(dice, 2) ? DIRECTION_OD : DIRECTION_NE;
    rounding_apply_rational(x, x, format);
    if (dice_draw(dice, 2))
        nudge(dice, x, magnitude(x) - format.precision - HAIR_BITS);
}

void dimension_confine(const Dimension *dimension, mpq_ptr x)
{
    for (int side = 0; side < 2; side++)
        if (dimension->is_bounded[side] && (mpq_cmp(x, dimension->ends[side]) > 0) == side)
            mpq_set(x, dimension->ends[side]);
    if (dimension->has_grid)
        rounding_apply_rational(x, x, dimension->grid);
}

typedef enum {
    PICK_END,
    PICK_NEAR_END,
    PICK_NEAR_ZERO,
    PICK_TINY,
    PICK_SHORT,
    PICK_TIE,
    PICK_ANY
} Pick;

long dice_binades(Dice *dice, uint32_t classes)
{
    return dice_draw(dice, 4U << dice_draw(dice, classes));
}

void dice_scatter(Dice *dice, const Dimension *dimension, Reading *reading)
{
    static const Pick odds[] = {PICK_END,       PICK_END,   PICK_END,   PICK_NEAR_END,
                                PICK_NEAR_ZERO, PICK_TINY,  PICK_SHORT, PICK_SHORT,
                                PICK_SHORT,     PICK_SHORT, PICK_TIE,   PICK_TIE,
                                PICK_TIE,       PICK_TIE,   PICK_TIE,   PICK_ANY};
    mpq_ptr x = reading->value;
    Pick pick = odds[dice_draw(dice, COUNT_OF(odds))];
    long span = span_of(dice, dimension);
    reading->negative = dice_draw(dice, 2);
    if (pick == PICK_END || pick == PICK_NEAR_END)
        mpq_set(x, dimension->ends[dice_draw(dice, 2)]);
    else
        dice_between(dice, x, dimension->ends[0], dimension->ends[1]);
    if (!(dimension->is_bounded[0] && dimension->is_bounded[1]) && dice_draw(dice, 2))
        rational_scale(x, dice_draw(dice, 1U << dice_draw(dice, HUGE_CLASSES)));
    switch (pick) {
    case PICK_NEAR_END:
        nudge(dice, x, span - NEAR_END_BITS - dice_draw(dice, HAIR_BITS));
        break;
    case PICK_NEAR_ZERO:
        mpq_set_ui(x, 0, 1);
        if (dice_draw(dice, 2))
            nudge(dice, x, span - dice_binades(dice, TINY_CLASSES));
        break;
    case PICK_TINY:
        rational_scale(x, -dice_binades(dice, TINY_CLASSES));
        snap(dice, x);
        break;
    case PICK_SHORT:
        shorten_to_bits(x, 1 + dice_draw(dice, SHORT_NUMBER_BITS));
        break;
    case PICK_TIE:
        snap(dice, x);
        break;
    case PICK_END:
    case PICK_ANY:
        break;
    }
    dimension_confine(dimension, x);
}

typedef enum { MOVE_JUMP, MOVE_SHORTEN, MOVE_BY_VALUE, MOVE_BY_RANGE, MOVE_TO_TIE } Move;

void dice_perturb(Dice *dice, const Dimension *dimension, Reading *reading)
{
    static const Move odds[] = {MOVE_JUMP,     MOVE_SHORTEN,  MOVE_BY_VALUE, MOVE_BY_RANGE,
                                MOVE_BY_RANGE, MOVE_BY_RANGE, MOVE_TO_TIE,   MOVE_TO_TIE};
    Move move = odds[dice_draw(dice, COUNT_OF(odds))];
    if (move == MOVE_JUMP) {
        dice_scatter(dice, dimension, reading);
        return;
    }
    if (move == MOVE_SHORTEN) {
        shorten_to_bits(reading->value, 1 + (uint32_t)dice_binades(dice, STEP_CLASSES - 1));
    } else {
        long size = move == MOVE_BY_VALUE ? magnitude(reading->value) : span_of(dice, dimension);
        nudge(dice, reading->value, size - 1 - dice_binades(dice, STEP_CLASSES));
    }
    if (move == MOVE_TO_TIE)
        snap(dice, reading->value);
    dimension_confine(dimension, reading->value);
}
