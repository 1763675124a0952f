"""A real ulpined on a socket, and a client that checks all it hears against openrpc.json."""

import contextlib
import json
import os
import signal
import socket
import subprocess
import tempfile
import time
import unittest
from fractions import Fraction
from pathlib import Path

import jsonschema

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("ULPINE_BUILD", ROOT / "build")).resolve()
ULPINE = BUILD / "clients/ulpine"
ULPINE_GAPPA = BUILD / "clients/ulpine-gappa"
ULPINED = BUILD / "server/ulpined"
# The address sanitizer reserves terabytes of addresses, so it runs under no memory limit.
SANITIZED = b"__asan_init" in ULPINE.read_bytes()
OPENRPC = json.loads((ROOT / "protocol/openrpc.json").read_text())
GENERAL_ERRORS = {-32700, -32600, -32601}  # of a message, before it has a method
PATIENCE = 120  # seconds; only a hang takes this long

SMALL = """@rnd = float<ieee_32,ne>;
y rnd= x * (1 - x);
z = x * (1 - x);
{ x in [0,1] -> y - z in ? }
"""


def endless(salt=0):
    """True, but beyond bisection: each of its goals takes all the effort that it is allowed."""
    goals = (f"sqrt(x*x*y*y*z*z + {k}) - sqrt({k} + (z*y*x)*(y*z*x)) in [-1b-60,1b-60]"
             for k in range(1 + salt, 41 + salt))
    source = "{ x in [1,2] /\\ y in [1,2] /\\ z in [1,2] -> " + " /\\ ".join(goals) + " }"
    return {"source": source, "options": {"effort": "thorough", "timeout": 600}}


def exact(number):
    mantissa, _, exponent = number.partition("b")
    return Fraction(mantissa) * Fraction(2) ** int(exponent or 0)


def bounds(goal):
    return exact(goal["lower"]), exact(goal["upper"])


def without_stats(result):
    return {key: value for key, value in result.items() if key != "stats"}


def wait_until(condition):
    end = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < end, "gave up waiting"
        time.sleep(0.005)
    return value


def validator(schema):
    return jsonschema.Draft7Validator({**schema, "components": OPENRPC["components"]})


def params_schema(method):
    return {"type": "object", "additionalProperties": False,
            "properties": {param["name"]: param["schema"] for param in method["params"]},
            "required": [param["name"] for param in method["params"] if param["required"]]}


PARAMS = {method["name"]: validator(params_schema(method)) for method in OPENRPC["methods"]}
RESULTS = {method["name"]: validator(method["result"]["schema"])
           for method in OPENRPC["methods"] if "result" in method}


def errors_of(name):
    return {OPENRPC["components"]["errors"][error["$ref"].rpartition("/")[2]]["code"]
            for method in OPENRPC["methods"] if method["name"] == name
            for error in method.get("errors", [])}


def request(number, method, **params):
    return {"jsonrpc": "2.0", "id": number, "method": method, "params": params}


class Client:
    def __init__(self, address, headers=False, checks=True):
        if isinstance(address, tuple):
            self.socket = socket.create_connection(address)
        else:
            self.socket = socket.socket(socket.AF_UNIX)
            self.socket.connect(str(address))
        self.socket.settimeout(PATIENCE)
        self.reader = self.socket.makefile("rb")
        self.headers, self.checks = headers, checks
        self.asked, self.early, self.notifications, self.last_id = {}, {}, [], 0

    def close(self):
        self.reader.close()
        self.socket.close()

    def frame(self, message):
        body = message if isinstance(message, bytes) else json.dumps(message).encode()
        return b"Content-Length: %d\r\n\r\n%s" % (len(body), body) if self.headers else body + b"\n"

    def write(self, message):
        self.socket.sendall(self.frame(message))

    def read(self):
        """The next message, or None at the end of the stream."""
        try:
            line = self.reader.readline()
        except ConnectionResetError:
            return None
        if line and self.headers:
            assert line.startswith(b"Content-Length: ") and self.reader.readline() == b"\r\n"
            line = self.reader.read(int(line.split()[1]))
        return json.loads(line) if line.strip() else None

    def send(self, method, **params):
        self.last_id += 1
        self.asked[self.last_id] = method, params
        self.write(request(self.last_id, method, **params))
        return self.last_id

    def cancel(self, number):
        self.write({"jsonrpc": "2.0", "method": "$/cancelRequest", "params": {"id": number}})

    def take(self):
        """Files one message. A second reply to a request, or a notification after it, fails."""
        message = self.read()
        assert message and message["jsonrpc"] == "2.0", message
        if "method" in message:
            assert message["params"]["request"] in self.asked, message
            PARAMS[message["method"]].validate(message["params"])
            self.notifications.append(message)
            return
        method, params = self.asked.pop(message["id"])
        assert ("error" in message) != ("result" in message), message
        if "error" in message:
            listed = errors_of(method) or {-32002}  # any name gets that before the token
            assert message["error"]["code"] in listed | GENERAL_ERRORS, (method, message)
            assert message["error"]["message"]
        elif self.checks:
            PARAMS[method].validate(params)
            RESULTS[method].validate(message["result"])
        self.early[message["id"]] = message

    def response(self, number):
        while number not in self.early:
            self.take()
        return self.early.pop(number)

    def result(self, number):
        response = self.response(number)
        assert "result" in response, response
        return response["result"]

    def call(self, method, **params):
        return self.result(self.send(method, **params))

    def error(self, method, **params):
        return self.response(self.send(method, **params))["error"]

    def open(self, source, **params):
        return self.call("session/open", source=source, **params)["session"]

    def streamed(self, topic):
        return [each["params"] for each in self.notifications
                if each["method"] == "stream/" + topic]

    def wait_for(self, **counts):
        wait_until(lambda: counts.items() <= self.call("server/status").items())


def resident_kib(pid):
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") >> 10


class Daemon:
    def __init__(self, *flags, path=None, workers=2, launcher=(), env=None, program=ULPINED):
        self.folder = tempfile.TemporaryDirectory()
        self.path = path or Path(self.folder.name, "socket")
        self.log_path = Path(self.folder.name, "log")
        self.clients = []
        command = ["setpriv", "--pdeathsig", "KILL", *launcher,
                   program, "--workers", str(workers), *flags]
        with self.log_path.open("w") as log:
            self.process = subprocess.Popen(
                command if launcher else [*command, "--listen", f"unix:{self.path}"],
                stdin=subprocess.DEVNULL, stderr=log, env=env)
        sign = "Listening on" if launcher else "ready"
        wait_until(lambda: sign in self.log() or self.process.poll() is not None)
        assert self.process.poll() is None, self.log()

    def log(self):
        return self.log_path.read_text(errors="replace")

    def connect(self, address=None, **options):
        self.clients.append(Client(address or self.path, **options))
        return self.clients[-1]

    def workers(self):
        pid = self.process.pid
        return list(map(int, Path(f"/proc/{pid}/task/{pid}/children").read_text().split()))

    def signal_workers(self, number=signal.SIGKILL):
        for pid in self.workers():
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, number)

    def stop(self):
        """Also fails if the daemon or a worker went wrong at any time."""
        for client in self.clients:
            client.close()
        self.process.terminate()
        try:
            status = self.process.wait(PATIENCE)
        finally:
            self.process.kill()
            log = self.log()
            self.folder.cleanup()
        assert status == 0, log
        for sign in "Sanitizer", "runtime error", "Assertion", "Segmentation":
            assert sign not in log, log


class DaemonTest(unittest.TestCase):
    def assert_status(self, result, *allowed):
        self.assertIn(result["status"], allowed)
        self.assertNotIn("internal-error", [each["code"] for each in result["diagnostics"]])

    def start(self, *flags, **options):
        self.daemon = Daemon(*flags, **options)
        self.addCleanup(self.daemon.stop)
        return self.daemon.connect()

    def folder(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        return Path(folder.name)
