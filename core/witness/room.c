#include "witness/room.h"

#include <math.h>

/* Numbers of fewer limbs than this fit a double. */
enum { DOUBLE_LIMBS = 15 };

static long double rational_approximate(mpq_srcptr x)
{
    if (mpz_size(mpq_numref(x)) < DOUBLE_LIMBS && mpz_size(mpq_denref(x)) < DOUBLE_LIMBS)
        return (long double)mpz_get_d(mpq_numref(x)) / mpz_get_d(mpq_denref(x));
    long above, below;
    double numerator = mpz_get_d_2exp(&above, mpq_numref(x));
    double denominator = mpz_get_d_2exp(&below, mpq_denref(x));
    return scalblnl((long double)numerator / denominator, above - below);
}

long double value_approximate(const Value *value)
{
    return value->kind == VALUE_EXACT      ? rational_approximate(value->exact)
           : value->kind == VALUE_ENCLOSED ? mpfr_get_ld(value->range->lower, MPFR_RNDN)
                                           : NAN;
}

void room_init(Room *room, const Store *store, Literal goal)
{
    *room = (Room){.goal = goal};
    formula_collect(&room->parts, store, &goal.formula, 1);
    room->rooms = memory_allocate(room->parts.count, sizeof *room->rooms);
    for (uint32_t i = 0; i < room->parts.count; i++)
        map_set(&room->places, room->parts.items[i], i);
}

void room_clear(Room *room)
{
    array_clear(&room->parts);
    map_clear(&room->places);
    free(room->rooms);
}

static long double side_room(const Value *value, mpq_srcptr end, int sign)
{
    long double room = end ? sign * (value_approximate(value) - rational_approximate(end)) : NAN;
    return isnan(room) ? INFINITY : room;
}

static long double atom_room(Evaluation *evaluation, Formula atom, Truth truth)
{
    if (atom.kind == FORMULA_EQUAL && truth == TRUTH_FALSE)
        return -fabsl(value_approximate(evaluation_difference(evaluation, atom.left, atom.right)));
    if (!formula_is_range(atom) ||
        (atom.kind == FORMULA_RELATIVE && value_is_zero(evaluation_value(evaluation, atom.right))))
        return truth == TRUTH_OPEN ? INFINITY : truth == TRUTH_TRUE ? 1 : -1;
    const Value *value = evaluation_measure(evaluation, atom.left, atom.right);
    return fminl(side_room(value, term_bound(evaluation->store, atom.lower), 1),
                 side_room(value, term_bound(evaluation->store, atom.upper), -1));
}

/* A formula in doubt has the same room as its negation. */
static long double signed_room(const Evaluation *evaluation, Literal literal, long double room)
{
    return literal.holds || evaluation_truth(evaluation, literal) == TRUTH_OPEN ? room : -room;
}

static long double literal_room(const Room *room, const Evaluation *evaluation, Literal literal)
{
    return signed_room(evaluation, literal, room->rooms[map_get(&room->places, literal.formula)]);
}

long double room_measure(Room *room, Evaluation *evaluation)
{
    for (uint32_t i = 0; i < room->parts.count; i++) {
        Literal own = {room->parts.items[i], true};
        Formula formula = formula_at(evaluation->store, own.formula);
        if (formula_is_atom(formula)) {
            room->rooms[i] = atom_room(evaluation, formula, evaluation_truth(evaluation, own));
            continue;
        }
        Literal parts[2];
        own.holds = formula.kind == FORMULA_NOT || !connective_outcome(formula.kind);
        int count = literal_components(evaluation->store, own, parts);
        room->rooms[i] = signed_room(evaluation, own,
                                     fminl(literal_room(room, evaluation, parts[0]),
                                           literal_room(room, evaluation, parts[count - 1])));
    }
    return literal_room(room, evaluation, room->goal);
}
