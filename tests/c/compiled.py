"""Compares scripts with the code that the system's compiler makes of the same C."""

import math
import re
import struct
import subprocess
from collections import Counter
from fractions import Fraction
from pathlib import Path

from daemon import ULPINE
from evaluator import Script, Undefined

HERE = Path(__file__).resolve().parent
MOST_VALUES = 6
CODES = {"binary32": ("f", "I", 32), "binary64": ("d", "Q", 64)}
STRICT = ["-w", "-ffp-contract=off", "-fno-builtin", "-fno-strict-aliasing",
          "-fsanitize=signed-integer-overflow,float-cast-overflow,shift-exponent,bounds",
          "-fsanitize-undefined-trap-on-error"]


def translate(folder, *arguments):
    """The script of each function by name, and the diagnostics."""
    done = subprocess.run([ULPINE, "translate", *arguments], cwd=folder, text=True,
                          capture_output=True, check=False)
    _, *parts = re.split(r"^# (\w+)\n", done.stdout, flags=re.MULTILINE)
    return {name: Script(text) for name, text in zip(parts[::2], parts[1::2])}, done.stderr


def build(scratch, folder, files, flags, declarations, calls):
    """A program for `compare`. Each call is a statement on `inputs`, `floats` and `integers`."""
    (scratch / "callers.c").write_text("\n".join([
        '#include "driver.h"', declarations,
        *(f"static void call{i}(const double *inputs, double *floats, long long *integers)"
          f" {{ {call} }}" for i, call in enumerate(calls)),
        f"Caller *const callers[] = {{{', '.join(f'call{i}' for i in range(len(calls)))}}};\n"]))
    subprocess.run(["cc", "-r", *STRICT, *flags, *files, "-o", scratch / "code.o"], cwd=folder,
                   check=True)
    subprocess.run(["cc", "-w", "-fno-builtin", f"-I{HERE}", HERE / "driver.c", "callers.c",
                    "code.o", "-lm", "-o", "driver"], cwd=scratch, check=True)
    return scratch / "driver"


def rank(value, kind):
    """The place of a number among those of its kind, where -0 comes just before +0."""
    if kind not in CODES:
        return value
    code, word, width = CODES[kind]
    bits, = struct.unpack(word, struct.pack(code, value))
    return bits if bits >> (width - 1) == 0 else (1 << (width - 1)) - 1 - bits


def unrank(place, kind):
    if kind not in CODES:
        return place
    code, word, width = CODES[kind]
    bits = place if place >= 0 else (1 << (width - 1)) - 1 - place
    return struct.unpack(code, struct.pack(word, bits))[0]


def draw(rng, kind, low, high):
    """Even in value, even in rank, of few bits, or special."""
    first, last = rank(low, kind), rank(high, kind)
    if kind in CODES and low == 0:
        first = -1
    style = rng.random()
    if style < 0.3:
        return unrank(rng.randint(first, last), kind)
    share = rng.random()
    value = low * (1 - share) + high * share
    if style < 0.45:
        value = rng.choice([0.0, -0.0, 1, -1, 2, 0.5, -0.5, 1.5, 2.5, low, high, low, high])
    elif style < 0.6:
        value = round(math.ldexp(rng.uniform(-1, 1), rng.randint(0, 8))) / rng.choice([1, 2, 8])
    elif style < 0.7:
        value = math.ldexp(rng.uniform(-1, 1), rng.randint(-30, 10))
    place = rank(value if kind in CODES else int(value), kind)
    return unrank(max(first, min(last, place)), kind)


def outcome(script, values, outputs):
    """The choices made at a point, and the outputs if all the goals of safety hold there."""
    point = script.at(values)
    try:
        is_safe = script.formula(point)
    except Undefined as error:
        raise AssertionError(f"no goal comes before an undefined term at {values}") from error
    return point.choices, [point[name] for name in outputs] if is_safe else None


def edge(script, inside, outside, place, outputs):
    """Two neighbours in one input, between those points, at which the script takes other paths."""
    kind = script.inputs[place][1]

    def moved(to):
        return [*inside[:place], unrank(to, kind), *inside[place + 1:]]

    def path(to):
        return outcome(script, moved(to), outputs)[0]

    near, far = rank(inside[place], kind), rank(outside[place], kind)
    own = path(near)
    if path(far) == own:
        return []
    while abs(far - near) > 1:
        middle = (near + far) // 2
        near, far = (middle, far) if path(middle) == own else (near, middle)
    return [moved(near), moved(far)]


def sample(rng, script, ranges, count, edges, outputs):
    points = [[draw(rng, kind, *ends) for (_, kind), ends in zip(script.inputs, ranges)]
              for _ in range(count)]
    paths = {tuple(outcome(script, point, outputs)[0]): point for point in points}
    ordered = sorted(paths.values())
    pairs = [*zip(ordered, ordered[1:]), *zip(ordered[1:], ordered)]
    varied = [i for i, (low, high) in enumerate(ranges) if low != high]
    for inside, outside in rng.sample(pairs, min(edges, len(pairs))):
        points += edge(script, inside, outside, rng.choice(varied), outputs)
    return points


def compare(driver, number, script, points, floats, integers):
    """Where the goals of safety hold, the code must not fault, and must give the script's numbers.
    Returns how many points are `equal`, `faulty` in both, and `doubted` by the script alone."""
    lines = "".join(f"{number} {' '.join(float(v).hex() for v in point)}\n" for point in points)
    answers = subprocess.run([driver], input=lines, text=True, capture_output=True, check=True)
    counts = Counter()
    for point, answer in zip(points, answers.stdout.splitlines(), strict=True):
        fault, *words = answer.split()
        expected = outcome(script, point, [*floats, *integers])[1]
        if expected is None:
            counts["faulty" if fault == "1" else "doubted"] += 1
            continue
        where = f"at {[value.hex() if isinstance(value, float) else value for value in point]}"
        assert fault == "0", f"the code faults {where}, and no goal fails"
        found = [*(Fraction(float.fromhex(word)) for word in words[:len(floats)]),
                 *(int(word) for word in words[MOST_VALUES:][:len(integers)])]
        for name, one, other in zip([*floats, *integers], expected, found):
            assert one == other, f"{name} is {one} in the script and {other} in the code {where}"
        counts["equal"] += 1
    return counts
