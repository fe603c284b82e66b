"""usage: window.py LITERAL BENCH-WINDOW

Works on the built door in the window, which needs an X server. A target in seconds is scaled to
this run, as in targets.py.
"""

import sys
import tempfile
from pathlib import Path

from measure import Measurement, heading, once
from nesting import build_door
from targets import against_target, measure_scale

TARGETS = {
    "frame": ("A frame, at the worst zoom", 0.03),
    "stroke": ("A stroke and its frame, at worst", 0.05),
    "step": ("A step and its frame, at worst", 0.05),
}

if __name__ == "__main__":
    SCALE = measure_scale(sys.argv[1])
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "built.json"
        build_door(path)
        run = once(sys.argv[2], path, "grid")
    times = {work: rest for work, *rest in map(str.split, run.output.splitlines())}
    heading("Work", "Time", "Peak", "Scaled target", "Share of it", "")
    for work, (name, target) in TARGETS.items():
        against_target(name, Measurement(max(map(float, times[work])), 0, run.status, ""),
                       target * SCALE)
