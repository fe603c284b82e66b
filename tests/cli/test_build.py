"""Laying systems out as grids, and verifying those from their cells."""

import json
import unittest

from support import PROOF, CliTest, gadget, grid, project, system

DOOR = "self-closing door"
WAYS = {"U": (-1, 0), "R": (0, 1), "D": (1, 0), "L": (0, -1)}


class Push1:
    """The rules once more, with walls that may not be pushed."""

    def __init__(self, rows):
        cells = {(y, x): tile for y, row in enumerate(rows) for x, tile in enumerate(row)
                 if tile != "#"}
        self.open = set(cells)
        self.blocks = {cell for cell, tile in cells.items() if tile == "$"}
        self.ports = {tile: cell for cell, tile in cells.items() if tile.isupper()}

    def walk(self, entry, moves):
        y, x = self.ports[entry]
        for dy, dx in map(WAYS.get, moves):
            y, x = y + dy, x + dx
            assert (y, x) in self.open
            if (y, x) in self.blocks:
                beyond = y + dy, x + dx
                assert beyond in self.open and beyond not in self.blocks
                self.blocks ^= {(y, x), beyond}
        return y, x


class Build(CliTest):
    def build(self, path, name, *words):
        """The items of the new project, by name. The grid is "built"."""
        self.cli("build", path, name, "--name", "built", "-o", self.folder / "out.json", *words)
        return {item["name"]: item
                for item in json.loads((self.folder / "out.json").read_text())["items"]}

    def verdict(self, path, **options):
        return self.answer("verify", "--buildable", path, "built", **options)["items"][0]

    def test_the_door_from_its_cells(self):
        items = self.build(PROOF, DOOR)
        built, rows = items["built"], items["built"]["rows"]
        self.assertLessEqual(len(rows) * len(rows[0]), 500_000)
        self.assertEqual([built[key] for key in ("implements", "check", "rules")],
                         [items[DOOR]["implements"], items[DOOR]["check"], "push-1"])
        self.assertEqual({region[0] for region in built["regions"] if region[2] == 0},
                         set(items[DOOR]["parts"]))

        def stripped():
            return self.write(project(
                grid("built", rows, implements=built["implements"], check=built["check"]),
                items[built["implements"]]))

        whole = self.verdict(stripped())
        self.assertEqual([whole[key] for key in ("holds", "checkable", "buildable", "assumes")],
                         [True, True, True, []])

        # The check of a diode finds where its room's blocks are, so each of those matters.
        top, left, height, width = next(region[3:] for region in built["regions"]
                                        if region[1] == "diode room")
        y, x = next((y, x) for y in range(top, top + height) for x in range(left, left + width)
                    if rows[y][x] == "$")
        rows[y] = rows[y][:x] + "." + rows[y][x + 1:]
        broken = self.verdict(stripped(), status=1)
        self.assertIs(broken["holds"], False)
        self.assertTrue(broken["counterexample"])
        game = Push1(rows)
        for (entry, way_out), moves in zip(broken["counterexample"], broken["moves"], strict=True):
            self.assertEqual(game.walk(entry, moves), game.ports[way_out])

    def test_the_dicrumbler_is_small_and_the_same_on_any_threads(self):
        rows = self.build(PROOF, "dicrumbler", "--threads", 1)["built"]["rows"]
        self.assertLessEqual(len(rows) * len(rows[0]), 1.5 * 26 * 21)
        self.assertEqual(self.build(PROOF, "dicrumbler", "--threads", 4)["built"]["rows"], rows)
        self.assertTrue(self.verdict(self.folder / "out.json")["holds"])
        text = self.export(self.folder / "out.json", "built", "--format", "grid", to="grid.txt")
        self.assertEqual(text.read_text().split(), rows)

    def test_a_level(self):
        self.build(PROOF, "dicrumbler", "--from", "A", "--to", "B")
        moves = self.answer("solve", self.folder / "out.json", "built")["moves"]
        self.assertTrue(self.answer("play", self.folder / "out.json", "built",
                                    "--moves", moves)["won"])
        self.build(PROOF, "dicrumbler", "--from", "B", "--to", "A")
        self.cli("solve", self.folder / "out.json", "built", status=1)

    def test_sokoban_goals_are_kept(self):
        room = grid(rows=["#####", "A.$.#", "##.##", "##B##"], rules="sokoban", goals=[[1, 3]])
        path = self.write(project(room, system(
            "two", ["A"], {"p": "room", "q": "room"}, [["A", "p.A"], ["p.B", "q.A"]])))
        built = self.build(path, "two", "--from", "A")["built"]
        self.assertEqual(len(built["goals"]), 2)
        moves = self.answer("solve", self.folder / "out.json", "built")["moves"]
        end = self.answer("play", self.folder / "out.json", "built", "--moves", moves)
        self.assertEqual([end["rows"][y][x] for y, x in built["goals"]], ["$", "$"])

    def test_a_level_may_end_where_there_is_no_way_back(self):
        path = self.write(project(
            grid("one-way", ["##A######", "##.#...##", "##.#.#.##", "#...$...#", "#######B#"],
                 rules="sokoban", goals=[[3, 4]]),
            grid(rows=["#####", "A.$.#", "#####"], rules="sokoban", goals=[[1, 3]]),
            system("level", ["S"], {"p": "one-way", "q": "room"}, [["S", "p.A"], ["p.B", "q.A"]])))
        self.assertIn("shut in", self.cli("build", path, "level", "-o", self.folder / "out.json",
                                          status=1).stderr)
        self.build(path, "level", "--from", "S")
        self.assertTrue(self.answer("solve", self.folder / "out.json", "built")["moves"])

    def test_a_port_between_two_of_one_hallway(self):
        room = grid(rows=["####", "A.$#", "#.$#", "####"], blocks={"A": "both"})
        path = self.write(project(room, system(
            "whole", ["A", "B", "C", "D"], {"p": "room"}, [["p.A", "D"], ["A", "C"]])))
        self.assertEqual(self.build(path, "whole")["built"]["blocks"], {"D": "both"})
        self.assertTrue(self.verdict(self.folder / "out.json")["buildable"])

    def test_refusals_name_the_cause(self):
        path = self.write(project(
            grid(), grid("leaky", ["#####", "A.$.B", "#####"]),
            gadget("wire", ["A", "B"], [["s", "A", "B", "s"]]),
            {"name": "chosen", "kind": "postselection", "of": "room", "ports": ["A", "B"],
             "sequence": [["A", "B"]]},
            *(system(f"of {part}", ["A", "B"], {"p": part}, [["A", "p.A"], ["B", "p.B"]])
              for part in ("wire", "chosen", "leaky"))))
        for name, cause, status in (("of wire", "“wire” is a hand-written", 2),
                                    ("of chosen", "“chosen” is a post-selection", 2),
                                    ("of leaky", "not buildable", 1), ("room", "Only a system", 2)):
            self.assertIn(cause, self.cli("build", path, name, "-o", self.folder / "out.json",
                                          status=status).stderr)
        self.assertFalse((self.folder / "out.json").exists())


if __name__ == "__main__":
    unittest.main()
