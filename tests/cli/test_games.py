"""Games written in PuzzleScript: files, play, solving, and what the audit says of them."""

import json
import unittest

from PIL import Image

from support import GAMES, SOURCE, CliTest, gadget, grid, project, resavings, system, tool

WITH_PORTS = SOURCE / "tests/cases/two-levels-with-ports.txt"
FAULTS = SOURCE / "tests/faults"
PUSH_RULE = "[ > Player | Block ] -> [ > Player | > Block ]"
HALL = (["#####", ".....", "#####"], {"A": [1, 0], "B": [1, 4]})
FORK = (["##.##", ".....", "#####"], {"A": [1, 0], "B": [0, 2], "C": [1, 4]})


def text_of(name):
    return (SOURCE / f"data/games/{name}.txt").read_text()


def game(name="push", rule=None, called="game"):
    """A bundled game, with one rule more."""
    text = text_of(name).replace("WINCONDITIONS", f"{rule or ''}\nWINCONDITIONS")
    return {"name": called, "kind": "game", "source": text.splitlines()}


def room(rows, ports=None, name="room", under="game", **fields):
    return grid(name, rows, game=under, ports=ports or {}, **fields)


class GameTest(CliTest):
    def save(self, *items):
        return self.write(project(*items, version=2))

    def verdict(self, *items):
        """That of the last item."""
        return self.answer("verify", self.save(*items), items[-1]["name"])["items"][0]

    def assert_audit(self, verdict, problems=(), trusts=()):
        self.assertEqual(({each["kind"] for each in verdict["problems"]},
                          {each["kind"] for each in verdict["trusts"]}, verdict["buildable"]),
                         (set(problems), set(trusts), not problems))


class Files(GameTest):
    def test_ports_are_in_their_true_order(self):
        for text in list(resavings(WITH_PORTS.read_text())) + [WITH_PORTS.read_text().upper()]:
            path = self.write(text, "t.txt")
            for level, pairs in ("level 1", {"AC", "BD"}), ("level 2", {"AD", "BC"}):
                found = self.answer("synth", path, level)
                self.assertEqual(found["ports"], list("ABCD"))
                self.assertEqual({"".join(sorted(row[1:3])) for row in found["transitions"]}, pairs)

    def test_old_code_pages(self):
        for encoding, name in ("cp1252", "René"), ("cp1251", "Ѓорѓи"), ("shift_jis", "今林"):
            for text, file, command in [(f"author {name}\n{text_of('push')}", "t.txt", "synth"),
                                        (f"; {name}\n#####\n#@$.#\n#####\n", "t.sok", "solve")]:
                with self.subTest(encoding=encoding, file=file):
                    wanted = self.answer(command, self.write(text, file))
                    done = self.cli(command, self.write(text.encode(encoding), file), "--json")
                    self.assertEqual(json.loads(done.stdout), wanted)
                    self.assertIn("Windows-1252", done.stderr)

    def test_inner_ports_have_no_order_until_it_is_given(self):
        path = self.write(WITH_PORTS.read_text()
                          + "\nmessage hi\n\n#####\n#o.o#\n#P..#\n#o.o#\n#####\n", "t.txt")
        self.assert_audit(self.answer("verify", path, "level 3")["items"][0],
                          ["unknown-order"], ["inner-port"])
        saved = json.loads(self.export(path, "--format", "project", to="t.json").read_text())
        level = saved["items"][3]
        self.assertEqual((saved["version"], level["rows"][2], level["ports"]),
                         (2, "#...#", {"A": [1, 1], "B": [1, 3], "C": [3, 3], "D": [3, 1]}))
        level["order"] = list("ACBD")
        self.assert_audit(self.verdict(saved["items"][0], level), [], ["inner-port"])
        self.assertEqual(self.answer("synth", self.folder / "input.json")["ports"], list("ACBD"))

    def test_bad_input(self):
        line = game()["source"].index("WINCONDITIONS")
        for said, *items in [
            (f"line {line}", game(rule="[ Ghost ] -> [ ]"), room(*HALL)),
            (f"line {line}", game(rule="[ Block ] -> [ randomdir Block ]"), room(*HALL)),
            ("“win” command", game(rule="[ > Player ] -> win"), room(*HALL)),
            ("no item “game”", room(*HALL)),
            ("not a game", grid("game"), room(*HALL)),
            ("“?” at row 1, column 2", game(), room([".?"])),
            ("same length", game(), room(["..", "."])),
            ("outside the grid", game(), room([".."], {"A": [0, 2]})),
            ("same cell", game(), room([".."], {"A": [0, 0], "B": [0, 0]})),
            ("no room for the player", game(), room([".$"], {"A": [0, 1]})),
            ("once the level has started", game("falling-blocks"), room(["$", "."], {"A": [1, 0]})),
            ("“order” names “C”", game(), room(*HALL, order=["A", "C"])),
            ("is a game", game(), system("room", [], {"part": "game"}, [])),
            ("is a game", game(), room(*HALL, implements="game")),
            ("is a game", game(called="room")),
        ]:
            with self.subTest(said):
                self.assertIn(said, self.cli("synth", self.save(*items), "room", status=2).stderr)

    def test_ports_may_have_any_names(self):
        path = self.save(game(), room(FORK[0], {"in": [1, 0], "Z": [0, 2], "Tür": [1, 4]}))
        self.assertEqual(self.answer("synth", path)["ports"], ["Z", "Tür", "in"])


class Play(GameTest):
    LEVEL = ["#######", "#.....#", "#.@$.o#", "#######"]

    def test_cells(self):
        path = self.save(game("sokoban"), room(["#@$o."]))
        self.assertEqual(self.answer("play", path, "--moves", "ULRR"), {
            "won": True, "steps": 3,
            "cells": [["background wall", "background", "background player",
                       "background block target", "background"]]})
        self.assertIn("#.@*.\n", self.cli("play", path, "--moves", "R").stdout)
        self.cli("play", path, "--moves", "X", status=2)

    def test_the_agent_keeps_its_form(self):
        path = self.save(game("keys"), room(["#####", ".k.l.", "#####"], HALL[1]))
        for start, moves, end in ("A", "RL", "A:keyed"), ("B:keyed", "LR", "B"), ("A", "RRRR", "B"):
            self.assertEqual(self.answer("play", path, "--from", start, "--moves", moves)["exit"],
                             end)

    def test_solve(self):
        path = self.save(game("sokoban"), room(self.LEVEL), room(["#@o$#"], name="stuck"))
        self.assertEqual(self.answer("solve", path, "room"),
                         {"solvable": True, "steps": 2, "moves": "RR"})
        self.assertEqual(self.answer("solve", path, "stuck", status=1), {"solvable": False})

    def test_a_route_takes_the_action(self):
        path = self.save(game("switches"), room(["#####", ".sr..", "#####"], HALL[1]))
        self.assertEqual(self.answer("solve", path, "--from", "A", "--to", "B")["moves"], "RXRRR")

    def test_a_limit_leaves_it_unknown(self):
        rows = ["." * 12, ".$" * 6] * 5 + ["@" + "." * 10 + "o"] + ["o" * 12] * 3
        path = self.save(game("sokoban"), room(rows))
        self.assertIsNone(self.answer("solve", path, "--max-memory", 2, status=3)["solvable"])


class RealEngine(GameTest):
    """The answers are those of PuzzleScript's own engine."""

    def solve(self, name, status=0):
        return self.answer("solve", FAULTS / f"{name}.txt", "level 1", status=status)

    def changed(self, name, *changes):
        text = (FAULTS / f"{name}.txt").read_text()
        for old, new in changes:
            self.assertIn(old, text)
            text = text.replace(old, new)
        return self.write(text, "t.txt")

    def test_shortest_solutions(self):
        for name, steps in [("win-then-restart", 2), ("start-restart", 2), ("start-again-win", 0),
                            ("checkpoint-restart", 3), ("player-made-at-start", 2),
                            ("colours-run-together-names", 2), ("ellipsis-between-brackets", 2),
                            ("rule-right-side-lacks-open-bracket", 2),
                            ("glyph-defined-twice-same", 2)]:
            with self.subTest(name):
                found = self.solve(name)
                self.assertEqual(found["steps"], steps)
                played = self.answer("play", FAULTS / f"{name}.txt",
                                     "--moves", found["moves"] + "R")
                self.assertEqual((played["won"], played["steps"]), (True, steps))

    def test_a_win_that_needs_the_restart_key_is_unknown(self):
        no_rule = ("[ Player Ash ] -> restart", "")
        self.answer("solve", self.changed("checkpoint-restart", no_rule), status=1)
        path = self.changed("checkpoint-restart", no_rule, ("norestart", ""))
        self.assertIn("checkpoint", self.answer("solve", path, status=3)["reason"])

    def test_a_checkpoint_that_leads_to_no_win_leaves_the_answer_certain(self):
        path = self.changed("checkpoint-restart", ("norestart", ""), ("Some Gem", "No Ash"),
                            ("Gem, Ash", "Gem\nAsh"))
        self.assertEqual(self.answer("solve", path, status=1), {"solvable": False})

    def test_a_checkpoint_can_keep_what_an_again_would_take_away(self):
        path = self.changed(
            "checkpoint-restart", ("run_rules_on_level_start", ""), ("#PGH#", "#PH.G#"),
            ("Gem, Ash", "Gem\nAsh"), ("Some Gem", "Some Gem on Ash\nNo Goal"),
            ("[ Player Ash ] -> restart", "[ > Player | Wall ] [ no Gem Goal ] -> restart"),
            ("[ stationary Player Goal ] -> [ Player Goal Gem ]",
             "[ stationary Player Gem ] -> [ Player ]\n[ moving Player Gem ] [ Goal ] -> "
             "[ Player Gem ] [ ]\n[ > Player | Ash ] -> [ > Player | Ash Gem ] again checkpoint"))
        self.assertEqual(self.answer("solve", path)["steps"], 4)

    def test_a_restart_to_an_earlier_position_is_not_taken(self):
        path = self.changed("checkpoint-restart", ("run_rules_on_level_start", ""))
        self.assertIn("player", self.answer("play", path, "--moves", "RRR")["cells"][0][3])

    def test_a_start_that_never_ends(self):
        path = self.changed("start-restart", ("[ Gem ] -> [ Goal ] restart",
                                              "[ Goal ] -> restart\n[ Gem ] -> [ Goal ] again"))
        self.assertIn("for ever", self.cli("solve", path, status=2).stderr)

    def test_every_command_prints_the_warnings(self):
        for status, *command in [(0, "play", "--moves", "R"), (1, "solve"), (0, "synth"),
                                 (0, "export", "-o", self.folder / "t.svg"), (0, "verify")]:
            said = self.cli(command[0], FAULTS / "short-row-no-warning.txt", "level 1",
                            *command[1:], status=status).stderr
            self.assertEqual(said.count("This row is cut or filled out"), 2, command)

    def test_what_is_cut_short_is_reported_once(self):
        for name, said in ("group-cut-no-warning", "The rule"), ("two-loops", "The loop"):
            played = self.cli("play", FAULTS / f"{name}.txt", "--moves", "U", "--json")
            self.assertFalse(json.loads(played.stdout)["won"])
            self.assertEqual(played.stderr.count(f"warning: {said} on line"), 1)
        solved = self.cli("solve", FAULTS / "group-cut-no-warning.txt")
        self.assertEqual(solved.stderr.count("cut short"), 1)


class Example(GameTest):
    def test_every_claim_holds_with_nothing_on_trust(self):
        verdicts = self.answer("verify", GAMES, "--buildable")["items"]
        self.assertEqual([each["holds"] for each in verdicts], [True] * 3)
        for verdict in verdicts:
            self.assert_audit(verdict)

    def test_going_against_the_one_way_room_breaks_it(self):
        found = self.answer("synth", GAMES, "one-way room")
        self.assertEqual([row[3] for row in found["transitions"] if row[:3] == [0, "B", "A"]],
                         found["broken"])

    def test_the_door_needs_a_key(self):
        found = self.answer("synth", GAMES, "locked room")
        self.assertEqual({row[1] for row in found["transitions"] if row[0] == 0},
                         {"A:keyed", "B:keyed"})


class Sprites(GameTest):
    SOURCE = """OBJECTS
        Background .
        #00ff00

        Player P
        #ff0000 #0000ff80
        00...
        00...
        00111
        ..111
        ..111

        COLLISIONLAYERS
        Background
        Player
        """

    def test_every_format_has_the_same_pixels(self):
        path = self.save({"name": "game", "kind": "game", "source": self.SOURCE.splitlines()},
                         room(["P"]))
        for extension in "png", "svg", "pdf", "tex":
            with self.subTest(extension):
                figure = self.export(path, "room", "--view", "grid", to=f"{extension}.{extension}")
                if extension == "svg":
                    tool("rsvg-convert", "-z", 4, "-o", figure.with_suffix(".png"), figure)
                if extension == "tex":
                    tool("pdflatex", "-halt-on-error", figure.name, cwd=self.folder)
                if extension in ("pdf", "tex"):
                    tool("pdftoppm", "-png", "-singlefile", "-r", 400, figure.with_suffix(".pdf"),
                         figure.with_suffix(""))
                with Image.open(figure.with_suffix(".png")) as image:
                    pixels = image.convert("RGB").load()
                    seen = [pixels[image.width * x // 4, image.height * y // 4]
                            for x, y in [(1, 1), (3, 1), (3, 3)]]
                for colour, wanted in zip(seen, [(255, 0, 0), (0, 255, 0), (0, 127, 128)]):
                    self.assertLessEqual(max(abs(a - b) for a, b in zip(colour, wanted)), 1, seen)

    def test_a_schematic_never_turns_a_room_under_gravity(self):
        for name, has_cells in ("push", True), ("falling-blocks", False):
            path = self.save(game(name), room(*HALL), system("one", [], {"p": "room"}, []))
            drawn = self.export(path, "one", "--view", "system", to="one.svg").read_text()
            self.assertEqual('class="cell"' in drawn, has_cells)


class Audit(GameTest):
    def test_a_plain_game_takes_nothing_on_trust(self):
        verdict = self.verdict(game(), room(*HALL))
        self.assert_audit(verdict)
        self.assertEqual(verdict["rules"], "game")

    def test_what_the_rules_give_cause_to_doubt(self):
        for rule, kind in [("down [ stationary Player ] -> [ > Player ]", "hallway"),
                           ("[ > Player | ... | Block ] -> [ > Player | ... | > Block ]",
                            "isolation"),
                           ("late down [ Block | Block ] -> [ | Block ]", "isolation")]:
            self.assert_audit(self.verdict(game(rule=rule), room(*HALL)), [], [kind])
            self.assertIn("takes on trust", self.cli("verify", self.folder / "input.json").stdout)

    def test_what_reaches_through_a_wall(self):
        for rule in ["[ > Player | | Block ] -> [ > Player | | > Block ]",
                     "[ > Player | Wall | Block ] -> [ > Player | Wall | ]",
                     "[ > Block | no Wall no Player ] -> [ | > Block ]"]:
            with self.subTest(rule):
                self.assert_audit(self.verdict(game(rule=rule), room(*HALL)), [], ["isolation"])
        for rule in ["[ > Block | Block ] -> [ > Block | > Block ]",
                     "[ > Player | Block | Wall ] -> [ > Player | | Wall ]"]:
            self.assert_audit(self.verdict(game(rule=rule), room(*HALL)))

    def test_a_hallway_has_walls_to_walk_into(self):
        for result, trusts in [("[ Keyed | Wall ]", ["hallway"]), ("[ Empty | Wall ]", []),
                               ("cancel", [])]:
            bumping = game("keys", f"[ > Empty | Wall ] -> {result}")
            self.assert_audit(self.verdict(bumping, room(*HALL)), [], trusts)

    def test_a_wall_must_stop_every_form(self):
        lines = game("keys")["source"]
        lines[lines.index("Player, Wall, Lock")] = "Empty, Wall, Lock\nKeyed"
        verdict = self.verdict({**game(), "source": lines}, room(*HALL))
        self.assertIn("open-edge", {each["kind"] for each in verdict["trusts"]})

    def test_what_the_agent_can_do_from_the_hallway(self):
        """Only from outside is the port's own cell in front of the agent, with a gate behind it."""
        lines = game("switches")["source"]
        lines[lines.index("RULES") + 1:lines.index("WINCONDITIONS")] = [
            "right [ action Player | Switch | RedGate ] -> [ Player | Switch | ]"]
        verdict = self.verdict({**game(), "source": lines},
                               room(["#####", "sr...", "#####"], HALL[1]))
        self.assert_audit(verdict, ["hallway"])

    def test_a_claim_through_a_system(self):
        wire = gadget("wire", ["A", "B"], [["0", "A", "B", "0"], ["0", "B", "A", "0"]])
        verdict = self.verdict(game("crumbling"), room(*HALL), wire, system(
            "two", ["A", "B"], {"p": "room", "q": "room"},
            [["A", "p.A"], ["p.B", "q.A"], ["q.B", "B"]], implements="wire"))
        self.assertTrue(verdict["holds"])
        self.assert_audit(verdict, [], ["isolation"])
        self.assertIn("built-in rules", self.cli("build", self.folder / "input.json", "two", "-o",
                                                 self.folder / "out.json", status=2).stderr)

    def test_what_only_a_real_level_shows(self):
        pulled = room(["#####", ".s...", "#####"], HALL[1])
        self.assert_audit(self.verdict(game("push-pull"), pulled), ["hallway"])
        cloning = game(rule="[ > Player | Block ] -> [ Player | Player ]")
        self.assertIn("several players", self.verdict(
            cloning, room(["#####", ".$#..", "#####"], HALL[1]))["problems"][0]["message"])
        self.assert_audit(self.verdict(game(), room(["##.##"] + HALL[0][1:], HALL[1])),
                          [], ["open-edge"])

    def test_checkpoints_are_taken_on_trust(self):
        self.assert_audit(self.verdict(game(rule=PUSH_RULE + " checkpoint"), room(*HALL)),
                          [], ["checkpoint"])

    def test_touching_ports(self):
        touching = room(["#..#", "#..#", "####"], {"A": [0, 1], "B": [0, 2]})
        self.assert_audit(self.verdict(game(), touching), ["touching-ports"])

    def test_mixed_rules(self):
        pair = system("pair", [], {"p": "room", "q": "other"}, [["p.B", "q.A"]])
        for others, problems in [
            ([game(called="twin"), room(*HALL, "other", "twin")], []),
            ([game("sokoban", called="twin"), room(*HALL, "other", "twin")], ["mixed-rules"]),
            ([grid("other", ["###", "A.B", "###"], rules="push-1f")], ["mixed-rules"]),
        ]:
            self.assert_audit(self.verdict(game(), room(*HALL), *others, pair), problems)

    def test_walls_that_move_make_no_hallway(self):
        verdict = self.verdict(game(rule=PUSH_RULE.replace("Block", "Wall")),
                               room(["."], {"A": [0, 0]}), system("one", [], {"p": "room"}, []))
        self.assertIn("wall a hallway", verdict["problems"][-1]["message"])

    def test_rooms_are_mirrored_only_where_the_rules_allow(self):
        def pair(ends):
            return system("pair", [], {"p": "room", "q": "room"},
                          [[f"p.{a}", f"q.{b}"] for a, b in zip("ABC", ends)])

        handed = game(rule="[ > Player | Block ] -> [ > Player | ^ Block ]")
        self.assert_audit(self.verdict(handed, room(*FORK), pair("CBA")))
        self.assert_audit(self.verdict(handed, room(*FORK), pair("ABC")), ["not-planar"])
        self.assert_audit(self.verdict(game(), room(*FORK), pair("ABC")), [], ["mirroring"])


if __name__ == "__main__":
    unittest.main()
