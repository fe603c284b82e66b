"""usage: nesting.py LITERAL

Verifies the proof with its nesting taken away: as flat lists of rooms, and as one grid. A target
in seconds is scaled to this run, as in targets.py.
"""

import json
import random
import sys
import tempfile
from pathlib import Path

from measure import CLI, SOURCE, Measurement, heading, once
from targets import against_target, measure_scale

SHUFFLES = 3
DOOR = "closed door"


def shuffle(project: dict, seed: int) -> dict:
    chance = random.Random(seed)
    for item in project["items"]:
        if item["kind"] == "system":
            item["parts"] = dict(chance.sample(list(item["parts"].items()), len(item["parts"])))
            chance.shuffle(item["wires"])
            for wire in item["wires"]:
                chance.shuffle(wire)
    return project


def verify(path: Path, name: str) -> Measurement:
    return once(CLI, "verify", "--buildable", path, name)


def verify_unnested(folder: Path, scale: float) -> None:
    project = json.loads((SOURCE / "tests/bench/unnested.json").read_text())
    paths = [folder / f"{seed}.json" for seed in range(SHUFFLES)]
    for seed, path in enumerate(paths):
        path.write_text(json.dumps(shuffle(project, seed)))
    for item in project["items"]:
        if item["kind"] == "system":
            runs = [verify(path, item["name"]) for path in paths]
            assert all(run.status == 0 for run in runs), item["name"]
            against_target(f"{item['name']}, {len(item['parts'])} parts",
                           max(runs, key=lambda run: run.seconds), 10 * scale)


def build_door(path: Path) -> Measurement:
    """The new item is called "grid"."""
    run = once(CLI, "build", SOURCE / "data/examples/push1-proof.json", DOOR, "--name", "grid",
               "-o", path)
    assert run.status == 0
    return run


def verify_built_door(folder: Path, scale: float) -> None:
    """Only the rows and the claim are kept."""
    path = folder / "built.json"
    against_target("Building the door", build_door(path), 10 * scale)
    project = json.loads(path.read_text())
    items = {item["name"]: item for item in project["items"]}
    grid = {key: items["grid"][key]
            for key in ("name", "kind", "rules", "rows", "implements", "check")}
    path.write_text(json.dumps({"format": "gadgetry", "version": 1,
                                "items": [grid, items[grid["implements"]]]}))
    against_target(f"The door as one grid, {len(grid['rows'][0])} × {len(grid['rows'])}",
                   verify(path, "grid"), 60 * scale, 2000)


if __name__ == "__main__":
    SCALE = measure_scale(sys.argv[1])
    heading("Work", "Time", "Peak", "Scaled target", "Share of it", "")
    with tempfile.TemporaryDirectory() as scratch:
        verify_unnested(Path(scratch), SCALE)
        verify_built_door(Path(scratch), SCALE)
