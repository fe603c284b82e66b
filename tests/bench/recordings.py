#!/usr/bin/env python3
"""Replays recorded PuzzleScript games, and lists those that do not end as recorded.

usage: recordings.py RECORDINGS.jsonl

Each line has a game's `title` and `source`, a `level`, `moves`, and the `cells` and `won` that
result. A cell is the names of its objects.
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path

from measure import CLI


def fault(recording: dict, path: Path) -> str | None:
    path.write_bytes(recording["source"].encode())
    done = subprocess.run([CLI, "play", path, f"level {recording['level']}", "--json",
                           "--moves", recording["moves"]], capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        return done.stderr.strip()
    answer = json.loads(done.stdout)
    if answer["steps"] != len(recording["moves"]):
        return f"ends after {answer['steps']} of {len(recording['moves'])} moves"
    if answer["cells"] != recording["cells"]:
        return "ends on other cells"
    if answer["won"] != recording["won"]:
        return "is won" if answer["won"] else "is not won"
    return None


def main(path: str) -> bool:
    with open(path, encoding="utf-8") as file:
        recordings = [json.loads(line) for line in file]
    passed = 0
    with tempfile.TemporaryDirectory() as folder:
        for number, recording in enumerate(recordings, 1):
            if reason := fault(recording, Path(folder) / "game.txt"):
                print(f"{number}. {recording['title']}: {reason}")
            else:
                passed += 1
    print(f"{passed} of {len(recordings)} recordings pass")
    return passed != len(recordings)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
