"""Generation and Algorithm 1 against their peers, Appendix B, and the largest graphs.

python -m benchmarks.kernels [peers] [appendix] [scale]
"""

import random
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from statistics import median
from tempfile import TemporaryDirectory

import igraph
import networkx as nx
from scipy.sparse.csgraph import breadth_first_order

from benchmarks.running import run_parts
from vbw_core import greedy, random_regular
from vbw_core.drawing.table import Table
from vbw_core.experiments.presets import PRESETS

SIZE = 600_000
# In a process of its own, whose peak memory is then the work's alone.
GENERATE_AND_BISECT = """
import sys, time, vbw_core as vbw
vbw.greedy(vbw.random_regular(10, 1000))
times = []
for seed in range(3):
    began = time.perf_counter()
    vbw.greedy(vbw.random_regular(10, int(sys.argv[1]), seed), seed=seed)
    times.append(time.perf_counter() - began)
status = open("/proc/self/status").read()
print(sorted(times)[1], status.split("VmHWM:")[1].split()[0])
"""


def seconds(work: Callable[[int], object], repeats: int) -> float:
    """The median over the seeds 0, 1, …."""
    times = []
    for seed in range(repeats):
        began = time.perf_counter()
        kept = work(seed)  # freeing it is not the work
        times.append(time.perf_counter() - began)
        del kept
    return median(times)


def plain_greedy(graph: nx.Graph, seed: int) -> int:
    """Algorithm 1 with bucket queues in plain Python, and the recount: the same O(dn) steps."""
    draw, target = random.Random(seed), len(graph) // 2
    adjacency = dict(graph.adjacency())  # plain dictionaries, not NetworkX's slower views
    layers, size = [], 0
    for layer in nx.bfs_layers(graph, draw.randrange(len(graph))):
        if (size := size + len(layer)) > target:
            break
        layers.append(layer)
    green: dict[int, int] = {}  # for each red vertex, its green neighbours
    buckets: list[list[int]] = [[] for _ in range(len(adjacency[0]) + 1)]

    def colour(w: int) -> None:
        count = 0
        for u in adjacency[w]:
            if u in green:
                green[u] -= 1
                buckets[green[u]].append(u)
            else:
                count += 1
        green[w] = count
        buckets[count].append(w)

    for layer in layers[:-1]:
        for v in layer:
            colour(v)
    while len(green) < target:
        j = 1
        while not buckets[j]:
            j += 1
        bucket = buckets[j]
        place = int(draw.random() * len(bucket))
        v, bucket[place] = bucket[place], bucket[-1]
        bucket.pop()
        if green[v] == j:
            colour(draw.choice([w for w in adjacency[v] if w not in green]))
    return sum(any(w not in green for w in adjacency[v]) for v in green)


def peers() -> None:
    greedy(random_regular(4, 1000))
    rows = [row for d in (4, 10) for row in _against_peers(d)]
    columns = {"d": "d", "work": "", "seconds": ".3f", "peer": "", "its seconds": ".3f"}
    print(Table(columns | {"peer / ours": ".1f"}, rows).to_text())


def _against_peers(d: int) -> list[tuple[object, ...]]:
    graph = random_regular(d, SIZE)
    as_networkx, as_matrix = graph.to_networkx(), graph.to_scipy()
    assert abs(plain_greedy(as_networkx, 0) / greedy(graph).width - 1) < 0.01
    ours = {
        "generate": seconds(partial(random_regular, d, SIZE), 9),
        "Algorithm 1": seconds(lambda seed: greedy(graph, seed=seed), 9),
    }
    theirs = [
        ("generate", "igraph", seconds(lambda _: igraph.Graph.K_Regular(SIZE, d), 3)),
        ("generate", "NetworkX", seconds(partial(nx.random_regular_graph, d, SIZE), 3)),
        ("Algorithm 1", "plain Python", seconds(partial(plain_greedy, as_networkx), 3)),
        ("Algorithm 1", "SciPy BFS", seconds(partial(breadth_first_order, as_matrix), 9)),
    ]
    return [(d, work, ours[work], peer, took, took / ours[work]) for work, peer, took in theirs]


def appendix() -> None:
    with TemporaryDirectory() as folder:
        command = ["sweep", *PRESETS["appendix-b"].flags.split(), "--output", f"{folder}/runs.csv"]
        began = time.perf_counter()
        subprocess.run(
            [sys.executable, "-m", "vbw_core", *command], check=True, capture_output=True
        )
        print(f"Appendix B, by vbw sweep: {time.perf_counter() - began:.1f} s")


def scale() -> None:
    rows = []
    for n in (10**6, 10**7):
        output = subprocess.check_output([sys.executable, "-c", GENERATE_AND_BISECT, str(n)])
        took, kilobytes = map(float, output.split())
        rows.append((n, took, took / (5 * n) * 1e9, kilobytes * 1024 / 1e9))
    print(Table({"n": ",", "seconds": ".2f", "ns an edge": ".0f", "GB": ".2f"}, rows).to_text())
    print(f"Time per edge grows {rows[1][2] / rows[0][2]:.2f} times.")


if __name__ == "__main__":
    run_parts(__doc__, peers, appendix, scale)
