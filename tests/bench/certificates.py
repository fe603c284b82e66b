"""usage: certificates.py LITERAL GADGETRY-CHECK

Checks the certificates of the door, as the proof nests it and as one grid. A target in seconds is
scaled to this run, as in targets.py.
"""

import sys
import tempfile
from pathlib import Path

from measure import CLI, SOURCE, heading, once
from targets import against_target, measure_scale

PROOF = SOURCE / "data/examples/push1-proof.json"
DOOR = "closed door"


def check(title: str, project: Path, name: str, seconds: float, folder: Path) -> None:
    certificate = folder / "certificate"
    assert once(CLI, "certify", project, name, "-o", certificate).status == 0, name
    against_target(f"{title}, {certificate.stat().st_size / 1e6:.1f} MB",
                   once(sys.argv[2], certificate), seconds, 4000)


if __name__ == "__main__":
    SCALE = measure_scale(sys.argv[1])
    heading("Certificate", "Time", "Peak", "Scaled target", "Share of it", "")
    with tempfile.TemporaryDirectory() as scratch:
        BUILT = Path(scratch) / "built.json"
        check("The nested proof", PROOF, DOOR, 120 * SCALE, Path(scratch))
        assert once(CLI, "build", PROOF, DOOR, "--name", "grid", "-o", BUILT).status == 0
        check("The door as one grid", BUILT, "grid", 600 * SCALE, Path(scratch))
