#!/usr/bin/env python3
"""Replays recorded PuzzleScript games, and lists those that do not end as recorded.

usage: recordings.py PATH/TO/script-player RECORDINGS.jsonl

Each line has a game's `title` and `source`, a `level`, `moves`, and the `cells` and `won` that
result. A cell is the names of its objects.
"""
import json
import subprocess
import sys


def names(cells):
    return [sorted(cell.lower().split()) for cell in cells]


def fault(recording, answer):
    if "error" in answer or "limit" in answer:
        return answer.get("error") or answer["limit"]
    if answer["moves"] != recording["moves"]:
        return f"ends after {len(answer['moves'])} of {len(recording['moves'])} moves"
    if names(answer["cells"]) != names(cell for row in recording["cells"] for cell in row):
        return "ends on other cells"
    if answer["won"] != recording["won"]:
        return "is won" if answer["won"] else "is not won"
    return None


def main(player, path):
    with open(path, encoding="utf-8") as file:
        recordings = [json.loads(line) for line in file]
    jobs = "".join(json.dumps(recording) + "\n" for recording in recordings)
    output = subprocess.run([player], input=jobs.encode(), stdout=subprocess.PIPE, check=True)
    passed = 0
    for number, (recording, line) in enumerate(zip(recordings, output.stdout.splitlines()), 1):
        if reason := fault(recording, json.loads(line)):
            print(f"{number}. {recording['title']}: {reason}")
        else:
            passed += 1
    print(f"{passed} of {len(recordings)} recordings pass")
    return passed != len(recordings)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
