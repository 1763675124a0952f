"""The `ulpine` command, on its own and against a server."""

import json
import os
import re
import socket
import subprocess
import unittest

from daemon import PATIENCE, RESULTS, SMALL, ULPINE, DaemonTest, bounds, endless, without_stats

CONDITIONAL = """{ x in [1,2] -> sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) in [0,0] }
sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) -> 0;"""
FALSE = "{ x in [0,1] -> x * x <= 0.5 }"


def ulpine(*words, script="", stdout=subprocess.PIPE, **variables):
    environment = {key: value for key, value in os.environ.items() if not key.startswith("ULPINE")}
    done = subprocess.run([ULPINE, *words], stdout=stdout, stderr=subprocess.PIPE, timeout=PATIENCE,
                          input=script if isinstance(script, bytes) else script.encode(),
                          env={**environment, **variables})
    assert b"Sanitizer" not in done.stderr and b"runtime error" not in done.stderr, done.stderr
    return done.returncode, (done.stdout or b"").decode(), done.stderr.decode()


def result_of(script, *words):
    status, output, _ = ulpine("prove", "--json", *words, script=script)
    result = json.loads(output)
    RESULTS["prove"].validate(result)
    return status, without_stats(result)


class Alone(DaemonTest):
    def test_a_bound_is_shown_exactly_in_decimal_and_as_a_power(self):
        self.assertEqual(ulpine("prove", script="{ x in [1,3] -> x / 8 in ? }"), (0, (
            "proved: x / 8 in [1b-3, 3b-3]\n    about [0.125, 0.375]\n"
            "    about [2^(-3), 2^(-1.41503)]\n<stdin>: proved\n"), ""))

    def test_the_range_of_a_relative_error_is_never_shown_beside_bars(self):
        for subject in ["|y -/ x|", "(|y -/ x|)", "|(y -/ x)|", "((|((y -/ x))|))",
                        "( # |\n| # (\ny -/\nx # |\n|\n)", "|\n#@ -Eprecision=60\n(y -/ x) |"]:
            script = f"{{ x in [1,2] /\\ y -/ x in [-0.5,-0.25] -> {subject} <= 1 }}"
            [goal] = result_of(script)[1]["goals"]
            self.assertEqual((goal["text"], goal["upper"]), ("y -/ x", "-1b-2"), subject)
        [goal] = result_of("{ x in [-2,-1] -> (|(|x|) -/ (|x|)|) <= 1 }")[1]["goals"]
        self.assertEqual(goal["text"], "(|x|) -/ (|x|)")

    def test_exit_statuses(self):
        for script, words, expected in [
                (SMALL, [], (0, "proved")), (FALSE, [], (1, "refuted")),
                ("{ x in [-1,1] -> 1 / x in ? }", [], (1, "unknown")),
                (CONDITIONAL, [], (1, "conditional")),
                (CONDITIONAL, ["--assume-hints"], (0, "conditional")),
                (endless()["source"], ["--timeout", "0.1"], (1, "timeout")),
                ("{", [], (2, "error")), ("", [self.folder() / "none.g"], (2, "error"))]:
            status, result = result_of(script, *words)
            self.assertEqual((status, result["status"]), expected, script)

    def test_an_error_has_its_place_line_and_caret(self):
        path = self.folder() / "bad.g"
        path.write_text("y = x;\n{ y%2 in ? }\n")
        status, output, errors = ulpine("prove", path)
        self.assertEqual((status, output), (2, ""))
        self.assertRegex(errors, rf"^{path}:2:4: error: .*\n  {{ y%2 in \? }}\n     \^\n$")

    def test_bad_usage_is_explained(self):
        for words, cause in [([], "Usage"), (["frob"], "unknown command"),
                             (["prove", "--frob"], "--frob"), (["prove", "--timeout"], "a value"),
                             (["prove", "--timeout", "soon"], "seconds"),
                             (["prove", "--precision", "65537"], "65536"),
                             (["prove", "--effort", "max"], "thorough"),
                             (["prove", "--check"], "--coq"), (["prove", "a", "b"], "one script"),
                             (["prove", "--server", "here"], "unix:PATH"),
                             (["prove", self.folder()], "directory"), (["libdir", "lean"], "coq")]:
            status, _, errors = ulpine(*words, script=SMALL)
            self.assertEqual(status, 2, words)
            self.assertIn(cause, errors)

    def test_files_as_people_save_them_give_the_same_result(self):
        clean = "# écart\n" + SMALL
        expected = result_of(clean)
        self.assertEqual(expected[0], 0)
        for saved in [clean.encode("utf-8-sig"), clean.encode("latin-1"), clean.encode("utf-16"),
                      clean.encode("utf-16-le"), clean.encode("utf-16-be"),
                      ("\ufeff" + clean).encode("utf-16-be"), clean.replace("\n", "\r\n"),
                      clean.replace("\n", "\r"), clean.replace(" ", "\t"), clean.rstrip(),
                      clean.replace(" ", "\u00a0"), clean.replace(" ", "\u00a0").encode("latin-1")]:
            self.assertEqual(result_of(saved), expected, saved)

    def test_a_certificate_never_replaces_the_script_or_a_good_certificate(self):
        folder = self.folder()
        script, certificate = folder / "a.g", folder / "a.v"
        script.write_text(SMALL)
        self.assertEqual(ulpine("prove", script, "--coq", script)[0], 2)
        self.assertEqual(script.read_text(), SMALL)
        self.assertEqual(ulpine("prove", script, "--coq", certificate)[0], 0)
        written = certificate.read_text()
        self.assertIn("Qed", written)
        self.assertEqual(ulpine("prove", "--coq", certificate, script=FALSE)[0], 1)
        cramped = subprocess.run(["prlimit", "--fsize=100", ULPINE, "prove", script, "--coq",
                                  certificate], capture_output=True)
        self.assertEqual(cramped.returncode, 2)
        self.assertEqual(certificate.read_text(), written)
        self.assertEqual(sorted(folder.iterdir()), [script, certificate])

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "w") as full:
            status, _, errors = ulpine("prove", script=SMALL, stdout=full)
        self.assertEqual(status, 2)
        self.assertIn("No space left", errors)


class WithServer(DaemonTest):
    def test_the_answers_are_the_same(self):
        client = self.start()
        server = "--server", f"unix:{self.daemon.path}"
        scripts = [SMALL, FALSE, CONDITIONAL, "{ x in [0,1] -> w in ? }", "a = 1 +;\n{ a ^ }", ""]
        for script in scripts:
            self.assertEqual(result_of(script, *server), result_of(script))
            self.assertEqual(ulpine("prove", "--explain", *server, script=script),
                             ulpine("prove", "--explain", script=script))
        self.assertEqual(client.call("server/status")["cache_misses"], 2 * len(scripts))
        here, there = self.folder() / "a.v", self.folder() / "a.v"
        ulpine("prove", "--coq", here, script=SMALL)
        ulpine("prove", "--coq", there, *server, script=SMALL)
        self.assertEqual(here.read_text(), there.read_text())

    def test_tcp_takes_its_address_and_token_from_the_environment(self):
        right, wrong = self.folder() / "right", self.folder() / "wrong"
        right.write_text("sesame\n")
        wrong.write_text("barley\n")
        self.start("--listen", "tcp:127.0.0.1:0", "--token-file", right)
        address = re.search(r"tcp:127.0.0.1:\d+", self.daemon.log())[0]
        status, output, _ = ulpine("prove", "--json", script="{ 1 + 1 in ? }",
                                   ULPINE_SERVER=address, ULPINE_TOKEN_FILE=right)
        self.assertEqual((status, bounds(json.loads(output)["goals"][0])), (0, (2, 2)))
        for token, cause in (wrong, "token is wrong"), ("", "ULPINE_TOKEN_FILE"):
            status, _, errors = ulpine("prove", script=SMALL, ULPINE_SERVER=address,
                                       ULPINE_TOKEN_FILE=token)
            self.assertEqual(status, 3)
            self.assertIn(cause, errors)

    def test_a_server_that_is_absent_or_hangs_up_is_status_3(self):
        path = self.folder() / "socket"
        self.assertEqual(ulpine("prove", "--server", f"unix:{path}", script=SMALL)[0], 3)
        with socket.socket(socket.AF_UNIX) as listener:
            listener.bind(str(path))
            listener.listen()
            with subprocess.Popen([ULPINE, "prove", "--server", f"unix:{path}"],
                                  stdin=subprocess.DEVNULL, stderr=subprocess.PIPE) as client:
                listener.accept()[0].close()
                self.assertIn(b"lost", client.stderr.read())
        self.assertEqual(client.returncode, 3)


if __name__ == "__main__":
    unittest.main()
