"""Peak memory and time of the animation's longest GIF, against those of one step.

Usage: python -m benchmarks.films
"""

import os
import subprocess
import sys
from tempfile import TemporaryDirectory

from vbw_core.drawing.table import Table
from vbw_core.figures.growth.films import MOST_STEPS


def megabytes_and_seconds(steps: int) -> tuple[float, float]:
    """The peak memory and the CPU time of a whole `vbw figure growth` process."""
    with TemporaryDirectory() as folder:
        flags = f"figure growth -d 3 -n 500 --steps 0-{steps - 1} --output".split()
        command = [sys.executable, "-m", "vbw_core", *flags, f"{folder}/f.gif"]
        process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
        _, status, used = os.wait4(process.pid, 0)
    assert status == 0
    return used.ru_maxrss * 1024 / 1e6, used.ru_utime + used.ru_stime


def main() -> None:
    megabytes_and_seconds(1)  # so that the kernels are compiled
    used = {steps: megabytes_and_seconds(steps) for steps in (1, MOST_STEPS)}
    rows = [(steps, peak, peak / used[1][0], took) for steps, (peak, took) in used.items()]
    columns = {"steps": "d", "MB": ".0f", "× one step": ".2f", "CPU seconds": ".1f"}
    print(Table(columns, rows).to_text())


if __name__ == "__main__":
    main()
