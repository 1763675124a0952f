"""`ulpine lsp` under fast edits, slow proofs, lost servers and broken messages."""

import subprocess
import unittest

from daemon import Daemon, DaemonTest, endless
from editor import EVERYTHING, Editor, position
from installed import run

SLOW = endless()["source"]


def script(k):
    return f"{{ x in [0,{k}] -> x + 1 in ? }}"


class LifeCycle(DaemonTest):
    def edit(self, *flags, **options):
        editor = Editor(*flags, **options)
        self.addCleanup(editor.quit)
        return editor

    def test_a_result_lands_on_its_own_version(self):
        editor = self.edit(capabilities={})
        editor.open(script(1))
        asked = {}
        for version in range(2, 300):
            editor.change("{" if version % 7 == 0 else script(version))
            asked[version] = editor.start("hover", position=position(script(version), "+"))
            if version % 5 == 0:
                editor.response(asked[version])
        for version, number in asked.items():
            response = editor.response(number)
            if version % 7 == 0:
                self.assertIsNone(response["result"])
            elif "result" in response or version % 5 == 0:
                self.assertEqual(response["result"]["contents"]["value"],
                                 f"x + 1 in [1, {version + 1}]\n")
            else:
                self.assertEqual(response["error"]["code"], -32801)
        self.assertEqual(editor.hints(), ["[1, 300]"])
        bounds = [(message["params"]["version"], each["message"]) for message in editor.heard
                  for each in message["params"]["diagnostics"] if each["code"] == "bound"]
        self.assertTrue(bounds)
        self.assertEqual(bounds, [(k, f"x + 1 in [1, {k + 1}]") for k, _ in sorted(bounds)])

    def test_a_slow_proof_shows_progress_and_an_edit_cancels_it(self):
        client = self.start()
        editor = self.edit("--server", f"unix:{self.daemon.path}")
        editor.open(SLOW)
        waiting, cancelled = (editor.start("inlayHint", range=EVERYTHING) for _ in range(2))
        token = editor.hear("window/workDoneProgress/create")["token"]
        self.assertEqual(editor.hear("$/progress"),
                         {"token": token, "value": {"kind": "begin",
                                                    "title": "Proving untitled:script.g"}})
        shown = editor.ask("hover", position=position(SLOW, "x in"))
        self.assertIn("x in [1, 2]", shown["contents"]["value"])
        editor.notify("$/cancelRequest", id=cancelled)
        self.assertEqual(editor.response(cancelled)["error"]["code"], -32800)
        editor.change("{")
        self.assertEqual(editor.response(waiting)["error"]["code"], -32801)
        editor.hear("$/progress", lambda params: params["value"]["kind"] == "end")
        client.wait_for(busy=0, queue=0)
        editor.change(script(1))
        self.assertEqual(editor.hints(), ["[1, 2]"])

    def test_a_proof_ends_at_the_timeout(self):
        editor = self.edit("--timeout", "0.5")
        editor.open(SLOW)
        self.assertIn("timeout", [each["code"] for each in editor.diagnostics()])

    def test_progress_names_the_file_as_the_user_does(self):
        editor = self.edit()
        editor.open(SLOW, (self.folder() / "é 1.g").as_uri())
        self.assertEqual(editor.hear("$/progress")["value"]["title"], "Proving é 1.g")

    def test_an_unknown_dollar_message_is_refused_only_if_it_is_a_request(self):
        editor = self.edit()
        editor.notify("$/setTrace", value="off")
        editor.notify("$/cancelRequest", id=99)
        self.assertEqual(editor.response(editor.send("$/none"))["error"]["code"], -32601)
        self.assertEqual((set(editor.responses), editor.heard), ({1, 2}, []))

    def test_sessions_are_reopened_after_a_restart(self):
        path = self.folder() / "socket"
        editor = self.edit("--server", f"unix:{path}")
        editor.open(script(1), "untitled:a")
        [found] = editor.diagnostics()
        self.assertIn(f"cannot connect to unix:{path}", found["message"])
        first = Daemon(path=path)
        self.addCleanup(first.folder.cleanup)
        self.assertEqual(editor.diagnostics(), [])
        editor.hear("workspace/inlayHint/refresh")
        editor.open(script(2), "untitled:b")
        self.assertEqual(editor.hints(), ["[1, 3]"])
        first.process.kill()
        first.process.wait()
        editor.change(script(3))
        self.assertEqual([each["code"] for each in editor.diagnostics()], ["no-answer"])
        self.assertEqual(editor.hints(), [])
        self.start(path=path).wait_for(sessions=2)
        self.assertEqual(editor.hints(), ["[1, 4]"])

    def test_lost_workers_and_expired_sessions_go_unnoticed(self):
        client = self.start("--idle-seconds", "1")
        editor = self.edit("--server", f"unix:{self.daemon.path}")
        editor.open(script(1))
        self.assertEqual(editor.hints(), ["[1, 2]"])
        self.daemon.signal_workers()
        editor.change(script(2))
        self.assertEqual(editor.hints(), ["[1, 3]"])
        client.wait_for(sessions=0)
        editor.change(script(3))
        self.assertEqual(editor.hints(), ["[1, 4]"])

    def test_no_session_is_left_behind(self):
        client = self.start()
        editor = Editor("--server", f"unix:{self.daemon.path}")
        for k in range(20):
            editor.open(script(k), f"untitled:{k}")
            if k % 2:
                editor.hints()
            if k < 19:
                editor.notify("textDocument/didClose", textDocument={"uri": editor.uri})
        client.wait_for(sessions=1)
        editor.quit()
        client.wait_for(sessions=0)

    def test_broken_messages_get_errors_and_the_server_goes_on(self):
        editor = self.edit()
        for body, code in (b"{", -32700), (b"[]", -32600), (b'{"id":{},"method":"a"}', -32600):
            editor.write(body)
            self.assertEqual(editor.response(None)["error"]["code"], code)
            del editor.responses[None]
        self.assertEqual(editor.response(editor.send("none"))["error"]["code"], -32601)
        self.assertEqual(editor.response(editor.start("hover"))["error"]["code"], -32602)
        editor.open(script(1) + " # \ud800 \U0001d70b \0")
        self.assertIsInstance(editor.diagnostics(), list)
        editor.change(script(2) + " # \ud800 \U0001d70b \\ud800")
        self.assertEqual(editor.hints(), ["[1, 3]"])
        for place in None, {"line": -1, "character": 0}, {"line": "0", "character": 0}:
            response = editor.response(editor.start("hover", position=place))
            self.assertEqual(response["error"]["code"], -32602)
        self.assertIsNone(editor.ask("hover", position={"line": 2 ** 40, "character": 2 ** 40}))

    def test_nothing_is_said_of_a_text_after_a_missed_change(self):
        editor = self.edit()
        for spoil in lambda: editor.change(None), lambda: editor.change(" " * (33 << 20)):
            editor.open(script(1))
            spoil()
            self.assertEqual(editor.hear("window/showMessage")["type"], 1)
            self.assertIn("error", editor.response(editor.start("inlayHint", range=EVERYTHING)))

    def test_the_order_of_initialize_shutdown_and_exit(self):
        editor = Editor(capabilities=None)
        self.assertEqual(editor.response(editor.start("hover"))["error"]["code"], -32002)
        editor.notify("exit")
        self.assertEqual(editor.finish(), 1)
        editor = Editor()
        editor.open(SLOW)
        editor.call("shutdown")
        self.assertEqual(editor.response(editor.start("hover"))["error"]["code"], -32600)
        editor.notify("exit")
        self.assertEqual(editor.finish(), 0)

    def test_it_ends_with_the_editor(self):
        parent = self.enterContext(subprocess.Popen(["cat"], stdin=subprocess.PIPE))
        editors = [Editor("--stdio", f"--clientProcessId={parent.pid}"),
                   Editor("--clientProcessId", str(parent.pid)), Editor(capabilities=None)]
        editors[-1].call("initialize", capabilities={}, processId=parent.pid)
        for editor in editors:
            editor.open(script(1))
            self.assertEqual(editor.hints(), ["[1, 2]"])
        parent.kill()
        self.assertEqual([editor.finish() for editor in editors], [1, 1, 1])
        parent.wait()
        self.assertEqual(Editor(f"--clientProcessId={parent.pid}", capabilities=None).finish(), 1)

    def test_an_editor_outside_the_container_is_served(self):
        editor = self.edit(capabilities=None)
        editor.call("initialize", capabilities={}, processId=2 ** 30)
        editor.open(script(1))
        self.assertEqual(editor.hints(), ["[1, 2]"])

    def test_bad_flags_are_named(self):
        for flag, values in (("--clientProcessId", ["", "0", "-1", "1x", str(2 ** 32 + 1)]),
                             ("--timeout", ["", "0", "nan", "1s", "1e9"]), ("--stdio", ["1"])):
            for value in values:
                done = run("ulpine", "lsp", f"{flag}={value}")
                self.assertEqual(done.returncode, 2, value)
                self.assertIn(flag, done.stderr)


if __name__ == "__main__":
    unittest.main()
