"""The examples and the errors of openrpc.json, against the server."""

import re
import signal
import unittest

from daemon import GENERAL_ERRORS, OPENRPC, PARAMS, RESULTS, ROOT, DaemonTest, endless, errors_of

METHODS = {method["name"]: method for method in OPENRPC["methods"]}
CALLS = [name for name in METHODS if not name.startswith("stream/")]
# These differ from run to run, or with the search.
VARYING = {"session", "stats", "cache", "cache_bytes", "cache_hits", "cache_misses"}


def params_of(name, session=None):
    [example] = METHODS[name]["examples"]
    params = {each["name"]: each["value"] for each in example["params"]}
    return {**params, "session": session} if session and "session" in params else params


def resembles(found, shown):
    """An example may leave out fields and later items, and cut a text short with dots."""
    if isinstance(shown, dict):
        return all(key in found and (key in VARYING or resembles(found[key], value))
                   for key, value in shown.items())
    if isinstance(shown, list) and shown:
        return len(found) >= len(shown) and all(map(resembles, found, shown))
    if isinstance(shown, str) and shown.endswith("..."):
        return found.startswith(shown[:-3])
    return found == shown


class Examples(DaemonTest):
    def test_each_fits_its_schema(self):
        for name, method in METHODS.items():
            PARAMS[name].validate(params_of(name))
            self.assertEqual("result" in method["examples"][0], name in RESULTS)
            if name in RESULTS:
                RESULTS[name].validate(method["examples"][0]["result"]["value"])

    def test_each_call_gets_the_result_shown(self):
        client = self.start()
        for name in RESULTS:
            with self.subTest(name):
                session = client.open(**params_of("session/open"))
                if name.endswith("/remove"):
                    adder = name.replace("remove", "add")
                    client.call(adder, **params_of(adder, session))
                found = client.call(name, **params_of(name, session))
                self.assertTrue(resembles(found, METHODS[name]["examples"][0]["result"]["value"]),
                                found)
                if name == "session/open":
                    client.call("session/close", session=found["session"])
                if name != "session/close":
                    client.call("session/close", session=session)

    def test_each_notification_is_sent_or_heeded(self):
        client = self.start()
        client.call("prove", source="{ x in [1,3] -> x / 8 in ? } x ~ x;", certificate="coq",
                    options={"stream": True})
        for name in METHODS.keys() - CALLS:
            found = client.streamed(name.removeprefix("stream/"))
            self.assertTrue(any(resembles(each, params_of(name)) for each in found), found)
        client = self.daemon.connect()
        number = client.send("prove", **endless())
        client.write({"jsonrpc": "2.0", "method": "$/cancelRequest",
                      "params": params_of("$/cancelRequest")})
        self.assertEqual(client.response(number)["error"]["code"], -32800)


class Errors(DaemonTest):
    """The client of every test also fails on an error that its method does not list."""

    def test_the_document_the_header_and_the_page_have_the_same_codes(self):
        codes = {error["code"] for error in OPENRPC["components"]["errors"].values()}
        self.assertEqual(GENERAL_ERRORS.union(*map(errors_of, METHODS)), codes)
        for path, pattern in ("protocol/rpc.h", r"= (-\d+),"), ("docs/protocol.md", r"\| (-\d+) "):
            self.assertEqual(set(map(int, re.findall(pattern, (ROOT / path).read_text()))), codes)

    def test_each_listed_error_can_happen(self):
        """But for -32003, which test_limits.py brings about."""
        token = self.folder() / "token"
        token.write_text("sesame")
        client = self.start("--listen", "tcp:127.0.0.1:0", "--token-file", token, workers=8)
        tcp = "127.0.0.1", int(re.search(r"127.0.0.1:(\d+)", self.daemon.log())[1])
        seen = {name: set() for name in CALLS}

        options = {"timeout": 0.1}
        sessions = {name: client.open(**params_of("session/open"), options=options)
                    for name in CALLS if -32004 in errors_of(name)}
        self.daemon.signal_workers(signal.SIGSTOP)
        numbers = {name: client.send(name, **params_of(name, session),
                                     **{} if "session" in params_of(name) else {"options": options})
                   for name, session in sessions.items()}
        for name in "prove", "session/open":
            client.cancel(number := client.send(name, **endless()))
            seen[name].add(client.response(number)["error"]["code"])
        for name, number in numbers.items():
            seen[name].add(client.response(number)["error"]["code"])
        self.daemon.signal_workers(signal.SIGCONT)

        busy = client.open(**endless())
        running = client.send("session/prove", session=busy)
        for name in CALLS:
            params = params_of(name, busy)
            seen[name].add(client.error(name, nothing=1)["code"])
            seen[name].add(self.daemon.connect(tcp).error(name, **params)["code"])
            if "session" in params:
                seen[name].add(client.error(name, **params_of(name, "gone"))["code"])
                client.cancel(number := client.send(name, **params))
                seen[name].add(client.response(number)["error"]["code"])
        client.cancel(running)
        self.assertEqual(seen, {name: errors_of(name) - {-32003} for name in CALLS})


if __name__ == "__main__":
    unittest.main()
