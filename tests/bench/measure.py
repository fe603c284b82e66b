"""Timing whole processes."""

import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
CLI = os.environ.get("GADGETRY_CLI", str(SOURCE / "_build/src/gadgetry-cli"))


@dataclass
class Measurement:
    seconds: float
    megabytes: float
    status: int
    output: str


def once(*words: object, given: str | Path = os.devnull) -> Measurement:
    """GNU time gives the peak, as a child of Python would inherit Python's."""
    with open(given) as stdin, tempfile.NamedTemporaryFile("r") as usage:
        start = time.perf_counter()
        done = subprocess.run(["time", "-q", "-f", "%M", "-o", usage.name, *map(str, words)],
                              stdin=stdin, capture_output=True, encoding="utf-8")
        return Measurement(time.perf_counter() - start, int(usage.read()) * 1024 / 1e6,
                           done.returncode, done.stdout)


def median(runs: list[Measurement]) -> Measurement:
    assert len({(run.status, run.output) for run in runs}) == 1, "the runs disagree"
    return Measurement(statistics.median(run.seconds for run in runs),
                       max(run.megabytes for run in runs), runs[0].status, runs[0].output)


def cli(*words: object, rounds: int = 7) -> Measurement:
    return median([once(CLI, *words, "--json") for _ in range(rounds)])


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))
