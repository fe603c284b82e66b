"""The command line's promises: its output, its exit statuses and its limits."""

import os
import pty
import resource
import subprocess
import unittest
from pathlib import Path

from support import (CLASSICS, CLI, FLAWED, HATCH, HEAVY, LEVELS, PROOF, SOURCE, CliTest, gadget,
                     grid, project, system)

IS_SANITIZED = b"__asan_init" in Path(CLI).read_bytes()


class Output(CliTest):
    def test_synth(self):
        self.assertEqual(self.answer("synth", PROOF, "diode"), {
            "name": "diode", "ports": ["A", "I", "B", "O"], "states": 3, "broken": [1],
            "checked": [2], "unfinished": [],
            "transitions": [[0, "A", "B", 0], [0, "B", "A", 1], [0, "I", "O", 2],
                            [1, "A", "B", 1], [1, "B", "A", 1]]})
        kept = self.answer("synth", PROOF, "diode", "--postselect")
        self.assertEqual((kept["ports"], kept["transitions"]), (["A", "B"], [[0, "A", "B", 0]]))
        self.assertRegex(self.cli("synth", PROOF, "diode").stdout, r"1 \(broken\) +A → B +1")

    def test_the_proof_holds(self):
        items = self.answer("verify", PROOF, "--buildable")["items"]
        self.assertEqual(len(items), 12)
        for item in items:
            self.assertEqual((item["holds"], item["buildable"], item["problems"], item["assumes"]),
                             (True, True, [], []))

    def test_counterexample(self):
        item, = self.answer("verify", FLAWED, "diode without a check", status=1)["items"]
        self.assertEqual((item["holds"], item["counterexample"]), (False, [["A", "A"], ["B", "A"]]))

    def test_buildable_is_asked_for(self):
        self.cli("verify", FLAWED, "escaping block")
        item, = self.answer("verify", FLAWED, "escaping block", "--buildable", status=1)["items"]
        self.assertIn(("escape", "escaping block"),
                      [(problem["kind"], problem["item"]) for problem in item["problems"]])

    def test_solve(self):
        level = self.write("######\n#@$*.#\n######\n", "level.txt")
        self.assertEqual(self.answer("solve", level, "--rules", "push-1f"),
                         {"solvable": True, "steps": 2, "moves": "RR"})
        self.assertEqual(self.answer("solve", LEVELS, "sealed", status=1), {"solvable": False})

    def test_reach_in_a_system(self):
        path = self.write(project(
            gadget("diode", ["A", "B"], [["0", "A", "B", "0"]]),
            system("two", ["X", "Y"], {"p": "diode", "q": "diode"},
                   [["X", "p.A"], ["p.B", "q.A"], ["q.B", "Y"]])))
        self.assertEqual(self.answer("solve", path, "two", "--from", "X", "--to", "Y")["steps"], 2)
        self.cli("solve", path, "two", "--from", "Y", "--to", "X", status=1)

    def test_any_thread_count(self):
        for path, item in [(HEAVY, HATCH), (CLASSICS, "proto-precursor")]:
            outputs = {self.cli("synth", path, item, "--json", "--threads", count).stdout
                       for count in (1, 2, 5)}
            self.assertEqual(len(outputs), 1)

    def test_progress_only_on_a_terminal(self):
        words = ["synth", PROOF, "toggle room", "--timeout", "1.5"]
        self.assertNotIn("so far", self.cli(*words, status=3).stderr)
        reader, terminal = pty.openpty()
        subprocess.run([CLI, *words], stderr=terminal)
        self.assertIn(b"so far", os.read(reader, 65536))
        os.close(reader)
        os.close(terminal)

    def test_usage(self):
        for words, message in [
            (["verfy", PROOF], "did you mean “verify”"),
            (["synth"], "needs a file"),
            (["synth", PROOF], "name one"),
            (["synth", PROOF, "dioed"], "did you mean “diode”"),
            (["synth", PROOF, "diode", "--threads", "0"], "--threads"),
            (["synth", PROOF, "diode", "--timeout", "2,5"], "--timeout"),
            (["synth", PROOF, "diode", "--rules", "shove"], "unknown rules"),
            (["synth", self.folder / "absent"], "absent"),
            (["export", PROOF, "diode"], "-o"),
            (["export", PROOF, "diode", "-o", self.folder / "a.gif"], ".svg"),
            (["export", PROOF, "diode", "-o", self.folder / "absent/a.svg"], "absent"),
            (["solve", PROOF, "diode"], "needs a level"),
        ]:
            with self.subTest(words):
                done = self.cli(*words, status=2)
                self.assertIn(message, done.stderr)
                self.assertEqual(done.stdout, "")


class Limits(CliTest):
    def assert_unknown(self, reason, *words, **options):
        item, = self.answer("verify", PROOF, "toggle room", *words, status=3, **options)["items"]
        self.assertIsNone(item["holds"])
        self.assertIn(reason, item["reason"])

    def test_timeout(self):
        self.assert_unknown("time limit", "--timeout", "0.2")

    def test_memory(self):
        self.assert_unknown("memory limit", "--max-memory", "20")
        self.assertIn("inside its system",
                      self.cli("synth", PROOF, "toggle room", "--max-memory", 20, status=3).stderr)

    @unittest.skipIf(IS_SANITIZED, "AddressSanitizer needs the address space")
    def test_address_space(self):
        for mebibytes in (150, 230, 400):
            limit = (mebibytes << 20,) * 2
            self.assert_unknown("memory",
                                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, limit))

    def test_a_limit_never_changes_an_answer(self):
        """Rising limits stop the run in one phase after another, until it finishes."""
        words = ["synth", str(HEAVY), HATCH, "--json"]
        expected = self.cli(*words).stdout
        outcomes = {(done.returncode, done.stdout) for done in (
            subprocess.run([CLI, *words, "--max-memory", str(limit)], capture_output=True,
                           encoding="utf-8") for limit in (1, 4, 12, 24, 36, 48, 64, 96, 1000))}
        self.assertEqual(outcomes, {(3, ""), (0, expected)})

    def test_solver(self):
        rows = ["#" * 24] + ["#" + ".$." * 6 + "..#.#", "#" + "." * 19 + "$$.#"] * 8 + ["#" * 24]
        path = self.write(project(grid(rows=rows, rules="pull?-*f", start=[1, 1],
                                       goals=[[1, 22]])))
        self.assertIsNone(self.answer("solve", path, "--max-memory", 1, status=3)["solvable"])


class Audit(CliTest):
    def test_traps(self):
        traps = SOURCE / "tests/verify/traps"
        lines = (traps / "answers.tsv").read_text().splitlines()[1:]
        self.assertTrue(lines)
        for line in lines:
            file, item, problem, _ = line.split("\t")
            verdict = self.answer("verify", "--buildable", traps / file, item,
                                  status=0 if problem == "none" else 1)["items"][0]
            self.assertEqual({found["kind"] for found in verdict["problems"]}, {problem} - {"none"})

    def test_what_a_verdict_rests_on(self):
        verdict = self.answer("verify", CLASSICS, "diode")["items"][0]
        self.assertEqual((verdict["rules"], verdict["postselections"]),
                         ("push-1f", ["checked protodiode"]))
        self.assertRegex(self.cli("verify", CLASSICS, "diode").stdout,
                         "(?s)yes +push-1f.*post-selections: “checked protodiode”")

        orders = SOURCE / "tests/verify/audit/orders.json"
        verdict = self.answer("verify", orders, "made of it")["items"][0]
        self.assertEqual((verdict["rules"], verdict["assumes"], verdict["unknown_orders"]),
                         (None, ["imported"], ["imported"]))


if __name__ == "__main__":
    unittest.main()
