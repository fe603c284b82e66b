"""gadgetry-cli certify and gadgetry-check, as a referee meets them."""

import hashlib
import json
import os
import random
import re
import subprocess
import unittest

from support import (CLASSICS, EXAMPLES, FLAWED, OPENING, PROOF, SOURCE, CliTest, gadget, grid,
                     project, system, tool)

CHECK = os.environ["GADGETRY_CHECK"]
# The checker leaves its memory to the end of the process.
ENVIRONMENT = {**os.environ, "ASAN_OPTIONS": "abort_on_error=1:detect_leaks=0"}
TRAPS = SOURCE / "tests/verify/traps"
FAULTS = SOURCE / "tests/faults"
SPEC = gadget("spec", ["A", "B"], [["shut", "A", "A", "open"], ["open", "A", "B", "open"],
                                   ["open", "B", "A", "open"]])


def reach(start, moves):
    seen, waiting = set(start), list(start)
    while waiting:
        for following in moves(waiting.pop()):
            if following not in seen:
                seen.add(following)
                waiting.append(following)
    return seen


class Naive:
    """A system of tables, each as (transitions, the hallway at each port), with nothing merged."""

    def __init__(self, parts, outer):
        self.parts, self.outer = parts, outer
        self.start = frozenset([tuple("0" for _ in parts)])

    def moves(self, position):
        states, hallway = position
        for i, (transitions, hallways) in enumerate(self.parts):
            for state, entry, exit_, following in transitions:
                if state == states[i] and hallways[entry] == hallway:
                    yield states[:i] + (following,) + states[i + 1:], hallways[exit_]

    def step(self, subset, entry, exit_):
        ends = reach({(states, self.outer[entry]) for states in subset}, self.moves)
        return frozenset(states for states, hallway in ends if hallway == self.outer[exit_])

    def steps_beside(self, other):
        return lambda pair: [(self.step(pair[0], entry, exit_), other.step(pair[1], entry, exit_))
                             for entry in self.outer for exit_ in self.outer]

    def behaves_as(self, other):
        pairs = reach({(self.start, other.start)}, self.steps_beside(other))
        return all(bool(own) == bool(others) for own, others in pairs)


class CertificateTest(CliTest):
    def certify(self, path, *words, **options):
        self.cli("certify", path, *words, "-o", self.folder / "out", **options)
        return (self.folder / "out").read_text()

    def refusal(self, path, *words, status):
        message = self.cli("certify", path, *words, "-o", self.folder / "none", status=status)
        self.assertFalse((self.folder / "none").exists())
        return message.stderr

    def check(self, text, status=0, program=CHECK):
        done = subprocess.run([program, self.write(text, "certificate")], capture_output=True,
                              encoding="utf-8", errors="replace", env=ENVIRONMENT)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        self.assertEqual("ACCEPTED" in done.stdout, status == 0)
        return done.stdout if status < 2 else done.stderr

    def built_dicrumbler(self):
        built = self.folder / "built.json"
        self.cli("build", PROOF, "dicrumbler", "--name", "one grid", "-o", built)
        return self.certify(built, "one grid")


class Acceptance(CertificateTest):
    def test_every_claim_that_holds_is_accepted(self):
        count = 0
        for path in (CLASSICS, FLAWED, PROOF, EXAMPLES / "big-and-small.json",
                     TRAPS / "escape-by-budget-small.json"):
            for item in self.answer("verify", path, status=int(path == FLAWED))["items"]:
                if item["holds"]:
                    with self.subTest(item["name"]):
                        self.check(self.certify(path, item["name"]))
                    count += 1
        self.assertGreaterEqual(count, 25)

    def test_a_built_grid(self):
        text = self.built_dicrumbler()
        self.assertGreater(len(re.findall("^room ", text, re.M)), 3)
        self.assertIn("Assumptions: none.", self.check(text))

    def test_the_statement_comes_from_the_rows(self):
        path = self.write(project(grid(implements="spec", rules="push-1f"), SPEC))
        text = self.certify(path, "room")
        rows = "".join(row + "\n" for row in OPENING)
        self.assertIn("\n" + rows, text)
        words = self.check(text)
        for fact in ("6 by 4 cells", "push-1f", hashlib.sha256(rows.encode()).hexdigest(),
                     'The specification is "spec"', "In shut, A -> A leads to open."):
            self.assertIn(fact, words)

    def test_the_report_tells_goals_and_block_ports_apart(self):
        text = (FAULTS / "goal-cells-not-in-report.certificate").read_text()
        self.assertIn("a goal at 1,2 ", self.check(text))
        itself = text.replace("implements wall", "implements room")
        self.assertIn("a goal at 1,1 ", self.check(itself.replace("goal 1,2", "goal 1,1")))
        self.assertIn("B (blocks in) A,", self.check(
            itself.replace("sokoban", "push-1f").replace("goal 1,2", "blocks B in")))

    def test_the_report_says_what_is_left_out(self):
        words = self.check((FAULTS / "crossing-wires-report.certificate").read_text())
        self.assertRegex(words, "Not checked:\n  planarity")
        self.assertNotIn("shuts the agent in", words)
        words = self.check((FAULTS / "goal-cells-not-in-report.certificate").read_text())
        self.assertRegex(words, "(?s)Not checked:.*planarity.*shuts the agent in")
        self.assertNotIn("winnable", words)

    def test_a_certificate_of_the_first_release(self):
        self.check((SOURCE / "tests/check/version-1.certificate").read_text())

    def test_digests_at_every_length_of_padding(self):
        for width in range(3, 67):
            rows = ("#" * width + "\n") * 3
            text = (f'gadgetry-certificate 1\nagent-states\ngrid g push-1f {width} 3\n{rows}'
                    "claim g\nimplements g\nconclude\n")
            self.assertIn(hashlib.sha256(rows.encode()).hexdigest(), self.check(text))

    def test_assumptions_are_named(self):
        words = self.check(self.certify(EXAMPLES / "big-and-small.json", "one-way street"))
        self.assertEqual(words.count("ASSUMED: "), 3)
        self.assertIn("A:big", words)

    def test_names_stay_names(self):
        name, port, state = 'a "b"\nclaim 100%', "x.y: z", "\x1b[2Jé"
        lock = gadget(name, [port, "B"], [[state, port, "in", "move"], ["move", "in", "B", "end"],
                                          ["end", "B", port, state]], internal=["in"])
        twins = system("s", ["ports"], {"p.q": name, "r": name},
                       [["ports", "p.q." + port], ["p.q.B", "r." + port]],
                       starts={"r": "end"})
        path = self.write(project(lock, twins, {**twins, "name": "t", "implements": "s"}))
        words = self.check(self.certify(path, "t"))
        self.assertIn('"a %22b%22%0Aclaim 100%25"@end', words)
        self.assertNotIn("\x1b", words)

    def test_it_survives_the_post(self):
        text = self.certify(CLASSICS, "diode")
        for sent in (text.replace("\n", "\r\n"), text.encode("utf-8-sig"), text.rstrip(),
                     text.replace("\n", "  \n")):
            self.check(sent)

    def test_it_builds_with_one_line(self):
        sources = sorted((SOURCE / "src/check").glob("*.c"))
        tool("cc", "-o", self.folder / "check", *sources)
        self.check(self.certify(CLASSICS, "diode"), program=self.folder / "check")

    def test_each_file_uses_only_those_before_it(self):
        folder = SOURCE / "src/check"
        order = re.findall(r"\w+\.c\b", (folder / "check.h").read_text())
        self.assertCountEqual(order, [path.name for path in folder.glob("*.c")])
        used_by = {}
        for name in order:
            tool("cc", "-c", "-o", self.folder / "file.o", folder / name)
            listing = subprocess.check_output(["nm", "-gP", self.folder / "file.o"], text=True)
            for symbol, kind, *_ in map(str.split, listing.splitlines()):
                if kind == "U":
                    used_by.setdefault(symbol, name)
                else:
                    self.assertNotIn(symbol, used_by.keys(), f"it is defined later, in {name}")
        self.assertEqual(used_by["offer"], "table.c")


class Refusal(CertificateTest):
    def test_what_certify_refuses(self):
        failing = next(item["name"] for item in self.answer("verify", FLAWED, status=1)["items"]
                       if not item["holds"])
        self.assertIn("the claim fails", self.refusal(FLAWED, failing, status=1))
        self.assertIn("no claim", self.refusal(self.write(project(grid())), status=2))
        self.assertIn("given with -o", self.cli("certify", CLASSICS, "diode", status=2).stderr)

    def test_a_scripted_game_is_refused(self):
        saved = json.loads((SOURCE / "tests/formats/version-2.gadgetry").read_text())
        name = next(item["name"] for item in saved["items"] if "game" in item)
        self.assertIn("only the built-in games", self.refusal(self.write(saved), name, status=2))

    def test_loose_walls_and_escapes_are_refused(self):
        for rows, words in ((["#####", "A...B", "#.#.#", "#...#", "#####"], "walls that stay put"),
                            (["###B##", "A....#", "#..$.#", "#....#", "######"], "can escape")):
            hallway = gadget("spec", ["A", "B"], [["0", "A", "B", "0"], ["0", "B", "A", "0"]])
            path = self.write(project(grid(rows=rows, implements="spec"), hallway))
            self.assertIn(words, self.refusal(path, "room", status=1))

    def test_a_claim_that_cannot_be_built_gets_a_warning(self):
        done = self.cli("certify", FLAWED, "crossover from crossed wires", "-o", self.folder / "c")
        self.assertIn("not that it can be built", done.stderr)
        self.assertIn("Not checked", self.check((self.folder / "c").read_text()))

    def test_what_cannot_be_read(self):
        for text in ("", "{}", "gadgetry-certificate 2\n", "gadgetry".encode("utf-16")):
            self.assertRegex(self.check(text, status=2), "not (plain text|a Gadgetry certificate)")
        text = self.certify(CLASSICS, "diode")
        for sent, words in ((text.encode("utf-16"), "line 1 has a byte of UTF-16"),
                            (text.encode("utf-16-le"), "line 1 has a byte of UTF-16"),
                            (text.replace("agent-states", "agent-states\t"), "line 2 has a tab"),
                            (text.replace("agent-", "agent\r-"), "line 2 has a carriage return"),
                            (text.replace("agent-", "agent\x9b-"), "line 2 has a control"),
                            (text.replace("agent-", "agent\u202e-"), "line 2 has a control")):
            self.assertIn(words, self.check(sent, status=2))
        for words in ([], [self.folder], [self.folder / "missing"]):
            done = subprocess.run([CHECK, *words], capture_output=True, env=ENVIRONMENT)
            self.assertEqual(done.returncode, 2)


class Forgery(CertificateTest):
    def test_a_file_that_is_cut_off(self):
        text = self.certify(CLASSICS, "diode").rstrip()
        for length in range(len("gadgetry-certificate 1"), len(text), 7):
            self.check(text[:length], status=1)
        self.check(text + "\nconclude\n", status=1)

    def test_an_invented_escape_is_no_move(self):
        for name in "escape-becomes-move", "escape-makes-lost-game-winnable":
            self.check((FAULTS / f"{name}.certificate").read_text(), status=1)

    def test_a_claim_cannot_be_dropped(self):
        text = re.sub("implements .*\n", "", self.certify(PROOF, "dicrumbler"))
        self.assertIn("nothing is claimed", self.check(text, status=1))

    def test_a_failing_step_is_named(self):
        text = self.built_dicrumbler()
        lines = text.split("\n")
        step = next(i for i, line in enumerate(lines) if line.startswith("piece"))
        lines[step] = re.sub(r"A\d+", re.findall(r"whole (A\d+)", text)[-1], lines[step])
        self.assertRegex(self.check("\n".join(lines), status=1),
                         rf'line {step + 1} \(piece\): in this step for "one grid"')

    def test_rooms_must_cover_the_grid_and_fit(self):
        text = self.built_dicrumbler()
        first, second = re.findall(r"^room .*\n", text, re.M)[:2]
        cell = first.split()[2]
        for forged, words in ((text.replace(first, ""), "no room has the cell"),
                              (text.replace(second, f"{second[:-1]} {cell}\n"), "in two rooms"),
                              (text.replace(first, re.sub(" [NESW]+", " NNEE", first)), "missing")):
            self.assertIn(words, self.check(forged, status=1))

    def test_a_room_must_keep_its_blocks(self):
        """With the cell past the block taken for a hallway, the push there would go unseen."""
        text = ("gadgetry-certificate 1\nagent-states\ngrid g push-1f 6 4\n" + "\n".join(OPENING)
                + "\nclaim g\nimplements g\nautomaton a\nports A B\nstart 0\n"
                "prove g\nroom NESW 1,3\nwhole a\nconclude\n")
        self.assertIn("can get out of a room", self.check(text, status=1))

    def test_steps_in_a_chain(self):
        def chain(*steps, last="diode"):
            return "\n".join([
                "gadgetry-certificate 1", "agent-states",
                "table diode", "ports A B", "start 0", "move 0 A B 0",
                "table wall", "ports A B", "start 0",
                "system s", "ports A B", "part p diode", "part q diode", f"part r {last}",
                "wire A p.A", "wire p.B q.A", "wire q.B r.A", "wire r.B B",
                "claim s", "implements diode",
                "automaton d", "ports A B", "start 0", "move 0 A B 0",
                "automaton one", "ports A", "start 0",
                "prove s", *steps, "whole d", "conclude"])

        first, second = "merge d 0 1 ports 0.0 1.1", "merge d 3 2 ports 0.0 1.1"
        self.check(chain(first, second))
        for steps, words in (([second], "not a number below 3"),
                             (["merge d 0 3 ports 0.0 1.1"], "not a number below 3"),
                             ([first, first], "merged already"),
                             (["merge d 0 0 ports 0.0 1.1"], "merged already"),
                             (["merge one 0 1 ports 0.0"], "something else touches"),
                             (["merge d 0 1 ports 1.1 0.0"], "do not behave")):
            self.assertIn(words, self.check(chain(*steps), status=1))
        for steps in ([], [first], [first, second], ["piece d 2", first, second]):
            self.check(chain(*steps, last="wall"), status=1)
        self.assertIn("not deterministic", self.check(
            chain().replace("automaton one", "move 0 A B 1\nautomaton one"), status=1))
        self.assertIn("s has not been defined", self.check(chain(last="s"), status=1))

    def test_a_merge_is_passed_over_only_if_it_is_just_like_an_earlier_one(self):
        def pairs(second="merge d 2 3 ports 0.0 1.1", last="diode", wires=("r.B s.A", "s.B D")):
            return "\n".join([
                "gadgetry-certificate 1", "agent-states",
                "table diode", "ports A B", "start 0", "move 0 A B 0",
                "table wall", "ports A B", "start 0",
                "system s", "ports A B C D", "part p diode", "part q diode", "part r diode",
                f"part s {last}", "wire A p.A", "wire p.B q.A", "wire q.B B", "wire C r.A",
                *(f"wire {wire}" for wire in wires), "claim s", "implements s",
                "automaton d", "ports A B", "start 0", "move 0 A B 0",
                "automaton shut", "ports A B", "start 0",
                "automaton two", "ports A B C D", "start 0", "move 0 A B 0", "move 0 C D 0",
                "prove s", "merge d 0 1 ports 0.0 1.1", second, "whole two", "conclude"])

        self.check(pairs())
        for text in (pairs(last="wall"), pairs("merge shut 2 3 ports 0.0 1.1"),
                     pairs("merge d 2 3 ports 1.1 0.0"),
                     pairs("merge d 2 3 ports 0.0 1.0", wires=("r.B s.B", "s.A D"))):
            self.assertIn(f"line {len(text.splitlines()) - 2}", self.check(text, status=1))

    def test_rooms_of_one_shape_keep_their_own_blocks(self):
        def halls(tile):
            return "\n".join([
                "gadgetry-certificate 1", "agent-states", "grid g push-1f 7 5",
                "#######", "A.....#", "#####.#", f"B..{tile}..#", "#######",
                "claim g", "implements g",
                "automaton open", "ports A B", "start 0", "move 0 A B 0", "move 0 B A 0",
                "prove g", "room NESW 1,3", "room NESW 3,3", "merge open 0 ports 0.0 0.1",
                "merge open 1 ports 0.0 0.1", "whole open", "conclude"])

        self.check(halls("."))
        self.check(halls("$"), status=1)

    def test_systems_against_a_naive_reference(self):
        chance = random.Random(20261221)
        verdicts = []

        def random_move():
            return [chance.choice("01"), *chance.sample("ABC", 2), chance.choice("01")]

        def as_project(parts, spec):
            wires = [[f"p{i}.{port}" for i, (_, hallways) in enumerate(parts)
                      for port in "ABC" if hallways[port] == hallway]
                     + (["XY"[hallway]] if hallway < 2 else []) for hallway in range(5)]
            return self.write(project(
                *(gadget(f"t{i}", list("ABC"), moves, start="0")
                  for i, (moves, _) in enumerate(parts)),
                {**gadget("spec", ["X", "Y"], [["0"]]), "transitions": spec},
                system("s", ["X", "Y"], {f"p{i}": f"t{i}" for i in range(len(parts))},
                       [wire for wire in wires if len(wire) > 1], implements="spec")))

        def statement(parts, spec):
            tables = [f"table \"{name}\"\nports {ports}\nstart 0\n"
                      + "".join(f"move {' '.join(move)}\n" for move in moves)
                      for name, ports, moves in [("spec", "X Y", spec)]
                      + [(f"t{i}", "A B C", moves) for i, (moves, _) in enumerate(parts)]]
            wires = ["wire " + " ".join(f"p{i}.{port}" for i, (_, hallways) in enumerate(parts)
                                        for port in "ABC" if hallways[port] == hallway)
                     + " X" * (hallway == 0) + " Y" * (hallway == 1) for hallway in range(5)]
            return "\n".join(["gadgetry-certificate 1\nagent-states", *tables,
                              'system "s"\nports X Y',
                              *(f'part p{i} "t{i}"' for i in range(len(parts))), *wires,
                              'claim "s"\nimplements "spec"\n'])

        while verdicts.count(False) < 40:
            parts = [([random_move() for _ in range(4)],
                      {port: chance.randrange(5) for port in "ABC"}) for _ in range(3)]
            found = self.answer("synth", as_project(parts, []), "s")
            if found["states"] < 2:
                continue
            spec = [list(map(str, move)) for move in found["transitions"]]
            text = self.certify(as_project(parts, spec), "s")
            proofs = text[text.index("automaton"):]
            for forgery in range(4):
                forged, forged_spec = json.loads(json.dumps([parts, spec]))
                moves, hallways = chance.choice(forged)
                if forgery == 0:
                    moves[chance.randrange(4)] = random_move()
                elif forgery == 1:
                    chance.choice(forged_spec)[3] = chance.choice(forged_spec)[0]
                else:
                    hallways[chance.choice("ABC")] = chance.randrange(5)
                outer = {"X": 0, "Y": 1}
                is_true = Naive(forged, outer).behaves_as(Naive([(forged_spec, outer)], outer))
                self.check(statement(forged, forged_spec) + "conclude\n", status=int(not is_true))
                if not is_true:
                    self.check(statement(forged, forged_spec) + proofs, status=1)
                verdicts.append(is_true)
        self.assertIn(True, verdicts)


if __name__ == "__main__":
    unittest.main()
