"""Small sweeps that keep their graphs, so that a sweep with another c need not draw them again."""

import threading
from concurrent.futures import ThreadPoolExecutor

from cachetools import LRUCache, cached

from vbw_core.graphs.graph import Graph
from vbw_core.graphs.random_regular import GRAPH_SEEDS, random_regular
from vbw_core.kernels import core_count
from vbw_core.sweeps.grid import Grid, Place, Run, Sweep
from vbw_core.sweeps.running import run_at

KEPT_BYTES = 125_000_000  # the opening graphs of the page Experiments, for two seeds


def sweep_on_kept_graphs(grid: Grid) -> Sweep:
    """Give the same runs as `sweep`, all at once. All callers share the kept graphs."""

    def run(place: Place) -> Run:
        return run_at(grid, place, kept_graph(place.d, place.n, grid.seed_at(place) % GRAPH_SEEDS))

    with ThreadPoolExecutor(core_count()) as threads:
        return Sweep.of(grid, threads.map(run, grid.places()))


def _bytes_of(graph: Graph) -> int:
    return graph.indptr.nbytes + graph.indices.nbytes


@cached(LRUCache(KEPT_BYTES, _bytes_of), lock=threading.Lock(), info=True)
def kept_graph(d: int, n: int, seed: int) -> Graph:
    return random_regular(d, n, seed)
