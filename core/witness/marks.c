#include "witness/marks.h"

#include "witness/inverse.h"

typedef enum {
    MARK_NUMBER,
    MARK_TIE,
    MARK_POWER,
    MARK_THRESHOLD,
    MARK_ZERO,
    MARK_TERM,
    MARK_RESIDUE
} Mark;

static TermId draw_term(Steering *steering)
{
    return steering->movable.items[dice_draw(steering->dice, steering->movable.count)];
}

/* Mostly the operand of a rounding, with its format. */
static TermId draw_subject(Steering *steering, Rounding *format)
{
    const Store *store = steering->evaluation->store;
    TermId term = draw_term(steering);
    for (int tries = 1; tries < SUBJECT_TRIES && term_kind(store, term) != TERM_ROUND; tries++)
        term = draw_term(steering);
    if (term_kind(store, term) != TERM_ROUND) {
        *format = dice_format(steering->dice);
        return term;
    }
    *format = term_rounding(store, term);
    return term_at(store, term).left;
}

/* A number of a few bits or of many, whose last place is about 2^exponent. */
static void draw_multiple(Dice *dice, mpq_ptr x, Rounding format, long exponent)
{
    uint32_t most = rounding_is_fixed(format) ? SHORT_NUMBER_BITS : (uint32_t)format.precision + 2;
    uint32_t bits = 1 + dice_draw(dice, dice_draw(dice, 2) ? 3 : most);
    mpq_set_ui(x, 0, 1);
    for (uint32_t i = 0; i < bits; i++)
        if (i + 1 == bits || dice_draw(dice, 2))
            mpz_setbit(mpq_numref(x), i);
    rational_scale(x, exponent);
}

/* The last place of a format's least numbers, or of its last integers. */
static long draw_threshold(Dice *dice, Rounding format)
{
    return rounding_underflows(format) && dice_draw(dice, 4) ? format.min_exponent : 0;
}

/* To a number of the format on either side, or to the tie between the two. */
static void move_to_grid(Dice *dice, mpq_ptr x, Rounding format, bool is_tie)
{
    long unit = rounding_ulp_exponent(format, rational_binade(x));
    int side = dice_sign(dice);
    format.direction = side > 0 ? DIRECTION_UP : DIRECTION_DN;
    rounding_apply_rational(x, x, format);
    if (is_tie)
        rational_add_power(x, -side, unit - 1);
}

/* From the subject's present value. */
static void move_to_mark(Steering *steering, mpq_ptr x, Mark mark, Rounding format)
{
    Dice *dice = steering->dice;
    int sign = mpq_sgn(x) ? mpq_sgn(x) : dice_sign(dice);
    long binade = rational_binade(x);
    switch (mark) {
    case MARK_NUMBER:
    case MARK_TIE:
    case MARK_RESIDUE:
        move_to_grid(dice, x, format, mark == MARK_RESIDUE ? dice_draw(dice, 2) : mark == MARK_TIE);
        break;
    case MARK_POWER:
        mpq_set_ui(x, 0, 1);
        rational_add_power(x, sign, binade - dice_draw(dice, 2));
        break;
    case MARK_THRESHOLD:
        draw_multiple(dice, x, format, draw_threshold(dice, format) - dice_draw(dice, 3));
        if (sign < 0)
            mpq_neg(x, x);
        break;
    case MARK_ZERO:
        mpq_set_ui(x, 0, 1);
        break;
    case MARK_TERM:
        value_representative(x, evaluation_value(steering->evaluation, draw_term(steering)));
        break;
    }
}

void marks_visit(Steering *steering)
{
    static const Mark odds[] = {
        MARK_NUMBER,    MARK_NUMBER,    MARK_TIE,  MARK_TIE,  MARK_POWER,   MARK_POWER,  MARK_POWER,
        MARK_THRESHOLD, MARK_THRESHOLD, MARK_ZERO, MARK_TERM, MARK_RESIDUE, MARK_RESIDUE};
    Dice *dice = steering->dice;
    Mark mark = odds[dice_draw(dice, COUNT_OF(odds))];
    Rounding format;
    TermId subject = draw_subject(steering, &format);
    mpq_t x;
    mpq_init(x);
    if (value_representative(x, evaluation_value(steering->evaluation, subject))) {
        long binade = rational_binade(x);
        move_to_mark(steering, x, mark, format);
        long unit = rounding_ulp_exponent(format, mpq_sgn(x) ? rational_binade(x) : binade);
        int lean = (int)dice_draw(dice, 3) - 1;
        if (mark == MARK_RESIDUE) {
            steer_modulo(steering, (Aim){subject, NONE, x, lean}, unit);
        } else {
            rational_add_power(x, lean,
                               unit - (dice_draw(dice, 2) ? HAIR_BITS : dice_draw(dice, 4)));
            steer(steering, (Aim){subject, NONE, x, lean});
        }
    }
    mpq_clear(x);
}

void marks_gather(Steering *steering)
{
    Dice *dice = steering->dice;
    Rounding format = dice_format(dice);
    long exponent = draw_threshold(dice, format);
    /* Products of two such numbers underflow. */
    if (dice_draw(dice, 3) == 0)
        exponent = exponent / 2 - dice_draw(dice, (uint32_t)format.precision + 1);
    for (uint32_t i = 0; i < steering->variables->dimensions.count; i++) {
        const Dimension *dimension = &steering->variables->dimensions.items[i];
        mpq_ptr x = evaluation_value(steering->evaluation, dimension->variable)->exact;
        if (dice_draw(dice, GATHERING_ODDS) == 0)
            continue;
        draw_multiple(dice, x, format, exponent);
        if (dice_draw(dice, 2) && !(dimension->is_bounded[0] && mpq_sgn(dimension->ends[0]) >= 0))
            mpq_neg(x, x);
        dimension_confine(dimension, x);
    }
    steering_evaluate(steering);
}

void marks_equalize(Steering *steering)
{
    const Dimension *dimensions = steering->variables->dimensions.items;
    uint32_t count = steering->variables->dimensions.count;
    TermId model = dimensions[dice_draw(steering->dice, count)].variable;
    for (uint32_t i = 0; i < count; i++) {
        mpq_ptr x = evaluation_value(steering->evaluation, dimensions[i].variable)->exact;
        mpq_set(x, evaluation_value(steering->evaluation, model)->exact);
        dimension_confine(&dimensions[i], x);
    }
    steering_evaluate(steering);
}
