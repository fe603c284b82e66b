"""What the tests of the command line share."""

import json
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(os.environ["G_TEST_SRCDIR"])
BUILD = Path(os.environ["G_TEST_BUILDDIR"])
CLI = os.environ["GADGETRY_CLI"]
EXAMPLES = SOURCE / "data/examples"
PROOF = EXAMPLES / "push1-proof.json"
CLASSICS = EXAMPLES / "classics.json"
FLAWED = EXAMPLES / "flawed.json"
GAMES = EXAMPLES / "games.json"
LEVELS = EXAMPLES / "levels.json"
HEAVY = SOURCE / "tests/cases/heavy.json"
IS_SANITIZED = os.environ.get("GADGETRY_SANITIZER", "none") != "none"
TOO_LONG_TO_SANITIZE = (".Long.", ".test_every_claim_that_holds_is_accepted")
HATCH = "precursor with a hatch on top"
OPENING = ["######", "A..$.#", "###.##", "###B##"]


def project(*items, **fields):
    return {"format": "gadgetry", "version": 1, **fields, "items": list(items)}


def grid(name="room", rows=OPENING, **fields):
    return {"name": name, "kind": "grid", "rows": rows, **fields}


def gadget(name, ports, transitions, **fields):
    return {"name": name, "kind": "gadget", "ports": ports, "start": transitions[0][0],
            "transitions": transitions, **fields}


def system(name, ports, parts, wires, **fields):
    return {"name": name, "kind": "system", "ports": ports, "parts": parts, "wires": wires,
            **fields}


def resavings(text):
    yield text.encode("utf-8-sig")
    yield text.encode("utf-16")
    yield b"\xfe\xff" + text.encode("utf-16-be")
    yield text.encode("utf-16-le")
    yield text.replace("\n", "\r\n")
    yield text.replace("\n", "\r")
    yield text.replace("\n", " \t\n")
    yield "\n\n" + "".join("\t  " + line for line in text.splitlines(True)) + "\n\n"
    yield text.rstrip()


def tool(*words, **options):
    """The output of a program that must succeed."""
    done = subprocess.run([str(word) for word in words], capture_output=True, encoding="utf-8",
                          errors="replace", **options)
    assert done.returncode == 0, f"{words}:\n{done.stdout[-2000:]}{done.stderr[-2000:]}"
    return done.stdout


class CliTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        if IS_SANITIZED and any(name in self.id() for name in TOO_LONG_TO_SANITIZE):
            self.skipTest("too long for a sanitizer")
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, contents, name="input.json"):
        if isinstance(contents, dict):
            contents = json.dumps(contents, ensure_ascii=False, indent=1)
        path = self.folder / name
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    def cli(self, *words, status=0, **options):
        done = subprocess.run([CLI, *map(str, words)], capture_output=True, encoding="utf-8",
                              **options)
        self.assertEqual(done.returncode, status, f"{words}: {done.stderr}")
        self.assertNotRegex(done.stderr, "CRITICAL|WARNING")
        return done

    def answer(self, *words, **options):
        return json.loads(self.cli(*words, "--json", **options).stdout)

    def pdflatex(self, name):
        """Its log. A sanitized run ends here, as the rest of the test runs none of our code."""
        if IS_SANITIZED or not shutil.which("pdflatex"):
            self.skipTest("runs pdflatex")
        return tool("pdflatex", "-no-shell-escape", "-halt-on-error", name, cwd=self.folder)

    def export(self, *words, to, **options):
        self.cli("export", *words, "-o", self.folder / to, **options)
        return self.folder / to
