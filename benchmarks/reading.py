"""Reading a numeric edge list, against igraph: python -m benchmarks.reading

Each read has a process of its own, for its peak memory. Imports are not timed.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ROUNDS = 3
READERS = {
    "vbw": ("from vbw_core import read_graph as read; read(b'1 2\\n' * 9999)", "read(path)"),
    "igraph": ("from igraph import Graph", "Graph.Read_Edgelist(path, directed=False)"),
}
SCRIPT = """
import resource, sys, time
{}
path, began = sys.argv[1], time.perf_counter()
graph = {}
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3)
"""


def measured(reader: str, path: Path) -> tuple[float, float]:
    """Seconds, and megabytes at the peak."""
    command = [sys.executable, "-c", SCRIPT.format(*READERS[reader]), str(path)]
    seconds, megabytes = map(float, subprocess.check_output(command).split())
    return seconds, megabytes


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for edges in (10**5, 10**6, 5 * 10**6):
            path = Path(folder) / "edges.txt"
            np.savetxt(path, np.random.default_rng(0).integers(edges // 2, size=(edges, 2)), "%d")
            rounds = [[measured(reader, path) for reader in READERS] for _ in range(ROUNDS)]
            (ours, memory), (theirs, _) = np.median(rounds, axis=0)
            print(
                f"{edges:,} edges: {ours:.3f} s, {ours / theirs:.2f} times igraph's "
                f"{theirs:.3f} s; peak {memory:.0f} MB"
            )


if __name__ == "__main__":
    main()
