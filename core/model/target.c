#include "model/target.h"

Extent target_as_seen(const Target *target, Extent a)
{
    return target->is_symmetric ? (Extent){{extent_farthest(a), extent_farthest(a)}} : a;
}

static bool is_stated(const Target *target)
{
    return extent_farthest(target->enough) > -INFINITY;
}

Extent target_aim(const Target *target)
{
    if (is_stated(target))
        return target->enough;
    Extent aim = target_as_seen(target, target->floor);
    long double scale = extent_scale(aim);
    for (int side = 0; side < 2 && isfinite(scale); side++)
        aim.side[side] += MODEL_TOLERANCE * scale;
    return aim;
}

long double target_excess(const Target *target, Extent aim, Extent a)
{
    long double worst = -INFINITY;
    for (int side = 0; side < 2; side++)
        if (aim.side[side] < INFINITY && target->known.side[side] > aim.side[side])
            worst = fmaxl(worst, a.side[side] - (isinf(aim.side[side]) ? 0 : aim.side[side]));
    return worst;
}

bool target_is_met(const Target *target, Extent extent)
{
    Extent aim = target_aim(target);
    return extent_farthest(aim) > -INFINITY && target_excess(target, aim, extent) <= 0;
}

bool target_is_open(const Target *target)
{
    Extent floor = target_as_seen(target, target->floor),
           known = target_as_seen(target, target->known);
    if (is_stated(target))
        return extent_is_within(floor, target->enough, 0) &&
               !extent_is_within(target->known, target->enough, 0);
    return isinf(extent_farthest(known)) ||
           !extent_is_within(known, floor, MODEL_GAIN * extent_scale(known));
}
