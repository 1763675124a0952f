"""The VS Code extension, built and packaged as its page says, and the grammar in that package."""

import json
import re
import shutil
import tempfile
import unittest
import zipfile
from pathlib import Path

from daemon import ROOT
from installed import run
from sollya import write_sollya_scripts

SOURCE = ROOT / "clients/editors/vscode"
NUMBER = "constant.numeric.gappa"


def package_extension(folder):
    build = shutil.copytree(SOURCE, folder / "build",
                            ignore=shutil.ignore_patterns("node_modules", "out", "*.vsix"))
    (build / "node_modules").symlink_to(SOURCE / "node_modules")
    done = run("npm", "run", "package", cwd=build)
    assert done.returncode == 0, done.stdout + done.stderr
    return next(build.glob("*.vsix"))


class Extension(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        with zipfile.ZipFile(package_extension(cls.folder)) as package:
            package.extractall(cls.folder)
        cls.root = cls.folder / "extension"
        cls.manifest = json.loads((cls.root / "package.json").read_text())

    def tokens(self, *scripts, language="gappa"):
        [grammar] = (self.root / each["path"] for each in self.manifest["contributes"]["grammars"]
                     if each["language"] == language)
        done = run("node", ROOT / "tests/editors/scopes.mjs", grammar, *scripts)
        self.assertEqual(done.returncode, 0, done.stderr)
        return json.loads(done.stdout)

    def test_the_package_has_all_that_it_names(self):
        languages = self.manifest["contributes"]["languages"]
        self.assertEqual([each["extensions"] for each in languages],
                         [[".g", ".gappa"], [".fpcore"]])
        for language in languages:
            json.loads((self.root / language["configuration"]).read_text())
        self.assertEqual(run("ulpine", "--version").stdout, f"ulpine {self.manifest['version']}\n")
        program = self.root / self.manifest["main"]
        self.assertEqual(run("node", "--check", program).returncode, 0)
        self.assertNotIn('require("vscode-languageclient', program.read_text())

    def test_a_workspace_can_change_no_setting(self):
        settings = self.manifest["contributes"]["configuration"]["properties"]
        self.assertEqual({each["scope"] for each in settings.values()}, {"machine"})
        untrusted, virtual = (self.manifest["capabilities"][kind + "Workspaces"]
                              for kind in ("untrusted", "virtual"))
        self.assertEqual((untrusted["supported"], virtual["supported"]), ("limited", "limited"))
        self.assertEqual(untrusted["restrictedConfigurations"], list(settings))

    def test_each_kind_of_token(self):
        expected = [
            ("@rnd", "entity.name.function"), ("=", "keyword.operator"), ("float", "storage.type"),
            ("<", "punctuation"), ("ieee_32", "constant.language"), (",", "punctuation"),
            ("ne", "constant.language"), (">", "punctuation"), ("=", "keyword.operator"),
            ("x1b2", "variable"), ("inner", "variable"), ("in", "keyword.other"),
            ("23b-2", NUMBER), ("0x5.Cp-1", NUMBER), ("57.5e-1", NUMBER), (".5", NUMBER),
            ("/\\", "keyword.operator.logical"), ("->", "keyword.operator.logical"),
            ("//", "keyword.operator"), ("^", "keyword.operator"), ("<=", "keyword.operator"),
            ("<", "keyword.operator"), ("y", "variable"), (">", "keyword.operator"),
            ("-/", "keyword.operator"), ("@FIX", "support.function"), ("sqrt", "support.function"),
            ("log1p", "support.function"), ("(", "punctuation"), ("log", "variable"),
            ("?", "keyword.control"), ("# in 1", "comment"),
            ("#@ -Eprecision=70", "keyword.control.directive")]
        script = self.folder / "kinds.g"
        script.write_text(" ".join(text for text, _ in expected).replace(" #@", "\n#@"))
        for (text, scope), (part, kind) in zip(self.tokens(script)[0], expected, strict=True):
            self.assertEqual((text, scope[:len(kind)]), (part, kind))

    def test_each_kind_of_token_in_fpcore(self):
        expected = [("(", "punctuation"), ("FPCore", "keyword"), (":name", "entity"),
                    ('"a; \\"b"', "string"), ("let*", "keyword"), ("letter", "variable"),
                    ("x-1", "variable"), ("-1/3", "constant"), ("!=", "variable"),
                    ("; if 1", "comment")]
        source = self.folder / "kinds.fpcore"
        source.write_text(" ".join(text for text, _ in expected))
        self.assertEqual([(text, scope.split(".")[0])
                          for text, scope in self.tokens(source, language="fpcore")[0]], expected)

    def test_real_scripts_have_no_stray_text_and_whole_numbers(self):
        scripts = [*ROOT.glob("docs/examples/*.g"), *write_sollya_scripts(self.folder)]
        self.assertGreater(len(scripts), 5)
        for script, tokens in zip(scripts, self.tokens(*scripts), strict=True):
            self.assertNotIn("source.gappa", [scope for _, scope in tokens], script)
            code = re.sub("#.*", "", script.read_text())
            self.assertEqual([text for text, scope in tokens if scope == NUMBER],
                             re.findall(r"(?<![\w.])[\d.](?:[ebp][-+]|[\w.])*", code), script)


if __name__ == "__main__":
    unittest.main()
