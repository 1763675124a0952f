"""Seeded random FPCores that use every construct, as nested lists."""

import random

from fpcore_values import COMPARISONS, CONSTANTS, DIRECTIONS, FORMATS

# Some are words of scripts, or become the same name there.
NAMES = ["a", "b", "t", "t*", "t_star", "in", "result", "x_", "x-", "exp", "binary64", "<k>", "e1"]
LITERALS = ["0", "1", "2", "-3", "0.1", "-2.5", ".75", "1e-3", "+12e1", "1/3", "-22/7", "0x1.8p-2",
            "-0x.Fp1", "0xa", "257", "2049", "1.00048828125", ["digits", -7, -2, 3]]
UNARY = "- - fabs sqrt cast cast floor ceil trunc round nearbyint".split()
BINARY = "+ + - - * * / fmin fmax fdim hypot fmod remainder copysign".split()
ELEMENTARY = ("exp exp2 expm1 log log2 log10 log1p cbrt sin cos tan asin acos atan sinh cosh tanh "
              "asinh acosh atanh").split()
PRECISIONS = [*FORMATS, "real", ["float", 4, 9], ["float", 7, 40], ["fixed", -6, 12]]


class Generator:
    def __init__(self, seed, has_functions):
        self.rng, self.has_functions = random.Random(seed), has_functions
        self.forms, self.counters = [], 0

    def properties(self):
        choice, chance = self.rng.choice, self.rng.random
        return [*([":precision", choice(PRECISIONS)] if chance() < .7 else []),
                *([":round", choice([*DIRECTIONS])] if chance() < .4 else []),
                *([":overflow", choice(["clamp", "wrap", "infinity"])] if chance() < .4 else [])]

    def condition(self, names, depth):
        rng = self.rng
        kind = rng.randrange(10) if depth > 0 else 9
        if kind < 2:
            return [rng.choice(["and", "or"]),
                    *(self.condition(names, depth - 1) for _ in range(rng.randrange(4)))]
        if kind < 3:
            return ["not", self.condition(names, depth - 1)]
        if kind < 4:
            return ["if", *(self.condition(names, depth - 1) for _ in range(3))]
        if kind < 5:
            return rng.choice(["TRUE", "FALSE", ["signbit", self.number(names, depth - 1)],
                               ["let", [["p?", self.condition(names, depth - 1)]], ["not", "p?"]]])
        return [rng.choice([*COMPARISONS]),
                *(self.number(names, depth - 1) for _ in range(rng.choice([2, 2, 2, 3, 4])))]

    def state(self, names, depth, star, extra):
        """Bindings [NAME INITIAL UPDATE], and the names in their scope."""
        own = self.rng.sample(NAMES, self.rng.randint(1, 3))
        return [[name, self.number(names + own[:i] * bool(star), depth - 2),
                 self.number(names + own + extra, depth - 1)]
                for i, name in enumerate(own)], names + own

    def counter(self):
        self.counters += 1
        return f"i{self.counters}"

    def loop(self, names, depth):
        rng, star, i, j = self.rng, self.rng.choice(["", "*"]), self.counter(), self.counter()
        if rng.random() < .5:
            # With a step of 0.1, the number of turns depends on the roundings.
            step, end = rng.choice([("1", "3"), ("0.1", "0.3"), ("1/3", "1"), ("1", "0")])
            state, inner = self.state(names, depth, star, [i])
            state.insert(rng.randint(0, len(state)), [i, "0", ["+", i, step]])
            return ["while" + star, ["<", i, end], state, self.number(inner + [i], depth - 1)]
        indices = [[i, rng.randrange(4)], [j, ["+", 1, 1]]][:rng.randint(1, 2)]
        state, inner = self.state(names, depth, star, [index[0] for index in indices])
        return ["for" + star, indices, state, self.number(inner, depth - 1)]

    def array(self, names, depth):
        """Of two rows and three columns."""
        kind, i, j = self.rng.randrange(4), self.counter(), self.counter()
        if kind == 0 and depth > 1:
            return ["if", self.condition(names, depth - 1),
                    *(self.array(names, depth - 1) for _ in range(2))]
        if kind == 1:
            return ["tensor", [[i, 2], [j, 3]], self.number(names + [i, j], depth - 1)]
        if kind == 2:
            state, inner = self.state(names, depth, "*", [i, j])
            return ["tensor*", [[i, 2], [j, 3]], state, self.number(inner + [j], depth - 1)]
        return ["array", *(["array", *(self.number(names, depth - 2) for _ in range(3))]
                           for _ in range(2))]

    def let(self, names, depth):
        star = self.rng.choice(["", "*"])
        own = (self.rng.choices if star else self.rng.sample)(NAMES, k=self.rng.randrange(4))
        return ["let" + star, [[name, self.number(names + own[:i] * bool(star), depth - 1)]
                               for i, name in enumerate(own)], self.number(names + own, depth - 1)]

    def function(self, names, depth):
        rng, kind = self.rng, self.rng.randrange(8)
        if kind == 0:
            return rng.choice([*CONSTANTS])
        operands = [self.number(names, depth - 1) for _ in range(1 + (kind < 3))]
        return [rng.choice(["pow", "atan2"] if kind < 3 else ELEMENTARY), *operands]

    def number(self, names, depth):
        rng = self.rng
        kind = rng.randrange(24) if depth > 0 else 23

        def some(count):
            return [self.number(names, depth - 1) for _ in range(count)]

        if kind < 6:
            return [rng.choice(BINARY), *some(2)]
        if kind < 9:
            return [rng.choice(UNARY), *some(1)]
        if kind < 10:
            return rng.choice([["fma", *some(3)], ["pow", *some(1), rng.randint(-2, 3)]])
        if kind < 13:
            return ["!", *self.properties(), *some(1)]
        if kind < 15:
            return ["if", self.condition(names, depth - 1), *some(2)]
        if kind < 18:
            return (self.loop if kind < 16 else self.let)(names, depth)
        if kind < 19:
            array = self.array(names, depth - 1)
            return rng.choice([["ref", array, rng.randrange(2), rng.randrange(3)],
                               ["ref", ["ref", array, 1], 2], ["size", array, rng.randrange(2)]])
        if kind < 20 and self.forms:
            callee = rng.choice(self.forms)
            return [callee[1], *some(len(callee[2]))]
        if kind < 23 and self.has_functions:
            return self.function(names, depth)
        return rng.choice(names if rng.random() < .7 else LITERALS)

    def add_function(self, depth):
        rng, names = self.rng, ["x", "y", "z"][:self.rng.randint(1, 3)]
        arguments = [["!", *self.properties(), name] if rng.random() < .3 else name
                     for name in names]
        body = (self.array if depth > 3 and rng.random() < .1 else self.number)(names, depth)
        self.forms.append(["FPCore", f"f{len(self.forms)}", arguments, *self.properties(),
                           ":pre", self.condition(names, 2), body])


def random_forms(seed, has_functions):
    """Some FPCores, of which the last may call the others."""
    generator = Generator(seed, has_functions)
    for depth in [2, 2, 4]:
        generator.add_function(depth)
    return generator.forms
