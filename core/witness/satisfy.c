#include "witness/satisfy.h"

#include "witness/inverse.h"

static Literal draw_atom(Steering *steering, Literal literal, bool only_unmet)
{
    const Evaluation *evaluation = steering->evaluation;
    for (;;) {
        Formula formula = formula_at(evaluation->store, literal.formula);
        if (formula_is_atom(formula))
            return literal;
        if (formula.kind == FORMULA_NOT) {
            literal = (Literal){formula.left, !literal.holds};
            continue;
        }
        Literal parts[2];
        for (int i = 0; i < 2; i++) {
            parts[i] = connective_decisive(formula, i);
            parts[i].holds ^= literal.holds != connective_outcome(formula.kind);
        }
        uint32_t i = dice_draw(steering->dice, 2);
        literal = parts[i ^ (only_unmet && evaluation_truth(evaluation, parts[i]) == TRUTH_TRUE)];
    }
}

/* left = ratio * right, by moving either side. */
static void steer_ratio(Steering *steering, Formula atom, mpq_ptr ratio, int lean)
{
    const Value *right = evaluation_value(steering->evaluation, atom.right);
    if (right->kind == VALUE_EXACT && mpq_sgn(right->exact) < 0)
        lean = -lean;
    if (mpq_sgn(ratio) && steering_moves(steering, atom.right) &&
        (!steering_moves(steering, atom.left) || dice_draw(steering->dice, 2))) {
        mpq_inv(ratio, ratio);
        steer(steering, (Aim){atom.right, atom.left, ratio, -lean * mpq_sgn(ratio)});
    } else {
        steer(steering, (Aim){atom.left, atom.right, ratio, lean});
    }
}

/* To an end of a range that has to hold, or somewhere in it; past an end of one that has to fail.
 */
static void steer_range(Steering *steering, Formula atom, bool holds, bool barely, mpq_ptr x)
{
    Dice *dice = steering->dice;
    mpq_srcptr ends[2] = {term_bound(steering->evaluation->store, atom.lower),
                          term_bound(steering->evaluation->store, atom.upper)};
    if (!ends[0] && !ends[1])
        return;
    int side = ends[0] && ends[1] ? (int)dice_draw(dice, 2) : !ends[0];
    int lean = side == holds ? -1 : 1;
    bool is_measured =
        value_representative(x, evaluation_measure(steering->evaluation, atom.left, atom.right));
    long distance = is_measured ? rational_binade(x) : 0;
    mpq_set(x, ends[side]);
    if (holds && !barely && ends[1 - side] && dice_draw(dice, 2))
        dice_between(dice, x, ends[0], ends[1]);
    else if (!barely && dice_draw(dice, 2))
        rational_add_power(x, lean, distance - dice_binades(dice, STEP_CLASSES));
    else if (!holds)
        rational_add_power(x, lean, (mpq_sgn(x) ? rational_binade(x) : distance) - HAIR_BITS);
    if (atom.right == NONE) {
        steer(steering, (Aim){atom.left, NONE, x, lean});
    } else {
        mpz_add(mpq_numref(x), mpq_numref(x), mpq_denref(x));
        steer_ratio(steering, atom, x, lean);
    }
}

/* Onto the grid, or else half a step off it. */
static void steer_grid(Steering *steering, Formula atom, bool holds, mpq_ptr x)
{
    Rounding grid = atom.kind == FORMULA_FIX ? (Rounding){0, atom.size, DIRECTION_NE}
                                             : (Rounding){atom.size, NO_MIN_EXPONENT, DIRECTION_NE};
    if (!value_representative(x, evaluation_value(steering->evaluation, atom.left)))
        return;
    rounding_apply_rational(x, x, grid);
    if (!holds)
        rational_add_power(x, 1, rounding_ulp_exponent(grid, rational_binade(x)) - 1);
    steer(steering, (Aim){atom.left, NONE, x, 0});
}

static void steer_atom(Steering *steering, Literal literal, bool barely)
{
    Formula atom = formula_at(steering->evaluation->store, literal.formula);
    int lean = literal.holds ? 0 : dice_sign(steering->dice);
    mpq_t x;
    mpq_init(x);
    switch (atom.kind) {
    case FORMULA_IN:
    case FORMULA_RELATIVE:
        steer_range(steering, atom, literal.holds, barely, x);
        break;
    case FORMULA_EQUAL:
        mpq_set_ui(x, 1, 1);
        rational_add_power(x, lean, -HAIR_BITS);
        steer_ratio(steering, atom, x, lean);
        break;
    case FORMULA_FIX:
    case FORMULA_FLT:
        steer_grid(steering, atom, literal.holds, x);
        break;
    case FORMULA_ASK:
    case FORMULA_NOT:
    case FORMULA_AND:
    case FORMULA_OR:
    case FORMULA_IMPLIES:
        break;
    }
    mpq_clear(x);
}

void satisfy(Steering *steering, Literal literal)
{
    steer_atom(steering, draw_atom(steering, literal, true), false);
}

void satisfy_barely(Steering *steering, Literal literal)
{
    steer_atom(steering, draw_atom(steering, literal, false), true);
}
