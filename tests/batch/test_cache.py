"""The cache on disk: what it serves, and that no trouble with it changes an answer."""

import contextlib
import json
import os
import random
import shutil
import socketserver
import sqlite3
import stat
import subprocess
import threading
import time
import unittest

from daemon import PATIENCE, RESULTS, SMALL, Daemon, DaemonTest, endless, without_stats
from installed import assert_no_crash, environment, programs, run
from obligations import write_obligations

FALSE = "{ x in [0,1] -> x <= 0.5 /\\ x >= 0.25 }"
WARNED = "y = x + unbound;\n{ x in [0,1] -> x * x in ? }\n$ y;"
CORES = "(FPCore f (x) :pre (<= 1 x 2) (/ 1 x))\n(FPCore g (x) :pre (<= 1 x 2) (* x x))"


class CacheTest(DaemonTest):
    def setUp(self):
        self.root = self.folder()
        self.file = self.root / "cache/cache.sqlite"
        (self.root / "p").mkdir()

    def write(self, scripts):
        for name, text in scripts.items():
            (self.root / "p" / name).write_bytes(text if isinstance(text, bytes) else text.encode())

    def ask(self, *words, launcher=(), **variables):
        """The results without their statistics, and whether each is from the cache."""
        self.done = run(*launcher, "ulpine", *words, "--json", cwd=self.root, **variables)
        results = [json.loads(line) for line in self.done.stdout.splitlines()]
        return list(map(without_stats, results)), [each["stats"]["cached"] for each in results]

    def hits(self, *words, **options):
        """Also fails unless the cache leaves the answers as they are without it."""
        expected, status = self.ask(*words)[0], self.done.returncode
        results, hits = self.ask(*words, "--cache", "cache", **options)
        self.assertEqual((results, self.done.returncode), (expected, status))
        return hits

    def sql(self, statement):
        with contextlib.closing(sqlite3.connect(self.file)) as database, database:
            return database.execute(statement).fetchall()


class Answers(CacheTest):
    def test_only_what_has_changed_is_proved(self):
        self.write({"a.g": SMALL, "b.g": FALSE, "c.g": WARNED, "d.fpcore": CORES, "e.g": "{ x in"})
        self.assertEqual(self.hits("batch", "p"), [False] * 6)
        self.assertEqual(self.hits("batch", "p"), [True] * 5 + [False])
        self.write({"a.g": SMALL.replace("[0,1]", "[0,2]")})
        self.assertEqual(self.hits("batch", "p"), [False] + [True] * 4 + [False])
        self.assertEqual(self.hits("prove", "p/d.fpcore"), [True, True])
        self.assertEqual(self.ask("prove", "p/b.g", ULPINE_CACHE="cache")[1], [True])
        RESULTS["prove"].validate(json.loads(self.done.stdout))
        self.assertEqual(self.ask("prove", "p/b.g", "--cache=", ULPINE_CACHE="cache")[1], [False])

    def test_positions_follow_comments_spacing_and_encodings(self):
        for text in SMALL, FALSE, WARNED:
            self.write({"a.g": text})
            self.assertEqual(self.hits("prove", "p/a.g", "--explain"), [False])
            spaced = "# é 𝑥\n" + text.replace(" ", "\t ").replace("\n", " # 𝑦\r\n")
            for encoding in "utf-8", "utf-8-sig", "utf-16":
                self.write({"a.g": spaced.encode(encoding)})
                self.assertEqual(self.hits("prove", "p/a.g", "--explain"), [True])

    def test_each_option_is_in_the_key(self):
        self.write({"a.g": SMALL, "b.g": "#@-Eprecision=10\n" + SMALL})
        self.assertEqual(self.hits("batch", "p"), [False, False])
        for words in (["--explain"], ["--safety"], ["--effort=quick"], ["--precision=20"],
                      ["--certificates=out"], ["--certificates=out", "--hol-light"]):
            self.assertEqual(self.hits("batch", "p/a.g", *words), [False], words)
            self.assertEqual(self.hits("batch", "p/a.g", *words), [True], words)
        self.assertEqual(self.hits("batch", "p/a.g", "--timeout=7"), [True])

    def test_a_certificate_is_kept(self):
        self.write({"a.g": SMALL})
        self.ask("batch", "p", "--certificates=out", "--cache=cache")
        self.assertEqual(self.ask("prove", "p/a.g", "--coq=a.v", "--cache=cache")[1], [True])
        self.assertEqual((self.root / "a.v").read_text(), (self.root / "out/a.v").read_text())

    def test_what_the_clock_cut_short_is_not_kept(self):
        self.write({"a.g": endless()["source"]})
        for _ in range(2):
            results, hits = self.ask("batch", "p", "--timeout=0.2", "--effort=thorough",
                                     "--cache=cache")
            self.assertEqual((results[0]["status"], hits), ("timeout", [False]))

    def test_another_build_finds_nothing(self):
        self.write({"a.g": SMALL})
        self.hits("prove", "p/a.g")
        build = self.start().call("server/status")["build"].encode()
        program = (programs() / "ulpine").read_bytes()
        (self.root / "other").write_bytes(program.replace(build, build[::-1]))
        (self.root / "other").chmod(0o755)
        done = run("./other", "prove", "p/a.g", "--json", "--cache=cache", cwd=self.root)
        self.assertFalse(json.loads(done.stdout)["stats"]["cached"])

    def test_a_servers_answers_are_kept_if_it_is_of_this_build(self):
        self.write({"a.g": SMALL, "b.g": FALSE})
        client = self.start()

        class OtherBuild(socketserver.StreamRequestHandler):
            def handle(self):
                for request in map(json.loads, self.rfile):
                    result = client.call(request["method"], **request.get("params", {}))
                    result.update({"build": "other"} if "build" in result else {})
                    reply = {"jsonrpc": "2.0", "id": request["id"], "result": result}
                    self.wfile.write(json.dumps(reply).encode() + b"\n")

        other = self.enterContext(socketserver.UnixStreamServer(str(self.root / "s"), OtherBuild))
        threading.Thread(target=other.serve_forever, daemon=True).start()
        self.addCleanup(other.shutdown)
        for path, kept in (self.root / "s", 0), (self.daemon.path, 2):
            self.ask("prove", "p/a.g", f"--server=unix:{path}", "--cache=cache")
            self.assertEqual(self.ask("batch", "p/b.g", f"--server=unix:{path}", "--cache=cache")
                             [0][0]["status"], "refuted")
            self.assertEqual(self.sql("SELECT count(*) FROM entries"), [(kept,)])
        self.assertEqual(self.ask("batch", "p", "--server=unix:none", "--cache=cache")[1],
                         [True, True])

    def test_a_restarted_daemon_answers_from_the_disk(self):
        def answers(prefix):
            daemon = Daemon("--cache", self.root / "cache")
            client = daemon.connect()
            session = client.open(prefix + WARNED)
            client.call("goal/add", session=session, text="x + 1 in ?")
            found = [client.call("prove", source=prefix + SMALL, certificate="coq"),
                     client.call("session/prove", session=session, options={"stream": True}),
                     client.call("bound/query", session=session, expression="x - 1")]
            self.assertEqual(len(client.streamed("bound")), 2)
            daemon.stop()
            return list(map(without_stats, found)), [each["stats"]["cached"] for each in found]

        answers("")
        again, hits = answers("\n\n")
        shutil.move(self.root / "cache", self.root / "earlier")
        self.assertEqual((hits, answers("\n\n")), ([True] * 3, (again, [False] * 3)))
        self.write({"a.g": SMALL})
        self.assertEqual(self.hits("prove", "p/a.g", "--coq=a.v"), [True])


class Trouble(CacheTest):
    def assert_warns(self, phrase, hits, **options):
        self.assertEqual(self.hits("batch", "p", **options), hits)
        warnings = [line for line in self.done.stderr.splitlines() if line.startswith("ulpine:")]
        self.assertEqual(len(warnings), 1, warnings)
        self.assertRegex(warnings[0], f"warning: the cache in cache .*{phrase}")

    def fill(self):
        self.write({"a.g": SMALL, "b.g": FALSE})
        self.hits("batch", "p")

    def test_it_is_private(self):
        self.fill()
        self.assertEqual([stat.S_IMODE(path.stat().st_mode)
                          for path in (self.file.parent, self.file)], [0o700, 0o600])
        for path in self.file, self.file.parent:
            path.chmod(0o777)
            self.assert_warns("other users can write", [False, False])
            path.chmod(0o700)
        if os.geteuid() == 0:
            os.chown(self.file, 12345, -1)
            self.assert_warns("belongs to another user", [False, False])

    def test_a_file_in_place_of_the_folder(self):
        self.write({"a.g": SMALL})
        (self.root / "cache").write_text("mine")
        self.assert_warns("cannot create", [False])

    def test_an_altered_entry_is_not_believed(self):
        self.fill()
        self.file.write_bytes(self.file.read_bytes().replace(b'"refuted"', b'"proved" '))
        self.assert_warns("is damaged", [True, False])
        self.assertEqual(self.hits("batch", "p"), [True, True])

    def test_entries_that_have_changed_places(self):
        self.fill()
        self.sql("UPDATE entries SET (seal, value) = (SELECT seal, value FROM entries"
                 " ORDER BY length(value) LIMIT 1)")
        self.assertEqual(sorted(self.hits("batch", "p")), [False, True])

    def test_a_file_of_garbage_starts_afresh(self):
        self.fill()
        self.file.write_bytes(b"garbage " * 4096)
        self.assert_warns("is damaged", [False, False])
        self.assertEqual(self.hits("batch", "p"), [True, True])

    def test_random_damage(self):
        write_obligations(self.root / "p", 60)
        expected = self.ask("batch", "p", "--cache=cache")[0]
        whole, chance = self.file.read_bytes(), random.Random(1)
        for _ in range(25):
            damaged = bytearray(whole)
            for _ in range(chance.choice([1, 10, 100])):
                page = chance.randrange(0, len(whole), 4096)
                place = page + chance.randrange(chance.choice([16, 128, 4096]))
                damaged[place] ^= 1 << chance.randrange(8)
            self.file.write_bytes(damaged)
            self.assertEqual(self.ask("batch", "p", "--cache=cache")[0], expected)

    def test_read_only(self):
        self.fill()
        self.write({"c.g": WARNED})
        self.file.chmod(0o400)
        unprivileged = ["setpriv", "--bounding-set=-all", "--inh-caps=-all"]
        self.assert_warns("cannot keep results", [True, True, False],
                          launcher=unprivileged if os.geteuid() == 0 else [])

    def test_full(self):
        self.fill()
        write_obligations(self.root / "p/z", 40)
        self.assert_warns("cannot keep results", [True, True] + [False] * 40,
                          launcher=["prlimit", f"--fsize={self.file.stat().st_size}"])
        self.assertEqual(self.sql("PRAGMA integrity_check"), [("ok",)])

    def test_a_lock_that_is_never_released(self):
        self.fill()
        with contextlib.closing(sqlite3.connect(self.file)) as database:
            database.execute("BEGIN EXCLUSIVE")
            self.assert_warns("locked", [False, False])

    def test_it_is_bounded_and_keeps_what_is_used(self):
        goals = " /\\ ".join(f"x + {k} in ?" for k in range(300))
        self.write({f"{i:02}.g": f"{{ x in [0,{i + 1}] -> {goals} }}" for i in range(60)})
        self.ask("batch", "p", "--cache=cache")
        self.assertGreater(self.file.stat().st_size, 2 << 20)
        self.sql("UPDATE entries SET used = used - 3600")
        self.assertEqual(self.hits("prove", "p/00.g"), [True])
        self.write({"new.g": SMALL})
        self.ask("prove", "p/new.g", "--cache=cache", ULPINE_CACHE_MIB=1)
        self.assertLessEqual(self.file.stat().st_size, 1 << 20)
        self.assertEqual(self.hits("batch", "p/00.g", "p/01.g", ULPINE_CACHE_MIB=1), [True, False])
        self.hits("batch", "p", ULPINE_CACHE_MIB=1)
        self.assertLessEqual(self.file.stat().st_size, 1 << 20)

    def test_four_batches_killed_at_random_and_a_file_cut_short(self):
        write_obligations(self.root / "p", 300)
        self.write({"a.g": SMALL, "b.g": FALSE, "c.g": WARNED, "d.fpcore": CORES})
        options = [[], ["--explain"], ["--precision=30"]]
        expected = [self.ask("batch", "p", *words)[0] for words in options]
        chance, answers, kills = random.Random(2), 0, 0

        def start(number):
            choice = chance.randrange(len(options))
            with (self.root / f"{number}.out").open("w") as out:
                with (self.root / f"{number}.log").open("w") as log:
                    return choice, subprocess.Popen(
                        ["ulpine", "batch", "p", "--json", "--cache=cache", *options[choice]],
                        cwd=self.root, stdout=out, stderr=log, env=environment(ULPINE_CACHE_MIB=1))

        def finish(number):
            choice, process = batches[number]
            self.assertIn(process.wait(PATIENCE), (1, -9))
            assert_no_crash((self.root / f"{number}.log").read_text())
            lines = (self.root / f"{number}.out").read_text().split("\n")[:-1]
            results = [without_stats(json.loads(line)) for line in lines]
            reached = len(results) if process.returncode < 0 else None
            self.assertEqual(results, expected[choice][:reached])
            return len(results)

        batches = [start(number) for number in range(4)]
        for turn in range(60):
            time.sleep(chance.uniform(0, 0.1))
            number = chance.randrange(4)
            batches[number][1].kill()
            answers += finish(number)
            kills += batches[number][1].returncode < 0
            batches[number] = start(number)
            if turn == 40:
                self.assertEqual(self.sql("PRAGMA integrity_check"), [("ok",)])
            if turn >= 40 and turn % 4 == 0:
                os.truncate(self.file, chance.randrange(self.file.stat().st_size + 1))
        answers += sum(map(finish, range(4)))
        self.assertTrue(kills and answers >= 4 * len(expected[0]))
        for size in self.file.stat().st_size // 2, 5000, 100, 0:
            os.truncate(self.file, size)
            self.hits("batch", "p")
            self.hits("batch", "p")
            self.assertTrue(all(self.hits("batch", "p")))


if __name__ == "__main__":
    unittest.main()
