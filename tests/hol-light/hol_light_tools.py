"""Has Ulpine write certificates, and one running HOL Light check them."""

from __future__ import annotations

import re
import subprocess
from pathlib import Path

END_OF_ANSWER = "end-of-answer"
SUCCESS = "phrase-succeeded"


def quoted(text: str | Path) -> str:
    """An OCaml string."""
    return '"' + "".join(f"\\{byte:03d}" for byte in str(text).encode()) + '"'


def mark(word: str) -> str:
    """A phrase that prints the word, and does not contain it: an error quotes its phrase."""
    return f"Format.print_flush (); print_endline {quoted(word)}"


def random_functions(build: Path, kind: str, count: int) -> list[str]:
    """Certificates of single steps without slack: ranges, sweeps or expansions."""
    command = [str(build / "tests/certificates/random-functions"), kind, str(count), "hol-light"]
    texts = re.split(r"(?=\(\* Load after)", subprocess.check_output(command, text=True))[1:]
    assert len(texts) == count
    return texts


class HolLight:
    """HOL Light, with the library of a build directory. It runs in `folder`."""

    def __init__(self, build: Path, folder: Path) -> None:
        self.program = build.resolve() / "clients" / "ulpine"
        self.folder = folder
        self.process = subprocess.Popen(
            ["hol-light"],
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
        )
        self.run("let first_axioms = axioms ();;")
        library = subprocess.check_output([self.program, "libdir", "hol-light"], text=True)
        said = self.run(f"loadt {quoted(library.strip() + '/ulpine.ml')};;")
        if self.failure("Ulpine.load"):
            raise RuntimeError(f"HOL Light cannot load the library:\n{said[-3000:]}")

    def close(self) -> None:
        self.process.kill()
        self.process.communicate()

    def run(self, phrases: str) -> str:
        """What HOL Light prints in answer. It reads one phrase a line, and drops the rest."""
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(f"{phrases}\n{mark(END_OF_ANSWER)};;\n")
        self.process.stdin.flush()
        lines = []
        for line in self.process.stdout:
            if END_OF_ANSWER in line:
                return "".join(lines)
            lines.append(line)
        raise RuntimeError("HOL Light has stopped:\n" + "".join(lines[-30:]))

    def failure(self, expression: str) -> str | None:
        """What went wrong in evaluating the expression, or None."""
        said = self.run(f"let _ = ignore ({expression}); {mark(SUCCESS)};;")
        return None if SUCCESS in said else said

    def denial(self, condition: str) -> str | None:
        """None if the condition is true."""
        return self.failure(f'if not ({condition}) then failwith "the condition is false"')

    def rejection(self, certificate: Path) -> str | None:
        return self.failure(f"Ulpine.load {quoted(certificate)}")

    def has_new_axioms(self) -> bool:
        return self.denial("map concl (axioms ()) = map concl first_axioms") is not None

    def certify(self, script: Path, *options: str) -> Path | None:
        """The certificate, or None if the script is not proved."""
        path = self.folder / f"{script.parent.name}-{script.stem}.ml"
        command = [str(self.program), "prove", str(script), "--assume-hints", *options]
        done = subprocess.run(
            [*command, "--hol-light", str(path)], capture_output=True, text=True, check=False
        )
        if done.returncode not in (0, 1, 2) or re.search("internal.error", done.stderr):
            raise RuntimeError(f"{script}: exit status {done.returncode}\n{done.stderr}")
        if done.returncode == 0:
            return path
        if subprocess.run(command, capture_output=True, check=False).returncode == 0:
            raise RuntimeError(f"{script} is proved but has no certificate\n{done.stderr}")
        return None
