"""Steps of the rules on order, at the edge of what they allow, and proofs around them.

A case is `rule: premise; premise |- claim`. Each `{right,wrong,...}` in it gives spoilt cases.
A claim is the atom that says the same; `atom` marks TRUE, `not` FALSE, `abs` ABS, and `<>` is NZR.
"""

import re

SCRIPT = """
@rnd = float<2, -5, ne>; @tie = float<2, -5, na>; @down = float<2, -5, dn>;
@wide = float<2, nu>; @away = float<2, aw>; @grid = fixed<-5, ne>;
{ x <= x }"""

CASES = """
slack: a >= {1,0.5} |- {a,b} - 1 >= {0,1b-99}
slack: a in [0, {1,2}] |- 1 - a {>= 0,<= 9}
slack: atom a in [0.1, 0.3] |- a - {0.1,0.11} >= -1
slack: atom a in [0.1, 0.3] |- {0.31,0.3} - a <> 0
slack: a = 0.1 |- {0.1,0.09} - a >= 0
slack: not a {<= 0.1,>= 0.1,<= 0.09} |- a - 0.1 <> 0
slack: atom 2 >= 0 |- {2,-1} - 0 >= 0
slack: atom 2 <= 5 |- {5,4} - 2 >= 0
round_monotone: {a - b,b - a,a + b} >= {0,-1} |- down(a) - {down,rnd}(b) >= 0
round_monotone: a - b in [1, 2] |- grid(a) - grid({b,c}) >= 0
round_nearest: {rnd,tie}(f) = {f,g} |- |{f,g} - {a,b}| - |rnd(a) - a| >= 0
round_nearest: grid({f,g}) = f |- |f - a| - |grid({a,b}) - a| >= 0
round_nearest: {tie(f) = f |- |f - a| - |tie,down(f) = f |- |f - a| - |down}(a) - a| >= 0
round_majorant: |- {0.2,0.199} * |{a,b}| + {1b-6,15b-10} - |{rnd,down,grid}({a,b}) - a| >= 0
round_majorant: |- {0.5,0.499} * |a| + {1b-5,31b-10} - |down(a) - a| >= 0
round_majorant: |- 0.2 * |a| + {0,-1b-99,b} - |{wide,away,rnd}(a) - a| >= 0
round_majorant: |- {0.5,0.499} * |a| + 0 - |away(a) - a| >= 0
round_majorant: abs {a,b} >= {1b-4,15b-8} |- {0.2,0.199} * |a| + {0,-1} - |tie(a) - a| >= 0
round_majorant: @FIX({a,b}, {-5,-6}) |- {0.5,0.499} * |a| + 0 - |down(a) - a| >= 0
abs_product: |- |a {*,+} b| = |{a,b}| {*,/} |{b,a}|
majorant_operation: A - |a| >= {0,-1} |- {A,B} {-,*} {a,b} >= 0
majorant_operation: A - |a| >= 0 |- {A,B} + {a,b} >= 0
majorant_operation: A - |a| >= 0 |- {A,B} - |-{a,b}| >= 0
majorant_operation: A - |a| >= 0 |- A - |{|a|,sqrt(a)}| >= 0
majorant_operation: A - |a| >= 0; B - |b| >= {0,-1} |- A {+,-,*} {B,A} - |{a,b} + b| >= 0
majorant_operation: A - |a| >= 0; B - |b| >= 0 |- A {+,-} B - |a - {b,a}| >= 0
majorant_operation: A - |a| >= 0; B - |b| >= 0 |- A {*,+} B - |a {*,/} b| >= 0
root_majorant: {a,c} >= 0; {b,c} >= 0; {D,c} >= {0,-1}; {0.19,0.191} * |{b,a}| + D - |a - b| >= 0\
 |- 0.1 * |sqrt({b,a})| + sqrt({D,c}) - |sqrt({a,c}) - sqrt(b)| >= 0
root_majorant: a >= 0; b >= 0; D >= 0; -1 * |b| + D - |a - b| >= 0\
 |- {1,1.01,-0.01} * |sqrt(b)| + sqrt(D) - |sqrt(a) - sqrt(b)| >= 0
majorant_of_relative: {a,c} -/ b in [{-1,-1.5}, {2,2.5}] |- 1.5 * |{b,a}| - |a - 1.5 * b| >= 0
majorant_of_relative: atom a -/ {b,c} in [0.1, 0.3] |- 0.1 * |b| - |a - {1.2,1.19,1.21} * b| >= 0
relative_of_majorant: 1.5 * |{b,a}| - |a - 1.5 * b| >= 0 |- a -/ {b,c} in [{-1,-0.5}, {2,1.5}]
relative_of_majorant: {0.1,0.11,-0.1} * |b| - |a - 1.2 * b| >= 0 |- atom {a,c} -/ b in [0.1, 0.3]
"""

CHOICE = re.compile(r"\{(.*?)\}")


def variants(cases):
    """Each case, and whether it is right."""
    def right(text):
        return CHOICE.sub(lambda choice: choice[1].split(",")[0], text)

    for line in cases.strip().splitlines():
        yield right(line), True
        for choice in CHOICE.finditer(line):
            for wrong in choice[1].split(",")[1:]:
                yield right(line[: choice.start()] + wrong + line[choice.end() :]), False


def predicate_of(atom):
    signs = {"-/": "REL", "@FIX": "FIX", "@FLT": "FLT", " = ": "EQL"}
    return next((name for sign, name in signs.items() if sign in atom), "BND")


def proof_of(case):
    """The input of write-steps: the premises are assumed, and the claim becomes the statement."""
    rule, premises, claim = re.fullmatch(r"(\w+):(.*?) \|- (.*)", case).groups()
    lines = []

    def add(rule, predicate, text, *premises):
        lines.append(" ".join([rule, predicate, *map(str, premises)]) + f":{text}\n")
        return len(lines) - 1

    def assume(text):
        if text.endswith(" <> 0"):
            gap = text.removesuffix(" <> 0")
            denied = assume(f"not {gap} in [0, 0]")
            return add("hypothesis", "NZR", f"{gap} in ?", denied)
        mark, _, atom = text.partition(" ")
        if mark == "atom":
            return add("given", "TRUE", atom)
        if mark == "not":
            return add("component", "FALSE", atom, add("given", "TRUE", text))
        if mark == "abs":
            folded = re.sub(r"^.*?(?= >=| <=| in )", r"|\g<0>|", atom)
            return add("magnitude_fold", "ABS", atom, assume(folded))
        return add("hypothesis", predicate_of(text), text, add("given", "TRUE", text))

    known = [assume(text.strip()) for text in premises.split(";") if text]
    if claim.startswith("atom "):
        add(rule, "TRUE", claim.removeprefix("atom "), *known)
    elif claim.endswith(" <> 0"):
        gap = claim.removesuffix(" <> 0")
        equality = gap.replace(" - ", " = ")
        denied = add("decide", "FALSE", equality, add(rule, "NZR", f"{gap} in ?", *known))
        add("combine", "TRUE", f"not {equality}", denied)
    else:
        add("decide", "TRUE", claim, add(rule, predicate_of(claim), claim, *known))
    return "".join(lines)
