"""Runs `ulpine` on a text."""

import json
import os
import subprocess

from daemon import PATIENCE, RESULTS, ULPINE


def ulpine(*words, text="", cwd=None, launcher=()):
    """The exit status, the output and the errors."""
    environment = {key: value for key, value in os.environ.items() if not key.startswith("ULPINE")}
    done = subprocess.run([*launcher, ULPINE, *words], capture_output=True, timeout=PATIENCE,
                          input=text if isinstance(text, bytes) else text.encode(),
                          env=environment, cwd=cwd)
    assert b"Sanitizer" not in done.stderr and b"runtime error" not in done.stderr, done.stderr
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def results_of(text, *words, **options):
    _, output, _ = ulpine("prove", "--json", *words, text=text, **options)
    results = [json.loads(line) for line in output.splitlines()]
    for result in results:
        RESULTS["prove"].validate(result)
    return results


def result_of(text, *words, **options):
    (result,) = results_of(text, *words, **options)
    return result


def excerpt(text, placed):
    """What the `range` of a goal or a diagnostic covers, in an ASCII text."""
    lines = text.splitlines(keepends=True)
    start, end = (sum(map(len, lines[:place["line"]])) + place["character"]
                  for place in (placed["range"]["start"], placed["range"]["end"]))
    return text[start:end]
