#!/usr/bin/python3
"""Compares the scripts of `ulpine translate` with compiled code, bit for bit.

    differential.py random FIRST_SEED COUNT
    differential.py library TARGETS.tsv FOLDER [FILE.c]...

A row of the table has a `function`, its `files` and `flags`, and a `formula` whose hypotheses are
ranges and values of its parameters. Each FILE.c is linked too. ULPINE_BUILD names the build folder.
"""

import csv
import random
import re
import shlex
import sys
import tempfile
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))

import compiled  # noqa: E402
import random_c  # noqa: E402

TYPES = {"binary32": "float", "binary64": "double", "int<ne>": "int"}
FUNCTIONS_IN_FILE = 20


def compare_file(scratch, seeds, points):
    functions = [random_c.function(seed) for seed in seeds]
    (scratch / "main.c").write_text(random_c.PRELUDE + "".join(text for text, _, _ in functions))
    (scratch / "other.c").write_text(random_c.OTHER_FILE)
    scripts, messages = compiled.translate(scratch, "main.c", "other.c")
    errors = re.findall(r"error: (.*)", messages)
    assert len(scripts) + len(errors) == len(seeds), messages
    driver = compiled.build(
        scratch, scratch, ["main.c", "other.c"], [],
        "".join(f"double f{seed}({random_c.PARAMETERS});" for seed in seeds),
        [f"*floats = f{seed}(inputs[0], inputs[1], inputs[2], inputs[3], floats + 1, integers);"
         for seed in seeds])
    counts = Counter(f"refused: {error[:40]}" for error in errors)
    for number, (seed, (text, ranges, _)) in enumerate(zip(seeds, functions)):
        if script := scripts.get(f"f{seed}"):
            outputs = random_c.FLOATS, random_c.INTEGERS
            try:
                sample = compiled.sample(random.Random(seed), script, ranges, points, points // 20,
                                         [*outputs[0], *outputs[1]])
                counts += compiled.compare(driver, number, script, sample, *outputs)
            except AssertionError as error:
                raise AssertionError(f"{error}, in{text}") from None
            counts["functions"] += 1
    return counts


def compare_random(first, count, points=100):
    counts = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        for start in range(first, first + count, FUNCTIONS_IN_FILE):
            seeds = range(start, min(start + FUNCTIONS_IN_FILE, first + count))
            counts += compare_file(Path(scratch), seeds, points)
    return counts


def input_range(hypotheses, name, kind):
    found = re.search(rf"\b{name} (?:in \[(\S+), (\S+)\]|= (\S+))", hypotheses)
    ends = [float.fromhex(end) if "0x" in end else float(end)
            for end in (found[1] or found[3], found[2] or found[3])]
    if kind not in compiled.CODES:
        return [int(end) for end in ends]
    nearest = [compiled.rank(end, kind) for end in ends]
    return [compiled.unrank(nearest[0] + (compiled.unrank(nearest[0], kind) < ends[0]), kind),
            compiled.unrank(nearest[1] - (compiled.unrank(nearest[1], kind) > ends[1]), kind)]


def compare_row(row, folder, linked, points=10_000):
    name, files, flags = row["function"], row["files"].split(), shlex.split(row["flags"])
    hypotheses = row["formula"].split("->")[0]
    scripts, messages = compiled.translate(folder, *files, "--function", name, "--formula",
                                           hypotheses + "-> result in ? }", "--", *flags)
    assert name in scripts, messages
    script = scripts[name]
    result = TYPES[re.search(r"binary\d\d", row["formula"])[0]]
    types = ", ".join(TYPES[kind] for _, kind in script.inputs)
    arguments = ", ".join(f"inputs[{i}]" for i in range(len(script.inputs)))
    ranges = [input_range(hypotheses, *port) for port in script.inputs]
    sample = compiled.sample(random.Random(name), script, ranges, points, points, ["result"])
    with tempfile.TemporaryDirectory() as scratch:
        driver = compiled.build(Path(scratch), folder, sorted({*files, *linked}), flags,
                                f"{result} {name}({types});", [f"*floats = {name}({arguments});"])
        return compiled.compare(driver, 0, script, sample, ["result"], [])


def main(mode="", *arguments):
    if mode == "random" and len(arguments) == 2:
        print(dict(compare_random(*map(int, arguments))))
    elif mode == "library" and len(arguments) >= 2:
        with open(arguments[0], encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t"):
                counts = compare_row(row, arguments[1], arguments[2:])
                print(f"{row['function']:20} {dict(counts)}", flush=True)
                assert set(counts) == {"equal"}, "a goal of safety fails"
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(*sys.argv[1:])
