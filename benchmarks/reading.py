"""Reading a numeric edge list, against igraph: python -m benchmarks.reading

Each read has a process of its own, for its peak memory. Times are CPU times, without imports.
"""

import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

import numpy as np

from vbw_core import random_regular

ROUNDS = 3
READERS = {
    "vbw": ("from vbw_core import read_graph as read; read(b'1 2\\n2 1\\n' * 5000)", "read(path)"),
    "igraph": ("from igraph import Graph", "Graph.Read_Edgelist(path, directed=False)"),
}
SCRIPT = """
import resource, sys, time
{}
path, began = sys.argv[1], time.process_time()
graph = {}
print(time.process_time() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3)
"""


def measured(reader: str, path: Path) -> tuple[float, float]:
    """Seconds, and megabytes at the peak."""
    command = [sys.executable, "-c", SCRIPT.format(*READERS[reader]), str(path)]
    seconds, megabytes = map(float, subprocess.check_output(command).split())
    return seconds, megabytes


def random_pairs(edges: int) -> np.ndarray:
    return np.random.default_rng(0).integers(edges // 2, size=(edges, 2))


def sorted_regular(edges: int) -> np.ndarray:
    """As `--save-graph` writes a 4-regular graph. igraph is quicker with sorted edges."""
    return random_regular(d=4, n=edges // 2, seed=1).edges()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for edges, make in product((10**5, 2 * 10**6), (random_pairs, sorted_regular)):
            path = Path(folder) / "edges.txt"
            np.savetxt(path, make(edges), "%d")
            rounds = [[measured(reader, path) for reader in READERS] for _ in range(ROUNDS)]
            (ours, memory), (theirs, _) = np.median(rounds, axis=0)
            print(
                f"{edges:,} edges, {make.__name__}: {ours:.3f} s, {ours / theirs:.2f} times "
                f"igraph's {theirs:.3f} s; peak {memory:.0f} MB"
            )


if __name__ == "__main__":
    main()
