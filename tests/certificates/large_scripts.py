"""Scripts with more names than a statement can have in its usual form."""

# Each kind of atom and of premise that has an implicit argument in Coq.
VARIED = r"""x = x /\ rnd(x + 1) -/ (x + 1) in [-1b-53, 1b-53] /\ x // x in [1, 1]
    /\ add_rel<8>(x, 1) >= 0"""


def table(entries):
    """A balanced tree of `if`, with a polynomial at each leaf and a goal for each operation."""
    lines = ["@rnd = float<ieee_64, ne>;"]

    def leaf(index):
        names = [f"t{index}_{i}" for i in range(20)]
        lines.append(f"{names[0]} = rnd(x - {index}.5);")
        for i in range(1, 20):
            operation = f"* {names[0]}" if i % 2 else f"+ {index + i}b-9"
            lines.append(f"{names[i]} = rnd({names[i - 1]} {operation});")
        return names[-1], " /\\ ".join(f"|{name}| <= 1b1000" for name in names)

    def tree(start, end):
        if end - start == 1:
            return leaf(start)
        middle = (start + end) // 2
        (low, low_goals), (high, high_goals) = tree(start, middle), tree(middle, end)
        lines.append(f"s{middle} = if(x < {middle}, {low}, {high});")
        return f"s{middle}", f"(x < {middle} -> {low_goals}) /\\ (x >= {middle} -> {high_goals})"

    result, goals = tree(0, entries)
    lines.append(f"{{ x in [0, {entries}] -> {goals} /\\ |{result}| <= 1b1000 /\\ {VARIED} }}")
    return "\n".join(lines)


def flat(count):
    """Definitions that share nothing, and one conjunction."""
    names = "".join(f"t{i} = rnd(x + {i});\n" for i in range(count))
    goals = " /\\ ".join(f"t{i} >= 0" for i in range(count))
    return f"@rnd = float<ieee_64, ne>;\n{names}{{ x in [1, 2] -> {goals} /\\ {VARIED} }}"


# The search covers the range with expansions of a high degree, which the simplifier halves.
MANY_EXPANSIONS = "{ x in [2, 32] -> |atan(x) + atan(1 / x) - pi() / 2| <= 1b-24 }"
