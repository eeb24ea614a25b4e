"""Annealing against the cavity estimate, METIS and published widths.

    python -m benchmarks.annealing [random] [shaped] [FOLDER] [--seconds 10]

FOLDER holds graph files, and FOLDER.csv beside it has the columns `file` and `best_known`.
"""

import argparse
import csv
from pathlib import Path

import numpy as np
import pymetis

from benchmarks.shaped_graphs import SHAPED
from vbw_core import Bisection, Graph, anneal, estimate, random_regular, read_graph
from vbw_core.drawing.table import Table

SIZE, HUGE, METIS_RUNS = 10_000, 1_000_000, 20


def metis(graph: Graph, seed: int = 0) -> Bisection:
    """METIS's halves, made equal by moving vertices that touch the other half; the better side."""
    adjacency = pymetis.CSRAdjacency(graph.indptr, graph.indices)
    halves = pymetis.part_graph(2, adjacency, options=pymetis.Options(seed=seed))
    part = np.array(halves.vertex_part, bool)
    results = []
    for side in (part, ~part):
        red_neighbours = graph.to_scipy() @ side / np.maximum(graph.degrees, 1)
        red = np.zeros(graph.n, bool)
        red[np.lexsort((-red_neighbours, ~side))[: graph.n // 2]] = True
        results.append(Bisection(graph, red))
    return min(results, key=lambda result: result.width)


def random_graphs(seconds: float, seeds: int) -> None:
    rows = []
    for d, n in [*((d, SIZE) for d in range(3, 11)), (4, HUGE)]:
        graphs = [random_regular(d, n, seed) for seed in range(seeds)]
        alphas = [anneal(graph, seconds=seconds).alpha for graph in graphs]
        mean, least = np.mean(alphas), estimate(d).alpha
        assert least is not None
        baseline = np.mean([metis(graph).alpha for graph in graphs])
        rows.append((d, n, mean, max(alphas), mean - least, baseline))
    columns = dict.fromkeys(["mean α", "worst", "above the estimate", "METIS"], ".4f")
    print(Table({"d": "d", "n": ","} | columns, rows).to_text(), flush=True)


def shaped_graphs(seconds: float, seeds: int) -> None:
    rows = []
    for name, make in SHAPED.items():
        for seed in range(10, 10 + seeds):  # the search was tuned on seeds 0 and 1
            graph = make(seed)
            theirs = min(metis(graph, run).width for run in range(METIS_RUNS))
            ours = anneal(graph, seconds=seconds).width
            rows.append((name, seed, ours, theirs, 1 - ours / theirs))
    columns = {"graph": "", "seed": "d", "annealing": "d", "best of METIS": "d", "below it": ".0%"}
    print(Table(columns, rows).to_text(), flush=True)


def published_graphs(folder: Path, seconds: float) -> None:
    rows = []
    with folder.resolve().with_suffix(".csv").open() as file:
        for entry in csv.DictReader(file):
            graph = read_graph(folder / entry["file"]).graph
            result = anneal(graph, seconds=seconds)
            widths = int(entry["best_known"]), result.width, result.greedy_width, metis(graph).width
            rows.append((entry["file"], graph.n, *widths))
    columns = dict.fromkeys(["n", "published", "annealing", "greedy", "METIS"], "d")
    print(Table({"graph": ""} | columns, rows).to_text())
    for name, k in (("annealing", 3), ("METIS", 5)):
        differences = np.array([row[k] for row in rows]) - [row[2] for row in rows]
        counts = (differences < 0).sum(), (differences == 0).sum(), (differences > 0).sum()
        print("{}: better on {}, equal on {}, worse on {}".format(name, *counts))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=["random", "shaped"])
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--seeds", type=int, default=3, help="graphs of each kind")
    options = parser.parse_args()
    for part in options.parts:
        if generated := {"random": random_graphs, "shaped": shaped_graphs}.get(part):
            generated(options.seconds, options.seeds)
        else:
            published_graphs(Path(part), options.seconds)
