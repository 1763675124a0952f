"""Proves C files in a folder of the test's own."""

import json
import tempfile
import unittest
from pathlib import Path

from command import excerpt, ulpine
from daemon import RESULTS


def without_files(value):
    if isinstance(value, dict):
        return {key: without_files(part) for key, part in value.items() if key != "file"}
    return [without_files(part) for part in value] if isinstance(value, list) else value


class SourceTest(unittest.TestCase):
    def setUp(self):
        temporary = tempfile.TemporaryDirectory()
        self.addCleanup(temporary.cleanup)
        self.folder = Path(temporary.name).resolve()

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text)

    def ulpine(self, *words, **options):
        return ulpine(*words, cwd=self.folder, **options)

    def results(self, command, *words):
        """Checks their form, and that the exit status is theirs."""
        status, output, _ = self.ulpine(command, "--json", *words)
        results = [json.loads(line) for line in output.splitlines()]
        for result in results:
            RESULTS["prove"].validate(without_files(result))
        self.assertEqual(status, max({"proved": 0, "error": 2}.get(result["status"], 1)
                                     for result in results))
        return results

    def prove(self, text, formula, *words):
        """The Result for the function `f`."""
        self.write("f.c", text)
        result, = self.results("prove", "f.c", "--function", "f", "--formula", formula, *words)
        return result

    def excerpt(self, placed):
        return excerpt((self.folder / placed["file"]).read_text(), placed)

    def assert_refused(self, result, words, place=None):
        self.assertEqual((result["status"], result["goals"]), ("error", []))
        error = next(item for item in result["diagnostics"] if item["severity"] == "error")
        self.assertIn(words, error["message"])
        if place:
            self.assertEqual(self.excerpt(error), place)
