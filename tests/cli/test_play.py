"""Replaying moves under the built-in games."""

import unittest

from support import PROOF, CliTest, grid, project


class Play(CliTest):
    def room(self, rows, **fields):
        return self.write(project(grid(rows=rows, **fields)))

    def test_it_stops_at_a_win(self):
        path = self.room(["######", "#..$.#", "######"], start=[1, 1], goals=[[1, 3]])
        self.assertEqual(self.answer("play", path, "--moves", "r r LL"), {
            "won": True, "steps": 2, "agent": [1, 3], "rows": ["######", "#...$#", "######"]})
        self.assertIn("#.@$.#\n", self.cli("play", path, "--moves", "R").stdout)
        self.assertFalse(self.answer("play", path, "--moves", "")["won"])

    def test_from_a_port(self):
        path = self.room(["######", "A..$.#", "###.##", "###B##"])
        end = self.answer("play", path, "--from", "A", "--moves", "RRRDD")
        self.assertEqual((end["exit"], end["rows"][1]), ("B", "A...$#"))
        self.assertNotIn("exit", self.answer("play", path, "--from", "A", "--moves", "RR"))

    def test_a_refused_move(self):
        path = self.room(["#####", "A.$.B", "#####"])
        for moves, said in ("RUR", "move 2, U, is not allowed"), ("RRR", "move 3, R, is an escape"):
            self.assertIn(said, self.cli("play", path, "--from", "A", "--moves", moves,
                                         status=1).stderr)

    def test_pulling_takes_a_number(self):
        path = self.room(["#######", "#$....#", "#######"], rules="pull?-1f", start=[1, 2],
                         goals=[[1, 5]])
        self.assertEqual(self.answer("play", path, "--moves", "R1R")["rows"][1], "#.$...#")
        self.cli("play", path, "--moves", "RR1", status=1)

    def test_bad_input(self):
        path = self.room(["#####", "A...B", "#####"])
        for words in (["--moves", "R"], ["--from", "A"], ["--from", "C", "--moves", "R"],
                      ["--from", "A", "--moves", "X"], ["--from", "A", "--moves", "R1"],
                      ["--from", "A:push", "--moves", "R"]):
            self.cli("play", path, *words, status=2)
        self.cli("play", PROOF, "diode", "--moves", "R", status=2)


if __name__ == "__main__":
    unittest.main()
