"""Every figure format, read back by another program."""

import json
import shutil
import unittest
from xml.etree import ElementTree

from PIL import Image, ImageChops

from support import (CLASSICS, FLAWED, LEVELS, PROOF, CliTest, gadget, project, system, tool)

FIGURES = [
    (PROOF, "diode"),
    (PROOF, "self-closing door", "--postselect"),
    (PROOF, "4-block ejector"),
    (PROOF, "diode room", "--view", "grid"),
    (PROOF, "diode room", "--view", "grid", "--sequence", "B->A", "--step", "9"),
    (PROOF, "hallway cutoff", "--view", "system"),
    (FLAWED, "diode without a check", "--view", "witness"),
    (LEVELS, "bridge", "--view", "witness"),
    (PROOF, "--view", "map"),
    (PROOF, "--view", "proof", "--slide", "25"),
]
AWKWARD = ['<b>&amp;"', "\\N\\input{x}", "$%#_^~{}]", "Ωδός門"]


def texts(path):
    return [node.text for node in ElementTree.parse(path).iterfind(".//{*}text")]


class Formats(CliTest):
    def awkward_project(self):
        first, second, state, name = AWKWARD
        return self.write(project(
            gadget(name, [first, second], [[state, first, second, name]], note=first + second),
            system("outer" + state, [first, second], {state: name},
                   [[first, f"{state}.{first}"], [second, f"{state}.{second}"]], implements=name),
            title=first))

    def latex(self, *figures):
        for figure in figures:
            tool("pdflatex", "-no-shell-escape", "-halt-on-error", figure.name, cwd=self.folder)
        texts = [tool("pdftotext", figure.with_suffix(".pdf"), "-") for figure in figures]
        self.assertEqual([text.count("\f") for text in texts], [1] * len(figures))
        return "".join(texts)

    def test_svg(self):
        path = self.export(PROOF, "diode", to="diode.SVG")
        classes = {node.get("class") for node in ElementTree.parse(path).iter()}
        self.assertLessEqual({"state broken", "state checked", "label"}, classes)
        self.assertLessEqual({"A → B", "B → A", "A ↔ B", "I → O"}, set(texts(path)))
        self.assertRegex(" ".join(texts(self.export(PROOF, "ejector end", to="a.svg"))),
                         r"\(\w, □\) → \(\w, ■\)")

    def test_pictures_agree_and_are_cropped(self):
        for figure in FIGURES[:-1]:
            with self.subTest(figure):
                png = Image.open(self.export(*figure, to="a.png")).convert("RGB")
                white = Image.new("RGB", png.size, "white")
                left, top, right, bottom = ImageChops.difference(png, white).getbbox()
                self.assertEqual(png.getpixel((0, 0)), (255, 255, 255))
                self.assertLess(max(left, top, png.width - right, png.height - bottom), 50)

                tool("rsvg-convert", "-w", png.width, "-h", png.height, "-o", self.folder / "b.png",
                     self.export(*figure, to="a.svg"))
                tool("pdftoppm", "-png", "-singlefile", "-scale-to-x", png.width, "-scale-to-y",
                     png.height, self.export(*figure, to="a.pdf"), self.folder / "c")
                for name in ("b.png", "c.png"):
                    other = Image.open(self.folder / name).convert("RGB")
                    shades = ImageChops.difference(png, other).convert("L").reduce(6).histogram()
                    self.assertLess(sum(shades[90:]) / sum(shades), 0.01, name)

    @unittest.skipUnless(shutil.which("pdflatex"), "needs pdflatex")
    def test_tikz(self):
        text = self.latex(*(self.export(*figure, to=f"figure{number}.tex")
                            for number, figure in enumerate(FIGURES)))
        self.assertIn("broken", text)

    def test_dot(self):
        graph = json.loads(tool("dot", "-Tjson0", self.export(PROOF, "diode", to="a.dot")))
        self.assertEqual(len(graph["edges"]), 4 + 1)
        whole = self.export(CLASSICS, "proto-precursor", to="b.dot")
        self.assertEqual(int(tool("gc", "-n", whole).split()[0]), 470 + 1)

    def test_names_stay_text(self):
        path = self.awkward_project()
        label = f"{AWKWARD[0]} → {AWKWARD[1]}"
        self.assertLessEqual({label, *AWKWARD[2:]},
                             set(texts(self.export(path, AWKWARD[3], to="a.svg"))))
        tool("dot", "-Tsvg", "-o", self.folder / "b.svg", self.export(path, AWKWARD[3], to="a.dot"))
        self.assertLessEqual({label, *AWKWARD[2:]}, set(texts(self.folder / "b.svg")))
        report = tool("pdftotext", self.export(path, "--view", "proof", to="a.pdf"), "-")
        self.assertIn(AWKWARD[0] + AWKWARD[1], report)

    @unittest.skipUnless(shutil.which("pdflatex"), "needs pdflatex")
    def test_names_stay_text_in_tex(self):
        path = self.awkward_project()
        text = self.latex(self.export(path, AWKWARD[3], to="a.tex"),
                          self.export(path, "outer" + AWKWARD[2], "--view", "system", to="b.tex"))
        self.assertIn("input{x}", text)

    def test_report(self):
        text = tool("pdftotext", self.export(PROOF, "--view", "proof", to="a.pdf"), "-")
        self.assertEqual(text.count("\f"), 24)
        for phrase in ("Verified by the program", "Assumed", "Cited, not checked", "DeStefano"):
            self.assertIn(phrase, text)

    def test_report_shows_failures_and_unknowns(self):
        text = tool("pdftotext", self.export(FLAWED, "--view", "proof", to="a.pdf", status=1), "-")
        self.assertIn("diode without a check: fails", text)
        text = tool("pdftotext", self.export(PROOF, "--view", "proof", "--max-memory", 1,
                                             to="b.pdf", status=3), "-")
        self.assertIn("precursor: unknown", text)
        self.assertIn("Not established", text)

    def test_everything(self):
        names = [path.name for path in self.export(PROOF, "--view", "all", to="all").iterdir()]
        self.assertGreater(len(names), 50)
        self.assertEqual(len([name for name in names if name.endswith(".pdf")]), 1)
        figures = [name for name in names if name.endswith(".svg")]
        self.assertGreaterEqual(len(figures), 50)
        for name in figures:
            self.assertTrue(texts(self.folder / "all" / name), name)

    def test_a_name_is_no_path(self):
        path = self.write(project(gadget("../x", ["A", "B"], [["0", "A", "B", "0"]])))
        self.export(path, "--view", "all", to="all")
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["all", "input.json"])


if __name__ == "__main__":
    unittest.main()
