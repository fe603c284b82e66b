"""The command line's promises: its output, its exit statuses and its limits."""

import json
import os
import pty
import re
import resource
import signal
import subprocess
import unittest
from pathlib import Path

from support import (CLASSICS, CLI, FLAWED, HATCH, HEAVY, LEVELS, PROOF, SOURCE, CliTest, gadget,
                     grid, project, system)

IS_SANITIZED = b"__asan_init" in Path(CLI).read_bytes()
VALVE = gadget("valve", ["A", "B"], [["0", "A", "B", "0"]])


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
        self.assertEqual(len(items), 14)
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

    def test_long_counterexample(self):
        """Its moves would take minutes to list if each were looked for among all."""
        length = 40000
        path = self.write(project(
            gadget("few", ["A", "B"], [[str(i), "A", "B", str(i + 1)] for i in range(length)],
                   implements="valve"), VALVE))
        item, = self.answer("verify", path, status=1)["items"]
        self.assertEqual(item["counterexample"], [["A", "B"]] * (length + 1))
        self.assertEqual(len(item["moves"]), length)
        self.assertEqual(item["moves"][-1].count("A → B"), 1)
        self.assertIn("A → B, … 39985 more …, A → B", self.cli("verify", path, status=1).stdout)

    def test_doubling(self):
        wires = [["A", "p.A"], ["p.B", "q.A"], ["q.B", "B"]]
        path = self.write(project(grid("0", ["###", "A.B", "###"]), *(
            system(str(i + 1), ["A", "B"], {"p": str(i), "q": str(i)}, wires) for i in range(40))))
        done = self.cli("build", path, "40", "--max-memory", 1, "-o", path, status=3)
        self.assertRegex(done.stderr, "memory limit.*laying out")

    def test_large_board(self):
        rows = ["#" * 400] + ["#" + "." * 398 + "#"] * 398 + ["#" * 400]
        path = self.write(project(grid(rows=rows, start=[1, 1], goals=[[1, 2]])))
        for words in (["solve", path], ["play", path, "--moves", "R"]):
            self.assertIn("memory limit", self.cli(*words, "--max-memory", 2, status=3).stderr)
            self.cli(*words, "--max-memory", 20)

    def test_drawing(self):
        path = self.write(project(*(grid(f"room {i}") for i in range(3400))))
        cases = [("all", "--timeout", 0.2, "time limit")]
        if not IS_SANITIZED:
            cases += [(view, "--max-memory", 1, "memory limit") for view in ("report", "proof")]
        for view, option, limit, reason in cases:
            with self.subTest(view):
                done = self.cli("export", path, "--view", view, option, limit, "-o",
                                self.folder / f"{view}.pdf", status=3)
                self.assertRegex(done.stderr, "not complete.*" + reason)
        self.assertEqual({file.suffix for file in self.folder.rglob("*") if file.is_file()}
                         - {".svg"}, {".json"})


class KeepingWork(CliTest):
    ROOM = grid(rows=["########", "A....$.#", "#####.##", "#####.##", "#####B##"])
    CLAIM = gadget("claim", ["A", "B"], [["0", "A", "B", "0"]], implements="valve")

    def test_only_a_project_replaces_the_input(self):
        path = self.write(project(VALVE, self.CLAIM), "report.pdf")
        before = path.read_bytes()
        (self.folder / "soft").symlink_to(path.name)
        (self.folder / "hard").hardlink_to(path)
        (self.folder / "sub").mkdir()
        (self.folder / "sub/valve.gadget.svg").symlink_to(path)
        commands = [["export", path, "--view", "all", "-o", self.folder / name]
                    for name in (".", "sub")]
        for name in (path.name, "soft", "hard", "sub/../report.pdf"):
            commands += [["certify", path, "claim", "-o", self.folder / name],
                         ["certify", self.folder / name, "claim", "-o", path],
                         ["export", path, "claim", "--format", "dot", "-o", self.folder / name],
                         ["export", path, "claim", "-o", self.folder / "a.tex", "--preamble",
                          self.folder / name]]
        for words in commands:
            with self.subTest(words):
                self.assertRegex(self.cli(*words, status=2).stderr, "would replace|of its own")
                self.assertEqual(path.read_bytes(), before)
        self.cli("export", path, "--format", "project", "-o", self.folder / "soft")

    def test_other_formats_are_not_replaced(self):
        text = "\n".join(self.ROOM["rows"])
        path = self.write(text, "input.txt")
        for words in (["shrink", path], ["export", path, "--format", "project"]):
            self.assertIn("would replace", self.cli(*words, "-o", path, status=2).stderr)
            self.assertEqual(path.read_text(), text)

    def test_the_output_is_checked_first(self):
        """Each of these would otherwise stop at its limit, with status 3."""
        (self.folder / "dangling.pdf").symlink_to("absent/a.pdf")
        (self.folder / "folder.pdf").mkdir()
        for name in ("absent/a.pdf", "dangling.pdf", "folder.pdf", "x" * 300 + ".pdf"):
            for command, *words in (["shrink", "toggle room"], ["export", "toggle room"],
                                    ["search", "toggle room", "--part", "diode"],
                                    ["certify", "diode"], ["build", "diode"]):
                with self.subTest(name=name, command=command):
                    done = self.cli(command, PROOF, *words, "--timeout", 1e-6, "-o",
                                    self.folder / name, status=2)
                    self.assertIn(name, done.stderr)

    def start(self, *words):
        """Returns once the search has tried some candidates, as its progress line tells."""
        reader, terminal = pty.openpty()
        self.addCleanup(os.close, reader)
        process = subprocess.Popen([CLI, *map(str, words), "--timeout", "600", "--threads", "1",
                                    "--json"], stdout=subprocess.PIPE, stderr=terminal,
                                   cwd=self.folder)
        os.close(terminal)
        self.addCleanup(process.kill)
        shown = b""
        while not re.search(rb"Searching: [1-9]\d{3}", shown):
            shown += os.read(reader, 4096)
        return process, reader

    def stop(self, started, status=0, by=signal.SIGINT):
        process, reader = started
        process.send_signal(by)
        output = process.communicate()[0]
        self.assertEqual(process.returncode, status)
        return json.loads(output or "{}"), os.read(reader, 65536).decode()

    def items(self, path):
        return {item["name"]: item for item in json.loads(path.read_text())["items"]}

    def test_a_signal_writes_the_best(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            path = self.write(project(self.ROOM))
            answer, _ = self.stop(self.start("shrink", path, "-o", path), by=number)
            self.assertEqual(list(self.items(path)), ["room", answer["name"]])
            self.cli("verify", path, "--buildable")

    def test_a_signal_proves_nothing(self):
        answer, _ = self.stop(self.start("search", self.write(project(VALVE)), "--grid", "9x9",
                                         "--rules", "push-1", "-o", "out.json"), status=3)
        self.assertFalse(answer["found"])
        self.assertFalse((self.folder / "out.json").exists())

    def test_saved_meanwhile(self):
        path = self.write(project(self.ROOM))
        started = self.start("shrink", path, "-o", path)
        hall = ["###", "A.B", "###"]
        self.write(project(grid("room", hall), grid("room, shrunk", hall)))
        answer, said = self.stop(started)
        self.assertIn("has changed", said)
        items = self.items(path)
        self.assertEqual([items[name]["rows"] for name in ("room", "room, shrunk")], [hall, hall])
        self.assertEqual(items[items[answer["name"]]["implements"]]["rows"], self.ROOM["rows"])
        self.cli("verify", path, "--buildable")

    def test_spoilt_meanwhile(self):
        path = self.write(project(self.ROOM))
        started = self.start("shrink", path, "-o", path)
        self.write('{"half": ')
        _, said = self.stop(started, status=2)
        self.assertEqual(path.read_text(), '{"half": ')
        rescued, = self.folder.glob("rescued-*")
        self.assertIn(rescued.name, said)
        self.assertIn("room, shrunk", self.items(rescued))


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
