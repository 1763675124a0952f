"""Steps of the rules on scaling by a power of two, written as in order_steps.py."""

DIRECTIONS = "zr aw dn up od ne no nz na nd nu".split()

# The least normal number of `rnd` is 1b-4.
EDGES = """
power_of_two: @FIX({a,b}, {0,-1}) |- @FLT({exp2,exp}(a), 1)
power_of_two: {@FIX,@FLT}(a + b, 3) |- @FLT(exp2(a {+,-} b), 24)
round_scale: @FLT({b,a}, {1,2}); {b,a} >= {1b-2000,0,-1}\
 |- {wide,away}({a,c} {*,/,+} b) = wide({a,c}) {*,/} {b,c}
round_scale: {@FLT,@FIX}(b, 1); b in [{1,-4}, 4] |- away({a * b,b * a}) = {away(a) * b,b * away(a)}
round_scale: @FLT(b, 1); b >= 1 |- wide(b * b) = wide(b) * b
round_scale: @FLT(8, 1); 8 in [8, 8] |- wide(a * 8) = wide(a) * {8,4}
round_scale: @FLT(b, 1); b >= 1 |- {wide(a * b) = wide,rnd(a * b) = rnd,grid(a * b) = grid}(a) * b
round_scale: @FLT(b, 1); b >= 1 |- {wide(a * b) = wide,sin(a * b) = sin}(a) * b
round_scale: @FLT(b, {1,2}); b >= {0.5,0}; abs {a,c} >= {1b-4,15b-8,0};\
 abs {a * b,a,b * a} >= {1b-4,15b-8} |- {rnd,tie,grid}(a * b) = {rnd,wide}(a) * b
round_scale: @FLT(b, 1); b >= 1; abs a in [3, 5]; abs a * b in [3, 1b99]\
 |- {down(a * b) = down,grid(a * b) = grid}(a) * b
round_scale: @FLT(b, 1); b >= 1; abs a >= 1{; abs a * b >= 1,} |- rnd(a * b) = rnd(a) * b
round_scale: @FLT(b, {1,2}); b >= {1b-9,0} |- ulp({wide,rnd}, a * b) = ulp(wide, {a,c}) * {b,c}
round_scale: @FLT(b, 1); b >= 1; abs a >= {1b-4,15b-8}; abs a * b >= {1b-4,15b-8}\
 |- ulp({rnd,grid}, a * b) = ulp({rnd,wide}, a) * b
"""


def in_every_direction():
    for direction in DIRECTIONS:
        for precision in (1, 53):
            least = f"1b{precision - 1075}"
            sizes = f"; abs a >= {least}; abs a * b >= {least}"
            for name, premises in (
                (f"float<{precision}, {direction}>", ""),
                (f"float<{precision}, -1074, {direction}>", sizes),
            ):
                start = f"round_scale: @FLT(b, 1); b >= 1b-9{premises} |-"
                yield f"{start} {name}(a * b) = {name}(a) * b\n"
                yield f"{start} ulp({name}, a * b) = ulp({name}, a) * b\n"


CASES = EDGES + "".join(in_every_direction())
