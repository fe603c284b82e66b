"""Files as people save them, files that are wrong, and other programs' files."""

import json
import os
import unittest

from support import (LEVELS, OPENING, PROOF, SOURCE, CliTest, gadget, grid, project, resavings,
                     system)

DIODE = gadget("diode", ["A", "B"], [["0", "A", "B", "0"]])
GRID_TEXT = "\n".join(OPENING) + "\n"
LEVEL_TEXT = "402030\n000000\n"


class Forgiving(CliTest):
    def test_resaved(self):
        for verb, text in [
            ("synth", GRID_TEXT),
            ("solve", LEVEL_TEXT),
            ("synth", json.dumps(project(grid("Ωδός 門")), indent=1, ensure_ascii=False)),
            ("synth", (SOURCE / "tests/cases/gadgetify-export.json").read_text()),
        ]:
            expected = self.answer(verb, self.write(text, "room.txt"))
            for contents in resavings(text):
                with self.subTest(contents[:40]):
                    self.assertEqual(self.answer(verb, self.write(contents, "room.txt")), expected)

    def test_letter_case(self):
        self.assertEqual(self.answer("synth", self.write(GRID_TEXT, "a.TXT"), "--rules", "PUSH-1F"),
                         self.answer("synth", self.write(project(grid("a", rules="Push-1f")))))

    def test_title(self):
        path = self.write("My first room\n" + GRID_TEXT, "room.txt")
        saved = json.loads(self.export(path, "--format", "project", to="out").read_text())
        self.assertEqual((saved["title"], saved["items"][0]["rows"]), ("My first room", OPENING))

    def test_unknown_field(self):
        done = self.cli("verify", self.write(project(DIODE, grid(implement="diode"))))
        self.assertIn("did you mean “implements”", done.stderr)

    def test_a_faulty_item_spares_the_rest(self):
        path = self.write(project(DIODE, system("loose", ["A"], {}, [["A", "p.B"]])))
        self.assertIn("loose", self.cli("synth", path, "diode").stderr)
        self.cli("verify", path, status=2)


class Strict(CliTest):
    def assert_refused(self, contents, *phrases):
        with self.subTest(phrases):
            message = self.cli("verify", self.write(contents, "bad file"), status=2).stderr
            for phrase in ("bad file", *phrases):
                self.assertIn(phrase, message)

    def test_grids(self):
        self.assert_refused("#####\nA...B\n####\n", "line 3", "same length")
        self.assert_refused("#####\nA.?.B\n#####\n", "line 2", "unknown tile “?”")
        self.assert_refused("#####\nA...A\n#####\n", "repeated")
        self.assert_refused("#####\n#.A.#\n#####\n", "outer ring")
        self.assert_refused(b"#####\nA.\xe9.B\n#####\n", "line 2", "UTF-8")
        self.assert_refused("", "empty")
        self.assert_refused("400\n000\n", "no exit")

    def test_json(self):
        text = json.dumps(project(grid()), indent=1)
        self.assert_refused(text.replace('"kind"', '"name": "x", "kind"'), "line 7", "repeated")
        self.assert_refused(text + text, "more text")
        self.assert_refused(text[:-9], "ends before")
        self.assert_refused(text.replace('"room"', "'room'"), "double quotes")
        self.assert_refused(text.replace("room", "ro\\u0000om"), "escape")
        self.assert_refused(text.replace("room", "\\ud800"), "escape")

    def test_projects(self):
        self.assert_refused({**project(), "version": 3}, "newer")
        self.assert_refused({**project(), "version": "1"}, "“version”")
        self.assert_refused(project(grid(), grid()), "“room”", "repeated")
        self.assert_refused(project(grid(rows="###")), "“room”", "list of strings")
        self.assert_refused(project(grid(implements="dioed"), DIODE), "did you mean “diode”")
        self.assert_refused(project(grid(kind="gird")), "did you mean “grid”")
        self.assert_refused(project(grid(check=["A", "Z"])), "“Z”")
        self.assert_refused(project(grid(rules="pull?-1", blocks={"A": "in"})), "exactly")
        self.assert_refused(project(gadget("g", ["A", "A"], [["0", "A", "A", "0"]])), "“A”")
        self.assert_refused(project(DIODE, system("s", ["A"], {"p": "diode"}, [["A", "p.C"]])),
                            "“s”", "nowhere", "p.C")
        self.assert_refused(project(system("s", [], {"p": "t"}, []),
                                    system("t", [], {"p": "s"}, [])), "cycle")

    def test_limits(self):
        self.assert_refused('{"a": ' + "[" * 100_000, "nesting", "limit")
        self.assert_refused(b" " * (65 << 20), "64 MiB")
        self.assert_refused(project(grid(rows=["#" * 4097] * 3)), "limit")
        self.assert_refused(project(system("s", [f"p{i}" for i in range(257)], {}, [])), "limit")
        self.assert_refused(
            project(DIODE, system("s", [], {f"p{i}": "diode" for i in range(20_001)}, [])), "limit")
        self.assert_refused(self.tower(2001), "deeper")

    def tower(self, depth):
        return project({**DIODE, "name": "0"}, *(
            system(str(i + 1), ["A", "B"], {"p": str(i)}, [["A", "p.A"], ["B", "p.B"]])
            for i in range(depth)))

    def test_just_below_the_depth_limit(self):
        self.assertEqual(self.answer("synth", self.write(self.tower(1999)), "1999")["transitions"],
                         [[0, "A", "B", 0]])

    def test_two_readings(self):
        path = self.write("2024\n" + LEVEL_TEXT)
        self.assertEqual(self.answer("solve", path, "--input-format", "titled-pathology")["steps"],
                         4)
        self.assertIn("--input-format", self.cli("solve", path, status=2).stderr)


class Saving(CliTest):
    def test_every_format_version_opens_whole(self):
        paths = list((SOURCE / "tests/formats").glob("*.gadgetry"))
        self.assertTrue(paths)
        for path in paths:
            self.assertEqual(self.export(path, "--format", "project", to="out").read_bytes(),
                             path.read_bytes())
            self.assertTrue(self.answer("verify", path, "opening")["items"][0]["holds"])

    def test_unknown_order(self):
        path = SOURCE / "tests/files/gadgetify-parallel.json"
        self.assertNotIn("crossover", self.cli("synth", path).stdout)
        saved = json.loads(self.export(path, "--format", "project", to="out").read_text())
        self.assertEqual((saved["version"], saved["items"][0]["unknown_order"]), (2, True))

        saved["items"][0]["unknown_order"] = False
        self.assertIn("This is a crossover", self.cli("synth", self.write(saved)).stdout)
        for path in (self.write(saved), SOURCE / "tests/cases/gadgetify-export.json"):
            again = self.export(path, "--format", "project", to="out").read_text()
            self.assertEqual(json.loads(again)["version"], 1)
            self.assertNotIn("unknown_order", again)

    def test_pathology_both_ways(self):
        text = "4205A3\n067891\nBCDEFG\nHIJ000\n"
        saved = self.export(self.write(text), "--format", "project", to="saved")
        self.assertEqual(self.export(saved, "--format", "pathology", to="out").read_text(), text)
        self.assertEqual(
            self.answer("solve", self.export(LEVELS, "bridge", "--format", "pathology", to="b")),
            self.answer("solve", LEVELS, "bridge"))

    def test_gadgetify_both_ways(self):
        def behaviour(*words):
            found = self.answer("synth", *words)
            number = {port: index for index, port in enumerate(found["ports"])}
            moves = sorted((number[a], number[b], s, t) for s, a, b, t in found["transitions"])
            order = [0]
            for state in order:
                order += [t for t in dict.fromkeys(t for _, _, s, t in moves if s == state)
                          if t not in order]
            return {(order.index(s), a, b, order.index(t)) for a, b, s, t in moves}

        for item in ("weak merged closing", "self-closing door"):
            path = self.export(PROOF, item, "--format", "gadgetify", to="out.json")
            expected = behaviour(PROOF, item)
            self.assertTrue(expected)
            self.assertEqual(behaviour(path), expected)
        done = self.cli("export", PROOF, "ejector end", "--format", "gadgetify", "-o",
                        self.folder / "blocks", status=2)
        self.assertIn("passes no blocks", done.stderr)

    def test_mode_is_kept(self):
        for mode in (0o600, 0o666, 0o775):
            for name, options in [("out.json", ["--format", "project"]), ("out.svg", [])]:
                self.write("old", name).chmod(mode)
                saved = self.export(self.write(GRID_TEXT), *options, to=name, umask=0o077)
                self.assertEqual(saved.stat().st_mode & 0o7777, mode)
                self.assertNotEqual(saved.read_text(), "old")

    def test_links_are_written_through(self):
        path = self.write(GRID_TEXT)
        (self.folder / "a/b").mkdir(parents=True)
        for link, target in [("first", "short/second"), ("short", "a/b"), ("a/b/second", "../end"),
                             ("loop", "loop"), ("lost", "no/folder"), ("figures", "a/figures")]:
            (self.folder / link).symlink_to(target)
        for _ in ("dangling", "there"):
            self.assertTrue(self.export(path, "--format", "grid", to="first").is_symlink())
            self.assertEqual((self.folder / "a/end").read_text(), GRID_TEXT)
            self.write("old", "a/end")
        for link in ("loop", "lost"):
            self.assertTrue(self.export(path, "--format", "grid", to=link, status=2).is_symlink())
        self.export(path, "--view", "all", to="figures")
        self.assertTrue((self.folder / "a/figures/report.pdf").exists())

    def test_no_layout_plugin(self):
        (self.folder / "plugins").mkdir()
        bare = {**os.environ, "GVBINDIR": str(self.folder / "plugins")}
        path = self.write(GRID_TEXT)
        for view in (["gadget"], ["map"], ["proof"], ["proof", "--slide", 1], ["all"]):
            done = self.cli("export", path, "--view", *view, "-o", self.folder / "out.pdf",
                            status=2, env=bare)
            self.assertIn("layout plugin", done.stderr)
            self.assertFalse((self.folder / "out.pdf").exists())
        self.export(path, to="out.dot", env=bare)
        self.export(path, "--view", "grid", to="out.svg", env=bare)

    def test_export_spares_its_input(self):
        path = self.write(GRID_TEXT, "room.svg")
        self.cli("export", path, "-o", path, status=2)
        self.assertEqual(path.read_text(), GRID_TEXT)


if __name__ == "__main__":
    unittest.main()
