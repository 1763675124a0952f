"""The editor's end of `ulpine lsp`."""

import json
import socket
import subprocess
import tempfile

from daemon import PATIENCE
from installed import assert_no_crash, environment

CAPABILITIES = {
    "textDocument": {"inlayHint": {}, "hover": {"contentFormat": ["markdown"]},
                     "documentSymbol": {"hierarchicalDocumentSymbolSupport": True},
                     "codeAction": {"codeActionLiteralSupport": {
                         "codeActionKind": {"valueSet": ["refactor.rewrite", "source"]}}},
                     "rename": {"prepareSupport": True}},
    "workspace": {"workspaceEdit": {"documentChanges": True},
                  "inlayHint": {"refreshSupport": True}},
    "window": {"workDoneProgress": True}}
EVERYTHING = {"start": {"line": 0, "character": 0}, "end": {"line": 10 ** 6, "character": 0}}


def position(text, part, shift=0):
    """Where `part` first stands, in UTF-16 code units."""
    lines = text[:text.index(part) + shift].split("\n")
    return {"line": len(lines) - 1,
            "character": len(lines[-1].encode("utf-16-le", "surrogatepass")) // 2}


def span(text, part):
    return {"start": position(text, part), "end": position(text, part, len(part))}


def apply_edits(text, edits):
    lines = [line.encode("utf-16-le") for line in text.split("\n")]
    for edit in sorted(edits, key=lambda each: -each["range"]["start"]["character"]):
        start, end = edit["range"]["start"], edit["range"]["end"]
        line = lines[start["line"]]
        lines[start["line"]] = (line[:2 * start["character"]] + edit["newText"].encode("utf-16-le")
                                + line[2 * end["character"]:])
    return "\n".join(line.decode("utf-16-le") for line in lines)


class Editor:
    def __init__(self, *flags, capabilities=CAPABILITIES, **variables):
        self.socket, other = socket.socketpair()
        self.socket.settimeout(PATIENCE)
        self.reader = self.socket.makefile("rb")
        self.log = tempfile.TemporaryFile("w+")
        with other:
            self.process = subprocess.Popen(["ulpine", "lsp", *flags], stdin=other, stdout=other,
                                            stderr=self.log, env=environment(**variables))
        self.heard, self.responses, self.last_id, self.version = [], {}, 0, 0
        self.uri = "untitled:script.g"
        if capabilities is not None:
            self.offers = self.call("initialize", capabilities=capabilities)["capabilities"]
            self.notify("initialized")

    def write(self, body):
        self.socket.sendall(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def post(self, **message):
        self.write(json.dumps({"jsonrpc": "2.0", **message}).encode())

    def notify(self, method, **params):
        self.post(method=method, params=params)

    def send(self, method, **params):
        self.last_id += 1
        self.post(id=self.last_id, method=method, params=params)
        return self.last_id

    def take(self):
        length = int(self.reader.readline().split()[1])
        assert self.reader.readline() == b"\r\n"
        message = json.loads(self.reader.read(length))
        if "method" not in message:
            assert message["id"] not in self.responses, message
            self.responses[message["id"]] = message
            return
        self.heard.append(message)
        if "id" in message:
            self.post(id=message["id"], result=None)

    def response(self, number):
        while number not in self.responses:
            self.take()
        return self.responses[number]

    def call(self, method, **params):
        response = self.response(self.send(method, **params))
        assert "result" in response, response
        return response["result"]

    def start(self, feature, **params):
        return self.send("textDocument/" + feature, textDocument={"uri": self.uri}, **params)

    def ask(self, feature, **params):
        return self.call("textDocument/" + feature, textDocument={"uri": self.uri}, **params)

    def hear(self, method, condition=lambda params: True):
        """The next such message; those before it are dropped."""
        while True:
            while not self.heard:
                self.take()
            message = self.heard.pop(0)
            if message["method"] == method and condition(message.get("params")):
                return message.get("params")

    def open(self, text, uri=None, language="gappa"):
        self.uri, self.version = uri or self.uri, self.version + 1
        self.notify("textDocument/didOpen", textDocument={
            "uri": self.uri, "languageId": language, "version": self.version, "text": text})

    def change(self, text, **where):
        self.version += 1
        self.notify("textDocument/didChange", contentChanges=[{"text": text, **where}],
                    textDocument={"uri": self.uri, "version": self.version})

    def diagnostics(self):
        """The next final ones on the current text."""
        return self.hear("textDocument/publishDiagnostics", lambda params: (
            (params["uri"], params["version"]) == (self.uri, self.version)
            and all(each["code"] != "proving" for each in params["diagnostics"])))["diagnostics"]

    def settle(self):
        """Waits for the end of the proof, as code actions do."""
        self.ask("codeAction", range=EVERYTHING)

    def hints(self):
        return [hint["label"] for hint in self.ask("inlayHint", range=EVERYTHING)]

    def finish(self):
        """Waits for the end of the process, and returns its exit status."""
        try:
            return self.process.wait(PATIENCE)
        finally:
            self.process.kill()
            self.reader.close()
            self.socket.close()
            with self.log:
                self.log.seek(0)
                assert_no_crash(self.log.read())

    def quit(self):
        assert self.call("shutdown") is None
        self.notify("exit")
        assert self.finish() == 0
