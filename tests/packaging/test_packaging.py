"""What `meson install` gives, checked by the desktop's own validators."""

import copy
import fnmatch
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
MANIFEST = SOURCE / f"flatpak/{APP}.json"
# Libraries by the names that meson and the linker use: those in each version of the GNOME runtime,
# and those that need a module.
IN_RUNTIME = {"50": {"cairo-pdf", "gio-2.0", "glib-2.0", "gobject-2.0", "gtk4", "gtksourceview-5",
                     "json-glib-1.0", "libadwaita-1", "m", "pangocairo", "threads"}}
BUILT_BY = {"libgvc": "graphviz", "planarity": "libplanarity", "yaml-0.1": "libyaml"}


def read_manifest():
    return json.loads(tool("flatpak-builder", "--show-manifest", MANIFEST)
                      if shutil.which("flatpak-builder") else MANIFEST.read_text())


def introspect(build, subject):
    return json.loads(tool("meson", "introspect", build, f"--{subject}"))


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
        options = {option["name"]: option["value"] for option in introspect(BUILD, "buildoptions")}
        metadata = ElementTree.parse(path)
        self.assertEqual(metadata.findtext("url"), options["homepage_url"] or None)
        self.assertEqual(metadata.findtext(".//image"), options["screenshot_url"] or None)
        tool("appstreamcli", "validate", "--no-net", path)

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
        verbs = re.findall(r"^  (\w+) ", tool(CLI, "--help"), re.M)
        self.assertLessEqual({"synth", "verify", "export", "solve"}, set(verbs))
        for verb in verbs:
            options = set(re.findall(r"--[a-z-]+", tool(CLI, verb, "--help"))) - {"--help"}
            self.assertTrue(options, verb)
            for option in options:
                self.assertIn(option, pages["gadgetry-cli"])
                self.assertIn(option, (SOURCE / "docs/command-line.md").read_text())

    def test_schema(self):
        schema = json.loads((self.share / "gadgetry/gadgetry.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        validator = jsonschema.Draft202012Validator(schema)
        examples = sorted((self.share / "gadgetry/examples").iterdir())
        self.assertEqual([path.name for path in examples], sorted(os.listdir(EXAMPLES)))
        for path in [*examples, SOURCE / "data/library.json",
                     *(SOURCE / "tests/formats").glob("*.gadgetry")]:
            validator.validate(json.loads(path.read_text()))

        good = json.loads((SOURCE / "tests/formats/version-1.gadgetry").read_text())
        for index, field, value in [(0, "rows", "###"), (0, "rules", "shove"), (0, "kind", "room"),
                                    (1, "transitions", [["a", "b"]]), (2, "blocks", {"L": "yes"}),
                                    (4, "wires", [["A"]]), (5, "of", 3), (6, "start", "here")]:
            bad = copy.deepcopy(good)
            bad["items"][index][field] = value
            self.assertFalse(validator.is_valid(bad), field)


class Configured(unittest.TestCase):
    """Builds that are set up as a packager would."""

    def configure(self, *options):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        tool("meson", "setup", folder.name, SOURCE, *options)
        return Path(folder.name)

    def test_addresses(self):
        home, picture = "https://example.org/?a=1&b=2", "https://example.org/window.png"
        build = self.configure("-Dtests=false", f"-Dhomepage_url={home}",
                               f"-Dscreenshot_url={picture}")
        path = build / f"data/{APP}.metainfo.xml"
        tool("ninja", "-C", build, path.relative_to(build))
        tool("appstreamcli", "validate", "--no-net", path)
        metadata = ElementTree.parse(path)
        self.assertEqual(metadata.findtext("url[@type='homepage']"), home)
        self.assertEqual(metadata.findtext(".//image"), picture)
        self.assertEqual(len({caption.text for caption in metadata.iter("caption")}), 2)

    def test_flatpak_builds_what_it_runs(self):
        manifest = read_manifest()
        *libraries, own = manifest["modules"]
        self.assertEqual((MANIFEST.parent / own["sources"][0]["path"]).resolve(), SOURCE.resolve())
        build = self.configure("--prefix=/app", *own["config-opts"])

        installed = introspect(build, "installed").values()
        self.assertIn(f"/app/bin/{manifest['command']}", installed)
        # Flatpak exports only the files that are named after the application.
        for name in ("applications/{}.desktop", "metainfo/{}.metainfo.xml", "mime/packages/{}.xml",
                     "icons/hicolor/scalable/apps/{}.svg"):
            self.assertIn("/app/share/" + name.format(manifest["id"]), installed)
        for pattern in manifest["cleanup"] + own.get("cleanup", []):
            removed = f"/app{pattern}" if pattern.startswith("/") else f"*/{pattern}"
            self.assertEqual(fnmatch.filter(installed, removed)
                             + fnmatch.filter(installed, removed + "/*"), [], pattern)

        # Meson does not list what find_library() found, but the linker is told.
        needed = {found["name"] for found in introspect(build, "dependencies")}
        needed |= set(re.findall(r" -l(\S+)", (build / "build.ninja").read_text()))
        self.assertLessEqual(BUILT_BY.keys(), needed)
        needed -= IN_RUNTIME[manifest["runtime-version"]]
        self.assertLessEqual({BUILT_BY.get(name, name) for name in needed},
                             {module["name"] for module in libraries})


class Sources(unittest.TestCase):
    def test_flatpak_is_confined_and_pinned(self):
        manifest = read_manifest()
        for permission in manifest["finish-args"]:
            self.assertNotRegex(permission, "network|filesystem|talk|-bus|=all")
        downloads = [source for module in manifest["modules"] for source in module["sources"]
                     if "url" in source]
        self.assertTrue(downloads)
        # A tag is no pin, since it can be moved.
        for source in downloads:
            pin, digits = ("commit", 40) if source["type"] == "git" else ("sha256", 64)
            self.assertRegex(source.get(pin, ""), f"^[0-9a-f]{{{digits}}}$", source["url"])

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

    def test_nothing_includes_a_later_layer(self):
        table = (SOURCE / "src/meson.build").read_text().partition("layers = {")[2].split("}")[0]
        layers = re.findall(r"^  '(\w+)':", table, re.M)
        self.assertEqual((layers[0], layers[-1]), ("base", "app"))
        for depth, layer in enumerate(layers):
            for path in (SOURCE / "src" / layer).rglob("*.[ch]"):
                used = set(re.findall(r'^#include "(\w+)/', path.read_text(), re.M))
                self.assertLessEqual(used, set(layers[:depth + 1]), path)

    def test_links_in_the_manual(self):
        links = [(page, target) for page in [SOURCE / "README.md", *(SOURCE / "docs").glob("*.md")]
                 for target in re.findall(r"\]\(([^):#]+)[#)]", page.read_text())]
        self.assertGreater(len(links), 10)
        for page, target in links:
            self.assertTrue((page.parent / target).exists(), f"{page}: {target}")


if __name__ == "__main__":
    unittest.main()
