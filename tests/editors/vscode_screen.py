"""What VS Code shows with the packaged extension. Run it with vscode-on-screen."""

import json
import os
import re
import signal
import socket
import subprocess
import time
import unittest
from urllib.parse import urlencode

from daemon import PATIENCE, DaemonTest, endless, wait_until
from installed import environment, programs
from test_vscode import package_extension

START = "{ x in [1,2] /\\ y in [1,2] /\\ z in [1,2] -> "


class VsCode(DaemonTest):
    def launch(self, *command, **options):
        process = subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL,
                                   env=environment(HOME=self.home), **options)
        self.addCleanup(process.wait)
        self.addCleanup(os.killpg, process.pid, signal.SIGKILL)

    def serve(self, **settings):
        data = self.home / "data"
        for scope in "User", "Machine":
            (data / scope).mkdir(parents=True)
            (data / scope / "settings.json").write_text(json.dumps(settings))
        program = os.environ["ULPINE_CODE_SERVER"]
        # It needs the Node.js that is beside it, and must call on no gallery of extensions.
        command = ["env", f"PATH={os.path.dirname(program)}:{os.environ['PATH']}:{programs()}",
                   "EXTENSIONS_GALLERY={}", program, "--user-data-dir", data,
                   "--extensions-dir", data / "extensions"]
        subprocess.run([*command, "--install-extension", package_extension(self.home)], check=True,
                       env=environment(HOME=self.home), capture_output=True)
        log = self.home / "log"
        self.launch(*command, "--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry",
                    "--disable-update-check", stdout=self.enterContext(log.open("w")))
        return wait_until(lambda: re.search(r"http://127.0.0.1:\d+", log.read_text()))[0]

    def browse(self, url):
        self.browser, other = map(self.enterContext, socket.socketpair())
        self.browser.settimeout(PATIENCE)
        self.unread, self.session = b"", {}
        self.launch("sh", "-c", 'exec "$@" 3<&0 4>&0', "sh", "chromium", "--remote-debugging-pipe",
                    "--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                    "--disable-background-networking", "--disable-component-update",
                    "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                    f"--user-data-dir={self.home}/browser", "--window-size=1400,800",
                    *["--no-sandbox"] * (os.geteuid() == 0), stdin=other)
        target = self.call("Target.createTarget", url=url)
        self.session = self.call("Target.attachToTarget", flatten=True, **target)

    def call(self, method, **params):
        request = {"id": 1, "method": method, "params": params, **self.session}
        self.browser.sendall(json.dumps(request).encode() + b"\0")
        while True:
            while b"\0" not in self.unread:
                self.unread += self.browser.recv(1 << 16)
            message, self.unread = self.unread.split(b"\0", 1)
            if "id" in (response := json.loads(message)):
                return response.get("result", {})

    def evaluate(self, expression):
        return self.call("Runtime.evaluate", expression=expression).get("result", {}).get("value")

    def see(self, pattern, without=()):
        end = time.monotonic() + PATIENCE
        while True:
            text = " ".join((self.evaluate("document.body?.innerText") or "").split())
            if re.search(pattern, text) and not any(part in text for part in without):
                return
            self.assertLess(time.monotonic(), end, f"no {pattern} on this screen:\n{text}")
            time.sleep(0.1)

    def press(self, key, code):
        for kind in "rawKeyDown", "keyUp":
            self.call("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code)

    def click(self, selector, text=""):
        wait_until(lambda: self.evaluate(
            f"[...document.querySelectorAll('{selector}')]"
            f".filter(each => each.innerText.includes({json.dumps(text)}))"
            ".map(each => each.click()).length"))

    def test_an_untrusted_workspace_gets_its_proofs_but_chooses_no_program(self):
        self.home, workspace = self.folder(), self.folder()
        for folder in self.home / "bin", workspace / "bin", workspace / ".vscode":
            folder.mkdir()
        (self.home / "bin/ulpine").symlink_to(programs() / "ulpine")
        planted, sign = workspace / "bin/ulpine", workspace / "ran"
        planted.write_text(f'#!/bin/sh\ntouch {sign}\nexec ulpine "$@"\n')
        planted.chmod(0o755)
        (workspace / ".vscode/settings.json").write_text(
            json.dumps({"ulpine.program": str(planted), "ulpine.server": "unix:none"}))
        script = workspace / "a.g"
        script.write_text(START + "x <= 2 /\\ x + 1 in ? /\\ x + 4 in ? }")
        url = self.serve(**{"ulpine.program": "bin/ulpine", "workbench.startupEditor": "none",
                            "security.workspace.trust.startupPrompt": "never",
                            "extensions.autoCheckUpdates": False, "chat.disableAIFeatures": True})
        opening = json.dumps([["openFile", f"vscode-remote://{script}"]])
        self.browse(f"{url}/?{urlencode({'folder': workspace, 'payload': opening})}")
        self.see(r"x <= 2\W*✓ proved.*\[2, 3\].*\[5, 6\].*Restricted Mode")
        self.press("End", 35)
        self.press("ArrowLeft", 37)
        self.call("Input.insertText", text=endless()["source"].replace(START, "/\\ ").rstrip("}"))
        self.see("sqrt", without=["✓"])
        self.assertFalse(sign.exists())
        self.click('[id^="status.workspaceTrust"] a')
        self.click(".workspace-trust-buttons .monaco-button", "Trust")
        wait_until(sign.exists)


if __name__ == "__main__":
    unittest.main()
