"""usage: targets.py LITERAL BENCH-LIVE

Compares the engine with the published algorithm and with its targets. A target in seconds is for
a machine on which the baseline takes 1.7 s for two-no-returns, and is scaled to this run.
"""

import json
import os
import re
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor

from measure import CLI, SOURCE, Measurement, cli, heading, median, once, row

GRIDS = SOURCE / "tests/bench"
HATCH = ("synth", SOURCE / "tests/cases/heavy.json", "precursor with a hatch on top")
REFERENCE_SECONDS = 1.7
THREAD_ROUNDS = 15


def verdict(is_met: bool) -> str:
    return "met" if is_met else "MISSED"


def measure_scale(literal: str) -> float:
    """How much slower this machine is than the reference."""
    runs = [once(literal, given=GRIDS / "two-no-returns.txt") for _ in range(3)]
    return median(runs).seconds / REFERENCE_SECONDS


def compare_with_baseline(literal: str) -> None:
    heading("Grid", "Baseline", "Gadgetry", "Times faster", "At least 50")
    for name in ("two-no-returns", "no-return-and-opening", "open-room"):
        path = GRIDS / f"{name}.txt"
        slow = median([once(literal, given=path) for _ in range(3)])
        fast = cli("synth", path, "--rules", "push-1f")
        states = re.search(r"(\d+) states", slow.output)
        assert states and int(states[1]) == json.loads(fast.output)["states"], slow.output
        row(name, f"{slow.seconds:.2f} s, {slow.megabytes:.0f} MB",
            f"{fast.seconds:.3f} s, {fast.megabytes:.0f} MB", f"{slow.seconds / fast.seconds:.0f}",
            verdict(slow.seconds >= 50 * fast.seconds))


def against_target(name: str, found: Measurement, seconds: float, megabytes: float = 0) -> None:
    assert found.status == 0, name
    row(name, f"{found.seconds:.3f} s", f"{found.megabytes:.0f} MB" if found.megabytes else "",
        f"{seconds:.3f} s" + (f", {megabytes:.0f} MB" if megabytes else ""),
        f"{found.seconds / seconds:.2f}",
        verdict(found.seconds <= seconds and (not megabytes or found.megabytes <= megabytes)))


def compare_with_targets(live: str, scale: float) -> None:
    heading("Work", "Time", "Peak", "Scaled target", "Share of it", "")
    against_target("flat-dicrumbler",
                   cli("synth", GRIDS / "flat-dicrumbler.txt", "--rules", "push-1f"), 0.2 * scale)
    against_target("The whole proof", cli("verify", SOURCE / "data/examples/push1-proof.json"),
                   0.5 * scale, 200)
    against_target("The hatch", cli(*HATCH), 2 * scale, 1000)

    run = once(live)
    times = {name: list(map(float, rest)) for name, *rest in map(str.split, run.output.splitlines())
             if name != "#"}
    for name, seconds, target in [
        ("An edit, to the door's verdict", statistics.median(times["verdict"]), 0.05),
        ("An edit, to the room's diagram", statistics.median(times["diagram"]), 0.1),
        ("Cancelling, at worst", max(times["cancel"]), 0.1),
    ]:
        against_target(name, Measurement(seconds, 0, run.status, ""), target * scale)


def compare_threads() -> None:
    """Two separate runs at once show the most that this machine's second core can give."""
    def hatch(threads: int) -> Measurement:
        return once(CLI, *HATCH, "--json", "--threads", threads)

    one, two, both = [], [], []
    for _ in range(THREAD_ROUNDS):
        one.append(hatch(1))
        two.append(hatch(2))
        with ThreadPoolExecutor() as pool:
            both.append(max(pool.map(hatch, (1, 1)), key=lambda run: run.seconds))
    alone, shared = median(one), median(two)
    assert alone.output == shared.output
    heading("The hatch, one thread", "Two threads", "Times faster", "At least 1.6",
            "Two processes at once")
    row(f"{alone.seconds:.3f} s", f"{shared.seconds:.3f} s",
        f"{alone.seconds / shared.seconds:.2f}", verdict(alone.seconds >= 1.6 * shared.seconds),
        f"{2 * alone.seconds / median(both).seconds:.2f} times the throughput")


if __name__ == "__main__":
    print(f"{os.cpu_count()} cores")
    compare_with_baseline(sys.argv[1])
    compare_with_targets(sys.argv[2], measure_scale(sys.argv[1]))
    compare_threads()
