"""Every figure format, read back by another program."""

import json
import re
import unittest
from xml.etree import ElementTree

from PIL import Image, ImageChops

from support import (CLASSICS, FLAWED, GAMES, LEVELS, PROOF, SOURCE, CliTest, gadget, grid, project,
                     system, tool)

FIGURES = [
    (PROOF, "diode"),
    (PROOF, "self-closing door", "--postselect"),
    (PROOF, "4-block ejector"),
    (PROOF, "1-toggle", "--view", "boxes"),
    (PROOF, "diode room", "--view", "grid"),
    (PROOF, "diode room", "--view", "grid", "--sequence", "B->A", "--step", "9"),
    (PROOF, "hallway cutoff", "--view", "system"),
    (FLAWED, "diode without a check", "--view", "witness"),
    (LEVELS, "bridge", "--view", "witness"),
    (GAMES, "warehouse", "--view", "witness"),
    (GAMES, "keys", "--view", "grid"),
    (PROOF, "--view", "map"),
    (PROOF, "--view", "proof", "--slide", "25"),
]
AWKWARD = ['<b>&amp;"', "\\N\\input{x}", "$%#_^~{}]", "Ωδός門"]
AWKWARD_FIGURES = SOURCE / "tests/cases/awkward-figures.json"
MM = 72 / 25.4


def texts(path):
    return [node.text for node in ElementTree.parse(path).iterfind(".//{*}text")]


def measure_svg(path):
    """Its width and height, and the size of its smallest text, in points."""
    root = ElementTree.parse(path).getroot()
    width, height = (MM * float(root.get(side).removesuffix("mm")) for side in ("width", "height"))
    sizes = [float(node.get("font-size")) for node in root.iterfind(".//{*}text")]
    return width, height, min(sizes) * width / float(root.get("viewBox").split()[2])


def page_size(path):
    return [float(side) for side in re.search(r"size: +(\S+) x (\S+)",
                                              tool("pdfinfo", path)).groups()]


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
            self.pdflatex(figure.name)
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

    def test_names_stay_text_in_tex(self):
        path = self.awkward_project()
        text = self.latex(self.export(path, AWKWARD[3], to="a.tex"),
                          self.export(path, "outer" + AWKWARD[2], "--view", "system", to="b.tex"))
        self.assertIn("input{x}", text)

    def test_slides(self):
        text = tool("pdftotext", self.export(PROOF, "--view", "proof", to="a.pdf"), "-")
        self.assertEqual(text.count("\f"), 30)
        for phrase in ("Verified by the program", "Assumed", "Cited, not checked", "DeStefano"):
            self.assertIn(phrase, text)

    def test_slides_show_failures_and_unknowns(self):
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

    def test_text_grid_says_what_it_loses(self):
        for tile, lost in (("$", False), ("o", True), (">", True), ("a", True)):
            path = self.write(project(grid(rows=["#####", f"#.{tile}.#", "#####"],
                                           rules="pathology", start=[1, 1], goals=[[1, 2]])))
            done = self.cli("export", path, "--format", "grid", "-o", self.folder / "a.txt")
            self.assertEqual("goal at row 2, column 3 is left out" in done.stderr, lost, tile)
        done = self.cli("export", PROOF, "ejector end", "--format", "grid", "-o",
                        self.folder / "a.txt")
        self.assertIn("blocks pass through E", done.stderr)


class ForPapers(CliTest):
    def warnings(self, *words, to):
        return self.cli("export", *words, "-o", self.folder / to).stderr

    def test_the_proof_fits_a_column(self):
        warnings = self.warnings(PROOF, "--view", "all", "--width", "140mm", to="all")
        figures = list((self.folder / "all").glob("*.svg"))
        self.assertGreater(len(figures), 80)
        self.assertNotIn("smallest text", warnings)
        for path in figures:
            width, height, text = measure_svg(path)
            self.assertAlmostEqual(width, 140 * MM, delta=0.02, msg=path.name)
            self.assertGreaterEqual(text, 7, path.name)
            self.assertEqual(height > 211 * MM, f" {path.name}: the figure is" in warnings,
                             path.name)

    def test_small_text_is_warned_of(self):
        words = (PROOF, "diode", "--view", "system", "--width")
        warning = self.warnings(*words, "60mm", to="a.svg")
        self.assertLess(measure_svg(self.folder / "a.svg")[2], 7)
        needed = int(re.search(r"needs a width of (\d+) mm", warning)[1])
        self.assertEqual(self.warnings(*words, f"{needed}mm", to="a.svg"), "")
        self.assertGreaterEqual(round(measure_svg(self.folder / "a.svg")[2], 2), 7)

    def test_width_in_every_format(self):
        words = (PROOF, "diode", "--width", "3in")
        self.assertAlmostEqual(page_size(self.export(*words, to="a.pdf"))[0], 216, delta=0.02)
        with Image.open(self.export(*words, to="a.png")) as png:
            self.assertAlmostEqual(png.width / png.info["dpi"][0], 3, delta=0.01)
        for width in ("140", "0mm", "-3cm", "nanmm", "9999in", "wide"):
            done = self.cli("export", PROOF, "diode", "--width", width, "-o", self.folder / "b.svg",
                            status=2)
            self.assertIn("such as 140mm", done.stderr)
        self.assertFalse((self.folder / "b.svg").exists())

    def test_strips_wrap(self):
        heights = []
        for width in ("180mm", "60mm"):
            self.assertEqual(self.warnings(FLAWED, "diode without a check", "--view", "witness",
                                           "--width", width, to="a.svg"), "")
            heights.append(measure_svg(self.folder / "a.svg")[1])
        self.assertGreater(heights[1], 2 * heights[0])

    def test_legend_is_optional(self):
        for view, word in (("gadget", "broken"), ("boxes", "checked"),
                           ("system", "carries blocks")):
            words = (PROOF, "1-toggle", "--view", view)
            whole = texts(self.export(*words, to="a.svg"))
            bare = texts(self.export(*words, "--no-legend", to="b.svg"))
            self.assertIn(word, set(whole) - set(bare))
            self.assertLessEqual(set(whole) - set(bare), {"broken", "checked", "carries blocks"})

    def test_one_preamble_serves_a_paper(self):
        letters = self.write(project(gadget("g", ["Erdős", "Łódź″"],
                                            [["αΩ₁₂", "Erdős", "Łódź″", "fermée"]])))
        figures = [(AWKWARD_FIGURES, "tikz-greek"), (letters, "--view", "boxes"),
                   (PROOF, "diode", "--view", "system"), (LEVELS, "bridge", "--view", "witness")]
        preambles = set()
        for number, figure in enumerate(figures):
            self.export(*figure, "--width", "140mm", "--picture-only", "--preamble",
                        self.folder / "preamble.tex", to=f"{number}.tex")
            preambles.add((self.folder / "preamble.tex").read_text())
        self.assertEqual(len(preambles), 1)
        self.write(r"\documentclass{article}\usepackage[textwidth=140mm]{geometry}"
                   r"\input{preamble}\begin{document}"
                   + "".join(rf"\noindent\input{{{number}}}\par" for number in range(len(figures)))
                   + r"\end{document}", "paper.tex")
        log = self.pdflatex("paper.tex")
        self.assertNotIn("Overfull", log)
        text = tool("pdftotext", self.folder / "paper.pdf", "-")
        self.assertNotIn("U+", text)
        for letter in "σα′":
            self.assertIn(letter, text)

    def test_unfinished_states(self):
        path = self.write(project(gadget("g", ["A", "B"], [["a", "A", "B", "b"]], unfinished=["a"]),
                                  version=2))
        self.assertIn("unfinished", texts(self.export(path, to="a.svg")))
        nodes = json.loads(tool("dot", "-Tjson0", self.export(path, to="a.dot")))["objects"]
        self.assertEqual([node["label"] for node in nodes if node.get("style") == "dotted"], ["a"])


class Report(CliTest):
    def pages(self, *words, **options):
        path = self.export(*words, "--view", "report", to="a.pdf", **options)
        return [" ".join(page.split())
                for page in tool("pdftotext", "-layout", path, "-").split("\f")[:-1]]

    def test_contents_lead_to_every_item(self):
        items = json.loads(PROOF.read_text())["items"]
        for paper, size in (("a4", [595, 842]), ("Letter", [612, 792])):
            pages = self.pages(PROOF, "--paper", paper)
            self.assertEqual([round(side) for side in page_size(self.folder / "a.pdf")], size)
            contents = " ".join(page for page in pages if "Contents" in page)
            for name in [item["name"] for item in items] + ["Conclusion", "Credits"]:
                heading, page = re.search(
                    rf"(\d+\. {re.escape(name)}) (?:holds |no claim )?(\d+)\b", contents).groups()
                self.assertIn(heading, pages[int(page) - 1])
            self.assertIn("DeStefano", pages[-1])
        whole = " ".join(pages)
        diode = whole[whole.index(". diode Ports"):whole.index(". toggle room Ports")]
        for phrase in ("strands a block", "lock is “single-use opening”", "Verdict: holds",
                       "exactly like “spec diode”", "rules push-1", "Construction",
                       "State diagram"):
            self.assertIn(phrase, diode)

    def test_it_says_what_a_verdict_rests_on(self):
        toggle = [["x", "A", "B", "y"], ["y", "B", "A", "x"]]
        path = self.write(project(
            gadget("toggle", ["A", "B"], toggle),
            gadget("spec", ["A", "B"], toggle, start="y"),
            system("turned", ["A", "B"], {"p": "toggle"}, [["A", "p.A"], ["B", "p.B"]],
                   starts={"p": "y"}, implements="spec"),
            version=2, cites=["A theorem from elsewhere."]))
        text = " ".join(self.pages(path))
        for phrase in ("p is “toggle”, starting in its state “y”", "(x, A) → (y, B)",
                       "It assumes these hand-written gadgets: “toggle”",
                       "A theorem from elsewhere."):
            self.assertIn(phrase, text)

    def test_a_cited_line_of_a_game_can_be_found(self):
        games = json.loads((SOURCE / "tests/cases/games.json").read_text())
        items = [item for item in games["items"] if item["name"] in ("crumbling", "crumbling 1")]
        text = " ".join(self.pages(self.write(project(*items, version=2))))
        line = re.search(r"The rule on line (\d+) of", text)[1]
        self.assertRegex(text, rf"\b{line} late \[")

    def test_failures_and_unknowns(self):
        self.assertRegex(self.pages(FLAWED, status=1)[0], "diode without a check fails")
        first = self.pages(PROOF, "--max-memory", 1, status=3)[0]
        self.assertIn("precursor unknown", first)
        self.assertIn("Not established", first)


if __name__ == "__main__":
    unittest.main()
