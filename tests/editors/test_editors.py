"""Real Neovim and Emacs, each with the plugin that is installed."""

import json
import unittest
from pathlib import Path

from daemon import DaemonTest
from installed import libdir, run

HERE = Path(__file__).resolve().parent
SCRIPT = "# 𝜋\ny\u00a0= (x + 1) * x;\n{ x in [1,3] -> y in ? }\n"


class Editors(DaemonTest):
    def work(self, name, command, **variables):
        folder = self.folder()
        (folder / name).write_text(SCRIPT)
        done = run(*command, cwd=folder, HOME=folder, SCRIPT=name, REPORT=folder / "report",
                   LC_ALL="C.UTF-8", **variables)
        self.assertEqual(done.returncode, 0, done.stderr)
        seen = json.loads((folder / "report").read_text())
        self.assertNotIn("failure", seen)
        self.assertEqual(seen.pop("error")[:2], [1, len("y\u00a0= (x + ".encode())])
        identity = seen.pop("mode"), seen.pop("number")
        self.assertEqual(seen, {
            "before": [2, 16, "y in [2, 12]"], "hover_before": "x + 1 in [2, 4]",
            "after": [2, 16, "y in [2, 56]"], "hover_after": "x + 1 in [2, 8]",
            "formula": "{ x in [1,7] -> y in [2, 56] }"})
        return identity

    def neovim(self, name, **variables):
        command = ["nvim", "--headless", "--clean", "-n", "--cmd", "let &rtp .= ',' . $PLUGIN",
                   name, "-S", HERE / "session.lua"]
        self.assertEqual(self.work(name, command, PLUGIN=libdir("editors") / "neovim", **variables),
                         ("gappa", "gappaNumber"))

    def emacs(self, name, **variables):
        command = ["emacs", "--batch", "-f", "package-initialize",
                   "-L", libdir("editors") / "emacs", "-l", HERE / "session.el",
                   "-f", "session-work"]
        self.assertEqual(self.work(name, command, **variables),
                         ("ulpine-mode", "font-lock-constant-face"))

    def test_neovim(self):
        self.neovim("a b.g")

    def test_emacs(self):
        self.emacs("a b.g")

    def test_relations_are_highlighted_and_parameters_are_not_relations(self):
        folder = self.folder()
        text = "{ 0 < x <= float<bfloat_16,ne>(y) -> x // y in [0,1] }"
        (folder / "a.g").write_text(text)
        columns = [text.index(part) + 1 for part in ("< x", "<=", "//", "<bfloat")]
        done = run("nvim", "--headless", "--clean", "-n", "--cmd", "let &rtp .= ',' . $PLUGIN",
                   "--cmd", "let g:did_load_ftplugin = 1", "a.g", "-c",
                   f"echo join(map({columns}, 'synIDattr(synID(1, v:val, 0), \"name\")'))",
                   "-c", "quit", cwd=folder, HOME=folder, PLUGIN=libdir("editors") / "neovim")
        self.assertEqual(done.stderr.split(), ["gappaRelation"] * 3 + ["gappaParameters"])
        faces = " ".join(f"(get-text-property {column} 'face)" for column in columns)
        done = run("emacs", "--batch", "-f", "package-initialize",
                   "-L", libdir("editors") / "emacs", "-l", "ulpine-mode",
                   "--eval", "(setq ulpine-mode-hook nil)", "a.g",
                   "--eval", f"(progn (font-lock-ensure) (princ (list {faces})))", cwd=folder)
        self.assertEqual(done.stdout.strip("()").split(),
                         ["font-lock-keyword-face"] * 3 + ["font-lock-type-face"])

    def test_fpcore_is_highlighted_in_neovim(self):
        folder = self.folder()
        text = '(FPCore (x-1 letter) :name "a; b" (let* ([y -1/3]) y)) ; if'
        (folder / "a.fpcore").write_text(text)
        kinds = {"FPCore": "Keyword", "1 l": "Symbol", "letter": "Symbol", ":name": "Property",
                 "b": "String", "*": "Keyword", "/3": "Number", "if": "Comment"}
        columns = [text.index(part) + 1 for part in kinds]
        done = run("nvim", "--headless", "--clean", "-n", "--cmd", "let &rtp .= ',' . $PLUGIN",
                   "a.fpcore", "-c",
                   f"echo join(map({columns}, 'synIDattr(synID(1, v:val, 0), \"name\")'))",
                   "-c", "quit", cwd=folder, HOME=folder, PLUGIN=libdir("editors") / "neovim")
        self.assertEqual(done.stderr.split(), ["fpcore" + kind for kind in kinds.values()])

    def test_both_with_a_shared_daemon(self):
        client = self.start()
        for editor in self.neovim, self.emacs:
            before = client.call("server/status")
            editor("script.gappa", ULPINE_SERVER=f"unix:{self.daemon.path}")
            self.assertGreater(client.call("server/status")["cache_misses"], before["cache_misses"])
            client.wait_for(sessions=0)


if __name__ == "__main__":
    unittest.main()
