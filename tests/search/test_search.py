"""The commands search and shrink."""

import json
import os
import shlex
import unittest

from support import CLI, SOURCE, CliTest, gadget, grid, project, system, tool

GADGETS = SOURCE / "tests/search/gadgets.json"
ROOMS = SOURCE / "tests/search/rooms.json"
PARALLEL = "toggle-toggle-parallel [0-0]"
ANTIPARALLEL = "toggle-toggle-antiparallel [0-0]"
CROSSING = "toggle-toggle-crossing [0-0]"
DIODE = gadget("diode", ["A", "B"], [["s", "A", "B", "s"]])
ROOMY = ["##########", "##########", "A.....$.##", "######.###", "######.###", "##.....###",
         "##.#######", "##B#######"]


def game(name):
    return {"name": "game", "kind": "game",
            "source": (SOURCE / "data/games" / name).read_text().splitlines()}


class SearchTest(CliTest):
    def find(self, command, path, *words, threads=1):
        """The new item, once a process of its own has verified it."""
        out = self.folder / "out.json"
        self.cli(command, path, *words, "--name", "find", "--threads", threads, "-o", out)
        self.cli("verify", out, "find", "--buildable")
        before = json.loads(path.read_text())["items"]
        after = json.loads(out.read_text())["items"]
        self.assertEqual([item["name"] for item in after if item["name"] != "find"],
                         [item["name"] for item in before])
        return next(item for item in after if item["name"] == "find")

    def refusal(self, *words, status):
        out = self.folder / "none.json"
        said = self.cli(*words, "-o", out, status=status).stderr
        self.assertFalse(out.exists())
        self.assertEqual("There is none" in said, status == 1 and words[0] == "search", said)
        return said


class Systems(SearchTest):
    def test_it_finds_few_parts(self):
        for threads in 1, 3:
            find = self.find("search", GADGETS, PARALLEL, "--part", ANTIPARALLEL, threads=threads)
            self.assertEqual((find["implements"], list(find["parts"].values())),
                             (PARALLEL, [ANTIPARALLEL] * 3))

    def test_parts_start_in_any_state(self):
        find = self.find("search", GADGETS, "directed-self-closing-door [open]", "--part",
                         "directed-self-closing-door [closed]")
        self.assertEqual((len(find["parts"]), list(find["starts"].values())), (1, ["open"]))

    def test_none_within_the_bound(self):
        said = self.refusal("search", GADGETS, PARALLEL, "--part", ANTIPARALLEL, "--max-parts", 2,
                            status=1)
        self.assertIn("complete for planar systems of at most 2 of these parts", said)

    def test_wires_do_not_cross(self):
        self.refusal("search", GADGETS, "wire-wire-crossing", "--part", "diode", "--max-parts", 3,
                     status=1)

    def test_agent_states(self):
        def tunnel(name, *moves):
            return gadget(name, ["A", "B"], [["s", *move, "s"] for move in moves],
                          agent_states=["big"])
        path = self.write(project(tunnel("grow", ["A", "B:big"]), tunnel("wane", ["A:big", "B"]),
                                  tunnel("big only", ["A:big", "B:big"])))
        find = self.find("search", path, "big only", "--part", "grow", "--part", "wane")
        self.assertEqual(sorted(find["parts"].values()), ["grow", "wane"])

    def test_the_audit_has_the_last_word(self):
        hallway = ["#####", "A...B", "##.##", "#####"]
        path = self.write(project(
            grid("thin", ["######", "A....B", "#.#..#", "#....#", "######"], rules="pull?-1"),
            grid("wanted", hallway), DIODE,
            system("both", ["A", "B"], {"p": "thin", "d": "diode"},
                   [["A", "p.A"], ["p.B", "d.A"], ["d.B", "B"]])))
        said = self.refusal("search", path, "diode", "--part", "both", "--max-parts", 1, status=3)
        self.assertIn("The verifier refused", said)


class Long(SearchTest):
    """Searches that take seconds, which the sanitizers' runs leave out."""

    def test_built_in_rules(self):
        # On one thread, the seed fixes how long the hard ones take.
        for target, rules, width, height, threads in (("diode", "pull!-1f", 8, 5, 2),
                                                      ("weak merged closing", "push-1", 5, 7, 2),
                                                      ("weak opening", "push-1", 7, 10, 1),
                                                      ("no-return", "push-1", 10, 6, 1),
                                                      ("no-return", "push-1f", 14, 11, 1)):
            find = self.find("search", ROOMS, target, "--grid", f"{width}x{height}", "--rules",
                             rules, threads=threads)
            self.assertEqual(find["rules"], rules)
            self.assertLessEqual(len(find["rows"]), height)
            self.assertLessEqual(len(find["rows"][0]), width)


class Rooms(SearchTest):
    def test_none_so_small(self):
        said = self.refusal("search", ROOMS, "diode", "--grid", "5x5", "--rules", "push-1",
                            status=1)
        self.assertIn("at most 5 by 5 cells under push-1", said)

    def test_scripted_rules(self):
        target = gadget("crumbler", ["in", "out"],
                        [["s", "in", "out", "t"], ["s", "out", "in", "t"]])
        path = self.write(project(target, game("crumbling.txt")))
        find = self.find("search", path, "crumbler", "--grid", "7x3", "--game", "game")
        self.assertEqual((find["game"], sorted(find["ports"])), ("game", ["in", "out"]))

    def test_a_sketch_changes_only_where_it_is_free(self):
        rows = ["########", "A......#", "#......#", "#......B", "########"]
        path = self.write(project(DIODE, grid("sketch", rows, rules="pull!-1f")))
        find = self.find("search", path, "diode", "--sketch", "sketch", "--free", "2,2-4,7",
                         "--free", "2,1-4,1", "--free", "2,8-4,8")
        self.assertEqual((find["rows"][0], find["rows"][4]), (rows[0], rows[4]))

        spoiled = [row.replace("$", ".") for row in find["rows"]]
        y = next(y for y, row in enumerate(find["rows"]) if "$" in row)
        cells = [f"--free={y + 1},{x + 1}" for y, row in enumerate(find["rows"])
                 for x, tile in enumerate(row) if tile == "$"]
        path = self.write(project(DIODE, grid("sketch", spoiled, rules="pull!-1f")))
        again = self.find("search", path, "diode", "--sketch", "sketch", *cells)
        self.assertEqual(again["rows"], find["rows"])
        self.assertIn("free cells of “sketch”",
                      self.refusal("search", path, "diode", "--sketch", "sketch", "--free",
                                   f"{y + 1},1", status=1))


class Shrinking(SearchTest):
    def test_it_keeps_behaviour_rules_and_claim(self):
        opening = gadget("opening", ["A", "B"], [["shut", "A", "A", "open"],
                                                 ["open", "A", "B", "open"],
                                                 ["open", "B", "A", "open"]])
        path = self.write(project(grid("room", ROOMY, rules="push-1f", implements="opening"),
                                  opening))
        find = self.find("shrink", path, "room")
        self.assertEqual((find["rules"], find["implements"]), ("push-1f", "opening"))
        self.assertLessEqual(len(find["rows"]) * len(find["rows"][0]), 16)
        self.assertEqual("".join(find["rows"]).count("$"), 1)

    def test_ports_keep_their_order(self):
        rows = ["###A####", "#......#", "D......B", "#......#", "####C###"]
        path = self.write(project(grid("room", rows, rules="push-1f")))
        find = self.find("shrink", path, "--timeout", 2, threads=2)
        ports = self.answer("synth", self.folder / "out.json", "find")["ports"]
        self.assertIn("".join(ports), "ABCDABC")
        self.assertEqual(find["implements"], "room")

    def test_what_cannot_be_shrunk(self):
        leaky = self.write(project(grid("room", ["#####", "A.$.B", "#####"]), DIODE))
        self.assertIn("buildable", self.refusal("shrink", leaky, "room", status=1))
        self.assertIn("not a grid", self.refusal("shrink", leaky, "diode", status=2))


class Limits(SearchTest):
    HOPELESS = (("search", GADGETS, "diode", "--part", PARALLEL),
                ("search", ROOMS, "diode", "--grid", "9x9", "--rules", "push-1"))

    def test_time_and_memory(self):
        for words in self.HOPELESS:
            self.assertIn("time limit", self.refusal(*words, "--timeout", 0.3, status=3))
            self.assertIn("memory limit",
                          self.refusal(*words, "--max-memory", 1, "--threads", 2, status=3))

    def test_a_seed_gives_the_same_find(self):
        for words in ((ROOMS, "diode", "--grid", "8x6", "--rules", "pull?-1f"),
                      (GADGETS, ANTIPARALLEL, "--part", CROSSING)):
            self.assertEqual(self.find("search", *words, "--seed", 7),
                             self.find("search", *words, "--seed", 7))

    def shards(self, *words):
        """The exit status and the count of candidates of each of four."""
        command = shlex.join(map(str, [CLI, "search", *words, "--threads", 1, "--json"]))
        lines = tool("parallel", "--will-cite", "--jobs", 2, "--tmpdir", self.folder,
                     f"({command} --shard {{}}/4 -o {{}}.json; echo $?) | tr -d '\\n'; echo",
                     ":::", 1, 2, 3, 4, cwd=self.folder,
                     env={**os.environ, "HOME": str(self.folder)})
        return [(int(line[-1]), json.loads(line[:-1])["candidates"]) for line in lines.splitlines()]

    def test_shards_split_a_complete_search(self):
        for words in ((GADGETS, "diode", "--part", PARALLEL, "--part", "toggle [0]",
                       "--max-parts", 2),
                      (ROOMS, "diode", "--grid", "5x5", "--rules", "push-1")):
            whole = self.answer("search", *words, "--threads", 1, "-o", self.folder / "none.json",
                                status=1)["candidates"]
            shards = self.shards(*words)
            self.assertEqual([status for status, _ in shards], [3] * 4)
            self.assertLess(max(count for _, count in shards), whole * 0.7)

    def test_some_shard_has_the_find(self):
        statuses = [status for status, _ in
                    self.shards(GADGETS, PARALLEL, "--part", ANTIPARALLEL, "--max-parts", 3)]
        self.assertIn(0, statuses)
        for path in self.folder.glob("?.json"):
            self.cli("verify", path, "--buildable")

    def test_bad_input(self):
        path = self.write(project(DIODE, grid(), game("ice.txt"),
                                  gadget("named", ["in", "out"], [["s", "in", "out", "s"]])))
        room = ["--grid", "5x5", "--rules", "push-1"]
        for words, said in (
                (["diode"], "just one of"),
                (["diode", "--part", "room", *room], "just one of"),
                (["diode", "--part", "rooom"], "room"),
                (["diode", "--part", "game"], "it is a game"),
                (["diode", "--part", "room", "--max-parts", 0], "--max-parts"),
                (["diode", "--part", "room", "--shard", "5/4"], "--shard"),
                (["diode", "--part", "room", "--name", "room"], "already taken"),
                (["diode", "--grid", "5x5"], "either --rules or --game"),
                (["diode", "--grid", "2x5", "--rules", "push-1"], "WIDTHxHEIGHT"),
                (["diode", "--grid", "5x5", "--game", "room"], "not a game"),
                (["named", *room], "capital letters"),
                (["named", "--sketch", "room"], "port"),
                (["diode", "--sketch", "diode"], "not a grid"),
                (["diode", "--sketch", "room", "--free", "2,2-9,9"], "--free"),
                (["diode", *room, "--free", "2,2"], "goes with")):
            self.assertIn(said, self.refusal("search", path, *words, status=2))
        self.cli("search", path, "diode", *room, status=2)
        self.cli("search", path, "diode", *room, "-o", self.folder / "no/such.json", status=2)


if __name__ == "__main__":
    unittest.main()
