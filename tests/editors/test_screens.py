"""What Debian's Neovim, a current one and Emacs show in a terminal, as a user types."""

import json
import os
import re
import signal
import subprocess
import time
import unittest

from daemon import PATIENCE, ROOT, DaemonTest, endless
from installed import environment, libdir, run

LOOSE_AT_FIRST = "{ x in [0,1] -> x * (1 - x) in ? }"


def current_neovim():
    program = os.environ.get("ULPINE_NEOVIM", ROOT / "build-tools/nvim/bin/nvim")
    assert os.access(program, os.X_OK), \
        "no current Neovim: give tests/run a micromamba, or set ULPINE_NEOVIM"
    return program


def upper_bound(effort):
    done = run("ulpine", "prove", "--json", "--effort", effort, text=LOOSE_AT_FIRST)
    return json.loads(done.stdout)["goals"][0]["approx"][1]


class Screens:
    """A subclass gives an editor's command, and the keys that replace the text."""

    def tmux(self, *words):
        return subprocess.run(["tmux", "-u", "-f", "/dev/null", "-S", self.home / "tmux", *words],
                              check=True, stdout=subprocess.PIPE, text=True, cwd=self.home,
                              env=environment(HOME=self.home, LC_ALL="C.UTF-8")).stdout

    def open(self, text, *settings, name="a b.g"):
        self.home = self.folder()
        (self.home / name).write_text(text + "\n")
        editor = self.tmux("new-session", "-dP", "-F", "#{pane_pid}", "-x", "80", "-y", "30",
                           *self.command(*settings), name)
        # On a mere hang-up, an editor would save into the folder while that is being removed.
        self.addCleanup(os.killpg, int(editor), signal.SIGKILL)

    def see(self, *patterns, without=()):
        """Waits for a screen that has them in this order, however it is wrapped."""
        end = time.monotonic() + PATIENCE
        while True:
            screen = self.tmux("capture-pane", "-p")
            text = " ".join(screen.replace("\\\n", "").split())
            found = re.search(".*".join(patterns), text)
            if found and not any(part in text for part in without):
                return found
            self.assertLess(time.monotonic(), end, f"no {patterns} on this screen:\n{screen}")
            time.sleep(0.02)

    def test_each_goal_shows_its_outcome(self):
        self.open("{ x in [0,1] -> x <= 0.5 /\\ x >= 0.25 }")
        self.see(r"false at x = 1; the goal is x <= 0.5; the best range found for x is \[0, 1\]",
                 r"false at x = 0; the goal is x >= 0.25; the best range found for x is \[0, 1\]",
                 without=["✓"])
        self.retype("{ x in [1,3] -> x + 1 in ? /\\ x + 4 in ? }")
        self.see(r"\[2, 4\]", r"\[5, 7\]", without=["false"])
        self.retype("{ x in [1,3] -> x <= 4 /\\ x <= 2 }")
        self.see("✓ proved", "false at x = 3", without=["[2, 4]"])
        self.retype("{ x in [1,3] -> y = }")
        self.see("expected", without=["✓", "false"])

    def test_each_fpcore_shows_its_error(self):
        self.open("(FPCore (x) :pre (<= 1 x 2) (+ x 1))\n(FPCore (x) (erf x))", name="a.fpcore")
        self.see(r"result - ideal in .*e-16\]", "'erf' cannot be expressed")

    def test_no_mark_stands_while_a_new_text_is_being_proved(self):
        start = "{ x in [1,2] /\\ y in [1,2] /\\ z in [1,2] -> "
        self.open(start + "x <= 2 }")
        self.see("✓ proved")
        self.insert_after("x <= 2", endless()["source"].replace(start, " /\\ ").rstrip("}"))
        self.see("the proof is running", without=["✓"])

    def test_the_bound_ends_as_tight_as_the_normal_effort_makes_it(self):
        quick, normal = upper_bound("quick"), upper_bound("normal")
        self.assertLess(normal + 1e-4, quick)
        self.open("")
        for k in range(1, 9):
            self.retype(LOOSE_AT_FIRST.replace("x) in", f"x) + {k} in"))
            self.see(rf"\[{k}, {k}\.25(00\d*)?\]")


class Neovim(Screens):
    def command(self, *settings):
        return [self.program(), "--clean", "-n", "--cmd",
                f"let &rtp .= ',{libdir('editors')}/neovim'", *settings]

    def keys(self, text):
        self.tmux("send-keys", "-l", text + "\r")

    def retype(self, text):
        self.keys(f":call setline(1, '{text}') | echo")

    def insert_after(self, part, text):
        (self.home / "text").write_text(text)
        self.keys(f":%s/{part}\\zs/\\=readfile('text')[0]/ | set nowrap")

    def test_a_hidden_buffer_is_kept_up_to_date(self):
        self.open("{ x in [0,1] -> x <= 1 }", "--cmd", "set hidden")
        self.see("✓ proved")
        self.keys(f":call setline(1, '{LOOSE_AT_FIRST}') | sleep 1m | enew | sleep 500m | buffer 1")
        self.see(r"\[0, 0\.25(00\d*)?\]")

    def test_messages_below_the_window_are_brought_into_view(self):
        self.open("# filler\n" * 99 + "{ x in [0,1] -> x <= 0.5 /\\ x >= 0.25 }", "+$")
        self.see("false at x = 1", "false at x = 0")
        self.keys("gg")
        self.see("filler", without=["false"])
        self.keys("G")
        self.see("false at x = 1", "false at x = 0")

    def test_the_diagnostics_of_another_plugin_leave_the_messages_alone(self):
        self.open("{ x in [0,1] -> x <= 0.5 }")
        self.see("false at x = 1")
        self.keys(":lua vim.diagnostic.set(vim.api.nvim_create_namespace('a'), 0, {}) print(6 * 7)")
        self.see("false at x = 1", "42")

    def test_the_messages_can_be_turned_off(self):
        self.open("{ x in [0,1] -> x <= 0.5 }", "--cmd", "let g:ulpine_show_messages = v:false",
                  "--cmd", "lua vim.diagnostic.config({ virtual_text = { prefix = '>>' } })")
        self.see("} >> false at x = 1")


class DebianNeovim(Neovim, DaemonTest):
    def program(self):
        return "nvim"


class CurrentNeovim(Neovim, DaemonTest):
    def program(self):
        return current_neovim()

    def test_it_is_current(self):
        version = re.match(r"NVIM v(\d+)\.(\d+)", run(self.program(), "--version").stdout)
        self.assertGreaterEqual(tuple(map(int, version.groups())), (0, 11))


class Emacs(Screens, DaemonTest):
    def command(self, *settings):
        return ["emacs", "-nw", "-q", "--no-splash",
                "--eval", "(setq native-comp-deferred-compilation nil)", "-f", "package-initialize",
                "-L", libdir("editors") / "emacs", "-l", "ulpine-mode", *settings]

    def evaluate(self, form):
        self.tmux("send-keys", "-l", f"\x1b:{form}\r")

    def retype(self, text):
        self.evaluate(f"(progn (erase-buffer) (insert {json.dumps(text)}))")

    def insert_after(self, part, text):
        (self.home / "text").write_text(text)
        self.evaluate(f'(progn (search-forward "{part}") (insert-file-contents "text")'
                      " (setq truncate-lines t))")

    def test_the_messages_go_with_the_server(self):
        self.open("{ x in [0,1] -> x <= 1 }")
        self.see("✓ proved: x <= 1")
        self.evaluate("(eglot-shutdown (eglot-current-server))")
        self.see("x <= 1 }", without=["✓"])


if __name__ == "__main__":
    unittest.main()
