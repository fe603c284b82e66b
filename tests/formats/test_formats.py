"""Other programs' files, and levels as people paste them. None may be misread in silence."""

import json
import re
import unicodedata
import unittest

from support import OPENING, SOURCE, CliTest, gadget, grid, project, resavings, system

SAMPLES = SOURCE / "tests/files"
STEPS = {
    "escaped-newlines.txt": 4, "fence-on-first-row.txt": 6, "level-then-link.txt": 5,
    "no-ring.txt": 5, "pp2-one-line.txt": 4, "psychopath-header.txt": 4, "puuush-frame.asc": 5,
    "puuush-map.txt": 5, "spreadsheet-level.tsv": 4, "thinky-level.json": 4,
    "title-and-author.txt": 4, "words-before-first-row.txt": 6,
    "sokoban-box-on-goal.xsb": 1, "sokoban-corridor.xsb": 1, "sokoban-spaces.xsb": 2,
    "sokoban-shorthand.sok": 3, "sokoban-xml.slc": 1,
    # As Pathology, which is what the warning says.
    "sokopath-box-on-goal.txt": 1, "sokopath-start-on-goal.txt": 0,
}
STATES = {
    "gadget-list.yaml": (["flip"], 2), "gadgetify-console.txt": ([], 2),
    "gadgetify-parallel.json": ([], 1), "spreadsheet-grid.csv": ([], 1),
}
REFUSED = {"automaton.dot": "DOT"}
# Without its first or its last row, each of these is another level.
LEVEL = ["######", "#....#", "#.##.#", "#.#..#", "#..#.#", "######"]
DIGITS = "0000\n4110\n0103\n0010"
SIGNS = "....\n@##.\n.#.*\n..#."
PUUUSH = "....\nS##.\n.#.F\n..#."
TOGGLE = {"name": "Level 1", "locations": [0, 1], "states": [0, 1],
          "transitions": {"0": [[0, 1, 1]], "1": [[1, 0, 0]]}}


class FormatTest(CliTest):
    def read(self, text, *options, name="pasted.txt"):
        """The project that the text opens as, and the warnings."""
        done = self.cli("export", self.write(text, name), *options, "--format", "project", "-o",
                        self.folder / "out")
        return json.loads((self.folder / "out").read_text()), done.stderr

    def assert_rows(self, text, rows, *options, warning=None):
        """With no warning named, there must be none."""
        with self.subTest(text):
            saved, warnings = self.read(text, *options)
            self.assertEqual(saved["items"][0]["rows"], rows)
            if warning is None:
                self.assertEqual(warnings, "")
            else:
                self.assertIn(warning, warnings)

    def assert_refused(self, text, *phrases, name="pasted.txt"):
        with self.subTest(text):
            message = self.cli("verify", self.write(text, name), status=2).stderr
            for phrase in phrases:
                self.assertIn(phrase, message)


class Samples(FormatTest):
    def each(self, answers):
        for name, answer in answers.items():
            text = (SAMPLES / name).read_text()
            for contents in (text, text.replace("\n", "\r\r\n"), *resavings(text)):
                # YAML forbids tabs in an indent.
                if not (name.endswith(".yaml") and str(contents).startswith("\n\n\t")):
                    yield self.write(contents, name), answer

    def test_all_have_an_answer(self):
        self.assertEqual({path.name for path in SAMPLES.iterdir()}, {*STEPS, *STATES, *REFUSED})

    def test_levels(self):
        for path, steps in self.each(STEPS):
            with self.subTest(path.read_bytes()):
                done = self.cli("solve", path, "--json")
                self.assertEqual(json.loads(done.stdout)["steps"], steps)
                self.assertEqual("Sokopath" in done.stderr, path.name.startswith("sokopath"))

    def test_gadgets(self):
        for path, (item, states) in self.each(STATES):
            with self.subTest(path.read_bytes()):
                self.assertEqual(self.answer("synth", path, *item)["states"], states)

    def test_refusals(self):
        for path, name in self.each(REFUSED):
            self.assert_refused(path.read_bytes(), name, name="file" + path.suffix)

    def test_named_formats(self):
        for name, sample in [("psychopath", "psychopath-header.txt"), ("pp2", "pp2-one-line.txt"),
                             ("puuush", "puuush-map.txt"), ("thinky", "thinky-level.json"),
                             ("spreadsheet", "spreadsheet-level.tsv"), ("grid", "no-ring.txt"),
                             ("pathology", "title-and-author.txt"), ("AUTO", "no-ring.txt")]:
            self.assertEqual(
                self.answer("solve", SAMPLES / sample, "--input-format", name)["steps"],
                STEPS[sample])
            self.cli("solve", SAMPLES / "automaton.dot", "--input-format", name, status=2)
        self.cli("export", SAMPLES / "no-ring.txt", "--rules", "pathology", "--format", "pp2", "-o",
                 self.folder / "out", status=2)


class Chat(FormatTest):
    def test_words_round_the_rows(self):
        for text, usual in [(DIGITS, None), (SIGNS, None), (PUUUSH, "puuush")]:
            for frame in ("```{}```", "```text\n{}\n```", "```\n{}```", "`{}`", '"{}"',
                          "Short Walk\nby someone\n\n{}\n\nhttps://example.org/level/1034",
                          "**Short Walk** by someone\n{}\nHave fun, it is a short one"):
                self.assert_rows(frame.format(text), LEVEL, warning=usual)
            for frame in ("Try this: {}", "new level:{}", "look ```{}``` and tell me", "try {}",
                          "{} good luck", "Short Walk\nhere it is: {} (by me)\nthanks"):
                self.assert_rows(frame.format(text), LEVEL, warning="is read as a row")
        self.assert_rows("**" + DIGITS.replace("\n", "**\n", 1), LEVEL)
        self.assert_rows("Try this: 4023", ["######", "#..$.#", "######"], warning="as a row")
        self.assert_rows("Try this: S.x\n.#..F", ["#######", "#..$..#", "#.#...#", "#######"],
                         warning="as a row")
        self.assert_rows("> " + DIGITS.replace("\n", "\n> "), LEVEL)
        self.assert_rows('"' + DIGITS.replace("\n", "\\r\\n") + '"', LEVEL)
        self.assert_rows("\u200b" + DIGITS.replace("\n", "\u00a0\n"), LEVEL)

    def test_words_are_kept(self):
        saved, _ = self.read(f"Short Walk\nby someone\n{DIGITS}\nhttps://example.org")
        self.assertEqual((saved["title"], saved["items"][0]["note"]),
                         ("Short Walk", "by someone\nhttps://example.org"))

    def test_numbers_are_not_rows(self):
        for text in ("Level 1000\n" + DIGITS, "Made in 2024\n" + DIGITS, DIGITS + "\n1000 steps",
                     "Steps: 1000\n" + DIGITS, "by me, 2021\n" + DIGITS):
            self.assert_rows(text, LEVEL, warning="is read as words")
        for title in ("1234", "Level 34", "Wait......", "### Room", "ROOMY1", "decade", "------"):
            self.assert_rows("\n".join([title, *OPENING]), OPENING)
        self.assert_rows("ROOM\n" + SIGNS, LEVEL)

    def test_a_number_or_a_row(self):
        self.assert_refused("My entry 1000\n" + DIGITS, "line 1", "--input-format")
        self.assert_rows("My entry 1000\n" + DIGITS, LEVEL, "--input-format", "titled-pathology")
        self.assert_rows("My entry 1000\n" + DIGITS, [LEVEL[0], "##...#", *LEVEL[1:]],
                         "--input-format", "pathology", warning="is read as a row")

    def test_a_near_row_is_named(self):
        for text, line in [("Try this: 000\n", 1), ("Here0000\n", 1), ("A title\n0o0o\n", 2)]:
            self.assert_rows(text + DIGITS, LEVEL, warning=f"line {line} is read as words")

    def test_the_line_at_fault(self):
        for text, line in [("Title\n\n4000\n\n0000\n\n00?3\n", 7), ("400\n0000\n0003\n", 1),
                           ("000\n4000\n0003\n", 1), ("4000\n0003\n00x00\n", 3),
                           ("0 0 0 0\n4000\n0003\n", 1), ("4000\n0000 here\n0003\n", 2),
                           ("Try: 0000 1110\n4000\n0003\n", 1), ("4003\n0000\n0400\n", 3),
                           ("####\nA...B\n#####\n", 1), ("#####\n\n\nA...B\n\n##?##\n", 6),
                           ("```\n#####\nA..B\n#####\n```", 3), ("S...\n.?..\n...F\n", 2)]:
            self.assert_refused(text, f"line {line}")
        self.assert_refused("  #####\n  A.?.B\n  #####\n", "line 2, column 5")

    def test_a_ring_with_a_gap(self):
        self.assert_rows("##.##\n#@.*#\n#####", ["#######", "###.###", "##...##", *["#######"] * 2],
                         warning="ring")

    def test_unrecognised(self):
        for text in ("Dear Sir.\nI was born in\n1934\nand live here.\nYours,\nA. Reader\n",
                     "call 1234 now", "name,age\nAda,36\n", '{"hello": 1}', "[1, 2]", "hello",
                     "int main (void)\n{\n  return 0;\n}\n", "# Notes\n\nSome words.\n\n- one\n",
                     '<?xml version="1.0"?>\n<svg>\n</svg>\n'):
            self.assert_refused(text, "not recognised", "Pathology", "PP2", "puuush")


class Readers(FormatTest):
    def test_sokoban(self):
        for text, name, moves in [
            ("#####\n#@$.#\n#####", "a", "R"), ("######\n#@-$.#\n######", "a", "RR"),
            ("#####\n#   #\n#+$ #\n#####", "a", "URRDL"), ("5#|#@$.#|5#", "short.SOK", "R"),
            ("; 1\n\n  ####\n###  #\n#@$ .#\n######\nTitle: One\n", "a", "RR"),
            ("Try: ######\n#@$ .#\n######", "a", "RR"), ("#####\n#pb.#\n#####", "a.sok", "R"),
            ("#####\r\n\r\n#@$.#\r\n\r\n#####", "a.xsb", "R"),
            ("> ######\n> #@$ .#\n> ######", "a", "RR"),
            ("#,#,#,#,#,#\n#,@,,$,.,#\n#,#,#,#,#,#", "a", "RR"),
        ]:
            self.assertEqual(self.answer("solve", self.write(text, name))["moves"], moves, text)
        stuck = self.write("#####\n#@.$#\n#####", "a.xsb")
        self.assertFalse(self.answer("solve", stuck, status=1)["solvable"])
        self.assert_refused("####\n###  #\n#@$ .#\n######", "gap", "line 1")
        self.assert_refused("; 1\n#####\n#.$ #\n#####", "agent", "line 2", name="a.xsb")

        many = self.write("".join(f"; n{n}\n{'#' * (n + 5)}\n#@{' ' * n}$.#\n{'#' * (n + 5)}\n\n"
                                  for n in range(40)), "set.txt")
        self.assertEqual(self.answer("solve", many, "level 8")["steps"], 8)
        self.assertEqual(self.read(many.read_text())[0]["items"][7]["note"], "n7")
        self.assert_rows("######\n#@$.*#\n######", ["######", "#.$..#", "######"],
                         warning="Sokoban")

    def test_sokopath(self):
        for name, steps in [("sokopath-box-on-goal.txt", 2), ("sokopath-start-on-goal.txt", 7)]:
            done = self.cli("solve", SAMPLES / name, "--rules", "sokopath", "--json")
            self.assertEqual((json.loads(done.stdout)["steps"], done.stderr), (steps, ""))
            record = {"data": (SAMPLES / name).read_text().strip(), "gameId": "sokopath"}
            self.assertEqual(self.answer("solve", self.write(record))["steps"], steps)

    def test_sokopath_is_never_written(self):
        for name in ("sokopath-box-on-goal.txt", "sokopath-start-on-goal.txt"):
            done = self.cli("export", SAMPLES / name, "--format", "pathology", "-o",
                            self.folder / "out", status=2)
            self.assertIn("no sign", done.stderr)
            self.assertFalse((self.folder / "out").exists())

    def test_psychopath(self):
        for name, author in [("Walk", "me"), ("2112", "117"), ("0000", "4"), ("Walk", ""), ("", ""),
                             ("#.$.", "a, b, c")]:
            self.assert_rows(f"{name}\n{author}\n6\n4\n4\n{DIGITS}\n", LEVEL)
        self.assert_refused(f"Walk\nme\n6\n5\n4\n{DIGITS}", "line 4", "5 columns")
        self.assert_refused(f"Walk\nme\n6\n4\n3\n{DIGITS}", "line 5", "3 rows")
        self.assertIn("rows", self.cli("solve", self.write("ww)1\n1\n3\n1\n0\n)\n3\n13\n)*9&"),
                                       "--input-format", "psychopath", status=2).stderr)
        self.assert_refused(f"Walk\nme\n6\n4\n5\n{DIGITS}\n000", "line 10")
        self.assert_refused(f"Walk\nme\n6\n4\n5\n{DIGITS}\n0050", "line 10", "“5”", "Psychopath")

    def test_pp2(self):
        code = "size:10,40,3,2 block:1,0 char:0,0 movable:2,1 winspace:2,1"
        for text in (code, code.replace(" ", "\n"), f"Try this: `{code}`\nhttps://example.org"):
            self.assert_rows(text, ["#####", "#.#.#", "#..$#", "#####"])
        self.assertEqual(self.read(code)[0]["items"][0]["goals"], [[2, 3]])
        self.assertIn("“mova”", self.read(code + " mova")[1])
        for more, phrase in [("ice:0,1", "no such tile"), ("block:1,", "two numbers"),
                             ("movable:3,0", "outside"), ("char:0,1", "second start"),
                             ("block:0,0", "already"), ("movable:1,0", "already"),
                             ("blo ck:0,1", "“blo”"), (code, "second level")]:
            self.assert_refused(f"{code}\n{more}", "line 2", phrase)

    def test_puuush(self):
        self.assert_rows("  s\n#X|-\nf", ["######", "#....#", "##$ji#", "#....#", "######"],
                         warning="“pathology” is assumed")
        self.assert_rows("S#F\n\n###", ["#####", "#.#.#", "#...#", "#####", "#####"],
                         warning="blank lines")
        self.assertEqual(self.read("S#F")[0]["items"][0]["rules"], "push-1f")
        self.assertIn("walls are fixed", self.read("S#F", "--rules", "push-2")[1])
        for sign in "^>vV<":
            self.assert_refused(f"S..\n.{sign}F", "line 2, column 2", f"“{sign}”", "one-way floor")
        self.assert_rows("#####\nS...F\n#####", ["#####", "S...F", "#####"])

    def test_thinky(self):
        record = {"_id": "1", "name": "Walk", "data": DIGITS, "width": 4, "height": 4}
        self.assert_rows(record, LEVEL)
        self.assertEqual([item["name"] for item in self.read(json.dumps([record] * 3))[0]["items"]],
                         ["Walk", "Walk 2", "Walk 3"])
        self.assert_rows(f"Look:\n```json\n{json.dumps(record)}\n```\nhttps://example.org", LEVEL)
        self.assert_refused("Look: " + json.dumps({**record, "gameId": "go"}), "“go”")
        self.assert_refused("\n" + json.dumps([{**record, "leastMoves": 6}] * 2)[:-9], "line 2")
        self.assertIn("Sokopath", self.read({**record, "data": DIGITS[:-1] + "K"})[1])
        for change, phrase in [({"gameId": "go"}, "“go”"), ({"height": 3}, "“height”"),
                               ({"data": "oops\n" + DIGITS}, "line 1")]:
            self.assert_refused({**record, **change}, phrase)

    def test_gadgetify_accepting_states(self):
        path = self.write({**TOGGLE, "acceptingStates": [1]})
        gadget = self.answer("synth", path)
        self.assertEqual((gadget["states"], gadget["unfinished"], gadget["broken"]), (2, [0], []))
        again = json.loads(self.export(path, "--format", "gadgetify", to="out").read_text())
        self.assertEqual(again["acceptingStates"], [1])

    def test_gadgetify_console(self):
        one = json.dumps(TOGGLE, indent=1)
        lost = json.dumps({**TOGGLE, "acceptingStates": [7]})
        saved, warnings = self.read(f"Processing level 1.\n{one}\n= 1-Toggle\n{lost}\n{one}")
        self.assertEqual([item["name"] for item in saved["items"]], ["Level 1", "Level 1 2"])
        self.assertIn(f"line {one.count(chr(10)) + 4} is left out", warnings)
        line = json.dumps(TOGGLE)
        self.assert_refused(f"Level 1.\n{line}\nLevel 2.\n{line[:-1]}", "line 4")
        self.assert_refused("Level 1.\n" + line.replace(']], "1"', ']]}}, "1"'), "line 2")

    def test_bosboom(self):
        saved, warnings = self.read(
            "# a list\ngadgets:\n  door:\n    uedges: &both\n    - [0, 0, 3, 1]\n"
            "    dedges: [[1, 1, 2, 1]]\n    state-names: {0: open, 1: shut}\n    pragma: x\n"
            "  twin: {uedges: *both, state-names: [a, a]}\naliases: {gate: door}\n")
        door, twin = saved["items"]
        self.assertEqual(door, gadget("door", ["0", "1", "2", "3"], [
            ["open", "0", "3", "shut"], ["shut", "3", "0", "open"], ["shut", "1", "2", "shut"]]))
        self.assertEqual(twin["transitions"], [["0", "0", "3", "1"], ["1", "3", "0", "0"]])
        self.assertIn("line 9: two states", warnings)
        head = "gadgets:\n  a:\n    dedges: [[0, 0, 1, 0]]\n"
        self.assertIn("did you mean “uedges”", self.read(head + "    uedge: []")[1])
        for more, phrase in [("    uedges: [[0, 1, 0]]", "an edge"), ("    dedges: []", "repeated"),
                             ("    uedges: [[0, 1.5, 0, 0]]", "whole"), ("  a: {}", "repeated"),
                             ("    uedges: [[0, 999, 0, 0]]", "limit"), ("  b: {}", "needs"),
                             ("    uedges: [[0, 1, 0, 0]\n  b: 1", "faulty"), ("    <<: {}", "<<"),
                             ("---\n" + head, "second"), ("  b: " + "[" * 100_000, "nesting")]:
            self.assert_refused(head + more, "line 4", phrase)

    def test_spreadsheets(self):
        def sheet(text, between=",", cell="{}", row="{}"):
            return "".join(row.format(between.join(map(cell.format, line))) + "\n"
                           for line in text.split("\n"))

        for text in (DIGITS, SIGNS):
            for saved in (sheet(text), sheet(text, "\t"), "sep=;\n" + sheet(text, ";"),
                          sheet(text, cell='"{}"'), sheet(text, ", "),
                          "Short Walk,,,,,\n,,,,,\n" + sheet(text, row=",{},") + ",,,,,\n"):
                self.assert_rows(saved, LEVEL)
            self.assert_rows(sheet(text).replace("0", "").replace(".", ""), LEVEL[:1] + LEVEL[2:],
                             warning="empty rows and columns round the tiles are left out")
            self.assert_rows("A,B,C,D\n" + sheet(text), LEVEL, warning="headings")
            self.assert_rows(",0,1,2,3\n" + "".join(
                f"{y},{line}\n" for y, line in enumerate(sheet(text).split())), LEVEL,
                warning="headings")
        self.assert_rows(sheet(DIGITS, cell="{}.0"), LEVEL)
        self.assert_refused("#,#,#,remarks\nA,.,B,the hallway\n#,#,#,a wall\n", "“remarks”")
        self.assert_rows("1,2,3\n4,0,0", ["#####", "##$.#", "#...#", "#####"])
        self.assert_rows("4,1,3\n,,\n,1,1\n", ["#####", "#.#.#", "#...#", "#.###", "#####"],
                         warning="read as floor")
        self.assert_refused("4,0,0\n0,22,3\n", "line 2, column 2", "“22”")
        self.assert_refused("4,0,0\n0,3\n0,0,0\n", "line 2", "same length")


ONE = "#####\n#@$.#\n#####"
TWO = "######\n#@$ .#\n######"
ONE_ROWS = ["#####", "#.$.#", "#####"]
GAME = ("OBJECTS\nBackground\nblack\nWall\ngray\nPlayer\nblue\nGoal\ngreen\n\n"
        "LEGEND\n. = Background\n` = Wall\nP = Player\nG = Goal\n\nSOUNDS\n\n"
        "COLLISIONLAYERS\nBackground\nGoal\nPlayer, Wall\n\nRULES\n\n"
        "WINCONDITIONS\nSome Player on Goal\n\nLEVELS\n\n")


class Fences(FormatTest):
    def test_backticks_are_tiles(self):
        for rows in ([".P..", "```.", ".G.."], [".P.", "```", ".G."], ["```", "PG.", "```"],
                     ["```P", "G```"], ["PG`"]):
            for frame in ("{}", "{}\n", "```\n{}\n```", "```puzzlescript\n{}\n```\n", "```{}```",
                          "````\n{}\n````", "(\n```\n)\n{}", "title a ```\n{}"):
                with self.subTest(rows=rows, frame=frame):
                    saved, warnings = self.read(frame.format(GAME + "\n".join(rows)))
                    self.assertEqual((saved["items"][1]["rows"], warnings), (rows, ""))

    def test_words_round_a_game(self):
        saved, warnings = self.read(f"Try it:\n```\n{GAME}P.G\n```\nHave fun")
        self.assertEqual([item.get("rows") for item in saved["items"]], [None, ["P.G"]])
        self.assertIn("outside the code fence, as on line 1", warnings)
        self.assert_refused(f"Try it:\n```\n{GAME}P?G\n```", f"line {GAME.count(chr(10)) + 3}")

    def test_a_level_that_is_a_text_grid_too(self):
        game = GAME.replace("`", "#") + "#####\nP...G\n#####"
        self.assertEqual(self.read(game)[0]["items"][0]["kind"], "game")

    def test_a_backslash_in_words(self):
        self.assertEqual(self.read("By me\\nFree to copy\n" + DIGITS)[0]["title"],
                         "By me\\nFree to copy")
        self.assertEqual(self.answer("solve", self.write(ONE.replace("\n", "\\n")))["steps"], 1)


class Collections(FormatTest):
    def notes(self, text, name="set.sok"):
        saved, warnings = self.read(text, name=name)
        self.assertEqual(warnings, "")
        return [item.get("note") for item in saved["items"]]

    def test_boards(self):
        for text, steps in [("7#|#@$2-.#|#2(-#)-#|7#|", 3), ("2(2(#)#)|#pb-.#\n6#", 2),
                            ("6#|#@$-.#\n#4-#|6#", 2), (" # #\n# #\n-\n" + TWO, 2),
                            (TWO + "\n__\n #\n\n# #\n***\n# #", 2), ("###B#\n#pb.#\n#####", 1),
                            ("-####\n-#p-#\nB#-b#\n-#-.#\n-####", 2),
                            (f"{ONE}\nComment:\n{TWO}\nComment-End:", 1),
                            (f"{{a}} b\\n2024\\n#####\n\n{ONE}", 1)]:
            with self.subTest(text):
                done = self.cli("solve", self.write(text, "a.sok"), "--json")
                self.assertEqual((json.loads(done.stdout)["steps"], done.stderr), (steps, ""))
        self.assertEqual(self.answer("solve", self.write("3#2#|#pb.#|5#", "pasted"))["steps"], 1)

    def test_titles_and_notes(self):
        for text in (f"Title: A\n{ONE}\n\nTitle: C\n{TWO}", f"Title: A\n{ONE}\nTitle: C\n{TWO}",
                     f"{ONE}\nTitle: A\n{TWO}\nTitle: C", f"A\n{ONE}\nC\n{TWO}",
                     f"Title: Set\n\n1\n{ONE}\nTitle: A\n\n2\n{TWO}\nTitle: C",
                     f"; A\n\n{ONE}\n\n; C\n\n{TWO}", f"{ONE}\n; A\n\n{TWO}\n; C",
                     f"A\n\n{ONE}\n\nSolution 1/1\nR\n\nC\n\n{TWO}\n\nSolution\n2R\nTime: 1",
                     f"{ONE}\nTitle: A\n-----\n{TWO}\nTitle: C"):
            for name in ("set.sok", "set.txt"):
                with self.subTest(text, name=name):
                    self.assertEqual(self.notes(text, name), ["A", "C"])
        self.assertEqual(self.notes(f"{ONE}\n-----\n{TWO}"), [None, None])
        saved, _ = self.read(f":: # a remark ::\nCollection: Set\nAuthor: Me\nFree\\nto copy\n\n"
                             f"A\n{ONE}\nAuthor: You\nComment: Easy\n\n{TWO}", name="set.sok")
        self.assertEqual([saved["title"], saved["credit"], saved["note"]],
                         ["Set", "Me", "Free\\nto copy"])
        self.assertEqual([item.get("note") for item in saved["items"]],
                         ["A\nAuthor: You\nEasy", None])

    def test_a_bad_level_keeps_its_number(self):
        for bad, phrase in [("## ##\n#@$.#\n#####", "gap"), ("#####\n @$.#\n#####", "gap"),
                            ("#####\n#.$ #\n#####", "agent"), ("#####\n#@$.@#\n#####", "agent"),
                            ("######\n#@$x.#\n######", "line 6: “x”"), ("5#|#2(@$.#|5#", "bracket"),
                            ("99(99(99(99#)))|#@$.#", "too great"), ("5#|#@$.#|5000#", "4096")]:
            with self.subTest(bad):
                saved, warnings = self.read(f"{ONE}\n\n{bad}\n\n{TWO}", name="set.xsb")
                self.assertEqual([item["name"] for item in saved["items"]], ["level 1", "level 3"])
                self.assertIn("level 2, at line 5, is left out", warnings)
                self.assertIn(phrase, warnings)

    def test_a_long_collection(self):
        text = "".join(f"; {n}\n{ONE}\nAuthor: Me\n\n" for n in range(3500))
        self.assertEqual(self.notes(text, "set.txt")[-1], "3499\nAuthor: Me")

    @staticmethod
    def xml(title="Set", head="", rows=ONE.split(), prefix=""):
        rows = "".join(f"<L>{row}</L>\n" for row in rows)
        text = (f'<SokobanLevels xmlns:s="urn:s"><Title>{title}</Title>\n'
                f'<LevelCollection Copyright="Me"><Level Id="A">\n{rows}</Level>\n'
                "</LevelCollection></SokobanLevels>")
        return head + re.sub(r"(</?)(?=\w)", r"\1" + prefix, text)

    def assert_xml(self, contents, title):
        with self.subTest(contents):
            saved, warnings = self.read(contents, name="set.slc")
            self.assertEqual((saved["title"], saved["credit"], warnings), (title, "Me", ""))
            self.assertEqual([(item["rows"], item["note"]) for item in saved["items"]],
                             [(ONE_ROWS, "A")])

    def test_xml_encodings(self):
        for declared, used, title in [
            ("ISO-8859-1", "latin-1", "Café"), ("iso-8859-1", "cp1252", "“Ã©”"),
            ("windows-1252", "cp1252", "€"), ("windows-1251", "cp1251", "Склад"),
            ("Shift_JIS", "shift_jis", "倉庫番"), ("UTF-16", "utf-16", "倉"),
            ("UTF-16", "utf-16-be", "é"), ("UTF-16", "utf-8", "é"), ("UTF-16", "utf-8", "éa"),
            ("ISO-8859-1", "utf-8-sig", "é"), ("unheard-of", "utf-8", "é"),
        ]:
            head = f"<?xml version='1.0' encoding='{declared}'?>\n"
            self.assert_xml(self.xml(title, head).encode(used), title)

    def test_xml_syntax(self):
        doctype = ('<!DOCTYPE SokobanLevels SYSTEM "none.dtd" [\n<!ENTITY w "#">\n'
                   '<!ENTITY wall "&w;&w;###"><!ELEMENT L (#PCDATA)>]>\n')
        self.assert_xml(self.xml("&lt;&#233;&amp; & &what; ```\n"), "<é& & &what; ```")
        self.assert_xml(self.xml("<![CDATA[<&amp;>]]>", prefix="s:"), "<&amp;>")
        self.assert_xml(self.xml(head=doctype, rows=["&wall;", "#@<!-- x -->$<![CDATA[.]]>&#35;",
                                                     "5#"]), "Set")
        self.assert_xml(f"```xml\n{self.xml(head='<!-- <Level> -->')}\n```", "Set")
        laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 9}">' for n in range(30))
        self.assert_refused(self.xml(head=f'<!DOCTYPE a [<!ENTITY e0 "#">{laughs}]>',
                                     rows=["&e30;"]), "“&”")
        self.assert_refused(self.xml()[:-9], "XML", "line 7")
        self.assert_refused(self.xml(rows=["#####", "#@<b/>$.#", "#####"]), "line 4")
        bad = "<Level><L>#?</L></Level>"
        saved, warnings = self.read(self.xml().replace("<Level ", bad + "<Level "))
        self.assertEqual(saved["items"][0]["name"], "level 2")
        self.assertIn("level 1, at line 2, is left out", warnings)


def decomposed(text):
    return unicodedata.normalize("NFD", text)


class NormalForms(FormatTest):
    def test_one_name_in_two_forms(self):
        for declare, use in [(str, decomposed), (decomposed, str)]:
            path = self.write(project(
                gadget(declare("é"), [declare("Å"), "B"], [
                    [declare("ö"), use("Å"), "B", "x"], ["x", "B", use("Å"), use("ö")]]),
                system(declare("ü"), [declare("Å"), "B"], {declare("ñ"): use("é")},
                       [[use("Å"), use("ñ.Å")], ["B", use("ñ.B")]], implements=use("é"),
                       positions={use("ñ"): [0, 0, 0, 0]})))
            self.assertEqual(self.answer("synth", path, use("é"))["states"], 2)
            self.assertTrue(self.answer("verify", path, use("ü"))["items"][0]["holds"])
            self.cli("solve", path, use("ü"), "--from", use("Å"), "--to", "B")
            self.export(path, use("ü"), "--view", "witness", "--sequence", use("Å->B"), to="w.svg")
        self.cli("synth", self.write("\n".join(OPENING), decomposed("é.txt")), "é")

    def test_twins_open_whole(self):
        twins = ["é", decomposed("é")]
        hall = ["###", "A.B", "###"]
        for items in ([grid(twins[0]), grid(twins[1], hall)],
                      [gadget("g", twins, [["0", *twins, "0"]])],
                      [grid(), system("s", [], dict.fromkeys(twins, "room"), [])]):
            saved, warnings = self.read(project(*items))
            self.assertEqual(saved, project(*items))
            self.assertIn("normal form", warnings)
        path = self.write(project(grid(twins[0]), grid(twins[1], hall)))
        self.assertEqual([self.answer("synth", path, name)["states"] for name in twins], [2, 1])


if __name__ == "__main__":
    unittest.main()
