"""Starts an installed window with no file, and waits for the tree to fill with green verdicts."""

import os
import subprocess
import sys
import tempfile
import time

from PIL import ImageGrab

TREE = (0, 0, 360, 1000)
PATIENCE = 120


def count_green_rows() -> int:
    tree = ImageGrab.grab(xdisplay=os.environ["DISPLAY"]).convert("RGB").crop(TREE)
    is_green = [
        any(g > r + 50 and g > b + 20 for r, g, b in tree.crop((0, y, TREE[2], y + 1)).getdata())
        for y in range(TREE[3])
    ]
    return sum(now and not before for before, now in zip(is_green, is_green[1:]))


def main() -> int:
    with tempfile.TemporaryDirectory() as home:
        variables = {
            "DISPLAY": os.environ["DISPLAY"],
            "XAUTHORITY": os.environ["XAUTHORITY"],
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "G_DEBUG": "fatal-criticals",
            "GSETTINGS_BACKEND": "memory",
            "GSK_RENDERER": "cairo",
            "GTK_A11Y": "none",
            "HOME": home,
        }
        with subprocess.Popen([sys.argv[1]], env=variables, cwd="/") as window:
            deadline = time.monotonic() + PATIENCE
            try:
                while window.poll() is None and time.monotonic() < deadline:
                    if count_green_rows() >= 6:
                        return 0
                    time.sleep(0.3)
            finally:
                window.kill()
    print("The window showed no verified proof.", file=sys.stderr)
    return 1


if __name__ == "__main__":
    sys.exit(main())
