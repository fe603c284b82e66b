"""How time and memory grow with the size of a grid, of a system and of a file."""

import json
import tempfile
from pathlib import Path
from typing import Any

from measure import SOURCE, Measurement, cli, heading, row

Item = dict[str, Any]
LIBRARY = {item["name"]: item
           for item in json.loads((SOURCE / "data/library.json").read_text())["items"]}
NO_RETURN = ["##########", "####.$.###", "..##.$...#", "#...$.##..", "###...####", "##########"]


def no_returns(count: int) -> list[Item]:
    """Side by side, every other one upside down so that its hallway meets the last."""
    rows = ["".join(NO_RETURN[y if i % 2 == 0 else -1 - y] for i in range(count)) for y in range(6)]
    rows = [("A" if line[0] == "." else "#") + line + ("B" if line[-1] == "." else "#")
            for line in rows]
    return [{"name": "chain", "kind": "grid", "rules": "push-1f", "rows": rows}]


def chain(kind: str, count: int) -> list[Item]:
    ends = ["A", *(f"p{i}.{port}" for i in range(count) for port in "AB"), "B"]
    return [LIBRARY[kind], {"name": "chain", "kind": "system", "ports": ["A", "B"],
                            "parts": {f"p{i}": kind for i in range(count)},
                            "wires": list(zip(ends[::2], ends[1::2]))}]


def copies(count: int) -> list[Item]:
    def renamed(item: Item, copy: int) -> Item:
        item = {key: f"{copy} {value}" if key in ("name", "implements", "of") else value
                for key, value in item.items()}
        if "parts" in item:
            item["parts"] = {part: f"{copy} {name}" for part, name in item["parts"].items()}
        return item

    items = json.loads((SOURCE / "tests/cases/random.json").read_text())["items"]
    return [{**LIBRARY["diode"], "name": "chain"},
            *(renamed(item, copy) for copy in range(count) for item in items)]


def synthesize(items: list[Item]) -> Measurement:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "chain.json"
        path.write_text(json.dumps({"format": "gadgetry", "version": 1, "items": items}))
        found = cli("synth", path, "chain", "--timeout", 30, rounds=3)
        assert found.status in (0, 3)
        return found


def main() -> None:
    heading("Family", "Size", "States", "Time", "Peak", "Time against the size before")
    for name, build, sizes in [
        ("No-returns in one grid", no_returns, (2, 4, 8, 16, 32, 64)),
        ("Dicrumblers in one system", lambda n: chain("dicrumbler", n), (10, 100, 1000)),
        ("1-toggles in one system", lambda n: chain("1-toggle", n), (10, 100, 1000)),
        ("Copies of random.json, loaded", copies, (1, 10, 100)),
    ]:
        before = None
        for size in sizes:
            found = synthesize(build(size))
            row(name if before is None else "", size,
                json.loads(found.output)["states"] if found.status == 0 else "unknown",
                f"{found.seconds:.3f} s", f"{found.megabytes:.0f} MB",
                f"{found.seconds / before.seconds:.1f}" if before else "")
            before = found


if __name__ == "__main__":
    main()
