"""usage: levels.py FOLDER

Solves each Pathology level that FOLDER/index.tsv lists, in columns "file" and "steps", giving
each five seconds. A wrong count is an error.
"""

import csv
import json
import sys
from pathlib import Path

from measure import cli, heading, row

SECONDS = 5


def main(folder: Path) -> int:
    with open(folder / "index.tsv", newline="") as index:
        levels = list(csv.DictReader(index, delimiter="\t"))
    solved = wrong = 0
    heading("Level", "Known steps", "Found", "Time", "Peak")
    for level in levels:
        run = cli("solve", folder / level["file"], "--timeout", SECONDS, rounds=1)
        found = json.loads(run.output).get("steps", "unknown" if run.status == 3 else "none")
        solved += found == int(level["steps"]) and run.seconds <= SECONDS
        wrong += found not in (int(level["steps"]), "unknown")
        row(level["file"], level["steps"], found, f"{run.seconds:.2f} s", f"{run.megabytes:.0f} MB")
    print(f"\n{solved} of {len(levels)} solved within {SECONDS} s each; {wrong} wrong")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
