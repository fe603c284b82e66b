#!/usr/bin/env python3
"""Times rooms under scripted games against PuzzleScript's own engine.

usage: scripted.py PATH/TO/run.js PROJECT.json

The peer reads a line with a game's `source` and a room's `rows` and `ports`, explores every move,
and answers with the number of `turns`. Gadgetry's time also covers minimizing the gadget.
"""
import json
import resource
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass

from measure import CLI, heading, row

ROUNDS = 7
NO_LIMIT = 10**9


@dataclass
class Timing:
    elapsed: float
    processor: float
    output: str


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def timed(*words: str, given: str = "") -> Timing:
    start, used = time.perf_counter(), processor_time()
    done = subprocess.run(words, input=given, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return Timing(time.perf_counter() - start, processor_time() - used, done.stdout)


def main(peer: str, path: str) -> None:
    with open(path, encoding="utf-8") as file:
        items = {item["name"]: item for item in json.load(file)["items"]}
    heading("Room", "Moves", "Peer, CPU", "One thread, CPU", "Ratio", "Peer, elapsed",
            "All threads, elapsed", "Ratio")
    for name, room in items.items():
        if "game" not in room:
            continue
        job = {"source": "\n".join(items[room["game"]]["source"]), "rows": room["rows"],
               "ports": room["ports"], "limit": NO_LIMIT}
        theirs = timed("node", peer, given=json.dumps(job))
        alone = statistics.median(timed(CLI, "synth", path, name, "--threads", "1").processor
                                  for _ in range(ROUNDS))
        shared = statistics.median(timed(CLI, "synth", path, name).elapsed for _ in range(ROUNDS))
        row(name, f"{json.loads(theirs.output)['turns']:,}",
            f"{theirs.processor:.1f} s", f"{alone:.3f} s", f"{theirs.processor / alone:.0f}",
            f"{theirs.elapsed:.1f} s", f"{shared:.3f} s", f"{theirs.elapsed / shared:.0f}")


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
