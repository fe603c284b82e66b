"""The problems in tests/search, shrinking, and what a second thread gains.

Name some of systems, rooms, shrinking and threads to run only those.
"""

import json
import resource
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from measure import CLI, SOURCE, heading, once, row

PROBLEMS = SOURCE / "tests/search"


@dataclass
class Outcome:
    find: dict[str, Any] | None
    candidates: int
    seconds: float
    cpu_seconds: float

    def cells(self) -> tuple[str, str]:
        return f"{self.cpu_seconds:.2f} s", f"{self.candidates / self.cpu_seconds:,.0f}"


def run(*words: object, timeout: float, threads: int = 1) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "out.json"
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        done = once(CLI, *words, "--name", "find", "--json", "--threads", threads, "--timeout",
                    timeout, "-o", out)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        assert done.status in (0, 3), words
        find = None
        if done.status == 0:
            assert once(CLI, "verify", out, "find", "--buildable").status == 0
            find = next(item for item in json.loads(out.read_text())["items"]
                        if item["name"] == "find")
    return Outcome(find, json.loads(done.output)["candidates"], done.seconds,
                   after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def read(name: str) -> list[list[str]]:
    return [line.split("\t") for line in (PROBLEMS / name).read_text().splitlines()[1:]]


def size(find: dict[str, Any] | None) -> str:
    if find is None:
        return "not found"
    return f"{len(find['rows'][0])}x{len(find['rows'])}, {''.join(find['rows']).count('$')}"


def verdict(is_met: bool) -> str:
    return "met" if is_met else "MISSED"


def systems() -> None:
    heading("Target", "Parts", "Known", "Found", "CPU time", "Candidates a second")
    n_found, are_small_quick = 0, True
    for target, parts, known, _ in read("systems.tsv"):
        outcome = run("search", PROBLEMS / "gadgets.json", target,
                      *(f"--part={part}" for part in parts.split("; ")), timeout=60)
        n_found += outcome.find is not None
        are_small_quick &= int(known) > 4 or (outcome.find is not None and outcome.seconds < 10)
        row(target, parts, known, len(outcome.find["parts"]) if outcome.find else "not found",
            *outcome.cells())
    print(f"\nThose of up to four copies within 10 s: {verdict(are_small_quick)}. "
          f"{n_found} within 60 s, of at least 15: {verdict(n_found >= 15)}.")


def rooms() -> None:
    heading("Target", "Rules", "Known size", "Found, blocks", "CPU time", "Candidates a second",
            "Within 60 s")
    for target, rules, known in read("rooms.tsv"):
        outcome = run("search", PROBLEMS / "rooms.json", target, "--grid", known, "--rules", rules,
                      timeout=60)
        row(target, rules, known, size(outcome.find), *outcome.cells(),
            verdict(outcome.find is not None))


def shrinking() -> None:
    heading("Grid", "Before, blocks", "After, blocks", "CPU time", "Candidates a second",
            "Half the area")
    path = SOURCE / "tests/bench/flat-dicrumbler.txt"
    rows = path.read_text().split()
    outcome = run("shrink", path, timeout=240)
    assert outcome.find is not None
    row(path.stem, size({"rows": rows}), size(outcome.find), *outcome.cells(),
        verdict(2 * len("".join(outcome.find["rows"])) <= len("".join(rows))))


def threads() -> None:
    """Neither search has anything to find, so each runs for all its time."""
    heading("Search", "Candidates a second, one thread", "Two", "Times as many", "At least 1.8")
    for name, words in {
        "A system": (PROBLEMS / "gadgets.json", "diode", "--part", "toggle-toggle-parallel [0-0]"),
        "A room": (PROBLEMS / "rooms.json", "diode", "--grid", "9x9", "--rules", "push-1"),
    }.items():
        outcomes = [run("search", *words, timeout=20 / count, threads=count) for count in (1, 2)]
        one, two = (outcome.candidates / outcome.seconds for outcome in outcomes)
        row(name, f"{one:,.0f}", f"{two:,.0f}", f"{two / one:.2f}", verdict(two >= 1.8 * one))


if __name__ == "__main__":
    for section in systems, rooms, shrinking, threads:
        if section.__name__ in sys.argv or len(sys.argv) == 1:
            section()
