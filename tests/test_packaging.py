"""What `meson install` gives, checked by the desktop's own validators."""

import copy
import json
import os
import re
import shutil
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
from PIL import Image

from support import BUILD, CLI, EXAMPLES, SOURCE, tool

APP = "org.gadgetry.Gadgetry"


def messages(path):
    text = tool("msgcat", "--no-wrap", "--sort-output", "--no-location", path)
    return set(re.findall(r'^msgid (".*"(?:\n".*")*)', text, re.M)[1:])


class Installed(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.root = Path(folder.name)
        tool("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", cls.root)
        cls.bin = next(cls.root.rglob("gadgetry-cli")).parent
        cls.share = cls.bin.parent / "share"

    def test_programs_and_translation(self):
        self.assertIn("1.0.0", tool(self.bin / "gadgetry", "--version"))
        german = {**os.environ, "LOCPATH": str(BUILD / "tests"), "LC_ALL": "de_DE.UTF-8"}
        self.assertIn("gilt", tool(self.bin / "gadgetry-cli", "verify", "--timeout", "600.5",
                                   self.share / "gadgetry/examples/push1-proof.json", env=german))

    def test_desktop_file(self):
        self.assertEqual(tool("desktop-file-validate", self.share / f"applications/{APP}.desktop"),
                         "")

    def test_appstream(self):
        path = self.share / f"metainfo/{APP}.metainfo.xml"
        image = ElementTree.parse(path).findtext(".//image")
        if image.startswith("file:///"):
            self.assertGreater(Image.open(self.root / image[len("file:///"):]).width, 1000)
        # The project has no web site, so a packager supplies the one address that is needed.
        copied = self.root / path.name
        copied.write_text(path.read_text().replace(image, "https://example.org/window.png"))
        tool("appstreamcli", "validate", "--no-net", copied)

    def test_mime_type(self):
        tool("update-mime-database", self.share / "mime")
        self.assertIn("application/x-gadgetry+json:*.gadgetry",
                      (self.share / "mime/globs2").read_text())

    def test_settings(self):
        tool("glib-compile-schemas", "--strict", self.share / "glib-2.0/schemas")
        self.assertIn(b"window-size",
                      (self.share / "glib-2.0/schemas/gschemas.compiled").read_bytes())

    def test_icons(self):
        for name in (f"scalable/apps/{APP}.svg", f"symbolic/apps/{APP}-symbolic.svg"):
            tool("rsvg-convert", "-o", self.root / "icon.png", self.share / "icons/hicolor" / name)
            self.assertIsNotNone(Image.open(self.root / "icon.png").getbbox())

    def test_manuals_have_every_option(self):
        pages = {name: tool("groff", "-man", "-Tascii", "-P-cbou", "-rLL=200n",
                            self.share / f"man/man1/{name}.1")
                 for name in ("gadgetry", "gadgetry-cli")}
        self.assertIn("--version", pages["gadgetry"])
        for verb in ("synth", "verify", "export", "solve"):
            for option in set(re.findall(r"--[a-z-]+", tool(CLI, verb, "--help"))) - {"--help"}:
                self.assertIn(option, pages["gadgetry-cli"])
                self.assertIn(option, (SOURCE / "docs/command-line.md").read_text())

    def test_schema(self):
        schema = json.loads((self.share / "gadgetry/gadgetry.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        validator = jsonschema.Draft202012Validator(schema)
        examples = sorted((self.share / "gadgetry/examples").iterdir())
        self.assertEqual([path.name for path in examples], sorted(os.listdir(EXAMPLES)))
        for path in [*examples, SOURCE / "data/library.json",
                     *(SOURCE / "tests/formats").iterdir()]:
            validator.validate(json.loads(path.read_text()))

        good = json.loads((SOURCE / "tests/formats/version-1.gadgetry").read_text())
        for index, field, value in [(0, "rows", "###"), (0, "rules", "shove"), (0, "kind", "room"),
                                    (1, "transitions", [["a", "b"]]), (2, "blocks", {"L": "yes"}),
                                    (4, "wires", [["A"]]), (5, "of", 3), (6, "start", "here")]:
            bad = copy.deepcopy(good)
            bad["items"][index][field] = value
            self.assertFalse(validator.is_valid(bad), field)


class Sources(unittest.TestCase):
    def test_flatpak(self):
        path = SOURCE / f"flatpak/{APP}.json"
        manifest = json.loads(tool("flatpak-builder", "--show-manifest", path)
                              if shutil.which("flatpak-builder") else path.read_text())
        self.assertEqual(manifest["id"], APP)
        for permission in manifest["finish-args"]:
            self.assertNotRegex(permission, "network|filesystem|talk|-bus|=all")
        *libraries, own = manifest["modules"]
        self.assertEqual([module["name"] for module in libraries], ["graphviz", "libplanarity"])
        for module in libraries:
            self.assertIn("tag", module["sources"][0])
        for option in own["config-opts"]:
            self.assertIn(f"option('{option[2:].split('=')[0]}'",
                          (SOURCE / "meson_options.txt").read_text())

    def test_translation_is_complete(self):
        files = [path for folder, pattern in [("src", "*.[ch]"), ("ui", "*.ui"), ("data", "*.in"),
                                              ("data", "*.gschema.xml")]
                 for path in (SOURCE / folder).rglob(pattern)]
        listed = [SOURCE / line for line in (SOURCE / "po/POTFILES").read_text().split()]
        with tempfile.NamedTemporaryFile(suffix=".pot") as template:
            for sources in (files, listed):
                tool("xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-o", template.name, *sources)
                self.assertEqual(messages(template.name), messages(SOURCE / "po/gadgetry.pot"))
        tool("msgcmp", SOURCE / "po/de.po", SOURCE / "po/gadgetry.pot")
        tool("msgfmt", "--check", "-o", "/dev/null", SOURCE / "po/de.po")

    def test_links_in_the_manual(self):
        for page in [SOURCE / "README.md", *(SOURCE / "docs").glob("*.md")]:
            for target in re.findall(r"\]\(([^):#]+)[#)]", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page}: {target}")


if __name__ == "__main__":
    unittest.main()
